//! The functions of the library that take a monoid or group as text.

use std::str::FromStr;

use crate::budget::{Budget, Limits};
use crate::enumeration::{CosetTable, Strategy};
use crate::error::{Error, InputError};
use crate::inverse::InverseMonoid;
use crate::presentation::Presentation;

/// Parsing takes no limits. The longest text that is allowed needs a small part of this.
const SECONDS_TO_PARSE: f64 = 300.0;

/// Reads any of the forms in which people and programs write presentations.
impl FromStr for Presentation {
    type Err = InputError;

    fn from_str(text: &str) -> Result<Self, InputError> {
        let mut budget = Budget::new(Limits::new(SECONDS_TO_PARSE, f64::INFINITY));
        super::read(text, &mut Vec::new(), &mut budget).map_err(|error| match error {
            Error::Input(fault) => fault,
            Error::Limit(limit) => InputError::new(limit.to_string()),
        })
    }
}

impl CosetTable {
    /// Runs Todd–Coxeter enumeration. `subgroup` is a list of words with commas between them, and is empty unless the
    /// presentation is of a group. If the table is infinite, this ends at a limit.
    pub fn enumerate(presentation: &str, subgroup: &str, strategy: Strategy, limits: Limits) -> Result<Self, Error> {
        let mut budget = Budget::new(limits);
        let presentation = super::read(presentation, &mut Vec::new(), &mut budget)?;
        Self::of(presentation, subgroup, strategy, &mut budget)
    }
}

impl InverseMonoid {
    /// Reads a presentation, which must be that of an inverse monoid.
    pub fn new(presentation: &str) -> Result<Self, Error> {
        Ok(Self::of(presentation.parse()?)?)
    }
}
