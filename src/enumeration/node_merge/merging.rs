//! The graphs G₁, G₂, …, each made from the one before by merging an eligible pair of nodes.

use std::collections::VecDeque;
use std::rc::Rc;

use super::first_graph::FirstGraph;
use crate::budget::Budget;
use crate::error::Limit;
use crate::presentation::Presentation;
use crate::words::{Letter, Node, Word};

/// Why two nodes may merge.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Reason {
    /// Two arcs with this letter lead to them.
    Arcs(Letter),
    /// The two sides of the relation at this place spell walks to them.
    Relation(usize),
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) struct Eligible {
    /// For a relation, the ends of its left and right sides.
    pub(crate) pair: [Node; 2],
    /// Where the arcs or walks start.
    pub(crate) from: Node,
    pub(crate) reason: Reason,
}

/// A graph that may have several arcs with one letter from a node. Nodes keep the numbers that they have in G₁,
/// which follow the order of their labels, and a merged node takes the smaller number.
#[derive(Clone)]
pub(crate) struct MergeGraph {
    relations: Rc<[(Word, Word)]>,
    first: Rc<FirstGraph>,
    /// For each node of G₁ an earlier node that it has merged with, or itself.
    merged_into: Vec<Node>,
    node_count: usize,
    /// Arcs of G₁ from nodes that have gone. Each may be a second arc with its letter; all others are known not to be.
    inherited: VecDeque<(Node, Letter)>,
    /// Each relation holds at the nodes before this one, and so do this many relations at it.
    checked: (usize, usize),
}

impl MergeGraph {
    pub(crate) fn new(presentation: &Presentation, first: FirstGraph) -> Self {
        Self {
            relations: presentation.monoid_relations().into(),
            merged_into: first.nodes().collect(),
            node_count: first.arcs.node_count(),
            first: Rc::new(first),
            inherited: VecDeque::new(),
            checked: (0, 0),
        }
    }

    pub(crate) fn relations(&self) -> &[(Word, Word)] {
        &self.relations
    }

    pub(crate) fn first(&self) -> &FirstGraph {
        &self.first
    }

    pub(crate) fn node_count(&self) -> usize {
        self.node_count
    }

    /// The i of Gᵢ.
    pub(crate) fn number(&self) -> usize {
        self.merged_into.len() - self.node_count + 1
    }

