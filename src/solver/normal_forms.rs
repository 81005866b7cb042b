//! The shortlex least word of an element, and the number of elements of each length.
//!
//! A finished table, a shortlex system or an automatic structure gives both. Without one, any solution of the word
//! problem gives them by a breadth-first search, as long as the ball is small. Failing that, words are compared in pairs.

use std::rc::Rc;

use num_bigint::BigUint;

use super::ball::Goal;
use super::by_form::{Answer, Question, by_distance};
use super::class::least_of_its_length;
use super::least_words::LeastWordSearch;
use super::pairwise::{Pairwise, WordProblem};
use super::proof::{Comparison, Verdict};
use super::state::Solver;
use crate::automatic::AutomaticStructure;
use crate::budget::Budget;
use crate::error::{Limit, Resource};
use crate::finite::Tree;
use crate::forms::keeps_lengths;
use crate::presentation::Kind;
use crate::rewriting::{Complete, Gilman};
use crate::words::{Letter, Node, Word, WordGraph};

/// The race has this much work before words are compared in pairs.
const BEFORE_PAIRWISE: u64 = 1 << 21;

/// What gives least words at once.
enum Solved {
    Table(Rc<WordGraph>),
    Rules(Complete),
    Automatic(Rc<AutomaticStructure>),
    /// Only for the question that was asked.
    Searched(Box<LeastWordSearch>),
    ByForm(Answer),
}

impl Solver {
    pub(crate) fn normal_form(&mut self, word: &[Letter], budget: &mut Budget) -> Result<Word, Limit> {
        match self.solve(Goal::LeastWord(word.to_vec()), budget)? {
            Solved::Rules(complete) => complete.system.reduce(word, budget),
            Solved::Automatic(structure) => structure.reduce(word, budget),
            Solved::Table(graph) => {
                let node = graph.walk(Node::ROOT, word).expect("a closed table has every arc");
                Ok(Tree::new(&graph, budget)?.word(node))
            }
            Solved::Searched(search) => Ok(search.least().expect("the search has met its goal").clone()),
            Solved::ByForm(Answer::LeastWord(least)) => Ok(least),
            Solved::ByForm(_) => unreachable!("a new question clears the answer"),
        }
    }

    /// The number of elements whose least word has the length 0, 1, … `up_to`.
    pub(crate) fn growth(&mut self, up_to: usize, budget: &mut Budget) -> Result<Vec<BigUint>, Limit> {
        budget.room_for(up_to.saturating_mul(size_of::<BigUint>()))?;
        let mut counts: Vec<BigUint> = match self.solve(Goal::Radius(up_to), budget)? {
            Solved::Rules(complete) => Gilman::new(&complete.system, budget)?.growth(up_to, budget)?,
            Solved::Automatic(structure) => structure.least_words(budget)?.growth(up_to, budget)?,
            Solved::Table(graph) => Tree::new(&graph, budget)?.level_sizes().into_iter().map(Into::into).collect(),
            Solved::Searched(search) => by_distance(search.within().expect("the search has met its goal")),
            Solved::ByForm(Answer::Growth(counts)) => counts,
            Solved::ByForm(_) => unreachable!("a new question clears the answer"),
        };
        counts.resize(up_to + 1, BigUint::ZERO);
        counts[0] = (1 - self.empty_words()).into();
        Ok(counts)
    }

    /// After a limit the search is kept, for when the same question is asked again.
    fn solve(&mut self, goal: Goal, budget: &mut Budget) -> Result<Solved, Limit> {
        let last = self.least_words.take().filter(|last| last.goal == goal);
        let mut search = last.unwrap_or_else(|| Box::new(LeastWordSearch::new(&self.presentation, goal)));
        match self.race_with(&mut search, budget) {
            Ok(solved) => Ok(solved.unwrap_or(Solved::Searched(search))),
            Err(limit) => {
                self.least_words = Some(search);
                Err(limit)
            }
        }
    }

