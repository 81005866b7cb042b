//! Removing the inaccessible states, and then the dead ones.

use std::rc::Rc;

use super::forms::{self, Shown};
use super::picture;
use crate::automata::{Arrow, Direction, State};
use crate::budget::Budget;
use crate::error::{Error, Limit};
use crate::scenes::catalogue::View;
use crate::scenes::model::{Panel, Scene, Tone};
use crate::scenes::script::Script;
use crate::scenes::{Context, text};

const ALGORITHM: &[&str] = &[
    "search forwards from the start states",
    "remove the states not found: they are inaccessible",
    "search backwards from the accept states",
    "the states not found are dead",
    "  deterministic: merge them into one failure state",
    "  otherwise: remove them",
];

pub(crate) fn view(cx: &mut Context) -> Result<Scene, Error> {
    let (shown, merges) = (forms::nondeterministic(cx)?, forms::is_deterministic(cx)?);
    cx.play(|budget| {
        let trimming = Trimming::new(shown, merges, budget)?;
        Ok(Script::new(trimming.stages.len() - 1, move |step| trimming.scene(trimming.stages[step])))
    })
}

#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum Stage {
    Start,
    /// The states at this distance from a start state are found.
    Forwards(u32),
    Inaccessible,
    Backwards(u32),
    Dead,
    Done,
}

struct Trimming {
    shown: Rc<Shown>,
    from_start: Vec<Option<u32>>,
    /// Nothing for an inaccessible state either.
    to_accept: Vec<Option<u32>>,
    inaccessible: Vec<State>,
    dead: Vec<State>,
    /// The dead state that the others merge into, in a deterministic automaton.
    failure: Option<State>,
    result: Rc<Shown>,
    stages: Vec<Stage>,
}

impl Trimming {
    fn new(shown: Rc<Shown>, merges: bool, budget: &mut Budget) -> Result<Self, Limit> {
        let nfa = shown.nfa();
        let from_start = nfa.distances(&nfa.starts, Direction::Forwards, budget)?;
        let mut to_accept = nfa.distances(&nfa.accept_states(), Direction::Backwards, budget)?;
        let (accessible, inaccessible): (Vec<State>, Vec<State>) =
            nfa.states().partition(|state| from_start[state.index()].is_some());
        inaccessible.iter().for_each(|state| to_accept[state.index()] = None);
        let dead: Vec<State> = accessible.iter().copied().filter(|state| to_accept[state.index()].is_none()).collect();
        let failure = dead.iter().find(|state| nfa.starts.contains(state)).or(dead.first()).copied().filter(|_| merges);

        let kept: Vec<State> = accessible
            .into_iter()
            .filter(|&state| to_accept[state.index()].is_some() || Some(state) == failure)
            .collect();
        let place = |state: State| {
            let stand_in = from_start[state.index()].and(to_accept[state.index()].map(|_| state).or(failure))?;
            kept.binary_search(&stand_in).ok().map(State::new)
        };
        let trimmed = nfa.renumbered(&nfa.states().map(place).collect::<Vec<_>>());
        let names = Rc::clone(&shown.names);
        let result = Shown::new(&shown.alphabet, trimmed, Rc::new(move |state| names(kept[state.index()])), budget)?;

        let layers = |distances: &[Option<u32>]| 0..distances.iter().flatten().max().map_or(0, |last| last + 1);
        let mut stages = vec![Stage::Start];
        stages.extend(layers(&from_start).map(Stage::Forwards));
        stages.push(Stage::Inaccessible);
        stages.extend(layers(&to_accept).map(Stage::Backwards));
        stages.extend([Stage::Dead, Stage::Done]);
        Ok(Self { shown, from_start, to_accept, inaccessible, dead, failure, result, stages })
    }

