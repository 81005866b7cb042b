//! Statements, names and lists, in which double quotes protect any text.

use crate::error::InputError;
use crate::scanner::{Scanner, ends_line};

/// The name of a state or a letter, in quotes if it could be taken for anything else.
pub(crate) fn quoted(name: &str) -> String {
    let base = name.strip_suffix("^-1").unwrap_or(name);
    let is_plain = |c: char| (c.is_alphabetic() || c.is_ascii_digit() || "_'′".contains(c)) && !"εϵλΣØ".contains(c);
    if base.starts_with(char::is_alphanumeric) && base.chars().all(is_plain) {
        return name.to_owned();
    }
    format!("\"{}\"", name.replace('\\', "\\\\").replace('"', "\\\"").replace('\n', "\\n").replace('\r', "\\r"))
}

impl<'a> Scanner<'a> {
    /// Takes a name in double quotes, in which a backslash protects the next character.
    pub(super) fn quoted(&mut self) -> Result<Option<String>, InputError> {
        if self.peek() != Some('"') {
            return Ok(None);
        }
        let (opening, mut name) = (self.take(1), String::new());
        loop {
            let is_protected = self.eat(&["\\"]);
            match (self.take_character().peek(), is_protected) {
                (None | Some('\n' | '\r'), _) => return Err(opening.fault("This quotation mark is never closed.")),
                (Some('"'), false) => return Ok(Some(name)),
                (Some('n'), true) => name.push('\n'),
                (Some('r'), true) => name.push('\r'),
                (Some(character), _) => name.push(character),
            }
        }
    }

    /// Moves past one character, a space of LaTeX's or a name in quotes. An unclosed one is left for its reader to report.
    fn skip_unit(&mut self) {
        if self.eat(&["\\;", "\\,"]) || self.take_character().rest() != "\"" {
            return;
        }
        while !self.eat(&["\""]) && self.peek().is_some_and(|c| !ends_line(c)) {
            if !self.eat(&["\\\"", "\\\\"]) {
                self.take_character();
            }
        }
    }

    /// Takes all up to the first of `marks` outside quotes, and returns what stood before the mark.
    pub(super) fn until(&mut self, marks: &[&str]) -> Option<Self> {
        let mut ahead = *self;
        while !ahead.is_empty() {
            let before = ahead.since(*self);
            if ahead.eat(marks) {
                *self = ahead;
                return Some(before);
            }
            ahead.skip_unit();
        }
        None
    }

    /// The parts between `separators` that are not blank, without comments: from `//`, or a `#` that starts a part.
    pub(super) fn statements(mut self, separators: &'a [char]) -> impl Iterator<Item = Self> {
        std::iter::from_fn(move || {
            self.skip_space();
            let start = self;
            let is_remark = self.peek()? == '#';
            while !is_remark
                && !self.is_empty()
                && !self.rest().starts_with(separators)
                && !self.rest().starts_with("//")
            {
                self.skip_unit();
            }
            let statement = self.since(start).trimmed("");
            if is_remark || self.rest().starts_with("//") {
                self.skip_line();
            }
            self.take_character();
            Some(statement)
        })
        .filter(|statement| !statement.is_empty())
    }

    /// Takes a name, in quotes or up to a space or one of `stops`. It is empty if none comes next.
    pub(super) fn name(&mut self, stops: &str) -> Result<(String, Self), InputError> {
        self.skip_space();
        let start = *self;
        let name = match self.quoted()? {
            Some(name) if name.is_empty() => return Err(self.since(start).fault("A name cannot be empty.")),
            Some(name) => name,
            None => self.take_while(&|c| !c.is_whitespace() && !stops.contains(c)).rest().to_owned(),
        };
        Ok((name, self.since(start)))
    }

    /// Takes all the rest, as names parted by spaces or commas. Braces are skipped.
    pub(super) fn list(&mut self) -> Result<Vec<(String, Self)>, InputError> {
        let mut names = Vec::new();
        loop {
            self.take_while(&|c| c.is_whitespace() || ",{}\u{feff}".contains(c));
            if self.is_empty() {
                return Ok(names);
            }
            names.push(self.name(",{}")?);
        }
    }
}
