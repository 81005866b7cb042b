//! A search for actions by prefix maps that satisfy the relations. Such an image can be infinite and have no finite
//! image of its own, so it sees what no action on a few points can.

use super::group::{Group, Translation, generator, positive};
use super::prefix_maps::{Bits, PrefixAction, PrefixMap, push_row};
use crate::budget::Budget;
use crate::error::Limit;
use crate::presentation::Presentation;
use crate::words::{Letter, Word};

/// The maps that are tried for a generator. Each round adds the next family.
#[derive(Clone, Copy)]
enum Family {
    /// Partial maps of up to two rows, which are of no use in a group.
    Partial,
    /// The elements with this many rows that keep the order of the sequences.
    F(usize),
    /// The other elements with this many rows that keep their cyclic order.
    T(usize),
    /// The rest of those that can be inverted.
    V(usize),
}

/// The usual generators of F, T and V have at most four rows, and x₂ in F has five.
const ROUNDS: [&[Family]; 4] = [
    &[Family::F(1), Family::F(3), Family::F(4), Family::Partial],
    &[Family::T(2), Family::T(3), Family::T(4)],
    &[Family::F(5)],
    &[Family::V(3), Family::V(4)],
];

/// Gives the generators their maps in turn, and tests each relation as soon as it can.
pub(crate) struct PrefixSearch {
    translation: Translation,
    is_group: bool,
    /// In signed letters, by their last generators.
    relations: Vec<Vec<(Word, Word)>>,
    candidates: Vec<PrefixMap>,
    rounds: usize,
    /// The candidate of each generator so far. The last is yet to be tested.
    choices: Vec<usize>,
    /// Of the signed letters.
    action: PrefixAction,
}

impl PrefixSearch {
    pub(crate) fn new(presentation: &Presentation, budget: &mut Budget) -> Result<Self, Limit> {
        let group = Group::of(presentation, budget)?;
        let is_group = group.is_some();
        let translation = group.map_or_else(|| Translation::literal(presentation), |group| group.translation);
        let mut relations = vec![Vec::new(); translation.generators()];
        for (u, v) in &presentation.relations {
            let (u, v) = (translation.forth(u), translation.forth(v));
            if let Some(&last) = u.iter().chain(&v).max() {
                relations[generator(last)].push((u, v));
            }
        }
        let action = PrefixAction { maps: vec![PrefixMap::new(); 2 * relations.len()] };
        Ok(Self { translation, is_group, relations, candidates: Vec::new(), rounds: 0, choices: Vec::new(), action })
    }

    pub(crate) fn is_exhausted(&self) -> bool {
        self.relations.is_empty() || self.choices.is_empty() && self.rounds == ROUNDS.len()
    }

    /// The next action in which the two words differ, unless the count of work passes `until` first.
    pub(crate) fn separate(
        &mut self,
        words: [&[Letter]; 2],
        until: u64,
        budget: &mut Budget,
    ) -> Result<Option<PrefixAction>, Limit> {
        let [u, v] = words.map(|word| self.translation.forth(word));
        while self.next(until, budget)? {
            if self.action.witness(&u, &v, budget)?.is_some() {
                return Ok(Some(self.found()));
            }
            self.pass();
        }
        Ok(None)
    }

    /// The next action with a generator, or a product of two, whose powers all differ.
    pub(crate) fn pump(&mut self, until: u64, budget: &mut Budget) -> Result<Option<(PrefixAction, Word)>, Limit> {
        while self.next(until, budget)? {
            let letters = || (0..self.relations.len()).map(positive);
            let pairs = letters().flat_map(|x| letters().filter(move |&y| x < y).map(move |y| vec![x, y]));
            for word in letters().map(|x| vec![x]).chain(pairs) {
                if self.action.growing_row(&word, budget)?.is_some() {
                    return Ok(Some((self.found(), self.translation.back(&word))));
                }
            }
            self.pass();
        }
        Ok(None)
    }

    fn found(&self) -> PrefixAction {
        PrefixAction { maps: self.translation.signed.iter().map(|x| self.action.maps[x.index()].clone()).collect() }
    }

