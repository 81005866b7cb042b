//! A run whose steps are all known beforehand, so that any of them can be drawn from its number.

use std::rc::Rc;

use super::model::Scene;
use super::timeline::Stepper;
use crate::budget::Budget;
use crate::error::Limit;

#[derive(Clone)]
pub(super) struct Script {
    draw: Rc<dyn Fn(usize) -> Scene>,
    step: usize,
    last: usize,
}

impl Script {
    pub(super) fn new(last: usize, draw: impl Fn(usize) -> Scene + 'static) -> Self {
        Self { draw: Rc::new(draw), step: 0, last }
    }

    pub(super) fn still(scene: Scene) -> Self {
        Self::slides(vec![scene])
    }

    /// A few scenes, at least one.
    pub(super) fn slides(scenes: Vec<Scene>) -> Self {
        Self::new(scenes.len() - 1, move |step| scenes[step].clone())
    }
}

impl Stepper for Script {
    fn step(&mut self, _: &mut Budget) -> Result<bool, Limit> {
        let more = self.step < self.last;
        self.step += usize::from(more);
        Ok(more)
    }

    fn scene(&self) -> Scene {
        (self.draw)(self.step)
    }
}

/// A script in `stages`, which are given by the steps at which they begin.
#[derive(Clone)]
pub(super) struct Staged {
    pub(super) script: Script,
    pub(super) stages: Vec<usize>,
}

impl Stepper for Staged {
    const MILESTONE: Option<&'static str> = Some("stage");

    fn step(&mut self, budget: &mut Budget) -> Result<bool, Limit> {
        self.script.step(budget)
    }

    fn scene(&self) -> Scene {
        self.script.scene()
    }

    fn at_milestone(&self) -> bool {
        self.stages.contains(&self.script.step)
    }
}
