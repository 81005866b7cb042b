//! Ways to compare two words that need no method to end: their classes, and small actions.

use std::rc::Rc;

use super::class::Class;
use super::low_index::LowIndex;
use super::proof::{Comparison, Difference, Equality};
use crate::budget::{Budget, Progress};
use crate::error::{Limit, Reached, Resource};
use crate::presentation::{Kind, Presentation};
use crate::schedule::Advance;
use crate::words::{Letter, Node, Word, cyclically_reduce, freely_reduce, invert};

/// The searches that belong to one pair of words.
pub(super) struct PairSearch {
    presentation: Rc<Presentation>,
    pub(super) u: Word,
    pub(super) v: Word,
    /// Pairs that are equal just when u and v are, as far as they have been rewritten.
    pub(super) shortened: Vec<(Word, Word)>,
    /// The classes of u and of v.
    classes: [Option<Class>; 2],
    actions: Option<LowIndex>,
    pub(super) found: Option<Comparison>,
}

impl PairSearch {
    pub(super) fn new(presentation: &Rc<Presentation>, u: &[Letter], v: &[Letter]) -> Self {
        let is_group = presentation.kind == Kind::Group;
        let [u, v] = [u, v].map(|word| if is_group { freely_reduce(word) } else { word.to_vec() });
        let mut shortened = vec![(u.clone(), v.clone())];
        if is_group {
            shortened.push((cyclically_reduce(&[&u[..], &invert(&v)].concat()), Word::new()));
        }
        let classes = [&u, &v].map(|word| Class::new(presentation, word));
        Self { presentation: Rc::clone(presentation), u, v, shortened, classes, actions: None, found: None }
    }
}

impl Advance for PairSearch {
    fn reached(&self) -> Option<Reached> {
        self.actions.as_ref()?.reached()
    }

    fn advance(&mut self, work: u64, budget: &mut Budget) -> Result<Progress, Limit> {
        for (slot, (word, other)) in self.classes.iter_mut().zip([(&self.u, &self.v), (&self.v, &self.u)]) {
            let Some(class) = slot else { continue };
            match class.advance(work / 2, budget) {
                Err(limit) if limit.resource == Resource::Time => return Err(limit),
                Err(_) => *slot = None,
                Ok(_) if class.words.find(other).is_some() => self.found = Some(Comparison::Equal(Equality::Class)),
                Ok(Progress::Done) => {
                    let difference = Difference::Class { word: word.clone(), size: class.words.len() };
                    self.found = Some(Comparison::Different(difference));
                }
                Ok(Progress::Paused) => {}
            }
            if self.found.is_some() {
                return Ok(Progress::Done);
            }
        }
        let actions = self.actions.get_or_insert_with(|| LowIndex::new(&self.presentation));
        let until = budget.work() + work / 2;
        while let Some(action) = actions.next(until, budget)? {
            // Every other point is the root of an action that comes up too.
            budget.spend(self.u.len() + self.v.len())?;
            if action.walk(Node::ROOT, &self.u) != action.walk(Node::ROOT, &self.v) {
                self.found = Some(Comparison::Different(Difference::Action(action)));
                return Ok(Progress::Done);
            }
        }
        let is_exhausted = actions.is_exhausted() && self.classes.iter().all(Option::is_none);
        Ok(if is_exhausted { Progress::Done } else { Progress::Paused })
    }
}
