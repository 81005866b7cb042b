//! Least words by a breadth-first search, for when words can be told apart but not shortened.

use std::rc::Rc;

use super::ball::{Ball, Goal};
use super::class::{Class, least_of_its_length};
use super::pairwise::Pairwise;
use crate::budget::{Budget, Progress};
use crate::error::Limit;
use crate::forms::keeps_lengths;
use crate::presentation::Presentation;
use crate::rewriting::Complete;
use crate::schedule::Advance;
use crate::words::{Letter, Word};

/// The searches that belong to one question about least words.
pub(super) struct LeastWordSearch {
    presentation: Rc<Presentation>,
    pub(super) goal: Goal,
    /// Of the word asked for.
    class: Option<Class>,
    ball: Ball,
    /// In an order other than shortlex.
    complete: Option<Complete>,
    /// The word asked for, as `complete` reduces it.
    target: Option<Word>,
    least: Option<Word>,
    /// Whether no other method is left, so that no complete system can turn up.
    pub(super) is_alone: bool,
    pub(super) pairwise: Pairwise,
}

impl LeastWordSearch {
    pub(super) fn new(presentation: &Rc<Presentation>, goal: Goal) -> Self {
        let letters = presentation.alphabet.len();
        Self {
            presentation: Rc::clone(presentation),
            class: if let Goal::LeastWord(word) = &goal { Class::new(presentation, word) } else { None },
            pairwise: Pairwise::new(goal.clone(), &presentation.alphabet),
            goal,
            ball: Ball::new(Word::new(), letters, false),
            complete: None,
            target: None,
            least: None,
            is_alone: false,
        }
    }

    /// From now on this system tells words apart.
    pub(super) fn adopt(&mut self, complete: &Complete) {
        if self.complete.is_none() {
            self.complete = Some(complete.clone());
            self.ball = Ball::new(Word::new(), self.presentation.alphabet.len(), false);
        }
    }

    pub(super) fn least(&self) -> Option<&Word> {
        self.least.as_ref().or(self.pairwise.least.as_ref())
    }

    /// The number of elements within the distances 0, 1, … once the whole ball is known.
    pub(super) fn within(&self) -> Option<&[usize]> {
        self.pairwise.within().or(self.goal.met_by(&self.ball))
    }

    pub(super) fn is_done(&self) -> bool {
        self.least().is_some() || self.within().is_some()
    }

    fn grow_ball(&mut self, work: u64, budget: &mut Budget) -> Result<(), Limit> {
        let until = budget.work().saturating_add(work);
        let mut reduce = |word: &[Letter], budget: &mut Budget| match &self.complete {
            Some(complete) => complete.system.reduce(word, budget),
            None => least_of_its_length(&self.presentation, word, budget),
        };
        if let (Goal::LeastWord(word), None) = (&self.goal, &self.target) {
            self.target = Some(reduce(word, budget)?);
        }
        while budget.work() < until && self.goal.met_by(&self.ball).is_none() {
            self.ball.grow(&mut reduce, budget)?;
        }
        let element = self.target.as_ref().and_then(|target| self.ball.find(target));
        self.least = element.map(|element| self.ball.walk_to(element));
        Ok(())
    }
}

impl Advance for LeastWordSearch {
    fn advance(&mut self, work: u64, budget: &mut Budget) -> Result<Progress, Limit> {
        if let Some(class) = &mut self.class
            && class.advance(work, budget)? == Progress::Done
        {
            self.least = Some(class.least());
            return Ok(Progress::Done);
        }
        let can_grow = self.complete.is_some() || (self.class.is_none() && keeps_lengths(&self.presentation));
        if can_grow {
            self.grow_ball(work, budget)?;
        }
        let is_stuck = self.is_alone && !can_grow && self.class.is_none();
        Ok(if self.is_done() || is_stuck { Progress::Done } else { Progress::Paused })
    }
}
