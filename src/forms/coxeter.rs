//! Coxeter groups: involutions, with an order for some products of two of them.

use num_bigint::BigUint;
use num_integer::Integer;

use super::diagram::{Diagram, alternation};
use super::group::{Group, Translation, generator, positive};
use super::growth::growth;
use super::roots::MinimalRoots;
use crate::budget::Budget;
use crate::error::Limit;
use crate::presentation::Presentation;
use crate::words::{Letter, Word};

pub(crate) struct Coxeter {
    pub(crate) translation: Translation,
    pub(crate) diagram: Diagram,
    roots: MinimalRoots,
}

pub(crate) enum CoxeterSize {
    /// With the name of the type, such as `A2 × H3`.
    Finite(BigUint, String),
    /// A product of all the generators of an infinite component, which has infinite order (Howlett, 1982).
    Infinite(Word),
}

impl Coxeter {
    /// Further relations do no harm if they follow from those of the diagram.
    pub(crate) fn recognise(presentation: &Presentation, budget: &mut Budget) -> Result<Option<Self>, Limit> {
        let Some(Group { translation, relators }) = Group::of(presentation, budget)? else { return Ok(None) };
        let mut is_involution = vec![false; translation.generators()];
        for relator in relators.iter().filter(|relator| relator.len() == 2 && relator[0] == relator[1]) {
            is_involution[generator(relator[0])] = true;
        }
        if is_involution.contains(&false) {
            return Ok(None);
        }
        let mut diagram = Diagram::without_relations(is_involution.len(), budget)?;
        let mut further = Vec::new();
        for relator in relators.iter().map(|relator| without_squares(relator)) {
            let Some([s, t]) = alternation(&relator) else {
                further.push(relator);
                continue;
            };
            match diagram.label(s, t).gcd(&(relator.len() / 2)) {
                1 => return Ok(None),
                label => diagram.set_label(s, t, label),
            }
        }
        let Some(roots) = MinimalRoots::new(&diagram, budget)? else { return Ok(None) };
        for relator in further {
            if !roots.reduce(&relator, budget)?.is_empty() {
                return Ok(None);
            }
        }
        Ok(Some(Self { translation, diagram, roots }))
    }

    /// The shortlex least word of the element.
    pub(crate) fn reduce(&self, word: &[Letter], budget: &mut Budget) -> Result<Word, Limit> {
        Ok(self.translation.back(&self.roots.reduce(&self.translation.forth(word), budget)?))
    }

    /// Whether the element of a reduced word has a reduced word that starts with `s`. Both are in signed letters.
    pub(crate) fn can_start(&self, s: Letter, reduced: &[Letter]) -> bool {
        self.roots.exchange(s, reduced.iter()).is_some()
    }

    pub(crate) fn size(&self) -> CoxeterSize {
        let mut order = BigUint::from(1u32);
        let mut names = Vec::new();
        for component in self.diagram.components() {
            let Some(finite) = self.diagram.finite_type(&component) else {
                let element: Word = (0..self.diagram.rank()).filter(|s| component.contains(s)).map(positive).collect();
                return CoxeterSize::Infinite(self.translation.back(&element));
            };
            finite.degrees.iter().for_each(|&degree| order *= degree);
            names.push(finite.name());
        }
        CoxeterSize::Finite(order, names.join(" × "))
    }

    /// The number of elements of each length from 0 to `up_to`.
    pub(crate) fn growth(&self, up_to: usize, budget: &mut Budget) -> Result<Vec<BigUint>, Limit> {
        growth(&self.diagram, up_to, budget)
    }
}

/// Cyclic reduction among involutions. So if what is left alternates, its length is even.
fn without_squares(relator: &[Letter]) -> Word {
    let mut word = Word::new();
    for letter in relator.iter().map(|&letter| positive(generator(letter))) {
        if word.pop_if(|last| *last == letter).is_none() {
            word.push(letter);
        }
    }
    let shell = word.iter().zip(word.iter().rev()).take(word.len() / 2).take_while(|(x, y)| x == y).count();
    word[shell..word.len() - shell].to_vec()
}
