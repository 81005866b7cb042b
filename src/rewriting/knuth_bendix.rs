//! Knuth–Bendix completion, tuned for speed. `printed` has the textbook form.
//!
//! Knuth and Bendix, *Simple word problems in universal algebras* (1970); Sims, *Computation with Finitely Presented
//! Groups* (1994), Chapter 2.
//!
//! A new rule rewrites at once, and sends back those whose left sides contain its own. But only some rules are
//! *admitted* to the search for overlaps, more in each round, and most are gone before their turn. Where letters have
//! inverses, every rule is first *rotated*: its overlaps with the cancellations give the other rules of its relator.

use std::rc::Rc;

use super::admission::Admission;
use super::complete::Complete;
use super::critical_pairs::{End, Simplifier};
use super::equations::Equations;
use super::index::Index;
use super::overlaps::OverlapSearch;
use super::{RewritingSystem, Rule};
use crate::budget::{Budget, Progress};
use crate::error::{Algorithm, Limit, Reached};
use crate::presentation::Presentation;
use crate::schedule::Advance;
use crate::words::{Letter, Order, Word};

/// The index is built anew when it has held this many times the rules that it began with or has now, and a few more.
const REBUILD_AFTER: usize = 4;
const FEW_RULES: usize = 100;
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
    /// A shorter left side has turned up in its own.
    is_removed: bool,
}

/// A completion in progress. A limit leaves it sound and loses no overlap, so it can go on afterwards.
pub(crate) struct KnuthBendix {
    /// From the oldest, and numbered as in the index. Removed rules stay until it is built anew.
    rules: Equations,
    standings: Vec<Standing>,
    live: usize,
    index: Index,
    /// Removed rules, whose sides are still to be joined.
    removed: Vec<u32>,
    /// Equations that hold and are not yet rules. The last is next.
    waiting: Equations,
    /// Those that are too long to be worth a place in the index yet.
    postponed: Equations,
    /// The letters past which an equation is postponed. No relation has more.
    longest: usize,
    /// The relations, until the first slice of work takes them in.
    relations: Vec<Rule>,
    /// The rules before this one have been rotated.
    rotated: usize,
    round: u32,
    /// The rules that are still to be checked in this round. The last is next.
    due: Vec<u32>,
    /// Holds the overlaps that begin with `checking` and are still to be resolved.
    search: OverlapSearch,
    checking: usize,
    simplifier: Simplifier,
    /// The number of rules when the index was last built.
    built: usize,
    work: u64,
}

impl KnuthBendix {
    pub(crate) fn new(presentation: &Presentation, order: Order) -> Self {
        let mut relations = presentation.monoid_relations();
        relations.sort_by_key(|(u, v)| std::cmp::Reverse(u.len() + v.len()));
        Self {
            rules: Equations::default(),
            standings: Vec::new(),
            live: 0,
            index: Index::empty(presentation.alphabet.len()),
            removed: Vec::new(),
            waiting: Equations::default(),
            postponed: Equations::default(),
            longest: relations.first().map_or(0, |(u, v)| u.len() + v.len()).max(LEAST_LONGEST),
            relations,
            rotated: 0,
            round: 0,
            due: Vec::new(),
            search: OverlapSearch::default(),
            checking: 0,
            simplifier: Simplifier::new(presentation.alphabet.len(), order),
            built: 0,
            work: 0,
        }
    }

    /// Does the most pressing thing that is left.
    fn step(&mut self, budget: &mut Budget) -> Result<Progress, Limit> {
        // Removed rules wait for the rotations, which mostly shorten them further.
        if self.rotated < self.rules.len() {
            self.rotate(budget)?;
        } else if let Some(&rule) = self.removed.last() {
            let (left, right) = self.rules.get(rule as usize);
            let is_new = self.simplifier.resolve(&self.index, [(left, &[]), (right, &[])], budget)?;
            let place = self.removed.len() - 1;
            let work = self.add_if(is_new, budget)?;
            self.removed.swap_remove(place);
            budget.spend(work)?;
        } else if let Some((u, v)) = self.relations.last() {
            let is_new = self.simplifier.resolve(&self.index, [(u, &[]), (v, &[])], budget)?;
            let work = self.add_if(is_new, budget)?;
            self.relations.pop();
            budget.spend(work)?;
        } else if let Some((u, v)) = self.waiting.last() {
            let is_new = self.simplifier.resolve(&self.index, [(u, &[]), (v, &[])], budget)?;
            let work = self.add_if(is_new, budget)?;
            self.waiting.pop();
            budget.spend(work)?;
        } else if !self.search.found.is_empty() {
            self.resolve_overlap(budget)?;
        } else if self.rules.len() > REBUILD_AFTER * self.built.min(self.live) + FEW_RULES {
            self.rebuild(budget)?;
        } else if !self.due.is_empty() {
            self.check_next(budget)?;
        } else if !self.admit(budget)? {
            if self.rules.len() > self.built {
                self.rebuild(budget)?;
            }
            return Ok(Progress::Done);
        }
        Ok(Progress::Paused)
    }

