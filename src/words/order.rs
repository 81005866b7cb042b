//! Reduction orders: well-orders on words that multiplication on either side preserves.
//!
//! Sims, *Computation with Finitely Presented Groups* (1994), Section 2.1.

use std::cmp::Ordering;

use serde::Deserialize;

use super::{Alphabet, Letter, Word};
use crate::error::InputError;

/// A family of reduction orders.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Deserialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(rename_all = "lowercase")]
pub(crate) enum OrderKind {
    /// By length, then as in a dictionary.
    #[default]
    Shortlex,
    /// By the sum of the weights of the letters, then as in a dictionary.
    Weighted,
    /// The wreath order in which every letter has a level of its own.
    Recursive,
    /// By the letters of the highest level in shortlex, then by the pieces between them from left to right.
    Wreath,
    /// Whichever wreath order makes completion end, perhaps with added generators. Only for `complete`.
    Any,
}

/// A reduction order.
#[derive(Debug, Clone, PartialEq, Eq)]
pub(crate) struct Order {
    /// The place of each letter. Empty for the order in which they were declared.
    ranks: Vec<u32>,
    measure: Measure,
    /// Whether words are read from the right.
    is_mirrored: bool,
}

#[derive(Debug, Clone, PartialEq, Eq)]
enum Measure {
    Length,
    Weights(Vec<u32>),
    Levels(Vec<u32>),
}

/// What makes one word greater than another. Pairs have the greater word's part first.
#[derive(Debug, Clone, PartialEq, Eq)]
pub(crate) enum Ground {
    Length([usize; 2]),
    Weight([u64; 2]),
    /// They are of one length or weight, and first differ in these letters.
    Dictionary([Letter; 2]),
    /// In a wreath order these parts decide, by these words of their highest letters in shortlex.
    Level {
        parts: [Word; 2],
        highest: [Word; 2],
    },
}

impl Order {
    /// Shortlex, with the letters as declared.
    pub(crate) fn shortlex() -> Self {
        Self { ranks: Vec::new(), measure: Measure::Length, is_mirrored: false }
    }

    /// The recursive order with the last generator as the greatest, or else the first. It collects powers, as in
    /// nilpotent and Baumslag–Solitar groups.
    pub(crate) fn recursive(alphabet: &Alphabet, is_reversed: bool) -> Self {
        let mut least_first: Vec<Word> = (0..alphabet.generators().len()).map(|g| vec![alphabet.letter(g)]).collect();
        if is_reversed {
            least_first.reverse();
        }
        Self::new(OrderKind::Recursive, alphabet, &least_first, None).expect("each generator is listed once")
    }

    /// The wreath order with this rank and this level for each letter. Levels rise with ranks.
    pub(crate) fn of_levels(ranks: Vec<u32>, levels: Vec<u32>) -> Self {
        let is_flat = levels.iter().all(|&level| level == levels[0]);
        Self { ranks, measure: if is_flat { Measure::Length } else { Measure::Levels(levels) }, is_mirrored: false }
    }

    /// The same order, with words read from the right or from the left.
    pub(crate) fn mirrored(self, is_mirrored: bool) -> Self {
        Self { is_mirrored, ..self }
    }

    pub(crate) fn is_mirrored(&self) -> bool {
        self.is_mirrored
    }

    /// The letters from the least up.
    pub(crate) fn rising(&self, alphabet: &Alphabet) -> Word {
        let mut letters: Word = alphabet.letters().collect();
        letters.sort_unstable_by_key(|&letter| self.rank(letter));
        letters
    }

    /// A letter's level in a wreath order, and 0 in any other.
    pub(crate) fn level(&self, letter: Letter) -> u32 {
        if let Measure::Levels(levels) = &self.measure { levels[letter.index()] } else { 0 }
    }

