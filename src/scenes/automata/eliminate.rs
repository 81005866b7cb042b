//! From an automaton back to an expression, one state at a time.

use std::rc::Rc;

use super::{forms, picture, typeset};
use crate::automata::{Bypass, Elimination, Expression, Generalised, Removal, Source, State, Term, spell};
use crate::budget::Budget;
use crate::error::{Error, Limit};
use crate::scenes::catalogue::{Param, View};
use crate::scenes::model::{Action, Body, File, Line, Panel, Scene, Tone};
use crate::scenes::timeline::Stepper;
use crate::scenes::{Context, text};

const MOST_STATES: usize = 2000;
const MOST_LISTED: usize = 30;

pub(crate) fn view(cx: &mut Context) -> Result<Scene, Error> {
    let order = cx
        .param(Param::Order)
        .unwrap_or_default()
        .split(',')
        .filter_map(|state| state.trim().parse().ok().map(State))
        .collect();
    let automaton = starting_point(cx)?;
    if automaton.names.len() > MOST_STATES {
        return Err(
            Limit::method(format!("The automaton has more than {MOST_STATES} states, too many to eliminate.")).into()
        );
    }
    let is_typed = !matches!(forms::input(cx)?.source, Source::Expression(_));
    cx.play(|budget| {
        let run = Elimination::new(&automaton, budget)?;
        Ok(Eliminating { run, is_typed, order: Rc::new(order), removed: Vec::new(), stage: Stage::Start })
    })
}

/// The automaton as typed, or the minimal automaton of an expression.
pub(super) fn starting_point(cx: &mut Context) -> Result<Generalised, Error> {
    let input = forms::input(cx)?;
    if !matches!(input.source, Source::Expression(_)) {
        return Ok(input.automaton.clone());
    }
    let shown = forms::minimal(cx)?.partial(cx.budget)?;
    cx.budget.room_for(shown.nfa().state_count().saturating_mul(64))?;
    let names = shown.nfa().states().map(&*shown.names).collect();
    Ok(Generalised::from_nfa(shown.nfa(), &shown.alphabet, names, cx.budget)?)
}

#[derive(Clone)]
enum Stage {
    Start,
    Chosen(State),
    Removed(Removal),
    Done,
}

#[derive(Clone)]
struct Eliminating {
    run: Elimination,
    is_typed: bool,
    /// The states that the user wants removed first. It comes from a link, so they may not exist.
    order: Rc<Vec<State>>,
    removed: Vec<State>,
    stage: Stage,
}

impl Eliminating {
    fn name(&self, state: State) -> String {
        typeset::state(&self.run.automaton.names[state.index()])
    }

    fn expression(&self, expression: Expression, most: usize) -> String {
        typeset::expression(&self.run.automaton.alphabet, &self.run.automaton.terms, expression, most)
    }

    /// The paths that the new label stands for, before it is simplified: `old | in · loop* · out`.
    fn sum(&self, bypass: &Bypass) -> String {
        let factor = |&part: &Expression| match self.run.automaton.terms.term(part) {
            Term::Union(..) => format!("({})", self.expression(part, 20)),
            _ => self.expression(part, 20),
        };
        let [first, rounds, last] = &bypass.path;
        let through: Vec<String> = [first]
            .into_iter()
            .chain(Some(rounds).filter(|&&r| r != Expression::EPSILON))
            .chain([last])
            .map(factor)
            .collect();
        let old =
            if bypass.before == Expression::EMPTY { String::new() } else { self.expression(bypass.before, 20) + " | " };
        old + &through.join("·")
    }

    fn sentence(&self) -> String {
        let automaton = &self.run.automaton;
        let [source, sink] = [2, 1].map(|back| self.name(State::new(automaton.names.len() - back)));
        match &self.stage {
            Stage::Start => {
                let origin = if self.is_typed { "" } else { "This is the minimal automaton of your expression. " };
                format!(
                    "{origin}A new start state {source} and a new accept state {sink} are joined on by ε-arrows. The states between them will go one by one."
                )
            }
            &Stage::Chosen(state) => {
                let count = |test: &dyn Fn(State, State) -> bool| {
                    automaton.arrows.iter().filter(|arrow| test(arrow.0, arrow.2)).count()
                };
                let (into, out) =
                    (count(&|from, to| from != state && to == state), count(&|from, to| from == state && to != state));
                let round = automaton.arrows.iter().find(|arrow| arrow.0 == state && arrow.2 == state);
                let round = round.map_or(String::new(), |arrow| {
                    format!(", and may go round its loop {} any number of times", self.expression(arrow.1, 30))
                });
                let name = text::mark(Tone::Bad, &self.name(state));
                match into * out {
                    0 => format!("Next is state {name}. No path passes through it, so it can simply go."),
                    _ => format!(
                        "Next is state {name}. A path through it has {} in and {} out{round}.",
                        text::count(into, "way"),
                        text::count(out, "way")
                    ),
                }
            }
            Stage::Removed(Removal { state, bypasses }) => {
                let Some(first) = bypasses.first() else {
                    return format!("State {} is gone, with its arrows.", self.name(*state));
                };
                let others = match bypasses.len() - 1 {
                    0 => String::new(),
                    1 => " One other arrow changes in the same way.".to_owned(),
                    more => format!(" {more} other arrows change in the same way."),
                };
                let (from, to, label) = (
                    self.name(first.from),
                    self.name(first.to),
                    text::mark(Tone::Active, &self.expression(first.after, 40)),
                );
                format!(
                    "State {} is gone. The arrow from {from} to {to} takes over its paths, with the label {label}.{others}",
                    self.name(*state)
                )
            }
            Stage::Done => match self.run.result().filter(|&result| result != Expression::EMPTY) {
                Some(result) => format!(
                    "Only the arrow from {source} to {sink} is left. The language is {}.",
                    text::mark(Tone::Good, &self.expression(result, 120))
                ),
                None => format!("No arrow is left from {source} to {sink}, so the language is ∅."),
            },
        }
    }
}

