//! The one way in which a user's text becomes a presentation. It stands above the algorithms, since some forms of
//! input need them.

mod facade;

use crate::budget::Budget;
use crate::error::Error;
use crate::presentation::Presentation;

/// Reads a monoid or group in any form, and adds to `notes` a sentence for each reading that had to be chosen.
pub(crate) fn read(text: &str, notes: &mut Vec<String>, budget: &mut Budget) -> Result<Presentation, Error> {
    Presentation::read_within(text, notes, budget)
}