    /// An order as a user gives it. `first` lists the least letters. `numbers` are weights or levels, one for each
    /// generator or for each letter as declared. Without them every weight is 1, and every generator has its own level.
    pub(crate) fn new(
        kind: OrderKind,
        alphabet: &Alphabet,
        first: &[Word],
        numbers: Option<&[u32]>,
    ) -> Result<Self, InputError> {
        let ranks = ranks(alphabet, first).map_err(|fault| fault.in_field("letters"))?;
        let measure = match (kind, numbers) {
            (OrderKind::Any, _) => {
                let message = "Only \"complete\" can choose its own order, and then without letters. Name an order.";
                return Err(InputError::new(message).in_field("order"));
            }
            (OrderKind::Shortlex, _) | (OrderKind::Weighted, None) => Measure::Length,
            (OrderKind::Weighted, Some(weights)) if weights.contains(&0) => {
                return Err(InputError::new("Give every weight as 1 or more.").in_field("weights"));
            }
            (OrderKind::Weighted, Some(weights)) => Measure::Weights(by_letter(alphabet, weights, "weights")?),
            (OrderKind::Recursive, _) => Measure::Levels(ranks.clone()),
            (OrderKind::Wreath, Some(levels)) => Measure::Levels(by_letter(alphabet, levels, "levels")?),
            (OrderKind::Wreath, None) => Measure::Levels(
                alphabet.letters().map(|x| ranks[alphabet.letter(alphabet.generator(x)).index()]).collect(),
            ),
        };
        Ok(Self { ranks, measure, is_mirrored: false })
    }

    /// Whether a shorter word is always the smaller.
    pub(crate) fn is_by_length(&self) -> bool {
        self.measure == Measure::Length
    }

    /// Whether it orders all words as [`Self::shortlex`] does.
    pub(crate) fn is_declared_shortlex(&self) -> bool {
        self.is_by_length() && self.ranks.is_sorted() && !self.is_mirrored
    }

    pub(crate) fn compare(&self, u: &[Letter], v: &[Letter]) -> Ordering {
        if self.is_mirrored {
            let [u, v] = [u, v].map(|word| Word::from_iter(word.iter().rev().copied()));
            return self.compare_from_left(&u, &v);
        }
        self.compare_from_left(u, v)
    }

    fn compare_from_left(&self, u: &[Letter], v: &[Letter]) -> Ordering {
        let by_size = match &self.measure {
            Measure::Length => u.len().cmp(&v.len()),
            Measure::Weights(weights) => weight(weights, u).cmp(&weight(weights, v)),
            Measure::Levels(levels) => return self.wreath(levels, u, v).0,
        };
        by_size.then_with(|| u.iter().map(|&x| self.rank(x)).cmp(v.iter().map(|&x| self.rank(x))))
    }

    /// Why `u` is greater than `v`, as it must be.
    pub(crate) fn ground(&self, u: &[Letter], v: &[Letter]) -> Ground {
        if !self.is_mirrored {
            return self.ground_from_left(u, v);
        }
        let reverse = |word: &[Letter]| Word::from_iter(word.iter().rev().copied());
        match self.ground_from_left(&reverse(u), &reverse(v)) {
            Ground::Level { parts, highest } => {
                Ground::Level { parts: parts.map(|part| reverse(&part)), highest: highest.map(|part| reverse(&part)) }
            }
            ground => ground,
        }
    }

    fn ground_from_left(&self, u: &[Letter], v: &[Letter]) -> Ground {
        match &self.measure {
            Measure::Length if u.len() != v.len() => Ground::Length([u.len(), v.len()]),
            Measure::Weights(weights) if weight(weights, u) != weight(weights, v) => {
                Ground::Weight([weight(weights, u), weight(weights, v)])
            }
            Measure::Length | Measure::Weights(_) => {
                let (&x, &y) = u.iter().zip(v).find(|(x, y)| x != y).expect("a proper prefix is lighter");
                Ground::Dictionary([x, y])
            }
            Measure::Levels(levels) => {
                let parts = self.wreath(levels, u, v).1;
                let top = parts.iter().copied().flatten().map(|x| levels[x.index()]).max();
                let highest =
                    parts.map(|part| part.iter().copied().filter(|x| Some(levels[x.index()]) == top).collect());
                Ground::Level { parts: parts.map(<[Letter]>::to_vec), highest }
            }
        }
    }

