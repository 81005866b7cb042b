//! The two ways in which a question goes without an answer: bad input, and a limit.

use serde::Serialize;

/// Why a computation gave no answer.
#[derive(Debug, Clone, PartialEq, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// The input cannot be read, or does not suit the question.
    #[error(transparent)]
    Input(#[from] InputError),
    /// The answer is unknown within the limits.
    #[error(transparent)]
    Limit(#[from] Limit),
}

impl Error {
    /// Says which request field or page control holds the text at fault.
    pub(crate) fn in_field(self, field: impl Into<String>) -> Self {
        match self {
            Self::Input(fault) => fault.in_field(field).into(),
            limit => limit,
        }
    }
}

/// A limit that was reached. The answer is unknown, never a guess.
#[derive(Debug, Clone, PartialEq, thiserror::Error)]
#[error("{reason}")]
pub struct Limit {
    pub(crate) resource: Resource,
    pub(crate) reason: String,
}

/// What ran out.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(rename_all = "kebab-case")]
pub(crate) enum Resource {
    Time,
    Memory,
    /// A bound of the method itself, which more time or memory would not lift.
    Method,
}

impl Limit {
    /// The method gives up, for a reason given as a full sentence.
    pub(crate) fn method(reason: impl Into<String>) -> Self {
        Self { resource: Resource::Method, reason: reason.into() }
    }

    /// Adds a sentence on what was tried.
    pub(crate) fn with(mut self, sentence: &str) -> Self {
        self.reason = format!("{} {sentence}", self.reason);
        self
    }
}

/// Input that cannot be used. The message names the cause and the fix.
#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS), ts(optional_fields))]
#[error("{message}")]
pub struct InputError {
    pub(crate) message: String,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(crate) line: Option<usize>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(crate) column: Option<usize>,
    /// How many characters are at fault.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(crate) length: Option<usize>,
    /// The request field or page control that holds the text, unless it is the main input.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(crate) field: Option<String>,
}

impl InputError {
    pub(crate) fn new(message: impl Into<String>) -> Self {
        Self { message: message.into(), line: None, column: None, length: None, field: None }
    }

    /// An error at a range of bytes of `text`. Lines end in LF, CR or CRLF.
    pub(crate) fn at(text: &str, bytes: std::ops::Range<usize>, message: impl Into<String>) -> Self {
        let (mut line, mut column, mut length, mut previous) = (1, 1, 0, '\0');
        for (offset, character) in text.char_indices().take_while(|&(offset, _)| offset < bytes.end.max(bytes.start)) {
            match character {
                _ if offset >= bytes.start => length += 1,
                '\n' if previous == '\r' => {}
                '\n' | '\r' => (line, column) = (line + 1, 1),
                _ => column += 1,
            }
            previous = character;
        }
        Self { line: Some(line), column: Some(column), length: Some(length), ..Self::new(message) }
    }

    pub(crate) fn in_field(mut self, field: impl Into<String>) -> Self {
        self.field = Some(field.into());
        self
    }

    /// The line and the column, counted from 1 in characters, when the fault is at a place in a text.
    pub fn position(&self) -> Option<(usize, usize)> {
        self.line.zip(self.column)
    }
}
