//! Enumeration in a monoid (Coleman, Mitchell, Smith and Tsalakou, The Todd–Coxeter algorithm for semigroups and
//! monoids, 2024).
//!
//! A merge does not look for the arcs into the dead row. That row keeps its arcs, which are still true, so a quick
//! walk may pass through it. A careful walk mends the arcs that it follows.

use super::engine::Engine;
use super::preimages::Preimages;
use super::relations::{Consequence, Occurrence, Relation, Relations};
use super::table::{BATCH, Column, NOWHERE, Row, Table};
use crate::budget::Budget;
use crate::error::Limit;
use crate::presentation::Presentation;
use crate::words::Word;

pub(super) struct MonoidEngine {
    words: Relations,
    nodes: Nodes,
    /// By column. Made when deductions begin.
    occurrences: Vec<Vec<Occurrence>>,
    /// Two levels of a search against the arcs.
    levels: [Vec<Row>; 2],
}

struct Nodes {
    table: Table,
    /// Pairs of rows that have yet to merge.
    coincidences: Vec<(Row, Row)>,
    /// Present while deductions are kept.
    preimages: Option<Preimages>,
    /// Arcs through which new walks pass.
    deductions: Vec<(Row, Column)>,
}

impl MonoidEngine {
    pub(super) fn new(presentation: &Presentation, fixing_root: &[Word]) -> Self {
        let words = Relations::new(presentation, fixing_root);
        let table = Table::new(words.columns.len());
        let nodes = Nodes { table, coincidences: Vec::new(), preimages: None, deductions: Vec::new() };
        Self { words, nodes, occurrences: Vec::new(), levels: Default::default() }
    }

    /// Traces every relation from every row that takes it along one arc.
    fn deduce(&mut self, row: Row, column: Column, budget: &mut Budget) -> Result<(), Limit> {
        let [starts, sources] = &mut self.levels;
        for occurrence in &self.occurrences[column as usize] {
            let Nodes { table, preimages: Some(preimages), .. } = &mut self.nodes else { break };
            if !table.is_live(row) {
                break;
            }
            let relation = &self.words.relations[occurrence.relation as usize];
            starts.clear();
            starts.push(row);
            for &before in relation.sides[occurrence.side as usize][..occurrence.place as usize].iter().rev() {
                sources.clear();
                starts.iter().for_each(|&start| preimages.collect(start, before, table, sources));
                std::mem::swap(starts, sources);
                budget.spend(4 + 4 * starts.len())?;
                if starts.is_empty() {
                    break;
                }
            }
            for &start in starts.iter() {
                let start = self.nodes.table.find(start);
                self.nodes.trace(start, relation, None, budget)?;
            }
        }
        Ok(())
    }
}

impl Engine for MonoidEngine {
    fn table(&self) -> &Table {
        &self.nodes.table
    }

    fn into_table(self: Box<Self>) -> Table {
        self.nodes.table
    }

    fn columns(&self) -> &[Column] {
        &self.words.columns
    }

    fn spell(&self, word: &mut dyn Iterator<Item = Column>) -> Vec<Column> {
        word.collect()
    }

    fn close_subgroup(&mut self, budget: &mut Budget) -> Result<(), Limit> {
        let root = self.nodes.table.root();
        for relation in &self.words.at_root {
            self.nodes.trace(root, relation, Some(&self.words), budget)?;
        }
        Ok(())
    }

    unsafe fn close(&mut self, rows: [Row; BATCH], budget: &mut Budget) -> Result<(), Limit> {
        let nodes = &mut self.nodes;
        for relation in &self.words.relations {
            if relation.mark != 0 {
                nodes.trace_power(rows, relation, Some(&self.words), budget)?;
                continue;
            }
            let [u, v] = &relation.sides;
            budget.spend(2 * (u.len() + v.len()))?;
            // SAFETY: the table has a column for each letter of the relations, and is not compacted meanwhile.
            let (left, right) = unsafe { (nodes.table.walk_all(rows, u), nodes.table.walk_all(rows, v)) };
            let mut open = 0u32;
            for place in 0..BATCH {
                open |= u32::from((left[place] != right[place]) | (left[place] == NOWHERE)) << place;
            }
            while open != 0 {
                let row = rows[open.trailing_zeros() as usize % BATCH];
                open &= open - 1;
                if row != NOWHERE && nodes.table.is_live(row) {
                    nodes.trace(row, relation, Some(&self.words), budget)?;
                }
            }
        }
        for row in rows {
            if row != NOWHERE && nodes.table.is_live(row) {
                for column in 1..nodes.table.width() {
                    if nodes.table.get(row, column) == NOWHERE {
                        nodes.define(row, column, &self.words, budget)?;
                    }
                }
            }
        }
        Ok(())
    }

