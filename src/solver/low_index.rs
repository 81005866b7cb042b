//! A backtrack search for actions on a few points: the low-index subgroups of a group (Sims, *Computation with Finitely
//! Presented Groups*, 1994, Section 5.6), and the right congruences of a monoid.

use std::cmp::Ordering;

use crate::budget::Budget;
use crate::error::{Algorithm, Limit, Reached};
use crate::presentation::{Kind, Presentation};
use crate::words::{Letter, Word, WordGraph, cyclically_reduce, invert};

const NO_ARC: u32 = WordGraph::NO_ARC;

/// An entry of the table that is being tried with each target in turn.
struct Choice {
    entry: usize,
    next_target: usize,
    points: usize,
    trail: usize,
}

/// Yields each transitive action once, those on few points first.
pub(crate) struct LowIndex {
    letters: usize,
    is_group: bool,
    /// For a group, a relator and the empty word.
    relations: Vec<(Word, Word)>,
    /// The work of tracing every relation from one point.
    length: usize,
    /// Every action on at most this many points has been yielded.
    searched: usize,
    bound: usize,
    most_points: usize,
    /// Whether to yield only one subgroup of each conjugacy class.
    is_by_class: bool,
    points: usize,
    table: Vec<u32>,
    /// The entries that are filled, in order.
    trail: Vec<usize>,
    choices: Vec<Choice>,
}

impl LowIndex {
    pub(crate) const MOST_POINTS: usize = 64;

    pub(super) fn new(presentation: &Presentation) -> Self {
        let is_group = presentation.kind == Kind::Group;
        let prepare = |(u, v): &(Word, Word)| match is_group {
            true => (cyclically_reduce(&[&u[..], &invert(v)].concat()), Word::new()),
            false => (u.clone(), v.clone()),
        };
        let relations: Vec<_> = presentation.relations.iter().map(prepare).filter(|(u, v)| u != v).collect();
        Self {
            letters: presentation.alphabet.len(),
            is_group,
            length: relations.iter().map(|(u, v)| u.len() + v.len() + 2).sum(),
            relations,
            searched: 1,
            bound: 1,
            most_points: Self::MOST_POINTS,
            is_by_class: false,
            points: 1,
            table: Vec::new(),
            trail: Vec::new(),
            choices: Vec::new(),
        }
    }

    /// Yields one action for each conjugacy class of subgroups of index 2 to `up_to` in a group.
    pub(crate) fn classes(group: &Presentation, up_to: usize) -> Self {
        Self { most_points: up_to, is_by_class: true, ..Self::new(group) }
    }

    pub(crate) fn searched(&self) -> usize {
        self.searched
    }

    pub(super) fn reached(&self) -> Option<Reached> {
        (self.searched > 1).then(|| Algorithm::LowIndex.at(self.searched))
    }

    pub(crate) fn is_exhausted(&self) -> bool {
        self.searched >= self.most_points || self.letters == 0
    }

    /// The next action, unless the budget's count of work passes `until` first.
    pub(crate) fn next(&mut self, until: u64, budget: &mut Budget) -> Result<Option<WordGraph>, Limit> {
        while budget.work() < until && !self.is_exhausted() {
            let Some(choice) = self.choices.last() else {
                self.deepen();
                continue;
            };
            let (entry, target) = (choice.entry, choice.next_target);
            self.trail.drain(choice.trail..).for_each(|entry| self.table[entry] = NO_ARC);
            if target > choice.points || target == self.bound {
                self.choices.pop();
                continue;
            }
            self.points = choice.points.max(target + 1);
            let holds = self.define(entry / self.letters, Letter::new(entry % self.letters), target as u32)
                && self.deduce(budget)?
                && (!self.is_by_class || self.may_be_first_in_class(budget)?);
            // Only now, so that the same target is tried again after a limit.
            if let Some(choice) = self.choices.last_mut() {
                choice.next_target += 1;
            }
            if !holds {
                continue;
            }
            let rows = &self.table[..self.points * self.letters];
            match (entry..rows.len()).find(|&entry| rows[entry] == NO_ARC) {
                Some(entry) => {
                    self.choices.push(Choice { entry, next_target: 0, points: self.points, trail: self.trail.len() });
                }
                None if self.points > self.searched => {
                    return Ok(Some(WordGraph::from_table(self.points, self.letters, rows.to_vec())));
                }
                None => {}
            }
        }
        Ok(None)
    }

