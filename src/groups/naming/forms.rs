//! Names for what is infinite or too large to list: Tietze moves are made until the presentation has a known form.

use num_integer::Integer;

use super::{Commuting, splitting, standard_presentation};
use crate::budget::Budget;
use crate::error::{Limit, Resource};
use crate::evidence::{Stage, length};
use crate::groups::abelian::Decomposition;
use crate::groups::isomorphism::Isomorphism;
use crate::groups::map_search;
use crate::groups::relabel::{essential_relations, relabelling};
use crate::input::names::Name;
use crate::input::names::groups::*;
use crate::input::names::monoids::*;
use crate::presentation::{Kind, Presentation};
use crate::words::{Alphabet, Letter, Word};

/// For all the moves and matches together: some tenths of a second.
const MOST_WORK: u64 = 60_000_000;
/// For the maps to and from one of the groups that are met in many forms.
const WORK_FOR_MAPS: u64 = 4_000_000;
/// That search tries all tuples of short words, so it is for few generators.
const MOST_MAPPED: usize = 3;

pub(in crate::groups) struct Recognised {
    pub(in crate::groups) name: Name,
    /// To the presentation that the name stands for. Nothing if its words would be too long.
    pub(in crate::groups) isomorphism: Option<Isomorphism>,
}

pub(in crate::groups) fn recognise(
    presentation: &Presentation,
    commuting: &Commuting,
    budget: &mut Budget,
) -> Result<Option<Recognised>, Limit> {
    if presentation.kind == Kind::Group && *commuting == Commuting::All {
        return abelian(presentation, budget);
    }
    match budget.at_most(MOST_WORK, |budget| by_moves(presentation, budget)) {
        Err(limit) if limit.resource == Resource::Method => Ok(None),
        found => Ok(found?.flatten()),
    }
}

fn abelian(group: &Presentation, budget: &mut Budget) -> Result<Option<Recognised>, Limit> {
    let factors = Decomposition::new(group, budget)?;
    Ok(factors.map(|factors| Recognised { name: factors.name(), isomorphism: factors.isomorphism(group) }))
}

pub(super) fn by_moves(presentation: &Presentation, budget: &mut Budget) -> Result<Option<Recognised>, Limit> {
    let most_letters = Stage::room_to_grow(presentation);
    let mut stage = Stage::new(presentation);
    let found = loop {
        if let Some(found) = by_form(&stage.presentation, budget)? {
            break Some(found);
        }
        if presentation.kind == Kind::InverseMonoid {
            break None;
        }
        match stage.simpler(most_letters, budget)? {
            Some(next) => stage = next,
            None => break by_maps(&stage.presentation, budget)?,
        }
    };
    let Some(Recognised { name, isomorphism }) = found else { return Ok(None) };
    let moves = Isomorphism::of_moves(presentation, &stage);
    Ok(Some(Recognised { name, isomorphism: isomorphism.map(|rest| moves.then(&rest, budget)).transpose()? }))
}

fn by_form(presentation: &Presentation, budget: &mut Budget) -> Result<Option<Recognised>, Limit> {
    budget.spend(1000 + 20 * length(presentation))?;
    if presentation.kind == Kind::Group && splitting::says_abelian(presentation) {
        return abelian(presentation, budget);
    }
    for name in candidates(presentation) {
        if let Some(standard) = standard_presentation(&name, budget)?
            && let Some(isomorphism) = relabelling(presentation, &standard, budget)?
        {
            return Ok(Some(Recognised { name, isomorphism: Some(isomorphism) }));
        }
    }
    if presentation.kind == Kind::Group { splitting::product(presentation, budget) } else { Ok(None) }
}

/// A few groups have several usual presentations that no shortening move joins.
fn by_maps(group: &Presentation, budget: &mut Budget) -> Result<Option<Recognised>, Limit> {
    if group.kind != Kind::Group || group.generators().len() > MOST_MAPPED {
        return Ok(None);
    }
    let name = match Decomposition::new(group, budget)?.map(|factors| factors.name().to_string()).as_deref() {
        Some("Z") => BRAID.of(&[3]),
        Some("Z^2") => HEISENBERG.of(&[]),
        Some("C2 x Z") => KLEIN_BOTTLE.of(&[]),
        Some("C2 x C2") => INFINITE_DIHEDRAL.of(&[]),
        Some("C6") => MODULAR.of(&[]),
        Some("C12") => SPECIAL_LINEAR_INTEGERS.of(&[]),
        _ => return Ok(None),
    };
    let Some(standard) = standard_presentation(&name, budget)? else { return Ok(None) };
    let mut found = map_search::search(group, &standard, WORK_FOR_MAPS, budget)?;
    if found.is_none() {
        found = map_search::search(&standard, group, WORK_FOR_MAPS, budget)?.map(Isomorphism::inverse);
    }
    Ok(found.map(|isomorphism| Recognised { name, isomorphism: Some(isomorphism) }))
}