    pub(crate) fn nodes(&self) -> impl Iterator<Item = Node> + '_ {
        self.first.nodes().filter(|&node| self.merged_into[node.index()] == node)
    }

    pub(crate) fn letters(&self) -> impl Iterator<Item = Letter> + use<> {
        (0..self.first.arcs.letter_count()).map(Letter::new)
    }

    /// The node that a node of G₁ has become.
    pub(crate) fn survivor(&self, mut node: Node) -> Node {
        while self.merged_into[node.index()] != node {
            node = self.merged_into[node.index()];
        }
        node
    }

    /// The end of the arc that a node had in G₁.
    fn own_target(&self, from: Node, letter: Letter) -> Node {
        self.survivor(self.first.arcs.target(from, letter).expect("G₁ has every arc"))
    }

    /// The ends of all the arcs with one letter from a node, in order.
    pub(crate) fn targets(&self, from: Node, letter: Letter) -> Vec<Node> {
        let inherited = self.inherited.iter().filter(|&&(gone, x)| x == letter && self.survivor(gone) == from);
        let mut targets = vec![self.own_target(from, letter)];
        for &(gone, _) in inherited {
            let target = self.own_target(gone, letter);
            if let Err(place) = targets.binary_search(&target) {
                targets.insert(place, target);
            }
        }
        targets
    }

    pub(crate) fn is_deterministic(&self) -> bool {
        self.inherited.iter().all(|&(gone, x)| self.own_target(gone, x) == self.own_target(self.survivor(gone), x))
    }

    /// The nodes along one walk that spells `word`: the only one, if the graph is deterministic.
    pub(crate) fn walk<'a>(&'a self, from: Node, word: &'a [Letter]) -> impl Iterator<Item = Node> + 'a {
        word.iter().scan(from, |node, &letter| {
            *node = self.own_target(*node, letter);
            Some(*node)
        })
    }

    /// An eligible pair, if there is one. Two arcs with one letter come before any relation.
    pub(crate) fn next_eligible(&mut self, budget: &mut Budget) -> Result<Option<Eligible>, Limit> {
        while let Some(&(gone, letter)) = self.inherited.front() {
            budget.spend(10)?;
            let from = self.survivor(gone);
            self.merged_into[gone.index()] = from;
            let pair = [from, gone].map(|node| self.own_target(node, letter));
            if pair[0] != pair[1] {
                return Ok(Some(Eligible { pair, from, reason: Reason::Arcs(letter) }));
            }
            self.inherited.pop_front();
        }
        while let (node, place) = self.checked
            && node < self.merged_into.len()
        {
            let from = Node::new(node);
            let Some((u, v)) = self.relations.get(place).filter(|_| self.merged_into[node] == from) else {
                self.checked = (node + 1, 0);
                continue;
            };
            budget.spend(1 + 3 * (u.len() + v.len()))?;
            let pair = [u, v].map(|side| self.walk(from, side).last().unwrap_or(from));
            if pair[0] != pair[1] {
                return Ok(Some(Eligible { pair, from, reason: Reason::Relation(place) }));
            }
            self.checked = (node, place + 1);
        }
        Ok(None)
    }

    /// Why two distinct nodes are an eligible pair, if they are. This tries every walk, so it is for small graphs.
    pub(crate) fn eligibility(&self, pair: [Node; 2], budget: &mut Budget) -> Result<Option<Eligible>, Limit> {
        for from in self.nodes() {
            budget.spend(self.first.arcs.letter_count() * (1 + self.inherited.len()))?;
            if let Some(letter) = self.letters().find(|&x| pair.iter().all(|end| self.targets(from, x).contains(end))) {
                return Ok(Some(Eligible { pair, from, reason: Reason::Arcs(letter) }));
            }
        }
        for from in self.nodes() {
            for (place, (u, v)) in self.relations.iter().enumerate() {
                let (left, right) = (self.ends(from, u, budget)?, self.ends(from, v, budget)?);
                let orders = [pair, [pair[1], pair[0]]];
                if let Some(pair) = orders.into_iter().find(|[x, y]| left.contains(x) && right.contains(y)) {
                    return Ok(Some(Eligible { pair, from, reason: Reason::Relation(place) }));
                }
            }
        }
        Ok(None)
    }

    /// The ends of all the walks that spell `word`.
    fn ends(&self, from: Node, word: &[Letter], budget: &mut Budget) -> Result<Vec<Node>, Limit> {
        let mut ends = vec![from];
        for &letter in word {
            budget.spend(ends.len() * (10 + self.inherited.len()))?;
            let mut next = Vec::new();
            for target in ends.iter().flat_map(|&node| self.targets(node, letter)) {
                if !next.contains(&target) {
                    next.push(target);
                }
            }
            ends = next;
        }
        Ok(ends)
    }

    /// Merges until no pair is eligible.
    pub(crate) fn merge_all(&mut self, budget: &mut Budget) -> Result<(), Limit> {
        while let Some(Eligible { pair, .. }) = self.next_eligible(budget)? {
            self.merge(pair);
        }
        Ok(())
    }

    /// Merges two distinct nodes.
    pub(crate) fn merge(&mut self, [one, other]: [Node; 2]) {
        let (kept, lost) = (one.min(other), one.max(other));
        self.merged_into[lost.index()] = kept;
        self.node_count -= 1;
        self.inherited.extend(self.letters().map(|letter| (lost, letter)));
    }
}
