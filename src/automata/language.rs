//! Questions about the language of a deterministic automaton: its size, its first words, and where to pump.

use std::ops::Range;

use num_bigint::BigUint;

use super::{Dfa, Direction, State, StateGraph};
use crate::budget::Budget;
use crate::error::Limit;
use crate::tables::{NONE, filled};
use crate::words::{LabelledGraph, Letter, NodeType, Word};

/// The shortlex least word that reaches each node of a graph whose nodes are numbered in the order of those words.
pub(crate) struct LeastWords<N> {
    /// The node before, and the last letter. The entry of the root is unused.
    pub(crate) parents: Vec<(N, Letter)>,
}

impl<N: NodeType> LeastWords<N> {
    pub(crate) fn new(graph: &LabelledGraph<N>, budget: &mut Budget) -> Result<Self, Limit> {
        let mut parents = vec![(N::numbered(0), Letter(0))];
        budget.reserve(&mut parents, graph.node_count())?;
        for from in graph.nodes() {
            budget.spend(graph.letter_count() + 1)?;
            for (letter, to) in graph.arcs(from) {
                if to.number() == parents.len() {
                    parents.push((from, letter));
                }
            }
        }
        Ok(Self { parents })
    }

    fn parent(&self, node: N) -> Option<(N, Letter)> {
        (node.number() > 0).then(|| self.parents[node.number()])
    }

    pub(crate) fn word(&self, mut node: N) -> Word {
        let mut word = Word::new();
        while let Some((parent, letter)) = self.parent(node) {
            word.push(letter);
            node = parent;
        }
        word.reverse();
        word
    }
}

impl Dfa {
    /// The length of the shortest word that each state accepts.
    fn distances_to_accept(&self, budget: &mut Budget) -> Result<Vec<Option<u32>>, Limit> {
        let nfa = self.to_nfa(budget)?;
        nfa.distances(&nfa.accept_states(), Direction::Backwards, budget)
    }

    /// The first `count` words of the language in shortlex order, or all if it has fewer.
    pub(crate) fn first_words(&self, count: usize, budget: &mut Budget) -> Result<Vec<Word>, Limit> {
        self.first_words_from(State::ROOT, count, budget)
    }

    /// A search for each length enters only prefixes of words no longer than that, so it never gets lost.
    fn first_words_from(&self, start: State, count: usize, budget: &mut Budget) -> Result<Vec<Word>, Limit> {
        let distances = self.distances_to_accept(budget)?;
        let (mut words, mut next_length) = (Vec::new(), distances[start.index()].map(|length| length as usize));
        while let Some(length) = next_length.take() {
            let (mut word, mut path) = (Word::new(), vec![(start, 0)]);
            while let Some((state, tried)) = path.last_mut() {
                budget.spend(4)?;
                if words.len() == count {
                    return Ok(words);
                }
                if *tried == 0 && word.len() == length {
                    budget.room_for(2 * length)?;
                    words.push(word.clone());
                }
                if *tried == self.graph.letter_count() {
                    path.pop();
                    word.pop();
                    continue;
                }
                let letter = Letter::new(*tried);
                *tried += 1;
                let Some(to) = self.graph.target(*state, letter) else { continue };
                match distances[to.index()].map(|rest| word.len() + 1 + rest as usize) {
                    Some(least) if least <= length => {
                        word.push(letter);
                        path.push((to, 0));
                    }
                    Some(least) => next_length = Some(next_length.map_or(least, |other| other.min(least))),
                    None => {}
                }
            }
        }
        Ok(words)
    }

    /// The states from which no loop can be reached, each after all those that it leads to.
    fn loop_free_states(&self, budget: &mut Budget) -> Result<Vec<State>, Limit> {
        let nfa = self.to_nfa(budget)?;
        let entering = nfa.grouped(Direction::Backwards, budget)?;
        let mut waiting = filled(0, self.state_count(), budget)?;
        nfa.arrows.iter().for_each(|arrow| waiting[arrow.from.index()] += 1);
        let (mut order, mut done): (Vec<State>, _) = (nfa.states().filter(|s| waiting[s.index()] == 0).collect(), 0);
        while let Some(&state) = order.get(done) {
            done += 1;
            for &arrow in entering.get(state.index()) {
                budget.spend(4)?;
                let from = nfa.arrows[arrow as usize].from;
                waiting[from.index()] -= 1;
                if waiting[from.index()] == 0 {
                    order.push(from);
                }
            }
        }
        Ok(order)
    }

