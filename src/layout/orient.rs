//! Turns a drawing, which is otherwise fixed only up to a rotation and a reflection.

use super::geometry::{Vector, centre};
use super::simple_graph::SimpleGraph;

fn turn(points: &mut [Vector], by: Vector) {
    points.iter_mut().for_each(|point| *point = point.turned(by));
}

/// The unit whose square has the direction of `square`.
fn half_angle(square: Vector) -> Vector {
    let (sine, cosine) = (square.y.atan2(square.x) / 2.0).sin_cos();
    Vector::flat(cosine, sine)
}

/// Turns a flat drawing the way that a person would draw it.
pub(super) fn stand_upright(graph: &SimpleGraph, points: &mut [Vector]) {
    let middle = centre(points.iter().copied());
    points.iter_mut().for_each(|point| *point = *point - middle);
    let spread: f64 = points.iter().map(|point| point.dot(*point)).sum::<f64>() / points.len() as f64;
    let long_axis = centre(points.iter().map(|point| point.turned(*point)));
    let by = if long_axis.length() > 0.2 * spread {
        // A long drawing reads from left to right.
        let level = half_angle(long_axis).mirrored();
        if points[0].turned(level).x > 0.0 { level * -1.0 } else { level }
    } else if points[0].length() > 0.3 * spread.sqrt() {
        points[0].unit().mirrored().turned(Vector::flat(0.0, -1.0))
    } else {
        (points[1] - points[0]).unit().mirrored()
    };
    turn(points, by);

    // Where the edges run in two directions at right angles, those become level and upright.
    let fourth_power = |edge: Vector| edge.turned(edge).turned(edge.turned(edge));
    let grain = centre(graph.edges().iter().map(|&(a, b)| fourth_power((points[a] - points[b]).unit())));
    if grain.length() > 0.6 {
        turn(points, half_angle(half_angle(grain)).mirrored());
    }
}

/// Lays the points as near as it can to where they were before: the orthogonal Procrustes problem in the plane.
pub(super) fn superpose(points: &mut [Vector], before: &[Option<Vector>]) {
    let pairs: Vec<(Vector, Vector)> = points.iter().zip(before).filter_map(|(&now, &old)| Some((now, old?))).collect();
    let (from, to) = (centre(pairs.iter().map(|pair| pair.0)), centre(pairs.iter().map(|pair| pair.1)));
    let direct = centre(pairs.iter().map(|&(now, old)| (old - to).turned((now - from).mirrored())));
    let reflected = centre(pairs.iter().map(|&(now, old)| (old - to).turned(now - from)));
    let [direct, reflected] = [direct, reflected].map(|fit| Vector::flat(fit.x, fit.y));
    let reflects = reflected.length() > 1.001 * direct.length();
    let by = if reflects { reflected } else { direct };
    let by = if by.length() > 1e-4 { by.unit() } else { Vector::flat(1.0, 0.0) };
    for point in points {
        *point = to + if reflects { (*point - from).mirrored() } else { *point - from }.turned(by);
    }
}
