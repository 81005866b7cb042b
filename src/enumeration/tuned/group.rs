//! Coset enumeration in a group (Holt, Eick and O'Brien, Handbook of Computational Group Theory, chapter 5).
//!
//! Every arc has its inverse, so relators are scanned from both ends, and no arc leads to a dead row.

use std::collections::VecDeque;

use super::bundle::{Bundle, short_gap};
use super::engine::Engine;
use super::relators::{Relators, Step};
use super::table::{BATCH, Column, NOWHERE, Row, Table};
use crate::budget::Budget;
use crate::error::Limit;
use crate::presentation::Presentation;
use crate::words::Word;

/// How many short gaps are remembered as places for the next definitions.
const MOST_GAPS: usize = 256;

const FEWEST_FORGOTTEN: usize = 1 << 10;

pub(super) struct GroupEngine {
    words: Relators,
    cosets: Cosets,
    /// Whether deductions have been dropped.
    has_forgotten: bool,
    /// By first column. Made when deductions begin.
    bundles: Vec<Vec<Bundle>>,
}

struct Cosets {
    table: Table,
    inverses: Vec<Column>,
    /// Dead rows whose arcs have yet to move.
    dying: VecDeque<Row>,
    /// New arcs whose consequences have yet to be drawn. Kept only while `is_deducing`.
    deductions: Vec<(Row, Column)>,
    is_deducing: bool,
    /// Missing arcs at which a relator has only a short gap (after Havas, Coset enumeration strategies, 1991).
    gaps: VecDeque<(Row, Column)>,
}

/// The part of a word that two walks, one from each end, have not covered: the letters `first..last`.
struct Gap {
    from: Row,
    first: usize,
    last: usize,
    to: Row,
}

impl GroupEngine {
    pub(super) fn new(presentation: &Presentation, subgroup: &[Word], budget: &mut Budget) -> Result<Self, Limit> {
        let words = Relators::new(presentation, subgroup, budget)?;
        let cosets = Cosets {
            table: Table::new(words.inverses.len() - 1),
            inverses: words.inverses.clone(),
            dying: VecDeque::new(),
            deductions: Vec::new(),
            is_deducing: false,
            gaps: VecDeque::new(),
        };
        Ok(Self { words, cosets, has_forgotten: false, bundles: Vec::new() })
    }

    /// Scans every relator at a row, all of whose predecessors have been scanned. Says whether it is a live row.
    ///
    /// # Safety
    ///
    /// `row` is of the table.
    #[inline(always)]
    unsafe fn scan_row(&mut self, row: Row, may_define: bool, budget: &mut Budget) -> Result<bool, Limit> {
        if row == NOWHERE || !self.cosets.table.is_live(row) {
            return Ok(false);
        }
        // Most relators that need no scan show it at their first arc. Leaving them out together spares a branch each.
        let mut scanned = 0;
        for (column, relators) in (1..).zip(&self.words.turning) {
            scanned |= if self.cosets.table.get(row, column).offset().wrapping_sub(1) < row.offset() - 1 {
                *relators
            } else {
                0
            };
        }
        let (mut work, mut unscanned, mut later) = (self.words.turning.len(), !scanned, u64::BITS as usize..);
        loop {
            let place = if unscanned == 0 { later.next() } else { Some(unscanned.trailing_zeros() as usize) };
            let Some(relator) = place.and_then(|place| self.words.relators.get(place)) else { break };
            unscanned &= unscanned.wrapping_sub(1);
            let word = &self.words.steps[relator.start..=relator.end];
            // SAFETY: the table has a column for each step of the relators.
            let (gap, steps) = unsafe { self.cosets.scan(row, word) };
            work += steps;
            if let Some(gap) = gap {
                self.cosets.fill(gap, word, may_define, budget)?;
                if !self.cosets.table.is_live(row) {
                    break;
                }
            }
        }
        budget.spend(work).map(|()| self.cosets.table.is_live(row))
    }

    /// Scans every relator that passes along one arc.
    #[inline(always)]
    fn deduce(&mut self, row: Row, column: Column, budget: &mut Budget) -> Result<(), Limit> {
        let cosets = &mut self.cosets;
        let mut work = 0;
        for bundle in &self.bundles[column as usize] {
            if !cosets.table.is_live(row) {
                break;
            }
            // SAFETY: deductions are worked off before compaction, `row` is live, the dead are buried, and a group's rows
            // get no marks.
            let (mut promising, steps) = unsafe { bundle.promising(&cosets.table, row, cosets.table.get(row, column)) };
            work += steps;
            while promising != 0 && cosets.table.is_live(row) {
                let word = &self.words.steps[bundle.rotations[promising.trailing_zeros() as usize].clone()];
                promising &= promising - 1;
                let (mut from, mut first) = (row, 0);
                while first < word.len() {
                    match cosets.table.get(from, word[first].forward) {
                        NOWHERE => break,
                        next => (from, first) = (next, first + 1),
                    }
                }
                let (mut to, mut last) = (row, word.len());
                while last > first {
                    match cosets.table.get(to, word[last - 1].backward) {
                        NOWHERE => break,
                        next => (to, last) = (next, last - 1),
                    }
                }
                work += 4 + first + word.len() - last;
                if last - first < 2 {
                    cosets.fill(Gap { from, first, last, to }, word, false, budget)?;
                } else if last - first <= short_gap(word.len()) {
                    if cosets.gaps.len() == MOST_GAPS {
                        cosets.gaps.pop_front();
                    }
                    cosets.gaps.push_back((from, word[first].forward));
                }
            }
        }
        budget.spend(work)
    }
}

