//! The word problem, by the fastest method that suits the presentation.

use std::rc::Rc;

use super::images::{IMAGE, STEPHEN_WEIGHT, brief, complete_group};
use super::separation::Separation;
use super::{MunnTree, Overlay, Reach, Relator, Stephen, pruned};
use crate::budget::{Budget, Progress};
use crate::error::{Algorithm, Limit, Reached, Resource};
use crate::presentation::Presentation;
use crate::rewriting::KnuthBendix;
use crate::schedule::{Advance, Scheduler, Share, Turn};
use crate::wording::count;
use crate::words::{Letter, Word};

const ORDINALS: [&str; 2] = ["first", "second"];
/// Images wait this long, since most automata that end do so early, and their reason is the more telling.
const PATIENCE: u64 = 1 << 16;

/// Compares words. A comparison by Stephen's procedure that a time limit stops goes on when it is asked for again.
pub(crate) struct WordProblem {
    presentation: Rc<Presentation>,
    stopped: Option<Box<ByStephen>>,
}

impl WordProblem {
    pub(crate) fn new(presentation: &Rc<Presentation>) -> Self {
        Self { presentation: Rc::clone(presentation), stopped: None }
    }

    /// Whether two words are equal, and why.
    pub(crate) fn equal(&mut self, u: &[Letter], v: &[Letter], budget: &mut Budget) -> Result<(bool, String), Limit> {
        let mut comparison = match self.stopped.take().filter(|last| *last.words == [u, v]) {
            Some(last) => last,
            None => match by_trees(&self.presentation, u, v, budget)? {
                Some(answer) => return Ok(answer),
                None => Box::new(ByStephen::new(&self.presentation, [u, v])),
            },
        };
        comparison
            .finish(budget)
            .inspect_err(|limit| self.stopped = (limit.resource == Resource::Time).then_some(comparison))
    }
}

/// Whether two words are equal, and why.
pub(crate) fn equal(
    presentation: &Presentation,
    u: &[Letter],
    v: &[Letter],
    budget: &mut Budget,
) -> Result<(bool, String), Limit> {
    WordProblem::new(&Rc::new(presentation.clone())).equal(u, v, budget)
}

/// The answer in polynomial time, if the words have one Munn tree or the relators are idempotents.
fn by_trees(
    presentation: &Presentation,
    u: &[Letter],
    v: &[Letter],
    budget: &mut Budget,
) -> Result<Option<(bool, String)>, Limit> {
    let trees = [MunnTree::of(u, budget)?, MunnTree::of(v, budget)?];
    let overlay = Overlay::new(&trees[0], &trees[1], budget)?;
    if overlay.is_below(0) && overlay.is_below(1) {
        return Ok(Some((true, "The words have the same Munn tree, with the same final root.".to_owned())));
    }
    let Ok(relator) = Relator::of(presentation, budget)? else {
        return Ok(None);
    };
    let vertex = |overlay: &Overlay, vertex| brief(&presentation.alphabet, &overlay.tree.word(vertex));
    if overlay.ends[0] != overlay.ends[1] {
        let [u, v] = overlay.ends.map(|end| vertex(&overlay, end));
        return Ok(Some((
            false,
            format!("The words differ even in the free group, where they reduce to {u} and {v}."),
        )));
    }
    if relator.is_positively_labelled() {
        drop(overlay);
        let overlay =
            Overlay::new(&pruned(&trees[0], &relator, budget)?, &pruned(&trees[1], &relator, budget)?, budget)?;
        let tree = if relator.is_trivial() { "Munn tree" } else { "pruned tree" };
        return Ok(Some(match (0..2).find_map(|side| Some((ORDINALS[side], overlay.only_in(side)?))) {
            None => (true, "The Munn trees of the words prune to the same tree.".to_owned()),
            Some((which, extra)) => {
                (false, format!("Only the {tree} of the {which} word has the vertex {}.", vertex(&overlay, extra)))
            }
        }));
    }
    let reach = Reach::new(&relator, presentation.alphabet.len(), budget)?;
    for side in 0..2 {
        if let Some(extra) = overlay.uncovered(side, &reach.within(&overlay.tree, &overlay.has[1 - side], budget)?) {
            let (extra, which, other) = (vertex(&overlay, extra), ORDINALS[side], ORDINALS[1 - side]);
            let reason = format!(
                "The {which} word passes through the vertex {extra}, which the Schützenberger automaton of the {other} lacks."
            );
            return Ok(Some((false, reason)));
        }
    }
    let reason = "The words have one reduced form, and by Benois's construction the Munn tree of each lies in the \
                  Schützenberger automaton of the other.";
    Ok(Some((true, reason.to_owned())))
}

