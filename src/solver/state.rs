//! What is known about one presentation, and the search for its size.

use std::rc::Rc;

use num_bigint::BigUint;
use num_traits::ToPrimitive;

use super::attempts::Attempts;
use super::by_form::{Answer, Question};
use super::cover::CoverSearch;
use super::least_words::LeastWordSearch;
use super::pair::PairSearch;
use super::proof::{Finiteness, Infinity, Verdict};
use super::race::{Entrant, News, Race};
use crate::abelian::{order_if_abelian, unbounded_weights};
use crate::automatic::AutomaticStructure;
use crate::budget::{Budget, Progress};
use crate::enumeration::ToddCoxeter;
use crate::error::Limit;
use crate::finite::{FiniteMonoid, cayley_graph};
use crate::inverse::{self, Enumeration};
use crate::presentation::{Kind, Presentation};
use crate::rewriting::{Complete, Gilman};
use crate::schedule::{Advance, Lazy};
use crate::words::WordGraph;

/// A smaller abelian group is left to the race, whose table or rules the next question will need anyway.
const LARGE_ORDER: u32 = 100_000;

/// Which searches the solver may use. The test by weights comes first in any case.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Method {
    Auto,
    ToddCoxeter,
    KnuthBendix,
}

/// All that is known about one presentation. A question that runs out of time can be asked again, and goes on from
/// where it stopped; and each question gains from the work done for the others.
pub(crate) struct Solver {
    pub(super) presentation: Rc<Presentation>,
    pub(super) method: Method,
    pub(super) race: Race,
    has_tried_weights: bool,
    has_tried_abelian: bool,
    covers: Option<CoverSearch>,
    /// The searches for the last pair of words, if a limit has stopped them.
    pub(super) pair: Option<PairSearch>,
    /// The same for the last question about least words.
    pub(super) least_words: Option<Box<LeastWordSearch>>,
    inverse_elements: Option<inverse::Enumerator>,
    pub(super) inverse_words: inverse::WordProblem,
    verdict: Option<Verdict>,
    /// An enumeration that has closed, until its graph is asked for.
    closed: Option<Box<ToddCoxeter>>,
    pub(super) graph: Option<Rc<WordGraph>>,
    /// In the shortlex order, if that has been found.
    pub(super) complete: Option<Complete>,
    pub(super) automatic: Option<Rc<AutomaticStructure>>,
    attempts: Attempts,
    monoid: Option<Rc<FiniteMonoid>>,
}

impl Solver {
    /// An inverse monoid has its own methods, whatever `method` says.
    pub(crate) fn new(presentation: &Presentation, method: Method) -> Self {
        let presentation = Rc::new(presentation.clone());
        let mut race = Race::new(&presentation);
        if presentation.kind != Kind::InverseMonoid {
            if method != Method::KnuthBendix {
                race.enter(Entrant::Enumeration);
            }
            if method != Method::ToddCoxeter {
                race.enter(Entrant::Shortlex);
            }
            if method == Method::Auto && presentation.alphabet.generators().len() > 1 {
                Entrant::RECURSIVE.into_iter().for_each(|entrant| race.enter(entrant));
                race.enter(Entrant::OtherOrders);
            }
        }
        let may_be_automatic = presentation.kind == Kind::Group && method == Method::Auto;
        Self {
            attempts: if may_be_automatic { Attempts::FRESH } else { Attempts::NONE },
            inverse_words: inverse::WordProblem::new(&presentation),
            presentation,
            method,
            race,
            has_tried_weights: false,
            has_tried_abelian: false,
            covers: None,
            pair: None,
            least_words: None,
            inverse_elements: None,
            verdict: None,
            closed: None,
            graph: None,
            complete: None,
            automatic: None,
            monoid: None,
        }
    }

    /// The number of elements. A semigroup's leaves out the empty word.
    pub(crate) fn size(&mut self, budget: &mut Budget) -> Result<Verdict, Limit> {
        loop {
            if let Some(verdict) = self.size_within(u64::MAX, budget)? {
                return Ok(verdict);
            }
        }
    }

    /// The same, but gives up once all questions together have had `work`.
    pub(crate) fn size_within(&mut self, work: u64, budget: &mut Budget) -> Result<Option<Verdict>, Limit> {
        self.search_size(work, budget).map_err(|limit| self.race.explain(limit))?;
        Ok(self.verdict.clone())
    }

    /// A verdict that a certificate can hold, for when the first is of another kind.
    pub(crate) fn size_by_search(&mut self, budget: &mut Budget) -> Result<Verdict, Limit> {
        self.keep_to_certificates();
        if self.closed.is_some() || self.graph.is_some() {
            let Some(Verdict::Finite(size, _)) = &self.verdict else { return self.size(budget) };
            return Ok(Verdict::Finite(size.clone(), Finiteness::Enumeration));
        }
        let known = self.verdict.take();
        self.size(budget).inspect_err(|_| self.verdict = known)
    }