    /// Makes a rule of the simplifier's equation. Returns the work, so that no limit strikes once it is done.
    fn add_if(&mut self, is_new: bool, budget: &Budget) -> Result<usize, Limit> {
        if !is_new {
            return Ok(1);
        }
        let (left, right) = self.simplifier.equation();
        if left.len() + right.len() > self.longest {
            return self.postponed.push(left, right, budget).map(|()| 4);
        }
        self.rules.reserve(left.len() + right.len(), budget)?;
        budget.reserve(&mut self.standings, 1)?;
        let removed_before = self.removed.len();
        let work = self.index.insert(left, right, &mut self.removed, budget)?;
        self.rules.push(left, right, budget)?;
        self.standings.push(Standing::default());
        for &rule in &self.removed[removed_before..] {
            self.standings[rule as usize].is_removed = true;
        }
        self.live = self.live + 1 - (self.removed.len() - removed_before);
        if right.is_empty() {
            self.simplifier.learn(&self.index, self.rules.get(self.rules.len() - 1).0);
        }
        Ok(work)
    }

    /// Moves the first letter of the next left side across to the right, and then its last.
    fn rotate(&mut self, budget: &mut Budget) -> Result<(), Limit> {
        let mut work = 0;
        for end in [End::First, End::Last] {
            if !self.standings[self.rotated].is_removed {
                let is_new = self.simplifier.rotate(&self.index, self.rules.get(self.rotated), end, budget)?;
                work += self.add_if(is_new, budget)?;
            }
        }
        self.rotated += 1;
        budget.spend(work)
    }

    fn resolve_overlap(&mut self, budget: &mut Budget) -> Result<(), Limit> {
        let overlap = self.search.found[self.search.found.len() - 1];
        let mut work = 1;
        if !self.standings[self.checking].is_removed && !self.standings[overlap.rule as usize].is_removed {
            let (left, right) = self.rules.get(self.checking);
            let (other_left, other_right) = self.rules.get(overlap.rule as usize);
            let shared = overlap.shared as usize;
            let pair = [(right, &other_left[shared..]), (&left[..left.len() - shared], other_right)];
            let is_new = self.simplifier.resolve(&self.index, pair, budget)?;
            work = self.add_if(is_new, budget)?;
        }
        self.search.found.pop();
        budget.spend(work)
    }

    /// Finds the new overlaps that begin with the next rule that is due.
    fn check_next(&mut self, budget: &mut Budget) -> Result<(), Limit> {
        self.checking = self.due[self.due.len() - 1] as usize;
        let standing = &mut self.standings[self.checking];
        if !standing.is_removed {
            let found = self.search.search(&self.index, self.rules.get(self.checking).0, standing.checked, budget);
            found.inspect_err(|_| self.search.found.clear())?;
            // The longest overlaps give the shortest equations, so they go first.
            self.search.found.reverse();
            standing.checked = self.round;
        }
        self.due.pop();
        Ok(())
    }

