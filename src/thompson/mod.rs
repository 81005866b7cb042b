//! The Thompson–Higman monoids M(k,1): J.-C. Birget, "Monoid generalizations of the Richard Thompson groups".
//!
//! An element replaces a prefix of its input by another word. In a product the last factor acts first.

pub(crate) mod code;
pub(crate) mod composition;
pub(crate) mod element;
pub(crate) mod equality;
pub(crate) mod factoring;
pub(crate) mod multiply;
pub(crate) mod palette;
pub(crate) mod preimages;
pub(crate) mod product;
mod public;
mod race;
pub(crate) mod read;
mod scanner;
mod search;
pub(crate) mod store;
pub(crate) mod table;
#[cfg(test)]
mod tests;

pub use public::ThompsonHigman;

/// The largest alphabet: letters are written as digits.
pub(crate) const MOST_LETTERS: usize = 10;
