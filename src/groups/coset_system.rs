//! Tells the cosets of a subgroup apart when there are infinitely many, by completing a coset rewriting system (Sims,
//! *Computation with Finitely Presented Groups*, 1994, Section 2.8).

use crate::budget::{Budget, Progress};
use crate::error::Limit;
use crate::presentation::Presentation;
use crate::rewriting::KnuthBendix;
use crate::schedule::Advance;
use crate::solver::{Comparison, Method, Solver, coset_monoid};
use crate::words::{Letter, Order, Word};

/// The first slice of each completion. Slices double, so one that ends is not kept waiting by the others.
const FIRST_SLICE: u64 = 1 << 14;
/// The last slice. All the completions together then take a few tenths of a second.
const LAST_SLICE: u64 = 1 << 22;

/// A recursive order collects letters to the right. The subgroup can take them in only if it stands at that end.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Reading {
    Forwards,
    Backwards,
}

impl Reading {
    fn of(self, mut word: Word) -> Word {
        if self == Self::Backwards {
            word.reverse();
        }
        word
    }
}

pub(crate) struct CosetSystem {
    completion: KnuthBendix,
    reading: Reading,
    /// The letter that stands for the subgroup.
    mark: Letter,
    /// If not, words that reduce differently may still lie in one coset.
    pub(crate) is_complete: bool,
}

impl CosetSystem {
    pub(crate) fn new(group: &Presentation, subgroup: &[Word], budget: &mut Budget) -> Result<Self, Limit> {
        let monoid = coset_monoid(group, subgroup);
        let mark = Letter::new(group.alphabet.len());
        let start = |reading: Reading, order| {
            let relations = monoid.relations.iter().map(|(u, v)| (reading.of(u.clone()), reading.of(v.clone())));
            let read = Presentation { relations: relations.collect(), ..monoid.clone() };
            Self { completion: KnuthBendix::new(&read, order), reading, mark, is_complete: false }
        };
        let mut systems = vec![start(Reading::Forwards, Order::shortlex())];
        for is_reversed in [false, true] {
            systems.push(start(Reading::Backwards, Order::recursive(&monoid.alphabet, is_reversed)));
        }
        let mut slice = FIRST_SLICE;
        while slice <= LAST_SLICE {
            for place in 0..systems.len() {
                // One reduction in a recursive order can outlast its slice by far.
                let progress = budget.at_most(4 * slice, |budget| systems[place].completion.advance(slice, budget))?;
                if progress == Some(Progress::Done) {
                    return Ok(Self { is_complete: true, ..systems.swap_remove(place) });
                }
            }
            slice *= 2;
        }
        Ok(systems.swap_remove(0))
    }

    /// A word for the same right coset.
    pub(crate) fn reduce(&mut self, word: &[Letter], budget: &mut Budget) -> Result<Word, Limit> {
        let marked = self.reading.of([&[self.mark], word].concat());
        let mut reduced = self.reading.of(self.completion.reduce(&marked, budget)?);
        reduced.retain(|&letter| letter != self.mark);
        Ok(reduced)
    }
}

/// Whether the word lies in the subgroup. `system` is the subgroup's, and the solver takes over where it is not complete.
pub(crate) fn is_member(
    group: &Presentation,
    subgroup: &[Word],
    system: &mut CosetSystem,
    word: &[Letter],
    budget: &mut Budget,
) -> Result<bool, Limit> {
    let is_joined = system.reduce(word, budget)?.is_empty();
    if is_joined || system.is_complete {
        return Ok(is_joined);
    }
    let mut solver = Solver::new(&coset_monoid(group, subgroup), Method::Auto);
    let comparison = solver.equal(&[&[system.mark], word].concat(), &[system.mark], budget)?;
    Ok(matches!(comparison, Comparison::Equal(_)))
}
