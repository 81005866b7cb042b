//! The one way in which a user's text becomes a presentation. It stands above the algorithms, since some forms of
//! input need them.

mod colouring;
mod concrete;
pub(crate) mod names;
mod public;
#[cfg(test)]
mod tests;

use crate::budget::Budget;
use crate::error::{Error, InputError};
use crate::optional::optional;
use crate::presentation::{Presentation, Reading, Unset};
pub(crate) use concrete::{count, index, link_relations, presentation};

/// Reads a monoid or group in any form, and adds to `notes` a sentence for each reading that had to be chosen.
pub(crate) fn read(text: &str, notes: &mut Vec<String>, budget: &mut Budget) -> Result<Presentation, Error> {
    Ok(presentation(parse(text, Unset::Refused, notes, budget)?, budget)?)
}

/// The same, but permutations, maps and matrices stay as they are, with no relations found yet.
pub(crate) fn parse(text: &str, unset: Unset, notes: &mut Vec<String>, budget: &mut Budget) -> Result<Reading, Error> {
    if names::may_be_name(text) {
        read_name(text, unset, notes, budget)
    } else {
        Reading::new(text, unset, notes, budget)
    }
}

optional!(link_names:
    fn read_name(text: &str, unset: Unset, notes: &mut Vec<String>, budget: &mut Budget)
        -> Result<Reading, Error> = name_or_presentation);

fn name_or_presentation(
    text: &str,
    unset: Unset,
    notes: &mut Vec<String>,
    budget: &mut Budget,
) -> Result<Reading, Error> {
    let Some(name) = names::parse(text, notes)? else { return Reading::new(text, unset, notes, budget) };
    let reading = match name.definition() {
        Ok(definition) => Reading::new(&definition, Unset::Refused, &mut Vec::new(), budget),
        Err(_) => name.presentation(budget).map(Reading::from),
    };
    reading.map_err(|error| match error {
        // The fault's own place is in the text that the name stands for.
        Error::Input(fault) => InputError::at(text, 0..text.len(), fault.message).into(),
        limit => limit,
    })
}
