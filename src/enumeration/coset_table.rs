//! The result of an enumeration, for users of the library.

use super::{Strategy, ToddCoxeter};
use crate::budget::{Budget, Limits};
use crate::error::{Error, InputError};
use crate::presentation::{Kind, Presentation};
use crate::words::{Alphabet, Word, WordGraph};

/// The action of a group on the right cosets of a subgroup, or of a monoid on its own elements.
///
/// Rows are numbered in the shortlex order of their least words. Row 0 is the empty word, also for a semigroup.
///
/// ```
/// use monoidlab::{CosetTable, Limits, Strategy};
///
/// let group = "group < a, b | a^2, b^3, (ab)^5 >";
/// let cosets = CosetTable::enumerate(group, "ab", Strategy::Auto, Limits::default())?;
/// assert_eq!(cosets.rows(), 12);
/// assert_eq!(cosets.images("a").unwrap()[..2], [1, 0]);
/// # Ok::<(), monoidlab::Error>(())
/// ```
#[derive(Debug, Clone)]
pub struct CosetTable {
    alphabet: Alphabet,
    graph: WordGraph,
}

impl CosetTable {
    pub(crate) fn of(
        presentation: Presentation,
        subgroup: &str,
        strategy: Strategy,
        budget: &mut Budget,
    ) -> Result<Self, Error> {
        let subgroup =
            presentation.read_words(subgroup, &mut Vec::new()).map_err(|fault| fault.in_field("subgroup"))?;
        Self::of_words(&presentation, &subgroup, strategy, budget)
    }

    /// The same for a presentation that has been read or built, with the subgroup as [`Presentation::index`] takes it.
    ///
    /// ```
    /// use monoidlab::{CosetTable, Limits, Strategy};
    ///
    /// let group = "group < a, b | a^2, b^3, (ab)^5 >".parse()?;
    /// assert_eq!(CosetTable::from_presentation(&group, &["b"], Strategy::Auto, Limits::default())?.rows(), 20);
    /// # Ok::<(), monoidlab::Error>(())
    /// ```
    pub fn from_presentation(
        presentation: &Presentation,
        subgroup: &[&str],
        strategy: Strategy,
        limits: Limits,
    ) -> Result<Self, Error> {
        let read =
            |text: &&str| presentation.read_word(text, &mut Vec::new()).map_err(|fault| fault.in_field("subgroup"));
        let subgroup: Vec<Word> = subgroup.iter().map(read).collect::<Result<_, _>>()?;
        Self::of_words(presentation, &subgroup, strategy, &mut Budget::new(limits))
    }

    fn of_words(
        presentation: &Presentation,
        subgroup: &[Word],
        strategy: Strategy,
        budget: &mut Budget,
    ) -> Result<Self, Error> {
        if presentation.kind == Kind::InverseMonoid {
            return Err(InputError::new("Todd–Coxeter enumeration needs a monoid, a semigroup or a group.").into());
        }
        if presentation.kind != Kind::Group && !subgroup.is_empty() {
            let message = "Only a group has cosets. Leave the subgroup empty, or begin the presentation with “group”.";
            return Err(InputError::new(message).into());
        }
        let graph = ToddCoxeter::new(presentation, subgroup, strategy).into_graph(budget)?;
        Ok(Self { alphabet: presentation.alphabet.clone(), graph })
    }

    /// The number of cosets or elements.
    pub fn rows(&self) -> usize {
        self.graph.node_count()
    }

    /// The image of each row under the generator with this name, if there is one.
    pub fn images(&self, generator: &str) -> Option<Vec<usize>> {
        let letter = self.alphabet.letter(self.alphabet.generators().iter().position(|name| name == generator)?);
        self.graph.nodes().map(|row| Some(self.graph.target(row, letter)?.index())).collect()
    }
}
