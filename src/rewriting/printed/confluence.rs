//! CONFLUENT: a system is confluent when every overlap of its left sides resolves.

use super::overlap::{CriticalPair, Overlap};
use crate::budget::Budget;
use crate::error::Limit;
use crate::rewriting::Rule;

/// The place in the three loops, over two rules and the suffixes of the first.
#[derive(Clone, Default)]
pub(crate) struct ConfluenceTest {
    first: usize,
    second: usize,
    tried: usize,
}

impl ConfluenceTest {
    /// The next overlap, rewritten both ways. Give the same rules each time.
    pub(crate) fn next(&mut self, rules: &[Rule], budget: &mut Budget) -> Result<Option<CriticalPair>, Limit> {
        while self.first < rules.len() {
            if let Some(overlap) = Overlap::next(rules, (self.first, self.second), &mut self.tried, budget)? {
                return CriticalPair::new(rules, &|_| false, overlap, budget).map(Some);
            }
            let second = (self.second + 1) % rules.len();
            *self = Self { first: self.first + usize::from(second == 0), second, tried: 0 };
        }
        Ok(None)
    }
}
