//! The arcs of a monoid's table, looked up by their targets. Only Felsch's strategy needs them.

use super::table::{Column, NOWHERE, Row, Table};
use crate::budget::Budget;
use crate::error::Limit;

/// For each row and column, a ring of the rows whose arc in that column leads there. Dead rows leave it when seen.
#[derive(Default)]
pub(super) struct Preimages {
    /// In the shape of the table.
    links: Vec<Link>,
}

#[derive(Clone, Copy, Default)]
struct Link {
    /// A member of the ring of arcs into this row.
    entry: Row,
    /// The member after this row, in the ring that its own arc belongs to.
    next: Row,
}

impl Preimages {
    /// Takes in rows that have been added to the table.
    #[inline(always)]
    pub(super) fn cover(&mut self, end: Row, budget: &Budget) -> Result<(), Limit> {
        let more = (end.offset() as usize).saturating_sub(self.links.len());
        budget.reserve(&mut self.links, more)?;
        self.links.resize(self.links.len() + more, Link::default());
        Ok(())
    }

    /// Records the arcs of a table that is covered and has no dead rows.
    pub(super) fn rebuild(&mut self, table: &Table) {
        self.links.truncate(table.end().offset() as usize);
        self.links.fill(Link::default());
        for row in table.rows_up_to(table.end()) {
            for column in (1..table.width()).filter(|&column| table.get(row, column) != NOWHERE) {
                self.add(row, column, table.get(row, column));
            }
        }
    }

    #[inline(always)]
    fn link(&mut self, row: Row, column: Column) -> &mut Link {
        &mut self.links[(row.offset() + column) as usize]
    }

    #[inline(always)]
    pub(super) fn add(&mut self, from: Row, column: Column, to: Row) {
        self.link(from, column).next = from;
        self.splice(from, column, to);
    }

    /// Gives the arcs into a dead row to its survivor.
    #[inline(always)]
    pub(super) fn redirect(&mut self, lost: Row, column: Column, kept: Row) {
        match self.link(lost, column).entry {
            NOWHERE => {}
            member => self.splice(member, column, kept),
        }
    }

    #[inline(always)]
    fn splice(&mut self, member: Row, column: Column, to: Row) {
        match self.link(to, column).entry {
            NOWHERE => self.link(to, column).entry = member,
            entry => {
                let after_entry = self.link(entry, column).next;
                self.link(entry, column).next = std::mem::replace(&mut self.link(member, column).next, after_entry);
            }
        }
    }

    /// Appends the live rows whose arc in `column` leads to `to`.
    #[inline(always)]
    pub(super) fn collect(&mut self, to: Row, column: Column, table: &Table, sources: &mut Vec<Row>) {
        let entry = self.link(to, column).entry;
        if entry == NOWHERE {
            return;
        }
        let mut previous = entry;
        loop {
            let member = self.link(previous, column).next;
            if table.is_live(member) {
                sources.push(member);
                previous = member;
            } else if member != entry {
                self.link(previous, column).next = self.link(member, column).next;
            }
            if member == entry {
                return;
            }
        }
    }
}
