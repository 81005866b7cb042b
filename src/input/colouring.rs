//! Defining relations from a Cayley graph, by Cannon's colouring (*Construction of defining relators for finite
//! groups*, 1973), here for monoids too.
//!
//! An arc is coloured when the relations so far imply it. The tree of least words starts coloured. Where a relation,
//! traced from a node, meets just one arc that is not coloured, it implies that arc: in a monoid, only if it is the last
//! arc of a side. Once all arcs are coloured the relations are defining.

use crate::budget::Budget;
use crate::error::Limit;
use crate::words::{Letter, Node, Word, WordGraph, invert};

const NONE: u32 = u32::MAX;

/// A place in the table of arcs.
#[derive(Clone, Copy, PartialEq, Eq)]
struct Arc(usize);

/// One side of one relation at one node. It waits at the first arc on its way that is not coloured.
#[derive(Clone, Copy)]
struct Trace {
    relation: usize,
    node: Node,
    side: usize,
}

pub(super) struct Colouring<'a> {
    graph: &'a WordGraph,
    is_group: bool,
    /// In a group, a relator and its inverse: the two ways round one cycle.
    sides: Vec<[Word; 2]>,
    is_coloured: Vec<bool>,
    uncoloured: usize,
    /// Linked lists of the numbers of the traces that wait at each arc.
    first_waiting: Vec<u32>,
    next_waiting: Vec<u32>,
    /// Coloured arcs whose traces have yet to go on.
    fresh: Vec<Arc>,
}

impl<'a> Colouring<'a> {
    /// The graph's nodes must be in the shortlex order of their least words.
    pub(super) fn new(graph: &'a WordGraph, is_group: bool, budget: &mut Budget) -> Result<Self, Limit> {
        let arcs = graph.node_count() * graph.letter_count();
        budget.room_for(arcs.saturating_mul(16))?;
        budget.spend(4 * arcs)?;
        let mut colouring = Self {
            graph,
            is_group,
            sides: Vec::new(),
            is_coloured: vec![false; arcs],
            uncoloured: arcs,
            first_waiting: vec![NONE; arcs],
            next_waiting: Vec::new(),
            fresh: Vec::new(),
        };
        let mut reached = 1;
        for node in graph.nodes() {
            for (letter, to) in graph.arcs(node) {
                if to.index() == reached {
                    colouring.colour(colouring.arc(node, letter));
                    reached += 1;
                }
            }
        }
        colouring.fresh.clear();
        Ok(colouring)
    }

    pub(super) fn is_complete(&self) -> bool {
        self.uncoloured == 0
    }

    /// Whether all arcs on the way of a word from the root are coloured.
    pub(super) fn implies(&self, word: &[Letter]) -> bool {
        self.is_complete() || self.first_uncoloured(Node::ROOT, word).is_none()
    }

    /// Adds a relation, which in a group is a relator, and colours all that follows.
    pub(super) fn add(&mut self, (u, v): &(Word, Word), budget: &mut Budget) -> Result<(), Limit> {
        let relation = self.sides.len();
        let traces = 2 * self.graph.node_count();
        if self.next_waiting.len() + traces >= NONE as usize {
            return Err(budget.out_of_memory());
        }
        self.sides.push([u.clone(), if self.is_group { invert(u) } else { v.clone() }]);
        budget.reserve(&mut self.next_waiting, traces)?;
        self.next_waiting.resize(self.next_waiting.len() + traces, NONE);
        for node in self.graph.nodes() {
            if self.is_complete() {
                break;
            }
            (0..2).try_for_each(|side| self.go_on(Trace { relation, node, side }, budget))?;
            self.wake(budget)?;
        }
        Ok(())
    }

    fn wake(&mut self, budget: &mut Budget) -> Result<(), Limit> {
        while let Some(arc) = self.fresh.pop().filter(|_| self.uncoloured > 0) {
            let mut number = std::mem::replace(&mut self.first_waiting[arc.0], NONE);
            while number != NONE {
                let place = number as usize / 2;
                let nodes = self.graph.node_count();
                let trace =
                    Trace { relation: place / nodes, node: Node::new(place % nodes), side: number as usize % 2 };
                number = self.next_waiting[number as usize];
                self.go_on(trace, budget)?;
            }
        }
        Ok(())
    }

    fn go_on(&mut self, Trace { relation, node, side }: Trace, budget: &mut Budget) -> Result<(), Limit> {
        let [own, other] = [side, 1 - side].map(|side| &self.sides[relation][side]);
        let stops = [own, other].map(|word| self.first_uncoloured(node, word));
        let walked = |stop: Option<(usize, Arc)>, word: &Word| stop.map_or(word.len(), |(place, _)| place);
        budget.spend(8 + walked(stops[0], own) + walked(stops[1], other))?;
        let implied = match stops {
            [Some((forwards, arc)), Some((backwards, _))] if self.is_group && forwards + backwards + 1 == own.len() => {
                Some(arc)
            }
            [Some((place, arc)), None] if place + 1 == own.len() => Some(arc),
            [None, Some((place, arc))] if place + 1 == other.len() => Some(arc),
            _ => None,
        };
        if let Some(arc) = implied {
            self.colour(arc);
        } else if let Some((_, arc)) = stops[0] {
            let number = 2 * (relation * self.graph.node_count() + node.index()) + side;
            self.next_waiting[number] = std::mem::replace(&mut self.first_waiting[arc.0], number as u32);
        }
        Ok(())
    }

    fn first_uncoloured(&self, mut node: Node, word: &[Letter]) -> Option<(usize, Arc)> {
        for (place, &letter) in word.iter().enumerate() {
            let arc = self.arc(node, letter);
            if !self.is_coloured[arc.0] {
                return Some((place, arc));
            }
            node = self.graph.target(node, letter)?;
        }
        None
    }

    fn arc(&self, node: Node, letter: Letter) -> Arc {
        Arc(node.index() * self.graph.letter_count() + letter.index())
    }

    fn ends(&self, arc: Arc) -> (Node, Letter) {
        (Node::new(arc.0 / self.graph.letter_count()), Letter::new(arc.0 % self.graph.letter_count()))
    }

    fn target(&self, arc: Arc) -> Node {
        let (node, letter) = self.ends(arc);
        self.graph.target(node, letter).expect("a Cayley graph has every arc")
    }

    /// In a group, the arc back too.
    fn colour(&mut self, arc: Arc) {
        let back = self.is_group.then(|| self.arc(self.target(arc), self.ends(arc).1.inverse()));
        for arc in std::iter::once(arc).chain(back) {
            if !std::mem::replace(&mut self.is_coloured[arc.0], true) {
                self.uncoloured -= 1;
                self.fresh.push(arc);
            }
        }
    }
}
