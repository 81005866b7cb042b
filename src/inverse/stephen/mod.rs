//! Stephen's procedure for the Schützenberger automaton of a word ("Presentations of inverse monoids", 1990).
//!
//! The automaton of u accepts the words w ≥ u, and every stage of the procedure accepts only such words.

mod printed;

use std::ops::Range;
use std::rc::Rc;

use crate::budget::{Budget, Progress};
use crate::error::Limit;
use crate::presentation::Presentation;
use crate::words::{Letter, Node, WordGraph};
pub(crate) use printed::{Move, PrintedStephen};

const NO_ARC: u32 = WordGraph::NO_ARC;

/// The tuned procedure. It sews only the part of a path that is missing, and folds at once.
///
/// Between rounds the states are numbered breadth first from the start state, which is state 0.
pub(crate) struct Stephen {
    presentation: Rc<Presentation>,
    letters: usize,
    /// A row of targets for each state. Within a round, a target may have been folded into another state.
    table: Vec<u32>,
    /// The state that each was folded into, or itself.
    folded_into: Vec<u32>,
    coincidences: Vec<(u32, u32)>,
    end: u32,
    changed: bool,
    /// The states of this round that are still to be sewn at, if they come to exist. Nothing between rounds.
    remaining: Option<Range<usize>>,
}

impl Stephen {
    /// Starts from the Munn tree of `word`.
    pub(crate) fn new(presentation: &Rc<Presentation>, word: &[Letter], budget: &mut Budget) -> Result<Self, Limit> {
        let mut stephen = Self::empty(presentation);
        stephen.end = stephen.add_state(budget)?;
        for &letter in word {
            stephen.end = stephen.target_or_new(stephen.end, letter, budget)?;
        }
        Ok(stephen)
    }

    fn empty(presentation: &Rc<Presentation>) -> Self {
        Self {
            presentation: Rc::clone(presentation),
            letters: presentation.alphabet.len(),
            table: Vec::new(),
            folded_into: Vec::new(),
            coincidences: Vec::new(),
            end: 0,
            changed: false,
            remaining: None,
        }
    }

    /// The finished automaton of x⁻¹e, from the table of the finished automaton of an idempotent e.
    pub(super) fn moved(
        presentation: &Rc<Presentation>,
        table: &[u32],
        x: Letter,
        budget: &mut Budget,
    ) -> Result<Self, Limit> {
        let mut stephen = Self::empty(presentation);
        let states = table.len() / stephen.letters;
        budget.reserve(&mut stephen.table, table.len())?;
        budget.reserve(&mut stephen.folded_into, states)?;
        stephen.table.extend_from_slice(table);
        stephen.folded_into.extend(0..states as u32);
        let start = stephen.target_or_new(0, x, budget)?;
        stephen.renumber(start, budget)?;
        Ok(stephen)
    }

    /// Makes the accept state and the start state one.
    pub(super) fn close_loop(&mut self, budget: &mut Budget) -> Result<(), Limit> {
        self.fold(0, self.end, budget)
    }

    pub(crate) fn state_count(&self) -> usize {
        self.folded_into.len()
    }

    pub(crate) fn end(&self) -> Node {
        Node(self.end)
    }

    pub(super) fn table(&self) -> &[u32] {
        &self.table
    }

    pub(crate) fn into_graph(self) -> WordGraph {
        WordGraph::from_table(self.state_count(), self.letters, self.table)
    }

    pub(crate) fn accepts(&mut self, word: &[Letter], budget: &mut Budget) -> Result<bool, Limit> {
        budget.spend(word.len())?;
        Ok(self.follow(0, word) == (self.end, word.len()))
    }

    /// Sews at each state in turn, until all are done or their number has doubled.
    ///
    /// A new edge can make a relation readable from an earlier state, so each round begins again at the start state.
    /// That is fair to every state even when the automaton is infinite.
    /// After a time limit the same round goes on.
    pub(crate) fn round(&mut self, budget: &mut Budget) -> Result<Progress, Limit> {
        if self.remaining.is_none() {
            self.changed = false;
        }
        let Range { start: mut state, end: enough } = self.remaining.clone().unwrap_or(0..2 * self.state_count() + 64);
        let presentation = Rc::clone(&self.presentation);
        self.settle(budget)?;
        loop {
            self.remaining = Some(state..enough);
            if state >= self.state_count() || self.state_count() >= enough {
                break;
            }
            budget.spend(1)?;
            for (left, right) in &presentation.relations {
                if self.folded_into[state] != state as u32 {
                    break;
                }
                self.apply(state as u32, left, right, budget)?;
            }
            state += 1;
        }
        self.renumber(0, budget)?;
        self.remaining = None;
        Ok(if self.changed { Progress::Paused } else { Progress::Done })
    }

    fn apply(&mut self, state: u32, left: &[Letter], right: &[Letter], budget: &mut Budget) -> Result<(), Limit> {
        let ((after_left, of_left), (after_right, of_right)) = (self.follow(state, left), self.follow(state, right));
        budget.spend(2 + of_left + of_right)?;
        if of_left == left.len() {
            self.sew(after_right, &right[of_right..], after_left, budget)
        } else if of_right == right.len() {
            self.sew(after_left, &left[of_left..], after_right, budget)
        } else {
            Ok(())
        }
    }

