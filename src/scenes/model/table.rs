//! Tables, and words set out in columns.

use serde::Serialize;

use super::action::Action;
use super::tone::{Tone, toned};
use crate::scenes::text;
use crate::words::{Alphabet, Letter};

#[derive(Debug, Clone, Default, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub(crate) struct Table {
    /// The top row, corner included.
    pub(crate) head: Vec<Cell>,
    /// The first cell of each row is its heading.
    pub(crate) rows: Vec<Vec<Cell>>,
    /// Set when this is only the part on screen of a larger table. See `Context::window`.
    pub(crate) window: Option<Window>,
    /// Set for a multiplication table that is small enough to be sent whole.
    pub(crate) mosaic: Option<Mosaic>,
}

impl Table {
    pub(crate) fn new(head: impl IntoIterator<Item = impl Into<Cell>>) -> Self {
        Self { head: head.into_iter().map(Into::into).collect(), ..Self::default() }
    }

    pub(crate) fn row(&mut self, cells: impl IntoIterator<Item = impl Into<Cell>>) {
        self.rows.push(cells.into_iter().map(Into::into).collect());
    }
}

/// A whole multiplication table in few bytes. Elements go by their places in `tiles`, the order of rows and columns.
#[derive(Debug, Clone, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub(crate) struct Mosaic {
    pub(crate) tiles: Vec<Tile>,
    /// Row by row, with the character number 32 + i for the element i.
    pub(crate) products: String,
    pub(crate) chosen: Option<u32>,
    /// Whether it is drawn in place of the table's rows. If not, it only tells what an entry's path is.
    pub(crate) shown: bool,
}

/// An element in a mosaic.
#[derive(Debug, Clone, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub(crate) struct Tile {
    pub(crate) text: String,
    /// Elements of one class have one hue. If any has a class, those without are grey.
    pub(crate) class: Option<u32>,
    pub(crate) action: Action,
    /// Its id in the scene's graph.
    pub(crate) node: u32,
    /// The element of its word without the last letter, if that is one.
    pub(crate) prefix: Option<u32>,
    /// The colour of that letter. The empty word has none.
    pub(crate) colour: Option<u32>,
}

/// A rectangle of a large table. Headings are not counted.
#[derive(Debug, Clone, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS), ts(rename = "TableWindow"))]
#[serde(rename_all = "camelCase")]
pub(crate) struct Window {
    pub(crate) rows: std::ops::Range<usize>,
    pub(crate) columns: std::ops::Range<usize>,
    pub(crate) all_rows: usize,
    pub(crate) all_columns: usize,
}

#[derive(Debug, Clone, Default, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub(crate) struct Cell {
    pub(crate) text: String,
    /// A pale colour that stands for a class.
    pub(crate) fill: Option<u32>,
    pub(crate) tone: Tone,
    pub(crate) action: Option<Box<Action>>,
}
toned!(Cell);

impl Cell {
    pub(crate) fn new(text: impl Into<String>) -> Self {
        Self { text: text.into(), ..Self::default() }
    }
}

impl From<String> for Cell {
    fn from(text: String) -> Self {
        Self::new(text)
    }
}

impl From<&str> for Cell {
    fn from(text: &str) -> Self {
        Self::new(text)
    }
}

/// A word with one letter in each box, to be aligned with the strips above and below it.
#[derive(Debug, Clone, Default, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub(crate) struct Strip {
    /// Stands to the left.
    pub(crate) label: String,
    /// Empty columns before the first box.
    pub(crate) offset: usize,
    pub(crate) cells: Vec<Cell>,
    /// Stands straight after the last box.
    pub(crate) aside: String,
}

impl Strip {
    pub(crate) fn word(label: impl Into<String>, alphabet: &Alphabet, word: &[Letter]) -> Self {
        let cells = word.iter().map(|&letter| Cell::new(text::letter(alphabet, letter))).collect();
        Self { label: label.into(), cells, ..Self::default() }
    }

    /// Gives a tone to those of the `boxes` that exist.
    pub(crate) fn mark(mut self, boxes: std::ops::Range<usize>, tone: Tone) -> Self {
        self.cells.iter_mut().take(boxes.end).skip(boxes.start).for_each(|cell| cell.tone = tone);
        self
    }
}
