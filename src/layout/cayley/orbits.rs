//! Drawings that a rotation takes to themselves. One node of each orbit, its leader, fixes all the others.

use super::strain::{mean_strain, nearest, strain_at};
use super::symmetry::Rotation;
use crate::layout::geometry::{Vector, centre, jitter, polygon_radius};
use crate::layout::simple_graph::SimpleGraph;

// Regular figures are easier to read than their strain says. These were chosen by viewing contact sheets.
const UNREPEATED: f64 = 1.6;
const FAVOUR_FOR_MIRRORS: f64 = 0.85;
const RELAXING_ROUNDS: usize = 40;
/// The steps by which a leader moves in and out. They are few, so that orbits tend to share circles.
const RADIAL_STEP: f64 = 0.35;

pub(super) struct Orbits<'a> {
    pub(super) graph: &'a SimpleGraph,
    rotation: &'a Rotation,
    pub(super) leaders: Vec<usize>,
    /// For each node, its orbit and the number of turns that take the leader to it.
    pub(super) places: Vec<(usize, usize)>,
    /// The roots of unity.
    pub(super) turns: Vec<Vector>,
}

impl<'a> Orbits<'a> {
    pub(super) fn new(graph: &'a SimpleGraph, rotation: &'a Rotation) -> Self {
        let mut places = vec![None; graph.len()];
        let mut leaders = Vec::new();
        for leader in 0..graph.len() {
            if places[leader].is_none() {
                rotation
                    .orbit(leader)
                    .enumerate()
                    .for_each(|(power, node)| places[node] = Some((leaders.len(), power)));
                leaders.push(leader);
            }
        }
        let turns = (0..rotation.order).map(|power| Vector::turn(power as f64 / rotation.order as f64)).collect();
        Self { graph, rotation, leaders, places: places.into_iter().flatten().collect(), turns }
    }

    /// Where a node is, given where the leaders are.
    #[inline(always)]
    pub(super) fn at(&self, seats: &[Vector], node: usize) -> Vector {
        let (orbit, power) = self.places[node];
        seats[orbit].turned(self.turns[power])
    }

    pub(super) fn points(&self, seats: &[Vector]) -> Vec<Vector> {
        (0..self.graph.len()).map(|node| self.at(seats, node)).collect()
    }

    /// The strain, less what the eye gains from repetition, and from nodes that lie like their mirror images.
    pub(super) fn strain(&self, points: &[Vector]) -> f64 {
        let is_mirror = |axis: Vector| {
            let has_image = |&leader: &usize| {
                let image = points[leader].reflected(axis);
                points.iter().any(|&point| (point - image).dot(point - image) < 1e-4)
            };
            self.leaders.iter().all(has_image)
        };
        // A mirror takes the first leader to a node of its circle.
        let mut circle = points.iter().filter(|point| (point.length() - points[0].length()).abs() < 0.01);
        let has_mirror = circle.any(|&point| is_mirror((point + points[0]).unit()));
        let favour = (1.0 + UNREPEATED / self.turns.len() as f64) * if has_mirror { FAVOUR_FOR_MIRRORS } else { 1.0 };
        mean_strain(self.graph, points, &self.leaders) * favour
    }

    fn seat(&self, points: &mut [Vector], leader: usize, at: Vector) {
        self.rotation.orbit(leader).zip(&self.turns).for_each(|(node, &turn)| points[node] = at.turned(turn));
    }

    /// Scales a drawing so that its nearest two nodes are 1 apart.
    pub(super) fn space(&self, points: &mut [Vector]) {
        let factor = 1.0 / nearest(points, self.leaders.iter().copied()).max(0.1);
        points.iter_mut().for_each(|point| *point = *point * factor);
    }

    /// Stress majorisation that keeps the symmetry. Near nodes count for more than is usual, which unfolds short
    /// cycles into polygons. If there are `cycles`, one from each leader, they end as regular polygons.
    pub(super) fn relax(&self, points: &mut [Vector], cycles: &[Vec<usize>]) {
        let distances: Vec<_> = self.leaders.iter().map(|&leader| self.graph.breadth_first(&[leader])).collect();
        let mean = distances[0].iter().map(|found| f64::from(found.1)).sum::<f64>() / points.len() as f64;
        let unit = (0.7 * (points.len() as f64).sqrt() / mean).max(1.3);
        let unit = if cycles.is_empty() { unit } else { 1.25 * unit };
        let sides = cycles.first().map_or(0, Vec::len);
        let corners: Vec<Vector> = (0..sides).map(|corner| Vector::turn(corner as f64 / sides as f64)).collect();
        for round in 0..RELAXING_ROUNDS {
            for (&leader, others) in self.leaders.iter().zip(&distances) {
                let mut pull = Vector::ZERO;
                let mut total = 0.0;
                for &(other, distance) in &others[1..] {
                    let away = points[leader] - points[other];
                    let length = away.length();
                    // Nodes that touch push hard, however far apart they are in the graph.
                    let (ideal, weight) = match f64::from(distance) {
                        _ if length < 1.5
                            && cycles.get(self.places[leader].0).is_some_and(|own| !own.contains(&other)) =>
                        {
                            (1.7, 2.0)
                        }
                        _ if length < 1.1 => (1.3, 1.0),
                        distance => (distance * unit, 1.0 / distance.powi(3)),
                    };
                    pull += away * (weight * (ideal / length - 1.0));
                    total += weight;
                }
                self.seat(points, leader, points[leader] + pull * (1.0 / total));
            }
            if round >= RELAXING_ROUNDS / 4 {
                let fitted: Vec<Vector> = cycles.iter().map(|cycle| first_corner(points, cycle, &corners)).collect();
                self.leaders.iter().zip(fitted).for_each(|(&leader, at)| self.seat(points, leader, at));
            }
        }
    }

    /// Tries so many small moves of each orbit, and keeps those that lower the strain. A move goes round by multiples
    /// of `step`, a part of a turn, so that nodes stay in line.
    pub(super) fn polish(&self, points: &mut [Vector], step: f64, tries: usize) {
        /// The strain at a leader is worked out once for this many tries.
        const RUN: usize = 6;
        for round in 0..tries.div_ceil(RUN) {
            for &leader in &self.leaders {
                let mut best = points[leader];
                let mut least = strain_at(self.graph, points, leader);
                for attempt in 0..RUN {
                    let chance = jitter((round * RUN + attempt) * points.len() + leader, 2);
                    let radius = best.length() + RADIAL_STEP * (chance.x * 2.4).round();
                    let moved =
                        best.unit().turned(Vector::turn(step * (chance.y * chance.y.abs() * 3.4).round())) * radius;
                    self.seat(points, leader, moved);
                    let strain = strain_at(self.graph, points, leader);
                    if strain < least - 1e-6 {
                        (best, least) = (moved, strain);
                    }
                }
                self.seat(points, leader, best);
            }
        }
    }
}

/// The first corner of the regular polygon with sides of 1 that lies nearest to a cycle, which may run either way.
fn first_corner(points: &[Vector], cycle: &[usize], corners: &[Vector]) -> Vector {
    let middle = centre(cycle.iter().map(|&node| points[node]));
    let offsets = || cycle.iter().map(|&node| points[node] - middle).zip(corners);
    let clockwise = centre(offsets().map(|(offset, corner)| offset.turned(corner.mirrored())));
    let anticlockwise = centre(offsets().map(|(offset, &corner)| offset.turned(corner)));
    let fit = if clockwise.length() >= anticlockwise.length() { clockwise } else { anticlockwise };
    middle + fit.unit() * polygon_radius(cycle.len())
}
