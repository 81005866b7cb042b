//! What the searches for proofs by images have in common. They run beside Stephen's procedure, which may never end.

use crate::budget::Budget;
use crate::error::Limit;
use crate::presentation::{Kind, Presentation};
use crate::rewriting::{KnuthBendix, RewritingSystem};
use crate::schedule::{Scheduler, Share, Turn};
use crate::wording::abbreviated;
use crate::words::{Alphabet, Letter, Order};

/// The two searches among images get a quarter of all work between them, since Stephen's procedure settles more.
pub(super) const IMAGE: Share = Share::of(8);
pub(super) const STEPHEN_WEIGHT: u64 = 48;
/// The letters of a long word that a reason shows, at each end.
const SHOWN: usize = 40;

/// Gives a turn to the completion of the group with the same presentation, and yields its system when it ends.
pub(super) fn complete_group<Key: Copy + PartialEq>(
    scheduler: &mut Scheduler<Key>,
    key: Key,
    presentation: &Presentation,
    completion: &mut Option<KnuthBendix>,
    budget: &mut Budget,
) -> Result<Option<RewritingSystem>, Limit> {
    let start = |_: &mut Budget| {
        Ok(KnuthBendix::new(&Presentation { kind: Kind::Group, ..presentation.clone() }, Order::shortlex()))
    };
    let turn = scheduler.run_in(key, IMAGE, completion, &start, budget)?;
    completion.take_if(|_| turn == Turn::Done).map(|completion| completion.into_system(budget)).transpose()
}

/// Adds one to a number with these digits. At the end it returns false, and the digits are all zero again.
pub(super) fn count_on(digits: &mut [usize], base: usize) -> bool {
    digits.iter_mut().rev().any(|digit| {
        *digit = (*digit + 1) % base;
        *digit > 0
    })
}

/// A word in the plain syntax, without its middle if it is long.
pub(super) fn brief(alphabet: &Alphabet, word: &[Letter]) -> String {
    if alphabet.powers(word).nth(2 * SHOWN).is_none() {
        return with_superscripts(alphabet, word);
    }
    abbreviated(word, SHOWN, |part| with_superscripts(alphabet, part))
}

/// a⁻² b, which reads well in a sentence and can still be typed back in.
fn with_superscripts(alphabet: &Alphabet, word: &[Letter]) -> String {
    const DIGITS: [char; 10] = ['⁰', '¹', '²', '³', '⁴', '⁵', '⁶', '⁷', '⁸', '⁹'];
    if word.is_empty() {
        return alphabet.identity().to_owned();
    }
    let power = |(generator, exponent): (usize, isize)| {
        let mut text = alphabet.generators()[generator].clone();
        if exponent != 1 {
            text.extend(exponent.to_string().chars().map(|sign| sign.to_digit(10).map_or('⁻', |d| DIGITS[d as usize])));
        }
        text
    };
    alphabet.powers(word).map(power).collect::<Vec<_>>().join(" ")
}
