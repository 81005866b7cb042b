//! What stands before the opening bracket: title lines, a label such as `G =`, and the kind.

use std::ops::Range;

use super::error::{ReadError, ReadResult, quote};
use super::prose::{OTHER_STRUCTURES, Token, VARIETIES, tokens};
use super::symbols::is_listed;
use crate::presentation::data::Kind;

const FILLERS: &str = "the a an let free finitely presented fp presentation";
const LABEL_ENDS: [char; 3] = ['=', '≅', ':'];

pub(super) struct Heading {
    pub(super) kind: Option<Kind>,
    /// Text of more than a short label that plays no part.
    pub(super) skipped: Option<Range<usize>>,
}

/// The kind that `tokens` end in, with the number of tokens before it.
fn final_kind(tokens: &[Token], may_be_short: bool) -> ReadResult<Option<(Kind, usize)>> {
    let Some(((last, span), before)) = tokens.split_last() else { return Ok(None) };
    let kind = match last.as_str() {
        "group" => Kind::Group,
        "monoid" => Kind::Monoid,
        "semigroup" => Kind::Semigroup,
        _ if !may_be_short => return Ok(None),
        "gp" | "grp" => Kind::Group,
        "mon" => Kind::Monoid,
        "sg" | "sgp" => Kind::Semigroup,
        "inv" | "inversemonoid" => Kind::InverseMonoid,
        _ => return Ok(None),
    };
    Ok(Some(match (before.last().map(|(word, span)| (word.as_str(), span)), kind) {
        (Some(("inverse" | "inv", _)), Kind::Monoid) => (Kind::InverseMonoid, before.len() - 1),
        (Some(("inverse" | "inv", first)), _) => {
            let message = "The kind with partial inverses is “inverse monoid”. Write that; it adds an identity.";
            return Err(ReadError::at(first.start..span.end, message));
        }
        (Some(("semi", _)), Kind::Group) => (Kind::Semigroup, before.len() - 1),
        _ => (kind, before.len()),
    }))
}

/// `text` is the clean text up to the opening bracket.
pub(super) fn read(text: &str) -> ReadResult<Heading> {
    let line = start_of_heading(text)?;
    let after_label = line + text[line..].trim_end_matches(|c| !LABEL_ENDS.contains(&c)).len();
    let is_layout = |c: char| c.is_alphabetic() || c.is_whitespace() || matches!(c, '{' | '}' | '-' | '"');
    let (label, mut words) = (tokens(text, line..after_label), tokens(text, after_label..text.len()));
    let is_led_in = leads_in(text, &words);
    words.pop_if(|(word, _)| word == "presentation");
    let mut kind = final_kind(&words, true)?;
    let is_filler = |(word, _): &Token| is_listed(FILLERS, word);
    let is_plain = words.iter().all(is_filler) && text[after_label..].chars().all(is_layout);
    let is_sentence = kind.is_none() && !is_plain && is_led_in;
    if kind.is_none() && !is_plain && !is_sentence {
        let span = text.len() - text[after_label..].trim_start().len()..text.trim_end().len();
        let fix = "Write group, monoid, semigroup or inverse monoid; a title goes on a line of its own.";
        return Err(ReadError::at(span.clone(), &format!("{} is not a kind. {fix}", quote(&text[span]))));
    }
    let kind_start =
        kind.map_or(if is_sentence { text.len() } else { after_label }, |(_, before)| words[before].1.start);
    words.truncate(kind.map_or(0, |(_, before)| before));
    let title = tokens(text, 0..line);
    let variety = words.iter().find(|(word, _)| is_listed(VARIETIES, word));
    if let Some((word, span)) = variety.or_else(|| final_variety(&title).filter(|_| kind.is_none())) {
        let message = format!("“{word}” adds no relations here. Remove the word, and write the relations out.");
        return Err(ReadError::at(span.clone(), &message));
    }
    // As in “monoid M =”.
    for end in (1..=label.len()).rev() {
        if kind.is_none() {
            kind = final_kind(&label[..end], false)?;
        }
    }
    let is_long = |token: &&Token| token.0.len() > 3 && !is_filler(token) && token.0 != "inverse";
    let is_prose = is_sentence
        || !words.iter().all(is_filler)
        || !text[after_label..kind_start].chars().all(is_layout)
        || label.iter().filter(is_long).count() > 1;
    let has_title = text[..line].contains(char::is_alphanumeric);
    let skipped = match (has_title, is_prose) {
        (_, true) => Some(0..kind_start),
        (true, false) => Some(0..line),
        (false, false) => None,
    };
    Ok(Heading { kind: kind.map(|(kind, _)| kind), skipped })
}

/// Whether the words before the bracket start a sentence, as “Show that” does.
fn leads_in(text: &str, words: &[Token]) -> bool {
    const LEADS: &str =
        "that of is does do by consider given take simplify identify presentation for to in as have about";
    let Some((last, span)) = words.last() else { return false };
    let is_other = words.iter().any(|(word, _)| is_listed(OTHER_STRUCTURES, word));
    is_listed(LEADS, last) && !is_other && text[span.end..].chars().all(|c| c.is_whitespace() || c == ',')
}

/// The “abelian” of a title that ends in “the abelian group”.
fn final_variety(title: &[Token]) -> Option<&Token> {
    let [.., article, variety, _] = title else { return None };
    let names_kind = final_kind(title, false).is_ok_and(|kind| kind.is_some());
    let is_definite = is_listed("the this following free", &article.0);
    (names_kind && is_definite && is_listed(VARIETIES, &variety.0)).then_some(variety)
}

/// Where the title ends. Above the bracket's own line, a label or a kind alone on its line is no title.
fn start_of_heading(text: &str) -> ReadResult<usize> {
    let line_of = |end: usize| text[..end].rfind('\n').map_or(0, |at| at + 1);
    let mut start = line_of(text.len());
    for _ in 0..3 {
        let above = text[..start].trim_end();
        let line = line_of(above.len());
        let words = tokens(text, line..above.len());
        let is_kind = final_kind(&words, true).is_ok_and(|kind| kind.is_some_and(|(_, before)| before == 0));
        let is_half = matches!(&words[..], [(word, _)] if word == "inverse");
        let is_named = final_kind(&tokens(text, start..text.len()), true)?.is_some();
        if !(is_half || (is_kind && !is_named) || (above.ends_with(['=', '≅']) && !words.is_empty())) {
            break;
        }
        start = line;
    }
    Ok(start)
}
