//! Rewriting and completion as textbooks print them: short, slow, and open to watching. They are also the oracles
//! against which the tuned engine is tested.
//!
//! Sims, *Computation with Finitely Presented Groups* (1994), Sections 2.2 to 2.5.

mod confluence;
mod knuth_bendix;
mod overlap;
mod rewrite;

pub(crate) use confluence::ConfluenceTest;
pub(crate) use knuth_bendix::{Dropping, Fate, PrintedKnuthBendix, Step};
pub(crate) use overlap::{CriticalPair, Overlap};
pub(crate) use rewrite::{
    Derivation, Occurrence, RewriteLeft, first_occurrence, greatest_occurrence, irreducible_descendants, occurrences,
};
