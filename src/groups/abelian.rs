//! An abelian group as a product of cyclic groups, from its presentation.

use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{One, Signed, ToPrimitive, Zero};

use super::isomorphism::{Isomorphism, Map};
use crate::abelian::diagonal;
use crate::budget::Budget;
use crate::error::Limit;
use crate::input::names::Name;
use crate::input::names::groups::{CYCLIC, INTEGERS, MOST_EXPONENT};
use crate::presentation::Presentation;
use crate::words::{Alphabet, Word};

/// More factors than this are not worth a change of basis, and could not be typed.
const MOST_FACTORS: usize = 200;

/// One cyclic factor.
struct Factor {
    /// 0 for an infinite one.
    order: BigInt,
    /// The part in this factor of each generator of the group.
    coordinates: Vec<BigInt>,
    /// The exponent of each generator of the group in the generator of this factor.
    basis: Vec<BigInt>,
}

/// The order of each factor divides that of the next.
pub(super) struct Decomposition(Vec<Factor>);

impl Decomposition {
    /// Of the group made abelian. Nothing if its matrix is too large.
    pub(super) fn new(group: &Presentation, budget: &mut Budget) -> Result<Option<Self>, Limit> {
        let Some(diagonal) = diagonal(group, budget)? else { return Ok(None) };
        let mut factors: Vec<Factor> = Vec::new();
        for (place, order) in diagonal.orders.iter().enumerate().filter(|(_, order)| !order.is_one()) {
            let mut carried =
                Factor { order: order.clone(), coordinates: diagonal.projection(place), basis: diagonal.basis(place) };
            for link in &mut factors {
                budget.spend(200 * diagonal.orders.len() + order.bits() as usize)?;
                if !carried.order.is_multiple_of(&link.order) {
                    exchange(link, &mut carried);
                }
            }
            factors.retain(|factor| !factor.order.is_one());
            factors.push(carried);
            if factors.len() > MOST_FACTORS {
                return Ok(None);
            }
        }
        Ok(Some(Self(factors)))
    }

    pub(super) fn name(&self) -> Name {
        Name::direct(self.0.iter().map(|factor| match factor.order.to_i64() {
            Some(0) => INTEGERS.of(&[]),
            Some(order @ ..=MOST_EXPONENT) => CYCLIC.signed(vec![order]),
            _ => Name::Described(format!("C{}", factor.order)),
        }))
    }

    /// To the product with one generator for each factor. Nothing if an exponent is too large for a word.
    pub(super) fn isomorphism(&self, group: &Presentation) -> Option<Isomorphism> {
        let product = Alphabet::new(vec![String::new(); self.0.len()], true);
        let exponent = self.0.last().map_or(BigInt::ZERO, |factor| factor.order.clone());
        let image = |generator: usize| {
            word(&product, self.0.iter().map(|factor| nearest(&factor.coordinates[generator], &factor.order)))
        };
        let preimage =
            |factor: &Factor| word(&group.alphabet, factor.basis.iter().map(|power| nearest(power, &exponent)));
        let forward = Map::new(group, (0..group.generators().len()).map(image).collect::<Option<_>>()?);
        let backward = Map { images: self.0.iter().map(preimage).collect::<Option<_>>()?, source: product };
        Some(Isomorphism { forward, backward })
    }
}

/// Turns Cₘ × Cₙ into the product of the cyclic groups of the orders gcd(m, n) and lcm(m, n).
fn exchange(first: &mut Factor, second: &mut Factor) {
    let bezout = first.order.extended_gcd(&second.order);
    // The two shares add up to 1, so the change of basis has the determinant 1.
    let first_share = bezout.x * &first.order / &bezout.gcd;
    let second_share = bezout.y * &second.order / &bezout.gcd;
    for (x, y) in first.coordinates.iter_mut().zip(&mut second.coordinates) {
        (*x, *y) = (&*x - &*y, &second_share * &*x + &first_share * &*y);
    }
    for (x, y) in first.basis.iter_mut().zip(&mut second.basis) {
        (*x, *y) = (&first_share * &*x - &second_share * &*y, &*x + &*y);
    }
    second.order = first.order.lcm(&second.order);
    first.order = bezout.gcd;
}

/// The congruent number that is nearest to 0.
fn nearest(value: &BigInt, modulus: &BigInt) -> BigInt {
    if modulus.is_zero() {
        return value.clone();
    }
    let residue = value.mod_floor(modulus);
    if &residue + &residue > *modulus { residue - modulus } else { residue }
}

fn word(alphabet: &Alphabet, exponents: impl Iterator<Item = BigInt>) -> Option<Word> {
    let mut word = Word::new();
    for (generator, exponent) in exponents.enumerate() {
        let letter = alphabet.letter(generator);
        let length =
            exponent.abs().to_usize()?.checked_add(word.len()).filter(|&length| length <= MOST_EXPONENT as usize)?;
        word.resize(length, if exponent.is_negative() { letter.inverse() } else { letter });
    }
    Some(word)
}
