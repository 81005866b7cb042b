//! What every reader makes: an automaton with expressions on its arrows.

use rustc_hash::FxHashMap;

use super::parser::Parser;
use crate::automata::{Expression, Generalised, State};
use crate::budget::Budget;
use crate::error::Error;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Source {
    /// The automaton is then one arrow with this label.
    Expression(Expression),
    Arrows,
    Table,
    Jflap,
    AutomataLib,
}

pub(crate) struct Input {
    pub(crate) automaton: Generalised,
    pub(crate) source: Source,
    /// How doubtful input was read.
    pub(crate) notes: Vec<String>,
}

/// An automaton while it is read, when its alphabet is not yet known.
pub(super) struct Draft {
    source: Source,
    pub(super) names: Vec<String>,
    places: FxHashMap<String, State>,
    pub(super) starts: Vec<State>,
    pub(super) accepting: Vec<State>,
    pub(super) arrows: Vec<(State, Expression, State)>,
}

impl Draft {
    pub(super) fn new(source: Source) -> Self {
        Self { source, names: vec![], places: FxHashMap::default(), starts: vec![], accepting: vec![], arrows: vec![] }
    }

    pub(super) fn of_expression(expression: Expression) -> Self {
        let mut draft = Self::new(Source::Expression(expression));
        let [start, end] = ["0", "1"].map(|name| draft.state(name.to_owned()));
        draft.starts.push(start);
        draft.accepting.push(end);
        draft.arrows.push((start, expression, end));
        draft
    }

    pub(super) fn find(&self, name: &str) -> Option<State> {
        self.places.get(name).copied()
    }

    /// The state with this name, which is made if it is new.
    pub(super) fn state(&mut self, name: String) -> State {
        *self.places.entry(name).or_insert_with_key(|name| {
            self.names.push(name.clone());
            State::new(self.names.len() - 1)
        })
    }

    pub(super) fn finish(self, mut parser: Parser, budget: &mut Budget) -> Result<Input, Error> {
        if let Some(note) = parser.letters.wildcard_note()? {
            parser.notes.add(&note);
        }
        if self.accepting.is_empty() {
            parser.notes.add("No state accepts, so the language is empty.");
        } else if self.starts.is_empty() {
            parser.notes.add("There is no start state, so the language is empty.");
        }
        let mut automaton = Generalised::new(parser.letters.alphabet(), parser.terms);
        let mut is_start = vec![false; self.names.len()];
        automaton.accepting = is_start.clone();
        automaton.names = self.names;
        automaton.starts = self.starts;
        automaton.starts.retain(|start| !std::mem::replace(&mut is_start[start.index()], true));
        self.accepting.iter().for_each(|state| automaton.accepting[state.index()] = true);
        for (from, label, to) in self.arrows {
            match self.source {
                Source::Expression(_) => automaton.arrows.push((from, label, to)),
                _ => automaton.add_arrow(from, label, to, budget)?,
            }
        }
        Ok(Input { automaton, source: self.source, notes: parser.notes.0 })
    }
}
