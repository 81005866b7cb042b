//! Numbered facts: the relations, and lemmas that are each derived from earlier facts.

use crate::budget::Budget;
use crate::error::Limit;
use crate::presentation::{Kind, Presentation};
use crate::words::{Letter, Word, freely_reduce, invert};

/// A fact, read from left to right or from right to left.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) struct Citation(u32);

impl Citation {
    #[inline(always)]
    pub(crate) fn new(fact: usize) -> Self {
        Self(2 * fact as u32)
    }

    #[inline(always)]
    pub(crate) fn fact(self) -> usize {
        self.0 as usize / 2
    }

    #[inline(always)]
    pub(crate) fn is_backwards(self) -> bool {
        self.0 & 1 == 1
    }

    #[inline(always)]
    pub(crate) fn reversed(self) -> Self {
        Self(self.0 ^ 1)
    }

    /// Another fact, read in the same direction.
    pub(super) fn moved_to(self, fact: usize) -> Self {
        Self(Self::new(fact).0 | self.0 & 1)
    }

    #[inline(always)]
    pub(crate) fn at(self, position: usize) -> Step {
        Step { by: self, position: position as u32 }
    }
}

/// Replaces one side of a fact by the other.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) struct Step {
    pub(crate) by: Citation,
    position: u32,
}

impl Step {
    /// The number of letters before the part that is replaced.
    pub(crate) fn position(self) -> usize {
        self.position as usize
    }
}

/// The steps that lead back.
pub(super) fn undo(steps: &[Step]) -> impl Iterator<Item = Step> + '_ {
    steps.iter().rev().map(|step| step.by.reversed().at(step.position()))
}

/// An equation, with the steps from its left side to its right side if it is a lemma.
#[derive(Debug, Clone, PartialEq, Eq)]
pub(crate) struct Fact {
    pub(crate) left: Word,
    pub(crate) right: Word,
    pub(crate) steps: Vec<Step>,
}

/// Why a fact holds. Relations and lemmas are each counted from 0.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Ground {
    Relation(usize),
    Cancellation,
    Lemma(usize),
}

/// The typed relations, then in a group `x x⁻¹ = 1` for each letter `x`, then the lemmas.
#[derive(Debug, Clone, PartialEq, Eq)]
pub(crate) struct Ledger {
    pub(crate) facts: Vec<Fact>,
    relations: usize,
    axioms: usize,
}

impl Ledger {
    pub(crate) fn new(presentation: &Presentation, budget: &mut Budget) -> Result<Self, Limit> {
        let letters: usize = presentation.relations.iter().map(|(u, v)| u.len() + v.len()).sum();
        budget.room_for(letters.saturating_mul(size_of::<Letter>()))?;
        budget.spend(letters)?;
        let inverted = presentation.alphabet.letters().filter(|_| presentation.kind == Kind::Group);
        let axioms = presentation.relations.iter().cloned().chain(inverted.map(|x| (vec![x, x.inverse()], vec![])));
        let facts: Vec<Fact> = axioms.map(|(left, right)| Fact { left, right, steps: vec![] }).collect();
        Ok(Self { relations: presentation.relations.len(), axioms: facts.len(), facts })
    }

    /// The facts that need no proof.
    pub(crate) fn axioms(&self) -> &[Fact] {
        &self.facts[..self.axioms]
    }

    pub(crate) fn lemmas(&self) -> &[Fact] {
        &self.facts[self.axioms..]
    }

    pub(crate) fn ground(&self, fact: usize) -> Ground {
        match fact.checked_sub(self.axioms) {
            Some(lemma) => Ground::Lemma(lemma),
            None if fact < self.relations => Ground::Relation(fact),
            None => Ground::Cancellation,
        }
    }

    /// What is replaced, and what replaces it.
    #[inline(always)]
    pub(crate) fn sides(&self, citation: Citation) -> (&[Letter], &[Letter]) {
        let Fact { left, right, .. } = &self.facts[citation.fact()];
        if citation.is_backwards() { (right, left) } else { (left, right) }
    }

