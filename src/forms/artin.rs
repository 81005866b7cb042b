//! Artin groups of finite type, the braid groups among them, and all Artin monoids.
//!
//! A positive element has Garside's normal form: a product of reduced words of the Coxeter group, each as long as it
//! can be. An element of the group is one fraction N⁻¹P in lowest terms, which reversing the word twice finds.
//! Garside, "The braid group and other groups" (1969); Brieskorn and Saito, "Artin-Gruppen und Coxeter-Gruppen"
//! (1972); Dehornoy, "Groups with a complemented presentation" (1997).

use super::diagram::{Diagram, INFINITE, alternation};
use super::group::{Group, Translation, generator, is_inverse};
use super::roots::MinimalRoots;
use crate::budget::Budget;
use crate::error::Limit;
use crate::presentation::{Kind, Presentation};
use crate::words::{Letter, Word, invert};

pub(crate) struct Artin {
    pub(crate) translation: Translation,
    pub(crate) diagram: Diagram,
    roots: MinimalRoots,
}

impl Artin {
    /// Further relations do no harm if they follow from those of the diagram.
    pub(crate) fn recognise(presentation: &Presentation, budget: &mut Budget) -> Result<Option<Self>, Limit> {
        let (translation, braids) = match Group::of(presentation, budget)? {
            Some(Group { translation, relators }) if translation.has_inverses() => {
                (translation, relators.iter().filter_map(|relator| braid(relator)).collect::<Vec<_>>())
            }
            None if presentation.kind != Kind::InverseMonoid => {
                let translation = Translation::literal(presentation);
                let relator = |(u, v): &(Word, Word)| [translation.forth(u), invert(&translation.forth(v))].concat();
                let braids = presentation.relations.iter().filter_map(|relation| braid(&relator(relation))).collect();
                (translation, braids)
            }
            _ => return Ok(None),
        };
        let mut diagram = Diagram::without_relations(translation.generators(), budget)?;
        for ([s, t], label) in braids {
            if diagram.label(s, t) == INFINITE || label < diagram.label(s, t) {
                diagram.set_label(s, t, label);
            }
        }
        if translation.has_inverses() && diagram.components().iter().any(|part| diagram.finite_type(part).is_none()) {
            return Ok(None);
        }
        let Some(roots) = MinimalRoots::new(&diagram, budget)? else { return Ok(None) };
        let artin = Self { translation, diagram, roots };
        for (u, v) in &presentation.relations {
            if artin.reduce(u, budget)? != artin.reduce(v, budget)? {
                return Ok(None);
            }
        }
        Ok(Some(artin))
    }

    /// The normal form, as one word.
    pub(crate) fn reduce(&self, word: &[Letter], budget: &mut Budget) -> Result<Word, Limit> {
        let mut fraction = self.translation.forth(word);
        // The relations read the same backwards, so the second round brings the inverses to the left.
        for _ in 0..2 {
            fraction = self.inverses_to_the_right(fraction, budget)?;
            fraction.reverse();
        }
        let (negative, positive) = fraction.split_at(fraction.partition_point(|&letter| is_inverse(letter)));
        let denominator = self.greedy(&invert(negative), budget)?;
        Ok(self.translation.back(&[invert(&denominator), self.greedy(positive, budget)?].concat()))
    }

    /// Replaces each s⁻¹t by uv⁻¹, where su = tv is their relation. In finite type this ends.
    fn inverses_to_the_right(&self, mut unread: Word, budget: &mut Budget) -> Result<Word, Limit> {
        let mut read = Word::new();
        unread.reverse();
        while let Some(t) = unread.pop() {
            budget.spend(3)?;
            match read.pop_if(|last| is_inverse(*last) && !is_inverse(t)).map(Letter::inverse) {
                None => read.push(t),
                Some(s) if s == t => {}
                Some(s) => {
                    let rest = self.diagram.label(generator(s), generator(t)) - 1;
                    budget.reserve(&mut unread, 2 * rest)?;
                    unread.extend([s, t].into_iter().cycle().take(rest).map(Letter::inverse));
                    unread.extend((0..rest).rev().map(|place| [t, s][place % 2]));
                }
            }
        }
        Ok(read)
    }

    /// Garside's normal form of a positive word, with each factor as its least word.
    fn greedy(&self, word: &[Letter], budget: &mut Budget) -> Result<Word, Limit> {
        let mut factors: Vec<Word> = Vec::new();
        for &letter in word {
            budget.reserve(&mut factors, 1)?;
            factors.push(vec![letter]);
            for end in (2..=factors.len()).rev() {
                let [.., left, right] = &mut factors[..end] else { break };
                if !self.slide(left, right, budget)? {
                    break;
                }
            }
            factors.pop_if(|last| last.is_empty());
        }
        let mut normal = Word::new();
        for factor in factors {
            normal.extend(self.roots.reduce(&factor, budget)?);
        }
        Ok(normal)
    }

    /// Moves letters from the start of one factor to the end of the one before, for as long as that stays reduced.
    /// Says whether any moved.
    fn slide(&self, left: &mut Word, right: &mut Word, budget: &mut Budget) -> Result<bool, Limit> {
        let length = left.len();
        let mut place = 0;
        while let Some(&s) = right.get(place) {
            budget.spend(4 + (left.len() + right.len()) / 2)?;
            // Every letter that can start an element occurs in each of its reduced words.
            let is_new = !right[..place].contains(&s);
            place += 1;
            if is_new
                && let Some(gone) = self.roots.exchange(s, right.iter())
                && self.roots.exchange(s, left.iter().rev()).is_none()
            {
                right.remove(gone);
                left.push(s);
                place = 0;
            }
        }
        Ok(left.len() > length)
    }
}

/// The generators and the label of a relator that is (s t s …)(t s t …)⁻¹, read from any of its letters.
fn braid(relator: &[Letter]) -> Option<([usize; 2], usize)> {
    let pair = alternation(relator)?;
    let inverses = relator.iter().filter(|&&letter| is_inverse(letter)).count();
    let changes = relator.windows(2).filter(|two| is_inverse(two[0]) != is_inverse(two[1])).count();
    (2 * inverses == relator.len() && inverses > 1 && changes <= 2).then_some((pair, inverses))
}
