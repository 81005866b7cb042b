//! Free drawings and plots.

use serde::Serialize;

use super::action::Action;
use super::tone::{Tone, toned};

/// A drawing in pixels, with y downwards. The page fits it to the panel and lets the user pan and zoom.
#[derive(Debug, Clone, Default, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub(crate) struct Figure {
    /// Later shapes cover earlier ones.
    pub(crate) shapes: Vec<Shape>,
    /// The drawing in words, for those who cannot see it.
    pub(crate) description: String,
}

#[derive(Debug, Clone, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub(crate) struct Shape {
    pub(crate) form: Form,
    /// The generator whose colour the outline has.
    pub(crate) colour: Option<u32>,
    /// A pale colour that stands for a class.
    pub(crate) fill: Option<u32>,
    pub(crate) tone: Tone,
    pub(crate) action: Option<Box<Action>>,
}
toned!(Shape);

impl From<Form> for Shape {
    fn from(form: Form) -> Self {
        Self { form, colour: None, fill: None, tone: Tone::Plain, action: None }
    }
}

/// Text is 16 pixels high and about 8 wide for each letter, and 12 high when it is small.
#[derive(Debug, Clone, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(tag = "kind", rename_all = "kebab-case")]
pub(crate) enum Form {
    /// A rectangle from its top left corner, with text at its middle. A second line of it is small.
    Rectangle {
        x: f32,
        y: f32,
        width: f32,
        height: f32,
        text: String,
    },
    /// Straight lines through the points.
    Path {
        points: Vec<(f32, f32)>,
        arrow: bool,
        dashed: bool,
    },
    Dot {
        x: f32,
        y: f32,
        radius: f32,
    },
    /// Text with its middle at the height `y`.
    Label {
        x: f32,
        y: f32,
        text: String,
        anchor: Anchor,
        small: bool,
    },
}

#[derive(Debug, Clone, Copy, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(rename_all = "kebab-case")]
pub(crate) enum Anchor {
    Start,
    Middle,
    End,
}

/// Counts against whole numbers. The page draws the axes.
#[derive(Debug, Clone, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
pub(crate) struct Plot {
    pub(crate) x_label: String,
    pub(crate) y_label: String,
    pub(crate) logarithmic: bool,
    /// Named series of finite points (x, y).
    pub(crate) series: Vec<(String, Vec<(f64, f64)>)>,
}
