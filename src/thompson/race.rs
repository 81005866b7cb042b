//! Tries several methods in turn, for products that hold wide transpositions.

use crate::budget::{Budget, Progress};
use crate::error::Limit;
use crate::schedule::{FULL_WEIGHT, Scheduler, Share};

/// About a millisecond, in which the method that suits a typed product ends.
const FIRST_WORK: u64 = 1 << 17;
/// An attempt cannot be paused, so each gets this many times the work of the last. A third more is then wasted.
const GROWTH: u64 = 4;

/// The first answer. `attempt` is told the work after which it will be cut off.
pub(super) fn race<Method: Copy, Answer>(
    methods: &[Method],
    budget: &mut Budget,
    attempt: &mut dyn FnMut(Method, u64, &mut Budget) -> Result<Answer, Limit>,
) -> Result<Answer, Limit> {
    let mut scheduler = Scheduler::new();
    (0..methods.len()).for_each(|place| scheduler.enter(place, 0));
    let mut allowances = vec![FIRST_WORK; methods.len()];
    let mut answer = None;
    loop {
        let place = scheduler.next().map_err(explained)?;
        let work = if scheduler.running().count() == 1 { u64::MAX } else { allowances[place] };
        allowances[place] = work.saturating_mul(GROWTH);
        let mut try_again = |_, budget: &mut Budget| {
            answer = budget.at_most(work, |budget| attempt(methods[place], work, budget))?;
            Ok(Progress::Paused)
        };
        // Nothing tells beforehand which method suits a product, so all weigh the same.
        scheduler.run(place, Share::of(FULL_WEIGHT), &mut try_again, budget).map_err(explained)?;
        if let Some(answer) = answer.take() {
            return Ok(answer);
        }
    }
}

fn explained(limit: Limit) -> Limit {
    limit.with("A transposition tau(i,j) stands for k^j rows, and with them the word problem is coNP-complete.")
}
