//! The orbits of a rotation on concentric circles, seated so that edges are short.

use super::orbits::Orbits;
use crate::layout::geometry::{Vector, jitter, polygon_radius};

/// The distances between neighbours on the innermost circle, and between circles.
const ALONG: f64 = 1.25;
const BETWEEN: f64 = 1.2;
const MOST_RINGS: usize = 8;
const SWAPS_FOR_EACH_ORBIT: usize = 60;

/// How many orbits share each circle, from the inside.
pub(super) type Plan = Vec<usize>;

/// Circles that are equally full, and circles that are fuller the larger they are.
pub(super) fn plans(orbits: usize, order: usize) -> Vec<Plan> {
    let is_even = |&rings: &usize| orbits.is_multiple_of(rings) && (rings > 1 || orbits <= 2);
    // Circles that are too full leave a hole, and too many make long edges outside.
    let is_round = |&rings: &usize| rings * rings <= 2 * orbits * order && orbits * order <= 16 * rings * (rings + 2);
    let even = (1..=MOST_RINGS).rev().filter(is_even).filter(is_round).map(|rings| vec![orbits / rings; rings]);
    let mut plans: Vec<Plan> = even.take(3).collect();
    let mut graded = Plan::new();
    while graded.iter().sum::<usize>() < orbits {
        let room = (4 * (graded.len() + 1)).div_ceil(order);
        graded.push(room.min(orbits - graded.iter().sum::<usize>()));
    }
    if !plans.contains(&graded) {
        plans.push(graded);
    }
    plans
}

/// One place for each orbit, within the first sector.
fn seats(plan: &[usize], order: usize, is_staggered: bool) -> Vec<Vector> {
    let mut seats = Vec::new();
    let mut radius = -BETWEEN;
    for (ring, &count) in plan.iter().enumerate() {
        radius = (radius + BETWEEN).max(ALONG * polygon_radius(count * order));
        let offset = if is_staggered && ring % 2 == 1 { 0.5 } else { 0.0 };
        seats
            .extend((0..count).map(|seat| Vector::on_circle((seat as f64 + offset) / (count * order) as f64) * radius));
    }
    seats
}

/// The sum of the squares of the lengths of a leader's edges. Those within its orbit are met from both ends.
fn energy(orbits: &Orbits, seats: &[Vector], orbit: usize) -> f64 {
    let square = |&next: &usize| {
        let edge = orbits.at(seats, next) - seats[orbit];
        edge.dot(edge) * if orbits.places[next].0 == orbit { 0.5 } else { 1.0 }
    };
    orbits.graph.neighbours(orbits.leaders[orbit]).iter().map(square).sum()
}

/// Turns an orbit by whole sectors, to face its neighbours.
fn align(orbits: &Orbits, seats: &mut [Vector], orbit: usize) {
    let mut pull = Vector::ZERO;
    for &next in orbits.graph.neighbours(orbits.leaders[orbit]).iter().filter(|&&next| orbits.places[next].0 != orbit) {
        pull += orbits.at(seats, next);
    }
    let start = seats[orbit];
    for &turn in &orbits.turns[1..] {
        if start.turned(turn).dot(pull) > seats[orbit].dot(pull) + 1e-9 {
            seats[orbit] = start.turned(turn);
        }
    }
}

/// Anneals by swapping the seats of two orbits. The result depends only on the graph, the plan and `seed`.
pub(super) fn rings(orbits: &Orbits, plan: &[usize], seed: usize) -> Vec<Vector> {
    let count = orbits.leaders.len();
    let mut seats = seats(plan, orbits.turns.len(), seed % 2 == 1);
    seats.reverse();
    (0..count).for_each(|orbit| align(orbits, &mut seats, orbit));
    let swaps = count * SWAPS_FOR_EACH_ORBIT.min(4 * (count - 1));
    let heat = 0.5 * energy(orbits, &seats, 0);
    for swap in 0..swaps {
        let chance = jitter(swap + seed * swaps, 3);
        let [one, other] = [chance.x, chance.y].map(|part| ((part + 1.0) / 2.0 * count as f64) as usize % count);
        let before = [seats[one], seats[other]];
        let old_energy = energy(orbits, &seats, one) + energy(orbits, &seats, other);
        seats.swap(one, other);
        align(orbits, &mut seats, one);
        align(orbits, &mut seats, other);
        let tolerance = heat * (1.0 - swap as f64 / swaps as f64).powi(2) * chance.z * chance.z;
        if energy(orbits, &seats, one) + energy(orbits, &seats, other) > old_energy + tolerance - 1e-9 {
            [seats[one], seats[other]] = before;
        }
    }
    orbits.points(&seats)
}

/// About how much work [`rings`] is.
pub(super) fn work(orbits: &Orbits) -> usize {
    let degree = orbits.graph.neighbours(0).len();
    orbits.leaders.len() * SWAPS_FOR_EACH_ORBIT.min(4 * orbits.leaders.len()) * (10 * degree + 3 * orbits.turns.len())
}
