//! Two lists under the headings `Generators:` and `Relators:`, as people write them and as SnapPy prints them.

use std::ops::Range;

use super::cursor::Cursor;
use super::error::{ReadError, ReadResult};
use super::reader::{Reader, Syntax};
use crate::presentation::data::Kind;

const PROMPTS: [&str; 5] = ["In[", "In [", ">>>", "sage:", "SnapPy>"];
const GENERATORS: [&str; 4] = ["generators", "generator", "gens", "gen"];
const RELATIONS: [&str; 6] = ["relators", "relations", "relator", "relation", "rels", "rel"];

pub(super) struct Listing {
    /// From the first heading to the next prompt or the end.
    pub(super) span: Range<usize>,
    generators: usize,
}

/// Each of these words that has a colon after it, with the colon.
fn headings<'a>(part: Cursor<'a>, words: &'a [&str]) -> impl Iterator<Item = Range<usize>> + 'a {
    part.rest().match_indices(':').filter_map(move |(colon, _)| {
        let before = part.rest()[..colon].trim_end_matches(' ');
        let start = before.trim_end_matches(char::is_alphabetic).len();
        let is_heading = words.iter().any(|word| before[start..].eq_ignore_ascii_case(word));
        is_heading.then_some(part.at + start..part.at + colon + 1)
    })
}

pub(super) fn find(text: &str) -> Option<Listing> {
    let whole = Cursor::new(text);
    let heading = headings(whole, &GENERATORS).next()?;
    let is_prompt = |line: &&str| PROMPTS.iter().any(|prompt| line.trim_start().starts_with(prompt));
    let end = text[heading.end..].lines().find(is_prompt).map_or(text.len(), |line| whole.span_of(line).start);
    let lists = whole.part(heading.end..end);
    let lead = text[..heading.start].trim_end_matches([' ', '\t']);
    let starts_line = lead.is_empty() || lead.ends_with(['\n', ':', ';']);
    let is_listing =
        headings(lists, &RELATIONS).next().is_some() || (starts_line && !lists.rest().contains(['(', '[', '=']));
    (is_listing && !lists.rest().contains('<')).then_some(Listing { span: heading.start..end, generators: heading.end })
}

pub(super) fn read(reader: &mut Reader, listing: &Listing) -> ReadResult<()> {
    let whole = reader.cursor;
    let Range { start, end } = listing.span;
    if let Some(second) = headings(whole.part(listing.generators..whole.end), &GENERATORS).next() {
        return Err(whole.error_at(second, "starts a second presentation. Keep one, and remove the other."));
    } else if let Some(early) = headings(whole.part(0..start), &RELATIONS).next() {
        return Err(ReadError::at(early, "Give the generators first, and then the relations."));
    }
    if whole.text[..start].contains("fundamental_group") || PROMPTS.iter().any(|prompt| whole.text.contains(prompt)) {
        reader.kind = Some(Kind::Group);
    }
    let session = [0..start, end..whole.end].into_iter().filter(|part| !whole.text[part.clone()].trim().is_empty());
    reader.note_skipped(&session.collect::<Vec<_>>());
    let heading = headings(whole.part(listing.generators..end), &RELATIONS).next().unwrap_or(end..end);
    reader.syntax = Syntax::Lines;
    reader.cursor = whole.part(listing.generators..heading.start);
    reader.generators()?;
    reader.cursor.eat(";");
    reader.cursor.expect_end("Put “Relations:” before the relations.")?;
    reader.cursor = whole.part(heading.end..end);
    reader.relations(&mut Reader::relate)?;
    reader.cursor.expect_end("Put a comma between relations, or one on each line.")
}
