//! Consequences of a group's relators, each with the fewest uses of a relation that are known to give it: its area.
//!
//! Two relators that share a part are glued along it. Short ones of small area are glued first, and a relator that is
//! found again with less area is glued again, as in Knuth, "A generalization of Dijkstra's algorithm" (1977).

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use rustc_hash::FxHashMap;

use crate::budget::Budget;
use crate::error::Limit;
use crate::evidence::ledger::Citation;
use crate::words::{Letter, Word, cyclically_reduce, freely_reduce, invert};

/// By how many letters a glued relator may be longer than both its parts. With 2, the search is soon stuck.
const GROWTH: usize = 4;

/// The word `conjugator · l r⁻¹ · conjugator⁻¹`, for a relation l = r.
pub(super) struct Conjugate {
    pub(super) conjugator: Word,
    pub(super) relation: Citation,
}

impl Conjugate {
    /// The word must have the least rotation of the fact's relator.
    pub(super) fn new(word: &[Letter], fact: Citation, relator: &[Letter]) -> Self {
        let (conjugator, is_inverted) = orient(word, relator);
        Self { conjugator, relation: if is_inverted { fact.reversed() } else { fact } }
    }
}

pub(super) enum Origin {
    Relation(Conjugate),
    Parts(Vec<Word>),
}

struct Known {
    area: u64,
    /// Their product is a conjugate of the relator or of its inverse. Unless it is a relation, each has less area.
    parts: Vec<Word>,
    relation: Option<Citation>,
    is_glued: bool,
}

#[derive(Default)]
pub(super) struct Areas {
    /// By the least rotation of the relator or its inverse.
    known: FxHashMap<Word, Known>,
    /// Each with its weight first and its area last.
    waiting: BinaryHeap<Reverse<(u64, Word, u64)>>,
    glued: Vec<Word>,
}

impl Areas {
    pub(super) fn add_relation(&mut self, relator: Word, relation: Citation, budget: &mut Budget) -> Result<(), Limit> {
        let key = least_rotation(&relator, budget)?;
        self.improve(key, Known { area: 1, parts: vec![relator], relation: Some(relation), is_glued: false });
        Ok(())
    }

    /// Adds the product of words that are each known, and returns its area.
    pub(super) fn add_product(&mut self, parts: Vec<Word>, budget: &mut Budget) -> Result<u64, Limit> {
        let mut area = 0_u64;
        for part in &parts {
            area = area.saturating_add(self.area(&least_rotation(part, budget)?));
        }
        let key = least_rotation(&parts.concat(), budget)?;
        self.improve(key.clone(), Known { area, parts, relation: None, is_glued: false });
        Ok(self.area(&key))
    }

    fn area(&self, key: &[Letter]) -> u64 {
        self.known.get(key).map_or(0, |known| known.area)
    }

    fn improve(&mut self, key: Word, new: Known) {
        // Two short parts make better lemmas than a long chain of the same area.
        let is_better =
            |old: &Known| new.area < old.area || new.area == old.area && new.is_glued && old.parts.len() > 2;
        if !key.is_empty() && self.known.get(&key).is_none_or(is_better) {
            self.waiting.push(Reverse((weight(key.len(), new.area), key.clone(), new.area)));
            self.known.insert(key, new);
        }
    }

    /// Glues for about `work`. Nothing with more area than `most_area` is of use.
    pub(super) fn saturate(&mut self, most_area: u64, work: u64, budget: &mut Budget) -> Result<(), Limit> {
        let enough = budget.work() + work;
        while budget.work() < enough
            && let Some(Reverse((_, given, area))) = self.waiting.pop()
        {
            if area > self.area(&given) {
                continue;
            }
            if !self.glued.contains(&given) {
                self.glued.push(given.clone());
            }
            for place in 0..self.glued.len() {
                let other = self.glued[place].clone();
                let area = area.saturating_add(self.area(&other));
                if area <= most_area && budget.work() < enough {
                    self.glue([&given, &invert(&other)], area, budget)?;
                    self.glue([&given, &other], area, budget)?;
                }
            }
        }
        Ok(())
    }

