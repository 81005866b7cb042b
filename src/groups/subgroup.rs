//! Subgroups of a finite group, their cosets, and quotients.

use super::FiniteGroup;
use crate::budget::Budget;
use crate::error::Limit;
use crate::tables::{NONE, filled};
use crate::words::{Letter, Node, Word};

/// A set of elements, one bit for each.
#[derive(Debug, Clone, PartialEq, Eq, Hash)]
pub(crate) struct ElementSet(Vec<u64>);

impl ElementSet {
    pub(crate) fn new(group: &FiniteGroup, elements: impl IntoIterator<Item = Node>) -> Self {
        let mut set = Self(vec![0; group.order().div_ceil(64)]);
        elements.into_iter().for_each(|x| set.insert(x));
        set
    }

    #[inline(always)]
    pub(crate) fn insert(&mut self, x: Node) {
        self.0[x.index() / 64] |= 1 << (x.index() % 64);
    }

    #[inline(always)]
    pub(crate) fn contains(&self, x: Node) -> bool {
        self.0[x.index() / 64] >> (x.index() % 64) & 1 == 1
    }

    /// The number of elements in both sets.
    pub(crate) fn overlap(&self, other: &Self) -> usize {
        self.0.iter().zip(&other.0).map(|(ours, theirs)| (ours & theirs).count_ones() as usize).sum()
    }
}

#[derive(Debug, Clone)]
pub(crate) struct Subgroup {
    members: ElementSet,
    /// The identity comes first.
    elements: Vec<Node>,
    /// None lies in the subgroup that those before it generate.
    generators: Vec<Node>,
}

/// The left cosets are xH, and the right cosets Hx.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Side {
    Left,
    Right,
}

/// Cosets are numbered in the order of their least elements, so the subgroup itself is 0.
pub(crate) struct Cosets {
    /// The coset of each element.
    pub(crate) of: Vec<u32>,
    /// The least element of each coset.
    pub(crate) representatives: Vec<Node>,
}

impl Subgroup {
    pub(crate) fn trivial(group: &FiniteGroup) -> Self {
        Self { members: ElementSet::new(group, [Node::ROOT]), elements: vec![Node::ROOT], generators: Vec::new() }
    }

    pub(crate) fn generated(group: &FiniteGroup, generators: &[Node], budget: &mut Budget) -> Result<Self, Limit> {
        let mut subgroup = Self::trivial(group);
        generators.iter().try_for_each(|&x| subgroup.adjoin(group, x, budget))?;
        Ok(subgroup)
    }

    pub(crate) fn of_words(group: &FiniteGroup, words: &[Word], budget: &mut Budget) -> Result<Self, Limit> {
        budget.spend(words.iter().map(Vec::len).sum())?;
        let generators: Vec<Node> = words.iter().map(|word| group.monoid().evaluate(word)).collect();
        Self::generated(group, &generators, budget)
    }

    /// Adds a generator, and the new elements a coset at a time (Dimino's algorithm).
    pub(crate) fn adjoin(&mut self, group: &FiniteGroup, x: Node, budget: &mut Budget) -> Result<(), Limit> {
        if self.contains(x) {
            return Ok(());
        }
        let old_order = self.order();
        self.generators.push(x);
        let mut coset = 0;
        while let Some(&representative) = self.elements.get(coset * old_order) {
            group.charge(self.generators.len(), budget)?;
            for place in 0..self.generators.len() {
                let next = group.product(self.generators[place], representative);
                if self.contains(next) {
                    continue;
                }
                for old in 0..old_order {
                    group.charge(1, budget)?;
                    let element = group.product(next, self.elements[old]);
                    self.members.insert(element);
                    self.elements.push(element);
                }
            }
            coset += 1;
        }
        Ok(())
    }

    /// The subgroup that this one generates with x.
    pub(crate) fn with(&self, group: &FiniteGroup, x: Node, budget: &mut Budget) -> Result<Self, Limit> {
        budget.spend(30 + self.order() / 8 + group.order() / 256)?;
        let mut larger = self.clone();
        larger.adjoin(group, x, budget)?;
        Ok(larger)
    }

