//! Tracing a relation at a row: two walks that ought to meet.

use rustc_hash::{FxHashMap, FxHashSet};

use super::table::{Row, Table};
use crate::presentation::{Kind, Presentation};
use crate::words::{Letter, Word, freely_reduce, invert};

/// What a table has to satisfy: a relation at every row, or a generator of the subgroup at the root.
pub(crate) struct Law {
    /// The sides of a monoid's relation. In a group, a relator and its inverse.
    pub(crate) words: [Word; 2],
    /// Whether the two words go round one loop in opposite directions, so that they may meet anywhere.
    pub(crate) is_loop: bool,
    pub(crate) at_root_only: bool,
}

impl Law {
    /// The subgroup's generators, then the relations. Those that say nothing are left out.
    pub(crate) fn list(presentation: &Presentation, subgroup: &[Word]) -> Vec<Self> {
        let is_loop = presentation.kind == Kind::Group;
        let law = |u: &Word, v: &Word, at_root_only| {
            let relator = || freely_reduce(&[u.clone(), invert(v)].concat());
            let words = if is_loop { [relator(), invert(&relator())] } else { [u.clone(), v.clone()] };
            (words[0] != words[1]).then_some(Self { words, is_loop, at_root_only })
        };
        let generators = subgroup.iter().map(|word| law(word, &Word::new(), true));
        generators.chain(presentation.relations.iter().map(|(u, v)| law(u, v, false))).flatten().collect()
    }

    /// The words that are written down: a relator without its inverse, or both sides of a relation.
    pub(crate) fn written(&self) -> &[Word] {
        &self.words[..if self.is_loop { 1 } else { 2 }]
    }
}

/// The same presentation with each word that a chain of equations makes 1 as a relator of its own. So x² = y² = 1 gives
/// x² and y², as it would by hand, and not x²y⁻² and y².
pub(crate) fn with_short_relators(presentation: &Presentation) -> Presentation {
    let mut neighbours = FxHashMap::<&[Letter], Vec<&[Letter]>>::default();
    for (u, v) in &presentation.relations {
        neighbours.entry(u).or_default().push(v);
        neighbours.entry(v).or_default().push(u);
    }
    let mut trivial = FxHashSet::<&[Letter]>::default();
    let mut waiting: Vec<&[Letter]> = vec![&[]];
    while let Some(word) = waiting.pop() {
        if trivial.insert(word) {
            waiting.extend(neighbours.get(word).into_iter().flatten());
        }
    }
    let mut unlisted = trivial.clone();
    let mut relations = Vec::new();
    for (u, v) in &presentation.relations {
        if !trivial.contains(&u[..]) {
            relations.push((u.clone(), v.clone()));
            continue;
        }
        let relators = [u, v].into_iter().filter(|word| !word.is_empty() && unlisted.remove(&word[..]));
        relations.extend(relators.map(|word| (word.clone(), Word::new())));
    }
    let mut short = presentation.clone();
    short.relations = relations;
    short
}

/// What a trace forces.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Finding {
    /// The one arc that is missing must lead from a row, by a letter, to a row.
    Deduction(Row, Letter, Row),
    /// The two walks end at these different rows.
    Coincidence([Row; 2]),
}

#[derive(Debug, Clone, Default)]
pub(crate) struct Trace {
    /// The place of the law in its list.
    pub(crate) law: usize,
    /// The rows along each word, from the common start for as long as there are arcs.
    pub(crate) walks: [Vec<Row>; 2],
    /// How many merges the table had seen.
    merges: usize,
}

impl Trace {
    /// Becomes the trace of a law at a row. Says how many arcs it followed.
    pub(crate) fn follow(&mut self, table: &Table, laws: &[Law], law: usize, start: Row) -> usize {
        // Until a merge, arcs are only added, so the same trace can go on from where it stopped.
        let merges = table.graph().node_count() - table.live_count();
        let goes_on = (self.law, self.merges, self.walks[0].first()) == (law, merges, Some(&start));
        (self.law, self.merges) = (law, merges);
        let mut followed = 0;
        for (walk, word) in self.walks.iter_mut().zip(&laws[law].words) {
            if !goes_on {
                walk.clear();
                walk.push(start);
            }
            for &letter in &word[walk.len() - 1..] {
                let Some(next) = table.graph().target(walk[walk.len() - 1], letter) else { break };
                walk.push(next);
                followed += 1;
            }
        }
        followed
    }

    pub(crate) fn start(&self) -> Row {
        self.walks[0][0]
    }

    /// The first arc that a walk lacks.
    pub(crate) fn missing(&self, law: &Law) -> Option<(Row, Letter)> {
        self.walks.iter().zip(&law.words).find_map(|(walk, word)| Some((*walk.last()?, *word.get(walk.len() - 1)?)))
    }

    /// All that the trace forces, coincidences first. Each comes with the numbers of letters of the two words after
    /// which the walks have to meet.
    pub(crate) fn findings<'a>(&'a self, law: &'a Law) -> impl Iterator<Item = (Finding, [usize; 2])> + 'a {
        let ([left, right], [u, v]) = (&self.walks, &law.words);
        let splits =
            if law.is_loop { u.len().saturating_sub(right.len())..=left.len().min(u.len()) } else { u.len()..=u.len() };
        let meetings = splits.rev().map(|i| [i, if law.is_loop { u.len() - i } else { v.len() }]);
        let coincidences = meetings.clone().filter_map(|[i, j]| {
            let pair = [*left.get(i)?, *right.get(j)?];
            (pair[0] != pair[1]).then_some((Finding::Coincidence(pair), [i, j]))
        });
        let deductions = meetings.filter_map(|[i, j]| match (left.get(i), right.get(j)) {
            (None, Some(&to)) if i == left.len() => Some((Finding::Deduction(left[i - 1], u[i - 1], to), [i, j])),
            (Some(&to), None) if j == right.len() => Some((Finding::Deduction(right[j - 1], v[j - 1], to), [i, j])),
            _ => None,
        });
        coincidences.chain(deductions)
    }
}
