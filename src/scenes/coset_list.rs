//! Cosets as every view lists them: numbered from 1 in the order of their least words, and named by those words.

use super::model::Line;
use super::text;
use crate::groups::Side;
use crate::words::{Alphabet, Letter};

/// The members of a coset that are written out.
pub(super) const MOST_MEMBERS: usize = 12;

/// "left coset" or "right coset".
pub(super) fn noun(side: Side) -> &'static str {
    if side == Side::Left { "left coset" } else { "right coset" }
}

pub(super) fn title(side: Side) -> &'static str {
    if side == Side::Left { "Left cosets of the subgroup $H$" } else { "Right cosets of the subgroup $H$" }
}

/// xH or Hx, for the coset whose least word is x.
pub(super) fn name(alphabet: &Alphabet, side: Side, least: &[Letter]) -> String {
    let word = text::factor(alphabet, least);
    if side == Side::Left { format!("{word}$H$") } else { format!("$H${word}") }
}

/// `2  Hb = {b, ab}`, for the coset at this place from 0, which has `size` members. Without any, just its name.
pub(super) fn line(place: usize, name: &str, members: impl Iterator<Item = String>, size: usize) -> Line {
    let listed: Vec<String> = members.take(MOST_MEMBERS).collect();
    let more = if size > listed.len() { ", …" } else { "" };
    let text =
        if listed.is_empty() { name.to_owned() } else { format!("{name}\u{a0}= {{{}{more}}}", listed.join(", ")) };
    Line::new(text).lead((place + 1).to_string())
}
