//! A presentation as data.

use std::fmt;

use serde::{Deserialize, Serialize};

use crate::words::{Alphabet, Word};

/// What a presentation presents.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Kind {
    /// All words, the empty one included.
    Monoid,
    /// The words that are not empty.
    Semigroup,
    /// Words in the generators and their inverses, which cancel.
    Group,
    /// Words in the generators and their inverses, with `x x⁻¹ x = x` and commuting idempotents.
    #[serde(rename = "inverse monoid")]
    InverseMonoid,
}

impl Kind {
    pub(crate) fn has_inverses(self) -> bool {
        matches!(self, Self::Group | Self::InverseMonoid)
    }
}

impl fmt::Display for Kind {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str(match self {
            Self::Monoid => "monoid",
            Self::Semigroup => "semigroup",
            Self::Group => "group",
            Self::InverseMonoid => "inverse monoid",
        })
    }
}

/// Generators and relations.
///
/// ```
/// use monoidlab::{Kind, Presentation};
///
/// let presentation: Presentation = "D₅ = ⟨r, s ∣ r⁵, s², srs = r⁻¹⟩".parse()?;
/// assert_eq!(presentation.kind(), Kind::Group);
/// assert_eq!(presentation.generators(), ["r", "s"]);
/// assert_eq!(presentation.to_string(), "group ⟨r, s | r^5 = 1, s^2 = 1, s r s = r^-1⟩");
/// # Ok::<(), monoidlab::InputError>(())
/// ```
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Presentation {
    pub(crate) kind: Kind,
    pub(crate) alphabet: Alphabet,
    /// As typed and not reduced. A relator has an empty right side.
    pub(crate) relations: Vec<(Word, Word)>,
}

impl Presentation {
    /// What is presented.
    pub fn kind(&self) -> Kind {
        self.kind
    }

    /// The names of the generators, in the order in which they were declared.
    pub fn generators(&self) -> &[String] {
        self.alphabet.generators()
    }

    /// Relations that present the same thing as a monoid: a group's free cancellations, then the typed relations.
    /// For a semigroup that monoid has an identity adjoined. An inverse monoid has no such finite list.
    pub(crate) fn monoid_relations(&self) -> Vec<(Word, Word)> {
        debug_assert!(self.kind != Kind::InverseMonoid);
        let letters = self.alphabet.letters().filter(|_| self.kind == Kind::Group);
        letters.map(|x| (vec![x, x.inverse()], vec![])).chain(self.relations.iter().cloned()).collect()
    }
}
