//! What an element is called in the graph, the table, the list and the egg-box diagram.

use crate::scenes::text;
use crate::words::{Alphabet, Letter};

const LETTER_PIXELS: f32 = 9.0;

#[derive(Clone, Copy)]
pub(in crate::scenes) struct Labels<'a> {
    pub(in crate::scenes) alphabet: &'a Alphabet,
}

impl<'a> Labels<'a> {
    pub(in crate::scenes) fn new(alphabet: &'a Alphabet) -> Self {
        Self { alphabet }
    }

    /// The label of the element that has this least word.
    pub(in crate::scenes) fn of(&self, word: &[Letter]) -> String {
        text::word(self.alphabet, word)
    }

    /// About how many letters wide that is.
    pub(super) fn width(&self, word: &[Letter]) -> usize {
        (text::width(self.alphabet, word) / LETTER_PIXELS).round() as usize
    }
}
