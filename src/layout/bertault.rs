//! Moves the points of a drawing without making a crossing (Bertault, *A force-directed algorithm that preserves
//! edge-crossing properties*, 2000). A point can only run into a side of a face that it is on.

use super::geometry::Vector;

/// A point and a side may both move, so each takes less than half of the room between them.
const SHARE_OF_ROOM: f64 = 0.3;

/// What acts on one point.
#[derive(Clone, Copy)]
pub(super) struct Load {
    pub(super) force: Vector,
    /// About how fast the force changes as the point moves.
    pub(super) stiffness: f64,
    /// The least distance between it and a side, or between one of its sides and a point.
    pub(super) room: f64,
}

impl Load {
    /// Points and sides that are further apart than `sight` will not be looked at.
    pub(super) fn within(sight: f64) -> Self {
        Self { force: Vector::ZERO, stiffness: 0.0, room: sight }
    }

    /// As much of a step as cannot make a crossing.
    pub(super) fn safe(&self, step: Vector) -> Vector {
        step * (SHARE_OF_ROOM * self.room / step.length()).min(1.0)
    }
}

/// Pushes the corners and the sides of a face apart. `strength` takes their distance to the force divided by it.
pub(super) fn repel(points: &[Vector], face: &[usize], sight: f64, strength: impl Fn(f64) -> f64, loads: &mut [Load]) {
    for (place, &a) in face.iter().enumerate() {
        let b = face[(place + 1) % face.len()];
        let middle = (points[a] + points[b]) * 0.5;
        let near = (points[a] - points[b]).length() / 2.0 + sight;
        for &corner in face {
            let point = points[corner];
            if (point.x - middle.x).abs() > near || (point.y - middle.y).abs() > near || corner == a || corner == b {
                continue;
            }
            let (away, part) = point.off_segment(points[a], points[b]);
            let distance = away.length();
            let strength = strength(distance);
            for (pushed, share) in [(corner, 1.0), (a, part - 1.0), (b, -part)] {
                let load = &mut loads[pushed];
                load.force += away * (strength * share);
                load.stiffness += 3.0 * strength * share.abs();
                load.room = load.room.min(distance);
            }
        }
    }
}
