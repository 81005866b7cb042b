//! A presentation whose generators fall into blocks that no relation links, or that only commute with each other, gives
//! the free or direct product of the blocks.

use rustc_hash::FxHashSet;

use super::forms::{Recognised, by_moves, free_group};
use super::identify;
use crate::budget::Budget;
use crate::error::Limit;
use crate::groups::isomorphism::{Isomorphism, Map};
use crate::groups::relabel::essential_relations;
use crate::input::names::Name;
use crate::input::names::groups::{CYCLIC, INFINITE_DIHEDRAL, MODULAR};
use crate::presentation::{Kind, Presentation};
use crate::solver::{Method, Solver, Verdict};
use crate::words::{Alphabet, Letter, Word};

/// As many as a name may have.
const MOST_GENERATORS: usize = 200;
/// For finding that a block is a finite group.
const WORK_FOR_SIZE: u64 = 4_000_000;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Product {
    Free,
    Direct,
}

/// The two generators, the lesser first, if the relator says that they commute.
fn commutator(alphabet: &Alphabet, relator: &[Letter]) -> Option<(usize, usize)> {
    let &[x, y, z, w] = relator else { return None };
    let [x_generator, y_generator] = [x, y].map(|letter| alphabet.generator(letter));
    ((z, w) == (x.inverse(), y.inverse())).then_some((x_generator.min(y_generator), x_generator.max(y_generator)))
}

fn commuting_pairs(group: &Presentation) -> FxHashSet<(usize, usize)> {
    essential_relations(group).iter().filter_map(|(relator, _)| commutator(&group.alphabet, relator)).collect()
}

/// Whether the relations say in so many words that every two generators commute.
pub(super) fn says_abelian(group: &Presentation) -> bool {
    let rank = group.generators().len();
    commuting_pairs(group).len() == rank * rank.saturating_sub(1) / 2
}

pub(super) fn product(group: &Presentation, budget: &mut Budget) -> Result<Option<Recognised>, Limit> {
    if group.generators().len() > MOST_GENERATORS {
        return Ok(None);
    }
    for product in [Product::Free, Product::Direct] {
        let blocks = blocks(group, product, budget)?;
        if blocks.len() < 2 {
            continue;
        }
        let mut factors = Vec::new();
        for block in blocks {
            let Some((name, isomorphism)) = factor(&restricted(group, &block), budget)? else { return Ok(None) };
            factors.push(Factor { block, name, isomorphism });
        }
        return Ok(Some(assemble(group, product, factors)));
    }
    Ok(None)
}

/// The generators of each block. In a direct product the abelian blocks are joined into one.
fn blocks(group: &Presentation, product: Product, budget: &mut Budget) -> Result<Vec<Vec<usize>>, Limit> {
    let rank = group.generators().len();
    let commuting = commuting_pairs(group);
    let commute = |x: usize, y: usize| x == y || commuting.contains(&(x.min(y), x.max(y)));
    let mut links: Vec<(usize, usize)> = Vec::new();
    for (relator, _) in essential_relations(group) {
        if product == Product::Free || commutator(&group.alphabet, &relator).is_none() {
            links.extend(relator.iter().map(|&x| (group.alphabet.generator(relator[0]), group.alphabet.generator(x))));
        }
    }
    if product == Product::Direct {
        links.extend((0..rank).flat_map(|x| (0..x).map(move |y| (x, y))).filter(|&(x, y)| !commute(x, y)));
    }
    let mut labels: Vec<usize> = (0..rank).collect();
    for (x, y) in links {
        budget.spend(4)?;
        let (kept, gone) = (labels[x], labels[y]);
        if kept != gone {
            labels.iter_mut().filter(|label| **label == gone).for_each(|label| *label = kept);
        }
    }
    let blocks = (0..rank).map(|label| (0..rank).filter(|&x| labels[x] == label).collect::<Vec<_>>());
    let is_abelian =
        |block: &Vec<usize>| product == Product::Direct && block.iter().all(|&x| block.iter().all(|&y| commute(x, y)));
    let (abelian, mut blocks): (Vec<_>, Vec<_>) = blocks.partition(is_abelian);
    blocks.push(abelian.concat());
    blocks.retain(|block| !block.is_empty());
    Ok(blocks)
}