    /// The number of words, or nothing if there are infinitely many. The automaton must be [`Self::minimised`].
    pub(crate) fn word_count(&self, budget: &mut Budget) -> Result<Option<BigUint>, Limit> {
        let order = self.loop_free_states(budget)?;
        if order.len() < self.state_count() {
            return Ok(None);
        }
        budget.room_for(order.len().saturating_mul(size_of::<BigUint>()))?;
        let mut counts = vec![BigUint::ZERO; order.len()];
        for state in order {
            let mut count = BigUint::from(u32::from(self.accepting[state.index()]));
            for (_, to) in self.graph.arcs(state) {
                budget.spend(10 + count.bits() as usize / 32)?;
                count += &counts[to.index()];
            }
            counts[state.index()] = count;
        }
        Ok(Some(counts.swap_remove(0)))
    }

    /// A word of the language that goes round a loop, if there is one. The automaton must be [`Self::minimised`].
    pub(crate) fn looping_word(&self, budget: &mut Budget) -> Result<Option<Word>, Limit> {
        let (mut is_loop_free, mut is_seen) = (vec![false; self.state_count()], vec![false; self.state_count()]);
        self.loop_free_states(budget)?.iter().for_each(|state| is_loop_free[state.index()] = true);
        let (mut word, mut state) = (Word::new(), State::ROOT);
        while !std::mem::replace(&mut is_seen[state.index()], true) {
            let Some((letter, to)) = self.graph.arcs(state).find(|(_, to)| !is_loop_free[to.index()]) else {
                return Ok(None);
            };
            word.push(letter);
            state = to;
        }
        Ok(self.first_words_from(state, 1, budget)?.pop().map(|rest| [word, rest].concat()))
    }

    /// The letters of `word` that make its first loop: the v of the pumping lemma's uvw.
    pub(crate) fn first_loop(&self, word: &[Letter], budget: &mut Budget) -> Result<Option<Range<usize>>, Limit> {
        let (mut visits, mut state) = (filled(NONE, self.state_count(), budget)?, State::ROOT);
        for (place, &letter) in word.iter().enumerate() {
            visits[state.index()] = place as u32;
            let Some(next) = self.graph.target(state, letter) else { break };
            if visits[next.index()] != NONE {
                return Ok(Some(visits[next.index()] as usize..place + 1));
            }
            state = next;
        }
        Ok(None)
    }

    /// The least word that one of two states of a complete automaton accepts and the other rejects.
    pub(crate) fn separating_word(&self, p: State, q: State, budget: &mut Budget) -> Result<Option<Word>, Limit> {
        let differ = |(p, q): (State, State)| self.accepting[p.index()] != self.accepting[q.index()];
        least_word_to(&self.graph, &self.graph, (p, q), &differ, budget)
    }

    /// The least word that this complete automaton accepts and the other rejects.
    pub(crate) fn word_outside(&self, other: &Self, budget: &mut Budget) -> Result<Option<Word>, Limit> {
        let differ = |(p, q): (State, State)| self.accepting[p.index()] && !other.accepting[q.index()];
        least_word_to(&self.graph, &other.graph, (State::ROOT, State::ROOT), &differ, budget)
    }
}

/// The least word that leads two complete graphs from `start` to a pair of nodes that is a goal.
fn least_word_to(
    first: &StateGraph,
    second: &StateGraph,
    start: (State, State),
    is_goal: &dyn Fn((State, State)) -> bool,
    budget: &mut Budget,
) -> Result<Option<Word>, Limit> {
    let (graph, pairs) = super::operations::product(first, second, start, &|pair, _| is_goal(pair), budget)?;
    let Some(goal) = pairs.iter().position(|&pair| is_goal(pair)) else { return Ok(None) };
    Ok(Some(LeastWords::new(&graph, budget)?.word(State::new(goal))))
}
