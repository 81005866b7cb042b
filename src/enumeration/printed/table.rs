//! A coset table that is being filled in, with the three moves that change it.

use std::collections::VecDeque;

use rustc_hash::FxHashSet;

use crate::presentation::Presentation;
use crate::words::{LabelledGraph, Letter, Word, node_type};

node_type! {
    /// A row of the table: a coset, or an element of a monoid.
    Row
}

/// The end of a list of arcs.
const END: u32 = u32::MAX;

/// Two rows that must merge, since a row has come by an arc with one letter to each.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) struct Clash {
    pub(crate) from: Row,
    pub(crate) letter: Letter,
    pub(crate) pair: [Row; 2],
}

#[derive(Clone, Copy)]
struct Record {
    /// The arc that defined the row. The root has none.
    definition: Option<(Row, Letter)>,
    /// The row itself while it is live.
    merged_into: Row,
    /// The first of the arcs into the row, as a place in the table.
    first_in: u32,
}

/// Rows keep their numbers. No arc from a live row leads to a dead one.
#[derive(Clone)]
pub(crate) struct Table {
    graph: LabelledGraph<Row>,
    has_inverses: bool,
    records: Vec<Record>,
    /// For each arc, the next arc into the same row. Arcs from dead rows linger in these lists.
    next_in: Vec<u32>,
    live: usize,
    clashes: VecDeque<Clash>,
    /// Arcs that are new or have a new end, for whoever draws consequences.
    pub(super) changed: Vec<(Row, Letter)>,
}

impl Table {
    pub(crate) fn new(presentation: &Presentation) -> Self {
        let mut table = Self {
            graph: LabelledGraph::new(0, presentation.alphabet.len()),
            has_inverses: presentation.kind.has_inverses(),
            records: Vec::new(),
            next_in: Vec::new(),
            live: 0,
            clashes: VecDeque::new(),
            changed: Vec::new(),
        };
        table.add_row(None);
        table
    }

    /// Every row ever defined. Only the rows of live rows have a meaning.
    pub(crate) fn graph(&self) -> &LabelledGraph<Row> {
        &self.graph
    }

    /// The row that the next definition makes.
    pub(crate) fn next_row(&self) -> Row {
        Row::new(self.graph.node_count())
    }

    pub(crate) fn live_count(&self) -> usize {
        self.live
    }

    pub(crate) fn is_live(&self, row: Row) -> bool {
        self.records[row.index()].merged_into == row
    }

