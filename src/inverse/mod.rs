//! Inverse monoids: Munn trees, Stephen's procedure, and the word problem for idempotent relators.
//!
//! After J.-C. Birget, S. W. Margolis and J. C. Meakin, "The word problem for inverse monoids presented by one
//! idempotent relator", Theoretical Computer Science 123 (1994), 273–289.

mod benois;
mod bits;
mod decide;
mod enumerate;
pub(crate) mod essential;
pub(crate) mod flower;
mod images;
mod infinity;
mod munn;
mod pruning;
mod public;
pub(crate) mod pushdown;
mod reach;
mod relator;
mod separation;
mod stephen;
#[cfg(test)]
mod tests;

pub(crate) use benois::{Benois, Pair, Shortcut, prefix_automaton, states_at_vertices};
pub(crate) use decide::{WordProblem, equal};
pub(crate) use enumerate::{Enumeration, Enumerator};
pub(crate) use munn::{MunnTree, Overlay};
pub(crate) use pruning::{Leaf, Pruning, pruned};
pub use public::InverseMonoid;
pub(crate) use public::require_inverse_monoid;
pub(crate) use reach::Reach;
pub(crate) use relator::{Relator, Unsuited, is_positive};
pub(crate) use stephen::{Move, PrintedStephen, Stephen};
