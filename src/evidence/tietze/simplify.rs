//! Chooses moves that make a presentation smaller, after Havas, Kenne, Richardson and Robertson, "A Tietze
//! transformation program" (1984). The choices are only suggestions: each is proved like any other move.

use super::stage::{Elimination, Move, Stage, length, relator};
use crate::budget::Budget;
use crate::error::Limit;
use crate::evidence::derivation::Derivation;
use crate::evidence::prover::{QUICK, derive};
use crate::presentation::{Kind, Presentation};
use crate::words::{Alphabet, Letter, Word, cyclically_reduce, invert};

/// The work for the proof of a move that is true by the way it was made.
const PATIENT: u64 = 10_000_000;

type Simplification = (Move, Stage, Vec<Derivation>);

impl Stage {
    /// The letters that the relations may grow to. Fewer generators are worth longer relations, up to a point.
    pub(crate) fn room_to_grow(presentation: &Presentation) -> usize {
        2 * length(presentation) + 20
    }

    /// The presentation after as many simplifying moves as about `work` allows.
    pub(crate) fn simplified(presentation: &Presentation, work: u64, budget: &mut Budget) -> Result<Self, Limit> {
        let until = budget.work() + work;
        let most_letters = Self::room_to_grow(presentation);
        let mut stage = Self::new(presentation);
        while let Some(Some(next)) =
            budget.at_most(until.saturating_sub(budget.work()), |budget| stage.simpler(most_letters, budget))?
        {
            stage = next;
        }
        Ok(stage)
    }

    /// The stage after one simplifying move, or else after a Nielsen move.
    pub(crate) fn simpler(&self, most_letters: usize, budget: &mut Budget) -> Result<Option<Self>, Limit> {
        match self.simplification(most_letters, budget)? {
            Some((_, stage, _)) => Ok(Some(stage)),
            None => Ok(self.nielsen_moves(budget)?.map(|[_, (_, stage)]| stage)),
        }
    }

    /// A proved move that makes the presentation simpler, and leaves its relations within `most_letters`.
    pub(super) fn simplification(
        &self,
        most_letters: usize,
        budget: &mut Budget,
    ) -> Result<Option<Simplification>, Limit> {
        let relations = 0..self.presentation.relations.len();
        for relation in relations.clone().rev() {
            if let Some(change) = shortening(&self.presentation, relation, budget)?
                && let Some(made) = self.proved(change, PATIENT, budget)?
            {
                return Ok(Some(made));
            }
        }
        if let Some(elimination) = self.cheapest_elimination(most_letters, budget)? {
            return self.proved(Move::Eliminate(elimination), 0, budget);
        }
        for relation in relations.rev() {
            if let Some(made) = self.proved(Move::Remove(relation), QUICK, budget)? {
                return Ok(Some(made));
            }
        }
        Ok(None)
    }

    fn proved(&self, change: Move, work: u64, budget: &mut Budget) -> Result<Option<Simplification>, Limit> {
        let (stage, obligations) = self.after(&change, budget)?;
        let mut derivations = Vec::new();
        for (presentation, u, v) in obligations {
            let Some(derivation) = derive(&presentation, &u, &v, work, budget)? else { return Ok(None) };
            derivations.push(derivation);
        }
        Ok(Some((change, stage, derivations)))
    }

    fn cheapest_elimination(&self, most_letters: usize, budget: &mut Budget) -> Result<Option<Elimination>, Limit> {
        let Presentation { alphabet, relations, .. } = &self.presentation;
        let (mut best, mut least, total) = (None, most_letters, length(&self.presentation));
        for generator in 0..alphabet.generators().len() {
            budget.spend(4 * total + 20 * relations.len())?;
            let Some(way) = self.elimination(generator) else { continue };
            let others = relations.iter().enumerate().filter(|&(relation, _)| relation != way.relation);
            let letters = others.flat_map(|(_, (u, v))| u.iter().chain(v));
            let cost = |&letter: &Letter| if alphabet.generator(letter) == generator { way.value.len() } else { 1 };
            let after = letters.map(cost).fold(0, usize::saturating_add);
            if after <= least {
                (best, least) = (Some(way), after);
            }
        }
        Ok(best)
    }
}

/// Rewrites one relation with the others for as long as that makes it shorter.
fn shortening(presentation: &Presentation, relation: usize, budget: &mut Budget) -> Result<Option<Move>, Limit> {
    let (is_group, (old_u, old_v)) = (presentation.kind == Kind::Group, &presentation.relations[relation]);
    let (mut u, mut v) = if is_group { (relator(old_u, old_v), vec![]) } else { (old_u.clone(), old_v.clone()) };
    for (_, (l, r)) in presentation.relations.iter().enumerate().filter(|&(other, _)| other != relation) {
        budget.spend(20 + l.len() + r.len())?;
        if is_group {
            for other in [relator(l, r), relator(r, l)] {
                while let Some(shorter) = shorten_cyclically(&u, &other, budget)? {
                    u = shorter;
                }
            }
        } else if (l, r) == (&u, &v) || (r, l) == (&u, &v) {
            return Ok(Some(Move::Remove(relation)));
        } else if l.len() != r.len() {
            let (long, short) = if l.len() > r.len() { (l, r) } else { (r, l) };
            for side in [&mut u, &mut v] {
                budget.spend(side.len().saturating_mul(1 + long.len() / 16))?;
                while let Some(start) = side.windows(long.len()).position(|window| window == &long[..]) {
                    budget.spend(side.len())?;
                    side.splice(start..start + long.len(), short.iter().copied());
                }
            }
        }
    }
    Ok(if u == v {
        Some(Move::Remove(relation))
    } else if u.len() + v.len() < old_u.len() + old_v.len() {
        let (u, v) = if is_group { as_equation(&presentation.alphabet, u) } else { (u, v) };
        Some(Move::Replace(relation, u, v))
    } else {
        None
    })
}

/// If two cyclic words share more than half of `other`, the rest of `other` can stand in for the shared part.
fn shorten_cyclically(word: &[Letter], other: &[Letter], budget: &mut Budget) -> Result<Option<Word>, Limit> {
    let from = |word: &[Letter], start: usize| [&word[start..], &word[..start]].concat();
    let (twice, other_twice) = (word.repeat(2), other.repeat(2));
    for start in (0..word.len()).filter(|_| 2 * word.len() > other.len()) {
        for other_start in 0..other.len() {
            let pairs =
                twice[start..start + word.len()].iter().zip(&other_twice[other_start..other_start + other.len()]);
            let shared = pairs.take_while(|(x, y)| x == y).count();
            budget.spend(1 + shared)?;
            if 2 * shared > other.len() {
                budget.spend(word.len())?;
                let stand_in = invert(&from(other, other_start)[shared..]);
                return Ok(Some(cyclically_reduce(&[&stand_in, &from(word, start)[shared..]].concat())));
            }
        }
    }
    Ok(None)
}

/// A relator as an equation without inverses, if it can be written so.
fn as_equation(alphabet: &Alphabet, mut relator: Word) -> (Word, Word) {
    let is_inverse = |place: usize| alphabet.is_inverse(relator[place % relator.len()]);
    let rises: Vec<usize> = (0..relator.len()).filter(|&place| is_inverse(place) && !is_inverse(place + 1)).collect();
    match rises[..] {
        [] if is_inverse(0) => (invert(&relator), vec![]),
        [rise] => {
            relator.rotate_left(rise + 1);
            let (positive, negative) = relator.split_at(relator.partition_point(|&x| !alphabet.is_inverse(x)));
            (positive.to_vec(), invert(negative))
        }
        _ => (relator, vec![]),
    }
}
