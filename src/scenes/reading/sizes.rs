//! Sizes that are shown in passing, and so get little work.

use crate::budget::Budget;
use crate::error::{Limit, Resource};
use crate::input;
use crate::presentation::Reading;
use crate::scenes::text;
use crate::solver::{Method, Solver, Verdict};

pub(super) const NOT_FOUND: &str = "not found quickly";

/// Gives nothing if the task needs more than `work`, or gives up. The user's own limit on time still ends the view.
pub(super) fn quickly<T>(
    work: u64,
    budget: &mut Budget,
    task: impl FnOnce(&mut Budget) -> Result<T, Limit>,
) -> Result<Option<T>, Limit> {
    budget.at_most(work, task).or_else(|limit| if limit.resource == Resource::Time { Err(limit) } else { Ok(None) })
}

/// “16 elements” or “infinite”.
pub(super) fn size(reading: &Reading, work: u64, budget: &mut Budget) -> Result<Option<String>, Limit> {
    quickly(work, budget, |budget| {
        let size = match &reading.representation {
            Some(representation) => input::count(&reading.written, representation, budget)?.size,
            None => match Solver::new(&reading.written, Method::Auto).size(budget)? {
                Verdict::Finite(size, _) => size,
                Verdict::Infinite(_) => return Ok("infinite".to_owned()),
            },
        };
        Ok(text::count(size, "element"))
    })
}
