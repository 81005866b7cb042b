//! The part of a large graph that is drawn while there are merges to follow: as much as keeps its labels on a phone
//! and at a projector.

use std::collections::BTreeSet;

use crate::enumeration::node_merge::MergeGraph;
use crate::presentation::Presentation;
use crate::scenes::enumeration::drawing::shown_letters;
use crate::words::Node;

/// A graph of up to this many nodes is drawn whole.
const WHOLE: usize = 18;
const PART: usize = 14;
/// With one generator the part is a path, which is drawn in one line.
const PATH: usize = 8;

/// In order: the first of the `wanted` nodes, the neighbours of the first two, and then the least that are joined on.
pub(super) fn part(presentation: &Presentation, graph: &MergeGraph, wanted: &[Node]) -> Vec<Node> {
    if graph.node_count() <= WHOLE {
        return graph.nodes().collect();
    }
    let most = if presentation.alphabet.generators().len() == 1 { PATH } else { PART };
    let neighbours = |node: Node| {
        let label = graph.first().label(node);
        let prefix = graph.walk(Node::ROOT, &label[..label.len().saturating_sub(1)]).last().unwrap_or(Node::ROOT);
        shown_letters(presentation).flat_map(move |letter| graph.targets(node, letter)).chain([prefix])
    };
    let mut first = wanted.iter().copied().chain(wanted.iter().take(2).flat_map(|&node| neighbours(node)));
    let mut chosen = BTreeSet::new();
    let mut border = BTreeSet::new();
    while chosen.len() < most
        && let Some(node) = first.next().or_else(|| border.pop_first())
    {
        if chosen.insert(node) {
            border.extend(neighbours(node).filter(|next| !chosen.contains(next)));
        }
    }
    chosen.into_iter().collect()
}
