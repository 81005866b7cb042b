//! Parts of a word graph, and ways through it.

use crate::layout::simple_graph::SimpleGraph;
use crate::words::{Letter, Node, WordGraph};

pub(super) fn simple(graph: &WordGraph) -> SimpleGraph {
    let arcs = graph.nodes().flat_map(|from| graph.arcs(from).map(move |(_, to)| (from.index(), to.index())));
    SimpleGraph::new(graph.node_count(), &arcs.collect::<Vec<_>>())
}

/// The nodes that can be reached from `start`, breadth first. A symmetry takes such a list to another.
pub(crate) fn reached(graph: &WordGraph, start: usize) -> Vec<usize> {
    let mut is_seen = vec![false; graph.node_count()];
    is_seen[start] = true;
    let mut nodes = vec![start];
    let mut done = 0;
    while let Some(&node) = nodes.get(done) {
        for (_, next) in graph.arcs(Node::new(node)) {
            if !std::mem::replace(&mut is_seen[next.index()], true) {
                nodes.push(next.index());
            }
        }
        done += 1;
    }
    nodes
}

/// The graph on some of the nodes, which are numbered by their places in the list.
pub(super) fn induced(graph: &WordGraph, nodes: &[usize]) -> WordGraph {
    let mut places = vec![usize::MAX; graph.node_count()];
    nodes.iter().enumerate().for_each(|(place, &node)| places[node] = place);
    let mut part = WordGraph::new(nodes.len(), graph.letter_count());
    for (place, &node) in nodes.iter().enumerate() {
        for (letter, to) in graph.arcs(Node::new(node)).filter(|(_, to)| places[to.index()] != usize::MAX) {
            part.set_target(Node::new(place), letter, Node::new(places[to.index()]));
        }
    }
    part
}

/// The graph with only some of its letters.
pub(super) fn restricted(graph: &WordGraph, letters: &[Letter]) -> WordGraph {
    let mut part = WordGraph::new(graph.node_count(), letters.len());
    for from in graph.nodes() {
        for (place, to) in letters.iter().filter_map(|&letter| graph.target(from, letter)).enumerate() {
            part.set_target(from, Letter::new(place), to);
        }
    }
    part
}

/// A value for each node of a ball whose nodes are numbered breadth first, made from that of the node before it on its
/// least walk. Nothing if the ball is not so numbered, as when its words are not yet told apart for certain.
pub(super) fn spread<T: Copy>(ball: &WordGraph, first: T, next: impl Fn(T, Letter) -> T) -> Option<Vec<T>> {
    let mut values = vec![first];
    for from in ball.nodes() {
        for (letter, to) in ball.arcs(from) {
            if to.index() == values.len() {
                values.push(next(*values.get(from.index())?, letter));
            }
        }
    }
    (values.len() == ball.node_count()).then_some(values)
}
