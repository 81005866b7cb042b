//! Given cycles as concentric polygons. This is how books draw a small group that is not planar, such as the
//! quaternions: one polygon for each coset of a cyclic subgroup.

use super::embedding;
use super::geometry::{Point, Vector, clashes};
use super::simple_graph::SimpleGraph;
use crate::budget::Budget;
use crate::error::Limit;

/// Nothing if the graph has a drawing without crossings. The cycles hold every node once, and the first is outermost.
pub(crate) fn concentric(
    edges: &[(usize, usize)],
    cycles: &[Vec<usize>],
    budget: &mut Budget,
) -> Result<Option<Vec<Point>>, Limit> {
    let nodes = cycles.iter().map(Vec::len).sum();
    if embedding::faces(&SimpleGraph::new(nodes, edges), budget)?.is_some() {
        return Ok(None);
    }
    let (mut points, mut is_placed) = (vec![Vector::ZERO; nodes], vec![false; nodes]);
    for (ring, cycle) in cycles.iter().enumerate() {
        cycle.iter().for_each(|&node| is_placed[node] = true);
        let drawn: Vec<_> = edges.iter().copied().filter(|&(from, to)| is_placed[from] && is_placed[to]).collect();
        let graph = SimpleGraph::new(nodes, &drawn);
        let radius = 1.0 + 1.4 * (cycles.len() - 1 - ring) as f64 + cycle.len() as f64 / 12.0;
        let mut best = (f64::MAX, points.clone());
        // Each polygon is turned by half steps, and may run either way round.
        for choice in 0..if ring == 0 { 1 } else { 4 * cycle.len() } {
            let (offset, way) = ((choice / 2) as f64 / 2.0, if choice % 2 == 0 { 1.0 } else { -1.0 });
            for (place, &node) in cycle.iter().enumerate() {
                points[node] = Vector::on_circle((offset + way * place as f64 - 0.5) / cycle.len() as f64) * radius;
            }
            let mut cost = clashes(&graph, &points, budget)? as f64;
            for &(from, to) in graph.edges() {
                let others = (0..nodes).filter(|&node| is_placed[node] && node != from && node != to);
                let is_hit = |&node: &usize| points[node].off_segment(points[from], points[to]).0.length() < 0.3;
                cost += 10.0 * others.filter(is_hit).count() as f64 + 0.1 * (points[from] - points[to]).length();
            }
            if cost < best.0 - 1e-3 {
                best = (cost, points.clone());
            }
        }
        points = best.1;
    }
    Ok(Some(points.into_iter().map(Point::from).collect()))
}
