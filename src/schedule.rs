//! Runs several methods in turns, since any of them may never end where another ends at once.
//!
//! Each method has a clock that advances by its work divided by its weight, and the one that is behind goes next
//! (Waldspurger and Weihl's stride scheduling, 1995).

use crate::budget::{Budget, Progress};
use crate::error::{Limit, Reached, Resource, Standing, summary};
use crate::memory;

/// Weights are in parts of this.
pub(crate) const FULL_WEIGHT: u64 = 64;
/// Some microseconds. A shorter turn would cost more in changing over than it does.
const LEAST_SLICE: u64 = 1 << 12;
/// Some tens of milliseconds, so that progress is reported in time.
const MOST_SLICE: u64 = 1 << 22;
/// A turn at full weight adds this fraction to all the work so far, which bounds how long a winner is kept waiting.
const SLICES_SO_FAR: u64 = 8;

/// An algorithm as a state that can be paused.
pub(crate) trait Advance {
    /// Does about `work` more. After a pause or a time limit it goes on from where it stopped.
    fn advance(&mut self, work: u64, budget: &mut Budget) -> Result<Progress, Limit>;

    /// How far it has come, for whoever waits or gets no answer.
    fn reached(&self) -> Option<Reached> {
        None
    }
}

impl<F: FnMut(u64, &mut Budget) -> Result<Progress, Limit>> Advance for F {
    fn advance(&mut self, work: u64, budget: &mut Budget) -> Result<Progress, Limit> {
        self(work, budget)
    }
}

/// What a method may take. It is given anew at each turn, so it can follow what the run shows.
#[derive(Clone, Copy)]
pub(crate) struct Share {
    /// From 1 to [`FULL_WEIGHT`]. The methods get work in the ratio of their weights.
    pub(crate) weight: u64,
    /// How far past its slice a step may run. One that is cut off is tried again at the next turn.
    pub(crate) overrun: u64,
}

impl Share {
    /// With no step ever cut off.
    pub(crate) const fn of(weight: u64) -> Self {
        Self { weight, overrun: u64::MAX }
    }
}

/// How a turn ended.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Turn {
    Paused,
    /// The method has ended, and gets no more turns.
    Done,
    /// It ran out of memory or gave up, and its state must be freed. If another method held the memory, it is asked to
    /// start again when that one is out.
    Dropped,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum State {
    Running,
    /// For memory that another method holds.
    Waiting,
    Out,
}

struct Entry<Key> {
    key: Key,
    state: State,
    clock: u64,
    bytes: isize,
    reached: Option<Reached>,
    failure: Option<Limit>,
}

/// Decides whose turn it is. The caller names the methods by keys and keeps their states, so it can look into them
/// between turns.
pub(crate) struct Scheduler<Key> {
    entries: Vec<Entry<Key>>,
    work: u64,
}

impl<Key: Copy + PartialEq> Scheduler<Key> {
    pub(crate) fn new() -> Self {
        Self { entries: Vec::new(), work: 0 }
    }

    /// Adds a method, or starts it again. Its first turn comes when one of full weight would have done `delay`.
    pub(crate) fn enter(&mut self, key: Key, delay: u64) {
        self.entries.retain(|entry| entry.key != key);
        let clock = self.now() + delay;
        self.entries.push(Entry { key, state: State::Running, clock, bytes: 0, reached: None, failure: None });
    }

    /// Removes the methods that cannot help any more.
    pub(crate) fn retire(&mut self, is_useless: impl Fn(Key) -> bool) {
        let frees_memory = self.entries.iter().any(|entry| is_useless(entry.key) && entry.bytes > 0);
        self.entries.retain(|entry| !is_useless(entry.key));
        if frees_memory {
            self.wake();
        }
    }

    /// The work of all turns so far.
    pub(crate) fn work(&self) -> u64 {
        self.work
    }

    /// The methods that will get more turns.
    pub(crate) fn running(&self) -> impl Iterator<Item = Key> {
        self.entries.iter().filter(|entry| entry.state == State::Running).map(|entry| entry.key)
    }

    /// Whose turn it is. When none is left, the limit that stopped the first of them.
    pub(crate) fn next(&self) -> Result<Key, Limit> {
        self.furthest_behind().map(|entry| entry.key).ok_or_else(|| {
            let failure = self.entries.iter().find_map(|entry| entry.failure.clone());
            self.explain(failure.unwrap_or_else(|| Limit::method("No method is left to try.")))
        })
    }

    /// Gives a method one slice of work. The only error is the time limit, after which all can go on.
    pub(crate) fn run(
        &mut self,
        key: Key,
        share: Share,
        method: &mut dyn Advance,
        budget: &mut Budget,
    ) -> Result<Turn, Limit> {
        let place = self.entries.iter().position(|entry| entry.key == key).expect("the key came from `next`");
        let slice = (self.work / SLICES_SO_FAR * share.weight / FULL_WEIGHT).clamp(LEAST_SLICE, MOST_SLICE);
        let work_before = budget.work();
        let bytes_before = memory::in_use();
        let outcome = budget.at_most(slice.saturating_add(share.overrun), |budget| method.advance(slice, budget));
        // A method that had nothing to do is charged too, or it would keep the turn.
        let work = (budget.work() - work_before).max(LEAST_SLICE);
        self.work += work;
        let entry = &mut self.entries[place];
        entry.clock += work * FULL_WEIGHT / share.weight;
        entry.bytes += memory::in_use().wrapping_sub(bytes_before);
        entry.reached = method.reached();
        budget.report(|| summary(&self.reached()));
        match outcome {
            Ok(None | Some(Progress::Paused)) => Ok(Turn::Paused),
            Ok(Some(Progress::Done)) => {
                self.entries[place].state = State::Out;
                self.entries[place].bytes = 0;
                self.wake();
                Ok(Turn::Done)
            }
            Err(limit) if limit.resource == Resource::Time => Err(self.explain(limit)),
            Err(limit) => {
                self.drop_out(place, limit);
                Ok(Turn::Dropped)
            }
        }
    }

