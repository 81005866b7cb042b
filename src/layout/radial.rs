//! Rings around the first node, for trees and for graphs like them, such as a ball in a free product (Eades, *Drawing
//! free trees*, 1992).

use super::geometry::Vector;
use super::simple_graph::SimpleGraph;

/// The least distance along a ring between two nodes.
const SPACE: f64 = 0.75;

/// The nodes must be numbered breadth first. Each gets a wedge as wide as its share of the leaves.
pub(super) fn radial(graph: &SimpleGraph) -> Vec<Vector> {
    let nodes = graph.len();
    let parent = |node: usize| graph.neighbours(node).iter().copied().min().unwrap_or(0);
    let mut leaves = vec![0.0f64; nodes];
    for node in (1..nodes).rev() {
        leaves[node] = leaves[node].max(1.0);
        leaves[parent(node)] += leaves[node];
    }
    let (mut depths, mut turns, mut free) = (vec![0; nodes], vec![0.0; nodes], vec![0.0; nodes]);
    let mut radii = vec![0.0f64];
    for node in 1..nodes {
        let (above, wedge) = (parent(node), leaves[node] / leaves[0]);
        (depths[node], turns[node], free[node]) = (depths[above] + 1, free[above] + wedge / 2.0, free[above]);
        free[above] += wedge;
        radii.resize(depths[node] + 1, 0.0);
        radii[depths[node]] = radii[depths[node]].max(SPACE / (wedge * std::f64::consts::TAU));
    }
    // Even gaps between the rings show the branching better than rings that are each as small as they can be.
    let gap = (1..radii.len()).map(|depth| radii[depth] / depth as f64).fold(1.0, f64::max);
    (0..nodes).map(|node| Vector::on_circle(turns[node]) * (gap * depths[node] as f64)).collect()
}
