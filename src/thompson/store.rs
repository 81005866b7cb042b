//! Elements as acyclic automata that share their nodes, so that equal elements are one node.
//!
//! A node is dead, or a leaf that holds an image, or a branch with k children. The paths from a node to the leaves are
//! the rows of its maximal essential extension.

use std::collections::BinaryHeap;

use super::code::Word;
use crate::budget::Budget;
use crate::error::Limit;

/// A branch is greater than its children, and the leaf ya is greater than the leaf y.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct Node(u32);

impl Node {
    /// The zero.
    pub(crate) const DEAD: Self = Self(0);
    /// The leaf ε.
    pub(crate) const IDENTITY: Self = Self(1);

    #[inline(always)]
    pub(crate) fn index(self) -> usize {
        self.0 as usize
    }
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Kind {
    Dead,
    /// Holds the image of `parent` followed by `letter`. The leaf ε has the dead node as its parent.
    Leaf {
        parent: Node,
        letter: u8,
    },
    /// `next` is the branch before it in its bucket.
    Branch {
        next: Node,
    },
}

/// The work of making or finding one node.
const NODE_WORK: usize = 16;

pub(crate) struct Store {
    k: usize,
    kinds: Vec<Kind>,
    /// k for each node. Those of the leaf y are the leaves ya, and are dead until they are made.
    children: Vec<Node>,
    /// The last branch with each hash.
    buckets: Vec<Node>,
}

impl Store {
    pub(crate) fn new(k: usize) -> Self {
        let kinds = vec![Kind::Dead, Kind::Leaf { parent: Node::DEAD, letter: 0 }];
        Self { k, kinds, children: vec![Node::DEAD; 2 * k], buckets: vec![Node::DEAD; 64] }
    }

    /// Refuses at once when a leaf is about to be unfolded through so many levels that it cannot fit.
    pub(super) fn room_to_unfold(&self, levels: usize, budget: &Budget) -> Result<(), Limit> {
        let bytes = size_of::<Kind>() + self.k * size_of::<Node>();
        budget.room_for(self.k.saturating_pow(levels as u32).saturating_mul(bytes))
    }

    pub(crate) fn k(&self) -> usize {
        self.k
    }

    pub(super) fn len(&self) -> usize {
        self.kinds.len()
    }

    pub(super) fn nodes(&self) -> impl DoubleEndedIterator<Item = Node> {
        (0..self.len() as u32).map(Node)
    }

    #[inline(always)]
    pub(crate) fn kind(&self, node: Node) -> Kind {
        self.kinds[node.index()]
    }

    #[inline(always)]
    pub(crate) fn is_leaf(&self, node: Node) -> bool {
        matches!(self.kind(node), Kind::Leaf { .. })
    }

    /// The children of a branch, and nothing for any other node.
    #[inline(always)]
    pub(crate) fn branches(&self, node: Node) -> &[Node] {
        if matches!(self.kind(node), Kind::Branch { .. }) { self.slots(node) } else { &[] }
    }

    #[inline(always)]
    pub(super) fn slots(&self, node: Node) -> &[Node] {
        &self.children[node.index() * self.k..][..self.k]
    }

    /// The image that a leaf holds.
    pub(crate) fn image(&self, mut leaf: Node) -> Word {
        let mut word = Word::new();
        while let Kind::Leaf { parent, letter } = self.kind(leaf)
            && parent != Node::DEAD
        {
            word.push(letter);
            leaf = parent;
        }
        word.reverse();
        word
    }

    fn add(&mut self, kind: Kind, budget: &mut Budget) -> Result<Node, Limit> {
        let node = Node(u32::try_from(self.len()).map_err(|_| budget.out_of_memory())?);
        budget.reserve(&mut self.kinds, 1)?;
        budget.reserve(&mut self.children, self.k)?;
        self.kinds.push(kind);
        self.children.resize(self.children.len() + self.k, Node::DEAD);
        Ok(node)
    }

    /// What the element does to the rest of an input that begins with `letter`.
    #[inline(always)]
    pub(super) fn child(&mut self, node: Node, letter: u8, budget: &mut Budget) -> Result<Node, Limit> {
        budget.spend(4)?;
        let slot = node.index() * self.k + usize::from(letter);
        if self.children[slot] == Node::DEAD && self.is_leaf(node) {
            self.children[slot] = self.add(Kind::Leaf { parent: node, letter }, budget)?;
        }
        Ok(self.children[slot])
    }

