//! The graphs Gᵢ as pictures and as tables, with the reason for each merge.

use std::rc::Rc;

use crate::enumeration::node_merge::{BoundedCongruence, Eligible, MergeGraph, Reason};
use crate::presentation::{Kind, Presentation};
use crate::scenes::catalogue::View;
use crate::scenes::enumeration::drawing::{self, Drawable, Marks};
use crate::scenes::model::{Action, Cell, Line, Panel, Scene, Table, Tone, Vertex};
use crate::scenes::text;
use crate::words::{Letter, Node, Word};

const MOST_COLUMNS: usize = 40;
const MOST_RELATIONS: usize = 60;
const TONES: [Tone; 2] = [Tone::Active, Tone::Second];

#[derive(Clone)]
pub(super) struct Graphs {
    pub(super) presentation: Rc<Presentation>,
    pub(super) congruence: Rc<BoundedCongruence>,
    pub(super) graph: MergeGraph,
}

impl Drawable for Graphs {
    fn presentation(&self) -> &Presentation {
        &self.presentation
    }

    fn node_count(&self) -> usize {
        self.graph.node_count()
    }

    fn first_nodes(&self, most: usize) -> Vec<Node> {
        self.graph.nodes().take(most).collect()
    }

    fn targets(&self, from: Node, letter: Letter) -> Vec<Node> {
        self.graph.targets(from, letter)
    }

    fn vertex(&self, node: Node) -> Vertex {
        Vertex::new(node.index(), self.name(node)).ends(node == Node::ROOT, false)
    }
}

impl Graphs {
    pub(super) fn label(&self, node: Node) -> Word {
        self.congruence.spell(self.graph.labels()[node.index()])
    }

    pub(super) fn name(&self, node: Node) -> String {
        text::word(&self.presentation.alphabet, &self.label(node))
    }

    fn title(&self) -> String {
        format!("$G_{{{}}}$", self.graph.number())
    }

    /// Why a pair is eligible, as a clause with the tones of the picture.
    pub(super) fn reason(&self, Eligible { pair, from, reason }: Eligible) -> String {
        let alphabet = &self.presentation.alphabet;
        let [one, other] = [0, 1].map(|side| text::mark(TONES[side], &self.name(pair[side])));
        let from = self.name(from);
        match reason {
            Reason::Arcs(letter) => {
                format!("From {from}, one arc {} leads to {one} and another to {other}", text::letter(alphabet, letter))
            }
            Reason::Relation(place) => {
                let (u, v) = &self.graph.relations()[place];
                let (left, right, relation) =
                    (text::word(alphabet, u), text::word(alphabet, v), text::relation(alphabet, u, v));
                format!("From {from}, the walk {left} ends at {one} and the walk {right} at {other}, yet {relation}")
            }
        }
    }

    pub(super) fn found(&self, eligible: Eligible) -> Scene {
        let Eligible { pair, from, reason } = eligible;
        let mut marks = Marks { nodes: pair.into_iter().zip(TONES).collect(), arcs: Vec::new() };
        let mut relation = None;
        match reason {
            Reason::Arcs(letter) => marks.arcs.extend(pair.map(|to| (from, letter, to)).into_iter().zip(TONES)),
            Reason::Relation(place) => {
                let (u, v) = &self.graph.relations()[place];
                for (side, tone) in [u, v].into_iter().zip(TONES) {
                    marks.walk(&[from].into_iter().chain(self.graph.walk(from, side)).collect::<Vec<_>>(), side, tone);
                }
                relation = Some(place);
            }
        }
        let sentence = format!("{}. So these two nodes are an eligible pair.", self.reason(eligible));
        Scene { side: vec![self.relations(relation)], ..self.scene(sentence, &marks, None) }
    }

    pub(super) fn merged(&self, Eligible { pair: [one, other], .. }: Eligible) -> Scene {
        let (kept, lost) = (one.min(other), one.max(other));
        let sentence = format!(
            "{} merges into {}, which takes over its arcs. This is {}, with {}{}.",
            self.name(lost),
            text::mark(Tone::Good, &self.name(kept)),
            self.title(),
            text::count(self.graph.node_count(), "node"),
            if self.graph.is_deterministic() { "" } else { "; it is not deterministic" }
        );
        self.scene(sentence, &Marks { nodes: vec![(kept, Tone::Good)], arcs: Vec::new() }, Some((lost, kept)))
    }

    pub(super) fn done(&self) -> Scene {
        let (kind, title) = (self.presentation.kind, self.title());
        let size = self.graph.node_count() - usize::from(kind == Kind::Semigroup);
        let sentence = format!(
            "No pair is eligible in {title}, so its nodes{} are the elements: the {kind} has {}.",
            if kind == Kind::Semigroup { " other than the empty word" } else { "" },
            text::strong(&text::count(size, "element"))
        );
        self.scene(sentence, &Marks::default(), None).button("Show the multiplication table", Action::view(View::Table))
    }

    pub(super) fn scene(&self, sentence: String, marks: &Marks, merged: Option<(Node, Node)>) -> Scene {
        Scene::new(sentence)
            .main(drawing::picture(&format!("The graph {}", self.title()), self, marks, merged))
            .under(self.table(marks))
            .side(self.relations(None))
    }

    fn relations(&self, current: Option<usize>) -> Panel {
        let all = self.graph.relations();
        let shown = all.iter().enumerate().filter(|&(place, _)| place < MOST_RELATIONS || Some(place) == current);
        let lines = shown.map(|(place, (u, v))| {
            let tone = if Some(place) == current { Tone::Active } else { Tone::Plain };
            Line::new(text::relation(&self.presentation.alphabet, u, v)).tone(tone)
        });
        let note =
            (all.len() > MOST_RELATIONS).then(|| format!("Only some of the {} are shown.", text::number(all.len())));
        Panel { note, ..Panel::lines("Relations", lines) }
    }

    /// A column for each node and a row for each letter, as McNaughton prints it.
    fn table(&self, marks: &Marks) -> Panel {
        let nodes = drawing::listed(self, marks, MOST_COLUMNS);
        let heads = nodes.iter().map(|&node| Cell::new(self.name(node)).tone(marks.node(node)));
        let mut table = Table::new([Cell::default()].into_iter().chain(heads));
        for letter in drawing::shown_letters(&self.presentation) {
            let cell = |&from: &Node| {
                let targets = self.graph.targets(from, letter);
                let tone = |to| marks.arc(&|arc| arc == (from, letter, to));
                match targets[..] {
                    [to] => Cell::new(self.name(to)).tone(tone(to)),
                    _ => Cell::new(text::list(targets.iter().map(|&to| text::mark(tone(to), &self.name(to))))),
                }
            };
            table.row(
                [Cell::new(text::letter(&self.presentation.alphabet, letter))]
                    .into_iter()
                    .chain(nodes.iter().map(cell)),
            );
        }
        let part = drawing::part_note(self, nodes.len()).map(|part| format!(" {part}")).unwrap_or_default();
        Panel::new(format!("The table of {}", self.title()), table)
            .note(format!("A column for each node, with where each letter leads from it.{part}"))
    }
}
