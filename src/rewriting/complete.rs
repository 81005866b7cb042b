//! A complete system, with the order and the added generators under which it was found.

use std::rc::Rc;

use super::system::RewritingSystem;
use crate::budget::Budget;
use crate::error::Limit;
use crate::words::{Alphabet, Letter, Order, Word};

#[derive(Clone)]
pub(crate) struct Complete {
    pub(crate) system: Rc<RewritingSystem>,
    pub(crate) order: Order,
    /// The added letters follow those of the presentation, and each stands for a word in earlier ones. In a group
    /// they come in pairs of inverses, as all letters do.
    pub(crate) definitions: Vec<Word>,
}

impl Complete {
    /// Whether its irreducible words are the least words in the shortlex order of the presentation.
    pub(crate) fn is_shortlex(&self) -> bool {
        self.order.is_declared_shortlex() && self.definitions.is_empty()
    }

    /// The alphabet of the presentation, with a name for each added generator.
    pub(crate) fn alphabet(&self, given: &Alphabet) -> Alphabet {
        // Without e, i, l and o, which read as the identity or as digits.
        let letters = "cdfghjkmnpqrstuvwxyz".chars().map(String::from);
        let unused =
            letters.chain((1..).map(|number| format!("x{number}"))).filter(|name| !given.generators().contains(name));
        let added = unused.take(self.definitions.len() >> usize::from(given.has_inverses()));
        Alphabet::new(given.generators().iter().cloned().chain(added).collect(), given.has_inverses())
    }

    /// The letter of each added generator in that alphabet, with the word that it stands for.
    pub(crate) fn added(&self, given: &Alphabet) -> impl Iterator<Item = (Letter, &Word)> {
        (given.len()..).map(Letter::new).zip(&self.definitions).step_by(1 + usize::from(given.has_inverses()))
    }

    /// A word of the system in the letters of the presentation.
    pub(crate) fn expand(&self, word: &[Letter]) -> Word {
        let first_added = self.system.index.letter_count() - self.definitions.len();
        let mut expanded = Word::new();
        for &letter in word {
            match letter.index().checked_sub(first_added) {
                Some(added) => expanded.extend(self.expand(&self.definitions[added])),
                None => expanded.push(letter),
            }
        }
        expanded
    }

    /// An equal word in the letters of the presentation, the same for all equal words.
    pub(crate) fn normal_form(&self, word: &[Letter], budget: &mut Budget) -> Result<Word, Limit> {
        let reduced = self.system.reduce(word, budget)?;
        let longest = self.definitions.iter().map(|word| self.expand(word).len()).max().unwrap_or(1);
        budget.room_for(reduced.len().saturating_mul(2 * longest * size_of::<Letter>()))?;
        Ok(self.expand(&reduced))
    }
}
