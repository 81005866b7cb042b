//! Regular expressions, finite automata and their constructions, after Epstein et al., *Word Processing in Groups*,
//! chapter 1.

mod dfa;
mod elimination;
mod expression;
mod generalised;
mod hopcroft;
mod jflap;
mod language;
mod monoid;
mod moore;
mod nfa;
mod operations;
mod public;
mod read;
mod simplify;
mod state;
mod subset_steps;
mod subsets;
#[cfg(test)]
mod tests;
mod thompson;
mod write;

pub(crate) use dfa::Dfa;
pub(crate) use elimination::{Bypass, Elimination, Removal};
pub(crate) use expression::{Expression, Style, Term, Terms};
pub(crate) use generalised::Generalised;
pub(crate) use language::LeastWords;
pub(crate) use monoid::{Cycle, Monoid};
pub(crate) use moore::{Refinement, Split};
pub(crate) use nfa::{Arrow, Direction, Nfa, Reached, Walker};
use operations::Substitution;
pub use public::RegularLanguage;
pub(crate) use read::{Input, Source, quoted, read_names, read_substitution, read_word};
pub(crate) use state::{State, StateGraph};
pub(crate) use subset_steps::SubsetRun;
pub(crate) use subsets::Kept;
pub(crate) use thompson::{Piece, Thompson};
pub(crate) use write::{spell, spell_word};
