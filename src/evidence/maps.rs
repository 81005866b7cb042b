//! Maps between presentations: the substitution test and direct products.
//!
//! Johnson, *Presentations of Groups* (1997), Chapter 4.

use super::certify::prove_comparison;
use super::proof::{Proof, fresh_name};
use super::prover::{QUICK, derive};
use crate::budget::Budget;
use crate::error::{Error, InputError, Limit};
use crate::presentation::{Kind, Presentation};
use crate::solver::{Method, Solver};
use crate::words::{Alphabet, Letter, Word, freely_reduce, invert};

/// Substitution can double a word again and again, so it stops here.
const MOST_LETTERS: usize = 1_000_000;
const MOST_COMMUTATORS: usize = 100_000;

/// Puts `images[g]` in place of each generator `g`, and cancels if there are inverses.
pub(crate) fn substitute(
    alphabet: &Alphabet,
    word: &[Letter],
    images: &[Word],
    budget: &mut Budget,
) -> Result<Word, Limit> {
    let mut result = Word::new();
    for &letter in word {
        let image = &images[alphabet.generator(letter)];
        budget.spend(1 + image.len())?;
        if result.len() + image.len() > MOST_LETTERS {
            return Err(Limit::method("Substituting would give a word of more than a million letters."));
        }
        if alphabet.is_inverse(letter) { result.extend(invert(image)) } else { result.extend_from_slice(image) }
    }
    Ok(if alphabet.has_inverses() { freely_reduce(&result) } else { result })
}

/// A derivation of `u = v`, or a proof that they differ.
pub(crate) fn decide(
    presentation: &Presentation,
    u: &[Letter],
    v: &[Letter],
    budget: &mut Budget,
) -> Result<Proof, Limit> {
    if presentation.kind != Kind::InverseMonoid
        && let Some(derivation) = derive(presentation, u, v, QUICK, budget)?
    {
        return Ok(Proof::Equal(derivation));
    }
    let mut solver = Solver::new(presentation, Method::Auto);
    let comparison = solver.equal(u, v, budget)?;
    prove_comparison(presentation, &mut solver, [u, v], &comparison, budget)
}

/// For each relation of `source` in turn, whether its image holds in `target`, up to the first that does not.
/// The images of the generators give a homomorphism just when all hold.
pub(crate) fn substitution_test(
    source: &Presentation,
    target: &Presentation,
    images: &[Word],
    budget: &mut Budget,
) -> Result<Vec<Proof>, Error> {
    let fits = matches!(
        (source.kind, target.kind),
        (Kind::Group | Kind::Monoid | Kind::Semigroup, Kind::Group)
            | (Kind::Monoid | Kind::Semigroup, Kind::Monoid)
            | (Kind::Semigroup, Kind::Semigroup)
    );
    if !fits {
        let message = format!(
            "The test maps a group to a group, a monoid to a monoid or a group, and a semigroup to any of these. Make the target a {}.",
            source.kind
        );
        return Err(InputError::new(message).in_field("target").into());
    }
    let generators = source.alphabet.generators();
    if images.len() != generators.len() {
        let message = format!(
            "Give one word for each generator, with commas between them: {}, not {}.",
            generators.len(),
            images.len()
        );
        return Err(InputError::new(message).in_field("images").into());
    }
    let mut proofs = Vec::new();
    for (u, v) in &source.relations {
        let u = substitute(&source.alphabet, u, images, budget)?;
        proofs.push(decide(target, &u, &substitute(&source.alphabet, v, images, budget)?, budget)?);
        if let Some(Proof::Different { .. }) = proofs.last() {
            break;
        }
    }
    Ok(proofs)
}

/// The relations of `first`, those of `second`, and that each generator of the one commutes with each of the other.
/// A generator of `second` whose name is taken gets a new one.
pub(crate) fn direct_product(first: &Presentation, second: &Presentation) -> Result<Presentation, InputError> {
    if first.kind != second.kind || !matches!(first.kind, Kind::Group | Kind::Monoid) {
        return Err(InputError::new(format!(
            "The factors must be two groups or two monoids. Make this one a {}.",
            first.kind
        )));
    }
    let (ours, theirs) = (first.alphabet.generators(), second.alphabet.generators());
    if ours.len() * theirs.len() > MOST_COMMUTATORS || ours.len() + theirs.len() > Alphabet::MOST_GENERATORS {
        return Err(InputError::new("The product would have too many generators or relations. Use a smaller factor."));
    }
    let mut names = ours.to_vec();
    for name in theirs {
        let is_free = |new: &String| !names.contains(new) && !theirs.contains(new);
        names.push(if ours.contains(name) { fresh_name(&is_free) } else { name.clone() });
    }
    let alphabet = Alphabet::new(names, first.kind.has_inverses());
    let shift = |word: &Word| word.iter().map(|letter| Letter::new(letter.index() + first.alphabet.len())).collect();
    let mut relations = first.relations.clone();
    relations.extend(second.relations.iter().map(|(u, v)| (shift(u), shift(v))));
    for x in (0..ours.len()).map(|generator| alphabet.letter(generator)) {
        let others = (ours.len()..ours.len() + theirs.len()).map(|generator| alphabet.letter(generator));
        relations.extend(others.map(|y| (vec![x, y], vec![y, x])));
    }
    Ok(Presentation { kind: first.kind, alphabet, relations })
}
