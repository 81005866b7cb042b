//! Looks for an order, and generators to add, under which completion ends.
//!
//! A monoid may have a finite complete system on one set of generators and none on another (Kapur and Narendran, *A
//! finite Thue system with decidable word problem and without equivalent finite canonical system*, 1985). Completions
//! that end at all mostly do so at once, so each plan gets a short trial. The next plan varies one that grew slowly: it
//! moves a generator in the order, or names a factor of the rules that kept growing.

use std::cmp::Reverse;
use std::collections::BinaryHeap;
use std::hash::BuildHasher;
use std::rc::Rc;

use rustc_hash::{FxBuildHasher, FxHashSet};

use super::complete::Complete;
use super::inverses::AsGroup;
use super::knuth_bendix::KnuthBendix;
use super::plan::{Dice, Plan};
use super::system::RewritingSystem;
use crate::budget::{Budget, Progress};
use crate::error::{Algorithm, Limit, Reached, Resource};
use crate::presentation::Presentation;
use crate::schedule::Advance;
use crate::words::{Letter, Word};

/// A trial gets this much work for each letter of the relations, and for twenty more: about 0.1 ms in all.
const WORK_PER_LETTER: u64 = 600;
/// A plan gets a longer trial after this many variations, and again whenever they have doubled.
const FIRST_LONGER_TRIAL: u64 = 16;
/// More and longer ones are so seldom needed that they would only thin the search.
const MOST_ADDED: usize = 4;
const LONGEST_FACTOR: usize = 10;
/// Factors are taken from this many of the newest left sides, as many of the shortest, and the relations.
const SOURCES: usize = 2;
const LONGEST_SOURCE: usize = 64;

enum Trial {
    Ended(Complete),
    Unfinished(Box<KnuthBendix>),
    /// The plan would do no more than one with fewer generators.
    Pointless,
}

/// A plan under which completion did not end.
struct Failure {
    plan: Plan,
    /// Whether it is a plan for the monoid seen as a group.
    is_as_group: bool,
    /// The rules and equations that a round of its completion added.
    growth: u64,
    /// How many times it has been varied.
    variations: u64,
    sources: Vec<Word>,
}

impl Failure {
    /// The least is varied next. Each added generator multiplies the plans, and so counts five times against it.
    fn priority(&self) -> u64 {
        (self.growth * (self.variations + 4)).saturating_mul(5u64.pow(self.plan.definitions.len() as u32))
    }
}

/// It is done when it has found a complete system.
pub(crate) struct OrderSearch {
    presentation: Rc<Presentation>,
    as_group: Option<AsGroup>,
    failures: Vec<Failure>,
    /// The place of each failure, after its priority.
    queue: BinaryHeap<Reverse<(u64, usize)>>,
    /// Hashes of the plans that have been tried.
    seen: FxHashSet<u64>,
    dice: Dice,
    pub(crate) found: Option<Complete>,
}

impl OrderSearch {
    pub(crate) fn new(presentation: &Rc<Presentation>) -> Self {
        Self {
            presentation: Rc::clone(presentation),
            as_group: None,
            failures: Vec::new(),
            queue: BinaryHeap::new(),
            seen: FxHashSet::default(),
            dice: Dice::default(),
            found: None,
        }
    }

    fn subject(&self, is_as_group: bool) -> &Presentation {
        self.as_group.as_ref().filter(|_| is_as_group).map_or(&self.presentation, |found| &found.group)
    }

    fn step(&mut self, budget: &mut Budget) -> Result<(), Limit> {
        budget.spend(100 + 8 * self.presentation.alphabet.len())?;
        let Some(&Reverse((_, place))) = self.queue.peek() else { return self.begin(budget) };
        self.failures[place].variations += 1;
        self.queue.pop();
        self.queue.push(Reverse((self.failures[place].priority(), place)));
        let Failure { ref plan, is_as_group, variations, .. } = self.failures[place];
        // A plan that has been varied often is worth a longer trial itself, for a quarter of the work of its variations.
        if variations >= FIRST_LONGER_TRIAL && variations.is_power_of_two() {
            if let Trial::Ended(complete) = self.try_plan(plan, is_as_group, variations / 4, budget)? {
                self.found = Some(complete);
            }
            return Ok(());
        }
        let plan = self.vary(place);
        // The table doubles at once, and holds a byte beside each hash.
        budget.room_for(if self.seen.len() == self.seen.capacity() { 20 * self.seen.len() } else { 0 })?;
        if self.seen.insert(FxBuildHasher.hash_one((&plan, is_as_group))) {
            self.record(plan, is_as_group, budget)?;
        }
        Ok(())
    }

    /// Tries shortlex, whose rules also show whether a monoid is a group.
    fn begin(&mut self, budget: &mut Budget) -> Result<(), Limit> {
        if let Some(mut completion) = self.record(Plan::shortlex(&self.presentation.alphabet), false, budget)? {
            self.as_group = AsGroup::find(&self.presentation, &mut completion, budget)?;
        }
        if self.as_group.is_some() {
            self.queue.clear();
            self.record(Plan::shortlex(&self.subject(true).alphabet), true, budget)?;
        }
        Ok(())
    }

