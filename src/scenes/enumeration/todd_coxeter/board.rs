//! A table that is being filled in, beside its graph and the relation that is traced.

use super::Problem;
use crate::enumeration::printed::{Finding, Law, Step, Table as CosetTable, Trace};
use crate::presentation::{Kind, Presentation};
use crate::scenes::catalogue::View;
use crate::scenes::enumeration::drawing::{self, Drawable, Marks};
use crate::scenes::model::{Action, Cell, Line, Panel, Scene, Strip, Table, Tone, Vertex};
use crate::scenes::text;
use crate::words::{Letter, Node};

const MOST_ROWS: usize = 80;
/// Of a larger table, where the rows that are not marked say little and only slow the steps.
const ROWS_OF_A_PART: usize = 48;
const MOST_LINES: usize = 40;
/// The letters of a traced word that are shown, and of the word of a row.
const MOST_LETTERS: usize = 10;
pub(super) const TONES: [Tone; 2] = [Tone::Active, Tone::Second];

pub(super) struct Board<'a> {
    pub(super) problem: &'a Problem,
    pub(super) laws: &'a [Law],
    pub(super) table: &'a CosetTable,
    pub(super) last: Step,
    pub(super) trace: &'a Trace,
    /// Whether clicks write the student's answer.
    pub(super) is_clickable: bool,
}

/// Nodes are numbered from 1, as in the books.
pub(super) fn number(node: Node) -> String {
    (node.0 + 1).to_string()
}

impl Drawable for Board<'_> {
    fn presentation(&self) -> &Presentation {
        &self.problem.presentation
    }

    fn node_count(&self) -> usize {
        self.table.live_count()
    }

    fn first_nodes(&self, most: usize) -> Vec<Node> {
        self.table.live_nodes().take(most).collect()
    }

    fn targets(&self, from: Node, letter: Letter) -> Vec<Node> {
        Vec::from_iter(self.table.graph().target(from, letter))
    }

    fn vertex(&self, node: Node) -> Vertex {
        let action = self.is_clickable.then(|| Box::new(Action::answer(number(node))));
        Vertex { action, ..Vertex::new(node.index(), number(node)).ends(node == Node::ROOT, false) }
    }
}

