//! A scene and its panels.

use serde::Serialize;

use super::action::{Action, Button, File};
use super::figure::{Figure, Plot};
use super::graph::Graph;
use super::table::{Strip, Table};
use super::tone::{Tone, toned};

/// All that one view shows at one step.
#[derive(Debug, Clone, Default, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub(crate) struct Scene {
    /// What this step does, or what the picture shows. It is also read out to screen readers.
    pub(crate) sentence: String,
    /// The pictures, side by side.
    pub(crate) main: Vec<Panel>,
    /// Low panels under the pictures: a tape, a stack, two aligned words.
    pub(crate) under: Vec<Panel>,
    /// A narrow column: the algorithm and its state.
    pub(crate) side: Vec<Panel>,
    /// Buttons after the sentence.
    pub(crate) buttons: Vec<Button>,
    pub(crate) run: Option<Run>,
    pub(crate) question: Option<Question>,
}

impl Scene {
    pub(crate) fn new(sentence: impl Into<String>) -> Self {
        Self { sentence: sentence.into(), ..Self::default() }
    }

    pub(crate) fn main(mut self, panel: Panel) -> Self {
        self.main.push(panel);
        self
    }

    pub(crate) fn under(mut self, panel: Panel) -> Self {
        self.under.push(panel);
        self
    }

    pub(crate) fn side(mut self, panel: Panel) -> Self {
        self.side.push(panel);
        self
    }

    pub(crate) fn button(mut self, label: impl Into<String>, action: Action) -> Self {
        self.buttons.push(Button { label: label.into(), action });
        self
    }
}

/// Where the player stands.
#[derive(Debug, Clone, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
pub(crate) struct Run {
    /// 0 is the state before the first step.
    pub(crate) step: u32,
    /// The last step that has been looked at.
    pub(crate) last: u32,
    /// Whether no step follows `last`.
    pub(crate) ended: bool,
    /// Why the run ended before its algorithm did, as literal text.
    pub(crate) stopped: Option<String>,
    /// What a jump leads to, such as "new rule".
    pub(crate) milestone: Option<String>,
    pub(crate) previous_milestone: Option<u32>,
    pub(crate) next_milestone: Option<u32>,
}

/// What the student is asked in practice mode.
#[derive(Debug, Clone, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub(crate) struct Question {
    /// Nothing when the exercise is finished.
    pub(crate) prompt: Option<Prompt>,
    /// The moves that were valid, as typed.
    pub(crate) accepted: Vec<String>,
    /// The answers of the things that have been clicked towards the next move.
    pub(crate) clicked: Vec<String>,
    /// What the last move did, or why it is wrong.
    pub(crate) feedback: Option<Line>,
}

#[derive(Debug, Clone, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub(crate) struct Prompt {
    /// What to do, and how to write it.
    pub(crate) ask: String,
    /// Where to look, short of the answer.
    pub(crate) hint: String,
    /// A valid move, as it would be typed.
    pub(crate) solution: String,
}

/// One picture, table or list.
#[derive(Debug, Clone, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub(crate) struct Panel {
    pub(crate) title: String,
    /// Small print: a key to the marks, or that only a part is shown.
    pub(crate) note: Option<String>,
    pub(crate) body: Body,
    /// No sentence names it, so it gives way at a projector and on a phone.
    pub(crate) extra: bool,
}

#[derive(Debug, Clone, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(tag = "kind", rename_all = "kebab-case")]
pub(crate) enum Body {
    Graph(Graph),
    Table(Table),
    Figure(Figure),
    Plot(Plot),
    /// Words in rows, with their letters in columns.
    Strips {
        strips: Vec<Strip>,
    },
    /// One item a line. The first line with a tone other than plain or dim is scrolled into view.
    Lines {
        lines: Vec<Line>,
    },
    /// Short items that flow like words: the elements of a set, a queue.
    Chips {
        lines: Vec<Line>,
    },
    /// Pseudocode. Two leading spaces make one indent.
    Algorithm {
        lines: Vec<String>,
        current: Option<usize>,
    },
    /// Literal text to copy or save.
    Source {
        file: File,
    },
}

impl From<Figure> for Body {
    fn from(figure: Figure) -> Self {
        Self::Figure(figure)
    }
}

impl From<Plot> for Body {
    fn from(plot: Plot) -> Self {
        Self::Plot(plot)
    }
}

impl From<Graph> for Body {
    fn from(graph: Graph) -> Self {
        Self::Graph(graph)
    }
}

impl From<Table> for Body {
    fn from(table: Table) -> Self {
        Self::Table(table)
    }
}

impl From<Vec<Strip>> for Body {
    fn from(strips: Vec<Strip>) -> Self {
        Self::Strips { strips }
    }
}

impl Panel {
    pub(crate) fn new(title: impl Into<String>, body: impl Into<Body>) -> Self {
        Self { title: title.into(), note: None, body: body.into(), extra: false }
    }

    pub(crate) fn lines(title: impl Into<String>, lines: impl IntoIterator<Item = impl Into<Line>>) -> Self {
        Self::new(title, Body::Lines { lines: lines.into_iter().map(Into::into).collect() })
    }

    pub(crate) fn chips(title: impl Into<String>, lines: impl IntoIterator<Item = impl Into<Line>>) -> Self {
        Self::new(title, Body::Chips { lines: lines.into_iter().map(Into::into).collect() })
    }

    pub(crate) fn algorithm(title: impl Into<String>, lines: &[&str], current: Option<usize>) -> Self {
        Self::new(title, Body::Algorithm { lines: lines.iter().map(|&line| line.to_owned()).collect(), current })
            .extra()
    }

    pub(crate) fn extra(self) -> Self {
        Self { extra: true, ..self }
    }

    pub(crate) fn note(self, note: impl Into<String>) -> Self {
        Self { note: Some(note.into()), ..self }
    }
}

/// An item of a list.
#[derive(Debug, Clone, Default, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub(crate) struct Line {
    pub(crate) text: String,
    /// Small and grey, before the text: a number, or the name of a fact.
    pub(crate) lead: Option<String>,
    /// Small and grey, after the text: a reason.
    pub(crate) aside: Option<String>,
    pub(crate) tone: Tone,
    pub(crate) action: Option<Box<Action>>,
    /// Lines that open under this one on a click.
    pub(crate) folded: Vec<Line>,
}
toned!(Line);

impl Line {
    pub(crate) fn new(text: impl Into<String>) -> Self {
        Self { text: text.into(), ..Self::default() }
    }

    pub(crate) fn lead(self, lead: impl Into<String>) -> Self {
        Self { lead: Some(lead.into()), ..self }
    }

    pub(crate) fn aside(self, aside: impl Into<String>) -> Self {
        Self { aside: Some(aside.into()), ..self }
    }
}

impl From<String> for Line {
    fn from(text: String) -> Self {
        Self::new(text)
    }
}
