//! Names for what is given by generators, and is too large for its relations to be found.

use num_bigint::BigUint;

use super::{Commuting, Identity};
use crate::budget::Budget;
use crate::concrete::Domain;
use crate::error::Error;
use crate::input::names::groups::{ALTERNATING, SYMMETRIC};
use crate::input::{self, names};
use crate::presentation::Unset;

/// The name that was typed, or else that of all permutations of the points that are moved, or of the even ones.
pub(crate) fn identify_generators(text: &str, budget: &mut Budget) -> Result<Option<Identity>, Error> {
    let named = |name| Identity { name: Some(name), small_group: None, commuting: Commuting::Unknown };
    if let Some(name) = names::parse(text, &mut Vec::new())? {
        return Ok(Some(named(name)));
    }
    let reading = input::parse(text, Unset::Refused, &mut Vec::new(), budget)?;
    let permutations = reading
        .representation
        .filter(|values| values.is_group() && !matches!(values.domain(), Domain::Matrices { .. }));
    let Some(permutations) = permutations else { return Ok(None) };
    let mut moved = Vec::new();
    for letter in reading.written.alphabet.letters() {
        let permutation = permutations.evaluate(&[letter], budget)?;
        moved.extend(
            permutation.images().enumerate().filter(|&(point, image)| image != Some(point)).map(|(point, _)| point),
        );
    }
    moved.sort_unstable();
    moved.dedup();
    if moved.len() > names::groups::MOST_DEGREE as usize {
        return Ok(None);
    }
    let order = input::count(&reading.written, &permutations, budget)?.size;
    let factorial: BigUint = (1..=moved.len()).product();
    // The only subgroup of index 2 in a symmetric group is the alternating group.
    let mut families = [(&SYMMETRIC, order.clone()), (&ALTERNATING, order * 2u32)].into_iter();
    Ok(families.find(|(_, count)| *count == factorial).map(|(family, _)| named(family.of(&[moved.len()]))))
}
