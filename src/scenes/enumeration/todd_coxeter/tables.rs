//! The tables that are filled in by hand: the coset table, one table for each relator, and a row for each generator of
//! the subgroup.

use super::board::{Board, MOST_LETTERS, TONES, node, number};
use crate::enumeration::printed::{Finding, Law, Row, Step, Trace};
use crate::scenes::enumeration::drawing::{self, Marks};
use crate::scenes::model::{Action, Cell, Panel, Table, Tone};
use crate::scenes::text;
use crate::words::Letter;

/// A table of more rows than fit a projector is cut down to those that the step needs.
const FITTING_ROWS: usize = 10;
const MOST_ROWS: usize = 80;
/// Of a larger table, where the rows that are not marked say little and only slow the steps.
const ROWS_OF_A_PART: usize = 48;
/// The columns of all the relator tables together, and of one.
const MOST_COLUMNS: usize = 120;
const LONGEST_TABULATED: usize = 40;
const MOST_SUBGROUP_ROWS: usize = 4;

impl Board<'_> {
    /// The rows that the sentence names.
    fn named_rows(&self) -> Vec<Row> {
        let mut rows = match self.last {
            Step::Definition { from, to, .. } | Step::Found { finding: Finding::Deduction(from, _, to), .. } => {
                vec![from, to]
            }
            Step::Found { finding: Finding::Coincidence(pair), .. } => pair.to_vec(),
            Step::Merge { kept, lost, cause, .. } => {
                [kept, lost].into_iter().chain(cause.map(|clash| self.table.survivor(clash.from))).collect()
            }
            Step::Start | Step::Done => Vec::new(),
        };
        rows.extend(self.traced().map(|_| self.trace.start()));
        rows
    }

    /// The rows to show, in order. One that has just merged away is still among them.
    pub(super) fn rows(&self, marks: &Marks) -> Vec<Row> {
        let named = self.named_rows();
        let most = match self.table.live_count() {
            _ if !self.look.has_all_rows && !named.is_empty() => FITTING_ROWS,
            ..=MOST_ROWS => MOST_ROWS + 1,
            _ => ROWS_OF_A_PART,
        };
        let mut rows = Vec::new();
        for row in named.into_iter().chain(marks.touched().map(|node| Row(node.0))).chain(self.table.live_rows()) {
            if rows.len() == most {
                break;
            } else if !rows.contains(&row) {
                rows.push(row);
            }
        }
        rows.sort_unstable();
        rows
    }

    /// The page scrolls to the active cell, so that is the heading of the row that the step is about.
    fn heading(&self, row: Row, marks: &Marks, subject: Option<Row>) -> Cell {
        let tone = match marks.node(node(row)) {
            _ if !self.table.is_live(row) => Tone::Bad,
            // In practice that tone is left for what the student clicks.
            Tone::Plain if Some(row) == subject && !self.is_clickable => Tone::Active,
            tone => tone,
        };
        Cell { action: self.click(row), ..Cell::new(number(row)).tone(tone) }
    }

    fn entry_cell(&self, from: Row, letter: Letter, marks: &Marks) -> Cell {
        let Some(to) = self.table.graph().target(from, letter) else {
            let answer = format!("{}, {}", number(from), self.problem.presentation.alphabet.spell(&[letter]));
            let is_open = self.is_clickable && self.table.is_live(from);
            return if is_open { Cell::new("?").action(Action::answer(answer)) } else { Cell::default() };
        };
        let tone_of = |from, letter, to| marks.arc(&|arc| arc == (node(from), letter, node(to)));
        match tone_of(from, letter, to) {
            _ if !self.table.is_live(from) => Cell::new(number(to)).tone(Tone::Dim),
            // A new arc fills the entry of its inverse as well.
            _ if self.is_group() && tone_of(to, letter.inverse(), from) == Tone::Good => {
                Cell::new(number(to)).tone(Tone::Good)
            }
            Tone::Good => Cell::new(number(to)).tone(Tone::Good),
            tone => Cell::new(text::mark(tone, &number(to))),
        }
    }

    pub(super) fn coset_table(&self, rows: &[Row], marks: &Marks) -> Panel {
        let presentation = &self.problem.presentation;
        let alphabet = &presentation.alphabet;
        let corner = match self.is_clickable {
            true => Cell::new("new").action(Action::answer(number(self.table.next_row()))),
            false => Cell::default(),
        };
        let letters = drawing::shown_letters(presentation).map(|letter| Cell::new(text::letter(alphabet, letter)));
        let mut table = Table::new([corner].into_iter().chain(letters).chain([Cell::new("word")]));
        let subject = match self.last {
            Step::Definition { from, .. } | Step::Found { finding: Finding::Deduction(from, ..), .. } => Some(from),
            _ => None,
        };
        for &from in rows {
            let entries = drawing::shown_letters(presentation).map(|letter| self.entry_cell(from, letter, marks));
            let word = self.table.word(from, MOST_LETTERS).map_or("…".to_owned(), |word| text::word(alphabet, &word));
            table.row([self.heading(from, marks, subject)].into_iter().chain(entries).chain([Cell::new(word)]));
        }
        let title = if self.is_group() { "Coset table" } else { "Table" };
        let live = rows.iter().filter(|&&row| self.table.is_live(row)).count();
        Panel { note: drawing::part_note(self, live), ..Panel::new(title, table) }
    }

    /// The places of the laws that have a table. The one that is traced has, unless it is too long.
    fn tabulated(&self) -> Vec<usize> {
        let width = |law: &Law| law.written().iter().map(|word| word.len() + 1).sum::<usize>();
        let current = self.traced().map(|_| self.trace.law);
        let mut columns = 0;
        let mut has_table = |place: usize, law: &Law| {
            let is_short = !law.at_root_only && width(law) <= LONGEST_TABULATED;
            columns += if is_short { width(law) } else { 0 };
            is_short && (columns <= MOST_COLUMNS || Some(place) == current)
        };
        (0..self.laws.len()).filter(|&place| has_table(place, &self.laws[place])).collect()
    }

    pub(super) fn is_tabulated(&self, law: usize) -> bool {
        self.laws[law].at_root_only || self.tabulated().contains(&law)
    }

    /// What the table knows of a law at a row: for each written word, the rows before, between and after its letters.
    fn law_cells(&self, place: usize, row: Row) -> Vec<Vec<Cell>> {
        let law = &self.laws[place];
        if self.traced().is_some() && (self.trace.law, self.trace.start()) == (place, row) {
            return (0..law.written().len())
                .map(|side| (0..=law.words[side].len()).map(|at| self.traced_cell(side, at)).collect())
                .collect();
        }
        let mut trace = Trace::default();
        trace.follow(self.table, self.laws, place, row);
        let cell = |side: usize, at: usize| {
            let from_the_end = trace.walks[1].get(law.words[side].len() - at).filter(|_| law.is_loop);
            match (trace.walks[side].get(at), from_the_end) {
                (Some(&one), Some(&other)) if one != other && at == law.words[side].len() => {
                    Cell::new(format!("{}={}", number(one), number(other)))
                }
                (Some(&known), _) | (None, Some(&known)) => Cell::new(number(known)),
                (None, None) => Cell::default(),
            }
        };
        (0..law.written().len()).map(|side| (0..=law.words[side].len()).map(|at| cell(side, at)).collect()).collect()
    }

    /// A place in the trace of this step. Only the cell that the step is about has a tone, so the page scrolls there.
    fn traced_cell(&self, side: usize, at: usize) -> Cell {
        let cell = self.trace_cell(side, at);
        let is_end =
            matches!(self.last, Step::Found { finding: Finding::Coincidence(_), meeting } if meeting[side] == at);
        match cell.tone {
            Tone::Good => cell,
            Tone::Plain if is_end => cell.tone(Tone::Bad),
            _ if is_end => cell.tone(TONES[side]),
            tone => Cell::new(text::mark(tone, &cell.text)),
        }
    }

    /// The tables of all the relators side by side, each under its name.
    pub(super) fn relator_tables(&self, rows: &[Row], marks: &Marks) -> Option<Panel> {
        let alphabet = &self.problem.presentation.alphabet;
        let places = self.tabulated();
        let mut table = Table::default();
        for (colour, &place) in places.iter().enumerate() {
            for (side, word) in self.laws[place].written().iter().enumerate() {
                let name = if side == 0 { text::strong(&self.law(&self.laws[place])) } else { "=".to_owned() };
                table.head.push(Cell { fill: Some(colour as u32), ..Cell::new(name) });
                table.head.extend(word.iter().map(|&letter| Cell::new(text::letter(alphabet, letter))));
            }
        }
        table.head.insert(0, Cell::default());
        for &row in rows.iter().filter(|&&row| self.table.is_live(row)) {
            // The start of a trace is already marked where the trace stands.
            let mut cells = vec![self.heading(row, marks, None).tone(Tone::Plain)];
            for (colour, &place) in places.iter().enumerate() {
                for mut word in self.law_cells(place, row) {
                    word[0].fill = Some(colour as u32);
                    cells.extend(word);
                }
            }
            table.row(cells);
        }
        let all = self.laws.iter().filter(|law| !law.at_root_only).count();
        let mut note = "Each entry is the one before it times the letter above.".to_owned();
        if places.len() < all {
            note += &format!(" Only {} of the {} have room.", places.len(), text::number(all));
        }
        let mut title = if self.is_group() { "Relator tables" } else { "Relation tables" }.to_owned();
        // The heading of a long relator may be scrolled out of view.
        if let Some((law, _)) = self.traced().filter(|_| places.contains(&self.trace.law)) {
            title += &format!(": {} from {}", self.law(law), number(self.trace.start()));
        }
        (!places.is_empty()).then(|| Panel::new(title, table).note(note))
    }

    /// Each generator of the subgroup leads from 1 back to 1, so its table has one row.
    pub(super) fn subgroup_tables(&self) -> Option<Panel> {
        let current = self.traced().map(|_| self.trace.law);
        let generators = self.laws.iter().take_while(|law| law.at_root_only).count();
        let first =
            current.filter(|&law| law < generators).map_or(0, |law| (law + 1).saturating_sub(MOST_SUBGROUP_ROWS));
        let strip = |place: usize| {
            let word = &self.laws[place].words[0];
            let mut strip = match self.traced().filter(|_| current == Some(place)) {
                Some(_) => self.trace_strip(0),
                None => {
                    let cells = self.law_cells(place, Row::ROOT);
                    self.strip(word, 0, false, &|at| cells[0][at].clone())
                }
            };
            strip.label = format!("{}\u{a0}∈\u{a0}$H$ {}", self.law(&self.laws[place]), strip.label);
            strip
        };
        let strips: Vec<_> = (first..generators).take(MOST_SUBGROUP_ROWS).map(strip).collect();
        let note = (strips.len() < generators).then(|| format!("Only {} of the {generators} are shown.", strips.len()));
        (generators > 0).then(|| Panel { note, ..Panel::new("Subgroup tables", strips) })
    }
}
