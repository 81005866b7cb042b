//! The elements and their products.

use std::rc::Rc;

use super::tree::Tree;
use crate::budget::Budget;
use crate::error::Limit;
use crate::tables::filled;
use crate::words::{Letter, Node, Word, WordGraph};

/// An element is a node. Nodes come in the shortlex order of their least words, so the root is the empty word.
/// For a semigroup the root is there too, but it is not an element.
pub(crate) struct FiniteMonoid {
    right: Rc<WordGraph>,
    left: WordGraph,
    pub(super) tree: Tree,
    is_semigroup: bool,
}

impl FiniteMonoid {
    pub(crate) fn new(right: Rc<WordGraph>, is_semigroup: bool, budget: &mut Budget) -> Result<Self, Limit> {
        let tree = Tree::new(&right, budget)?;
        let letters = right.letter_count();
        let mut left = Vec::new();
        budget.reserve(&mut left, right.node_count().saturating_mul(letters))?;
        left.extend(right.arcs(Node::ROOT).map(|(_, to)| to.0));
        for (prefix, last) in right.nodes().filter_map(|node| tree.arc_into(node)) {
            budget.spend(letters)?;
            for entry in prefix.index() * letters..(prefix.index() + 1) * letters {
                left.push(step(&right, Node(left[entry]), last).0);
            }
        }
        Ok(Self { left: WordGraph::from_table(right.node_count(), letters, left), right, tree, is_semigroup })
    }

    pub(crate) fn size(&self) -> usize {
        self.right.node_count() - usize::from(self.is_semigroup)
    }

    pub(crate) fn elements(&self) -> impl DoubleEndedIterator<Item = Node> + Clone + use<> {
        (usize::from(self.is_semigroup)..self.right.node_count()).map(Node::new)
    }

    /// The element at a place in the list of elements.
    pub(crate) fn element(&self, place: usize) -> Node {
        Node::new(place + usize::from(self.is_semigroup))
    }

    /// The arc with the letter a leads from x to xa.
    pub(crate) fn right(&self) -> &WordGraph {
        &self.right
    }

    /// The arc with the letter a leads from x to ax.
    pub(crate) fn left(&self) -> &WordGraph {
        &self.left
    }

    /// The least word of an element.
    pub(crate) fn word(&self, element: Node) -> Word {
        self.tree.word(element)
    }

    pub(crate) fn evaluate(&self, word: &[Letter]) -> Node {
        word.iter().fold(Node::ROOT, |node, &letter| step(&self.right, node, letter))
    }

    pub(crate) fn product(&self, x: Node, y: Node, budget: &mut Budget) -> Result<Node, Limit> {
        let mut length = 1;
        let letters = self.tree.letters_backwards(x).inspect(|_| length += 1);
        let product = letters.fold(y, |node, letter| step(&self.left, node, letter));
        budget.spend(length)?;
        Ok(product)
    }

    pub(crate) fn is_idempotent(&self, x: Node, budget: &mut Budget) -> Result<bool, Limit> {
        Ok(self.product(x, x, budget)? == x)
    }

    /// How many nodes have a least word of each length.
    pub(crate) fn level_sizes(&self) -> Vec<usize> {
        self.tree.level_sizes()
    }

    pub(crate) fn is_commutative(&self) -> bool {
        self.right.arcs(Node::ROOT).all(|(_, generator)| self.right.arcs(generator).eq(self.left.arcs(generator)))
    }

    /// The identity, which a semigroup may have as well.
    pub(crate) fn identity(&self) -> Option<Node> {
        let fixes_letters = |graph: &WordGraph, x| graph.arcs(x).eq(graph.arcs(Node::ROOT));
        self.elements().find(|&x| fixes_letters(&self.right, x) && fixes_letters(&self.left, x))
    }

    pub(crate) fn zero(&self) -> Option<Node> {
        self.elements().find(|&x| self.right.arcs(x).chain(self.left.arcs(x)).all(|(_, to)| to == x))
    }

    /// The least m and r, both positive, with x^(m + r) = x^m.
    pub(crate) fn index_and_period(&self, x: Node, budget: &mut Budget) -> Result<(usize, usize), Limit> {
        let mut exponents = filled(0, self.right.node_count(), budget)?;
        let (mut power, mut exponent) = (x, 1);
        while exponents[power.index()] == 0 {
            exponents[power.index()] = exponent;
            (power, exponent) = (self.product(x, power, budget)?, exponent + 1);
        }
        let index = exponents[power.index()];
        Ok((index as usize, (exponent - index) as usize))
    }
}

/// Follows an arc of a graph in which none is missing.
#[inline(always)]
pub(super) fn step(graph: &WordGraph, from: Node, letter: Letter) -> Node {
    graph.target(from, letter).expect("a Cayley graph has every arc")
}
