//! An element as a table, a tree pair and a map of the interval, with rows to split and join.

use std::hash::BuildHasher;

use rustc_hash::FxBuildHasher;

use super::input::{Chosen, MOST_ROWS};
use super::trees::{self, Marks};
use super::{interval, wording};
use crate::budget::Budget;
use crate::error::{Error, Limit};
use crate::scenes::catalogue::{Param, View};
use crate::scenes::model::{Action, Cell, Panel, Scene, Table, Tone};
use crate::scenes::{Context, text};
use crate::thompson::table::{self, Row};

/// A table after the user's clicks.
///
/// The parameter `edits` holds a stamp of the table that they began with, then `s3` to split the row at place 3 or
/// `j3` to join the rows from there. Edits with another stamp belong to an earlier element, and are ignored.
pub(super) struct Edited {
    pub(super) rows: Vec<Row>,
    /// The value of the parameter that gives these rows.
    edits: String,
    /// The place of the last edit, and whether it was a split.
    last: Option<(usize, bool)>,
}

impl Edited {
    pub(super) fn new(k: usize, mut rows: Vec<Row>, asked: Option<&str>, budget: &mut Budget) -> Result<Self, Limit> {
        let (stamp, mut last) = (format!("{:x}", FxBuildHasher.hash_one(wording::source(&rows)) as u16), None);
        let mut edits = stamp.clone();
        let asked = asked.and_then(|asked| asked.strip_prefix(&stamp)?.strip_prefix(' ')).unwrap_or("");
        for edit in asked.split(' ').take(4 * MOST_ROWS) {
            budget.spend(table::weight(&rows))?;
            let place = edit.get(1..).and_then(|place| place.parse().ok()).filter(|&place: &usize| place < rows.len());
            let Some(place) = place else { continue };
            if edit.starts_with('s') && rows.len() < MOST_ROWS {
                table::split(k, &mut rows, place);
            } else if !(edit.starts_with('j') && table::join(k, &mut rows, place)) {
                continue;
            }
            last = Some((place, edit.starts_with('s')));
            edits = format!("{edits} {edit}");
        }
        Ok(Self { rows, edits, last })
    }

    pub(super) fn is_changed(&self) -> bool {
        self.last.is_some()
    }

    /// A click that undoes the last edit only shortens the list.
    fn edit(&self, place: usize, splits: bool) -> Action {
        match self.edits.rsplit_once(' ') {
            Some((earlier, _)) if self.last == Some((place, !splits)) => Action::set(Param::Edits, earlier),
            _ => Action::set(Param::Edits, format!("{} {}{place}", self.edits, if splits { 's' } else { 'j' })),
        }
    }
}

pub(crate) fn view(cx: &mut Context) -> Result<Scene, Error> {
    let text = Chosen::control(cx)?;
    let shown =
        cx.choice(Param::Show, "Show", &[("both", "Trees and interval"), ("trees", "Trees"), ("interval", "Interval")]);
    let chosen = Chosen::read(cx, Param::Element, text)?;
    let (k, title, element) = (chosen.k(), wording::title(&chosen), chosen.element(cx)?);
    let pictures = |scene: Scene, rows: &[Row], marks: &Marks| {
        let trees = (shown != "interval").then(|| trees::pair("Tree pair", k, rows, marks));
        let interval = (shown != "trees").then(|| interval::map(k, rows, marks));
        Scene { main: trees.into_iter().chain(interval).collect(), ..scene }
    };
    if !element.is_listed() {
        let (size, listed) = (wording::count(&element.size, "row"), element.rows.len());
        let scene = Scene::new(format!(
            "The table of {title} has {size}, too many to list. Only the first {listed} are shown."
        ))
        .side(Panel::new("First rows", listing(&element.rows, &Marks::default())).note("Shortest inputs first."))
        .button(
            "See its automaton",
            Action::view(View::Equal).and(Param::U, &chosen.text).and(Param::V, "1").at_step(u32::MAX),
        );
        return Ok(pictures(scene, &element.rows, &Marks::default()));
    }
    let start = chosen.typed_rows().map_or_else(|| element.sorted_rows(), <[Row]>::to_vec);
    let edited = Edited::new(k, start, cx.param(Param::Edits), cx.budget)?;
    let rows = &edited.rows;
    let places = || 0..rows.len();
    let splits: Vec<Action> =
        places().filter(|_| rows.len() < MOST_ROWS).map(|place| edited.edit(place, true)).collect();
    let joins: Vec<_> =
        places().filter_map(|place| Some((table::parent(k, rows, place)?.from, edited.edit(place, false)))).collect();
    let (lit, told) = match edited.last {
        Some((place, true)) => {
            let parent = table::parent(k, rows, place).map_or_else(String::new, |row| wording::row(&row));
            (
                place..place + k,
                format!(
                    "The row {parent} is split into {}. This is still {title}.",
                    text::mark(Tone::Good, &text::count(k, "row"))
                ),
            )
        }
        Some((place, false)) => (
            place..place + 1,
            format!(
                "{k} rows are joined into {}. This is still {title}.",
                text::mark(Tone::Good, &wording::row(&rows[place]))
            ),
        ),
        None => (0..0, describe(&title, rows)),
    };
    let next = match (rows.is_empty(), joins.is_empty()) {
        (true, _) => "",
        (_, true) => {
            " No rows can be joined, so this is the maximal essential extension. Click a leaf to split its row."
        }
        (_, false) => " Click a leaf to split its row, or “join” to join rows.",
    };
    let marks = Marks { lit: (lit, Tone::Good), splits: &splits, joins: &joins };
    let mut scene = Scene::new(told + next).side(Panel::new("Table", listing(rows, &marks)));
    if !joins.is_empty() {
        scene = scene.button("Extend step by step", Action::view(View::Extend));
    }
    if edited.is_changed() {
        scene = scene.button("Start again", Action::set(Param::Edits, ""));
    }
    Ok(pictures(scene, rows, &marks))
}

fn describe(title: &str, rows: &[Row]) -> String {
    match rows.iter().find(|row| row.from != row.to).or(rows.first()) {
        None => format!("{title} is the zero: its table has no rows, and it is defined on no word."),
        Some(row) => {
            let [from, to] =
                [&row.from, &row.to].map(|word| if word.is_empty() { String::new() } else { wording::word(word) });
            format!("{title} acts on the beginning of a word: for example, it sends {from}$w$ to {to}$w$.")
        }
    }
}

fn listing(rows: &[Row], marks: &Marks) -> Table {
    let mut listing = Table::new(["", "Input", "Output"]);
    let columns = usize::from(!marks.splits.is_empty()) + usize::from(!marks.joins.is_empty());
    listing.head.resize(3 + columns, Cell::default());
    for (place, row) in rows.iter().enumerate() {
        let tone = wording::tone_if(marks.lit.0.contains(&place), marks.lit.1);
        let number = Cell { fill: Some(trees::colour(place)), ..Cell::new(text::number(place + 1)) };
        let mut cells =
            vec![number, Cell::new(wording::word(&row.from)).tone(tone), Cell::new(wording::word(&row.to)).tone(tone)];
        cells.extend(marks.splits.get(place).map(|split| Cell::new("split").action(split.clone())));
        let is_in_family =
            |(parent, _): &&(Vec<u8>, Action)| row.from.split_last().is_some_and(|(_, rest)| rest == parent);
        cells.extend(marks.joins.iter().find(is_in_family).map(|(_, join)| Cell::new("join").action(join.clone())));
        cells.resize(3 + columns, Cell::default());
        listing.row(cells);
    }
    listing
}
