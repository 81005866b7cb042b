//! Node merging, step by step: the search for n₀, the graph G₁, and each merge.

mod graphs;
mod practice;
mod search;

use std::cell::RefCell;
use std::rc::Rc;

use graphs::Graphs;

use super::drawing::Marks;
use crate::budget::Budget;
use crate::enumeration::node_merge::{BoundedCongruence, Eligible, MergeGraph, search_stopped};
use crate::error::{Error, Limit};
use crate::presentation::{Kind, Presentation};
use crate::scenes::catalogue::View;
use crate::scenes::model::{Action, Panel, Scene};
use crate::scenes::timeline::Stepper;
use crate::scenes::{Context, text};

/// The search stops before it would hold more words than this.
const MOST_WORDS: u64 = 6_000_000;

const ALGORITHM: &[&str] = &[
    "for $n = 1, 2, …$",
    "  find the classes of $≈_n$",
    "  stop at $n_0$, when some $D(k, n)$ holds",
    "$G_1$: from 1, follow $w → f(wx)$",
    "while there is an eligible pair",
    "  merge its two nodes",
    "the nodes are the elements",
];

pub(crate) fn view(cx: &mut Context) -> Result<Scene, Error> {
    let presentation = cx.presentation()?;
    if presentation.kind == Kind::InverseMonoid {
        return Ok(super::not_for_inverse_monoids("Node merging", cx));
    }
    if !cx.is_practising() {
        return cx.play(|_| Ok(Run::new(presentation)));
    }
    let start = cx.cached("", |budget| {
        let mut run = Run::new(presentation);
        loop {
            run.step(budget)?;
            if let Stage::Merging(graphs, _) = run.stage {
                return Ok(practice::Practice::new(graphs, budget)?);
            }
        }
    })?;
    cx.practise(&mut practice::Practice::clone(&start))
}

#[derive(Clone)]
struct Run {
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

fn is_too_large(congruence: &BoundedCongruence) -> bool {
    congruence.least_k().is_none() && congruence.next_word_count() > MOST_WORDS
}

impl Run {
    fn new(presentation: Rc<Presentation>) -> Self {
        let stage = Stage::Searching(Rc::new(BoundedCongruence::new(&presentation)));
        Self { presentation, stage, levels: Rc::default() }
    }
}

impl Stepper for Run {
    const MILESTONE: Option<&'static str> = Some("graph");

    fn step(&mut self, budget: &mut Budget) -> Result<bool, Limit> {
        match &mut self.stage {
            Stage::Searching(congruence) if congruence.least_k().is_some() => {
                let (presentation, graph) = (Rc::clone(&self.presentation), MergeGraph::new(congruence, budget)?);
                self.stage =
                    Stage::Merging(Graphs { presentation, congruence: Rc::clone(congruence), graph }, Event::First);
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
        let (mut scene, line) = match &self.stage {
            Stage::Searching(congruence) => {
                let scene = search::scene(&self.presentation, congruence);
                match congruence.n() {
                    _ if is_too_large(congruence) => {
                        (scene.button("Try Todd–Coxeter", Action::view(View::ToddCoxeter)), 1)
                    }
                    0 => (scene, 0),
                    _ => (scene, 1 + usize::from(congruence.least_k().is_some())),
                }
            }
            Stage::Merging(graphs, Event::First) => {
                let sentence = format!(
                    "In $G_1$ the arc $x$ leads from $w$ to $f(wx)$, the least word in the class of $wx$. \
                     Starting from {}, these arcs reach {}.",
                    self.presentation.alphabet.identity(),
                    text::count(graphs.graph.node_count(), "node")
                );
                (graphs.scene(sentence, &Marks::default(), None), 3)
            }
            Stage::Merging(graphs, Event::Found(eligible)) => (graphs.found(*eligible), 4),
            Stage::Merging(graphs, Event::Merged(eligible)) => (graphs.merged(*eligible), 5),
            Stage::Merging(graphs, Event::Done) => (graphs.done(), 6),
        };
        scene.side.insert(0, Panel::algorithm("Node merging", ALGORITHM, Some(line)));
        scene
    }

    fn at_milestone(&self) -> bool {
        matches!(self.stage, Stage::Merging(_, Event::First | Event::Merged(_)))
    }
}
