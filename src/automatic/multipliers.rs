//! The multipliers. That of a letter *x* has the pairs of accepted words for which the differences show *ux* = *v*.

use std::rc::Rc;

use super::acceptor::Acceptor;
use super::differences::Differences;
use super::relation::{Moves, Relation, Triple, explore, trim};
use crate::automata::{LeastWords, State};
use crate::budget::Budget;
use crate::error::Limit;
use crate::presentation::Presentation;
use crate::tables::NONE;
use crate::words::{Letter, Word, WordSet, cyclically_reduce, invert};

/// How many words without a product are taken from one multiplier at a time.
const MOST_GAPS: usize = 256;

/// The multipliers of some words: first the empty word, then the letters, then products as they are needed.
pub(super) struct Multipliers {
    words: WordSet,
    relations: Vec<Rc<Relation>>,
}

impl Multipliers {
    pub(super) fn new(differences: &Differences, acceptor: &Acceptor, budget: &mut Budget) -> Result<Self, Limit> {
        let (pairs, graph) = (differences.pairs(), acceptor.graph());
        let read = |state: u32, letter: Letter| match letter == pairs.padding {
            true => Some(NONE),
            false if state == NONE => None,
            false => graph.target(State(state), letter).map(|to| to.0),
        };
        let mut moves = |[u, v, difference]: Triple, found: &mut Moves| {
            for (x, u) in pairs.singles().filter_map(|x| Some((x, read(u, x)?))) {
                let arcs = differences.arcs(difference as usize, x);
                found.extend(arcs.filter_map(|(y, to)| Some((Some(pairs.join(x, y)), [u, read(v, y)?, to as u32]))));
            }
        };
        let (mut general, mut states) = explore(pairs.count(), &mut moves, budget)?;
        general.accepting = states.iter().map(|state| differences.length_of(state[2] as usize) == 1).collect();
        let (mut general, places) = trim(&general, budget)?;
        let mut places = places.iter();
        states.retain(|_| places.next().is_some_and(Option::is_some));

        let relations = vec![Rc::new(Relation::diagonal(pairs, graph, budget)?)];
        let mut multipliers = Self { words: WordSet::starting_with(Word::new()), relations };
        for letter in differences.letters() {
            general.accepting = states.iter().map(|state| state[2] as usize == differences.of_letter(letter)).collect();
            multipliers.keep(&[letter], Relation::new(pairs, &general, budget)?, budget)?;
        }
        Ok(multipliers)
    }

    fn keep(&mut self, word: &[Letter], relation: Relation, budget: &mut Budget) -> Result<Rc<Relation>, Limit> {
        let number = self.words.insert(word, budget)?;
        self.relations.push(Rc::new(relation));
        Ok(Rc::clone(&self.relations[number]))
    }

    /// Short accepted words, each with a letter whose multiplier gives it no product.
    pub(super) fn gaps(&self, acceptor: &Acceptor, budget: &mut Budget) -> Result<Vec<(Word, Letter)>, Limit> {
        let (graph, mut gaps) = (acceptor.graph(), Vec::new());
        for letter in (0..graph.letter_count()).map(Letter::new) {
            let domain = self.relations[1 + letter.index()].domain(budget)?;
            let mut moves = |[state, inside, _]: Triple, found: &mut Moves| {
                for (x, to) in graph.arcs(State(state)).filter(|_| inside != NONE) {
                    found.push((Some(x), [to.0, domain.graph.target(State(inside), x).map_or(NONE, |to| to.0), 0]));
                }
            };
            let (product, states) = explore(graph.letter_count(), &mut moves, budget)?;
            let product = product.as_dfa(budget)?.expect("each letter has one move");
            let words = LeastWords::new(&product.graph, budget)?;
            let is_gap = |state: &State| domain.accepting.get(states[state.index()][1] as usize) != Some(&true);
            gaps.extend(product.graph.nodes().filter(is_gap).take(MOST_GAPS).map(|state| (words.word(state), letter)));
        }
        Ok(gaps)
    }

    /// Halving lets a power share its factors.
    fn of_word(&mut self, word: &[Letter], budget: &mut Budget) -> Result<Rc<Relation>, Limit> {
        budget.spend(word.len())?;
        if let Some(number) = self.words.find(word) {
            return Ok(Rc::clone(&self.relations[number]));
        }
        let (first, second) = word.split_at(word.len().next_power_of_two() / 2);
        let product = self.of_word(first, budget)?.then(&*self.of_word(second, budget)?, budget)?;
        self.keep(word, product, budget)
    }

    /// The axioms: each letter's multiplier undoes its inverse's, and the two halves of each relator have one multiplier.
    pub(super) fn satisfy(
        mut self,
        group: &Presentation,
        differences: &Differences,
        budget: &mut Budget,
    ) -> Result<bool, Limit> {
        let cancellations = group.alphabet.letters().map(|letter| (vec![letter, letter.inverse()], Word::new()));
        let halves = group.relations.iter().map(|(u, v)| {
            let relator = cyclically_reduce(&[&u[..], &invert(v)].concat());
            let (first, second) = relator.split_at(relator.len() / 2);
            (first.to_vec(), invert(second))
        });
        for (u, v) in cancellations.chain(halves) {
            if self.of_word(&differences.encode(&u), budget)? != self.of_word(&differences.encode(&v), budget)? {
                return Ok(false);
            }
        }
        Ok(true)
    }
}
