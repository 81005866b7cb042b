//! A first drawing with the right overall shape, by classical scaling from the distances to a few pivots (Brandes and
//! Pich, *Eigensolver methods for progressive multidimensional scaling of large data*, 2006).

use super::geometry::{Vector, jitter};
use super::stress::Stress;
use crate::budget::Budget;
use crate::error::Limit;

const MOST_PIVOTS: usize = 64;
const POWER_STEPS: usize = 100;

pub(super) fn start(stress: &Stress, dimensions: usize, budget: &mut Budget) -> Result<Vec<Vector>, Limit> {
    let rows = centred_squares(&stress.pivots[..stress.pivots.len().min(MOST_PIVOTS)]);
    let nodes = rows[0].len();
    let mut products = vec![vec![0.0; rows.len()]; rows.len()];
    for (i, row) in rows.iter().enumerate() {
        budget.spend(i * nodes)?;
        for (j, other) in rows[..=i].iter().enumerate() {
            products[i][j] = dot(row, other);
            products[j][i] = products[i][j];
        }
    }
    let mut axes: Vec<Vec<f64>> = Vec::new();
    let mut points = vec![[0.0; 3]; nodes];
    for dimension in 0..dimensions {
        let (axis, eigenvalue) = next_eigenvector(&products, &axes);
        // The products have the squares of the eigenvalues that classical scaling takes the roots of.
        let stretch = (eigenvalue + 1e-9).powf(-0.25);
        for (row, part) in rows.iter().zip(&axis) {
            points.iter_mut().zip(row).for_each(|(point, entry)| point[dimension] += stretch * part * entry);
        }
        axes.push(axis);
    }
    let mut points: Vec<Vector> = points.into_iter().map(|[x, y, z]| Vector { x, y, z }).collect();
    stress.fit(&mut points);
    // Nodes that the pivots cannot tell apart would stay together for ever.
    points.iter_mut().enumerate().for_each(|(node, point)| *point += jitter(node, dimensions) * 0.03);
    Ok(points)
}

fn dot(u: &[f64], v: &[f64]) -> f64 {
    u.iter().zip(v).map(|(x, y)| x * y).sum()
}

/// The squares of the distances, scaled to at most 1, less the means of their rows and columns.
fn centred_squares(distances: &[Vec<f64>]) -> Vec<Vec<f64>> {
    let longest = distances.iter().flatten().fold(1.0f64, |longest, &distance| longest.max(distance));
    let mut rows: Vec<Vec<f64>> = distances.to_vec();
    let mut column_means = vec![0.0; rows[0].len()];
    for row in &mut rows {
        row.iter_mut().for_each(|entry| *entry = (*entry / longest).powi(2));
        let mean = row.iter().sum::<f64>() / row.len() as f64;
        for (entry, column_mean) in row.iter_mut().zip(&mut column_means) {
            *entry -= mean;
            *column_mean += *entry / distances.len() as f64;
        }
    }
    for row in &mut rows {
        row.iter_mut().zip(&column_means).for_each(|(entry, mean)| *entry -= mean);
    }
    rows
}

/// The leading eigenvector that is at right angles to the known ones, and its eigenvalue, by the power method.
fn next_eigenvector(matrix: &[Vec<f64>], known: &[Vec<f64>]) -> (Vec<f64>, f64) {
    let mut vector: Vec<f64> = (0..matrix.len()).map(|i| jitter(3 * i + known.len(), 2).x).collect();
    let mut length = 0.0;
    for _ in 0..POWER_STEPS {
        vector = matrix.iter().map(|row| dot(row, &vector)).collect();
        for axis in known {
            let overlap = dot(axis, &vector);
            vector.iter_mut().zip(axis).for_each(|(entry, part)| *entry -= overlap * part);
        }
        length = dot(&vector, &vector).sqrt();
        if length < 1e-5 {
            return (vec![0.0; matrix.len()], 0.0);
        }
        vector.iter_mut().for_each(|entry| *entry /= length);
    }
    (vector, length)
}
