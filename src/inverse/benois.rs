//! The reduced forms of a rational language (Benois, 1969; Theorem 2.2 of Birget, Margolis and Meakin, 1994).

use std::rc::Rc;

use super::bits::BitMatrix;
use super::{MunnTree, Relator};
use crate::automata::{Nfa, State};
use crate::budget::Budget;
use crate::error::Limit;
use crate::words::Letter;

/// A new ε-arrow, and the path that it cuts short: `letter`, then ε-arrows, then the inverse of `letter`.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Shortcut {
    pub(crate) from: State,
    pub(crate) letter: Letter,
    /// Where the ε-arrows in the middle begin and end.
    pub(crate) middle: (State, State),
    pub(crate) to: State,
}

/// A state with the last letter that was read, if any was.
pub(crate) type Pair = (State, Option<Letter>);

/// The arrows with letters at each state.
struct Adjacency {
    entering: Vec<Vec<(Letter, State)>>,
    leaving: Vec<Vec<(Letter, State)>>,
}

/// Adds ε-arrows until the language is closed under cancelling.
///
/// Each pair of states that ε-arrows join is looked at once. For the automata here, in which at most one arrow with a
/// letter enters each state or at most one leaves it, that takes O(n³) time.
#[derive(Clone)]
pub(crate) struct Benois {
    nfa: Nfa,
    adjacency: Rc<Adjacency>,
    /// Whether ε-arrows lead from the row to the column, and its transpose.
    forward: BitMatrix,
    backward: BitMatrix,
    unexamined: Vec<(State, State)>,
}

impl Benois {
    pub(crate) fn new(nfa: Nfa, budget: &mut Budget) -> Result<Self, Limit> {
        let states = nfa.state_count();
        let (forward, backward) = (BitMatrix::new(states, states, budget)?, BitMatrix::new(states, states, budget)?);
        let mut adjacency = Adjacency { entering: vec![Vec::new(); states], leaving: vec![Vec::new(); states] };
        for arrow in &nfa.arrows {
            adjacency.entering[arrow.to.index()].extend(arrow.letter.map(|letter| (letter, arrow.from)));
            adjacency.leaving[arrow.from.index()].extend(arrow.letter.map(|letter| (letter, arrow.to)));
        }
        let unexamined = (0..states).rev().map(|state| (State::new(state), State::new(state))).collect();
        let mut benois = Self { nfa, adjacency: Rc::new(adjacency), forward, backward, unexamined };
        for state in 0..states {
            benois.forward.set(state, state);
            benois.backward.set(state, state);
        }
        for place in (0..benois.nfa.arrows.len()).rev() {
            let arrow = benois.nfa.arrows[place];
            if arrow.letter.is_none() {
                benois.join(arrow.from, arrow.to, budget)?;
            }
        }
        Ok(benois)
    }

    /// The automaton with all its ε-arrows added.
    pub(crate) fn saturated(nfa: Nfa, budget: &mut Budget) -> Result<Self, Limit> {
        let mut benois = Self::new(nfa, budget)?;
        while benois.step(budget)?.is_some() {}
        Ok(benois)
    }

    /// The new arrows follow the given ones, in the order of their adding.
    pub(crate) fn nfa(&self) -> &Nfa {
        &self.nfa
    }

    pub(super) fn epsilon_closure(&self) -> &BitMatrix {
        &self.forward
    }

    /// Adds one ε-arrow that does not follow from the others, if one is due.
    pub(crate) fn step(&mut self, budget: &mut Budget) -> Result<Option<Shortcut>, Limit> {
        while let Some(&middle) = self.unexamined.last() {
            let (entering, leaving) =
                (&self.adjacency.entering[middle.0.index()], &self.adjacency.leaving[middle.1.index()]);
            budget.spend(2 + entering.len() * leaving.len())?;
            let due = entering.iter().find_map(|&(letter, from)| {
                let is_new = |to: State| !self.forward.get(from.index(), to.index());
                let arrow = leaving.iter().find(|&&(back, to)| back == letter.inverse() && is_new(to));
                arrow.map(|&(_, to)| Shortcut { from, letter, middle, to })
            });
            if let Some(Shortcut { from, to, .. }) = due {
                budget.reserve(&mut self.nfa.arrows, 1)?;
                self.nfa.add_arrow(from, None, to);
                self.join(from, to, budget)?;
                return Ok(due);
            }
            self.unexamined.pop();
        }
        Ok(None)
    }

