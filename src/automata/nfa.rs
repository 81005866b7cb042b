//! Nondeterministic automata.

use super::State;
use crate::budget::Budget;
use crate::error::Limit;
use crate::tables::Groups;
use crate::words::Letter;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) struct Arrow {
    pub(crate) from: State,
    /// Nothing for an ε-arrow.
    pub(crate) letter: Option<Letter>,
    pub(crate) to: State,
}

/// An automaton with any number of start states, and with ε-arrows. It has one state for each entry of `accepting`.
#[derive(Debug, Clone, PartialEq, Eq)]
pub(crate) struct Nfa {
    pub(crate) letters: usize,
    pub(crate) arrows: Vec<Arrow>,
    pub(crate) starts: Vec<State>,
    pub(crate) accepting: Vec<bool>,
}

impl Nfa {
    /// States that neither start nor accept, without arrows.
    pub(crate) fn new(states: usize, letters: usize) -> Self {
        Self { letters, arrows: Vec::new(), starts: Vec::new(), accepting: vec![false; states] }
    }

    pub(crate) fn state_count(&self) -> usize {
        self.accepting.len()
    }

    pub(crate) fn states(&self) -> impl Iterator<Item = State> + Clone + use<> {
        (0..self.state_count()).map(State::new)
    }

    pub(crate) fn add_state(&mut self) -> State {
        self.accepting.push(false);
        State::new(self.accepting.len() - 1)
    }

    pub(crate) fn add_arrow(&mut self, from: State, letter: Option<Letter>, to: State) {
        self.arrows.push(Arrow { from, letter, to });
    }

    pub(crate) fn accept_states(&self) -> Vec<State> {
        self.states().filter(|state| self.accepting[state.index()]).collect()
    }

    pub(crate) fn accepts_any(&self, states: &[State]) -> bool {
        states.iter().any(|state| self.accepting[state.index()])
    }

    /// The places in `arrows` of the arrows that leave each state, or that enter it.
    pub(super) fn grouped(&self, direction: Direction, budget: &mut Budget) -> Result<Groups, Limit> {
        let near = |arrow: usize| direction.ends(self.arrows[arrow]).0.index();
        Groups::new(self.arrows.len(), self.state_count(), &near, budget)
    }

    /// The fewest arrows between `sources` and each state that a path joins to them.
    pub(crate) fn distances(
        &self,
        sources: &[State],
        direction: Direction,
        budget: &mut Budget,
    ) -> Result<Vec<Option<u32>>, Limit> {
        let arrows = self.grouped(direction, budget)?;
        budget.room_for(self.state_count().saturating_mul(16))?;
        let (mut distances, mut queue, mut done) = (vec![None; self.state_count()], sources.to_vec(), 0);
        sources.iter().for_each(|source| distances[source.index()] = Some(0));
        while let Some(&state) = queue.get(done) {
            done += 1;
            for &arrow in arrows.get(state.index()) {
                budget.spend(4)?;
                let far = direction.ends(self.arrows[arrow as usize]).1;
                if distances[far.index()].is_none() {
                    distances[far.index()] = distances[state.index()].map(|distance| distance + 1);
                    queue.push(far);
                }
            }
        }
        Ok(distances)
    }

    /// The same automaton with each state at the place given. A state without one goes, with its arrows.
    /// States with one place merge, and the arrows of the first stand for those of the others.
    pub(crate) fn renumbered(&self, places: &[Option<State>]) -> Self {
        let count = places.iter().flatten().max().map_or(0, |last| last.index() + 1);
        let (mut renumbered, mut firsts) = (Self::new(count, self.letters), vec![None; count]);
        for (state, place) in self.states().filter_map(|state| Some((state, places[state.index()]?))) {
            firsts[place.index()].get_or_insert(state);
            renumbered.accepting[place.index()] |= self.accepting[state.index()];
        }
        renumbered.starts = self.starts.iter().filter_map(|start| places[start.index()]).collect();
        for arrow in &self.arrows {
            if let (Some(from), Some(to)) = (places[arrow.from.index()], places[arrow.to.index()])
                && firsts[from.index()] == Some(arrow.from)
            {
                renumbered.add_arrow(from, arrow.letter, to);
            }
        }
        renumbered
    }
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Direction {
    Forwards,
    Backwards,
}

impl Direction {
    /// The end of an arrow that is met first, and the other.
    pub(crate) fn ends(self, arrow: Arrow) -> (State, State) {
        if self == Self::Forwards { (arrow.from, arrow.to) } else { (arrow.to, arrow.from) }
    }
}

/// An ε-closed set of states, and how it came about.
#[derive(Debug, Clone, Default)]
pub(crate) struct Reached {
    /// In ascending order.
    pub(crate) states: Vec<State>,
    /// Those that are reached without ε-arrows, in ascending order.
    pub(crate) direct: Vec<State>,
    /// The arrows that read the letter, then an ε-arrow to each of the other states.
    pub(crate) arrows: Vec<Arrow>,
}

/// Runs an automaton on all its paths at once.
pub(crate) struct Walker {
    pub(crate) nfa: Nfa,
    leaving: Groups,
}

impl Walker {
    pub(crate) fn new(nfa: Nfa, budget: &mut Budget) -> Result<Self, Limit> {
        Ok(Self { leaving: nfa.grouped(Direction::Forwards, budget)?, nfa })
    }

    /// What one move costs at most.
    pub(crate) fn work(&self) -> usize {
        4 * (self.nfa.state_count() + self.nfa.arrows.len())
    }

    pub(crate) fn start(&self) -> Reached {
        self.closure(self.nfa.starts.clone(), Vec::new())
    }

    pub(crate) fn read(&self, states: &[State], letter: Letter) -> Reached {
        let arrows: Vec<Arrow> = states.iter().flat_map(|&state| self.arrows(state, Some(letter))).collect();
        self.closure(arrows.iter().map(|arrow| arrow.to).collect(), arrows)
    }

    fn arrows(&self, state: State, letter: Option<Letter>) -> impl Iterator<Item = Arrow> {
        let all = self.leaving.get(state.index()).iter().map(|&arrow| self.nfa.arrows[arrow as usize]);
        all.filter(move |arrow| arrow.letter == letter)
    }

    fn closure(&self, mut stack: Vec<State>, mut arrows: Vec<Arrow>) -> Reached {
        let mut is_in = vec![false; self.nfa.state_count()];
        let members = |is_in: &[bool]| self.nfa.states().filter(|state| is_in[state.index()]).collect();
        stack.retain(|state| !std::mem::replace(&mut is_in[state.index()], true));
        let direct = members(&is_in);
        while let Some(state) = stack.pop() {
            for arrow in self.arrows(state, None) {
                if !std::mem::replace(&mut is_in[arrow.to.index()], true) {
                    arrows.push(arrow);
                    stack.push(arrow.to);
                }
            }
        }
        Reached { states: members(&is_in), direct, arrows }
    }
}
