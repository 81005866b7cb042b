//! The multiplication table of a finite monoid by merging nodes (McNaughton, The finiteness of finitely presented
//! monoids, 1997, Section 2).
//!
//! One correction: G₁ has only the nodes that are reached from the empty word. The whole range of f, as printed, may
//! hold nodes that no merge removes, as for ⟨a | a⁴ = a, a⁴ = a²⟩.

mod bounded;
mod first_graph;
mod merging;

use std::rc::Rc;

pub(crate) use bounded::{BoundedCongruence, Rank};
pub(crate) use first_graph::FirstGraph;
pub(crate) use merging::{Eligible, MergeGraph, Reason};

use crate::budget::Budget;
use crate::error::Limit;
use crate::presentation::Presentation;

/// A finished run from McNaughton's first graph.
pub(crate) struct NodeMerge {
    pub(crate) n0: usize,
    /// The least k with D(k, n₀).
    pub(crate) k: usize,
    /// The last graph, whose merged nodes are those of G₁.
    pub(crate) graph: MergeGraph,
}

impl NodeMerge {
    /// A group is taken as its monoid presentation, and a semigroup gets an identity.
    pub(crate) fn run(presentation: &Presentation, budget: &mut Budget) -> Result<Self, Limit> {
        let mut congruence = BoundedCongruence::new(presentation);
        let k = loop {
            let n = congruence.n();
            congruence.grow(budget).map_err(|limit| limit.with(&search_stopped(n)))?;
            if let Some(k) = congruence.least_k() {
                break k;
            }
            budget.report(|| format!("Node merging has found that n₀ is more than {}.", n + 1));
        };
        let n0 = congruence.n();
        let mut graph = MergeGraph::new(presentation, FirstGraph::of_classes(Rc::new(congruence), budget)?);
        graph.merge_all(budget)?;
        Ok(Self { n0, k, graph })
    }
}

/// What a search that got through the words of length `n` has shown.
pub(crate) fn search_stopped(n: usize) -> String {
    format!(
        "The search for n₀ lists every word of up to n letters, and stopped after n = {n}: \
         n₀ is larger, or the monoid is infinite."
    )
}

/// The size of the monoid. For a semigroup that counts the empty word too.
pub(crate) fn monoid_size(presentation: &Presentation, budget: &mut Budget) -> Result<usize, Limit> {
    Ok(NodeMerge::run(presentation, budget)?.graph.node_count())
}