impl Engine for GroupEngine {
    fn table(&self) -> &Table {
        &self.cosets.table
    }

    fn into_table(self: Box<Self>) -> Table {
        self.cosets.table
    }

    fn columns(&self) -> &[Column] {
        &self.words.columns
    }

    fn spell(&self, word: &mut dyn Iterator<Item = Column>) -> Vec<Column> {
        self.words.reduce(word)
    }

    fn close_subgroup(&mut self, budget: &mut Budget) -> Result<(), Limit> {
        for generator in &self.words.subgroup {
            let word = &self.words.steps[generator.start..=generator.end];
            budget.spend(word.len())?;
            // SAFETY: the root is always of the table, which has a column for each step.
            if let (Some(gap), _) = unsafe { self.cosets.scan(self.cosets.table.root(), word) } {
                self.cosets.fill(gap, word, true, budget)?;
            }
        }
        Ok(())
    }

    unsafe fn close(&mut self, rows: [Row; BATCH], budget: &mut Budget) -> Result<(), Limit> {
        for row in rows {
            // SAFETY: the table is not compacted meanwhile.
            if unsafe { self.scan_row(row, true, budget) }? {
                for column in 1..self.cosets.table.width() {
                    if self.cosets.table.get(row, column) == NOWHERE {
                        self.cosets.define(row, column, budget)?;
                    }
                }
            }
        }
        Ok(())
    }

    unsafe fn look(&mut self, rows: [Row; BATCH], budget: &mut Budget) -> Result<(), Limit> {
        for row in rows {
            // SAFETY: the table is not compacted meanwhile.
            unsafe { self.scan_row(row, false, budget) }?;
        }
        Ok(())
    }

    fn define(&mut self, row: Row, column: Column, budget: &mut Budget) -> Result<(), Limit> {
        let cosets = &mut self.cosets;
        // Gaps alone could leave an early row open for ever, so they wait while too few rows are full.
        let fill_factor = 5 * (u64::from(cosets.table.width()) + 1) / 4;
        if u64::from(row.offset()) * fill_factor >= u64::from(cosets.table.end().offset()) {
            while let Some((from, column)) = cosets.gaps.pop_front() {
                if cosets.table.is_live(from) && cosets.table.get(from, column) == NOWHERE {
                    return cosets.define(from, column, budget).map(drop);
                }
            }
        }
        cosets.define(row, column, budget).map(drop)
    }

    fn start_deducing(&mut self, budget: &mut Budget) -> Result<(), Limit> {
        while let Some(rotations) = self.words.rotations.get(self.bundles.len()) {
            budget.room_for(rotations.len().saturating_mul(Bundle::BYTES_PER_ROTATION))?;
            self.bundles.push(rotations.chunks(BATCH).map(|batch| Bundle::new(batch, &self.words.steps)).collect());
            budget.spend(16 * rotations.len())?;
        }
        self.cosets.is_deducing = true;
        Ok(())
    }

    fn settle(&mut self, budget: &mut Budget) -> Result<(), Limit> {
        if !self.cosets.dying.is_empty() {
            self.cosets.bury(budget)?;
        }
        while let Some((row, column)) = self.cosets.deductions.pop() {
            // In a collapse it is quicker to scan each surviving row once than each arc that has moved.
            if self.cosets.deductions.len() > FEWEST_FORGOTTEN.max(self.cosets.table.live() / 8) {
                self.cosets.deductions.clear();
                self.has_forgotten = true;
            }
            if let Err(limit) = self.deduce(row, column, budget) {
                self.cosets.deductions.push((row, column));
                return Err(limit);
            }
        }
        Ok(())
    }

    fn take_forgotten(&mut self) -> bool {
        std::mem::take(&mut self.has_forgotten)
    }

    fn compact(&mut self, cursors: &mut [Row]) {
        self.cosets.gaps.clear();
        self.cosets.table.compact(cursors);
    }
}

