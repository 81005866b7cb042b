//! The egg-box diagram: a grid for each D-class, hung in the order of the classes.

use std::ops::Range;

use super::labels::Labels;
use super::shared::choose;
use crate::budget::Budget;
use crate::error::Limit;
use crate::finite::{DOrder, FiniteMonoid, Green};
use crate::scenes::model::{Anchor, Figure, Form, Panel, Shape, Tone};
use crate::scenes::text;
use crate::words::{Letter, Node};

const MOST_CLASSES: usize = 40;
/// The most rows, and columns, of one box.
const MOST_LINES: usize = 16;
/// A box whose cells would be wider than this in all has stars but no words.
const WIDEST_BOX: f32 = 680.0;
const MOST_SPELLED_CELLS: usize = 160;
/// The width in letters up to which a cell lists all its elements.
const WIDEST_LIST: usize = 30;
const MOST_MEMBERS: usize = 8;
const LETTER: f32 = 9.0;
const CELL_HEIGHT: f32 = 32.0;
/// A cell with a second line, which says how many elements it holds.
const TALL_CELL: f32 = 48.0;
const SMALL_LETTER: f32 = 6.3;
const SMALL_CELL: f32 = 20.0;
const GAP: (f32, f32) = (36.0, 52.0);

/// What is drawn of one H-class.
#[derive(Clone, Default)]
struct Egg {
    members: Vec<Node>,
    idempotent: Option<Node>,
    text: String,
}

/// What is drawn of one D-class.
struct Carton {
    class: usize,
    rows: Range<usize>,
    columns: Range<usize>,
    /// Row by row.
    eggs: Vec<Egg>,
    cell: (f32, f32),
    /// What the maps in each row and in each column share, if the elements are maps and there is room.
    row_headings: Vec<String>,
    column_headings: Vec<String>,
    /// The middle of its top side.
    top: (f32, f32),
}

impl Carton {
    fn size(&self) -> (f32, f32) {
        (self.cell.0 * self.columns.len() as f32, self.cell.1 * self.rows.len() as f32)
    }

    /// With room for the headings of its rows on both sides, so that the box stays in the middle.
    fn outer_width(&self) -> f32 {
        self.size().0 + 2.0 * heading_width(&self.row_headings)
    }

    fn headings(&self) -> impl Iterator<Item = Shape> {
        let left = self.top.0 - self.size().0 / 2.0;
        let shape = |x, y, heading: &str, anchor| {
            Form::Label { x, y, text: text::literal(heading), anchor, small: true }.into()
        };
        let rows = self.row_headings.iter().zip(0u8..).map(move |(heading, row)| {
            shape(left - 6.0, self.top.1 + self.cell.1 * (f32::from(row) + 0.5), heading, Anchor::End)
        });
        let columns = self.column_headings.iter().zip(0u8..).map(move |(heading, column)| {
            shape(left + self.cell.0 * (f32::from(column) + 0.5), self.top.1 - 10.0, heading, Anchor::Middle)
        });
        rows.chain(columns)
    }

    /// Where the lines from above end.
    fn peak(&self) -> (f32, f32) {
        (self.top.0, self.top.1 - if self.column_headings.is_empty() { 0.0 } else { 20.0 })
    }
}

fn heading_width(headings: &[String]) -> f32 {
    headings.iter().map(|heading| SMALL_LETTER * heading.chars().count() as f32 + 6.0).fold(0.0, f32::max)
}

