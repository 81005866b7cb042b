//! Requests and answers in JSON. Each file adds the tasks of one subject.

mod automata;
mod equal;
mod evidence;
mod fields;
mod groups;
mod inverse;
mod node_merge;
mod parse;
mod presentations;
mod registry;
mod request;
mod rewriting;
mod size;
mod thompson;

use serde::Serialize;
use serde_json::json;

use crate::budget::{Budget, Limits};
use crate::error::{Error, InputError};
use crate::presentation::Presentation;
use crate::words::Word;
pub(crate) use registry::Tasks;
pub(crate) use request::MOST_REQUEST;
use request::Request;

pub(crate) fn tasks() -> Tasks {
    let mut tasks = Tasks::default();
    parse::register(&mut tasks);
    size::register(&mut tasks);
    equal::register(&mut tasks);
    presentations::register(&mut tasks);
    groups::register(&mut tasks);
    node_merge::register(&mut tasks);
    rewriting::register(&mut tasks);
    evidence::register(&mut tasks);
    inverse::register(&mut tasks);
    automata::register(&mut tasks);
    thompson::register(&mut tasks);
    tasks
}

/// Answers one JSON request with one line of JSON. Bad input and a limit that is reached are answers too.
///
/// ```
/// let answer = monoidlab::run(r#"{"task": "parse", "presentation": "monoid < a | a^2 = a >"}"#);
/// assert!(answer.contains(r#""generators":["a"]"#));
/// ```
pub fn run(request: &str) -> String {
    answer(request, Budget::new)
}

/// Answers a request under the budget that `budget` makes from its limits.
pub(crate) fn answer(request: &str, budget: impl FnOnce(Limits) -> Budget) -> String {
    let request = match Request::read(request) {
        Ok(request) => request,
        Err(fault) => return refusal(fault.into()),
    };
    let mut call = Call { budget: budget(request.limits), notes: Vec::new() };
    let fields = request.fields(&call.budget);
    let mut answer = fields.and_then(|fields| tasks().answer(fields, &mut call)).unwrap_or_else(refusal);
    if !call.notes.is_empty() {
        // The answer may be large, so the notes go in before its last brace and it is not read again.
        let notes = format!(r#","notes":{}}}"#, json!(call.notes));
        answer.pop();
        answer.reserve_exact(notes.len());
        answer.push_str(&notes);
    }
    answer
}

/// The answers that are common to all tasks.
#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(tag = "status", rename_all = "kebab-case")]
pub(crate) enum Refusal {
    /// A limit was reached.
    Unknown {
        reason: String,
        /// True when it was no limit but a fault in monoidlab, which is worth a report.
        #[serde(skip_serializing_if = "Option::is_none")]
        #[cfg_attr(test, ts(optional))]
        failed: Option<bool>,
    },
    /// The input is bad.
    Error(InputError),
}

pub(crate) fn refusal(error: Error) -> String {
    json!(match error {
        Error::Input(fault) => Refusal::Error(fault),
        Error::Limit(limit) => Refusal::Unknown { reason: limit.to_string(), failed: None },
    })
    .to_string()
}

/// The answer after a panic.
pub(crate) fn failure() -> String {
    let reason = "monoidlab failed on this request. Please report it.".to_owned();
    json!(Refusal::Unknown { reason, failed: Some(true) }).to_string()
}

/// What a task has beside its request.
pub(crate) struct Call {
    pub(crate) budget: Budget,
    pub(crate) notes: Vec<String>,
}

impl Call {
    fn presentation(&mut self, text: &str) -> Result<Presentation, Error> {
        crate::input::read(text, &mut self.notes, &mut self.budget)
    }

    /// Reads the word in the request's `field`.
    fn word(&mut self, presentation: &Presentation, field: &str, text: &str) -> Result<Word, Error> {
        presentation.read_word_within(text, &mut self.notes, &mut self.budget).map_err(|error| error.in_field(field))
    }
}
