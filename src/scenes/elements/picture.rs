//! Draws a Cayley graph or a part of one, with a word's path and the chosen element marked.

use super::arrows::Arrows;
use super::colouring::Colouring;
use super::labels::Labels;
use super::shared::choose;
use crate::budget::Budget;
use crate::error::Limit;
use crate::layout::{Point, Vector, cayley};
use crate::presentation::{Kind, Presentation};
use crate::scenes::catalogue::Param;
use crate::scenes::model::{Action, Edge, Graph, Layout, Panel, Region, Tone, Vertex};
use crate::scenes::text;
use crate::words::{Letter, Node, Word, WordGraph};

/// Nodes have labels when their number times a label's width in letters is at most this. The page shows those that
/// have room.
const ROOM_FOR_LABELS: usize = 1100;
/// A solid's nodes hide each other, so there it is their number times the square of the width.
const ROOM_IN_A_SOLID: usize = 1100;
const MOST_LABELLED_NODES: usize = 128;
/// In the disc only the nodes near the middle show their labels.
const WIDEST_LABEL_IN_THE_DISC: usize = 16;
const MOST_NUMBERED_NODES: usize = 64;

/// What the controls ask for.
pub(super) struct Asked<'a> {
    pub(super) presentation: &'a Presentation,
    pub(super) labels: Labels<'a>,
    pub(super) arrows: Arrows,
    pub(super) on_left: bool,
    pub(super) is_solid: bool,
    /// The word whose path is lit.
    pub(super) word: Option<Word>,
    pub(super) chosen: Option<Word>,
}

/// Where the nodes are.
pub(super) enum Places<'a> {
    Flat(&'a [Vector]),
    Disc(&'a [Vector]),
    /// They are found when the scene is finished.
    Solid,
}

/// A Cayley graph or a part of one. Paths start at its root.
pub(super) struct Picture<'a> {
    /// With an arc for each letter of the alphabet.
    pub(super) graph: &'a WordGraph,
    /// The same nodes, with an arc for each kind of arrow.
    pub(super) arrows: &'a WordGraph,
    pub(super) places: Places<'a>,
    pub(super) name: &'a dyn Fn(Node) -> Word,
    /// The root of a semigroup's graph is the empty word, which is not an element.
    pub(super) hides_root: bool,
    pub(super) chosen: Option<Node>,
    pub(super) colouring: &'a Colouring,
    pub(super) regions: Vec<Region>,
    /// What the note says of the arrangement.
    pub(super) arrangement: &'a str,
    pub(super) is_part: bool,
}

