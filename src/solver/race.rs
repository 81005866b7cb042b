//! The methods that serve every question about one presentation, and the share of the work that each gets.

use std::ops::Range;
use std::rc::Rc;

use super::by_form::{Answer, ByForm, Question};
use super::proof::{Finiteness, Verdict};
use crate::budget::Budget;
use crate::enumeration::{Strategy, ToddCoxeter};
use crate::error::Limit;
use crate::forms::SubgroupSearch;
use crate::optional::optional;
use crate::presentation::{Kind, Presentation};
use crate::rewriting::{Complete, KnuthBendix, OrderSearch};
use crate::schedule::{Advance, Scheduler, Share, Turn};
use crate::words::{Order, Word, cyclically_reduce, invert};

/// Until this much work is done, a few milliseconds, the two main methods are level.
const OPENING: u64 = 1 << 21;
/// After this much, a second or two, the favourite has had its chance and the others get more.
const ENDGAME: u64 = 1 << 29;

/// The methods by form start after this much work, so that easy input does not pay for them.
const BEFORE_FORMS: u64 = 2 * OPENING;
/// A second table is worth its share only once the first has taken some hundredths of a second.
const BEFORE_SUBGROUPS: u64 = 8 * OPENING;

/// An enumeration that will close seldom needs more nodes than the first, and hardly ever more than the second.
const MANY_NODES: usize = 2_000_000;
const TOO_MANY_NODES: usize = 6_000_000;
/// A completion that is going to beat the enumeration seldom needs more rules.
const MANY_RULES: usize = 2000;
/// Even where it is the favourite, a completion seldom collapses later.
const TOO_MANY_RULES: usize = 400_000;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Entrant {
    Enumeration,
    Shortlex,
    /// Completion in [`Order::recursive`].
    Recursive {
        is_reversed: bool,
    },
    /// Short trials of wreath orders, with added generators.
    OtherOrders,
    /// The search that belongs to the question being asked.
    Side,
    /// So do these two.
    Form,
    Subgroup,
}

impl Entrant {
    pub(super) const RECURSIVE: [Self; 2] =
        [Self::Recursive { is_reversed: false }, Self::Recursive { is_reversed: true }];

    fn is_for_one_question(self) -> bool {
        matches!(self, Self::Side | Self::Form | Self::Subgroup)
    }

    /// Where its state is in [`Race::completions`], if it is a completion in a fixed order.
    fn place(self) -> Option<usize> {
        match self {
            Self::Shortlex => Some(SHORTLEX),
            Self::Recursive { is_reversed } => Some(1 + usize::from(is_reversed)),
            _ => None,
        }
    }
}

const SHORTLEX: usize = 0;

/// What a turn has brought.
pub(super) enum News {
    Nothing,
    /// The enumeration or the shortlex completion has gone further.
    Advanced,
    Enumerated(Box<ToddCoxeter>),
    Completed(Complete),
}

pub(super) struct Race {
    scheduler: Scheduler<Entrant>,
    enumerated: Rc<Presentation>,
    subgroup: Vec<Word>,
    completed: Rc<Presentation>,
    enumeration: Option<ToddCoxeter>,
    completions: [Option<KnuthBendix>; 3],
    orders: Option<OrderSearch>,
    enumeration_leads: Range<u64>,
    pub(super) by_form: ByForm,
    subgroups: Option<SubgroupSearch>,
    /// Methods that are yet to be entered, each with the work at which it is due.
    late: Vec<(Entrant, u64)>,
}

impl Race {
    /// For the elements. No method is entered yet.
    pub(super) fn new(presentation: &Rc<Presentation>) -> Self {
        Self::of_cosets(presentation, Vec::new(), Rc::clone(presentation))
    }

