//! The minimal roots of a Coxeter group. They are finitely many, and their table multiplies words of any length with no
//! arithmetic at all.
//!
//! Brink and Howlett, "A finiteness property and an automatic structure for Coxeter groups" (1993); Casselman,
//! "Computation in Coxeter groups I: multiplication" (2002).

use std::f64::consts::PI;

use super::diagram::{Diagram, INFINITE};
use super::group::{generator, positive};
use crate::budget::Budget;
use crate::error::Limit;
use crate::words::{Letter, Word};

/// Up to this label, two cosines of multiples of π/label are equal or differ by more than 10⁻¹².
const GREATEST_LABEL: usize = 10_000;
/// Far above the rounding of one sum, and far below that difference.
const ROUNDING: f64 = 1e-13;

/// The simple roots have the numbers of their generators.
#[derive(Clone, Copy, PartialEq, Eq)]
struct Root(u32);

impl Root {
    const NEGATIVE: Self = Self(u32::MAX);
    const NOT_MINIMAL: Self = Self(u32::MAX - 1);

    #[inline(always)]
    fn new(index: usize) -> Self {
        Self(index as u32)
    }

    #[inline(always)]
    fn index(self) -> usize {
        self.0 as usize
    }
}

/// The inner product of a minimal root with a simple root, exactly.
#[derive(Clone, Copy)]
enum Product {
    /// cos(multiple · π / label). Two roots with a product between −1 and 1 generate a finite dihedral group, which
    /// lies in a conjugate of a finite parabolic subgroup. So the label is one of the diagram's.
    Cosine { multiple: u16, label: u16 },
    /// −1 or less. It stays so in all roots above this one.
    Locked,
}

impl Product {
    fn cosine(multiple: usize, label: usize) -> Self {
        Self::Cosine { multiple: multiple as u16, label: label as u16 }
    }

    fn sign(self) -> std::cmp::Ordering {
        match self {
            Self::Cosine { multiple, label } => label.cmp(&(2 * multiple)),
            Self::Locked => std::cmp::Ordering::Less,
        }
    }

    fn value(self) -> f64 {
        match self {
            Self::Cosine { multiple, label } => (PI * f64::from(multiple) / f64::from(label)).cos(),
            Self::Locked => -1.0,
        }
    }

    /// The one possible product that lies so near. Since it is then exact again, rounding never adds up.
    fn near(value: f64, labels: &[usize]) -> Option<Self> {
        if value < -1.0 + ROUNDING {
            return Some(Self::Locked);
        }
        let nearest = |&label: &usize| Self::cosine((value.acos() / PI * label as f64).round() as usize, label);
        labels.iter().map(nearest).find(|product| (product.value() - value).abs() < ROUNDING)
    }
}

pub(super) struct MinimalRoots {
    rank: usize,
    /// What each generator makes of each root.
    reflections: Vec<Root>,
}

impl MinimalRoots {
    /// Nothing if a label is too great.
    pub(super) fn new(diagram: &Diagram, budget: &mut Budget) -> Result<Option<Self>, Limit> {
        let rank = diagram.rank();
        let mut labels = diagram.distinct_labels();
        if labels.last() > Some(&GREATEST_LABEL) {
            return Ok(None);
        }
        labels.retain(|&label| label != INFINITE);
        labels.push(2);
        let mut roots = Self { rank, reflections: Vec::new() };
        let mut products = Vec::new();
        for s in 0..rank {
            roots.add_root(&mut products, budget)?;
            products.extend((0..rank).map(|t| match diagram.label(s, t) {
                _ if s == t => Product::cosine(0, 1),
                INFINITE => Product::Locked,
                label => Product::cosine(label - 1, label),
            }));
            roots.reflections[s * rank + s] = Root::NEGATIVE;
        }
        // Breadth first, so that all the roots below a new one are already linked.
        for cell in 0.. {
            let Some(&product) = products.get(cell) else { break };
            let (root, s) = (Root::new(cell / rank), cell % rank);
            let Product::Cosine { multiple, label } = product else { continue };
            if product.sign().is_eq() {
                roots.reflections[cell] = root;
            }
            if product.sign().is_ge() || roots.reflections[cell] != Root::NOT_MINIMAL {
                continue;
            }
            let above = roots.add_root(&mut products, budget)?;
            for t in 0..rank {
                let old = products[root.index() * rank + t];
                let new = match diagram.label(s, t) {
                    _ if s == t => Product::Cosine { multiple: label - multiple, label },
                    2 => old,
                    _ => {
                        budget.spend(30 * labels.len())?;
                        let change = -2.0 * products[s * rank + t].value() * product.value();
                        let Some(new) = Product::near(old.value() + change, &labels) else { return Ok(None) };
                        new
                    }
                };
                products.push(new);
                if new.sign().is_gt() {
                    let below = if s == t { root } else { roots.across(root, [t, s], diagram.label(s, t)) };
                    roots.reflections[above.index() * rank + t] = below;
                    roots.reflections[below.index() * rank + t] = above;
                }
            }
        }
        Ok(Some(roots))
    }

