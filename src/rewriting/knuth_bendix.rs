//! Knuth–Bendix completion, tuned for speed. `printed` has the textbook form.
//!
//! Knuth and Bendix, *Simple word problems in universal algebras* (1970); Sims, *Computation with Finitely Presented
//! Groups* (1994), Chapter 2.
//!
//! All rules rewrite, but only the shortest are *admitted* to the search for overlaps, more in each round. Most long
//! rules are gone before their turn. New equations wait, and become rules in batches, when the index is built anew.

use std::rc::Rc;

use super::complete::Complete;
use super::critical_pairs::Simplifier;
use super::equations::Equations;
use super::index::Index;
use super::overlaps::OverlapSearch;
use super::{RewritingSystem, Rule};
use crate::budget::{Budget, Progress};
use crate::error::{Algorithm, Limit, Reached};
use crate::presentation::Presentation;
use crate::schedule::Advance;
use crate::words::{Letter, Order, Word};

/// A round admits this many rules, and a quarter as many as are admitted already.
const LEAST_ADMITTED: usize = 16;
/// Within a round the index is built anew when overlaps have cost this many times what it cost to build.
const REBUILD_AFTER: u64 = 8;
/// No equation of up to this many letters is postponed.
const LEAST_LONGEST: usize = 16;
/// By how much a slice may overrun while it rewrites a long word, beside as much again as all earlier slices.
const LEAST_ALLOWANCE: u64 = 1 << 18;

/// How far a rule has come. Rounds count from 1.
#[derive(Clone, Copy, Default)]
struct Standing {
    /// The round from which its overlaps are sought, or 0.
    admitted: u32,
    /// Its overlaps with the rules admitted up to this round, with itself on the left, have been resolved.
    checked: u32,
}

/// A completion in progress. A limit leaves it sound and loses no overlap, so it can go on afterwards.
pub(crate) struct KnuthBendix {
    /// By the length of their left sides, none of which contains another.
    rules: Equations,
    standings: Vec<Standing>,
    index: Index,
    /// Equations that hold and are not yet rules.
    waiting: Equations,
    /// Those that are too long to be worth a place in the index yet.
    postponed: Equations,
    /// The letters past which an equation is postponed. No relation has more.
    longest: usize,
    /// The relations, until the first slice of work takes them in.
    relations: Vec<Rule>,
    round: u32,
    /// The rules before this one have been checked in this round.
    cursor: usize,
    search: OverlapSearch,
    simplifier: Simplifier,
    work: u64,
    rebuild_cost: u64,
    work_since_rebuild: u64,
}

impl KnuthBendix {
    pub(crate) fn new(presentation: &Presentation, order: Order) -> Self {
        Self {
            rules: Equations::default(),
            standings: Vec::new(),
            index: Index::empty(presentation.alphabet.len()),
            waiting: Equations::default(),
            postponed: Equations::default(),
            longest: presentation.relations.iter().map(|(u, v)| u.len() + v.len()).fold(LEAST_LONGEST, usize::max),
            relations: presentation.monoid_relations(),
            round: 0,
            cursor: 0,
            search: OverlapSearch::default(),
            simplifier: Simplifier::new(presentation.alphabet.len(), order),
            work: 0,
            rebuild_cost: 0,
            work_since_rebuild: 0,
        }
    }

    fn run(&mut self, enough: u64, budget: &mut Budget) -> Result<Progress, Limit> {
        while let Some((u, v)) = self.relations.last() {
            self.simplifier.resolve(&self.index, [(u, &[]), (v, &[])], &mut self.waiting, budget)?;
            self.relations.pop();
        }
        loop {
            let before = budget.work();
            let is_round_over = self.cursor == self.rules.len();
            let is_index_stale = self.work_since_rebuild > REBUILD_AFTER * self.rebuild_cost;
            if !self.waiting.is_empty() && (is_round_over || is_index_stale) {
                self.rebuild(budget)?;
                (self.rebuild_cost, self.work_since_rebuild) = (budget.work() - before, 0);
            } else if !is_round_over {
                self.check_next(budget)?;
                self.work_since_rebuild += budget.work() - before;
            } else if !self.admit(budget)? {
                return Ok(Progress::Done);
            }
            if budget.work() >= enough {
                return Ok(Progress::Paused);
            }
        }
    }

