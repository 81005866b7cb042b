//! A monoid that is a group, seen as one. Its complete systems nearly always need letters for the inverses.

use super::knuth_bendix::KnuthBendix;
use crate::budget::Budget;
use crate::error::Limit;
use crate::presentation::{Kind, Presentation};
use crate::words::{Alphabet, Letter, Word};

/// Every rotation of a relator is rewritten, so long ones are left out.
const LONGEST_RELATOR: usize = 64;

pub(super) struct AsGroup {
    /// With the same relations.
    pub(super) group: Presentation,
    /// For each generator, a word of the monoid that is its inverse.
    pub(super) inverses: Vec<Word>,
}

impl AsGroup {
    /// A monoid is a group if every generator begins a word that equals 1. The rotations of relators are tried.
    pub(super) fn find(
        monoid: &Presentation,
        rules: &mut KnuthBendix,
        budget: &mut Budget,
    ) -> Result<Option<Self>, Limit> {
        if monoid.kind != Kind::Monoid {
            return Ok(None);
        }
        let typed = monoid.relations.iter().map(|(u, v)| (&u[..], &v[..]));
        let is_relator =
            |(u, v): &(&[Letter], &[Letter])| u.is_empty() != v.is_empty() && u.len() + v.len() <= LONGEST_RELATOR;
        let relators: Vec<Word> = typed.chain(rules.rules()).filter(is_relator).map(|(u, v)| [u, v].concat()).collect();
        let mut inverses = vec![None; monoid.alphabet.len()];
        for mut relator in relators {
            for _ in 0..relator.len() {
                if inverses[relator[0].index()].is_none()
                    && relator.len() > 1
                    && rules.reduce(&relator, budget)?.is_empty()
                {
                    inverses[relator[0].index()] = Some(relator[1..].to_vec());
                }
                relator.rotate_left(1);
            }
        }
        let Some(inverses) = inverses.into_iter().collect() else { return Ok(None) };
        let spread = |word: &Word| word.iter().map(|letter| Letter::new(2 * letter.index())).collect();
        let relations = monoid.relations.iter().map(|(u, v)| (spread(u), spread(v))).collect();
        let alphabet = Alphabet::new(monoid.alphabet.generators().to_vec(), true);
        Ok(Some(Self { group: Presentation { kind: Kind::Group, alphabet, relations }, inverses }))
    }

    /// The number that a letter of the group has in the monoid, where the inverses come after the generators. Letters
    /// that are added to the group keep theirs.
    pub(super) fn rename(&self, letter: usize) -> usize {
        let generators = self.inverses.len();
        if letter < 2 * generators { letter / 2 + letter % 2 * generators } else { letter }
    }
}
