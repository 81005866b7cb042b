//! A presentation to and from lists of numbers, for users of the library.

use super::data::{Kind, Presentation};
use crate::error::InputError;
use crate::words::{Letter, Word};

impl Presentation {
    /// Builds a presentation from data. A word is a list of numbers: 1 is the first generator, and −1 its inverse.
    ///
    /// ```
    /// use monoidlab::{Kind, Presentation};
    ///
    /// let relations = vec![(vec![1, 1, 1], vec![]), (vec![2, 1], vec![-1, 2])];
    /// let group = Presentation::new(Kind::Group, ["r", "f"], relations.clone())?;
    /// assert_eq!(group.to_string(), "group ⟨r, f | r^3 = 1, f r = r^-1 f⟩");
    /// assert_eq!(group.relations().collect::<Vec<_>>(), relations);
    /// # Ok::<(), monoidlab::InputError>(())
    /// ```
    pub fn new<W: AsRef<[i32]>>(
        kind: Kind,
        generators: impl IntoIterator<Item = impl Into<String>>,
        relations: impl IntoIterator<Item = (W, W)>,
    ) -> Result<Self, InputError> {
        let free = Self::free(kind, &generators.into_iter().map(Into::into).collect::<Vec<_>>())?;
        let relation = |(index, (u, v)): (usize, (W, W))| {
            let sides = free.numbered_word(u.as_ref()).and_then(|u| Ok((u, free.numbered_word(v.as_ref())?)));
            sides.map_err(|problem| InputError::new(format!("Relation {} has {problem}.", index + 1)))
        };
        let relations = relations.into_iter().enumerate().map(relation).collect::<Result<_, _>>()?;
        Ok(Self { relations, ..free })
    }

    /// The two sides of each relation, as [`Self::new`] takes them. A relator's right side is empty.
    pub fn relations(&self) -> impl ExactSizeIterator<Item = (Vec<i32>, Vec<i32>)> {
        let number = |&letter: &Letter| {
            let generator = self.alphabet.generator(letter) as i32 + 1;
            if self.alphabet.is_inverse(letter) { -generator } else { generator }
        };
        self.relations.iter().map(move |(u, v)| (u.iter().map(number).collect(), v.iter().map(number).collect()))
    }

    fn numbered_word(&self, numbers: &[i32]) -> Result<Word, String> {
        if numbers.is_empty() && self.kind == Kind::Semigroup {
            return Err("the empty word, which a semigroup lacks".to_owned());
        }
        let count = self.generators().len();
        let letter = |&number: &i32| match number.unsigned_abs() as usize {
            place if place == 0 || place > count => {
                Err(format!("the letter {number}, but the generators are 1 to {count}"))
            }
            place if number > 0 => Ok(self.alphabet.letter(place - 1)),
            place if self.kind.has_inverses() => Ok(self.alphabet.letter(place - 1).inverse()),
            _ => Err(format!("the inverse {number}, but a {} has no inverses", self.kind)),
        };
        numbers.iter().map(letter).collect()
    }
}
