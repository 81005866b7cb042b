//! The name of a finite monoid or semigroup that is not a group.

use num_integer::binomial;

use super::standard_monoid;
use crate::budget::Budget;
use crate::error::Limit;
use crate::finite::{FiniteMonoid, Green};
use crate::groups::finite_search;
use crate::input::names::Name;
use crate::input::names::monoids::*;
use crate::words::Node;

/// No family has a member of a greater degree that can be listed.
const MOST_DEGREE: u64 = 13;

pub(super) fn name(monoid: &FiniteMonoid, green: &Green, budget: &mut Budget) -> Result<Option<Name>, Limit> {
    if monoid.size() == 0 {
        return Ok(None);
    }
    for name in candidates(monoid, green) {
        if let Some(standard) = standard_monoid(&name, budget)?
            && finite_search::of_monoids([&standard, monoid], [&Green::new(&standard, budget)?, green], budget)?
                .is_some()
        {
            return Ok(Some(name));
        }
    }
    monogenic(monoid, green, budget)
}

/// The members of the families that have the right size and number of D-classes.
fn candidates(monoid: &FiniteMonoid, green: &Green) -> Vec<Name> {
    let size = monoid.size();
    let idempotents = green.total(|class| class.idempotents);
    let mut names = Vec::new();
    for n in 2..=MOST_DEGREE {
        let partial_permutations = (0..=n).map(|k| binomial(n, k).pow(2) * (1..=k).product::<u64>()).sum();
        let catalan = binomial(2 * n, n) / (n + 1);
        let families = [
            (&FULL_TRANSFORMATION, n.pow(n as u32), n),
            (&PARTIAL_TRANSFORMATION, (n + 1).pow(n as u32), n + 1),
            (&SYMMETRIC_INVERSE, partial_permutations, n + 1),
            (&ORDER_PRESERVING, binomial(2 * n - 1, n), n),
            (&JONES, catalan, n / 2 + 1),
            (&CATALAN, catalan, catalan),
        ];
        // The smallest members are better known by other names.
        let fitting = families
            .into_iter()
            .filter(|family| size > 3 && (family.1, family.2) == (size as u64, green.d_classes.len() as u64));
        names.extend(fitting.map(|(family, ..)| family.of(&[n as usize])));
    }
    match &green.d_classes[..] {
        [band] if idempotents == size && band.columns == 1 => names.push(LEFT_ZERO.of(&[size])),
        [band] if idempotents == size && band.rows == 1 => names.push(RIGHT_ZERO.of(&[size])),
        [band] if idempotents == size => names.push(RECTANGULAR_BAND.of(&[band.rows, band.columns])),
        [_, _] if size == 5 => names.push(BRANDT_SEMIGROUP.of(&[])),
        [_, _, _] if size == 6 => names.push(BRANDT_MONOID.of(&[])),
        _ if idempotents == size && size.is_power_of_two() => {
            names.push(FREE_SEMILATTICE_MONOID.of(&[size.ilog2() as usize]))
        }
        _ if idempotents == size && (size + 1).is_power_of_two() => {
            names.push(FREE_SEMILATTICE.of(&[size.ilog2() as usize + 1]))
        }
        classes if idempotents == 1 && classes.len() == size => names.push(NULL.of(&[size])),
        _ => {}
    }
    names
}

/// Whether the powers of one generator are all the elements, or all but an identity.
fn monogenic(monoid: &FiniteMonoid, green: &Green, budget: &mut Budget) -> Result<Option<Name>, Limit> {
    let units = monoid.identity().map(|identity| green.d_class(identity));
    for (_, x) in
        monoid.right().arcs(Node::ROOT).filter(|&(_, x)| monoid.is_commutative() && Some(green.d_class(x)) != units)
    {
        budget.spend(monoid.size() / 4)?;
        let (index, period) = monoid.index_and_period(x, budget)?;
        if index + period - 1 + usize::from(units.is_some()) == monoid.size() {
            let family = if units.is_some() { &MONOGENIC_MONOID } else { &MONOGENIC_SEMIGROUP };
            return Ok(Some(family.of(&[index, period])));
        }
    }
    Ok(None)
}