impl Picture<'_> {
    /// The arcs that the typed word follows, as far as they are in the picture.
    fn path(&self, asked: &Asked) -> Vec<(Node, Letter, Node)> {
        let mut letters = asked.word.clone().unwrap_or_default();
        if asked.on_left {
            letters.reverse();
        }
        let step = |at: &mut Node, letter| {
            let to = self.graph.target(*at, letter)?;
            Some((std::mem::replace(at, to), letter, to))
        };
        letters.into_iter().scan(Node::ROOT, step).collect()
    }

    pub(super) fn path_sentence(&self, asked: &Asked) -> Option<String> {
        let (alphabet, word, path) = (&asked.presentation.alphabet, asked.word.as_ref()?, self.path(asked));
        let spell = |node| asked.labels.in_full(&(self.name)(node));
        let reading = if asked.on_left { ", read from its end," } else { "" };
        let start = if self.hides_root { String::new() } else { format!(" from {}", spell(Node::ROOT)) };
        let subject = format!("The path of {}{reading}", text::word(alphabet, word));
        Some(match path.last().map_or(Node::ROOT, |arc| arc.2) {
            _ if path.len() < word.len() => {
                format!("{subject} leaves this part after {}.", text::count(path.len(), "letter"))
            }
            end => format!("{subject} leads{start} to {}.", text::mark(Tone::Active, &spell(end))),
        })
    }

    fn nodes(&self) -> impl Iterator<Item = Node> {
        self.graph.nodes().skip(usize::from(self.hides_root))
    }

    /// Colour is never the only sign of a class, so it has a number or a shaded region.
    fn numbers_classes(&self) -> bool {
        let is_shaded = self.regions.iter().any(|region| region.fill.is_some());
        self.graph.node_count() <= MOST_NUMBERED_NODES && self.colouring.has_classes() && !is_shaded
    }

    pub(super) fn panel(&self, asked: &Asked, budget: &mut Budget) -> Result<Panel, Limit> {
        let path = self.path(asked);
        let (layout, points) = match self.places {
            Places::Flat(points) => (Layout::Cayley, points),
            Places::Disc(points) => (Layout::Disc, points),
            Places::Solid => (Layout::Solid, &[][..]),
        };
        let mut graph = Graph::new(layout);
        let end = asked.word.as_ref().map(|_| path.last().map_or(Node::ROOT, |arc| arc.2));
        graph.nodes = self.vertices(asked, end, budget)?;
        graph
            .nodes
            .iter_mut()
            .for_each(|node| node.at = points.get(node.id as usize).map_or([0.0; 3], |&at| Point::from(at)));
        graph.edges = self.edges(asked, &path);
        graph.regions.clone_from(&self.regions);
        if layout == Layout::Cayley {
            let ends: Vec<_> = graph.edges.iter().map(|edge| (edge.from as usize, edge.to as usize)).collect();
            let bends = cayley::bends(points, &ends, budget)?;
            graph.edges.iter_mut().zip(bends).for_each(|(edge, bend)| edge.bend = bend);
        }
        // A drag of the disc chooses an element, and a stray click must not undo the journey.
        graph.background =
            self.chosen.filter(|_| layout != Layout::Disc).map(|_| Box::new(Action::set(Param::Element, "")));
        let notes = [
            (!self.arrangement.is_empty(), self.arrangement),
            (graph.edges.iter().any(|edge| edge.undirected), "A line without an arrowhead goes both ways."),
            (self.hides_root, "An arrow from nowhere marks a generator."),
            (self.numbers_classes(), "Numbers name the classes."),
            (self.is_part && layout != Layout::Disc, "Choose a node to put it at the centre."),
            (!self.is_part && graph.nodes.iter().any(|node| node.label.is_empty()), "Choose a node to see its word."),
        ];
        let note: Vec<&str> = notes.iter().filter(|(applies, _)| *applies).map(|(_, note)| *note).collect();
        let title = match (self.is_part, asked.on_left) {
            (false, false) => "Right Cayley graph",
            (false, true) => "Left Cayley graph",
            (true, false) => "Part of the right Cayley graph",
            (true, true) => "Part of the left Cayley graph",
        };
        let panel = Panel::new(title, graph);
        Ok(if note.is_empty() { panel } else { panel.note(note.join(" ")) })
    }

    fn vertices(&self, asked: &Asked, end: Option<Node>, budget: &mut Budget) -> Result<Vec<Vertex>, Limit> {
        let count = self.graph.node_count();
        let fits = |x| {
            let width = asked.labels.width(&(self.name)(x)).min(100) + 1;
            match self.places {
                Places::Flat(_) => count <= MOST_LABELLED_NODES && count * width <= ROOM_FOR_LABELS,
                Places::Disc(_) => true,
                Places::Solid => count * width * width <= ROOM_IN_A_SOLID,
            }
        };
        let has_labels = self.nodes().all(fits);
        let mut vertices = Vec::new();
        for x in self.nodes() {
            let word = (self.name)(x);
            budget.spend(100 + 2 * word.len())?;
            let tone = match Some(x) {
                at if at == end => Tone::Active,
                at if at == self.chosen => Tone::Second,
                _ => Tone::Plain,
            };
            let fill = self.colouring.class(x);
            let number = fill.filter(|_| self.numbers_classes()).map(|class| (class + 1).to_string());
            let has_labels = has_labels
                && !(matches!(self.places, Places::Disc(_)) && asked.labels.width(&word) > WIDEST_LABEL_IN_THE_DISC);
            let spelled = (has_labels || tone != Tone::Plain || x == Node::ROOT).then(|| asked.labels.of(&word));
            let (label, caption) = if has_labels { (spelled, number) } else { (number, spelled) };
            let is_generator = self.hides_root && self.graph.arcs(Node::ROOT).any(|(_, to)| to == x);
            let vertex = Vertex { caption, fill, ..Vertex::new(x.index(), label.unwrap_or_default()) };
            let vertex = vertex.ends(is_generator, self.colouring.marks_idempotents && fill.is_some());
            vertices.push(vertex.tone(tone).action(choose(&asked.presentation.alphabet, &word)));
        }
        Ok(vertices)
    }

    /// Hidden arrows are drawn where the path follows them.
    fn edges(&self, asked: &Asked, path: &[(Node, Letter, Node)]) -> Vec<Edge> {
        let kinds = &asked.arrows.kinds;
        let arc = |from: Node, kind: Letter| from.index() * kinds.len() + kind.index();
        let mut is_lit = vec![false; self.graph.node_count() * kinds.len()];
        let kind_of = asked.arrows.by_letter(self.graph.letter_count());
        let is_group = asked.presentation.kind == Kind::Group;
        for &(from, letter, to) in path {
            // An inverse without arrows of its own goes back along its generator's, or acts as that does.
            let backwards = || Some(arc(if is_group { to } else { from }, kind_of[letter.inverse().index()]?));
            if let Some(lit) = kind_of[letter.index()].map(|kind| arc(from, kind)).or_else(backwards) {
                is_lit[lit] = true;
            }
        }
        let names: Vec<String> =
            kinds.iter().map(|arrow| text::word(&asked.presentation.alphabet, &arrow.word)).collect();
        let mut edges = Vec::new();
        for from in self.nodes() {
            for (kind, to) in self.arrows.arcs(from) {
                let arrow = &kinds[kind.index()];
                let undirected = from != to && self.arrows.target(to, kind) == Some(from);
                let is_lit = is_lit[arc(from, kind)] || (undirected && is_lit[arc(to, kind)]);
                if (!undirected || from < to) && (is_lit || !arrow.is_hidden) {
                    let edge = Edge::new(from.index(), to.index(), names[kind.index()].as_str());
                    let edge = Edge { undirected, dashed: arrow.is_inverse, colour: Some(arrow.colour), ..edge };
                    edges.push(edge.tone(if is_lit { Tone::Active } else { Tone::Plain }));
                }
            }
        }
        edges
    }
}
