//! The walks of a trace, with the rows between the letters.

use super::board::{Board, MOST_LETTERS, TONES, number};
use crate::enumeration::printed::{Finding, Row, Step};
use crate::scenes::model::{Cell, Panel, Strip, Tone};
use crate::scenes::text;
use crate::words::Letter;

impl Board<'_> {
    /// How many letters of each word the last step has followed.
    fn followed(&self) -> [usize; 2] {
        self.traced().map_or([0, 0], |(_, lengths)| lengths)
    }

    /// The written word that the last step has given an arc, and the end of that arc.
    fn new_end(&self) -> Option<(usize, Row)> {
        let (law, [ahead, _]) = self.traced()?;
        let (side, end) = match self.last {
            Step::Definition { to, .. } => (usize::from(ahead == law.words[0].len()), to),
            Step::Found { finding: Finding::Deduction(.., to), meeting } => (usize::from(meeting[0] == ahead), to),
            _ => return None,
        };
        Some((if law.is_loop { 0 } else { side }, end))
    }

    /// The row that the trace has after `at` letters of a written word.
    pub(super) fn trace_cell(&self, side: usize, at: usize) -> Cell {
        let law = &self.laws[self.trace.law];
        let followed = self.followed();
        let row = |side: usize, at: usize| (at <= followed[side]).then(|| number(self.trace.walks[side][at]));
        let from_the_end = if law.is_loop { row(1, law.words[0].len() - at) } else { None };
        let new = self.new_end().filter(|&(grown, _)| grown == side && at == followed[side] + 1);
        match (row(side, at), from_the_end, new) {
            (Some(one), Some(other), _) => {
                Cell::new(format!("{}={}", text::mark(TONES[0], &one), text::mark(TONES[1], &other)))
            }
            (_, _, Some((_, end))) => Cell::new(number(end)).tone(Tone::Good),
            (Some(known), ..) => Cell::new(known).tone(TONES[side]),
            (_, Some(known), _) => Cell::new(known).tone(TONES[1]),
            _ => Cell::new("?"),
        }
    }

    pub(super) fn trace_strip(&self, side: usize) -> Strip {
        let is_new = self.new_end().is_some_and(|(grown, _)| grown == side);
        let word = &self.laws[self.trace.law].words[side];
        self.strip(word, self.followed()[side], is_new, &|at| self.trace_cell(side, at))
    }

    /// The panel is always there, so that nothing jumps.
    pub(super) fn trace_panel(&self) -> Panel {
        let Some((law, _)) = self.traced() else {
            let rows = if self.is_group() { 1 } else { 2 };
            let blank = Strip { cells: vec![Cell::new("\u{a0}").tone(Tone::Hidden)], ..Strip::default() };
            return Panel::new("No trace in this step", vec![blank; rows]);
        };
        let strips: Vec<Strip> = (0..law.written().len()).map(|side| self.trace_strip(side)).collect();
        Panel::new(format!("Trace of {} from {}", self.law(law), number(self.trace.start())), strips)
    }

    /// The part of a word around the place `focus`, where an arc may be new.
    pub(super) fn strip(&self, word: &[Letter], focus: usize, is_new: bool, node_at: &dyn Fn(usize) -> Cell) -> Strip {
        let first = focus.saturating_sub(MOST_LETTERS / 2).min(word.len().saturating_sub(MOST_LETTERS));
        let last = word.len().min(first + MOST_LETTERS);
        let mut cells = vec![node_at(first)];
        for (i, &letter) in word.iter().enumerate().take(last).skip(first) {
            let tone = if is_new && i == focus { Tone::Good } else { Tone::Plain };
            cells.extend([
                Cell::new(text::letter(&self.problem.presentation.alphabet, letter)).tone(tone),
                node_at(i + 1),
            ]);
        }
        let dots = |is_cut| if is_cut { "⋯".to_owned() } else { String::new() };
        Strip { label: dots(first > 0), cells, aside: dots(last < word.len()), offset: 0 }
    }
}
