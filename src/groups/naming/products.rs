//! A finite group that is in no family, as a direct product, a semidirect product or an extension of smaller ones.

use rustc_hash::FxHashSet;

use super::finite;
use crate::budget::Budget;
use crate::error::Limit;
use crate::groups::{FiniteGroup, Subgroup, prime_factors};
use crate::input::names::Name;
use crate::words::Node;

/// A group of order 128 may have thousands of normal subgroups. A description needs only one that serves.
const MOST_NORMAL: usize = 400;
/// The products that each search may take, for each element of the group, and besides.
const PRODUCTS_PER_ELEMENT: u64 = 200;
const LEAST_PRODUCTS: u64 = 1_000_000;

/// `metacyclic` is the name to fall back on if the group is no direct product.
pub(super) fn name(
    group: &FiniteGroup,
    derived: &Subgroup,
    metacyclic: Option<Name>,
    budget: &mut Budget,
) -> Result<Name, Limit> {
    if let Some((order, mut rest)) = cyclic_factor(group, derived, budget)? {
        let mut orders = vec![order];
        while let Some((order, smaller)) = cyclic_factor(&rest, &rest.derived(budget)?, budget)? {
            orders.push(order);
            rest = smaller;
        }
        return Ok(Name::direct([finite::abelian(orders), finite::name(&rest, budget)?]));
    }
    let normal = normal_subgroups(group, derived, budget)?;
    for (place, first) in normal.iter().enumerate() {
        budget.spend(normal.len() * (1 + group.order() / 512))?;
        let complements = |second: &&Subgroup| {
            group.order() / first.order() == second.order() && first.members().overlap(second.members()) == 1
        };
        if let Some(second) = normal[place..].iter().find(complements) {
            return Ok(Name::direct([name_of(first, group, budget)?, name_of(second, group, budget)?]));
        }
    }
    match metacyclic {
        Some(name) => Ok(name),
        None => describe(group, derived, normal, budget),
    }
}

fn name_of(subgroup: &Subgroup, group: &FiniteGroup, budget: &mut Budget) -> Result<Name, Limit> {
    finite::name(&subgroup.as_group(group, budget)?.0, budget)
}

/// The count of work at which a search that begins now gives up.
fn deadline(group: &FiniteGroup, budget: &Budget) -> u64 {
    budget.work() + (LEAST_PRODUCTS + PRODUCTS_PER_ELEMENT * group.order() as u64) * group.cost() as u64
}

/// The order of a cyclic direct factor of prime power order q, and the other factor.
///
/// A central z of order q generates a factor just when it keeps that order modulo commutators and q-th powers. In that
/// quotient no order is greater, so each generator can be moved by a power of z into one complement.
fn cyclic_factor(
    group: &FiniteGroup,
    derived: &Subgroup,
    budget: &mut Budget,
) -> Result<Option<(usize, FiniteGroup)>, Limit> {
    let classes = group.classes(budget)?;
    let mut is_seen = vec![false; classes.all.len()];
    for z in classes.central() {
        let order = classes.of(z).order;
        let [prime] = prime_factors(order)[..] else { continue };
        let Some(powers) = classes.unseen_powers(group, z, &mut is_seen, budget)? else { continue };
        let least_power = powers[order / prime];
        if derived.contains(least_power) {
            continue;
        }
        let mut complement = derived.clone();
        for generator in group.generators() {
            complement.adjoin(group, group.power(generator, order, budget)?, budget)?;
        }
        if complement.contains(least_power) {
            continue;
        }
        for generator in group.generators() {
            for &power in &powers {
                let larger = complement.with(group, group.product(generator, power), budget)?;
                if !larger.contains(least_power) {
                    complement = larger;
                    break;
                }
            }
        }
        debug_assert_eq!(complement.order() * order, group.order());
        return Ok(Some((order, complement.as_group(group, budget)?.0)));
    }
    Ok(None)
}

