//! Completion up to a length. When every relation keeps lengths, a rule comes only from overlaps that are as long as it
//! is. So the rules up to any length are finitely many, and settle all words up to that length, as in plactic monoids.

use std::rc::Rc;

use rustc_hash::FxHashMap;

use crate::budget::Budget;
use crate::error::Limit;
use crate::presentation::Presentation;
use crate::rewriting::RewritingSystem;
use crate::words::{Letter, Word};

/// Whether every relation of a monoid or semigroup has sides of one length, so that every class is finite.
pub(crate) fn keeps_lengths(presentation: &Presentation) -> bool {
    !presentation.kind.has_inverses() && presentation.relations.iter().all(|(u, v)| u.len() == v.len())
}

fn renamed(word: &[Letter], names: &[Letter]) -> Word {
    word.iter().map(|letter| names[letter.index()]).collect()
}

fn places(letters: &[Letter]) -> Word {
    let mut places = letters.to_vec();
    letters.iter().enumerate().for_each(|(place, letter)| places[letter.index()] = Letter::new(place));
    places
}

/// Finds the rules one length at a time.
pub(crate) struct LengthCompletion {
    /// From the least up. In the other fields each letter has the number of its place here.
    letters: Word,
    relations: Rc<[(Word, Word)]>,
    /// Reduced, and confluent on the words of up to `length` letters.
    system: Rc<RewritingSystem>,
    length: usize,
    /// The rules with one letter more so far. A right side may be a left side too.
    new: FxHashMap<Word, Word>,
    /// The overlaps of that length which start with the rules before this one are resolved.
    cursor: usize,
}

impl LengthCompletion {
    /// With the letters in their declared order.
    pub(crate) fn new(presentation: &Presentation, budget: &mut Budget) -> Result<Self, Limit> {
        Self::in_order(presentation, presentation.alphabet.letters().collect(), budget)
    }

    pub(super) fn in_order(presentation: &Presentation, letters: Word, budget: &mut Budget) -> Result<Self, Limit> {
        budget.spend(letters.len() + presentation.relations.iter().map(|(u, _)| 30 + u.len()).sum::<usize>())?;
        let places = places(&letters);
        let relations =
            presentation.relations.iter().map(|(u, v)| (renamed(u, &places), renamed(v, &places))).collect();
        let system = Rc::new(RewritingSystem::new(letters.len(), Vec::new(), budget)?);
        Ok(Self { letters, relations, system, length: 0, new: FxHashMap::default(), cursor: 0 })
    }

    /// Rules that settle all the words of up to `length` letters, unless that takes more than about `work`.
    pub(crate) fn system_for(
        &mut self,
        length: usize,
        work: u64,
        budget: &mut Budget,
    ) -> Result<Option<Rc<RewritingSystem>>, Limit> {
        let enough = budget.work().saturating_add(work);
        while self.length < length {
            if budget.work() > enough {
                return Ok(None);
            } else if self.cursor < self.system.rules().len() {
                self.resolve_overlaps(budget)?;
                self.cursor += 1;
            } else {
                self.finish_length(budget)?;
            }
        }
        if self.letters.is_sorted() {
            return Ok(Some(Rc::clone(&self.system)));
        }
        let rules = self.system.rules().iter().map(|(u, v)| (renamed(u, &self.letters), renamed(v, &self.letters)));
        Ok(Some(Rc::new(RewritingSystem::new(self.letters.len(), rules.collect(), budget)?)))
    }

    fn resolve_overlaps(&mut self, budget: &mut Budget) -> Result<(), Limit> {
        let system = Rc::clone(&self.system);
        let rules = system.rules();
        let (left, right) = &rules[self.cursor];
        for start in 1..left.len() {
            let (shared, length) = (&left[start..], self.length + 1 - start);
            budget.spend(40)?;
            let first = rules.partition_point(|(other, _)| (other.len(), &other[..]) < (length, shared));
            let overlapping = rules[first..].iter().take_while(|(other, _)| other.starts_with(shared));
            for (other_left, other_right) in overlapping.take_while(|(other, _)| other.len() == length) {
                let whole = [&left[..start], other_left].concat();
                // With a third left side inside, the overlap follows from shorter ones.
                let inside = &whole[1..whole.len() - 1];
                budget.spend(40)?;
                if system.reduce(inside, budget)? == inside {
                    self.join(
                        [[right, &whole[left.len()..]].concat(), [&left[..start], other_right].concat()],
                        budget,
                    )?;
                }
            }
        }
        Ok(())
    }

    fn join(&mut self, mut words: [Word; 2], budget: &mut Budget) -> Result<(), Limit> {
        for word in &mut words {
            *word = self.least(self.system.reduce(word, budget)?, budget)?;
        }
        let [u, v] = words;
        if u != v {
            let (left, right) = if u > v { (u, v) } else { (v, u) };
            self.new.insert(left, right);
        }
        Ok(())
    }

    fn least(&self, mut word: Word, budget: &mut Budget) -> Result<Word, Limit> {
        budget.spend(60)?;
        while let Some(less) = self.new.get(&word) {
            budget.spend(20 + word.len())?;
            word.clone_from(less);
        }
        Ok(word)
    }

    fn finish_length(&mut self, budget: &mut Budget) -> Result<(), Limit> {
        let relations = Rc::clone(&self.relations);
        let length = self.length + 1;
        budget.spend(20 + relations.len())?;
        for (u, v) in relations.iter().filter(|(u, _)| u.len() == length) {
            self.join([u.clone(), v.clone()], budget)?;
        }
        if !self.new.is_empty() {
            budget.room_for((self.system.rules().len() + self.new.len()).saturating_mul(80 + 4 * length))?;
            let mut rules = self.system.rules().to_vec();
            for (left, right) in &self.new {
                rules.push((left.clone(), self.least(right.clone(), budget)?));
            }
            self.system = Rc::new(RewritingSystem::new(self.letters.len(), rules, budget)?);
        }
        self.new.clear();
        self.cursor = 0;
        self.length = length;
        Ok(())
    }
}