    /// `x x⁻¹ = 1`, in a group.
    pub(super) fn cancellation(&self, x: Letter) -> Citation {
        Citation::new(self.relations + x.index())
    }

    /// Takes a step that is known to fit.
    pub(crate) fn apply(&self, step: Step, word: &mut Word) {
        let (from, to) = self.sides(step.by);
        word.splice(step.position()..step.position() + from.len(), to.iter().copied());
    }

    /// Adds a lemma, unless it only repeats a fact.
    pub(super) fn record(&mut self, lemma: Fact, budget: &mut Budget) -> Result<Citation, Limit> {
        if let [only] = lemma.steps[..]
            && self.sides(only.by).0.len() == lemma.left.len()
        {
            return Ok(only.by);
        }
        budget.reserve(&mut self.facts, 1)?;
        budget.spend(20 + lemma.left.len() + lemma.steps.len())?;
        self.facts.push(lemma);
        Ok(Citation::new(self.facts.len() - 1))
    }

    /// Which facts the steps rest on, at any remove.
    pub(super) fn needed_by(&self, steps: &[Step], budget: &mut Budget) -> Result<Vec<bool>, Limit> {
        let mut needed = vec![false; self.facts.len()];
        steps.iter().for_each(|step| needed[step.by.fact()] = true);
        for (number, fact) in self.facts.iter().enumerate().rev() {
            if needed[number] {
                budget.spend(fact.steps.len())?;
                fact.steps.iter().for_each(|step| needed[step.by.fact()] = true);
            }
        }
        Ok(needed)
    }

    /// Drops the lemmas that `steps` do not rest on, and renumbers the rest, in `steps` too.
    pub(super) fn prune(&mut self, steps: &mut [Step], budget: &mut Budget) -> Result<(), Limit> {
        let needed = self.needed_by(steps, budget)?;
        let (mut numbers, mut kept) = (Vec::with_capacity(needed.len()), 0);
        for (number, is_needed) in needed.into_iter().enumerate() {
            numbers.push(kept);
            if is_needed || number < self.axioms {
                self.facts.swap(kept, number);
                kept += 1;
            }
        }
        self.facts.truncate(kept);
        self.facts.shrink_to_fit();
        for step in self.facts.iter_mut().flat_map(|fact| &mut fact.steps).chain(steps) {
            step.by = step.by.moved_to(numbers[step.by.fact()]);
        }
        Ok(())
    }

    /// Cancels freely in a group, and adds the steps taken.
    pub(super) fn cancel(&self, word: &[Letter], steps: &mut Vec<Step>) -> Word {
        let mut reduced = Word::with_capacity(word.len());
        for &letter in word {
            match reduced.pop_if(|last| *last == letter.inverse()) {
                Some(last) => steps.push(self.cancellation(last).at(reduced.len())),
                None => reduced.push(letter),
            }
        }
        reduced
    }

    /// In a group, writes a reduced word as `head · old · tail` by inserting inverses, puts in the other side of the
    /// fact, and cancels. Adds the steps taken.
    pub(super) fn cross(&self, word: &[Letter], head: &[Letter], by: Citation, steps: &mut Vec<Step>) -> Word {
        let (old, new) = self.sides(by);
        let tail = freely_reduce(&[&invert(old), &invert(head), word].concat());
        let mut back = Vec::new();
        self.cancel(&[head, old, &tail].concat(), &mut back);
        steps.extend(undo(&back).chain([by.at(head.len())]));
        self.cancel(&[head, new, &tail].concat(), steps)
    }

    /// The steps that put `word word⁻¹` at a position, in a group.
    pub(super) fn insert<'a>(&'a self, word: &'a [Letter], position: usize) -> impl Iterator<Item = Step> + 'a {
        word.iter().enumerate().map(move |(i, &x)| self.cancellation(x).reversed().at(position + i))
    }
}
