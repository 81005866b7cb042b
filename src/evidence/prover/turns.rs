//! Completion and coset enumeration in turns, until one of them has derived all of some equations.

use super::completion::Completion;
use super::cosets::Cosets;
use crate::budget::{Budget, Progress};
use crate::error::Limit;
use crate::evidence::ledger::{Fact, Ledger, Step};
use crate::presentation::Presentation;
use crate::schedule::{Advance, FULL_WEIGHT, Scheduler, Share, Turn};
use crate::words::{Letter, Node, Order, Word};

/// Completion gives proofs that are a hundred times smaller than those of coset enumeration. So it has a second or so
/// to itself, and most of the work after that.
const HEAD_START: u64 = 600_000_000;
const COSETS_WEIGHT: u64 = FULL_WEIGHT / 8;

/// The equations with their steps, and the lemmas that those cite.
type Proved = (Ledger, Vec<Fact>);

#[derive(Clone, Copy, PartialEq)]
enum Prover {
    Completion,
    Cosets,
}

/// Derives every equation, or gives up after about `work` or on finding that one is false.
pub(crate) fn derive_all(
    presentation: &Presentation,
    equations: &[(Word, Word)],
    (order, work): (Order, u64),
    budget: &mut Budget,
) -> Result<Option<Proved>, Limit> {
    let until = budget.work() + work;
    let start_completion = |budget: &mut Budget| {
        let completion = Completion::new(presentation, order.clone(), budget)?;
        Ok(ByCompletion { completion, equations, until, joined: 0, goals: None })
    };
    let start_cosets = |budget: &mut Budget| ByCosets::new(presentation, equations, budget);
    let (mut by_completion, mut by_cosets) = (None, None);
    let mut scheduler = Scheduler::new();
    scheduler.enter(Prover::Completion, 0);
    scheduler.enter(Prover::Cosets, HEAD_START);
    while budget.work() <= until {
        let prover = scheduler.next()?;
        let turn = match prover {
            Prover::Completion => {
                scheduler.run_in(prover, Share::of(FULL_WEIGHT), &mut by_completion, &start_completion, budget)?
            }
            Prover::Cosets => {
                scheduler.run_in(prover, Share::of(COSETS_WEIGHT), &mut by_cosets, &start_cosets, budget)?
            }
        };
        match (turn, prover) {
            (Turn::Done, Prover::Completion) => return Ok(by_completion.and_then(ByCompletion::into_proof)),
            (Turn::Done, Prover::Cosets) => return by_cosets.map_or(Ok(None), |cosets| cosets.into_proof(budget)),
            (Turn::Paused | Turn::Dropped, _) => {}
        }
    }
    Ok(None)
}

struct ByCompletion<'a> {
    completion: Completion,
    equations: &'a [(Word, Word)],
    /// The count of work past which no pass is begun.
    until: u64,
    /// The rules have joined the equations before this one.
    joined: usize,
    goals: Option<Vec<Fact>>,
}

impl ByCompletion<'_> {
    fn try_to_join(&mut self, budget: &mut Budget) -> Result<(), Limit> {
        while let Some((u, v)) = self.equations.get(self.joined) {
            if self.completion.path(u, v, budget)?.is_none() {
                return Ok(());
            }
            self.joined += 1;
        }
        // Without confluence, a new rule can part two words that the old rules joined.
        match paths(self.equations, &mut |u, v| self.completion.path(u, v, budget))? {
            Ok(goals) => self.goals = Some(goals),
            Err(parted) => self.joined = parted,
        }
        Ok(())
    }

    fn into_proof(self) -> Option<Proved> {
        Some((self.completion.ledger, self.goals?))
    }
}

/// It is done when the equations are joined, or the rules are confluent.
impl Advance for ByCompletion<'_> {
    fn advance(&mut self, work: u64, budget: &mut Budget) -> Result<Progress, Limit> {
        self.try_to_join(budget)?;
        let enough = self.until.min(budget.work() + work);
        while self.goals.is_none() {
            if budget.work() > enough {
                return Ok(Progress::Paused);
            }
            let revision = self.completion.revision;
            if self.completion.pass(budget)? == Progress::Done {
                break;
            }
            if self.completion.revision != revision {
                self.try_to_join(budget)?;
            }
        }
        Ok(Progress::Done)
    }
}

pub(crate) struct ByCosets<'a> {
    cosets: Cosets,
    equations: &'a [(Word, Word)],
    goals: Option<Vec<Fact>>,
}

impl<'a> ByCosets<'a> {
    pub(crate) fn new(
        presentation: &Presentation,
        equations: &'a [(Word, Word)],
        budget: &mut Budget,
    ) -> Result<Self, Limit> {
        Ok(Self { cosets: Cosets::new(presentation, budget)?, equations, goals: None })
    }

    pub(crate) fn into_proof(self, budget: &mut Budget) -> Result<Option<Proved>, Limit> {
        let Some(mut goals) = self.goals else { return Ok(None) };
        Ok(Some((self.cosets.into_ledger(&mut goals, budget)?, goals)))
    }
}

/// It is done when the equations are joined, or the table is closed.
impl Advance for ByCosets<'_> {
    fn advance(&mut self, work: u64, budget: &mut Budget) -> Result<Progress, Limit> {
        if let [(u, v)] = self.equations {
            self.cosets.force(Node::ROOT, u, budget)?;
            self.cosets.force(Node::ROOT, v, budget)?;
        }
        let progress = self.cosets.advance(work, budget)?;
        let mut path = |u: &[Letter], v: &[Letter]| budget.spend(u.len() + v.len()).map(|()| self.cosets.path(u, v));
        self.goals = paths(self.equations, &mut path)?.ok();
        Ok(if self.goals.is_some() { Progress::Done } else { progress })
    }
}

type Path<'a> = &'a mut dyn FnMut(&[Letter], &[Letter]) -> Result<Option<Vec<Step>>, Limit>;

/// Each equation with its steps, or the number of the first that has none.
fn paths(equations: &[(Word, Word)], path: Path) -> Result<Result<Vec<Fact>, usize>, Limit> {
    let mut goals = Vec::new();
    for (u, v) in equations {
        let Some(steps) = path(u, v)? else { return Ok(Err(goals.len())) };
        goals.push(Fact { left: u.clone(), right: v.clone(), steps });
    }
    Ok(Ok(goals))
}