    fn deepen(&mut self) {
        self.searched = self.bound;
        self.bound = (self.bound + 1 + self.bound / 6).min(self.most_points);
        self.table = vec![NO_ARC; self.bound * self.letters];
        self.choices.push(Choice { entry: 0, next_target: 0, points: 1, trail: 0 });
    }

    /// Not if numbering the points from another root gives a smaller table already, however it is filled later.
    fn may_be_first_in_class(&self, budget: &mut Budget) -> Result<bool, Limit> {
        for root in 1..self.points {
            budget.spend(8 + self.points)?;
            let mut numbers = [NO_ARC; Self::MOST_POINTS];
            let mut renumbered = [root; Self::MOST_POINTS];
            let mut count = 1;
            numbers[root] = 0;
            for (entry, &own) in self.table[..self.points * self.letters].iter().enumerate() {
                let target = self.table[renumbered[entry / self.letters] * self.letters + entry % self.letters];
                if own == NO_ARC || target == NO_ARC {
                    break;
                }
                if numbers[target as usize] == NO_ARC {
                    numbers[target as usize] = count as u32;
                    renumbered[count] = target as usize;
                    count += 1;
                }
                match numbers[target as usize].cmp(&own) {
                    Ordering::Less => return Ok(false),
                    Ordering::Equal => {}
                    Ordering::Greater => break,
                }
            }
        }
        Ok(true)
    }

    /// Fills an empty entry. Fails if a group's generator would not be a permutation.
    fn define(&mut self, from: usize, letter: Letter, to: u32) -> bool {
        if self.is_group {
            let back = to as usize * self.letters + letter.inverse().index();
            if self.table[back] != NO_ARC {
                return false;
            }
            self.table[back] = from as u32;
            self.trail.push(back);
        }
        self.table[from * self.letters + letter.index()] = to;
        self.trail.push(from * self.letters + letter.index());
        true
    }

    /// Fills the entries that the relations force. Fails if a relation is broken.
    fn deduce(&mut self, budget: &mut Budget) -> Result<bool, Limit> {
        loop {
            let filled = self.trail.len();
            for point in (0..self.points).rev() {
                budget.spend(self.length + 4)?;
                for relation in 0..self.relations.len() {
                    let holds = match self.trace(point, relation) {
                        Trace::Broken => false,
                        Trace::Forces(from, letter, to) => self.define(from, letter, to as u32),
                        Trace::Silent => true,
                    };
                    if !holds {
                        return Ok(false);
                    }
                }
            }
            if self.trail.len() == filled {
                return Ok(true);
            }
        }
    }

    fn trace(&self, point: usize, relation: usize) -> Trace {
        let (u, v) = &self.relations[relation];
        let (p, read) = self.walk(point, u.iter().copied());
        let (q, u_left, v_left) = if self.is_group {
            let (q, back) = self.walk(point, u[read..].iter().rev().map(|letter| letter.inverse()));
            (q, &u[read..u.len() - back], &v[..])
        } else {
            let (q, other) = self.walk(point, v.iter().copied());
            (q, &u[read..], &v[other..])
        };
        match (u_left, v_left) {
            ([], []) if p != q => Trace::Broken,
            ([letter], []) => Trace::Forces(p, *letter, q),
            ([], [letter]) => Trace::Forces(q, *letter, p),
            _ => Trace::Silent,
        }
    }

    /// Where the walk stops, and how many letters it has read.
    #[inline(always)]
    fn walk(&self, mut point: usize, word: impl Iterator<Item = Letter>) -> (usize, usize) {
        let mut read = 0;
        for letter in word {
            let next = self.table[point * self.letters + letter.index()];
            if next == NO_ARC {
                break;
            }
            (point, read) = (next as usize, read + 1);
        }
        (point, read)
    }
}

/// What a relation says at a point.
enum Trace {
    Broken,
    Forces(usize, Letter, usize),
    Silent,
}
