//! The editor's definitions, and the products that the controls name.

use std::rc::Rc;

use crate::budget::{Budget, Limits};
use crate::error::{Error, Limit};
use crate::scenes::Context;
use crate::scenes::catalogue::Param;
use crate::scenes::model::Action;
use crate::thompson::element::Element;
use crate::thompson::product::{Map, Product};
use crate::thompson::read::Definitions;
use crate::thompson::table::Row;

/// The most rows of a table that the page lists, and how many it lists of a larger one.
pub(super) const MOST_ROWS: usize = 256;
const FIRST_ROWS: usize = 16;

pub(super) fn definitions(cx: &mut Context) -> Result<Rc<Definitions>, Error> {
    let input = cx.input();
    cx.cached("", |budget| Definitions::read(input, budget))
}

/// What to type for the line of the editor that has `later` lines after it, or for the identity if there is none.
pub(super) fn from_the_end(definitions: &Definitions, later: usize) -> &str {
    definitions.statements.iter().rev().nth(later).map_or("1", |statement| &statement.reference)
}

/// Puts a line at the end of the editor's text, where it becomes the element in question.
pub(super) fn add_line(input: &str, line: &str) -> Action {
    Action::input(format!("{}\n{line}", input.trim_end()).trim_start()).and(Param::Element, "")
}

/// A product with the text that it was read from.
#[derive(Clone)]
pub(super) struct Chosen {
    pub(super) text: String,
    pub(super) product: Rc<Product>,
}

impl Chosen {
    /// Reads the text of the control `name`.
    pub(super) fn read(cx: &mut Context, name: Param, text: String) -> Result<Self, Error> {
        let definitions = definitions(cx)?;
        let product =
            cx.cached(&text, |budget| definitions.product(&text, budget).map_err(|error| error.in_field(name)))?;
        Ok(Self { text, product })
    }

    /// The text of the control `element`. By default it names the editor's last line.
    pub(super) fn control(cx: &mut Context) -> Result<String, Error> {
        let definitions = definitions(cx)?;
        Ok(cx.text(Param::Element, "Element", from_the_end(&definitions, 0)))
    }

    /// The element in question, for a view that has no other control.
    pub(super) fn in_question(cx: &mut Context) -> Result<Self, Error> {
        let text = Self::control(cx)?;
        Self::read(cx, Param::Element, text)
    }

    /// The controls `u` and `v`. By default they name the editor's last two lines.
    pub(super) fn pair(cx: &mut Context) -> Result<[Self; 2], Error> {
        let definitions = definitions(cx)?;
        let later = if definitions.statements.len() > 1 { [1, 0] } else { [0, 1] };
        let u = cx.text(Param::U, "Is", from_the_end(&definitions, later[0]));
        let v = cx.text(Param::V, "equal to", from_the_end(&definitions, later[1]));
        Ok([Self::read(cx, Param::U, u)?, Self::read(cx, Param::V, v)?])
    }

    pub(super) fn k(&self) -> usize {
        self.product.k
    }

    pub(super) fn element(&self, cx: &mut Context) -> Result<Rc<Element>, Error> {
        cx.cached(&self.text, |budget| Ok(Element::of(&self.product, MOST_ROWS, FIRST_ROWS, budget)?))
    }

    /// The same under small limits, for what is worked out at every keystroke.
    pub(super) fn quick_element(&self, cx: &mut Context) -> Result<Rc<Result<Element, Limit>>, Error> {
        let budget = &mut Budget::new(Limits::new(1.0, 128.0));
        cx.cached(&self.text, |_| Ok(Element::of(&self.product, MOST_ROWS, FIRST_ROWS, budget)))
    }

    /// The rows as they were typed, if this is a single table of a size to list.
    pub(super) fn typed_rows(&self) -> Option<&[Row]> {
        let [factor] = self.product.factors.as_slice() else { return None };
        let Map::Table(table) = &factor.map else { return None };
        Some(table.rows()).filter(|rows| rows.len() <= MOST_ROWS)
    }
}
