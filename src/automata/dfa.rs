//! Deterministic automata.

use super::{Arrow, Nfa, State, StateGraph};
use crate::budget::Budget;
use crate::error::Limit;
use crate::tables::{NONE, filled};
use crate::words::Letter;

/// A deterministic automaton. It starts at [`State::ROOT`], and a missing arrow rejects.
#[derive(Debug, Clone, PartialEq, Eq)]
pub(crate) struct Dfa {
    pub(crate) graph: StateGraph,
    pub(crate) accepting: Vec<bool>,
}

impl Dfa {
    pub(crate) fn state_count(&self) -> usize {
        self.graph.node_count()
    }

    pub(crate) fn accepts(&self, word: &[Letter]) -> bool {
        self.graph.walk(State::ROOT, word).is_some_and(|end| self.accepting[end.index()])
    }

    pub(crate) fn to_nfa(&self, budget: &mut Budget) -> Result<Nfa, Limit> {
        let mut nfa = Nfa::new(self.state_count(), self.graph.letter_count());
        nfa.starts.push(State::ROOT);
        nfa.accepting.clone_from(&self.accepting);
        for from in self.graph.nodes() {
            budget.spend(nfa.letters + 1)?;
            budget.reserve(&mut nfa.arrows, nfa.letters)?;
            nfa.arrows.extend(self.graph.arcs(from).map(|(letter, to)| Arrow { from, letter: Some(letter), to }));
        }
        Ok(nfa)
    }

    /// The same automaton with every missing arrow led to a new failure state, if any is missing.
    pub(crate) fn completed(&self, budget: &mut Budget) -> Result<Self, Limit> {
        let (failure, letters) = (self.state_count(), self.graph.letter_count());
        let mut targets = filled(failure as u32, (failure + 1).saturating_mul(letters), budget)?;
        let mut arrows = 0;
        for from in self.graph.nodes() {
            budget.spend(letters + 1)?;
            for (letter, to) in self.graph.arcs(from) {
                targets[from.index() * letters + letter.index()] = to.0;
                arrows += 1;
            }
        }
        let states = failure + usize::from(arrows < failure * letters);
        targets.truncate(states * letters);
        let mut accepting = self.accepting.clone();
        accepting.resize(states, false);
        Ok(Self { graph: StateGraph::from_table(states, letters, targets), accepting })
    }

    /// Whether a state rejects and has no arrow to another.
    pub(crate) fn is_failure(&self, state: State) -> bool {
        !self.accepting[state.index()] && self.graph.arcs(state).all(|(_, to)| to == state)
    }

    pub(crate) fn without_failure(&self, budget: &mut Budget) -> Result<Self, Limit> {
        let mut classes = filled(NONE, self.state_count(), budget)?;
        for state in self.graph.nodes().filter(|&state| !self.is_failure(state)) {
            classes[state.index()] = state.0;
        }
        self.quotient(&classes, budget)
    }

    /// Merges the states of each class, and keeps what the start state reaches. Arrows to the class [`NONE`] go.
    pub(super) fn quotient(&self, classes: &[u32], budget: &mut Budget) -> Result<Self, Limit> {
        let letters = self.graph.letter_count();
        let mut numbers = filled(NONE, self.state_count(), budget)?;
        let (mut members, mut targets, mut accepting) = (vec![State::ROOT], Vec::new(), Vec::new());
        if classes[0] != NONE {
            numbers[classes[0] as usize] = 0;
        }
        while let Some(&member) = members.get(accepting.len()) {
            budget.spend(4 * letters + 1)?;
            budget.reserve(&mut targets, letters)?;
            budget.reserve(&mut members, letters)?;
            let row = targets.len();
            targets.resize(row + letters, StateGraph::NO_ARC);
            for (letter, to) in self.graph.arcs(member).filter(|(_, to)| classes[to.index()] != NONE) {
                let number = &mut numbers[classes[to.index()] as usize];
                if *number == NONE {
                    *number = members.len() as u32;
                    members.push(to);
                }
                targets[row + letter.index()] = *number;
            }
            accepting.push(self.accepting[member.index()]);
        }
        Ok(Self { graph: StateGraph::from_table(members.len(), letters, targets), accepting })
    }
}

impl Nfa {
    /// The automaton itself, if it is deterministic. Its start state changes places with state 0.
    pub(crate) fn as_dfa(&self, budget: &mut Budget) -> Result<Option<Dfa>, Limit> {
        let [start] = self.starts[..] else { return Ok(None) };
        let place = |state| match state {
            _ if state == start => State::ROOT,
            State::ROOT => start,
            _ => state,
        };
        let targets = filled(StateGraph::NO_ARC, self.state_count().saturating_mul(self.letters), budget)?;
        let mut graph = StateGraph::from_table(self.state_count(), self.letters, targets);
        for arrow in &self.arrows {
            let (from, to) = (place(arrow.from), place(arrow.to));
            match arrow.letter {
                Some(letter) if graph.target(from, letter).is_none_or(|old| old == to) => {
                    graph.set_target(from, letter, to)
                }
                _ => return Ok(None),
            }
        }
        let mut accepting = self.accepting.clone();
        accepting.swap(0, start.index());
        Ok(Some(Dfa { graph, accepting }))
    }
}
