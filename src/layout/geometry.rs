//! Vectors, and what makes a flat drawing hard to read.

use std::ops::{Add, AddAssign, Mul, Sub};

use super::simple_graph::SimpleGraph;
use crate::budget::Budget;
use crate::error::Limit;

/// Keeps divisors from being zero, and is far below the square of any distance in a drawing.
const TINY: f64 = 1e-100;

/// A position, in units of about one edge's length, with y downwards. A flat layout has z = 0.
pub(crate) type Point = [f32; 3];

/// A position while it is worked out. Tutte's drawings and the hyperbolic plane need the precision.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) struct Vector {
    pub(crate) x: f64,
    pub(crate) y: f64,
    pub(super) z: f64,
}

impl From<Point> for Vector {
    fn from([x, y, z]: Point) -> Self {
        Self { x: x.into(), y: y.into(), z: z.into() }
    }
}

impl From<Vector> for Point {
    fn from(Vector { x, y, z }: Vector) -> Self {
        [x as f32, y as f32, z as f32]
    }
}

impl Add for Vector {
    type Output = Self;

    #[inline(always)]
    fn add(self, other: Self) -> Self {
        Self { x: self.x + other.x, y: self.y + other.y, z: self.z + other.z }
    }
}

impl AddAssign for Vector {
    #[inline(always)]
    fn add_assign(&mut self, other: Self) {
        *self = *self + other;
    }
}

impl Sub for Vector {
    type Output = Self;

    #[inline(always)]
    fn sub(self, other: Self) -> Self {
        Self { x: self.x - other.x, y: self.y - other.y, z: self.z - other.z }
    }
}

impl Mul<f64> for Vector {
    type Output = Self;

    #[inline(always)]
    fn mul(self, factor: f64) -> Self {
        Self { x: self.x * factor, y: self.y * factor, z: self.z * factor }
    }
}

impl Vector {
    pub(super) const ZERO: Self = Self::flat(0.0, 0.0);

    pub(crate) const fn flat(x: f64, y: f64) -> Self {
        Self { x, y, z: 0.0 }
    }

    /// The point of the unit circle at this part of a turn, clockwise from the top.
    pub(super) fn on_circle(turn: f64) -> Self {
        let (sine, cosine) = (turn * std::f64::consts::TAU).sin_cos();
        Self::flat(sine, -cosine)
    }

    /// What turns by this part of a turn, clockwise.
    pub(super) fn turn(part: f64) -> Self {
        Self::heading(part * std::f64::consts::TAU)
    }

    /// The unit at this angle from the x-axis, in radians.
    pub(super) fn heading(angle: f64) -> Self {
        Self::flat(angle.cos(), angle.sin())
    }

    #[inline(always)]
    pub(super) fn dot(self, other: Self) -> f64 {
        self.x * other.x + self.y * other.y + self.z * other.z
    }

    #[inline(always)]
    pub(crate) fn cross(self, other: Self) -> f64 {
        self.x * other.y - self.y * other.x
    }

    /// Never quite zero, so that it can be divided by.
    #[inline(always)]
    pub(crate) fn length(self) -> f64 {
        (self.dot(self) + TINY).sqrt()
    }

    pub(crate) fn unit(self) -> Self {
        self * (1.0 / self.length())
    }

    /// The product as complex numbers, which turns about the z-axis if `other` is a unit.
    #[inline(always)]
    pub(super) fn turned(self, other: Self) -> Self {
        Self { x: self.x * other.x - self.y * other.y, y: self.x * other.y + self.y * other.x, z: self.z }
    }

    pub(super) fn mirrored(self) -> Self {
        Self { y: -self.y, ..self }
    }

    /// The reflection in the line along a unit vector.
    pub(super) fn reflected(self, axis: Self) -> Self {
        self.mirrored().turned(axis).turned(axis)
    }

    /// The way to this point from the nearest point of a segment, and how far along the segment that lies.
    #[inline(always)]
    pub(super) fn off_segment(self, from: Self, to: Self) -> (Self, f64) {
        let along = to - from;
        let part = ((self - from).dot(along) / (along.dot(along) + TINY)).clamp(0.0, 1.0);
        (self - from - along * part, part)
    }
}

/// The radius of a regular polygon whose sides have the length 1.
pub(super) fn polygon_radius(sides: usize) -> f64 {
    0.5 / (std::f64::consts::PI / sides as f64).sin()
}

/// A vector in the unit cube or square that looks random but depends only on `seed`.
pub(super) fn jitter(seed: usize, dimensions: usize) -> Vector {
    let mut state = seed as u32;
    let mut next = || {
        state = (state ^ (state >> 15)).wrapping_add(0x9e37_79b9).wrapping_mul(0x2c1b_3c6d);
        state = (state ^ (state >> 13)).wrapping_mul(0x297a_2d39);
        (state >> 8) as f64 / (1 << 23) as f64 - 1.0
    };
    Vector { x: next(), y: next(), z: if dimensions == 3 { next() } else { 0.0 } }
}

pub(crate) fn centre(points: impl Iterator<Item = Vector>) -> Vector {
    let (sum, count) = points.fold((Vector::ZERO, 0.0f64), |(sum, count), point| (sum + point, count + 1.0));
    sum * (1.0 / count.max(1.0))
}

/// The corners of the smallest upright box around the points, of which there must be one.
pub(super) fn bounds(points: &[Vector]) -> (Vector, Vector) {
    points.iter().fold((points[0], points[0]), |(low, high), p| {
        let low = Vector { x: low.x.min(p.x), y: low.y.min(p.y), z: low.z.min(p.z) };
        (low, Vector { x: high.x.max(p.x), y: high.y.max(p.y), z: high.z.max(p.z) })
    })
}

/// The number of pairs of edges that cross, or that touch where they have no common end.
pub(super) fn clashes(graph: &SimpleGraph, points: &[Vector], budget: &mut Budget) -> Result<usize, Limit> {
    const TOUCHING: f64 = 0.2;
    let mut count = 0;
    for (place, &(a, b)) in graph.edges().iter().enumerate() {
        budget.spend(2 * place)?;
        let (p, q) = (points[a], points[b]);
        let (middle, reach) = ((p + q) * 0.5, (p - q).length() / 2.0 + TOUCHING);
        for &(c, d) in graph.edges()[..place].iter().filter(|&&(c, d)| c != a && c != b && d != a && d != b) {
            let (r, s) = (points[c], points[d]);
            if middle.off_segment(r, s).0.length() > reach {
                continue;
            }
            let splits = |from: Vector, to: Vector, one: Vector, other: Vector| {
                (to - from).cross(one - from) * (to - from).cross(other - from) < -1e-6
            };
            let touches = [(p, r, s), (q, r, s), (r, p, q), (s, p, q)]
                .iter()
                .any(|&(point, from, to)| point.off_segment(from, to).0.length() < TOUCHING);
            count += usize::from(touches || (splits(p, q, r, s) && splits(r, s, p, q)));
        }
    }
    Ok(count)
}
