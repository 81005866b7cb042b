//! The order of a group as the index of a subgroup times the order of that subgroup, which takes a table with a row
//! for each coset only.
//!
//! The relations bound the order of the subgroup from above. Its action on the cosets bounds it from below, and if the
//! two bounds meet, that is the order.

use num_bigint::BigUint;
use num_integer::Integer;

use super::group::{Group, generator, is_inverse, positive};
use super::schreier_sims::{Permutation, order_at_least};
use crate::budget::{Budget, Progress};
use crate::enumeration::{Strategy, ToddCoxeter};
use crate::error::Limit;
use crate::presentation::{Kind, Presentation};
use crate::schedule::Advance;
use crate::words::{Alphabet, Letter, Word, WordGraph, cyclically_reduce};

/// Each enumeration in the first try at a chain of subgroups has this much work: enough for some hundreds of cosets.
const FIRST_CHAIN_WORK: u64 = 1 << 16;
/// HLT closes the large tables of long relators several times sooner than Felsch's strategy, unless it passes this
/// many nodes. Then the enumeration starts again and chooses for itself.
const MOST_NODES_FOR_HLT: usize = 4_000_000;
/// A table that is at least this many times smaller is a better bet than that of the elements.
const PROMISING_ORDER: usize = 5;

#[derive(Clone)]
pub(crate) struct Factorisation {
    pub(crate) index: usize,
    pub(crate) subgroup_order: BigUint,
}

#[derive(Default)]
pub(crate) struct SubgroupSearch {
    generators: usize,
    relators: Vec<Word>,
    /// The words of which a power is a relator, with the exponents, the greatest last.
    powers: Vec<(Word, usize)>,
    /// Of the cosets of the last of those words.
    enumeration: Option<Box<ToddCoxeter>>,
    has_given_up_hlt: bool,
    /// The work that each enumeration in the next try at a chain may take.
    chain_work: u64,
    /// How much more work the powers have had than the chains.
    lead: i64,
    pub(crate) found: Option<Factorisation>,
}

impl SubgroupSearch {
    pub(crate) fn new(presentation: &Presentation, budget: &mut Budget) -> Result<Self, Limit> {
        let Some(Group { translation, relators }) = Group::of(presentation, budget)? else {
            return Ok(Self::default());
        };
        let generators = translation.generators();
        let relators = with_least_exponents(generators, &relators);
        let mut powers: Vec<(Word, usize)> = Vec::new();
        for relator in &relators {
            let exponent = relator.len() / period(relator);
            let place = powers.partition_point(|(_, known)| *known < exponent);
            // Half of the rows is too little to save for a second table.
            if exponent > 2 {
                budget.spend(powers.len())?;
                powers.insert(place, (relator[..relator.len() / exponent].to_vec(), exponent));
            }
        }
        // With two generators, the chain would end at the powers of one of them.
        let chain_work = if generators > 2 { FIRST_CHAIN_WORK } else { 0 };
        Ok(Self { generators, relators, powers, chain_work, ..Self::default() })
    }

    pub(crate) fn is_promising(&self) -> bool {
        self.powers.last().is_some_and(|(_, exponent)| *exponent >= PROMISING_ORDER)
    }

    fn advance_power(&mut self, work: u64, budget: &mut Budget) -> Result<(), Limit> {
        let Some((word, exponent)) = self.powers.last() else { return Ok(()) };
        let all: Vec<usize> = (0..self.generators).collect();
        if !self.has_given_up_hlt {
            self.has_given_up_hlt = self.enumeration.take_if(|table| table.live_nodes() > MOST_NODES_FOR_HLT).is_some();
        }
        if self.enumeration.is_none() {
            let strategy = if self.has_given_up_hlt { Strategy::Auto } else { Strategy::Hlt };
            self.enumeration = Some(self.cosets(&all, std::slice::from_ref(word), strategy));
        }
        let Some(enumeration) = &mut self.enumeration else { return Ok(()) };
        let is_done = enumeration.advance(work, budget)? == Progress::Done;
        let Some(enumeration) = self.enumeration.take_if(|_| is_done) else { return Ok(()) };
        let table = enumeration.into_graph(budget)?;
        let index = table.node_count();
        if order(&permutation(&table, word, budget)?) == *exponent {
            self.found = Some(Factorisation { index, subgroup_order: (*exponent).into() });
        }
        self.powers.pop();
        Ok(())
    }

    /// Leaves out one generator after another, each time the one that gives the least index. The relators in the
    /// generators that are left present a group that maps onto their subgroup, so the indices multiply to a bound.
    fn try_chain(&mut self, budget: &mut Budget) -> Result<(), Limit> {
        let mut kept: Vec<usize> = (0..self.generators).collect();
        let mut bound = BigUint::from(1u32);
        let mut top = None;
        while !kept.is_empty() {
            let before = budget.work();
            let Some((place, enumeration)) = self.least_index(&kept, budget)? else {
                // If no enumeration was cut short, more work will not help.
                let was_short = budget.work() - before >= self.chain_work;
                self.chain_work = if was_short { 2 * self.chain_work } else { 0 };
                return Ok(());
            };
            bound *= enumeration.live_nodes();
            top.get_or_insert(enumeration);
            kept.remove(place);
        }
        let Some(top) = top else { return Ok(()) };
        let table = top.into_graph(budget)?;
        let generators = (0..self.generators).map(|generator| permutation(&table, &[positive(generator)], budget));
        let generators: Vec<Permutation> = generators.collect::<Result<_, _>>()?;
        if order_at_least(&generators, &bound, budget)? == bound {
            let index = table.node_count();
            self.found = Some(Factorisation { index, subgroup_order: bound / index });
        }
        self.chain_work = 0;
        Ok(())
    }

