//! Tables that may grow large, and so ask the budget first.

use hashbrown::HashTable;

use crate::budget::Budget;
use crate::error::Limit;

pub(crate) const NONE: u32 = u32::MAX;

/// A table of numbers. Its places are numbers too, so it is shorter than [`NONE`].
pub(crate) fn filled(value: u32, length: usize, budget: &mut Budget) -> Result<Vec<u32>, Limit> {
    if length >= NONE as usize {
        return Err(budget.out_of_memory());
    }
    let mut table = Vec::new();
    budget.reserve(&mut table, length)?;
    budget.spend(length / 4)?;
    table.resize(length, value);
    Ok(table)
}

/// The numbers below `count`, grouped by a key.
#[derive(Clone)]
pub(crate) struct Groups {
    starts: Vec<u32>,
    members: Vec<u32>,
}

impl Groups {
    pub(crate) fn new(
        count: usize,
        keys: usize,
        key: &dyn Fn(usize) -> usize,
        budget: &mut Budget,
    ) -> Result<Self, Limit> {
        let (mut starts, mut members) = (filled(0, keys.saturating_add(1), budget)?, filled(0, count, budget)?);
        for member in 0..count {
            budget.spend(1)?;
            starts[key(member)] += 1;
        }
        for key in 0..keys {
            starts[key + 1] += starts[key];
        }
        for member in (0..count).rev() {
            budget.spend(2)?;
            let start = &mut starts[key(member)];
            *start -= 1;
            members[*start as usize] = member as u32;
        }
        Ok(Self { starts, members })
    }

    #[inline(always)]
    pub(crate) fn get(&self, key: usize) -> &[u32] {
        &self.members[self.starts[key] as usize..self.starts[key + 1] as usize]
    }
}

/// A hash table of the numbers 0, 1, 2, …, which stand for things that the caller keeps.
#[derive(Clone)]
pub(crate) struct Numbering {
    table: HashTable<Entry>,
}

#[derive(Clone, Copy)]
struct Entry {
    number: u32,
    hash: u32,
}

/// The table takes its slot from the low bits and a tag from the high ones.
#[inline(always)]
fn widen(hash: u32) -> u64 {
    u64::from(hash) << 32 | u64::from(hash)
}

impl Numbering {
    pub(crate) fn new() -> Self {
        Self { table: HashTable::new() }
    }

    /// With the number 0 given out.
    pub(crate) fn starting_with(hash: u32) -> Self {
        let mut numbering = Self::new();
        numbering.push(hash);
        numbering
    }

    /// The number with this hash that passes the test.
    #[inline(always)]
    pub(crate) fn find(&self, hash: u32, is_it: impl Fn(usize) -> bool) -> Option<usize> {
        let found = self.table.find(widen(hash), |entry| entry.hash == hash && is_it(entry.number as usize));
        found.map(|entry| entry.number as usize)
    }

    /// That number, or else the next unused one. A limit leaves the table as it was.
    #[inline(always)]
    pub(crate) fn number(
        &mut self,
        hash: u32,
        is_it: impl Fn(usize) -> bool,
        budget: &mut Budget,
    ) -> Result<usize, Limit> {
        self.find(hash, is_it).map_or_else(|| self.add(hash, budget), Ok)
    }

    fn add(&mut self, hash: u32, budget: &mut Budget) -> Result<usize, Limit> {
        if self.table.len() == self.table.capacity() {
            budget.spend(4 * self.table.len())?;
            budget.room_for(self.table.allocation_size().saturating_mul(2))?;
            let has_grown =
                self.table.len() < NONE as usize / 2 && self.table.try_reserve(1, |entry| widen(entry.hash)).is_ok();
            if !has_grown {
                return Err(budget.out_of_memory());
            }
        }
        Ok(self.push(hash))
    }

    fn push(&mut self, hash: u32) -> usize {
        let number = self.table.len();
        self.table.insert_unique(widen(hash), Entry { number: number as u32, hash }, |entry| widen(entry.hash));
        number
    }
}

/// A hash of two numbers, in which every bit depends on all of theirs.
#[inline(always)]
pub(crate) fn mix(first: u32, second: u32) -> u32 {
    let product = ((u64::from(first) << 32 | u64::from(second)) ^ 0x5bd1_e995).wrapping_mul(0x9e37_79b9_7f4a_7c15);
    ((product ^ product >> 32).wrapping_mul(0xd6e8_feb8_6659_fd93) >> 32) as u32
}
