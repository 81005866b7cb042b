//! The Cayley graph of a finite monoid from a complete shortlex system, by Froidure and Pin's algorithm: only the
//! left sides of the rules are rewritten, and every other product is read from the arcs that are known.

use super::monoid::step;
use crate::budget::Budget;
use crate::error::Limit;
use crate::rewriting::RewritingSystem;
use crate::tables::filled;
use crate::words::{Letter, Node, Word, WordGraph};

/// A normal form that is not empty, split at both ends.
#[derive(Clone, Copy)]
struct Split {
    first: Letter,
    suffix: Node,
    prefix: Node,
    last: Letter,
    /// Where the word ends in the automaton of irreducible words.
    state: Node,
}

/// `irreducible` is Gilman's graph of the system, and has `size` paths.
pub(crate) fn cayley_graph(
    system: &RewritingSystem,
    irreducible: &WordGraph,
    size: usize,
    budget: &mut Budget,
) -> Result<WordGraph, Limit> {
    let letters = irreducible.letter_count();
    budget.room_for(size.saturating_mul(8 * letters + size_of::<Split>()))?;
    let mut right = WordGraph::from_table(size, letters, filled(WordGraph::NO_ARC, size * letters, budget)?);
    let mut left = WordGraph::from_table(size, letters, filled(WordGraph::NO_ARC, size * letters, budget)?);
    let root = Split { first: Letter(0), suffix: Node::ROOT, prefix: Node::ROOT, last: Letter(0), state: Node::ROOT };
    let mut splits = Vec::with_capacity(size);
    splits.push(root);
    let mut level = 0..1;
    while !level.is_empty() {
        for node in level.clone().map(Node::new) {
            budget.spend(3 * letters)?;
            let Split { first, suffix, state, .. } = splits[node.index()];
            for last in (0..letters).map(Letter::new) {
                let tail = (node != Node::ROOT).then(|| step(&right, suffix, last));
                let product = match (irreducible.target(state, last), tail) {
                    (Some(state), _) => {
                        let first = if tail.is_some() { first } else { last };
                        splits.push(Split { first, suffix: tail.unwrap_or(Node::ROOT), prefix: node, last, state });
                        Node::new(splits.len() - 1)
                    }
                    (None, Some(Node::ROOT)) => step(&right, Node::ROOT, first),
                    (None, Some(tail)) if irreducible.target(splits[suffix.index()].state, last).is_none() => {
                        let tail = splits[tail.index()];
                        step(&right, step(&left, tail.prefix, first), tail.last)
                    }
                    (None, _) => {
                        let reduced = system.reduce(&spell(&splits, node, last), budget)?;
                        reduced.iter().fold(Node::ROOT, |node, &letter| step(&right, node, letter))
                    }
                };
                right.set_target(node, last, product);
            }
        }
        for node in level.clone().map(Node::new) {
            budget.spend(letters)?;
            let Split { prefix, last, .. } = splits[node.index()];
            for letter in (0..letters).map(Letter::new) {
                let product = match node {
                    Node::ROOT => step(&right, node, letter),
                    _ => step(&right, step(&left, prefix, letter), last),
                };
                left.set_target(node, letter, product);
            }
        }
        level = level.end..splits.len();
    }
    Ok(right)
}

/// The normal form of `node`, and then `last`.
fn spell(splits: &[Split], mut node: Node, last: Letter) -> Word {
    let mut word = Word::new();
    while node != Node::ROOT {
        word.push(splits[node.index()].first);
        node = splits[node.index()].suffix;
    }
    word.push(last);
    word
}
