//! Infinity from a finite action: the stabiliser of a point maps onto the integers. For a group this is the abelianised
//! Reidemeister–Schreier method (Holt, Eick and O'Brien, *Handbook of Computational Group Theory*, 2005, Section 5.3).

use std::rc::Rc;

use num_bigint::BigInt;
use num_traits::Zero;

use super::low_index::LowIndex;
use super::walks::{least_walk, reachable};
use crate::abelian::{Diagonal, take_row};
use crate::budget::{Budget, Progress};
use crate::error::{Limit, Reached};
use crate::finite::{Tree, strong_components};
use crate::presentation::{Kind, Presentation};
use crate::schedule::Advance;
use crate::words::{Letter, Node, Word, WordGraph, WordSet, invert};

/// The largest image whose action on itself is tried as well. It takes in PSL(2, 7) and A₆.
const MOST_IMAGE_ELEMENTS: usize = 512;
/// The work that any one matrix may take, beside as much again as the search has had.
const LEAST_PATIENCE: u64 = 1 << 18;
const MOST_POSTPONED: usize = 8;

/// A partial action with a weight on each arc. From any node, the two sides of a relation both leave the graph, or
/// end at one node with one weight. In a group an arc and its reverse have opposite weights.
#[derive(Debug, Clone, PartialEq, Eq)]
pub(crate) struct Cover {
    pub(crate) action: WordGraph,
    /// At `node * letters + letter`.
    pub(crate) weights: Vec<BigInt>,
    /// A walk from the root to itself whose weight is not zero, so that its powers all differ.
    /// The subgroup's walks from the root to itself, if an index was asked for, have the weight zero.
    pub(crate) pump: Word,
}

/// Tries each small action in turn, and the action of its image on itself.
pub(super) struct CoverSearch {
    presentation: Rc<Presentation>,
    subgroup: Vec<Word>,
    actions: LowIndex,
    images: WordSet,
    /// Actions whose matrices took too long, each with the work of the search at which it is tried again.
    postponed: Vec<(WordGraph, u64)>,
    work: u64,
    pub(super) found: Option<Cover>,
}

/// It is done when it has found a cover, or has no action left to try.
impl Advance for CoverSearch {
    fn advance(&mut self, work: u64, budget: &mut Budget) -> Result<Progress, Limit> {
        self.found = self.search(work, budget)?;
        Ok(if self.found.is_some() || self.actions.is_exhausted() { Progress::Done } else { Progress::Paused })
    }

    fn reached(&self) -> Option<Reached> {
        self.actions.reached()
    }
}

impl CoverSearch {
    pub(super) fn new(presentation: &Rc<Presentation>, subgroup: &[Word]) -> Self {
        Self {
            presentation: Rc::clone(presentation),
            subgroup: subgroup.to_vec(),
            actions: LowIndex::new(presentation),
            images: WordSet::new(),
            postponed: Vec::new(),
            work: 0,
            found: None,
        }
    }

    pub(super) fn search(&mut self, work: u64, budget: &mut Budget) -> Result<Option<Cover>, Limit> {
        let until = budget.work() + work;
        self.work += work;
        let is_group = self.presentation.kind == Kind::Group;
        loop {
            let mut candidates = Vec::new();
            if let Some(place) = self.postponed.iter().position(|(_, due)| *due <= self.work && budget.work() < until) {
                candidates.push(self.postponed.remove(place).0);
            } else if let Some(action) = self.actions.next(until, budget)? {
                // Conjugate stabilisers are isomorphic, but they meet a given subgroup differently.
                if is_group && self.subgroup.is_empty() && has_earlier_conjugate(&action, budget)? {
                    continue;
                }
                let image = if is_group { self.new_image(&action, budget)? } else { None };
                candidates.extend([Some(action), image].into_iter().flatten());
            } else {
                return Ok(None);
            }
            for action in candidates {
                let patience = LEAST_PATIENCE + self.work;
                let end = budget.work() + patience;
                if let Some(cover) = cover(&self.presentation, &self.subgroup, &action, end, budget)? {
                    return Ok(Some(cover));
                }
                if budget.work() > end && self.postponed.len() < MOST_POSTPONED {
                    self.postponed.push((action, 3 * patience));
                }
            }
        }
    }

    /// The Cayley graph of the permutation group, if it is small and has not been seen before.
    fn new_image(&mut self, action: &WordGraph, budget: &mut Budget) -> Result<Option<WordGraph>, Limit> {
        let (points, letters) = (action.node_count(), action.letter_count());
        // Short lists of small numbers are kept as words, which spares the wasm another kind of hash table.
        let mut elements = WordSet::starting_with((0..points).map(Letter::new).collect());
        let mut table = Word::new();
        while table.len() < elements.len() * letters {
            budget.spend(30 + points)?;
            let letter = Letter::new(table.len() % letters);
            let act =
                |point: &Letter| Letter::new(action.target(Node::new(point.index()), letter).map_or(0, Node::index));
            let product: Word = elements[table.len() / letters].iter().map(act).collect();
            table.push(Letter::new(elements.insert(&product, budget)?));
            if elements.len() > MOST_IMAGE_ELEMENTS {
                return Ok(None);
            }
        }
        let targets = table.iter().map(|target| u32::from(target.0)).collect();
        let is_new = elements.len() > points && self.images.len() == self.images.insert(&table, budget)?;
        Ok(is_new.then(|| WordGraph::from_table(elements.len(), letters, targets)))
    }
}

