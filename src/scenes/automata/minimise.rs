//! Minimising: classes of states split until no suffix tells two states of one class apart, and then they merge.

use std::rc::Rc;

use super::forms::{self, Complete, Shown, tone_in};
use super::nerode::Suffixes;
use super::picture;
use crate::automata::{Direction, Refinement, Split, State};
use crate::budget::Budget;
use crate::error::{Error, Limit};
use crate::scenes::catalogue::View;
use crate::scenes::model::{Cell, Line, Panel, Scene, Tone, Vertex};
use crate::scenes::timeline::Stepper;
use crate::scenes::{Context, text};
use crate::words::Word;

const MOST_CLASSES: usize = 40;

pub(crate) fn view(cx: &mut Context) -> Result<Scene, Error> {
    let (given, minimal, is_typed) = (forms::deterministic(cx)?, forms::minimal(cx)?, forms::is_deterministic(cx)?);
    cx.play(|budget| {
        let start = accessible(&given, budget)?;
        let mut origin =
            if is_typed { String::new() } else { "The subset construction has made this automaton. ".to_owned() };
        if start.dfa.state_count() < given.dfa.state_count() {
            origin += "The states that no word reaches are left out. ";
        }
        if is_typed && start.failure.is_some() {
            origin += "Missing arrows lead to the failure state ∅. ";
        }
        let (refinement, suffixes) =
            (Refinement::new(Rc::clone(&start.dfa), budget)?, Suffixes::new(&start.dfa, budget)?);
        let fixed = Rc::new(Fixed { shown: start.shown, minimal: Rc::clone(&minimal.shown), suffixes, origin });
        Ok(Minimising { fixed, refinement, stage: Stage::Start })
    })
}

/// The automaton without the states that no word reaches.
fn accessible(given: &Complete, budget: &mut Budget) -> Result<Complete, Limit> {
    let nfa = given.shown.nfa();
    let distances = nfa.distances(&nfa.starts, Direction::Forwards, budget)?;
    let kept: Vec<State> = nfa.states().filter(|state| distances[state.index()].is_some()).collect();
    let place = |state: State| kept.binary_search(&state).ok().map(State::new);
    let (part, failure) = (nfa.renumbered(&nfa.states().map(place).collect::<Vec<_>>()), given.failure.and_then(place));
    let dfa = part.as_dfa(budget)?.map_or_else(|| Rc::clone(&given.dfa), Rc::new);
    let names = Rc::clone(&given.shown.names);
    let shown = Shown::new(&given.shown.alphabet, part, Rc::new(move |state| names(kept[state.index()])), budget)?;
    Ok(Complete { dfa, shown, failure })
}

struct Fixed {
    shown: Rc<Shown>,
    minimal: Rc<Shown>,
    suffixes: Option<Suffixes>,
    /// Sentences on how the automaton differs from the input.
    origin: String,
}

#[derive(Clone)]
enum Stage {
    Start,
    /// With the least suffix that tells its witnesses apart.
    Split(Split, Word),
    Stable,
    Merged,
}

#[derive(Clone)]
struct Minimising {
    fixed: Rc<Fixed>,
    refinement: Refinement,
    stage: Stage,
}

impl Minimising {
    fn class(&self, state: State) -> usize {
        self.refinement.classes[state.index()] as usize
    }

    fn members(&self, class: usize) -> Vec<State> {
        self.refinement.dfa.graph.nodes().filter(|&state| self.class(state) == class).collect()
    }

    fn explanation(&self, Split { letter, witnesses: (p, q) }: Split, suffix: &Word) -> String {
        let (shown, dfa) = (&self.fixed.shown, &self.refinement.dfa);
        let (first, second, suffix) =
            (shown.marked_name(Tone::Active, p), shown.marked_name(Tone::Second, q), shown.word(suffix));
        let Some(letter) = letter else {
            return format!(
                "Just one of {first} and {second} accepts, so the empty suffix ε tells them apart. The accept states part from the rest."
            );
        };
        let [from_p, from_q] = [p, q].map(|state| shown.name(dfa.graph.target(state, letter).unwrap_or(state)));
        format!(
            "The letter {} leads {first} to {from_p} and {second} to {from_q}, which are in different classes. So their class splits: the suffix {suffix} tells {first} from {second}.",
            shown.letter(letter)
        )
    }