    /// The same for a method that `start` makes at its first turn, and that is freed when it drops out.
    pub(crate) fn run_in<Method: Advance>(
        &mut self,
        key: Key,
        share: Share,
        slot: &mut Option<Method>,
        start: &dyn Fn(&mut Budget) -> Result<Method, Limit>,
        budget: &mut Budget,
    ) -> Result<Turn, Limit> {
        let turn = self.run(key, share, &mut Lazy::new(slot, start), budget)?;
        if turn == Turn::Dropped {
            *slot = None;
        }
        Ok(turn)
    }

    /// Adds to a limit how far each method has come.
    pub(crate) fn explain(&self, limit: Limit) -> Limit {
        self.reached().into_iter().fold(limit, Limit::after)
    }

    fn reached(&self) -> Vec<Reached> {
        let with_standing = |entry: &Entry<Key>| {
            let standing = match &entry.failure {
                None => Standing::Running,
                Some(limit) if limit.resource == Resource::Memory => Standing::OutOfMemory,
                Some(_) => Standing::GaveUp,
            };
            Some(Reached { standing, ..entry.reached? })
        };
        self.entries.iter().filter_map(with_standing).collect()
    }

    fn furthest_behind(&self) -> Option<&Entry<Key>> {
        self.entries.iter().filter(|entry| entry.state == State::Running).min_by_key(|entry| entry.clock)
    }

    fn now(&self) -> u64 {
        self.furthest_behind().map_or(0, |entry| entry.clock)
    }

    fn wake(&mut self) {
        let now = self.now();
        for entry in self.entries.iter_mut().filter(|entry| entry.state == State::Waiting) {
            entry.state = State::Running;
            entry.clock = now;
            entry.failure = None;
        }
    }

    fn drop_out(&mut self, place: usize, limit: Limit) {
        let bytes = std::mem::take(&mut self.entries[place].bytes).max(0);
        let is_crowded_out = limit.resource == Resource::Memory && self.entries.iter().any(|entry| entry.bytes > bytes);
        self.entries[place].failure = Some(limit);
        self.entries[place].state = if is_crowded_out { State::Waiting } else { State::Out };
        if !is_crowded_out {
            self.wake();
        }
    }
}

/// A method that is made at its first turn, since most never get one.
pub(crate) struct Lazy<'a, Method> {
    slot: &'a mut Option<Method>,
    start: &'a dyn Fn(&mut Budget) -> Result<Method, Limit>,
}

impl<'a, Method> Lazy<'a, Method> {
    pub(crate) fn new(slot: &'a mut Option<Method>, start: &'a dyn Fn(&mut Budget) -> Result<Method, Limit>) -> Self {
        Self { slot, start }
    }
}

impl<Method: Advance> Advance for Lazy<'_, Method> {
    fn advance(&mut self, work: u64, budget: &mut Budget) -> Result<Progress, Limit> {
        match self.slot {
            Some(method) => method.advance(work, budget),
            None => self.slot.insert((self.start)(budget)?).advance(work, budget),
        }
    }

    fn reached(&self) -> Option<Reached> {
        self.slot.as_ref()?.reached()
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::budget;

    #[test]
    fn work_follows_the_weights() {
        let mut scheduler = Scheduler::new();
        let mut done = [0, 0];
        (0..2).for_each(|key| scheduler.enter(key, 0));
        while scheduler.work() < 1 << 30 {
            let key = scheduler.next().unwrap();
            let mut method = |work, budget: &mut Budget| {
                done[key] += work;
                budget.spend(work as usize).map(|()| Progress::Paused)
            };
            scheduler.run(key, Share::of([48, 16][key]), &mut method, &mut budget()).unwrap();
        }
        assert!((2.9..3.1).contains(&(done[0] as f64 / done[1] as f64)), "{done:?}");
    }

    #[test]
    fn an_endless_step_is_a_pause_and_the_last_failure_is_a_limit() {
        let mut scheduler = Scheduler::new();
        scheduler.enter((), 0);
        let mut endless = |_, budget: &mut Budget| loop {
            budget.spend(1)?;
        };
        assert_eq!(scheduler.run((), Share { weight: 1, overrun: 10 }, &mut endless, &mut budget()), Ok(Turn::Paused));
        let mut greedy = |_, budget: &mut Budget| Err(budget.out_of_memory());
        assert_eq!(scheduler.run((), Share::of(1), &mut greedy, &mut budget()), Ok(Turn::Dropped));
        assert_eq!(scheduler.next().unwrap_err().resource, Resource::Memory);
    }
}
