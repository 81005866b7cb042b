//! Views of names, isomorphisms, the structure of a finite group, and subgroups.

pub(super) mod folding;
mod hasse;
pub(super) mod isomorphism;
mod lattice;
mod low_index;
pub(super) mod name;
pub(super) mod structure;
pub(super) mod subgroups;
#[cfg(test)]
mod tests;
pub(super) mod wording;
