//! Words that are not yet written out, so that their length is known before memory is taken for them.

use crate::words::{Letter, Word};

/// A word as a tree. Every generator has an inverse letter here, whatever the kind turns out to be.
///
/// No product has an empty factor and no power has the exponent 1, so writing out takes time linear in the length.
#[derive(Debug, Clone, Copy, Default)]
pub(super) struct Term {
    shape: Shape,
    inverted: bool,
    place: u32,
    length: u32,
}

#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
enum Shape {
    /// The letter `place`, as often as the length says.
    #[default]
    Repeat,
    /// The stored letters from `place` on.
    Letters,
    /// The stored terms `place` and `place + 1`.
    Product,
    /// The stored term `place`, as often as fills the length.
    Power,
}

impl Term {
    pub(super) const EMPTY: Self = Self { shape: Shape::Repeat, inverted: false, place: 0, length: 0 };

    pub(super) fn generator(index: usize) -> Self {
        Self { place: 2 * index as u32, length: 1, ..Self::EMPTY }
    }

    /// The generator that this is, if it is just one.
    pub(super) fn as_generator(self) -> Option<usize> {
        (self.shape == Shape::Repeat && self.length == 1 && !self.inverted).then_some(self.place as usize / 2)
    }

    /// Stops at `u32::MAX`, which is far past the limit on a word.
    pub(super) fn len(self) -> usize {
        self.length as usize
    }

    pub(super) fn inverse(self) -> Self {
        Self { inverted: !self.inverted, ..self }
    }
}

/// A product that grows on the right. Letters typed one after another cost two bytes each.
#[derive(Clone, Copy, Default)]
pub(super) struct Product {
    front: Term,
    letters: Term,
}

impl Product {
    pub(super) fn len(&self) -> usize {
        self.front.len().saturating_add(self.letters.len())
    }
}

#[derive(Default)]
pub(super) struct Terms {
    letters: Vec<Letter>,
    terms: Vec<Term>,
}

impl Terms {
    fn store(&mut self, shape: Shape, parts: &[Term], length: u32) -> Term {
        self.terms.extend_from_slice(parts);
        Term { shape, inverted: false, place: (self.terms.len() - parts.len()) as u32, length }
    }

    pub(super) fn product(&mut self, u: Term, v: Term) -> Term {
        match (u.length, v.length) {
            (0, _) => v,
            (_, 0) => u,
            _ => self.store(Shape::Product, &[u, v], u.length.saturating_add(v.length)),
        }
    }

    pub(super) fn power(&mut self, base: Term, exponent: usize) -> Term {
        let length = base.length.saturating_mul(exponent.try_into().unwrap_or(u32::MAX));
        match base.shape {
            _ if length == 0 => Term::EMPTY,
            _ if exponent == 1 => base,
            Shape::Repeat => Term { length, ..base },
            _ => self.store(Shape::Power, &[base], length),
        }
    }

    /// `v⁻¹ u v`.
    pub(super) fn conjugate(&mut self, u: Term, v: Term) -> Term {
        let front = self.product(v.inverse(), u);
        self.product(front, v)
    }

    /// `u⁻¹ v⁻¹ u v`.
    pub(super) fn commutator(&mut self, u: Term, v: Term) -> Term {
        let back = self.conjugate(u, v);
        self.product(u.inverse(), back)
    }

    #[inline]
    pub(super) fn append(&mut self, product: &mut Product, factor: Term) {
        const SHORT: u32 = 8;
        if factor.shape != Shape::Repeat || factor.length > SHORT {
            let front = self.close(*product);
            *product = Product { front: self.product(front, factor), letters: Term::EMPTY };
            return;
        }
        let run = product.letters;
        if run.length == 0 || (run.place + run.length) as usize != self.letters.len() {
            let letters = Term { shape: Shape::Letters, place: self.letters.len() as u32, ..Term::EMPTY };
            *product = Product { front: self.close(*product), letters };
        }
        for _ in 0..factor.length {
            self.letters.push(Letter(factor.place as u16 ^ u16::from(factor.inverted)));
        }
        product.letters.length += factor.length;
    }

    pub(super) fn close(&mut self, product: Product) -> Term {
        self.product(product.front, product.letters)
    }

    /// The letters of a term, as an alphabet with inverses numbers them.
    pub(super) fn write_out(&self, term: Term) -> Word {
        enum Job {
            Write(Term),
            /// Repeat what was written from the first position on, up to the second.
            Fill(usize, usize),
        }
        let mut word = Word::with_capacity(term.len());
        let mut jobs = vec![Job::Write(term)];
        while let Some(job) = jobs.pop() {
            let Term { shape, inverted, place, length } = match job {
                Job::Write(term) => term,
                Job::Fill(start, end) => {
                    while word.len() < end {
                        word.extend_from_within(start..word.len().min(start + end - word.len()));
                    }
                    continue;
                }
            };
            let (place, length) = (place as usize, length as usize);
            let part =
                |index: usize| Job::Write(if inverted { self.terms[index].inverse() } else { self.terms[index] });
            match shape {
                Shape::Repeat => word.resize(word.len() + length, Letter::new(place ^ usize::from(inverted))),
                Shape::Letters if inverted => {
                    word.extend(self.letters[place..place + length].iter().rev().map(|letter| letter.inverse()));
                }
                Shape::Letters => word.extend_from_slice(&self.letters[place..place + length]),
                Shape::Product if inverted => jobs.extend([part(place), part(place + 1)]),
                Shape::Product => jobs.extend([part(place + 1), part(place)]),
                Shape::Power => jobs.extend([Job::Fill(word.len(), word.len() + length), part(place)]),
            }
        }
        word
    }
}