    pub(crate) fn rule_count(&self) -> usize {
        self.rules.len()
    }

    /// The rules are in the order of the lengths of their left sides.
    pub(crate) fn rule(&self, place: usize) -> [&[Letter]; 2] {
        self.rules.get(place).into()
    }

    pub(crate) fn letter_count(&self) -> usize {
        self.index.letter_count()
    }

    /// Rewrites a word with the rules so far. Words with one result are equal; once it is done, only those.
    pub(crate) fn reduce(&mut self, word: &[Letter], budget: &mut Budget) -> Result<Word, Limit> {
        Ok(self.simplifier.reduce(&self.index, word, budget)?.to_vec())
    }

    /// The rules so far, which are the complete system once `advance` is done.
    pub(crate) fn into_system(self, budget: &mut Budget) -> Result<RewritingSystem, Limit> {
        let (letters, rules) = (self.index.letter_count(), self.rules);
        drop((self.index, self.waiting, self.postponed, self.search));
        budget
            .room_for(rules.size().saturating_mul(2).saturating_add(rules.len().saturating_mul(size_of::<Rule>())))?;
        RewritingSystem::new(
            letters,
            rules.iter().map(|(left, right)| (left.to_vec(), right.to_vec())).collect(),
            budget,
        )
    }

    /// The system, once `advance` is done.
    pub(crate) fn into_complete(self, budget: &mut Budget) -> Result<Complete, Limit> {
        let order = self.simplifier.order.clone();
        Ok(Complete { system: Rc::new(self.into_system(budget)?), order, definitions: Vec::new() })
    }

    /// Starts a round with the shortest rules that have had none. Returns false when nothing is left to do.
    fn admit(&mut self, budget: &mut Budget) -> Result<bool, Limit> {
        let size = |(left, right): (&[Letter], &[Letter])| left.len() + right.len();
        budget.spend(4 * (self.rules.len() + self.postponed.len()))?;
        let newcomers = (0..self.rules.len()).filter(|&rule| self.standings[rule].admitted == 0);
        let mut keys: Vec<u64> =
            newcomers.map(|rule| (size(self.rules.get(rule)) as u64) << 32 | rule as u64).collect();
        keys.sort_unstable();
        keys.truncate(LEAST_ADMITTED + (self.rules.len() - keys.len()) / 4);
        let frontier = keys.last().map(|key| (key >> 32) as usize).or_else(|| self.postponed.iter().map(size).min());
        let Some(frontier) = frontier else { return Ok(false) };
        self.allow(frontier + frontier / 4, budget)?;
        self.round += 1;
        keys.into_iter().for_each(|key| self.standings[key as u32 as usize].admitted = self.round);
        self.restart();
        Ok(true)
    }

    /// Lets equations of up to `longest` letters become rules from now on.
    fn allow(&mut self, longest: usize, budget: &mut Budget) -> Result<(), Limit> {
        if longest > self.longest {
            let mut postponed = Equations::default();
            budget.spend(self.postponed.size() / 8)?;
            for (left, right) in self.postponed.iter() {
                let list = if left.len() + right.len() > longest { &mut postponed } else { &mut self.waiting };
                list.push(left, right, budget)?;
            }
            (self.postponed, self.longest) = (postponed, longest);
        }
        Ok(())
    }

    fn restart(&mut self) {
        self.search.stamp(&self.index, &mut self.standings.iter().map(|standing| standing.admitted));
        self.cursor = 0;
        self.skip_checked();
    }

    fn skip_checked(&mut self) {
        let is_due = |standing: &Standing| standing.admitted > 0 && standing.checked < self.round;
        self.cursor += self.standings[self.cursor..].iter().take_while(|standing| !is_due(standing)).count();
    }

