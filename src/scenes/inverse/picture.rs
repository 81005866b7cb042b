//! Trees, tapes and automata as this lab draws them.

use super::compass;
use super::inputs::name;
use crate::automata::Nfa;
use crate::inverse::{MunnTree, Overlay, Relator, is_positive};
use crate::scenes::automata::picture;
use crate::scenes::model::{Action, Edge, Graph, Layout, Panel, Strip, Tone, Vertex};
use crate::scenes::text;
use crate::words::{Alphabet, Letter, Node};

pub(super) const MOST_VERTICES: usize = 300;
pub(super) const MOST_STATES: usize = 60;
/// The vertices of a tree up to this size and depth all carry their words.
const MOST_NAMED: (usize, usize) = (30, 5);
const TAPE_BOXES: usize = 24;
/// A longer name would lie across the picture.
const LONGEST_CAPTION: usize = 8;
pub(super) const ROOTS_KEY: &str = "The arrow marks the initial root and the double ring the final root.";

/// A tree being drawn. Marks on vertices outside the part that is shown do nothing.
pub(super) struct TreePicture<'a> {
    alphabet: &'a Alphabet,
    tree: &'a MunnTree,
    /// The id of a node is the number of its vertex.
    pub(super) graph: Graph,
    /// For each edge of the graph, its end that is further from 1.
    lower_ends: Vec<Node>,
}

impl<'a> TreePicture<'a> {
    /// Shows all of a small tree, and of a large one the part around `focus`.
    pub(super) fn new(alphabet: &'a Alphabet, tree: &'a MunnTree, focus: Node) -> Self {
        let mut shown = vec![if tree.len() <= MOST_VERTICES { Node::ROOT } else { focus }];
        let (mut links, mut depths): (Vec<(usize, Letter)>, _) = (Vec::new(), vec![0]);
        for place in 0..tree.len().min(MOST_VERTICES) {
            let before = place.checked_sub(1).map(|link| shown[links[link].0]);
            let onward = tree.neighbours(shown[place]).filter(|&(_, next)| Some(next) != before);
            for (letter, next) in onward.take(MOST_VERTICES - shown.len()) {
                shown.push(next);
                links.push((place, letter));
                depths.push(depths[place] + 1);
            }
        }
        let places = compass::places(&links, alphabet.generators().len());
        let mut graph = Graph::new(if places.is_some() { Layout::Given } else { Layout::Tree });
        let is_named = tree.len() <= MOST_NAMED.0 && depths[depths.len() - 1] <= MOST_NAMED.1;
        // Long names need room sideways.
        let stretch = if is_named { 1.0 + 0.15 * depths[depths.len() - 1].saturating_sub(2) as f32 } else { 1.0 };
        for (place, &vertex) in shown.iter().enumerate() {
            let (x, y) = places.as_ref().map_or((0.0, 0.0), |places| places[place]);
            let label = if is_named { name(alphabet, tree, vertex) } else { String::new() };
            graph.nodes.push(Vertex::new(vertex.index(), label).at(stretch * x, y).ends(vertex == Node::ROOT, false));
        }
        let mut lower_ends = Vec::new();
        for (&next, &(place, letter)) in shown[1..].iter().zip(&links) {
            graph.edges.push(positive_edge(alphabet, shown[place], letter, next));
            lower_ends.push(next.max(shown[place]));
        }
        Self { alphabet, tree, graph, lower_ends }
    }

    /// A tree with both its roots marked.
    pub(super) fn birooted(alphabet: &'a Alphabet, tree: &'a MunnTree, focus: Node) -> Self {
        let mut picture = Self::new(alphabet, tree, focus);
        picture.final_root(tree.end);
        picture
    }

    /// One of two trees, placed as in their union so that the two pictures match.
    pub(super) fn side(alphabet: &'a Alphabet, overlay: &'a Overlay, side: usize, focus: Node) -> Self {
        let mut picture = Self::new(alphabet, &overlay.tree, focus);
        picture.final_root(overlay.ends[side]);
        picture.shade(Tone::Hidden, &|vertex| !overlay.has[side][vertex.index()]);
        picture
    }

    pub(super) fn node(&mut self, vertex: Node) -> Option<&mut Vertex> {
        self.graph.nodes.iter_mut().find(|node| node.id == vertex.0)
    }

    pub(super) fn final_root(&mut self, vertex: Node) {
        self.graph.nodes.iter_mut().for_each(|node| node.accepting = node.id == vertex.0);
    }

    /// Gives a tone to the chosen vertices and to the edges that lead to them from 1.
    pub(super) fn shade(&mut self, tone: Tone, chosen: &dyn Fn(Node) -> bool) {
        self.tint(tone, chosen);
        let edges = self.graph.edges.iter_mut().zip(&self.lower_ends);
        edges.filter(|&(_, &end)| chosen(end)).for_each(|(edge, _)| edge.tone = tone);
    }

    /// Gives a tone to the chosen vertices alone.
    pub(super) fn tint(&mut self, tone: Tone, chosen: &dyn Fn(Node) -> bool) {
        self.graph.nodes.iter_mut().filter(|node| chosen(Node(node.id))).for_each(|node| node.tone = tone);
    }

    /// Makes the chosen vertices faint dots on bare edges: they belong to the free group but not to the tree.
    pub(super) fn ghosts(&mut self, chosen: &dyn Fn(Node) -> bool) {
        self.shade(Tone::Dim, chosen);
        self.graph.nodes.iter_mut().filter(|node| chosen(Node(node.id))).for_each(|node| node.label.clear());
        for (edge, _) in self.graph.edges.iter_mut().zip(&self.lower_ends).filter(|&(_, &end)| chosen(end)) {
            (edge.colour, edge.undirected) = (None, true);
            edge.label.clear();
        }
    }