    pub(crate) fn order(&self) -> usize {
        self.elements.len()
    }

    pub(crate) fn elements(&self) -> &[Node] {
        &self.elements
    }

    pub(crate) fn generators(&self) -> &[Node] {
        &self.generators
    }

    pub(crate) fn members(&self) -> &ElementSet {
        &self.members
    }

    #[inline(always)]
    pub(crate) fn contains(&self, x: Node) -> bool {
        self.members.contains(x)
    }

    pub(crate) fn includes(&self, other: &Self) -> bool {
        other.generators.iter().all(|&x| self.contains(x))
    }

    /// An element h of the subgroup and a letter a with a⁻¹ha outside it. There are none just when it is normal.
    pub(crate) fn escape(&self, group: &FiniteGroup) -> Option<(Node, Letter)> {
        let mut pairs = self.generators.iter().flat_map(|&h| group.letters().iter().map(move |&letter| (h, letter)));
        pairs.find(|&(h, letter)| !self.contains(group.conjugate_by_letter(h, letter)))
    }

    pub(crate) fn is_normal(&self, group: &FiniteGroup) -> bool {
        self.escape(group).is_none()
    }

    /// The least normal subgroup that includes this one.
    pub(crate) fn normal_closure(mut self, group: &FiniteGroup, budget: &mut Budget) -> Result<Self, Limit> {
        while let Some((h, letter)) = self.escape(group) {
            self.adjoin(group, group.conjugate_by_letter(h, letter), budget)?;
        }
        Ok(self)
    }

    /// a⁻¹Ha for the letter a.
    pub(crate) fn conjugate_by_letter(&self, group: &FiniteGroup, letter: Letter) -> Self {
        let conjugates = |all: &[Node]| all.iter().map(|&x| group.conjugate_by_letter(x, letter)).collect::<Vec<_>>();
        let elements = conjugates(&self.elements);
        let members = ElementSet::new(group, elements.iter().copied());
        Self { members, elements, generators: conjugates(&self.generators) }
    }

    pub(crate) fn cosets(&self, group: &FiniteGroup, side: Side, budget: &mut Budget) -> Result<Cosets, Limit> {
        let mut cosets = Cosets { of: filled(NONE, group.order(), budget)?, representatives: Vec::new() };
        for x in group.elements() {
            if cosets.of[x.index()] != NONE {
                continue;
            }
            for &h in &self.elements {
                group.charge(1, budget)?;
                let member = if side == Side::Left { group.product(x, h) } else { group.product(h, x) };
                cosets.of[member.index()] = cosets.representatives.len() as u32;
            }
            cosets.representatives.push(x);
        }
        Ok(cosets)
    }

    /// The quotient by a normal subgroup, on the same letters. Its elements are the numbers of the cosets.
    pub(crate) fn quotient(&self, group: &FiniteGroup, budget: &mut Budget) -> Result<(FiniteGroup, Cosets), Limit> {
        debug_assert!(self.is_normal(group));
        let cosets = self.cosets(group, Side::Left, budget)?;
        let mut step = |coset: Node, letter, budget: &mut Budget| {
            budget.spend(4)?;
            Ok(Node(cosets.of[group.times_letter(cosets.representatives[coset.index()], letter).index()]))
        };
        let letters = group.monoid().right().letter_count();
        let (quotient, _) = FiniteGroup::orbit(Node::ROOT, cosets.representatives.len(), letters, &mut step, budget)?;
        Ok((quotient, cosets))
    }

    /// The subgroup as a group with one letter for each generator, and what each of its elements is in `group`.
    pub(crate) fn as_group(&self, group: &FiniteGroup, budget: &mut Budget) -> Result<(FiniteGroup, Vec<Node>), Limit> {
        let mut step = |x, letter: Letter, budget: &mut Budget| {
            group.charge(1, budget)?;
            Ok(group.product(x, self.generators[letter.index()]))
        };
        FiniteGroup::orbit(Node::ROOT, group.order(), self.generators.len(), &mut step, budget)
    }
}
