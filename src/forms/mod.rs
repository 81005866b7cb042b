//! Methods that go by the form of a presentation. Each recognises its form however the relations are spelt.

mod artin;
mod by_length;
mod coxeter;
mod diagram;
mod group;
mod growth;
mod letter_order;
mod prefix_maps;
mod prefix_search;
mod roots;
mod schreier_sims;
mod subgroup;
#[cfg(test)]
mod tests;

pub(crate) use artin::Artin;
pub(crate) use by_length::{LengthCompletion, keeps_lengths};
pub(crate) use coxeter::{Coxeter, CoxeterSize};
pub(crate) use diagram::{Diagram, INFINITE};
pub(crate) use group::{Translation, generator, is_inverse};
pub(crate) use letter_order::ReorderedCompletion;
pub(crate) use prefix_maps::{Bits, PrefixAction, PrefixMap};
pub(crate) use prefix_search::PrefixSearch;
pub(crate) use subgroup::{Factorisation, SubgroupSearch};
