//! Draws a map on the sphere in the plane, with each face as near to a regular polygon as its neighbours allow.

use std::f64::consts::TAU;
use std::ops::Range;

use super::bertault::{Load, repel};
use super::geometry::{Vector, centre, polygon_radius};
use super::tutte::{Rim, tutte};
use crate::budget::Budget;
use crate::error::Limit;

/// Each edge has two bends, so that loops and double edges can be drawn.
const PIECES: usize = 3;
/// Points push away the sides that are nearer than this. It is less than a piece, so a grid feels no push.
const REACH: f64 = 0.31;
const PUSH: f64 = 0.6;
/// How hard a bend is pulled into line with its neighbours, which keeps a cramped edge from wriggling.
const STIFFNESS: f64 = 2.5;
const MOMENTUM: f64 = 0.85;
const MOST_ROUNDS: usize = 1500;
const MOST_WORK: u64 = 40_000_000;

/// One side of an edge, which runs along its face.
#[derive(Clone, Copy)]
pub(crate) struct Side {
    /// The vertex that it leaves.
    pub(crate) from: usize,
    /// The other side of its edge.
    pub(crate) twin: usize,
}

pub(crate) struct MapDrawing {
    pub(crate) vertices: Vec<Vector>,
    /// The line along each side, both ends included.
    pub(crate) curves: Vec<Vec<Vector>>,
    /// For each face but the outside, a point well inside it and how far that is from the face's sides.
    pub(crate) middles: Vec<(Vector, f64)>,
}

impl MapDrawing {
    /// Each face is a range of the sides, in order. The first face is the outside.
    pub(crate) fn new(
        vertices: usize,
        sides: &[Side],
        faces: &[Range<usize>],
        budget: &mut Budget,
    ) -> Result<Self, Limit> {
        if sides.is_empty() {
            return Ok(Self { vertices: vec![Vector::ZERO], curves: vec![], middles: vec![] });
        }
        // The points are the vertices, and then for each side the bend near its start.
        let path = |side: usize| {
            let twin = sides[side].twin;
            [sides[side].from, vertices + side, vertices + twin, sides[twin].from]
        };
        let cycle = |face: &Range<usize>| face.clone().flat_map(|side| path(side).into_iter().take(PIECES)).collect();
        let cycles: Vec<Vec<usize>> = faces.iter().map(cycle).collect();
        let radius = (sides.len() as f64 / 6.0).sqrt().max(faces[0].len() as f64 / TAU);
        let mut points = tutte(vertices + sides.len(), &cycles, Rim::Ring, radius, budget)?;

        let mut shapes: Vec<(Vec<usize>, Vec<Vector>)> =
            cycles[1..].iter().map(|cycle| (cycle.clone(), polygon(cycle.len() / PIECES))).collect();
        // An edge without a face is only kept straight.
        let straight: Vec<Vector> = (0..=PIECES).map(|i| Vector::flat(i as f64 / PIECES as f64 - 0.5, 0.0)).collect();
        let is_bare = |&side: &usize| side < sides[side].twin && faces[0].contains(&sides[side].twin);
        shapes.extend(faces[0].clone().filter(is_bare).map(|side| (path(side).to_vec(), straight.clone())));
        let clearances = relax(&mut points, &cycles, &shapes, budget)?;

        let first_side = (points[path(0)[PIECES]] - points[0] + (points[path(0)[1]] - points[0]) * 1e-3).unit();
        points.iter_mut().for_each(|point| *point = point.turned(first_side.mirrored()));
        let curve = |side| rounded(path(side).map(|point| (points[point], clearances[point])));
        let curves: Vec<Vec<Vector>> = (0..sides.len()).map(curve).collect();
        let middles =
            cycles[1..].iter().map(|cycle| middle(&Vec::from_iter(cycle.iter().map(|&i| points[i])))).collect();
        points.truncate(vertices);
        Ok(Self { vertices: points, curves, middles })
    }
}

/// The corners and bends of a face with sides of length one, round the origin the way the faces inside go.
fn polygon(sides: usize) -> Vec<Vector> {
    let corner = |i: usize| Vector::heading(-TAU * i as f64 / sides as f64) * polygon_radius(sides);
    let point = |i: usize| {
        let (round, along) =
            (Vector::heading(-TAU * i as f64 / (sides * PIECES) as f64), (i % PIECES) as f64 / PIECES as f64);
        match sides {
            1 => round * 0.3,
            2 => Vector::flat(0.5 * round.x, 0.25 * round.y),
            _ => corner(i / PIECES) * (1.0 - along) + corner(i / PIECES + 1) * along,
        }
    };
    (0..sides * PIECES).map(point).collect()
}

