//! The `regex` task.

use serde::{Deserialize, Serialize};

use super::{Call, Tasks};
use crate::automata::{Input, Monoid};
use crate::error::Error;

pub(super) fn register(tasks: &mut Tasks) {
    tasks.add("regex", regex);
}

#[derive(Deserialize)]
#[cfg_attr(test, derive(ts_rs::TS), ts(optional_fields))]
struct RegexRequest {
    /// An expression, or an automaton in any form that the lab reads.
    regex: String,
    /// One letter to a character. Without it, the letters are those of the expression.
    alphabet: Option<String>,
    /// False leaves out the syntactic monoid, which can be far larger than the automaton.
    monoid: Option<bool>,
}

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(tag = "status", rename_all = "kebab-case", rename_all_fields = "camelCase")]
enum RegexAnswer {
    Ok {
        minimal_states: usize,
        #[serde(skip_serializing_if = "Option::is_none")]
        #[cfg_attr(test, ts(optional))]
        syntactic_monoid: Option<usize>,
    },
}

fn regex(request: RegexRequest, call: &mut Call) -> Result<RegexAnswer, Error> {
    let budget = &mut call.budget;
    let input = Input::read_request(&request.regex, request.alphabet.as_deref(), budget)?;
    call.notes = input.notes;
    let minimal = input.automaton.to_nfa(budget)?.minimal_complete(budget)?;
    let minimal_states = minimal.state_count();
    let monoid = request.monoid.unwrap_or(true).then(|| Monoid::new(&minimal, usize::MAX, budget)).transpose();
    let monoid = monoid.map_err(|limit| limit.with(&format!("The minimal automaton has {minimal_states} states.")))?;
    Ok(RegexAnswer::Ok { minimal_states, syntactic_monoid: monoid.map(|monoid| monoid.size()) })
}
