//! The coset table of the tuned enumeration.

use crate::budget::Budget;
use crate::error::Limit;
use crate::words::WordGraph;

/// A node, as the place of its row in the table, so that following an arc is one addition and one load.
/// Earlier nodes have smaller rows.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
#[repr(transparent)]
pub(super) struct Row(u32);

impl Row {
    /// The place of its header in the table.
    #[inline(always)]
    pub(super) fn offset(self) -> u32 {
        self.0
    }
}

/// A place within a row, from 1. Place 0 is the row's header.
pub(super) type Column = u32;

/// The target of a missing arc. It is a row whose arcs are all missing, so a walk may go on from it untested.
pub(super) const NOWHERE: Row = Row(0);

/// Set in the header of a dead row, whose other bits are the earlier row that it was merged into.
/// The header of a live row holds marks.
const DEAD: u32 = 1 << 31;

/// Cells that are cleared at once. Memory that is reserved but not yet cleared costs nothing.
const CLEARED_AT_ONCE: usize = 1 << 12;

/// How many walks are taken side by side. A large table is slow to read, but many reads can be under way at once.
pub(super) const BATCH: usize = 8;

/// Invariant: `cells` reaches at least to `end`, and every cell but a header holds a row below `end`.
///
/// So a walk from a row of the table stays in it. The hottest walks rely on that and check no bounds, which saves up to
/// a third of the time. A row is *of the table* if the table has given it out since it was last compacted.
pub(super) struct Table {
    cells: Vec<u32>,
    width: u32,
    /// The row of the next node. The cells from here on are clear.
    end: u32,
    live: usize,
}

impl Table {
    /// A table with one node.
    pub(super) fn new(columns: usize) -> Self {
        let width = columns as u32 + 1;
        Self { cells: vec![0; 2 * width as usize], width, end: 2 * width, live: 1 }
    }

    #[inline(always)]
    pub(super) fn root(&self) -> Row {
        Row(self.width)
    }

    /// The distance from one row to the next.
    #[inline(always)]
    pub(super) fn width(&self) -> u32 {
        self.width
    }

    #[inline(always)]
    pub(super) fn end(&self) -> Row {
        Row(self.end)
    }

    #[inline(always)]
    pub(super) fn after(&self, row: Row) -> Row {
        Row(row.0 + self.width)
    }

    /// The rows before `end`, dead ones included.
    pub(super) fn rows_up_to(&self, end: Row) -> impl Iterator<Item = Row> + Clone + use<> {
        (self.width..end.0).step_by(self.width as usize).map(Row)
    }

    #[inline(always)]
    pub(super) fn live(&self) -> usize {
        self.live
    }

    /// The number of rows before `row`, dead ones included.
    #[inline(always)]
    pub(super) fn rows_before(&self, row: Row) -> usize {
        (row.0 / self.width) as usize - 1
    }

    #[inline(always)]
    pub(super) fn get(&self, row: Row, column: Column) -> Row {
        debug_assert!(row.0 < self.end && row.0.is_multiple_of(self.width) && column < self.width);
        Row(self.cells[row.0 as usize + column as usize])
    }

    /// # Safety
    ///
    /// `row` is of the table, and `column` is below its width.
    #[inline(always)]
    pub(super) unsafe fn get_unchecked(&self, row: Row, column: Column) -> Row {
        debug_assert!(row.0 < self.end && row.0.is_multiple_of(self.width) && column < self.width);
        // SAFETY: the whole row lies below `end`, to which the cells reach.
        Row(unsafe { *self.cells.get_unchecked(row.0 as usize + column as usize) })
    }

    #[inline(always)]
    pub(super) fn set(&mut self, row: Row, column: Column, target: Row) {
        debug_assert!(row.0 < self.end && target.0 < self.end && (1..self.width).contains(&column));
        self.cells[row.0 as usize + column as usize] = target.0;
    }

    #[inline(always)]
    fn header(&self, row: Row) -> u32 {
        self.cells[row.0 as usize]
    }

    #[inline(always)]
    fn set_header(&mut self, row: Row, header: u32) {
        self.cells[row.0 as usize] = header;
    }

