//! The automata that the views share, with names for their states: nondeterministic, deterministic and minimal.

use std::rc::Rc;

use super::{picture, typeset};
use crate::automata::{Arrow, Dfa, Input, Kept, Nfa, Piece, Source, State, Thompson, Walker, read_word};
use crate::budget::Budget;
use crate::error::{Error, Limit};
use crate::scenes::catalogue::{Param, View};
use crate::scenes::model::{Action, Graph, Panel, Scene, Tone, Vertex};
use crate::scenes::{Context, text};
use crate::words::{Alphabet, Letter, Word};

/// The most arrows that a button puts in the editor or in a file.
const MOST_OFFERED: usize = 3000;

/// The name of each state, as it would be typed.
pub(super) type Names = Rc<dyn Fn(State) -> String>;

/// An automaton that is ready to be drawn and run.
pub(super) struct Shown {
    pub(super) alphabet: Alphabet,
    pub(super) walker: Rc<Walker>,
    pub(super) names: Names,
}

impl Shown {
    pub(super) fn new(alphabet: &Alphabet, nfa: Nfa, names: Names, budget: &mut Budget) -> Result<Rc<Self>, Limit> {
        Ok(Rc::new(Self { alphabet: alphabet.clone(), walker: Rc::new(Walker::new(nfa, budget)?), names }))
    }

    pub(super) fn nfa(&self) -> &Nfa {
        &self.walker.nfa
    }

    pub(super) fn name(&self, state: State) -> String {
        typeset::state(&(self.names)(state))
    }

    pub(super) fn marked_name(&self, tone: Tone, state: State) -> String {
        text::mark(tone, &self.name(state))
    }

    /// `{p, q}`.
    pub(super) fn set(&self, states: &[State]) -> String {
        if states.is_empty() {
            "∅".to_owned()
        } else {
            format!("{{{}}}", text::list(states.iter().map(|&state| self.name(state))))
        }
    }

    /// `p, q and r`.
    pub(super) fn and(&self, tone: Tone, states: &[State]) -> String {
        let named = |(place, &state)| if place < 8 { self.marked_name(tone, state) } else { String::new() };
        typeset::and(states.iter().enumerate().map(named).collect())
    }

    /// "state 1" or "states 1 and 2", for sentences in which a bare name could be taken for a letter.
    pub(super) fn called(&self, tone: Tone, states: &[State]) -> String {
        format!("{} {}", if states.len() == 1 { "state" } else { "states" }, self.and(tone, states))
    }

    pub(super) fn letter(&self, letter: Letter) -> String {
        typeset::letter(&self.alphabet, letter)
    }

    pub(super) fn word(&self, word: &[Letter]) -> String {
        typeset::word(&self.alphabet, word)
    }

    pub(super) fn graph(
        &self,
        focus: &[State],
        mark: &dyn Fn(State, Vertex) -> Vertex,
        tone: &dyn Fn(usize, Arrow) -> Tone,
    ) -> Graph {
        picture::marked(self.nfa(), &self.alphabet, focus, &|state| self.name(state), mark, tone)
    }

    pub(super) fn panel(&self, title: &str, graph: Graph) -> Panel {
        picture::panel(title, graph, self.nfa().state_count())
    }

    pub(super) fn plain(&self, title: &str) -> Panel {
        self.panel(title, self.graph(&[], &|_, vertex| vertex, &|_, _| Tone::Plain))
    }

    pub(super) fn is_offered(&self) -> bool {
        self.nfa().state_count().max(self.nfa().arrows.len()) <= MOST_OFFERED
    }

    /// Adds a button that makes this automaton the input and opens `view`, unless it is too large.
    pub(super) fn offer(&self, scene: Scene, label: &str, view: View) -> Scene {
        if !self.is_offered() {
            return scene;
        }
        scene.button(label, Action::open(view, self.nfa().to_named_arrows(&self.alphabet, &*self.names)))
    }
}

/// A complete deterministic automaton.
pub(super) struct Complete {
    pub(super) dfa: Rc<Dfa>,
    pub(super) shown: Rc<Shown>,
    /// The state named ∅, which takes the arrows that would be missing.
    pub(super) failure: Option<State>,
}

impl Complete {
    fn new(
        alphabet: &Alphabet,
        dfa: Dfa,
        failure: Option<State>,
        names: Names,
        budget: &mut Budget,
    ) -> Result<Self, Limit> {
        let mut name = "∅".to_owned();
        while dfa.graph.nodes().take(MOST_OFFERED).any(|state| Some(state) != failure && names(state) == name) {
            name.push('′');
        }
        let names = Rc::new(move |state| if Some(state) == failure { name.clone() } else { names(state) });
        Ok(Self { shown: Shown::new(alphabet, dfa.to_nfa(budget)?, names, budget)?, dfa: Rc::new(dfa), failure })
    }

