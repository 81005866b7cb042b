//! Adds one rule to an index, and removes the rules whose left sides contain the new one.
//!
//! Meyer, *Incremental string matching* (1985). The arcs that must change all leave states that end in one prefix of
//! the new left side. Those states are its descendants in the tree of suffix links, and a long prefix has few.

use super::index::{BLOCK, Index, Prefix, Target};
use crate::budget::Budget;
use crate::error::Limit;
use crate::words::Letter;

impl Index {
    /// `left` must be irreducible. The rules that go are added to `removed`. Returns the work, since a limit must not
    /// strike between this and the caller's own records.
    pub(super) fn insert(
        &mut self,
        left: &[Letter],
        right: &[Letter],
        removed: &mut Vec<u32>,
        budget: &Budget,
    ) -> Result<usize, Limit> {
        let (&last, stem) = left.split_last().expect("the empty word is the least");
        let (known, mut place) = self.longest_prefix(stem);
        let new_states = stem.len() - known;
        if (self.states.len() + new_states).saturating_mul(self.letters) >= Target::RULE as usize {
            return Err(budget.out_of_memory());
        }
        budget.reserve(&mut self.prefixes, new_states + 1)?;
        budget.reserve(&mut self.states, new_states)?;
        budget.reserve(&mut self.table, new_states * self.letters)?;
        budget.reserve(&mut self.leaves, 1)?;
        budget.reserve(&mut self.replacements, 1)?;
        budget.reserve(&mut self.reversed, right.len() + BLOCK)?;

        let mut visits = 2 + known / 8;
        for &letter in &stem[known..] {
            place = self.add_state(place, letter, &mut visits);
        }
        self.add_leaf(place, last, removed, &mut visits);
        self.add_replacement(left, right);
        Ok(2 * visits * self.cost() + new_states * (8 + self.letters / 8) + right.len() / 4)
    }

    /// The length and the place of the longest prefix of an irreducible word that is a state.
    fn longest_prefix(&mut self, word: &[Letter]) -> (usize, u32) {
        let mut path = std::mem::take(&mut self.scratch);
        let mut state = Target::ROOT;
        path.push(state.0);
        for &letter in word {
            state = self.next(state, letter);
            path.push(state.0);
        }
        // A state is as long as what has been read until the walk leaves the tree, and never again after that.
        let (mut inside, mut outside) = (0, path.len());
        while outside - inside > 1 {
            let middle = (inside + outside) / 2;
            match self.prefixes[self.place(Target(path[middle])) as usize].length as usize == middle {
                true => inside = middle,
                false => outside = middle,
            }
        }
        let place = self.place(Target(path[inside]));
        path.clear();
        self.scratch = path;
        (inside, place)
    }

    /// The state or left side that is one letter longer, if there is one.
    #[inline(always)]
    fn child(&self, place: u32, letter: Letter) -> Option<u32> {
        let target = self.next(self.prefixes[place as usize].target, letter);
        let child = target.rule().map_or_else(|| self.place(target), |rule| self.leaves[rule]);
        (child != 0 && self.prefixes[child as usize].parent == place).then_some(child)
    }

    fn add_state(&mut self, parent: u32, letter: Letter, visits: &mut usize) -> u32 {
        let place = self.prefixes.len() as u32;
        let target = Target(self.table.len() as u32);
        let old = self.next(self.prefixes[parent as usize].target, letter);
        // The states that end in the new one, and whose longest suffix was the old target.
        let mut longer = std::mem::take(&mut self.scratch);
        let mut next = Some(parent);
        while let Some(state) = next {
            *visits += 1;
            let cell = &mut self.table[self.prefixes[state as usize].target.0 as usize + letter.index()];
            let changes = *cell == old;
            if changes {
                *cell = target;
            } else if cell.rule().is_none() {
                longer.push(cell.0);
            }
            next = self.next_extension(state, parent, changes);
        }
        let suffix = self.place(old);
        self.table.extend_from_within(old.0 as usize..old.0 as usize + self.letters);
        self.states.push(place);
        self.add_prefix(parent, letter, target);
        self.link(place, suffix);
        for state in longer.drain(..) {
            let state = self.place(Target(state));
            self.unlink(state);
            self.link(state, place);
        }
        self.scratch = longer;
        place
    }

    fn add_leaf(&mut self, parent: u32, letter: Letter, removed: &mut Vec<u32>, visits: &mut usize) {
        let target = Target(Target::RULE | self.leaves.len() as u32);
        // The prefixes that end in the new left side. They go, with all that begins with them.
        let mut reducible = std::mem::take(&mut self.scratch);
        let mut next = Some(parent);
        while let Some(state) = next {
            *visits += 2;
            if let Some(child) = self.child(state, letter) {
                self.disown(child);
                reducible.push(child);
            }
            self.table[self.prefixes[state as usize].target.0 as usize + letter.index()] = target;
            next = self.next_extension(state, parent, true);
        }
        while let Some(place) = reducible.pop() {
            *visits += 2;
            let Prefix { target, first_child: mut child, .. } = self.prefixes[place as usize];
            match target.rule() {
                Some(rule) => removed.push(rule as u32),
                None => self.unlink(place),
            }
            while child != 0 {
                reducible.push(child);
                child = self.prefixes[child as usize].next_sibling;
            }
        }
        self.scratch = reducible;
        self.leaves.push(self.prefixes.len() as u32);
        self.add_prefix(parent, letter, target);
    }

    /// The state after this one in a walk over all that end in `root`. It passes over those that end in this one,
    /// unless it `descends`.
    #[inline(always)]
    fn next_extension(&self, mut state: u32, root: u32, descends: bool) -> Option<u32> {
        let first = self.prefixes[state as usize].first_extension;
        if descends && first != 0 {
            return Some(first);
        }
        while state != root {
            let prefix = &self.prefixes[state as usize];
            if prefix.next_extension != 0 {
                return Some(prefix.next_extension);
            }
            state = prefix.suffix;
        }
        None
    }

    /// Takes a state out of the list of its suffix.
    fn unlink(&mut self, place: u32) {
        let Prefix { suffix, previous_extension: previous, next_extension: next, .. } = self.prefixes[place as usize];
        match previous {
            0 => self.prefixes[suffix as usize].first_extension = next,
            _ => self.prefixes[previous as usize].next_extension = next,
        }
        if next != 0 {
            self.prefixes[next as usize].previous_extension = previous;
        }
    }

    /// Takes a prefix out of the list of its parent.
    fn disown(&mut self, place: u32) {
        let Prefix { parent, next_sibling, .. } = self.prefixes[place as usize];
        let mut sibling = self.prefixes[parent as usize].first_child;
        if sibling == place {
            self.prefixes[parent as usize].first_child = next_sibling;
            return;
        }
        while self.prefixes[sibling as usize].next_sibling != place {
            sibling = self.prefixes[sibling as usize].next_sibling;
        }
        self.prefixes[sibling as usize].next_sibling = next_sibling;
    }
}
