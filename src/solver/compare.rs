//! The word problem. Either answer may come long before any method ends.

use super::by_form::{Answer, Question};
use super::pair::PairSearch;
use super::proof::{Comparison, Difference, Equality};
use super::state::{Method, Solver};
use crate::abelian::separating_weights;
use crate::budget::Budget;
use crate::error::{Limit, Resource};
use crate::finite::Tree;
use crate::presentation::Kind;
use crate::rewriting::Complete;
use crate::words::{Letter, Node};

/// The main methods have this much work to themselves, since normal forms are the reason that says most.
const HEAD_START: u64 = 1 << 17;

impl Solver {
    pub(crate) fn equal(&mut self, u: &[Letter], v: &[Letter], budget: &mut Budget) -> Result<Comparison, Limit> {
        if self.presentation.kind == Kind::InverseMonoid {
            return Ok(match self.inverse_words.equal(u, v, budget)? {
                (true, reason) => Comparison::Equal(Equality::Inverse(reason)),
                (false, reason) => Comparison::Different(Difference::Inverse(reason)),
            });
        }
        let fresh = PairSearch::new(&self.presentation, u, v);
        let mut search = self.pair.take().filter(|last| last.u == fresh.u && last.v == fresh.v).unwrap_or(fresh);
        let comparison = self.compare(&mut search, budget).map_err(|limit| self.race.explain(limit));
        self.pair = comparison.is_err().then_some(search);
        comparison
    }

    fn compare(&mut self, search: &mut PairSearch, budget: &mut Budget) -> Result<Comparison, Limit> {
        self.try_weights(budget)?;
        self.race.set_side(false);
        let mut has_begun = false;
        let mut has_news = true;
        let mut next_look = 0;
        let mut next_try = 0;
        loop {
            if let Some(comparison) = self.by_least_words(&search.u, &search.v, budget)? {
                return Ok(comparison);
            }
            if search.u == search.v {
                return Ok(Comparison::Equal(Equality::Spelling));
            }
            if self.race.work() >= HEAD_START || self.race.is_over() {
                if !std::mem::replace(&mut has_begun, true) {
                    if let Some(weights) = separating_weights(&self.presentation, &search.u, &search.v, budget)? {
                        return Ok(Comparison::Different(Difference::Weights(weights)));
                    }
                    self.race.set_side(self.method == Method::Auto);
                    self.ask(Question::Words(search.u.clone(), search.v.clone()));
                }
                // Looking costs as much as the words are long, so the race is given as much again in between.
                if has_news && self.race.work() >= next_look {
                    let before = budget.work();
                    if let Some(equality) = self.joins(search, budget)? {
                        return Ok(Comparison::Equal(equality));
                    }
                    has_news = false;
                    next_look = self.race.work() + 2 * (budget.work() - before);
                }
            }
            // Normal forms in a recursive order can be exponentially long, so each try has a bound.
            if let Some(complete) = self.complete.clone().filter(|_| has_begun && self.race.work() >= next_try) {
                let work = self.race.work();
                match budget.at_most(work, |budget| by_rewriting(complete, &search.u, &search.v, budget)) {
                    Ok(Some(comparison)) => return Ok(comparison),
                    Err(limit) if limit.resource == Resource::Time => return Err(limit),
                    _ => next_try = 3 * work,
                }
            }
            has_news |= self.turn(search, budget)?;
            if let Some(comparison) = search.found.take() {
                return Ok(comparison);
            }
            if let Some(Answer::Words(comparison)) = self.race.by_form.answer.take() {
                return Ok(comparison);
            }
        }
    }

    fn by_least_words(&mut self, u: &[Letter], v: &[Letter], budget: &mut Budget) -> Result<Option<Comparison>, Limit> {
        if let Some(complete) = self.shortlex_system() {
            return by_rewriting(complete, u, v, budget).map(Some);
        }
        let Some(graph) = self.enumerated(budget)? else {
            let Some(structure) = &self.automatic else { return Ok(None) };
            let (u, v) = (structure.reduce(u, budget)?, structure.reduce(v, budget)?);
            return Ok(Some(match u == v {
                true => Comparison::Equal(Equality::NormalForm(u)),
                false => Comparison::Different(Difference::Automatic(u, v)),
            }));
        };
        let tree = Tree::new(&graph, budget)?;
        let [u, v] = [u, v].map(|word| tree.word(graph.walk(Node::ROOT, word).expect("a closed table has every arc")));
        Ok(Some(match u == v {
            true => Comparison::Equal(Equality::NormalForm(u)),
            false => Comparison::Different(Difference::Elements(u, v)),
        }))
    }

    /// Whether an unfinished method has proved the words equal.
    fn joins(&mut self, search: &mut PairSearch, budget: &mut Budget) -> Result<Option<Equality>, Limit> {
        if let Some(completion) = self.race.shortlex() {
            for (u, v) in &mut search.shortened {
                (*u, *v) = (completion.reduce(u, budget)?, completion.reduce(v, budget)?);
                if u == v {
                    return Ok(Some(Equality::Rules));
                }
            }
        }
        let Some(enumeration) = self.race.enumeration() else { return Ok(None) };
        budget.spend(search.u.len() + search.v.len())?;
        Ok(enumeration.identifies(&search.u, &search.v).then_some(Equality::Enumeration))
    }
}

fn by_rewriting(complete: Complete, u: &[Letter], v: &[Letter], budget: &mut Budget) -> Result<Comparison, Limit> {
    let (u, v) = (complete.normal_form(u, budget)?, complete.normal_form(v, budget)?);
    Ok(match (u == v, complete.is_shortlex()) {
        (true, true) => Comparison::Equal(Equality::NormalForm(u)),
        (true, false) => Comparison::Equal(Equality::Rules),
        (false, _) => Comparison::Different(Difference::NormalForms(complete, u, v)),
    })
}