    fn sentence(&self, stage: Stage, found: &[State]) -> String {
        let (found, bad) = (self.shown.called(Tone::Active, found), self.shown.called(Tone::Bad, found));
        match stage {
            Stage::Start => {
                "A state is of no use if no word reaches it, or if no word leads from it to an accept state.".to_owned()
            }
            Stage::Forwards(0) => format!("The search forwards begins at the start, {found}."),
            Stage::Forwards(_) => format!("One more arrow reaches {found}."),
            Stage::Inaccessible if self.inaccessible.is_empty() => {
                "The search has reached every state, so none is inaccessible.".to_owned()
            }
            Stage::Inaccessible => format!("The search never reaches {bad}. Inaccessible states are removed."),
            Stage::Backwards(0) => format!("The search backwards begins where words are accepted, at {found}."),
            Stage::Backwards(_) => format!("One more arrow, followed backwards, reaches {found}."),
            Stage::Dead if self.dead.is_empty() => {
                "From every state a path leads to an accept state, so none is dead.".to_owned()
            }
            Stage::Dead => format!("No path leads from {bad} to an accept state. Such states are dead."),
            Stage::Done if self.dead.is_empty() && self.inaccessible.is_empty() => {
                "Every state is of use, so the automaton stays as it is.".to_owned()
            }
            Stage::Done => {
                let fate = match self.failure {
                    _ if self.dead.is_empty() => String::new(),
                    Some(failure) if self.dead.len() == 1 => {
                        format!("The one dead state, {}, stays as the failure state. ", self.shown.name(failure))
                    }
                    Some(failure) => {
                        format!("The dead states merge into one failure state, {}. ", self.shown.name(failure))
                    }
                    None => "The dead states are removed. ".to_owned(),
                };
                let (left, all) = (
                    text::number(self.result.nfa().state_count()),
                    text::count(self.shown.nfa().state_count(), "state"),
                );
                format!("{fate}The automaton keeps {left} of its {all}, and its language.")
            }
        }
    }

    fn tone(&self, stage: Stage, state: State) -> Tone {
        let by_layer = |distance: Option<u32>, layer: u32| match distance {
            Some(distance) if distance == layer => Tone::Active,
            Some(distance) if distance < layer => Tone::Good,
            _ => Tone::Plain,
        };
        match (stage, self.from_start[state.index()], self.to_accept[state.index()]) {
            (Stage::Start, ..) => Tone::Plain,
            (Stage::Forwards(layer), distance, _) => by_layer(distance, layer),
            (Stage::Inaccessible, None, _) | (Stage::Dead, Some(_), None) => Tone::Bad,
            (_, None, _) => Tone::Hidden,
            (Stage::Backwards(layer), _, distance) => by_layer(distance, layer),
            (Stage::Done, _, None) if self.failure.is_none() => Tone::Hidden,
            (Stage::Done, ..) => Tone::Plain,
            _ => Tone::Good,
        }
    }

    fn scene(&self, stage: Stage) -> Scene {
        let shown = &self.shown;
        let tone = |state| self.tone(stage, state);
        let found: Vec<State> =
            shown.nfa().states().filter(|&state| matches!(tone(state), Tone::Active | Tone::Bad)).collect();
        let arrow_tone = |_, arrow: Arrow| {
            let direction = if stage < Stage::Inaccessible { Direction::Forwards } else { Direction::Backwards };
            let (near, far) = direction.ends(arrow);
            match (tone(near), tone(far)) {
                (Tone::Hidden, _) | (_, Tone::Hidden) => Tone::Hidden,
                (Tone::Good, Tone::Active) => Tone::Active,
                _ => Tone::Plain,
            }
        };
        let mut graph = shown.graph(&found, &|state, vertex| vertex.tone(tone(state)), &arrow_tone);
        let mut scene = Scene::new(self.sentence(stage, &found));
        if stage == Stage::Done && self.result.nfa().state_count() < shown.nfa().state_count() {
            scene = self.result.offer(scene, "Use this automaton", View::Automaton);
        }
        let panel = match stage {
            Stage::Done if shown.nfa().state_count() > picture::MOST_STATES => self.result.plain("Automaton"),
            Stage::Done => {
                picture::merge(&mut graph, &|state| {
                    self.failure.filter(|_| self.dead.contains(&state)).unwrap_or(state)
                });
                shown.panel("Automaton", graph)
            }
            _ => shown.panel("Automaton", graph),
        };
        let line = match stage {
            Stage::Start => None,
            Stage::Forwards(_) => Some(0),
            Stage::Inaccessible => Some(1),
            Stage::Backwards(_) => Some(2),
            Stage::Dead => Some(3),
            Stage::Done => self.dead.first().map(|_| if self.failure.is_some() { 4 } else { 5 }),
        };
        scene.main(panel).side(Panel::algorithm("Removing useless states", ALGORITHM, line))
    }
}
