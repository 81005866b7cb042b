//! The size of a monoid of permutations, maps or matrices, and a short presentation on its own generators.

use num_bigint::BigUint;

use super::colouring::Colouring;
use crate::budget::{Budget, Progress};
use crate::concrete::Representation;
use crate::enumeration::{Strategy, ToddCoxeter};
use crate::error::Limit;
use crate::optional::optional;
use crate::presentation::{Kind, Presentation, Reading};
use crate::schedule::Advance;
use crate::words::{Alphabet, Letter, Node, Word, WordGraph, cyclically_reduce, invert};

/// The most elements for which relations are found. The colouring takes 8 bytes for each element and relation.
const MOST_ELEMENTS: usize = 1_000_000;
/// The work for dropping relations that follow from the others: about a twentieth of a second.
const PRUNING_WORK: u64 = 20_000_000;

/// A number of elements, and how it was found.
pub(crate) struct Count {
    pub(crate) size: BigUint,
    pub(crate) reason: &'static str,
}

/// The order of a group, without listing it.
fn order(
    letters: &Presentation,
    representation: &Representation,
    budget: &mut Budget,
) -> Result<Option<BigUint>, Limit> {
    let generators: Vec<Word> =
        (0..letters.generators().len()).map(|index| vec![letters.alphabet.letter(index)]).collect();
    if generators.is_empty() { Ok(None) } else { representation.order_of(&generators, budget) }
}

/// `letters` has the kind and the generators' names.
pub(crate) fn count(
    letters: &Presentation,
    representation: &Representation,
    budget: &mut Budget,
) -> Result<Count, Limit> {
    if let Some(size) = order(letters, representation, budget)? {
        let reason = "They were counted without being listed, by the Schreier–Sims algorithm or by Jordan's test for the symmetric and alternating groups.";
        return Ok(Count { size, reason });
    }
    let is_semigroup = letters.kind == Kind::Semigroup;
    let graph = representation
        .cayley_graph(is_semigroup, u32::MAX as usize / 2, budget)?
        .ok_or_else(|| budget.out_of_memory())?;
    let reason = "The generators were multiplied until nothing new came.";
    Ok(Count { size: (graph.node_count() - usize::from(is_semigroup)).into(), reason })
}

/// The index of a subgroup in a group of permutations or matrices, as a quotient of two orders.
pub(crate) fn index(reading: &Reading, subgroup: &[Word], budget: &mut Budget) -> Result<Option<BigUint>, Limit> {
    let Some(representation) = reading.representation.as_ref().filter(|_| reading.written.kind == Kind::Group) else {
        return Ok(None);
    };
    let Some(whole) = order(&reading.written, representation, budget)? else { return Ok(None) };
    Ok(representation.order_of(subgroup, budget)?.map(|part| whole / part))
}

/// The relations that are written, or else a short list of defining ones.
pub(crate) fn presentation(reading: Reading, budget: &mut Budget) -> Result<Presentation, Limit> {
    match &reading.representation {
        Some(representation) => relations_of(&reading.written, representation, budget),
        None => Ok(reading.written),
    }
}

optional!(link_relations:
    fn relations_of(letters: &Presentation, representation: &Representation, budget: &mut Budget)
        -> Result<Presentation, Limit> = find_relations);

fn find_relations(
    letters: &Presentation,
    representation: &Representation,
    budget: &mut Budget,
) -> Result<Presentation, Limit> {
    let too_many = || {
        Limit::method(
            "This needs relations, and they are found only for up to a million permutations, maps or matrices. The size, and whether two words are equal, are found without them.",
        )
    };
    if order(letters, representation, budget)?.is_some_and(|order| order > MOST_ELEMENTS.into()) {
        return Err(too_many());
    }
    let graph =
        representation.cayley_graph(letters.kind == Kind::Semigroup, MOST_ELEMENTS, budget)?.ok_or_else(too_many)?;
    let is_group = letters.kind == Kind::Group;
    let mut colouring = Colouring::new(&graph, is_group, budget)?;
    let mut relations = Vec::new();
    for rule in graph.rules(budget)? {
        budget.spend(rule.0.len())?;
        if !colouring.implies(&rule.0) {
            let relation = if is_group { (relator(&rule, &graph, &letters.alphabet), Word::new()) } else { rule };
            colouring.add(&relation, budget)?;
            relations.push(relation);
        }
    }
    assert!(colouring.is_complete(), "the rules of a Cayley graph imply all its arcs");
    drop(colouring);
    // An inverse monoid is presented as a monoid on the generators and their inverses.
    let mut presentation = match letters.kind {
        Kind::InverseMonoid => {
            let names = letters.alphabet.letters().map(|letter| letters.alphabet.name(letter)).collect();
            Presentation { kind: Kind::Monoid, alphabet: Alphabet::new(names, false), relations }
        }
        _ => Presentation { relations, ..letters.clone() },
    };
    prune(&mut presentation, graph.node_count(), budget)?;
    Ok(Presentation { relations: presentation.relations, ..letters.clone() })
}

/// A rule as a relator with few inverses, so that `bab = a⁻¹ba⁻¹` becomes `(ab)³` when `b² = 1`.
fn relator((left, right): &(Word, Word), graph: &WordGraph, alphabet: &Alphabet) -> Word {
    /// Rotations are compared one by one, and nobody reads a longer relator.
    const LONGEST_ROTATED: usize = 100;
    let cycle = cyclically_reduce(&[left.clone(), invert(right)].concat());
    // Relators of up to two letters come first, and say which letters are their own inverses.
    let is_own_inverse =
        |letter: Letter| cycle.len() > 2 && graph.walk(Node::ROOT, &[letter, letter]) == Some(Node::ROOT);
    let plain = |word: &Word| -> Word {
        word.iter()
            .map(
                |&letter| if alphabet.is_inverse(letter) && is_own_inverse(letter) { letter.inverse() } else { letter },
            )
            .collect()
    };
    let rotations = |word: Word| {
        let count = if word.len() <= LONGEST_ROTATED { word.len() } else { 1 };
        (0..count).map(move |start| [&word[start..], &word[..start]].concat())
    };
    let inverses = |word: &Word| word.iter().filter(|&&letter| alphabet.is_inverse(letter)).count();
    let forms = [plain(&cycle), plain(&invert(&cycle))].into_iter().flat_map(rotations);
    forms.min_by_key(|word| (inverses(word), word.clone())).unwrap_or_default()
}

/// Drops each relation, from the longest down, if coset enumeration soon shows that the others give as many nodes.
fn prune(presentation: &mut Presentation, nodes: usize, budget: &mut Budget) -> Result<(), Limit> {
    /// A presentation that makes enumeration much harder would be a poor one to step through.
    const HARDER: u64 = 8;
    let start = budget.work();
    let closes = |presentation: &Presentation, work: u64, budget: &mut Budget| {
        budget.spend(presentation.relations.iter().map(|(u, v)| 16 + 4 * (u.len() + v.len())).sum())?;
        let mut enumeration = ToddCoxeter::new(presentation, &[], Strategy::Auto);
        Ok::<_, Limit>(enumeration.advance(work, budget)? == Progress::Done && enumeration.live_nodes() == nodes)
    };
    if !closes(presentation, PRUNING_WORK / HARDER, budget)? {
        return Ok(());
    }
    let work = HARDER * (budget.work() - start);
    for place in (0..presentation.relations.len()).rev() {
        if budget.work() - start > PRUNING_WORK {
            break;
        }
        let relation = presentation.relations.remove(place);
        if !closes(presentation, work, budget)? {
            presentation.relations.insert(place, relation);
        }
    }
    Ok(())
}
