//! Puts the question being asked to the methods that go by the form of the presentation.

use std::rc::Rc;

use num_bigint::BigUint;

use super::ball::{Ball, Goal};
use super::proof::{Comparison, Difference, Equality, Finiteness, Infinity, Verdict};
use crate::budget::{Budget, Progress};
use crate::error::Limit;
use crate::forms::{Artin, Coxeter, CoxeterSize, LengthCompletion, PrefixSearch, ReorderedCompletion, keeps_lengths};
use crate::presentation::Presentation;
use crate::rewriting::Gilman;
use crate::schedule::Advance;
use crate::words::{Letter, Word};

#[derive(Clone, PartialEq)]
pub(super) enum Question {
    Size,
    Words(Word, Word),
    LeastWords(Goal),
    /// Only whether there is a normal form.
    Form,
}

pub(super) enum Answer {
    Size(Verdict),
    Words(Comparison),
    LeastWord(Word),
    /// The number of elements of each length.
    Growth(Vec<BigUint>),
}

#[derive(Clone)]
enum Form {
    NotLookedFor,
    Coxeter(Rc<Coxeter>),
    Artin(Rc<Artin>),
    Other,
}

pub(super) struct ByForm {
    presentation: Rc<Presentation>,
    form: Form,
    is_for_certificate: bool,
    question: Question,
    pub(super) answer: Option<Answer>,
    /// These serve every question.
    lengths: Option<LengthCompletion>,
    reordered: Option<ReorderedCompletion>,
    ball: Option<Ball>,
    /// For the present question.
    prefix_maps: Option<PrefixSearch>,
}

impl ByForm {
    pub(super) fn new(presentation: &Rc<Presentation>) -> Self {
        Self {
            presentation: Rc::clone(presentation),
            form: Form::NotLookedFor,
            is_for_certificate: false,
            question: Question::Form,
            answer: None,
            lengths: None,
            reordered: None,
            ball: None,
            prefix_maps: None,
        }
    }

    /// The same question as before goes on from where it stopped.
    pub(super) fn ask(&mut self, question: Question) {
        if question != self.question {
            self.question = question;
            self.answer = None;
            self.prefix_maps = None;
        }
    }

    /// Whether the order of a subgroup could settle the question.
    pub(super) fn wants_subgroups(&self) -> bool {
        self.question == Question::Size && !self.is_for_certificate
    }

    /// Whether work is sure to bring an answer, as against a search that may never end.
    pub(super) fn is_sure(&self) -> bool {
        self.lengths.is_some() || self.has_normal_form()
    }

    pub(super) fn has_normal_form(&self) -> bool {
        matches!(self.form, Form::Coxeter(_) | Form::Artin(_))
    }

    /// Leaves out from now on the methods whose answers a certificate cannot always hold.
    pub(super) fn keep_to_certificates(&mut self) {
        self.is_for_certificate = true;
        self.form = Form::Other;
        self.answer = None;
    }

    /// Frees what has run out of memory.
    pub(super) fn clear(&mut self) {
        self.lengths = None;
        self.reordered = None;
        self.ball = None;
    }

    /// An equal word that is the same for all equal words, if the form has one.
    pub(super) fn reduce(&self, word: &[Letter], budget: &mut Budget) -> Option<Result<Word, Limit>> {
        match &self.form {
            Form::Coxeter(coxeter) => Some(coxeter.reduce(word, budget)),
            Form::Artin(artin) => Some(artin.reduce(word, budget)),
            Form::NotLookedFor | Form::Other => None,
        }
    }

    fn recognise(&self, budget: &mut Budget) -> Result<Form, Limit> {
        if let Some(coxeter) = Coxeter::recognise(&self.presentation, budget)? {
            return Ok(Form::Coxeter(Rc::new(coxeter)));
        }
        Ok(Artin::recognise(&self.presentation, budget)?.map_or(Form::Other, |artin| Form::Artin(Rc::new(artin))))
    }

    fn by_coxeter(&self, coxeter: &Rc<Coxeter>, budget: &mut Budget) -> Result<Option<Answer>, Limit> {
        Ok(Some(match &self.question {
            Question::Size => Answer::Size(match coxeter.size() {
                CoxeterSize::Finite(order, name) => Verdict::Finite(order, Finiteness::Coxeter(name)),
                CoxeterSize::Infinite(element) => Verdict::Infinite(Infinity::Coxeter(Rc::clone(coxeter), element)),
            }),
            Question::Words(u, v) => Answer::Words(match [coxeter.reduce(u, budget)?, coxeter.reduce(v, budget)?] {
                [u, v] if u == v => Comparison::Equal(Equality::NormalForm(u)),
                [u, v] => Comparison::Different(Difference::Coxeter(Rc::clone(coxeter), u, v)),
            }),
            Question::LeastWords(Goal::LeastWord(word)) => Answer::LeastWord(coxeter.reduce(word, budget)?),
            Question::LeastWords(Goal::Radius(radius)) => Answer::Growth(coxeter.growth(*radius, budget)?),
            Question::Form => return Ok(None),
        }))
    }

