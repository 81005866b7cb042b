//! Letters, words, expressions and states as typeset text. Words are written out, as a machine reads them.

use std::ops::Range;

use crate::automata::{Expression, Style, Terms, spell_word};
use crate::scenes::catalogue::{Param, View};
use crate::scenes::model::{Action, Cell, Line, Strip, Tone};
use crate::scenes::text;
use crate::wording::abbreviated;
use crate::words::{Alphabet, Letter, Word};

/// Letters that are shown of a long word.
const MOST_LETTERS: usize = 40;

pub(super) fn letter(alphabet: &Alphabet, letter: Letter) -> String {
    match alphabet.name(letter).strip_suffix("^-1") {
        Some(base) => text::symbol(base, alphabet.generator(letter)) + &text::superscript("−1"),
        None => text::letter(alphabet, letter),
    }
}

fn gap(alphabet: &Alphabet) -> &'static str {
    if alphabet.generators().iter().take(100).any(|name| name.chars().count() > 1) { "\u{2009}" } else { "" }
}

pub(super) fn word(alphabet: &Alphabet, word: &[Letter]) -> String {
    let part = |part: &[Letter]| part.iter().map(|&x| letter(alphabet, x)).collect::<Vec<_>>().join(gap(alphabet));
    match word.len() {
        0 => "ε".to_owned(),
        1..=MOST_LETTERS => part(word),
        _ => abbreviated(word, MOST_LETTERS / 3, part),
    }
}

pub(super) fn alphabet(alphabet: &Alphabet) -> String {
    format!("{{{}}}", text::list((0..alphabet.len()).map(|x| letter(alphabet, Letter::new(x)))))
}

/// An expression, cut short after `most` symbols.
pub(super) fn expression(alphabet: &Alphabet, terms: &Terms, expression: Expression, most: usize) -> String {
    let raised = |exponent: &str| if exponent == "*" { "*".to_owned() } else { text::superscript(exponent) };
    // Without room round it, the bar of 1|11 looks like another 1.
    let (letter, bar) = (&|x| letter(alphabet, x), "\u{2009}|\u{2009}");
    terms.print(expression, most, &Style { alphabet, letter, raised: &raised, gap: gap(alphabet), bar })
}

/// A name such as q1 leans and gets a subscript. Any other is shown as it is.
pub(super) fn state(name: &str) -> String {
    let stem = name.trim_end_matches('′');
    match stem.split_at_checked(1) {
        Some((head, digits)) if head.starts_with(char::is_alphabetic) && digits.bytes().all(|b| b.is_ascii_digit()) => {
            let subscript = if digits.is_empty() { String::new() } else { format!("_{{{digits}}}") };
            format!("${head}{subscript}${}", &name[stem.len()..])
        }
        _ => text::literal(name),
    }
}

/// "a, b and c".
pub(super) fn and(mut items: Vec<String>) -> String {
    if items.len() > 8 {
        let rest = items.len() - 6;
        items.truncate(6);
        items.push(format!("{} more", text::number(rest)));
    }
    match items.pop() {
        Some(last) if !items.is_empty() => format!("{} and {last}", items.join(", ")),
        last => last.unwrap_or_default(),
    }
}

/// Words that run on a click.
pub(super) fn word_lines(alphabet: &Alphabet, words: &[Word]) -> Vec<Line> {
    let line = |w: &Word| match Line::new(word(alphabet, w)) {
        line if w.len() <= 1000 => line.action(Action::view(View::Run).and(Param::Word, spell_word(alphabet, w))),
        line => line,
    };
    words.iter().map(line).collect()
}

/// A word in boxes, with its parts marked. Of a long word, the stretch round the place `focus`.
pub(super) fn strip(
    label: &str,
    alphabet: &Alphabet,
    word: &[Letter],
    focus: usize,
    marks: &[(Range<usize>, Tone)],
) -> Strip {
    let start = focus.saturating_sub(MOST_LETTERS / 2).min(word.len().saturating_sub(MOST_LETTERS));
    let end = word.len().min(start + MOST_LETTERS);
    let tone = |place| marks.iter().find(|(part, _)| part.contains(&place)).map_or(Tone::Plain, |mark| mark.1);
    let mut cells = Vec::new();
    cells.extend((start > 0).then(|| Cell::new("⋯")));
    cells.extend((start..end).map(|place| Cell::new(letter(alphabet, word[place])).tone(tone(place))));
    cells.extend((end < word.len()).then(|| Cell::new("⋯")));
    cells.extend(word.is_empty().then(|| Cell::new("ε").tone(Tone::Dim)));
    Strip { label: label.to_owned(), cells, ..Strip::default() }
}

pub(super) fn verdict(accepted: bool) -> String {
    if accepted { text::mark(Tone::Good, "accepted") } else { text::mark(Tone::Bad, "rejected") }
}
