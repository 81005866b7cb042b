//! A model in which the relations have been seen to hold. Words that it tells apart are different.

use num_bigint::{BigInt, BigUint};
use num_integer::Integer;
use num_traits::Zero;

use super::prefixes::{compose, is_map};
use super::refusal::{Refusal, require};
use super::rules::Rules;
use crate::budget::Budget;
use crate::error::Limit;
use crate::evidence::proof::{Action, Matrices, Model, System};
use crate::forms::{Bits, PrefixAction};
use crate::presentation::Presentation;
use crate::words::{Letter, Node};

pub(super) enum Image<'a> {
    Action(&'a Action),
    Rewriting(Rules<'a>),
    /// All the words that are longer than this are one element.
    UpToLength(Rules<'a>, usize),
    Matrices(&'a Matrices),
    Prefixes(&'a PrefixAction),
}

impl<'a> Image<'a> {
    pub(super) fn new(presentation: &Presentation, model: &'a Model, budget: &mut Budget) -> Result<Self, Refusal> {
        let image = match model {
            Model::Action(action) => Self::Action(action),
            Model::Rewriting(System { order, rules: pairs, longest }) => {
                let rules =
                    Rules::new(pairs.iter().map(|(l, r)| (&l[..], &r[..])).collect(), order, presentation, budget)?;
                rules.verify_confluent(longest.unwrap_or(usize::MAX), budget)?;
                match *longest {
                    None => Self::Rewriting(rules),
                    Some(longest) => {
                        let mut equations = presentation.relations.iter().chain(pairs);
                        let keeps_lengths =
                            !presentation.kind.has_inverses() && equations.all(|(u, v)| u.len() == v.len());
                        require!(keeps_lengths, "Rules up to a length prove nothing unless all lengths are kept.");
                        Self::UpToLength(rules, longest)
                    }
                }
            }
            Model::Matrices(matrices) => Self::Matrices(matrices),
            Model::Prefixes(action) => {
                for map in &action.maps {
                    require!(is_map(map, budget)?, "Two rows of a map apply to one sequence.");
                }
                Self::Prefixes(action)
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
            Self::UpToLength(_, longest) if u.len().min(v.len()) > *longest => Ok(false),
            Self::Rewriting(rules) | Self::UpToLength(rules, _) => {
                Ok(rules.reduce(u, budget)? != rules.reduce(v, budget)?)
            }
            Self::Action(action) => Ok(action.parting_point(u, v, budget)?.is_some()),
            Self::Matrices(matrices) => Ok(matrices.parting_row(u, v, budget)?.is_some()),
            Self::Prefixes(action) => Ok(compose(action, u, budget)? != compose(action, v, budget)?),
        }
    }

    /// A number of words that the model tells apart, or nothing if they have no end.
    pub(super) fn count(&self, budget: &mut Budget) -> Result<Option<BigUint>, Limit> {
        let graph = match self {
            Self::Rewriting(rules) => return rules.count(budget),
            Self::Action(action) => &action.graph,
            Self::UpToLength(..) | Self::Matrices(_) | Self::Prefixes(_) => return Ok(Some(1u32.into())),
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
            Self::UpToLength(..) => Ok(false),
            Self::Matrices(matrices) => Ok(stem.is_empty() && matrices.has_endless_powers(pump, budget)?),
            Self::Prefixes(action) => {
                let grows = |(from, to): &(Bits, Bits)| to.strip_prefix(&from[..]).is_some_and(|more| !more.is_empty());
                Ok(stem.is_empty() && compose(action, pump, budget)?.iter().any(grows))
            }
            Self::Action(action) => {
                let Some((point, _)) = action.walk(Node::ROOT, stem, budget)? else { return Ok(false) };
                let is_gain = |(end, weight): (Node, BigInt)| end == point && !weight.is_zero();
                Ok(action.modulus.is_zero() && action.walk(point, pump, budget)?.is_some_and(is_gain))
            }
        }
    }
}

impl Action {
    /// The first point from which two words differ.
    pub(crate) fn parting_point(&self, u: &[Letter], v: &[Letter], budget: &mut Budget) -> Result<Option<Node>, Limit> {
        for point in self.graph.nodes() {
            if self.walk(point, u, budget)? != self.walk(point, v, budget)? {
                return Ok(Some(point));
            }
        }
        Ok(None)
    }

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
