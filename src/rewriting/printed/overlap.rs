//! Overlaps of two left sides, and the two ways to rewrite one.

use super::rewrite::{Derivation, Except, Occurrence};
use crate::budget::Budget;
use crate::error::Limit;
use crate::rewriting::Rule;
use crate::words::Word;

/// A word that begins with the left side of the rule `first`. Another left side starts inside that one, and either
/// ends in it or ends the word.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) struct Overlap {
    pub(crate) first: usize,
    pub(crate) second: Occurrence,
}

impl Overlap {
    /// The next overlap of two rules, where the second starts more than `*tried` letters from the end of the first.
    /// A rule that lies exactly on itself does not count.
    pub(super) fn next(
        rules: &[Rule],
        (first, second): (usize, usize),
        tried: &mut usize,
        budget: &mut Budget,
    ) -> Result<Option<Self>, Limit> {
        let (left, other) = (&rules[first].0, &rules[second].0);
        while *tried < left.len() - usize::from(first == second) {
            *tried += 1;
            let start = left.len() - *tried;
            let common = left[start..].iter().zip(other).take_while(|(x, y)| x == y).count();
            budget.spend(2 + common)?;
            if common == other.len().min(*tried) {
                return Ok(Some(Self { first, second: Occurrence { rule: second, start } }));
            }
        }
        Ok(None)
    }

    pub(crate) fn occurrences(self) -> [Occurrence; 2] {
        [Occurrence { rule: self.first, start: 0 }, self.second]
    }

    pub(crate) fn word(self, rules: &[Rule]) -> Word {
        let (left, other) = (&rules[self.first].0, &rules[self.second.rule].0);
        [left, other.get(left.len() - self.second.start..).unwrap_or_default()].concat()
    }
}

/// An overlap, and what comes of applying each of its rules and rewriting on from there.
#[derive(Debug, Clone)]
pub(crate) struct CriticalPair {
    pub(crate) overlap: Overlap,
    pub(crate) ways: [Derivation; 2],
}

impl CriticalPair {
    pub(crate) fn new(rules: &[Rule], except: Except, overlap: Overlap, budget: &mut Budget) -> Result<Self, Limit> {
        let word = overlap.word(rules);
        let [first, second] =
            overlap.occurrences().map(|found| Derivation::without(rules, except, &found.apply(rules, &word), budget));
        Ok(Self { overlap, ways: [first?, second?] })
    }

    pub(crate) fn is_resolved(&self) -> bool {
        self.ways[0].result == self.ways[1].result
    }
}
