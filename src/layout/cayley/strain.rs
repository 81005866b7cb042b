//! How hard a drawing is to read, by which one is chosen among many.

use crate::layout::geometry::Vector;
use crate::layout::simple_graph::SimpleGraph;

/// An edge that passes nearer to a node than this looks as if it ended there.
const GRAZING: f64 = 0.42;
// The weights are beside 1 for a crossing, and were chosen by viewing all groups of order up to 32.
const LENGTH: f64 = 1.0;
const SHALLOW_CROSSING: f64 = 1.5;
const EDGE_THROUGH_NODE: f64 = 7.0;
const NODE_ON_NODE: f64 = 150.0;

/// About how much work [`strain_at`] is.
pub(super) fn work(graph: &SimpleGraph) -> usize {
    (1 + 2 * graph.edges().len() / graph.len()) * (graph.edges().len() + graph.len())
}

fn grazing(point: Vector, from: Vector, to: Vector) -> f64 {
    let along = to - from;
    // Most points are far from the line, which is cheaper to see.
    if along.cross(point - from).powi(2) > GRAZING * GRAZING * along.dot(along) {
        return 0.0;
    }
    (1.0 - point.off_segment(from, to).0.length() / GRAZING).max(0.0)
}

/// All that is wrong with one node and its edges.
pub(super) fn strain_at(graph: &SimpleGraph, points: &[Vector], node: usize) -> f64 {
    let at = points[node];
    let mut strain = 0.0;
    for (other, &point) in points.iter().enumerate() {
        let square = (point - at).dot(point - at);
        if square < 1.0 && other != node {
            strain += NODE_ON_NODE * (1.0 - square.sqrt());
        }
    }
    for &(a, b) in graph.edges().iter().filter(|&&(a, b)| a != node && b != node) {
        strain += EDGE_THROUGH_NODE * grazing(at, points[a], points[b]);
    }
    let mut sides = vec![0.0; points.len()];
    for &end in graph.neighbours(node) {
        let along = points[end] - at;
        let near_line = GRAZING * along.length();
        strain += LENGTH * along.length();
        for (other, &point) in points.iter().enumerate() {
            sides[other] = along.cross(point - at);
            if sides[other].abs() < near_line && other != node && other != end {
                strain += EDGE_THROUGH_NODE * grazing(point, at, points[end]);
            }
        }
        for &(a, b) in graph.edges().iter().filter(|&&(a, b)| sides[a] * sides[b] < -1e-9) {
            let across = points[b] - points[a];
            if across.cross(at - points[a]) * across.cross(points[end] - points[a]) < -1e-9 {
                let cosine_squared = along.dot(across).powi(2) / (along.dot(along) * across.dot(across));
                strain += 1.0 + SHALLOW_CROSSING * cosine_squared.powi(3);
            }
        }
    }
    strain
}

/// The mean strain at some nodes, which in a symmetric drawing stand for all.
pub(super) fn mean_strain(graph: &SimpleGraph, points: &[Vector], nodes: &[usize]) -> f64 {
    nodes.iter().map(|&node| strain_at(graph, points, node)).sum::<f64>() / nodes.len() as f64
}

/// The least distance from one of `nodes` to any other node.
pub(super) fn nearest(points: &[Vector], nodes: impl Iterator<Item = usize>) -> f64 {
    let mut least = f64::MAX;
    for node in nodes {
        for (_, &point) in points.iter().enumerate().filter(|&(other, _)| other != node) {
            least = least.min((point - points[node]).dot(point - points[node]));
        }
    }
    least.sqrt()
}

/// Scales a drawing so that its nearest two nodes are this far apart.
pub(super) fn space(points: &mut [Vector], distance: f64) {
    let factor = distance / nearest(points, 0..points.len()).max(1e-3);
    points.iter_mut().for_each(|point| *point = *point * factor);
}
