//! The `equal` task.

use serde::{Deserialize, Serialize};
use serde_json::Value;

use super::{Call, Tasks};
use crate::error::Error;
use crate::evidence::prove_comparison;
use crate::input;
use crate::presentation::Unset;
use crate::solver::{Comparison, Method, Solver};

pub(super) fn register(tasks: &mut Tasks) {
    tasks.add("equal", equal);
}

#[derive(Deserialize)]
#[cfg_attr(test, derive(ts_rs::TS), ts(optional_fields))]
struct EqualRequest {
    presentation: String,
    u: String,
    v: String,
    /// Whether to add the words that lead from `u` to `v`, if they are equal.
    derivation: Option<bool>,
    /// Whether to add a proof that `check` can verify.
    certificate: Option<bool>,
}

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(tag = "status", rename_all = "kebab-case")]
enum EqualAnswer {
    Equal {
        reason: String,
        #[serde(skip_serializing_if = "Option::is_none")]
        #[cfg_attr(test, ts(optional))]
        derivation: Option<Vec<Vec<String>>>,
        #[serde(skip_serializing_if = "Option::is_none")]
        #[cfg_attr(test, ts(type = "object", optional))]
        certificate: Option<Value>,
    },
    Different {
        reason: String,
        #[serde(skip_serializing_if = "Option::is_none")]
        #[cfg_attr(test, ts(type = "object", optional))]
        certificate: Option<Value>,
    },
}

fn equal(request: EqualRequest, call: &mut Call) -> Result<EqualAnswer, Error> {
    let reading = input::parse(&request.presentation, Unset::Refused, &mut call.notes, &mut call.budget)?;
    let u = call.word(&reading.written, "u", &request.u)?;
    let v = call.word(&reading.written, "v", &request.v)?;
    if let Some(representation) = &reading.representation
        && request.derivation != Some(true)
        && request.certificate != Some(true)
    {
        return Ok(match representation.compare(&u, &v, &mut call.budget)? {
            (true, reason) => EqualAnswer::Equal { reason, derivation: None, certificate: None },
            (false, reason) => EqualAnswer::Different { reason, certificate: None },
        });
    }
    let presentation = input::presentation(reading, &mut call.budget)?;
    let mut solver = Solver::new(&presentation, Method::Auto);
    let comparison = solver.equal(&u, &v, &mut call.budget)?;
    let reason = comparison.reason(&presentation.alphabet, &|word| presentation.alphabet.quote(word));
    let wants_derivation = request.derivation == Some(true) && matches!(comparison, Comparison::Equal(_));
    let (mut derivation, mut certificate) = (None, None);
    if wants_derivation || request.certificate == Some(true) {
        let proof = prove_comparison(&presentation, &mut solver, [&u, &v], &comparison, &mut call.budget);
        drop(solver);
        if request.certificate == Some(true) {
            certificate = call.certificate(&presentation, &proof);
        }
        if wants_derivation {
            derivation = call.derivation(&presentation, &proof);
        }
    }
    Ok(match comparison {
        Comparison::Equal(_) => EqualAnswer::Equal { reason, derivation, certificate },
        Comparison::Different(_) => EqualAnswer::Different { reason, certificate },
    })
}
