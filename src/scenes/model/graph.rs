//! Graphs, trees and automata.

use serde::Serialize;

use super::action::Action;
use super::tone::{Tone, toned};
use crate::scenes::text;
use crate::words::{Alphabet, Letter};

/// Who chooses the positions of the nodes.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(rename_all = "kebab-case")]
pub(crate) enum Layout {
    /// Stress majorisation, from the positions of the step shown before. For Cayley graphs and other word graphs.
    Stress,
    /// The same in three dimensions.
    Solid,
    /// Left to right, as in a textbook, with one arrow for all the labels between two states. Up to about 60 nodes.
    Automaton,
    /// Top down from the first node, children in the order of their edges. Edges may point either way.
    Tree,
    /// The view sets `at`, in units of about one edge's length, with y downwards.
    Given,
    /// The same, and a label that has no room in its node stands beside it.
    Cayley,
    /// The view sets `at` in the unit disc, Poincaré's model of the hyperbolic plane. Edges are geodesics, and the page
    /// pans by isometries. The first node is at the middle, and a node's action asks for the graph around that node.
    Disc,
}

/// The page draws up to 400 nodes with labels and motion, and up to 20,000 as dots on a canvas.
/// It bends parallel edges apart and finds room for loops.
#[derive(Debug, Clone, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub(crate) struct Graph {
    pub(crate) layout: Layout,
    pub(crate) nodes: Vec<Vertex>,
    pub(crate) edges: Vec<Edge>,
    /// Shaded regions, for planar diagrams.
    pub(crate) faces: Vec<Face>,
    /// Sets of nodes that lie together.
    pub(crate) regions: Vec<Region>,
    /// Pairs of a node that has just gone and the node that it slides into.
    pub(crate) merged: Vec<(u32, u32)>,
    /// What a click on the background does.
    pub(crate) background: Option<Box<Action>>,
}

impl Graph {
    pub(crate) fn new(layout: Layout) -> Self {
        Self { layout, nodes: vec![], edges: vec![], faces: vec![], regions: vec![], merged: vec![], background: None }
    }
}

#[derive(Debug, Clone, Default, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub(crate) struct Vertex {
    /// The same at every step, so that the node moves and does not jump.
    pub(crate) id: u32,
    /// A node without a label is a dot.
    pub(crate) label: String,
    /// Small text beside the node. It also names a dot for screen readers.
    pub(crate) caption: Option<String>,
    pub(crate) at: [f32; 3],
    /// Has an arrow from nowhere.
    pub(crate) start: bool,
    /// Has a double border.
    pub(crate) accepting: bool,
    /// A pale colour that stands for a class.
    pub(crate) fill: Option<u32>,
    pub(crate) tone: Tone,
    pub(crate) action: Option<Box<Action>>,
}
toned!(Vertex);

impl Vertex {
    pub(crate) fn new(id: usize, label: impl Into<String>) -> Self {
        Self { id: id as u32, label: label.into(), ..Self::default() }
    }

    pub(crate) fn at(self, x: f32, y: f32) -> Self {
        Self { at: [x, y, 0.0], ..self }
    }

    pub(crate) fn ends(self, start: bool, accepting: bool) -> Self {
        Self { start, accepting, ..self }
    }
}

#[derive(Debug, Clone, Default, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub(crate) struct Edge {
    pub(crate) from: u32,
    pub(crate) to: u32,
    /// In a crowded graph the page moves the labels of coloured edges to a key, and tells colours apart by dashes too.
    pub(crate) label: String,
    /// The generator whose colour it has.
    pub(crate) colour: Option<u32>,
    /// Has no arrowhead: an involution, or a branch of a tree.
    pub(crate) undirected: bool,
    pub(crate) dashed: bool,
    /// How far its middle lies to the left of the straight line, in the units of `at`.
    pub(crate) bend: f32,
    pub(crate) tone: Tone,
    pub(crate) action: Option<Box<Action>>,
}

impl Edge {
    pub(crate) fn tone(self, tone: Tone) -> Self {
        Self { tone, ..self }
    }

    pub(crate) fn new(from: usize, to: usize, label: impl Into<String>) -> Self {
        Self { from: from as u32, to: to as u32, label: label.into(), ..Self::default() }
    }

    /// An arrow with the name and the colour of a letter.
    pub(crate) fn letter(from: usize, to: usize, alphabet: &Alphabet, letter: Letter) -> Self {
        Self { colour: Some(alphabet.generator(letter) as u32), ..Self::new(from, to, text::letter(alphabet, letter)) }
    }
}

/// A polygon through nodes, with a label at its middle.
#[derive(Debug, Clone, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub(crate) struct Face {
    pub(crate) nodes: Vec<u32>,
    pub(crate) label: String,
    pub(crate) fill: Option<u32>,
    pub(crate) tone: Tone,
}

/// A shaded shape round some nodes, with a label beside it. It follows them as they move or merge.
#[derive(Debug, Clone, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub(crate) struct Region {
    pub(crate) nodes: Vec<u32>,
    pub(crate) label: String,
    pub(crate) fill: Option<u32>,
}