    pub(crate) fn live_rows(&self) -> impl Iterator<Item = Row> + '_ {
        self.graph.nodes().filter(|&row| self.is_live(row))
    }

    pub(crate) fn survivor(&self, mut row: Row) -> Row {
        while !self.is_live(row) {
            row = self.records[row.index()].merged_into;
        }
        row
    }

    /// The word that defined a row, unless it has more than `most` letters.
    pub(crate) fn word(&self, row: Row, most: usize) -> Option<Word> {
        let arc_into = |row: Row| self.records[row.index()].definition;
        let arcs = std::iter::successors(arc_into(row), |&(from, _)| arc_into(from));
        let mut word: Word = arcs.take(most + 1).map(|(_, letter)| letter).collect();
        word.reverse();
        (word.len() <= most).then_some(word)
    }

    pub(crate) fn first_missing(&self, row: Row) -> Option<Letter> {
        (0..self.graph.letter_count()).map(Letter::new).find(|&letter| self.graph.target(row, letter).is_none())
    }

    /// The arcs into a row, with those from dead rows among them.
    pub(crate) fn arcs_into(&self, row: Row) -> impl Iterator<Item = (Row, Letter)> + '_ {
        let (letters, arc) = (self.graph.letter_count(), |arc: u32| (arc != END).then_some(arc as usize));
        std::iter::successors(arc(self.records[row.index()].first_in), move |&before| arc(self.next_in[before]))
            .map(move |arc| (Row::new(arc / letters), Letter::new(arc % letters)))
    }

    /// The coincidences that are waiting, in terms of live rows.
    pub(crate) fn clashes(&self) -> impl Iterator<Item = Clash> + '_ {
        let current = |clash: &Clash| Clash {
            from: self.survivor(clash.from),
            letter: clash.letter,
            pair: clash.pair.map(|row| self.survivor(row)),
        };
        self.clashes.iter().map(current).filter(|clash| clash.pair[0] != clash.pair[1])
    }

    fn add_row(&mut self, definition: Option<(Row, Letter)>) -> Row {
        let row = self.graph.add_node();
        self.records.push(Record { definition, merged_into: row, first_in: END });
        self.next_in.resize(self.next_in.len() + self.graph.letter_count(), END);
        self.live += 1;
        row
    }

    fn point(&mut self, from: Row, letter: Letter, to: Row) {
        self.graph.set_target(from, letter, to);
        let arc = from.index() * self.graph.letter_count() + letter.index();
        self.next_in[arc] = std::mem::replace(&mut self.records[to.index()].first_in, arc as u32);
        self.changed.push((from, letter));
    }

    fn add_arc(&mut self, from: Row, letter: Letter, to: Row) {
        match self.graph.target(from, letter) {
            None => self.point(from, letter, to),
            Some(old) if old != to => self.clashes.push_back(Clash { from, letter, pair: [old, to] }),
            Some(_) => {}
        }
    }

    /// Gives a missing arc a new row as its end.
    pub(crate) fn define(&mut self, from: Row, letter: Letter) -> Row {
        let to = self.add_row(Some((from, letter)));
        self.deduce(from, letter, to);
        to
    }

    /// Gives a missing arc an end. In a group its inverse comes with it.
    pub(crate) fn deduce(&mut self, from: Row, letter: Letter, to: Row) {
        self.add_arc(from, letter, to);
        if self.has_inverses {
            self.add_arc(to, letter.inverse(), from);
        }
    }

    /// A complete table with its rows numbered in the shortlex order of their least words, and the old row of each.
    pub(crate) fn standardised(&self, presentation: &Presentation) -> (Self, Vec<Row>) {
        let mut standard = Self::new(presentation);
        let mut old_rows = vec![Row::ROOT];
        let mut new_rows = vec![None; self.graph.node_count()];
        new_rows[0] = Some(Row::ROOT);
        for from in (0..self.live).map(Row::new) {
            for (letter, old) in self.graph.arcs(old_rows[from.index()]) {
                match new_rows[old.index()] {
                    Some(to) => standard.deduce(from, letter, to),
                    None => {
                        new_rows[old.index()] = Some(standard.define(from, letter));
                        old_rows.push(old);
                    }
                }
            }
        }
        (standard, old_rows)
    }

    /// Merges the later of two live rows into the earlier. Says how many pairs of rows then clash.
    pub(crate) fn merge(&mut self, [one, other]: [Row; 2]) -> usize {
        let (kept, lost) = (one.min(other), one.max(other));
        let (waiting, arcs_in) = (self.clashes.len(), self.arcs_into(lost).collect::<Vec<_>>());
        self.records[lost.index()].merged_into = kept;
        self.live -= 1;
        for (from, letter) in arcs_in {
            if self.is_live(from) {
                self.point(from, letter, kept);
            }
        }
        for (letter, to) in self.graph.arcs(lost).collect::<Vec<_>>() {
            self.add_arc(kept, letter, self.survivor(to));
        }
        let pair = |clash: &Clash| [clash.pair[0].min(clash.pair[1]), clash.pair[0].max(clash.pair[1])];
        let made: FxHashSet<[Row; 2]> = self.clashes.range(waiting..).map(pair).collect();
        while let Some(&Clash { pair: [x, y], .. }) = self.clashes.front()
            && self.survivor(x) == self.survivor(y)
        {
            self.clashes.pop_front();
        }
        made.len()
    }
}
