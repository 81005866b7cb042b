//! A presentation as one of a group by relators, whether it was typed so or as a monoid with letters for inverses.

use crate::budget::Budget;
use crate::enumeration::presents_group;
use crate::error::Limit;
use crate::presentation::{Kind, Presentation};
use crate::words::{Letter, Word, cyclically_reduce, invert};

/// From the letters of a presentation to signed letters: `2g` for the generator `g`, and `2g + 1` for its inverse.
#[derive(Clone)]
pub(crate) struct Translation {
    pub(crate) signed: Vec<Letter>,
    /// The least letter that means each signed letter.
    letters: Vec<Option<Letter>>,
}

impl Translation {
    /// Each generator stands for itself.
    pub(super) fn literal(presentation: &Presentation) -> Self {
        let alphabet = &presentation.alphabet;
        let signed = |x| Letter::new(2 * alphabet.generator(x) + usize::from(alphabet.is_inverse(x)));
        Self::new(alphabet.letters().map(signed).collect(), alphabet.generators().len())
    }

    /// In a monoid that is a group, a relation xy = 1 makes the later letter the inverse of the earlier.
    fn pairing(monoid: &Presentation) -> Self {
        let mut partners = vec![None; monoid.alphabet.len()];
        for (u, v) in &monoid.relations {
            if let (&[x, y], []) | ([], &[x, y]) = (&u[..], &v[..])
                && x != y
                && partners[x.index()].or(partners[y.index()]).is_none()
            {
                partners[x.index()] = Some(y);
                partners[y.index()] = Some(x);
            }
        }
        let mut signed = Word::new();
        let mut generators = 0;
        for partner in partners {
            let inverse = partner.and_then(|partner: Letter| signed.get(partner.index())).map(|x| x.inverse());
            signed.push(inverse.unwrap_or(Letter::new(2 * generators)));
            generators += usize::from(inverse.is_none());
        }
        Self::new(signed, generators)
    }

    fn new(signed: Word, generators: usize) -> Self {
        let mut letters = vec![None; 2 * generators];
        for (letter, meaning) in signed.iter().enumerate() {
            letters[meaning.index()] = Some(Letter::new(letter));
        }
        Self { signed, letters }
    }

    pub(super) fn generators(&self) -> usize {
        self.letters.len() / 2
    }

    pub(super) fn has_inverses(&self) -> bool {
        self.letters.iter().all(Option::is_some)
    }

    pub(crate) fn forth(&self, word: &[Letter]) -> Word {
        word.iter().map(|letter| self.signed[letter.index()]).collect()
    }

    /// The word may have inverses only if [`Self::has_inverses`].
    pub(crate) fn back(&self, signed: &[Letter]) -> Word {
        signed.iter().map(|x| self.letters[x.index()].expect("the signed letter has a letter")).collect()
    }
}

pub(super) struct Group {
    pub(super) translation: Translation,
    /// In signed letters, cyclically reduced and not empty.
    pub(super) relators: Vec<Word>,
}

impl Group {
    /// Nothing unless the presentation is plainly of a group.
    pub(super) fn of(presentation: &Presentation, budget: &mut Budget) -> Result<Option<Self>, Limit> {
        let translation = match presentation.kind {
            Kind::Group => Translation::literal(presentation),
            Kind::Monoid if presents_group(presentation) => Translation::pairing(presentation),
            _ => return Ok(None),
        };
        let mut relators = Vec::new();
        for (u, v) in &presentation.relations {
            budget.room_for((u.len() + v.len()).saturating_mul(4 * size_of::<Letter>()))?;
            budget.spend(20 + 2 * (u.len() + v.len()))?;
            let relator = cyclically_reduce(&[translation.forth(u), invert(&translation.forth(v))].concat());
            relators.extend(Some(relator).filter(|relator| !relator.is_empty()));
        }
        Ok(Some(Self { translation, relators }))
    }
}

/// The generator of a signed letter.
#[inline(always)]
pub(crate) fn generator(signed: Letter) -> usize {
    signed.index() / 2
}

#[inline(always)]
pub(crate) fn is_inverse(signed: Letter) -> bool {
    signed.index() % 2 == 1
}

/// The signed letter of a generator.
#[inline(always)]
pub(super) fn positive(generator: usize) -> Letter {
    Letter::new(2 * generator)
}