pub(super) fn egg_boxes(
    labels: &Labels,
    monoid: &FiniteMonoid,
    green: &Green,
    order: &DOrder,
    chosen: Node,
    budget: &mut Budget,
) -> Result<Panel, Limit> {
    let classes = order.around(green.d_class(chosen), MOST_CLASSES);
    let covers = order.covers(&classes, budget)?;
    let mut cartons = pack(monoid, green, &classes, chosen, budget)?;
    let is_spelled = cartons.iter().map(|carton| carton.eggs.len()).sum::<usize>() <= MOST_SPELLED_CELLS;
    cartons.iter_mut().for_each(|carton| label(carton, labels, monoid, green, is_spelled));
    cartons.iter_mut().for_each(|carton| head(carton, labels, monoid));
    hang(&mut cartons, &covers);

    let mut shapes: Vec<Shape> = Vec::new();
    for &(upper, lower) in &covers {
        let (upper, lower) = (&cartons[upper], &cartons[lower]);
        let points = vec![(upper.top.0, upper.top.1 + upper.size().1), lower.peak()];
        shapes.push(Form::Path { points, arrow: false, dashed: false }.into());
    }
    for carton in &cartons {
        let (class, (width, height)) = (&green.d_classes[carton.class], carton.cell);
        let left = carton.top.0 - carton.size().0 / 2.0;
        let mut marked = None;
        for (place, egg) in carton.eggs.iter().enumerate() {
            let (row, column) = (place / carton.columns.len(), place % carton.columns.len());
            let (x, y) = (left + width * column as f32, carton.top.1 + height * row as f32);
            let shape = Shape::from(Form::Rectangle { x, y, width, height, text: egg.text.clone() });
            let shape = Shape { fill: egg.idempotent.map(|_| 0), ..shape };
            let shape = shape.action(choose(labels.alphabet, &monoid.word(egg.idempotent.unwrap_or(egg.members[0]))));
            if green.h_class(egg.members[0]) == green.h_class(chosen) {
                marked = Some(shape.tone(Tone::Second));
            } else {
                shapes.push(shape);
            }
        }
        // Last, so that its neighbours do not cover its border.
        shapes.extend(marked);
        shapes.extend(carton.headings());
        let is_part = carton.eggs.len() < class.rows * class.columns;
        let each = class.size / (class.rows * class.columns);
        let captions = [
            is_part.then(|| format!("part of {} × {}", text::number(class.rows), text::number(class.columns))),
            (carton.cell.1 == SMALL_CELL && each > 1).then(|| format!("{} in a cell", text::number(each))),
        ];
        let text = captions.into_iter().flatten().collect::<Vec<_>>().join(", ");
        if !text.is_empty() {
            // To the left of the middle, where the lines from above end.
            let (x, y) = (carton.peak().0 - 8.0, carton.peak().1 - 10.0);
            shapes.push(Form::Label { x, y, text, anchor: Anchor::End, small: true }.into());
        }
    }

    let all = text::count(green.d_classes.len(), "D-class");
    let mut note = "A box is a D-class, a row an R-class, a column an L-class and a cell an H-class. A star marks an \
                    idempotent, whose cell is a group. Multiplying leads down the lines."
        .to_owned();
    if cartons.iter().any(|carton| !carton.row_headings.is_empty()) {
        note += " Rows and columns are headed by the kernel or the image that their maps share.";
    }
    if classes.len() < green.d_classes.len() {
        note += &format!(" Only {} of the {all} are shown, those near the chosen element.", classes.len());
    }
    let description = format!("An egg-box diagram of {all}.");
    Ok(Panel::new("Egg-box diagram", Figure { shapes, description }).note(note))
}

/// Finds the first few elements and the idempotent of each cell that is shown.
fn pack(
    monoid: &FiniteMonoid,
    green: &Green,
    classes: &[usize],
    chosen: Node,
    budget: &mut Budget,
) -> Result<Vec<Carton>, Limit> {
    let carton = |&class: &usize| {
        let (row, column) = if class == green.d_class(chosen) { green.place(chosen) } else { (0, 0) };
        let page = |line: usize, all: usize| {
            let first = (line - line % MOST_LINES).min(all.saturating_sub(MOST_LINES));
            first..all.min(first + MOST_LINES)
        };
        let (rows, columns) = (page(row, green.d_classes[class].rows), page(column, green.d_classes[class].columns));
        let eggs = vec![Egg::default(); rows.len() * columns.len()];
        Carton {
            class,
            rows,
            columns,
            eggs,
            row_headings: vec![],
            column_headings: vec![],
            cell: (SMALL_CELL, SMALL_CELL),
            top: (0.0, 0.0),
        }
    };
    let mut cartons: Vec<Carton> = classes.iter().map(carton).collect();
    for x in monoid.elements() {
        budget.spend(8)?;
        let Ok(place) = classes.binary_search(&green.d_class(x)) else { continue };
        let (Carton { rows, columns, eggs, .. }, (row, column)) = (&mut cartons[place], green.place(x));
        if !rows.contains(&row) || !columns.contains(&column) {
            continue;
        }
        let egg = &mut eggs[(row - rows.start) * columns.len() + column - columns.start];
        if egg.members.len() < MOST_MEMBERS {
            egg.members.push(x);
        }
        if egg.idempotent.is_none() && green.cell(green.h_class(x)).1 && monoid.is_idempotent(x, budget)? {
            egg.idempotent = Some(x);
        }
    }
    Ok(cartons)
}

