//! Chooses among the provers.

use super::completion::Completion;
use super::cosets::Cosets;
use super::search::{Found, Priority, search};
use crate::budget::{Budget, Progress};
use crate::error::{Limit, Resource};
use crate::evidence::derivation::Derivation;
use crate::evidence::ledger::{Fact, Ledger, Step, undo};
use crate::evidence::proof::Descent;
use crate::presentation::Presentation;
use crate::rewriting::KnuthBendix;
use crate::schedule::Advance;
use crate::words::{Letter, Node, Order, Word};

/// The most work for each of the two searches for a short derivation.
const SEARCH_WORK: u64 = 6_000_000;
/// Completion gives proofs that are a hundred times smaller than those of coset enumeration. So it has a second or so
/// to itself, and most of the work after that.
const HEAD_START: u64 = 600_000_000;
const COMPLETION_SHARE: u64 = 8;
/// Shortlex has this much work before another order is looked for.
const FIRST_TRY: u64 = 20_000_000;

/// Enough to find a derivation of a few steps.
pub(crate) const QUICK: u64 = 400_000;
/// For a proof of something that is known to be true.
pub(crate) const UNBOUNDED: u64 = u64::MAX / 2;

/// Derives every equation, or gives up after about `work` or on finding that one is false.
pub(crate) fn derive_all(
    presentation: &Presentation,
    equations: &[(Word, Word)],
    (order, work): (Order, u64),
    budget: &mut Budget,
) -> Result<Option<(Ledger, Vec<Fact>)>, Limit> {
    let start = budget.work();
    let mut completion = Completion::new(presentation, order, budget)?;
    let (mut cosets, mut cosets_work, mut has_room) = (None, 0, true);
    let (mut joined, mut revision, mut progress) = (0, None, Progress::Paused);
    loop {
        if revision.replace(completion.revision) != Some(completion.revision) {
            while let Some((u, v)) = equations.get(joined)
                && completion.path(u, v, budget)?.is_some()
            {
                joined += 1;
            }
        }
        // Without confluence, a new rule can part two words that the old rules joined.
        if joined == equations.len() {
            match paths(equations, &mut |u, v| completion.path(u, v, budget))? {
                Ok(goals) => return Ok(Some((completion.ledger, goals))),
                Err(parted) => joined = parted,
            }
        }
        if progress == Progress::Done || budget.work() - start > work {
            return Ok(None);
        }
        progress = completion.pass(budget)?;

        let before = budget.work();
        let due =
            ((before - start - cosets_work).saturating_sub(HEAD_START) / COMPLETION_SHARE).saturating_sub(cosets_work);
        if has_room && due > 0 {
            match enumerate(&mut cosets, presentation, equations, due, budget) {
                Ok(None) => {}
                Ok(proved) => return Ok(proved),
                // Completion may still get there, in the memory that this frees.
                Err(limit) if limit.resource == Resource::Memory => (cosets, has_room) = (None, false),
                Err(limit) => return Err(limit),
            }
            cosets_work += budget.work() - before;
        }
    }
}

/// Gives the coset enumeration a turn.
fn enumerate(
    state: &mut Option<Cosets>,
    presentation: &Presentation,
    equations: &[(Word, Word)],
    work: u64,
    budget: &mut Budget,
) -> Result<Option<(Ledger, Vec<Fact>)>, Limit> {
    let mut cosets = match state.take() {
        Some(cosets) => cosets,
        None => Cosets::new(presentation, budget)?,
    };
    if let [(u, v)] = equations {
        cosets.force(Node::ROOT, u, budget)?;
        cosets.force(Node::ROOT, v, budget)?;
    }
    cosets.advance(work, budget)?;
    match paths(equations, &mut |u, v| budget.spend(u.len() + v.len()).map(|()| cosets.path(u, v)))? {
        Ok(mut goals) => return Ok(Some((cosets.into_ledger(&mut goals, budget)?, goals))),
        Err(_) => *state = Some(cosets),
    }
    Ok(None)
}

type Path<'a> = &'a mut dyn FnMut(&[Letter], &[Letter]) -> Result<Option<Vec<Step>>, Limit>;

