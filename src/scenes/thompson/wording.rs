//! Words, rows, tables and products as typeset text.

use num_bigint::BigUint;

use super::input::Chosen;
use crate::scenes::model::{Cell, Line, Panel, Table, Tone};
use crate::scenes::text;
use crate::thompson::code::{self, Word};
use crate::thompson::product::{Factor, Product};
use crate::thompson::table::Row;
use crate::wording::plural;

/// Longer words have their runs written as powers.
const MOST_PLAIN_LETTERS: usize = 24;
const MOST_RUNS: usize = 24;
const MOST_INLINE_ROWS: usize = 6;
const MOST_FACTORS: usize = 16;
const MOST_CHIPS: usize = 40;
const MOST_TABLE_ROWS: usize = 300;

pub(super) fn word(word: &[u8]) -> String {
    if word.len() <= MOST_PLAIN_LETTERS {
        return format!("${}$", code::spelled(word));
    }
    // A power stands apart, or 8 followed by 0³⁰ would read as 80³⁰.
    let run = |run: &[u8]| match run.len() {
        ..=3 => code::digits(run),
        length => format!("\u{202f}{}^{{{length}}}\u{202f}", run[0]),
    };
    let mut runs = word.chunk_by(u8::eq);
    let head: String = runs.by_ref().take(MOST_RUNS * 2 / 3).map(run).collect();
    let mut tail: Vec<String> = runs.by_ref().rev().take(MOST_RUNS / 3).map(run).collect();
    tail.reverse();
    let all = format!("{head}{}{}", if runs.next().is_some() { "⋯" } else { "" }, tail.concat());
    format!("${}$", all.trim().replace("\u{202f}\u{202f}", "\u{202f}"))
}

pub(super) fn marked(tone: Tone, letters: &[u8]) -> String {
    text::mark(tone, &word(letters))
}

pub(super) fn words(words: &[Word]) -> String {
    if words.is_empty() { "∅".to_owned() } else { format!("{{{}}}", text::list(words.iter().map(|each| word(each)))) }
}

pub(super) fn row(row: &Row) -> String {
    format!("{}\u{a0}→\u{a0}{}", word(&row.from), word(&row.to))
}

/// A table on one line.
pub(super) fn inline(rows: &[Row]) -> String {
    let shown: Vec<String> = rows.iter().take(MOST_INLINE_ROWS).map(row).collect();
    let more =
        if rows.len() > shown.len() { format!(", … ({})", text::count(rows.len(), "row")) } else { String::new() };
    format!("{{{}{more}}}", shown.join(", "))
}

/// A table as it is typed.
pub(super) fn source(rows: &[Row]) -> String {
    let rows = rows.iter().map(|row| format!("{} -> {}", code::spelled(&row.from), code::spelled(&row.to)));
    format!("{{{}}}", rows.collect::<Vec<_>>().join(", "))
}

/// "8 rows", or "about 1.26 × 10³⁰ rows".
pub(super) fn count(number: &BigUint, noun: &str) -> String {
    let bits = number.bits();
    if bits <= 64 {
        return text::count(number, noun);
    }
    let top = (number >> (bits - 64)).iter_u64_digits().next().unwrap_or(1);
    let logarithm = (top as f64).log10() + (bits - 64) as f64 * std::f64::consts::LOG10_2 + 1e-9;
    let hundredths = (10f64.powf(logarithm.fract()) * 100.0) as u32;
    format!(
        "about ${}.{:02}\u{a0}×\u{a0}10^{{{}}}$ {}",
        hundredths / 100,
        hundredths % 100,
        logarithm as u64,
        plural(noun)
    )
}

/// A name in a colour that depends on the name alone.
pub(super) fn name(name: &str) -> String {
    if name.starts_with(['(', '{']) || name.starts_with("τ(") {
        return format!("${}$", text::literal(name));
    }
    let shown = if name == "pi0" { "π0".to_owned() } else { name.replace('\'', "′") };
    text::symbol(&shown, shown.bytes().fold(5, |sum, byte| (sum + usize::from(byte)) % 10))
}

