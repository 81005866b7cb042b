//! Letters, words, alphabets, and graphs whose arcs carry letters.

mod alphabet;
mod cayley_rules;
mod order;
mod word_graph;
mod word_set;

use std::cmp::Ordering;

pub(crate) use alphabet::Alphabet;
pub(crate) use order::{Ground, Order, OrderKind};
pub(crate) use word_graph::{LabelledGraph, Node, NodeType, WordGraph, node_type};
pub(crate) use word_set::WordSet;

/// A letter, by its place in an [`Alphabet`]. With inverses, generator `g` is `2g` and its inverse `2g + 1`.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[repr(transparent)]
pub(crate) struct Letter(pub(crate) u16);

pub(crate) type Word = Vec<Letter>;

impl Letter {
    #[inline(always)]
    pub(crate) fn new(index: usize) -> Self {
        debug_assert!(index <= usize::from(u16::MAX));
        Self(index as u16)
    }

    #[inline(always)]
    pub(crate) fn index(self) -> usize {
        usize::from(self.0)
    }

    /// Has a meaning only in an alphabet with inverses.
    #[inline(always)]
    pub(crate) fn inverse(self) -> Self {
        Self(self.0 ^ 1)
    }
}

/// Shorter words first, and words of one length as in a dictionary.
pub(crate) fn shortlex(u: &[Letter], v: &[Letter]) -> Ordering {
    u.len().cmp(&v.len()).then_with(|| u.cmp(v))
}

/// The formal inverse.
pub(crate) fn invert(word: &[Letter]) -> Word {
    word.iter().rev().map(|letter| letter.inverse()).collect()
}

/// Cancels every letter that stands next to its inverse.
pub(crate) fn freely_reduce(word: &[Letter]) -> Word {
    let mut reduced = Word::with_capacity(word.len());
    for &letter in word {
        if reduced.pop_if(|last| *last == letter.inverse()).is_none() {
            reduced.push(letter);
        }
    }
    reduced
}

/// The shortest conjugate in the free group that is a factor of the reduced word.
pub(crate) fn cyclically_reduce(word: &[Letter]) -> Word {
    let reduced = freely_reduce(word);
    let mut core = reduced.as_slice();
    while let [first, middle @ .., last] = core
        && *first == last.inverse()
    {
        core = middle;
    }
    core.to_vec()
}
