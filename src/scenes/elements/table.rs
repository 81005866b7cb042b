//! The multiplication table: whole as a mosaic, or in words, of which only the part on screen is worked out.

use super::arrows::Arrows;
use super::colouring::{COLOURS, Colouring};
use super::labels::Labels;
use super::mosaic::{MOST_TILES, in_blocks, mosaic};
use super::picture::Asked;
use super::shared::{all_elements, choose, chosen};
use super::whole::Whole;
use crate::error::Error;
use crate::scenes::catalogue::Param;
use crate::scenes::model::{Cell, Panel, Scene, Table, Tone};
use crate::scenes::{Context, text};
use crate::words::{Letter, Node};

/// Where some word is wider than this, the elements go by their numbers.
const WIDEST_WORD: usize = 8;
const MOST_SPELLED_ELEMENTS: usize = 1000;
/// A table of so few elements fits the window in words, with a colour for each.
const MOST_SMALL: usize = COLOURS as usize;
/// A graph with more would delay the table, and no path could be followed in it.
const MOST_ARCS_BESIDE: usize = 10_000;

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
    let labels = Labels::read(cx, alphabet)?;
    let has_tiles = is_full && monoid.size() <= MOST_TILES;
    let is_mosaic = has_tiles
        && monoid.size() > MOST_SMALL
        && cx.choice(Param::Show, "Show as", &[("mosaic", "a mosaic"), ("words", "words")]) == "mosaic";
    let (elements, order) = match is_mosaic {
        true => in_blocks(cx, presentation.kind, &monoid)?,
        false => (monoid.elements().collect(), ""),
    };
    let elements = colouring.grouped(&elements);
    let mut window = cx.window(elements.len(), if is_full { elements.len() } else { alphabet.len() });
    if is_mosaic && cx.param(Param::Whole).is_none() {
        (window.rows, window.columns) = (0..0, 0..0);
    }
    let colours_each = is_full && monoid.size() <= MOST_SMALL && colouring.key.is_empty();

    let is_narrow = |x| labels.width(&monoid.word(x)) <= WIDEST_WORD;
    let is_spelled = monoid.size() <= MOST_SPELLED_ELEMENTS && monoid.elements().all(is_narrow);
    let number = |x: Node| (x.index() + 1 - monoid.element(0).index()).to_string();
    let cell = |x: Node, is_row_heading: bool| {
        let word = monoid.word(x);
        let mut shown = match (is_spelled, is_row_heading) {
            (true, _) => labels.of(&word),
            (false, true) => format!("{}:\u{a0}{}", number(x), text::mark(Tone::Dim, &labels.of(&word))),
            (false, false) => number(x),
        };
        let fill = if colours_each { Some(x.0 - monoid.element(0).0) } else { colouring.class(x) };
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
            format!("The marked entries are {}.", text::mark(Tone::Second, &labels.in_full(&monoid.word(x))))
        }
        None if is_full => "Each entry is the element of its row times the element of its column.".to_owned(),
        None => {
            "Each entry is the element of its row times a generator. All other products follow from these.".to_owned()
        }
    };
    if !colouring.key.is_empty() {
        sentence = format!("{sentence} {}", colouring.key);
    }
    if has_tiles {
        table.mosaic = Some(mosaic(&monoid, &elements, &labels, &colouring, chosen, is_mosaic, cx.budget)?);
    }
    let note = match (is_mosaic, colouring.has_classes()) {
        (true, true) => "Each class has its own hue, and each element in it a shade. Zoom in for the words.".to_owned(),
        (true, false) if colouring.marks_idempotents => "Other elements are grey. Zoom in for the words.".to_owned(),
        (true, false) => format!("Each element has its own colour. {order} Zoom in for the words."),
        _ if is_spelled => String::new(),
        _ => "Elements go by their numbers. Each row gives its word.".to_owned(),
    };
    let panel = Panel::new(format!("Multiplication table, {shape}"), table);
    let scene = Scene::new(sentence).main(if note.is_empty() { panel } else { panel.note(note) });
    if !has_tiles || monoid.size() * alphabet.len() > MOST_ARCS_BESIDE {
        return Ok(scene);
    }
    let arrows = Arrows::of_generators(&presentation, &|letter| {
        monoid.evaluate(&[letter]) == monoid.evaluate(&[letter.inverse()])
    });
    let chosen = chosen.map(|x| monoid.word(x));
    let asked =
        Asked { presentation: &presentation, labels, arrows, on_left: false, is_solid: false, word: None, chosen };
    let graph = Whole::new(cx, &asked, &monoid, &colouring)?.picture().panel(&asked, cx.budget)?;
    Ok(scene
        .side(graph.note("Point at an entry to light its path: to the row’s element, and on along the column’s word.")))
}
