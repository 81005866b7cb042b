//! Complete rewriting systems for users of the library.

use super::{Completion, RewritingSystem, require_finite_relations};
use crate::budget::{Budget, Limits};
use crate::error::Error;
use crate::presentation::Presentation;
use crate::words::Order;

/// The reduced confluent rewriting system of a presentation, in the shortlex order.
///
/// ```
/// use monoidlab::{CompleteSystem, Limits};
///
/// let presentation = "monoid < a, b | ba = ab, a^3 = a >".parse()?;
/// let system = CompleteSystem::new(&presentation, Limits::default())?;
/// assert_eq!(system.rules().next(), Some(("b a".to_owned(), "a b".to_owned())));
/// assert_eq!(system.reduce("(ba)^4", Limits::default())?, "a^2 b^4");
/// # Ok::<(), monoidlab::Error>(())
/// ```
#[derive(Clone)]
pub struct CompleteSystem {
    presentation: Presentation,
    system: RewritingSystem,
}

impl CompleteSystem {
    /// Completes a monoid, semigroup or group presentation. Where the system is infinite, a limit ends the search.
    pub fn new(presentation: &Presentation, limits: Limits) -> Result<Self, Error> {
        require_finite_relations(presentation)?;
        let completion = Completion::new(presentation, Order::shortlex(), u64::MAX, &mut Budget::new(limits))?;
        Ok(Self { presentation: presentation.clone(), system: completion.system })
    }

    /// The same as [`Self::new`], under the name that every type made from a presentation has.
    pub fn from_presentation(presentation: &Presentation, limits: Limits) -> Result<Self, Error> {
        Self::new(presentation, limits)
    }

    /// Each left side with its right side, as text that reads back, in the shortlex order of the left sides.
    pub fn rules(&self) -> impl ExactSizeIterator<Item = (String, String)> {
        let alphabet = &self.presentation.alphabet;
        self.system.rules().iter().map(|(left, right)| (alphabet.spell(left), alphabet.spell(right)))
    }

    /// The least word that is equal to `word`.
    pub fn reduce(&self, word: &str, limits: Limits) -> Result<String, Error> {
        let word = self.presentation.read_word(word, &mut Vec::new())?;
        Ok(self.presentation.alphabet.spell(&self.system.reduce(&word, &mut Budget::new(limits))?))
    }
}

impl std::fmt::Debug for CompleteSystem {
    fn fmt(&self, out: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        out.debug_map().entries(self.rules()).finish()
    }
}
