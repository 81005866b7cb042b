//! Completion up to a length, in the order of the letters that needs the fewest rules.
//!
//! The order matters greatly: the rules of a plactic monoid grow slowly with the length in its own order, and very
//! fast in most others. That already shows one letter past the relations, where the rules are quickly counted.

use std::rc::Rc;

use super::by_length::LengthCompletion;
use crate::budget::Budget;
use crate::error::Limit;
use crate::presentation::Presentation;
use crate::rewriting::RewritingSystem;
use crate::words::Word;

/// Moves one letter at a time for as long as that saves rules, and then completes.
pub(crate) struct ReorderedCompletion {
    presentation: Rc<Presentation>,
    /// From the least up.
    best: Word,
    fewest_rules: usize,
    /// Says which letter is moved next, and to where.
    moves: usize,
    /// The count of moves at which all have been tried on the best order.
    last_move: usize,
    completion: Option<LengthCompletion>,
}

impl ReorderedCompletion {
    pub(crate) fn new(presentation: &Rc<Presentation>) -> Self {
        let best: Word = presentation.alphabet.letters().collect();
        let last_move = best.len() * best.len();
        Self {
            presentation: Rc::clone(presentation),
            best,
            fewest_rules: usize::MAX,
            moves: 0,
            last_move,
            completion: None,
        }
    }

    /// As [`LengthCompletion::system_for`]. It never gives any if no order is better than the declared one.
    pub(crate) fn system_for(
        &mut self,
        length: usize,
        work: u64,
        budget: &mut Budget,
    ) -> Result<Option<Rc<RewritingSystem>>, Limit> {
        let enough = budget.work().saturating_add(work);
        while self.moves < self.last_move {
            if budget.work() > enough {
                return Ok(None);
            }
            self.try_move(budget)?;
        }
        if self.completion.is_none() && !self.best.is_sorted() {
            self.completion = Some(LengthCompletion::in_order(&self.presentation, self.best.clone(), budget)?);
        }
        self.completion.as_mut().map_or(Ok(None), |completion| completion.system_for(length, work, budget))
    }

    fn try_move(&mut self, budget: &mut Budget) -> Result<(), Limit> {
        let letters = self.best.len();
        let mut order = self.best.clone();
        let moved = order.remove(self.moves / letters % letters);
        order.insert(self.moves % letters, moved);
        let length = 1 + self.presentation.relations.iter().map(|(u, _)| u.len()).max().unwrap_or(0);
        let mut completion = LengthCompletion::in_order(&self.presentation, order.clone(), budget)?;
        let rules = completion.system_for(length, u64::MAX, budget)?.map_or(usize::MAX, |found| found.rules().len());
        self.moves += 1;
        if rules < self.fewest_rules {
            self.best = order;
            self.fewest_rules = rules;
            self.last_move = self.moves + letters * letters;
        }
        Ok(())
    }
}