    fn of_partial(alphabet: &Alphabet, partial: &Dfa, names: Names, budget: &mut Budget) -> Result<Self, Limit> {
        let dfa = partial.completed(budget)?;
        let failure = dfa.graph.nodes().nth(partial.state_count());
        Self::new(alphabet, dfa, failure, names, budget)
    }

    fn of_sets(given: &Shown, input: &Input, budget: &mut Budget) -> Result<Self, Limit> {
        let sets = given.nfa().subsets(Kept::All, usize::MAX, budget)?;
        Self::of_partial(&given.alphabet, &sets, set_names(input), budget)
    }

    /// The minimal automaton. `names` goes by the numbers that its states have without the failure state.
    pub(super) fn minimal(alphabet: &Alphabet, nfa: &Nfa, names: Names, budget: &mut Budget) -> Result<Self, Limit> {
        let dfa = nfa.minimal_complete(budget)?;
        let failure = dfa.graph.nodes().find(|&state| dfa.is_failure(state));
        let skip = move |state: State| State(state.0 - u32::from(failure.is_some_and(|failure| failure < state)));
        Self::new(alphabet, dfa, failure, Rc::new(move |state| names(skip(state))), budget)
    }

    /// The same without its failure state, unless that is the start.
    pub(super) fn partial(&self, budget: &mut Budget) -> Result<Rc<Shown>, Limit> {
        let Some(failure) = self.failure.filter(|&failure| failure != State::ROOT) else {
            return Ok(Rc::clone(&self.shown));
        };
        budget.room_for(self.shown.nfa().arrows.len().saturating_mul(32))?;
        let place = |state: State| (state != failure).then(|| State(state.0 - u32::from(state > failure)));
        let nfa = self.shown.nfa().renumbered(&self.dfa.graph.nodes().map(place).collect::<Vec<_>>());
        let names = Rc::clone(&self.shown.names);
        let names = Rc::new(move |state: State| names(State(state.0 + u32::from(state >= failure))));
        Shown::new(&self.shown.alphabet, nfa, names, budget)
    }
}

pub(super) fn numbers() -> Names {
    Rc::new(|state| state.0.to_string())
}

/// A, B, …, Z, A1, B1, ….
pub(super) fn capitals() -> Names {
    Rc::new(|state| match (char::from(b'A' + (state.0 % 26) as u8), state.0 / 26) {
        (capital, 0) => capital.to_string(),
        (capital, round) => format!("{capital}{round}"),
    })
}

/// Names for sets of states, which no state of the input has.
pub(super) fn set_names(input: &Input) -> Names {
    let names = &input.automaton.names;
    let is_taken = |stem: &str| names.iter().any(|name| name.trim_end_matches(|c: char| c.is_ascii_digit()) == stem);
    if !('A'..='Z').any(|capital| is_taken(&capital.to_string())) {
        return capitals();
    }
    let mut stem = "X".to_owned();
    while is_taken(&stem) {
        stem.push('X');
    }
    Rc::new(move |set| format!("{stem}{}", set.0))
}

/// The typed names, and then numbers that none of them is.
pub(super) fn typed_names(typed: &[String]) -> Names {
    let unused = typed.iter().filter_map(|name| name.parse::<u32>().ok()).max().map_or(1, |last| u64::from(last) + 1);
    let typed = typed.to_vec();
    Rc::new(move |state| match typed.get(state.index()) {
        Some(name) => name.clone(),
        None => (unused + (state.index() - typed.len()) as u64).to_string(),
    })
}

pub(super) fn input(cx: &mut Context) -> Result<Rc<Input>, Error> {
    let text = cx.input();
    cx.cached("", |budget| Input::read(text, None, budget))
}

/// The input with one letter or ε on each arrow. That is the input itself, unless it has expressions.
pub(super) fn nondeterministic(cx: &mut Context) -> Result<Rc<Shown>, Error> {
    let input = input(cx)?;
    let automaton = &input.automaton;
    let shown = cx.cached("nondeterministic", |budget| {
        let nfa = automaton.to_nfa(budget)?;
        Ok(match input.source {
            Source::Expression(_) => {
                Shown::new(&automaton.alphabet, in_reading_order(&nfa, budget)?, numbers(), budget)?
            }
            _ => Shown::new(&automaton.alphabet, nfa, typed_names(&automaton.names), budget)?,
        })
    })?;
    Ok(Rc::clone(&shown))
}

/// Numbers the states of an expression's automaton from left to right, with the accept state last.
fn in_reading_order(nfa: &Nfa, budget: &mut Budget) -> Result<Nfa, Limit> {
    budget.room_for((nfa.state_count() + nfa.arrows.len()).saturating_mul(32))?;
    let (mut places, mut count) = (vec![None; nfa.state_count()], 0);
    let met = nfa.starts.iter().copied().chain(nfa.arrows.iter().flat_map(|arrow| [arrow.from, arrow.to]));
    for state in met.filter(|state| !nfa.accepting[state.index()]).chain(nfa.accept_states()) {
        if places[state.index()].is_none() {
            (places[state.index()], count) = (Some(State(count)), count + 1);
        }
    }
    Ok(nfa.renumbered(&places))
}

