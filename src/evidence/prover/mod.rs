//! Finds derivations. The tuned engines record nothing, so these run only when evidence is asked for.

mod areas;
mod completion;
mod cosets;
mod derive;
mod origins;
mod search;
mod shorten;
mod trie;

#[cfg(test)]
pub(super) use derive::derive_by_cosets;
pub(super) use derive::{QUICK, UNBOUNDED, derive, derive_all, finite_class};
pub(crate) use origins::RuleOrigins;
pub(crate) use shorten::collapse;
