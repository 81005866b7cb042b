//! The confluence test for systems of any size. `printed` has the textbook form, which tries every overlap.

use super::RewritingSystem;
use super::overlaps::OverlapSearch;
use super::reducer::Reducer;
use crate::budget::Budget;
use crate::error::Limit;
use crate::words::Word;

/// An overlap of left sides that rewrites to two different irreducible words.
#[derive(Debug, Clone, PartialEq, Eq)]
pub(crate) struct Witness {
    pub(crate) overlap: Word,
    pub(crate) results: [Word; 2],
}

impl RewritingSystem {
    /// Why the system is not confluent, if it is not.
    pub(crate) fn witness(&self, budget: &mut Budget) -> Result<Option<Witness>, Limit> {
        let (index, rules) = (&self.index, self.rules());
        let [mut first, mut second] = [Reducer::default(), Reducer::default()];
        // A rule that the index leaves out contains another left side. It must follow from the indexed rules.
        for (left, right) in rules {
            if first.reduce(index, right, &[], budget)? != second.reduce(index, left, &[], budget)? {
                let results = [first.word().to_vec(), second.word().to_vec()];
                return Ok(Some(Witness { overlap: left.clone(), results }));
            }
        }
        let mut search = OverlapSearch::default();
        (0..self.indexed.len()).for_each(|rule| search.stamp(index, rule, 1));
        for &place in &self.indexed {
            let (left, right) = &rules[place as usize];
            search.search(index, left, 0, budget)?;
            for overlap in &search.found {
                let (other_left, other_right) = &rules[self.indexed[overlap.rule as usize] as usize];
                let (head, tail) =
                    (&left[..left.len() - overlap.shared as usize], &other_left[overlap.shared as usize..]);
                if first.reduce(index, right, tail, budget)? != second.reduce(index, head, other_right, budget)? {
                    let results = [first.word().to_vec(), second.word().to_vec()];
                    return Ok(Some(Witness { overlap: [left, tail].concat(), results }));
                }
            }
        }
        Ok(None)
    }
}