#[derive(Clone, Copy, PartialEq)]
enum Method {
    /// Of the first or the second word.
    Automaton(usize),
    Separation,
    Group,
}

/// Builds the automata of both words in turns, until each accepts the other word or a finished one rejects it.
struct ByStephen {
    presentation: Rc<Presentation>,
    words: Rc<[Word; 2]>,
    scheduler: Scheduler<Method>,
    automata: [Option<Acceptance>; 2],
    has_accepted: [bool; 2],
    separation: Separation,
    group: Option<KnuthBendix>,
}

impl ByStephen {
    fn new(presentation: &Rc<Presentation>, words: [&[Letter]; 2]) -> Self {
        let words = Rc::new(words.map(<[Letter]>::to_vec));
        let mut scheduler = Scheduler::new();
        scheduler.enter(Method::Automaton(0), 0);
        scheduler.enter(Method::Automaton(1), 0);
        scheduler.enter(Method::Separation, PATIENCE);
        scheduler.enter(Method::Group, 2 * PATIENCE);
        Self {
            presentation: Rc::clone(presentation),
            separation: Separation::new(presentation, &words),
            words,
            scheduler,
            automata: [None, None],
            has_accepted: [false; 2],
            group: None,
        }
    }

    fn finish(&mut self, budget: &mut Budget) -> Result<(bool, String), Limit> {
        while self.has_accepted != [true; 2] {
            let difference = match self.scheduler.next()? {
                Method::Automaton(side) => self.build(side, budget)?,
                Method::Separation => {
                    self.scheduler.run(Method::Separation, IMAGE, &mut self.separation, budget)?;
                    self.separation.reason.take()
                }
                Method::Group => self.compare_in_group(budget)?,
            };
            if let Some(reason) = difference {
                return Ok((false, reason));
            }
        }
        Ok((true, "By Stephen's procedure, the automaton of each word accepts the other.".to_owned()))
    }

    /// Gives an automaton a turn. Says why the words differ, if it ends without accepting.
    fn build(&mut self, side: usize, budget: &mut Budget) -> Result<Option<String>, Limit> {
        let start = |budget: &mut Budget| {
            let automaton = Stephen::new(&self.presentation, &self.words[side], budget)?;
            Ok(Acceptance { automaton, word: self.words[1 - side].clone(), accepts: false })
        };
        let share = Share::of(STEPHEN_WEIGHT / 2);
        let turn = self.scheduler.run_in(Method::Automaton(side), share, &mut self.automata[side], &start, budget)?;
        let Some(ended) = self.automata[side].take_if(|_| turn == Turn::Done) else { return Ok(None) };
        self.has_accepted[side] = ended.accepts;
        Ok((!ended.accepts).then(|| {
            format!(
                "The Schützenberger automaton of the {} word is finished with {}, and does not accept the {}.",
                ORDINALS[side],
                count(ended.automaton.state_count(), "state"),
                ORDINALS[1 - side]
            )
        }))
    }

    fn compare_in_group(&mut self, budget: &mut Budget) -> Result<Option<String>, Limit> {
        let system = complete_group(&mut self.scheduler, Method::Group, &self.presentation, &mut self.group, budget)?;
        let Some(system) = system else { return Ok(None) };
        let (u, v) = (system.reduce(&self.words[0], budget)?, system.reduce(&self.words[1], budget)?);
        Ok((u != v).then(|| {
            let [u, v] = [u, v].map(|word| brief(&self.presentation.alphabet, &word));
            format!(
                "The words differ even in the group with the same relations, where their normal forms are {u} and {v}."
            )
        }))
    }
}

/// Grows an automaton until it accepts a word or is finished.
struct Acceptance {
    automaton: Stephen,
    word: Word,
    accepts: bool,
}

impl Advance for Acceptance {
    fn advance(&mut self, work: u64, budget: &mut Budget) -> Result<Progress, Limit> {
        let until = budget.work().saturating_add(work);
        while budget.work() < until {
            let progress = self.automaton.round(budget)?;
            self.accepts = self.automaton.accepts(&self.word, budget)?;
            if self.accepts || progress == Progress::Done {
                return Ok(Progress::Done);
            }
        }
        Ok(Progress::Paused)
    }

    fn reached(&self) -> Option<Reached> {
        Some(Algorithm::Stephen.at(self.automaton.state_count()))
    }
}
