//! The order of a permutation group, by the Schreier–Sims algorithm.
//!
//! Each level of the chain has a base point, generators, and the orbit of the point under them. The chain is complete
//! when every Schreier generator of each level lies in the group of the next, which is then the stabiliser.

use num_bigint::BigUint;

use super::element::Element;
use crate::budget::Budget;
use crate::error::Limit;

struct Level {
    base: usize,
    /// Each with the number of points of the orbit at which its Schreier generator has been tested.
    generators: Vec<(Element, usize)>,
    orbit: Vec<usize>,
    /// For each point of the orbit, an element that takes it to the base point.
    to_base: Vec<Option<Element>>,
}

impl Level {
    fn new(base: usize, degree: usize) -> Self {
        let mut to_base = vec![None; degree];
        to_base[base] = Some(Element::map((0..degree).map(Some)));
        Self { base, generators: Vec::new(), orbit: vec![base], to_base }
    }

    /// Grows the orbit until a generator leads to a known point, and gives the Schreier generator of that arc.
    fn next_schreier_generator(&mut self, budget: &mut Budget) -> Result<Option<Element>, Limit> {
        while let Some((generator, tested)) = self.generators.iter_mut().find(|(_, tested)| *tested < self.orbit.len())
        {
            budget.spend(4 * self.to_base.len())?;
            let point = self.orbit[*tested];
            *tested += 1;
            let from_base =
                self.to_base[point].as_ref().and_then(Element::reversed).expect("the point is in the orbit");
            let to_image = from_base.then(generator);
            let image = usize::from(generator.0[point]);
            match &self.to_base[image] {
                Some(back) => return Ok(Some(to_image.then(back))),
                None => {
                    self.to_base[image] = to_image.reversed();
                    self.orbit.push(image);
                }
            }
        }
        Ok(None)
    }
}

/// Whether the element lies in the group of a complete chain.
fn contains(chain: &[Level], element: &Element, budget: &mut Budget) -> Result<bool, Limit> {
    let mut rest = element.clone();
    for level in chain {
        let image = usize::from(rest.0[level.base]);
        if image != level.base {
            budget.spend(rest.0.len())?;
            let Some(back) = &level.to_base[image] else { return Ok(false) };
            rest = rest.then(back);
        }
    }
    Ok(first_moved(&rest).is_none())
}

fn first_moved(permutation: &Element) -> Option<usize> {
    permutation.images().enumerate().position(|(point, image)| image != Some(point))
}

/// Adds an element to the generators at `depth`, unless it is in their group. Says whether it did.
fn extend(chain: &mut Vec<Level>, depth: usize, element: Element, budget: &mut Budget) -> Result<bool, Limit> {
    if contains(&chain[depth..], &element, budget)? {
        return Ok(false);
    }
    if depth == chain.len() {
        chain.extend(first_moved(&element).map(|base| Level::new(base, element.0.len())));
    }
    chain[depth].generators.push((element, 0));
    Ok(true)
}

pub(super) fn order(generators: &[Element], budget: &mut Budget) -> Result<BigUint, Limit> {
    let mut chain = Vec::new();
    for generator in generators {
        // The levels from this depth on are complete.
        let mut complete = usize::from(extend(&mut chain, 0, generator.clone(), budget)?);
        while complete > 0 {
            match chain[complete - 1].next_schreier_generator(budget)? {
                Some(element) => complete += usize::from(extend(&mut chain, complete, element, budget)?),
                None => complete -= 1,
            }
        }
    }
    Ok(chain.iter().map(|level| BigUint::from(level.orbit.len())).product())
}
