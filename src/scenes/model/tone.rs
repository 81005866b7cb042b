//! How things are marked.

use serde::Serialize;

/// The part that a thing plays in this step. Each tone has a colour and a second sign, such as weight or dashes.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(rename_all = "kebab-case")]
pub(crate) enum Tone {
    #[default]
    Plain,
    /// What the sentence is about.
    Active,
    /// The other of two things that the sentence compares.
    Second,
    /// New, accepted or proved.
    Good,
    /// Failed, refused or about to go.
    Bad,
    /// Done with, or not yet reached.
    Dim,
    /// Not drawn, but it keeps its place in the layout, so that the rest stays still when it comes or goes.
    Hidden,
}

/// Gives a part of a scene the chained setters `tone` and `action`.
macro_rules! toned {
    ($part:ty) => {
        impl $part {
            pub(crate) fn tone(self, tone: Tone) -> Self {
                Self { tone, ..self }
            }

            pub(crate) fn action(self, action: Action) -> Self {
                Self { action: Some(Box::new(action)), ..self }
            }
        }
    };
}
pub(super) use toned;
