//! Normal forms under a rewriting system.

use super::view::ModelView;
use crate::budget::Budget;
use crate::error::Limit;
use crate::evidence::{Descent, System};
use crate::rewriting::RewritingSystem;
use crate::scenes::evidence::chain;
use crate::scenes::model::{Line, Panel};
use crate::scenes::text;
use crate::words::{Alphabet, Letter};

pub(super) struct RulesView<'a> {
    alphabet: &'a Alphabet,
    model: &'a System,
    system: RewritingSystem,
}

impl<'a> RulesView<'a> {
    pub(super) fn new(alphabet: &'a Alphabet, model: &'a System, budget: &mut Budget) -> Result<Self, Limit> {
        Ok(Self { alphabet, model, system: RewritingSystem::new(alphabet.len(), model.rules.clone(), budget)? })
    }

    fn title(&self) -> String {
        let rules = text::count(self.model.rules.len(), "rule");
        match self.model.longest {
            None => format!("A complete system of {rules}"),
            Some(longest) => format!("A system of {rules}, complete up to {}", text::count(longest, "letter")),
        }
    }
}

impl ModelView for RulesView<'_> {
    fn definition(&self) -> String {
        format!("{} rewrites each word to one normal form.", self.title())
    }

    fn invariant(&self) -> String {
        "have the same normal form".into()
    }

    fn quantity(&self) -> String {
        "normal form".into()
    }

    fn value(&self, word: &[Letter], budget: &mut Budget) -> Result<String, Limit> {
        Ok(text::word(self.alphabet, &self.system.reduce(word, budget)?))
    }

    fn values(&self, [u, v]: [&[Letter]; 2], budget: &mut Budget) -> Result<[String; 2], Limit> {
        Ok(chain::compared(self.alphabet, &self.system.reduce(u, budget)?, &self.system.reduce(v, budget)?))
    }

    fn agreement(&self, side: &[Letter], budget: &mut Budget) -> Result<String, Limit> {
        Ok(match self.model.longest {
            Some(longest) if side.len() > longest => "too long to apply".into(),
            _ => format!("both rewrite to {}", self.value(side, budget)?),
        })
    }

    fn panel(&self, _: &[&[Letter]]) -> Panel {
        let System { order, rules, longest } = self.model;
        let lines = rules.iter().map(|(left, right)| Line::new(text::rule(self.alphabet, left, right)));
        let order = match order {
            Descent::Shortlex => "the shortlex order",
            Descent::Wreath { levels, .. } if levels.len() == 1 => "a shortlex order",
            Descent::Wreath { .. } => "a recursive order",
        };
        let bound = if longest.is_some() { " No relation changes a length, so longer words play no part." } else { "" };
        Panel::lines(self.title(), chain::shortened(lines, rules.len())).note(format!(
            "Each rule goes down in {order}, so rewriting ends. Wherever two left sides overlap, both ways to \
             rewrite meet again, so it ends at one word: the normal form.{bound}"
        ))
    }
}