fn power(factor: &Factor, times: usize) -> String {
    match (factor.inverted, times) {
        (false, 1) => name(&factor.name),
        (inverted, _) => {
            name(&factor.name) + &text::superscript(&format!("{}{times}", if inverted { "−" } else { "" }))
        }
    }
}

pub(super) fn factor(factor: &Factor) -> String {
    power(factor, 1)
}

pub(super) fn product(product: &Product) -> String {
    let mut runs = product.factors.chunk_by(|a, b| a.name == b.name && a.inverted == b.inverted);
    let mut parts: Vec<String> = runs.by_ref().take(MOST_FACTORS).map(|run| power(&run[0], run.len())).collect();
    if runs.next().is_some() {
        parts.push("⋯".to_owned());
    }
    if parts.is_empty() { "$1$".to_owned() } else { parts.join("\u{2009}") }
}

/// What to call a product in a sentence: its name if it was chosen by one.
pub(super) fn title(chosen: &Chosen) -> String {
    let text = chosen.text.trim();
    let is_name =
        text.starts_with(char::is_alphabetic) && text.chars().all(|c| c.is_alphanumeric() || "_'′".contains(c));
    if is_name && text.len() <= 24 { name(text) } else { product(&chosen.product) }
}

/// The factors as they are written. Those that a run has passed, going `leftward` or rightward, are dimmed.
pub(super) fn factors(title: &str, product: &Product, current: Option<usize>, leftward: bool) -> Panel {
    let count = product.factors.len();
    let first = current.unwrap_or(count).saturating_sub(MOST_CHIPS / 2).min(count.saturating_sub(MOST_CHIPS));
    let chips = product.factors.iter().enumerate().skip(first).take(MOST_CHIPS).map(|(place, each)| {
        Line::new(factor(each)).tone(match current {
            Some(current) if place == current => Tone::Active,
            Some(current) if (place > current) == leftward => Tone::Dim,
            _ => Tone::Plain,
        })
    });
    let panel = Panel::chips(title, chips);
    match count {
        0 => panel.note("There are no factors: this is the identity."),
        1..=MOST_CHIPS => panel,
        _ => panel.note(format!("Factors {} to {} of {}.", first + 1, first + MOST_CHIPS, text::number(count))),
    }
}

/// A table of two columns, cut to the part round the row `focus` if it is long.
pub(super) fn table(title: impl Into<String>, rows: &[Row], focus: usize, tones: &dyn Fn(usize) -> [Tone; 2]) -> Panel {
    let mut table = Table::new(["Input", "Output"]);
    let first = focus.saturating_sub(MOST_TABLE_ROWS / 2).min(rows.len().saturating_sub(MOST_TABLE_ROWS));
    for (place, row) in rows.iter().enumerate().skip(first).take(MOST_TABLE_ROWS) {
        let [from, to] = tones(place);
        table.row([Cell::new(word(&row.from)).tone(from), Cell::new(word(&row.to)).tone(to)]);
    }
    let panel = Panel::new(title, table);
    match rows.len() {
        0 => panel.note("No rows."),
        1..=MOST_TABLE_ROWS => panel,
        count => panel.note(format!("Rows {} to {} of {}.", first + 1, first + MOST_TABLE_ROWS, text::number(count))),
    }
}

pub(super) fn plain_table(title: impl Into<String>, rows: &[Row]) -> Panel {
    table(title, rows, 0, &|_| [Tone::Plain; 2])
}

pub(super) fn tone_if(condition: bool, tone: Tone) -> Tone {
    if condition { tone } else { Tone::Plain }
}

/// A monoid of the family, such as Inv(k,1).
pub(super) fn monoid(name: &str, k: usize) -> String {
    format!("${name}_{{{k},1}}$")
}
