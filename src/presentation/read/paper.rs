//! A presentation as it is written on paper, with its heading, its parameters and the words round it.

use std::ops::Range;

use super::clean::{self, Clean, Medium};
use super::cursor::Cursor;
use super::elements;
use super::error::{ReadError, ReadResult, quote};
use super::frame::{self, Frame};
use super::frameless::{self, Frameless};
use super::heading;
use super::listing::{self, Listing};
use super::literals::Given;
use super::parameters::{Origin, Parameters, Unset};
use super::prose::{self, Named};
use super::reader::{Reader, Syntax};
use super::symbols::is_listed;
use crate::concrete::Representation;
use crate::optional::optional;
use crate::presentation::data::Kind;

const EXAMPLE: &str = "group < a, b | a^2, b^3, (ab)^5 >";

pub(super) enum Layout {
    Framed(Frame),
    Frameless(Frameless),
    /// Permutations, maps or matrices without brackets round the list, from this place on.
    Elements(usize),
    Listing(Listing),
    Unknown,
}

/// Finds the presentation, and moves the settings of parameters from the text to `parameters`.
pub(super) fn lay_out(text: &mut String, parameters: &mut Parameters) -> ReadResult<Layout> {
    let whole = Cursor::new(text);
    if let Some(listing) = listing::find(text) {
        return Ok(Layout::Listing(listing));
    }
    let frame = frame::find(text);
    let settings = match &frame {
        Some(frame) => {
            let mut above = parameters.find_settings(whole.part(0..frame.open), &|_| true)?;
            let after = frame.after.unwrap_or(text.len());
            above.extend(parameters.find_settings(whole.part(after..text.len()), &|_| true)?);
            above
        }
        None => {
            let values: String =
                text.split(['^']).skip(1).chain(text.split("mod").skip(1)).map(leading_value).collect();
            let letters: std::collections::BTreeSet<char> = values.chars().collect();
            parameters.find_settings(whole, &|name| name.starts_with(|first| letters.contains(&first)))?
        }
    };
    settings.into_iter().for_each(|setting| blank_setting(text, setting));
    if let Some(frame) = frame {
        return Ok(Layout::Framed(frame));
    }
    if let Some(start) = elements::find_list(text) {
        return Ok(Layout::Elements(start));
    }
    let Some(frameless) = frameless::find(text) else { return Ok(Layout::Unknown) };
    frameless.generators.iter().for_each(|list| frameless::replace_and(text, list.clone()));
    frameless::replace_and(text, frameless.relations.clone());
    Ok(Layout::Frameless(frameless))
}

/// The exponent or modulus that `text` starts with.
fn leading_value(text: &str) -> &str {
    let text = text.trim_start_matches([' ', '-']);
    let first = text.chars().next().map_or(0, char::len_utf8);
    &text[..if text.starts_with(['{', '(']) { text.find(['}', ')']).unwrap_or(first) } else { first }]
}

/// Overwrites a setting with spaces, and with it the “where” before it and the brackets or punctuation round it.
fn blank_setting(text: &mut String, setting: Range<usize>) {
    let mut before = text[..setting.start].trim_end_matches([' ', '\t']);
    let mut after = text[setting.end..].trim_start_matches([' ', '\t']);
    let stem = before.trim_end_matches(char::is_alphabetic);
    if is_listed("where for with let and when take set", &before[stem.len()..].to_lowercase()) {
        before = stem.trim_end_matches([' ', '\t']);
    }
    if let Some(brackets) = before.strip_suffix('(').zip(after.strip_prefix(')')) {
        (before, after) = brackets;
    }
    let blank = before.len()..text.len() - after.strip_prefix([',', ';', ':']).unwrap_or(after).len();
    text.replace_range(blank.clone(), &" ".repeat(blank.len()));
}

/// The text as typed and its clean form.
pub(super) struct Paper<'a> {
    pub(super) source: &'a str,
    pub(super) clean: &'a Clean,
}

