//! Stepping through a run. Going back is a replay from a checkpoint, so memory does not grow with the steps.

use std::rc::Rc;

use super::Context;
use super::model::{Run, Scene};
use crate::budget::Budget;
use crate::error::{Error, Limit, Resource};
use crate::memory;

/// An algorithm that can be watched. It holds its last step, so that it can say what happened.
///
/// It is cloned for checkpoints: keep what never changes behind an `Rc`. Steps must be repeatable.
pub(super) trait Stepper: Clone + 'static {
    /// What the player's jump leads to, such as "new rule".
    const MILESTONE: Option<&'static str> = None;

    /// Takes one step, or returns false and changes nothing when the run is over.
    /// `Limit::method` ends the run with its reason shown.
    fn step(&mut self, budget: &mut Budget) -> Result<bool, Limit>;

    /// The state after the last step, with a sentence on that step. A large state shows only a part.
    fn scene(&self) -> Scene;

    fn at_milestone(&self) -> bool {
        false
    }
}

/// [`Stepper`] behind a pointer, so that the timeline is compiled once.
trait State {
    fn step(&mut self, budget: &mut Budget) -> Result<bool, Limit>;
    fn scene(&self) -> Scene;
    fn at_milestone(&self) -> bool;
    fn copy(&self) -> Box<dyn State>;
}

impl<S: Stepper> State for S {
    fn step(&mut self, budget: &mut Budget) -> Result<bool, Limit> {
        budget.spend(STEP_WORK)?;
        Stepper::step(self, budget)
    }

    fn scene(&self) -> Scene {
        Stepper::scene(self)
    }

    fn at_milestone(&self) -> bool {
        Stepper::at_milestone(self)
    }

    fn copy(&self) -> Box<dyn State> {
        Box::new(self.clone())
    }
}

/// Small states are kept often, so that a replay is short. Large ones are kept as far as the bytes allow.
const MOST_CHECKPOINTS: usize = 2048;
const FEWEST_CHECKPOINTS: usize = 32;
const CHECKPOINT_BYTES: isize = 24 << 20;
/// What a step costs beside the work that it counts itself.
const STEP_WORK: usize = 50;
/// How far one request looks past the step that it asks for.
const LOOK_AHEAD_WORK: u64 = 2_000_000;
const LOOK_AHEAD_STEPS: u32 = 2_000;
/// A request for the end of a run that has none comes back after this much.
const SEEK_WORK: u64 = 60_000_000;
const SEEK_STEPS: u32 = 200_000;

struct Timeline {
    /// The states at the multiples of `spacing`, each with the bytes that it holds.
    checkpoints: Vec<(Box<dyn State>, isize)>,
    spacing: u32,
    /// The state at `last`, until the run ends.
    scout: Option<Box<dyn State>>,
    last: u32,
    stopped: Option<String>,
    milestone: Option<&'static str>,
    milestones: Vec<u32>,
    /// The state shown before, from which the next step is one step away.
    shown: Option<(u32, Box<dyn State>)>,
}

impl Timeline {
    fn new(start: Box<dyn State>, milestone: Option<&'static str>) -> Self {
        let checkpoints = vec![(start.copy(), 0)];
        Self {
            checkpoints,
            spacing: 16,
            scout: Some(start),
            last: 0,
            stopped: None,
            milestone,
            milestones: vec![],
            shown: None,
        }
    }

    /// Runs the scout up to the step `goal`, or until `work` is spent.
    fn explore(&mut self, goal: u32, work: u64, budget: &mut Budget) -> Result<(), Limit> {
        let enough = budget.work() + work;
        while self.last < goal && budget.work() < enough {
            let Some(scout) = &mut self.scout else { break };
            match scout.step(budget) {
                Ok(true) => self.last += 1,
                Err(limit) if limit.resource == Resource::Time => return Err(limit),
                end => {
                    (self.scout, self.stopped) = (None, end.err().map(|limit| limit.to_string()));
                    break;
                }
            }
            if scout.at_milestone() {
                self.milestones.push(self.last);
            }
            if self.last.is_multiple_of(self.spacing) {
                let before = memory::in_use();
                let copy = scout.copy();
                self.checkpoints.push((copy, memory::in_use() - before));
                self.thin_out();
            }
        }
        Ok(())
    }

    fn thin_out(&mut self) {
        let bytes: isize = self.checkpoints.iter().map(|(_, bytes)| bytes).sum();
        if self.checkpoints.len() > if bytes > CHECKPOINT_BYTES { FEWEST_CHECKPOINTS } else { MOST_CHECKPOINTS } {
            self.checkpoints = std::mem::take(&mut self.checkpoints).into_iter().step_by(2).collect();
            self.spacing *= 2;
        }
    }