    fn merged(&self) -> Scene {
        let (shown, classes) = (&self.fixed.shown, self.refinement.leaders.len());
        let (before, after) = (text::count(shown.nfa().state_count(), "state"), text::number(classes));
        let scene = Scene::new(match classes < shown.nfa().state_count() {
            true => format!("The states of each class merge: {before} become {after}. This is the minimal automaton."),
            false => format!("Nothing merges. The automaton is minimal already, with {before}."),
        });
        let panel = if shown.nfa().state_count() > picture::MOST_STATES {
            self.fixed.minimal.plain("Minimal automaton")
        } else {
            let mark = |state, vertex| {
                let members = self.members(self.class(state));
                Vertex {
                    fill: Some(self.class(state) as u32),
                    caption: (members.len() > 1).then(|| shown.set(&members)),
                    ..vertex
                }
            };
            let mut graph = shown.graph(&[], &mark, &|_, _| Tone::Plain);
            picture::merge(&mut graph, &|state| self.refinement.leaders[self.class(state)]);
            Panel::new("Minimal automaton", graph)
        };
        self.fixed.minimal.offer(scene, "Use this automaton", View::Automaton).main(panel)
    }

    fn splitting(&self, sentence: String, split: Option<Split>) -> Scene {
        let shown = &self.fixed.shown;
        let focus: Vec<State> = split.iter().flat_map(|split| [split.witnesses.0, split.witnesses.1]).collect();
        let (first, second) = focus.split_at(focus.len() / 2);
        let tone = |state| tone_in(state, &[(first, Tone::Active), (second, Tone::Second)]);
        let mark = |state, vertex| Vertex { fill: Some(self.class(state) as u32), ..vertex }.tone(tone(state));
        let letter = split.and_then(|split| split.letter);
        let graph =
            shown.graph(&focus, &mark, &|_, arrow| if arrow.letter == letter { tone(arrow.from) } else { Tone::Plain });
        Scene::new(sentence).main(shown.panel("Deterministic automaton", graph))
    }
}

impl Stepper for Minimising {
    fn step(&mut self, budget: &mut Budget) -> Result<bool, Limit> {
        self.stage = match self.stage {
            Stage::Merged => return Ok(false),
            Stage::Stable => Stage::Merged,
            _ => match self.refinement.step(budget)? {
                Some(split) => {
                    let (p, q) = split.witnesses;
                    Stage::Split(split, self.refinement.dfa.separating_word(p, q, budget)?.unwrap_or_default())
                }
                None => Stage::Stable,
            },
        };
        Ok(true)
    }

    fn scene(&self) -> Scene {
        let (shown, count) = (&self.fixed.shown, self.refinement.leaders.len());
        let witnesses = if let Stage::Split(split, _) = self.stage { Some(split.witnesses) } else { None };
        let mut scene = match &self.stage {
            Stage::Start => {
                let plan = "All states begin in one class, which splits whenever a suffix is accepted from one state and not from another.";
                self.splitting(format!("{}{plan}", self.fixed.origin), None)
            }
            Stage::Split(split, suffix) => self.splitting(self.explanation(*split, suffix), Some(*split)),
            Stage::Stable => self.splitting(
                "No letter splits a class any more, so no suffix tells two states of one class apart.".to_owned(),
                None,
            ),
            Stage::Merged => self.merged(),
        };
        let line = |class: usize| {
            let tone = witnesses.map_or(Tone::Plain, |(p, q)| {
                tone_in(class, &[(&[self.class(p)], Tone::Active), (&[self.class(q)], Tone::Second)])
            });
            Line::new(shown.set(&self.members(class))).tone(tone)
        };
        let classes = Panel::chips("Classes", (count.saturating_sub(MOST_CLASSES)..count).map(line));
        scene = scene.side(if count > MOST_CLASSES {
            classes.note(format!("The newest {MOST_CLASSES} of {}.", text::number(count)))
        } else {
            classes
        });
        if let Some(suffixes) = &self.fixed.suffixes {
            scene = scene.side(suffixes.table(shown, &|p, q, cell| match witnesses {
                _ if self.class(p) == self.class(q) => Cell::new("·").tone(Tone::Dim),
                Some(pair) if pair == (p, q) || pair == (q, p) => cell.tone(Tone::Active),
                _ => cell,
            }));
        }
        scene
    }
}
