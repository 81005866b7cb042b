//! Minimising: classes of states split until no suffix tells two states of one class apart, and then they merge.

use std::rc::Rc;

use super::forms::{self, Complete, Shown, tone_in};
use super::nerode::Suffixes;
use super::picture;
use crate::automata::{Arrow, Direction, Refinement, Split, State};
use crate::budget::Budget;
use crate::error::{Error, Limit};
use crate::scenes::catalogue::{Param, View};
use crate::scenes::model::{Action, Cell, Line, Panel, Scene, Tone, Vertex};
use crate::scenes::timeline::Stepper;
use crate::scenes::{Context, text};
use crate::words::Word;

const MOST_CLASSES: usize = 40;

pub(crate) fn view(cx: &mut Context) -> Result<Scene, Error> {
    let given = forms::after_subsets(cx)?;
    let minimal = forms::minimal(cx)?;
    let is_typed = forms::is_deterministic(cx)?;
    // The subset construction makes only sets that a word reaches.
    let unreached =
        cx.cached("unreached", |budget| Ok(if is_typed { unreached(&given, budget)? } else { Vec::new() }))?;
    let options = [("reached", "those that a word reaches"), ("all", "all")];
    let keeps_all = !unreached.is_empty() && cx.choice(Param::States, "States", &options) == "all";
    let drops_first = !unreached.is_empty() && !keeps_all;
    let stage = if drops_first && cx.is_new_work() { Stage::Dropping } else { Stage::Start };
    cx.play(|budget| {
        let start = if drops_first { Rc::new(without(&given, &unreached, budget)?) } else { Rc::clone(&given) };
        let mut origin = String::new();
        if !is_typed {
            origin += "The subset construction has made this automaton. ";
        } else if start.failure.is_some() {
            origin += "Missing arrows lead to the failure state ∅. ";
        }
        let refinement = Refinement::new(Rc::clone(&start.dfa), budget)?;
        let fixed = Fixed {
            given: Rc::clone(&given.shown),
            unreached: Rc::clone(&unreached),
            keeps_all,
            has_own_step: matches!(stage, Stage::Dropping),
            shown: Rc::clone(&start.shown),
            has_added_failure: is_typed && start.failure.is_some(),
            minimal: Rc::clone(&minimal.shown),
            suffixes: Suffixes::new(&start.dfa, budget)?,
            origin,
        };
        Ok(Minimising { fixed: Rc::new(fixed), refinement, stage })
    })
}

/// The states that no word reaches, in ascending order.
fn unreached(given: &Complete, budget: &mut Budget) -> Result<Vec<State>, Limit> {
    let nfa = given.shown.nfa();
    let distances = nfa.distances(&nfa.starts, Direction::Forwards, budget)?;
    Ok(nfa.states().filter(|state| distances[state.index()].is_none()).collect())
}

/// The number that a state has once the `dropped` ones are gone.
fn place_without(dropped: &[State], state: State) -> Option<State> {
    dropped.binary_search(&state).err().map(|earlier| State::new(state.index() - earlier))
}

fn without(given: &Complete, dropped: &[State], budget: &mut Budget) -> Result<Complete, Limit> {
    let nfa = given.shown.nfa();
    let place = |state| place_without(dropped, state);
    let kept: Vec<State> = nfa.states().filter(|&state| place(state).is_some()).collect();
    let part = nfa.renumbered(&nfa.states().map(place).collect::<Vec<_>>());
    let dfa = part.as_dfa(budget)?.map_or_else(|| Rc::clone(&given.dfa), Rc::new);
    let names = Rc::clone(&given.shown.names);
    let shown = Shown::new(&given.shown.alphabet, part, Rc::new(move |state| names(kept[state.index()])), budget)?;
    Ok(Complete { dfa, shown, failure: given.failure.and_then(place) })
}

struct Fixed {
    /// The automaton with all its states, and those of them that no word reaches.
    given: Rc<Shown>,
    unreached: Rc<Vec<State>>,
    /// Whether those are split with the others, and dropped only at the end.
    keeps_all: bool,
    /// Whether dropping them at the start is a step. If not, the first step shows it in passing.
    has_own_step: bool,
    /// The automaton whose states are split.
    shown: Rc<Shown>,
    has_added_failure: bool,
    minimal: Rc<Shown>,
    suffixes: Option<Suffixes>,
    /// A sentence on how the automaton differs from the input.
    origin: String,
}

impl Fixed {
    fn drops_first(&self) -> bool {
        !self.unreached.is_empty() && !self.keeps_all
    }

    /// The whole automaton with the states that go. The others have the ids that they keep, so they stay in view.
    fn dropping(&self, rest: &str) -> Scene {
        let tone = |state| tone_in(state, &[(&self.unreached, Tone::Bad)]);
        let mark = |state, vertex: Vertex| vertex.tone(tone(state));
        let arrow_tone = |_, arrow: Arrow| if tone(arrow.from) == Tone::Bad { Tone::Dim } else { Tone::Plain };
        let mut graph = self.given.graph(&self.unreached, &mark, &arrow_tone);
        let all = self.given.nfa().state_count() as u32;
        let id = |state: u32| place_without(&self.unreached, State(state)).map_or(all + state, |kept| kept.0);
        graph.nodes.iter_mut().for_each(|node| node.id = id(node.id));
        graph.edges.iter_mut().for_each(|edge| (edge.from, edge.to) = (id(edge.from), id(edge.to)));
        let named = self.given.called(Tone::Bad, &self.unreached);
        let fate = if self.unreached.len() == 1 { "it is" } else { "they are" };
        Scene::new(format!("No word leads from the start to {named}, so {fate} dropped.{rest}"))
            .main(self.given.panel("Deterministic automaton", graph))
            .button("Keep all states in the table", Action::set(Param::States, "all").at_step(0))
    }
}

