//! Small random changes to a word, a presentation or an automaton.

use super::hash::fnv1a;
use crate::automata::{Nfa, State};
use crate::presentation::{Kind, Presentation};
use crate::words::{Alphabet, Letter, Word, freely_reduce};

/// SplitMix64. It is written out because a name must get the same exercise on every machine.
pub(super) struct Random(u64);

impl Random {
    /// Case and spacing do not matter in a name.
    pub(super) fn seeded(name: &str) -> Self {
        Self(fnv1a(&usual_name(name)).into())
    }

    /// `bound` is not 0.
    pub(super) fn below(&mut self, bound: usize) -> usize {
        self.0 = self.0.wrapping_add(0x9e37_79b9_7f4a_7c15);
        let mixed = (self.0 ^ (self.0 >> 30)).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        let mixed = (mixed ^ (mixed >> 27)).wrapping_mul(0x94d0_49bb_1331_11eb);
        ((mixed ^ (mixed >> 31)) % bound as u64) as usize
    }

    fn letter(&mut self, alphabet: &Alphabet) -> Option<Letter> {
        alphabet.letters().nth(self.below(alphabet.len().max(1)))
    }
}

pub(super) fn usual_name(name: &str) -> String {
    name.split_whitespace().collect::<Vec<_>>().join(" ").to_lowercase()
}

pub(super) fn edit_word(word: &mut Word, alphabet: &Alphabet, random: &mut Random) {
    let Some(letter) = random.letter(alphabet) else { return };
    if word.is_empty() {
        return word.push(letter);
    }
    let place = random.below(word.len());
    let is_period =
        |&period: &usize| word.len().is_multiple_of(period) && word[period..] == word[..word.len() - period];
    let period = (1..word.len()).find(is_period).unwrap_or(word.len());
    match random.below(8) {
        0 => word[place] = letter,
        1 => word.insert(place, letter),
        2 => word.insert(place, word[place]),
        3 => drop(word.remove(place)),
        4 => word.rotate_left(place),
        // The rest keep a power a power, as most relators of finite groups are.
        5 => word.extend_from_within(..period),
        6 => word.truncate(word.len() - period),
        _ => word.iter_mut().skip(place % period).step_by(period).for_each(|old| *old = letter),
    }
}

pub(super) fn edit_presentation(presentation: &mut Presentation, random: &mut Random) {
    let Presentation { kind, alphabet, relations, .. } = presentation;
    if relations.is_empty() {
        return;
    }
    let place = random.below(relations.len());
    let (left, right) = &mut relations[place];
    let is_group = *kind == Kind::Group;
    // A relator stays one in a group, and mostly in a monoid.
    let edits_right = if right.is_empty() { !is_group && random.below(6) == 0 } else { random.below(2) == 0 };
    let side = if edits_right { right } else { left };
    edit_word(side, alphabet, random);
    if is_group {
        *side = freely_reduce(side);
    }
}

/// Whether a relation is one that an author might write: nothing cancels in it, and it does not just remove a generator.
fn is_natural(presentation: &Presentation, (left, right): &(Word, Word)) -> bool {
    let removes = left.len() <= 1 && right.len() <= 1;
    if presentation.kind != Kind::Group {
        return left != right && !left.is_empty() && !removes;
    }
    let (Some(&first), Some(&last)) = (left.first(), left.last()) else { return false };
    let cancels = if right.is_empty() {
        first == last.inverse()
    } else {
        right.first() == Some(&first) || right.last() == Some(&last)
    };
    let inverses = left.iter().filter(|&&letter| presentation.alphabet.is_inverse(letter)).count();
    !removes && !cancels && 2 * inverses <= left.len()
}

/// Whether each relation is the author's or natural, and none is there twice.
pub(super) fn is_tidy(presentation: &Presentation, authors: &[(Word, Word)]) -> bool {
    let relations = &presentation.relations;
    relations.iter().enumerate().all(|(place, relation)| {
        let (left, right) = relation;
        let is_repeated = relations[..place].iter().any(|(u, v)| (u, v) == (left, right) || (v, u) == (left, right));
        !is_repeated && (authors.contains(relation) || is_natural(presentation, relation))
    })
}

/// Moves one end of an arrow, or changes its letter. ε-arrows stay as many as they are.
pub(super) fn edit_automaton(nfa: &mut Nfa, alphabet: &Alphabet, random: &mut Random) {
    if nfa.arrows.is_empty() {
        return;
    }
    let place = random.below(nfa.arrows.len());
    let state = State::new(random.below(nfa.state_count()));
    let mut arrow = nfa.arrows[place];
    match random.below(3) {
        0 => arrow.from = state,
        1 => arrow.to = state,
        _ => arrow.letter = arrow.letter.and(random.letter(alphabet)),
    }
    let is_idle = arrow.letter.is_none() && arrow.from == arrow.to;
    if !is_idle && !nfa.arrows.contains(&arrow) {
        nfa.arrows[place] = arrow;
    }
}
