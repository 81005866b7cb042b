//! Green's relations (Howie, *Fundamentals of Semigroup Theory*, 1995, Chapter 2).
//!
//! The R-classes and L-classes are the strong components of the right and left Cayley graphs.

use super::monoid::step;
use super::{FiniteMonoid, strong_components};
use crate::budget::Budget;
use crate::error::Limit;
use crate::tables::filled;
use crate::words::Node;

const NONE: u32 = u32::MAX;

/// An egg-box: its rows are R-classes, its columns L-classes, and its cells H-classes, all of one size.
#[derive(Debug, Clone, Copy, Default)]
pub(crate) struct DClass {
    pub(crate) rows: usize,
    pub(crate) columns: usize,
    pub(crate) size: usize,
    pub(crate) idempotents: usize,
    /// The number of its first H-class. The others follow row by row.
    pub(crate) first_cell: usize,
}

/// D-classes, and the rows and columns in each, are numbered in the order of their least elements.
pub(crate) struct Green {
    r_class: Vec<u32>,
    l_class: Vec<u32>,
    /// By R-class.
    d_class: Vec<u32>,
    /// By R-class.
    row: Vec<u32>,
    /// By L-class.
    column: Vec<u32>,
    /// By H-class: its least element, and whether it is a group.
    cells: Vec<(Node, bool)>,
    pub(crate) d_classes: Vec<DClass>,
}

impl Green {
    pub(crate) fn new(monoid: &FiniteMonoid, budget: &mut Budget) -> Result<Self, Limit> {
        let (r_class, r_count) = strong_components(monoid.right(), budget)?;
        let (l_class, l_count) = strong_components(monoid.left(), budget)?;
        let mut green = Self {
            r_class,
            l_class,
            d_class: filled(NONE, r_count, budget)?,
            row: filled(NONE, r_count, budget)?,
            column: filled(NONE, l_count, budget)?,
            cells: Vec::new(),
            d_classes: Vec::new(),
        };
        green.arrange(monoid, budget)?;
        green.find_groups(monoid, budget)?;
        Ok(green)
    }

    fn arrange(&mut self, monoid: &FiniteMonoid, budget: &mut Budget) -> Result<(), Limit> {
        // An R-class meets every L-class of its D-class, so the least of those names the D-class.
        let mut names = filled(NONE, self.row.len(), budget)?;
        for (&r, &l) in self.r_class.iter().zip(&self.l_class) {
            names[r as usize] = names[r as usize].min(l);
        }
        let mut numbers = filled(NONE, self.column.len(), budget)?;
        for x in monoid.elements() {
            budget.spend(6)?;
            let (r, l) = (self.r_class(x), self.l_class(x));
            let number = &mut numbers[names[r] as usize];
            if *number == NONE {
                *number = self.d_classes.len() as u32;
                budget.reserve(&mut self.d_classes, 1)?;
                self.d_classes.push(DClass::default());
            }
            let class = &mut self.d_classes[*number as usize];
            class.size += 1;
            if self.row[r] == NONE {
                (self.d_class[r], self.row[r]) = (*number, class.rows as u32);
                class.rows += 1;
            }
            if self.column[l] == NONE {
                self.column[l] = class.columns as u32;
                class.columns += 1;
            }
        }
        Ok(())
    }

    /// An H-class is a group just when the square of one of its elements stays in that element's L-class.
    fn find_groups(&mut self, monoid: &FiniteMonoid, budget: &mut Budget) -> Result<(), Limit> {
        let mut cells = 0;
        for class in &mut self.d_classes {
            class.first_cell = cells;
            cells += class.rows * class.columns;
        }
        budget.reserve(&mut self.cells, cells)?;
        self.cells.resize(cells, (Node(NONE), false));
        for x in monoid.elements() {
            budget.spend(4)?;
            let cell = self.h_class(x);
            if self.cells[cell].0 != Node(NONE) {
                continue;
            }
            let (mut product, mut is_group) = (x, true);
            for letter in monoid.tree.letters_backwards(x) {
                budget.spend(3)?;
                product = step(monoid.left(), product, letter);
                if self.l_class(product) != self.l_class(x) {
                    is_group = false;
                    break;
                }
            }
            self.cells[cell] = (x, is_group);
            let class = self.d_class(x);
            self.d_classes[class].idempotents += usize::from(is_group);
        }
        Ok(())
    }

    #[inline(always)]
    pub(crate) fn r_class(&self, x: Node) -> usize {
        self.r_class[x.index()] as usize
    }

    #[inline(always)]
    pub(crate) fn l_class(&self, x: Node) -> usize {
        self.l_class[x.index()] as usize
    }

    #[inline(always)]
    pub(crate) fn d_class(&self, x: Node) -> usize {
        self.d_class[self.r_class(x)] as usize
    }

    /// The row and the column of an element in its egg-box.
    #[inline(always)]
    pub(crate) fn place(&self, x: Node) -> (usize, usize) {
        (self.row[self.r_class(x)] as usize, self.column[self.l_class(x)] as usize)
    }

    #[inline(always)]
    pub(crate) fn h_class(&self, x: Node) -> usize {
        let (class, (row, column)) = (&self.d_classes[self.d_class(x)], self.place(x));
        class.first_cell + row * class.columns + column
    }

    /// The least element of an H-class, and whether the class is a group.
    pub(crate) fn cell(&self, h_class: usize) -> (Node, bool) {
        self.cells[h_class]
    }

    /// The sum of something over the D-classes.
    pub(crate) fn total(&self, of: fn(&DClass) -> usize) -> usize {
        self.d_classes.iter().map(of).sum()
    }
}
