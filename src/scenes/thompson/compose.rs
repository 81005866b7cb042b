//! Composition by a common refinement, and the maximal essential extension, step by step.

use std::rc::Rc;

use super::element::Edited;
use super::input::{self, Chosen};
use super::trees::{self, Marks};
use super::wording::{self, marked, tone_if};
use crate::budget::Budget;
use crate::error::{Error, Limit};
use crate::scenes::catalogue::{Param, View};
use crate::scenes::model::{Action, Panel, Scene, Tone};
use crate::scenes::timeline::Stepper;
use crate::scenes::{Context, text};
use crate::thompson::composition::{Composition, Step};
use crate::thompson::product::{Factor, Map, Product};
use crate::thompson::table::{self, Row};

/// Larger tables are not split for the sake of an example.
const MOST_SPLIT_ROWS: usize = 12;

const ALGORITHM: [&str; 7] = [
    "for each factor, from the right",
    "  for each row $x → y$ so far",
    "    $y$ is too short: split this row",
    "    $y$ is too long: split the factor’s row",
    "    $y → z$ is a row: keep $x → z$",
    "    nothing fits $y$: drop the row",
    "  join rows while that is possible",
];

pub(crate) fn composition(cx: &mut Context) -> Result<Scene, Error> {
    let definitions = input::definitions(cx)?;
    // A single table has nothing to be composed with, so the default is its square.
    let last = input::from_the_end(&definitions, 0);
    let is_single = definitions.statements.last().is_some_and(|statement| statement.product.factors.len() == 1);
    let text = cx.text(Param::Element, "Product", &if is_single { format!("{last} {last}") } else { last.to_owned() });
    let as_trees = cx.choice(Param::Show, "Show", &[("trees", "Trees"), ("tables", "Tables")]) == "trees";
    let chosen = Chosen::read(cx, Param::Element, text)?;
    if let Some(wide) = chosen.product.wide_factor() {
        let sentence = format!("The table of {} is too large to compose row by row.", wording::factor(wide));
        return Ok(Scene::new(sentence).button("See the product", Action::view(View::Element)));
    }
    cx.play(|budget| {
        Ok(Run { state: Composition::new(chosen.product.clone(), budget)?, chosen, as_trees, opening: None })
    })
}

pub(crate) fn extension(cx: &mut Context) -> Result<Scene, Error> {
    let chosen = Chosen::in_question(cx)?;
    let (k, title, element) = (chosen.k(), wording::title(&chosen), chosen.element(cx)?);
    if !element.is_listed() {
        let sentence =
            format!("The table of {title} has {}, too many to join row by row.", wording::count(&element.size, "row"));
        return Ok(Scene::new(sentence).button("See its first rows", Action::view(View::Element)));
    }
    let start = chosen.typed_rows().map_or_else(|| element.sorted_rows(), <[Row]>::to_vec);
    let Edited { mut rows, .. } = Edited::new(k, start, cx.param(Param::Edits), cx.budget)?;
    let mut opening = format!("Extend this table of {title}: join {k} rows whenever they are the children of one row.");
    if rows.len() == element.rows.len() && (1..=MOST_SPLIT_ROWS).contains(&rows.len()) {
        for place in [rows.len() - 1, 0, 1] {
            table::split(k, &mut rows, place);
        }
        opening = format!(
            "No rows of {title} can be joined, so three have been split to make an example. Now join them again."
        );
    }
    cx.play(|budget| {
        let product = Product { k, factors: vec![Factor::new("", Map::from_rows(k, rows, budget)?)] };
        Ok(Run { state: Composition::new(Rc::new(product), budget)?, chosen, as_trees: true, opening: Some(opening) })
    })
}

#[derive(Clone)]
struct Run {
    chosen: Chosen,
    state: Composition,
    as_trees: bool,
    /// The first sentence, when one table is only extended.
    opening: Option<String>,
}

impl Stepper for Run {
    const MILESTONE: Option<&'static str> = Some("finished product");

    fn step(&mut self, budget: &mut Budget) -> Result<bool, Limit> {
        self.state.step(budget)
    }

    fn at_milestone(&self) -> bool {
        matches!(self.state.last, Step::Composed | Step::Finished)
    }

    fn scene(&self) -> Scene {
        let Composition { product, taken, first, second, .. } = &self.state;
        let (k, count) = (product.k, product.factors.len());
        let mut scene = Scene::new(self.sentence());
        if let Some(second) = second {
            scene = self.refinement(scene, second);
        } else {
            let lit = if let Step::Joined { place } = self.state.last { place..place + 1 } else { 0..0 };
            let title = if self.opening.is_some() { wording::title(&self.chosen) } else { self.so_far(*taken) };
            let table = wording::table(if self.as_trees { "Table" } else { &title }, first, lit.start, &|place| {
                [tone_if(lit.contains(&place), Tone::Good); 2]
            });
            scene = if self.as_trees {
                scene.main(trees::pair(title, k, first, &Marks::lit(lit, Tone::Good))).side(table)
            } else {
                scene.main(table)
            };
        }
        if self.opening.is_some() {
            return scene;
        }
        let line = match self.state.last {
            Step::Start | Step::Finished => None,
            Step::Factor => Some(0),
            Step::SplitFirst(_) => Some(2),
            Step::SplitSecond { .. } => Some(3),
            Step::Matched { .. } => Some(4),
            Step::Dropped => Some(5),
            Step::Composed | Step::Joined { .. } => Some(6),
        };
        scene.side.insert(0, Panel::algorithm("Composition", &ALGORITHM, line));
        scene.under(wording::factors("Factors", product, (count > 0).then(|| count - taken), true))
    }
}