/// Whether the input is an automaton that is deterministic as it stands.
pub(super) fn is_deterministic(cx: &mut Context) -> Result<bool, Error> {
    let input = input(cx)?;
    Ok(is_ordinary(&input) && nondeterministic(cx)?.nfa().as_dfa(cx.budget)?.is_some())
}

/// Thompson's automaton for an input with expressions, as the view `nfa` builds it.
pub(super) fn thompson(input: &Input, budget: &mut Budget) -> Result<(Rc<Shown>, Vec<Piece>), Limit> {
    let automaton = &input.automaton;
    let (Thompson { nfa, pieces }, names) = match input.source {
        Source::Expression(whole) => {
            (Thompson::of_expression(&automaton.terms, whole, automaton.alphabet.len(), budget)?, numbers())
        }
        _ => (Thompson::of_automaton(automaton, budget)?, typed_names(&automaton.names)),
    };
    Ok((Shown::new(&automaton.alphabet, nfa, names, budget)?, pieces))
}

/// Whether the input is an automaton with one letter or ε on each arrow.
pub(super) fn is_ordinary(input: &Input) -> bool {
    !matches!(input.source, Source::Expression(_)) && input.automaton.is_simple()
}

/// Whether the control `start` says that the subset construction begins with Thompson's automaton.
fn starts_from_thompson(cx: &mut Context) -> Result<bool, Error> {
    if is_ordinary(&*input(cx)?) {
        return Ok(false);
    }
    let mut options = [("compact", "a smaller automaton"), ("thompson", "Thompson’s automaton")];
    if cx.is_new_work() {
        options.reverse();
    }
    Ok(cx.choice(Param::Start, "Subsets of", &options) == "thompson")
}

fn of_thompson(cx: &mut Context) -> Result<Rc<Shown>, Error> {
    let input = input(cx)?;
    Ok(Rc::clone(&*cx.cached("thompson", |budget| Ok(thompson(&input, budget)?.0))?))
}

/// The automaton that the subset construction starts from.
pub(super) fn before_subsets(cx: &mut Context) -> Result<Rc<Shown>, Error> {
    if starts_from_thompson(cx)? { of_thompson(cx) } else { nondeterministic(cx) }
}

/// What the subset construction makes of that, with the same names for its sets.
pub(super) fn after_subsets(cx: &mut Context) -> Result<Rc<Complete>, Error> {
    if !starts_from_thompson(cx)? {
        return deterministic(cx);
    }
    let input = input(cx)?;
    let given = of_thompson(cx)?;
    cx.cached("sets of thompson", |budget| Ok(Complete::of_sets(&given, &input, budget)?))
}

/// The input, if it is deterministic, or else the result of the subset construction.
pub(super) fn deterministic(cx: &mut Context) -> Result<Rc<Complete>, Error> {
    let input = input(cx)?;
    let given = nondeterministic(cx)?;
    cx.cached("deterministic", |budget| {
        let Some(dfa) = given.nfa().as_dfa(budget)? else { return Ok(Complete::of_sets(&given, &input, budget)?) };
        let start = given.nfa().starts[0];
        let typed = Rc::clone(&given.names);
        let names = Rc::new(move |state: State| typed(state_before_swap(state, start)));
        Ok(Complete::of_partial(&given.alphabet, &dfa, names, budget)?)
    })
}

fn state_before_swap(state: State, start: State) -> State {
    match state {
        State::ROOT => start,
        _ if state == start => State::ROOT,
        _ => state,
    }
}

pub(super) fn minimal(cx: &mut Context) -> Result<Rc<Complete>, Error> {
    let given = nondeterministic(cx)?;
    cx.cached("minimal", |budget| Ok(Complete::minimal(&given.alphabet, given.nfa(), numbers(), budget)?))
}

/// Reads the text of the control `name` as a word.
pub(super) fn word(cx: &mut Context, alphabet: &Alphabet, name: Param, text: &str) -> Result<Word, Error> {
    read_word(text, alphabet, cx.budget).map_err(|error| error.in_field(name))
}

/// The arrows that a word follows from a state, each once and no more than can be drawn.
pub(super) fn path(dfa: &Dfa, mut from: State, word: &[Letter]) -> Vec<Arrow> {
    let mut arrows = Vec::new();
    for &letter in word.iter().take(10_000) {
        let Some(to) = dfa.graph.target(from, letter).filter(|_| arrows.len() < 300) else { break };
        let arrow = Arrow { from, letter: Some(letter), to };
        if !arrows.contains(&arrow) {
            arrows.push(arrow);
        }
        from = to;
    }
    arrows
}

/// The tone of the first of the `groups` that has the item.
pub(super) fn tone_in<T: PartialEq>(item: T, groups: &[(&[T], Tone)]) -> Tone {
    groups.iter().find(|(group, _)| group.contains(&item)).map_or(Tone::Plain, |group| group.1)
}
