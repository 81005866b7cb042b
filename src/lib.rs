//! Monoids and groups given by generators and relations.

// Some of the mathematics serves only the page or only the command. A build with both finds what nothing uses.
#![cfg_attr(not(all(feature = "wasm", feature = "cli")), allow(dead_code, unused_imports))]

mod abelian;
mod automata;
mod automatic;
mod budget;
#[cfg(feature = "cli")]
#[doc(hidden)]
pub mod cli;
mod clock;
mod concrete;
mod enumeration;
mod error;
mod evidence;
mod finite;
mod forms;
mod groups;
mod input;
mod inverse;
mod memory;
mod optional;
mod presentation;
mod protocol;
mod rewriting;
mod scanner;
mod schedule;
mod solver;
mod tables;
mod thompson;
mod wording;
mod words;

#[cfg(any(test, feature = "cli", feature = "wasm"))]
mod layout;
#[cfg(any(test, feature = "cli", feature = "wasm"))]
mod scenes;
#[cfg(test)]
mod testing;
#[cfg(test)]
mod typescript;
#[cfg(feature = "wasm")]
#[doc(hidden)]
pub mod wasm;

pub use automata::RegularLanguage;
pub use budget::Limits;
pub use enumeration::{CosetTable, Strategy};
pub use error::{Algorithm, Error, InputError, Limit, Reached, Resource, Standing};
pub use evidence::{Certificate, Claim, Validity};
pub use inverse::InverseMonoid;
pub use memory::MeteredAllocator;
pub use presentation::{Kind, Presentation};
pub use protocol::run;
pub use rewriting::CompleteSystem;
pub use solver::{Size, Structure};
pub use thompson::ThompsonHigman;
