//! A first drawing without crossings: Tutte, *How to draw a graph* (1963).
//!
//! Tutte's theorem needs a triangulation without loops or double edges. So each face gets a ring of extra points, one
//! for each of its corners, and a centre.

use super::geometry::Vector;
use crate::budget::Budget;
use crate::error::Limit;

const MOST_SWEEPS: usize = 4000;
const OVER_RELAXATION: f64 = 1.85;
const SETTLED: f64 = 1e-22;

/// What is pinned to a circle, clockwise from its top.
#[derive(Clone, Copy)]
pub(super) enum Rim {
    /// The corners of the outside, which must all differ.
    Corners,
    /// The ring of the outside, which may then pass a point several times.
    Ring,
}

/// Places `count` points, given the cycle round each face. The first face is the outside, and the two faces at a side
/// run along it in opposite directions.
pub(super) fn tutte(
    count: usize,
    faces: &[Vec<usize>],
    rim: Rim,
    radius: f64,
    budget: &mut Budget,
) -> Result<Vec<Vector>, Limit> {
    let mut neighbours = vec![Vec::new(); count];
    for (number, cycle) in faces.iter().enumerate() {
        let (ring, length) = (neighbours.len(), cycle.len());
        neighbours.resize(ring + length + usize::from(number > 0), Vec::new());
        for i in 0..length {
            let next = (i + 1) % length;
            // The other direction of a side comes from the face across it.
            neighbours[cycle[i]].push(cycle[next]);
            let centre = (number > 0).then_some(ring + length);
            for other in [cycle[i], cycle[next], ring + next].into_iter().chain(centre) {
                neighbours[ring + i].push(other);
                neighbours[other].push(ring + i);
            }
        }
    }
    let mut points = vec![Vector::ZERO; neighbours.len()];
    for (place, &corner) in faces[0].iter().enumerate() {
        let pinned = match rim {
            Rim::Corners => corner,
            Rim::Ring => count + place,
        };
        points[pinned] = Vector::on_circle(place as f64 / faces[0].len() as f64) * radius;
        neighbours[pinned].clear();
    }
    for _ in 0..MOST_SWEEPS {
        let mut change = 0.0;
        budget.spend(6 * points.len())?;
        for i in (0..points.len()).filter(|&i| !neighbours[i].is_empty()) {
            let sum = neighbours[i].iter().fold(Vector::ZERO, |sum, &other| sum + points[other]);
            let shift = sum * (1.0 / neighbours[i].len() as f64) - points[i];
            points[i] += shift * OVER_RELAXATION;
            change += shift.dot(shift);
        }
        if change < SETTLED {
            break;
        }
    }
    points.truncate(count);
    Ok(points)
}
