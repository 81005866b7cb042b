//! KNUTHBENDIX, with its subroutines UPDATE and OVERLAP. A rule keeps its place in the list, even once it is dropped.

use std::rc::Rc;

use super::overlap::{CriticalPair, Overlap};
use super::rewrite::{Derivation, Occurrence, first_occurrence};
use crate::budget::Budget;
use crate::error::Limit;
use crate::presentation::Presentation;
use crate::rewriting::Rule;
use crate::words::{Letter, Order, Word};

/// When a rule goes whose left side contains another.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Dropping {
    /// As printed: once all overlaps are resolved.
    AtTheEnd,
    /// As soon as the other rule is found.
    AtOnce,
}

/// What the last step did. A step that adds a rule puts it at the end of the list.
#[derive(Clone)]
pub(crate) enum Step {
    Start,
    /// UPDATE on the two sides of a relation.
    Relation([Derivation; 2]),
    /// UPDATE on the two words that an overlap gives.
    Overlap(CriticalPair),
    /// The first rule of this overlap is dropped, since the second lies inside it. UPDATE keeps what it said.
    Inclusion(CriticalPair),
    /// The final reduction has settled the fate of this rule.
    Reduction(usize),
    End,
}

/// What becomes of a rule.
#[derive(Clone)]
pub(crate) enum Fate {
    /// Its left side contains another.
    Dropped(Occurrence),
    /// Its right side is now this irreducible word.
    Kept(Word),
}

#[derive(Clone)]
pub(crate) struct PrintedKnuthBendix {
    pub(crate) order: Rc<Order>,
    pub(crate) dropping: Dropping,
    pub(crate) relations: Rc<[(Word, Word)]>,
    pub(crate) relations_read: usize,
    /// *S*, in the order of finding.
    pub(crate) rules: Vec<Rule>,
    /// One for each rule, once it is settled.
    pub(crate) fates: Vec<Option<Fate>>,
    pub(crate) last: Step,
    /// No left side contains that of one of the first so many rules. It counts only when rules are dropped at once.
    searched: usize,
    /// The rules *i* and *j* ≤ *i*, whether *j* is on the left, and the suffixes tried.
    i: usize,
    j: usize,
    is_swapped: bool,
    tried: usize,
}

impl PrintedKnuthBendix {
    pub(crate) fn new(presentation: &Presentation, order: Order) -> Self {
        Self {
            order: Rc::new(order),
            dropping: Dropping::AtTheEnd,
            relations: presentation.monoid_relations().into(),
            relations_read: 0,
            rules: Vec::new(),
            fates: Vec::new(),
            last: Step::Start,
            searched: 0,
            i: 0,
            j: 0,
            is_swapped: false,
            tried: 0,
        }
    }

    pub(crate) fn dropping(self, dropping: Dropping) -> Self {
        Self { dropping, ..self }
    }

    pub(crate) fn is_dropped(&self, rule: usize) -> bool {
        matches!(self.fates[rule], Some(Fate::Dropped(_)))
    }

    /// Takes one step, unless the last was the end.
    pub(crate) fn step(&mut self, budget: &mut Budget) -> Result<bool, Limit> {
        self.last = if let Some(overlap) = self.next_inclusion(budget)? {
            self.fates[overlap.first] = Some(Fate::Dropped(overlap.second));
            Step::Inclusion(self.resolve(overlap, budget)?)
        } else if let Some((u, v)) = self.relations.get(self.relations_read) {
            let ways = [self.rewrite(u, budget)?, self.rewrite(v, budget)?];
            self.relations_read += 1;
            self.update(&ways);
            Step::Relation(ways)
        } else if let Some(overlap) = self.next_overlap(budget)? {
            Step::Overlap(self.resolve(overlap, budget)?)
        } else if let Some(rule) = self.fates.iter().position(Option::is_none) {
            self.fates[rule] = Some(self.fate(rule, budget)?);
            Step::Reduction(rule)
        } else if let Step::End = self.last {
            return Ok(false);
        } else {
            Step::End
        };
        Ok(true)
    }

    /// *T*, as far as the final reduction has come.
    pub(crate) fn reduced_rules(&self) -> Vec<Rule> {
        let kept = |((left, _), fate): (&Rule, &Option<Fate>)| match fate {
            Some(Fate::Kept(right)) => Some((left.clone(), right.clone())),
            _ => None,
        };
        self.rules.iter().zip(&self.fates).filter_map(kept).collect()
    }

    fn rewrite(&self, word: &[Letter], budget: &mut Budget) -> Result<Derivation, Limit> {
        Derivation::without(&self.rules, &|rule| self.is_dropped(rule), word, budget)
    }

    fn resolve(&mut self, overlap: Overlap, budget: &mut Budget) -> Result<CriticalPair, Limit> {
        let pair = CriticalPair::new(&self.rules, &|rule| self.is_dropped(rule), overlap, budget)?;
        self.update(&pair.ways);
        Ok(pair)
    }

    fn update(&mut self, [u, v]: &[Derivation; 2]) {
        self.rules.extend(self.order.orient(u.result.clone(), v.result.clone()));
        self.fates.resize(self.rules.len(), None);
    }

    /// The left side is rewritten with the rules found. The relations alone, as sometimes printed, may not apply:
    /// in ⟨a, b | aa = b⟩ they would leave ba → ba.
    fn fate(&self, rule: usize, budget: &mut Budget) -> Result<Fate, Limit> {
        let left = &self.rules[rule].0;
        Ok(match first_occurrence(&self.rules, left, &|other| other == rule || self.is_dropped(other), budget)? {
            Some(inner) => Fate::Dropped(inner),
            None => Fate::Kept(self.rewrite(left, budget)?.result),
        })
    }

    /// A new left side is irreducible, so only an earlier one can contain it.
    fn next_inclusion(&mut self, budget: &mut Budget) -> Result<Option<Overlap>, Limit> {
        while self.dropping == Dropping::AtOnce && self.searched < self.rules.len() {
            let inner = self.searched;
            let factor = &self.rules[inner].0;
            for first in (0..inner).filter(|&first| !self.is_dropped(first) && !self.is_dropped(inner)) {
                let left = &self.rules[first].0;
                budget.spend(left.len() * (1 + factor.len() / 32))?;
                if let Some(start) = left.windows(factor.len()).position(|window| window == factor) {
                    return Ok(Some(Overlap { first, second: Occurrence { rule: inner, start } }));
                }
            }
            self.searched += 1;
        }
        Ok(None)
    }

    /// The bound on *i* is the current number of rules, which grows meanwhile.
    fn next_overlap(&mut self, budget: &mut Budget) -> Result<Option<Overlap>, Limit> {
        while self.i < self.rules.len() {
            let pair = if self.is_swapped { (self.j, self.i) } else { (self.i, self.j) };
            if self.is_dropped(self.i) || self.is_dropped(self.j) {
                budget.spend(1)?;
            } else if let Some(overlap) = Overlap::next(&self.rules, pair, &mut self.tried, budget)? {
                return Ok(Some(overlap));
            }
            self.tried = 0;
            (self.i, self.j, self.is_swapped) = match (self.j < self.i, self.is_swapped) {
                (true, false) => (self.i, self.j, true),
                (true, true) => (self.i, self.j + 1, false),
                (false, _) => (self.i + 1, 0, false),
            };
        }
        Ok(None)
    }
}
