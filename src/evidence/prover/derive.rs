//! Chooses among the provers.

use super::braid_moves::by_braid_moves;
use super::search::{Found, Priority, search};
use super::turns::derive_all;
use crate::budget::{Budget, Progress};
use crate::error::{Limit, Resource};
use crate::evidence::derivation::Derivation;
use crate::evidence::ledger::{Fact, Ledger};
use crate::presentation::Presentation;
use crate::rewriting::KnuthBendix;
use crate::schedule::Advance;
use crate::words::{Letter, Order, Word};

/// The most work for each of the two searches for a short derivation.
const SEARCH_WORK: u64 = 6_000_000;
/// Shortlex has this much work before another order is looked for.
const FIRST_TRY: u64 = 20_000_000;

/// Enough to find a derivation of a few steps.
pub(crate) const QUICK: u64 = 400_000;
/// For a proof of something that is known to be true.
pub(crate) const UNBOUNDED: u64 = u64::MAX / 2;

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
        if let Some(derivation) = derive_by_braid_moves(presentation, [u, v], budget)? {
            return Ok(Some(derivation));
        }
        proved = derive_all(presentation, &equation, (promising_order(presentation, budget)?, work), budget)?;
    }
    proved.map(|(ledger, mut goals)| Derivation::new(ledger, goals.swap_remove(0), budget)).transpose()
}

pub(crate) fn derive_by_braid_moves(
    presentation: &Presentation,
    words: [&[Letter]; 2],
    budget: &mut Budget,
) -> Result<Option<Derivation>, Limit> {
    let short = |u: &[Letter], v: &[Letter], budget: &mut Budget| {
        let found = derive(presentation, u, v, FIRST_TRY, budget)?;
        let plain = found.map(|found| found.written_out(budget)).transpose()?.flatten();
        plain.ok_or_else(|| Limit::method("A braid relation is too long to derive."))
    };
    by_braid_moves(presentation, words, &short, budget)
}

/// A recursive order if completion soon ends in one, as it does for nilpotent and Baumslag–Solitar groups.
fn promising_order(presentation: &Presentation, budget: &mut Budget) -> Result<Order, Limit> {
    let alphabet = &presentation.alphabet;
    for order in [Order::shortlex(), Order::recursive(alphabet, false), Order::recursive(alphabet, true)] {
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