impl Run {
    /// The product of the `taken` factors that act first.
    fn so_far(&self, taken: usize) -> String {
        let Product { k, factors } = &*self.state.product;
        wording::product(&Product { k: *k, factors: factors[factors.len() - taken..].to_vec() })
    }

    fn factor(&self) -> String {
        self.state
            .product
            .acting(self.state.taken.saturating_sub(1))
            .map_or_else(|| "$1$".to_owned(), |factor| wording::factor(factor))
    }

    /// The two tables side by side, and the rows of their product.
    fn refinement(&self, scene: Scene, second: &[Row]) -> Scene {
        let Composition { product, taken, first, current, result, last, .. } = &self.state;
        let (current, k) = (*current, product.k);
        let (lit, met, tone) = match *last {
            Step::SplitFirst(_) => (current..current + k, 0..0, Tone::Active),
            Step::SplitSecond { place, .. } => (current..current + 1, place..place + k, Tone::Active),
            Step::Matched { place } => (current - 1..current, place..place + 1, Tone::Active),
            Step::Dropped => (current - 1..current, 0..0, Tone::Bad),
            _ => (0..0, 0..0, Tone::Plain),
        };
        let first_tones =
            |place| if lit.contains(&place) { [Tone::Plain, tone] } else { [tone_if(place < current, Tone::Dim); 2] };
        let second_tones = |place| [tone_if(met.contains(&place), Tone::Second), Tone::Plain];
        let is_new = |place| place + 1 == result.len() && matches!(last, Step::Matched { .. });
        let (left, right) = (format!("First {}", self.so_far(taken - 1)), format!("Then {}", self.factor()));
        let main = if self.as_trees {
            vec![
                trees::pair(left, k, first, &Marks::lit(lit, tone)),
                trees::pair(right, k, second, &Marks::lit(met, Tone::Second)),
            ]
        } else {
            vec![
                wording::table(left, first, current, &first_tones),
                wording::table(right, second, met.start, &second_tones),
            ]
        };
        Scene { main, ..scene }.side(wording::table(self.so_far(*taken), result, result.len(), &|place| {
            [tone_if(is_new(place), Tone::Good); 2]
        }))
    }

    fn sentence(&self) -> String {
        let Composition { product, taken, first, second, current, result, last } = &self.state;
        let (k, factor, title) = (product.k, self.factor(), wording::title(&self.chosen));
        let image = |place: usize, tone| marked(tone, &first[place].to);
        let rows = text::count(first.len(), "row");
        match last {
            Step::Start => self.opening.clone().unwrap_or_else(|| match product.factors.len() {
                0 | 1 => format!(
                    "{title} is a single table, so it only has to be extended. Type a product to see composition."
                ),
                _ => format!(
                    "Work out {}. The last factor acts first, so begin with the table of {factor}.",
                    wording::product(product)
                ),
            }),
            Step::Factor => format!(
                "{factor} acts next. Split rows until each output on the left is an input on the right, or fits none."
            ),
            Step::SplitFirst(row) => format!(
                "The output {} is too short for {factor}, which reads on. Split the row {} into {}.",
                wording::word(&row.to),
                wording::row(row),
                text::mark(Tone::Active, &text::count(k, "row"))
            ),
            Step::SplitSecond { row, .. } => format!(
                "The output {} is longer than the input {} of {factor}. Split that row of {factor} into {}.",
                image(*current, Tone::Active),
                wording::word(&row.from),
                text::mark(Tone::Second, &text::count(k, "row"))
            ),
            Step::Matched { place } => {
                let (row, middle) =
                    (&result[result.len() - 1], second.as_ref().map_or(&[][..], |second| &second[*place].from));
                format!(
                    "{} goes to {}, and {factor} sends {} to {}. The product gets the row {}.",
                    wording::word(&row.from),
                    image(current - 1, Tone::Active),
                    marked(Tone::Second, middle),
                    wording::word(&row.to),
                    text::mark(Tone::Good, &wording::row(row))
                )
            }
            Step::Dropped => format!(
                "{factor} is undefined on every word that begins with {}, so the row {} gives nothing.",
                image(current - 1, Tone::Bad),
                wording::row(&first[current - 1])
            ),
            Step::Composed => format!(
                "That was the common refinement. It gives {} a table of {rows}. Now look for rows to join.",
                self.so_far(*taken)
            ),
            Step::Joined { place } => format!(
                "The rows {} are the children of one row, so they join into {}.",
                first[*place].children(k).map(|row| wording::row(&row)).collect::<Vec<_>>().join(", "),
                text::mark(Tone::Good, &wording::row(&first[*place]))
            ),
            Step::Finished if first.is_empty() => format!("No rows are left: {title} is the zero."),
            Step::Finished => {
                format!("No more rows can be joined. This is the maximal essential extension of {title}, with {rows}.")
            }
        }
    }
}
