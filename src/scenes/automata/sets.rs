//! The sets of a subset construction, as they are worded, drawn and tabulated.

use std::rc::Rc;

use super::forms::{Names, Shown, tone_in};
use super::run::leapt_to;
use super::{picture, typeset};
use crate::automata::{Arrow, Nfa, Reached, State, SubsetRun};
use crate::budget::Budget;
use crate::error::Limit;
use crate::scenes::catalogue::View;
use crate::scenes::model::{Action, Cell, Graph, Panel, Scene, Table, Tone, Vertex};
use crate::scenes::text;
use crate::words::Letter;

const MOST_BESIDE_TABLE: usize = 7;
const MOST_ROWS: usize = 40;
const MOST_COLUMNS: usize = 12;

/// An arrow that was entered, or the start set.
#[derive(Clone)]
pub(super) struct Entry {
    arrow: Option<(State, Letter)>,
    reached: Reached,
    target: State,
    pub(super) is_new: bool,
}

/// The state of the construction, as it is watched or practised.
#[derive(Clone)]
pub(super) struct Sets {
    pub(super) shown: Rc<Shown>,
    pub(super) run: SubsetRun,
    names: Names,
    pub(super) last: Option<Entry>,
}

impl Sets {
    pub(super) fn new(shown: Rc<Shown>, names: Names) -> Self {
        Self { run: SubsetRun::new(Rc::clone(&shown.walker)), shown, names, last: None }
    }

    /// As it would be typed. The empty set takes no capital.
    pub(super) fn typed_name(&self, set: State) -> String {
        match self.run.sets.get(..=set.index()).and_then(|sets| sets.iter().position(|set| set.is_empty())) {
            Some(empty) if empty == set.index() => "∅".to_owned(),
            Some(_) => (self.names)(State(set.0 - 1)),
            None => (self.names)(set),
        }
    }

    pub(super) fn name(&self, set: State) -> String {
        typeset::state(&self.typed_name(set))
    }

    /// `A = {p, q}`.
    pub(super) fn definition(&self, set: State) -> String {
        match &*self.run.sets[set.index()] {
            [] => "∅".to_owned(),
            states => format!("{}\u{a0}=\u{a0}{}", self.name(set), self.shown.set(states)),
        }
    }

    /// Enters an arrow, or the start set, and says what happened.
    pub(super) fn fill(&mut self, arrow: Option<(State, Letter)>, budget: &mut Budget) -> Result<(), Limit> {
        let known = self.run.sets.len();
        let target = self.run.fill(arrow, budget)?;
        self.last = Some(Entry { arrow, reached: self.run.reached(arrow), target, is_new: target.index() == known });
        Ok(())
    }

    pub(super) fn explanation(&self, Entry { arrow, reached, target, is_new }: &Entry) -> String {
        let (shown, leapt) = (&self.shown, leapt_to(reached));
        let leaps = if leapt.is_empty() {
            String::new()
        } else {
            format!(", and ε-arrows add {}", shown.and(Tone::Second, &leapt))
        };
        let (direct, set) =
            (shown.and(Tone::Active, &reached.direct), text::mark(Tone::Active, &self.definition(*target)));
        let how = match *arrow {
            None if reached.states.is_empty() => "There is no start state".to_owned(),
            None => format!("The automaton starts at {direct}{leaps}"),
            Some((from, letter)) if reached.states.is_empty() => {
                format!("No arrow with {} leaves {}", shown.letter(letter), self.definition(from))
            }
            Some((from, letter)) => {
                format!("From {}, the letter {} leads to {direct}{leaps}", self.definition(from), shown.letter(letter))
            }
        };
        let accepts = match reached.states.iter().find(|state| shown.nfa().accepting[state.index()]) {
            Some(&state) if *is_new => format!(", which accepts because {} does", shown.name(state)),
            _ => String::new(),
        };
        match (arrow, is_new) {
            (None, _) => format!("{how}. That is the start set {set}{accepts}."),
            _ if reached.states.is_empty() => format!("{how}, so its arrow goes to the empty set {set}."),
            (_, true) => format!("{how}. That is a new set, {set}{accepts}."),
            (_, false) => format!("{how}. That is {set} again."),
        }
    }

