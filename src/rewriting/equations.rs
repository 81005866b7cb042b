//! Many pairs of words in one allocation.

use crate::budget::Budget;
use crate::error::Limit;
use crate::words::Letter;

/// Where the two sides of an equation lie, one after the other.
#[derive(Clone, Copy)]
struct Span {
    start: u32,
    middle: u32,
    end: u32,
}

/// A list of equations, each with its greater side on the left.
#[derive(Clone, Default)]
pub(super) struct Equations {
    letters: Vec<Letter>,
    spans: Vec<Span>,
}

impl Equations {
    pub(super) fn len(&self) -> usize {
        self.spans.len()
    }

    /// The letters of all sides together.
    pub(super) fn size(&self) -> usize {
        self.letters.len()
    }

    #[inline(always)]
    pub(super) fn get(&self, place: usize) -> (&[Letter], &[Letter]) {
        let Span { start, middle, end } = self.spans[place];
        self.letters[start as usize..end as usize].split_at((middle - start) as usize)
    }

    pub(super) fn iter(&self) -> impl DoubleEndedIterator<Item = (&[Letter], &[Letter])> {
        (0..self.len()).map(|place| self.get(place))
    }

    pub(super) fn last(&self) -> Option<(&[Letter], &[Letter])> {
        self.len().checked_sub(1).map(|place| self.get(place))
    }

    pub(super) fn pop(&mut self) {
        if let Some(span) = self.spans.pop() {
            self.letters.truncate(span.start as usize);
        }
    }

    /// Makes sure that pushing an equation of so many letters meets no limit.
    pub(super) fn reserve(&mut self, letters: usize, budget: &Budget) -> Result<(), Limit> {
        u32::try_from(self.size() + letters).map_err(|_| budget.out_of_memory())?;
        budget.reserve(&mut self.letters, letters)?;
        budget.reserve(&mut self.spans, 1)
    }

    pub(super) fn push(&mut self, left: &[Letter], right: &[Letter], budget: &Budget) -> Result<(), Limit> {
        self.reserve(left.len() + right.len(), budget)?;
        let end = (self.size() + left.len() + right.len()) as u32;
        self.spans.push(Span { start: self.size() as u32, middle: end - right.len() as u32, end });
        self.letters.extend_from_slice(left);
        self.letters.extend_from_slice(right);
        Ok(())
    }
}
