//! Shortlex automatic structures. Many groups with no finite complete system have one: surface, triangle and knot
//! groups among them. It is guessed from the rules of an unfinished completion, and then proved.
//!
//! Epstein, Holt and Rees, *The use of Knuth–Bendix methods to solve the word problem in automatic groups* (1991).
//!
//! The proof: the multipliers permute the accepted words and satisfy the relations, so the group acts on those words.
//! Each of them takes the empty word to itself, so no two are equal in the group. And a word is rejected only when a
//! smaller one equals it.

mod acceptor;
mod differences;
mod multipliers;
mod relation;
#[cfg(test)]
mod tests;

use crate::automata::StateGraph;
use crate::budget::Budget;
use crate::error::Limit;
use crate::presentation::Presentation;
use crate::rewriting::{Gilman, KnuthBendix};
use crate::words::{Letter, Word};
use acceptor::Acceptor;
use differences::Differences;
use multipliers::Multipliers;

/// A proved structure. Its word acceptor accepts the shortlex least word of each element, and no other.
pub(crate) struct AutomaticStructure {
    differences: Differences,
    acceptor: Acceptor,
}

/// A structure in which every accepted word has a product with every letter. Its axioms are still to be checked.
pub(crate) struct Candidate {
    structure: AutomaticStructure,
    multipliers: Multipliers,
}

impl Candidate {
    /// The number of word differences in the rules, unless the longer rules still add many.
    pub(crate) fn differences(completion: &mut KnuthBendix, budget: &mut Budget) -> Result<Option<usize>, Limit> {
        Ok(Differences::of_rules(completion, budget)?.map(|differences| differences.len()))
    }

    /// `completion` is the group's, in the shortlex order. Nothing if it needs more rules.
    pub(crate) fn new(completion: &mut KnuthBendix, budget: &mut Budget) -> Result<Option<Self>, Limit> {
        let Some(mut differences) = Differences::of_rules(completion, budget)? else { return Ok(None) };
        loop {
            differences.close(completion, budget)?;
            let acceptor = Acceptor::new(&differences, budget)?;
            let multipliers = Multipliers::new(&differences, &acceptor, budget)?;
            let mut missing = Vec::new();
            for (word, letter) in multipliers.gaps(&acceptor, budget)? {
                let product = acceptor.reduce(&differences, [&word[..], &[letter]].concat(), budget)?;
                missing.push((word, product));
            }
            if missing.is_empty() {
                return Ok(Some(Self { structure: AutomaticStructure { differences, acceptor }, multipliers }));
            }
            let before = differences.len();
            for (word, product) in missing {
                differences.add(&word, &product, completion, budget)?;
            }
            if differences.len() == before {
                return Ok(None);
            }
        }
    }

    pub(crate) fn prove(self, group: &Presentation, budget: &mut Budget) -> Result<Option<AutomaticStructure>, Limit> {
        Ok(self.multipliers.satisfy(group, &self.structure.differences, budget)?.then_some(self.structure))
    }
}

impl AutomaticStructure {
    /// The shortlex least word of an element.
    pub(crate) fn reduce(&self, word: &[Letter], budget: &mut Budget) -> Result<Word, Limit> {
        let least = self.acceptor.reduce(&self.differences, self.differences.encode(word), budget)?;
        Ok(least.into_iter().map(|letter| self.differences.decode(letter)).collect())
    }

    /// The word acceptor, which counts the least words as Gilman's graph does those of a complete system.
    pub(crate) fn least_words(&self, budget: &mut Budget) -> Result<Gilman, Limit> {
        let (acceptor, letters) = (self.acceptor.graph(), self.differences.group_letters());
        budget.room_for(acceptor.node_count().saturating_mul(4 * letters))?;
        let mut graph = StateGraph::new(acceptor.node_count(), letters);
        for from in acceptor.nodes() {
            acceptor.arcs(from).for_each(|(letter, to)| graph.set_target(from, self.differences.decode(letter), to));
        }
        Gilman::of_graph(graph.retyped(), budget)
    }
}
