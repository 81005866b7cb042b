//! Finds derivations. The tuned engines record nothing, so these run only when evidence is asked for.

mod areas;
mod braid_moves;
mod completion;
mod cosets;
mod derive;
mod origins;
mod search;
mod shorten;
mod trie;
mod turns;

#[cfg(test)]
pub(super) use derive::derive_by_braid_moves;
pub(super) use derive::{QUICK, UNBOUNDED, derive, finite_class};
pub(crate) use origins::RuleOrigins;
pub(crate) use shorten::collapse;
#[cfg(test)]
pub(super) use turns::ByCosets;
pub(super) use turns::derive_all;
