//! Derivations, certificates and their checker, van Kampen diagrams and Tietze moves.

mod certificate;
mod certify;
mod check;
mod derivation;
mod inverse;
mod ledger;
mod maps;
mod proof;
mod prover;
mod reflections;
#[cfg(test)]
mod tests;
mod tietze;
mod van_kampen;
mod write;

pub use certificate::{Certificate, Claim, Validity};
pub(crate) use certify::{prove_comparison, prove_size};
pub(crate) use check::{Refusal, check, read, verify};
pub(crate) use derivation::Derivation;
pub(crate) use ledger::{Citation, Fact, Ground, Ledger, Step};
pub(crate) use maps::{decide, direct_product, substitute, substitution_test};
pub(crate) use proof::{
    Action, Conclusion, Descent, Matrices, Model, Proof, Separation, Shortcuts, System, fresh_name, spelling_size,
};
pub(crate) use prover::{RuleOrigins, collapse};
pub(crate) use tietze::{Ending, History, Move, Repertoire, Stage, length, relator};
pub(crate) use van_kampen::Diagram;
