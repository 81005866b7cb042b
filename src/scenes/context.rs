//! What a view works with: the input, its controls, the budget and the cache.

use std::any::Any;
use std::rc::Rc;

use super::catalogue::{Param, View};
use super::model::{Control, Slider, Widget, Window};
use super::{Cache, SceneRequest};
use crate::budget::Budget;
use crate::concrete::Representation;
use crate::error::{Error, InputError};
use crate::input;
use crate::presentation::{Presentation, Reading, Unset};
use crate::words::Word;

/// The size of the part of a large table that is sent at once: more than a screen holds.
const WINDOW_ROWS: usize = 56;
const WINDOW_COLUMNS: usize = 40;
/// The most cells that an export of a table may ask for.
const MOST_EXPORTED_CELLS: usize = 260_000;

/// Reading a control also puts it on the page, in the order of reading. Read them all before any long work.
pub(crate) struct Context<'a> {
    view: View,
    pub(super) request: &'a SceneRequest,
    pub(super) cache: &'a mut Cache,
    pub(super) budget: &'a mut Budget,
    pub(super) controls: Vec<Control>,
    pub(super) sliders: Vec<Slider>,
    pub(super) notes: Vec<String>,
    /// The parameters read so far, on which a cached run depends.
    read: Vec<(Param, &'a str)>,
}

impl<'a> Context<'a> {
    pub(super) fn new(view: View, request: &'a SceneRequest, cache: &'a mut Cache, budget: &'a mut Budget) -> Self {
        Self {
            view,
            request,
            cache,
            budget,
            controls: Vec::new(),
            sliders: Vec::new(),
            notes: Vec::new(),
            read: Vec::new(),
        }
    }

