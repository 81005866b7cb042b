//! From an automaton back to an expression, by eliminating states (Brzozowski and McCluskey, 1963), cheapest first
//! (Delgado and Morais, 2004).
//!
//! A fresh source and sink are joined to the automaton by ε-arrows. So the empty word is kept when a start state
//! accepts, whether or not it has a loop.

use super::{Expression, Generalised, State};
use crate::budget::Budget;
use crate::error::Limit;

/// The most symbols in an expression. Some automata have none that is less than exponentially long.
const MOST_SYMBOLS: usize = 200_000;

/// A path through the removed state, and the arrow that takes its place.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Bypass {
    pub(crate) from: State,
    pub(crate) to: State,
    /// The label into the state, the star of its loop, and the label out of it.
    pub(crate) path: [Expression; 3],
    /// The label that the two states had between them, which is ∅ if they had no arrow.
    pub(crate) before: Expression,
    pub(crate) after: Expression,
}

#[derive(Debug, Clone)]
pub(crate) struct Removal {
    pub(crate) state: State,
    pub(crate) bypasses: Vec<Bypass>,
}

#[derive(Clone)]
pub(crate) struct Elimination {
    /// At most one arrow joins two states. The last two states are the source and the sink.
    pub(crate) automaton: Generalised,
    pub(crate) is_removed: Vec<bool>,
}

impl Elimination {
    pub(crate) fn new(given: &Generalised, budget: &mut Budget) -> Result<Self, Limit> {
        let mut automaton = given.clone();
        let fresh = |name: &str| {
            let mut name = name.to_owned();
            while given.names.contains(&name) {
                name.push('′');
            }
            name
        };
        let (source, sink) = (automaton.add_state(fresh("s")), automaton.add_state(fresh("t")));
        automaton.starts = vec![source];
        automaton.accepting.fill(false);
        automaton.accepting[sink.index()] = true;
        automaton.arrows.clear();
        let mut run = Self { automaton, is_removed: vec![false; given.names.len()] };
        for &start in &given.starts {
            run.widen(source, Expression::EPSILON, start, budget)?;
        }
        for &(from, label, to) in &given.arrows {
            run.widen(from, label, to, budget)?;
        }
        for state in (0..given.names.len()).filter(|&state| given.accepting[state]) {
            run.widen(State::new(state), Expression::EPSILON, sink, budget)?;
        }
        Ok(run)
    }

    /// Adds an alternative to the label between two states, and returns that label before and after.
    fn widen(
        &mut self,
        from: State,
        more: Expression,
        to: State,
        budget: &mut Budget,
    ) -> Result<[Expression; 2], Limit> {
        let Generalised { arrows, terms, .. } = &mut self.automaton;
        budget.spend(arrows.len())?;
        let place = arrows.iter().position(|arrow| (arrow.0, arrow.2) == (from, to)).unwrap_or_else(|| {
            arrows.push((from, Expression::EMPTY, to));
            arrows.len() - 1
        });
        let before = arrows[place].1;
        arrows[place].1 = terms.union(before, more, budget)?;
        if terms.size(arrows[place].1) > MOST_SYMBOLS {
            return Err(Limit::method("The expression has grown past 200,000 symbols."));
        }
        Ok([before, arrows[place].1])
    }

    /// The state whose removal adds the fewest symbols, or nothing when only the source and the sink are left.
    pub(crate) fn cheapest(&self, budget: &mut Budget) -> Result<Option<State>, Limit> {
        #[derive(Clone, Default)]
        struct Load {
            arrows_in: f64,
            arrows_out: f64,
            size_in: f64,
            size_out: f64,
            size_loop: f64,
        }
        let Generalised { arrows, terms, names, .. } = &self.automaton;
        budget.spend(4 * (arrows.len() + names.len()))?;
        let mut loads = vec![Load::default(); names.len()];
        for &(from, label, to) in arrows {
            let size = terms.size(label) as f64;
            if from == to {
                loads[from.index()].size_loop = size;
            } else {
                loads[from.index()].arrows_out += 1.0;
                loads[from.index()].size_out += size;
                loads[to.index()].arrows_in += 1.0;
                loads[to.index()].size_in += size;
            }
        }
        let weight = |state: usize| {
            let Load { arrows_in, arrows_out, size_in, size_out, size_loop } = loads[state];
            size_in * (arrows_out - 1.0) + size_out * (arrows_in - 1.0) + size_loop * (arrows_in * arrows_out - 1.0)
        };
        let left = (0..self.is_removed.len()).filter(|&state| !self.is_removed[state]);
        Ok(left.min_by(|&p, &q| weight(p).total_cmp(&weight(q))).map(State::new))
    }

    pub(crate) fn remove(&mut self, state: State, budget: &mut Budget) -> Result<Removal, Limit> {
        let (mut entering, mut leaving, mut round) = (Vec::new(), Vec::new(), Expression::EMPTY);
        budget.spend(self.automaton.arrows.len())?;
        self.automaton.arrows.retain(|&(from, label, to)| {
            match (from == state, to == state) {
                (true, true) => round = label,
                (true, false) => leaving.push((to, label)),
                (false, true) => entering.push((from, label)),
                (false, false) => return true,
            }
            false
        });
        self.is_removed[state.index()] = true;
        let (rounds, mut bypasses) = (self.automaton.terms.star(round, budget)?, Vec::new());
        for &(from, first) in &entering {
            for &(to, last) in &leaving {
                let path = [first, rounds, last];
                let through = self.automaton.terms.product(&path, budget)?;
                let [before, after] = self.widen(from, through, to, budget)?;
                bypasses.push(Bypass { from, to, path, before, after });
            }
        }
        Ok(Removal { state, bypasses })
    }

    /// The expression for the language, once every state is removed.
    pub(crate) fn result(&self) -> Option<Expression> {
        let label = self.automaton.arrows.first().map_or(Expression::EMPTY, |arrow| arrow.1);
        self.is_removed.iter().all(|&removed| removed).then_some(label)
    }
}