    /// Keeps the closure transitive after a new ε-arrow.
    fn join(&mut self, from: State, to: State, budget: &mut Budget) -> Result<(), Limit> {
        let (targets, mut added) = (self.forward.row(to.index()).to_vec(), Vec::new());
        budget.spend(2 * targets.len())?;
        for source in self.backward.difference(from.index(), to.index()) {
            self.forward.include(source, &targets, &mut added);
            budget.spend(targets.len() + 2 * added.len())?;
            budget.reserve(&mut self.unexamined, added.len())?;
            for &target in &added {
                self.backward.set(target, source);
                self.unexamined.push((State::new(source), State::new(target)));
            }
        }
        Ok(())
    }

    /// The product with the automaton of the reduced words, as far as it is reached and without ε-arrows.
    /// Each of its states is a state of this automaton with the last letter read.
    pub(crate) fn on_reduced_words(&self, budget: &mut Budget) -> Result<(Nfa, Vec<Pair>), Limit> {
        let mut pairs: Vec<Pair> = self.nfa.starts.iter().map(|&start| (start, None)).collect();
        let mut product = Nfa::new(0, self.nfa.letters);
        product.starts.extend((0..pairs.len()).map(State::new));
        while let Some(&(state, last)) = pairs.get(product.state_count()) {
            let (from, first_arrow) = (product.add_state(), product.arrows.len());
            for middle in self.forward.columns(state.index()) {
                product.accepting[from.index()] |= self.nfa.accepting[middle];
                for &(letter, target) in self.adjacency.leaving[middle].iter().filter(|x| Some(x.0.inverse()) != last) {
                    budget.spend(2 * pairs.len())?;
                    budget.reserve(&mut product.arrows, 1)?;
                    let pair = (target, Some(letter));
                    let to = State::new(pairs.iter().position(|&known| known == pair).unwrap_or(pairs.len()));
                    if to.index() == pairs.len() {
                        pairs.push(pair);
                    }
                    if product.arrows[first_arrow..].iter().all(|arrow| arrow.to != to) {
                        product.add_arrow(from, Some(letter), to);
                    }
                }
            }
        }
        Ok((product, pairs))
    }
}

/// The automaton of r(pref u)·P*, where `tree` is the Munn tree of u. All its states accept.
///
/// The vertices of `tree` come first and those of the relator's tree follow, with the edges that lead away from 1.
pub(crate) fn prefix_automaton(
    tree: &MunnTree,
    relator: &Relator,
    letters: usize,
    budget: &Budget,
) -> Result<Nfa, Limit> {
    let mut nfa = Nfa::new(0, letters);
    budget.reserve(&mut nfa.arrows, 2 * (tree.len() + relator.tree.len()))?;
    nfa.starts = vec![add_tree(&mut nfa, tree)];
    let hub = add_tree(&mut nfa, &relator.tree);
    nfa.accepting.fill(true);
    nfa.states().filter(|&state| state != hub).for_each(|state| nfa.add_arrow(state, None, hub));
    Ok(nfa)
}

/// The automaton of P*, whose states are the vertices of the relator's tree.
pub(super) fn star_automaton(relator: &Relator, letters: usize, budget: &Budget) -> Result<Nfa, Limit> {
    let mut nfa = Nfa::new(0, letters);
    budget.reserve(&mut nfa.arrows, 2 * relator.tree.len())?;
    let hub = add_tree(&mut nfa, &relator.tree);
    nfa.starts.push(hub);
    nfa.accepting.fill(true);
    nfa.states().skip(1).for_each(|state| nfa.add_arrow(state, None, hub));
    Ok(nfa)
}

/// Adds a state for each vertex and an arrow for each edge, and returns the state of the root.
fn add_tree(nfa: &mut Nfa, tree: &MunnTree) -> State {
    let root = nfa.state_count();
    nfa.accepting.resize(root + tree.len(), false);
    for (parent, letter, child) in tree.edges() {
        nfa.add_arrow(State::new(root + parent.index()), Some(letter), State::new(root + child.index()));
    }
    State::new(root)
}

/// The states in which an automaton without ε-arrows can be at each vertex of `tree`, having read its reduced word.
pub(crate) fn states_at_vertices(nfa: &Nfa, tree: &MunnTree, budget: &mut Budget) -> Result<Vec<Vec<State>>, Limit> {
    let mut sets = vec![nfa.starts.clone()];
    for (parent, letter, _) in tree.edges() {
        budget.spend(nfa.arrows.len() + 2 * nfa.state_count())?;
        let (mut before, mut after) = (vec![false; nfa.state_count()], vec![false; nfa.state_count()]);
        sets[parent.index()].iter().for_each(|state| before[state.index()] = true);
        for arrow in nfa.arrows.iter().filter(|arrow| arrow.letter == Some(letter) && before[arrow.from.index()]) {
            after[arrow.to.index()] = true;
        }
        sets.push(nfa.states().filter(|state| after[state.index()]).collect());
    }
    Ok(sets)
}
