//! The subset construction, one arrow at a time.

use std::rc::Rc;

use super::forms;
use super::sets::Sets;
use super::subset_practice::Practice;
use crate::automata::Nfa;
use crate::budget::Budget;
use crate::error::{Error, Limit};
use crate::scenes::Context;
use crate::scenes::model::{Cell, Scene};
use crate::scenes::timeline::Stepper;

/// Up to this many sets, the finished automaton fixes the layout from the first step.
const MOST_FORESEEN: usize = 20;

pub(crate) fn view(cx: &mut Context) -> Result<Scene, Error> {
    let shown = forms::before_subsets(cx)?;
    let sets = Sets::new(shown, forms::set_names(&*forms::input(cx)?));
    if cx.is_practising() {
        return cx.practise(&mut Practice::new(sets));
    }
    cx.play(|budget| {
        let (mut ahead, enough) = (sets.run.clone(), budget.work() + 1_000_000);
        while !ahead.is_finished() && ahead.sets.len() <= MOST_FORESEEN && budget.work() < enough {
            ahead.fill(ahead.next_open(), budget)?;
        }
        Ok(Watched { sets, future: ahead.is_finished().then(|| Rc::new(ahead.automaton())), is_over: false })
    })
}

#[derive(Clone)]
struct Watched {
    sets: Sets,
    future: Option<Rc<Nfa>>,
    is_over: bool,
}

impl Stepper for Watched {
    const MILESTONE: Option<&'static str> = Some("new set");

    fn step(&mut self, budget: &mut Budget) -> Result<bool, Limit> {
        if self.sets.run.is_finished() {
            self.sets.last = None;
            return Ok(!std::mem::replace(&mut self.is_over, true));
        }
        self.sets.fill(self.sets.run.next_open(), budget).map(|()| true)
    }

    fn at_milestone(&self) -> bool {
        self.sets.last.as_ref().is_some_and(|entry| entry.is_new)
    }

    fn scene(&self) -> Scene {
        let sets = &self.sets;
        let scene = match &sets.last {
            Some(entry) => Scene::new(sets.explanation(entry)),
            None if self.is_over => sets.offer(Scene::new(sets.conclusion())),
            None => Scene::new(
                "Each state of the deterministic automaton will be a set: all the states that the given automaton can be in after some word.",
            ),
        };
        scene
            .main(sets.shown.panel("Given automaton", sets.given(&|_, vertex| vertex)))
            .main(sets.built(self.future.as_deref()))
            .side(sets.table(&|_, _| Cell::new("")))
    }
}
