//! Graphs to start merging from. Any will do that is finite, has every arc, is reached from the empty word, and has an
//! arc x from u to v only where ux = v in the monoid.

use std::rc::Rc;

use rustc_hash::FxHashSet;

use super::bounded::{BoundedCongruence, Rank};
use crate::budget::Budget;
use crate::error::Limit;
use crate::finite::{FiniteMonoid, Tree};
use crate::words::{Alphabet, Letter, Node, Word, WordGraph};

/// G₁. Its nodes come in the shortlex order of their labels.
pub(crate) struct FirstGraph {
    pub(super) arcs: WordGraph,
    labels: Labels,
}

/// Labels are spelt on demand: together they can have as many letters as the square of their number.
enum Labels {
    Ranks(Rc<BoundedCongruence>, Vec<Rank>),
    /// Each node is called after the least walk to it.
    Walks(Tree),
}

impl FirstGraph {
    /// McNaughton's: the words that are reached from the empty word along the arcs w → f(wx).
    /// D(k, n) must hold for some k.
    pub(crate) fn of_classes(congruence: Rc<BoundedCongruence>, budget: &mut Budget) -> Result<Self, Limit> {
        let letters = || (0..congruence.letter_count()).map(Letter::new);
        let target = |word, letter| congruence.least(congruence.append(word, letter));
        let mut ranks = vec![0];
        let mut seen = FxHashSet::from_iter([0]);
        let mut done = 0;
        while let Some(&word) = ranks.get(done) {
            budget.spend(10 * congruence.letter_count())?;
            ranks.extend(letters().map(|letter| target(word, letter)).filter(|&next| seen.insert(next)));
            done += 1;
        }
        ranks.sort_unstable();
        budget.room_for(ranks.len().saturating_mul(4 * congruence.letter_count() + 8))?;
        let mut arcs = WordGraph::new(ranks.len(), congruence.letter_count());
        for (node, &word) in arcs.nodes().zip(&ranks) {
            budget.spend(10 * congruence.letter_count())?;
            for letter in letters() {
                let next = target(word, letter);
                arcs.set_target(node, letter, Node::new(ranks.partition_point(|&rank| rank < next)));
            }
        }
        Ok(Self { arcs, labels: Labels::Ranks(congruence, ranks) })
    }

    /// The least word of each element, and as nodes of their own the first `extensions` words that are one letter longer
    /// than a least word without being one. Those that end in xx⁻¹ are passed over. All other arcs are the monoid's.
    pub(crate) fn of_words(
        monoid: &FiniteMonoid,
        alphabet: &Alphabet,
        mut extensions: usize,
        budget: &mut Budget,
    ) -> Result<Self, Limit> {
        let cayley = monoid.right();
        budget.room_for(cayley.node_count().saturating_add(extensions).saturating_mul(8 * alphabet.len() + 32))?;
        let mut arcs = WordGraph::new(1, alphabet.len());
        // The element that each node stands for, with the last letter of its label.
        let mut nodes: Vec<(Node, Option<Letter>)> = vec![(Node::ROOT, None)];
        // Words are met in shortlex order, so the first node of an element has its least word.
        let mut least: Vec<Option<Node>> = vec![None; cayley.node_count()];
        least[Node::ROOT.index()] = Some(Node::ROOT);
        let mut from = Node::ROOT;
        while let Some(&(element, last)) = nodes.get(from.index()) {
            budget.spend(1 + 10 * alphabet.len())?;
            let is_least = least[element.index()] == Some(from);
            for (letter, product) in cayley.arcs(element) {
                let cancels = alphabet.has_inverses() && last == Some(letter.inverse());
                let to = match least[product.index()] {
                    Some(known) if !is_least || cancels || extensions == 0 => known,
                    known => {
                        let new = arcs.add_node();
                        nodes.push((product, Some(letter)));
                        extensions -= usize::from(known.is_some());
                        least[product.index()] = known.or(Some(new));
                        new
                    }
                };
                arcs.set_target(from, letter, to);
            }
            from = Node::new(from.index() + 1);
        }
        Ok(Self { labels: Labels::Walks(Tree::new(&arcs, budget)?), arcs })
    }

    /// The most extensions with which [`Self::of_words`] has at most six nodes for each element.
    pub(crate) fn most_extensions(monoid: &FiniteMonoid) -> usize {
        monoid.size().saturating_mul(6).saturating_sub(monoid.right().node_count())
    }

    pub(crate) fn nodes(&self) -> impl Iterator<Item = Node> + use<> {
        self.arcs.nodes()
    }

    pub(crate) fn label(&self, node: Node) -> Word {
        match &self.labels {
            Labels::Ranks(congruence, ranks) => congruence.spell(ranks[node.index()]),
            Labels::Walks(tree) => tree.word(node),
        }
    }
}