    unsafe fn look(&mut self, rows: [Row; BATCH], budget: &mut Budget) -> Result<(), Limit> {
        let nodes = &mut self.nodes;
        for relation in &self.words.relations {
            if relation.mark != 0 {
                nodes.trace_power(rows, relation, None, budget)?;
                continue;
            }
            let [u, v] = &relation.sides;
            budget.spend(2 * (u.len() + v.len()))?;
            let ((u, x), (v, y)) = (u.split_at(u.len() - 1), v.split_at(v.len().saturating_sub(1)));
            // SAFETY: as in `close`.
            let before = unsafe { [nodes.table.walk_all(rows, u), nodes.table.walk_all(rows, v)] };
            // SAFETY: a walk ends at a row of the table.
            let (left, right) = unsafe { (nodes.table.walk_all(before[0], x), nodes.table.walk_all(before[1], y)) };
            let mut open = 0u32;
            for place in 0..BATCH {
                let is_near = (before[0][place] != NOWHERE) & (before[1][place] != NOWHERE);
                open |= u32::from(is_near & (left[place] != right[place])) << place;
            }
            while open != 0 {
                let row = rows[open.trailing_zeros() as usize % BATCH];
                open &= open - 1;
                if nodes.table.is_live(row) {
                    nodes.trace(row, relation, None, budget)?;
                }
            }
        }
        Ok(())
    }

    fn define(&mut self, row: Row, column: Column, budget: &mut Budget) -> Result<(), Limit> {
        self.nodes.define(row, column, &self.words, budget).map(drop)
    }

    fn start_deducing(&mut self, budget: &mut Budget) -> Result<(), Limit> {
        let mut preimages = Preimages::default();
        preimages.cover(self.nodes.table.end(), budget)?;
        preimages.rebuild(&self.nodes.table);
        self.nodes.preimages = Some(preimages);
        self.occurrences = self.words.occurrences();
        Ok(())
    }

    fn settle(&mut self, budget: &mut Budget) -> Result<(), Limit> {
        if !self.nodes.coincidences.is_empty() {
            self.nodes.merge(budget)?;
        }
        while let Some((row, column)) = self.nodes.deductions.pop() {
            if let Err(limit) = self.deduce(row, column, budget) {
                self.nodes.deductions.push((row, column));
                return Err(limit);
            }
        }
        Ok(())
    }

    fn compact(&mut self, cursors: &mut [Row]) {
        self.nodes.table.compact(cursors);
        if let Some(preimages) = &mut self.nodes.preimages {
            preimages.rebuild(&self.nodes.table);
        }
    }
}

impl Nodes {
    /// Adds an arc between live rows.
    #[inline(always)]
    fn join(&mut self, from: Row, column: Column, to: Row) {
        self.table.set(from, column, to);
        if let Some(preimages) = &mut self.preimages {
            preimages.add(from, column, to);
            self.deductions.push((from, column));
        }
    }

    #[inline(always)]
    fn define(&mut self, from: Row, column: Column, words: &Relations, budget: &mut Budget) -> Result<Row, Limit> {
        budget.spend(self.table.width() as usize)?;
        if let Some(preimages) = &mut self.preimages {
            preimages.cover(self.table.after(self.table.end()), budget)?;
        }
        let to = self.table.add_row(budget)?;
        self.join(from, column, to);
        for &consequence in &words.consequences[column as usize] {
            let (column, target) = match consequence {
                Consequence::Back(column) => (column, from),
                Consequence::Loop(column) => (column, to),
            };
            if self.table.get(to, column) == NOWHERE {
                self.join(to, column, target);
            }
        }
        Ok(to)
    }

