//! The steps of a run: the search for n₀ if there is one, the first graph, and then a pair and its merge in turn.

use std::cell::RefCell;
use std::rc::Rc;

use super::graphs::Graphs;
use super::search::{self, is_too_large};
use crate::budget::Budget;
use crate::enumeration::node_merge::{BoundedCongruence, Eligible, search_stopped};
use crate::error::Limit;
use crate::presentation::Presentation;
use crate::scenes::model::{Panel, Scene};
use crate::scenes::timeline::Stepper;

const SEARCH: &[&str] = &[
    "for $n = 1, 2, …$",
    "  find the classes of $≈_n$",
    "  stop at $n_0$, when some $D(k, n)$ holds",
    "$G_1$: from 1, follow $w → f(wx)$",
];
const FROM_WORDS: &[&str] = &["$G_1$: least words and extensions"];
const MERGING: &[&str] = &["while there is an eligible pair", "  merge its two nodes", "the nodes are the elements"];

#[derive(Clone)]
pub(super) struct Run {
    presentation: Rc<Presentation>,
    stage: Stage,
    /// The relations ≈ₙ found so far, shared by all checkpoints so that going back does not search again.
    levels: Rc<RefCell<Vec<Rc<BoundedCongruence>>>>,
}

#[derive(Clone)]
enum Stage {
    Searching(Rc<BoundedCongruence>),
    Merging(Graphs, Event),
}

#[derive(Clone, Copy)]
enum Event {
    First,
    Found(Eligible),
    Merged(Eligible),
    Done,
}

impl Run {
    pub(super) fn searching(presentation: Rc<Presentation>) -> Self {
        let stage = Stage::Searching(Rc::new(BoundedCongruence::new(&presentation)));
        Self { presentation, stage, levels: Rc::default() }
    }

    pub(super) fn merging(graphs: Graphs) -> Self {
        let presentation = Rc::clone(&graphs.presentation);
        Self { presentation, stage: Stage::Merging(graphs, Event::First), levels: Rc::default() }
    }

    pub(super) fn first_graph(mut self, budget: &mut Budget) -> Result<Graphs, Limit> {
        loop {
            if let Stage::Merging(graphs, _) = self.stage {
                return Ok(graphs);
            }
            self.step(budget)?;
        }
    }
}

impl Stepper for Run {
    const MILESTONE: Option<&'static str> = Some("graph");

    fn step(&mut self, budget: &mut Budget) -> Result<bool, Limit> {
        match &mut self.stage {
            Stage::Searching(congruence) if congruence.least_k().is_some() => {
                let graphs = Graphs::of_classes(Rc::clone(&self.presentation), Rc::clone(congruence), budget)?;
                self.stage = Stage::Merging(graphs, Event::First);
            }
            Stage::Searching(congruence) if is_too_large(congruence) => {
                return Err(Limit::method(search_stopped(congruence.n())));
            }
            Stage::Searching(congruence) => {
                let mut levels = self.levels.borrow_mut();
                if let Some(known) = levels.get(congruence.n()) {
                    *congruence = Rc::clone(known);
                } else {
                    Rc::make_mut(congruence).grow(budget)?;
                    // Over one letter the levels are many and each is cheap.
                    levels.extend(Some(Rc::clone(congruence)).filter(|level| level.letter_count() > 1));
                }
            }
            Stage::Merging(_, Event::Done) => return Ok(false),
            Stage::Merging(graphs, event) => {
                *event = if let Event::Found(eligible) = *event {
                    graphs.graph.merge(eligible.pair);
                    Event::Merged(eligible)
                } else {
                    graphs.graph.next_eligible(budget)?.map_or(Event::Done, Event::Found)
                };
            }
        }
        Ok(true)
    }

    fn scene(&self) -> Scene {
        let opening = match &self.stage {
            Stage::Merging(graphs, _) if graphs.is_of_words() => FROM_WORDS,
            _ => SEARCH,
        };
        let (scene, line) = match &self.stage {
            Stage::Searching(congruence) => {
                let levels = self.levels.borrow();
                let before = congruence.n().checked_sub(2).and_then(|place| levels.get(place));
                let line = if congruence.n() == 0 { 0 } else { 1 + usize::from(congruence.least_k().is_some()) };
                (search::scene(&self.presentation, congruence, before.map(Rc::as_ref)), line)
            }
            Stage::Merging(graphs, Event::First) => (graphs.first(), opening.len() - 1),
            Stage::Merging(graphs, Event::Found(eligible)) => (graphs.found(*eligible), opening.len()),
            Stage::Merging(graphs, Event::Merged(eligible)) => (graphs.merged(*eligible), opening.len() + 1),
            Stage::Merging(graphs, Event::Done) => (graphs.done(), opening.len() + 2),
        };
        scene.side(Panel::algorithm("Node merging", &[opening, MERGING].concat(), Some(line)))
    }

    fn at_milestone(&self) -> bool {
        matches!(self.stage, Stage::Merging(_, Event::First | Event::Merged(_)))
    }
}
