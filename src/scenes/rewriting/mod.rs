//! The views of rewriting, completion and irreducible words.

pub(super) mod any_order;
mod by_hand;
pub(super) mod confluence;
pub(super) mod congruent;
mod diamond;
pub(super) mod enumerate;
pub(super) mod gilman;
mod greater;
pub(super) mod growth;
pub(super) mod knuth_bendix;
mod practice;
pub(super) mod rewrite;
pub(super) mod rules;
mod setup;
#[cfg(test)]
mod tests;
pub(super) mod tree;

use super::model::{Line, Panel, Tone};
use super::text;
use crate::rewriting::Rule;
use crate::words::{Alphabet, Letter, Word};

/// The length of a list in the side column. Marked items are shown beyond it.
const MOST_LISTED: usize = 60;
/// Of more rules than that. Those of a long run are long, and drawing them is most of what a step costs.
const LISTED_OF_MANY: usize = 20;

fn rule_line(alphabet: &Alphabet, rule: usize, [left, right]: [&Word; 2]) -> Line {
    Line::new(text::rule(alphabet, left, right)).lead((rule + 1).to_string())
}

/// Rules numbered from 1. `tone` marks some of them.
fn rule_list(title: &str, alphabet: &Alphabet, rules: &[Rule], tone: &dyn Fn(usize) -> Tone) -> Panel {
    let rules = Vec::from_iter(rules.iter().map(|(left, right)| [left, right]).enumerate());
    numbered_rules(title, alphabet, &rules, tone)
}

/// Some rules of a list, each under its number there.
fn numbered_rules(
    title: &str,
    alphabet: &Alphabet,
    rules: &[(usize, [&Word; 2])],
    tone: &dyn Fn(usize) -> Tone,
) -> Panel {
    let most = if rules.len() <= MOST_LISTED { MOST_LISTED } else { LISTED_OF_MANY };
    let shown = rules.iter().enumerate().filter(|&(place, &(rule, _))| place < most || tone(rule) != Tone::Plain);
    let lines: Vec<Line> = shown.map(|(_, &(rule, sides))| rule_line(alphabet, rule, sides).tone(tone(rule))).collect();
    let note = match lines.len() {
        0 => "There are none.".to_owned(),
        shown if shown < rules.len() => format!("{shown} of the {} rules are shown.", text::number(rules.len())),
        _ => return Panel::lines(title, lines),
    };
    Panel::lines(title, lines).note(note)
}

/// A word with one of its factors marked.
fn marked(alphabet: &Alphabet, word: &[Letter], factor: std::ops::Range<usize>, tone: Tone) -> String {
    let [before, inside, after] =
        [&word[..factor.start], &word[factor.clone()], &word[factor.end..]].map(|part| text::factor(alphabet, part));
    format!("{before}{}{after}", text::mark(tone, &inside))
}

/// The words u vⁿ, with the stem u and the loop v each in a tone.
fn endless(alphabet: &Alphabet, (stem, cycle): &(Word, Word), stem_tone: Tone) -> String {
    // A stem that is the loop itself would read as aaⁿ.
    let stem = if stem.is_empty() || stem == cycle {
        String::new()
    } else {
        text::mark(stem_tone, &text::factor(alphabet, stem))
    };
    let base = text::mark(Tone::Active, &text::factor(alphabet, cycle));
    match cycle[..] {
        [letter] if !alphabet.is_inverse(letter) => format!("{stem}{base}$^n$"),
        _ => format!("{stem}({base})$^n$"),
    }
}

/// A whole word in a tone.
fn toned(alphabet: &Alphabet, word: &[Letter], tone: Tone) -> String {
    text::mark(tone, &text::word(alphabet, word))
}
