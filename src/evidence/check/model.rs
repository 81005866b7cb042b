//! A model in which the relations have been seen to hold. Words that it tells apart are different.

use num_bigint::{BigInt, BigUint};
use num_integer::Integer;
use num_traits::Zero;

use super::refusal::{Refusal, require};
use super::rules::Rules;
use crate::budget::Budget;
use crate::error::Limit;
use crate::evidence::proof::{Action, Model};
use crate::presentation::Presentation;
use crate::words::{Letter, Node};

pub(super) enum Image<'a> {
    Action(&'a Action),
    Rewriting(Rules<'a>),
}

impl<'a> Image<'a> {
    pub(super) fn new(presentation: &Presentation, model: &'a Model, budget: &mut Budget) -> Result<Self, Refusal> {
        let image = match model {
            Model::Action(action) => Self::Action(action),
            Model::Rewriting(order, rules) => {
                let rules =
                    Rules::new(rules.iter().map(|(l, r)| (&l[..], &r[..])).collect(), order, presentation, budget)?;
                rules.verify_confluent(budget)?;
                Self::Rewriting(rules)
            }
        };
        for (number, (u, v)) in (1..).zip(&presentation.relations) {
            require!(!image.separates(u, v, budget)?, "Relation {number} does not hold in the model.");
        }
        for x in presentation.alphabet.letters().filter(|_| presentation.alphabet.has_inverses()) {
            require!(
                !image.separates(&[x, x.inverse()], &[], budget)?,
                "In the model a letter does not cancel its inverse."
            );
        }
        Ok(image)
    }

    pub(super) fn separates(&self, u: &[Letter], v: &[Letter], budget: &mut Budget) -> Result<bool, Limit> {
        match self {
            Self::Rewriting(rules) => Ok(rules.reduce(u, budget)? != rules.reduce(v, budget)?),
            Self::Action(action) => {
                for point in action.graph.nodes() {
                    if action.walk(point, u, budget)? != action.walk(point, v, budget)? {
                        return Ok(true);
                    }
                }
                Ok(false)
            }
        }
    }

    /// A number of words that the model tells apart, or nothing if they have no end.
    pub(super) fn count(&self, budget: &mut Budget) -> Result<Option<BigUint>, Limit> {
        let graph = match self {
            Self::Rewriting(rules) => return rules.count(budget),
            Self::Action(action) => &action.graph,
        };
        let (mut seen, mut stack, mut count) = (vec![false; graph.node_count()], vec![Node::ROOT], 0_u64);
        seen[0] = true;
        while let Some(point) = stack.pop() {
            budget.spend(1 + graph.letter_count())?;
            count += 1;
            stack.extend(
                graph.arcs(point).map(|arc| arc.1).filter(|to| !std::mem::replace(&mut seen[to.index()], true)),
            );
        }
        Ok(Some(count.into()))
    }

    /// Whether the words `stem pumpⁿ` are all told apart.
    pub(super) fn pumps(&self, stem: &[Letter], pump: &[Letter], budget: &mut Budget) -> Result<bool, Limit> {
        match self {
            Self::Rewriting(rules) => rules.pumps(stem, pump, budget),
            Self::Action(action) => {
                let Some((point, _)) = action.walk(Node::ROOT, stem, budget)? else { return Ok(false) };
                let is_gain = |(end, weight): (Node, BigInt)| end == point && !weight.is_zero();
                Ok(action.modulus.is_zero() && action.walk(point, pump, budget)?.is_some_and(is_gain))
            }
        }
    }
}

impl Action {
    /// Where a word leads from a point, and its weight on the way.
    pub(crate) fn walk(
        &self,
        from: Node,
        word: &[Letter],
        budget: &mut Budget,
    ) -> Result<Option<(Node, BigInt)>, Limit> {
        let (mut point, mut total) = (from, BigInt::ZERO);
        budget.spend(4 + word.len())?;
        for &letter in word {
            if let Some(weight) = self.weights.get(point.index() * self.graph.letter_count() + letter.index()) {
                budget.spend(10 + weight.bits() as usize / 8)?;
                total += weight;
            }
            let Some(next) = self.graph.target(point, letter) else { return Ok(None) };
            point = next;
        }
        Ok(Some((point, if self.modulus.is_zero() { total } else { total.mod_floor(&self.modulus) })))
    }
}
