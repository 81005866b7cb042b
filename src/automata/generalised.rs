//! Automata with named states and with expressions on their arrows. Every input is read as one.

use super::{Expression, Nfa, State, Term, Terms};
use crate::budget::Budget;
use crate::error::Limit;
use crate::words::Alphabet;

#[derive(Clone)]
pub(crate) struct Generalised {
    pub(crate) alphabet: Alphabet,
    pub(crate) terms: Terms,
    pub(crate) names: Vec<String>,
    pub(crate) starts: Vec<State>,
    pub(crate) accepting: Vec<bool>,
    pub(crate) arrows: Vec<(State, Expression, State)>,
}

impl Generalised {
    pub(super) fn new(alphabet: Alphabet, terms: Terms) -> Self {
        Self { alphabet, terms, names: vec![], starts: vec![], accepting: vec![], arrows: vec![] }
    }

    /// The same automaton, with a name for each state.
    pub(crate) fn from_nfa(
        nfa: &Nfa,
        alphabet: &Alphabet,
        names: Vec<String>,
        budget: &mut Budget,
    ) -> Result<Self, Limit> {
        let mut automaton = Self::new(alphabet.clone(), Terms::new(budget)?);
        budget.reserve(&mut automaton.arrows, nfa.arrows.len())?;
        for arrow in &nfa.arrows {
            let label = automaton.terms.add(arrow.letter.map_or(Term::Epsilon, Term::Letter), budget)?;
            automaton.arrows.push((arrow.from, label, arrow.to));
        }
        Ok(Self { names, starts: nfa.starts.clone(), accepting: nfa.accepting.clone(), ..automaton })
    }

    /// Whether each arrow carries one letter or ε.
    pub(crate) fn is_simple(&self) -> bool {
        self.arrows.iter().all(|&(_, label, _)| self.terms.is_simple(label))
    }

    pub(crate) fn add_state(&mut self, name: String) -> State {
        self.names.push(name);
        self.accepting.push(false);
        State::new(self.names.len() - 1)
    }

    /// The labels of the arrows that stand for an expression: one for each letter of a union of letters.
    pub(crate) fn arrow_labels(&self, label: Expression, budget: &mut Budget) -> Result<Vec<Expression>, Limit> {
        let labels = self.terms.alternatives(label, budget)?;
        Ok(if labels.iter().all(|&label| self.terms.is_simple(label)) { labels } else { vec![label] })
    }

    pub(super) fn add_arrow(
        &mut self,
        from: State,
        label: Expression,
        to: State,
        budget: &mut Budget,
    ) -> Result<(), Limit> {
        let labels = self.arrow_labels(label, budget)?;
        budget.reserve(&mut self.arrows, labels.len())?;
        self.arrows.extend(labels.into_iter().map(|label| (from, label, to)));
        Ok(())
    }

    pub(crate) fn remove_state(&mut self, state: State) {
        let shifted = |other: State| State(other.0 - u32::from(other > state));
        self.names.remove(state.index());
        self.accepting.remove(state.index());
        self.starts = self.starts.iter().filter(|&&start| start != state).map(|&start| shifted(start)).collect();
        self.arrows.retain(|&(from, _, to)| from != state && to != state);
        for (from, _, to) in &mut self.arrows {
            (*from, *to) = (shifted(*from), shifted(*to));
        }
    }

    /// Its states, without its arrows.
    pub(super) fn bare_states(&self) -> Nfa {
        Nfa { starts: self.starts.clone(), accepting: self.accepting.clone(), ..Nfa::new(0, self.alphabet.len()) }
    }

    /// An ordinary automaton with the same language. The states keep their numbers, and new ones follow.
    pub(crate) fn to_nfa(&self, budget: &mut Budget) -> Result<Nfa, Limit> {
        let mut nfa = self.bare_states();
        for &(from, label, to) in &self.arrows {
            nfa.add_paths(from, &self.terms, label, to, budget)?;
        }
        Ok(nfa)
    }
}

impl Nfa {
    /// Adds paths between two states that spell what the expression matches. It takes fewer states than Thompson's
    /// construction. No new arrow enters `from` or leaves `to`, unless they are one state, so no other paths appear.
    pub(super) fn add_paths(
        &mut self,
        from: State,
        terms: &Terms,
        expression: Expression,
        to: State,
        budget: &mut Budget,
    ) -> Result<(), Limit> {
        const EPSILON: Expression = Expression::EPSILON;
        budget.room_for(terms.size(expression).saturating_mul(32))?;
        let mut stack = vec![(from, expression, to)];
        while let Some((from, next, to)) = stack.pop() {
            budget.spend(8)?;
            budget.reserve(&mut self.arrows, 1)?;
            match terms.term(next) {
                Term::Empty => {}
                Term::Epsilon => self.add_arrow(from, None, to),
                Term::Letter(letter) => self.add_arrow(from, Some(letter), to),
                Term::Union(r, s) => stack.extend([(from, s, to), (from, r, to)]),
                Term::Product(r, s) => {
                    let middle = self.add_state();
                    stack.extend([(middle, s, to), (from, r, middle)]);
                }
                Term::Star(r) => {
                    let hub = self.add_state();
                    stack.extend([(hub, EPSILON, to), (hub, r, hub), (from, EPSILON, hub)]);
                }
                Term::Plus(r) => {
                    let (first, last) = (self.add_state(), self.add_state());
                    stack.extend([
                        (last, EPSILON, to),
                        (last, EPSILON, first),
                        (first, r, last),
                        (from, EPSILON, first),
                    ]);
                }
                Term::Power(r, n) => {
                    let mut end = to;
                    for copy in (0..n).rev() {
                        budget.spend(4)?;
                        let start = if copy == 0 { from } else { self.add_state() };
                        stack.push((start, r, end));
                        end = start;
                    }
                }
            }
        }
        Ok(())
    }
}
