//! An isomorphism between two presentations, with its inverse.

use crate::budget::Budget;
use crate::error::Limit;
use crate::evidence::{Stage, substitute};
use crate::finite::FiniteMonoid;
use crate::presentation::Presentation;
use crate::words::{Alphabet, Letter, Node, Word};

/// The generators of `source` as words of another presentation.
#[derive(Debug, Clone)]
pub(crate) struct Map {
    pub(crate) source: Alphabet,
    pub(crate) images: Vec<Word>,
}

#[derive(Debug, Clone)]
pub(crate) struct Isomorphism {
    pub(crate) forward: Map,
    pub(crate) backward: Map,
}

impl Map {
    pub(super) fn new(source: &Presentation, images: Vec<Word>) -> Self {
        Self { source: source.alphabet.clone(), images }
    }

    pub(super) fn apply(&self, word: &[Letter], budget: &mut Budget) -> Result<Word, Limit> {
        substitute(&self.source, word, &self.images, budget)
    }

    fn then(&self, next: &Self, budget: &mut Budget) -> Result<Self, Limit> {
        let images = self.images.iter().map(|image| next.apply(image, budget)).collect::<Result<_, _>>()?;
        Ok(Self { source: self.source.clone(), images })
    }
}

impl Isomorphism {
    /// From the presentation that Tietze moves started with to the one that they have reached.
    pub(super) fn of_moves(start: &Presentation, stage: &Stage) -> Self {
        let forward = Map::new(start, stage.old_in_new.clone());
        Self { forward, backward: Map::new(&stage.presentation, stage.new_in_old.clone()) }
    }

    /// From the image of each node of the first monoid.
    pub(super) fn of_elements(presentations: [&Presentation; 2], monoids: [&FiniteMonoid; 2], images: &[u32]) -> Self {
        let generators = |side: usize| {
            let alphabet = &presentations[side].alphabet;
            (0..alphabet.generators().len()).map(move |generator| monoids[side].evaluate(&[alphabet.letter(generator)]))
        };
        let preimage = |y: Node| Node::new(images.iter().position(|&image| image == y.0).expect("the map is onto"));
        let forward = generators(0).map(|x| monoids[1].word(Node(images[x.index()]))).collect();
        let backward = generators(1).map(|y| monoids[0].word(preimage(y))).collect();
        Self { forward: Map::new(presentations[0], forward), backward: Map::new(presentations[1], backward) }
    }

    pub(super) fn inverse(self) -> Self {
        Self { forward: self.backward, backward: self.forward }
    }

    pub(super) fn then(&self, next: &Self, budget: &mut Budget) -> Result<Self, Limit> {
        let forward = self.forward.then(&next.forward, budget)?;
        Ok(Self { forward, backward: next.backward.then(&self.backward, budget)? })
    }
}
