//! The relation ≈ₙ: two words are related if a derivation joins them in which no word has more than n letters.

use std::ops::Range;
use std::rc::Rc;

use crate::budget::Budget;
use crate::error::Limit;
use crate::presentation::Presentation;
use crate::words::{Letter, Word};

/// A word, as its place in the shortlex order of all words.
pub(crate) type Rank = u32;

/// Words that are added between two looks at the budget.
const BATCH: Rank = 1 << 16;

#[derive(Clone)]
pub(crate) struct BoundedCongruence {
    letters: Rank,
    relations: Rc<[(Word, Word)]>,
    /// The rank of the first word of each length up to n + 1.
    starts: Vec<Rank>,
    /// For each word an earlier word of its class, or itself if it is the least.
    earlier: Vec<Rank>,
    /// For each length, the number of classes whose least word has it.
    classes: Vec<usize>,
    least_k: Option<usize>,
}

impl BoundedCongruence {
    /// The relation for n = 0.
    pub(crate) fn new(presentation: &Presentation) -> Self {
        Self {
            letters: presentation.alphabet.len() as Rank,
            relations: presentation.monoid_relations().into(),
            starts: vec![0, 1],
            earlier: vec![0],
            classes: vec![1],
            least_k: None,
        }
    }

    pub(crate) fn n(&self) -> usize {
        self.classes.len() - 1
    }

    pub(crate) fn letter_count(&self) -> usize {
        self.letters as usize
    }

    /// The words of a length up to n.
    pub(crate) fn words_of_length(&self, length: usize) -> Range<Rank> {
        self.starts[length]..self.starts[length + 1]
    }

    pub(crate) fn word_count(&self) -> usize {
        self.earlier.len()
    }

    /// How many words there will be for n + 1.
    pub(crate) fn next_word_count(&self) -> u64 {
        1 + self.word_count() as u64 * u64::from(self.letters)
    }

    /// The number of classes whose least word has this length. D(k, n) says that there are none of length k.
    pub(crate) fn classes_of_length(&self, length: usize) -> usize {
        self.classes[length]
    }

    /// The least k with D(k, n).
    pub(crate) fn least_k(&self) -> Option<usize> {
        self.least_k
    }

    pub(crate) fn is_least(&self, word: Rank) -> bool {
        self.earlier[word as usize] == word
    }

    /// The least word of a word's class: the paper's f.
    pub(crate) fn least(&self, mut word: Rank) -> Rank {
        while self.earlier[word as usize] != word {
            word = self.earlier[word as usize];
        }
        word
    }

    /// A word of fewer than n letters, followed by one more.
    pub(crate) fn append(&self, word: Rank, letter: Letter) -> Rank {
        word * self.letters + 1 + letter.index() as Rank
    }

    fn length(&self, word: Rank) -> usize {
        self.starts.partition_point(|&start| start <= word) - 1
    }

    pub(crate) fn spell(&self, mut word: Rank) -> Word {
        let mut letters = Word::new();
        while word > 0 {
            letters.push(Letter::new(((word - 1) % self.letters) as usize));
            word = (word - 1) / self.letters;
        }
        letters.reverse();
        letters
    }

    /// Goes from n to n + 1: joins each word of the new length to the words, no longer, that one relation makes of it.
    /// After a limit the relation is of no more use.
    pub(crate) fn grow(&mut self, budget: &mut Budget) -> Result<(), Limit> {
        let end = Rank::try_from(self.next_word_count()).map_err(|_| Limit::method("There are too many words."))?;
        let start = self.word_count() as Rank;
        budget.reserve(&mut self.earlier, (end - start) as usize)?;
        for batch in (start..end).step_by(BATCH as usize) {
            let batch = batch..end.min(batch.saturating_add(BATCH));
            budget.spend(batch.len())?;
            self.earlier.extend(batch);
        }
        self.starts.push(end);
        self.classes.push((end - start) as usize);
        if start == end {
            self.least_k = self.least_k.or(Some(self.n()));
        }
        for (u, v) in Rc::clone(&self.relations).iter() {
            budget.spend(1)?;
            let (long, short) = if u.len() >= v.len() { (u, v) } else { (v, u) };
            if long.len() <= self.n() && long != short {
                self.apply(long, short, budget)?;
            }
        }
        Ok(())
    }

    /// Joins x·long·z to x·short·z, wherever the former has n letters.
    fn apply(&mut self, long: &[Letter], short: &[Letter], budget: &mut Budget) -> Result<(), Limit> {
        let spare = self.n() - long.len();
        // Over one letter, every place gives the same two words.
        for before in 0..=if self.letters == 1 { 0 } else { spare } {
            let suffixes = self.words_of_length(spare - before).len() as Rank;
            for x in self.words_of_length(before) {
                budget.spend(long.len() + short.len())?;
                // The words x·side·z have consecutive ranks, from that for the least z.
                let [one, other] = [long, short].map(|side| {
                    let prefix = side.iter().fold(x, |word, &letter| self.append(word, letter));
                    prefix * suffixes + self.starts[spare - before]
                });
                for z in 0..suffixes {
                    budget.spend(4)?;
                    self.unite(one + z, other + z);
                }
            }
        }
        Ok(())
    }

    fn unite(&mut self, one: Rank, other: Rank) {
        let [one, other] = [one, other].map(|mut word| {
            while self.earlier[word as usize] != word {
                self.earlier[word as usize] = self.earlier[self.earlier[word as usize] as usize];
                word = self.earlier[word as usize];
            }
            word
        });
        if one != other {
            self.earlier[one.max(other) as usize] = one.min(other);
            let length = self.length(one.max(other));
            self.classes[length] -= 1;
            if self.classes[length] == 0 {
                self.least_k = Some(self.least_k.map_or(length, |k| k.min(length)));
            }
        }
    }
}
