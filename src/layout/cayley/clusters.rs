//! The left cosets of a subgroup, each as a copy of one drawing of the subgroup.

use super::strain::space;
use super::symmetry::Rotation;
use super::walks::reached;
use crate::budget::Budget;
use crate::error::Limit;
use crate::layout::geometry::{Vector, centre, polygon_radius};
use crate::layout::simple_graph::SimpleGraph;
use crate::words::{Node, WordGraph};

/// The most members that are tried in the identity's place in a copy.
pub(super) const MOST_ANCHORS: usize = 24;
const SWEEPS: usize = 3;
const MOST_TURNS: usize = 24;

pub(super) struct Cosets<'a> {
    /// On all the group's nodes, with the arcs of the subgroup's generators.
    within: &'a WordGraph,
    /// Each coset from its least node, in the order in which the subgroup's drawing has its nodes.
    pub(super) members: Vec<Vec<usize>>,
    pub(super) of: Vec<usize>,
}

impl<'a> Cosets<'a> {
    pub(super) fn new(within: &'a WordGraph) -> Self {
        let mut cosets = Self { within, members: Vec::new(), of: vec![usize::MAX; within.node_count()] };
        for least in 0..within.node_count() {
            if cosets.of[least] == usize::MAX {
                let members = reached(within, least);
                members.iter().for_each(|&node| cosets.of[node] = cosets.members.len());
                cosets.members.push(members);
            }
        }
        cosets
    }

    /// The Cayley graph of the quotient, if the subgroup is normal.
    pub(super) fn quotient(&self, graph: &WordGraph) -> Option<WordGraph> {
        let mut quotient = WordGraph::new(self.members.len(), graph.letter_count());
        for from in graph.nodes() {
            for (letter, to) in graph.arcs(from) {
                let [from, to] = [from, to].map(|node| Node::new(self.of[node.index()]));
                if quotient.target(from, letter).is_some_and(|other| other != to) {
                    return None;
                }
                quotient.set_target(from, letter, to);
            }
        }
        Some(quotient)
    }

    /// Upright copies of `shape` at the `centres`, which are moved until the copies are `gap` apart.
    pub(super) fn tiled(
        &self,
        graph: &SimpleGraph,
        shape: &[Vector],
        mut centres: Vec<Vector>,
        gap: f64,
        budget: &mut Budget,
    ) -> Result<Vec<Vector>, Limit> {
        space(&mut centres, 2.0 * radius(shape) + gap);
        let mut points: Vec<Vector> = self.of.iter().map(|&coset| centres[coset]).collect();
        let anchored =
            |members: &Vec<usize>| members.iter().take(MOST_ANCHORS).map(|&node| reached(self.within, node)).collect();
        let orders: Vec<Vec<Vec<usize>>> = self.members.iter().map(anchored).collect();
        for _ in 0..SWEEPS {
            for (orders, &centre) in orders.iter().zip(&centres) {
                budget.spend(orders.len() * (graph.len() / 8 + 40 * shape.len()))?;
                settle(graph, &mut points, orders, shape, centre);
            }
        }
        Ok(points)
    }

    /// Copies of `shape` round a circle, if the rotation takes the subgroup to every coset in turn.
    pub(super) fn necklace(
        &self,
        graph: &SimpleGraph,
        shape: &[Vector],
        rotation: &Rotation,
        gap: f64,
    ) -> Option<Vec<Vector>> {
        let count = self.members.len();
        let returns = rotation.orbit(0).skip(1).position(|node| self.of[node] == 0).map_or(rotation.order, |at| at + 1);
        if returns != count || count < 2 {
            return None;
        }
        let first = Vector::on_circle(if count == 2 { 0.75 } else { 0.0 })
            * ((2.0 * radius(shape) + gap) * polygon_radius(count));
        let turns = (4 * shape.len()).min(MOST_TURNS);
        let mut best: Option<(f64, Vec<Vector>)> = None;
        for choice in 0..2 * turns {
            let own_turn = Vector::turn((choice / 2) as f64 / turns as f64);
            let mut points = vec![Vector::ZERO; graph.len()];
            let beads: Vec<Vector> = (0..count).map(|bead| Vector::turn(bead as f64 / count as f64)).collect();
            for (&member, &offset) in self.members[0].iter().zip(shape) {
                let at = first + if choice % 2 == 0 { offset } else { offset.mirrored() }.turned(own_turn);
                rotation.orbit(member).zip(&beads).for_each(|(node, &bead)| points[node] = at.turned(bead));
            }
            let energy = self.members[0].iter().map(|&node| energy_at(graph, &points, node)).sum::<f64>();
            if best.as_ref().is_none_or(|best| energy < best.0 - 1e-6) {
                best = Some((energy, points));
            }
        }
        best.map(|best| best.1)
    }
}

/// Moves a drawing's middle to the origin.
pub(super) fn centred(mut points: Vec<Vector>) -> Vec<Vector> {
    let middle = centre(points.iter().copied());
    points.iter_mut().for_each(|point| *point = *point - middle);
    points
}

fn radius(shape: &[Vector]) -> f64 {
    shape.iter().map(|point| point.length()).fold(0.0, f64::max)
}

fn energy_at(graph: &SimpleGraph, points: &[Vector], node: usize) -> f64 {
    graph.neighbours(node).iter().map(|&next| points[next] - points[node]).map(|edge| edge.dot(edge)).sum()
}

/// Lays `shape` at `centre`, with its nodes in one of the `orders` and perhaps mirrored, so that edges are shortest.
pub(super) fn settle(
    graph: &SimpleGraph,
    points: &mut [Vector],
    orders: &[Vec<usize>],
    shape: &[Vector],
    centre: Vector,
) {
    const MIRRORS: [(f64, f64); 4] = [(1.0, 1.0), (-1.0, -1.0), (-1.0, 1.0), (1.0, -1.0)];
    let lay = |points: &mut [Vector], choice: usize| {
        let (across, down) = MIRRORS[choice / orders.len()];
        for (&node, offset) in orders[choice % orders.len()].iter().zip(shape) {
            points[node] = centre + Vector::flat(offset.x * across, offset.y * down);
        }
    };
    let mut best = (f64::MAX, 0);
    for choice in 0..MIRRORS.len() * orders.len() {
        lay(points, choice);
        let energy = orders[0].iter().map(|&node| energy_at(graph, points, node)).sum::<f64>();
        if energy < best.0 - 1e-6 {
            best = (energy, choice);
        }
    }
    lay(points, best.1);
}
