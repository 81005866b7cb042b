//! Diagonal form of a sparse integer matrix, and so the abelian group that its rows present
//! (Sims, *Computation with Finitely Presented Groups*, 1994, Chapter 8).

use num_bigint::{BigInt, BigUint};
use num_integer::Integer;
use num_traits::{One, Signed, Zero};

use crate::budget::Budget;
use crate::error::Limit;

/// The entries that are not zero, in the order of their columns.
pub(crate) type Row = Vec<(usize, BigInt)>;

/// What one operation on a big integer costs, in units of work, apart from its digits.
const ARITHMETIC: usize = 12;

/// The row of a dense vector, which is left zero.
pub(crate) fn take_row(counts: &mut [i64]) -> Row {
    let entries = counts.iter_mut().enumerate().filter(|(_, count)| **count != 0);
    entries.map(|(column, count)| (column, BigInt::from(std::mem::take(count)))).collect()
}

/// Zⁿ modulo the rows of a matrix, as a product of n cyclic groups.
pub(crate) struct Diagonal {
    /// The order of each factor, with 0 for an infinite one.
    pub(crate) orders: Vec<BigInt>,
    /// The change of basis: `(target, source, q)` takes q times the column `source` from the column `target`.
    operations: Vec<(usize, usize, BigInt)>,
}

impl Diagonal {
    /// Gives up when the budget's count of work passes `until`.
    pub(crate) fn new(
        mut rows: Vec<Row>,
        columns: usize,
        until: u64,
        budget: &mut Budget,
    ) -> Result<Option<Self>, Limit> {
        let mut diagonal = Self { orders: vec![BigInt::zero(); columns], operations: Vec::new() };
        loop {
            rows.retain(|row| !row.is_empty());
            let Some((place, column)) = choose_pivot(&rows, budget)? else { return Ok(Some(diagonal)) };
            let mut pivot_row = rows.swap_remove(place);
            let pivot = entry(&pivot_row, column).cloned().unwrap_or_default();
            let mut is_column_clear = true;
            for row in &mut rows {
                let Some(value) = entry(row, column) else { continue };
                let (quotient, remainder) = value.div_rem(&pivot);
                is_column_clear &= remainder.is_zero();
                budget.spend((row.len() + pivot_row.len()) * (ARITHMETIC + value.bits() as usize / 16))?;
                if budget.work() > until {
                    return Ok(None);
                }
                *row = subtract(std::mem::take(row), &quotient, &pivot_row);
            }
            if is_column_clear {
                // No other row has an entry in this column, so the column operations change only the pivot's row.
                for (target, value) in pivot_row.iter_mut().filter(|(target, _)| *target != column) {
                    let (quotient, remainder) = value.div_rem(&pivot);
                    diagonal.operations.push((*target, column, quotient));
                    *value = remainder;
                }
                pivot_row.retain(|(_, value)| !value.is_zero());
            }
            if is_column_clear && pivot_row.len() == 1 {
                diagonal.orders[column] = pivot.abs();
            } else {
                rows.push(pivot_row);
            }
            if budget.work() > until {
                return Ok(None);
            }
        }
    }

    /// The image of each basis vector of Zⁿ in one of the cyclic factors.
    pub(crate) fn projection(&self, factor: usize) -> Vec<BigInt> {
        let mut images = vec![BigInt::zero(); self.orders.len()];
        images[factor] = BigInt::one();
        for (target, source, quotient) in self.operations.iter().rev() {
            let change = quotient * &images[*target];
            images[*source] -= change;
        }
        images.into_iter().map(|image| residue(image, &self.orders[factor])).collect()
    }

    /// A vector of Zⁿ that generates one of the cyclic factors, and is zero in the others.
    pub(crate) fn basis(&self, factor: usize) -> Vec<BigInt> {
        let mut vector = vec![BigInt::zero(); self.orders.len()];
        vector[factor] = BigInt::one();
        for (target, source, quotient) in self.operations.iter().rev() {
            let change = quotient * &vector[*source];
            vector[*target] += change;
        }
        vector
    }

    /// A map onto Z that kills every row, if there is one. Its first entry that is not zero is positive.
    pub(crate) fn map_onto_integers(&self) -> Option<Vec<BigInt>> {
        let images = self.projection(self.orders.iter().position(Zero::is_zero)?);
        let is_negative = images.iter().find(|image| !image.is_zero()).is_some_and(Signed::is_negative);
        Some(images.into_iter().map(|image| if is_negative { -image } else { image }).collect())
    }

    /// A factor in which the vector is not zero.
    pub(crate) fn factor_that_sees(&self, vector: &[i64]) -> Option<usize> {
        let mut vector: Vec<BigInt> = vector.iter().map(|&count| count.into()).collect();
        for (target, source, quotient) in &self.operations {
            let change = quotient * &vector[*source];
            vector[*target] -= change;
        }
        vector.into_iter().zip(&self.orders).position(|(value, order)| !residue(value, order).is_zero())
    }

    /// The diagonal of the Smith normal form without its ones: each divides the next, and the zeros come last.
    pub(crate) fn invariants(&self, budget: &mut Budget) -> Result<Vec<BigInt>, Limit> {
        let mut chain: Vec<BigInt> = Vec::new();
        for order in self.orders.iter().filter(|order| !order.is_one() && !order.is_zero()) {
            let mut carried = order.clone();
            if chain.last().is_some_and(|last| !carried.is_multiple_of(last)) {
                for link in &mut chain {
                    budget.spend(4 * ARITHMETIC + carried.bits() as usize)?;
                    (*link, carried) = link.gcd_lcm(&carried);
                }
            }
            chain.push(carried);
        }
        chain.retain(|link| !link.is_one());
        chain.extend(self.orders.iter().filter(|order| order.is_zero()).cloned());
        Ok(chain)
    }
}

/// The least value that is congruent and not negative. Modulo 0 that is the value itself.
pub(crate) fn residue(value: BigInt, modulus: &BigInt) -> BigInt {
    if modulus.is_zero() { value } else { value.mod_floor(modulus) }
}

fn entry(row: &Row, column: usize) -> Option<&BigInt> {
    row.binary_search_by_key(&column, |entry| entry.0).ok().map(|place| &row[place].1)
}

/// The row and column of a smallest entry, in as short a row as possible: both keep the entries from growing.
fn choose_pivot(rows: &[Row], budget: &mut Budget) -> Result<Option<(usize, usize)>, Limit> {
    budget.spend(3 * rows.len())?;
    let mut best = None;
    for (place, row) in rows.iter().enumerate() {
        if best.is_some_and(|((least, length), _): ((&BigUint, usize), _)| least.is_one() && length <= row.len()) {
            continue;
        }
        budget.spend(2 * row.len())?;
        for (column, value) in row {
            let cost = (value.magnitude(), row.len());
            if best.is_none_or(|(least, _)| cost < least) {
                best = Some((cost, (place, *column)));
            }
        }
    }
    Ok(best.map(|(_, pivot)| pivot))
}

/// `row − quotient × other`.
fn subtract(row: Row, quotient: &BigInt, other: &Row) -> Row {
    let mut difference = Row::with_capacity(row.len() + other.len());
    let mut rest = row.into_iter().peekable();
    for (column, value) in other {
        difference.extend(std::iter::from_fn(|| rest.next_if(|entry| entry.0 < *column)));
        let own = rest.next_if(|entry| entry.0 == *column).map(|entry| entry.1).unwrap_or_default();
        difference.extend(Some((*column, own - quotient * value)).filter(|entry| !entry.1.is_zero()));
    }
    difference.extend(rest);
    difference
}
