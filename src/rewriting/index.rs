//! The index automaton of a set of rules, which finds the first left side in a word at one look-up a letter.
//!
//! Aho and Corasick, *Efficient string matching* (1975); Sims, *Computation with Finitely Presented Groups*, Section 3.5.

use crate::budget::Budget;
use crate::error::Limit;
use crate::words::{Letter, WordGraph};

/// What reading a letter leads to: a state, as the start of its row in the table, or the end of a rule's left side.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) struct Target(pub(super) u32);

impl Target {
    pub(super) const ROOT: Self = Self(0);
    pub(super) const RULE: u32 = 1 << 31;

    #[inline(always)]
    pub(super) fn rule(self) -> Option<usize> {
        (self.0 >= Self::RULE).then_some((self.0 ^ Self::RULE) as usize)
    }
}

/// A proper prefix of a left side, which is a state, or a whole left side. Together they form a tree.
#[derive(Clone, Copy)]
pub(super) struct Prefix {
    pub(super) last: Letter,
    pub(super) length: u32,
    pub(super) target: Target,
    pub(super) parent: u32,
    /// Of a state, the longest proper suffix that is a state.
    pub(super) suffix: u32,
    /// 0 when there is none, as the root is no one's child.
    pub(super) first_child: u32,
    pub(super) next_sibling: u32,
    /// The states whose `suffix` is this one are its *extensions*. They form a list, which ends with 0.
    pub(super) first_extension: u32,
    pub(super) next_extension: u32,
    pub(super) previous_extension: u32,
}

impl Prefix {
    const ROOT: Self = Self {
        last: Letter(0),
        length: 0,
        target: Target::ROOT,
        parent: 0,
        suffix: 0,
        first_child: 0,
        next_sibling: 0,
        first_extension: 0,
        next_extension: 0,
        previous_extension: 0,
    };
}

/// What a rule does to a word that ends in its left side. A prefix that both sides share stays where it is.
#[derive(Clone, Copy)]
pub(super) struct Replacement {
    /// How many letters go, beside the last.
    pub(super) removed: u32,
    /// The letters that come, backwards, as a range of `Index::reversed`.
    pub(super) start: u32,
    pub(super) length: u32,
}

/// Right sides are copied in blocks of this many letters, which is far quicker than a copy of the exact length.
pub(super) const BLOCK: usize = 8;

#[derive(Clone)]
pub(super) struct Index {
    pub(super) letters: usize,
    pub(super) table: Vec<Target>,
    /// The empty word first, and by length until a rule is inserted.
    pub(super) prefixes: Vec<Prefix>,
    /// For each state, its place in `prefixes`.
    pub(super) states: Vec<u32>,
    /// For each rule, the place of its left side in `prefixes`.
    pub(super) leaves: Vec<u32>,
    pub(super) replacements: Vec<Replacement>,
    pub(super) reversed: Vec<Letter>,
    /// Empty between insertions.
    pub(super) scratch: Vec<u32>,
}

/// A left side that is being entered.
struct Walker<'a> {
    rest: &'a [Letter],
    state: Target,
    candidate: u32,
}

impl Index {
    /// The index of no rules.
    pub(super) fn empty(letters: usize) -> Self {
        Self {
            letters,
            table: vec![Target::ROOT; letters],
            prefixes: vec![Prefix::ROOT],
            states: vec![0],
            leaves: Vec::new(),
            replacements: Vec::new(),
            reversed: Vec::new(),
            scratch: Vec::new(),
        }
    }

    /// Indexes the candidates whose left side contains no other, and of two with one left side the first. Returns
    /// their places too, by which they are numbered. The candidates must come by the length of their left sides.
    pub(super) fn new(
        letters: usize,
        candidates: &[(&[Letter], &[Letter])],
        budget: &mut Budget,
    ) -> Result<(Self, Vec<u32>), Limit> {
        budget.room_for(candidates.len().saturating_mul(size_of::<Walker>() + size_of::<Replacement>() + 8))?;
        let mut index = Self::empty(letters);
        let mut kept = Vec::new();
        let mut walkers: Vec<Walker> = (0..)
            .zip(candidates)
            .map(|(candidate, &(rest, _))| Walker { rest, state: Target::ROOT, candidate })
            .collect();
        while !walkers.is_empty() {
            index.add_level(&mut walkers, &mut kept, budget)?;
        }
        for &candidate in &kept {
            let (left, right) = candidates[candidate as usize];
            budget.spend(right.len() / 4)?;
            budget.reserve(&mut index.reversed, right.len() + BLOCK)?;
            index.add_replacement(left, right);
        }
        Ok((index, kept))
    }

    /// Indexes rules whose left sides do not contain each other, and numbers them as they come.
    pub(super) fn of_reduced(
        letters: usize,
        rules: &[(&[Letter], &[Letter])],
        budget: &mut Budget,
    ) -> Result<Self, Limit> {
        let (mut index, kept) = Self::new(letters, rules, budget)?;
        let renumber = |target: &mut Target| {
            if let Some(rule) = target.rule() {
                *target = Target(Target::RULE | kept[rule]);
            }
        };
        budget.spend(index.table.len() / 2)?;
        index.table.iter_mut().for_each(renumber);
        let (leaves, replacements) = (index.leaves.clone(), index.replacements.clone());
        for (old, &new) in kept.iter().enumerate() {
            renumber(&mut index.prefixes[leaves[old] as usize].target);
            index.leaves[new as usize] = leaves[old];
            index.replacements[new as usize] = replacements[old];
        }
        Ok(index)
    }

