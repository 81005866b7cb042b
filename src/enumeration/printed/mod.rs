//! Todd–Coxeter enumeration as it is done by hand, one change of the table at a time (Todd and Coxeter, 1936; for
//! monoids, Neumann, 1967). Students watch this one, and tests compare the tuned one with it.

mod table;
mod trace;

use std::rc::Rc;

pub(crate) use table::{Clash, Row, Table};
pub(crate) use trace::{Finding, Law, Trace, with_short_relators};

use crate::budget::Budget;
use crate::error::Limit;
use crate::presentation::Presentation;
use crate::words::{Letter, Word};

/// What a step did. Where it speaks of the trace, that is [`Enumeration::trace`], as it was before the change.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Step {
    Start,
    /// A new row, for an arc that the trace lacks or else for the first empty entry.
    Definition {
        from: Row,
        letter: Letter,
        to: Row,
        is_traced: bool,
    },
    /// The trace forces this, with its walks meeting after so many letters. A coincidence is merged in the next step.
    Found {
        finding: Finding,
        meeting: [usize; 2],
    },
    /// Two rows became one, which made so many new clashes.
    Merge {
        kept: Row,
        lost: Row,
        cause: Option<Clash>,
        clashes: usize,
    },
    Done,
}

impl Step {
    /// Merges two live rows, and describes that.
    pub(crate) fn merge(table: &mut Table, pair: [Row; 2], cause: Option<Clash>) -> Self {
        Self::Merge { kept: pair[0].min(pair[1]), lost: pair[0].max(pair[1]), cause, clashes: table.merge(pair) }
    }
}

#[derive(Clone)]
pub(crate) struct Enumeration {
    pub(crate) laws: Rc<[Law]>,
    pub(crate) is_felsch: bool,
    pub(crate) table: Table,
    pub(crate) last: Step,
    pub(crate) trace: Trace,
    /// The row whose row is being completed, and the number of laws that are known to hold there.
    cursor: (Row, usize),
    /// For Felsch's strategy, the rows and laws whose traces may have changed.
    suspects: Vec<(Row, usize)>,
}

impl Enumeration {
    pub(crate) fn new(presentation: &Presentation, subgroup: &[Word], is_felsch: bool) -> Self {
        let mut run = Self {
            laws: Law::list(presentation, subgroup).into(),
            is_felsch,
            table: Table::new(presentation),
            last: Step::Start,
            trace: Trace::default(),
            cursor: (Row::ROOT, 0),
            suspects: Vec::new(),
        };
        run.suspect_all(Row::ROOT);
        run
    }

    /// Takes one step. After [`Step::Done`] it changes nothing.
    pub(crate) fn step(&mut self, budget: &mut Budget) -> Result<Step, Limit> {
        let clash = self.table.clashes().next();
        self.last = match (self.last, clash) {
            (Step::Found { finding: Finding::Coincidence(pair), .. }, _) => Step::merge(&mut self.table, pair, None),
            (_, Some(clash)) => Step::merge(&mut self.table, clash.pair, Some(clash)),
            _ => match self.draw_consequence(budget)? {
                Some(step) => step,
                None => self.complete_rows(budget)?,
            },
        };
        Ok(self.last)
    }

    fn define(&mut self, from: Row, letter: Letter, is_traced: bool) -> Step {
        let to = self.table.define(from, letter);
        self.suspect_all(to);
        Step::Definition { from, letter, to, is_traced }
    }

    /// Traces a law at a row, and acts on what that forces.
    fn examine(&mut self, row: Row, law: usize, budget: &mut Budget) -> Result<Option<Step>, Limit> {
        budget.spend(10 + 2 * self.trace.follow(&self.table, &self.laws, law, row))?;
        let Some((finding, meeting)) = self.trace.findings(&self.laws[law]).next() else { return Ok(None) };
        if let Finding::Deduction(from, letter, to) = finding {
            self.table.deduce(from, letter, to);
        }
        Ok(Some(Step::Found { finding, meeting }))
    }

    /// Goes through the rows in order. HLT closes every law at each; Felsch only the subgroup's generators.
    fn complete_rows(&mut self, budget: &mut Budget) -> Result<Step, Limit> {
        while let (row, place) = self.cursor
            && row.index() < self.table.graph().node_count()
        {
            budget.spend(1)?;
            let is_live = self.table.is_live(row);
            if let Some(law) = self.laws.get(place).filter(|_| is_live) {
                let is_due = if law.at_root_only { row == Row::ROOT } else { !self.is_felsch };
                if is_due {
                    if let Some(step) = self.examine(row, place, budget)? {
                        return Ok(step);
                    }
                    if let Some((from, letter)) = self.trace.missing(&self.laws[place]) {
                        return Ok(self.define(from, letter, true));
                    }
                }
                self.cursor.1 += 1;
            } else if let Some(letter) = self.table.first_missing(row).filter(|_| is_live) {
                return Ok(self.define(row, letter, false));
            } else {
                self.cursor = (Row::new(row.index() + 1), 0);
            }
        }
        Ok(Step::Done)
    }

    fn suspect_all(&mut self, row: Row) {
        if self.is_felsch {
            let relations = (0..self.laws.len()).rev().filter(|&law| !self.laws[law].at_root_only);
            self.suspects.extend(relations.map(|law| (row, law)));
        }
    }

    /// Felsch's strategy: the next thing that a changed arc forces.
    fn draw_consequence(&mut self, budget: &mut Budget) -> Result<Option<Step>, Limit> {
        if !self.is_felsch {
            self.table.changed.clear();
        }
        loop {
            while let Some((row, law)) = self.suspects.pop() {
                if let Some(step) = self.examine(self.table.survivor(row), law, budget)? {
                    return Ok(Some(step));
                }
            }
            let Some((from, letter)) = self.table.changed.pop() else { return Ok(None) };
            if self.table.is_live(from) {
                self.suspect_walks_along(from, letter, budget)?;
            }
        }
    }

    /// Finds the traces that use an arc, by walking back from it to where they start.
    fn suspect_walks_along(&mut self, from: Row, letter: Letter, budget: &mut Budget) -> Result<(), Limit> {
        let mut stack = Vec::new();
        for (place, law) in self.laws.iter().enumerate().rev().filter(|(_, law)| !law.at_root_only) {
            for word in &law.words {
                budget.spend(word.len())?;
                stack.extend((0..word.len()).filter(|&i| word[i] == letter).map(|before| (from, before)));
                while let Some((row, before)) = stack.pop() {
                    if before == 0 {
                        self.suspects.push((row, place));
                        continue;
                    }
                    for (source, letter) in self.table.arcs_into(row) {
                        budget.spend(3)?;
                        if letter == word[before - 1] && self.table.is_live(source) {
                            stack.push((source, before - 1));
                        }
                    }
                }
            }
        }
        Ok(())
    }
}
