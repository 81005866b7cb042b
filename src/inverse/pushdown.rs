//! The deterministic pushdown automaton of a congruence class (Birget, Margolis and Meakin, 1994, Theorems 3.4 and 3.5).
//!
//! Two corrections. The stack must visit a vertex *from* which each vertex g of u is reached, so the languages are
//! r(g·(P⁻¹)*) and not r(g·P*). And a push feeds the finite automata only the new letter.

use super::benois::{Benois, prefix_automaton};
use super::{MunnTree, Relator};
use crate::automata::{Dfa, Nfa, State};
use crate::budget::Budget;
use crate::error::Limit;
use crate::words::{Letter, Word};

/// Accepts the words that equal u. Its stack holds the reduced form of what it has read.
pub(crate) struct Pushdown {
    /// Accepts the states of the Schützenberger automaton of u, which the stack must never leave.
    inside: Dfa,
    /// For each vertex of the Munn tree of u, accepts the vertices that reach it.
    goals: Vec<Dfa>,
    /// What the stack must hold at the end.
    pub(crate) last: Word,
}

/// A symbol on the stack: a letter, and the states of the finite automata after the stack's word up to there.
#[derive(Debug, Clone)]
pub(crate) struct Symbol {
    /// The bottom symbol has none.
    pub(crate) letter: Option<Letter>,
    pub(crate) inside: State,
    /// Nothing stands for the failure state.
    pub(crate) goals: Vec<Option<State>>,
}

#[derive(Debug, Clone)]
pub(crate) struct Configuration {
    pub(crate) stack: Vec<Symbol>,
    /// The finite control: for each goal, whether the stack has been in its language.
    pub(crate) met: Vec<bool>,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Transition {
    Push,
    Pop,
    /// The letter leads out of the automaton of u, so the word is rejected. Nothing changes.
    Stuck,
}

impl Pushdown {
    pub(crate) fn new(tree: &MunnTree, relator: &Relator, letters: usize, budget: &mut Budget) -> Result<Self, Limit> {
        let inside = reduced_forms(prefix_automaton(tree, relator, letters, budget)?, budget)?;
        let mut goals = Vec::new();
        for vertex in tree.vertices() {
            goals.push(reduced_forms(sources_automaton(&tree.word(vertex), relator, letters), budget)?);
        }
        Ok(Self { inside, goals, last: tree.word(tree.end) })
    }

    pub(crate) fn start(&self) -> Configuration {
        let bottom = Symbol { letter: None, inside: State::ROOT, goals: vec![Some(State::ROOT); self.goals.len()] };
        let met = (0..self.goals.len()).map(|goal| self.meets(&bottom, goal)).collect();
        Configuration { stack: vec![bottom], met }
    }

    /// Whether the stack's word up to `symbol` is in the language of a goal.
    pub(crate) fn meets(&self, symbol: &Symbol, goal: usize) -> bool {
        symbol.goals[goal].is_some_and(|state| self.goals[goal].accepting[state.index()])
    }

    pub(crate) fn read(&self, configuration: &mut Configuration, letter: Letter) -> Transition {
        let Configuration { stack, met } = configuration;
        // The symbol that a pop uncovers was looked at when it was pushed.
        if stack.pop_if(|top| top.letter == Some(letter.inverse())).is_some() {
            return Transition::Pop;
        }
        let top = &stack[stack.len() - 1];
        // The language is closed under prefixes, so every state of its minimal automaton accepts.
        let Some(inside) = self.inside.graph.target(top.inside, letter) else { return Transition::Stuck };
        let goals = self.goals.iter().zip(&top.goals).map(|(dfa, &state)| dfa.graph.target(state?, letter)).collect();
        let symbol = Symbol { letter: Some(letter), inside, goals };
        met.iter_mut().enumerate().for_each(|(goal, met)| *met |= self.meets(&symbol, goal));
        stack.push(symbol);
        Transition::Push
    }

    /// Whether a word that never got stuck is accepted.
    pub(crate) fn accepts(&self, configuration: &Configuration) -> bool {
        configuration.word() == self.last && configuration.met.iter().all(|&met| met)
    }
}

impl Configuration {
    /// The letters on the stack, from the bottom.
    pub(crate) fn word(&self) -> Word {
        self.stack.iter().filter_map(|symbol| symbol.letter).collect()
    }
}

fn reduced_forms(nfa: Nfa, budget: &mut Budget) -> Result<Dfa, Limit> {
    Benois::saturated(nfa, budget)?.on_reduced_words(budget)?.0.determinised(budget)?.minimised(budget)
}

/// The automaton of word·(P⁻¹)*. A word of P⁻¹ climbs from some vertex of the relator's tree to its root.
fn sources_automaton(word: &[Letter], relator: &Relator, letters: usize) -> Nfa {
    let mut nfa = Nfa::new(relator.tree.len(), letters);
    nfa.accepting[State::ROOT.index()] = true;
    for (parent, letter, child) in relator.tree.edges() {
        let [parent, child] = [parent, child].map(|vertex| State(vertex.0));
        nfa.add_arrow(child, Some(letter.inverse()), parent);
        nfa.add_arrow(State::ROOT, None, child);
    }
    let mut start = State::ROOT;
    for &letter in word.iter().rev() {
        let before = nfa.add_state();
        nfa.add_arrow(before, Some(letter), start);
        start = before;
    }
    nfa.starts.push(start);
    nfa
}
