//! What every model says for itself.

use num_bigint::BigInt;

use crate::budget::Budget;
use crate::error::Limit;
use crate::presentation::Presentation;
use crate::scenes::evidence::chain;
use crate::scenes::model::Panel;
use crate::words::Letter;

/// What a model is shown for.
#[derive(Clone, Copy)]
pub(crate) enum Aim<'a> {
    Count,
    Separate(&'a [Letter], &'a [Letter]),
    Pump(&'a [Letter]),
}

/// A model as the reader meets it. It has chosen where to look: at a point, an entry or a sequence.
pub(crate) trait ModelView {
    /// What the model gives each word, as a sentence.
    fn definition(&self) -> String;

    /// What equal words have in common, as in "have the same weight".
    fn invariant(&self) -> String;

    /// The heading of a column of values.
    fn quantity(&self) -> String;

    fn value(&self, word: &[Letter], budget: &mut Budget) -> Result<String, Limit>;

    /// The values of two words, which look different if they are.
    fn values(&self, [u, v]: [&[Letter]; 2], budget: &mut Budget) -> Result<[String; 2], Limit> {
        Ok([self.value(u, budget)?, self.value(v, budget)?])
    }

    /// What a relation's two sides have in common, given one of them.
    fn agreement(&self, side: &[Letter], budget: &mut Budget) -> Result<String, Limit>;

    /// Why the powers of a word never repeat, where their values alone do not show it.
    fn endless(&self, _pump: &[Letter], _budget: &mut Budget) -> Result<Option<String>, Limit> {
        Ok(None)
    }

    /// The whole model. A table marks the walks of `words`.
    fn panel(&self, words: &[&[Letter]]) -> Panel;
}

/// The relations, each with what both of its sides give.
pub(crate) fn relations(
    view: &dyn ModelView,
    presentation: &Presentation,
    budget: &mut Budget,
) -> Result<Panel, Limit> {
    let mut lines = chain::relations(&presentation.alphabet, &presentation.relations);
    for (line, (u, _)) in lines.iter_mut().zip(&presentation.relations).filter(|(line, _)| line.lead.is_some()) {
        line.aside = Some(view.agreement(u, budget)?);
    }
    Ok(Panel::lines("The relations hold", lines))
}

pub(super) fn signed(number: &BigInt) -> String {
    number.to_string().replace('-', "−")
}

pub(super) fn modulo(modulus: &BigInt) -> String {
    if *modulus == BigInt::ZERO { String::new() } else { format!(" modulo {modulus}") }
}
