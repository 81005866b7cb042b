//! One guess at how to complete a presentation: the generators to add, and a wreath order on all of them.

use crate::presentation::Presentation;
use crate::tables::mix;
use crate::words::{Alphabet, Letter, Order, Word, invert};

/// Orders in which nearly every generator has its own level end most often, so only one in this many shares one.
const SHARES_LEVEL: usize = 20;

/// The same choices on every run.
#[derive(Default)]
pub(super) struct Dice(u32);

impl Dice {
    pub(super) fn below(&mut self, bound: usize) -> usize {
        self.0 = self.0.wrapping_add(1);
        mix(self.0, 0) as usize % bound
    }

    /// True once in so many times.
    pub(super) fn one_in(&mut self, times: usize) -> bool {
        self.below(times) == 0
    }
}

/// The place of a generator in an order.
#[derive(Clone, Copy, Hash)]
struct Rung {
    generator: usize,
    /// Otherwise it has the level of the generator before it.
    rises: bool,
    /// In a group: whether the inverse is the smaller letter, and whether the greater has a level of its own.
    inverse_first: bool,
    splits: bool,
}

#[derive(Clone, Hash)]
pub(super) struct Plan {
    /// One for each added generator.
    pub(super) definitions: Vec<Word>,
    /// From the least generator up.
    rungs: Vec<Rung>,
    /// Whether the order reads words from the right. Completion then works on the reversed words.
    pub(super) is_mirrored: bool,
    has_inverses: bool,
}

impl Plan {
    pub(super) fn shortlex(alphabet: &Alphabet) -> Self {
        let rung = |generator| Rung { generator, rises: false, inverse_first: false, splits: false };
        let rungs = (0..alphabet.generators().len()).map(rung).collect();
        Self { definitions: Vec::new(), rungs, is_mirrored: false, has_inverses: alphabet.has_inverses() }
    }

    /// Names a word, and gives the name any place in the order.
    pub(super) fn define(&mut self, word: &[Letter], dice: &mut Dice) {
        self.definitions.push(word.to_vec());
        self.insert(self.rungs.len(), dice);
    }

    /// Moves one generator to any place, or now and then turns to the other end.
    pub(super) fn reorder(&mut self, dice: &mut Dice) {
        if dice.one_in(5) || self.rungs.is_empty() {
            self.is_mirrored = !self.is_mirrored;
        } else {
            let generator = self.rungs.remove(dice.below(self.rungs.len())).generator;
            self.insert(generator, dice);
        }
    }

    fn insert(&mut self, generator: usize, dice: &mut Dice) {
        let place = dice.below(self.rungs.len() + 1);
        let inverse_first = self.has_inverses && dice.one_in(2);
        let splits = self.has_inverses && dice.one_in(4);
        self.rungs.insert(place, Rung { generator, rises: true, inverse_first, splits });
        self.rungs.iter_mut().skip(place).take(2).for_each(|rung| rung.rises = !dice.one_in(SHARES_LEVEL));
        self.rungs[0].rises = false;
    }

    fn letters_per_generator(&self) -> usize {
        1 + usize::from(self.has_inverses)
    }

    /// The order, as it reads the words that completion works on. `rename` gives each letter its number.
    pub(super) fn order(&self, rename: &dyn Fn(usize) -> usize) -> Order {
        let width = self.letters_per_generator();
        let mut ranks = vec![0; width * self.rungs.len()];
        let mut levels = ranks.clone();
        let mut level = 0;
        for (place, rung) in self.rungs.iter().enumerate() {
            for step in 0..width {
                level += u32::from(if step == 0 { rung.rises } else { rung.splits });
                let letter = rename(width * rung.generator + (step ^ usize::from(rung.inverse_first)));
                ranks[letter] = (width * place + step) as u32;
                levels[letter] = level;
            }
        }
        Order::of_levels(ranks, levels)
    }

    /// A word as completion works on it, or such a word as it is meant.
    pub(super) fn mirror(&self, word: &[Letter]) -> Word {
        if self.is_mirrored { word.iter().rev().copied().collect() } else { word.to_vec() }
    }

    /// What completion works on. Nothing if `order` would only rewrite an added generator to its definition.
    pub(super) fn apply(&self, presentation: &Presentation, order: &Order) -> Option<Presentation> {
        let mut relations = Vec::new();
        for (added, word) in self.definitions.iter().enumerate() {
            let name = vec![Letter::new(presentation.alphabet.len() + added * self.letters_per_generator())];
            let word = self.mirror(word);
            if order.compare(&word, &name).is_lt() {
                return None;
            }
            relations.push((word, name));
        }
        relations.extend(presentation.relations.iter().map(|(u, v)| (self.mirror(u), self.mirror(v))));
        let alphabet = Alphabet::new(vec![String::new(); self.rungs.len()], self.has_inverses);
        Some(Presentation { kind: presentation.kind, alphabet, relations })
    }

    /// A definition for each added letter, inverses included.
    pub(super) fn letter_definitions(&self) -> impl Iterator<Item = Word> {
        self.definitions.iter().flat_map(|word| [Some(word.clone()), self.has_inverses.then(|| invert(word))]).flatten()
    }
}
