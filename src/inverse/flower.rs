//! The flower automaton of P* (Birget, Margolis and Meakin, 1994, Section 4).

use super::Relator;
use crate::automata::{Nfa, State};
use crate::budget::Budget;
use crate::error::Limit;
use crate::words::Word;

/// The words of P other than 1, in shortlex order.
pub(crate) fn petals(relator: &Relator, budget: &mut Budget) -> Result<Vec<Word>, Limit> {
    let mut petals = Vec::new();
    for &vertex in &relator.tree.in_shortlex_order()[1..] {
        let petal = relator.tree.word(vertex);
        budget.spend(petal.len())?;
        petals.push(petal);
    }
    Ok(petals)
}

/// A loop at the start state for each petal. The states and arrows of the petals come in their order.
pub(crate) fn flower_automaton(petals: &[Word], letters: usize, budget: &Budget) -> Result<Nfa, Limit> {
    let mut nfa = Nfa::new(1, letters);
    budget.reserve(&mut nfa.arrows, petals.iter().map(Vec::len).sum())?;
    nfa.starts.push(State::ROOT);
    nfa.accepting[State::ROOT.index()] = true;
    for petal in petals {
        let mut from = State::ROOT;
        for (place, &letter) in petal.iter().enumerate() {
            let to = if place + 1 == petal.len() { State::ROOT } else { nfa.add_state() };
            nfa.add_arrow(from, Some(letter), to);
            from = to;
        }
    }
    Ok(nfa)
}
