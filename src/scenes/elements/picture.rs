//! Draws a Cayley graph or a part of one, with a word's path and the chosen element marked.

use super::colouring::Colouring;
use super::{choose, width};
use crate::budget::Budget;
use crate::error::Limit;
use crate::layout::concentric;
use crate::presentation::{Kind, Presentation};
use crate::scenes::catalogue::Param;
use crate::scenes::model::{Action, Edge, Graph, Layout, Panel, Tone, Vertex};
use crate::scenes::text;
use crate::words::{Letter, Node, Word, WordGraph};

/// Nodes are labelled when their number times the square of a label's width, margin included, is at most this.
const ROOM_FOR_LABELS: usize = 1100;
const MOST_NUMBERED_NODES: usize = 64;
/// The largest group that is drawn as two concentric polygons.
const MOST_CONCENTRIC_NODES: usize = 16;

/// What the controls ask for.
pub(super) struct Asked<'a> {
    pub(super) presentation: &'a Presentation,
    pub(super) on_left: bool,
    pub(super) layout: Layout,
    /// The word whose path is lit.
    pub(super) word: Option<Word>,
    pub(super) chosen: Option<Word>,
}

/// A Cayley graph or a part of one. Paths start at its root.
pub(super) struct Picture<'a> {
    pub(super) graph: &'a WordGraph,
    pub(super) name: &'a dyn Fn(Node) -> Word,
    /// The root of a semigroup's graph is the empty word, which is not an element.
    pub(super) hides_root: bool,
    pub(super) chosen: Option<Node>,
    pub(super) colouring: Colouring,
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
        let spell = |node| text::word(alphabet, &(self.name)(node));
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

    pub(super) fn panel(&self, asked: &Asked, budget: &mut Budget) -> Result<Panel, Limit> {
        let path = self.path(asked);
        let mut graph = Graph::new(asked.layout);
        graph.nodes =
            self.vertices(asked, asked.word.as_ref().map(|_| path.last().map_or(Node::ROOT, |arc| arc.2)), budget)?;
        graph.edges = self.edges(asked, &path);
        if asked.layout == Layout::Stress && asked.presentation.kind == Kind::Group && !self.is_part {
            arrange_by_cosets(&mut graph, self.graph, budget)?;
        }
        graph.background = self.chosen.map(|_| Box::new(Action::set(Param::Element, "")));
        let notes = [
            (graph.edges.iter().any(|edge| edge.undirected), "A line without an arrowhead goes both ways."),
            (self.hides_root, "An arrow from nowhere marks a generator."),
            (
                self.graph.node_count() <= MOST_NUMBERED_NODES && self.colouring.has_classes(),
                "Numbers name the classes.",
            ),
            (self.is_part, "Choose a node to put it at the centre."),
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
        let (alphabet, count) = (&asked.presentation.alphabet, self.graph.node_count());
        let fits = |x| count * (width(alphabet, &(self.name)(x)).min(100) + 1).pow(2) <= ROOM_FOR_LABELS;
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
            // Colour is never the only sign of a class.
            let number = fill.filter(|_| count <= MOST_NUMBERED_NODES && self.colouring.has_classes());
            let number = number.map(|class| (class + 1).to_string());
            let spelled = (has_labels || tone != Tone::Plain || x == Node::ROOT).then(|| text::word(alphabet, &word));
            let (label, caption) = if has_labels { (spelled, number) } else { (number, spelled) };
            let is_generator = self.hides_root && self.graph.arcs(Node::ROOT).any(|(_, to)| to == x);
            let vertex = Vertex { caption, fill, ..Vertex::new(x.index(), label.unwrap_or_default()) };
            let vertex = vertex.ends(is_generator, self.colouring.marks_idempotents && fill.is_some());
            vertices.push(vertex.tone(tone).action(choose(alphabet, &word)));
        }
        Ok(vertices)
    }

    fn edges(&self, asked: &Asked, path: &[(Node, Letter, Node)]) -> Vec<Edge> {
        let (alphabet, graph) = (&asked.presentation.alphabet, self.graph);
        let is_group = asked.presentation.kind == Kind::Group;
        // An inverse needs no arrows of its own in a group, or where it acts as its generator does.
        let is_implied = |&x: &Letter| {
            alphabet.is_inverse(x) && (is_group || graph.target(Node::ROOT, x) == graph.target(Node::ROOT, x.inverse()))
        };
        let arc = |from: Node, letter: Letter| from.index() * alphabet.len() + letter.index();
        let mut is_lit = vec![false; graph.node_count() * alphabet.len()];
        for &(from, letter, to) in path {
            is_lit[match is_implied(&letter) {
                true => arc(if is_group { to } else { from }, letter.inverse()),
                false => arc(from, letter),
            }] = true;
        }
        let mut edges = Vec::new();
        for from in self.nodes() {
            for (letter, to) in graph.arcs(from).filter(|(letter, _)| !is_implied(letter)) {
                let undirected = from != to && graph.target(to, letter) == Some(from);
                if !undirected || from < to {
                    let is_lit = is_lit[arc(from, letter)] || (undirected && is_lit[arc(to, letter)]);
                    let edge = Edge::letter(from.index(), to.index(), alphabet, letter);
                    let edge = Edge { undirected, dashed: alphabet.is_inverse(letter), ..edge };
                    edges.push(edge.tone(if is_lit { Tone::Active } else { Tone::Plain }));
                }
            }
        }
        edges
    }
}

/// A small group in which a generator has two cycles gets a polygon for each, unless it is planar.
fn arrange_by_cosets(drawing: &mut Graph, group: &WordGraph, budget: &mut Budget) -> Result<(), Limit> {
    if !(8..=MOST_CONCENTRIC_NODES).contains(&group.node_count()) {
        return Ok(());
    }
    let cycle = |start: Node, letter: Letter| -> Vec<usize> {
        let next = |&node: &Node| group.target(node, letter).filter(|&to| to != start);
        std::iter::successors(Some(start), next).map(Node::index).collect()
    };
    let mut cycles = group.arcs(Node::ROOT).map(|(letter, _)| (letter, cycle(Node::ROOT, letter)));
    let Some((letter, outer)) = cycles.find(|(_, cycle)| 2 * cycle.len() == group.node_count()) else { return Ok(()) };
    let inner = cycle(group.nodes().find(|node| !outer.contains(&node.index())).unwrap_or(Node::ROOT), letter);
    let edges: Vec<_> = drawing.edges.iter().map(|edge| (edge.from as usize, edge.to as usize)).collect();
    if let Some(points) = concentric(&edges, &[outer, inner], budget)? {
        drawing.layout = Layout::Given;
        drawing.nodes.iter_mut().zip(points).for_each(|(node, point)| node.at = point);
    }
    Ok(())
}
