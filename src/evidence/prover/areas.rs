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

struct Known {
    area: u64,
    /// Their product is a conjugate of the relator or of its inverse. Unless it is a relation, each has less area.
    parts: Vec<Word>,
    relation: Option<Citation>,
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
        self.improve(key, Known { area: 1, parts: vec![relator], relation: Some(relation) });
        Ok(())
    }

    /// Adds the product of words that are each known, and returns its area.
    pub(super) fn add_product(&mut self, parts: Vec<Word>, budget: &mut Budget) -> Result<u64, Limit> {
        let mut area = 0_u64;
        for part in &parts {
            area = area.saturating_add(self.area(&least_rotation(part, budget)?));
        }
        let key = least_rotation(&parts.concat(), budget)?;
        self.improve(key.clone(), Known { area, parts, relation: None });
        Ok(self.area(&key))
    }

    fn area(&self, key: &[Letter]) -> u64 {
        self.known.get(key).map_or(0, |known| known.area)
    }

    fn improve(&mut self, key: Word, new: Known) {
        if !key.is_empty() && self.known.get(&key).is_none_or(|old| new.area < old.area) {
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
                if area < most_area && budget.work() < enough {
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
            self.improve(key, Known { area, parts, relation: None });
        }
        Ok(())
    }

    /// A known word as a product, in the free group, of as many conjugates as its area.
    pub(super) fn conjugates(&self, word: &[Letter], budget: &mut Budget) -> Result<Vec<Conjugate>, Limit> {
        let mut found = Vec::new();
        // The last is the leftmost factor.
        let mut waiting = vec![word.to_vec()];
        while let Some(word) = waiting.pop() {
            let Some(Known { parts, relation, .. }) = self.known.get(&least_rotation(&word, budget)?) else { continue };
            let product = parts.concat();
            let (conjugator, is_inverted) = match conjugator(&word, &product) {
                Some(conjugator) => (conjugator, false),
                None => (conjugator(&word, &invert(&product)).expect("they have one least rotation"), true),
            };
            if let Some(relation) = *relation {
                found
                    .push(Conjugate { conjugator, relation: if is_inverted { relation.reversed() } else { relation } });
                continue;
            }
            let moved = |part: &[Letter]| freely_reduce(&[&conjugator, part, &invert(&conjugator)].concat());
            match is_inverted {
                true => waiting.extend(parts.iter().map(|part| moved(&invert(part)))),
                false => waiting.extend(parts.iter().rev().map(|part| moved(part))),
            }
        }
        Ok(found)
    }
}

/// Doubling the area weighs as much as two more letters. That found the least areas soonest for balanced
/// presentations of the trivial group.
fn weight(length: usize, area: u64) -> u64 {
    2 * length as u64 + u64::from(u128::from(area).saturating_pow(4).ilog2())
}

/// Among the rotations of a cyclically reduced word and of its inverse.
fn least_rotation(word: &[Letter], budget: &mut Budget) -> Result<Word, Limit> {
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
