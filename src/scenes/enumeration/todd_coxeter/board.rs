//! A table that is being filled in, beside its relator tables or its graph.

use std::rc::Rc;

use crate::enumeration::printed::{Finding, Law, Row, Step, Table, Trace};
use crate::presentation::{Kind, Presentation};
use crate::scenes::catalogue::{Param, View};
use crate::scenes::enumeration::drawing::{self, Drawable, Marks};
use crate::scenes::model::{Action, Line, Panel, Scene, Tone, Vertex};
use crate::scenes::text;
use crate::words::{Letter, Node, Word};

const MOST_LINES: usize = 40;
/// The letters of a traced word that are shown, and of the word of a row.
pub(super) const MOST_LETTERS: usize = 10;
pub(super) const TONES: [Tone; 2] = [Tone::Active, Tone::Second];

/// What is enumerated.
pub(super) struct Problem {
    pub(super) presentation: Rc<Presentation>,
    pub(super) subgroup: Vec<Word>,
}

/// How the user wants a step shown.
#[derive(Clone, Copy)]
pub(super) struct Look {
    /// Whether the relator tables take the place of the graph.
    pub(super) has_tables: bool,
    pub(super) has_all_rows: bool,
}

pub(super) struct Board<'a> {
    pub(super) problem: &'a Problem,
    pub(super) look: Look,
    pub(super) laws: &'a [Law],
    pub(super) table: &'a Table,
    pub(super) last: Step,
    pub(super) trace: &'a Trace,
    /// Whether clicks write the student's answer.
    pub(super) is_clickable: bool,
}

/// Rows are numbered from 1, as in the books.
pub(super) fn number(row: Row) -> String {
    (row.0 + 1).to_string()
}

/// The node that stands for a row in the picture.
pub(super) fn node(row: Row) -> Node {
    Node(row.0)
}

impl Drawable for Board<'_> {
    fn presentation(&self) -> &Presentation {
        &self.problem.presentation
    }

    fn node_count(&self) -> usize {
        self.table.live_count()
    }

    fn first_nodes(&self, most: usize) -> Vec<Node> {
        self.table.live_rows().take(most).map(node).collect()
    }

    fn targets(&self, from: Node, letter: Letter) -> Vec<Node> {
        Vec::from_iter(self.table.graph().target(Row(from.0), letter).map(node))
    }

    fn vertex(&self, node: Node) -> Vertex {
        let row = Row(node.0);
        Vertex { action: self.click(row), ..Vertex::new(node.index(), number(row)).ends(row == Row::ROOT, false) }
    }
}

impl Board<'_> {
    pub(super) fn is_group(&self) -> bool {
        self.presentation().kind == Kind::Group
    }

    /// The trace that the last step rests on, with the number of letters of each word that it follows.
    pub(super) fn traced(&self) -> Option<(&Law, [usize; 2])> {
        let found = [0, 1].map(|side| self.trace.walks[side].len().saturating_sub(1));
        match self.last {
            Step::Definition { is_traced: true, .. } => Some((&self.laws[self.trace.law], found)),
            Step::Found { meeting: [i, j], .. } => {
                Some((&self.laws[self.trace.law], [i.min(found[0]), j.min(found[1])]))
            }
            _ => None,
        }
    }

    pub(super) fn click(&self, row: Row) -> Option<Box<Action>> {
        (self.is_clickable && self.table.is_live(row)).then(|| Box::new(Action::answer(number(row))))
    }

    fn marks(&self) -> Marks {
        let mut marks = Marks::default();
        match self.last {
            Step::Definition { from, letter, to, .. } => {
                marks.nodes.push((node(to), Tone::Good));
                marks.arcs.push(((node(from), letter, node(to)), Tone::Good));
            }
            Step::Found { finding: Finding::Deduction(from, letter, to), .. } => {
                marks.arcs.push(((node(from), letter, node(to)), Tone::Good));
            }
            Step::Found { finding: Finding::Coincidence(pair), .. } => {
                marks.nodes.extend(pair.map(node).into_iter().zip(TONES));
            }
            Step::Merge { kept, .. } => marks.nodes.push((node(kept), Tone::Good)),
            Step::Start | Step::Done => {}
        }
        if let Some((law, lengths)) = self.traced() {
            for (side, tone) in TONES.into_iter().enumerate() {
                let walk: Vec<Node> = self.trace.walks[side][..=lengths[side]].iter().copied().map(node).collect();
                marks.walk(&walk, &law.words[side], tone);
            }
        }
        marks
    }

    pub(super) fn scene(&self, sentence: String) -> Scene {
        let marks = self.marks();
        let rows = self.rows(&marks);
        let mut scene = Scene::new(sentence).main(self.coset_table(&rows, &marks));
        if let Some(tables) = self.look.has_tables.then(|| self.relator_tables(&rows, &marks)).flatten() {
            scene.main.push(tables);
            scene.under.extend(self.subgroup_tables());
            if self.traced().is_some() && !self.is_tabulated(self.trace.law) {
                scene.under.push(self.trace_panel());
            }
        } else {
            let merged =
                if let Step::Merge { kept, lost, .. } = self.last { Some((node(lost), node(kept))) } else { None };
            // The trace names its own relator, but a hint may name any.
            let laws = Panel { extra: !self.is_clickable, ..self.law_list() };
            scene = scene.main(drawing::picture("Graph", self, &marks, merged)).under(self.trace_panel()).side(laws);
        }
        let waiting: Vec<String> =
            self.table.clashes().take(MOST_LINES).map(|clash| clash.pair.map(number).join("\u{a0}=\u{a0}")).collect();
        if !waiting.is_empty() {
            let note = (waiting.len() == MOST_LINES).then(|| format!("The first {MOST_LINES}."));
            scene = scene.under(Panel { note, ..Panel::chips("Coincidences waiting", waiting) });
        }
        match self.last {
            Step::Done if self.problem.subgroup.is_empty() => {
                scene.button("Show the Cayley graph", Action::view(View::Cayley))
            }
            Step::Done => scene.button("Show the permutations", Action::view(View::Cosets).and(Param::Cosets, "")),
            _ => scene,
        }
    }

    fn law_list(&self) -> Panel {
        let current = self.traced().map(|_| self.trace.law);
        let shown = self.laws.iter().enumerate().filter(|&(place, _)| place < MOST_LINES || Some(place) == current);
        let lines = shown.map(|(place, law)| Line {
            aside: law.at_root_only.then(|| "in $H$: from 1 only".to_owned()),
            ..Line::new(self.law(law)).tone(if Some(place) == current { Tone::Active } else { Tone::Plain })
        });
        let note = (self.laws.len() > MOST_LINES)
            .then(|| format!("Only some of the {} are shown.", text::number(self.laws.len())));
        Panel { note, ..Panel::lines(if self.is_group() { "Relators" } else { "Relations" }, lines) }
    }
}
