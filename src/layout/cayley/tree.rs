//! A ball in a group whose Cayley graph is a tree, as books draw the free group: smaller and smaller copies of one figure.

use std::f64::consts::{PI, TAU};

use super::strain::nearest;
use super::walks::{simple, spread};
use crate::budget::Budget;
use crate::error::Limit;
use crate::layout::geometry::{Vector, clashes};
use crate::words::{Alphabet, Letter, Node, WordGraph};

/// Each edge is this much shorter than the one before it. The first that leaves no crossing is taken.
const SHRINKAGES: [f64; 5] = [0.8, 0.7, 0.6, 0.55, 0.5];
/// With more branches at a node, rings use the room better.
const MOST_BRANCHES: usize = 4;
const MOST_NODES: usize = 500;

/// Nothing unless the ball, whose nodes are numbered breadth first, is a tree that branches alike in all directions.
pub(crate) fn tree(ball: &WordGraph, alphabet: &Alphabet, budget: &mut Budget) -> Result<Option<Vec<Vector>>, Limit> {
    let graph = simple(ball);
    let branches = graph.neighbours(0).len();
    let is_regular = |node: usize| [1, branches].contains(&graph.neighbours(node).len());
    let is_tree = graph.edges().len() + 1 == graph.len() && (0..graph.len()).all(is_regular);
    if !is_tree || !alphabet.has_inverses() || !(3..=MOST_BRANCHES).contains(&branches) || graph.len() > MOST_NODES {
        return Ok(None);
    }
    // The generators come first and their inverses after them, so that in a free group each keeps its direction.
    let mut ends: Vec<Option<Node>> = Vec::new();
    let mut angles = vec![0.0; alphabet.len()];
    for letter in alphabet.letters().step_by(2).chain(alphabet.letters().skip(1).step_by(2)) {
        let end = ball.target(Node::ROOT, letter);
        if !ends.contains(&end) && end != Some(Node::ROOT) {
            ends.push(end);
        }
        angles[letter.index()] =
            -TAU * ends.iter().position(|&other| other == end).unwrap_or(0) as f64 / branches as f64;
    }
    let angle = |letter: Letter| angles[letter.index()];
    for shrinkage in SHRINKAGES {
        // Each node has its point, and the edge that the angle 0 would have there.
        let next = |(point, frame): (Vector, Vector), letter: Letter| {
            let edge = frame.turned(Vector::heading(angle(letter)));
            (point + edge, edge.turned(Vector::heading(PI - angle(letter.inverse()))) * shrinkage)
        };
        let Some(nodes) = spread(ball, (Vector::ZERO, Vector::flat(1.0, 0.0)), next) else { break };
        let mut points: Vec<Vector> = nodes.iter().map(|node| node.0).collect();
        budget.spend(points.len() * points.len())?;
        let least = nearest(&points, 0..points.len());
        let shortest = nodes[nodes.len() - 1].1.length() / shrinkage;
        points.iter_mut().for_each(|point| *point = *point * (1.0 / least));
        if least > 0.9 * shortest && clashes(&graph, &points, budget)? == 0 {
            return Ok(Some(points));
        }
    }
    Ok(None)
}