    fn add_root(&mut self, products: &mut Vec<Product>, budget: &mut Budget) -> Result<Root, Limit> {
        budget.reserve(&mut self.reflections, self.rank)?;
        budget.reserve(products, self.rank)?;
        budget.spend(4 * self.rank)?;
        let root = Root::new(self.reflections.len() / self.rank);
        self.reflections.resize(self.reflections.len() + self.rank, Root::NOT_MINIMAL);
        Ok(root)
    }

    /// From sβ to tβ, when both s and t lower β: the long way round their orbit.
    fn across(&self, mut root: Root, [t, s]: [usize; 2], label: usize) -> Root {
        let turn = |step: usize| [t, s][step % 2];
        for step in 0..2 * label - 2 {
            root = match self.reflect(root, turn(step)) {
                // β is a root of the dihedral group itself, so the way up starts at its other simple root.
                Root::NEGATIVE => {
                    return (step..2 * step).fold(Root::new(turn(step + 1)), |root, up| self.reflect(root, turn(up)));
                }
                next => next,
            };
        }
        root
    }

    #[inline(always)]
    fn reflect(&self, root: Root, generator: usize) -> Root {
        self.reflections[root.index() * self.rank + generator]
    }

    /// Whether a reduced word gets shorter when `s` is put at the end from which its letters are given, and if so,
    /// after how many of them comes the one that goes.
    #[inline(always)]
    pub(super) fn exchange<'a>(&self, s: Letter, letters: impl Iterator<Item = &'a Letter>) -> Option<usize> {
        let mut root = Root::new(generator(s));
        for (passed, &letter) in letters.enumerate() {
            match self.reflect(root, generator(letter)) {
                Root::NEGATIVE => return Some(passed),
                Root::NOT_MINIMAL => break,
                next => root = next,
            }
        }
        None
    }

    /// The shortlex least word of the same element. Signs are ignored, and all its letters are positive.
    pub(super) fn reduce(&self, word: &[Letter], budget: &mut Budget) -> Result<Word, Limit> {
        let mut least = Word::new();
        budget.reserve(&mut least, word.len())?;
        for &letter in word {
            let passed = self.multiply(&mut least, generator(letter));
            budget.spend(4 + passed)?;
        }
        Ok(least)
    }

    /// One letter goes in or out of a least word. Returns how many letters were looked at.
    fn multiply(&self, least: &mut Word, s: usize) -> usize {
        let length = least.len();
        let mut root = Root::new(s);
        let mut insertion = (length, s);
        let mut place = length;
        while place > 0 && root != Root::NOT_MINIMAL {
            place -= 1;
            let passed = generator(least[place]);
            root = self.reflect(root, passed);
            if root == Root::NEGATIVE {
                least.remove(place);
                return length - place;
            }
            if root.index() < passed {
                insertion = (place, root.index());
            }
        }
        least.insert(insertion.0, positive(insertion.1));
        length - place
    }
}
