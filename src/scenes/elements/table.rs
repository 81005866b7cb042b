//! The multiplication table. Only the part on screen is worked out.

use super::colouring::Colouring;
use super::{all_elements, choose, chosen, width};
use crate::error::Error;
use crate::scenes::catalogue::Param;
use crate::scenes::model::{Cell, Panel, Scene, Table, Tone};
use crate::scenes::{Context, text};
use crate::words::{Letter, Node};

/// Where some word is wider than this, the elements go by their numbers.
const WIDEST_WORD: usize = 8;
const MOST_SPELLED_ELEMENTS: usize = 1000;

pub(crate) fn table(cx: &mut Context) -> Result<Scene, Error> {
    let presentation = cx.presentation()?;
    let alphabet = &presentation.alphabet;
    let is_full =
        cx.choice(Param::Columns, "Multiply by", &[("all", "all elements"), ("generators", "generators")]) == "all";
    let monoid = match all_elements(cx, "multiplication table")? {
        Ok(monoid) => monoid,
        Err(scene) => return Ok(scene),
    };
    let colouring = Colouring::new(cx, &presentation, &monoid)?;
    let chosen = chosen(cx, &presentation).map(|word| monoid.evaluate(&word));
    let elements = colouring.grouped(&monoid);
    let window = cx.window(elements.len(), if is_full { elements.len() } else { alphabet.len() });

    let is_narrow = |x| width(alphabet, &monoid.word(x)) <= WIDEST_WORD;
    let is_spelled = monoid.size() <= MOST_SPELLED_ELEMENTS && monoid.elements().all(is_narrow);
    let number = |x: Node| (x.index() + 1 - monoid.element(0).index()).to_string();
    let cell = |x: Node, is_row_heading: bool| {
        let word = monoid.word(x);
        let mut shown = match (is_spelled, is_row_heading) {
            (true, _) => text::word(alphabet, &word),
            (false, true) => format!("{}:\u{a0}{}", number(x), text::mark(Tone::Dim, &text::word(alphabet, &word))),
            (false, false) => number(x),
        };
        let fill = colouring.class(x);
        if colouring.marks_idempotents && fill.is_some() {
            shown.push('*');
        }
        let tone = if chosen == Some(x) { Tone::Second } else { Tone::Plain };
        (Cell { fill, ..Cell::new(shown) }.tone(tone).action(choose(alphabet, &word)), word.len())
    };

    let mut table = Table::new(["·"]);
    let mut factors = Vec::new();
    for column in window.columns.clone() {
        let (factor, heading) = match is_full {
            true => (elements[column], cell(elements[column], false).0),
            false => (monoid.evaluate(&[Letter::new(column)]), Cell::new(text::letter(alphabet, Letter::new(column)))),
        };
        factors.push(factor);
        table.head.push(heading);
    }
    for &x in &elements[window.rows.clone()] {
        let mut row = vec![cell(x, true).0];
        for &y in &factors {
            let (cell, length) = cell(monoid.product(x, y, cx.budget)?, false);
            cx.budget.spend(100 + 2 * length)?;
            row.push(cell);
        }
        table.rows.push(row);
    }

    let shape = format!("{} × {}", text::number(window.all_rows), text::number(window.all_columns));
    table.window = Some(window);
    let mut sentence = match chosen {
        Some(x) => {
            format!("The marked entries are {}.", text::mark(Tone::Second, &text::word(alphabet, &monoid.word(x))))
        }
        None if is_full => "Each entry is the element of its row times the element of its column.".to_owned(),
        None => {
            "Each entry is the element of its row times a generator. All other products follow from these.".to_owned()
        }
    };
    if !colouring.key.is_empty() {
        sentence = format!("{sentence} {}", colouring.key);
    }
    let panel = Panel::new(format!("Multiplication table, {shape}"), table);
    Ok(Scene::new(sentence).main(if is_spelled {
        panel
    } else {
        panel.note("Elements go by their numbers. Each row gives its word.")
    }))
}
