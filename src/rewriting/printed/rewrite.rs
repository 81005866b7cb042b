//! REWRITE, which replaces any left side, and REWRITELEFT, which always replaces the one that ends first.

use rustc_hash::FxHashSet;

use crate::budget::Budget;
use crate::error::Limit;
use crate::rewriting::Rule;
use crate::words::{Letter, Order, Word};

/// Says which rules are left out. They stay in the list, so that every rule keeps its number.
pub(crate) type Except<'a> = &'a dyn Fn(usize) -> bool;

/// The left side of a rule, at a place in a word.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) struct Occurrence {
    pub(crate) rule: usize,
    pub(crate) start: usize,
}

impl Occurrence {
    pub(crate) fn letters(self, rules: &[Rule]) -> std::ops::Range<usize> {
        self.start..self.start + rules[self.rule].0.len()
    }

    /// The word with the right side in its place.
    pub(crate) fn apply(self, rules: &[Rule], word: &[Letter]) -> Word {
        [&word[..self.start], &rules[self.rule].1, &word[self.letters(rules).end..]].concat()
    }
}

/// Every occurrence of a left side, by rule and then from left to right.
pub(crate) fn occurrences(rules: &[Rule], word: &[Letter], budget: &mut Budget) -> Result<Vec<Occurrence>, Limit> {
    let mut found = Vec::new();
    for (rule, (left, _)) in rules.iter().enumerate() {
        for (start, factor) in word.windows(left.len()).enumerate() {
            budget.spend(2 + left.len() / 32)?;
            if factor == left {
                found.push(Occurrence { rule, start });
            }
        }
        budget.spend(1)?;
    }
    Ok(found)
}

/// The first rule that applies, at its leftmost place.
pub(crate) fn first_occurrence(
    rules: &[Rule],
    word: &[Letter],
    except: Except,
    budget: &mut Budget,
) -> Result<Option<Occurrence>, Limit> {
    Ok(occurrences(rules, word, budget)?.into_iter().find(|found| !except(found.rule)))
}

/// One way to make the choice that REWRITE leaves open: the greatest left side, as far to the left as it occurs.
pub(crate) fn greatest_occurrence(
    rules: &[Rule],
    order: &Order,
    word: &[Letter],
    budget: &mut Budget,
) -> Result<Option<Occurrence>, Limit> {
    let found = occurrences(rules, word, budget)?;
    Ok(found.into_iter().min_by(|a, b| order.compare(&rules[b.rule].0, &rules[a.rule].0)))
}

/// The irreducible words that REWRITE can end with, among the first `most` words that it can pass through.
pub(crate) fn irreducible_descendants(
    rules: &[Rule],
    word: &[Letter],
    most: usize,
    budget: &mut Budget,
) -> Result<Vec<Word>, Limit> {
    let (mut seen, mut open, mut ends) = (FxHashSet::default(), vec![word.to_vec()], Vec::new());
    while let Some(word) = open.pop().filter(|_| seen.len() < most) {
        let found = occurrences(rules, &word, budget)?;
        for next in found.iter().map(|occurrence| occurrence.apply(rules, &word)) {
            budget.spend(40 + next.len())?;
            if seen.insert(next.clone()) {
                open.push(next);
            }
        }
        if found.is_empty() {
            ends.push(word);
        }
    }
    Ok(ends)
}

/// REWRITELEFT between two turns of its loop. The word is `read` followed by `unread`.
#[derive(Clone)]
pub(crate) struct RewriteLeft {
    /// *V*, which is irreducible but for its last letter.
    read: Word,
    /// *W*, backwards.
    unread: Word,
}

impl RewriteLeft {
    pub(crate) fn new(word: &[Letter]) -> Self {
        Self { read: Word::new(), unread: word.iter().rev().copied().collect() }
    }

    pub(crate) fn read(&self) -> &[Letter] {
        &self.read
    }

    pub(crate) fn word(&self) -> Word {
        self.read.iter().chain(self.unread.iter().rev()).copied().collect()
    }

    /// Moves a letter from *W* to *V*, unless *W* is empty.
    pub(crate) fn shift(&mut self) -> bool {
        self.unread.pop().map(|letter| self.read.push(letter)).is_some()
    }

    /// The first rule whose left side is a suffix of *V*.
    pub(crate) fn suffix(
        &self,
        rules: &[Rule],
        except: Except,
        budget: &mut Budget,
    ) -> Result<Option<Occurrence>, Limit> {
        for (rule, (left, _)) in rules.iter().enumerate() {
            budget.spend(2 + left.len() / 32)?;
            if self.read.ends_with(left) && !except(rule) {
                return Ok(Some(Occurrence { rule, start: self.read.len() - left.len() }));
            }
        }
        Ok(None)
    }

    /// Takes that suffix off *V*, and puts the right side in front of *W* to be read again.
    pub(crate) fn replace(&mut self, rules: &[Rule], suffix: Occurrence, budget: &Budget) -> Result<(), Limit> {
        budget.reserve(&mut self.unread, rules[suffix.rule].1.len())?;
        self.read.truncate(suffix.start);
        self.unread.extend(rules[suffix.rule].1.iter().rev());
        Ok(())
    }
}

/// A word rewritten, by REWRITELEFT or by hand.
#[derive(Debug, Clone)]
pub(crate) struct Derivation {
    /// The first few words, each with the occurrence that was replaced in it.
    pub(crate) opening: Vec<(Word, Occurrence)>,
    /// How many replacements there were in all.
    pub(crate) length: usize,
    pub(crate) result: Word,
}

impl Derivation {
    const MOST_KEPT: usize = 4;

    /// A whole run of REWRITELEFT.
    pub(crate) fn new(rules: &[Rule], word: &[Letter], budget: &mut Budget) -> Result<Self, Limit> {
        Self::without(rules, &|_| false, word, budget)
    }

    pub(crate) fn without(rules: &[Rule], except: Except, word: &[Letter], budget: &mut Budget) -> Result<Self, Limit> {
        let mut state = RewriteLeft::new(word);
        let mut opening = Vec::new();
        let mut length = 0;
        budget.spend(40 + word.len())?;
        while state.shift() {
            let Some(suffix) = state.suffix(rules, except, budget)? else { continue };
            if length < Self::MOST_KEPT {
                opening.push((state.word(), suffix));
            }
            state.replace(rules, suffix, budget)?;
            length = length.saturating_add(1);
        }
        Ok(Self { opening, length, result: state.read })
    }

    /// No replacement has been made yet.
    pub(crate) fn begin(word: Word) -> Self {
        Self { opening: Vec::new(), length: 0, result: word }
    }

    /// Makes one more replacement in the result.
    pub(crate) fn extend(&mut self, rules: &[Rule], found: Occurrence) {
        let next = found.apply(rules, &self.result);
        let word = std::mem::replace(&mut self.result, next);
        if self.length < Self::MOST_KEPT {
            self.opening.push((word, found));
        }
        self.length += 1;
    }
}