    /// Follows an arc from a live row to a live row, or nowhere, and mends it if it led to a dead one.
    #[inline(always)]
    fn follow(&mut self, from: Row, column: Column) -> Row {
        let to = self.table.get(from, column);
        if self.table.is_live(to) {
            return to;
        }
        let to = self.table.find(to);
        self.table.set(from, column, to);
        to
    }

    /// Traces a relation between powers at the rows that lack its mark, and passes the mark on.
    fn trace_power(
        &mut self,
        rows: [Row; BATCH],
        relation: &Relation,
        definer: Option<&Relations>,
        budget: &mut Budget,
    ) -> Result<(), Limit> {
        for row in rows {
            if row != NOWHERE
                && self.table.is_live(row)
                && (self.table.marks(row) & relation.mark != 0 || self.trace(row, relation, definer, budget)?)
            {
                let row = self.table.find(row);
                let next = self.walk(row, &relation.sides[0][..relation.period], None, budget)?;
                self.table.mark(row, relation.mark);
                self.table.mark(next, relation.mark);
            }
        }
        Ok(())
    }

    /// The end of a walk. Missing arcs are defined if `definer` is given; otherwise the walk ends nowhere.
    #[inline(always)]
    fn walk(
        &mut self,
        mut row: Row,
        word: &[Column],
        definer: Option<&Relations>,
        budget: &mut Budget,
    ) -> Result<Row, Limit> {
        for (taken, &column) in word.iter().enumerate() {
            row = match (self.follow(row, column), definer) {
                (NOWHERE, Some(words)) => self.define(row, column, words, budget)?,
                (NOWHERE, None) => return budget.spend(taken + 4).map(|()| NOWHERE),
                (next, _) => next,
            };
        }
        budget.spend(word.len() + 2).map(|()| row)
    }

    /// Makes the two sides of a relation end at one row, if each lacks at most its last arc or `definer` is given.
    /// Says whether they now do.
    #[inline(always)]
    fn trace(
        &mut self,
        row: Row,
        relation: &Relation,
        definer: Option<&Relations>,
        budget: &mut Budget,
    ) -> Result<bool, Limit> {
        let [u, v] = &relation.sides;
        let before_right = self.walk(row, &v[..v.len().saturating_sub(1)], definer, budget)?;
        if before_right == NOWHERE {
            return Ok(false);
        }
        let Some((&x, u)) = u.split_last() else { return Ok(false) };
        let before_left = self.walk(row, u, definer, budget)?;
        if before_left == NOWHERE {
            return Ok(false);
        }
        let mut left = self.follow(before_left, x);
        let mut right = v.last().map_or(row, |&y| self.follow(before_right, y));
        if let (NOWHERE, NOWHERE, Some(words)) = (left, right, definer) {
            left = self.define(before_left, x, words, budget)?;
            right = v.last().map_or(row, |&y| self.follow(before_right, y));
        }
        match (left, right) {
            _ if left == right => return Ok(left != NOWHERE),
            (NOWHERE, _) => self.join(before_left, x, right),
            (_, NOWHERE) => self.join(before_right, v[v.len() - 1], left),
            _ => {
                self.coincidences.push((left, right));
                self.merge(budget)?;
            }
        }
        Ok(true)
    }

    fn merge(&mut self, budget: &mut Budget) -> Result<(), Limit> {
        while let Some((one, other)) = self.coincidences.pop() {
            let (one, other) = (self.table.find(one), self.table.find(other));
            if one == other {
                continue;
            }
            let (kept, lost) = self.table.unite(one, other);
            for column in 1..self.table.width() {
                let (ours, theirs) = (self.table.get(kept, column), self.table.get(lost, column));
                if ours == NOWHERE {
                    self.table.set(kept, column, theirs);
                } else if theirs != NOWHERE && theirs != ours {
                    self.coincidences.push((ours, theirs));
                }
                if let Some(preimages) = &mut self.preimages {
                    preimages.redirect(lost, column, kept);
                    if ours == NOWHERE && theirs != NOWHERE {
                        preimages.add(kept, column, self.table.find(theirs));
                    }
                    self.deductions.push((kept, column));
                }
            }
            budget.spend(6 * self.table.width() as usize)?;
        }
        Ok(())
    }
}