impl Paper<'_> {
    /// Gives the generators as permutations, maps or matrices if that is what they are.
    pub(super) fn read(&self, reader: &mut Reader, layout: &Layout) -> ReadResult<Option<Representation>> {
        reader.syntax = if self.clean.is_latex { Syntax::Flowing } else { Syntax::Lines };
        let representation = match layout {
            Layout::Framed(frame) => self.framed(reader, frame)?,
            Layout::Frameless(frameless) => self.frameless(reader, frameless).map(|()| None)?,
            Layout::Elements(start) => {
                self.kind_from_words(reader, *start..self.clean.text.len())?;
                reader.cursor.at = *start;
                let list = elements::list(reader)?;
                let representation = represent(reader, list)?;
                ending(reader)?;
                Some(representation)
            }
            Layout::Listing(listing) => {
                self.kind_from_words(reader, listing.span.clone())?;
                // No line could set a parameter here.
                reader.parameters.unset = Unset::Refused;
                listing::read(reader, listing).map(|()| None)?
            }
            Layout::Unknown => return Err(not_found(reader.cursor)),
        };
        check_parameters(reader)?;
        Ok(representation)
    }

    fn framed(&self, reader: &mut Reader, frame: &Frame) -> ReadResult<Option<Representation>> {
        let whole = reader.cursor;
        let heading = heading::read(&whole.text[..frame.open])?;
        reader.kind = heading.kind;
        if let Some(title) = heading.skipped {
            reader.note_title(&whole.text[title]);
        }
        let after = frame.after.unwrap_or(whole.end);
        if reader.kind.is_none() {
            self.kind_from_words(reader, frame.open..after)?;
        }
        let is_angle = whole.text[frame.open..].starts_with('<');
        // The bracket is left in sight where it can be, for an error to point at.
        let is_bracket_next = is_angle && frame.inside.end + 1 == after;
        reader.cursor = whole.part(frame.inside.start..frame.inside.end + usize::from(is_bracket_next));
        let list = elements::starts_list(reader.cursor).then(|| elements::list(reader)).transpose()?;
        if list.is_none() {
            reader.generators()?;
            if reader.cursor.eat_any(&["||", "|", ":", ";"]) {
                reader.relation_set()?;
            }
        }
        reader.cursor.eat(">");
        reader.cursor.expect_end("Put a comma between relations, and the closing bracket after the last.")?;
        if frame.after.is_none() {
            let close = if is_angle { "“>”" } else { "its partner" };
            let message = format!("This bracket is not closed. End the presentation with {close}.");
            return Err(ReadError::at(frame.open..frame.open + 1, &message));
        }
        reader.cursor = whole.part(after..whole.end);
        let representation = list.map(|list| represent(reader, list)).transpose()?;
        ending(reader)?;
        Ok(representation)
    }

    fn frameless(&self, reader: &mut Reader, frameless: &Frameless) -> ReadResult<()> {
        let whole = reader.cursor;
        let relations = frameless.relations.clone();
        if let Some(list) = &frameless.generators {
            reader.cursor = whole.part(list.clone());
            reader.generators()?;
            reader.cursor.expect_end("List only the generators’ names here.")?;
        } else {
            let names = frameless::generators_in(&whole.text[relations.clone()]).ok_or_else(|| not_found(whole))?;
            names.iter().try_for_each(|name| reader.declare(name, relations.clone()).map(drop))?;
            let list = quote(&names.join(", "));
            reader.note(format!("No generators are listed, so they are taken to be the letters that occur: {list}."));
        }
        ["I", "E"].into_iter().for_each(|name| reader.names.allow_identity(name));
        check_lead(whole, relations.start, reader.names.generators().len())?;
        self.kind_from_words(reader, relations.clone())?;
        reader.cursor = whole.part(relations.clone());
        reader.relations(&mut Reader::relate)?;
        reader.cursor.expect_end("Put a comma between relations.")?;
        reader.cursor = whole.part(relations.end..whole.end);
        ending(reader)
    }

    fn kind_from_words(&self, reader: &mut Reader, presentation: Range<usize>) -> ReadResult<()> {
        let text = &self.clean.text;
        let is_alone = presentation.len() == text.trim().len() && !self.source.contains(['#', '%', '/']);
        if is_alone {
            return Ok(());
        }
        match prose::named_kind(self.source, clean::locate(self.source, Medium::Paper, presentation.clone())) {
            Some(Named::Kind(kind)) => {
                reader.kind = Some(kind);
                if text[..presentation.start].trim().trim_end_matches(':') != kind.to_string() {
                    let article = if kind == Kind::InverseMonoid { "an" } else { "a" };
                    reader.note(format!("The words round it speak of {article} {kind}, so it is read as one."));
                }
            }
            Some(Named::InverseSemigroup) => {
                let message =
                    "The kind with partial inverses is “inverse monoid”. Write that here; it adds an identity.";
                return Err(ReadError::at(presentation.start..presentation.start, message));
            }
            Some(Named::Several) | None => {}
        }
        Ok(())
    }
}

