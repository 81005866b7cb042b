//! Turns a pair of equal words into the smallest equation that follows from it at once.

use std::cmp::Ordering;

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
    /// Noted only in an order by length.
    inverse: Option<Letter>,
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum End {
    First,
    Last,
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
    pub(super) fn learn(&mut self, index: &Index, relator: &[Letter]) {
        let (first, last) = (relator[0], relator[relator.len() - 1]);
        self.letters[first.index()].on_right = true;
        self.letters[last.index()].on_left = true;
        if relator.len() == 2 && self.order.is_by_length() && index.erases(&[last, first]) {
            self.letters[first.index()].inverse = Some(last);
            self.letters[last.index()].inverse = Some(first);
        }
    }

    /// Whether some letter is known to have an inverse, so that rules can be rotated.
    pub(super) fn has_inverses(&self) -> bool {
        self.letters.iter().any(|letter| letter.inverse.is_some())
    }

    /// The last equation that `resolve` has found, with its greater side first. Both sides are irreducible.
    pub(super) fn equation(&self) -> (&[Letter], &[Letter]) {
        (&self.greater, &self.smaller)
    }

    /// Rewrites two equal words, each given in two pieces. Says whether they leave an equation.
    #[inline(always)]
    pub(super) fn resolve(
        &mut self,
        index: &Index,
        [u, v]: [(&[Letter], &[Letter]); 2],
        budget: &mut Budget,
    ) -> Result<bool, Limit> {
        let [first, second] = &mut self.sides;
        if first.reduce(index, u.0, u.1, budget)? == second.reduce(index, v.0, v.1, budget)? {
            return Ok(false);
        }
        self.simplify(index, budget)
    }

    /// Moves a letter with an inverse from one end of a left side across to the right side, and goes on as `resolve`.
    #[inline(always)]
    pub(super) fn rotate(
        &mut self,
        index: &Index,
        (left, right): (&[Letter], &[Letter]),
        end: End,
        budget: &mut Budget,
    ) -> Result<bool, Limit> {
        let (letter, rest) = match end {
            End::First => (left[0], &left[1..]),
            End::Last => (left[left.len() - 1], &left[..left.len() - 1]),
        };
        let Some(inverse) = self.letters[letter.index()].inverse else { return Ok(false) };
        let (head, tail) = if end == End::First { (&[inverse][..], right) } else { (right, &[inverse][..]) };
        // A proper factor of a left side is irreducible.
        let [first, second] = &mut self.sides;
        if second.reduce(index, head, tail, budget)? == first.hold(rest, budget)? {
            return Ok(false);
        }
        self.simplify(index, budget)
    }

    /// Cancels what both sides share, and moves inverses across until the sides are about as long as each other.
    /// The old equation follows from the new through smaller words only, so the overlap that gave it is resolved.
    fn simplify(&mut self, index: &Index, budget: &mut Budget) -> Result<bool, Limit> {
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
                Ordering::Equal => return Ok(false),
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
            self.greater.clear();
            self.greater.extend_from_slice(&u[..kept]);
            if kept == u.len() {
                return Ok(true);
            }
            self.sides[0].hold(&self.greater, budget)?;
            self.sides[1].reduce(index, &self.smaller, &[], budget)?;
        }
    }
}
