//! What the enumerations in a group and in a monoid have in common.

use super::table::{BATCH, Column, Row, Table};
use crate::budget::Budget;
use crate::error::Limit;

/// The moves of an enumeration. A move that meets a limit leaves a sound table, and may be made again after `settle`.
///
/// A batch of rows is in order, and is made up to its size with `NOWHERE`.
pub(super) trait Engine {
    fn table(&self) -> &Table;
    fn into_table(self: Box<Self>) -> Table;
    /// The column of each letter.
    fn columns(&self) -> &[Column];
    /// A word that is plainly equal to this one, and no longer.
    fn spell(&self, word: &mut dyn Iterator<Item = Column>) -> Vec<Column>;
    /// Makes each generator of the subgroup a loop at the root.
    fn close_subgroup(&mut self, budget: &mut Budget) -> Result<(), Limit>;
    /// Makes every relation hold at these rows, and gives them all their arcs. Earlier rows must be closed.
    ///
    /// # Safety
    ///
    /// The rows are of the table.
    unsafe fn close(&mut self, rows: [Row; BATCH], budget: &mut Budget) -> Result<(), Limit>;
    /// Traces every relation at these rows without defining anything. Earlier rows must have been looked at.
    ///
    /// # Safety
    ///
    /// The rows are of the table.
    unsafe fn look(&mut self, rows: [Row; BATCH], budget: &mut Budget) -> Result<(), Limit>;
    /// Defines one node: at this arc, which is the first that is missing, or for a while at better places.
    fn define(&mut self, row: Row, column: Column, budget: &mut Budget) -> Result<(), Limit>;
    /// From now on, keeps changes for `settle` to draw their consequences. The table must be compact.
    fn start_deducing(&mut self, budget: &mut Budget) -> Result<(), Limit>;
    /// Works off the coincidences and deductions that are waiting.
    fn settle(&mut self, budget: &mut Budget) -> Result<(), Limit>;
    /// Whether `settle` has dropped deductions since this was last asked. A lookahead makes up for them.
    fn take_forgotten(&mut self) -> bool {
        false
    }
    /// See [`Table::compact`]. Nothing may be waiting.
    fn compact(&mut self, cursors: &mut [Row]);
}
