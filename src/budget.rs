//! Limits on time and memory, and the count of work that makes runs repeatable.

use serde::Deserialize;

use crate::error::{Limit, Resource};
use crate::{clock, memory};

/// How much time and memory one question may take.
#[derive(Debug, Clone, Copy, PartialEq, Deserialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(default)]
#[non_exhaustive]
pub struct Limits {
    /// Wall time. The default is 10.
    #[cfg_attr(test, ts(as = "Option<f64>", optional))]
    pub seconds: f64,
    /// Memory, in units of 2²⁰ bytes. The default is 1024.
    #[cfg_attr(test, ts(as = "Option<f64>", optional))]
    pub megabytes: f64,
}

impl Limits {
    /// Limits other than the defaults.
    pub fn new(seconds: f64, megabytes: f64) -> Self {
        Self { seconds, megabytes }
    }
}

impl Default for Limits {
    fn default() -> Self {
        Self::new(10.0, 1024.0)
    }
}

/// Where a resumable algorithm stands after a slice of work.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Progress {
    Paused,
    Done,
}

/// Work between two looks at the clock: well under a millisecond.
const CHECK_EVERY: u64 = 1 << 16;
const SECONDS_BETWEEN_REPORTS: f64 = 0.1;
const MEGABYTE: f64 = (1 << 20) as f64;

type Listener = Box<dyn FnMut(&str)>;

/// What is left of the limits. One unit of work is about one table look-up, a few nanoseconds.
///
/// Algorithms choose what to do by work, never by the clock, which only ends a run.
pub(crate) struct Budget {
    limits: Limits,
    work: u64,
    next_check: u64,
    /// The count of work at which [`Self::at_most`] stops its task.
    ceiling: u64,
    deadline: f64,
    baseline: isize,
    listener: Option<Listener>,
    next_report: f64,
}

impl Budget {
    pub(crate) fn new(limits: Limits) -> Self {
        let now = clock::now();
        Self {
            limits,
            work: 0,
            next_check: CHECK_EVERY,
            ceiling: u64::MAX,
            deadline: now + limits.seconds,
            baseline: memory::in_use(),
            listener: None,
            next_report: now + SECONDS_BETWEEN_REPORTS,
        }
    }

    /// Sends the sentences given to [`Self::report`] to `listener`.
    pub(crate) fn listen(mut self, listener: impl FnMut(&str) + 'static) -> Self {
        self.listener = Some(Box::new(listener));
        self
    }

    /// Counts work, and now and then checks the time and the memory.
    #[inline(always)]
    pub(crate) fn spend(&mut self, work: usize) -> Result<(), Limit> {
        self.work += work as u64;
        if self.work >= self.next_check { self.check() } else { Ok(()) }
    }

    /// All the work counted so far.
    pub(crate) fn work(&self) -> u64 {
        self.work
    }

    /// The one way to cut a step off: gives nothing if `task` passes `work`. The task unwinds as it does at the time
    /// limit, so whatever can be resumed still can.
    pub(crate) fn at_most<T>(
        &mut self,
        work: u64,
        task: impl FnOnce(&mut Self) -> Result<T, Limit>,
    ) -> Result<Option<T>, Limit> {
        let outer = self.ceiling;
        let own = self.work.saturating_add(work);
        self.ceiling = outer.min(own);
        self.next_check = self.next_check.min(own.saturating_add(1));
        let outcome = task(self);
        self.ceiling = outer;
        match outcome {
            Err(limit) if limit.resource == Resource::Time && self.work > own => self.check().map(|()| None),
            outcome => outcome.map(Some),
        }
    }

    #[cold]
    fn check(&mut self) -> Result<(), Limit> {
        self.next_check = (self.work + CHECK_EVERY).min(self.ceiling.saturating_add(1));
        if self.work > self.ceiling || clock::now() > self.deadline {
            return Err(Limit::new(Resource::Time, self.limits.seconds));
        }
        self.room_for(0)
    }

    fn spare(&self) -> f64 {
        self.limits.megabytes * MEGABYTE - memory::in_use().wrapping_sub(self.baseline) as f64
    }

    /// The bytes that may still be taken.
    pub(crate) fn room(&self) -> usize {
        self.spare() as usize
    }

    /// Call before taking much memory at once. Work out `bytes` with saturating arithmetic: `usize` has 32 bits in wasm.
    pub(crate) fn room_for(&self, bytes: usize) -> Result<(), Limit> {
        if bytes as f64 > self.spare() || bytes > isize::MAX as usize { Err(self.out_of_memory()) } else { Ok(()) }
    }

    /// Makes room for `more` items in a table that may grow large. Near the limit it takes less than double.
    #[inline]
    pub(crate) fn reserve<T>(&self, table: &mut Vec<T>, more: usize) -> Result<(), Limit> {
        let free = table.capacity() - table.len();
        if more <= free {
            return Ok(());
        }
        self.room_for((more - free).saturating_mul(size_of::<T>()))?;
        let generous = table.len().min(self.room() / 2 / size_of::<T>().max(1));
        table.try_reserve_exact(more.max(generous)).map_err(|_| self.out_of_memory())
    }

    pub(crate) fn out_of_memory(&self) -> Limit {
        Limit::new(Resource::Memory, self.limits.megabytes)
    }

    /// Tells a person who is waiting how far the work has come. Reads the clock, so call it once a slice.
    pub(crate) fn report(&mut self, sentence: impl FnOnce() -> String) {
        if let Some(listener) = &mut self.listener
            && clock::now() >= self.next_report
        {
            let sentence = sentence();
            if !sentence.is_empty() {
                listener(&sentence);
            }
            self.next_report = clock::now() + SECONDS_BETWEEN_REPORTS;
        }
    }
}
