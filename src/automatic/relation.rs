//! Automata that read two words side by side, the shorter one padded at its end.

use crate::automata::{Arrow, Dfa, Direction, Nfa, State, StateGraph};
use crate::budget::Budget;
use crate::error::Limit;
use crate::tables::{NONE, Numbering, mix};
use crate::words::Letter;

/// A state of a product of up to three automata. [`NONE`] stands for one whose input has ended.
pub(super) type Triple = [u32; 3];
pub(super) type Moves = Vec<(Option<Letter>, Triple)>;

/// The states that `moves` reaches from the roots, breadth first, with their arrows. None of them accepts yet.
pub(super) fn explore(
    letters: usize,
    moves: &mut dyn FnMut(Triple, &mut Moves),
    budget: &mut Budget,
) -> Result<(Nfa, Vec<Triple>), Limit> {
    let hash = |[a, b, c]: Triple| mix(mix(a, b), c);
    let (mut states, mut numbering) = (vec![[0; 3]], Numbering::starting_with(hash([0; 3])));
    let (mut nfa, mut found) = (Nfa::new(0, letters), Moves::new());
    nfa.starts.push(State::ROOT);
    while let Some(&state) = states.get(nfa.state_count()) {
        let from = nfa.add_state();
        moves(state, &mut found);
        budget.spend(10 + letters + 16 * found.len())?;
        budget.reserve(&mut nfa.arrows, found.len())?;
        budget.reserve(&mut states, found.len())?;
        for (letter, next) in found.drain(..) {
            let to = numbering.number(hash(next), |number| states[number] == next, budget)?;
            if to == states.len() {
                states.push(next);
            }
            nfa.arrows.push(Arrow { from, letter, to: State::new(to) });
        }
    }
    Ok((nfa, states))
}

/// The start and the states from which a word is accepted, with the place that each old state has among them.
pub(super) fn trim(nfa: &Nfa, budget: &mut Budget) -> Result<(Nfa, Vec<Option<State>>), Limit> {
    let distances = nfa.distances(&nfa.accept_states(), Direction::Backwards, budget)?;
    let mut numbers = (0..).map(State);
    let is_kept = |state: usize| state == 0 || distances[state].is_some();
    let places: Vec<_> = (0..distances.len()).map(|state| is_kept(state).then(|| numbers.next()).flatten()).collect();
    budget.spend(2 * nfa.arrows.len())?;
    budget.room_for(nfa.arrows.len().saturating_mul(size_of::<Arrow>()))?;
    Ok((nfa.renumbered(&places), places))
}

/// The letters of two words, with the padding as the last of them.
#[derive(Clone, Copy, PartialEq)]
pub(super) struct Pairs {
    pub(super) padding: Letter,
}

impl Pairs {
    pub(super) fn count(self) -> usize {
        self.width() * self.width()
    }

    fn width(self) -> usize {
        self.padding.index() + 1
    }

    pub(super) fn singles(self) -> impl Iterator<Item = Letter> + Clone {
        (0..self.width()).map(Letter::new)
    }

    pub(super) fn all(self) -> impl Iterator<Item = (Letter, Letter)> {
        self.singles().flat_map(move |x| self.singles().map(move |y| (x, y)))
    }

    pub(super) fn join(self, x: Letter, y: Letter) -> Letter {
        Letter::new(x.index() * self.width() + y.index())
    }

    fn first(self, pair: Letter) -> Letter {
        Letter::new(pair.index() / self.width())
    }
}

/// A set of pairs of words. Its automaton is minimal, so equal sets are equal values.
#[derive(PartialEq)]
pub(super) struct Relation {
    pairs: Pairs,
    dfa: Dfa,
}

impl Relation {
    pub(super) fn new(pairs: Pairs, nfa: &Nfa, budget: &mut Budget) -> Result<Self, Limit> {
        Ok(Self { pairs, dfa: trim(nfa, budget)?.0.determinised(budget)?.minimised(budget)? })
    }

    /// Pairs each word that `graph` reads with itself.
    pub(super) fn diagonal(pairs: Pairs, graph: &StateGraph, budget: &mut Budget) -> Result<Self, Limit> {
        let mut moves = |[state, ..]: Triple, found: &mut Moves| {
            found.extend(graph.arcs(State(state)).map(|(x, to)| (Some(pairs.join(x, x)), [to.0, 0, 0])));
        };
        let (mut nfa, _) = explore(pairs.count(), &mut moves, budget)?;
        nfa.accepting.fill(true);
        Self::new(pairs, &nfa, budget)
    }

    fn accepts(&self, state: u32) -> bool {
        state == NONE || self.dfa.accepting[state as usize]
    }

    /// Two words that have both ended can go on reading padding.
    #[inline(always)]
    fn target(&self, state: u32, x: Letter, y: Letter) -> Option<u32> {
        match x == self.pairs.padding && y == self.pairs.padding {
            true => self.accepts(state).then_some(NONE),
            false if state == NONE => None,
            false => self.dfa.graph.target(State(state), self.pairs.join(x, y)).map(|to| to.0),
        }
    }

    /// The pairs (*u*, *w*) for which some *v* has (*u*, *v*) in this relation and (*v*, *w*) in the other.
    pub(super) fn then(&self, other: &Self, budget: &mut Budget) -> Result<Self, Limit> {
        let pairs = self.pairs;
        let mut moves = |[p, q, _]: Triple, found: &mut Moves| {
            for (x, y) in pairs.all() {
                let Some(p) = self.target(p, x, y) else { continue };
                for z in pairs.singles() {
                    // The middle word may be the longest, and then goes on alone.
                    let letter = (x != pairs.padding || z != pairs.padding).then(|| pairs.join(x, z));
                    found.extend(other.target(q, y, z).map(|q| (letter, [p, q, 0])));
                }
            }
        };
        let (mut nfa, states) = explore(pairs.count(), &mut moves, budget)?;
        nfa.accepting = states.iter().map(|&[p, q, _]| self.accepts(p) && other.accepts(q)).collect();
        Self::new(pairs, &nfa, budget)
    }

    /// The words that come first in a pair.
    pub(super) fn domain(&self, budget: &mut Budget) -> Result<Dfa, Limit> {
        let mut nfa = self.dfa.to_nfa(budget)?;
        nfa.letters = self.pairs.padding.index();
        for arrow in &mut nfa.arrows {
            arrow.letter = arrow.letter.map(|pair| self.pairs.first(pair)).filter(|&x| x != self.pairs.padding);
        }
        nfa.determinised(budget)
    }
}
