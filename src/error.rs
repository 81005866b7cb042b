//! The two ways in which a question goes without an answer: bad input, and a limit.

use serde::Serialize;

use crate::wording::count;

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
///
/// ```
/// use monoidlab::{Algorithm, Error, Limits, Presentation, Resource};
///
/// let group: Presentation = "group < a, b | a^2, b^3, (ab)^7, [a,b]^8 >".parse()?;
/// let Err(Error::Limit(limit)) = group.size(Limits::new(0.0, 1024.0)) else { panic!("it takes some time") };
/// assert_eq!(limit.resource, Resource::Time);
/// assert_eq!(limit.reached[0].algorithm, Algorithm::ToddCoxeter);
/// # Ok::<(), monoidlab::Error>(())
/// ```
#[derive(Debug, Clone, PartialEq, thiserror::Error)]
#[error("{}", self.sentence("No answer"))]
pub struct Limit {
    /// What ran out.
    pub resource: Resource,
    /// The seconds or megabytes that were allowed, or 0 for a bound of the method.
    pub allowed: f64,
    /// How far each method got.
    pub reached: Vec<Reached>,
    /// Sentences on whatever else is known. For a bound of the method, the first names it.
    remarks: Vec<String>,
}

/// What ran out.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Resource {
    /// The seconds of the limits.
    Time,
    /// The megabytes of the limits.
    Memory,
    /// A bound of the method itself, which more time or memory would not lift.
    Method,
}

/// How far one method got.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub struct Reached {
    /// The method, which also says what is counted.
    pub algorithm: Algorithm,
    /// Its nodes, rules or other measure.
    pub count: usize,
    /// Whether it could go on.
    pub standing: Standing,
}

/// A method that reports how far it got.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum Algorithm {
    /// Counts live nodes.
    ToddCoxeter,
    /// Counts rules.
    KnuthBendix,
    /// Knuth–Bendix in other orders and with added generators. Counts the orders tried.
    OrderSearch,
    /// Counts the points on which all actions have been tried.
    LowIndex,
    /// Stephen's procedure for one word. Counts states.
    Stephen,
    /// Stephen's procedure for a whole inverse monoid. Counts elements.
    InverseEnumeration,
}

/// Where a method stood when the limit was reached.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum Standing {
    /// More time would take it further.
    Running,
    /// More memory would.
    OutOfMemory,
    /// It met a bound of its own.
    GaveUp,
}

impl Algorithm {
    pub(crate) fn at(self, count: usize) -> Reached {
        Reached { algorithm: self, count, standing: Standing::Running }
    }
}

impl std::fmt::Display for Reached {
    fn fmt(&self, out: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        let (name, noun) = match self.algorithm {
            Algorithm::ToddCoxeter => ("Todd–Coxeter", "node"),
            Algorithm::KnuthBendix => ("Knuth–Bendix", "rule"),
            Algorithm::OrderSearch => ("The search for another order", "trial"),
            Algorithm::LowIndex => ("The search for finite actions", "point"),
            Algorithm::Stephen => ("Stephen's procedure", "state"),
            Algorithm::InverseEnumeration => ("Stephen's procedure", "element"),
        };
        let verb = match self.standing {
            Standing::Running => "has reached",
            Standing::OutOfMemory => "ran out of memory at",
            Standing::GaveUp => "gave up at",
        };
        write!(out, "{name} {verb} {}.", count(self.count, noun))
    }
}

/// A sentence for each method.
pub(crate) fn summary(reached: &[Reached]) -> String {
    reached.iter().map(Reached::to_string).collect::<Vec<_>>().join(" ")
}

impl Limit {
    pub(crate) fn new(resource: Resource, allowed: f64) -> Self {
        Self { resource, allowed, reached: Vec::new(), remarks: Vec::new() }
    }

    /// The method gives up, for a reason given as a full sentence.
    pub(crate) fn method(reason: impl Into<String>) -> Self {
        Self { remarks: vec![reason.into()], ..Self::new(Resource::Method, 0.0) }
    }

    /// Adds how far a method got. Of two runs of one algorithm, the one that got further is kept.
    pub(crate) fn after(mut self, reached: Reached) -> Self {
        match self.reached.iter_mut().find(|known| known.algorithm == reached.algorithm) {
            Some(known) if known.count > reached.count => {}
            Some(known) => *known = reached,
            None => self.reached.push(reached),
        }
        self
    }

    /// Adds a sentence on what else is known.
    pub(crate) fn with(mut self, sentence: &str) -> Self {
        self.remarks.push(sentence.to_owned());
        self
    }

    /// The limit in words. `lack` says what there is none of, as in "No answer".
    pub(crate) fn sentence(&self, lack: &str) -> String {
        let mut remarks = self.remarks.iter().cloned();
        let cause = match self.resource {
            Resource::Time => Some(format!("{lack} within the time limit of {} s.", self.allowed)),
            Resource::Memory => Some(format!("{lack} within the memory limit of {} MB.", self.allowed)),
            Resource::Method => remarks.next(),
        };
        let reached = self.reached.iter().map(Reached::to_string);
        cause.into_iter().chain(reached).chain(remarks).collect::<Vec<_>>().join(" ")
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
