//! The views of the automata lab.

pub(super) mod compare;
pub(super) mod draw;
pub(super) mod eliminate;
mod forms;
pub(super) mod minimise;
pub(super) mod monoid;
pub(super) mod nerode;
pub(super) mod operations;
pub(super) mod overview;
mod picture;
pub(super) mod pump;
pub(super) mod run;
mod sets;
mod subset_practice;
pub(super) mod subsets;
#[cfg(test)]
mod tests;
pub(super) mod thompson;
pub(super) mod trim;
mod typeset;

pub(in crate::scenes) use picture::picture;