    /// Enumerates the cosets of a subgroup, and completes a monoid whose words stand for them.
    pub(super) fn of_cosets(group: &Rc<Presentation>, subgroup: Vec<Word>, monoid: Rc<Presentation>) -> Self {
        Self {
            scheduler: Scheduler::new(),
            enumerated: Rc::clone(group),
            enumeration_leads: if subgroup.is_empty() { lead_of_enumeration(group) } else { 0..u64::MAX },
            subgroup,
            completed: monoid,
            enumeration: None,
            completions: [None, None, None],
            orders: None,
            by_form: ByForm::new(group),
            subgroups: None,
            late: Vec::new(),
        }
    }

    pub(super) fn enter(&mut self, entrant: Entrant) {
        // Most questions are settled by a main method before the others start.
        let delay = match entrant {
            Entrant::Enumeration | Entrant::Shortlex | Entrant::Form | Entrant::Subgroup => 0,
            Entrant::Side => OPENING / 4,
            Entrant::Recursive { .. } => OPENING / 2,
            Entrant::OtherOrders => OPENING,
        };
        self.scheduler.enter(entrant, delay);
    }

    /// Gives the side search turns from now on, or no more.
    pub(super) fn set_side(&mut self, is_running: bool) {
        match is_running {
            true => self.enter(Entrant::Side),
            false => {
                self.scheduler.retire(Entrant::is_for_one_question);
                self.late.clear();
            }
        }
    }

    /// Gives the methods by form turns at this question, until the side search is next stopped.
    pub(super) fn ask(&mut self, question: Question) {
        self.by_form.ask(question);
        self.late = vec![(Entrant::Form, BEFORE_FORMS)];
        self.late.extend(self.by_form.wants_subgroups().then_some((Entrant::Subgroup, BEFORE_SUBGROUPS)));
    }

    /// Ends the main methods that cannot help any more, and frees their memory.
    pub(super) fn retire(&mut self, is_useless: fn(Entrant) -> bool) {
        self.scheduler.retire(|entrant| !entrant.is_for_one_question() && is_useless(entrant));
        self.orders.take_if(|_| is_useless(Entrant::OtherOrders));
        self.subgroups.take_if(|_| is_useless(Entrant::Enumeration));
        self.enumeration.take_if(|_| is_useless(Entrant::Enumeration));
        for (completion, entrant) in
            self.completions.iter_mut().zip([Entrant::Shortlex].into_iter().chain(Entrant::RECURSIVE))
        {
            completion.take_if(|_| is_useless(entrant));
        }
    }

    pub(super) fn work(&self) -> u64 {
        self.scheduler.work()
    }

    pub(super) fn is_over(&self) -> bool {
        self.scheduler.running().all(Entrant::is_for_one_question)
    }

    pub(super) fn enumeration(&self) -> Option<&ToddCoxeter> {
        self.enumeration.as_ref()
    }

    pub(super) fn shortlex(&mut self) -> Option<&mut KnuthBendix> {
        self.completions[SHORTLEX].as_mut()
    }

    /// Adds to a limit how far each method has come.
    pub(super) fn explain(&self, limit: Limit) -> Limit {
        self.scheduler.explain(limit)
    }

