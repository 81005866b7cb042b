//! The word-difference machine. It reads two words side by side, and its state after *u* and *v* is *u*⁻¹*v*.

use super::relation::Pairs;
use crate::budget::Budget;
use crate::error::Limit;
use crate::rewriting::KnuthBendix;
use crate::tables::NONE;
use crate::words::{Letter, Word, WordSet, freely_reduce, invert};

/// The tables have a column for each pair of letters.
const MOST_LETTERS: usize = 32;
/// The acceptor writes a difference and one of three standings as one letter.
const MOST_DIFFERENCES: usize = 20_000;
/// So few new differences are let through in any case, since a small machine is cheap to try.
const FEW: usize = 32;
/// The difference of two equal words.
pub(super) const IDENTITY: usize = 0;

/// Every arc is an equation that the rules have proved. Arcs may be missing.
///
/// Its own letters are those of the group that no rule rewrites, so an involution has one. After them comes the
/// padding, which a word reads once it has ended.
pub(super) struct Differences {
    letters: Word,
    /// For each letter of the group the own letter that equals it, or nothing if it is the identity.
    codes: Vec<Option<Letter>>,
    words: WordSet,
    /// A row for each difference, with a column for each pair of own letters.
    arcs: Vec<u32>,
}

impl Differences {
    /// Nothing unless the longer half of the rules adds few differences to those of the shorter half.
    pub(super) fn of_rules(completion: &mut KnuthBendix, budget: &mut Budget) -> Result<Option<Self>, Limit> {
        let Some(mut machine) = Self::of_letters(completion, budget)? else { return Ok(None) };
        budget.spend(40 * completion.rule_count())?;
        let mut rules: Vec<_> =
            completion.rules().map(|(left, right)| (machine.encode(left), right.to_vec())).collect();
        rules.sort_by_key(|(left, _)| left.len());
        let mut at_half = 0;
        for (rule, (left, right)) in rules.iter().enumerate() {
            let right = machine.encode(&completion.reduce(right, budget)?);
            machine.add(left, &right, completion, budget)?;
            if rule <= rules.len() / 2 {
                at_half = machine.len();
            } else if machine.len() > at_half + at_half / 4 + FEW {
                return Ok(None);
            }
        }
        Ok(Some(machine))
    }

    fn of_letters(completion: &mut KnuthBendix, budget: &mut Budget) -> Result<Option<Self>, Limit> {
        let (mut letters, mut codes) = (Word::new(), Vec::new());
        for letter in (0..completion.letter_count()).map(Letter::new) {
            codes.push(match completion.reduce(&[letter], budget)?[..] {
                [] => None,
                [least] if least < letter => codes[least.index()],
                _ if letters.len() == MOST_LETTERS => return Ok(None),
                _ => {
                    letters.push(letter);
                    Some(Letter::new(letters.len() - 1))
                }
            });
        }
        let arcs = vec![NONE; Pairs { padding: Letter::new(letters.len()) }.count()];
        let mut machine = Self { letters, codes, words: WordSet::starting_with(Word::new()), arcs };
        for letter in machine.letters() {
            machine.add(&[], &[letter], completion, budget)?;
        }
        Ok(Some(machine))
    }

    pub(super) fn len(&self) -> usize {
        self.words.len()
    }

    pub(super) fn length_of(&self, difference: usize) -> usize {
        self.words[difference].len()
    }

    pub(super) fn group_letters(&self) -> usize {
        self.codes.len()
    }

    /// The own letters, without the padding.
    pub(super) fn letters(&self) -> impl Iterator<Item = Letter> + Clone + use<> {
        (0..self.letters.len()).map(Letter::new)
    }

    pub(super) fn padding(&self) -> Letter {
        Letter::new(self.letters.len())
    }

    pub(super) fn pairs(&self) -> Pairs {
        Pairs { padding: self.padding() }
    }