    pub(super) fn follow(&mut self, node: Node, word: &[u8], budget: &mut Budget) -> Result<Node, Limit> {
        word.iter().try_fold(node, |node, &letter| self.child(node, letter, budget))
    }

    /// The one node with these k children.
    pub(super) fn branch(&mut self, children: &[Node], budget: &mut Budget) -> Result<Node, Limit> {
        budget.spend(NODE_WORK + self.k)?;
        if children.iter().all(|&child| child == Node::DEAD) {
            return Ok(Node::DEAD);
        }
        // Essential extension: the leaves y0, …, y(k−1) are the leaf y.
        if let Kind::Leaf { parent, .. } = self.kind(children[0])
            && !children.contains(&Node::DEAD)
            && self.slots(parent) == children
        {
            return Ok(parent);
        }
        if self.len() > self.buckets.len() {
            self.rehash(budget)?;
        }
        let bucket = self.bucket(children);
        let mut node = self.buckets[bucket];
        while let Kind::Branch { next } = self.kind(node) {
            if self.slots(node) == children {
                return Ok(node);
            }
            node = next;
        }
        let node = self.add(Kind::Branch { next: self.buckets[bucket] }, budget)?;
        self.children[node.index() * self.k..].copy_from_slice(children);
        self.buckets[bucket] = node;
        Ok(node)
    }

    #[inline(always)]
    fn bucket(&self, children: &[Node]) -> usize {
        let mix =
            |hash: u64, child: &Node| (hash.rotate_left(23) ^ u64::from(child.0)).wrapping_mul(0x9e37_79b9_7f4a_7c15);
        (children.iter().fold(0, mix) >> (64 - self.buckets.len().ilog2())) as usize
    }

    fn rehash(&mut self, budget: &mut Budget) -> Result<(), Limit> {
        let size = (self.len() + 1).next_power_of_two();
        budget.spend(self.len())?;
        budget.room_for(size.saturating_mul(size_of::<Node>()))?;
        self.buckets = vec![Node::DEAD; size];
        for node in (0..self.len() as u32).map(Node) {
            if let Kind::Branch { .. } = self.kind(node) {
                let bucket = self.bucket(self.slots(node));
                self.kinds[node.index()] = Kind::Branch { next: self.buckets[bucket] };
                self.buckets[bucket] = node;
            }
        }
        Ok(())
    }

    /// The nodes of the automaton at `root`, each after its children. The dead node is among them if it is reached.
    pub(crate) fn reached(&self, root: Node, budget: &mut Budget) -> Result<Vec<Node>, Limit> {
        let (mut nodes, mut pending) = (Vec::new(), BinaryHeap::from([root]));
        while let Some(node) = pending.pop() {
            budget.spend(NODE_WORK)?;
            if nodes.last() != Some(&node) {
                budget.reserve(&mut nodes, 1)?;
                nodes.push(node);
                pending.extend(self.branches(node));
            }
        }
        nodes.reverse();
        Ok(nodes)
    }

    /// An input on which two elements differ however it is extended, or `None` when they are equal.
    pub(crate) fn witness(&mut self, mut u: Node, mut v: Node, budget: &mut Budget) -> Result<Option<Word>, Limit> {
        if u == v {
            return Ok(None);
        }
        let mut word = Word::new();
        while !self.branches(u).is_empty() || !self.branches(v).is_empty() {
            // Distinct nodes differ in some child, for otherwise the store would have made them one.
            let mut letter = 0;
            while self.child(u, letter, budget)? == self.child(v, letter, budget)? {
                letter += 1;
            }
            (u, v) = (self.child(u, letter, budget)?, self.child(v, letter, budget)?);
            word.push(letter);
        }
        Ok(Some(word))
    }
}

/// The place of a node in the list that [`Store::reached`] gave.
#[inline(always)]
pub(crate) fn place(nodes: &[Node], node: Node) -> usize {
    nodes.partition_point(|&other| other < node)
}