/// Pulls the points towards the shapes. Returns how far each then is from making a crossing.
fn relax(
    points: &mut [Vector],
    cycles: &[Vec<usize>],
    shapes: &[(Vec<usize>, Vec<Vector>)],
    budget: &mut Budget,
) -> Result<Vec<f64>, Limit> {
    let (enough, mut speeds) = (budget.work() + MOST_WORK, vec![Vector::ZERO; points.len()]);
    let (mut round, mut is_still) = (0, false);
    loop {
        let mut loads = vec![Load::within(2.0 * REACH); points.len()];
        let strength = |distance: f64| PUSH * (REACH / distance.max(1e-9) - 1.0).max(0.0) / distance;
        for cycle in cycles {
            budget.spend(cycle.len() * cycle.len())?;
            repel(points, cycle, 2.0 * REACH, strength, &mut loads);
        }
        round += 1;
        if is_still || round > MOST_ROUNDS || budget.work() > enough {
            return Ok(loads.iter().map(|load| load.room).collect());
        }
        for (places, shape) in shapes {
            let middle = centre(places.iter().map(|&i| points[i]));
            let twist = |(&i, ideal): (&usize, &Vector)| {
                Vector::flat(ideal.dot(points[i] - middle), ideal.cross(points[i] - middle))
            };
            let rotation = centre(places.iter().zip(shape).map(twist)).unit();
            for (&i, ideal) in places.iter().zip(shape) {
                loads[i].force += middle + ideal.turned(rotation) - points[i];
            }
        }
        // Each bend comes first on one of the two sides of its edge.
        for piece in cycles.iter().flat_map(|cycle| cycle.chunks_exact(PIECES)) {
            let &[before, bend, after] = piece else { continue };
            let kink = ((points[before] + points[after]) * 0.5 - points[bend]) * STIFFNESS;
            loads[bend].force += kink;
            loads[before].force += kink * -0.5;
            loads[after].force += kink * -0.5;
        }
        // The pull fades at the end, so that points in tight places stop shaking.
        let pull = 0.15 * (4.0 - 4.0 * round as f64 / MOST_ROUNDS as f64).min(1.0);
        is_still = true;
        for i in 0..points.len() {
            speeds[i] = loads[i].safe(speeds[i] * MOMENTUM + loads[i].force * pull);
            points[i] += speeds[i];
            is_still &= loads[i].force.length() < 2e-4;
        }
    }
}

/// A path with its bends rounded, by no more than their clearances.
fn rounded(path: [(Vector, f64); PIECES + 1]) -> Vec<Vector> {
    let mut curve = vec![path[0].0];
    for bend in path.windows(3) {
        let (corner, clearance) = bend[1];
        let cut = |to: Vector| (to - corner).unit() * (0.48 * (to - corner).length()).min(1.5 * clearance);
        let (before, after) = (cut(bend[0].0), cut(bend[2].0));
        curve.extend([0.0, 0.25, 0.5, 0.75, 1.0].map(|t| corner + before * ((1.0 - t) * (1.0 - t)) + after * (t * t)));
    }
    curve.push(path[PIECES].0);
    curve
}

/// Of the centre of a face and the middles of some chords, the one that is deepest inside.
fn middle(outline: &[Vector]) -> (Vector, f64) {
    let n = outline.len();
    let sides = || (0..n).map(|i| (outline[i], outline[(i + 1) % n]));
    let depth = |point: Vector| {
        let passes = |&(a, b): &(Vector, Vector)| {
            (a.y > point.y) != (b.y > point.y) && ((b - a).cross(point - a) > 0.0) == (b.y > a.y)
        };
        let distance = sides().map(|(a, b)| point.off_segment(a, b).0.length()).fold(f64::MAX, f64::min);
        if sides().filter(passes).count() % 2 == 1 { distance } else { 0.0 }
    };
    let centre = centre(outline.iter().copied());
    let samples = || (0..n).step_by(1 + n / 24);
    let chords =
        samples().flat_map(|i| samples().filter(move |&j| j < i).map(move |j| (outline[i] + outline[j]) * 0.5));
    let deeper = |best: (Vector, f64), point: Vector| {
        Some((point, depth(point))).filter(|new| new.1 > 1.1 * best.1).unwrap_or(best)
    };
    chords.fold((centre, depth(centre)), deeper)
}