    pub(super) fn encode(&self, word: &[Letter]) -> Word {
        word.iter().filter_map(|letter| self.codes[letter.index()]).collect()
    }

    pub(super) fn decode(&self, letter: Letter) -> Letter {
        self.letters[letter.index()]
    }

    /// Where the difference goes when the first word reads `x` and the second `y`, for each `y` that has an arc.
    #[inline(always)]
    pub(super) fn arcs(&self, difference: usize, x: Letter) -> impl Iterator<Item = (Letter, usize)> {
        let row = &self.arcs[self.place(difference, x, Letter(0))..][..=self.letters.len()];
        row.iter().enumerate().filter(|&(_, &to)| to != NONE).map(|(y, &to)| (Letter::new(y), to as usize))
    }

    /// The difference between a word and that word followed by the letter.
    pub(super) fn of_letter(&self, letter: Letter) -> usize {
        self.arcs[self.place(IDENTITY, self.padding(), letter)] as usize
    }

    #[inline(always)]
    fn place(&self, difference: usize, x: Letter, y: Letter) -> usize {
        difference * self.pairs().count() + self.pairs().join(x, y).index()
    }

    /// Adds the differences of all prefixes of two words.
    pub(super) fn add(
        &mut self,
        u: &[Letter],
        v: &[Letter],
        completion: &mut KnuthBendix,
        budget: &mut Budget,
    ) -> Result<(), Limit> {
        budget.spend(20 + 4 * u.len().max(v.len()))?;
        let mut difference = IDENTITY;
        for position in 0..u.len().max(v.len()) {
            let [x, y] = [u, v].map(|word| word.get(position).copied().unwrap_or(self.padding()));
            let place = self.place(difference, x, y);
            if self.arcs[place] == NONE {
                let word = self.moved(difference, x, y, completion, budget)?;
                self.arcs[place] = self.insert(&word, budget)? as u32;
            }
            difference = self.arcs[place] as usize;
        }
        Ok(())
    }

    /// Adds the inverse of each difference, and every arc between two of them that the rules show.
    pub(super) fn close(&mut self, completion: &mut KnuthBendix, budget: &mut Budget) -> Result<(), Limit> {
        for difference in 0..self.len() {
            self.insert(&completion.reduce(&invert(&self.words[difference]), budget)?, budget)?;
        }
        let pairs = self.pairs();
        for difference in 0..self.len() {
            for (x, y) in pairs.all().filter(|&pair| pair != (pairs.padding, pairs.padding)) {
                let place = self.place(difference, x, y);
                if self.arcs[place] == NONE {
                    let word = self.moved(difference, x, y, completion, budget)?;
                    self.arcs[place] = self.words.find(&word).map_or(NONE, |to| to as u32);
                }
            }
        }
        Ok(())
    }

    /// *x*⁻¹*dy*, as short as the rules make it.
    fn moved(
        &self,
        difference: usize,
        x: Letter,
        y: Letter,
        completion: &mut KnuthBendix,
        budget: &mut Budget,
    ) -> Result<Word, Limit> {
        let [x, y] = [x, y].map(|letter| self.letters.get(letter.index()).copied());
        let word = [x.map(Letter::inverse).as_slice(), &self.words[difference], y.as_slice()].concat();
        budget.spend(40 + 2 * word.len())?;
        // Cancelling first makes sure that two equal letters leave the identity where it is, as the proof needs.
        completion.reduce(&freely_reduce(&word), budget)
    }

    fn insert(&mut self, word: &[Letter], budget: &mut Budget) -> Result<usize, Limit> {
        if self.len() == MOST_DIFFERENCES {
            return Err(Limit::method("There are too many word differences."));
        }
        let row = self.pairs().count();
        budget.spend(row / 4)?;
        budget.reserve(&mut self.arcs, row)?;
        let difference = self.words.insert(word, budget)?;
        self.arcs.resize(self.len() * row, NONE);
        Ok(difference)
    }
}