    #[inline(always)]
    pub(super) fn add_prefix(&mut self, parent: u32, last: Letter, target: Target) {
        let place = self.prefixes.len() as u32;
        let above = &mut self.prefixes[parent as usize];
        let next_sibling = std::mem::replace(&mut above.first_child, place);
        let length = above.length + 1;
        self.prefixes.push(Prefix { last, length, target, parent, next_sibling, ..Prefix::ROOT });
    }

    /// Makes a state an extension of its suffix.
    #[inline(always)]
    pub(super) fn link(&mut self, place: u32, suffix: u32) {
        let next = std::mem::replace(&mut self.prefixes[suffix as usize].first_extension, place);
        let prefix = &mut self.prefixes[place as usize];
        prefix.suffix = suffix;
        prefix.next_extension = next;
        prefix.previous_extension = 0;
        if next != 0 {
            self.prefixes[next as usize].previous_extension = place;
        }
    }

    /// Enters the next letter of every left side. The rows of shorter states are final by now, so a left side that
    /// contains another runs into it. Those that end here come first, and so stop those that begin with them.
    fn add_level(&mut self, walkers: &mut Vec<Walker>, kept: &mut Vec<u32>, budget: &mut Budget) -> Result<(), Limit> {
        budget.spend(3 * walkers.len())?;
        budget.reserve(&mut self.prefixes, walkers.len())?;
        budget.reserve(&mut self.states, walkers.len())?;
        let (first_state, first_row) = (self.states.len(), self.table.len());
        if (first_state + walkers.len()).saturating_mul(self.letters) >= Target::RULE as usize {
            return Err(budget.out_of_memory());
        }
        walkers.retain_mut(|walker| {
            let last = walker.rest[0];
            walker.rest = &walker.rest[1..];
            let cell = walker.state.0 as usize + last.index();
            let found = self.table[cell];
            if found.rule().is_some() {
                return false;
            }
            if (found.0 as usize) < first_row {
                let place = self.prefixes.len() as u32;
                if walker.rest.is_empty() {
                    self.table[cell] = Target(Target::RULE | kept.len() as u32);
                    self.leaves.push(place);
                    kept.push(walker.candidate);
                } else {
                    self.table[cell] = Target((self.states.len() * self.letters) as u32);
                    self.states.push(place);
                }
                self.add_prefix(self.place(walker.state), last, self.table[cell]);
                if !walker.rest.is_empty() {
                    self.link(place, self.place(found));
                }
            }
            walker.state = self.table[cell];
            !walker.rest.is_empty()
        });
        let new_states = self.states.len() - first_state;
        budget.reserve(&mut self.table, new_states * self.letters)?;
        for &place in &self.states[first_state..] {
            budget.spend(4 + self.letters / 8)?;
            let row = self.prefixes[self.prefixes[place as usize].suffix as usize].target.0 as usize;
            self.table.extend_from_within(row..row + self.letters);
        }
        Ok(())
    }

    #[inline(always)]
    pub(super) fn place(&self, state: Target) -> u32 {
        self.states[(state.0 / self.letters as u32) as usize]
    }

    pub(super) fn add_replacement(&mut self, left: &[Letter], right: &[Letter]) {
        let shared = left[..left.len() - 1].iter().zip(right).take_while(|(x, y)| x == y).count();
        let start = self.reversed.len().saturating_sub(BLOCK);
        self.reversed.truncate(start);
        self.reversed.extend(right[shared..].iter().rev());
        self.reversed.extend_from_slice(&[Letter(0); BLOCK]);
        let removed = (left.len() - 1 - shared) as u32;
        self.replacements.push(Replacement { removed, start: start as u32, length: (right.len() - shared) as u32 });
    }

    /// Where a word leads: to a state, or to the first left side in it.
    pub(super) fn read(&self, word: &[Letter]) -> Target {
        let mut state = Target::ROOT;
        for &letter in word {
            state = self.next(state, letter);
            if state.rule().is_some() {
                break;
            }
        }
        state
    }

    /// Whether a word of two letters is the left side of a rule whose right side is empty.
    pub(super) fn erases(&self, pair: &[Letter; 2]) -> bool {
        let replacement = self.read(pair).rule().map(|rule| self.replacements[rule]);
        replacement.is_some_and(|replacement| replacement.removed == 1 && replacement.length == 0)
    }

    pub(super) fn letter_count(&self) -> usize {
        self.letters
    }

    /// The units of work that a look-up counts as. It takes longer once the index outgrows the processor's caches.
    #[inline(always)]
    pub(super) fn cost(&self) -> usize {
        1 + (self.prefixes.len() >> 14).min(3)
    }

    #[inline(always)]
    pub(super) fn next(&self, state: Target, letter: Letter) -> Target {
        self.table[state.0 as usize + letter.index()]
    }

    /// The states, with the arcs that complete no left side.
    pub(super) fn graph(&self, budget: &mut Budget) -> Result<WordGraph, Limit> {
        budget.room_for(self.table.len().saturating_mul(4))?;
        budget.spend(self.table.len())?;
        let node = |to: &Target| if to.rule().is_some() { WordGraph::NO_ARC } else { to.0 / self.letters as u32 };
        Ok(WordGraph::from_table(self.states.len(), self.letters, self.table.iter().map(node).collect()))
    }
}