#[derive(Clone)]
enum Stage {
    Dropping,
    Start,
    /// With the least suffix that tells its witnesses apart.
    Split(Split, Word),
    Stable,
    Merged,
    /// The classes that no word reaches have gone.
    Trimmed,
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

    /// The first states of the classes that no word reaches.
    fn unreached_classes(&self) -> Vec<State> {
        if !self.fixed.keeps_all {
            return Vec::new();
        }
        let mut is_reached = vec![false; self.refinement.leaders.len()];
        let reached =
            self.refinement.dfa.graph.nodes().filter(|state| self.fixed.unreached.binary_search(state).is_err());
        reached.for_each(|state| is_reached[self.class(state)] = true);
        let is_first = |state: &State| self.refinement.leaders[self.class(*state)] == *state;
        self.fixed.unreached.iter().copied().filter(is_first).filter(|&state| !is_reached[self.class(state)]).collect()
    }

    fn outcome(&self, unreached: &[State]) -> String {
        let fixed = &self.fixed;
        let states = fixed.shown.nfa().state_count();
        let classes = self.refinement.leaders.len();
        let mut before = text::count(states, "state");
        let merging = match classes < states {
            true => format!("The states of each class merge: {before} become {}.", text::number(classes)),
            false => "Nothing merges.".to_owned(),
        };
        if fixed.has_added_failure {
            before += ", counting the failure state ∅";
        }
        match self.stage {
            Stage::Trimmed => {
                format!(
                    "What is left is the minimal automaton, with {}.",
                    text::count(classes - unreached.len(), "state")
                )
            }
            _ if !unreached.is_empty() => {
                format!(
                    "{merging} This is not yet minimal: no word reaches {}.",
                    fixed.shown.called(Tone::Bad, unreached)
                )
            }
            _ if classes < states => format!("{merging} This is the minimal automaton."),
            _ if fixed.drops_first() => {
                format!(
                    "{merging} Dropping the states that no word reaches was enough: the minimal automaton has {before}."
                )
            }
            _ => format!("{merging} The automaton is minimal already, with {before}."),
        }
    }

    fn merged(&self) -> Scene {
        let shown = &self.fixed.shown;
        let unreached = self.unreached_classes();
        let scene = Scene::new(self.outcome(&unreached));
        let is_minimal = unreached.is_empty() || matches!(self.stage, Stage::Trimmed);
        let scene =
            if is_minimal { self.fixed.minimal.offer(scene, "Use this automaton", View::Automaton) } else { scene };
        if is_minimal && shown.nfa().state_count() > picture::MOST_STATES {
            return scene.main(self.fixed.minimal.plain("Minimal automaton"));
        }
        let leader = |state| self.refinement.leaders[self.class(state)];
        let fate = if is_minimal { Tone::Hidden } else { Tone::Bad };
        let tone = |state| tone_in(leader(state), &[(&unreached, fate)]);
        let mark = |state, vertex| {
            let members = self.members(self.class(state));
            let caption = (members.len() > 1).then(|| shown.set(&members));
            Vertex { fill: Some(self.class(state) as u32), caption, ..vertex }.tone(tone(state))
        };
        let arrow_tone = |_, arrow: Arrow| if tone(arrow.from) == Tone::Bad { Tone::Dim } else { tone(arrow.from) };
        let mut graph = shown.graph(&unreached, &mark, &arrow_tone);
        if shown.nfa().state_count() <= picture::MOST_STATES {
            picture::merge(&mut graph, &leader);
        }
        scene.main(shown.panel(if is_minimal { "Minimal automaton" } else { "Merged automaton" }, graph))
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
            Stage::Dropping => Stage::Start,
            Stage::Merged if !self.unreached_classes().is_empty() => Stage::Trimmed,
            Stage::Merged | Stage::Trimmed => return Ok(false),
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
            Stage::Dropping => return self.fixed.dropping(""),
            Stage::Start if self.fixed.drops_first() && !self.fixed.has_own_step => {
                return self
                    .fixed
                    .dropping(" The others begin in one class, which splits whenever a suffix tells two apart.");
            }
            Stage::Start => {
                let plan = "All states begin in one class, which splits whenever a suffix is accepted from one state and not from another.";
                self.splitting(format!("{}{plan}", self.fixed.origin), None)
            }
            Stage::Split(split, suffix) => self.splitting(self.explanation(*split, suffix), Some(*split)),
            Stage::Stable => self.splitting(
                "No letter splits a class any more, so no suffix tells two states of one class apart.".to_owned(),
                None,
            ),
            Stage::Merged | Stage::Trimmed => self.merged(),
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
