//! Inverse monoids for users of the library.

use super::{MunnTree, Relator, equal, pruned};
use crate::budget::{Budget, Limits};
use crate::error::{Error, InputError};
use crate::presentation::{Kind, Presentation};

/// An inverse monoid given by a presentation.
///
/// ```
/// use monoidlab::{InverseMonoid, Limits};
///
/// let bicyclic = InverseMonoid::new("inverse monoid < a | a a^-1 = 1 >")?;
/// assert!(!bicyclic.equal("a^-1 a", "1", Limits::default())?);
/// assert_eq!(bicyclic.canonical_word("a^2 a^-3", Limits::default())?.as_deref(), Some("a^-1"));
/// # Ok::<(), monoidlab::Error>(())
/// ```
#[derive(Debug, Clone)]
pub struct InverseMonoid {
    presentation: Presentation,
}

impl InverseMonoid {
    pub(crate) fn of(presentation: Presentation) -> Result<Self, InputError> {
        require_inverse_monoid(&presentation)?;
        Ok(Self { presentation })
    }

    /// The inverse monoid of a presentation that has been read or built. Any other kind is an error.
    pub fn from_presentation(presentation: &Presentation) -> Result<Self, Error> {
        Ok(Self::of(presentation.clone())?)
    }

    /// Whether two words are the same element. This takes polynomial time when each relation sets an idempotent to 1.
    pub fn equal(&self, u: &str, v: &str, limits: Limits) -> Result<bool, Error> {
        let [u, v] = [u, v].map(|word| self.presentation.read_word(word, &mut Vec::new()));
        Ok(equal(&self.presentation, &u?, &v?, &mut Budget::new(limits))?.0)
    }

    /// A word for the pruned Munn tree, the same for all equal words.
    /// There is none unless each relation sets a positively labelled idempotent to 1.
    pub fn canonical_word(&self, word: &str, limits: Limits) -> Result<Option<String>, Error> {
        let (word, budget) = (self.presentation.read_word(word, &mut Vec::new())?, &mut Budget::new(limits));
        let Some(relator) = Relator::of(&self.presentation, budget)?.ok().filter(Relator::is_positively_labelled)
        else {
            return Ok(None);
        };
        let tree = pruned(&MunnTree::of(&word, budget)?, &relator, budget)?;
        Ok(Some(self.presentation.alphabet.spell(&tree.spell())))
    }
}

pub(crate) fn require_inverse_monoid(presentation: &Presentation) -> Result<(), InputError> {
    match presentation.kind {
        Kind::InverseMonoid => Ok(()),
        kind => Err(InputError::new(format!(
            "This needs an inverse monoid, but the presentation was read as a {kind}. Begin it with “inverse monoid”."
        ))),
    }
}
