//! Todd–Coxeter enumeration, tuned for speed (Todd and Coxeter, 1936).
//!
//! This file goes through the rows, by the strategy that `auto` picks. `group` and `monoid` work on them, in a `table`.

mod auto;
mod bundle;
mod engine;
mod group;
mod monoid;
mod preimages;
mod relations;
mod relators;
mod table;

use auto::{AutoStrategy, NextPhase};
use engine::Engine;
use group::GroupEngine;
use monoid::MonoidEngine;
pub(crate) use relators::presents_group;
use table::{BATCH, NOWHERE, Row};

use crate::budget::{Budget, Limits, Progress};
use crate::error::{Algorithm, Limit, Reached, Resource};
use crate::presentation::{Kind, Presentation};
use crate::schedule::Advance;
use crate::words::{Letter, Word, WordGraph};

/// How an enumeration chooses the nodes that it defines.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum Strategy {
    /// Starts as HLT, and changes as the run suggests.
    Auto,
    /// Haselgrove, Leech and Trotter: traces each relation at each node, defining whatever is missing.
    Hlt,
    /// Defines one node at a time, and draws all its consequences before the next.
    Felsch,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Phase {
    Start,
    Hlt,
    /// Looks at every row that is not closed.
    Lookahead,
    Felsch,
    Done,
}

/// The places in [`ToddCoxeter::cursors`].
const CLOSED: usize = 0;
const LOOKED: usize = 1;
const FILLED: usize = 2;

/// The work between two decisions.
const STRIDE: u64 = 1 << 12;

/// Felsch's strategy may walk a whole relator for each new arc, so `Auto` keeps to HLT past this length.
const LONGEST_FOR_FELSCH: usize = 256;

/// The most that a letter of a relation takes when it is prepared, in a monoid and in a group.
const BYTES_PER_LETTER: [usize; 2] = [32, 160];

/// Smaller tables are not worth compacting.
const SMALL: usize = 1 << 12;

/// An enumeration of the elements of a monoid, a semigroup or a group, or of the cosets of a subgroup.
pub(crate) struct ToddCoxeter {
    engine: Box<dyn Engine>,
    /// Waits for a budget, since relations grow much larger as they are prepared. Until then the engine has none.
    input: Option<(Presentation, Vec<Word>)>,
    is_group: bool,
    strategy: Strategy,
    auto: AutoStrategy,
    phase: Phase,
    /// The first rows that are not yet closed, looked at in this lookahead, and filled by Felsch's strategy.
    cursors: [Row; 3],
    is_deducing: bool,
    /// Whether the table has run out of memory, and no lookahead has made much room since.
    is_cramped: bool,
}

fn new_engine(
    presentation: &Presentation,
    subgroup: &[Word],
    is_group: bool,
    budget: &mut Budget,
) -> Result<Box<dyn Engine>, Limit> {
    if is_group {
        return Ok(Box::new(GroupEngine::new(presentation, subgroup, budget)?));
    }
    Ok(Box::new(MonoidEngine::new(presentation, subgroup)))
}

impl ToddCoxeter {
    /// With no `subgroup` words the nodes are the elements, and for a semigroup the empty word as well.
    pub(crate) fn new(presentation: &Presentation, subgroup: &[Word], strategy: Strategy) -> Self {
        debug_assert!(presentation.kind != Kind::InverseMonoid);
        let is_group = presentation.kind == Kind::Group || subgroup.is_empty() && presents_group(presentation);
        let free =
            Presentation { kind: presentation.kind, alphabet: presentation.alphabet.clone(), relations: Vec::new() };
        let engine =
            new_engine(&free, &[], is_group, &mut Budget::new(Limits::default())).expect("no relations take no work");
        let longest = presentation.relations.iter().map(|(u, v)| u.len() + v.len()).max().unwrap_or(0);
        Self {
            cursors: [engine.table().root(); 3],
            engine,
            input: Some((presentation.clone(), subgroup.to_vec())),
            is_group,
            strategy,
            auto: AutoStrategy::new(strategy == Strategy::Auto && is_group && longest <= LONGEST_FOR_FELSCH),
            phase: Phase::Start,
            is_deducing: false,
            is_cramped: false,
        }
    }

    /// When the enumeration is done, this is the number of elements or cosets.
    pub(crate) fn live_nodes(&self) -> usize {
        self.engine.table().live()
    }

    /// Whether the table so far proves that the two words lead to one node.
    pub(crate) fn identifies(&self, u: &[Letter], v: &[Letter]) -> bool {
        let [u, v] = [u, v].map(|word| {
            let mut word = self.engine.spell(&mut word.iter().map(|x| self.engine.columns()[x.index()]));
            let (row, taken) = self.engine.table().walk(word.iter().copied());
            (row, word.split_off(taken))
        });
        u == v
    }

    /// The graph, with its nodes in the shortlex order of their least words. Finishes the enumeration if need be.
    pub(crate) fn into_graph(mut self, budget: &mut Budget) -> Result<WordGraph, Limit> {
        self.advance(u64::MAX, budget)?;
        let columns = self.engine.columns().to_vec();
        self.engine.into_table().into_graph(&columns, budget)
    }