    /// Garside's normal form is not the least word, so that is found breadth first.
    fn by_ball(
        &mut self,
        artin: &Artin,
        goal: &Goal,
        until: u64,
        budget: &mut Budget,
    ) -> Result<Option<Answer>, Limit> {
        let ball = self.ball.get_or_insert_with(|| Ball::new(Word::new(), self.presentation.alphabet.len(), false));
        while budget.work() < until && goal.met_by(ball).is_none() {
            ball.grow(&mut |word, budget| artin.reduce(word, budget), budget)?;
        }
        Ok(match goal {
            Goal::LeastWord(word) => {
                ball.find(&artin.reduce(word, budget)?).map(|at| Answer::LeastWord(ball.walk_to(at)))
            }
            Goal::Radius(_) => goal.met_by(ball).map(|within| Answer::Growth(by_distance(within))),
        })
    }

    fn by_length(&mut self, work: u64, budget: &mut Budget) -> Result<Option<Answer>, Limit> {
        let length = match &self.question {
            Question::Words(u, v) => u.len().max(v.len()),
            Question::LeastWords(Goal::LeastWord(word)) => word.len(),
            Question::LeastWords(Goal::Radius(radius)) => *radius,
            Question::Size | Question::Form => 0,
        };
        let completion = match &mut self.lengths {
            Some(completion) => completion,
            None => self.lengths.insert(LengthCompletion::new(&self.presentation, budget)?),
        };
        let mut found = completion.system_for(length, work / 2, budget)?;
        // Only the declared order gives least words.
        if found.is_none() && !matches!(self.question, Question::LeastWords(Goal::LeastWord(_))) {
            let reordered = self.reordered.get_or_insert_with(|| ReorderedCompletion::new(&self.presentation));
            found = reordered.system_for(length, work / 2, budget)?;
        }
        let Some(system) = found else { return Ok(None) };
        Ok(Some(match &self.question {
            Question::Words(u, v) => Answer::Words(match [system.reduce(u, budget)?, system.reduce(v, budget)?] {
                [u, v] if u == v => Comparison::Equal(Equality::Rules),
                [u, v] => Comparison::Different(Difference::UpToLength(system, u, v)),
            }),
            Question::LeastWords(Goal::LeastWord(word)) => Answer::LeastWord(system.reduce(word, budget)?),
            _ => Answer::Growth(Gilman::new(&system, budget)?.growth(length, budget)?),
        }))
    }

    fn by_prefix_maps(&mut self, until: u64, budget: &mut Budget) -> Result<Option<Answer>, Limit> {
        let search = match &mut self.prefix_maps {
            Some(search) => search,
            None => self.prefix_maps.insert(PrefixSearch::new(&self.presentation, budget)?),
        };
        Ok(match &self.question {
            Question::Words(u, v) => search
                .separate([u, v], until, budget)?
                .map(|action| Answer::Words(Comparison::Different(Difference::PrefixMaps(action)))),
            _ => search
                .pump(until, budget)?
                .map(|(action, pump)| Answer::Size(Verdict::Infinite(Infinity::PrefixMaps(action, pump)))),
        })
    }
}

/// It is done when it has an answer, or no method that could give one.
impl Advance for ByForm {
    fn advance(&mut self, work: u64, budget: &mut Budget) -> Result<Progress, Limit> {
        let until = budget.work().saturating_add(work);
        if let Form::NotLookedFor = self.form {
            self.form = self.recognise(budget)?;
        }
        self.answer = match (self.form.clone(), &self.question) {
            (_, Question::Form) => return Ok(Progress::Done),
            (Form::Coxeter(coxeter), _) => self.by_coxeter(&coxeter, budget)?,
            (Form::Artin(artin), Question::Words(u, v)) => {
                Some(Answer::Words(match [artin.reduce(u, budget)?, artin.reduce(v, budget)?] {
                    [u, v] if u == v => Comparison::Equal(Equality::Garside(u)),
                    [u, v] => Comparison::Different(Difference::Garside(artin, u, v)),
                }))
            }
            (_, Question::Words(..) | Question::LeastWords(_)) if keeps_lengths(&self.presentation) => {
                self.by_length(work, budget)?
            }
            (Form::Artin(artin), Question::LeastWords(goal)) => self.by_ball(&artin, &goal.clone(), until, budget)?,
            (_, Question::LeastWords(_)) => return Ok(Progress::Done),
            (_, Question::Size | Question::Words(..)) => self.by_prefix_maps(until, budget)?,
        };
        let is_over = self.answer.is_some() || self.prefix_maps.as_ref().is_some_and(PrefixSearch::is_exhausted);
        Ok(if is_over { Progress::Done } else { Progress::Paused })
    }
}

/// The number of elements at each distance, from the numbers within each.
pub(super) fn by_distance(within: &[usize]) -> Vec<BigUint> {
    [1].into_iter().chain(within.windows(2).map(|pair| pair[1] - pair[0])).map(Into::into).collect()
}
