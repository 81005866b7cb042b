//! Node merging, step by step: a first graph, and each merge.

mod classes;
mod graphs;
mod part;
mod practice;
mod run;
mod search;
#[cfg(test)]
mod tests;

use std::rc::Rc;

use graphs::Graphs;
use practice::Practice;
use run::Run;

use crate::budget::Budget;
use crate::enumeration::node_merge::{BoundedCongruence, FirstGraph, MergeGraph};
use crate::error::{Error, Limit};
use crate::presentation::{Kind, Presentation};
use crate::scenes::catalogue::Param;
use crate::scenes::model::{Action, Scene};
use crate::scenes::{Context, text};
use crate::solver::{Method, Solver, Verdict};

/// What the choice of a first graph may cost: a few hundredths of a second for each of the two.
const QUICK_WORDS: u64 = 400_000;
const QUICK_WORK: u64 = 10_000_000;
/// The most elements whose words make a first graph.
const MOST_ELEMENTS: usize = 100_000;
/// Enough for merges of both kinds, and few enough for a lecture and a clear picture.
const USUAL_EXTENSIONS: usize = 6;
/// Every extension of a monoid of 60 elements.
const MOST_EXTENSIONS: usize = 200;

pub(crate) fn view(cx: &mut Context) -> Result<Scene, Error> {
    let presentation = cx.presentation()?;
    if presentation.kind == Kind::InverseMonoid {
        return Ok(super::not_for_inverse_monoids("Node merging", cx));
    }
    let needs_words = cx.param(Param::Start).is_none()
        && cx.is_new_work()
        && *cx.cached("needs words", |budget| Ok(needs_words(&presentation, budget)?))?;
    let starts = [("paper", "McNaughton’s G₁"), ("words", "Words and extensions")];
    if cx.choice_or(Param::Start, "First graph", &starts, if needs_words { "words" } else { "paper" }) == "words" {
        return from_words(cx, presentation);
    }
    if !cx.is_practising() {
        return cx.play(|_| Ok(Run::searching(presentation)));
    }
    practise(cx, |budget| Run::searching(presentation).first_graph(budget))
}

/// Whether McNaughton's first graph is slow to find or has no merge, while the elements are soon found.
fn needs_words(presentation: &Presentation, budget: &mut Budget) -> Result<bool, Limit> {
    let verdict = Solver::new(presentation, Method::Auto).size_within(QUICK_WORK, budget)?;
    if presentation.alphabet.len() == 0
        || !matches!(verdict, Some(Verdict::Finite(size, _)) if size <= MOST_ELEMENTS.into())
    {
        return Ok(false);
    }
    let enough = budget.work() + QUICK_WORK;
    let mut congruence = BoundedCongruence::new(presentation);
    while congruence.least_k().is_none() {
        if congruence.next_word_count() > QUICK_WORDS || budget.work() > enough {
            return Ok(true);
        }
        congruence.grow(budget)?;
    }
    let first = FirstGraph::of_classes(Rc::new(congruence), budget)?;
    Ok(MergeGraph::new(presentation, first).next_eligible(budget)?.is_none())
}

fn from_words(cx: &mut Context, presentation: Rc<Presentation>) -> Result<Scene, Error> {
    let kind = presentation.kind;
    let solver = crate::scenes::elements::solver(cx)?;
    let mut solver = solver.borrow_mut();
    let elements = match solver.size(cx.budget)? {
        Verdict::Finite(size, _) if size > MOST_ELEMENTS.into() => {
            Err(format!("The {kind} has {}, which is too many to watch merge.", text::count(size, "element")))
        }
        _ => solver.monoid(cx.budget)?.map_err(|_| format!("The {kind} is infinite, so no first graph is finite.")),
    };
    let monoid = match elements {
        Ok(monoid) => monoid,
        Err(why) => return Ok(Scene::new(why).button("Watch the search for $n_0$", Action::set(Param::Start, "paper"))),
    };
    let most = *cx.cached("most extensions", |budget| {
        let allowed = FirstGraph::most_extensions(&monoid).min(MOST_EXTENSIONS);
        let first = FirstGraph::of_words(&monoid, &presentation.alphabet, allowed, budget)?;
        Ok(first.nodes().count() - monoid.right().node_count())
    })?;
    let extensions = cx.number(Param::Extensions, "Extensions", most.min(1)..=most, USUAL_EXTENSIONS);
    let first_graph = |budget: &mut Budget| Graphs::of_words(presentation, &monoid, extensions, budget);
    if cx.is_practising() {
        return practise(cx, first_graph);
    }
    cx.play(|budget| Ok(Run::merging(first_graph(budget)?)))
}

fn practise(cx: &mut Context, first_graph: impl FnOnce(&mut Budget) -> Result<Graphs, Limit>) -> Result<Scene, Error> {
    let start = cx.cached(&cx.key(), |budget| Ok(Practice::new(first_graph(budget)?, budget)?))?;
    cx.practise(&mut Practice::clone(&start))
}