    fn vary(&mut self, place: usize) -> Plan {
        let (failure, dice) = (&self.failures[place], &mut self.dice);
        let mut plan = failure.plan.clone();
        let defines = plan.definitions.len() < MOST_ADDED && !failure.sources.is_empty() && dice.one_in(2);
        if defines {
            let source = &failure.sources[dice.below(failure.sources.len())];
            // The lesser of two draws, since short factors serve more often.
            let lengths = source.len().min(LONGEST_FACTOR) - 1;
            let length = 2 + dice.below(lengths).min(dice.below(lengths));
            let factor = &source[dice.below(source.len() - length + 1)..][..length];
            if plan.definitions.iter().all(|known| known != factor) {
                plan.define(factor, dice);
            }
        }
        let mut reorders = !defines || dice.one_in(3);
        while reorders {
            plan.reorder(dice);
            reorders = dice.below(5) < 2;
        }
        plan
    }

    /// Gives a plan its first trial. Yields the completion if it was begun and has not ended.
    fn record(&mut self, plan: Plan, is_as_group: bool, budget: &mut Budget) -> Result<Option<KnuthBendix>, Limit> {
        let completion = match self.try_plan(&plan, is_as_group, 1, budget)? {
            Trial::Ended(complete) => {
                self.found = Some(complete);
                return Ok(None);
            }
            Trial::Pointless => return Ok(None),
            Trial::Unfinished(completion) => *completion,
        };
        // A long run of one left side repeats itself, so its end will do.
        let end = |left: &[Letter]| plan.mirror(&left[left.len().saturating_sub(LONGEST_SOURCE)..]);
        let mut lefts: Vec<&[Letter]> =
            completion.rules().rev().map(|(left, _)| left).filter(|left| left.len() > 1).collect();
        let mut sources: Vec<Word> = lefts.iter().take(SOURCES).map(|left| end(left)).collect();
        lefts.retain(|left| left.len() > 2);
        lefts.sort_by_key(|left| left.len());
        sources.extend(lefts.iter().take(SOURCES).map(|left| end(left)));
        let sides = self.subject(is_as_group).relations.iter().flat_map(|(u, v)| [u, v]).filter(|side| side.len() > 1);
        let sides: Vec<&Word> = sides.collect();
        let skipped = self.failures.len() % sides.len().max(1);
        sources.extend(
            sides
                .iter()
                .cycle()
                .skip(skipped)
                .take(sides.len().min(SOURCES))
                .map(|side| side[..side.len().min(LONGEST_SOURCE)].to_vec()),
        );
        let failure = Failure { plan, is_as_group, growth: completion.growth(), variations: 0, sources };
        budget.reserve(&mut self.failures, 1)?;
        self.queue.push(Reverse((failure.priority(), self.failures.len())));
        self.failures.push(failure);
        Ok(Some(completion))
    }

    fn try_plan(&self, plan: &Plan, is_as_group: bool, patience: u64, budget: &mut Budget) -> Result<Trial, Limit> {
        let order = plan.order(&|letter| letter);
        let Some(extended) = plan.apply(self.subject(is_as_group), &order) else { return Ok(Trial::Pointless) };
        let letters: usize = self.presentation.relations.iter().map(|(u, v)| u.len() + v.len()).sum();
        budget.spend(1000 + 4 * letters)?;
        let work = (WORK_PER_LETTER * (letters as u64 + 20)).saturating_mul(patience);
        let mut completion = KnuthBendix::new(&extended, order);
        match budget.at_most(work, |budget| completion.advance(work, budget)) {
            Ok(Some(Progress::Done)) => self.conclude(plan, is_as_group, &completion, budget).map(Trial::Ended),
            Err(limit) if limit.resource == Resource::Time => Err(limit),
            _ => Ok(Trial::Unfinished(Box::new(completion))),
        }
    }

    /// The system in the letters of the presentation and those added to them, as its words are meant to be read.
    fn conclude(
        &self,
        plan: &Plan,
        is_as_group: bool,
        completion: &KnuthBendix,
        budget: &mut Budget,
    ) -> Result<Complete, Limit> {
        let as_group = self.as_group.as_ref().filter(|_| is_as_group);
        let rename = |letter| as_group.map_or(letter, |found| found.rename(letter));
        let renamed =
            |word: Word| -> Word { word.into_iter().map(|letter| Letter::new(rename(letter.index()))).collect() };
        let rules = completion.rules().map(|(left, right)| (renamed(plan.mirror(left)), renamed(plan.mirror(right))));
        let system = Rc::new(RewritingSystem::new(completion.letter_count(), rules.collect(), budget)?);
        let inverses = as_group.into_iter().flat_map(|found| found.inverses.clone());
        let definitions = inverses.chain(plan.letter_definitions().map(renamed)).collect();
        Ok(Complete { system, order: plan.order(&rename).mirrored(plan.is_mirrored), definitions })
    }
}

impl Advance for OrderSearch {
    fn advance(&mut self, work: u64, budget: &mut Budget) -> Result<Progress, Limit> {
        let until = budget.work().saturating_add(work);
        while self.found.is_none() && budget.work() < until {
            self.step(budget)?;
        }
        Ok(if self.found.is_some() { Progress::Done } else { Progress::Paused })
    }

    fn reached(&self) -> Option<Reached> {
        Some(Algorithm::OrderSearch.at(self.failures.len()))
    }
}