    /// Makes `word` label a path between two states.
    fn sew(&mut self, mut from: u32, mut word: &[Letter], mut to: u32, budget: &mut Budget) -> Result<(), Limit> {
        budget.spend(word.len())?;
        while let [rest @ .., last] = word
            && let Some(before) = self.target(to, last.inverse())
        {
            (word, to) = (rest, before);
        }
        let [rest @ .., last] = word else { return self.fold(from, to, budget) };
        for &letter in rest {
            from = self.target_or_new(from, letter, budget)?;
        }
        // The word need not be reduced, so the new edges may have supplied the last one.
        match (self.target(from, *last), self.target(to, last.inverse())) {
            (Some(after), _) => self.fold(after, to, budget),
            (_, Some(before)) => self.fold(before, from, budget),
            _ => {
                self.link(from, *last, to);
                Ok(())
            }
        }
    }

    /// Makes two states one, and then all that must follow.
    fn fold(&mut self, one: u32, other: u32, budget: &mut Budget) -> Result<(), Limit> {
        if one == other {
            return Ok(());
        }
        self.coincidences.push((one, other));
        self.settle(budget)
    }

    /// Works off the coincidences. A limit loses none.
    fn settle(&mut self, budget: &mut Budget) -> Result<(), Limit> {
        while let Some(&(one, other)) = self.coincidences.last() {
            let (one, other) = (self.find(one), self.find(other));
            if one == other {
                self.coincidences.pop();
            } else {
                budget.spend(self.letters)?;
                budget.reserve(&mut self.coincidences, self.letters)?;
                self.coincidences.pop();
                let (kept, gone) = (one.min(other) as usize, one.max(other) as usize);
                self.folded_into[gone] = kept as u32;
                self.changed = true;
                for letter in 0..self.letters {
                    match (self.table[kept * self.letters + letter], self.table[gone * self.letters + letter]) {
                        (_, NO_ARC) => {}
                        (NO_ARC, target) => self.table[kept * self.letters + letter] = target,
                        targets => self.coincidences.push(targets),
                    }
                }
            }
        }
        Ok(())
    }

    #[inline(always)]
    fn find(&mut self, mut state: u32) -> u32 {
        loop {
            let next = self.folded_into[state as usize];
            if next == state {
                return state;
            }
            self.folded_into[state as usize] = self.folded_into[next as usize];
            state = next;
        }
    }

    #[inline(always)]
    fn target(&mut self, state: u32, letter: Letter) -> Option<u32> {
        let target = self.table[state as usize * self.letters + letter.index()];
        if target == NO_ARC { None } else { Some(self.find(target)) }
    }

    /// Reads as much of `word` as there are edges for: where that ends, and how many letters it takes.
    #[inline(always)]
    fn follow(&mut self, mut state: u32, word: &[Letter]) -> (u32, usize) {
        let mut read = 0;
        while read < word.len()
            && let Some(target) = self.target(state, word[read])
        {
            (state, read) = (target, read + 1);
        }
        (state, read)
    }

    fn target_or_new(&mut self, state: u32, letter: Letter, budget: &mut Budget) -> Result<u32, Limit> {
        if let Some(target) = self.target(state, letter) {
            return Ok(target);
        }
        let new = self.add_state(budget)?;
        self.link(state, letter, new);
        Ok(new)
    }

    fn add_state(&mut self, budget: &mut Budget) -> Result<u32, Limit> {
        let new = u32::try_from(self.state_count()).ok().filter(|&new| new != NO_ARC);
        let new = new.ok_or_else(|| budget.out_of_memory())?;
        budget.spend(4 + self.letters)?;
        budget.reserve(&mut self.table, self.letters)?;
        budget.reserve(&mut self.folded_into, 1)?;
        self.table.resize(self.table.len() + self.letters, NO_ARC);
        self.folded_into.push(new);
        Ok(new)
    }

    fn link(&mut self, from: u32, letter: Letter, to: u32) {
        self.table[from as usize * self.letters + letter.index()] = to;
        self.table[to as usize * self.letters + letter.inverse().index()] = from;
        self.changed = true;
    }

    /// Drops the folded states and numbers the rest breadth first, so that isomorphic automata get equal tables.
    fn renumber(&mut self, start: u32, budget: &mut Budget) -> Result<(), Limit> {
        let states = self.state_count();
        budget.room_for((self.table.len() + 2 * states).saturating_mul(size_of::<u32>()))?;
        let mut numbers = vec![NO_ARC; states];
        let (mut order, mut table) = (Vec::with_capacity(states), Vec::with_capacity(self.table.len()));
        numbers[start as usize] = 0;
        order.push(start);
        let mut next = 0;
        while let Some(&state) = order.get(next) {
            budget.spend(2 + 2 * self.letters)?;
            for letter in 0..self.letters {
                let Some(target) = self.target(state, Letter::new(letter)) else {
                    table.push(NO_ARC);
                    continue;
                };
                if numbers[target as usize] == NO_ARC {
                    numbers[target as usize] = order.len() as u32;
                    order.push(target);
                }
                table.push(numbers[target as usize]);
            }
            next += 1;
        }
        self.end = numbers[self.find(self.end) as usize];
        self.table = table;
        self.folded_into.clear();
        self.folded_into.extend(0..order.len() as u32);
        Ok(())
    }
}
