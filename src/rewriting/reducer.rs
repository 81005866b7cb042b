//! Rewriting from the left with an index automaton, in buffers that are used again and again.

use super::index::{BLOCK, Index, Target};
use crate::budget::Budget;
use crate::error::Limit;
use crate::words::Letter;

/// Work between two calls to the budget within one word.
const SLICE: usize = 1 << 14;

/// Two stacks: the irreducible letters that have been read, and the letters still to read. All three buffers have one
/// length, which is at least a block more than both stacks together.
#[derive(Clone, Default)]
pub(super) struct Reducer {
    read: Vec<Letter>,
    /// The state before each letter of `read`.
    states: Vec<Target>,
    /// Backwards.
    unread: Vec<Letter>,
    length: usize,
}

impl Reducer {
    /// The result of the last reduction.
    #[inline(always)]
    pub(super) fn word(&self) -> &[Letter] {
        &self.read[..self.length]
    }

    /// Takes a word that is known to be irreducible as the result.
    #[inline(always)]
    pub(super) fn hold(&mut self, word: &[Letter], budget: &Budget) -> Result<&[Letter], Limit> {
        self.make_room(word.len(), budget)?;
        self.read[..word.len()].copy_from_slice(word);
        self.length = word.len();
        Ok(self.word())
    }

    /// Rewrites the word `head · tail` until it is irreducible.
    pub(super) fn reduce(
        &mut self,
        index: &Index,
        head: &[Letter],
        tail: &[Letter],
        budget: &mut Budget,
    ) -> Result<&[Letter], Limit> {
        let mut top = head.len() + tail.len();
        self.length = 0;
        self.make_room(top, budget)?;
        let (below, above) = self.unread[..top].split_at_mut(tail.len());
        below.iter_mut().zip(tail.iter().rev()).for_each(|(slot, &letter)| *slot = letter);
        above.iter_mut().zip(head.iter().rev()).for_each(|(slot, &letter)| *slot = letter);
        self.states[0] = Target::ROOT;
        loop {
            let (work, wanted) = self.run(index, &mut top);
            budget.spend(work * index.cost())?;
            if top == 0 {
                return Ok(self.word());
            }
            self.make_room(wanted, budget)?;
        }
    }

    /// Reads on until the word ends, a slice of work is done or the buffers are too short.
    /// Returns the work, and the letters that the buffers must hold to go on.
    #[inline(always)]
    fn run(&mut self, index: &Index, height: &mut usize) -> (usize, usize) {
        let size = self.read.len();
        let (read, states, unread) = (&mut self.read[..size], &mut self.states[..size], &mut self.unread[..size]);
        let (mut top, mut length, mut work, mut wanted) = (*height, self.length, 0, 0);
        let mut state = states[length];
        while top > 0 {
            let letter = unread[top - 1];
            state = index.next(state, letter);
            let Some(rule) = state.rule() else {
                read[length] = letter;
                (top, length) = (top - 1, length + 1);
                states[length] = state;
                continue;
            };
            let replacement = index.replacements[rule];
            let (start, added) = (replacement.start as usize, replacement.length as usize);
            if length + top + added + BLOCK >= size || work > SLICE {
                wanted = length + top + added;
                break;
            }
            top -= 1;
            let mut copied = 0;
            loop {
                unread[top + copied..][..BLOCK].copy_from_slice(&index.reversed[start + copied..][..BLOCK]);
                copied += BLOCK;
                if copied >= added {
                    break;
                }
            }
            top += added;
            length -= replacement.removed as usize;
            state = states[length];
            work += 3 + added;
        }
        work += height.saturating_sub(top);
        (*height, self.length) = (top, length);
        (work, wanted)
    }

    #[inline(always)]
    fn make_room(&mut self, letters: usize, budget: &Budget) -> Result<(), Limit> {
        if letters + BLOCK < self.read.len() { Ok(()) } else { self.grow(letters, budget) }
    }

    #[cold]
    fn grow(&mut self, letters: usize, budget: &Budget) -> Result<(), Limit> {
        let size = letters.saturating_add(letters / 2 + 8 * BLOCK);
        budget.room_for(size.saturating_mul(2 * size_of::<Letter>() + size_of::<Target>()))?;
        self.read.resize(size, Letter(0));
        self.states.resize(size, Target::ROOT);
        self.unread.resize(size, Letter(0));
        Ok(())
    }
}
