//! Pictures of word graphs that may be partial, nondeterministic or large.

use crate::presentation::{Kind, Presentation};
use crate::scenes::model::{Edge, Graph, Layout, Panel, Tone, Vertex};
use crate::scenes::text;
use crate::words::{Letter, Node};

/// Letters past these have neither arcs nor columns.
const MOST_LETTERS: usize = 32;
/// A graph of up to this many nodes is drawn whole.
const MOST_NODES: usize = 120;
/// The size of the part that is drawn of a larger one.
const PART: usize = 40;

pub(super) type Arc = (Node, Letter, Node);

/// What a step points at. Of two marks on one thing, the earlier counts.
#[derive(Default)]
pub(super) struct Marks {
    pub(super) nodes: Vec<(Node, Tone)>,
    pub(super) arcs: Vec<(Arc, Tone)>,
}

impl Marks {
    /// Marks the arcs of a walk, given by its nodes. The middle of a long walk is left out.
    pub(super) fn walk(&mut self, nodes: &[Node], word: &[Letter], tone: Tone) {
        let late = (nodes.len() - 1).saturating_sub(MOST_NODES);
        for i in (late..nodes.len() - 1).rev().chain(0..late.min(MOST_NODES)) {
            self.arcs.push(((nodes[i], word[i], nodes[i + 1]), tone));
        }
    }

    pub(super) fn node(&self, node: Node) -> Tone {
        self.nodes.iter().find(|mark| mark.0 == node).map_or(Tone::Plain, |mark| mark.1)
    }

    pub(super) fn arc(&self, is_meant: &dyn Fn(Arc) -> bool) -> Tone {
        self.arcs.iter().find(|mark| is_meant(mark.0)).map_or(Tone::Plain, |mark| mark.1)
    }

    /// Every node that is marked or has a marked arc.
    pub(super) fn touched(&self) -> impl Iterator<Item = Node> + '_ {
        self.nodes.iter().map(|mark| mark.0).chain(self.arcs.iter().flat_map(|&((from, _, to), _)| [from, to]))
    }
}

/// A graph as a view sees it.
pub(super) trait Drawable {
    fn presentation(&self) -> &Presentation;
    fn node_count(&self) -> usize;
    /// The first nodes, in order.
    fn first_nodes(&self, most: usize) -> Vec<Node>;
    fn targets(&self, from: Node, letter: Letter) -> Vec<Node>;
    fn vertex(&self, node: Node) -> Vertex;

    /// Whether, in a group, an arc x always stands for an arc x⁻¹ back as well.
    fn has_paired_arcs(&self) -> bool {
        true
    }
}

pub(super) fn shown_letters(presentation: &Presentation) -> impl Iterator<Item = Letter> + use<> {
    presentation.alphabet.letters().take(MOST_LETTERS)
}

/// Adds the nodes that are not yet in `chosen`, which is kept in order, while it has fewer than `most`.
fn include(chosen: &mut Vec<Node>, nodes: &mut dyn Iterator<Item = Node>, most: usize) {
    for node in nodes {
        if chosen.len() < most
            && let Err(place) = chosen.binary_search(&node)
        {
            chosen.insert(place, node);
        }
    }
}

/// The nodes for a table of at most `most` lines, in order: the marked ones, and then the first.
pub(super) fn listed(graph: &dyn Drawable, marks: &Marks, most: usize) -> Vec<Node> {
    let mut chosen = Vec::new();
    include(&mut chosen, &mut marks.touched().chain(graph.first_nodes(most)), most);
    chosen
}

/// The nodes near the marked ones.
fn nearby(graph: &dyn Drawable, marks: &Marks) -> Vec<Node> {
    let mut chosen = Vec::new();
    include(&mut chosen, &mut marks.touched(), PART);
    if chosen.is_empty() {
        chosen.push(Node::ROOT);
    }
    loop {
        let before = chosen.clone();
        for &node in &before {
            include(&mut chosen, &mut shown_letters(graph.presentation()).flat_map(|x| graph.targets(node, x)), PART);
        }
        if chosen.len() == before.len() {
            return chosen;
        }
    }
}

