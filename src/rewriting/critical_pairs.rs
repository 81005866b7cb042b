//! Turns a pair of equal words into the smallest equation that follows from it at once.

use std::cmp::Ordering;

use super::equations::Equations;
use super::index::Index;
use super::reducer::Reducer;
use crate::budget::Budget;
use crate::error::Limit;
use crate::words::{Letter, Order, Word};

/// What the rules have shown about undoing a letter.
#[derive(Clone, Copy, Default)]
struct Cancelling {
    /// `xu = xv` gives `u = v`.
    on_left: bool,
    on_right: bool,
    inverse: Option<Letter>,
}

pub(super) struct Simplifier {
    pub(super) order: Order,
    letters: Vec<Cancelling>,
    sides: [Reducer; 2],
    greater: Word,
    smaller: Word,
}

impl Simplifier {
    pub(super) fn new(letters: usize, order: Order) -> Self {
        let letters = vec![Cancelling::default(); letters];
        Self { order, letters, sides: Default::default(), greater: Word::new(), smaller: Word::new() }
    }

    pub(super) fn reduce(&mut self, index: &Index, word: &[Letter], budget: &mut Budget) -> Result<&[Letter], Limit> {
        self.sides[0].reduce(index, word, &[], budget)
    }

    /// Takes note of a word that equals the empty word.
    pub(super) fn learn(&mut self, index: &Index, relator: &[Letter], budget: &mut Budget) -> Result<(), Limit> {
        let (first, last) = (relator[0], relator[relator.len() - 1]);
        self.letters[first.index()].on_right = true;
        self.letters[last.index()].on_left = true;
        if relator.len() == 2 && self.order.is_by_length() && self.reduce(index, &[last, first], budget)?.is_empty() {
            self.letters[first.index()].inverse = Some(last);
        }
        Ok(())
    }

    /// Rewrites two equal words, each given in two pieces. If they stay different, adds an equation to `found`.
    #[inline(always)]
    pub(super) fn resolve(
        &mut self,
        index: &Index,
        [u, v]: [(&[Letter], &[Letter]); 2],
        found: &mut Equations,
        budget: &mut Budget,
    ) -> Result<(), Limit> {
        let [first, second] = &mut self.sides;
        if first.reduce(index, u.0, u.1, budget)? == second.reduce(index, v.0, v.1, budget)? {
            return Ok(());
        }
        self.simplify(index, found, budget)
    }

    /// Cancels what both sides share, and moves inverses across until the sides are about as long as each other.
    /// The old equation follows from the new through smaller words only, so the overlap that gave it is resolved.
    fn simplify(&mut self, index: &Index, found: &mut Equations, budget: &mut Budget) -> Result<(), Limit> {
        loop {
            let [mut u, mut v] = [self.sides[0].word(), self.sides[1].word()];
            while let ([x, u_rest @ ..], [y, v_rest @ ..]) = (u, v)
                && x == y
                && self.letters[x.index()].on_left
            {
                (u, v) = (u_rest, v_rest);
            }
            while let ([u_rest @ .., x], [v_rest @ .., y]) = (u, v)
                && x == y
                && self.letters[x.index()].on_right
            {
                (u, v) = (u_rest, v_rest);
            }
            budget.spend(10)?;
            match self.order.compare(u, v) {
                Ordering::Equal => return Ok(()),
                Ordering::Less => (u, v) = (v, u),
                Ordering::Greater => {}
            }
            let mut kept = u.len();
            self.smaller.clear();
            self.smaller.extend_from_slice(v);
            while kept >= self.smaller.len() + 2
                && let Some(inverse) = self.letters[u[kept - 1].index()].inverse
                && (kept > self.smaller.len() + 2 || self.order.compare(&u[..kept - 2], &self.smaller).is_gt())
            {
                self.smaller.push(inverse);
                kept -= 1;
            }
            if kept == u.len() {
                return found.push(u, v, budget);
            }
            self.greater.clear();
            self.greater.extend_from_slice(&u[..kept]);
            self.sides[0].reduce(index, &self.greater, &[], budget)?;
            self.sides[1].reduce(index, &self.smaller, &[], budget)?;
        }
    }
}
