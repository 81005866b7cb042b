//! The rules of a Cayley graph: Froidure and Pin, *Algorithms for computing finite semigroups* (1997).

use super::{Letter, Node, Word, WordGraph};
use crate::budget::Budget;
use crate::error::Limit;

/// How the least word of a node is made.
#[derive(Clone, Copy)]
struct Origin {
    prefix: Node,
    last: Letter,
    /// The node of the word without its first letter.
    suffix: Node,
}

impl WordGraph {
    /// The reduced shortlex system of a Cayley graph whose nodes are in the order of their least words.
    pub(crate) fn rules(&self, budget: &mut Budget) -> Result<Vec<(Word, Word)>, Limit> {
        self.rules_within(usize::MAX, budget).map(Option::unwrap_or_default)
    }

    /// The same, or nothing if the rules have more than `most` letters. A least word and a letter make a left side
    /// when they are no least word, but are one without their first letter.
    pub(crate) fn rules_within(&self, most: usize, budget: &mut Budget) -> Result<Option<Vec<(Word, Word)>>, Limit> {
        let mut origins = Vec::new();
        budget.reserve(&mut origins, self.node_count())?;
        origins.push(Origin { prefix: Node::ROOT, last: Letter(0), suffix: Node::ROOT });
        let mut rules = Vec::new();
        let mut letters = 0usize;
        for node in self.nodes() {
            let suffix = origins[node.index()].suffix;
            for (letter, to) in self.arcs(node) {
                budget.spend(4)?;
                let shorter = self.target(suffix, letter).filter(|_| node != Node::ROOT).unwrap_or(Node::ROOT);
                let Origin { prefix, last, .. } = origins[shorter.index()];
                if to.index() == origins.len() {
                    origins.push(Origin { prefix: node, last: letter, suffix: shorter });
                } else if node == Node::ROOT || (shorter != Node::ROOT && (prefix, last) == (suffix, letter)) {
                    let [mut left, right] = [node, to].map(|end| least_word(&origins, end));
                    left.push(letter);
                    letters = letters.saturating_add(left.len() + right.len());
                    if letters > most {
                        return Ok(None);
                    }
                    budget.spend(4 * left.len())?;
                    budget.reserve(&mut rules, 1)?;
                    rules.push((left, right));
                }
            }
        }
        Ok(Some(rules))
    }
}

fn least_word(origins: &[Origin], mut node: Node) -> Word {
    let mut word = Word::new();
    while node != Node::ROOT {
        word.push(origins[node.index()].last);
        node = origins[node.index()].prefix;
    }
    word.reverse();
    word
}
