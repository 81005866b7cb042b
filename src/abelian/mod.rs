//! What can be seen once the generators are made to commute.
//!
//! A commutative monoid is a semilattice of parts, each of which maps to an abelian group (Grillet, *Commutative
//! Semigroups*, 2001). So a map gives weights to one part's generators, and sends the others to a zero.

mod smith;
#[cfg(test)]
mod tests;

use num_bigint::{BigInt, BigUint};
use num_traits::{One, Zero};

use crate::budget::Budget;
use crate::error::Limit;
use crate::presentation::{Kind, Presentation};
use crate::words::{Alphabet, Letter, Word, cyclically_reduce, invert};
pub(crate) use smith::{Diagonal, take_row};

/// These tests come before all others, so they give up on a huge matrix after a fraction of a second.
const MOST_WORK: u64 = 1 << 26;

/// A homomorphism to the integers modulo `modulus` under addition, with an absorbing element ∞ adjoined.
#[derive(Debug, Clone, PartialEq, Eq)]
pub(crate) struct Weights {
    /// The image of each generator. `None` is ∞, and never occurs where there are inverses.
    pub(crate) of: Vec<Option<BigInt>>,
    /// 0 for the integers themselves.
    pub(crate) modulus: BigInt,
}

impl Weights {
    pub(crate) fn weigh(&self, alphabet: &Alphabet, word: &[Letter]) -> Option<BigInt> {
        let mut sum = BigInt::zero();
        for (generator, exponent) in alphabet.powers(word) {
            sum += self.of[generator].as_ref()? * exponent;
        }
        Some(smith::residue(sum, &self.modulus))
    }

    fn on(part: &[bool], images: Vec<BigInt>, modulus: BigInt) -> Self {
        Self { of: images.into_iter().zip(part).map(|(image, &is_in)| is_in.then_some(image)).collect(), modulus }
    }
}

/// The orders of the cyclic factors of the abelianised group, each dividing the next, with 0 for each factor Z.
/// `None` when the matrix is too large.
pub(crate) fn abelian_invariants(group: &Presentation, budget: &mut Budget) -> Result<Option<Vec<BigInt>>, Limit> {
    diagonal(group, budget)?.map(|diagonal| diagonal.invariants(budget)).transpose()
}

/// The abelianised group as a product of cyclic groups. `None` when the matrix is too large.
pub(crate) fn diagonal(group: &Presentation, budget: &mut Budget) -> Result<Option<Diagonal>, Limit> {
    let everything = vec![true; group.alphabet.generators().len()];
    diagonalise(group, &everything, &[], budget.work() + MOST_WORK, budget)
}

/// The order of a finite group whose relations say in so many words that every two generators commute.
pub(crate) fn order_if_abelian(group: &Presentation, budget: &mut Budget) -> Result<Option<BigUint>, Limit> {
    let generators = group.alphabet.generators().len();
    let pairs = generators * generators.saturating_sub(1) / 2;
    if group.kind != Kind::Group || group.relations.len() < pairs {
        return Ok(None);
    }
    let mut commute = vec![false; pairs];
    for (u, v) in group.relations.iter().filter(|(u, v)| u.len() + v.len() == 4) {
        budget.spend(60)?;
        if let [x, y, z, w] = cyclically_reduce(&[&u[..], &invert(v)].concat())[..]
            && (z, w) == (x.inverse(), y.inverse())
        {
            // The word is reduced, so the generators differ.
            let [x, y] = [x, y].map(|letter| group.alphabet.generator(letter));
            commute[x.max(y) * (x.max(y) - 1) / 2 + x.min(y)] = true;
        }
    }
    if commute.contains(&false) {
        return Ok(None);
    }
    let order = abelian_invariants(group, budget)?.map(|orders| orders.iter().map(BigInt::magnitude).product());
    Ok(order.filter(|order: &BigUint| !order.is_zero()))
}

