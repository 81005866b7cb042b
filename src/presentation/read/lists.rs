//! Lists of generators, relations and words, as they are written on paper.

use std::ops::Range;

use super::error::{ReadError, ReadResult, quote};
use super::names;
use super::reader::{Choice, Reader, Syntax};
use super::terms::Term;
use crate::presentation::data::Kind;

/// Takes a relation, or a relator, with its place.
pub(super) type OnRelation<'s, 'a> =
    &'s mut dyn FnMut(&mut Reader<'a>, Term, Option<Term>, Range<usize>) -> ReadResult<()>;

impl<'a> Reader<'a> {
    /// Names with commas or white space between them, perhaps as a set.
    pub(super) fn generators(&mut self) -> ReadResult<()> {
        let is_set = self.cursor.eat("{");
        let (mut has_commas, mut unseparated) = (false, None);
        let is_empty = self.cursor.eat_any(&["∅", "-"]);
        while let length @ 1.. = self.cursor.peek().map_or(0, |_| names::length(self.cursor.rest()))
            && !is_empty
        {
            let span = self.cursor.at..self.cursor.at + length;
            let name = self.cursor.take(length);
            self.declare(name, span)?;
            if self.cursor.eat(",") {
                has_commas = true;
            } else if names::length(self.cursor.rest()) > 0 && !self.cursor.gap().contains('\n') {
                if self.cursor.gap().is_empty() {
                    return Err(self.cursor.unexpected("A name is a number, or starts with a letter."));
                }
                unseparated.get_or_insert(self.cursor.at);
            }
            if let Some(at) = unseparated.filter(|_| has_commas) {
                self.cursor.at = at;
                return Err(self.cursor.unexpected("Put a comma between generators."));
            }
        }
        if is_set {
            self.cursor.expect("}")?;
        }
        match self.cursor.peek() {
            None | Some('|' | ':' | ';' | '>') => Ok(()),
            _ => Err(self.cursor.unexpected("List only the generators’ names here, then “|” and the relations.")),
        }
    }

    /// The relations, which may be written as a set.
    pub(super) fn relation_set(&mut self) -> ReadResult<()> {
        if self.cursor.eat_any(&["∅", "-"]) {
            return Ok(());
        }
        let start = self.cursor.skip();
        let inside = self.cursor.rest().split('>').next().unwrap_or("").trim_end();
        let mut depth = 0;
        let close = inside.bytes().position(|byte| {
            depth += i32::from(byte == b'{') - i32::from(byte == b'}');
            depth == 0
        });
        let is_set = inside.starts_with('{') && close == Some(inside.len() - 1);
        self.cursor.at = start + usize::from(is_set);
        self.relations(&mut Self::relate)?;
        if is_set { self.cursor.expect("}") } else { Ok(()) }
    }

    /// Relations with commas or line breaks between them, up to a closing bracket or the end.
    pub(super) fn relations(&mut self, on_relation: OnRelation<'_, 'a>) -> ReadResult<()> {
        self.separated(&mut |reader| reader.chain(on_relation))
    }

    pub(super) fn separated(&mut self, item: &mut dyn FnMut(&mut Self) -> ReadResult<()>) -> ReadResult<()> {
        let (mut has_commas, mut first_break) = (false, None);
        let is_over = |reader: &mut Self| matches!(reader.cursor.peek(), None | Some('>' | '}'));
        while !is_over(self) {
            item(self)?;
            if self.cursor.eat_any(&[",", ";"]) {
                has_commas |= !is_over(self);
            } else if is_over(self) || self.eat_full_stop() {
                break;
            } else if self.is_after_break() {
                first_break
                    .get_or_insert(self.cursor.at..self.cursor.at + self.cursor.peek().map_or(0, char::len_utf8));
            } else {
                break;
            }
            if let Some(span) = first_break.clone().filter(|_| has_commas) {
                let fix = "Add “,” before it to start a new relation, or “*” to go on with the word.";
                return Err(ReadError::at(span, &format!("This line follows a word without a comma. {fix}")));
            }
        }
        Ok(())
    }

    fn eat_full_stop(&mut self) -> bool {
        let is_last = |after: &str| after.trim_start().chars().next().is_none_or(|next| next == '>');
        self.cursor.rest().strip_prefix('.').is_some_and(is_last) && self.cursor.eat(".")
    }

    /// A relator, or words with `=` between them.
    fn chain(&mut self, on_relation: OnRelation<'_, 'a>) -> ReadResult<()> {
        const EQUALS: [&str; 3] = ["==", "=", "→"];
        let mut start = self.cursor.skip();
        let mut left = self.word()?;
        if !self.cursor.eat_any(&EQUALS) {
            return on_relation(self, left, None, self.cursor.since(start));
        }
        loop {
            let middle = self.cursor.skip();
            let right = self.word()?;
            let side = &self.cursor.text[self.cursor.since(middle)];
            on_relation(self, left, Some(right), self.cursor.since(start))?;
            if !self.cursor.eat_any(&EQUALS) {
                return Ok(());
            }
            let is_torn = side.contains(['\t', '\n']) || side.contains("  ") || side.starts_with("1 ");
            if is_torn && self.is_first(Choice::Chain) {
                let fix = "Put a comma in it if a new relation starts there.";
                self.note(format!("{} is read as one word in a chain of equations. {fix}", quote(side)));
            }
            (start, left) = (middle, right);
        }
    }

    /// The whole text as one word.
    pub(super) fn single_word(&mut self) -> ReadResult<()> {
        let start = self.cursor.skip();
        let word = if self.cursor.peek().is_none() && self.kind != Some(Kind::Semigroup) {
            self.note("An empty text is read as the empty word.".to_owned());
            Term::EMPTY
        } else {
            self.word()?
        };
        self.keep(word, self.cursor.since(start))?;
        self.cursor.expect_end("Give one word.")
    }

    /// The whole text as a list of words, perhaps in angle brackets.
    pub(super) fn word_list(&mut self) -> ReadResult<()> {
        self.syntax = Syntax::Lines;
        let has_brackets = self.cursor.eat("<");
        self.separated(&mut |reader| {
            let start = reader.cursor.skip();
            let word = reader.word()?;
            reader.keep(word, reader.cursor.since(start))
        })?;
        if has_brackets {
            self.cursor.expect(">")?;
        }
        self.cursor.expect_end("Give words with commas between them.")
    }
}
