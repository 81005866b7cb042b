//! The transition monoid of an automaton. That of the minimal automaton is the syntactic monoid of its language.
//!
//! No transformation is ever stored, as one can be as large as the automaton. The automaton is a right congruence on
//! words, and its monoid is the coarsest congruence within that. So the automaton is run beside a copy that is one
//! letter ahead, which parts u from v when au and av differ, until no letter parts any more.

use super::operations::{Pair, product};
use super::{Dfa, LeastWords, State, StateGraph};
use crate::budget::Budget;
use crate::error::Limit;
use crate::tables::filled;
use crate::words::{Letter, Node, Word, WordGraph};

pub(crate) struct Monoid {
    /// The right Cayley graph, with the elements in shortlex order of their least words.
    pub(crate) graph: WordGraph,
    pub(crate) words: LeastWords<Node>,
}

/// An element whose powers go round a cycle of more than one element.
#[derive(Debug, PartialEq, Eq)]
pub(crate) struct Cycle {
    pub(crate) word: Word,
    /// The least exponent on the cycle.
    pub(crate) index: usize,
    pub(crate) period: usize,
}

/// After this many refinements the monoid is taken to grow slowly, as that of one long word does.
const PATIENCE: usize = 24;

/// Products of graphs, none with more than `most` nodes.
struct Refiner<'a> {
    dfa: &'a Dfa,
    most: usize,
    /// The most nodes so far. The monoid has at least as many elements.
    largest: usize,
}

impl Refiner<'_> {
    /// The graph beside `other` from `start`, and the pair that each of its nodes is.
    fn beside(
        &mut self,
        graph: &StateGraph,
        other: &StateGraph,
        start: State,
        budget: &mut Budget,
    ) -> Result<(StateGraph, Vec<Pair>), Limit> {
        let known = |limit: Limit| limit.with(&format!("The monoid has at least {} elements.", self.largest));
        let both =
            product(graph, other, (State::ROOT, start), &|_, number| number >= self.most, budget).map_err(known)?;
        self.largest = self.largest.max(both.0.node_count());
        if self.largest > self.most {
            return Err(Limit::method(format!("The monoid has more than {} elements.", self.most)));
        }
        Ok(both)
    }

    fn one_node(&self) -> StateGraph {
        let letters = self.dfa.graph.letter_count();
        StateGraph::from_table(1, letters, vec![0; letters])
    }

    /// The automaton run at once from enough states to reach all the others.
    fn covering(&mut self, budget: &mut Budget) -> Result<StateGraph, Limit> {
        let (mut graph, mut is_covered) = (self.one_node(), vec![false; self.dfa.state_count()]);
        for state in self.dfa.graph.nodes() {
            if !is_covered[state.index()] {
                let (both, pairs) = self.beside(&graph, &self.dfa.graph, state, budget)?;
                pairs.iter().for_each(|(_, reached)| is_covered[reached.index()] = true);
                graph = both;
            }
        }
        Ok(graph)
    }

    fn cayley_graph(&mut self, budget: &mut Budget) -> Result<StateGraph, Limit> {
        let (letters, states) = (self.dfa.graph.letter_count(), self.dfa.state_count());
        let mut graph = self.covering(budget)?;
        let (mut quiet, mut letter, mut refinements, mut built) = (0, 0, 0, 0usize);
        // Letters that lead to one node part the same words, and those that stay at the root part none.
        let mut tried = vec![State::ROOT];
        while quiet < letters {
            if refinements >= PATIENCE && built >= states.saturating_mul(states) {
                return self.by_halves(budget);
            }
            let ahead = graph.target(State::ROOT, Letter::new(letter)).unwrap_or(State::ROOT);
            (quiet, letter) = (quiet + 1, (letter + 1) % letters);
            budget.spend(tried.len())?;
            if !tried.contains(&ahead) {
                tried.push(ahead);
                let finer = self.beside(&graph, &graph, ahead, budget)?.0;
                built = built.saturating_add(finer.node_count());
                if finer.node_count() > graph.node_count() {
                    (graph, quiet, refinements) = (finer, 0, refinements + 1);
                    tried.truncate(1);
                }
            }
        }
        Ok(graph)
    }

    /// The automaton run from every state at once. Runs are joined in pairs, so that most products are small.
    fn by_halves(&mut self, budget: &mut Budget) -> Result<StateGraph, Limit> {
        let mut waiting: Vec<StateGraph> = Vec::new();
        for state in self.dfa.graph.nodes() {
            let mut graph = self.beside(&self.one_node(), &self.dfa.graph, state, budget)?.0;
            let is_last = state.index() + 1 == self.dfa.state_count();
            let joins = if is_last { waiting.len() } else { state.0.trailing_ones() as usize };
            for other in waiting.drain(waiting.len() - joins..).rev() {
                graph = self.beside(&graph, &other, State::ROOT, budget)?.0;
            }
            waiting.push(graph);
        }
        Ok(waiting.swap_remove(0))
    }
}

impl Monoid {
    /// The maps that words induce on all the states of a complete automaton. It gives up past `most` elements.
    pub(crate) fn new(dfa: &Dfa, most: usize, budget: &mut Budget) -> Result<Self, Limit> {
        let graph = Refiner { dfa, most, largest: 1 }.cayley_graph(budget)?.retyped();
        Ok(Self { words: LeastWords::new(&graph, budget)?, graph })
    }

    pub(crate) fn size(&self) -> usize {
        self.graph.node_count()
    }

    /// The least element that generates a group other than the trivial one. A language is star-free just when its
    /// syntactic monoid has none (Schützenberger, 1965).
    pub(crate) fn cycle(&self, budget: &mut Budget) -> Result<Option<Cycle>, Limit> {
        // The exponent at which an element was last met. Any element met before is a power of an aperiodic one.
        let (mut exponents, mut bases) = (filled(0, self.size(), budget)?, filled(0, self.size(), budget)?);
        for element in self.graph.nodes().skip(1) {
            if exponents[element.index()] > 0 {
                continue;
            }
            let (word, mut power, mut exponent) = (self.words.word(element), element, 1);
            while bases[power.index()] != element.0 {
                budget.spend(2 * word.len())?;
                (bases[power.index()], exponents[power.index()]) = (element.0, exponent);
                power = self.graph.walk(power, &word).unwrap_or(power);
                exponent += 1;
            }
            let index = exponents[power.index()];
            if exponent - index > 1 {
                return Ok(Some(Cycle { word, index: index as usize, period: (exponent - index) as usize }));
            }
        }
        Ok(None)
    }

    /// The reduced confluent rules for shortlex (Froidure and Pin, 1997), or nothing if they have over `most` letters.
    pub(crate) fn rules(&self, most: usize, budget: &mut Budget) -> Result<Option<Vec<(Word, Word)>>, Limit> {
        self.graph.rules_within(most, budget)
    }
}