    fn glue(&mut self, [u, v]: [&[Letter]; 2], area: u64, budget: &mut Budget) -> Result<(), Limit> {
        for (i, j) in (0..u.len()).flat_map(|i| (0..v.len()).map(move |j| (i, j))) {
            let cancels = |k: usize| u[(i + u.len() - 1 - k) % u.len()] == v[(j + k) % v.len()].inverse();
            let shared = (0..u.len().min(v.len())).take_while(|&k| cancels(k)).count();
            budget.spend(2 + shared)?;
            // Each shared part is met once, from its end, unless it is a whole relator.
            let goes_on = u[i] == v[(j + v.len() - 1) % v.len()].inverse() && shared < u.len().min(v.len());
            if shared == 0 || goes_on || u.len() + v.len() - 2 * shared > u.len().max(v.len()) + GROWTH {
                continue;
            }
            let parts = vec![[&u[i..], &u[..i]].concat(), [&v[j..], &v[..j]].concat()];
            let key = least_rotation(&parts.concat(), budget)?;
            self.improve(key, Known { area, parts, relation: None, is_glued: true });
        }
        Ok(())
    }

    /// How a known word was found. Its parts multiply to it in the free group.
    pub(super) fn origin(&self, word: &[Letter], budget: &mut Budget) -> Result<Origin, Limit> {
        let Some(Known { parts, relation, .. }) = self.known.get(&least_rotation(word, budget)?) else {
            return Ok(Origin::Parts(Vec::new()));
        };
        if let Some(relation) = *relation {
            return Ok(Origin::Relation(Conjugate::new(word, relation, &parts[0])));
        }
        let (conjugator, is_inverted) = orient(word, &parts.concat());
        let moved = |part: &[Letter]| freely_reduce(&[&conjugator, part, &invert(&conjugator)].concat());
        Ok(Origin::Parts(match is_inverted {
            true => parts.iter().rev().map(|part| moved(&invert(part))).collect(),
            false => parts.iter().map(|part| moved(part)).collect(),
        }))
    }

    /// A known word as a product, in the free group, of as many conjugates as its area.
    pub(super) fn conjugates(&self, word: &[Letter], budget: &mut Budget) -> Result<Vec<Conjugate>, Limit> {
        let mut found = Vec::new();
        let mut waiting = vec![word.to_vec()];
        while let Some(word) = waiting.pop() {
            match self.origin(&word, budget)? {
                Origin::Relation(conjugate) => found.push(conjugate),
                Origin::Parts(parts) => waiting.extend(parts.into_iter().rev()),
            }
        }
        Ok(found)
    }
}

/// The conjugator that makes a relator into a word, and whether the relator must be inverted first.
fn orient(word: &[Letter], relator: &[Letter]) -> (Word, bool) {
    match conjugator(word, relator) {
        Some(conjugator) => (conjugator, false),
        None => (conjugator(word, &invert(relator)).expect("they have one least rotation"), true),
    }
}

/// Doubling the area weighs as much as two more letters. That found the least areas soonest for balanced
/// presentations of the trivial group.
fn weight(length: usize, area: u64) -> u64 {
    2 * length as u64 + u64::from(u128::from(area).saturating_pow(4).ilog2())
}

/// Among the rotations of a cyclically reduced word and of its inverse.
pub(super) fn least_rotation(word: &[Letter], budget: &mut Budget) -> Result<Word, Limit> {
    let core = cyclically_reduce(word);
    budget.spend(100 + word.len() + core.len().saturating_mul(4 + core.len() / 16))?;
    let doubled = [core.repeat(2), invert(&core).repeat(2)];
    let rotations = doubled.iter().flat_map(|twice| (0..core.len()).map(|start| &twice[start..start + core.len()]));
    Ok(rotations.min().unwrap_or_default().to_vec())
}

/// A word t with u = t v t⁻¹ in the free group.
fn conjugator(u: &[Letter], v: &[Letter]) -> Option<Word> {
    let [(u_shell, u_core), (v_shell, v_core)] = [u, v].map(|word| {
        let (reduced, core) = (freely_reduce(word), cyclically_reduce(word));
        (reduced[..(reduced.len() - core.len()) / 2].to_vec(), core)
    });
    let start = u_core.repeat(2).windows(v_core.len()).position(|rotation| rotation == v_core)?;
    Some(freely_reduce(&[&u_shell, &u_core[..start], &invert(&v_shell)].concat()))
}