    /// The place of the generator to leave out, and the cosets of the others.
    fn least_index(&self, kept: &[usize], budget: &mut Budget) -> Result<Option<(usize, Box<ToddCoxeter>)>, Limit> {
        let mut best: Option<(usize, Box<ToddCoxeter>)> = None;
        let mut allowance = self.chain_work;
        for place in (0..kept.len()).rev() {
            let others = (0..kept.len()).filter(|&other| other != place).map(|other| vec![positive(other)]);
            budget.spend(self.relators.iter().map(|relator| 10 + relator.len()).sum())?;
            let mut enumeration = self.cosets(kept, &others.collect::<Vec<_>>(), Strategy::Auto);
            let before = budget.work();
            if enumeration.advance(allowance, budget)? == Progress::Done {
                // A smaller index seldom takes much more work.
                allowance = allowance.min(2 * (budget.work() - before));
                // A generator that is not needed takes relators with it that are.
                let index = enumeration.live_nodes();
                if index > 1 && best.as_ref().is_none_or(|(_, best)| index < best.live_nodes()) {
                    best = Some((place, enumeration));
                }
            }
        }
        Ok(best)
    }

    /// In the group with only the generators that are kept, numbered anew, and only the relators in them.
    fn cosets(&self, kept: &[usize], subgroup: &[Word], strategy: Strategy) -> Box<ToddCoxeter> {
        let renumber =
            |&x: &Letter| Some(Letter::new(2 * kept.binary_search(&generator(x)).ok()? + usize::from(is_inverse(x))));
        let relation = |relator: &Word| Some((relator.iter().map(renumber).collect::<Option<Word>>()?, Word::new()));
        let relations = self.relators.iter().filter_map(relation).collect();
        let alphabet = Alphabet::new(vec![String::new(); kept.len()], true);
        Box::new(ToddCoxeter::new(&Presentation { kind: Kind::Group, alphabet, relations }, subgroup, strategy))
    }
}

/// It is done when it has found the order, or has nothing left to try.
impl Advance for SubgroupSearch {
    fn advance(&mut self, work: u64, budget: &mut Budget) -> Result<Progress, Limit> {
        let before = budget.work();
        if self.chain_work > 0 && (self.lead >= 0 || self.powers.is_empty()) {
            let outcome = self.try_chain(budget);
            self.lead -= (budget.work() - before) as i64;
            outcome?;
        } else {
            self.advance_power(work, budget)?;
            self.lead += (budget.work() - before) as i64;
        }
        let is_over = self.found.is_some() || self.chain_work == 0 && self.powers.is_empty();
        Ok(if is_over { Progress::Done } else { Progress::Paused })
    }
}

/// The length of the shortest word of which the relator is a power.
fn period(relator: &[Letter]) -> usize {
    let length = relator.len();
    let repeats = |shift: &usize| length.is_multiple_of(*shift) && relator.starts_with(&relator[*shift..]);
    (1..length).find(repeats).unwrap_or(length)
}

/// The same group, with each exponent brought near to 0 by the order that a relator gives its generator.
fn with_least_exponents(generators: usize, relators: &[Word]) -> Vec<Word> {
    let mut orders = vec![0_usize; generators];
    for power in relators.iter().filter(|relator| period(relator) == 1) {
        orders[generator(power[0])] = orders[generator(power[0])].gcd(&power.len());
    }
    let shorten = |run: &[Letter]| match orders[generator(run[0])] {
        0 => run.to_vec(),
        2 => vec![positive(generator(run[0])); run.len() % 2],
        order if 2 * (run.len() % order) > order => vec![run[0].inverse(); order - run.len() % order],
        order => vec![run[0]; run.len() % order],
    };
    let powers = orders.iter().enumerate().map(|(generator, &order)| vec![positive(generator); order]);
    let shortened = relators.iter().map(|relator| relator.chunk_by(|x, y| x == y).flat_map(shorten).collect::<Word>());
    powers.chain(shortened.map(|relator| cyclically_reduce(&relator))).filter(|relator| !relator.is_empty()).collect()
}

fn permutation(table: &WordGraph, word: &[Letter], budget: &mut Budget) -> Result<Permutation, Limit> {
    let mut images = Permutation::new();
    budget.reserve(&mut images, table.node_count())?;
    for coset in table.nodes() {
        budget.spend(4 * word.len())?;
        images.push(table.walk(coset, word).expect("a closed table has every arc").0);
    }
    Ok(images)
}

/// The order of a permutation whose order is known to be small.
fn order(permutation: &Permutation) -> usize {
    let mut is_seen = vec![false; permutation.len()];
    let mut order = 1;
    for mut point in 0..permutation.len() {
        let mut length = 0;
        while !std::mem::replace(&mut is_seen[point], true) {
            point = permutation[point] as usize;
            length += 1;
        }
        order = length.max(1).lcm(&order);
    }
    order
}
