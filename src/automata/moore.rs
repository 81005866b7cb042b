//! Minimising one split at a time (Moore, "Gedanken-experiments on sequential machines", 1956). This is the method to
//! watch, and the check on Hopcroft's.

use std::rc::Rc;

use super::{Dfa, State};
use crate::budget::Budget;
use crate::error::Limit;
use crate::tables::{NONE, filled};
use crate::words::Letter;

/// A class falls apart.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Split {
    /// The letter that leads its states to different classes. Nothing when accept states part from the rest.
    pub(crate) letter: Option<Letter>,
    /// Two of its states that are now apart.
    pub(crate) witnesses: (State, State),
}

/// Round n parts the states that a word of n letters tells apart, and no shorter word does.
#[derive(Clone)]
pub(crate) struct Refinement {
    /// It is complete.
    pub(crate) dfa: Rc<Dfa>,
    pub(crate) classes: Vec<u32>,
    /// The first state of each class.
    pub(crate) leaders: Vec<State>,
    /// The classes when the round began, and their number.
    earlier: Vec<u32>,
    earlier_count: usize,
    /// Nothing in round 0.
    letter: Option<usize>,
}

impl Refinement {
    pub(crate) fn new(dfa: Rc<Dfa>, budget: &mut Budget) -> Result<Self, Limit> {
        let classes = filled(0, dfa.state_count(), budget)?;
        let earlier = dfa.accepting.iter().map(|&accepts| u32::from(accepts)).collect();
        Ok(Self { dfa, classes, leaders: vec![State::ROOT], earlier, earlier_count: 1, letter: None })
    }

    /// Makes the next split, if any is left.
    pub(crate) fn step(&mut self, budget: &mut Budget) -> Result<Option<Split>, Limit> {
        let letters = self.dfa.graph.letter_count();
        loop {
            budget.spend(6 * self.classes.len())?;
            if self.letter != Some(letters)
                && let Some(split) = self.split(self.letter.map(Letter::new))
            {
                return Ok(Some(split));
            }
            match self.letter {
                Some(letter) if letter + 1 < letters => self.letter = Some(letter + 1),
                _ if self.earlier_count == self.leaders.len() => return Ok(None),
                _ => {
                    self.earlier.clone_from(&self.classes);
                    (self.earlier_count, self.letter) = (self.leaders.len(), Some(0));
                }
            }
        }
    }

    fn split(&mut self, letter: Option<Letter>) -> Option<Split> {
        let Self { dfa, classes, leaders, earlier, .. } = self;
        let sign = |state: State| earlier[letter.and_then(|x| dfa.graph.target(state, x)).unwrap_or(state).index()];
        let odd = dfa.graph.nodes().find(|&state| sign(state) != sign(leaders[classes[state.index()] as usize]))?;
        let class = classes[odd.index()];
        let leader = leaders[class as usize];
        let mut parts = vec![NONE; leaders.len() + 1];
        parts[sign(leader) as usize] = class;
        for state in dfa.graph.nodes() {
            if classes[state.index()] == class {
                let part = &mut parts[sign(state) as usize];
                if *part == NONE {
                    *part = leaders.len() as u32;
                    leaders.push(state);
                }
                classes[state.index()] = *part;
            }
        }
        Some(Split { letter, witnesses: (leader, odd) })
    }
}