/// The names whose presentations have as many generators and relations, with numbers read from the relations.
fn candidates(presentation: &Presentation) -> Vec<Name> {
    let rank = presentation.generators().len();
    let relations = essential_relations(presentation);
    let pairs = rank * rank.saturating_sub(1) / 2;
    let mut names = Vec::new();
    let mut offer = |count: usize, name: Name| names.extend((relations.len() == count).then_some(name));
    match presentation.kind {
        Kind::Group => {
            offer(0, free_group(rank));
            offer(pairs, BRAID.of(&[rank + 1]));
            offer(3, HEISENBERG.of(&[]));
            offer(2, SPECIAL_LINEAR_INTEGERS.of(&[]));
            offer(1, KLEIN_BOTTLE.of(&[]));
            if rank > 2 {
                offer(1, SURFACE.of(&[rank / 2]));
                offer(1, NON_ORIENTABLE_SURFACE.of(&[rank]));
            } else {
                names.extend(two_generator_candidates(&presentation.alphabet, &relations));
            }
        }
        Kind::Monoid => {
            offer(0, FREE_MONOID.of(&[rank]));
            offer(1, BICYCLIC.of(&[]));
            offer(pairs, FREE_COMMUTATIVE_MONOID.of(&[rank]));
            offer(pairs, POSITIVE_BRAID.of(&[rank + 1]));
            offer(pairs.saturating_mul(2 * rank + 2) / 3, PLACTIC.of(&[rank]));
        }
        Kind::Semigroup => {
            offer(0, FREE_SEMIGROUP.of(&[rank]));
            offer(pairs, FREE_COMMUTATIVE_SEMIGROUP.of(&[rank]));
        }
        Kind::InverseMonoid => {
            offer(0, FREE_INVERSE.of(&[rank]));
            offer(1, BICYCLIC_INVERSE.of(&[]));
        }
    }
    names
}

pub(super) fn free_group(rank: usize) -> Name {
    match rank {
        1 => INTEGERS.of(&[]),
        ..LEAST_SPELLED_RANK => FREE.of(&[rank]),
        _ => FREE_OF_RANK.of(&[rank]),
    }
}

fn two_generator_candidates(alphabet: &Alphabet, relations: &[(Word, Word)]) -> Vec<Name> {
    let mut runs: Vec<Vec<i64>> = relations.iter().map(|(relator, _)| run_lengths(alphabet, relator)).collect();
    runs.sort_by_key(|lengths| (lengths.len(), lengths[0]));
    let runs: Vec<&[i64]> = runs.iter().map(Vec::as_slice).collect();
    match runs[..] {
        // The trefoil's group is better known as a braid group.
        [[2, 3]] => Vec::new(),
        [&[p, q]] if p.gcd(&q) == 1 && p > 1 => vec![TORUS_KNOT.signed(vec![p, q])],
        [&[1, 1, m, n]] => vec![BAUMSLAG_SOLITAR.signed(vec![m, n]), BAUMSLAG_SOLITAR.signed(vec![m, -n])],
        [&[l], &[m], product] => vec![TRIANGLE.signed(vec![l, m, product.len() as i64 / 2])],
        _ => Vec::new(),
    }
}

/// The lengths of the runs of one letter around a relator, rising.
fn run_lengths(alphabet: &Alphabet, relator: &[Letter]) -> Vec<i64> {
    let start = relator.iter().position(|letter| Some(letter) != relator.last()).unwrap_or(0);
    let turned = [&relator[start..], &relator[..start]].concat();
    let mut lengths: Vec<i64> = alphabet.powers(&turned).map(|(_, exponent)| exponent.abs() as i64).collect();
    lengths.sort_unstable();
    lengths
}
