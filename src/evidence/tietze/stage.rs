//! The moves, and the presentations that they lead to.

use crate::budget::Budget;
use crate::error::Limit;
use crate::evidence::derivation::Derivation;
use crate::evidence::maps::{decide, substitute};
use crate::evidence::proof::Proof;
use crate::presentation::{Kind, Presentation};
use crate::words::{Alphabet, Letter, Word, cyclically_reduce, invert};

/// Relations and generators are counted from 0.
#[derive(Debug, Clone, PartialEq, Eq)]
pub(crate) enum Move {
    Add(Word, Word),
    Remove(usize),
    /// Adds a relation and removes another, whose place it takes.
    Replace(usize, Word, Word),
    /// A new generator, with the relation that it equals the word.
    Define(String, Word),
    Eliminate(Elimination),
}

/// Puts `value` in place of a generator everywhere, and removes the generator and the relation that gave the value.
#[derive(Debug, Clone, PartialEq, Eq)]
pub(crate) struct Elimination {
    pub(crate) generator: usize,
    pub(crate) relation: usize,
    pub(crate) value: Word,
}

/// A presentation, and the isomorphism with the one that the moves started from.
#[derive(Debug, Clone)]
pub(crate) struct Stage {
    pub(crate) presentation: Presentation,
    /// Each of the first generators as a word in the present ones.
    pub(crate) old_in_new: Vec<Word>,
    /// Each of the present generators as a word in the first ones.
    pub(crate) new_in_old: Vec<Word>,
}

/// That `u = v` must follow from a presentation.
type Obligation = (Presentation, Word, Word);

pub(crate) enum Outcome {
    /// With a derivation of what was added, then of what was removed.
    Made(Stage, Vec<Derivation>),
    /// The proof that a relation does not follow from this presentation.
    Refused(Presentation, Proof),
}

impl Stage {
    pub(crate) fn new(presentation: &Presentation) -> Self {
        let identity = generators(&presentation.alphabet);
        Self { presentation: presentation.clone(), old_in_new: identity.clone(), new_in_old: identity }
    }

    pub(crate) fn attempt(&self, change: &Move, budget: &mut Budget) -> Result<Outcome, Limit> {
        let (stage, obligations) = self.after(change, budget)?;
        let mut derivations = Vec::new();
        for (presentation, u, v) in obligations {
            match decide(&presentation, &u, &v, budget)? {
                Proof::Equal(derivation) => derivations.push(derivation),
                proof => return Ok(Outcome::Refused(presentation, proof)),
            }
        }
        Ok(Outcome::Made(stage, derivations))
    }

    /// What a move leads to, and what has to be proved first.
    pub(super) fn after(&self, change: &Move, budget: &mut Budget) -> Result<(Self, Vec<Obligation>), Limit> {
        let size = length(&self.presentation) + self.presentation.alphabet.len() * 30;
        budget.room_for(size.saturating_mul(8))?;
        budget.spend(size)?;
        let (mut next, mut obligations) = (self.clone(), Vec::new());
        let Presentation { alphabet, relations, .. } = &mut next.presentation;
        match change {
            Move::Add(u, v) => relations.push((u.clone(), v.clone())),
            Move::Remove(relation) => drop(relations.remove(*relation)),
            Move::Replace(relation, u, v) => relations[*relation] = (u.clone(), v.clone()),
            Move::Define(name, word) => {
                next.new_in_old.push(substitute(alphabet, word, &self.new_in_old, budget)?);
                let names = [alphabet.generators(), std::slice::from_ref(name)].concat();
                *alphabet = Alphabet::new(names, alphabet.has_inverses());
                relations.push((vec![alphabet.letter(self.new_in_old.len())], word.clone()));
            }
            Move::Eliminate(elimination) => next.eliminate(elimination, budget)?,
        }
        if let Move::Add(u, v) | Move::Replace(_, u, v) = change {
            obligations.push((self.presentation.clone(), u.clone(), v.clone()));
        }
        if let Move::Remove(relation) | Move::Replace(relation, ..) = change {
            let (u, v) = self.presentation.relations[*relation].clone();
            obligations.push((next.presentation.clone(), u, v));
        }
        Ok((next, obligations))
    }

    fn eliminate(&mut self, elimination: &Elimination, budget: &mut Budget) -> Result<(), Limit> {
        let Elimination { generator, relation, ref value } = *elimination;
        let old = self.presentation.alphabet.clone();
        let mut names = old.generators().to_vec();
        names.remove(generator);
        self.presentation.alphabet = Alphabet::new(names, old.has_inverses());
        let mut images = generators(&self.presentation.alphabet);
        images.insert(generator, Word::new());
        images[generator] = substitute(&old, value, &images, budget)?;
        self.presentation.relations.remove(relation);
        self.new_in_old.remove(generator);
        for word in self.presentation.relations.iter_mut().flat_map(|(u, v)| [u, v]).chain(&mut self.old_in_new) {
            *word = substitute(&old, word, &images, budget)?;
        }
        Ok(())
    }

    /// How a relation gives a generator in terms of the others, if it does.
    pub(crate) fn solve(&self, generator: usize, relation: usize) -> Option<Elimination> {
        let Presentation { kind, alphabet, relations } = &self.presentation;
        let (u, v) = relations.get(relation)?;
        let is_it = |letter: &Letter| alphabet.generator(*letter) == generator;
        let defines =
            |(side, value): &(&Word, &Word)| side[..] == [alphabet.letter(generator)] && !value.iter().any(is_it);
        let value = match [(u, v), (v, u)].into_iter().find(defines) {
            Some((_, value)) => value.clone(),
            None if *kind == Kind::Group => {
                let relator = relator(u, v);
                let place = relator.iter().position(is_it).filter(|&place| !relator[place + 1..].iter().any(is_it))?;
                let rest = [&relator[place + 1..], &relator[..place]].concat();
                if alphabet.is_inverse(relator[place]) { rest } else { invert(&rest) }
            }
            None => return None,
        };
        Some(Elimination { generator, relation, value })
    }

    /// The way to eliminate a generator with the shortest word, and of those by the last relation.
    pub(crate) fn elimination(&self, generator: usize) -> Option<Elimination> {
        let ways = (0..self.presentation.relations.len()).rev().filter_map(|relation| self.solve(generator, relation));
        ways.min_by_key(|way| way.value.len())
    }
}

pub(super) fn generators(alphabet: &Alphabet) -> Vec<Word> {
    (0..alphabet.generators().len()).map(|generator| vec![alphabet.letter(generator)]).collect()
}

pub(crate) fn relator(u: &[Letter], v: &[Letter]) -> Word {
    cyclically_reduce(&[u, &invert(v)].concat())
}

/// The number of letters in all the relations.
pub(crate) fn length(presentation: &Presentation) -> usize {
    presentation.relations.iter().map(|(u, v)| u.len() + v.len()).sum()
}
