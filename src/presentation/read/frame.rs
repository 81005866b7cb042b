//! Finds where a presentation stands in a text, and what kind of frame it has.

use std::ops::Range;

use super::names;

pub(super) struct Frame {
    /// Where the opening bracket is.
    pub(super) open: usize,
    /// What stands between the brackets. It reaches the end of the text if none closes.
    pub(super) inside: Range<usize>,
    /// After the closing bracket, if there is one.
    pub(super) after: Option<usize>,
}

pub(super) fn find(text: &str) -> Option<Frame> {
    let angle = angle_frame(text);
    match other_frame(text) {
        Some(other) if angle.as_ref().is_none_or(|angle| angle.after.is_none() || other.inside.end < angle.open) => {
            Some(other)
        }
        _ => angle,
    }
}

/// A title may hold a `<` of its own.
fn angle_frame(text: &str) -> Option<Frame> {
    let first = text.find('<')?;
    let stop = text[first..].find(['|', '>']).map_or(text.len(), |length| first + length);
    let open = text[..stop].rfind('<').filter(|&last| text[first..last].contains('\n')).unwrap_or(first);
    let close = text[open..].find('>').map(|length| open + length);
    let mut inside = open + 1..close.unwrap_or(text.len());
    // As in \langle{a \mid a^2}\rangle.
    let body = text[inside.clone()].trim();
    let start = inside.end - text[inside.clone()].trim_start().len();
    if body.starts_with('{') && closing(text, start) == Some(start + body.len() - 1) {
        inside = start + 1..start + body.len() - 1;
    }
    Some(Frame { open, inside, after: close.map(|close| close + 1) })
}

/// `(a, b | …)`, or the same in square brackets or braces.
fn other_frame(text: &str) -> Option<Frame> {
    let is_in_list = |c: char| names::is_letter(c) || c.is_ascii_digit() || matches!(c, ',' | ' ' | '\t' | '_' | '\'');
    let open = text.match_indices(['|', ':', ';']).find_map(|(at, sign)| {
        let before = text[..at].trim_end_matches(is_in_list);
        let list = text[before.len()..at].trim();
        // A colon in round brackets is common in prose, where the words are longer.
        let is_short = |name: &str| name.chars().filter(|c| c.is_alphabetic()).count() == 1;
        let is_list = !list.is_empty() && (sign == "|" || list.split(',').all(is_short));
        (is_list && before.ends_with(['(', '[', '{'])).then(|| before.len() - 1)
    })?;
    let close = closing(text, open);
    Some(Frame { open, inside: open + 1..close.unwrap_or(text.len()), after: close.map(|close| close + 1) })
}

/// The bracket that closes the one at `open`.
fn closing(text: &str, open: usize) -> Option<usize> {
    let mut depth = 0;
    let length = text[open..].bytes().position(|byte| {
        depth += i32::from(b"([{".contains(&byte)) - i32::from(b")]}".contains(&byte));
        depth == 0
    });
    length.map(|length| open + length)
}
