//! The subset construction (Rabin and Scott, "Finite automata and their decision problems", 1959).

use super::{Dfa, Nfa, State, StateGraph};
use crate::budget::Budget;
use crate::error::Limit;
use crate::tables::{Groups, Numbering, filled, mix};

/// Which states of a set the construction remembers.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Kept {
    /// As in a textbook.
    All,
    /// Those that accept or read a letter. The others make no difference to the language.
    Useful,
}

/// The sets of states met so far. They are hashed and compared without regard to order, so none is ever sorted.
struct Sets<'a> {
    nfa: &'a Nfa,
    /// The arrows from the state s: those with ε under 2s, and those with a letter under 2s + 1.
    arrows: Groups,
    kept: Kept,
    /// The sets, end to end.
    members: Vec<State>,
    ends: Vec<usize>,
    numbering: Numbering,
    accepting: Vec<bool>,
    /// 1 for the states of the closure in hand.
    seen: Vec<u32>,
    closure: Vec<State>,
}

impl Sets<'_> {
    #[inline(always)]
    fn visit(&mut self, state: State) {
        if self.seen[state.index()] == 0 {
            self.seen[state.index()] = 1;
            self.closure.push(state);
        }
    }

    /// The number of the ε-closure of `states`.
    fn number(&mut self, states: &[State], budget: &mut Budget) -> Result<u32, Limit> {
        for &state in states {
            self.visit(state);
        }
        let (start, mut done, mut hash, mut accepts) = (self.members.len(), 0, 0u32, false);
        while let Some(&state) = self.closure.get(done) {
            done += 1;
            let leaps = self.arrows.get(2 * state.index()).len();
            budget.spend(4 + leaps)?;
            for leap in 0..leaps {
                self.visit(self.nfa.arrows[self.arrows.get(2 * state.index())[leap] as usize].to);
            }
            accepts |= self.nfa.accepting[state.index()];
            if self.kept == Kept::All
                || self.nfa.accepting[state.index()]
                || !self.arrows.get(2 * state.index() + 1).is_empty()
            {
                if self.members.len() == self.members.capacity() {
                    budget.reserve(&mut self.members, 1)?;
                }
                self.members.push(state);
                hash = hash.wrapping_add(mix(0, state.0));
            }
        }
        let Self { members, ends, seen, .. } = self;
        let is_it = |number: usize| {
            let set = &members[ends[number]..ends[number + 1]];
            set.len() == members.len() - start && set.iter().all(|state| seen[state.index()] == 1)
        };
        let number = self.numbering.number(hash, is_it, budget)?;
        if number == self.accepting.len() {
            budget.reserve(&mut self.ends, 1)?;
            self.ends.push(self.members.len());
            self.accepting.push(accepts);
        } else {
            self.members.truncate(start);
        }
        while let Some(state) = self.closure.pop() {
            self.seen[state.index()] = 0;
        }
        Ok(number as u32)
    }

    /// Finds every set that a word reaches, and returns their rows of targets.
    fn explore(&mut self, most: usize, budget: &mut Budget) -> Result<Vec<u32>, Limit> {
        let nfa = self.nfa;
        self.number(&nfa.starts, budget)?;
        let (mut targets, mut moves, mut done) = (Vec::new(), vec![Vec::new(); nfa.letters], 0);
        while done < self.accepting.len() {
            if self.accepting.len() > most {
                return Err(Limit::method("The deterministic automaton is too large for this view."));
            }
            for state in &self.members[self.ends[done]..self.ends[done + 1]] {
                let arrows = self.arrows.get(2 * state.index() + 1);
                budget.spend(2 * arrows.len())?;
                for &arrow in arrows {
                    let arrow = nfa.arrows[arrow as usize];
                    if let Some(letter) = arrow.letter {
                        moves[letter.index()].push(arrow.to);
                    }
                }
            }
            budget.spend(8 * nfa.letters)?;
            budget.reserve(&mut targets, nfa.letters)?;
            for reached in &mut moves {
                targets.push(if reached.is_empty() { StateGraph::NO_ARC } else { self.number(reached, budget)? });
                reached.clear();
            }
            done += 1;
        }
        Ok(targets)
    }
}

impl Nfa {
    /// A deterministic automaton with the same language, whose states are all accessible.
    pub(crate) fn determinised(&self, budget: &mut Budget) -> Result<Dfa, Limit> {
        self.subsets(Kept::Useful, usize::MAX, budget)
    }

    /// See [`Dfa::minimal_complete`].
    pub(crate) fn minimal_complete(&self, budget: &mut Budget) -> Result<Dfa, Limit> {
        self.determinised(budget)?.minimal_complete(budget)
    }

    /// The sets that words reach, without the empty set unless it is the start. It gives up past `most` of them.
    pub(crate) fn subsets(&self, kept: Kept, most: usize, budget: &mut Budget) -> Result<Dfa, Limit> {
        let key = |arrow: usize| 2 * self.arrows[arrow].from.index() + usize::from(self.arrows[arrow].letter.is_some());
        let mut sets = Sets {
            nfa: self,
            kept,
            arrows: Groups::new(self.arrows.len(), 2 * self.state_count(), &key, budget)?,
            members: Vec::new(),
            ends: vec![0],
            numbering: Numbering::new(),
            accepting: Vec::new(),
            seen: filled(0, self.state_count(), budget)?,
            closure: Vec::new(),
        };
        let targets = sets.explore(most, budget).map_err(|limit| {
            limit.with(&format!("The subset construction had reached {} states.", sets.accepting.len()))
        })?;
        let accepting = sets.accepting;
        Ok(Dfa { graph: StateGraph::from_table(accepting.len(), self.letters, targets), accepting })
    }
}
