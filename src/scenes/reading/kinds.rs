//! The other kinds that a text could be read as.

use super::sizes::{NOT_FOUND, size};
use crate::error::Error;
use crate::input;
use crate::presentation::{Kind, Reading, Unset, with_kind};
use crate::scenes::Context;
use crate::scenes::model::{Action, Line, Panel, Tone};

/// A longer text is not read again to see which other kinds it could have.
const LONGEST_SWITCHED: usize = 100_000;
/// For each kind: about ten milliseconds, since this follows every key.
const WORK: u64 = 3_000_000;

/// The text with a kind put in and its reading, if it can be read so.
pub(super) fn switched(cx: &mut Context, kind: Kind) -> Option<(String, Reading)> {
    let text = with_kind(Some(cx.input()).filter(|input| input.len() <= LONGEST_SWITCHED)?, kind)?;
    let reading = input::parse(&text, Unset::Assumed, &mut Vec::new(), cx.budget).ok()?;
    (reading.written.kind == kind && !reading.is_kind_guessed).then_some((text, reading))
}

/// The size as a monoid, a group and a semigroup, if they differ.
pub(super) fn verdicts(cx: &mut Context, current: Kind) -> Result<Option<Panel>, Error> {
    let mut lines = Vec::new();
    for kind in [Kind::Monoid, Kind::Group, Kind::Semigroup] {
        let Some((text, reading)) = switched(cx, kind) else { continue };
        let size = size(&reading, WORK, cx.budget)?.unwrap_or_else(|| NOT_FOUND.to_owned());
        let line = Line::new(size).lead(format!("As a {kind}"));
        lines.push(if kind == current {
            line.aside("shown").tone(Tone::Active)
        } else {
            line.aside("switch").action(Action::input(text))
        });
    }
    let differ = lines.iter().any(|line| line.text != lines[0].text);
    Ok(differ.then(|| Panel::lines("The kind matters", lines)))
}
