//! The inverse monoid lab.

pub(super) mod benois;
pub(super) mod classes;
pub(super) mod compare;
mod compass;
mod cuts;
pub(super) mod draw;
pub(super) mod flower;
mod inputs;
pub(super) mod munn;
pub(super) mod operations;
mod picture;
pub(super) mod pruning;
mod pruning_practice;
pub(super) mod pushdown;
pub(super) mod schutzenberger;
pub(super) mod stephen;
#[cfg(test)]
mod tests;

pub(super) use self::inputs::defaults as default_words;
