//! Regular languages for users of the library.

use super::{Dfa, Input, Monoid, read_word};
use crate::budget::{Budget, Limits};
use crate::error::Error;
use crate::words::Alphabet;

/// A regular language, held as its minimal automaton.
///
/// ```
/// use monoidlab::{Limits, RegularLanguage};
///
/// let limits = Limits::default();
/// let language = RegularLanguage::read("(ab)*", limits)?;
/// assert!(language.contains("abab", limits)? && !language.contains("aba", limits)?);
/// assert_eq!(language.minimal_states(), 3);
/// assert_eq!(language.syntactic_monoid_size(limits)?, 6);
/// assert!(language.is_star_free(limits)?);
/// # Ok::<(), monoidlab::Error>(())
/// ```
#[derive(Debug, Clone)]
pub struct RegularLanguage {
    alphabet: Alphabet,
    minimal: Dfa,
}

impl RegularLanguage {
    /// Reads a regular expression, or an automaton as arrows, a transition table, a JFLAP file or automata-lib's code.
    pub fn read(text: &str, limits: Limits) -> Result<Self, Error> {
        let budget = &mut Budget::new(limits);
        let automaton = Input::read(text, None, budget)?.automaton;
        Ok(Self { minimal: automaton.to_nfa(budget)?.minimal_complete(budget)?, alphabet: automaton.alphabet })
    }

    /// Whether a word is in the language. A letter outside the alphabet is an error.
    pub fn contains(&self, word: &str, limits: Limits) -> Result<bool, Error> {
        Ok(self.minimal.accepts(&read_word(word, &self.alphabet, &mut Budget::new(limits))?))
    }

    /// The number of states of the minimal complete automaton, with a failure state if it needs one.
    pub fn minimal_states(&self) -> usize {
        self.minimal.state_count()
    }

    /// The number of elements of the syntactic monoid.
    pub fn syntactic_monoid_size(&self, limits: Limits) -> Result<usize, Error> {
        Ok(Monoid::new(&self.minimal, usize::MAX, &mut Budget::new(limits))?.size())
    }

    /// Whether the language can be written with union, product and complement, and no star.
    pub fn is_star_free(&self, limits: Limits) -> Result<bool, Error> {
        let budget = &mut Budget::new(limits);
        Ok(Monoid::new(&self.minimal, usize::MAX, budget)?.cycle(budget)?.is_none())
    }
}
