//! A ball in a free abelian group or a free commutative monoid, however it is presented, on its lattice.

use super::strain::nearest;
use super::walks::spread;
use crate::layout::geometry::Vector;
use crate::words::{Alphabet, Word, WordGraph};

const MOST_GENERATORS: usize = 8;
/// Two elements that a lattice cannot tell apart are found among so many.
const MOST_COMPARED: usize = 400;
/// The axes on the page. The third is oblique, and such that points of a small ball keep clear of each other.
const AXES: [Vector; 3] = [Vector::flat(1.0, 0.0), Vector::flat(0.0, -1.0), Vector::flat(0.42, -0.29)];
const LEAST_DISTANCE: f64 = 0.25;

fn dot(u: &[f64], v: &[f64]) -> f64 {
    u.iter().zip(v).map(|(x, y)| x * y).sum()
}

/// One step of Gram and Schmidt.
fn extend(basis: &mut Vec<Vec<f64>>, mut vector: Vec<f64>) {
    for known in basis.iter() {
        let overlap = dot(known, &vector);
        vector.iter_mut().zip(known).for_each(|(entry, part)| *entry -= overlap * part);
    }
    let length = dot(&vector, &vector).sqrt();
    if length > 1e-6 {
        basis.push(vector.iter().map(|entry| entry / length).collect());
    }
}

/// Each generator becomes its unit vector, less its part along the relations. Nothing if that joins two nodes, or needs
/// more than three dimensions. The nodes must be numbered breadth first.
pub(crate) fn lattice(ball: &WordGraph, alphabet: &Alphabet, relations: &[(Word, Word)]) -> Option<Vec<Vector>> {
    let generators = alphabet.generators().len();
    if generators > MOST_GENERATORS {
        return None;
    }
    let mut basis = Vec::new();
    for (u, v) in relations {
        let mut sums = vec![0.0; generators];
        alphabet.powers(u).for_each(|(generator, exponent)| sums[generator] += exponent as f64);
        alphabet.powers(v).for_each(|(generator, exponent)| sums[generator] -= exponent as f64);
        extend(&mut basis, sums);
    }
    let bound = basis.len();
    (0..generators).for_each(|one| extend(&mut basis, (0..generators).map(|i| f64::from(i == one)).collect()));
    let free = &basis[bound..];
    if free.len() > AXES.len() || (free.len() == AXES.len() && ball.node_count() > MOST_COMPARED) {
        return None;
    }
    let points = spread(ball, Vector::ZERO, |point, letter| {
        let sign = if alphabet.is_inverse(letter) { -1.0 } else { 1.0 };
        let parts = free.iter().zip(AXES).map(|(axis, image)| image * (sign * axis[alphabet.generator(letter)]));
        parts.fold(point, |sum, part| sum + part)
    })?;
    let compared = &points[..points.len().min(MOST_COMPARED)];
    let least = nearest(compared, 0..compared.len()).min(1.0);
    (least > LEAST_DISTANCE).then(|| points.iter().map(|&point| point * (1.0 / least)).collect())
}
