//! Errors while reading.

use std::ops::Range;

use crate::error::Limit;

pub(super) type ReadResult<T> = Result<T, Box<ReadError>>;

#[derive(Debug, Clone)]
pub(super) enum ReadError {
    /// Bytes of the clean text, and what is wrong with them.
    At(Range<usize>, String),
    Limit(Limit),
}

impl From<Limit> for Box<ReadError> {
    fn from(limit: Limit) -> Self {
        Box::new(ReadError::Limit(limit))
    }
}

impl ReadError {
    pub(super) fn at(span: Range<usize>, message: &str) -> Box<Self> {
        Box::new(Self::At(span, message.to_owned()))
    }
}

/// A piece of the input in quotation marks, on one line and cut short.
pub(super) fn quote(text: &str) -> String {
    const LONGEST: usize = 40;
    let mut words = text.split_whitespace().flat_map(|word| " ".chars().chain(word.chars())).skip(1);
    let shown: String = words.by_ref().take(LONGEST).map(|c| if c.is_control() { '\u{fffd}' } else { c }).collect();
    format!("“{shown}{}”", if words.next().is_some() { "…" } else { "" })
}
