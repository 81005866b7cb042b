//! The models that tell words apart.

mod matrices;
mod moves;
mod prefixes;
mod rules;
mod view;

use crate::budget::Budget;
use crate::error::Limit;
use crate::evidence::Model;
use crate::words::Alphabet;
pub(super) use moves::cayley_table;
pub(super) use view::{Aim, ModelView, relations};

pub(super) fn view<'a>(
    alphabet: &'a Alphabet,
    model: &'a Model,
    aim: Aim,
    budget: &mut Budget,
) -> Result<Box<dyn ModelView + 'a>, Limit> {
    Ok(match model {
        Model::Action(action) => Box::new(moves::MovesView::new(alphabet, action, aim, budget)?),
        Model::Rewriting(system) => Box::new(rules::RulesView::new(alphabet, system, budget)?),
        Model::Matrices(matrices) => Box::new(matrices::MatricesView::new(alphabet, matrices, aim, budget)?),
        Model::Prefixes(action) => Box::new(prefixes::PrefixesView::new(alphabet, action, aim, budget)?),
    })
}
