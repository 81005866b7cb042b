//! The subset construction one arrow at a time, in any order. This is the method to watch and to practise, and the
//! check on the fast one.

use std::rc::Rc;

use super::{Nfa, Reached, State, StateGraph, Walker};
use crate::budget::Budget;
use crate::error::Limit;
use crate::words::Letter;

const MOST_SETS: usize = 1000;

#[derive(Clone)]
pub(crate) struct SubsetRun {
    pub(crate) walker: Rc<Walker>,
    /// The ε-closed sets found so far, each in ascending order. The first is the start.
    pub(crate) sets: Vec<Rc<[State]>>,
    /// The arrows found so far.
    pub(crate) graph: StateGraph,
}

impl SubsetRun {
    pub(crate) fn new(walker: Rc<Walker>) -> Self {
        Self { graph: StateGraph::new(0, walker.nfa.letters), walker, sets: Vec::new() }
    }

    /// The first set and letter whose arrow is not yet known.
    pub(crate) fn next_open(&self) -> Option<(State, Letter)> {
        let letters = (0..self.graph.letter_count()).map(Letter::new);
        self.graph.nodes().find_map(|set| Some((set, letters.clone().find(|&x| self.graph.target(set, x).is_none())?)))
    }

    pub(crate) fn is_finished(&self) -> bool {
        !self.sets.is_empty() && self.next_open().is_none()
    }

    /// Where the arrow from a set with a letter leads. Without one, the start set.
    pub(crate) fn reached(&self, arrow: Option<(State, Letter)>) -> Reached {
        match arrow {
            Some((set, letter)) => self.walker.read(&self.sets[set.index()], letter),
            None => self.walker.start(),
        }
    }

    /// Enters that arrow, or the start set, and returns the set that it leads to.
    pub(crate) fn fill(&mut self, arrow: Option<(State, Letter)>, budget: &mut Budget) -> Result<State, Limit> {
        budget.spend(self.walker.work() + self.sets.len() * (self.graph.letter_count() + 4))?;
        let states = self.reached(arrow).states;
        let target = match self.sets.iter().position(|set| **set == *states) {
            Some(known) => State::new(known),
            None if self.sets.len() == MOST_SETS => {
                return Err(Limit::method(format!(
                    "The construction has passed {MOST_SETS} sets, too many to step through."
                )));
            }
            None => {
                self.sets.push(states.into());
                self.graph.add_node()
            }
        };
        if let Some((set, letter)) = arrow {
            self.graph.set_target(set, letter, target);
        }
        Ok(target)
    }

    /// The automaton so far.
    pub(crate) fn automaton(&self) -> Nfa {
        let mut built = Nfa::new(0, self.graph.letter_count());
        built.accepting = self.sets.iter().map(|set| self.walker.nfa.accepts_any(set)).collect();
        built.starts.extend(self.graph.nodes().next());
        for from in self.graph.nodes() {
            self.graph.arcs(from).for_each(|(letter, to)| built.add_arrow(from, Some(letter), to));
        }
        built
    }
}
