//! The solver's questions for users of the library, with words as text.

use num_bigint::BigUint;

use super::{Comparison, CosetSearch, Method, Solver, Verdict};
use crate::budget::{Budget, Limits};
use crate::error::{Error, InputError};
use crate::finite::Green;
use crate::presentation::{Kind, Presentation};
use crate::words::Word;

/// The longest words whose number may be asked for.
const MOST_LENGTH: usize = 100_000;

/// A number of elements or of cosets.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub enum Size {
    /// Exactly this many.
    Finite(BigUint),
    /// Infinitely many, for the reason given as a sentence.
    Infinite(String),
}

/// The counts that describe a finite monoid or semigroup.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub struct Structure {
    /// The number of elements.
    pub size: usize,
    /// The number of elements that equal their squares.
    pub idempotents: usize,
    /// The number of principal right ideals.
    pub r_classes: usize,
    /// The number of principal left ideals.
    pub l_classes: usize,
    /// The number of intersections of an R-class and an L-class that are not empty.
    pub h_classes: usize,
    /// The number of principal two-sided ideals.
    pub d_classes: usize,
    /// Whether all elements commute.
    pub commutative: bool,
}

impl Presentation {
    /// The number of elements. Like every question here it is undecidable in general, so it may reach a limit.
    ///
    /// ```
    /// use monoidlab::{Limits, Presentation, Size};
    ///
    /// let group: Presentation = "group < a, b | a^2, b^3, (ab)^5 >".parse()?;
    /// let limits = Limits::default();
    /// assert_eq!(group.size(limits)?, Size::Finite(60u32.into()));
    /// assert_eq!(group.index(&["ab"], limits)?, Size::Finite(12u32.into()));
    /// assert!(!group.equal("ab", "ba", limits)?);
    /// assert_eq!(group.normal_form("a^3 b^2", limits)?, "a b^-1");
    /// # Ok::<(), monoidlab::Error>(())
    /// ```
    pub fn size(&self, limits: Limits) -> Result<Size, Error> {
        Ok(Solver::new(self, Method::Auto).size(&mut Budget::new(limits))?.to_size(self, false))
    }

    /// The index in a group of the subgroup that the words generate.
    pub fn index(&self, subgroup: &[&str], limits: Limits) -> Result<Size, Error> {
        let subgroup: Vec<Word> = subgroup.iter().map(|text| self.word(text)).collect::<Result<_, _>>()?;
        self.checked_index(&subgroup, &mut Budget::new(limits))
    }

    /// Whether two words are the same element.
    pub fn equal(&self, u: &str, v: &str, limits: Limits) -> Result<bool, Error> {
        let (u, v) = (self.word(u)?, self.word(v)?);
        Ok(matches!(Solver::new(self, Method::Auto).equal(&u, &v, &mut Budget::new(limits))?, Comparison::Equal(_)))
    }

    /// The least equal word in the shortlex order, as text that reads back.
    pub fn normal_form(&self, word: &str, limits: Limits) -> Result<String, Error> {
        let least = Solver::new(self, Method::Auto).normal_form(&self.word(word)?, &mut Budget::new(limits))?;
        Ok(self.alphabet.spell(&least))
    }

    /// The number of elements whose normal form has the length 0, 1, … `up_to`, which is at most 100,000.
    pub fn growth(&self, up_to: usize, limits: Limits) -> Result<Vec<BigUint>, Error> {
        self.checked_growth(up_to as u64, &mut Budget::new(limits))
    }

    /// Green's relations and the idempotents, counted. It is an error if there are infinitely many elements.
    pub fn structure(&self, limits: Limits) -> Result<Structure, Error> {
        self.checked_structure(&mut Budget::new(limits))
    }

    fn word(&self, text: &str) -> Result<Word, InputError> {
        self.read_word(text, &mut Vec::new())
    }

    pub(crate) fn checked_index(&self, subgroup: &[Word], budget: &mut Budget) -> Result<Size, Error> {
        if self.kind != Kind::Group {
            let message =
                format!("Only a subgroup of a group has an index. Write “group” in place of “{}”.", self.kind);
            return Err(InputError::new(message).into());
        }
        Ok(CosetSearch::new(self, subgroup).index(budget)?.to_size(self, true))
    }

    pub(crate) fn checked_growth(&self, up_to: u64, budget: &mut Budget) -> Result<Vec<BigUint>, Error> {
        if up_to > MOST_LENGTH as u64 {
            let message = format!("Growth is counted up to a length of at most {MOST_LENGTH}. Ask for less.");
            return Err(InputError::new(message).in_field("upTo").into());
        }
        Ok(Solver::new(self, Method::Auto).growth(up_to as usize, budget)?)
    }

    pub(crate) fn checked_structure(&self, budget: &mut Budget) -> Result<Structure, Error> {
        let monoid = Solver::new(self, Method::Auto).monoid(budget)?.map_err(|infinity| {
            let reason = infinity.reason(&self.alphabet, false, &|word| self.alphabet.quote(word));
            InputError::new(format!("The {} is infinite, and only a finite one has these counts. {reason}", self.kind))
        })?;
        let green = Green::new(&monoid, budget)?;
        Ok(Structure {
            size: monoid.size(),
            idempotents: green.total(|class| class.idempotents),
            r_classes: green.total(|class| class.rows),
            l_classes: green.total(|class| class.columns),
            h_classes: green.total(|class| class.rows * class.columns),
            d_classes: green.d_classes.len(),
            commutative: monoid.is_commutative(),
        })
    }
}

impl Verdict {
    pub(crate) fn to_size(&self, presentation: &Presentation, of_cosets: bool) -> Size {
        let alphabet = &presentation.alphabet;
        match self {
            Self::Finite(size, _) => Size::Finite(size.clone()),
            Self::Infinite(infinity) => {
                Size::Infinite(infinity.reason(alphabet, of_cosets, &|word| alphabet.quote(word)))
            }
        }
    }
}
