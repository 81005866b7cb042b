//! The one way in which a user's text becomes a presentation. It stands above the algorithms, since some forms of
//! input need them.

mod facade;
pub(crate) mod names;

use crate::budget::Budget;
use crate::error::{Error, InputError};
use crate::presentation::Presentation;

/// Reads a monoid or group in any form, and adds to `notes` a sentence for each reading that had to be chosen.
pub(crate) fn read(text: &str, notes: &mut Vec<String>, budget: &mut Budget) -> Result<Presentation, Error> {
    let Some(name) = names::parse(text, notes)? else { return read_unnamed(text, notes, budget) };
    name.presentation(budget).map_err(|error| match error {
        // The fault's own place is in the text that the name stands for.
        Error::Input(fault) => InputError::at(text, 0..text.len(), fault.message).into(),
        limit => limit,
    })
}

/// Any form but a name. Names stand for text in these forms.
fn read_unnamed(text: &str, notes: &mut Vec<String>, budget: &mut Budget) -> Result<Presentation, Error> {
    Presentation::read_within(text, notes, budget)
}
