//! The relators of a group, prepared for scanning.

use std::ops::Range;

use rustc_hash::FxHashSet;

use super::table::Column;
use crate::budget::Budget;
use crate::error::Limit;
use crate::presentation::{Kind, Presentation};
use crate::words::{Letter, Word, cyclically_reduce};

/// One letter of a word that is scanned from both ends.
#[derive(Clone, Copy)]
pub(super) struct Step {
    pub(super) forward: Column,
    pub(super) backward: Column,
    /// All ones if the relator, read one way or the other from just before this letter, is itself again.
    pub(super) symmetry: u32,
}

pub(super) struct Relators {
    /// The column of each letter of the presentation. An involution shares one with its inverse.
    pub(super) columns: Vec<Column>,
    /// The inverse of each column.
    pub(super) inverses: Vec<Column>,
    /// The words that the ranges below point into. One more step follows each range.
    pub(super) steps: Vec<Step>,
    /// Shortest first, without repeats.
    pub(super) relators: Vec<Range<usize>>,
    pub(super) subgroup: Vec<Range<usize>>,
    /// For each column from 1, a bit for each of the first 64 relators that has a symmetry one such arc from its start.
    pub(super) turning: Vec<u64>,
    /// For each column, the distinct rotations of the relators and of their inverses that begin with it.
    pub(super) rotations: Vec<Vec<Range<usize>>>,
}

/// Whether the presentation is of a group. A monoid is one if every letter begins a word that is equal to 1, as
/// every element then has a right inverse; and likewise if every letter ends one.
pub(crate) fn presents_group(presentation: &Presentation) -> bool {
    let covers = |end: fn(&[Letter]) -> Option<&Letter>| {
        let mut seen = vec![false; presentation.alphabet.len()];
        for (u, v) in presentation.relations.iter().filter(|(u, v)| u.is_empty() || v.is_empty()) {
            end(u).or(end(v)).into_iter().for_each(|letter| seen[letter.index()] = true);
        }
        seen.into_iter().all(|seen| seen)
    };
    presentation.kind == Kind::Group || covers(<[Letter]>::first) || covers(<[Letter]>::last)
}

impl Relators {
    pub(super) fn new(presentation: &Presentation, subgroup: &[Word], budget: &mut Budget) -> Result<Self, Limit> {
        let alphabet = &presentation.alphabet;
        let signed = |&x: &Letter| Letter::new(2 * alphabet.generator(x) + usize::from(alphabet.is_inverse(x)));
        let relator = |(u, v): &(Word, Word)| {
            let letters = u.iter().map(signed).chain(v.iter().rev().map(|x| signed(x).inverse()));
            cyclically_reduce(&letters.collect::<Word>())
        };
        let words: Vec<Word> = presentation.relations.iter().map(relator).collect();

        let mut is_involution = vec![false; alphabet.generators().len()];
        for word in words.iter().filter(|word| word.len() == 2 && word[0] == word[1]) {
            is_involution[word[0].index() / 2] = true;
        }
        let (mut signed_columns, mut inverses) = (Vec::new(), vec![0]);
        for is_involution in is_involution {
            let column = inverses.len() as Column;
            let inverse = column + Column::from(!is_involution);
            signed_columns.extend([column, inverse]);
            inverses.extend((column..=inverse).rev());
        }

        let mut prepared = Self {
            columns: alphabet.letters().map(|x| signed_columns[signed(&x).index()]).collect(),
            rotations: vec![Vec::new(); inverses.len()],
            turning: vec![0; inverses.len() - 1],
            inverses,
            steps: Vec::new(),
            relators: Vec::new(),
            subgroup: Vec::new(),
        };
        let mut seen = FxHashSet::default();
        for word in &words {
            let reduced = prepared.reduce(word.iter().map(|x| signed_columns[x.index()]));
            prepared.add_relator(&reduced, &mut seen, budget)?;
        }
        prepared.relators.sort_by_key(Range::len);
        for (bit, relator) in (0..u64::BITS).zip(&prepared.relators).filter(|(_, relator)| relator.len() > 1) {
            let [first, second, last] = [relator.start, relator.start + 1, relator.end - 1].map(|i| prepared.steps[i]);
            prepared.turning[first.forward as usize - 1] |= u64::from(second.symmetry & 1) << bit;
            prepared.turning[last.backward as usize - 1] |= u64::from(last.symmetry & 1) << bit;
        }
        for word in subgroup {
            let reduced = prepared.reduce(word.iter().map(|x| prepared.columns[x.index()]));
            let start = prepared.store(&reduced, |_| false, budget)?;
            prepared.subgroup.extend(Some(start..start + reduced.len()).filter(|word| !word.is_empty()));
        }
        Ok(prepared)
    }

