//! String rewriting: completion, confluence, and the irreducible words of a system.

mod admission;
mod complete;
mod completion;
mod confluence;
mod congruent;
mod critical_pairs;
mod equations;
mod gilman;
mod growth;
mod index;
mod insertion;
mod inverses;
mod irreducible;
mod knuth_bendix;
mod order_search;
mod overlaps;
mod plan;
pub(crate) mod printed;
mod public;
mod reducer;
mod system;
#[cfg(test)]
mod tests;

pub(crate) use complete::Complete;
pub(crate) use completion::{AnyOrder, Completion};
pub(crate) use congruent::{CongruentWords, Found};
pub(crate) use gilman::Gilman;
pub(crate) use growth::GrowthRate;
pub(crate) use irreducible::{DeglexEnumerate, LexEnumerate};
pub(crate) use knuth_bendix::KnuthBendix;
pub(crate) use order_search::OrderSearch;
pub use public::CompleteSystem;
pub(crate) use system::RewritingSystem;

use crate::error::InputError;
use crate::presentation::{Kind, Presentation};
use crate::words::{Order, Word};

/// A left side, and the smaller right side that replaces it.
pub(crate) type Rule = (Word, Word);

/// Refuses an inverse monoid, whose laws are no finite list of relations.
pub(crate) fn require_finite_relations(presentation: &Presentation) -> Result<(), InputError> {
    if presentation.kind != Kind::InverseMonoid {
        return Ok(());
    }
    Err(InputError::new(
        "An inverse monoid has infinitely many laws, so rewriting does not apply. Give a monoid, a semigroup or a group.",
    ))
}

/// A group's free cancellations and the relations as typed, each with its greater side on the left.
pub(crate) fn typed_rules(presentation: &Presentation, order: &Order) -> Vec<Rule> {
    presentation.monoid_relations().into_iter().filter_map(|(u, v)| order.orient(u, v)).collect()
}
