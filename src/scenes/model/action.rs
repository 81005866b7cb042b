//! What the user can do in a scene: controls, and things to click.

use std::collections::BTreeMap;

use serde::Serialize;

use crate::scenes::catalogue::{Param, View};

/// A change to the state of the page. What it leaves out stays, but a new lab, view or input starts at step 0.
#[derive(Debug, Clone, Default, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS), ts(optional_fields))]
pub(crate) struct Action {
    #[serde(skip_serializing_if = "Option::is_none")]
    #[cfg_attr(test, ts(as = "Option<crate::typescript::LabName>"))]
    pub(crate) lab: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    #[cfg_attr(test, ts(as = "Option<crate::typescript::ViewName>"))]
    pub(crate) view: Option<String>,
    /// New text for the editor.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(crate) input: Option<String>,
    /// Parameters to set. An empty value brings back the default.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[cfg_attr(test, ts(as = "Option<crate::typescript::Params>"))]
    pub(crate) params: Option<BTreeMap<String, String>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(crate) step: Option<u32>,
    /// In practice mode, text to add to the student's answer, after a comma.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(crate) answer: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(crate) save: Option<File>,
}

impl Action {
    pub(crate) fn set(name: Param, value: impl Into<String>) -> Self {
        Self::default().and(name, value)
    }

    pub(crate) fn view(view: View) -> Self {
        Self { view: Some(view.name().to_owned()), ..Self::default() }
    }

    pub(crate) fn input(input: impl Into<String>) -> Self {
        Self { input: Some(input.into()), ..Self::default() }
    }

    /// Opens new input in the view's lab, with that lab's parameters cleared.
    pub(crate) fn open(view: View, input: impl Into<String>) -> Self {
        Self { lab: Some(view.lab().to_owned()), view: Some(view.name().to_owned()), ..Self::input(input) }
    }

    pub(crate) fn answer(answer: impl Into<String>) -> Self {
        Self { answer: Some(answer.into()), ..Self::default() }
    }

    pub(crate) fn save(name: &str, text: String) -> Self {
        Self { save: Some(File { name: name.to_owned(), text }), ..Self::default() }
    }

    /// Sets a parameter as well.
    pub(crate) fn and(mut self, name: Param, value: impl Into<String>) -> Self {
        self.params.get_or_insert_default().insert(name.into(), value.into());
        self
    }

    pub(crate) fn at_step(self, step: u32) -> Self {
        Self { step: Some(step), ..self }
    }
}

/// Literal text with a file name.
#[derive(Debug, Clone, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS), ts(rename = "TextFile"))]
pub(crate) struct File {
    pub(crate) name: String,
    pub(crate) text: String,
}

#[derive(Debug, Clone, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub(crate) struct Button {
    pub(crate) label: String,
    pub(crate) action: Action,
}

/// Sets a number in the editor's text, which becomes `before`, the number and `after`. All three are literal text.
#[derive(Debug, Clone, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub(crate) struct Slider {
    pub(crate) name: String,
    pub(crate) value: i32,
    pub(crate) least: i32,
    pub(crate) most: i32,
    pub(crate) before: String,
    pub(crate) after: String,
}

/// A field above the picture, which sets one parameter.
#[derive(Debug, Clone, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub(crate) struct Control {
    #[cfg_attr(test, ts(as = "crate::typescript::ParamName"))]
    pub(crate) name: String,
    pub(crate) label: String,
    /// The value in force, as literal text.
    pub(crate) value: String,
    pub(crate) widget: Widget,
}

#[derive(Debug, Clone, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(tag = "kind", rename_all = "kebab-case")]
pub(crate) enum Widget {
    /// A wide one has room for a second presentation or an automaton, on several lines.
    Text {
        wide: bool,
    },
    Number {
        least: usize,
        most: usize,
    },
    /// Values with their labels, which are literal text.
    Choice {
        options: Vec<(String, String)>,
    },
    /// Its values are `on` and `off`.
    Toggle,
}