/// Each equation with its steps, or the number of the first that has none.
fn paths(equations: &[(Word, Word)], path: Path) -> Result<Result<Vec<Fact>, usize>, Limit> {
    let mut goals = Vec::new();
    for (u, v) in equations {
        let Some(steps) = path(u, v)? else { return Ok(Err(goals.len())) };
        goals.push(Fact { left: u.clone(), right: v.clone(), steps });
    }
    Ok(Ok(goals))
}

impl Completion {
    /// The steps from one word to another, if the rules join them.
    fn path(&self, u: &[Letter], v: &[Letter], budget: &mut Budget) -> Result<Option<Vec<Step>>, Limit> {
        let (mut steps, mut back) = (Vec::new(), Vec::new());
        if self.reduce(u, &mut steps, budget)? != self.reduce(v, &mut back, budget)? {
            return Ok(None);
        }
        while !steps.is_empty() && steps.last() == back.last() {
            (_, _) = (steps.pop(), back.pop());
        }
        budget.reserve(&mut steps, back.len())?;
        steps.extend(undo(&back));
        Ok(Some(steps))
    }
}

/// A derivation of `u = v`, short if the words are small, or nothing if there is none within about `work`.
pub(crate) fn derive(
    presentation: &Presentation,
    u: &[Letter],
    v: &[Letter],
    work: u64,
    budget: &mut Budget,
) -> Result<Option<Derivation>, Limit> {
    let ledger = Ledger::new(presentation, budget)?;
    let goal = |steps| Fact { left: u.to_vec(), right: v.to_vec(), steps };
    if u == v {
        return Derivation::new(ledger, goal(vec![]), budget).map(Some);
    }
    for priority in [Priority::Nearest, Priority::Shortest] {
        match search(presentation, &ledger, [u, v], (priority, SEARCH_WORK.min(work / 4)), budget)? {
            Found::Path(steps) => {
                let found = Derivation::new(ledger, goal(steps), budget)?;
                return Ok(Some(found.written_out(budget)?.unwrap_or(found)));
            }
            Found::Class(_) => return Ok(None),
            Found::Nothing => {}
        }
    }
    let equation = [(u.to_vec(), v.to_vec())];
    let mut proved = derive_all(presentation, &equation, (Order::shortlex(), work.min(FIRST_TRY)), budget)?;
    if proved.is_none() && work > FIRST_TRY {
        proved = derive_all(presentation, &equation, (promising_order(presentation, budget)?, work), budget)?;
    }
    proved.map(|(ledger, mut goals)| Derivation::new(ledger, goals.swap_remove(0), budget)).transpose()
}

/// A recursive order if completion soon ends in one, as it does for nilpotent and Baumslag–Solitar groups.
fn promising_order(presentation: &Presentation, budget: &mut Budget) -> Result<Order, Limit> {
    let alphabet = &presentation.alphabet;
    let orders = [Descent::Shortlex, Descent::recursive(alphabet, false), Descent::recursive(alphabet, true)];
    for order in orders.iter().map(|descent| descent.order(alphabet)) {
        match KnuthBendix::new(presentation, order.clone()).advance(FIRST_TRY / 4, budget) {
            Ok(Progress::Done) => return Ok(order),
            Err(limit) if limit.resource == Resource::Time => return Err(limit),
            _ => {}
        }
    }
    Ok(Order::shortlex())
}

/// All the words that equal one of two different words. It ends if that is a finite list for either.
pub(crate) fn finite_class(
    presentation: &Presentation,
    ends: [&[Letter]; 2],
    budget: &mut Budget,
) -> Result<Option<Vec<Word>>, Limit> {
    let ledger = Ledger::new(presentation, budget)?;
    Ok(match search(presentation, &ledger, ends, (Priority::Nearest, UNBOUNDED), budget)? {
        Found::Class(words) => Some(words),
        _ => None,
    })
}

#[cfg(test)]
pub(crate) fn derive_by_cosets(presentation: &Presentation, equations: &[(Word, Word)]) -> Option<(Ledger, Vec<Fact>)> {
    enumerate(&mut None, presentation, equations, 3_000_000, &mut crate::testing::budget()).unwrap()
}