impl Cosets {
    #[inline(always)]
    fn join(&mut self, from: Row, column: Column, inverse: Column, to: Row) {
        self.table.set(from, column, to);
        self.table.set(to, inverse, from);
        if self.is_deducing {
            self.deductions.push((from, column));
        }
    }

    #[inline(always)]
    fn define(&mut self, from: Row, column: Column, budget: &Budget) -> Result<Row, Limit> {
        let to = self.table.add_row(budget)?;
        self.join(from, column, self.inverses[column as usize], to);
        Ok(to)
    }

    /// Walks a word, which has one step to spare, from both ends. Gives the gap, if any, and the work done.
    ///
    /// A walk that comes to an earlier row at a symmetry of the relator is on a loop that was scanned from there.
    ///
    /// # Safety
    ///
    /// `row` is of the table, and the steps are columns of it.
    #[inline(always)]
    unsafe fn scan(&self, row: Row, word: &[Step]) -> (Option<Gap>, usize) {
        let (length, earlier) = (word.len() - 1, row.offset() - 1);
        let (mut from, mut first, mut last, mut to) = (row, 0, length, row);
        // While both walks go on, their loads overlap.
        while last - first >= 2 {
            // SAFETY, here and below: an arc from a row of the table leads to another.
            let ahead = unsafe { self.table.get_unchecked(from, word[first].forward) };
            let behind = unsafe { self.table.get_unchecked(to, word[last - 1].backward) };
            let stops = [
                ahead.offset() <= earlier & word[first + 1].symmetry,
                behind.offset() <= earlier & word[last - 1].symmetry,
            ];
            if stops[0] | stops[1] {
                if stops[0] & (ahead != NOWHERE) | stops[1] & (behind != NOWHERE) {
                    return (None, 2 * first + 4);
                }
                break;
            }
            (from, first, last, to) = (ahead, first + 1, last - 1, behind);
        }
        while first < last {
            let next = unsafe { self.table.get_unchecked(from, word[first].forward) };
            if next.offset() <= earlier & word[first + 1].symmetry {
                if next == NOWHERE {
                    break;
                }
                // At the very end, an earlier row is not a symmetry but a coincidence.
                if first + 1 < length {
                    return (None, first + 2);
                }
            }
            (from, first) = (next, first + 1);
        }
        while last > first {
            let next = unsafe { self.table.get_unchecked(to, word[last - 1].backward) };
            if next.offset() <= earlier & word[last - 1].symmetry {
                if next == NOWHERE {
                    break;
                }
                if last > 1 {
                    return (None, first + length - last + 2);
                }
            }
            (to, last) = (next, last - 1);
        }
        ((first < last || from != to).then_some(Gap { from, first, last, to }), first + length - last + 2)
    }

    /// Closes a gap: by a coincidence if it has no letter, by a deduction if it has one, or else by definitions.
    #[inline(always)]
    fn fill(&mut self, gap: Gap, word: &[Step], may_define: bool, budget: &mut Budget) -> Result<(), Limit> {
        let Gap { mut from, mut first, mut last, mut to } = gap;
        if last - first > 1 {
            if !may_define {
                return Ok(());
            }
            budget.spend(2 * (last - first))?;
        }
        while last - first > 1 {
            let next = self.table.add_row(budget)?;
            self.join(from, word[first].forward, word[first].backward, next);
            // In a word such as x y x⁻¹, the new arc also serves the walk from the other end.
            if from == to && word[first].forward == word[last - 1].backward {
                (to, last) = (next, last - 1);
            }
            (from, first) = (next, first + 1);
        }
        if first < last {
            self.join(from, word[first].forward, word[first].backward, to);
        } else if from != to {
            self.merge(from, to);
            self.bury(budget)?;
        }
        Ok(())
    }

    #[inline(always)]
    fn merge(&mut self, live: Row, other: Row) {
        let other = self.table.find(other);
        if live != other {
            self.dying.push_back(self.table.unite(live, other).1);
        }
    }

    /// Moves the arcs of dead rows to their survivors, and merges the ends of arcs that then clash.
    fn bury(&mut self, budget: &mut Budget) -> Result<(), Limit> {
        while let Some(dead) = self.dying.pop_front() {
            for column in 1..self.table.width() {
                let target = self.table.get(dead, column);
                if target == NOWHERE {
                    continue;
                }
                let inverse = self.inverses[column as usize];
                self.table.set(target, inverse, NOWHERE);
                let (from, to) = (self.table.find(dead), self.table.find(target));
                match (self.table.get(from, column), self.table.get(to, inverse)) {
                    (NOWHERE, NOWHERE) => self.join(from, column, inverse, to),
                    (NOWHERE, source) => self.merge(from, source),
                    (other, _) => self.merge(to, other),
                }
            }
            budget.spend(8 * self.table.width() as usize)?;
        }
        Ok(())
    }
}