impl Stepper for Eliminating {
    fn step(&mut self, budget: &mut Budget) -> Result<bool, Limit> {
        self.stage = match self.stage {
            Stage::Done => return Ok(false),
            Stage::Chosen(state) => {
                self.removed.push(state);
                Stage::Removed(self.run.remove(state, budget)?)
            }
            _ => {
                budget.spend(self.order.len())?;
                let wanted = self.order.iter().find(|state| self.run.is_removed.get(state.index()) == Some(&false));
                wanted.copied().or(self.run.cheapest(budget)?).map_or(Stage::Done, Stage::Chosen)
            }
        };
        Ok(true)
    }

    fn scene(&self) -> Scene {
        let automaton = &self.run.automaton;
        let (chosen, bypasses) = match &self.stage {
            &Stage::Chosen(state) => (Some(state), &[][..]),
            Stage::Removed(removal) => (None, &removal.bypasses[..]),
            _ => (None, &[][..]),
        };
        let left: Vec<State> = (0..automaton.names.len())
            .filter(|&state| self.run.is_removed.get(state) != Some(&true))
            .map(State::new)
            .collect();
        // Of a large automaton, the states that this step is about come first.
        let mut states = Vec::new();
        let near = automaton
            .arrows
            .iter()
            .filter(|arrow| chosen == Some(arrow.0) || chosen == Some(arrow.2))
            .flat_map(|arrow| [arrow.0, arrow.2]);
        let near = near
            .chain(bypasses.iter().flat_map(|bypass| [bypass.from, bypass.to]))
            .filter(|_| left.len() > picture::MOST_STATES);
        for state in near.chain(left.iter().copied()) {
            if states.len() < picture::MOST_STATES && !states.contains(&state) {
                states.push(state);
            }
        }
        let mut graph = picture::generalised(automaton, &states, left.len());
        let earlier: String = self.removed.iter().map(|state| format!("{},", state.0)).collect();
        for vertex in graph.nodes.iter_mut().filter(|vertex| (vertex.id as usize) < self.run.is_removed.len()) {
            let next =
                Action::set(Param::Order, format!("{earlier}{}", vertex.id)).at_step(2 * self.removed.len() as u32 + 1);
            vertex.action = Some(Box::new(next));
            vertex.tone = if chosen == Some(State(vertex.id)) { Tone::Bad } else { Tone::Plain };
        }
        for edge in &mut graph.edges {
            let ends = (State(edge.from), State(edge.to));
            edge.tone = match self.stage {
                Stage::Done => Tone::Good,
                _ if chosen == Some(ends.0) || chosen == Some(ends.1) => Tone::Second,
                _ if bypasses.iter().any(|bypass| (bypass.from, bypass.to) == ends) => Tone::Active,
                _ => Tone::Plain,
            };
        }
        let mut panel = picture::panel("Generalised automaton", graph, left.len());
        if left.len() > 2 {
            panel.note.get_or_insert(
                "Choose a state to remove it next. The order changes the expression, not the language.".to_owned(),
            );
        }
        let scene = Scene::new(self.sentence()).main(panel);
        if let (Stage::Done, Some(result)) = (&self.stage, self.run.result()) {
            let file =
                File { name: "expression.txt".to_owned(), text: spell(&automaton.terms, result, &automaton.alphabet) };
            let open = Action::open(View::Automaton, automaton.to_input(result));
            return scene.side(Panel::new("Expression", Body::Source { file })).button("Use this expression", open);
        }
        let line = |bypass: &Bypass| {
            let (from, to) = (self.name(bypass.from), self.name(bypass.to));
            Line::new(format!("{} = {}", self.sum(bypass), self.expression(bypass.after, 40)))
                .lead(format!("{from} to {to}"))
        };
        let rule = "A new label is: old label | way in · loop* · way out.";
        scene.side(Panel::lines("New labels", bypasses.iter().take(MOST_LISTED).map(line)).note(rule))
    }
}
