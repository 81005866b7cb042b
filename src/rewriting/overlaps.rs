//! Finds the overlaps of left sides by walking the index, and leaves out those that need no check.
//!
//! An overlap *ABC* of the left sides *AB* and *BC* is *prime* when no third left side lies in it. The others resolve
//! once the shorter overlaps with that third side do: Kapur, Musser and Narendran, *Only prime superpositions need be
//! considered in the Knuth–Bendix completion procedure* (1988).

use super::index::{Index, Target};
use crate::budget::Budget;
use crate::error::Limit;
use crate::words::Letter;

/// The end of a given left side is the beginning of the left side of `rule`, for `shared` letters.
#[derive(Clone, Copy)]
pub(super) struct Overlap {
    pub(super) rule: u32,
    pub(super) shared: u32,
}

#[derive(Clone, Default)]
pub(super) struct OverlapSearch {
    /// For each prefix, the latest stamp of a rule that begins with it.
    latest: Vec<u32>,
    stack: Vec<(u32, Target)>,
    pub(super) found: Vec<Overlap>,
}

impl OverlapSearch {
    /// Gives a rule a stamp. A search passes over whole branches whose stamps are too early.
    pub(super) fn stamp(&mut self, index: &Index, rule: usize, stamp: u32) {
        self.latest.resize(index.prefixes.len(), 0);
        let mut place = index.leaves[rule] as usize;
        while self.latest[place] < stamp {
            self.latest[place] = stamp;
            place = index.prefixes[place].parent as usize;
        }
    }

    /// Drops all stamps, for another index.
    pub(super) fn forget(&mut self) {
        self.latest.clear();
    }

    /// Lists in `found` the prime overlaps that begin with the left side of a rule in the index, and end with a rule
    /// stamped later than `after`.
    pub(super) fn search(
        &mut self,
        index: &Index,
        left: &[Letter],
        after: u32,
        budget: &mut Budget,
    ) -> Result<(), Limit> {
        let prefixes = &index.prefixes;
        self.latest.resize(prefixes.len(), 0);
        self.found.clear();
        self.stack.clear();
        // The automaton reads the overlap without its first letter, and so meets any third left side.
        let start = index.read(&left[1..]);
        let mut suffix = index.place(start);
        budget.spend(left.len())?;
        while suffix != 0 {
            let shared = prefixes[suffix as usize].length;
            let mut work = 1;
            if self.latest[suffix as usize] > after {
                self.stack.push((suffix, start));
            }
            while let Some((place, state)) = self.stack.pop() {
                let mut child = prefixes[place as usize].first_child;
                while child != 0 {
                    let prefix = &prefixes[child as usize];
                    if self.latest[child as usize] > after {
                        let next = index.next(state, prefix.last);
                        match next.rule() {
                            None => self.stack.push((child, next)),
                            Some(rule) if next == prefix.target => {
                                self.found.push(Overlap { rule: rule as u32, shared })
                            }
                            Some(_) => {}
                        }
                    }
                    child = prefix.next_sibling;
                    work += 2;
                }
            }
            budget.spend(work * index.cost())?;
            suffix = prefixes[suffix as usize].suffix;
        }
        Ok(())
    }
}