impl Board<'_> {
    pub(super) fn is_group(&self) -> bool {
        self.presentation().kind == Kind::Group
    }

    /// The trace that the last step rests on, with the number of letters of each word that it follows.
    fn traced(&self) -> Option<(&Law, [usize; 2])> {
        let found = [0, 1].map(|side| self.trace.walks[side].len().saturating_sub(1));
        match self.last {
            Step::Definition { is_traced: true, .. } => Some((&self.laws[self.trace.law], found)),
            Step::Found { meeting: [i, j], .. } => {
                Some((&self.laws[self.trace.law], [i.min(found[0]), j.min(found[1])]))
            }
            _ => None,
        }
    }

    fn marks(&self) -> Marks {
        let mut marks = Marks::default();
        match self.last {
            Step::Definition { from, letter, to, .. } => {
                marks.nodes.push((to, Tone::Good));
                marks.arcs.push(((from, letter, to), Tone::Good));
            }
            Step::Found { finding: Finding::Deduction(from, letter, to), .. } => {
                marks.arcs.push(((from, letter, to), Tone::Good));
            }
            Step::Found { finding: Finding::Coincidence(pair), .. } => marks.nodes.extend(pair.into_iter().zip(TONES)),
            Step::Merge { kept, .. } => marks.nodes.push((kept, Tone::Good)),
            Step::Start | Step::Done => {}
        }
        if let Some((law, lengths)) = self.traced() {
            for (side, tone) in TONES.into_iter().enumerate() {
                marks.walk(&self.trace.walks[side][..=lengths[side]], &law.words[side], tone);
            }
        }
        marks
    }

    pub(super) fn scene(&self, sentence: String) -> Scene {
        let marks = self.marks();
        let merged = if let Step::Merge { kept, lost, .. } = self.last { Some((lost, kept)) } else { None };
        let mut scene = Scene::new(sentence)
            .main(self.coset_table(&marks))
            .main(drawing::picture("Graph", self, &marks, merged))
            .under(self.strips())
            .side(self.law_list());
        let waiting: Vec<String> =
            self.table.clashes().take(MOST_LINES).map(|clash| clash.pair.map(number).join("\u{a0}=\u{a0}")).collect();
        if !waiting.is_empty() {
            let note = (waiting.len() == MOST_LINES).then(|| format!("The first {MOST_LINES}."));
            scene = scene.side(Panel { note, ..Panel::chips("Coincidences waiting", waiting) });
        }
        match self.last {
            Step::Done if self.problem.subgroup.is_empty() => {
                scene.button("Show the Cayley graph", Action::view(View::Cayley))
            }
            Step::Done => scene.button("Show the permutations", Action::view(View::Cosets)),
            _ => scene,
        }
    }

    fn coset_table(&self, marks: &Marks) -> Panel {
        let most = if self.node_count() <= MOST_ROWS { MOST_ROWS } else { ROWS_OF_A_PART };
        let (presentation, rows) = (self.presentation(), drawing::listed(self, marks, most));
        let alphabet = &presentation.alphabet;
        let letters = drawing::shown_letters(presentation).map(|letter| text::letter(alphabet, letter));
        let mut table = Table::new([String::new()].into_iter().chain(letters).chain(["word".to_owned()]));
        for &from in &rows {
            let entry = |letter: Letter| match self.table.graph().target(from, letter) {
                Some(to) => {
                    // A new arc fills the entry of its inverse as well.
                    let is_new = self.is_group() && marks.arc(&|arc| arc == (to, letter.inverse(), from)) == Tone::Good;
                    Cell::new(number(to)).tone(if is_new {
                        Tone::Good
                    } else {
                        marks.arc(&|arc| arc == (from, letter, to))
                    })
                }
                None if self.is_clickable => {
                    Cell::new("?").action(Action::answer(format!("{}, {}", number(from), alphabet.spell(&[letter]))))
                }
                None => Cell::default(),
            };
            let word = self.table.word(from, MOST_LETTERS).map_or("…".to_owned(), |word| text::word(alphabet, &word));
            let head = Cell { action: self.vertex(from).action, ..Cell::new(number(from)).tone(marks.node(from)) };
            table.row(
                [head].into_iter().chain(drawing::shown_letters(presentation).map(entry)).chain([Cell::new(word)]),
            );
        }
        let title = if self.is_group() { "Coset table" } else { "Table" };
        Panel { note: drawing::part_note(self, rows.len()), ..Panel::new(title, table) }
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

    /// The walks of the trace, with the nodes between the letters. The panel is always there, so that nothing jumps.
    fn strips(&self) -> Panel {
        let Some((law, [ahead, behind])) = self.traced() else {
            let rows = if self.is_group() { 1 } else { 2 };
            let blank = Strip { cells: vec![Cell::new("\u{a0}").tone(Tone::Hidden)], ..Strip::default() };
            return Panel::new("No trace in this step", vec![blank; rows]);
        };
        let [left, right] = &self.trace.walks;
        let (new_arc, end) = match self.last {
            Step::Definition { to, .. } => (Some(usize::from(ahead == law.words[0].len())), Some(to)),
            Step::Found { finding: Finding::Deduction(.., to), meeting } => {
                (Some(usize::from(meeting[0] == ahead)), Some(to))
            }
            _ => (None, None),
        };
        let node = |node: Node, tone| Cell::new(number(node)).tone(tone);
        let strips = if law.is_loop {
            let length = law.words[0].len();
            let at = |i: usize| match (i <= ahead, length - i <= behind) {
                (true, true) => Cell::new(
                    [0, 1].map(|side| text::mark(TONES[side], &number([left[i], right[length - i]][side]))).join("="),
                ),
                (true, _) => node(left[i], Tone::Active),
                (_, true) => node(right[length - i], Tone::Second),
                _ => end.filter(|_| i == ahead + 1).map_or(Cell::new("?"), |end| node(end, Tone::Good)),
            };
            vec![self.strip(&law.words[0], ahead, new_arc.is_some(), &at)]
        } else {
            let side = |side: usize, known: usize| {
                let at = |i: usize| match end {
                    _ if i <= known => node(self.trace.walks[side][i], TONES[side]),
                    Some(end) if new_arc == Some(side) && i == known + 1 => node(end, Tone::Good),
                    _ => Cell::new("?"),
                };
                self.strip(&law.words[side], known, new_arc == Some(side), &at)
            };
            vec![side(0, ahead), side(1, behind)]
        };
        Panel::new(format!("Trace of {} from {}", self.law(law), number(self.trace.start())), strips)
    }

    /// The part of a word around the place `focus`, where an arc may be new.
    fn strip(&self, word: &[Letter], focus: usize, is_new: bool, node_at: &dyn Fn(usize) -> Cell) -> Strip {
        let first = focus.saturating_sub(MOST_LETTERS / 2).min(word.len().saturating_sub(MOST_LETTERS));
        let last = word.len().min(first + MOST_LETTERS);
        let mut cells = vec![node_at(first)];
        for (i, &letter) in word.iter().enumerate().take(last).skip(first) {
            let tone = if is_new && i == focus { Tone::Good } else { Tone::Plain };
            cells.extend([Cell::new(text::letter(&self.presentation().alphabet, letter)).tone(tone), node_at(i + 1)]);
        }
        let dots = |is_cut| if is_cut { "⋯".to_owned() } else { String::new() };
        Strip { label: dots(first > 0), cells, aside: dots(last < word.len()), offset: 0 }
    }
}
