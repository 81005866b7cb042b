//! The `node-merge` task.

use serde::{Deserialize, Serialize};

use super::{Call, Tasks};
use crate::budget::Budget;
use crate::enumeration::node_merge::{FirstGraph, MergeGraph, NodeMerge};
use crate::error::{Error, InputError, Limit};
use crate::presentation::{Kind, Presentation};
use crate::solver::{Method, Solver};

/// What one letter of an answer takes, as a string, as a JSON value and as text.
const BYTES_PER_LETTER: usize = 200;

pub(super) fn register(tasks: &mut Tasks) {
    tasks.add("node-merge", node_merge);
}

#[derive(Deserialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
struct NodeMergeRequest {
    presentation: String,
    #[cfg_attr(test, ts(optional))]
    start: Option<NodeMergeStart>,
}

/// The first graph.
#[derive(Deserialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(rename_all = "kebab-case")]
enum NodeMergeStart {
    /// McNaughton's G₁, which is the default.
    Paper,
    /// The least words of the elements, with one-letter extensions of them.
    Words,
}

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(tag = "status", rename_all = "kebab-case", rename_all_fields = "camelCase")]
enum NodeMergeAnswer {
    Finite {
        /// With `k`, left out of the answer to `"start": "words"`.
        #[serde(skip_serializing_if = "Option::is_none")]
        #[cfg_attr(test, ts(type = "number"))]
        n0: Option<usize>,
        #[serde(skip_serializing_if = "Option::is_none")]
        #[cfg_attr(test, ts(type = "number"))]
        k: Option<usize>,
        initial_nodes: Vec<Vec<String>>,
        size: String,
    },
}

fn node_merge(request: NodeMergeRequest, call: &mut Call) -> Result<NodeMergeAnswer, Error> {
    let presentation = call.presentation(&request.presentation)?;
    if presentation.kind == Kind::InverseMonoid {
        let message =
            "Node merging needs a monoid, a semigroup or a group. For an inverse monoid, use the \"size\" task.";
        return Err(InputError::new(message).into());
    }
    let (n0, k, graph) = match request.start.unwrap_or(NodeMergeStart::Paper) {
        NodeMergeStart::Paper => {
            let run = NodeMerge::run(&presentation, &mut call.budget)?;
            (Some(run.n0), Some(run.k), run.graph)
        }
        NodeMergeStart::Words => (None, None, merge_words(&presentation, &mut call.budget)?),
    };
    // The answer is at its largest only after this function, so its room is checked before any of it is made.
    let mut letters = 0usize;
    for node in graph.first().nodes() {
        let length = graph.first().label(node).len();
        call.budget.spend(1 + length)?;
        letters = letters.saturating_add(1 + length);
        call.budget.room_for(letters.saturating_mul(BYTES_PER_LETTER))?;
    }
    let mut initial_nodes = Vec::new();
    for label in graph.first().nodes().map(|node| graph.first().label(node)) {
        call.budget.spend(20 * label.len())?;
        initial_nodes.push(presentation.alphabet.names(&label));
    }
    let size = graph.node_count() - usize::from(presentation.kind == Kind::Semigroup);
    Ok(NodeMergeAnswer::Finite { n0, k, initial_nodes, size: size.to_string() })
}

fn merge_words(presentation: &Presentation, budget: &mut Budget) -> Result<MergeGraph, Limit> {
    let Ok(monoid) = Solver::new(presentation, Method::Auto).monoid(budget)? else {
        return Err(Limit::method(format!("The {} is infinite, so no first graph is finite.", presentation.kind)));
    };
    let first = FirstGraph::of_words(&monoid, &presentation.alphabet, FirstGraph::most_extensions(&monoid), budget)?;
    let mut graph = MergeGraph::new(presentation, first);
    graph.merge_all(budget)?;
    Ok(graph)
}
