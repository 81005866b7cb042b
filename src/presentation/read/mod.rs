//! Reads presentations as people write them, and as other programs save them.
//!
//! The text is first brought to one spelling (`clean`). A reader for its form then builds each word as a small term
//! (`terms`), whose length is known. Words are written out only at the end, when all of them are within the limits.

mod ace;
mod clean;
mod cursor;
mod elements;
mod entry;
mod error;
mod frame;
mod frameless;
mod heading;
mod limits;
mod listing;
mod lists;
mod literals;
mod names;
mod paper;
mod parameters;
mod powers;
mod programs;
mod prose;
mod reader;
mod symbols;
mod terms;
#[cfg(test)]
mod tests;
mod word;

pub(crate) use entry::{Reading, link_programs, parameters_set_in, with_kind};
pub(crate) use limits::MOST_TEXT;
pub(crate) use paper::link_elements;
pub(crate) use parameters::{Parameter, Unset};
pub(super) use symbols::latex_name;