    fn weight(&self, entrant: Entrant) -> u64 {
        let nodes = self.enumeration.as_ref().map_or(0, ToddCoxeter::live_nodes);
        let rules = self.completions[SHORTLEX].as_ref().map_or(0, KnuthBendix::rule_count);
        let favours_subgroup = self.subgroups.as_ref().is_some_and(SubgroupSearch::is_promising)
            && self.scheduler.running().any(|running| running == Entrant::Subgroup);
        let favours_completion = !self.enumeration_leads.contains(&self.work());
        let [opening, middle, endgame] = match entrant {
            // The far smaller table of cosets takes the favourite's share, so the other methods keep theirs.
            Entrant::Subgroup if favours_subgroup => [8, 64, 40],
            Entrant::Enumeration if favours_subgroup => [8, 8, 8],
            // With no power to close short loops, a table grows very large before it collapses, and the rules do not.
            Entrant::Shortlex if favours_completion && rules < TOO_MANY_RULES => [8, 64, 64],
            Entrant::Enumeration if favours_completion && nodes < MANY_NODES => [8, 20, 20],
            // Enumeration settles most finite cases that outlast the opening, so it is the favourite while it is small.
            Entrant::Enumeration if nodes < MANY_NODES => [8, 64, 32],
            Entrant::Enumeration if nodes < TOO_MANY_NODES => [8, 32, 16],
            Entrant::Enumeration => [8, 8, 8],
            // Enough to win where a short system exists, at a sixth more for the favourite where none does.
            Entrant::Shortlex if rules < MANY_RULES => [8, 10, 16],
            Entrant::Shortlex => [8, 3, 12],
            // Another order ends soon or never, so a trickle is enough.
            Entrant::Recursive { .. } => [1, 1, 2],
            // Once no table can close, another order is the best hope of normal forms.
            Entrant::OtherOrders if self.enumeration.is_none() => [8, 24, 24],
            Entrant::OtherOrders => [1, 1, 4],
            // Small actions come early, and each further point costs several times more.
            Entrant::Side => [6, 3, 8],
            Entrant::Form if self.by_form.is_sure() => [64, 64, 64],
            // Prefix maps with few rows come at once, and seldom any after them.
            Entrant::Form => [2, 2, 2],
            // A chain of subgroups has small tables, if it is of any use.
            Entrant::Subgroup => [8, 8, 12],
        };
        match self.work() {
            ..OPENING => opening,
            OPENING..ENDGAME => middle,
            _ => endgame,
        }
    }

    /// One step of a completion can take very long, and in a recursive order exponentially long. A step that is cut
    /// off gets through later, when the race, and so this allowance, has grown.
    fn overrun(&self, entrant: Entrant) -> u64 {
        match entrant {
            Entrant::Shortlex if self.enumeration.is_some() => OPENING / 4 + self.work() / 4,
            Entrant::Shortlex | Entrant::Enumeration | Entrant::Side => u64::MAX,
            Entrant::Form if !self.by_form.is_sure() => (OPENING + self.work()) / 8,
            Entrant::Form | Entrant::Subgroup => OPENING + self.work(),
            Entrant::Recursive { .. } => (OPENING + self.work()) / 64,
            // A trial has its own bound, which grows with the input.
            Entrant::OtherOrders => OPENING / 4 + self.work() / 8,
        }
    }

    /// Gives one method a slice of work. After a time limit the race can go on.
    pub(super) fn turn(&mut self, side: &mut dyn Advance, budget: &mut Budget) -> Result<News, Limit> {
        while let Some(place) = self.late.iter().position(|&(_, due)| self.work() >= due || self.is_over()) {
            let (entrant, _) = self.late.remove(place);
            self.enter(entrant);
        }
        let entrant = self.scheduler.next()?;
        let share = Share { weight: self.weight(entrant), overrun: self.overrun(entrant) };
        let turn = match entrant {
            Entrant::Side => return self.scheduler.run(entrant, share, side, budget).map(|_| News::Nothing),
            Entrant::Form | Entrant::Subgroup => return by_form(self, entrant, share, budget).map(|()| News::Nothing),
            Entrant::OtherOrders => {
                let start = |_: &mut Budget| Ok(OrderSearch::new(&self.completed));
                self.scheduler.run_in(entrant, share, &mut self.orders, &start, budget)?;
                let found = self.orders.as_mut().and_then(|search| search.found.take());
                return Ok(found.map_or(News::Nothing, News::Completed));
            }
            Entrant::Enumeration => {
                let start = |budget: &mut Budget| {
                    charge_for_copy(&self.enumerated, budget)?;
                    Ok(ToddCoxeter::new(&self.enumerated, &self.subgroup, Strategy::Auto))
                };
                self.scheduler.run_in(entrant, share, &mut self.enumeration, &start, budget)?
            }
            Entrant::Shortlex | Entrant::Recursive { .. } => {
                let start = |budget: &mut Budget| {
                    charge_for_copy(&self.completed, budget)?;
                    let order = match entrant {
                        Entrant::Recursive { is_reversed } => Order::recursive(&self.completed.alphabet, is_reversed),
                        _ => Order::shortlex(),
                    };
                    Ok(KnuthBendix::new(&self.completed, order))
                };
                self.scheduler.run_in(
                    entrant,
                    share,
                    &mut self.completions[entrant.place().unwrap_or(SHORTLEX)],
                    &start,
                    budget,
                )?
            }
        };
        Ok(match (turn, entrant) {
            (Turn::Done, _) => self.finish(entrant, budget)?,
            (Turn::Paused, Entrant::Enumeration | Entrant::Shortlex) => News::Advanced,
            _ => News::Nothing,
        })
    }

