//! A lower bound for the order of a permutation group, by the random Schreier–Sims method.
//!
//! Sims, "Computational methods in the study of permutation groups" (1970). Chance only decides how soon the bound
//! reaches the order: every orbit that it counts is real.

use num_bigint::BigUint;

use crate::budget::Budget;
use crate::error::Limit;

/// The image of each point.
pub(super) type Permutation = Vec<u32>;

/// Until the chain is whole, a uniform element adds to it at least half of the time.
const PATIENCE: usize = 40;
const NOT_REACHED: u32 = u32::MAX;

/// The orbit of a base point under the strong generators that fix the earlier base points.
struct Level {
    base: usize,
    /// For each point, a strong generator that takes it one step nearer to the base point.
    way_home: Vec<u32>,
    size: usize,
}

#[derive(Default)]
struct Chain {
    levels: Vec<Level>,
    /// Each with the number of base points that it fixes. The inverse of one is next to it.
    strong: Vec<(Permutation, usize)>,
}

/// Stops as soon as the bound is `enough`.
pub(super) fn order_at_least(
    generators: &[Permutation],
    enough: &BigUint,
    budget: &mut Budget,
) -> Result<BigUint, Limit> {
    let mut chain = Chain::default();
    // Product replacement, with a fixed seed so that runs repeat.
    let mut pool = [generators, generators].concat();
    let mut element = generators[0].clone();
    let mut seed = 1_u64;
    let mut idle = 0;
    while idle < PATIENCE && chain.order() < *enough {
        for _ in 0..pool.len() {
            seed = seed.wrapping_mul(0x5851_f42d_4c95_7f2d).wrapping_add(1);
            let changed = (seed >> 48) as usize % pool.len();
            let other = (changed + 1 + (seed >> 32 & 0xffff) as usize % (pool.len() - 1)) % pool.len();
            let factor = pool[other].clone();
            multiply(&mut pool[changed], &factor, budget)?;
            multiply(&mut element, &pool[changed], budget)?;
        }
        idle = if chain.sift(element.clone(), budget)? { 0 } else { idle + 1 };
    }
    Ok(chain.order())
}

fn multiply(first: &mut Permutation, second: &Permutation, budget: &mut Budget) -> Result<(), Limit> {
    first.iter_mut().for_each(|image| *image = second[*image as usize]);
    budget.spend(first.len())
}

impl Chain {
    fn order(&self) -> BigUint {
        self.levels.iter().fold(1u32.into(), |order: BigUint, level| order * level.size)
    }

    /// Says whether the element made the chain grow.
    fn sift(&mut self, mut element: Permutation, budget: &mut Budget) -> Result<bool, Limit> {
        let mut depth = 0;
        while let Some(Level { base, way_home, .. }) = self.levels.get(depth) {
            match element[*base] as usize {
                point if point == *base => depth += 1,
                point if way_home[point] == NOT_REACHED => break,
                point => multiply(&mut element, &self.strong[way_home[point] as usize].0, budget)?,
            }
        }
        let Some(moved) = (0..element.len()).find(|&point| element[point] as usize != point) else { return Ok(false) };
        budget.room_for(element.len().saturating_mul(4 * size_of::<u32>()))?;
        if depth == self.levels.len() {
            self.levels.push(Level { base: moved, way_home: Vec::new(), size: 0 });
        }
        let mut inverse = element.clone();
        element.iter().zip(0..).for_each(|(&image, point)| inverse[image as usize] = point);
        self.strong.extend([(element, depth), (inverse, depth)]);
        (0..=depth).try_for_each(|level| self.find_orbit(level, budget))?;
        Ok(true)
    }

    fn find_orbit(&mut self, depth: usize, budget: &mut Budget) -> Result<(), Limit> {
        let level = &mut self.levels[depth];
        level.way_home = vec![NOT_REACHED; self.strong[0].0.len()];
        let mut orbit = vec![level.base];
        let mut done = 0;
        while let Some(&point) = orbit.get(done) {
            budget.spend(self.strong.len())?;
            for ((generator, _), number) in self.strong.iter().zip(0..).filter(|((_, fixed), _)| *fixed >= depth) {
                let image = generator[point] as usize;
                if image != level.base && level.way_home[image] == NOT_REACHED {
                    level.way_home[image] = number ^ 1;
                    orbit.push(image);
                }
            }
            done += 1;
        }
        level.size = orbit.len();
        Ok(())
    }
}
