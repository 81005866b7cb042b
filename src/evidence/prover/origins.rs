//! Where the rules of a completion come from.

use super::completion::Completion;
use crate::budget::{Budget, Progress};
use crate::error::Limit;
use crate::evidence::derivation::Derivation;
use crate::evidence::ledger::{Citation, Fact, Ledger, Step};
use crate::presentation::Presentation;
use crate::words::{Order, shortlex};

/// The rules of a completion for shortlex, each with the lemmas that it came from.
pub(crate) struct RuleOrigins {
    pub(crate) ledger: Ledger,
    /// In the shortlex order of their left sides.
    pub(crate) rules: Vec<Citation>,
    pub(crate) is_complete: bool,
}

impl RuleOrigins {
    /// Completes until the end, or for about `work`.
    pub(crate) fn new(presentation: &Presentation, work: u64, budget: &mut Budget) -> Result<Self, Limit> {
        let enough = budget.work() + work;
        let (mut completion, mut is_complete) = (Completion::new(presentation, Order::shortlex(), budget)?, false);
        while !is_complete && budget.work() < enough {
            is_complete = completion.pass(budget)? == Progress::Done;
        }
        let mut rules: Vec<Step> = completion.rules().into_iter().map(|rule| rule.at(0)).collect();
        let mut ledger = completion.ledger;
        ledger.prune(&mut rules, budget)?;
        let mut rules: Vec<Citation> = rules.into_iter().map(|step| step.by).collect();
        rules.sort_unstable_by(|&a, &b| shortlex(ledger.sides(a).0, ledger.sides(b).0));
        Ok(Self { ledger, rules, is_complete })
    }

    /// One rule, with only the lemmas that it needs.
    pub(crate) fn derivation(&self, rule: Citation, budget: &mut Budget) -> Result<Derivation, Limit> {
        let (left, right) = self.ledger.sides(rule);
        let goal = Fact { left: left.to_vec(), right: right.to_vec(), steps: vec![rule.at(0)] };
        Derivation::new(self.ledger.clone(), goal, budget)
    }
}
