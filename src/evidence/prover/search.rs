//! A search for a short derivation, from both of its ends.
//!
//! In a group the words are kept freely reduced, and a move crosses one face of a van Kampen diagram.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use rustc_hash::FxHashMap;

use crate::budget::Budget;
use crate::error::Limit;
use crate::evidence::ledger::{Citation, Ledger, Step, undo};
use crate::presentation::{Kind, Presentation};
use crate::words::{Letter, Word, freely_reduce, invert};

/// Which word is taken next.
#[derive(Clone, Copy)]
pub(super) enum Priority {
    Nearest,
    Shortest,
}

pub(super) enum Found {
    Path(Vec<Step>),
    /// All the words that equal one of the two ends, which the other is not among. Never in a group.
    Class(Vec<Word>),
    Nothing,
}

/// A use of a relation l = r. In a group it inserts `t⁻¹ r l⁻¹ t`, where `t` starts l or r.
struct Move {
    by: Citation,
    t: Word,
    /// What must stand at the place of the move, what goes there, and how many letters that replaces.
    before: Word,
    inserted: Word,
    removed: usize,
}

struct Visit {
    word: Word,
    /// Which end it was reached from.
    side: usize,
    depth: usize,
    origin: Option<Arrival>,
}

#[derive(Clone, Copy)]
struct Arrival {
    from: usize,
    by: usize,
    position: usize,
}

struct Search<'a> {
    ledger: &'a Ledger,
    is_group: bool,
    moves: Vec<Move>,
    visits: Vec<Visit>,
}

/// Gives up after about `work`.
pub(super) fn search(
    presentation: &Presentation,
    ledger: &Ledger,
    ends: [&[Letter]; 2],
    (priority, work): (Priority, u64),
    budget: &mut Budget,
) -> Result<Found, Limit> {
    let enough = budget.work() + work;
    let mut search = Search { ledger, is_group: presentation.kind == Kind::Group, moves: vec![], visits: vec![] };
    if ends.iter().any(|end| end.len() as u64 > work / 100) || !search.list_moves(presentation, enough, budget)? {
        return Ok(Found::Nothing);
    }
    let (mut down, mut up) = (Vec::new(), Vec::new());
    let tidy = |word: &[Letter], steps| if search.is_group { ledger.cancel(word, steps) } else { word.to_vec() };
    let ends = [tidy(ends[0], &mut down), tidy(ends[1], &mut up)];
    let middle = if ends[0] == ends[1] { Found::Path(vec![]) } else { search.run(ends, priority, enough, budget)? };
    let Found::Path(middle) = middle else { return Ok(middle) };
    Ok(Found::Path(down.into_iter().chain(middle).chain(undo(&up)).collect()))
}

impl Search<'_> {
    /// Returns false if the relations are too long for a search.
    fn list_moves(&mut self, presentation: &Presentation, enough: u64, budget: &mut Budget) -> Result<bool, Limit> {
        let mut seen = FxHashMap::default();
        for by in (0..presentation.relations.len()).map(Citation::new).flat_map(|by| [by, by.reversed()]) {
            let (l, r) = self.ledger.sides(by);
            if !self.is_group {
                self.moves.push(Move { by, t: vec![], before: l.to_vec(), inserted: r.to_vec(), removed: l.len() });
                continue;
            }
            for t in (0..=l.len()).map(|i| &l[..i]).chain((1..r.len()).map(|i| &r[..i])) {
                budget.spend(l.len() + r.len())?;
                if budget.work() > enough {
                    return Ok(false);
                }
                let inserted = freely_reduce(&[&invert(t), r, &invert(l), t].concat());
                if let Some(last) = inserted.last()
                    && seen.insert(inserted.clone(), self.moves.len()).is_none()
                {
                    self.moves.push(Move { by, t: t.to_vec(), before: vec![last.inverse()], inserted, removed: 0 });
                }
            }
        }
        Ok(true)
    }

    fn run(&mut self, ends: [Word; 2], priority: Priority, enough: u64, budget: &mut Budget) -> Result<Found, Limit> {
        let mut places = FxHashMap::from_iter([(ends[0].clone(), 0), (ends[1].clone(), 1)]);
        self.visits.extend(ends.into_iter().zip(0..).map(|(word, side)| Visit { word, side, depth: 0, origin: None }));
        let mut queues = [0, 1].map(|side| BinaryHeap::from([Reverse((0, side))]));
        let mut seen = [0, 0];
        loop {
            // The side that has seen less goes on. In a group the empty word has no moves, and proves nothing by that.
            let load = |side: usize| if self.is_group && queues[side].is_empty() { usize::MAX } else { seen[side] };
            let side = usize::from(load(1) < load(0));
            let Some(Reverse((_, from))) = queues[side].pop() else {
                let class = self.visits.drain(..).filter(|visit| visit.side == side).map(|visit| visit.word);
                return Ok(if self.is_group { Found::Nothing } else { Found::Class(class.collect()) });
            };
            let (word, depth) = (self.visits[from].word.clone(), self.visits[from].depth + 1);
            for (by, change) in self.moves.iter().enumerate() {
                budget.spend(1 + word.len() * (1 + change.before.len() / 16))?;
                for position in (0..=word.len()).filter(|&position| word[position..].starts_with(&change.before)) {
                    let mut next = [&word[..position], &change.inserted, &word[position + change.removed..]].concat();
                    budget.spend(40 + next.len())?;
                    if self.is_group {
                        next = freely_reduce(&next);
                    }
                    let arrival = Arrival { from, by, position };
                    match places.get(&next) {
                        Some(&met) if self.visits[met].side != side => return Ok(Found::Path(self.path(arrival, met))),
                        _ if budget.work() > enough => return Ok(Found::Nothing),
                        Some(_) => continue,
                        None => {}
                    }
                    let rank = match priority {
                        Priority::Nearest => depth,
                        Priority::Shortest => depth + 3 * next.len(),
                    };
                    seen[side] += 1;
                    queues[side].push(Reverse((rank, self.visits.len())));
                    places.insert(next.clone(), self.visits.len());
                    budget.reserve(&mut self.visits, 1)?;
                    self.visits.push(Visit { word: next, side, depth, origin: Some(arrival) });
                }
            }
        }
    }

    /// The steps from the first end to the second, when `last` leads to a word that was met from the other side.
    fn path(&self, last: Arrival, met: usize) -> Vec<Step> {
        let trail = |last: Option<Arrival>| {
            let back: Vec<_> = std::iter::successors(last, |arrival| self.visits[arrival.from].origin).collect();
            back.into_iter().rev().flat_map(|arrival| self.steps(arrival)).collect::<Vec<_>>()
        };
        let mut halves = [trail(Some(last)), trail(self.visits[met].origin)];
        halves.rotate_left(1 - self.visits[met].side);
        halves[0].iter().copied().chain(undo(&halves[1])).collect()
    }

    fn steps(&self, Arrival { from, by, position }: Arrival) -> Vec<Step> {
        let Move { by, t, .. } = &self.moves[by];
        if !self.is_group {
            return vec![by.at(position)];
        }
        let (word, mut steps) = (&self.visits[from].word, Vec::new());
        self.ledger.cross(word, &freely_reduce(&[&word[..position], &invert(t)].concat()), *by, &mut steps);
        steps
    }
}
