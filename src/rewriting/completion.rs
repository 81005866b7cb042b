//! Finds the complete system by Knuth–Bendix, or reads it off the Cayley graph if Todd–Coxeter closes that first.

use super::{KnuthBendix, RewritingSystem};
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
const COMPLETING: Share = Share::of(32);
const ENUMERATING: Share = Share::of(64);
/// The entries of a table at which the enumeration is given up, to leave the memory to the completion.
const MOST_ARCS: usize = 1 << 24;

/// Reduced rules that hold in a presentation.
pub(crate) struct Completion {
    pub(crate) system: RewritingSystem,
    /// Otherwise the work ran out, and these are the rules so far.
    pub(crate) is_complete: bool,
}

#[derive(Clone, Copy, PartialEq)]
enum Method {
    Completion,
    Enumeration,
}

impl Completion {
    /// With `u64::MAX` for `work`, only a limit stops it short of the complete system.
    pub(crate) fn new(
        presentation: &Presentation,
        order: Order,
        work: u64,
        budget: &mut Budget,
    ) -> Result<Self, Limit> {
        let enough = budget.work().saturating_add(work.max(LEAST_WORK));
        // The nodes of an enumeration come in this one order.
        let mut may_enumerate = order.is_declared_shortlex();
        let mut engine = KnuthBendix::new(presentation, order);
        let mut enumeration = None;
        let mut scheduler = Scheduler::new();
        scheduler.enter(Method::Completion, 0);
        while budget.work() < enough {
            if scheduler.next()? == Method::Completion {
                match scheduler.run(Method::Completion, COMPLETING, &mut engine, budget)? {
                    Turn::Done => return Ok(Self { system: engine.into_system(budget)?, is_complete: true }),
                    Turn::Dropped => return Err(scheduler.explain(budget.out_of_memory())),
                    Turn::Paused if engine.rule_count() > MANY_RULES && std::mem::take(&mut may_enumerate) => {
                        scheduler.enter(Method::Enumeration, 0);
                    }
                    Turn::Paused => {}
                }
                continue;
            }
            let start = |_: &mut Budget| Ok(ToddCoxeter::new(presentation, &[], Strategy::Auto));
            let turn = scheduler.run_in(Method::Enumeration, ENUMERATING, &mut enumeration, &start, budget)?;
            if let Some(closed) = enumeration.take_if(|_| turn == Turn::Done) {
                drop(engine);
                let graph = closed.into_graph(budget)?;
                let system = RewritingSystem::new(graph.letter_count(), graph.rules(budget)?, budget)?;
                return Ok(Self { system, is_complete: true });
            }
            let most_nodes = MOST_ARCS.min(budget.room() / 8) / presentation.alphabet.len().max(1);
            if enumeration.take_if(|table| table.live_nodes() >= most_nodes).is_some() {
                scheduler.retire(|method| method == Method::Enumeration);
            }
        }
        Ok(Self { system: engine.into_system(budget)?, is_complete: false })
    }
}
