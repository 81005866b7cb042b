//! A matrix for each letter.

use num_bigint::BigInt;

use super::view::{Aim, ModelView, modulo, signed};
use crate::budget::Budget;
use crate::error::Limit;
use crate::evidence::Matrices;
use crate::scenes::evidence::chain;
use crate::scenes::model::{Line, Panel};
use crate::scenes::text;
use crate::words::{Alphabet, Letter};

pub(super) struct MatricesView<'a> {
    alphabet: &'a Alphabet,
    matrices: &'a Matrices,
    /// The entry that is looked at.
    row: usize,
    column: usize,
}

impl<'a> MatricesView<'a> {
    pub(super) fn new(
        alphabet: &'a Alphabet,
        matrices: &'a Matrices,
        aim: Aim,
        budget: &mut Budget,
    ) -> Result<Self, Limit> {
        let (u, v) = match aim {
            Aim::Separate(u, v) => (u, v),
            Aim::Pump(pump) => (pump, &[][..]),
            Aim::Count => Default::default(),
        };
        let row = matrices.parting_row(u, v, budget)?.unwrap_or(0);
        let (one, other) = (matrices.row(row, u, budget)?, matrices.row(row, v, budget)?);
        let column = one.iter().zip(&other).position(|(x, y)| x != y).unwrap_or(0);
        Ok(Self { alphabet, matrices, row, column })
    }

    fn shape(&self) -> String {
        format!("{0}\u{a0}×\u{a0}{0}", self.matrices.size)
    }
}

impl ModelView for MatricesView<'_> {
    fn definition(&self) -> String {
        let (shape, modulo) = (self.shape(), modulo(&self.matrices.modulus));
        format!(
            "Give each letter a {shape} matrix of integers{modulo}, and each word the product of its letters' matrices."
        )
    }

    fn invariant(&self) -> String {
        "have the same matrix".into()
    }

    fn quantity(&self) -> String {
        format!("row {}, column {}", self.row + 1, self.column + 1)
    }

    fn value(&self, word: &[Letter], budget: &mut Budget) -> Result<String, Limit> {
        Ok(signed(&self.matrices.row(self.row, word, budget)?[self.column]))
    }

    fn values(&self, [u, v]: [&[Letter]; 2], budget: &mut Budget) -> Result<[String; 2], Limit> {
        Ok([self.value(u, budget)?, format!("{} in {}", self.value(v, budget)?, self.quantity())])
    }

    fn agreement(&self, _: &[Letter], _: &mut Budget) -> Result<String, Limit> {
        Ok("one matrix".into())
    }

    fn endless(&self, pump: &[Letter], budget: &mut Budget) -> Result<Option<String>, Limit> {
        let (trace, size) = (self.matrices.trace(pump, budget)?, self.matrices.size);
        let word = text::word(self.alphabet, pump);
        Ok(Some(match trace == BigInt::from(size) {
            true => format!(
                "The matrix of {word} has the trace {size} and is not the identity. If its powers repeated, its \
                 eigenvalues would be {size} roots of unity with that sum, and it would be."
            ),
            false => format!(
                "The matrix of {word} has the trace {}. If its powers repeated, its {size} eigenvalues would lie in the \
                 unit disc, and could not have that sum.",
                signed(&trace)
            ),
        }))
    }

    fn panel(&self, _: &[&[Letter]]) -> Panel {
        let line = |letter: Letter| {
            let entries = self.matrices.entries[letter.index()].iter();
            let entries = entries
                .map(|at| format!("{}\u{a0}at\u{a0}({},\u{a0}{})", signed(&at.value), at.row + 1, at.column + 1));
            Line::new(text::list(entries)).lead(text::letter(self.alphabet, letter))
        };
        let title = format!("A {} matrix for each letter{}", self.shape(), modulo(&self.matrices.modulus));
        Panel::lines(title, chain::shortened(self.alphabet.letters().map(line), self.alphabet.len()))
            .note("Each is the identity matrix with these numbers added, at a row and a column.")
    }
}
