//! A drawing without crossings, as of a polyhedron seen through one face.
//!
//! Tutte's drawing has no crossings, but crowds the middle. So each node is then pushed away from the edges of its faces.

use num_integer::Integer;

use super::bertault::{Load, repel};
use super::geometry::{Vector, clashes};
use super::simple_graph::SimpleGraph;
use super::tutte::{Rim, tutte};
use crate::budget::Budget;
use crate::error::Limit;

const STEPS: usize = 600_000;
const MOST_ROUNDS: usize = 500;
/// The pull of an edge, beside a push of 1 at a distance of 1.
const TENSION: f64 = 3.0;
/// The push on a corner that points into its face. Convex faces are what make a polyhedron recognisable.
const BENDING: f64 = 20.0;
/// The distance between the nearest two nodes of the result.
const NEAREST: f64 = 0.8;

/// Nothing if the drawing would be too crowded to be of use.
pub(super) fn schlegel(
    graph: &SimpleGraph,
    faces: &[Vec<usize>],
    budget: &mut Budget,
) -> Result<Option<Vec<Vector>>, Limit> {
    budget.spend(4 * faces.len() * graph.len())?;
    let merit = |face: &[usize]| (symmetry(graph, face), face.len(), face.contains(&0));
    let outer = (0..faces.len()).max_by_key(|&face| merit(&faces[face])).unwrap_or(0);
    let mut faces = faces.to_vec();
    faces.swap(0, outer);
    let first = faces[0].iter().position(|&node| node == 0).unwrap_or(0);
    faces[0].rotate_left(first);
    let (rim, inner) = (&faces[0], &faces[1..]);
    let radius = (0.75 * (graph.len() as f64).sqrt()).max(rim.len() as f64 / 5.0);
    let mut points = tutte(graph.len(), &faces, Rim::Corners, radius, budget)?;
    let is_free: Vec<bool> = (0..graph.len()).map(|node| !rim.contains(&node)).collect();
    // Left to itself a symmetric drawing buckles into a spiral, which has a little more room and is harder to read.
    // A square stands on a side.
    let axes = (usize::from(rim.len() == 4)..)
        .take(rim.len())
        .map(|half_step| Vector::on_circle(half_step as f64 / (2 * rim.len()) as f64));
    let mirrors: Vec<Mirror> = axes.filter_map(|axis| Mirror::of(&points, axis)).take(2).collect();
    let pairs: usize = inner.iter().map(|face| face.len() * face.len()).sum();
    for _ in 0..(STEPS / pairs).clamp(30, MOST_ROUNDS) {
        budget.spend(8 * pairs)?;
        let furthest = spread(graph, inner, &is_free, &mut points);
        mirrors.iter().for_each(|mirror| mirror.impose(&mut points));
        if furthest < 1e-3 {
            break;
        }
    }
    let distances = (0..points.len()).flat_map(|i| (0..i).map(move |j| (i, j)));
    let nearest = distances.fold(radius, |nearest, (i, j)| nearest.min((points[i] - points[j]).length()));
    let up = Vector::on_circle(0.0);
    let upright = mirrors.first().map_or(up, |mirror| mirror.axis).mirrored().turned(up);
    points.iter_mut().for_each(|point| *point = point.turned(upright) * (NEAREST / nearest));
    Ok((nearest > 0.35 && clashes(graph, &points, budget)? == 0).then_some(points))
}

/// A bound on the number of turns about a face that keep the graph: it divides the number of nodes at each distance.
fn symmetry(graph: &SimpleGraph, face: &[usize]) -> usize {
    graph.breadth_first(face).chunk_by(|a, b| a.1 == b.1).fold(0, |common, ring| ring.len().gcd(&common))
}

/// A reflection of a drawing onto itself.
struct Mirror {
    axis: Vector,
    images: Vec<usize>,
}

impl Mirror {
    fn of(points: &[Vector], axis: Vector) -> Option<Self> {
        let image = |point: &Vector| {
            let reflected = point.reflected(axis);
            points.iter().position(|&other| (other - reflected).length() < 2e-3)
        };
        let images: Vec<usize> = points.iter().map(image).collect::<Option<_>>()?;
        (0..images.len()).all(|node| images[images[node]] == node).then_some(Self { axis, images })
    }

    fn impose(&self, points: &mut [Vector]) {
        for (node, &image) in self.images.iter().enumerate().filter(|&(node, &image)| node <= image) {
            points[node] = (points[node] + points[image].reflected(self.axis)) * 0.5;
            points[image] = points[node].reflected(self.axis);
        }
    }
}

/// One step down the energy Σ tension · length² + Σ bending · dent² + Σ 1 / distance².
/// Gives the longest move, as a part of its room.
fn spread(graph: &SimpleGraph, faces: &[Vec<usize>], is_free: &[bool], points: &mut [Vector]) -> f64 {
    let mut loads = vec![Load::within(f64::INFINITY); points.len()];
    for &(a, b) in graph.edges() {
        for (node, other) in [(a, b), (b, a)] {
            loads[node].force += (points[other] - points[node]) * TENSION;
            loads[node].stiffness += TENSION;
        }
    }
    for face in faces {
        let corner = |place: usize| face[place % face.len()];
        let area: f64 = (0..face.len()).map(|place| points[corner(place)].cross(points[corner(place + 1)])).sum();
        // A triangle has the fewest pairs that push, and would be pressed flat by the larger faces around it.
        let push = if face.len() == 3 { 2.5 } else { 1.0 };
        for place in 0..face.len() {
            let (a, b, c) = (corner(place), corner(place + 1), corner(place + 2));
            let inwards = (points[c] - points[a]).unit().turned(Vector::flat(0.0, area.signum()));
            let dent = (points[b] - points[a]).dot(inwards).max(0.0);
            for (pushed, share) in [(b, -1.0), (a, 0.5), (c, 0.5)] {
                loads[pushed].force += inwards * (BENDING * dent * share);
                loads[pushed].stiffness += BENDING * share.abs();
            }
        }
        repel(points, face, f64::INFINITY, |distance| push / (distance * distance).powi(2), &mut loads);
    }
    let mut furthest = 0.0f64;
    for (node, load) in loads.iter().enumerate().filter(|&(node, _)| is_free[node]) {
        let step = load.force * (1.0 / load.stiffness);
        points[node] += load.safe(step);
        furthest = furthest.max(step.length() / load.room);
    }
    furthest
}
