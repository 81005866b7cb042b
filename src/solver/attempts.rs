//! When to look for an automatic structure. An attempt cannot be paused, so each has a share of the work so far, and
//! the next comes when that work has doubled.

use crate::automatic::{AutomaticStructure, Candidate};
use crate::budget::Budget;
use crate::error::{Limit, Resource};
use crate::presentation::Presentation;
use crate::rewriting::KnuthBendix;

/// Until then, some tens of milliseconds, the proofs that a certificate can hold have the race to themselves.
const FIRST_ATTEMPT: u64 = 1 << 23;
/// Once the size is known, the race goes on only for the sake of normal forms.
const FIRST_ATTEMPT_WITH_A_VERDICT: u64 = 1 << 19;
/// From here on, some tenths of a second, the word differences are watched. When doubling the work has added none, a
/// structure very likely exists, and one attempt may take this many times the work so far. Heineken's group needs five.
const FIRST_COUNT: u64 = 1 << 26;
const LONG_ATTEMPT: u64 = 8;

pub(super) struct Attempts {
    /// The work of the race at which the next is due.
    next: u64,
    /// The number of word differences at the last attempt, if it was counted.
    differences: Option<usize>,
    has_had_long_attempt: bool,
}

impl Attempts {
    pub(super) const NONE: Self = Self { next: u64::MAX, ..Self::FRESH };
    pub(super) const FRESH: Self = Self { next: 0, differences: None, has_had_long_attempt: false };

    /// Makes an attempt if one is due, now that the race has had `work`.
    pub(super) fn make(
        &mut self,
        group: &Presentation,
        completion: &mut KnuthBendix,
        work: u64,
        has_verdict: bool,
        budget: &mut Budget,
    ) -> Result<Option<AutomaticStructure>, Limit> {
        // Most attempts are in vain, and they hold up the methods that will find a size.
        let (first, share) = if has_verdict { (FIRST_ATTEMPT_WITH_A_VERDICT, work) } else { (FIRST_ATTEMPT, work / 8) };
        if work < first.max(self.next) {
            return Ok(None);
        }
        let is_long =
            work >= FIRST_COUNT && !self.has_had_long_attempt && self.has_settled(completion, share, budget)?;
        let to_build = if is_long { LONG_ATTEMPT * work } else { share };
        let to_prove = if is_long { LONG_ATTEMPT * work } else { 2 * work };
        let outcome = budget.at_most(to_build, |budget| Candidate::new(completion, budget)).and_then(|candidate| {
            let Some(candidate) = candidate.flatten() else { return Ok(None) };
            budget.at_most(to_prove, |budget| candidate.prove(group, budget)).map(Option::flatten)
        });
        match outcome {
            Ok(Some(structure)) => {
                *self = Self::NONE;
                return Ok(Some(structure));
            }
            Err(limit) if limit.resource == Resource::Time => return Err(limit),
            _ => self.next = 2 * work,
        }
        self.has_had_long_attempt |= is_long;
        Ok(None)
    }

    /// Whether the rules have as many word differences as at the last attempt.
    fn has_settled(&mut self, completion: &mut KnuthBendix, work: u64, budget: &mut Budget) -> Result<bool, Limit> {
        let counted = match budget.at_most(work, |budget| Candidate::differences(completion, budget)) {
            Err(limit) if limit.resource == Resource::Time => return Err(limit),
            counted => counted.ok().flatten().flatten(),
        };
        Ok(std::mem::replace(&mut self.differences, counted) == counted && counted.is_some())
    }
}
