//! Operations under which the regular languages are closed. Two operands have the same letters.

use super::{Arrow, Dfa, Direction, Expression, Generalised, Nfa, State, StateGraph, Terms};
use crate::budget::Budget;
use crate::error::Limit;
use crate::tables::{Numbering, filled, mix};
use crate::words::{Alphabet, Letter, Word};

pub(super) type Pair = (State, State);

/// Two complete graphs run side by side, with the pairs of nodes numbered in shortlex order of their least words.
/// `stop` sees each pair with its number, and may end the search there.
pub(super) fn product(
    first: &StateGraph,
    second: &StateGraph,
    start: Pair,
    stop: &dyn Fn(Pair, usize) -> bool,
    budget: &mut Budget,
) -> Result<(StateGraph, Vec<Pair>), Limit> {
    let letters = first.letter_count();
    let (mut pairs, mut targets, mut done) = (vec![start], Vec::new(), 0);
    let mut numbering = Numbering::starting_with(mix(start.0.0, start.1.0));
    while let Some(&(p, q)) = pairs.get(done).filter(|&&pair| !stop(pair, done)) {
        budget.spend(12 * letters + 1)?;
        budget.reserve(&mut targets, letters)?;
        budget.reserve(&mut pairs, letters)?;
        for letter in 0..letters {
            let letter = Letter::new(letter);
            let pair = (first.target(p, letter).unwrap_or(p), second.target(q, letter).unwrap_or(q));
            let number = numbering.number(mix(pair.0.0, pair.1.0), |number| pairs[number] == pair, budget)?;
            if number == pairs.len() {
                pairs.push(pair);
            }
            targets.push(number as u32);
        }
        done += 1;
    }
    budget.reserve(&mut targets, (pairs.len() - done).saturating_mul(letters))?;
    targets.resize(pairs.len() * letters, StateGraph::NO_ARC);
    Ok((StateGraph::from_table(pairs.len(), letters, targets), pairs))
}

/// An expression over one alphabet for each letter of another. It is a homomorphism if each is a word.
pub(crate) struct Substitution {
    pub(crate) source: Alphabet,
    pub(crate) target: Alphabet,
    pub(crate) terms: Terms,
    pub(crate) images: Vec<Expression>,
}

impl Substitution {
    /// The images as words, if they all are.
    pub(crate) fn words(&self, budget: &mut Budget) -> Result<Option<Vec<Word>>, Limit> {
        self.images.iter().map(|&image| self.terms.word(image, budget)).collect()
    }

    /// The automaton with each letter replaced by its image.
    pub(crate) fn image(&self, nfa: &Nfa, names: Vec<String>, budget: &mut Budget) -> Result<Generalised, Limit> {
        let mut image = Generalised::new(self.target.clone(), self.terms.clone());
        for &Arrow { from, letter, to } in &nfa.arrows {
            image.add_arrow(from, letter.map_or(Expression::EPSILON, |x| self.images[x.index()]), to, budget)?;
        }
        Ok(Generalised { names, starts: nfa.starts.clone(), accepting: nfa.accepting.clone(), ..image })
    }
}

impl Dfa {
    /// Runs two complete automata side by side. A pair of states accepts as `rule` says.
    pub(crate) fn product(
        &self,
        other: &Self,
        rule: fn(bool, bool) -> bool,
        budget: &mut Budget,
    ) -> Result<(Self, Vec<Pair>), Limit> {
        let (graph, pairs) = product(&self.graph, &other.graph, (State::ROOT, State::ROOT), &|_, _| false, budget)?;
        let accepting =
            pairs.iter().map(|(p, q)| rule(self.accepting[p.index()], other.accepting[q.index()])).collect();
        Ok((Self { graph, accepting }, pairs))
    }

    pub(crate) fn complement(&self, budget: &mut Budget) -> Result<Self, Limit> {
        let mut complement = self.completed(budget)?;
        complement.accepting.iter_mut().for_each(|accepts| *accepts = !*accepts);
        Ok(complement)
    }

    /// The words whose images are accepted, where the letter number i has the image `images[i]`.
    pub(crate) fn preimage(&self, images: &[Word], budget: &mut Budget) -> Result<Self, Limit> {
        let targets = filled(StateGraph::NO_ARC, self.state_count().saturating_mul(images.len()), budget)?;
        let mut graph = StateGraph::from_table(self.state_count(), images.len(), targets);
        for (letter, image) in images.iter().enumerate().filter(|(_, image)| self.reads(image)) {
            for from in self.graph.nodes() {
                budget.spend(image.len() + 1)?;
                if let Some(to) = self.graph.walk(from, image) {
                    graph.set_target(from, Letter::new(letter), to);
                }
            }
        }
        Ok(Self { graph, accepting: self.accepting.clone() })
    }

