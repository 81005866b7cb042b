//! Building the word graph of a presentation: Todd–Coxeter enumeration, and node merging.

mod coset_table;
pub(crate) mod node_merge;
#[cfg(any(test, feature = "cli", feature = "wasm"))]
pub(crate) mod printed;
#[cfg(test)]
mod tests;
mod tuned;

pub use coset_table::CosetTable;
pub use tuned::Strategy;
pub(crate) use tuned::{ToddCoxeter, presents_group};
