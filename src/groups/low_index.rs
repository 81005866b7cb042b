//! The subgroups of low index in any group, one from each conjugacy class, as the actions on their cosets.

use crate::budget::{Budget, Progress};
use crate::enumeration::{Strategy, ToddCoxeter};
use crate::error::Limit;
use crate::finite::Tree;
use crate::presentation::Presentation;
use crate::schedule::Advance;
use crate::solver::LowIndex;
use crate::words::{Node, Word, WordGraph, freely_reduce, invert, shortlex};

pub(crate) const MOST_INDEX: usize = LowIndex::MOST_POINTS;
/// The actions that are kept of each index. The others are only counted.
const MOST_KEPT: usize = 40;
/// The work of an enumeration that is to show that a generator of a subgroup is not needed.
const WORK_TO_DROP: u64 = 20_000;

pub(crate) struct LowIndexClasses {
    /// The number of classes of each index from 1 on, as far as the search was finished.
    pub(crate) counts: Vec<usize>,
    /// The first few of each index.
    pub(crate) actions: Vec<Vec<WordGraph>>,
}

impl LowIndexClasses {
    /// Stops short of the index `up_to` if that would take more than `work`.
    pub(crate) fn new(group: &Presentation, up_to: usize, work: u64, budget: &mut Budget) -> Result<Self, Limit> {
        let mut classes = Self { counts: vec![0; up_to], actions: vec![Vec::new(); up_to] };
        let mut whole = WordGraph::new(1, group.alphabet.len());
        group.alphabet.letters().for_each(|letter| whole.set_target(Node::ROOT, letter, Node::ROOT));
        classes.add(whole);
        let mut search = LowIndex::classes(group, up_to);
        let until = budget.work().saturating_add(work);
        while let Some(action) = search.next(until, budget)? {
            classes.add(action);
        }
        if !search.is_exhausted() {
            classes.counts.truncate(search.searched());
            classes.actions.truncate(search.searched());
        }
        Ok(classes)
    }

    fn add(&mut self, action: WordGraph) {
        let place = action.node_count() - 1;
        self.counts[place] += 1;
        if self.counts[place] <= MOST_KEPT {
            self.actions[place].push(action);
        }
    }
}

/// Generators of the subgroup that fixes the root: Schreier's, less those that an enumeration quickly does without.
pub(crate) fn stabiliser(group: &Presentation, action: &WordGraph, budget: &mut Budget) -> Result<Vec<Word>, Limit> {
    let tree = Tree::new(action, budget)?;
    let mut words = Vec::new();
    for from in action.nodes() {
        for (letter, to) in action.arcs(from).filter(|&(letter, _)| !group.alphabet.is_inverse(letter)) {
            budget.spend(30 + action.node_count())?;
            words.push(freely_reduce(&[tree.word(from), vec![letter], invert(&tree.word(to))].concat()));
        }
    }
    words.retain(|word| !word.is_empty());
    words.sort_by(|u, v| shortlex(u, v));
    // In a free group Schreier's generators are a basis.
    for place in (0..words.len()).rev().filter(|_| !group.relations.is_empty()) {
        let word = words.remove(place);
        let mut enumeration = ToddCoxeter::new(group, &words, Strategy::Auto);
        if enumeration.advance(WORK_TO_DROP, budget)? == Progress::Paused
            || enumeration.live_nodes() != action.node_count()
        {
            words.insert(place, word);
        }
    }
    Ok(words)
}

/// The number of conjugates of the subgroup with these generators, whose cosets are the nodes.
pub(crate) fn conjugates(action: &WordGraph, generators: &[Word]) -> usize {
    let is_fixed = |&coset: &Node| generators.iter().all(|word| action.walk(coset, word) == Some(coset));
    action.node_count() / action.nodes().filter(is_fixed).count()
}
