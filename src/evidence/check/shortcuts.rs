//! Two words of an inverse monoid whose relations all say that an idempotent is 1.
//!
//! The words are equal just when they cancel to one word, and the path of each in the free group can be reached from
//! the path of the other by spelling prefixes of the relator (Birget, Margolis and Meakin, 1994). A shortcut between
//! two places of the relator stands for a way to spell on from one to the other that cancels to nothing.

use rustc_hash::{FxHashMap, FxHashSet};

use super::refusal::{Refusal, require};
use crate::budget::Budget;
use crate::error::Limit;
use crate::evidence::proof::{Shortcuts, idempotent_relator};
use crate::presentation::Presentation;
use crate::words::Letter;

/// The part of the free group's Cayley graph that the two words pass through.
#[derive(Default)]
struct Paths {
    edges: FxHashMap<(usize, Letter), usize>,
}

impl Paths {
    /// The vertices on the way, from the vertex 0.
    fn add(&mut self, word: &[Letter], budget: &mut Budget) -> Result<Vec<usize>, Limit> {
        let mut path = vec![0];
        for &letter in word {
            budget.spend(30)?;
            let (from, new) = (path[path.len() - 1], 1 + self.edges.len() / 2);
            let to = *self.edges.entry((from, letter)).or_insert(new);
            self.edges.insert((to, letter.inverse()), from);
            path.push(to);
        }
        Ok(path)
    }
}

struct Places<'a> {
    relator: &'a [Letter],
    /// Where one may go from each place without a letter. That is always back to the start.
    jumps: Vec<Vec<usize>>,
}

impl Places<'_> {
    fn jumps_from(&self, start: usize, budget: &mut Budget) -> Result<FxHashSet<usize>, Limit> {
        let (mut reached, mut waiting) = (FxHashSet::default(), vec![start]);
        while let Some(place) = waiting.pop() {
            budget.spend(10)?;
            if reached.insert(place) {
                waiting.extend(&self.jumps[place]);
            }
        }
        Ok(reached)
    }

    /// The places after the letter at `from`, some jumps, and the inverse of that letter.
    fn cancellations(&self, from: usize, budget: &mut Budget) -> Result<Vec<usize>, Limit> {
        let Some(letter) = self.relator.get(from) else { return Ok(Vec::new()) };
        let middles = self.jumps_from(from + 1, budget)?.into_iter();
        Ok(middles.filter(|&place| self.relator.get(place) == Some(&letter.inverse())).map(|place| place + 1).collect())
    }

    fn covers(&self, paths: &Paths, [from, to]: [&[usize]; 2], budget: &mut Budget) -> Result<bool, Limit> {
        let mut reached = FxHashSet::default();
        let mut waiting: Vec<(usize, usize)> = from.iter().map(|&vertex| (vertex, 0)).collect();
        while let Some((vertex, place)) = waiting.pop() {
            budget.spend(20)?;
            if reached.insert((vertex, place)) {
                waiting.extend(self.jumps[place].iter().map(|&next| (vertex, next)));
                let next = self.relator.get(place).and_then(|&letter| paths.edges.get(&(vertex, letter)));
                waiting.extend(next.map(|&next| (next, place + 1)));
            }
        }
        Ok(to.iter().all(|&vertex| reached.contains(&(vertex, 0))))
    }
}

pub(super) fn verify(presentation: &Presentation, proof: &Shortcuts, budget: &mut Budget) -> Result<(), Refusal> {
    let Some(relator) = idempotent_relator(presentation) else {
        return Err(Refusal::Invalid("Shortcuts are for an inverse monoid whose relators cancel to nothing.".into()));
    };
    budget.room_for((relator.len() + proof.u.len() + proof.v.len()).saturating_mul(100))?;
    let mut places = Places { relator: &relator, jumps: vec![vec![0]; relator.len() + 1] };
    for (number, &(from, to)) in (1..).zip(&proof.shortcuts) {
        require!(places.cancellations(from, budget)?.contains(&to), "Shortcut {number} does not follow.");
        places.jumps[from].push(to);
    }
    let mut paths = Paths::default();
    let (u, v) = (paths.add(&proof.u, budget)?, paths.add(&proof.v, budget)?);
    let end_alike = u.last() == v.last();
    let are_joined =
        end_alike && places.covers(&paths, [&u, &v], budget)? && places.covers(&paths, [&v, &u], budget)?;
    require!(are_joined == proof.are_equal, "The shortcuts do not bear the claim out.");
    // Words are told apart only if no shortcut is missing.
    for from in (0..relator.len()).filter(|_| end_alike && !are_joined) {
        let known = places.jumps_from(from, budget)?;
        require!(
            places.cancellations(from, budget)?.iter().all(|to| known.contains(to)),
            "A shortcut from place {from} is missing."
        );
    }
    Ok(())
}