/// Normal subgroups other than 1 and the whole group, by rising order: all of them, unless there are many.
fn normal_subgroups(group: &FiniteGroup, derived: &Subgroup, budget: &mut Budget) -> Result<Vec<Subgroup>, Limit> {
    let until = deadline(group, budget);
    let classes = group.classes(budget)?;
    let mut is_seen = vec![false; classes.all.len()];
    let mut extenders = Vec::new();
    for class in classes.all.iter().filter(|class| prime_factors(class.order).len() == 1) {
        if classes.unseen_powers(group, class.representative, &mut is_seen, budget)?.is_some() {
            extenders.push(class.representative);
        }
    }
    // Those above the derived subgroup are the likeliest to have complements, so they are reached early.
    let mut found = vec![Subgroup::trivial(group), derived.clone()];
    let mut seen: FxHashSet<_> = found.iter().map(|subgroup| subgroup.members().clone()).collect();
    let mut done = 0;
    while done < found.len() {
        for &x in &extenders {
            if found.len() < MOST_NORMAL && budget.work() < until && !found[done].contains(x) {
                let larger = found[done].with(group, x, budget)?.normal_closure(group, budget)?;
                if seen.insert(larger.members().clone()) {
                    found.push(larger);
                }
            }
        }
        done += 1;
    }
    found.retain(|subgroup| (2..group.order()).contains(&subgroup.order()));
    found.sort_by_key(Subgroup::order);
    Ok(found)
}

/// A semidirect product if one is found, with abelian factors for choice. Otherwise an extension.
fn describe(
    group: &FiniteGroup,
    derived: &Subgroup,
    mut normal: Vec<Subgroup>,
    budget: &mut Budget,
) -> Result<Name, Limit> {
    let is_abelian = |subgroup: &Subgroup| {
        let generators = subgroup.generators();
        generators.iter().all(|&x| generators.iter().all(|&y| group.commutator(x, y) == Node::ROOT))
    };
    group.charge(100 * normal.len(), budget)?;
    normal.sort_by_cached_key(|subgroup| {
        (!is_abelian(subgroup), !subgroup.includes(derived), std::cmp::Reverse(subgroup.order()))
    });
    let until = deadline(group, budget);
    for subgroup in &normal {
        if budget.work() < until
            && let Some(complement) = complement(group, subgroup, until, budget)?
        {
            return Ok(Name::Semidirect(Box::new([
                name_of(subgroup, group, budget)?,
                name_of(&complement, group, budget)?,
            ])));
        }
    }
    let Some(subgroup) = normal.first() else {
        return Ok(Name::Described(format!("a group of order {}", group.order())));
    };
    let quotient = finite::name(&subgroup.quotient(group, budget)?.0, budget)?;
    Ok(Name::Extension(Box::new([name_of(subgroup, group, budget)?, quotient])))
}

fn complement(
    group: &FiniteGroup,
    normal: &Subgroup,
    until: u64,
    budget: &mut Budget,
) -> Result<Option<Subgroup>, Limit> {
    let mut steps = Vec::new();
    let mut above = normal.clone();
    for generator in group.generators() {
        if !above.contains(generator) {
            above.adjoin(group, generator, budget)?;
            steps.push((generator, above.order() / normal.order()));
        }
    }
    lift(group, normal, &Subgroup::trivial(group), &steps, until, budget)
}

/// Each step is a generator, which is moved within its coset, and the order that the complement must then have.
fn lift(
    group: &FiniteGroup,
    normal: &Subgroup,
    part: &Subgroup,
    steps: &[(Node, usize)],
    until: u64,
    budget: &mut Budget,
) -> Result<Option<Subgroup>, Limit> {
    let Some((&(generator, order), later)) = steps.split_first() else { return Ok(Some(part.clone())) };
    let classes = group.classes(budget)?;
    let can_be_in = |x: Node| order.is_multiple_of(classes.of(x).order) && (x == Node::ROOT || !normal.contains(x));
    for &shift in normal.elements() {
        group.charge(2 + part.generators().len(), budget)?;
        let x = group.product(generator, shift);
        if budget.work() > until {
            break;
        }
        if !can_be_in(x) || !part.generators().iter().all(|&y| can_be_in(group.product(y, x))) {
            continue;
        }
        let larger = part.with(group, x, budget)?;
        if larger.order() == order
            && let Some(complement) = lift(group, normal, &larger, later, until, budget)?
        {
            return Ok(Some(complement));
        }
    }
    Ok(None)
}