    fn show(&mut self, wanted: u32, budget: &mut Budget) -> Result<Scene, Limit> {
        self.explore(wanted.min(self.last.saturating_add(SEEK_STEPS)), SEEK_WORK, budget)?;
        if wanted.saturating_add(LOOK_AHEAD_STEPS / 100) >= self.last {
            self.explore(self.last.saturating_add(LOOK_AHEAD_STEPS), LOOK_AHEAD_WORK, budget)?;
        }
        let step = wanted.min(self.last);
        let checkpoint = step / self.spacing;
        let (from, mut state) = match self.shown.take() {
            Some((shown, state)) if (checkpoint * self.spacing..=step).contains(&shown) => (shown, state),
            _ => (checkpoint * self.spacing, self.checkpoints[checkpoint as usize].0.copy()),
        };
        for _ in from..step {
            state.step(budget)?;
        }
        let mut scene = state.scene();
        self.shown = Some((step, state));
        scene.run = Some(Run {
            step,
            last: self.last,
            ended: self.scout.is_none(),
            stopped: self.stopped.clone(),
            milestone: self.milestone.map(str::to_owned),
            previous_milestone: self.milestones[..self.milestones.partition_point(|&at| at < step)].last().copied(),
            next_milestone: self.milestones.get(self.milestones.partition_point(|&at| at <= step)).copied(),
        });
        Ok(scene)
    }
}

impl Context<'_> {
    /// Shows the requested step of the run that `start` begins. The run is kept for as long as the input and the
    /// parameters read before this call stay the same.
    pub(super) fn play<S: Stepper>(
        &mut self,
        start: impl FnOnce(&mut Budget) -> Result<S, Error>,
    ) -> Result<Scene, Error> {
        let key = self.key();
        let timeline = match self.cache.take(&key).and_then(Rc::into_inner) {
            Some(timeline) => timeline,
            None => Timeline::new(Box::new(start(self.budget)?), S::MILESTONE),
        };
        self.show(key, timeline)
    }

    fn show(&mut self, key: String, mut timeline: Timeline) -> Result<Scene, Error> {
        // A step that ran out of time may be half taken, so the timeline is put back only on success.
        let scene = timeline.show(self.request.step, self.budget)?;
        self.cache.put(key, Rc::new(timeline));
        Ok(scene)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::budget;

    /// Counts to `end`, with a milestone at each multiple of 1000.
    #[derive(Clone)]
    struct Counter {
        value: u32,
        end: u32,
    }

    impl Stepper for Counter {
        fn step(&mut self, _: &mut Budget) -> Result<bool, Limit> {
            let more = self.value < self.end;
            self.value += u32::from(more);
            Ok(more)
        }

        fn scene(&self) -> Scene {
            Scene::new(self.value.to_string())
        }

        fn at_milestone(&self) -> bool {
            self.value.is_multiple_of(1000)
        }
    }

    fn counter(end: u32) -> Timeline {
        Timeline::new(Box::new(Counter { value: 0, end }), None)
    }

    #[test]
    fn any_step_is_reached_in_any_order_with_few_checkpoints() {
        let mut timeline = counter(100_000);
        for step in [0, 5, 99_999, 4, 2048, 2047, 2049, 100_000, 65_537, 1] {
            assert_eq!(timeline.show(step, &mut budget()).unwrap().sentence, step.to_string());
        }
        assert!(timeline.checkpoints.len() <= MOST_CHECKPOINTS);
        let run = timeline.show(3000, &mut budget()).unwrap().run.unwrap();
        assert_eq!(
            (run.previous_milestone, run.next_milestone, run.last, run.ended),
            (Some(2000), Some(4000), 100_000, true)
        );
    }

    #[test]
    fn a_large_state_has_few_checkpoints() {
        #[derive(Clone)]
        struct Heavy(Counter, Vec<u8>);

        impl Stepper for Heavy {
            fn step(&mut self, budget: &mut Budget) -> Result<bool, Limit> {
                Stepper::step(&mut self.0, budget)
            }

            fn scene(&self) -> Scene {
                Scene::new(format!("{} {}", self.0.value, self.1.len()))
            }
        }
        let mut timeline = Timeline::new(Box::new(Heavy(Counter { value: 0, end: 9000 }, vec![1; 1 << 20])), None);
        timeline.show(9000, &mut budget()).unwrap();
        assert_eq!(timeline.show(4321, &mut budget()).unwrap().sentence, "4321 1048576");
        assert!(timeline.checkpoints.len() <= FEWEST_CHECKPOINTS);
    }

    #[test]
    fn the_end_of_an_endless_run_is_a_later_step_each_time() {
        let mut timeline = counter(u32::MAX);
        let [first, second] = [(); 2].map(|()| timeline.show(u32::MAX, &mut budget()).unwrap().run.unwrap());
        assert!(!first.ended && 0 < first.step && first.step < second.step);
    }
}
