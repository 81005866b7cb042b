//! Proves an inverse monoid infinite by an action with an infinite orbit.

use std::rc::Rc;

use super::images::{brief, count_on};
use super::{Stephen, is_positive};
use crate::abelian::unbounded_weights;
use crate::budget::{Budget, Progress};
use crate::error::Limit;
use crate::presentation::{Kind, Presentation};
use crate::schedule::Advance;
use crate::words::{Alphabet, Letter, Node, Word, WordGraph, cyclically_reduce};

/// Bounds on the loops that are tried, and on the automata that they may grow into.
const LONGEST_LOOP: usize = 16;
const MOST_ROUNDS: usize = 12;
const MOST_EDGES: usize = 200;

/// Tries short loops, each closed by Stephen's procedure and then unwound.
pub(super) struct OrbitSearch {
    presentation: Rc<Presentation>,
    /// The letters of the next loop.
    digits: Vec<usize>,
    pub(super) reason: Option<String>,
}

impl OrbitSearch {
    pub(super) fn new(presentation: &Rc<Presentation>) -> Self {
        Self { presentation: Rc::clone(presentation), digits: vec![0], reason: None }
    }
}

impl Advance for OrbitSearch {
    fn advance(&mut self, work: u64, budget: &mut Budget) -> Result<Progress, Limit> {
        let until = budget.work().saturating_add(work);
        let alphabet = &self.presentation.alphabet;
        while alphabet.len() > 0 && self.digits.len() <= LONGEST_LOOP {
            if budget.work() >= until {
                return Ok(Progress::Paused);
            }
            let word: Word = self.digits.iter().map(|&digit| Letter::new(digit)).collect();
            budget.spend(40)?;
            if cyclically_reduce(&word) == word
                && let Some(graph) = closed_loop(&self.presentation, &word, budget)?
                && unwinds(&self.presentation, &graph, budget)?
            {
                self.reason = Some(format!(
                    "It acts with an infinite orbit: Stephen's procedure closes a loop {} to a finite automaton, and the \
                     relations still hold when that is unwound endlessly.",
                    brief(alphabet, &word)
                ));
                break;
            }
            if !count_on(&mut self.digits, alphabet.len()) {
                self.digits.push(0);
            }
        }
        Ok(Progress::Done)
    }
}

/// What Stephen's procedure makes of a loop that spells `word`, if that is small. The monoid acts on its states.
fn closed_loop(
    presentation: &Rc<Presentation>,
    word: &[Letter],
    budget: &mut Budget,
) -> Result<Option<WordGraph>, Limit> {
    let mut stephen = Stephen::new(presentation, word, budget)?;
    stephen.close_loop(budget)?;
    for _ in 0..MOST_ROUNDS {
        let progress = stephen.round(budget)?;
        if stephen.state_count() > MOST_EDGES {
            break;
        } else if progress == Progress::Done {
            return Ok(Some(stephen.into_graph()));
        }
    }
    Ok(None)
}

/// Whether the edges can be given integer weights so that the two sides of a relation weigh the same from every state,
/// while some cycle has a weight. Then the monoid acts on pairs of a state and an integer, with an infinite orbit.
fn unwinds(presentation: &Presentation, graph: &WordGraph, budget: &mut Budget) -> Result<bool, Limit> {
    let edges_from = |from| graph.arcs(from).filter(|arc| is_positive(arc.0)).map(move |(letter, _)| (from, letter));
    let edges: Vec<(Node, Letter)> = graph.nodes().flat_map(edges_from).collect();
    if edges.len() > MOST_EDGES {
        return Ok(false);
    }
    // A walk becomes a word in a group that has the edges as generators.
    let along = |mut from: Node, word: &[Letter]| -> Option<Word> {
        let step = |&letter: &Letter| {
            let to = graph.target(from, letter)?;
            let edge = if is_positive(letter) { (from, letter) } else { (to, letter.inverse()) };
            from = to;
            Some(Letter::new(2 * edges.binary_search(&edge).ok()? + usize::from(!is_positive(letter))))
        };
        word.iter().map(step).collect()
    };
    let (mut relations, mut spanning_tree) = (Vec::new(), Vec::new());
    for from in graph.nodes() {
        for (left, right) in &presentation.relations {
            budget.spend(20 + 8 * (left.len() + right.len()))?;
            relations.extend(along(from, left).zip(along(from, right)));
        }
        // The states are numbered breadth first, so a new one is always the next.
        for (letter, to) in graph.arcs(from) {
            if to.index() == spanning_tree.len() + 1 {
                spanning_tree.extend(along(from, &[letter]));
            }
        }
    }
    let alphabet = Alphabet::new(vec![String::new(); edges.len()], true);
    Ok(unbounded_weights(&Presentation { kind: Kind::Group, alphabet, relations }, &spanning_tree, budget)?.is_some())
}