    fn step(&mut self, budget: &mut Budget) -> Result<(), Limit> {
        let table = self.engine.table();
        let rows = table.rows_before(table.end());
        if rows > SMALL && rows > 2 * table.live() {
            self.compact(budget)?;
        }
        let mut is_at_end = false;
        match self.phase {
            Phase::Start => {
                self.prepare(budget)?;
                self.engine.close_subgroup(budget)?;
                if self.strategy == Strategy::Felsch {
                    return self.begin_lookahead(true, budget);
                }
                self.phase = Phase::Hlt;
            }
            Phase::Hlt if self.auto.is_due(self.live_nodes()) => {
                let table = self.engine.table();
                let rows = table.rows_up_to(self.cursors[CLOSED]);
                match self.auto.review(table.live(), rows.filter(|&row| table.is_live(row)).count()) {
                    NextPhase::Hlt => {}
                    NextPhase::Lookahead => self.begin_lookahead(false, budget)?,
                    NextPhase::Felsch => self.begin_lookahead(true, budget)?,
                }
            }
            Phase::Hlt => is_at_end = self.sweep(CLOSED, budget)?,
            Phase::Lookahead => {
                if self.sweep(LOOKED, budget)? {
                    self.end_lookahead(budget)?;
                }
            }
            Phase::Felsch => is_at_end = self.fill(budget)?,
            Phase::Done => {}
        }
        if self.phase == Phase::Felsch && self.engine.take_forgotten() {
            (self.phase, self.cursors[LOOKED]) = (Phase::Lookahead, self.cursors[CLOSED]);
        } else if is_at_end {
            self.phase = Phase::Done;
        }
        Ok(())
    }

    fn prepare(&mut self, budget: &mut Budget) -> Result<(), Limit> {
        let Some((presentation, subgroup)) = &self.input else { return Ok(()) };
        let words = presentation.relations.iter().flat_map(|(u, v)| [u, v]).chain(subgroup);
        let letters: usize = words.map(Vec::len).sum();
        budget.room_for(letters.saturating_mul(BYTES_PER_LETTER[usize::from(self.is_group)]))?;
        self.engine = new_engine(presentation, subgroup, self.is_group, budget)?;
        self.cursors = [self.engine.table().root(); 3];
        self.input = None;
        // The relators of a group are charged for while they are prepared.
        budget.spend(if self.is_group { 0 } else { letters.saturating_mul(10) })
    }

    /// Closes or looks at the next few rows, and says whether it has reached the end.
    fn sweep(&mut self, cursor: usize, budget: &mut Budget) -> Result<bool, Limit> {
        let enough = budget.work() + STRIDE;
        while budget.work() < enough {
            let (mut row, table) = (self.cursors[cursor], self.engine.table());
            if row == table.end() {
                return Ok(true);
            }
            let (mut rows, mut count) = ([NOWHERE; BATCH], 0);
            while count < BATCH && row < table.end() {
                let is_live = table.is_live(row);
                rows[count] = if is_live { row } else { NOWHERE };
                count += usize::from(is_live);
                row = table.after(row);
            }
            budget.spend(2 * BATCH)?;
            // SAFETY: the rows have just been read from the table, at a cursor that compaction keeps in it.
            unsafe {
                if cursor == CLOSED { self.engine.close(rows, budget) } else { self.engine.look(rows, budget) }?;
            }
            if self.is_deducing {
                self.engine.settle(budget)?;
            }
            self.cursors[cursor] = row;
        }
        Ok(false)
    }

    /// Fills the next few missing arcs by Felsch's strategy, and says whether none is left.
    fn fill(&mut self, budget: &mut Budget) -> Result<bool, Limit> {
        let enough = budget.work() + STRIDE;
        while budget.work() < enough {
            let (row, table) = (self.cursors[FILLED], self.engine.table());
            if row == table.end() {
                return Ok(true);
            }
            budget.spend(table.width() as usize)?;
            match (1..table.width()).find(|&column| table.get(row, column) == NOWHERE) {
                Some(column) if table.is_live(row) => {
                    self.engine.define(row, column, budget)?;
                    self.engine.settle(budget)?;
                }
                _ => self.cursors[FILLED] = table.after(row),
            }
        }
        Ok(false)
    }

    fn compact(&mut self, budget: &mut Budget) -> Result<(), Limit> {
        let work = self.engine.table().end().offset() as usize;
        self.engine.compact(&mut self.cursors);
        budget.spend(2 * work)
    }

    /// A lookahead that keeps its deductions leaves nothing undeduced, so Felsch's strategy can follow it.
    fn begin_lookahead(&mut self, is_deducing: bool, budget: &mut Budget) -> Result<(), Limit> {
        if is_deducing {
            self.engine.compact(&mut self.cursors);
            self.engine.start_deducing(budget)?;
            self.is_deducing = true;
        }
        self.cursors[LOOKED] = self.cursors[CLOSED];
        self.phase = Phase::Lookahead;
        Ok(())
    }

    fn end_lookahead(&mut self, budget: &mut Budget) -> Result<(), Limit> {
        if self.is_deducing {
            self.phase = Phase::Felsch;
            return Ok(());
        }
        self.phase = Phase::Hlt;
        self.auto.after_lookahead(self.live_nodes());
        if self.is_cramped {
            let table = self.engine.table();
            self.is_cramped = table.live() > table.rows_before(table.end()) / 8 * 7;
            self.compact(budget)?;
        }
        Ok(())
    }
}

impl Advance for ToddCoxeter {
    fn advance(&mut self, work: u64, budget: &mut Budget) -> Result<Progress, Limit> {
        let enough = budget.work().saturating_add(work);
        self.engine.settle(budget)?;
        while self.phase != Phase::Done {
            match self.step(budget) {
                Err(limit) if limit.resource == Resource::Memory && self.phase == Phase::Hlt && !self.is_cramped => {
                    self.is_cramped = true;
                    self.engine.settle(budget)?;
                    self.begin_lookahead(false, budget)?;
                }
                outcome => outcome?,
            }
            if budget.work() >= enough && self.phase != Phase::Done {
                return Ok(Progress::Paused);
            }
        }
        Ok(Progress::Done)
    }

    fn reached(&self) -> Option<Reached> {
        Some(Algorithm::ToddCoxeter.at(self.live_nodes()))
    }
}
