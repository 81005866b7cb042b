//! The word acceptor. It rejects a word when the word differences lead from a factor of it to an equal smaller word.

use super::differences::{Differences, IDENTITY};
use crate::automata::{Dfa, State, StateGraph};
use crate::budget::Budget;
use crate::error::Limit;
use crate::tables::NONE;
use crate::words::{Letter, Word, WordSet};

/// How another word stands to the factor read so far. Each can do all that the ones before it can.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Standing {
    Ended,
    Greater,
    Less,
}

/// A word that runs beside a suffix of the word being read.
#[derive(Clone, Copy)]
struct Alternative {
    difference: usize,
    standing: Standing,
    /// Its last letter, or the padding.
    letter: Letter,
    /// Its place among the alternatives one letter earlier, unless it has just set out.
    before: Option<usize>,
}

impl Alternative {
    fn key(&self) -> Letter {
        Letter::new(3 * self.difference + self.standing as usize)
    }

    fn of_key(key: Letter) -> Self {
        let standing = [Standing::Ended, Standing::Greater, Standing::Less][key.index() % 3];
        Self { difference: key.index() / 3, standing, letter: Letter(0), before: None }
    }
}

/// Moves sets of alternatives on, keeping the best one for each difference.
struct Comparer<'a> {
    differences: &'a Differences,
    /// For each difference its place in the set being made. All are [`NONE`] between moves.
    places: Vec<u32>,
}

impl<'a> Comparer<'a> {
    fn new(differences: &'a Differences) -> Self {
        Self { differences, places: vec![NONE; differences.len()] }
    }

    fn cost(&self, alternatives: &[Alternative]) -> usize {
        20 + (1 + alternatives.len()) * (6 + self.differences.padding().index())
    }

    /// The alternatives after one more letter, or as the error one that is now equal and smaller.
    fn read(&mut self, alternatives: &[Alternative], x: Letter) -> Result<Vec<Alternative>, Alternative> {
        let (padding, mut next, mut winner) = (self.differences.padding(), Vec::<Alternative>::new(), None);
        for before in (0..alternatives.len()).map(Some).chain([None]) {
            let alternative = before.map(|place| alternatives[place]);
            for (y, difference) in
                self.differences.arcs(alternative.map_or(IDENTITY, |alternative| alternative.difference), x)
            {
                let standing = match alternative.map(|alternative| alternative.standing) {
                    // In a group, the sides of a minimal rule differ by at most two letters in length.
                    _ if y == padding && self.differences.length_of(difference) > 1 => continue,
                    _ if y == padding => Standing::Ended,
                    Some(Standing::Ended) => continue,
                    Some(standing) => standing,
                    None if y < x => Standing::Less,
                    None => Standing::Greater,
                };
                let (alternative, place) =
                    (Alternative { difference, standing, letter: y, before }, &mut self.places[difference]);
                if difference == IDENTITY {
                    winner = winner.or((standing != Standing::Greater).then_some(alternative));
                } else if *place == NONE {
                    *place = next.len() as u32;
                    next.push(alternative);
                } else if standing > next[*place as usize].standing {
                    next[*place as usize] = alternative;
                }
            }
        }
        next.iter().for_each(|alternative| self.places[alternative.difference] = NONE);
        winner.map_or(Ok(next), Err)
    }

    /// For a word that is rejected at its last letter: the length of a suffix, and a smaller word that equals it.
    fn improve(&mut self, word: &[Letter], budget: &mut Budget) -> Result<(usize, Word), Limit> {
        let mut window = 4;
        loop {
            let mut layers = vec![Vec::new()];
            for &x in &word[word.len().saturating_sub(window)..] {
                let alternatives = &layers[layers.len() - 1];
                budget.spend(self.cost(alternatives))?;
                match self.read(alternatives, x) {
                    Ok(next) => layers.push(next),
                    Err(winner) => {
                        let earlier = |alternative: &Alternative| Some(layers.pop()?[alternative.before?]);
                        let trail: Vec<Alternative> = std::iter::successors(Some(winner), earlier).collect();
                        let letters = trail.iter().rev().map(|alternative| alternative.letter);
                        return Ok((trail.len(), letters.filter(|&y| y != self.differences.padding()).collect()));
                    }
                }
            }
            assert!(window < word.len(), "the acceptor rejects only where an alternative wins");
            window *= 2;
        }
    }
}

/// A minimal automaton, all of whose states accept.
pub(super) struct Acceptor(StateGraph);

impl Acceptor {
    pub(super) fn new(differences: &Differences, budget: &mut Budget) -> Result<Self, Limit> {
        let (mut comparer, letters) = (Comparer::new(differences), differences.padding().index());
        let (mut sets, mut targets, mut done) = (WordSet::starting_with(Word::new()), Vec::new(), 0);
        while done < sets.len() {
            let alternatives: Vec<Alternative> = sets[done].iter().copied().map(Alternative::of_key).collect();
            budget.reserve(&mut targets, letters)?;
            for x in differences.letters() {
                budget.spend(2 * comparer.cost(&alternatives))?;
                targets.push(match comparer.read(&alternatives, x) {
                    Ok(next) => {
                        let mut keys: Word = next.iter().map(Alternative::key).collect();
                        keys.sort_unstable();
                        sets.insert(&keys, budget)? as u32
                    }
                    Err(_) => StateGraph::NO_ARC,
                });
            }
            done += 1;
        }
        let dfa = Dfa { graph: StateGraph::from_table(done, letters, targets), accepting: vec![true; done] };
        Ok(Self(dfa.minimised(budget)?.graph))
    }

    pub(super) fn graph(&self) -> &StateGraph {
        &self.0
    }

    /// An accepted word that equals `word`.
    pub(super) fn reduce(&self, differences: &Differences, mut word: Word, budget: &mut Budget) -> Result<Word, Limit> {
        budget.room_for(word.len().saturating_mul(12))?;
        budget.spend(differences.len() / 8)?;
        let (mut comparer, mut read, mut states) = (Comparer::new(differences), Word::new(), vec![State::ROOT]);
        word.reverse();
        while let Some(letter) = word.pop() {
            budget.spend(3)?;
            read.push(letter);
            if let Some(state) = self.0.target(states[states.len() - 1], letter) {
                states.push(state);
                continue;
            }
            let (length, smaller) = comparer.improve(&read, budget)?;
            read.truncate(read.len() - length);
            states.truncate(read.len() + 1);
            word.extend(smaller.iter().rev());
        }
        Ok(read)
    }
}
