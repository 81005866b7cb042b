//! The elements near one element, found breadth first with any way of telling words apart.

use crate::budget::Budget;
use crate::error::Limit;
use crate::words::{Letter, Word, WordSet};

/// Turns a word into one that stands for its element.
pub(crate) type Reduce<'a> = &'a mut dyn FnMut(&[Letter], &mut Budget) -> Result<Word, Limit>;

/// What a ball around the identity is grown for.
#[derive(Clone, PartialEq)]
pub(super) enum Goal {
    /// The first word that equals this one.
    LeastWord(Word),
    Radius(usize),
}

impl Goal {
    /// The number of elements within each distance, if the goal is a radius that the ball has reached.
    pub(super) fn met_by<'a>(&self, ball: &'a Ball) -> Option<&'a [usize]> {
        Some(ball.within()).filter(|within| matches!(self, Self::Radius(radius) if within.len() > *radius))
    }
}

/// Elements are numbered as they are found. From the identity that is the shortlex order of their least words.
pub(crate) struct Ball {
    letters: usize,
    on_left: bool,
    elements: WordSet,
    /// For each element but the centre, the element and the letter that led to it first.
    origins: Vec<(u32, Letter)>,
    /// How many products of an element and a letter have been looked at.
    products: usize,
    /// The number of elements within each distance that has been finished.
    within: Vec<usize>,
}

impl Ball {
    /// `centre` must be reduced.
    pub(crate) fn new(centre: Word, letters: usize, on_left: bool) -> Self {
        let elements = WordSet::starting_with(centre);
        Self { letters, on_left, elements, origins: Vec::new(), products: 0, within: vec![1] }
    }

    /// The number of elements within the distances 0, 1, … as far as they are known.
    pub(crate) fn within(&self) -> &[usize] {
        &self.within
    }

    pub(crate) fn len(&self) -> usize {
        self.elements.len()
    }

    pub(crate) fn reduced_word(&self, element: usize) -> &[Letter] {
        &self.elements[element]
    }

    pub(crate) fn find(&self, reduced: &[Letter]) -> Option<usize> {
        self.elements.find(reduced)
    }

    /// The letters of the least walk from the centre.
    pub(crate) fn walk_to(&self, mut element: usize) -> Word {
        let mut walk = Word::new();
        while element > 0 {
            let (before, letter) = self.origins[element - 1];
            walk.push(letter);
            element = before as usize;
        }
        walk.reverse();
        walk
    }

    /// An element times a letter on the ball's side, not reduced.
    pub(crate) fn product(&self, element: usize, letter: Letter) -> Word {
        let word = &self.elements[element];
        if self.on_left { [&[letter], word].concat() } else { [word, &[letter]].concat() }
    }

    /// Looks at one more product, or finishes one more distance.
    pub(crate) fn grow(&mut self, reduce: Reduce, budget: &mut Budget) -> Result<(), Limit> {
        budget.spend(60)?;
        if self.products == self.within[self.within.len() - 1] * self.letters {
            self.within.push(self.len());
            return Ok(());
        }
        budget.reserve(&mut self.origins, 1)?;
        let (element, letter) = (self.products / self.letters, Letter::new(self.products % self.letters));
        let product = reduce(&self.product(element, letter), budget)?;
        if self.elements.len() == self.elements.insert(&product, budget)? {
            self.origins.push((element as u32, letter));
        }
        self.products += 1;
        Ok(())
    }
}
