//! The graphs Gᵢ as pictures and as tables, with the reason for each merge.

use std::rc::Rc;

use super::part::part;
use crate::budget::Budget;
use crate::enumeration::node_merge::{BoundedCongruence, Eligible, FirstGraph, MergeGraph, Reason};
use crate::error::Limit;
use crate::finite::FiniteMonoid;
use crate::presentation::{Kind, Presentation};
use crate::scenes::catalogue::{Param, View};
use crate::scenes::enumeration::drawing::{self, Drawable, Marks};
use crate::scenes::model::{Action, Cell, Line, Panel, Scene, Table, Tone, Vertex};
use crate::scenes::text;
use crate::words::{Letter, Node, Word};

const MOST_LISTED: usize = 60;
/// A table of up to so many nodes and letters lies under the picture, a column for each node, as McNaughton prints it.
const FLAT_TABLE: (usize, usize) = (12, 2);
const MOST_RELATIONS: usize = 60;
const MOST_VALUES: usize = 12;
const TONES: [Tone; 2] = [Tone::Active, Tone::Second];

#[derive(Clone)]
pub(super) struct Graphs {
    pub(super) presentation: Rc<Presentation>,
    pub(super) graph: MergeGraph,
    /// The nodes that were added to the least words, in order. McNaughton's first graph has no such list.
    extensions: Option<Rc<[Node]>>,
    /// Nodes that are drawn even if they are not marked.
    pub(super) in_sight: Vec<Node>,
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
        let is_extension = self.extensions.as_ref().is_some_and(|added| added.binary_search(&node).is_ok());
        let vertex = Vertex::new(node.index(), self.name(node)).ends(node == Node::ROOT, false);
        Vertex { fill: is_extension.then_some(0), ..vertex }
    }

    fn has_paired_arcs(&self) -> bool {
        false
    }
}

impl Graphs {
    pub(super) fn of_classes(
        presentation: Rc<Presentation>,
        congruence: Rc<BoundedCongruence>,
        budget: &mut Budget,
    ) -> Result<Self, Limit> {
        let graph = MergeGraph::new(&presentation, FirstGraph::of_classes(congruence, budget)?);
        Ok(Self { presentation, graph, extensions: None, in_sight: Vec::new() })
    }

    pub(super) fn of_words(
        presentation: Rc<Presentation>,
        monoid: &FiniteMonoid,
        extensions: usize,
        budget: &mut Budget,
    ) -> Result<Self, Limit> {
        let first = FirstGraph::of_words(monoid, &presentation.alphabet, extensions, budget)?;
        let mut added = Vec::new();
        for node in first.nodes() {
            if added.len() == extensions {
                break;
            }
            let label = first.label(node);
            budget.spend(3 * label.len())?;
            if monoid.word(monoid.evaluate(&label)) != label {
                added.push(node);
            }
        }
        Ok(Self {
            graph: MergeGraph::new(&presentation, first),
            presentation,
            extensions: Some(added.into()),
            in_sight: Vec::new(),
        })
    }

    pub(super) fn is_of_words(&self) -> bool {
        self.extensions.is_some()
    }

    pub(super) fn label(&self, node: Node) -> Word {
        self.graph.first().label(node)
    }

    pub(super) fn name(&self, node: Node) -> String {
        text::word(&self.presentation.alphabet, &self.label(node))
    }

    fn title(&self) -> String {
        format!("$G_{{{}}}$", self.graph.number())
    }

    /// The first graph, and where it comes from.
    pub(super) fn first(&self) -> Scene {
        let (kind, nodes) = (self.presentation.kind, self.graph.node_count());
        let Some(extensions) = &self.extensions else {
            let sentence = format!(
                "In $G_1$ the arc $x$ leads from $w$ to $f(wx)$, the least word in the class of $wx$. \
                 Starting from {}, these arcs reach {}.",
                self.presentation.alphabet.identity(),
                text::count(nodes, "node")
            );
            return Scene { side: vec![self.values_of_f()], ..self.scene(sentence, &Marks::default(), None) };
        };
        let sentence = format!(
            "$G_1$ has the least word of each element and, shaded, {}. Its other arcs are looked up in the table that \
             the solver has found. They are all true in the {kind}, so merging leads back to its Cayley graph.",
            match extensions.len() {
                1 => "a word that extends one by a letter".to_owned(),
                many => format!("{many} words that extend one by a letter"),
            }
        );
        let to_paper = Action::set(Param::Start, "paper").at_step(0);
        self.scene(sentence, &Marks::default(), None).button("Find McNaughton’s $G_1$ from the relations", to_paper)
    }