    pub(super) fn conclusion(&self) -> String {
        let (sets, states) = (text::count(self.run.sets.len(), "state"), self.shown.nfa().state_count());
        format!(
            "Every set has an arrow for every letter. The deterministic automaton has {sets}, out of $2^{{{states}}}$ possible sets."
        )
    }

    pub(super) fn offer(&self, scene: Scene) -> Scene {
        let text = self.run.automaton().to_named_arrows(&self.shown.alphabet, &|set| self.typed_name(set));
        scene.button("Minimise it", Action::open(View::Minimise, text))
    }

    /// The automaton that was given, with the last entry marked. `mark` adds to each vertex.
    pub(super) fn given(&self, mark: &dyn Fn(State, Vertex) -> Vertex) -> Graph {
        let nothing = Reached::default();
        let Reached { states, direct, arrows } = self.last.as_ref().map_or(&nothing, |entry| &entry.reached);
        let source =
            self.last.as_ref().and_then(|entry| entry.arrow).map_or(&[][..], |(set, _)| &self.run.sets[set.index()]);
        let vertex = |state, vertex| {
            let vertex = Vertex { fill: source.contains(&state).then_some(0), ..vertex };
            mark(state, vertex.tone(tone_in(state, &[(direct, Tone::Active), (states, Tone::Second)])))
        };
        self.shown.graph(&[states, source].concat(), &vertex, &|_, arrow| match arrow.letter {
            _ if !arrows.contains(&arrow) => Tone::Plain,
            Some(_) => Tone::Active,
            None => Tone::Second,
        })
    }

    /// The sets so far. What `future` has beyond them keeps its place, unseen.
    pub(super) fn built(&self, future: Option<&Nfa>) -> Panel {
        let now = self.run.automaton();
        let (source, target) =
            (self.last.as_ref().and_then(|entry| entry.arrow), self.last.as_ref().map(|entry| entry.target));
        let mark = |set: State, vertex: Vertex| match self.run.sets.get(set.index()) {
            None => vertex.tone(Tone::Hidden),
            Some(_) => Vertex { fill: source.filter(|source| source.0 == set).map(|_| 0), ..vertex }
                .tone(if Some(set) == target { Tone::Active } else { Tone::Plain }),
        };
        let tone = |place: usize, arrow: Arrow| match arrow.letter.map(|letter| (arrow.from, letter)) {
            _ if place >= now.arrows.len() => Tone::Hidden,
            entered if entered == source => Tone::Active,
            _ => Tone::Plain,
        };
        let focus: Vec<State> = source.map(|source| source.0).into_iter().chain(target).collect();
        let graph =
            picture::marked(future.unwrap_or(&now), &self.shown.alphabet, &focus, &|set| self.name(set), &mark, &tone);
        picture::panel("Deterministic automaton", graph, now.state_count())
    }

    /// A row for each set and a column for each letter. `open` fills the cells whose arrows are not yet known.
    pub(super) fn table(&self, open: &dyn Fn(State, Letter) -> Cell) -> Panel {
        let last = self.last.as_ref().and_then(|entry| entry.arrow);
        let letters = self.shown.alphabet.letters().take(MOST_COLUMNS);
        let headings = letters.clone().map(|letter| self.shown.letter(letter));
        let mut table = Table::new([String::new()].into_iter().chain(headings).chain(["states".to_owned()]));
        let first = last.map_or(0, |(set, _)| set.index().saturating_sub(MOST_ROWS / 2));
        for set in self.run.graph.nodes().skip(first).take(MOST_ROWS) {
            let cell = |letter| match self.run.graph.target(set, letter) {
                Some(target) => Cell::new(self.name(target)).tone(if last == Some((set, letter)) {
                    Tone::Active
                } else {
                    Tone::Plain
                }),
                None => open(set, letter),
            };
            let states = Cell::new(self.shown.set(&self.run.sets[set.index()]));
            table.row([Cell::new(self.name(set))].into_iter().chain(letters.clone().map(cell)).chain([states]));
        }
        let is_part = table.rows.len() < self.run.sets.len() || self.shown.alphabet.len() > MOST_COLUMNS;
        // Sentences spell out the sets that they name, so a large automaton may have the table's room.
        let panel = Panel { extra: self.shown.nfa().state_count() > MOST_BESIDE_TABLE, ..Panel::new("Sets", table) };
        if is_part {
            panel.note(format!("A part of the table, which has {}.", text::count(self.run.sets.len(), "set")))
        } else {
            panel
        }
    }
}
