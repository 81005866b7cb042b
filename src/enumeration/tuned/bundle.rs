//! A quick test of which relators through a new arc are near to closing.

use std::ops::Range;

use super::relators::Step;
use super::table::{BATCH, Column, Row, Table};

/// The letters at each end of a rotation that are laid out for the test. It keeps the layout linear in size.
const DEEPEST: usize = 48;

/// Rotations of relators that begin with one letter, laid out to be walked side by side.
pub(super) struct Bundle {
    pub(super) rotations: Vec<Range<usize>>,
    /// From the end of the first arc.
    forward: Vec<[Column; BATCH]>,
    /// From the start of the first arc, by inverses.
    backward: Vec<[Column; BATCH]>,
    /// How many arcs the two walks must find for the rotation to be worth a scan.
    enough: [u32; BATCH],
}

impl Bundle {
    pub(super) const BYTES_PER_ROTATION: usize = 2 * DEEPEST * size_of::<Column>();

    /// At most [`BATCH`] rotations.
    pub(super) fn new(rotations: &[Range<usize>], steps: &[Step]) -> Self {
        let depth = rotations.iter().map(|rotation| (rotation.len() - 1).min(DEEPEST)).max().unwrap_or(0);
        let mut bundle = Self {
            rotations: rotations.to_vec(),
            forward: vec![[0; BATCH]; depth],
            backward: vec![[0; BATCH]; depth],
            enough: [u32::MAX; BATCH],
        };
        for (place, rotation) in rotations.iter().enumerate() {
            let rest = &steps[rotation.start + 1..rotation.end];
            for i in 0..rest.len().min(depth) {
                bundle.forward[i][place] = rest[i].forward;
                bundle.backward[i][place] = rest[rest.len() - 1 - i].backward;
            }
            bundle.enough[place] = rest.len().saturating_sub(short_gap(rotation.len())).min(DEEPEST) as u32;
        }
        bundle
    }

    /// A bit for each rotation whose gap may be short, and the work done.
    ///
    /// # Safety
    ///
    /// The rows are live rows of the table of these relators, in which no arc leads to a dead row and no row has marks.
    #[inline(always)]
    pub(super) unsafe fn promising(&self, table: &Table, from: Row, to: Row) -> (u32, usize) {
        let mut taken = [0; BATCH];
        // SAFETY: the columns are those of the relators, and the caller answers for the rows.
        unsafe {
            table.count_arcs(to, &self.forward, &mut taken);
            table.count_arcs(from, &self.backward, &mut taken);
        }
        let (mut promising, mut work) = (0, 0);
        for (place, (taken, enough)) in taken.into_iter().zip(self.enough).enumerate() {
            promising |= u32::from(taken >= enough) << place;
            work += taken;
        }
        (promising, BATCH + work as usize / 2)
    }
}

/// The longest gap in a relator of this length that is a good place for a definition.
#[inline(always)]
pub(super) fn short_gap(length: usize) -> usize {
    (length / 3).clamp(2, 16)
}