fn not_found(mut cursor: Cursor) -> Box<ReadError> {
    let start = cursor.skip();
    let problem = if cursor.peek().is_none() { "There is nothing to read" } else { "No presentation is found" };
    let span = start..start + cursor.peek().map_or(0, char::len_utf8);
    ReadError::at(span, &format!("{problem}. Write one in angle brackets, such as {EXAMPLE}."))
}

/// Refuses words before bare relations that say more than the relations do.
fn check_lead(whole: Cursor, end: usize, generators: usize) -> ReadResult<()> {
    const NUMBERS: [&str; 7] = ["zero", "one", "two", "three", "four", "five", "six"];
    for (word, span) in prose::tokens(whole.text, 0..end) {
        let count = whole.text[..span.start].split_whitespace().next_back().unwrap_or("");
        let count = count.parse().ok().or_else(|| NUMBERS.iter().position(|number| *number == count));
        let says_more = is_listed(prose::VARIETIES, &word)
            || is_listed(prose::OTHER_STRUCTURES, &word)
            || is_listed("commuting commute involutions order all every", &word)
            || (word == "generators" && count.is_some_and(|count| count != generators));
        if says_more {
            let problem = format!("may say more than the relations do. Write it all in brackets, as in {EXAMPLE}.");
            return Err(whole.error_at(span, &problem));
        }
    }
    Ok(())
}

/// Punctuation, a name for the result such as `≅ S_3`, or a sentence.
fn ending(reader: &mut Reader) -> ReadResult<()> {
    let cursor = &mut reader.cursor;
    let start = cursor.skip();
    let line = cursor.rest().lines().next().unwrap_or("");
    let has_name = line.starts_with(['≅', '=', '≤', '⊂']) && !line.contains(['<', '>', '|']);
    cursor.at += if has_name { line.len() } else { 0 };
    while cursor.eat_any(&[".", ";", ",", "}", "\"", "?"]) {}
    let has_remark = prose::is_remark(cursor.rest(), &reader.names);
    cursor.at = if has_remark { cursor.end } else { cursor.at };
    cursor
        .expect_end("Only a remark may follow the presentation. Move relations into it, or put # before a comment.")?;
    if has_name || has_remark {
        let skipped = quote(cursor.text[start..].trim_start_matches(['.', ',', ';']));
        reader.note(format!("{skipped} after the presentation is skipped."));
    }
    Ok(())
}

fn check_parameters(reader: &mut Reader) -> ReadResult<()> {
    for parameter in reader.parameters.list.clone() {
        let (name, value) = (&parameter.name, parameter.value);
        match parameter.origin {
            Origin::Number(span) | Origin::Formula(span) if reader.names.index(name).is_some() => {
                let message = format!(
                    "“{name}” is a generator. Put a relation in the brackets, or give the parameter another name."
                );
                return Err(ReadError::at(span, &message));
            }
            Origin::Assumed => reader.note(format!("“{name}” has no value in the text, so {name} = {value} is shown.")),
            _ if !parameter.is_used => {
                reader.note(format!("“{name} = {value}” is skipped, since no exponent uses {name}."))
            }
            _ => {}
        }
    }
    Ok(())
}

optional!(link_elements:
    fn represent(reader: &mut Reader, list: Vec<Given>) -> ReadResult<Representation> = elements::with_conventions);