    fn caption(&self, vertex: Node) -> Option<String> {
        let word = self.tree.word(vertex);
        (self.alphabet.powers(&word).nth(LONGEST_CAPTION).is_none()).then(|| text::word(self.alphabet, &word))
    }

    /// Gives a tone to a vertex that the sentence names, and shows its name if that is short.
    pub(super) fn mark(&mut self, vertex: Node, tone: Tone) {
        let caption = self.caption(vertex);
        if let Some(node) = self.node(vertex) {
            node.tone = tone;
            node.caption = caption.filter(|_| node.label.is_empty());
        }
    }

    /// Gives a tone to the edges of a path.
    pub(super) fn path(&mut self, path: &[Node], tone: Tone) {
        for (edge, end) in self.graph.edges.iter_mut().zip(&self.lower_ends) {
            if path.windows(2).any(|pair| pair[0].max(pair[1]) == *end) {
                edge.tone = tone;
            }
        }
    }

    /// Gives up the places that were kept for hidden vertices.
    pub(super) fn drop_hidden(&mut self) {
        let mut edges = self.graph.edges.iter();
        self.lower_ends.retain(|_| edges.next().is_some_and(|edge| edge.tone != Tone::Hidden));
        self.graph.edges.retain(|edge| edge.tone != Tone::Hidden);
        self.graph.nodes.retain(|node| node.tone != Tone::Hidden);
    }

    /// Dashes the edge that leads to a vertex from 1.
    pub(super) fn dash(&mut self, vertex: Node) {
        let edges = self.graph.edges.iter_mut().zip(&self.lower_ends);
        edges.filter(|&(_, &end)| end == vertex).for_each(|(edge, _)| edge.dashed = true);
    }

    pub(super) fn on_click(&mut self, vertex: Node, action: Action) {
        let caption = self.caption(vertex);
        if let Some(node) = self.node(vertex) {
            node.action = Some(Box::new(action));
            node.caption = caption.filter(|_| node.label.is_empty());
        }
    }

    /// The panel, with `key` as its note unless that is empty.
    pub(super) fn panel(self, title: impl Into<String>, key: &str) -> Panel {
        let mut note = key.to_owned();
        if self.tree.len() > MOST_VERTICES {
            note = format!("Only {MOST_VERTICES} of {} vertices are shown. {key}", text::number(self.tree.len()));
        }
        Panel { note: (!note.is_empty()).then_some(note), ..Panel::new(title, self.graph) }
    }
}

/// An edge drawn in the direction in which it reads a generator. Backwards it reads the inverse.
pub(super) fn positive_edge(alphabet: &Alphabet, from: Node, letter: Letter, to: Node) -> Edge {
    if is_positive(letter) {
        Edge::letter(from.index(), to.index(), alphabet, letter)
    } else {
        Edge::letter(to.index(), from.index(), alphabet, letter.inverse())
    }
}

/// The relator's tree round one word of P, and the path from 1 to that word, as far as it can be drawn.
pub(super) fn relator_picture<'a>(
    alphabet: &'a Alphabet,
    relator: &'a Relator,
    word: Option<Node>,
) -> (TreePicture<'a>, Vec<Node>) {
    let upwards = std::iter::successors(word, |&vertex| Some(relator.tree.parent(vertex)?.0));
    let mut path: Vec<Node> = upwards.take(MOST_VERTICES + 1).collect();
    path.reverse();
    (TreePicture::new(alphabet, &relator.tree, word.unwrap_or(Node::ROOT)), path)
}

/// The relator's tree, with the path to one word of P lit.
pub(super) fn relator_panel(alphabet: &Alphabet, relator: &Relator, lit: Option<Node>) -> Panel {
    let (mut picture, path) = relator_picture(alphabet, relator, lit);
    picture.path(&path, Tone::Active);
    lit.into_iter().for_each(|vertex| picture.mark(vertex, Tone::Active));
    picture.panel("The tree of the relator $e$", "Its vertices are the words of $P$.")
}

/// The part of a word around the last of the letters that have been `read`, which has the given tone.
pub(super) fn tape(label: &str, alphabet: &Alphabet, word: &[Letter], read: usize, tone: Tone) -> Strip {
    let first = read.saturating_sub(TAPE_BOXES / 2).min(word.len().saturating_sub(TAPE_BOXES));
    let (end, read) = (word.len().min(first + TAPE_BOXES), read - first);
    let mut strip = Strip::word(label, alphabet, &word[first..end]).mark(read..TAPE_BOXES, Tone::Dim);
    if word.len() > TAPE_BOXES {
        strip.aside =
            format!("letters {} to {} of {}", text::number(first + 1), text::number(end), text::number(word.len()));
    } else if word.is_empty() {
        strip.aside = "the empty word".to_owned();
    }
    strip.mark(read.saturating_sub(1)..read, tone)
}

/// An automaton, or as many of its first states as can be drawn.
pub(super) fn automaton_panel(title: &str, nfa: &Nfa, alphabet: &Alphabet) -> Panel {
    let mut part = Nfa { starts: nfa.starts.clone(), ..Nfa::new(0, nfa.letters) };
    part.accepting.extend(nfa.accepting.iter().take(MOST_STATES));
    part.arrows.extend(nfa.arrows.iter().filter(|arrow| arrow.from.max(arrow.to).index() < MOST_STATES));
    let panel = Panel::new(title, picture(&part, alphabet, &|state| state.0.to_string()));
    match nfa.state_count() {
        0..=MOST_STATES => panel,
        states => panel.note(format!("Only {MOST_STATES} of {} states are shown.", text::number(states))),
    }
}