    /// Resolves the new overlaps that begin with the rule at the cursor.
    fn check_next(&mut self, budget: &mut Budget) -> Result<(), Limit> {
        let (left, right) = self.rules.get(self.cursor);
        self.search.search(&self.index, self.cursor, self.standings[self.cursor].checked, budget)?;
        for overlap in &self.search.found {
            let (other_left, other_right) = self.rules.get(overlap.rule as usize);
            let shared = overlap.shared as usize;
            let pair = [(right, &other_left[shared..]), (&left[..left.len() - shared], other_right)];
            self.simplifier.resolve(&self.index, pair, &mut self.waiting, budget)?;
        }
        self.standings[self.cursor].checked = self.round;
        self.skip_checked();
        Ok(())
    }

    /// Makes rules of the waiting equations. A rule whose left side can then be rewritten goes back to wait.
    fn rebuild(&mut self, budget: &mut Budget) -> Result<(), Limit> {
        let (old, all) = (self.rules.len(), self.rules.len() + self.waiting.len());
        budget.room_for(all.saturating_mul(64))?;
        let get = |place: usize| if place < old { self.rules.get(place) } else { self.waiting.get(place - old) };
        let bits = self.index.letter_count().max(2).next_power_of_two().ilog2();
        let mut keys = Vec::with_capacity(all);
        for place in 0..all {
            match get(place) {
                (left, right) if place >= old && left.len() + right.len() > self.longest => {
                    self.postponed.push(left, right, budget)?
                }
                (left, _) => keys.push(sorting_key(left, bits, place)),
            }
        }
        budget.spend(8 * all)?;
        keys.sort_unstable();
        let candidates: Vec<_> = keys.iter().map(|&key| get(key as u32 as usize)).collect();
        let (index, kept) = Index::new(self.index.letter_count(), &candidates, budget)?;
        let (mut rules, mut standings, mut waiting) = (Equations::default(), Vec::new(), Equations::default());
        for (candidate, &(left, right)) in candidates.iter().enumerate() {
            if kept.get(rules.len()) == Some(&(candidate as u32)) {
                rules.push(left, self.simplifier.reduce(&index, right, budget)?, budget)?;
                standings.push(self.standings.get(keys[candidate] as u32 as usize).copied().unwrap_or_default());
                if right.is_empty() {
                    self.simplifier.learn(&index, left, budget)?;
                }
            } else {
                self.simplifier.resolve(&index, [(left, &[]), (right, &[])], &mut waiting, budget)?;
            }
        }
        (self.index, self.rules, self.standings, self.waiting) = (index, rules, standings, waiting);
        self.restart();
        Ok(())
    }
}

/// It is done when the rules are reduced and confluent.
impl Advance for KnuthBendix {
    fn advance(&mut self, work: u64, budget: &mut Budget) -> Result<Progress, Limit> {
        // Rewriting one word can take exponential time, which must not hold up the methods that take turns with this
        // one. Such a step is dropped and tried again later. As the allowance grows with all the work, it gets through.
        let start = budget.work();
        let most = work.saturating_add(LEAST_ALLOWANCE + self.work);
        let outcome = budget.at_most(most, |budget| self.run(start.saturating_add(work), budget));
        self.work += budget.work() - start;
        Ok(outcome?.unwrap_or(Progress::Paused))
    }

    fn reached(&self) -> Option<Reached> {
        Some(Algorithm::KnuthBendix.at(self.rule_count()))
    }
}

/// Orders left sides by length, then by their first letters, so that neighbours walk the same part of the index. The
/// place comes last: of two equal left sides the old one stays, and its overlaps are not checked again.
#[inline(always)]
fn sorting_key(left: &[Letter], bits_per_letter: u32, place: usize) -> u128 {
    let opening = left.iter().take((u64::BITS / bits_per_letter) as usize);
    let opening = opening.fold(0, |key: u64, letter| key << bits_per_letter | u64::from(letter.0));
    (left.len() as u128) << 96 | u128::from(opening) << 32 | place as u128
}
