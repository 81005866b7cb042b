//! The elements of a finite inverse monoid, from the Schützenberger automata of its idempotents (Stephen, 1990).
//!
//! An element m is the idempotent m⁻¹m with the state m⁻¹ of its automaton. Multiplying by a letter x moves the start
//! state along x, which takes one run of Stephen's procedure for a whole L-class.

use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::Stephen;
use super::images::{IMAGE, STEPHEN_WEIGHT, brief, complete_group};
use super::infinity::OrbitSearch;
use crate::abelian::unbounded_weights;
use crate::budget::{Budget, Progress};
use crate::error::{Algorithm, Limit, Reached};
use crate::presentation::Presentation;
use crate::rewriting::{Gilman, KnuthBendix};
use crate::schedule::{Advance, Scheduler, Share, Turn};
use crate::words::{Letter, WordGraph};

const NO_ARC: u32 = WordGraph::NO_ARC;

#[derive(Debug)]
pub(crate) enum Enumeration {
    /// The right Cayley graph, with its nodes in the shortlex order of their least words.
    Finite(WordGraph),
    /// Why the monoid is infinite.
    Infinite(String),
}

/// The group waits this long, since an orbit is the more telling reason.
const GROUP_DELAY: u64 = 1 << 16;

#[derive(Clone, Copy, PartialEq)]
enum Method {
    Listing,
    Orbits,
    Group,
}

/// Lists the elements, and meanwhile looks for a proof that there are infinitely many.
pub(crate) struct Enumerator {
    presentation: Rc<Presentation>,
    scheduler: Scheduler<Method>,
    classes: Option<Classes>,
    is_listed: bool,
    orbits: OrbitSearch,
    group: Option<KnuthBendix>,
}

impl Enumerator {
    pub(crate) fn new(presentation: &Rc<Presentation>) -> Self {
        let mut scheduler = Scheduler::new();
        scheduler.enter(Method::Listing, 0);
        scheduler.enter(Method::Orbits, 0);
        scheduler.enter(Method::Group, GROUP_DELAY);
        let orbits = OrbitSearch::new(presentation);
        Self { presentation: Rc::clone(presentation), scheduler, classes: None, is_listed: false, orbits, group: None }
    }

    /// After a time limit it goes on from where it stopped.
    pub(crate) fn finish(&mut self, budget: &mut Budget) -> Result<Enumeration, Limit> {
        if self.scheduler.work() == 0 && unbounded_weights(&self.presentation, &[], budget)?.is_some() {
            let reason = "It maps onto the integers, as the group with the same relations does.";
            return Ok(Enumeration::Infinite(reason.to_owned()));
        }
        loop {
            if let Some(classes) = self.classes.as_ref().filter(|_| self.is_listed) {
                return classes.cayley_graph(budget).map(Enumeration::Finite);
            }
            if let Some(reason) = self.turn(budget)? {
                return Ok(Enumeration::Infinite(reason));
            }
        }
    }

    /// Says why there are infinitely many elements, if this turn shows it.
    fn turn(&mut self, budget: &mut Budget) -> Result<Option<String>, Limit> {
        let method = self.scheduler.next()?;
        match method {
            Method::Listing => {
                let start = |_: &mut Budget| Ok(Classes::new(&self.presentation));
                match self.scheduler.run_in(method, Share::of(STEPHEN_WEIGHT), &mut self.classes, &start, budget)? {
                    // The searches for infinity seldom end late, and would use up all the time that is left.
                    Turn::Dropped => return Err(self.scheduler.explain(budget.out_of_memory())),
                    turn => self.is_listed = turn == Turn::Done,
                }
                Ok(None)
            }
            Method::Orbits => {
                self.scheduler.run(method, IMAGE, &mut self.orbits, budget)?;
                Ok(self.orbits.reason.take())
            }
            Method::Group => {
                let system = complete_group(&mut self.scheduler, method, &self.presentation, &mut self.group, budget)?;
                let Some(system) = system else { return Ok(None) };
                Ok(Gilman::new(&system, budget)?.cycle().map(|(_, cycle)| {
                    let word = brief(&self.presentation.alphabet, &cycle);
                    format!("It maps onto the group with the same relations, in which the powers of {word} all differ.")
                }))
            }
        }
    }
}

/// The L-classes found so far.
struct Classes {
    presentation: Rc<Presentation>,
    /// How many pairs of a class and a letter have been multiplied.
    multiplied: usize,
    /// The automaton of the identity or of the next product, while it is not finished.
    growing: Option<Stephen>,
    /// The table of each class's automaton, and the number of its first element. The rest follow by state.
    automata: Vec<(Rc<[u32]>, usize)>,
    numbers: FxHashMap<Rc<[u32]>, usize>,
    /// A row of products with the letters for each element.
    products: Vec<u32>,
}