/// Integer weights, not all zero, that respect the relations and give each word of `subgroup` the weight zero.
pub(crate) fn unbounded_weights(
    presentation: &Presentation,
    subgroup: &[Word],
    budget: &mut Budget,
) -> Result<Option<Weights>, Limit> {
    let (generators, until) = (presentation.alphabet.generators().len(), budget.work() + MOST_WORK);
    let mut part = vec![true; generators];
    let mut seeds = presentation.alphabet.letters().filter(|_| !presentation.kind.has_inverses());
    loop {
        let Some(diagonal) = diagonalise(presentation, &part, subgroup, until, budget)? else { return Ok(None) };
        if let Some(images) = diagonal.map_onto_integers() {
            return Ok(Some(Weights::on(&part, images, BigInt::zero())));
        }
        let tried = part.clone();
        while part == tried || !part.contains(&false) {
            let Some(seed) = seeds.next().filter(|_| budget.work() < until) else { return Ok(None) };
            part = part_of(presentation, &[seed], until, budget)?;
        }
    }
}

/// Weights that respect the relations and differ on the two words.
pub(crate) fn separating_weights(
    presentation: &Presentation,
    u: &[Letter],
    v: &[Letter],
    budget: &mut Budget,
) -> Result<Option<Weights>, Limit> {
    let (alphabet, until) = (&presentation.alphabet, budget.work() + MOST_WORK);
    let mut difference = vec![0; alphabet.generators().len()];
    count_letters(&mut difference, alphabet, u, v);
    let mut parts = vec![vec![true; difference.len()]];
    if !presentation.kind.has_inverses() {
        parts.extend([part_of(presentation, u, until, budget)?, part_of(presentation, v, until, budget)?]);
        parts.dedup();
    }
    for part in parts {
        if lies_in(&part, alphabet, u) != lies_in(&part, alphabet, v) {
            return Ok(Some(Weights::on(&part, vec![BigInt::zero(); part.len()], BigInt::zero())));
        }
        if let Some(diagonal) = diagonalise(presentation, &part, &[], until, budget)?
            && let Some(factor) = diagonal.factor_that_sees(&difference)
        {
            return Ok(Some(Weights::on(&part, diagonal.projection(factor), diagonal.orders[factor].clone())));
        }
    }
    Ok(None)
}

fn lies_in(part: &[bool], alphabet: &Alphabet, word: &[Letter]) -> bool {
    word.iter().all(|&letter| part[alphabet.generator(letter)])
}

/// The least set of generators that holds those of `word`, and both sides of a relation or neither.
/// When that takes too long it is the set of all generators, which has the same two properties.
fn part_of(monoid: &Presentation, word: &[Letter], until: u64, budget: &mut Budget) -> Result<Vec<bool>, Limit> {
    let mut part = vec![false; monoid.alphabet.len()];
    word.iter().for_each(|letter| part[letter.index()] = true);
    while budget.work() < until {
        let mut has_grown = false;
        for (u, v) in &monoid.relations {
            budget.spend(u.len() + v.len() + 1)?;
            if lies_in(&part, &monoid.alphabet, u) != lies_in(&part, &monoid.alphabet, v) {
                u.iter().chain(v).for_each(|letter| part[letter.index()] = true);
                has_grown = true;
            }
        }
        if !has_grown {
            return Ok(part);
        }
    }
    Ok(vec![true; part.len()])
}

fn count_letters(counts: &mut [i64], alphabet: &Alphabet, plus: &[Letter], minus: &[Letter]) {
    for (word, sign) in [(plus, 1), (minus, -1)] {
        for &letter in word {
            counts[alphabet.generator(letter)] += if alphabet.is_inverse(letter) { -sign } else { sign };
        }
    }
}

/// The abelian group on the generators in `part`, with the relations among them, and with `killed` made trivial.
fn diagonalise(
    presentation: &Presentation,
    part: &[bool],
    killed: &[Word],
    until: u64,
    budget: &mut Budget,
) -> Result<Option<Diagonal>, Limit> {
    let alphabet = &presentation.alphabet;
    let mut rows: Vec<_> = (0..part.len()).filter(|&g| !part[g]).map(|g| vec![(g, BigInt::one())]).collect();
    let mut counts = vec![0; part.len()];
    let relations = presentation.relations.iter().map(|(u, v)| (&u[..], &v[..]));
    for (u, v) in relations.chain(killed.iter().map(|word| (&word[..], &[][..]))) {
        budget.spend(u.len() + v.len() + part.len() / 4 + 1)?;
        if budget.work() > until {
            return Ok(None);
        }
        if lies_in(part, alphabet, u) {
            count_letters(&mut counts, alphabet, u, v);
            rows.push(take_row(&mut counts));
        }
    }
    Diagonal::new(rows, part.len(), until, budget)
}
