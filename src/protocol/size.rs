//! The `size` task.

use serde::{Deserialize, Serialize};
use serde_json::Value;

use super::{Call, Tasks};
use crate::enumeration::node_merge;
use crate::error::{Error, InputError};
use crate::evidence::prove_size;
use crate::input;
use crate::presentation::{Kind, Unset};
use crate::solver::{Method, Size, Solver};

pub(super) fn register(tasks: &mut Tasks) {
    tasks.add("size", size);
}

#[derive(Deserialize)]
#[cfg_attr(test, derive(ts_rs::TS), ts(optional_fields))]
struct SizeRequest {
    presentation: String,
    method: Option<SizeMethod>,
    /// Whether to add a proof that `check` can verify.
    certificate: Option<bool>,
}

#[derive(Clone, Copy, PartialEq, Deserialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(rename_all = "kebab-case")]
enum SizeMethod {
    Auto,
    NodeMerge,
    ToddCoxeter,
    KnuthBendix,
}

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(tag = "status", rename_all = "kebab-case")]
enum SizeAnswer {
    Finite {
        size: String,
        #[serde(skip_serializing_if = "Option::is_none")]
        #[cfg_attr(test, ts(type = "object", optional))]
        certificate: Option<Value>,
    },
    Infinite {
        reason: String,
        #[serde(skip_serializing_if = "Option::is_none")]
        #[cfg_attr(test, ts(type = "object", optional))]
        certificate: Option<Value>,
    },
}

fn size(request: SizeRequest, call: &mut Call) -> Result<SizeAnswer, Error> {
    let reading = input::parse(&request.presentation, Unset::Refused, &mut call.notes, &mut call.budget)?;
    let method = request.method.unwrap_or(SizeMethod::Auto);
    if let Some(representation) = &reading.representation
        && method == SizeMethod::Auto
        && request.certificate != Some(true)
    {
        let size = input::count(&reading.written, representation, &mut call.budget)?.size;
        return Ok(SizeAnswer::Finite { size: size.to_string(), certificate: None });
    }
    let presentation = input::presentation(reading, &mut call.budget)?;
    let searches = match method {
        SizeMethod::Auto => Method::Auto,
        _ if presentation.kind == Kind::InverseMonoid => {
            let message = "That method does not apply to an inverse monoid. Leave \"method\" out.";
            return Err(InputError::new(message).in_field("method").into());
        }
        SizeMethod::ToddCoxeter => Method::ToddCoxeter,
        SizeMethod::KnuthBendix => Method::KnuthBendix,
        // Node merging keeps no evidence, so a certificate needs the solver after all.
        SizeMethod::NodeMerge => Method::Auto,
    };
    let mut solver = Solver::new(&presentation, searches);
    let size = if method == SizeMethod::NodeMerge {
        let nodes = node_merge::monoid_size(&presentation, &mut call.budget)?;
        Size::Finite((nodes - usize::from(presentation.kind == Kind::Semigroup)).into())
    } else {
        solver.size(&mut call.budget)?.to_size(&presentation, false)
    };
    let mut certificate = None;
    if request.certificate == Some(true) {
        let budget = &mut call.budget;
        let proof = solver.size(budget).and_then(|verdict| prove_size(&presentation, &mut solver, &verdict, budget));
        drop(solver);
        certificate = call.certificate(&presentation, &proof);
    }
    Ok(match size {
        Size::Finite(size) => SizeAnswer::Finite { size: size.to_string(), certificate },
        Size::Infinite(reason) => SizeAnswer::Infinite { reason, certificate },
    })
}