    /// The text in the editor.
    pub(super) fn input(&self) -> &'a str {
        &self.request.input
    }

    pub(super) fn presentation(&mut self) -> Result<Rc<Presentation>, Error> {
        let input = self.input();
        self.cached("", |budget| {
            Ok(input::presentation(input::parse(input, Unset::Assumed, &mut Vec::new(), budget)?, budget)?)
        })
    }

    /// All that the text says. For permutations, maps and matrices this is much quicker than their relations.
    pub(super) fn reading(&mut self) -> Result<Rc<Reading>, Error> {
        let input = self.input();
        self.cached("", |budget| input::parse(input, Unset::Assumed, &mut Vec::new(), budget))
    }

    /// The generators' values, if they are given as permutations, maps or matrices.
    pub(super) fn representation(&mut self) -> Result<Option<Rc<Representation>>, Error> {
        Ok(self.reading()?.representation.clone().map(Rc::new))
    }

    /// The subgroup that the text names, which in new work is the default of the control for one.
    pub(super) fn given_subgroup(&mut self) -> Result<Option<String>, Error> {
        Ok(self.reading()?.spelled_subgroup().filter(|_| self.is_new_work()))
    }

    /// A parameter that has no control and is set by clicks. It may hold anything, since links do.
    pub(super) fn param(&mut self, name: Param) -> Option<&'a str> {
        debug_assert!(self.view.reads(name), "the catalogue does not give {:?} the parameter {name:?}", self.view);
        let value =
            self.request.params.get(name.name()).map(String::as_str).filter(|value| !value.trim().is_empty())?;
        self.read.push((name, value));
        Some(value)
    }

    /// Whether the work began after the first release. Older links and tags keep the runs that were the defaults then.
    pub(super) fn is_new_work(&mut self) -> bool {
        self.param(Param::Edition).is_some()
    }

    fn control(&mut self, name: Param, label: &str, value: &str, widget: Widget) {
        self.controls.push(Control { name: name.into(), label: label.to_owned(), value: value.to_owned(), widget });
    }

    /// A line of text. While it is empty, the default is in force and shows in grey.
    pub(super) fn text(&mut self, name: Param, label: &str, default: &str) -> String {
        let value = self.param(name).unwrap_or(default);
        self.control(name, label, value, Widget::Text { wide: false });
        value.to_owned()
    }

    /// A text of several lines.
    pub(super) fn wide_text(&mut self, name: Param, label: &str, default: &str) -> String {
        let value = self.param(name).unwrap_or(default);
        self.control(name, label, value, Widget::Text { wide: true });
        value.to_owned()
    }

    /// Reads the text of the control `name` as a word. Read every control first, so that a fault in one hides no other.
    pub(super) fn word(&mut self, presentation: &Presentation, name: Param, text: &str) -> Result<Word, InputError> {
        presentation.read_word(text, &mut self.notes).map_err(|fault| fault.in_field(name))
    }

    pub(super) fn number(
        &mut self,
        name: Param,
        label: &str,
        range: std::ops::RangeInclusive<usize>,
        default: usize,
    ) -> usize {
        let (least, most) = range.into_inner();
        let value =
            self.param(name).and_then(|value| value.trim().parse().ok()).unwrap_or(default).min(most).max(least);
        self.control(name, label, &value.to_string(), Widget::Number { least, most });
        value
    }

    /// One of `options`, each a value and its label. The first is the default.
    pub(super) fn choice<'o>(&mut self, name: Param, label: &str, options: &[(&'o str, &str)]) -> &'o str {
        self.choice_or(name, label, options, options.first().map_or("", |option| option.0))
    }

    /// The same where the default varies. The options keep their order.
    pub(super) fn choice_or<'o>(
        &mut self,
        name: Param,
        label: &str,
        options: &[(&'o str, &str)],
        default: &'o str,
    ) -> &'o str {
        let chosen = self.param(name);
        let value = options.iter().find(|(value, _)| Some(*value) == chosen).map_or(default, |option| option.0);
        let options = options.iter().map(|&(value, label)| (value.to_owned(), label.to_owned())).collect();
        self.control(name, label, value, Widget::Choice { options });
        value
    }

    pub(super) fn toggle(&mut self, name: Param, label: &str, default: bool) -> bool {
        let value = self.param(name).map_or(default, |value| value == "on");
        self.control(name, label, if value { "on" } else { "off" }, Widget::Toggle);
        value
    }

    /// The part of a table of this size that is to be sent. The page sets `row` and `column` as the user scrolls,
    /// and `whole` for an export. A scene has at most one such table.
    pub(super) fn window(&mut self, all_rows: usize, all_columns: usize) -> Window {
        let whole = self.param(Param::Whole).is_some() && all_rows.saturating_mul(all_columns) <= MOST_EXPORTED_CELLS;
        let mut range = |name, size: usize, all: usize| {
            let first =
                self.param(name).and_then(|value| value.parse().ok()).unwrap_or(0).min(all.saturating_sub(size));
            if whole { 0..all } else { first..all.min(first + size) }
        };
        let (rows, columns) =
            (range(Param::Row, WINDOW_ROWS, all_rows), range(Param::Column, WINDOW_COLUMNS, all_columns));
        Window { rows, columns, all_rows, all_columns }
    }

    /// A value that depends only on the input, its type and `key`. It is made once and shared by all views.
    pub(super) fn cached<T: Any>(
        &mut self,
        key: &str,
        make: impl FnOnce(&mut Budget) -> Result<T, Error>,
    ) -> Result<Rc<T>, Error> {
        let key = format!("{key}\0{}", self.input());
        let value = match self.cache.take(&key) {
            Some(value) => value,
            None => Rc::new(make(self.budget)?),
        };
        self.cache.put(key, Rc::clone(&value));
        Ok(value)
    }

    /// Names this view, its input and the parameters that it has read.
    pub(super) fn key(&self) -> String {
        let SceneRequest { lab, view, input, .. } = self.request;
        let params: String = self.read.iter().map(|(name, value)| format!("{}\0{value}\0", name.name())).collect();
        format!("{lab}\0{view}\0{params}{input}")
    }
}