    /// Free reduction, in which an involution cancels itself.
    pub(super) fn reduce(&self, word: impl Iterator<Item = Column>) -> Vec<Column> {
        let mut reduced = Vec::new();
        for column in word {
            if reduced.pop_if(|last| *last == self.inverses[column as usize]).is_none() {
                reduced.push(column);
            }
        }
        reduced
    }

    fn add_relator(
        &mut self,
        mut word: &[Column],
        seen: &mut FxHashSet<Vec<Column>>,
        budget: &mut Budget,
    ) -> Result<(), Limit> {
        budget.spend(2 * word.len())?;
        while let [first, middle @ .., last] = word
            && *first == self.inverses[*last as usize]
        {
            word = middle;
        }
        if word.is_empty() {
            return Ok(());
        }
        let inverse: Vec<Column> = word.iter().rev().map(|&column| self.inverses[column as usize]).collect();
        let (shift, inverse_shift) = (least_rotation(word), least_rotation(&inverse));
        budget.spend(2 * word.len())?;
        let least = [&word[shift..], &word[..shift]].concat();
        let least_inverse = [&inverse[inverse_shift..], &inverse[..inverse_shift]].concat();
        let is_own_inverse = least == least_inverse;
        if !seen.insert(least.min(least_inverse)) {
            return Ok(());
        }
        budget.spend(2 * word.len())?;
        let (length, period) = (word.len(), period(word));
        let mirror = if is_own_inverse { (length + shift - inverse_shift) % period } else { 0 };
        self.relators.push(self.steps.len()..self.steps.len() + length);
        for word in [word, &inverse].into_iter().take(if is_own_inverse { 1 } else { 2 }) {
            let start =
                self.store(&[word, &word[..period]].concat(), |i| i % period == 0 || i % period == mirror, budget)?;
            for (i, &column) in word[..period].iter().enumerate() {
                self.rotations[column as usize].push(start + i..start + i + length);
            }
        }
        Ok(())
    }

    fn store(
        &mut self,
        word: &[Column],
        is_symmetry: impl Fn(usize) -> bool,
        budget: &mut Budget,
    ) -> Result<usize, Limit> {
        let start = self.steps.len();
        budget.reserve(&mut self.steps, word.len() + 1)?;
        for (i, &forward) in word.iter().chain(&[0]).enumerate() {
            budget.spend(2)?;
            let symmetry = if is_symmetry(i) { u32::MAX } else { 0 };
            self.steps.push(Step { forward, backward: self.inverses[forward as usize], symmetry });
        }
        Ok(start)
    }
}

/// The length of the shortest word of which a word that is not empty is a power.
pub(super) fn period(word: &[Column]) -> usize {
    let length = word.len();
    (1..length).find(|&p| length.is_multiple_of(p) && word[p..] == word[..length - p]).unwrap_or(length)
}

/// Where the least rotation of a word starts, in linear time (Shiloach, 1981).
fn least_rotation(word: &[Column]) -> usize {
    let length = word.len();
    let (mut one, mut other, mut matched) = (0, 1, 0);
    while one < length && other < length && matched < length {
        let (x, y) = (word[(one + matched) % length], word[(other + matched) % length]);
        if x == y {
            matched += 1;
            continue;
        }
        *(if x > y { &mut one } else { &mut other }) += matched + 1;
        other += usize::from(one == other);
        matched = 0;
    }
    one.min(other)
}
