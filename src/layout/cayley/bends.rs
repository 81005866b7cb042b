//! Bows the edges that would run through other nodes. `www/views/picture/curves.ts` draws the same curve.

use crate::budget::Budget;
use crate::error::Limit;
use crate::layout::geometry::{Vector, centre};

/// A straight edge is bent if a node is nearer than this, and a bent one is good if none is nearer than that.
const TOO_NEAR: f64 = 0.2;
const CLEAR: f64 = 0.38;
/// Half way to the next row of a grid would look as near to that row as to its own.
const SLIGHT_BEND: f64 = 0.47;
/// Graphs with more pairs of a node and an edge are drawn on a canvas, with straight edges.
const MOST_PAIRS: usize = 400 * 1600;

/// How far a bent edge is from its chord, at a part of the way. A slight one is flat in the middle.
fn bulge(part: f64, length: f64, bend: f64) -> f64 {
    bend * (1.0 - (2.0 * part - 1.0).abs().powf((0.33 * length / bend.abs()).max(2.0)))
}

/// For each edge, how far its middle is to lie to the left of the straight line. It depends only on the geometry
/// about the drawing's middle, so a symmetric drawing stays so.
pub(crate) fn bends(points: &[Vector], edges: &[(usize, usize)], budget: &mut Budget) -> Result<Vec<f32>, Limit> {
    let mut bends = vec![0.0; edges.len()];
    if points.len() * edges.len() > MOST_PAIRS {
        return Ok(bends);
    }
    let middle = centre(points.iter().copied());
    let mut bent: Vec<(usize, usize, Vector)> = Vec::new();
    for (&(from, to), bend) in edges.iter().zip(&mut bends).filter(|((from, to), _)| from != to) {
        budget.spend(points.len())?;
        let (start, length) = (points[from], (points[to] - points[from]).length());
        let along = (points[to] - start).unit();
        // Each node between the ends, as a part of the way and a distance to the left.
        let beside = points.iter().map(|&point| ((point - start).dot(along) / length, (point - start).cross(along)));
        let beside: Vec<(f64, f64)> = beside.filter(|&(part, _)| part > 0.01 && part < 0.99).collect();
        if beside.iter().all(|(_, left)| left.abs() >= TOO_NEAR) {
            continue;
        }
        budget.spend(60 * beside.len() + bent.len())?;
        let room = |bend: f64| {
            let near = beside.iter().filter(|(_, left)| left.abs() < bend.abs() + CLEAR);
            near.map(|&(part, left)| (left - bulge(part, length, bend)).abs()).fold(CLEAR, f64::min)
        };
        let offset = |bend: f64| along.turned(Vector::flat(0.0, -bend));
        // Two edges from one node, bent alike, would run together.
        let is_free = |&bend: &f64| {
            let shares_an_end = |a: usize, b: usize| [a, b].iter().filter(|end| [from, to].contains(end)).count() == 1;
            let is_in_line = |a: usize, b: usize| (points[a] + points[b] - start * 2.0).cross(along).abs() < 0.1;
            !bent
                .iter()
                .any(|&(a, b, other)| shares_an_end(a, b) && is_in_line(a, b) && (other - offset(bend)).length() < 0.2)
        };
        let outwards = match (start - middle).cross(along) {
            left if left.abs() > 1e-6 => left.signum(),
            _ => ((start - middle).length() - (points[to] - middle).length() + 1e-6).signum(),
        };
        let wide = 0.35 + 0.1 * length;
        let choices = [SLIGHT_BEND, wide, 1.6 * wide].into_iter().flat_map(|size| [size * outwards, -size * outwards]);
        let mut most_room = TOO_NEAR + 0.08;
        for choice in choices.filter(is_free) {
            if room(choice) > most_room + 1e-6 {
                most_room = room(choice);
                *bend = choice as f32;
            }
        }
        if *bend != 0.0 {
            bent.push((from, to, offset(f64::from(*bend))));
        }
    }
    Ok(bends)
}
