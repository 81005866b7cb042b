//! From an expression to an automaton, part by part (Thompson, "Regular expression search algorithm", 1968).
//!
//! A star takes two fresh states. An ε-arrow back from the accept state alone loses the empty word, and with one
//! forwards as well, (ab*)* accepts b.

use std::ops::Range;

use super::{Expression, Generalised, Nfa, State, Term, Terms};
use crate::budget::Budget;
use crate::error::Limit;

/// The automaton of one part of an expression, with one start state and one other accept state.
#[derive(Debug, Clone)]
pub(crate) struct Piece {
    pub(crate) expression: Expression,
    pub(crate) start: State,
    pub(crate) end: State,
    /// The arrows that this piece adds to those of its parts.
    pub(crate) arrows: Range<usize>,
    /// The pieces that it is made of.
    pub(crate) parts: Vec<usize>,
    /// The states of a generalised automaton between which it is then put, by the two arrows that follow its own.
    pub(crate) between: Option<(State, State)>,
}

/// The finished automaton, and its pieces with each after its parts.
pub(crate) struct Thompson {
    pub(crate) nfa: Nfa,
    pub(crate) pieces: Vec<Piece>,
}

impl Thompson {
    pub(crate) fn of_expression(
        terms: &Terms,
        expression: Expression,
        letters: usize,
        budget: &mut Budget,
    ) -> Result<Self, Limit> {
        let mut built = Self { nfa: Nfa::new(0, letters), pieces: Vec::new() };
        let (start, end) = built.build(terms, expression, budget)?;
        built.nfa.starts.push(start);
        built.nfa.accepting[end.index()] = true;
        Ok(built)
    }

    /// The states keep their numbers, and the arrows that carry one letter or ε come first.
    pub(crate) fn of_automaton(automaton: &Generalised, budget: &mut Budget) -> Result<Self, Limit> {
        let mut built = Self { nfa: automaton.bare_states(), pieces: Vec::new() };
        let terms = &automaton.terms;
        for &(from, label, to) in automaton.arrows.iter().filter(|arrow| terms.is_simple(arrow.1)) {
            built.nfa.add_paths(from, terms, label, to, budget)?;
        }
        for &(from, label, to) in automaton.arrows.iter().filter(|arrow| !terms.is_simple(arrow.1)) {
            let (start, end) = built.build(terms, label, budget)?;
            built.leaps(&[(from, start), (end, to)]);
            if let Some(whole) = built.pieces.last_mut() {
                whole.between = Some((from, to));
            }
        }
        Ok(built)
    }

    fn leaps(&mut self, pairs: &[(State, State)]) {
        for &(from, to) in pairs {
            self.nfa.add_arrow(from, None, to);
        }
    }

    fn build(&mut self, terms: &Terms, expression: Expression, budget: &mut Budget) -> Result<(State, State), Limit> {
        enum Task {
            Open(Expression),
            /// With its fresh start state, numbered before those of its parts, and the number of its parts.
            Close(Expression, Option<State>, usize),
        }
        budget.room_for(terms.size(expression).saturating_mul(256))?;
        let (mut tasks, mut finished) = (vec![Task::Open(expression)], Vec::new());
        while let Some(task) = tasks.pop() {
            budget.spend(20)?;
            match task {
                Task::Open(next) => {
                    let (parts, is_chain) = match terms.term(next) {
                        Term::Empty | Term::Epsilon | Term::Letter(_) => (vec![], false),
                        Term::Star(r) | Term::Plus(r) => (vec![r], false),
                        Term::Union(r, s) => (vec![r, s], false),
                        Term::Product(r, s) => (vec![r, s], true),
                        Term::Power(r, n) => (vec![r; n as usize], true),
                    };
                    tasks.push(Task::Close(next, (!is_chain).then(|| self.nfa.add_state()), parts.len()));
                    tasks.extend(parts.into_iter().rev().map(Task::Open));
                }
                Task::Close(next, fresh, count) => {
                    let (parts, first_arrow) = (finished.split_off(finished.len() - count), self.nfa.arrows.len());
                    let (start, end) = self.join(terms.term(next), fresh, &parts);
                    finished.push(self.pieces.len());
                    let arrows = first_arrow..self.nfa.arrows.len();
                    self.pieces.push(Piece { expression: next, start, end, arrows, parts, between: None });
                }
            }
        }
        let whole = &self.pieces[finished[0]];
        Ok((whole.start, whole.end))
    }

    fn join(&mut self, term: Term, fresh: Option<State>, parts: &[usize]) -> (State, State) {
        let ends: Vec<(State, State)> =
            parts.iter().map(|&part| (self.pieces[part].start, self.pieces[part].end)).collect();
        let Some(start) = fresh else {
            ends.windows(2).for_each(|pair| self.leaps(&[(pair[0].1, pair[1].0)]));
            return (ends[0].0, ends[ends.len() - 1].1);
        };
        let end = self.nfa.add_state();
        for &(first, last) in &ends {
            self.leaps(&[(start, first), (last, end)]);
        }
        match term {
            Term::Epsilon => self.leaps(&[(start, end)]),
            Term::Letter(letter) => self.nfa.add_arrow(start, Some(letter), end),
            Term::Star(_) => self.leaps(&[(ends[0].1, ends[0].0), (start, end)]),
            Term::Plus(_) => self.leaps(&[(ends[0].1, ends[0].0)]),
            _ => {}
        }
        (start, end)
    }
}
