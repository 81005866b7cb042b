//! Proofs that two words differ, from their images in a semilattice, an abelian group or the bicyclic monoid.

use std::rc::Rc;

use super::images::count_on;
use crate::abelian::separating_weights;
use crate::budget::{Budget, Progress};
use crate::error::Limit;
use crate::presentation::Presentation;
use crate::schedule::Advance;
use crate::words::{Letter, Word};

/// The greatest height that is tried for a generator.
const STEEPEST: usize = 12;

/// The search for an image in which two words differ.
pub(super) struct Separation {
    presentation: Rc<Presentation>,
    words: Rc<[Word; 2]>,
    has_begun: bool,
    /// The next heights for the generators, each as a digit from 0 to twice `steepest`.
    heights: Vec<usize>,
    steepest: usize,
    pub(super) reason: Option<String>,
}

impl Advance for Separation {
    fn advance(&mut self, work: u64, budget: &mut Budget) -> Result<Progress, Limit> {
        let until = budget.work().saturating_add(work);
        if !self.has_begun {
            let [u, v] = &*self.words;
            self.reason = by_generators(&self.presentation, [u, v], budget)?;
            if self.reason.is_none() && separating_weights(&self.presentation, u, v, budget)?.is_some() {
                self.reason = Some("The words differ even in the abelian group with the same relations.".to_owned());
            }
            self.has_begun = true;
        }
        while self.reason.is_none() && self.steepest <= STEEPEST {
            if budget.work() >= until {
                return Ok(Progress::Paused);
            }
            self.reason = self.by_heights(budget)?;
            if !count_on(&mut self.heights, 2 * self.steepest + 1) {
                self.steepest += 1;
            }
        }
        Ok(Progress::Done)
    }
}

impl Separation {
    pub(super) fn new(presentation: &Rc<Presentation>, words: &Rc<[Word; 2]>) -> Self {
        Self {
            presentation: Rc::clone(presentation),
            words: Rc::clone(words),
            has_begun: false,
            heights: vec![0; presentation.alphabet.generators().len()],
            steepest: 1,
            reason: None,
        }
    }

    /// Lets each generator shift the natural numbers by its height, which maps the monoid into the bicyclic monoid if
    /// the relations hold there. A word's image is given by where its walk ends and how low it goes.
    fn by_heights(&self, budget: &mut Budget) -> Result<Option<String>, Limit> {
        let alphabet = &self.presentation.alphabet;
        // The digits 0, 1, 2, 3, … stand for 0, 1, −1, 2, …
        let height = |generator: usize| match self.heights[generator] as i64 {
            digit if digit % 2 == 1 => (digit + 1) / 2,
            digit => -digit / 2,
        };
        let image = |word: &[Letter]| {
            alphabet.powers(word).fold((0, 0), |(level, lowest): (i64, i64), (generator, exponent)| {
                let level = level + height(generator) * exponent as i64;
                (level, lowest.min(level))
            })
        };
        for (left, right) in &self.presentation.relations {
            budget.spend(8 + 2 * (left.len() + right.len()))?;
            if image(left) != image(right) {
                return Ok(None);
            }
        }
        budget.spend(8 + 2 * (self.words[0].len() + self.words[1].len()))?;
        let [u, v] = self.words.each_ref().map(|word| image(word));
        Ok((u != v).then(|| {
            let names = alphabet.generators().iter().enumerate().filter(|&(generator, _)| height(generator) != 0);
            let steps: Vec<String> = names.map(|(generator, name)| format!("{name} by {}", height(generator))).collect();
            format!(
                "Let only these generators change a height: {}. The sides of each relation then have the same final and \
                 lowest height, but the first word has {} and {}, and the second {} and {}.",
                steps.join(", "), u.0, u.1, v.0, v.1
            )
        }))
    }
}

/// Looks for a generator of one word that the relations can never bring into the other.
fn by_generators(
    presentation: &Presentation,
    words: [&[Letter]; 2],
    budget: &mut Budget,
) -> Result<Option<String>, Limit> {
    let alphabet = &presentation.alphabet;
    for (word, other, name) in [(words[0], words[1], "first"), (words[1], words[0], "second")] {
        let mut present = vec![false; alphabet.generators().len()];
        let absent =
            |present: &[bool], word: &[Letter]| word.iter().map(|&x| alphabet.generator(x)).find(|&g| !present[g]);
        word.iter().for_each(|&letter| present[alphabet.generator(letter)] = true);
        let mut has_grown = true;
        while std::mem::take(&mut has_grown) {
            for (left, right) in &presentation.relations {
                budget.spend(1 + left.len() + right.len())?;
                if absent(&present, left).is_some() != absent(&present, right).is_some() {
                    left.iter().chain(right).for_each(|&letter| present[alphabet.generator(letter)] = true);
                    has_grown = true;
                }
            }
        }
        if let Some(generator) = absent(&present, other) {
            let generator = &alphabet.generators()[generator];
            return Ok(Some(format!(
                "No relation can bring {generator} into the {name} word, and the other contains it."
            )));
        }
    }
    Ok(None)
}
