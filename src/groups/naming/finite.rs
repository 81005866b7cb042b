//! The name of a finite group: a member of a family if it is one, and otherwise a product.

use super::{products, standard_monoid};
use crate::budget::Budget;
use crate::error::Limit;
use crate::groups::{FiniteGroup, Subgroup, finite_search, prime_factors, prime_part};
use crate::input::names::groups::{
    ALTERNATING, CYCLIC, DICYCLIC, DIHEDRAL, QUATERNION, SEMIDIHEDRAL, SIMPLE, SYMMETRIC, equivalent_actions,
};
use crate::input::names::{Name, linear};
use crate::tables::{NONE, filled};
use crate::words::Node;

pub(super) fn name(group: &FiniteGroup, budget: &mut Budget) -> Result<Name, Limit> {
    if group.is_abelian() {
        return Ok(abelian(primary_orders(group, budget)?));
    }
    let derived = group.derived(budget)?;
    let metacyclic = metacyclic(group, &derived, budget)?;
    if let Some(name @ Name::Member(..)) = metacyclic {
        return Ok(name);
    }
    for name in candidates(group, budget)? {
        if let Some(monoid) = standard_monoid(&name, budget)?
            && finite_search::of_groups(&FiniteGroup::new(monoid, budget)?, group, budget)?.is_some()
        {
            return Ok(name);
        }
    }
    if group.is_simple(&derived, budget)? {
        return Ok(Name::Described(format!("a simple group of order {}", group.order())));
    }
    products::name(group, &derived, metacyclic, budget)
}

/// The orders of the cyclic factors of prime power order. Those of order pᵏ or more multiply the number of solutions of
/// x^(pᵏ) = 1 by p each.
fn primary_orders(group: &FiniteGroup, budget: &mut Budget) -> Result<Vec<usize>, Limit> {
    let counts = group.classes(budget)?.element_orders();
    let solutions = |power: usize| {
        counts.iter().filter(|(order, _)| power.is_multiple_of(*order)).map(|entry| entry.1).sum::<usize>()
    };
    let mut orders = Vec::new();
    for prime in prime_factors(group.order()) {
        let first = orders.len();
        let mut power = prime_part(group.order(), prime);
        while power > 1 {
            orders.resize(first + (solutions(power) / solutions(power / prime)).ilog(prime) as usize, power);
            power /= prime;
        }
    }
    Ok(orders)
}

/// The product of cyclic groups of these prime power orders, with factors whose orders each divide the next.
pub(super) fn abelian(mut primary_orders: Vec<usize>) -> Name {
    primary_orders.sort_unstable();
    let mut invariants: Vec<usize> = Vec::new();
    for &order in primary_orders.iter().rev() {
        let prime = prime_factors(order)[0];
        match invariants.iter_mut().find(|invariant| !invariant.is_multiple_of(prime)) {
            Some(invariant) => *invariant *= order,
            None => invariants.push(order),
        }
    }
    Name::direct(invariants.iter().rev().map(|&order| CYCLIC.of(&[order])))
}

/// The groups in the families whose order and centre fit, the best known first.
fn candidates(group: &FiniteGroup, budget: &mut Budget) -> Result<Vec<Name>, Limit> {
    let centre = group.classes(budget)?.central().count();
    let mut names = Vec::new();
    if centre == 1 {
        let factorials = (4..=12).map(|degree| (degree, (1..=degree).product::<usize>()));
        for (degree, factorial) in factorials {
            names.extend((factorial == group.order()).then(|| SYMMETRIC.of(&[degree])));
            names.extend((factorial / 2 == group.order()).then(|| ALTERNATING.of(&[degree])));
        }
        names.extend(SIMPLE.iter().filter(|simple| simple.order == group.order()).map(|simple| simple.family.of(&[])));
    }
    names.extend(linear::with_order(group.order(), centre));
    Ok(names)
}

/// The name from the largest cyclic normal subgroup that has a cyclic complement, or that makes the group dicyclic.
fn metacyclic(group: &FiniteGroup, derived: &Subgroup, budget: &mut Budget) -> Result<Option<Name>, Limit> {
    let classes = group.classes(budget)?;
    if derived.elements().iter().all(|&x| classes.of(x).order < derived.order()) {
        return Ok(None);
    }
    let mut largest_first: Vec<_> =
        classes.all.iter().filter(|class| class.order.is_multiple_of(derived.order())).collect();
    largest_first.sort_by_key(|class| std::cmp::Reverse(class.order));
    let mut is_seen = vec![false; classes.all.len()];
    for class in largest_first {
        if let Some(powers) = classes.unseen_powers(group, class.representative, &mut is_seen, budget)?
            && derived.generators().iter().all(|x| powers.contains(x))
            && let Some(name) = over_cyclic(group, &powers, budget)?
        {
            return Ok(Some(name));
        }
    }
    Ok(None)
}

/// `powers` are those of an element a, and form a normal subgroup.
fn over_cyclic(group: &FiniteGroup, powers: &[Node], budget: &mut Budget) -> Result<Option<Name>, Limit> {
    let (m, n) = (powers.len(), group.order() / powers.len());
    let mut exponents = filled(NONE, group.order(), budget)?;
    powers.iter().enumerate().for_each(|(exponent, power)| exponents[power.index()] = exponent as u32);
    let is_outside = |x: Node| exponents[x.index()] == NONE;
    let action = |b: Node| exponents[group.product(group.product(b, powers[1]), group.inverse(b)).index()] as usize;
    let primes = prime_factors(n);
    for b in group.classes(budget)?.all.iter().filter(|class| class.order == n).map(|class| class.representative) {
        let least_powers = primes.iter().map(|prime| group.power(b, n / prime, budget));
        if least_powers.collect::<Result<Vec<_>, _>>()?.into_iter().all(is_outside) {
            return Ok(Some(split_name(m, n, action(b))));
        }
    }
    let is_dicyclic = n == 2 && group.elements().find(|&b| is_outside(b)).map(action) == Some(m - 1);
    Ok(is_dicyclic.then(|| if m.is_power_of_two() { QUATERNION.of(&[2 * m]) } else { DICYCLIC.of(&[m / 2]) }))
}

fn split_name(m: usize, n: usize, k: usize) -> Name {
    match n {
        2 if m == 3 => SYMMETRIC.of(&[3]),
        2 if k == m - 1 => DIHEDRAL.of(&[m]),
        2 if m.is_power_of_two() && k == m / 2 - 1 => SEMIDIHEDRAL.of(&[2 * m]),
        _ => {
            let least = equivalent_actions(m as i64, k as i64).min().expect("k is one of them");
            Name::Metacyclic { m: m as i64, n: n as i64, k: least }
        }
    }
}