    /// The row that a dead row was merged into.
    #[inline(always)]
    fn parent(&self, row: Row) -> Row {
        Row(self.header(row) & !DEAD)
    }

    /// Follows a word from several rows at once, with no branch for any one of them.
    ///
    /// # Safety
    ///
    /// The rows are of the table, and the word's columns are from 1 to below its width.
    #[inline(always)]
    pub(super) unsafe fn walk_all(&self, rows: [Row; BATCH], word: &[Column]) -> [Row; BATCH] {
        // Written out, since a build for size would keep a loop, and the rows in memory.
        let [mut a, mut b, mut c, mut d, mut e, mut f, mut g, mut h] = rows;
        for &x in word {
            // SAFETY: an arc from a row of the table leads to another.
            unsafe {
                (a, b) = (self.get_unchecked(a, x), self.get_unchecked(b, x));
                (c, d) = (self.get_unchecked(c, x), self.get_unchecked(d, x));
                (e, f) = (self.get_unchecked(e, x), self.get_unchecked(f, x));
                (g, h) = (self.get_unchecked(g, x), self.get_unchecked(h, x));
            }
            if a.0 | b.0 | c.0 | d.0 | e.0 | f.0 | g.0 | h.0 == NOWHERE.0 {
                break;
            }
        }
        [a, b, c, d, e, f, g, h]
    }

    /// Follows several words from one row at once, and adds to `taken` the number of arcs that each finds.
    /// Column 0 ends a word.
    ///
    /// # Safety
    ///
    /// `row` is of the table, and the columns are below its width. Every row on the way is live and has no marks, so
    /// that its header reads as [`NOWHERE`].
    #[inline(always)]
    pub(super) unsafe fn count_arcs(&self, row: Row, words: &[[Column; BATCH]], taken: &mut [u32; BATCH]) {
        let [mut a, mut b, mut c, mut d, mut e, mut f, mut g, mut h] = [row; BATCH];
        for x in words {
            // SAFETY: an arc from a row of the table leads to another, and a header leads nowhere.
            unsafe {
                (a, b) = (self.get_unchecked(a, x[0]), self.get_unchecked(b, x[1]));
                (c, d) = (self.get_unchecked(c, x[2]), self.get_unchecked(d, x[3]));
                (e, f) = (self.get_unchecked(e, x[4]), self.get_unchecked(f, x[5]));
                (g, h) = (self.get_unchecked(g, x[6]), self.get_unchecked(h, x[7]));
            }
            if a.0 | b.0 | c.0 | d.0 | e.0 | f.0 | g.0 | h.0 == NOWHERE.0 {
                break;
            }
            let [s, t, u, v, w, x, y, z] = *taken;
            let one = |row: Row| u32::from(row.0 != NOWHERE.0);
            *taken = [s + one(a), t + one(b), u + one(c), v + one(d), w + one(e), x + one(f), y + one(g), z + one(h)];
        }
    }

    #[inline(always)]
    pub(super) fn is_live(&self, row: Row) -> bool {
        self.header(row) & DEAD == 0
    }

    /// The marks of a live row: 31 bits that a merge unites.
    #[inline(always)]
    pub(super) fn marks(&self, row: Row) -> u32 {
        self.header(row)
    }

    #[inline(always)]
    pub(super) fn mark(&mut self, row: Row, marks: u32) {
        self.set_header(row, self.marks(row) | marks);
    }

    /// The live row that `row` has been merged into. Halves the path to it.
    #[inline(always)]
    pub(super) fn find(&mut self, mut row: Row) -> Row {
        while !self.is_live(row) {
            let parent = self.parent(row);
            if self.is_live(parent) {
                return parent;
            }
            self.set_header(row, self.header(parent));
            row = self.parent(parent);
        }
        row
    }

    /// Merges the later of two distinct live rows into the earlier, and returns (earlier, later). Moves no arcs.
    #[inline(always)]
    pub(super) fn unite(&mut self, one: Row, other: Row) -> (Row, Row) {
        let (kept, lost) = (Row(one.0.min(other.0)), Row(one.0.max(other.0)));
        self.mark(kept, self.marks(lost));
        self.set_header(lost, DEAD | kept.0);
        self.live -= 1;
        (kept, lost)
    }

