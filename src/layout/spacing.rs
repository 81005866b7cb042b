//! The last touches: nodes are moved off one another, and off edges that are not theirs.

use super::geometry::{Vector, centre, jitter};
use super::simple_graph::SimpleGraph;
use crate::budget::Budget;
use crate::error::Limit;

/// No two nodes end nearer than this.
pub(super) const LEAST_DISTANCE: f64 = 0.55;
/// Nodes are pushed a little further apart than they must be, so that the pushing ends soon.
const AIM: f64 = 0.68;
const CLEARANCE: f64 = 0.3;
/// The most pairs of a node and an edge that are looked at in one round.
const MOST_PAIRS: usize = 12_000;

/// Pushes near nodes apart, and enlarges the whole drawing while that is not enough.
pub(super) fn separate(points: &mut [Vector], dimensions: usize, budget: &mut Budget) -> Result<(), Limit> {
    let buckets = (2 * points.len()).next_power_of_two();
    let depth = if dimensions == 3 { 1 } else { 0 };
    for round in 0.. {
        // Each bucket is a linked list of the nodes in some cells of a grid.
        let (mut heads, mut links) = (vec![usize::MAX; buckets], vec![usize::MAX; points.len()]);
        let (mut nearest, mut moves) = (AIM, vec![Vector::ZERO; points.len()]);
        for (node, &point) in points.iter().enumerate() {
            let [x, y, z] = [point.x, point.y, point.z].map(|coordinate| (coordinate / AIM).floor() as i32);
            let bucket = |x: i32, y: i32, z: i32| {
                x.wrapping_add(y.wrapping_mul(92_821)).wrapping_add(z.wrapping_mul(689_287_499)) as usize
                    & (buckets - 1)
            };
            let mut looks = 0;
            for cell in 0..9 * (2 * depth + 1) {
                let mut other = heads[bucket(x + cell % 3 - 1, y + cell / 3 % 3 - 1, z + cell / 9 - depth)];
                while other != usize::MAX {
                    let away = point - points[other];
                    let distance = away.length();
                    if distance < AIM {
                        let direction = if distance < 1e-3 { jitter(node + round, dimensions) } else { away }.unit();
                        moves[node] += direction * ((AIM - distance) / 2.0);
                        moves[other] += direction * ((distance - AIM) / 2.0);
                        nearest = nearest.min(distance);
                    }
                    (other, looks) = (links[other], looks + 1);
                }
            }
            budget.spend(30 + 3 * looks)?;
            links[node] = std::mem::replace(&mut heads[bucket(x, y, z)], node);
        }
        if nearest >= LEAST_DISTANCE {
            break;
        }
        let (middle, growth) = (centre(points.iter().copied()), if round < 6 { 1.0 } else { 1.04 });
        for (point, step) in points.iter_mut().zip(moves) {
            *point = middle + (*point + step * (AIM / step.length()).min(1.0) - middle) * growth;
        }
    }
    Ok(())
}

/// In a small flat drawing, a node that lies on an edge would look like one of its ends.
pub(super) fn clear_edges(graph: &SimpleGraph, points: &mut [Vector], budget: &mut Budget) -> Result<(), Limit> {
    let pairs = graph.len() * graph.edges().len();
    for _ in (0..20).filter(|_| pairs <= MOST_PAIRS) {
        budget.spend(4 * pairs)?;
        let mut moves = vec![Vector::ZERO; points.len()];
        for &(a, b) in graph.edges() {
            for node in (0..points.len()).filter(|&node| node != a && node != b) {
                let (away, part) = points[node].off_segment(points[a], points[b]);
                if away.length() < CLEARANCE {
                    let across = (points[b] - points[a]).turned(Vector::flat(0.0, 1.0));
                    let push =
                        if away.length() < 1e-3 { across } else { away }.unit() * (0.3 * (CLEARANCE - away.length()));
                    moves[node] += push;
                    moves[a] += push * (part - 1.0);
                    moves[b] += push * -part;
                }
            }
        }
        points.iter_mut().zip(moves).for_each(|(point, step)| *point += step);
    }
    Ok(())
}
