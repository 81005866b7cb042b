//! Words as products of matrices, which act on rows from the right.

use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{Signed, Zero};

use crate::budget::Budget;
use crate::error::Limit;
use crate::evidence::proof::Matrices;
use crate::words::Letter;

impl Matrices {
    /// One row of the matrix of a word.
    pub(crate) fn row(&self, row: usize, word: &[Letter], budget: &mut Budget) -> Result<Vec<BigInt>, Limit> {
        budget.spend(2 * self.size)?;
        let mut vector = vec![BigInt::ZERO; self.size];
        vector[row] += 1;
        let mut changes = Vec::new();
        for letter in word {
            budget.spend(2 + self.entries[letter.index()].len())?;
            for entry in self.entries[letter.index()].iter().filter(|entry| !vector[entry.row].is_zero()) {
                let words = |number: &BigInt| 1 + number.bits() as usize / 64;
                budget
                    .spend(40 + words(&vector[entry.row]).saturating_mul(words(&entry.value) + words(&self.modulus)))?;
                changes.push((entry.column, &vector[entry.row] * &entry.value));
            }
            for (column, change) in changes.drain(..) {
                vector[column] += change;
                if !self.modulus.is_zero() {
                    vector[column] = vector[column].mod_floor(&self.modulus);
                }
            }
        }
        Ok(vector)
    }

    /// The first row in which the matrices of two words differ.
    pub(crate) fn parting_row(&self, u: &[Letter], v: &[Letter], budget: &mut Budget) -> Result<Option<usize>, Limit> {
        // The other rows are those of the identity in both.
        let mut is_touched = vec![false; self.size];
        budget.spend(self.size / 8)?;
        for letter in u.iter().chain(v) {
            budget.spend(1 + self.entries[letter.index()].len())?;
            self.entries[letter.index()].iter().for_each(|entry| is_touched[entry.row] = true);
        }
        for row in (0..self.size).filter(|&row| is_touched[row]) {
            if self.row(row, u, budget)? != self.row(row, v, budget)? {
                return Ok(Some(row));
            }
        }
        Ok(None)
    }

    pub(crate) fn trace(&self, word: &[Letter], budget: &mut Budget) -> Result<BigInt, Limit> {
        (0..self.size).try_fold(BigInt::ZERO, |sum, row| Ok(sum + &self.row(row, word, budget)?[row]))
    }

    /// If two powers of an integer matrix agree, its eigenvalues are 0 or roots of unity. So its trace is at most its
    /// size, and reaches that only if it is the identity.
    pub(crate) fn has_endless_powers(&self, word: &[Letter], budget: &mut Budget) -> Result<bool, Limit> {
        let trace = self.trace(word, budget)?;
        let size = BigInt::from(self.size);
        let is_too_great = trace.abs() > size || trace == size && self.parting_row(word, &[], budget)?.is_some();
        Ok(self.modulus.is_zero() && is_too_great)
    }
}