/// The generators of a block, with the relators that lie in it.
fn restricted(group: &Presentation, block: &[usize]) -> Presentation {
    let renamed = |&letter: &Letter| {
        let place = block.iter().position(|&generator| generator == group.alphabet.generator(letter))?;
        Some(Letter::new(2 * place + letter.index() % 2))
    };
    let inside =
        |(relator, _): (Word, Word)| Some((relator.iter().map(renamed).collect::<Option<Word>>()?, Word::new()));
    let names = block.iter().map(|&generator| group.generators()[generator].clone()).collect();
    let relations = essential_relations(group).into_iter().filter_map(inside).collect();
    Presentation { kind: Kind::Group, alphabet: Alphabet::new(names, true), relations }
}

/// A proved name for a block, and the isomorphism to it.
fn factor(block: &Presentation, budget: &mut Budget) -> Result<Option<(Name, Isomorphism)>, Limit> {
    let mut solver = Solver::new(block, Method::Auto);
    if !says_abelian(block) && matches!(solver.size_within(WORK_FOR_SIZE, budget)?, Some(Verdict::Finite(..))) {
        let identity = identify(block, None, &mut solver, budget)?;
        let proof = identity.proof(block, &mut solver, budget)?;
        return Ok(identity.standard().zip(proof.map(|(_, isomorphism)| isomorphism.inverse())));
    }
    let found = by_moves(block, budget)?.filter(|found| !found.name.is_description());
    Ok(found.and_then(|found| Some((found.name, found.isomorphism?))))
}

struct Factor {
    /// Its generators among those of the whole group.
    block: Vec<usize>,
    name: Name,
    isomorphism: Isomorphism,
}

impl Factor {
    /// The number of generators that its name stands for.
    fn rank(&self) -> usize {
        self.isomorphism.backward.images.len()
    }
}

/// Puts the factors in an order that depends only on their names, with the free groups last.
fn assemble(group: &Presentation, product: Product, mut factors: Vec<Factor>) -> Recognised {
    let is_free = |factor: &Factor| factor.name == free_group(factor.rank());
    factors.retain(|factor| factor.rank() > 0);
    factors.sort_by_cached_key(|factor| (is_free(factor), factor.name.to_string().len(), factor.name.to_string()));
    let mut forward = vec![Word::new(); group.generators().len()];
    let mut backward = Vec::new();
    for Factor { block, isomorphism, .. } in &factors {
        for (&generator, image) in block.iter().zip(&isomorphism.forward.images) {
            forward[generator] = image.iter().map(|letter| Letter::new(letter.index() + 2 * backward.len())).collect();
        }
        let in_group = |letter: &Letter| Letter::new(2 * block[letter.index() / 2] + letter.index() % 2);
        backward.extend(isomorphism.backward.images.iter().map(|image| image.iter().map(in_group).collect::<Word>()));
    }
    let name = match product {
        Product::Direct => Name::direct(factors.into_iter().map(|factor| factor.name)),
        Product::Free => {
            let (free, others): (Vec<_>, Vec<_>) = factors.into_iter().partition(is_free);
            let rank: usize = free.iter().map(Factor::rank).sum();
            free_product(
                others.into_iter().map(|factor| factor.name).chain((rank > 0).then(|| free_group(rank))).collect(),
            )
        }
    };
    let backward = Map { source: Alphabet::new(vec![String::new(); backward.len()], true), images: backward };
    Recognised { name, isomorphism: Some(Isomorphism { forward: Map::new(group, forward), backward }) }
}

fn free_product(factors: Vec<Name>) -> Name {
    if factors == [CYCLIC.of(&[2]), CYCLIC.of(&[2])] {
        INFINITE_DIHEDRAL.of(&[])
    } else if factors == [CYCLIC.of(&[2]), CYCLIC.of(&[3])] {
        MODULAR.of(&[])
    } else if factors.len() < 2 {
        Name::direct(factors)
    } else {
        Name::Free(factors)
    }
}