impl Advance for Classes {
    fn advance(&mut self, work: u64, budget: &mut Budget) -> Result<Progress, Limit> {
        let until = budget.work().saturating_add(work);
        while self.automata.is_empty() || self.multiplied < self.automata.len() * self.letters() {
            if budget.work() >= until {
                return Ok(Progress::Paused);
            }
            self.step(budget)?;
        }
        Ok(Progress::Done)
    }

    fn reached(&self) -> Option<Reached> {
        Some(Algorithm::InverseEnumeration.at(self.element_count().max(1)))
    }
}

impl Classes {
    fn new(presentation: &Rc<Presentation>) -> Self {
        Self {
            presentation: Rc::clone(presentation),
            multiplied: 0,
            growing: None,
            automata: Vec::new(),
            numbers: FxHashMap::default(),
            products: Vec::new(),
        }
    }

    fn letters(&self) -> usize {
        self.presentation.alphabet.len()
    }

    fn element_count(&self) -> usize {
        self.products.len().checked_div(self.letters()).unwrap_or(1)
    }

    /// Gives the next automaton a round, and records the product if that finishes it.
    fn step(&mut self, budget: &mut Budget) -> Result<(), Limit> {
        let letters = self.letters().max(1);
        let class = self.automata.get(self.multiplied / letters).cloned();
        let x = Letter::new(self.multiplied % letters);
        let mut automaton = match (self.growing.take(), &class) {
            (Some(automaton), _) => automaton,
            (None, Some((table, _))) => Stephen::moved(&self.presentation, table, x, budget)?,
            (None, None) => Stephen::new(&self.presentation, &[], budget)?,
        };
        let has_new_edge = class.as_ref().is_none_or(|(table, _)| table[x.index()] == NO_ARC);
        let progress = if has_new_edge { automaton.round(budget) } else { Ok(Progress::Done) };
        if progress != Ok(Progress::Done) {
            self.growing = Some(automaton);
            return progress.map(drop);
        }
        let moved_first = self.first_element(automaton.table(), budget)?;
        if let Some((table, first)) = class {
            self.record(&table, first, x, &automaton, moved_first);
            self.multiplied += 1;
        }
        Ok(())
    }

    /// The number of the idempotent with this automaton, whose class is added if it is new.
    fn first_element(&mut self, table: &[u32], budget: &mut Budget) -> Result<usize, Limit> {
        budget.spend(3 * table.len())?;
        if let Some(&class) = self.numbers.get(table) {
            return Ok(self.automata[class].1);
        }
        let first = self.element_count();
        if first.saturating_add(table.len()) >= NO_ARC as usize {
            return Err(budget.out_of_memory());
        }
        budget.reserve(&mut self.products, table.len())?;
        budget.reserve(&mut self.automata, 1)?;
        let growth = if self.numbers.len() == self.numbers.capacity() { self.numbers.len() * 64 } else { 0 };
        budget.room_for(size_of_val(table).saturating_add(growth))?;
        self.products.resize(self.products.len() + table.len(), NO_ARC);
        let table: Rc<[u32]> = table.into();
        self.numbers.insert(Rc::clone(&table), self.automata.len());
        self.automata.push((table, first));
        Ok(first)
    }

    /// Multiplies a class by x: its automaton maps into the moved one, with its start state going to the accept state.
    fn record(&mut self, table: &[u32], first: usize, x: Letter, moved: &Stephen, moved_first: usize) {
        let letters = self.letters();
        let mut images = vec![moved.end().0];
        for (state, row) in table.chunks(letters).enumerate() {
            let image = images[state] as usize;
            self.products[(first + state) * letters + x.index()] = (moved_first + image) as u32;
            for (letter, &target) in row.iter().enumerate() {
                // The states are numbered breadth first, so a new one is always the next.
                if target as usize == images.len() {
                    images.push(moved.table()[image * letters + letter]);
                }
            }
        }
    }

    fn cayley_graph(&self, budget: &mut Budget) -> Result<WordGraph, Limit> {
        let (size, letters) = (self.element_count(), self.letters());
        budget.room_for((self.products.len() + 2 * size).saturating_mul(size_of::<u32>()))?;
        let mut numbers = vec![NO_ARC; size];
        let (mut order, mut table) = (Vec::with_capacity(size), Vec::with_capacity(self.products.len()));
        numbers[0] = 0;
        order.push(0);
        for next in 0..size {
            budget.spend(2 * letters)?;
            for &product in &self.products[order[next] as usize * letters..][..letters] {
                if numbers[product as usize] == NO_ARC {
                    numbers[product as usize] = order.len() as u32;
                    order.push(product);
                }
                table.push(numbers[product as usize]);
            }
        }
        Ok(WordGraph::from_table(size, letters, table))
    }
}