    fn turn_by_form(&mut self, entrant: Entrant, share: Share, budget: &mut Budget) -> Result<(), Limit> {
        if entrant == Entrant::Form {
            if self.scheduler.run(entrant, share, &mut self.by_form, budget)? == Turn::Dropped {
                self.by_form.clear();
            }
            return Ok(());
        }
        let start = |budget: &mut Budget| SubgroupSearch::new(&self.enumerated, budget);
        self.scheduler.run_in(entrant, share, &mut self.subgroups, &start, budget)?;
        if let Some(found) = self.subgroups.as_mut().and_then(|search| search.found.take()) {
            let order = &found.subgroup_order * found.index;
            self.by_form.answer = Some(Answer::Size(Verdict::Finite(order, Finiteness::Subgroup(found))));
        }
        Ok(())
    }

    /// The method stays entered, so it starts again if its result is lost to a limit.
    fn finish(&mut self, entrant: Entrant, budget: &mut Budget) -> Result<News, Limit> {
        self.scheduler.enter(entrant, 0);
        if let Some(table) = self.enumeration.take_if(|_| entrant == Entrant::Enumeration) {
            return Ok(News::Enumerated(Box::new(table)));
        }
        match entrant.place().and_then(|place| self.completions[place].take()) {
            Some(completion) => completion.into_complete(budget).map(News::Completed),
            None => Ok(News::Nothing),
        }
    }
}

/// The span of work in which enumeration is the favourite. Outside it completion is.
fn lead_of_enumeration(presentation: &Presentation) -> Range<u64> {
    const LONGEST_SHORT_RELATOR: usize = 12;
    match presentation.relations.iter().any(|(u, v)| u.len() + v.len() > LONGEST_SHORT_RELATOR) {
        _ if !has_no_power_relator(presentation) => 0..u64::MAX,
        true => 0..0,
        // Short relators suit either method, so enumeration has a spell of about a second in between.
        false => 24 * OPENING..100 * OPENING,
    }
}

/// Whether it presents a group, and no relator is a power of a shorter word.
fn has_no_power_relator(presentation: &Presentation) -> bool {
    let is_power = |(u, v): &(Word, Word)| {
        let relator = cyclically_reduce(&[&u[..], &invert(v)].concat());
        let length = relator.len();
        (1..=length / 2).any(|period| length.is_multiple_of(period) && relator[period..] == relator[..length - period])
    };
    presentation.kind == Kind::Group && !presentation.relations.iter().any(is_power)
}

optional!(link_forms:
    fn by_form(race: &mut Race, entrant: Entrant, share: Share, budget: &mut Budget)
        -> Result<(), Limit> = Race::turn_by_form);

fn charge_for_copy(presentation: &Presentation, budget: &mut Budget) -> Result<(), Limit> {
    budget.spend(presentation.relations.iter().map(|(u, v)| 4 * (u.len() + v.len())).sum())
}
