//! Homework and hand-ins, found in files and in lists of links. www/state/documents.ts writes them.

use serde::{Deserialize, Serialize};

use super::{Exercise, hash};
use crate::budget::Budget;
use crate::error::Limit;

const VERSION: u64 = 1;

/// Gives the JSON in the fragment of a link, or nothing if that is damaged.
pub(crate) type Unpack<'a> = &'a dyn Fn(&str) -> Option<String>;

/// A file, or pasted text.
#[derive(Deserialize)]
pub(crate) struct NamedText {
    pub(crate) name: String,
    pub(crate) text: String,
}

#[derive(PartialEq, Serialize, Deserialize)]
pub(super) struct Homework {
    pub(super) title: String,
    #[serde(default)]
    text: String,
    pub(super) exercise: Exercise,
    pub(super) hints: bool,
    #[serde(default)]
    pub(super) varies: bool,
}

impl Homework {
    /// Its title, with a code that changes when anything in it does.
    pub(super) fn label(&self) -> String {
        format!("{} ({})", self.title, hash::check(&serde_json::to_string(self).unwrap_or_default()))
    }
}

#[derive(Deserialize)]
pub(super) struct HandIn {
    pub(super) homework: Homework,
    pub(super) student: String,
    pub(super) exercise: Exercise,
    pub(super) moves: Vec<String>,
    pub(super) wrong: u32,
    pub(super) hints: u32,
    pub(super) shown: u32,
}

pub(super) enum Document {
    Homework(Box<Homework>),
    HandIn(Box<HandIn>),
    /// With the reason.
    Unreadable(&'static str),
}

fn read(json: &str) -> Document {
    #[derive(Deserialize)]
    struct Heading {
        format: String,
        version: u64,
    }
    const DAMAGED: Document = Document::Unreadable("It is damaged, or is not a hand-in.");
    let Ok(Heading { format, version }) = serde_json::from_str(json) else { return DAMAGED };
    match (format.as_str(), version) {
        ("monoidlab-homework", VERSION) => serde_json::from_str(json).map_or(DAMAGED, Document::Homework),
        ("monoidlab-hand-in", VERSION) => serde_json::from_str(json).map_or(DAMAGED, Document::HandIn),
        _ if version > VERSION => Document::Unreadable("It was made by a newer version of monoidlab."),
        _ => DAMAGED,
    }
}

/// The fragment that `text` starts with, without what follows it in its line.
fn fragment_in(text: &str) -> &str {
    let mut dots = 0;
    let is_past = |c: char| {
        dots += usize::from(c == '.');
        dots > 2 || !(c.is_ascii_alphanumeric() || "-_.".contains(c))
    };
    &text[..text.find(is_past).unwrap_or(text.len())]
}

/// Each document in a file, with the name of its place. Links may stand anywhere, as in a course system's export.
pub(super) fn found_in(
    file: &NamedText,
    unpack: Unpack,
    budget: &mut Budget,
) -> Result<Vec<(String, Document)>, Limit> {
    let NamedText { name, text } = file;
    budget.spend(text.len())?;
    if text.contains("\"monoidlab-") {
        return Ok(vec![(name.clone(), read(&text[text.find('{').unwrap_or(0)..]))]);
    }
    let mut found = Vec::new();
    for (number, line) in text.lines().enumerate() {
        let is_document = |rest: &&str| rest.starts_with("hand-in.") || rest.starts_with("homework.");
        let mut fragments: Vec<&str> = line.split('#').skip(1).filter(is_document).map(fragment_in).collect();
        // HTML has a link twice, as its address and as its text.
        fragments.dedup();
        for fragment in fragments {
            let json = unpack(fragment);
            budget.spend(fragment.len() + json.as_ref().map_or(0, String::len))?;
            let cut = Document::Unreadable("The link is damaged, perhaps cut short when it was copied.");
            found.push((format!("{name}:{}", number + 1), json.map_or(cut, |json| read(&json))));
        }
    }
    if found.is_empty() {
        found.push((name.clone(), Document::Unreadable("It holds no hand-in, and no link to one.")));
    }
    Ok(found)
}