    /// The rules that have not been removed, from the oldest.
    fn live_rules(&self) -> impl DoubleEndedIterator<Item = usize> + use<'_> {
        (0..self.rules.len()).filter(|&rule| !self.standings[rule].is_removed)
    }

    /// From the oldest.
    pub(crate) fn rules(&self) -> impl DoubleEndedIterator<Item = (&[Letter], &[Letter])> {
        self.live_rules().map(|rule| self.rules.get(rule))
    }

    pub(crate) fn rule_count(&self) -> usize {
        self.live
    }

    pub(crate) fn letter_count(&self) -> usize {
        self.index.letter_count()
    }

    /// How many equations four rounds have added, on average. A completion that is near to ending has few.
    pub(super) fn growth(&self) -> u64 {
        let equations = self.live + self.postponed.len() + self.waiting.len() + self.removed.len();
        1 + 4 * equations as u64 / u64::from(self.round + 1)
    }

    /// Rewrites a word with the rules so far. Words with one result are equal; once it is done, only those.
    pub(crate) fn reduce(&mut self, word: &[Letter], budget: &mut Budget) -> Result<Word, Limit> {
        Ok(self.simplifier.reduce(&self.index, word, budget)?.to_vec())
    }

    /// The rules so far, which are the complete system once `advance` is done.
    pub(crate) fn into_system(mut self, budget: &mut Budget) -> Result<RewritingSystem, Limit> {
        // A pause may have come while rules were removed, and what they said not yet put back.
        while !self.removed.is_empty() {
            self.rotated = self.rules.len();
            self.step(budget)?;
        }
        budget.room_for(
            self.rules.size().saturating_mul(2).saturating_add(self.live.saturating_mul(size_of::<Rule>())),
        )?;
        let mut rules = Vec::with_capacity(self.live);
        for rule in (0..self.rules.len()).filter(|&rule| !self.standings[rule].is_removed) {
            let (left, right) = self.rules.get(rule);
            rules.push((left.to_vec(), self.simplifier.reduce(&self.index, right, budget)?.to_vec()));
        }
        let letters = self.letter_count();
        drop(self);
        RewritingSystem::new(letters, rules, budget)
    }

    /// The system, once `advance` is done.
    pub(crate) fn into_complete(self, budget: &mut Budget) -> Result<Complete, Limit> {
        let order = self.simplifier.order.clone();
        Ok(Complete { system: Rc::new(self.into_system(budget)?), order, definitions: Vec::new() })
    }

    /// Starts a round with some rules that have had none. Returns false when nothing is left to do.
    fn admit(&mut self, budget: &mut Budget) -> Result<bool, Limit> {
        budget.spend(4 * self.rules.len() + self.postponed.len())?;
        let admission = if self.simplifier.has_inverses() { Admission::WITH_INVERSES } else { Admission::PLAIN };
        let mut newcomers: Vec<usize> = self.live_rules().filter(|&rule| self.standings[rule].admitted == 0).collect();
        admission.choose(&mut newcomers, self.live, &self.rules);
        let size = |(left, right): (&[Letter], &[Letter])| left.len() + right.len();
        let frontier = newcomers.iter().map(|&rule| size(self.rules.get(rule))).max();
        let Some(frontier) = frontier.or_else(|| self.postponed.iter().map(size).min()) else { return Ok(false) };
        self.allow(admission.longest(frontier), budget)?;
        self.round += 1;
        for rule in newcomers {
            self.standings[rule].admitted = self.round;
            self.search.stamp(&self.index, rule, self.round);
        }
        self.list_due();
        Ok(true)
    }

    fn list_due(&mut self) {
        let is_due = |standing: Standing| standing.admitted > 0 && standing.checked < self.round;
        self.due =
            self.live_rules().rev().filter(|&rule| is_due(self.standings[rule])).map(|rule| rule as u32).collect();
    }

    /// Lets equations of up to `longest` letters become rules from now on.
    fn allow(&mut self, longest: usize, budget: &mut Budget) -> Result<(), Limit> {
        if longest > self.longest {
            let mut postponed = Equations::default();
            budget.spend(self.postponed.size() / 8)?;
            for (left, right) in self.postponed.iter().rev() {
                let list = if left.len() + right.len() > longest { &mut postponed } else { &mut self.waiting };
                list.push(left, right, budget)?;
            }
            self.postponed = postponed;
            self.longest = longest;
        }
        Ok(())
    }

    /// Drops the removed rules, rewrites the right sides, and lays the index out for the cache.
    fn rebuild(&mut self, budget: &mut Budget) -> Result<(), Limit> {
        budget.room_for(self.live.saturating_mul(64))?;
        let mut rules = Equations::default();
        let mut standings = Vec::with_capacity(self.live);
        for rule in (0..self.rules.len()).filter(|&rule| !self.standings[rule].is_removed) {
            let (left, right) = self.rules.get(rule);
            rules.push(left, self.simplifier.reduce(&self.index, right, budget)?, budget)?;
            standings.push(self.standings[rule]);
        }
        self.index = Index::of_reduced(self.index.letter_count(), &rules.iter().collect::<Vec<_>>(), budget)?;
        self.rules = rules;
        self.standings = standings;
        self.built = self.live;
        self.rotated = self.live;
        self.search.forget();
        for (rule, standing) in self.standings.iter().enumerate().filter(|(_, standing)| standing.admitted > 0) {
            self.search.stamp(&self.index, rule, standing.admitted);
        }
        self.list_due();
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
        let outcome = budget.at_most(most, |budget| {
            while self.step(budget)? == Progress::Paused {
                if budget.work() - start >= work {
                    return Ok(Progress::Paused);
                }
            }
            Ok(Progress::Done)
        });
        self.work += budget.work() - start;
        Ok(outcome?.unwrap_or(Progress::Paused))
    }

    fn reached(&self) -> Option<Reached> {
        Some(Algorithm::KnuthBendix.at(self.rule_count()))
    }
}
