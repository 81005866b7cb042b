//! Monoids of permutations, maps and matrices, in which products are computed and not deduced from relations.

mod element;
mod giant;
mod representation;
mod schreier_sims;
#[cfg(test)]
mod tests;

pub(crate) use element::{Composition, Domain, Element, is_prime};
pub(crate) use representation::Representation;