    fn search_size(&mut self, work: u64, budget: &mut Budget) -> Result<(), Limit> {
        self.try_weights(budget)?;
        self.try_abelian(budget)?;
        self.race.set_side(false);
        self.race.set_side(self.method == Method::Auto);
        self.ask(Question::Size);
        let presentation = Rc::clone(&self.presentation);
        let start_covers = |_: &mut Budget| Ok(CoverSearch::new(&presentation, &[]));
        while self.verdict.is_none() && self.race.work() < work {
            if presentation.kind == Kind::InverseMonoid {
                return self.enumerate_inverse(budget);
            }
            if let Some(complete) = self.complete.clone() {
                self.conclude(count_irreducible(complete, self.empty_words(), budget)?);
                break;
            }
            if let Some(structure) = self.automatic.clone() {
                self.conclude(count_accepted(&structure, budget)?);
                break;
            }
            let mut covers = self.covers.take();
            let mut side = Lazy::new(&mut covers, &start_covers);
            let outcome = self.turn(&mut side, budget);
            let found = covers.as_mut().and_then(|covers| covers.found.take());
            self.covers = covers;
            outcome?;
            if let Some(cover) = found {
                self.conclude(Verdict::Infinite(Infinity::Cover(cover)));
            } else if let Some(Answer::Size(verdict)) = self.race.by_form.answer.take() {
                self.conclude(verdict);
            }
        }
        Ok(())
    }

    /// Lets the methods by form take part.
    pub(super) fn ask(&mut self, question: Question) {
        if self.method == Method::Auto {
            self.race.ask(question);
        }
    }

    /// The number of paths or nodes that are not elements.
    pub(super) fn empty_words(&self) -> usize {
        usize::from(self.presentation.kind == Kind::Semigroup)
    }

    pub(super) fn try_weights(&mut self, budget: &mut Budget) -> Result<(), Limit> {
        if !self.has_tried_weights
            && let Some(weights) = unbounded_weights(&self.presentation, &[], budget)?
        {
            self.conclude(Verdict::Infinite(Infinity::Weights(weights)));
        }
        self.has_tried_weights = true;
        Ok(())
    }

    fn try_abelian(&mut self, budget: &mut Budget) -> Result<(), Limit> {
        if !self.has_tried_abelian
            && self.method == Method::Auto
            && self.verdict.is_none()
            && let Some(order) = order_if_abelian(&self.presentation, budget)?
            && order > LARGE_ORDER.into()
        {
            self.conclude(Verdict::Finite(order, Finiteness::Abelian));
        }
        self.has_tried_abelian = true;
        Ok(())
    }

    fn enumerate_inverse(&mut self, budget: &mut Budget) -> Result<(), Limit> {
        let enumerator = self.inverse_elements.get_or_insert_with(|| inverse::Enumerator::new(&self.presentation));
        let verdict = match enumerator.finish(budget)? {
            Enumeration::Infinite(reason) => Verdict::Infinite(Infinity::Inverse(reason)),
            Enumeration::Finite(graph) => {
                Verdict::Finite(self.graph.insert(Rc::new(graph)).node_count().into(), Finiteness::Inverse)
            }
        };
        self.inverse_elements = None;
        self.conclude(verdict);
        Ok(())
    }

    fn conclude(&mut self, verdict: Verdict) {
        if let Verdict::Infinite(_) = verdict {
            self.race.retire(|entrant| entrant == Entrant::Enumeration);
        }
        self.covers = None;
        self.verdict.get_or_insert(verdict);
    }

    /// One turn of the race, whose result is kept if it ends a method. Says whether a main method went further.
    pub(super) fn turn(&mut self, side: &mut dyn Advance, budget: &mut Budget) -> Result<bool, Limit> {
        match self.race.turn(side, budget)? {
            News::Nothing => return Ok(false),
            News::Advanced => self.attempt_automatic(budget)?,
            News::Enumerated(enumeration) => {
                self.race.retire(|_| true);
                let size = enumeration.live_nodes() - self.empty_words();
                self.conclude(Verdict::Finite(size.into(), Finiteness::Enumeration));
                self.closed = Some(enumeration);
            }
            News::Completed(complete) => {
                // Least words still need the shortlex system or the table.
                match complete.is_shortlex() {
                    true => self.race.retire(|_| true),
                    false => self.race.retire(|entrant| !matches!(entrant, Entrant::Enumeration | Entrant::Shortlex)),
                }
                self.complete = Some(complete);
            }
        }
        Ok(true)
    }

