//! Presentations, and how they are read and printed.

mod data;
mod decode;
mod print;
mod public;
mod read;
#[cfg(test)]
mod tests;

pub use data::{Kind, Presentation};
pub(crate) use decode::{Encoding, decode};
pub(crate) use read::{
    MOST_TEXT, Parameter, Reading, Unset, link_elements, link_programs, parameters_set_in, with_kind,
};
