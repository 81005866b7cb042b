//! Tietze moves, each allowed only once it is proved to keep the monoid or group the same.
//!
//! Tietze, "Über die topologischen Invarianten mehrdimensionaler Mannigfaltigkeiten" (1908).

mod nielsen;
mod script;
mod simplify;
mod stage;
#[cfg(test)]
mod tests;

pub(crate) use script::{Ending, History, Repertoire};
pub(crate) use stage::{Move, Stage, length, relator};
