//! Answers questions about any presentation, by whichever method gets there first. Every answer is proved.

mod attempts;
mod ball;
mod by_form;
mod class;
mod compare;
mod cover;
mod index;
mod least_words;
mod low_index;
mod normal_forms;
mod pair;
mod pairwise;
mod proof;
mod public;
mod race;
mod state;
#[cfg(test)]
mod tests;
mod walks;

pub(crate) use ball::Ball;
pub(crate) use cover::Cover;
pub(crate) use index::{CosetSearch, coset_monoid};
pub(crate) use low_index::LowIndex;
pub(crate) use proof::{Comparison, Difference, Equality, Finiteness, Infinity, Verdict};
pub use public::{Size, Structure};
pub(crate) use race::link_forms;
pub(crate) use state::{Method, Solver};
