//! The index of a subgroup: coset enumeration, in turns with proofs that it will never end.
//!
//! One of them is a complete coset rewriting system (Sims, *Computation with Finitely Presented Groups*, 1994,
//! Section 2.8). In a free group it always exists, and does the work of Stallings's folding.

use std::rc::Rc;

use num_bigint::BigUint;

use super::cover::CoverSearch;
use super::proof::{Finiteness, Infinity, Verdict};
use super::race::{Entrant, News, Race};
use super::walks::{least_walk, reachable};
use crate::abelian::unbounded_weights;
use crate::budget::Budget;
use crate::enumeration::ToddCoxeter;
use crate::error::Limit;
use crate::finite::strong_components;
use crate::presentation::{Kind, Presentation};
use crate::rewriting::{Complete, Gilman};
use crate::words::{Alphabet, Letter, Node, Word, WordGraph};

/// The cosets of the subgroup that some words generate. After a time limit a question goes on from where it stopped.
pub(crate) struct CosetSearch {
    group: Rc<Presentation>,
    subgroup: Vec<Word>,
    race: Race,
    covers: CoverSearch,
    complete: Option<Complete>,
    closed: Option<Box<ToddCoxeter>>,
    verdict: Option<Verdict>,
}

impl CosetSearch {
    pub(crate) fn new(group: &Presentation, subgroup: &[Word]) -> Self {
        let group = Rc::new(group.clone());
        let mut race = Race::of_cosets(&group, subgroup.to_vec(), Rc::new(coset_monoid(&group, subgroup)));
        [Entrant::Enumeration, Entrant::Shortlex, Entrant::Side].into_iter().for_each(|entrant| race.enter(entrant));
        let covers = CoverSearch::new(&group, subgroup);
        Self { group, subgroup: subgroup.to_vec(), race, covers, complete: None, closed: None, verdict: None }
    }

    /// The number of cosets.
    pub(crate) fn index(&mut self, budget: &mut Budget) -> Result<Verdict, Limit> {
        if self.race.work() == 0 {
            let weights = unbounded_weights(&self.group, &self.subgroup, budget)?;
            self.verdict = weights.map(|weights| Verdict::Infinite(Infinity::Weights(weights)));
        }
        loop {
            if let Some(verdict) = &self.verdict {
                return Ok(verdict.clone());
            }
            match self.complete.clone() {
                Some(complete) => self.verdict = Some(count_cosets(complete, budget)?),
                None => self.turn(budget)?,
            }
        }
    }

    /// The coset table, or nothing if the index is infinite.
    pub(crate) fn table(&mut self, budget: &mut Budget) -> Result<Option<WordGraph>, Limit> {
        if let Verdict::Infinite(_) = self.index(budget)? {
            return Ok(None);
        }
        self.race.set_side(false);
        self.race.retire(|entrant| entrant != Entrant::Enumeration);
        loop {
            match self.closed.take() {
                Some(enumeration) => return enumeration.into_graph(budget).map(Some),
                None => self.turn(budget)?,
            }
        }
    }

    fn turn(&mut self, budget: &mut Budget) -> Result<(), Limit> {
        match self.race.turn(&mut self.covers, budget)? {
            News::Enumerated(table) => {
                self.verdict = Some(Verdict::Finite(table.live_nodes().into(), Finiteness::Enumeration));
                self.closed = Some(table);
            }
            News::Completed(complete) => self.complete = Some(complete),
            News::Advanced | News::Nothing => {}
        }
        if let Some(cover) = self.covers.found.take() {
            self.verdict = Some(Verdict::Infinite(Infinity::Cover(cover)));
        }
        Ok(())
    }
}

/// The group's letters and a last one, H, with Hh = H for each generator h. The words Hw are then the cosets.
pub(crate) fn coset_monoid(group: &Presentation, subgroup: &[Word]) -> Presentation {
    let mark = Letter::new(group.alphabet.len());
    let mut relations = group.monoid_relations();
    relations.extend(subgroup.iter().map(|word| ([&[mark], &word[..]].concat(), vec![mark])));
    let names = (0..=mark.index()).map(|letter| format!("x{letter}")).collect();
    Presentation { kind: Kind::Monoid, alphabet: Alphabet::new(names, false), relations }
}

/// Counts the irreducible words Hw in which w has no H.
pub(super) fn count_cosets(complete: Complete, budget: &mut Budget) -> Result<Verdict, Limit> {
    let gilman = Gilman::new(&complete.system, budget)?;
    let letters = gilman.graph().letter_count() - 1;
    let start = gilman.graph().target(Node::ROOT, Letter::new(letters)).expect("no rule removes H");
    let (words, _) = reachable(gilman.graph(), start, &|letter, _| letter.index() < letters, budget)?;
    let (component, _) = strong_components(&words, budget)?;
    let mut arcs = words.nodes().flat_map(|from| words.arcs(from).map(move |(letter, to)| (from, letter, to)));
    if let Some((from, letter, to)) = arcs.find(|(from, _, to)| component[from.index()] == component[to.index()]) {
        let stem = least_walk(&words, Node::ROOT, from, budget)?;
        let cycle = [vec![letter], least_walk(&words, to, from, budget)?].concat();
        return Ok(Verdict::Infinite(Infinity::Cycle { complete, stem, cycle }));
    }
    // Each component is one node, and arcs lead to lower components.
    let mut by_component = vec![Node::ROOT; words.node_count()];
    words.nodes().for_each(|node| by_component[component[node.index()] as usize] = node);
    let mut paths: Vec<BigUint> = Vec::new();
    for node in by_component {
        budget.spend(16 * letters)?;
        paths.push(words.arcs(node).map(|(_, to)| &paths[component[to.index()] as usize]).sum::<BigUint>() + 1u32);
    }
    Ok(Verdict::Finite(paths.swap_remove(component[0] as usize), Finiteness::Completion(complete)))
}
