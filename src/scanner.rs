//! A stretch of a text that knows its place, for errors. Every reader moves through its input with one.

use std::ops::Range;

use crate::error::InputError;

const SUPERSCRIPTS: &str = "⁰¹²³⁴⁵⁶⁷⁸⁹";

/// It is cheap to copy, so a copy looks ahead.
#[derive(Clone, Copy)]
pub(crate) struct Scanner<'a> {
    /// The whole text, of which the bytes `at..end` are still to be read.
    pub(crate) text: &'a str,
    pub(crate) at: usize,
    pub(crate) end: usize,
}

/// White space, or the byte order mark that some editors leave.
pub(crate) fn is_space(character: char) -> bool {
    character.is_whitespace() || character == '\u{feff}'
}

pub(crate) fn ends_line(character: char) -> bool {
    matches!(character, '\n' | '\r')
}

impl<'a> Scanner<'a> {
    pub(crate) fn new(text: &'a str) -> Self {
        Self { text, at: 0, end: text.len() }
    }

    /// Another stretch of the same text.
    pub(crate) fn part(&self, bytes: Range<usize>) -> Self {
        Self { text: self.text, at: bytes.start, end: bytes.end }
    }

    #[inline(always)]
    pub(crate) fn rest(&self) -> &'a str {
        &self.text[self.at..self.end]
    }

    pub(crate) fn is_empty(&self) -> bool {
        self.at == self.end
    }

    #[inline(always)]
    pub(crate) fn peek(&self) -> Option<char> {
        self.rest().chars().next()
    }

    #[inline]
    pub(crate) fn sees(&self, token: &str) -> bool {
        // Most tokens differ at once, and a call to compare the rest costs more than all else.
        let rest = &self.text.as_bytes()[self.at..self.end];
        token.bytes().next().is_none_or(|first| {
            rest.first() == Some(&first) && (token.len() == 1 || rest.starts_with(token.as_bytes()))
        })
    }

    /// An error about all of this stretch. Finding its line takes a pass over the text.
    pub(crate) fn fault(&self, message: impl Into<String>) -> InputError {
        InputError::at(self.text, self.at..self.end, message)
    }

    /// Splits off the first `bytes`.
    #[inline(always)]
    pub(crate) fn take(&mut self, bytes: usize) -> Self {
        self.at += bytes;
        self.part(self.at - bytes..self.at)
    }

    pub(crate) fn take_character(&mut self) -> Self {
        self.take(self.peek().map_or(0, char::len_utf8))
    }

    pub(crate) fn take_while(&mut self, test: &dyn Fn(char) -> bool) -> Self {
        self.take(self.rest().find(|c| !test(c)).unwrap_or(self.end - self.at))
    }

    /// What has been taken since this scanner was `earlier`.
    pub(crate) fn since(&self, earlier: Self) -> Self {
        self.part(earlier.at..self.at)
    }

    /// Takes the first of `choices` that comes next, if any does.
    pub(crate) fn eat(&mut self, choices: &[&str]) -> bool {
        choices.iter().find(|choice| self.sees(choice)).map(|choice| self.take(choice.len())).is_some()
    }

    pub(crate) fn skip_space(&mut self) {
        self.take_while(&is_space);
    }

    /// Moves to the end of the line.
    pub(crate) fn skip_line(&mut self) {
        self.take_while(&|c| !ends_line(c));
    }

    /// Without spaces and `marks` at either end.
    pub(crate) fn trimmed(mut self, marks: &str) -> Self {
        let is_margin = |c: char| is_space(c) || marks.contains(c);
        self.take_while(&is_margin);
        Self { end: self.at + self.rest().trim_end_matches(is_margin).len(), ..self }
    }

    /// Takes a whole number. One that is too large for any use is cut down to `u64::MAX`.
    pub(crate) fn number(&mut self) -> Option<u64> {
        let digits = self.take(self.rest().bytes().take_while(u8::is_ascii_digit).count());
        value(digits.rest().bytes().map(|digit| u64::from(digit - b'0')))
    }

    /// The same for a number in raised digits.
    pub(crate) fn raised_number(&mut self) -> Option<u64> {
        let raised = self.take_while(&|c| SUPERSCRIPTS.contains(c)).rest();
        value(raised.chars().filter_map(|c| SUPERSCRIPTS.chars().position(|digit| digit == c)).map(|n| n as u64))
    }
}

fn value(digits: impl Iterator<Item = u64>) -> Option<u64> {
    digits.reduce(|value, digit| value.saturating_mul(10).saturating_add(digit))
}