    /// The two words as a rule, the greater first, unless they are the same.
    pub(crate) fn orient(&self, u: Word, v: Word) -> Option<(Word, Word)> {
        match self.compare(&u, &v) {
            Ordering::Greater => Some((u, v)),
            Ordering::Less => Some((v, u)),
            Ordering::Equal => None,
        }
    }

    #[inline(always)]
    fn rank(&self, letter: Letter) -> u32 {
        self.ranks.get(letter.index()).copied().unwrap_or(letter.0.into())
    }

    /// With the parts of the words that decide.
    fn wreath<'a>(&self, levels: &[u32], mut u: &'a [Letter], mut v: &'a [Letter]) -> (Ordering, [&'a [Letter]; 2]) {
        loop {
            // Without the common prefix, the first pieces are the ones that differ.
            let common = u.iter().zip(v).take_while(|(x, y)| x == y).count();
            (u, v) = (&u[common..], &v[common..]);
            let Some(top) = u.iter().chain(v).map(|x| levels[x.index()]).max() else {
                return (Ordering::Equal, [u, v]);
            };
            let is_top = |x: &Letter| levels[x.index()] == top;
            let [high_u, high_v] = [u, v].map(|word| word.iter().copied().filter(is_top).map(|x| self.rank(x)));
            let by_top = high_u.clone().count().cmp(&high_v.clone().count()).then_with(|| high_u.cmp(high_v));
            if by_top != Ordering::Equal {
                return (by_top, [u, v]);
            }
            [u, v] = [u, v].map(|word| word.split(is_top).next().unwrap_or_default());
        }
    }
}

fn weight(weights: &[u32], word: &[Letter]) -> u64 {
    word.iter().map(|x| u64::from(weights[x.index()])).sum()
}

/// The listed letters come first and the others as declared. An inverse that is not listed follows its generator.
fn ranks(alphabet: &Alphabet, first: &[Word]) -> Result<Vec<u32>, InputError> {
    let mut is_listed = vec![false; alphabet.len()];
    for word in first {
        let &[letter] = word.as_slice() else {
            return Err(InputError::new("List single letters from the least up, with commas between them."));
        };
        if std::mem::replace(&mut is_listed[letter.index()], true) {
            return Err(InputError::new(format!(
                "The letter {} is listed twice. List it once.",
                alphabet.name(letter)
            )));
        }
    }
    let mut ranks = vec![u32::MAX; alphabet.len()];
    let mut next = 0;
    for letter in first.iter().map(|word| word[0]).chain(alphabet.letters()) {
        let has_follower =
            alphabet.has_inverses() && !alphabet.is_inverse(letter) && !is_listed[letter.inverse().index()];
        for letter in [letter].into_iter().chain(has_follower.then(|| letter.inverse())) {
            if ranks[letter.index()] == u32::MAX {
                ranks[letter.index()] = next;
                next += 1;
            }
        }
    }
    Ok(ranks)
}

fn by_letter(alphabet: &Alphabet, numbers: &[u32], field: &str) -> Result<Vec<u32>, InputError> {
    let generators = alphabet.generators().len();
    if numbers.len() == alphabet.len() {
        Ok(numbers.to_vec())
    } else if numbers.len() == generators {
        Ok(alphabet.letters().map(|letter| numbers[alphabet.generator(letter)]).collect())
    } else {
        let message = format!("Give one number for each generator as {field}: {generators}, not {}.", numbers.len());
        Err(InputError::new(message).in_field(field))
    }
}