/// Small print for a panel that shows `shown` of the nodes, if anything is left out.
pub(super) fn part_note(graph: &dyn Drawable, shown: usize) -> Option<String> {
    let nodes = (shown < graph.node_count())
        .then(|| format!("Only {shown} of the {} are shown.", text::number(graph.node_count())));
    if graph.presentation().alphabet.len() > MOST_LETTERS {
        return Some(format!("{} Only the first {MOST_LETTERS} letters are shown.", nodes.unwrap_or_default()));
    }
    nodes
}

/// The whole graph, or of a large one the part near the marks.
pub(super) fn picture(title: &str, source: &dyn Drawable, marks: &Marks, merged: Option<(Node, Node)>) -> Panel {
    let nodes = if source.node_count() <= MOST_NODES { source.first_nodes(MOST_NODES) } else { nearby(source, marks) };
    picture_of(&nodes, title, source, marks, merged)
}

/// Some nodes, given in order, with the arcs between them.
/// An inverse letter is drawn as its generator going the other way, and an involution as one edge with no arrow.
/// `merged` is a node that has just gone, with the node that it went into.
pub(super) fn picture_of(
    nodes: &[Node],
    title: &str,
    source: &dyn Drawable,
    marks: &Marks,
    merged: Option<(Node, Node)>,
) -> Panel {
    let presentation = source.presentation();
    let alphabet = &presentation.alphabet;
    let has_partner = |(from, x, to): Arc| source.targets(to, x.inverse()).contains(&from);
    let is_turned = |arc: Arc| alphabet.is_inverse(arc.1) && (source.has_paired_arcs() || has_partner(arc));
    let forwards = |arc @ (from, x, to): Arc| if is_turned(arc) { (to, x.inverse(), from) } else { arc };
    let mut hides_arcs = false;
    let mut graph = Graph::new(Layout::Stress);
    graph.nodes = nodes.iter().map(|&node| source.vertex(node).tone(marks.node(node))).collect();
    graph.merged.extend(merged.map(|(lost, kept)| (lost.0, kept.0)));
    for letter in shown_letters(presentation) {
        let is_involution = is_involution(presentation, letter);
        for (from, to) in
            nodes.iter().flat_map(|&from| source.targets(from, letter).into_iter().map(move |to| (from, to)))
        {
            let is_implied = alphabet.is_inverse(letter) && has_partner((from, letter, to));
            let undirected = is_involution && source.targets(to, letter).contains(&from);
            if is_implied || undirected && to < from || nodes.binary_search(&to).is_err() {
                continue;
            }
            let (from, letter, to) = forwards((from, letter, to));
            let tone = marks
                .arc(&|arc| forwards(arc) == (from, letter, to) || undirected && forwards(arc) == (to, letter, from));
            let dashed = alphabet.is_inverse(letter);
            hides_arcs |= dashed;
            let tone = if dashed && tone == Tone::Plain { Tone::Hidden } else { tone };
            let edge = Edge::letter(from.index(), to.index(), alphabet, letter);
            graph.edges.push(Edge { undirected, dashed, tone, ..edge });
        }
    }
    let inverses = hides_arcs.then(|| "Some inverse arcs are drawn only when used.".to_owned());
    let note = part_note(source, nodes.len()).into_iter().chain(inverses).reduce(|part, rest| format!("{part} {rest}"));
    Panel { note, ..Panel::new(title, graph) }
}

fn is_involution(presentation: &Presentation, letter: Letter) -> bool {
    let says_so = |u: &[Letter], v: &[Letter]| {
        u == [letter, letter] && v.is_empty()
            || presentation.kind == Kind::Group && u == [letter] && v == [letter.inverse()]
    };
    presentation.relations.iter().any(|(u, v)| says_so(u, v) || says_so(v, u))
}
