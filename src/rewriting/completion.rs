//! Finds the complete system by Knuth–Bendix, or reads it off the Cayley graph if Todd–Coxeter closes that first.

use std::rc::Rc;

use super::complete::Complete;
use super::knuth_bendix::KnuthBendix;
use super::order_search::OrderSearch;
use super::system::RewritingSystem;
use crate::budget::Budget;
use crate::enumeration::{Strategy, ToddCoxeter};
use crate::error::Limit;
use crate::presentation::Presentation;
use crate::schedule::{Scheduler, Share, Turn};
use crate::words::Order;

/// The least work before rules are given as they stand: a few milliseconds.
const LEAST_WORK: u64 = 1 << 20;
/// So many rules suggest a finite monoid without a short system, where enumeration is far quicker.
const MANY_RULES: usize = 5000;
/// From then on enumeration is the likelier to end, and gets twice the work.
const COMPLETING: Share = Share::of(4);
const ENUMERATING: Share = Share::of(8);
/// What outlasts the head start of shortlex is seldom finite, so other orders get most of the work.
const SEARCHING: Share = Share::of(64);
/// Shortlex does a sixteenth of this first, in which it ends for nearly all short presentations where it ends at all.
const SEARCH_DELAY: u64 = 1 << 19;
/// The entries of a table at which the enumeration is given up, to leave the memory to the completion.
const MOST_ARCS: usize = 1 << 24;

/// Reduced rules that hold in a presentation.
pub(crate) struct Completion {
    pub(crate) system: RewritingSystem,
    /// Otherwise the work ran out, and these are the rules so far.
    pub(crate) is_complete: bool,
}

impl Completion {
    /// With `u64::MAX` for `work`, only a limit stops it short of the complete system.
    pub(crate) fn new(
        presentation: &Presentation,
        order: Order,
        work: u64,
        budget: &mut Budget,
    ) -> Result<Self, Limit> {
        let mut run = Run::new(presentation, order);
        while run.scheduler.work() < work.max(LEAST_WORK) {
            if let Some(complete) = run.turn(budget)? {
                return Ok(Self { system: Rc::unwrap_or_clone(complete.system), is_complete: true });
            }
            if run.completion.is_none() {
                return Err(run.scheduler.explain(budget.out_of_memory()));
            }
        }
        let completion = run.completion.expect("it has had a turn");
        Ok(Self { system: completion.into_system(budget)?, is_complete: false })
    }
}

/// The search for a complete system in any order, shortlex first. After a time limit it goes on.
pub(crate) struct AnyOrder {
    run: Run,
    found: Option<Complete>,
}

impl AnyOrder {
    pub(crate) fn new(presentation: &Presentation) -> Self {
        let mut run = Run::new(presentation, Order::shortlex());
        run.scheduler.enter(Method::OtherOrders, SEARCH_DELAY);
        Self { run, found: None }
    }

    pub(crate) fn finish(&mut self, budget: &mut Budget) -> Result<Complete, Limit> {
        loop {
            match &self.found {
                Some(complete) => return Ok(complete.clone()),
                None => self.found = self.run.turn(budget)?,
            }
        }
    }
}

#[derive(Clone, Copy, PartialEq)]
enum Method {
    Completion,
    Enumeration,
    OtherOrders,
}

struct Run {
    presentation: Rc<Presentation>,
    order: Order,
    scheduler: Scheduler<Method>,
    completion: Option<KnuthBendix>,
    /// The nodes of an enumeration come in shortlex order, so it serves no other. It is entered once.
    may_enumerate: bool,
    enumeration: Option<ToddCoxeter>,
    search: Option<OrderSearch>,
}

impl Run {
    fn new(presentation: &Presentation, order: Order) -> Self {
        let mut scheduler = Scheduler::new();
        scheduler.enter(Method::Completion, 0);
        Self {
            presentation: Rc::new(presentation.clone()),
            may_enumerate: order.is_declared_shortlex(),
            order,
            scheduler,
            completion: None,
            enumeration: None,
            search: None,
        }
    }

    fn turn(&mut self, budget: &mut Budget) -> Result<Option<Complete>, Limit> {
        let method = self.scheduler.next()?;
        match method {
            Method::Completion => {
                let start = |_: &mut Budget| Ok(KnuthBendix::new(&self.presentation, self.order.clone()));
                let turn = self.scheduler.run_in(method, COMPLETING, &mut self.completion, &start, budget)?;
                if let Some(ended) = self.completion.take_if(|_| turn == Turn::Done) {
                    return ended.into_complete(budget).map(Some).inspect_err(|_| self.scheduler.enter(method, 0));
                }
                let rules = self.completion.as_ref().map_or(0, KnuthBendix::rule_count);
                if rules > MANY_RULES && std::mem::take(&mut self.may_enumerate) {
                    self.scheduler.enter(Method::Enumeration, 0);
                }
                Ok(None)
            }
            Method::Enumeration => self.enumerate(budget),
            Method::OtherOrders => {
                let start = |_: &mut Budget| Ok(OrderSearch::new(&self.presentation));
                self.scheduler.run_in(method, SEARCHING, &mut self.search, &start, budget)?;
                Ok(self.search.as_mut().and_then(|search| search.found.take()))
            }
        }
    }

    fn enumerate(&mut self, budget: &mut Budget) -> Result<Option<Complete>, Limit> {
        let start = |_: &mut Budget| Ok(ToddCoxeter::new(&self.presentation, &[], Strategy::Auto));
        let turn = self.scheduler.run_in(Method::Enumeration, ENUMERATING, &mut self.enumeration, &start, budget)?;
        if let Some(closed) = self.enumeration.take_if(|_| turn == Turn::Done) {
            self.completion = None;
            let graph = closed.into_graph(budget)?;
            let system = Rc::new(RewritingSystem::new(graph.letter_count(), graph.rules(budget)?, budget)?);
            return Ok(Some(Complete { system, order: Order::shortlex(), definitions: Vec::new() }));
        }
        let most_nodes = MOST_ARCS.min(budget.room() / 8) / self.presentation.alphabet.len().max(1);
        if self.enumeration.take_if(|table| table.live_nodes() >= most_nodes).is_some() {
            self.scheduler.retire(|method| method == Method::Enumeration);
        }
        Ok(None)
    }
}
