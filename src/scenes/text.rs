//! Typeset text, as strings that `format!` can join. `www/views/markup.ts` reads them.
//!
//! Between dollar signs is mathematics: letters lean, and `_` and `^` take one character or a `{group}`.
//! A span runs from U+0002 and a letter for its kind to U+0003. Users' text goes only in the spans of
//! [`literal`], [`code`] and [`symbol`], where nothing is markup.

use super::model::Tone;
use crate::presentation::Presentation;
pub(super) use crate::wording::{count, number};
use crate::words::{Alphabet, Letter};

/// Runs of one letter that are shown of a long word. Its middle is left out.
const MOST_RUNS: usize = 60;
const MOST_LISTED: usize = 40;

fn span(kind: char, content: &str) -> String {
    format!("\u{2}{kind}{content}\u{3}")
}

fn verbatim(kind: char, content: &str) -> String {
    span(kind, &content.replace(['\u{2}', '\u{3}'], "\u{fffd}"))
}

/// Text that is shown as it is: a name, a message, anything that the user typed.
pub(super) fn literal(text: &str) -> String {
    verbatim('l', text)
}

/// Literal text in a typewriter face.
pub(super) fn code(text: &str) -> String {
    verbatim('c', text)
}

/// A name in italics, with its last digits as a subscript, in the colour of a generator.
pub(super) fn symbol(name: &str, colour: usize) -> String {
    verbatim(char::from(b'0' + (colour % 10) as u8), name)
}

pub(super) fn strong(text: &str) -> String {
    span('b', text)
}

pub(super) fn superscript(text: &str) -> String {
    span('^', text)
}

/// Text marked as the picture marks things of that tone.
pub(super) fn mark(tone: Tone, text: &str) -> String {
    match tone {
        Tone::Plain => text.to_owned(),
        Tone::Active => span('A', text),
        Tone::Second => span('S', text),
        Tone::Good => span('G', text),
        Tone::Bad => span('B', text),
        Tone::Dim | Tone::Hidden => span('D', text),
    }
}

fn power(alphabet: &Alphabet, (generator, exponent): (usize, isize)) -> String {
    let base = symbol(&alphabet.generators()[generator], generator);
    if exponent == 1 { base } else { base + &superscript(&exponent.to_string().replace('-', "−")) }
}

pub(super) fn letter(alphabet: &Alphabet, letter: Letter) -> String {
    word(alphabet, &[letter])
}

/// A word with its runs as powers: a²b⁻¹, or (ab)⁵ when the whole word is a power.
pub(super) fn word(alphabet: &Alphabet, word: &[Letter]) -> String {
    bracketed_from(5, alphabet, word)
}

fn bracketed_from(length: usize, alphabet: &Alphabet, word: &[Letter]) -> String {
    if word.is_empty() {
        return alphabet.identity().to_owned();
    }
    let is_period =
        |&period: &usize| word.len().is_multiple_of(period) && word[period..] == word[..word.len() - period];
    match (1..=(word.len() / 2).min(MOST_RUNS)).find(is_period) {
        Some(period) if period > 1 && word.len() >= length => {
            format!("({}){}", factor(alphabet, &word[..period]), superscript(&(word.len() / period).to_string()))
        }
        _ => factor(alphabet, word),
    }
}

/// A part of a word: nothing for the empty word, and no brackets.
pub(super) fn factor(alphabet: &Alphabet, word: &[Letter]) -> String {
    let runs = alphabet.powers(word).count();
    let is_long_name = |name: &String| name.trim_end_matches(|c: char| c.is_ascii_digit()).chars().count() > 1;
    let gap = if alphabet.generators().iter().take(100).any(is_long_name) { "\u{202f}" } else { "" };
    let part = |skip, take| {
        alphabet.powers(word).skip(skip).take(take).map(|run| power(alphabet, run)).collect::<Vec<_>>().join(gap)
    };
    if runs <= MOST_RUNS {
        part(0, runs)
    } else {
        format!("{}⋯{}", part(0, MOST_RUNS / 2), part(runs - MOST_RUNS / 4, runs))
    }
}

/// About how wide a word is set, in pixels.
pub(super) fn width(alphabet: &Alphabet, word: &[Letter]) -> f32 {
    let run = |(generator, exponent): (usize, isize)| {
        let raised = if exponent == 1 { 0 } else { exponent.to_string().len() };
        (9 * alphabet.generators()[generator].chars().count() + 7 * raised) as f32
    };
    alphabet.powers(word).take(MOST_RUNS).map(run).sum::<f32>().max(9.0)
}

/// `u = v`.
pub(super) fn relation(alphabet: &Alphabet, u: &[Letter], v: &[Letter]) -> String {
    format!("{}\u{a0}=\u{a0}{}", word(alphabet, u), word(alphabet, v))
}

/// `u → v`.
pub(super) fn rule(alphabet: &Alphabet, u: &[Letter], v: &[Letter]) -> String {
    format!("{}\u{a0}→\u{a0}{}", word(alphabet, u), word(alphabet, v))
}

/// Items with commas between them. A long list ends in the number left out.
pub(super) fn list(items: impl ExactSizeIterator<Item = String>) -> String {
    let hidden = items.len().saturating_sub(MOST_LISTED);
    let shown = items.take(MOST_LISTED).collect::<Vec<_>>().join(", ");
    if hidden == 0 { shown } else { format!("{shown} and {} more", number(hidden)) }
}

/// `⟨a, b | a² = 1⟩`, without the kind.
pub(super) fn presentation(presentation: &Presentation) -> String {
    let alphabet = &presentation.alphabet;
    let generators = list(alphabet.generators().iter().enumerate().map(|(colour, name)| symbol(name, colour)));
    // As an element, abab is easier to read as it is. As a relation it is known as (ab)².
    let side = |word| bracketed_from(4, alphabet, word);
    let relations = list(presentation.relations.iter().map(|(u, v)| format!("{}\u{a0}=\u{a0}{}", side(u), side(v))));
    format!("⟨{generators} |\u{a0}{relations}⟩")
}