    pub(super) fn turn_without_side(&mut self, budget: &mut Budget) -> Result<bool, Limit> {
        self.turn(&mut |_, _: &mut Budget| Ok(Progress::Done), budget)
    }

    fn attempt_automatic(&mut self, budget: &mut Budget) -> Result<(), Limit> {
        let work = self.race.work();
        if let Some(completion) = self.race.shortlex()
            && let Some(structure) =
                self.attempts.make(&self.presentation, completion, work, self.verdict.is_some(), budget)?
        {
            self.automatic = Some(Rc::new(structure));
        }
        Ok(())
    }

    /// The least words of an automatic structure, if one turns up before all questions together have had `work`.
    pub(crate) fn word_acceptor(&mut self, work: u64, budget: &mut Budget) -> Result<Option<Gilman>, Limit> {
        self.try_weights(budget)?;
        self.race.set_side(false);
        while self.automatic.is_none() && self.race.work() < work && !self.race.is_over() {
            self.turn_without_side(budget)?;
        }
        self.automatic.as_ref().map(|structure| structure.least_words(budget)).transpose()
    }

    /// Leaves out from now on what a certificate cannot hold, such as automatic structures.
    pub(crate) fn keep_to_certificates(&mut self) {
        self.automatic = None;
        self.attempts = Attempts::NONE;
        self.race.by_form.keep_to_certificates();
    }

    pub(super) fn shortlex_system(&self) -> Option<Complete> {
        self.complete.clone().filter(Complete::is_shortlex)
    }

    /// The right Cayley graph, if an enumeration has closed.
    pub(super) fn enumerated(&mut self, budget: &mut Budget) -> Result<Option<Rc<WordGraph>>, Limit> {
        if let Some(enumeration) = self.closed.take() {
            let graph = enumeration.into_graph(budget);
            // The table is lost with a limit, so a later question has to enumerate again.
            let graph = graph.inspect_err(|_| self.race.enter(Entrant::Enumeration))?;
            self.graph = Some(Rc::new(graph));
        }
        Ok(self.graph.clone())
    }

    /// The whole monoid, or why it is infinite.
    pub(crate) fn monoid(&mut self, budget: &mut Budget) -> Result<Result<Rc<FiniteMonoid>, Infinity>, Limit> {
        let nodes = match self.size(budget)? {
            Verdict::Infinite(infinity) => return Ok(Err(infinity)),
            Verdict::Finite(size, _) => size + self.empty_words(),
        };
        if let Some(monoid) = &self.monoid {
            return Ok(Ok(Rc::clone(monoid)));
        }
        let nodes = nodes.to_usize().filter(|&nodes| nodes < i32::MAX as usize).ok_or_else(|| {
            Limit::method(format!("There are {} elements, which is too many to list.", &nodes - self.empty_words()))
        })?;
        self.race.set_side(false);
        let graph = loop {
            if let Some(graph) = self.enumerated(budget)? {
                break graph;
            }
            budget.room_for(nodes.saturating_mul(8 * self.presentation.alphabet.len()))?;
            if let Some(Complete { system, .. }) = self.shortlex_system() {
                let graph = cayley_graph(&system, Gilman::new(&system, budget)?.graph(), nodes, budget)?;
                break Rc::clone(self.graph.insert(Rc::new(graph)));
            }
            self.turn_without_side(budget)?;
        };
        let monoid = FiniteMonoid::new(graph, self.presentation.kind == Kind::Semigroup, budget)?;
        Ok(Ok(Rc::clone(self.monoid.insert(Rc::new(monoid)))))
    }
}

pub(super) fn count_irreducible(complete: Complete, empty_words: usize, budget: &mut Budget) -> Result<Verdict, Limit> {
    let gilman = Gilman::new(&complete.system, budget)?;
    Ok(match gilman.cycle() {
        Some((stem, cycle)) => Verdict::Infinite(Infinity::Cycle { complete, stem, cycle }),
        None => Verdict::Finite(count_paths(&gilman, budget)? - empty_words, Finiteness::Completion(complete)),
    })
}

fn count_accepted(structure: &AutomaticStructure, budget: &mut Budget) -> Result<Verdict, Limit> {
    let words = structure.least_words(budget)?;
    Ok(match words.cycle() {
        Some((stem, cycle)) => {
            Verdict::Infinite(Infinity::Automatic { states: words.graph().node_count(), stem, cycle })
        }
        None => Verdict::Finite(count_paths(&words, budget)?, Finiteness::Automatic),
    })
}

fn count_paths(acyclic: &Gilman, budget: &mut Budget) -> Result<BigUint, Limit> {
    Ok(acyclic.count(budget)?.expect("a graph without a cycle has finitely many paths"))
}