/// Writes as much in the cells as there is room for: all the elements, one of them and their number, or only the stars.
fn label(carton: &mut Carton, labels: &Labels, monoid: &FiniteMonoid, green: &Green, is_spelled: bool) {
    let class = &green.d_classes[carton.class];
    let each = class.size / (class.rows * class.columns);
    for lists_all in [true, false].into_iter().filter(|&lists_all| is_spelled && (each <= MOST_MEMBERS || !lists_all)) {
        let mut widest = 0.0f32;
        for egg in &mut carton.eggs {
            let shown = if lists_all { egg.members.clone() } else { vec![egg.idempotent.unwrap_or(egg.members[0])] };
            let star = |x| if egg.idempotent == Some(x) { "*" } else { "" };
            let words: Vec<String> = shown.iter().map(|&x| labels.of(&monoid.word(x)) + star(x)).collect();
            let letters: usize = shown.iter().map(|&x| labels.width(&monoid.word(x)) + 1 + star(x).len()).sum();
            widest = widest.max(LETTER * letters as f32);
            egg.text = words.join(", ");
            if shown.len() < each {
                let whole = match egg.idempotent {
                    Some(_) => format!("in a group of {}", text::number(each)),
                    None => format!("one of {}", text::number(each)),
                };
                widest = widest.max(SMALL_LETTER * whole.len() as f32);
                egg.text = format!("{}\n{whole}", egg.text);
            }
        }
        let cell = (widest + 12.0).max(CELL_HEIGHT);
        if widest <= LETTER * WIDEST_LIST as f32 && cell * carton.columns.len() as f32 <= WIDEST_BOX {
            carton.cell = (cell, if lists_all || each == 1 { CELL_HEIGHT } else { TALL_CELL });
            return;
        }
    }
    carton.eggs.iter_mut().for_each(|egg| egg.text = egg.idempotent.map_or("", |_| "*").to_owned());
}

/// Heads the rows and the columns of a box of maps, and widens its cells for that if it may.
fn head(carton: &mut Carton, labels: &Labels, monoid: &FiniteMonoid) {
    let Some(values) = &labels.values else { return };
    let columns = carton.columns.len();
    let headings = |step: usize, count: usize, heading: &dyn Fn(&[Letter]) -> Option<String>| -> Vec<String> {
        carton.eggs.iter().step_by(step).take(count).filter_map(|egg| heading(&monoid.word(egg.members[0]))).collect()
    };
    let of_rows = headings(columns, carton.rows.len(), &|word| values.row_label(word));
    let of_columns = headings(1, columns, &|word| values.column_label(word));
    let cell = carton.cell.0.max(heading_width(&of_columns));
    if cell * columns as f32 <= WIDEST_BOX {
        carton.cell.0 = cell;
        carton.row_headings = of_rows;
        carton.column_headings = of_columns;
    }
}

/// Puts each box one level under the lowest box that covers it, and as near as it can to those that do.
fn hang(cartons: &mut [Carton], covers: &[(usize, usize)]) {
    let mut levels = vec![0; cartons.len()];
    for _ in 0..cartons.len() {
        covers.iter().for_each(|&(upper, lower)| levels[lower] = levels[lower].max(levels[upper] + 1));
    }
    let mut y = 0.0;
    for level in 0..=levels.iter().copied().max().unwrap_or(0) {
        let mut row: Vec<(f32, usize)> = Vec::new();
        for place in (0..cartons.len()).filter(|&place| levels[place] == level) {
            let above: Vec<f32> =
                covers.iter().filter(|pair| pair.1 == place).map(|pair| cartons[pair.0].top.0).collect();
            let pull = above.iter().sum::<f32>() / above.len().max(1) as f32;
            row.insert(row.partition_point(|other| other.0 <= pull), (pull, place));
        }
        let width: f32 = row.iter().map(|&(_, place)| cartons[place].outer_width() + GAP.0).sum();
        // A line that passes this level on its way down needs the middle.
        let is_passed =
            row.len() % 2 == 1 && covers.iter().any(|pair| levels[pair.0] < level && level < levels[pair.1]);
        let aside = if is_passed { (cartons[row[row.len() / 2].1].outer_width() + GAP.0) / 2.0 } else { 0.0 };
        let (mut x, mut height) = (aside - width / 2.0, 0.0f32);
        for (_, place) in row {
            let size = (cartons[place].outer_width(), cartons[place].size().1);
            cartons[place].top = (x + (size.0 + GAP.0) / 2.0, y);
            (x, height) = (x + size.0 + GAP.0, height.max(size.1));
        }
        y += height + GAP.1;
    }
}
