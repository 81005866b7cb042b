//! A finite group, held as its Cayley graphs and, if it is small, its multiplication table.

use std::cell::OnceCell;
use std::rc::Rc;

use super::classes::Classes;
use crate::budget::Budget;
use crate::error::Limit;
use crate::finite::{FiniteMonoid, Tree};
use crate::tables::{NONE, filled};
use crate::words::{Letter, Node, Word, WordGraph};

/// The table of a group of this order takes 8 MB.
const MOST_TABULATED: usize = 2048;

/// Elements are the nodes of the monoid, so the identity is the root and the others follow in shortlex order.
pub(crate) struct FiniteGroup {
    monoid: Rc<FiniteMonoid>,
    tree: Tree,
    inverses: Vec<Node>,
    /// Letters that generate the group, without repeats, inverses or the identity.
    letters: Vec<Letter>,
    /// Row by row. Empty for a large group, whose products are walks in the graph.
    table: Vec<u16>,
    /// The most work that one product takes.
    cost: usize,
    classes: OnceCell<Classes>,
}

impl FiniteGroup {
    /// Every element of `monoid` must have an inverse, and it must not have been presented as a semigroup.
    pub(crate) fn new(monoid: Rc<FiniteMonoid>, budget: &mut Budget) -> Result<Self, Limit> {
        let tree = Tree::new(monoid.right(), budget)?;
        let inverses = inverses(&monoid, &tree, budget)?;
        let mut letters = Vec::new();
        let mut is_taken = vec![false; monoid.size()];
        is_taken[Node::ROOT.index()] = true;
        for (letter, element) in monoid.right().arcs(Node::ROOT) {
            if !std::mem::replace(&mut is_taken[element.index()], true) {
                is_taken[inverses[element.index()].index()] = true;
                letters.push(letter);
            }
        }
        let cost = 2 * tree.level_sizes().len();
        let mut group = Self { monoid, tree, inverses, letters, table: Vec::new(), cost, classes: OnceCell::new() };
        if group.order() <= MOST_TABULATED {
            group.tabulate(budget)?;
        }
        Ok(group)
    }

    /// The group that `step` reaches from `identity` among `points` points, with the point of each of its elements.
    /// `step` multiplies on the right by one of `letters` generators.
    pub(crate) fn orbit(
        identity: Node,
        points: usize,
        letters: usize,
        step: &mut dyn FnMut(Node, Letter, &mut Budget) -> Result<Node, Limit>,
        budget: &mut Budget,
    ) -> Result<(Self, Vec<Node>), Limit> {
        let mut numbers = filled(NONE, points, budget)?;
        let mut reached = vec![identity];
        let mut targets = Vec::new();
        numbers[identity.index()] = 0;
        while targets.len() < reached.len() * letters {
            let point = step(reached[targets.len() / letters], Letter::new(targets.len() % letters), budget)?;
            if numbers[point.index()] == NONE {
                numbers[point.index()] = reached.len() as u32;
                reached.push(point);
            }
            budget.reserve(&mut targets, 1)?;
            targets.push(numbers[point.index()]);
        }
        let graph = Rc::new(WordGraph::from_table(reached.len(), letters, targets));
        Ok((Self::new(Rc::new(FiniteMonoid::new(graph, false, budget)?), budget)?, reached))
    }

    fn tabulate(&mut self, budget: &mut Budget) -> Result<(), Limit> {
        let order = self.order();
        let mut table = Vec::new();
        budget.reserve(&mut table, order * order)?;
        table.extend((0..order).map(|y| y as u16));
        for x in self.elements().skip(1) {
            budget.spend(order)?;
            // With x = p·a, the product xy is p·(ay), and the row of p is there already.
            let (prefix, last) = self.tree.arc_into(x).expect("only the root has no arc into it");
            for y in self.elements() {
                table.push(table[prefix.index() * order + step(self.monoid.left(), y, last).index()]);
            }
        }
        self.table = table;
        self.cost = 2;
        Ok(())
    }

    pub(crate) fn monoid(&self) -> &Rc<FiniteMonoid> {
        &self.monoid
    }

    pub(crate) fn order(&self) -> usize {
        self.inverses.len()
    }

    pub(crate) fn elements(&self) -> impl DoubleEndedIterator<Item = Node> + Clone + use<> {
        (0..self.order()).map(Node::new)
    }

    /// Letters that generate the group.
    pub(crate) fn letters(&self) -> &[Letter] {
        &self.letters
    }