    #[inline(always)]
    pub(super) fn add_row(&mut self, budget: &Budget) -> Result<Row, Limit> {
        let row = self.end;
        if (row + self.width) as usize > self.cells.len() {
            self.grow(budget)?;
        }
        self.end += self.width;
        self.live += 1;
        Ok(Row(row))
    }

    #[cold]
    fn grow(&mut self, budget: &Budget) -> Result<(), Limit> {
        let more = CLEARED_AT_ONCE.min(self.cells.len()).max(self.width as usize);
        if self.cells.len() + more >= DEAD as usize {
            return Err(Limit::method("The coset table has reached its largest size, 2³¹ entries."));
        }
        if self.cells.len() + more > self.cells.capacity() {
            // The lookahead that follows a refusal needs room for its queues.
            budget.room_for(self.cells.len() / 8 * size_of::<u32>())?;
        }
        budget.reserve(&mut self.cells, more)?;
        self.cells.resize(self.cells.len() + more, 0);
        Ok(())
    }

    /// Where a walk ends, as a live row, or the live row at which it lacks an arc and the number of arcs taken.
    pub(super) fn walk(&self, word: impl Iterator<Item = Column>) -> (Row, usize) {
        let survivor = |mut row| {
            while !self.is_live(row) {
                row = self.parent(row);
            }
            row
        };
        let (mut row, mut taken) = (self.root(), 0);
        for column in word {
            match self.get(row, column) {
                NOWHERE => break,
                next => (row, taken) = (survivor(next), taken + 1),
            }
        }
        (row, taken)
    }

    /// Drops the dead rows and all marks, and keeps the order of the rest.
    /// Each of `cursors` moves to the first live row from it on.
    pub(super) fn compact(&mut self, cursors: &mut [Row]) {
        let width = self.width as usize;
        let rows = (width..self.end as usize).step_by(width);
        // Headers hold the new rows for a while.
        let mut next = self.width;
        for row in rows.clone() {
            let header = self.cells[row];
            if header & DEAD != 0 {
                self.cells[row] = DEAD | self.cells[(header & !DEAD) as usize];
                continue;
            }
            self.cells[row] = next;
            next += self.width;
        }
        for cursor in cursors {
            let live = (cursor.0..self.end).step_by(width).map(Row).find(|&row| self.is_live(row));
            *cursor = Row(live.map_or(next, |row| self.header(row)));
        }
        for row in rows.clone() {
            if self.cells[row] & DEAD == 0 {
                for cell in row + 1..row + width {
                    self.cells[cell] = self.cells[self.cells[cell] as usize] & !DEAD;
                }
            }
        }
        for row in rows {
            let new = self.cells[row];
            if new & DEAD == 0 {
                self.cells[row] = 0;
                self.cells.copy_within(row..row + width, new as usize);
            }
        }
        self.cells.truncate(next as usize);
        self.end = next;
    }

    /// The complete table as a graph with its nodes in breadth-first order. `columns` gives each letter's column.
    pub(super) fn into_graph(mut self, columns: &[Column], budget: &mut Budget) -> Result<WordGraph, Limit> {
        self.cells.truncate(self.end as usize);
        self.cells.shrink_to_fit();
        budget.room_for(self.live.saturating_mul(columns.len() + 1).saturating_mul(size_of::<u32>()))?;
        // From here the header of a live row is its node's number, counted from 1, or 0 until it is reached.
        for row in self.rows_up_to(self.end()) {
            if self.is_live(row) {
                self.set_header(row, 0);
            }
        }
        let mut targets = Vec::with_capacity(self.live * columns.len());
        let mut queue = Vec::with_capacity(self.live);
        queue.push(self.root());
        self.set_header(self.root(), 1);
        for place in 0..self.live {
            budget.spend(4 * columns.len())?;
            for &column in columns {
                let target = self.find(self.get(queue[place], column));
                debug_assert!(target != NOWHERE, "the table is not complete");
                if self.header(target) == 0 {
                    queue.push(target);
                    self.set_header(target, queue.len() as u32);
                }
                targets.push(self.header(target) - 1);
            }
        }
        Ok(WordGraph::from_table(self.live, columns.len(), targets))
    }
}