/// Whether numbering the points from another root gives a table that the search has reached before.
fn has_earlier_conjugate(action: &WordGraph, budget: &mut Budget) -> Result<bool, Limit> {
    for root in action.nodes().skip(1) {
        let (other, _) = reachable(action, root, &|_, _| true, budget)?;
        let mut rows = action.nodes().map(|node| other.arcs(node).cmp(action.arcs(node)));
        if rows.find(|order| order.is_ne()).is_some_and(|order| order.is_lt()) {
            return Ok(true);
        }
    }
    Ok(false)
}

/// For each arc, the unknown that is its weight and the sign with which it counts; and the number of unknowns.
/// The arcs of a spanning tree weigh nothing, and in a group an arc shares its unknown with its reverse.
fn unknowns(action: &WordGraph, tree: &Tree, is_group: bool) -> (Vec<Option<(usize, i64)>>, usize) {
    let arc = |from: Node, letter: Letter| from.index() * action.letter_count() + letter.index();
    let (mut unknowns, mut count) = (vec![None; action.node_count() * action.letter_count()], 0);
    for from in action.nodes() {
        for (letter, to) in action.arcs(from) {
            let is_reverse =
                is_group && (letter > letter.inverse() || tree.arc_into(from) == Some((to, letter.inverse())));
            if !is_reverse && tree.arc_into(to) != Some((from, letter)) {
                unknowns[arc(from, letter)] = Some((count, 1));
                if is_group {
                    unknowns[arc(to, letter.inverse())] = Some((count, -1));
                }
                count += 1;
            }
        }
    }
    (unknowns, count)
}

fn cover(
    presentation: &Presentation,
    subgroup: &[Word],
    action: &WordGraph,
    until: u64,
    budget: &mut Budget,
) -> Result<Option<Cover>, Limit> {
    let (component, _) = strong_components(action, budget)?;
    let (action, _) = reachable(action, Node::ROOT, &|_, to| component[to.index()] == component[0], budget)?;
    let tree = Tree::new(&action, budget)?;
    let (unknowns, columns) = unknowns(&action, &tree, presentation.kind == Kind::Group);
    let (mut rows, mut counts) = (Vec::new(), vec![0; columns]);
    let loops = subgroup_loops(&action, subgroup, budget)?;
    let everywhere =
        action.nodes().flat_map(|node| presentation.relations.iter().map(move |relation| (node, relation)));
    for (node, (u, v)) in everywhere.chain(loops.iter().map(|relation| (Node::ROOT, relation))) {
        budget.spend(2 * (u.len() + v.len()) + columns / 4 + 30)?;
        if budget.work() > until {
            return Ok(None);
        }
        if action.walk(node, u).is_some() {
            for (word, side) in [(u, 1), (v, -1)] {
                let terms = arcs_of_walk(&action, node, word).filter_map(|arc| unknowns[arc]);
                terms.for_each(|(column, sign)| counts[column] += side * sign);
            }
            rows.push(take_row(&mut counts));
        }
    }
    let diagonal = Diagonal::new(rows, columns, until, budget)?;
    let Some(values) = diagonal.and_then(|diagonal| diagonal.map_onto_integers()) else { return Ok(None) };
    let weight = |unknown: &Option<(usize, i64)>| unknown.map_or(BigInt::ZERO, |(column, sign)| &values[column] * sign);
    let weights: Vec<BigInt> = unknowns.iter().map(weight).collect();
    Ok(pump(&action, &tree, &weights, budget)?.map(|pump| Cover { action, weights, pump }))
}

pub(super) fn arcs_of_walk<'a>(
    action: &'a WordGraph,
    from: Node,
    word: &'a [Letter],
) -> impl Iterator<Item = usize> + 'a {
    word.iter().scan(from, |node, &letter| {
        let arc = node.index() * action.letter_count() + letter.index();
        *node = action.target(*node, letter)?;
        Some(arc)
    })
}

/// Schreier's generators of the part of the subgroup that fixes the root, each as a relator.
fn subgroup_loops(action: &WordGraph, subgroup: &[Word], budget: &mut Budget) -> Result<Vec<(Word, Word)>, Limit> {
    let (mut orbit, mut loops, mut done) = (vec![(Node::ROOT, Word::new())], Vec::new(), 0);
    while done < orbit.len() {
        for generator in subgroup {
            let word = [&orbit[done].1[..], generator].concat();
            budget.spend(word.len() + orbit.len())?;
            let end = action.walk(orbit[done].0, generator).unwrap_or(Node::ROOT);
            match orbit.iter().find(|(point, _)| *point == end) {
                Some((_, known)) => loops.push(([word, invert(known)].concat(), Word::new())),
                None => orbit.push((end, word)),
            }
        }
        done += 1;
    }
    Ok(loops)
}

/// Two walks that reach one node with different weights go home the same way, so one of them does not weigh zero.
fn pump(action: &WordGraph, tree: &Tree, weights: &[BigInt], budget: &mut Budget) -> Result<Option<Word>, Limit> {
    let arc = weights.iter().position(|weight| !weight.is_zero()).unwrap_or(0);
    let (from, letter) = (Node::new(arc / action.letter_count()), Letter::new(arc % action.letter_count()));
    let Some(to) = action.target(from, letter) else { return Ok(None) };
    let home = least_walk(action, to, Node::ROOT, budget)?;
    let walks = [[&tree.word(from)[..], &[letter], &home].concat(), [tree.word(to), home].concat()];
    let weight = |walk: &Word| arcs_of_walk(action, Node::ROOT, walk).map(|arc| &weights[arc]).sum::<BigInt>();
    Ok(walks.into_iter().find(|walk| !weight(walk).is_zero()))
}
