//! The conjugacy classes of a finite group, and the orders of their elements.

use num_integer::Integer;

use super::FiniteGroup;
use crate::budget::Budget;
use crate::error::Limit;
use crate::tables::{NONE, filled};
use crate::words::Node;

#[derive(Debug, Clone, Copy)]
pub(crate) struct Class {
    /// The least element.
    pub(crate) representative: Node,
    pub(crate) size: usize,
    /// The order of each of its elements.
    pub(crate) order: usize,
}

/// Classes come in the order of their least elements.
pub(crate) struct Classes {
    pub(crate) all: Vec<Class>,
    of: Vec<u32>,
}

impl Classes {
    pub(super) fn new(group: &FiniteGroup, budget: &mut Budget) -> Result<Self, Limit> {
        let mut classes = Self { all: Vec::new(), of: filled(NONE, group.order(), budget)? };
        for representative in group.elements() {
            if classes.of[representative.index()] == NONE {
                classes.add(group, representative, budget)?;
            }
        }
        // The powers of one element settle the orders of many classes.
        for class in 0..classes.all.len() {
            if classes.all[class].order != 0 {
                continue;
            }
            let powers = group.powers(classes.all[class].representative, budget)?;
            for (exponent, &power) in powers.iter().enumerate() {
                let number = classes.number(power);
                classes.all[number].order = powers.len() / powers.len().gcd(&exponent);
            }
        }
        Ok(classes)
    }

    fn add(&mut self, group: &FiniteGroup, representative: Node, budget: &mut Budget) -> Result<(), Limit> {
        let number = self.all.len() as u32;
        let mut class = Class { representative, size: 0, order: 0 };
        let mut stack = vec![representative];
        self.of[representative.index()] = number;
        while let Some(x) = stack.pop() {
            budget.spend(6 * group.letters().len() + 2)?;
            class.size += 1;
            let conjugates = group.letters().iter().map(|&letter| group.conjugate_by_letter(x, letter));
            stack.extend(conjugates.filter(|y| std::mem::replace(&mut self.of[y.index()], number) == NONE));
        }
        budget.reserve(&mut self.all, 1)?;
        self.all.push(class);
        Ok(())
    }

    #[inline(always)]
    pub(crate) fn number(&self, x: Node) -> usize {
        self.of[x.index()] as usize
    }

    #[inline(always)]
    pub(crate) fn of(&self, x: Node) -> &Class {
        &self.all[self.number(x)]
    }

    /// The elements that commute with all others.
    pub(crate) fn central(&self) -> impl Iterator<Item = Node> {
        self.all.iter().filter(|class| class.size == 1).map(|class| class.representative)
    }

    /// Each order that occurs, rising, with its number of elements.
    pub(crate) fn element_orders(&self) -> Vec<(usize, usize)> {
        let mut orders: Vec<(usize, usize)> = Vec::new();
        for class in &self.all {
            match orders.binary_search_by_key(&class.order, |entry| entry.0) {
                Ok(place) => orders[place].1 += class.size,
                Err(place) => orders.insert(place, (class.order, class.size)),
            }
        }
        orders
    }

    /// The powers of x, unless `is_seen` marks its class. Marks every class whose elements generate the same
    /// cyclic subgroups.
    pub(super) fn unseen_powers(
        &self,
        group: &FiniteGroup,
        x: Node,
        is_seen: &mut [bool],
        budget: &mut Budget,
    ) -> Result<Option<Vec<Node>>, Limit> {
        if is_seen[self.number(x)] {
            return Ok(None);
        }
        let powers = group.powers(x, budget)?;
        for &power in powers.iter().filter(|&&power| self.of(power).order == powers.len()) {
            is_seen[self.number(power)] = true;
        }
        Ok(Some(powers))
    }
}
