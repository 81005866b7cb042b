//! Least words by comparing words in pairs, for when no complete system turns up, as in most braid groups.
//!
//! Words are taken in the shortlex order. Whatever has told two words apart is kept and tried on all later ones, so few
//! pairs need a search of their own.

use std::hash::{Hash, Hasher};

use rustc_hash::FxHasher;

use super::ball::{Ball, Goal};
use super::proof::{Comparison, Difference};
use crate::budget::Budget;
use crate::error::Limit;
use crate::words::{Alphabet, Letter, Word};

pub(super) struct Pairwise {
    /// The words that are not known to equal an earlier one.
    ball: Ball,
    goal: Goal,
    known: Distinct,
    has_begun: bool,
    /// The first word that equals the one asked for.
    pub(super) least: Option<Word>,
}

/// Whoever compares the words.
pub(super) trait WordProblem {
    /// Whether a smaller equal word is known at once.
    fn can_shorten(&mut self, word: &[Letter], budget: &mut Budget) -> Result<bool, Limit>;
    fn compare_words(&mut self, u: &[Letter], v: &[Letter], budget: &mut Budget) -> Result<Comparison, Limit>;
}

/// Words that are all different, each with a hash of its images. Equal words have one hash.
struct Distinct {
    alphabet: Alphabet,
    words: Vec<Word>,
    hashes: Vec<u64>,
    images: Vec<Difference>,
}

impl Pairwise {
    pub(super) fn new(goal: Goal, alphabet: &Alphabet) -> Self {
        let first = if let Goal::LeastWord(word) = &goal { word.clone() } else { Word::new() };
        let known = Distinct { alphabet: alphabet.clone(), words: vec![first], hashes: vec![0], images: Vec::new() };
        Self { ball: Ball::new(Word::new(), alphabet.len(), false), goal, known, has_begun: false, least: None }
    }

    /// The number of elements within the distances 0, 1, … if the whole ball was asked for and is done.
    pub(super) fn within(&self) -> Option<&[usize]> {
        self.goal.met_by(&self.ball)
    }

    pub(super) fn is_done(&self) -> bool {
        self.least.is_some() || self.within().is_some()
    }

    /// Looks at one more word. The solver's methods go on meanwhile.
    pub(super) fn step(&mut self, solver: &mut dyn WordProblem, budget: &mut Budget) -> Result<(), Limit> {
        let Self { ball, goal, known, least, has_begun } = self;
        // The ball has the empty word already, so that stands for any word that it should not take.
        let mut keep_if_new = |word: &[Letter], budget: &mut Budget| {
            if solver.can_shorten(word, budget)? {
                return Ok(Word::new());
            }
            match (known.hash_if_new(word, solver, budget)?, &*goal) {
                (Some(hash), Goal::Radius(_)) => {
                    budget.reserve(&mut known.words, 1)?;
                    known.words.push(word.to_vec());
                    known.hashes.push(hash);
                }
                (None, Goal::Radius(_)) => return Ok(Word::new()),
                (Some(_), Goal::LeastWord(_)) => {}
                (None, Goal::LeastWord(_)) => *least = Some(word.to_vec()),
            }
            Ok(word.to_vec())
        };
        if *has_begun {
            return ball.grow(&mut keep_if_new, budget);
        }
        keep_if_new(&[], budget)?;
        *has_begun = true;
        Ok(())
    }
}

impl Distinct {
    fn hash_if_new(
        &mut self,
        word: &[Letter],
        solver: &mut dyn WordProblem,
        budget: &mut Budget,
    ) -> Result<Option<u64>, Limit> {
        let mut hash = 0;
        for image in &self.images {
            mix(&mut hash, image, &self.alphabet, word, budget)?;
        }
        budget.spend(self.words.len() / 2)?;
        for place in 0..self.words.len() {
            if self.hashes[place] != hash {
                continue;
            }
            match solver.compare_words(word, &self.words[place], budget)? {
                Comparison::Equal(_) => return Ok(None),
                Comparison::Different(
                    image @ (Difference::Weights(_) | Difference::Action(_) | Difference::PrefixMaps(_)),
                ) => {
                    let alphabet = &self.alphabet;
                    mix(&mut hash, &image, alphabet, word, budget)?;
                    // On a copy, so that a limit leaves all hashes with the same images.
                    let mut hashes = self.hashes.clone();
                    for (known, hash) in self.words.iter().zip(&mut hashes) {
                        mix(hash, &image, alphabet, known, budget)?;
                    }
                    self.hashes = hashes;
                    self.images.push(image);
                }
                Comparison::Different(_) => {}
            }
        }
        Ok(Some(hash))
    }
}

/// Adds the image of a word to its hash.
fn mix(
    hash: &mut u64,
    image: &Difference,
    alphabet: &Alphabet,
    word: &[Letter],
    budget: &mut Budget,
) -> Result<(), Limit> {
    let mut hasher = FxHasher::default();
    hasher.write_u64(*hash);
    match image {
        Difference::Weights(weights) => {
            budget.spend(20 * (1 + word.len()))?;
            weights.weigh(alphabet, word).hash(&mut hasher);
        }
        Difference::Action(action) => {
            for point in action.nodes() {
                budget.spend(2 + word.len())?;
                action.walk(point, word).map(|end| end.index()).hash(&mut hasher);
            }
        }
        Difference::PrefixMaps(action) => action.table(word, budget)?.hash(&mut hasher),
        _ => {}
    }
    *hash = hasher.finish();
    Ok(())
}
