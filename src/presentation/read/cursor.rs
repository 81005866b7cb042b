//! Moving through the clean text. Every look ahead first skips spaces and line breaks.

use std::ops::{Deref, DerefMut, Range};

use super::error::{ReadError, ReadResult, quote};
use super::names;
use crate::scanner::Scanner;

/// A [`Scanner`] that passes over white space before it looks.
#[derive(Clone, Copy)]
pub(super) struct Cursor<'a>(Scanner<'a>);

impl<'a> Deref for Cursor<'a> {
    type Target = Scanner<'a>;

    #[inline(always)]
    fn deref(&self) -> &Scanner<'a> {
        &self.0
    }
}

impl<'a> DerefMut for Cursor<'a> {
    #[inline(always)]
    fn deref_mut(&mut self) -> &mut Scanner<'a> {
        &mut self.0
    }
}

impl<'a> Cursor<'a> {
    pub(super) fn new(text: &'a str) -> Self {
        Self(Scanner::new(text))
    }

    /// A cursor at the start of a part of the same text.
    pub(super) fn part(&self, part: Range<usize>) -> Self {
        Self(self.0.part(part))
    }

    /// Skips white space, and gives the new position.
    #[inline(always)]
    pub(super) fn skip(&mut self) -> usize {
        while self.at < self.end && self.text.as_bytes()[self.at].is_ascii_whitespace() {
            self.at += 1;
        }
        self.at
    }

    #[inline(always)]
    pub(super) fn peek(&mut self) -> Option<char> {
        self.skip();
        self.0.peek()
    }

    #[inline]
    pub(super) fn sees(&mut self, token: &str) -> bool {
        self.skip();
        self.0.sees(token)
    }

    pub(super) fn eat(&mut self, token: &str) -> bool {
        let found = self.sees(token);
        self.at += if found { token.len() } else { 0 };
        found
    }

    pub(super) fn eat_any(&mut self, tokens: &[&str]) -> bool {
        tokens.iter().any(|token| self.eat(token))
    }

    /// Takes all of `tokens` in turn, or none.
    pub(super) fn eat_all(&mut self, tokens: &[&str]) -> bool {
        let start = self.at;
        let found = tokens.iter().all(|token| self.eat(token));
        if !found {
            self.at = start;
        }
        found
    }

    pub(super) fn expect(&mut self, token: &str) -> ReadResult<()> {
        if self.eat(token) { Ok(()) } else { Err(self.unexpected(&format!("Put “{token}” here."))) }
    }

    pub(super) fn expect_end(&mut self, fix: &str) -> ReadResult<()> {
        if self.peek().is_none() { Ok(()) } else { Err(self.unexpected(fix)) }
    }

    pub(super) fn take(&mut self, length: usize) -> &'a str {
        self.0.take(length).rest()
    }

    /// A name in a program. It is empty if none stands here.
    pub(super) fn identifier(&mut self) -> &'a str {
        self.skip();
        self.take(names::identifier_length(self.rest()))
    }

    /// A whole number. One that is too large for any use is cut down to a number that is still too large.
    pub(super) fn number(&mut self) -> Option<usize> {
        self.skip();
        self.0.number().map(|number| usize::try_from(number).unwrap_or(usize::MAX))
    }

    /// Takes `word` if it is the whole of the next name.
    pub(super) fn eat_word(&mut self, word: &str) -> bool {
        self.sees(word) && names::identifier_length(self.rest()) == word.len() && self.eat(word)
    }

    /// From `start` to the last character taken.
    pub(super) fn since(&self, start: usize) -> Range<usize> {
        start..start + self.text[start..self.at].trim_ascii_end().len()
    }

    /// The white space just before the cursor.
    pub(super) fn gap(&self) -> &'a str {
        &self.text[self.text[..self.at].trim_ascii_end().len()..self.at]
    }

    /// The place of a piece of the text.
    pub(super) fn span_of(&self, piece: &str) -> Range<usize> {
        let start = piece.as_ptr() as usize - self.text.as_ptr() as usize;
        start..start + piece.len()
    }

    /// An error whose message follows the quoted text at fault.
    pub(super) fn error_at(&self, span: Range<usize>, predicate: &str) -> Box<ReadError> {
        ReadError::at(span.clone(), &format!("{} {predicate}", quote(&self.text[span])))
    }

    /// The error for whatever stands at the cursor. `fix` says what should stand there.
    pub(super) fn unexpected(&mut self, fix: &str) -> Box<ReadError> {
        let Some(found) = self.peek() else {
            let end = self.text[..self.at].trim_end().len();
            return ReadError::at(end..end, &format!("Something is missing here. {fix}"));
        };
        let (at, rest) = (self.at, self.rest());
        let span = at..at + names::length(rest).max(found.len_utf8());
        if let Some(dots) = ["…", "...", ". . .", "···", "· · ·"].iter().find(|dots| rest.starts_with(*dots)) {
            return ReadError::at(at..at + dots.len(), "Dots cannot be filled in. Write the list out in full.");
        }
        match found {
            '\\' => {
                let command = at..at + 1 + rest[1..].bytes().take_while(u8::is_ascii_alphabetic).count();
                self.error_at(command, "is not a LaTeX command that can be read here. Write out what it stands for.")
            }
            '_' => self.error_at(span, "is not a subscript that can be read. Write a number, as in x_1 or x_{12}."),
            '-' | '+' => self.error_at(span, "cannot be read here. Words are products: write an inverse as a^-1."),
            '≠' => self.error_at(span, "cannot be used. A presentation has only equations."),
            '\u{fffd}' => {
                ReadError::at(span, "A character was lost here when the text was saved or copied. Type it again.")
            }
            _ if found.is_control() => ReadError::at(
                span,
                &format!("There is an invisible character here (code {}). Delete it.", found as u32),
            ),
            _ => self.error_at(span, &format!("cannot be read here. {fix}")),
        }
    }
}
