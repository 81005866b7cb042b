//! Recognises the symmetric and alternating groups, on which Schreier–Sims is slowest, by a theorem of Jordan.
//!
//! Let a group be transitive on n points, and let an element have a cycle of prime length p with n/2 < p < n − 2.
//! A power of the element is a p-cycle, so the group is primitive, and by Jordan it contains the alternating group.

use num_bigint::BigUint;

use super::element::{Element, is_prime};
use crate::budget::Budget;
use crate::error::Limit;

/// About one element in log₂ n has such a cycle, but products of a few sparse generators take long to mix.
const TRIALS: usize = 600;
/// Product replacement mixes well with ten elements or more.
const POOL: usize = 10;

/// The order, if the group is found to hold all even permutations of the points that it moves.
pub(super) fn order(generators: &[Element], budget: &mut Budget) -> Result<Option<BigUint>, Limit> {
    let Some(degree) = transitive_degree(generators).filter(|&degree| degree >= 8) else { return Ok(None) };
    let is_witness =
        |cycle: &Vec<usize>| 2 * cycle.len() > degree && cycle.len() < degree - 2 && is_prime(cycle.len() as i64);
    let mut pool: Vec<Element> = generators.iter().cycle().take(generators.len().max(POOL)).cloned().collect();
    // A fixed linear congruential sequence, so that runs repeat.
    let mut state = 1u64;
    let mut below = |bound: usize| {
        state = state.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1_442_695_040_888_963_407);
        (state >> 33) as usize % bound
    };
    for _ in 0..TRIALS + POOL * generators.len() {
        let replaced = below(pool.len());
        let other = (replaced + 1 + below(pool.len() - 1)) % pool.len();
        budget.spend(8 * pool[other].0.len())?;
        pool[replaced] = pool[replaced].then(&pool[other]);
        if pool[replaced].cycles().iter().any(is_witness) {
            let is_odd =
                |generator: &Element| generator.cycles().iter().filter(|cycle| cycle.len() % 2 == 0).count() % 2 == 1;
            let least_factor = if generators.iter().any(is_odd) { 2 } else { 3 };
            return Ok(Some((least_factor..=degree).map(BigUint::from).product()));
        }
    }
    Ok(None)
}

/// The number of points that are moved, if they make one orbit.
fn transitive_degree(generators: &[Element]) -> Option<usize> {
    let degree = generators.first()?.0.len();
    let is_moved = |&point: &usize| generators.iter().any(|generator| usize::from(generator.0[point]) != point);
    let mut stack = vec![(0..degree).find(is_moved)?];
    let mut is_reached = vec![false; degree];
    while let Some(point) = stack.pop() {
        let images = generators.iter().map(|generator| usize::from(generator.0[point]));
        stack.extend(images.filter(|&image| !std::mem::replace(&mut is_reached[image], true)));
    }
    let reached = is_reached.iter().filter(|&&is_reached| is_reached).count();
    (reached == (0..degree).filter(is_moved).count()).then_some(reached)
}
