//! Finite groups with their subgroups, subgroups of any group, names and isomorphism (Holt, Eick and O'Brien,
//! *Handbook of Computational Group Theory*, 2005).

mod abelian;
mod classes;
mod colours;
mod compare;
mod coset_system;
mod finite_search;
mod folding;
mod group;
mod isomorphism;
mod lattice;
mod low_index;
mod map_search;
mod naming;
mod relabel;
mod series;
mod subgroup;
#[cfg(test)]
mod tests;

pub(crate) use compare::{Likeness, compare};
pub(crate) use coset_system::{CosetSystem, is_member};
pub(crate) use folding::{Fold, Folding};
pub(crate) use group::FiniteGroup;
pub(crate) use isomorphism::Isomorphism;
pub(crate) use lattice::{Lattice, MOST_LATTICE_ORDER};
pub(crate) use low_index::{LowIndexClasses, MOST_INDEX, conjugates, stabiliser};
pub(crate) use naming::{Commuting, Identity, MOST_LISTED, identify, identify_generators, identify_group};
pub(crate) use series::{Facts, derived_of_normal};
pub(crate) use subgroup::{Cosets, ElementSet, Side, Subgroup};

/// The primes that divide a number, rising.
fn prime_factors(mut number: usize) -> Vec<usize> {
    let mut primes = Vec::new();
    let mut divisor = 2;
    while number > 1 {
        if divisor * divisor > number {
            divisor = number;
        }
        if number.is_multiple_of(divisor) {
            primes.push(divisor);
            number /= prime_part(number, divisor);
        }
        divisor += 1;
    }
    primes
}

/// The number of primes whose product is a positive number.
pub(crate) fn prime_length(number: usize) -> usize {
    prime_factors(number).into_iter().map(|prime| prime_part(number, prime).ilog(prime) as usize).sum()
}

/// The greatest power of a prime that divides a positive number.
fn prime_part(number: usize, prime: usize) -> usize {
    if number.is_multiple_of(prime) { prime * prime_part(number / prime, prime) } else { 1 }
}