    /// Stops at an action that satisfies all the relations, which may be the present one.
    fn next(&mut self, until: u64, budget: &mut Budget) -> Result<bool, Limit> {
        'choices: while !self.is_exhausted() && budget.work() < until {
            let Some(&choice) = self.choices.last() else {
                self.start_round(budget)?;
                continue;
            };
            let last = self.choices.len() - 1;
            let map = &self.candidates[choice];
            budget.spend(30 * map.len())?;
            self.action.maps[2 * last].clone_from(map);
            self.action.maps[2 * last + 1] = map.iter().map(|(from, to)| (to.clone(), from.clone())).collect();
            for (u, v) in &self.relations[last] {
                if self.action.witness(u, v, budget)?.is_some() {
                    self.pass();
                    continue 'choices;
                }
            }
            if self.choices.len() == self.relations.len() {
                return Ok(true);
            }
            self.choices.push(0);
        }
        Ok(false)
    }

    fn pass(&mut self) {
        while self.choices.pop_if(|last| *last + 1 == self.candidates.len()).is_some() {}
        self.choices.last_mut().into_iter().for_each(|last| *last += 1);
    }

    fn start_round(&mut self, budget: &mut Budget) -> Result<(), Limit> {
        budget.spend(50_000)?;
        for &family in ROUNDS[self.rounds] {
            match family {
                Family::Partial if self.is_group => {}
                Family::Partial => self.candidates.extend(partial_maps()),
                Family::F(rows) | Family::T(rows) | Family::V(rows) => self.candidates.extend(units(family, rows)),
            }
        }
        self.rounds += 1;
        self.choices.push(0);
        Ok(())
    }
}

fn partial_maps() -> Vec<PrefixMap> {
    let images: [&[u8]; 7] = [&[], &[0], &[1], &[0, 0], &[0, 1], &[1, 0], &[1, 1]];
    let mut maps = vec![PrefixMap::new()];
    for first in images {
        maps.extend(images[..3].iter().map(|from| vec![(from.to_vec(), first.to_vec())]));
        maps.extend(images.map(|second| vec![(vec![0], first.to_vec()), (vec![1], second.to_vec())]));
    }
    maps
}

/// The elements of a family that need all their rows.
fn units(family: Family, rows: usize) -> Vec<PrefixMap> {
    let codes = prefix_codes(rows);
    let mut maps = Vec::new();
    for number in 0..rows.pow(rows as u32) {
        let places: Vec<usize> = (0..rows).map(|digit| number / rows.pow(digit as u32) % rows).collect();
        let is_rotation = (0..rows).all(|row| places[row] == (places[0] + row) % rows);
        let belongs = match family {
            Family::F(_) => is_rotation && places[0] == 0,
            Family::T(_) => is_rotation && places[0] != 0,
            _ => !is_rotation && (0..rows).all(|place| places.contains(&place)),
        };
        for (domain, range) in codes.iter().filter(|_| belongs).flat_map(|x| codes.iter().map(move |y| (x, y))) {
            let mut map = PrefixMap::new();
            domain
                .iter()
                .zip(&places)
                .for_each(|(from, &place)| push_row(&mut map, from.clone(), range[place].clone()));
            maps.extend(Some(map).filter(|map| map.len() == rows));
        }
    }
    maps
}

/// The leaves of each binary tree with so many of them, in dictionary order.
fn prefix_codes(leaves: usize) -> Vec<Vec<Bits>> {
    if leaves == 1 {
        return vec![vec![Bits::new()]];
    }
    let under = |bit: u8, code: &[Bits]| code.iter().map(|word| [&[bit], &word[..]].concat()).collect::<Vec<_>>();
    let mut codes = Vec::new();
    for on_left in 1..leaves {
        for left in prefix_codes(on_left) {
            codes
                .extend(prefix_codes(leaves - on_left).iter().map(|right| [under(0, &left), under(1, right)].concat()));
        }
    }
    codes
}