    /// The elements of those letters.
    pub(crate) fn generators(&self) -> Vec<Node> {
        self.letters.iter().map(|&letter| self.times_letter(Node::ROOT, letter)).collect()
    }

    /// The least word of an element.
    pub(crate) fn word(&self, x: Node) -> Word {
        self.tree.word(x)
    }

    /// The conjugacy classes, which are found once.
    pub(crate) fn classes(&self, budget: &mut Budget) -> Result<&Classes, Limit> {
        if let Some(classes) = self.classes.get() {
            return Ok(classes);
        }
        let classes = Classes::new(self, budget)?;
        Ok(self.classes.get_or_init(|| classes))
    }

    pub(super) fn cost(&self) -> usize {
        self.cost
    }

    /// Counts the work of so many products. [`Self::product`] and the functions built on it leave that to the caller.
    pub(crate) fn charge(&self, products: usize, budget: &mut Budget) -> Result<(), Limit> {
        budget.spend(products.saturating_mul(self.cost))
    }

    #[inline(always)]
    pub(crate) fn product(&self, x: Node, y: Node) -> Node {
        if !self.table.is_empty() {
            return Node(u32::from(self.table[x.index() * self.inverses.len() + y.index()]));
        }
        let walk = |x, y| self.tree.letters_backwards(x).fold(y, |node, letter| step(self.monoid.left(), node, letter));
        // A walk is as long as the word of its left factor, and earlier elements have shorter words.
        if x <= self.inverse(y) { walk(x, y) } else { self.inverse(walk(self.inverse(y), self.inverse(x))) }
    }

    #[inline(always)]
    pub(crate) fn times_letter(&self, x: Node, letter: Letter) -> Node {
        step(self.monoid.right(), x, letter)
    }

    #[inline(always)]
    pub(crate) fn inverse(&self, x: Node) -> Node {
        self.inverses[x.index()]
    }

    /// a⁻¹xa for the letter a, in constant time.
    #[inline(always)]
    pub(crate) fn conjugate_by_letter(&self, x: Node, letter: Letter) -> Node {
        self.inverse(self.times_letter(self.inverse(self.times_letter(x, letter)), letter))
    }

    /// x⁻¹y⁻¹xy.
    pub(crate) fn commutator(&self, x: Node, y: Node) -> Node {
        self.product(self.inverse(self.product(y, x)), self.product(x, y))
    }

    pub(crate) fn power(&self, x: Node, exponent: usize, budget: &mut Budget) -> Result<Node, Limit> {
        let mut power = Node::ROOT;
        for bit in (0..usize::BITS - exponent.leading_zeros()).rev() {
            self.charge(2, budget)?;
            power = self.product(power, power);
            if exponent >> bit & 1 == 1 {
                power = self.product(x, power);
            }
        }
        Ok(power)
    }

    /// 1, x, x², … up to the last before the identity comes again.
    pub(crate) fn powers(&self, x: Node, budget: &mut Budget) -> Result<Vec<Node>, Limit> {
        let cost = if self.table.is_empty() { 2 + self.tree.letters_backwards(x).count() } else { 2 };
        let mut powers = vec![Node::ROOT];
        let mut power = x;
        while power != Node::ROOT {
            budget.spend(cost)?;
            powers.push(power);
            power = self.product(x, power);
        }
        Ok(powers)
    }

    pub(crate) fn is_abelian(&self) -> bool {
        self.monoid.is_commutative()
    }
}

#[inline(always)]
fn step(graph: &WordGraph, from: Node, letter: Letter) -> Node {
    graph.target(from, letter).expect("a Cayley graph has every arc")
}

/// The inverse of p·a is the element that a multiplies, on the left, to the inverse of p.
fn inverses(monoid: &FiniteMonoid, tree: &Tree, budget: &mut Budget) -> Result<Vec<Node>, Limit> {
    let letters = monoid.left().letter_count();
    let mut sources = filled(0, monoid.size().saturating_mul(letters), budget)?;
    for from in monoid.elements() {
        budget.spend(letters)?;
        monoid.left().arcs(from).for_each(|(letter, to)| sources[to.index() * letters + letter.index()] = from.0);
    }
    let mut inverses = vec![Node::ROOT];
    budget.reserve(&mut inverses, monoid.size())?;
    for (prefix, last) in monoid.elements().filter_map(|x| tree.arc_into(x)) {
        inverses.push(Node(sources[inverses[prefix.index()].index() * letters + last.index()]));
    }
    Ok(inverses)
}