    /// The first arcs that do not just add their letter.
    fn values_of_f(&self) -> Panel {
        let alphabet = &self.presentation.alphabet;
        let arcs = self.graph.nodes().flat_map(|from| self.graph.letters().map(move |letter| (from, letter)));
        let values = arcs.filter_map(|(from, letter)| {
            let word = [self.label(from), vec![letter]].concat();
            let least = self.label(self.graph.targets(from, letter)[0]);
            (least != word)
                .then(|| format!("$f$({})\u{a0}=\u{a0}{}", text::word(alphabet, &word), text::word(alphabet, &least)))
        });
        let mut lines: Vec<String> = values.take(MOST_VALUES + 1).collect();
        lines.iter_mut().skip(MOST_VALUES).for_each(|line| *line = "⋮".to_owned());
        Panel::lines("Where $f(wx) ≠ wx$", lines)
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

    /// An eligible pair, with the arcs or walks that lead to it.
    pub(super) fn marks(&self, Eligible { pair, from, reason }: Eligible) -> Marks {
        let mut marks = Marks { nodes: pair.into_iter().zip(TONES).collect(), arcs: Vec::new() };
        marks.nodes.push((from, Tone::Plain));
        match reason {
            Reason::Arcs(letter) => marks.arcs.extend(pair.map(|to| (from, letter, to)).into_iter().zip(TONES)),
            Reason::Relation(place) => {
                let (u, v) = &self.graph.relations()[place];
                for (side, tone) in [u, v].into_iter().zip(TONES) {
                    marks.walk(&[from].into_iter().chain(self.graph.walk(from, side)).collect::<Vec<_>>(), side, tone);
                }
            }
        }
        marks
    }

    pub(super) fn found(&self, eligible: Eligible) -> Scene {
        let marks = self.marks(eligible);
        let relation = if let Reason::Relation(place) = eligible.reason { Some(place) } else { None };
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
        let picture = drawing::picture(&format!("The graph {title}"), self, &Marks::default(), None);
        let mut scene =
            self.with_table(Scene::new(sentence).main(picture), &self.first_nodes(MOST_LISTED), &Marks::default());
        if self.graph.number() == 1 && !self.is_of_words() && self.presentation.alphabet.len() > 0 {
            scene = scene.button("Start from a graph with merges", Action::set(Param::Start, "words").at_step(0));
        }
        scene.button("Show the multiplication table", Action::view(View::Table))
    }

    pub(super) fn scene(&self, sentence: String, marks: &Marks, merged: Option<(Node, Node)>) -> Scene {
        let pair = marks.nodes.iter().map(|&(node, _)| node);
        let mut wanted: Vec<Node> = pair.chain(self.in_sight.iter().copied()).chain(marks.touched()).collect();
        if wanted.is_empty() {
            wanted.push(self.extensions.as_ref().and_then(|added| added.first().copied()).unwrap_or(Node::ROOT));
        }
        let drawn = part(&self.presentation, &self.graph, &wanted);
        let picture = drawing::picture_of(&drawn, &format!("The graph {}", self.title()), self, marks, merged);
        self.with_table(Scene::new(sentence).main(picture), &drawn, marks)
    }

    fn with_table(&self, scene: Scene, nodes: &[Node], marks: &Marks) -> Scene {
        let is_flat =
            self.graph.first().nodes().nth(FLAT_TABLE.0).is_none() && self.presentation.alphabet.len() <= FLAT_TABLE.1;
        let table = self.table(nodes, marks, is_flat);
        if is_flat { scene.under(table) } else { scene.main(table) }.side(self.relations(None))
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

    /// Where each letter leads from each node. A flat table has a column for each node, and another has a row.
    fn table(&self, nodes: &[Node], marks: &Marks, is_flat: bool) -> Panel {
        let letters: Vec<Letter> = drawing::shown_letters(&self.presentation).collect();
        let entry = |from: Node, letter: Letter| {
            let targets = self.graph.targets(from, letter);
            let tone = |to| marks.arc(&|arc| arc == (from, letter, to));
            match targets[..] {
                [to] => Cell::new(self.name(to)).tone(tone(to)),
                _ => Cell::new(text::list(targets.iter().map(|&to| text::mark(tone(to), &self.name(to))))),
            }
        };
        let names = letters.iter().map(|&letter| Cell::new(text::letter(&self.presentation.alphabet, letter)));
        let mut rows = vec![Vec::from_iter([Cell::default()].into_iter().chain(names))];
        for &node in nodes {
            let heading = Cell::new(self.name(node)).tone(marks.node(node));
            rows.push([heading].into_iter().chain(letters.iter().map(|&letter| entry(node, letter))).collect());
        }
        if is_flat {
            rows = (0..=letters.len()).map(|place| rows.iter().map(|row| row[place].clone()).collect()).collect();
        }
        let table = Table { head: rows.remove(0), rows, ..Table::default() };
        let part = drawing::part_note(self, nodes.len()).map(|part| format!(" {part}")).unwrap_or_default();
        Panel::new(format!("The table of {}", self.title()), table)
            .note(format!("Where each letter leads from each node.{part}"))
            .extra()
    }
}