    fn reads(&self, word: &[Letter]) -> bool {
        word.iter().all(|letter| letter.index() < self.graph.letter_count())
    }

    /// The words all of whose prefixes are accepted: only the arrows between accept states stay.
    pub(crate) fn prefix_closed_part(&self, budget: &mut Budget) -> Result<Nfa, Limit> {
        let mut part = self.to_nfa(budget)?;
        part.arrows.retain(|arrow| self.accepting[arrow.from.index()] && self.accepting[arrow.to.index()]);
        Ok(part)
    }
}

impl Nfa {
    pub(crate) fn reversal(&self) -> Self {
        let mut reversal = Self { starts: self.accept_states(), ..Self::new(self.state_count(), self.letters) };
        self.starts.iter().for_each(|start| reversal.accepting[start.index()] = true);
        reversal.arrows = self.arrows.iter().map(|&arrow| Arrow { from: arrow.to, to: arrow.from, ..arrow }).collect();
        reversal
    }

    /// Every live state accepts.
    pub(crate) fn prefix_closure(&self, budget: &mut Budget) -> Result<Self, Limit> {
        let distances = self.distances(&self.accept_states(), Direction::Backwards, budget)?;
        Ok(Self { accepting: distances.iter().map(Option::is_some).collect(), ..self.clone() })
    }

    /// The states of `other` follow those of this automaton.
    pub(crate) fn concatenation(&self, other: &Self, budget: &mut Budget) -> Result<Self, Limit> {
        let shifted = |state: State| State::new(state.index() + self.state_count());
        let (mut joined, ends) = (self.clone(), self.accept_states());
        let bridges = ends.len().saturating_mul(other.starts.len());
        budget.reserve(&mut joined.arrows, bridges.saturating_add(other.arrows.len()))?;
        joined.accepting.fill(false);
        joined.accepting.extend(&other.accepting);
        for end in ends {
            other.starts.iter().for_each(|&start| joined.add_arrow(end, None, shifted(start)));
        }
        other.arrows.iter().for_each(|arrow| joined.add_arrow(shifted(arrow.from), arrow.letter, shifted(arrow.to)));
        Ok(joined)
    }

    /// One fresh state starts and accepts, and every path through the automaton leaves it and comes back.
    pub(crate) fn star(&self) -> Self {
        let mut star = self.clone();
        let hub = star.add_state();
        self.starts.iter().for_each(|&start| star.add_arrow(hub, None, start));
        self.accept_states().into_iter().for_each(|end| star.add_arrow(end, None, hub));
        star.accepting.fill(false);
        star.accepting[hub.index()] = true;
        Self { starts: vec![hub], ..star }
    }

    /// The ideal A*LA*: the words with a factor in the language. The last two states read what comes before and after.
    pub(crate) fn ideal(&self) -> Self {
        let mut ideal = self.clone();
        let (before, after) = (ideal.add_state(), ideal.add_state());
        for letter in (0..self.letters).map(Letter::new) {
            ideal.add_arrow(before, Some(letter), before);
            ideal.add_arrow(after, Some(letter), after);
        }
        self.starts.iter().for_each(|&start| ideal.add_arrow(before, None, start));
        self.accept_states().into_iter().for_each(|end| ideal.add_arrow(end, None, after));
        ideal.accepting.fill(false);
        ideal.accepting[after.index()] = true;
        Self { starts: vec![before], ..ideal }
    }

    /// The least set that generates the same ideal I: the words of I that are in neither AI nor IA (Sims,
    /// *Computation with Finitely Presented Groups*, chapter 1).
    pub(crate) fn ideal_basis(&self, budget: &mut Budget) -> Result<Dfa, Limit> {
        let ideal = self.ideal().minimal_complete(budget)?;
        let inside = ideal.to_nfa(budget)?;
        let mut one_letter =
            Self { starts: vec![State::ROOT], accepting: vec![false, true], ..Self::new(0, self.letters) };
        (0..self.letters).for_each(|letter| one_letter.add_arrow(State::ROOT, Some(Letter::new(letter)), State(1)));
        let mut basis = ideal;
        for longer in [one_letter.concatenation(&inside, budget)?, inside.concatenation(&one_letter, budget)?] {
            basis = basis.product(&longer.minimal_complete(budget)?, |kept, is_longer| kept && !is_longer, budget)?.0;
        }
        basis.minimised(budget)
    }
}