    /// Nothing when the search is the first to end.
    fn race_with(&mut self, search: &mut LeastWordSearch, budget: &mut Budget) -> Result<Option<Solved>, Limit> {
        if self.presentation.kind == Kind::InverseMonoid
            && let Verdict::Infinite(_) = self.size(budget)?
        {
            let explain = |limit: Limit| limit.with("The inverse monoid is infinite, so words are compared in pairs.");
            while !search.is_done() {
                search.pairwise.step(self, budget).map_err(explain)?;
            }
            return Ok(None);
        }
        self.try_weights(budget)?;
        self.join_race(search);
        let mut next_pairwise = if keeps_lengths(&self.presentation) { u64::MAX } else { BEFORE_PAIRWISE };
        while !search.is_done() {
            if let Some(complete) = self.shortlex_system() {
                return Ok(Some(Solved::Rules(complete)));
            }
            if let Some(graph) = self.enumerated(budget)? {
                return Ok(Some(Solved::Table(graph)));
            }
            if let Some(structure) = self.automatic.clone() {
                return Ok(Some(Solved::Automatic(structure)));
            }
            if let Some(complete) = &self.complete {
                search.adopt(complete);
            } else if self.race.work() >= next_pairwise && !self.race.by_form.is_sure() {
                // Comparing runs the race too, so it cannot be one of its methods. It adds an eighth to the work so
                // far whenever that has grown by half.
                next_pairwise = match self.compare_in_pairs(&mut search.pairwise, self.race.work() / 8, budget) {
                    Ok(()) => self.race.work() + self.race.work() / 2,
                    Err(limit) if limit.resource == Resource::Time => return Err(limit),
                    Err(_) => u64::MAX,
                };
                self.join_race(search);
                continue;
            }
            search.is_alone = self.race.is_over();
            self.turn(search, budget)?;
            if let Some(answer @ (Answer::LeastWord(_) | Answer::Growth(_))) = self.race.by_form.answer.take() {
                return Ok(Some(Solved::ByForm(answer)));
            }
        }
        Ok(None)
    }

    fn join_race(&mut self, search: &LeastWordSearch) {
        self.race.set_side(false);
        self.race.set_side(true);
        self.ask(Question::LeastWords(search.goal.clone()));
    }

    /// Gives the comparison in pairs about `work`, unless a method ends first.
    fn compare_in_pairs(&mut self, pairwise: &mut Pairwise, work: u64, budget: &mut Budget) -> Result<(), Limit> {
        let until = budget.work() + work;
        while budget.work() < until && !pairwise.is_done() && !self.can_reduce() {
            pairwise.step(self, budget)?;
        }
        Ok(())
    }

    fn can_reduce(&self) -> bool {
        self.complete.is_some()
            || self.graph.is_some()
            || self.automatic.is_some()
            || self.race.by_form.has_normal_form()
    }

    /// Runs until words can be told apart, or all questions together have had `work`. Says whether they can.
    pub(crate) fn prepare_to_reduce(&mut self, work: u64, budget: &mut Budget) -> Result<bool, Limit> {
        self.race.set_side(false);
        self.ask(Question::Form);
        while !self.can_reduce() && self.enumerated(budget)?.is_none() {
            if self.race.work() >= work || self.race.is_over() {
                return Ok(keeps_lengths(&self.presentation));
            }
            self.turn_without_side(budget)?;
        }
        Ok(true)
    }

    /// An equal word. It is the same for all equal words if [`Self::prepare_to_reduce`] said so, and otherwise as short
    /// as the rules so far can make it.
    pub(crate) fn reduce(&mut self, word: &[Letter], budget: &mut Budget) -> Result<Word, Limit> {
        if let Some(complete) = &self.complete {
            return complete.normal_form(word, budget);
        }
        if self.graph.is_some()
            && let Ok(monoid) = self.monoid(budget)?
        {
            budget.spend(word.len())?;
            return Ok(monoid.word(monoid.evaluate(word)));
        }
        if let Some(structure) = &self.automatic {
            return structure.reduce(word, budget);
        }
        if let Some(reduced) = self.race.by_form.reduce(word, budget) {
            return reduced;
        }
        if keeps_lengths(&self.presentation) {
            return least_of_its_length(&self.presentation, word, budget);
        }
        match self.race.shortlex() {
            Some(completion) => completion.reduce(word, budget),
            None => Err(Limit::method("No rewriting rules are known.")),
        }
    }
}

impl WordProblem for Solver {
    fn can_shorten(&mut self, word: &[Letter], budget: &mut Budget) -> Result<bool, Limit> {
        self.race.shortlex().map_or(Ok(false), |completion| Ok(completion.reduce(word, budget)? != word))
    }

    fn compare_words(&mut self, u: &[Letter], v: &[Letter], budget: &mut Budget) -> Result<Comparison, Limit> {
        self.equal(u, v, budget)
    }
}
