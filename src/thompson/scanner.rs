//! The small parts of the lab's syntax: spaces, names, numbers, words and tables.

use super::code::{self, Word};
use super::table::{self, Row};
use crate::error::InputError;
use crate::scanner::{Scanner, ends_line, is_space};

const ARROWS: [&str; 5] = ["->", "→", "↦", "|->", "=>"];
pub(super) const SWAP_ARROWS: [&str; 2] = ["<->", "↔"];
const EMPTY_WORDS: [&str; 7] = ["epsilon", "eps", "ε", "ϵ", "e", "\"\"", "''"];

impl<'a> Scanner<'a> {
    /// Passes spaces and comments, and the ends of lines too if `lines`.
    pub(super) fn skip_blanks(&mut self, lines: bool) {
        loop {
            self.take_while(&|c| is_space(c) && (lines || !ends_line(c)));
            if self.peek() != Some('#') {
                return;
            }
            self.skip_line();
        }
    }

    /// Passes spaces and one of the tokens, or stays where it is.
    pub(super) fn eat_token(&mut self, tokens: &[&str]) -> bool {
        let mut ahead = *self;
        ahead.skip_blanks(false);
        let is_found = ahead.eat(tokens);
        if is_found {
            *self = ahead;
        }
        is_found
    }

    /// An error at the next character that is not a space.
    pub(super) fn fault_here(mut self, message: impl Into<String>) -> InputError {
        self.skip_blanks(false);
        self.take_character().fault(message)
    }

    pub(super) fn element_name(&mut self) -> Option<&'a str> {
        self.peek().filter(|&first| first.is_alphabetic() || first == '_')?;
        Some(self.take_while(&|c| c.is_alphabetic() || c.is_ascii_digit() || matches!(c, '_' | '\'' | '′')).rest())
    }

    pub(super) fn digits(&mut self) -> &'a str {
        self.skip_blanks(false);
        self.take_while(&|character| character.is_ascii_digit()).rest()
    }

    /// The exponent that follows, if any: whether it is negative, and its size. A huge one is `usize::MAX`.
    pub(super) fn exponent(&mut self) -> Result<Option<(bool, usize)>, InputError> {
        let size = |number: u64| usize::try_from(number).unwrap_or(usize::MAX);
        if self.eat_token(&["^", "**"]) {
            let closer = [("(", ")"), ("{", "}")].into_iter().find(|pair| self.eat_token(&[pair.0])).map(|pair| pair.1);
            let negative = self.eat_token(&["-", "−"]);
            self.skip_blanks(false);
            return match self.number().filter(|_| closer.is_none_or(|closer| self.eat_token(&[closer]))) {
                Some(number) => Ok(Some((negative, size(number)))),
                None => Err(self.fault_here("An exponent is a whole number, as in f^2 or f^-1.")),
            };
        }
        let negative = self.eat_token(&["⁻"]);
        match self.raised_number() {
            None if negative => Err(self.fault_here("A number must follow the raised minus, as in f⁻¹.")),
            number => Ok(number.map(|number| (negative, size(number)))),
        }
    }

    /// A word of digits. The empty word is ε, e or nothing.
    pub(super) fn word(&mut self, k: usize) -> Result<Word, InputError> {
        self.skip_blanks(false);
        let mut ahead = *self;
        if ahead.eat_token(&EMPTY_WORDS) && !ahead.peek().is_some_and(char::is_alphanumeric) {
            *self = ahead;
            return Ok(Word::new());
        }
        let start = self.at;
        code::from_digits(k, self.take_while(&char::is_alphanumeric).rest()).map_err(|(offset, character)| {
            self.part(start + offset..start + offset + character.len_utf8()).fault(code::not_a_letter(k, character))
        })
    }

    /// Whether a word and an arrow come next, as in (0 -> 00) or (01 <-> 1).
    pub(super) fn sees_arrow(mut self) -> bool {
        self.skip_blanks(false);
        self.take_while(&|character| character.is_alphanumeric() || matches!(character, '"' | '\''));
        self.eat_token(&ARROWS) || self.eat_token(&SWAP_ARROWS)
    }

    /// The rows of a table whose opening bracket is at `opened` and has been passed.
    pub(super) fn rows(&mut self, k: usize, opened: usize, closer: &str) -> Result<Vec<Row>, InputError> {
        let (mut rows, mut places) = (Vec::new(), Vec::new());
        loop {
            self.skip_blanks(true);
            if self.eat_token(&[closer]) {
                break;
            }
            if self.peek().is_none() || self.sees_definition() {
                return Err(self
                    .part(opened..opened + 1)
                    .fault(format!("This table is never closed. End it with “{closer}”.")));
            }
            let start = self.at;
            let from = self.word(k)?;
            places.push(start..self.at);
            if !self.eat_token(&ARROWS) {
                return Err(self.fault_here(
                    "A row is a word, an arrow and its image, as in 0 -> 00. Write ε or e for the empty word.",
                ));
            }
            rows.push(Row { from, to: self.word(k)? });
            if !self.eat_token(&[",", ";", "\n", "\r"]) && self.peek().is_some() && !self.clone().eat_token(&[closer]) {
                return Err(self.fault_here(format!("Put a comma between two rows, and “{closer}” after the last.")));
            }
        }
        match table::clash(&rows) {
            Some((short, long)) => Err(self
                .part(places[short.max(long)].clone())
                .fault(table::not_a_code(&rows[short].from, &rows[long].from))),
            None => Ok(rows),
        }
    }

    /// Whether a name and an equals sign come next.
    pub(super) fn sees_definition(mut self) -> bool {
        self.element_name().is_some() && !self.clone().eat_token(&ARROWS) && self.eat_token(&["=", ":="])
    }
}

/// Reads a text that is one word.
pub(crate) fn word(k: usize, text: &str) -> Result<Word, InputError> {
    let (mut scanner, mut word) = (Scanner::new(text), Word::new());
    loop {
        scanner.skip_blanks(true);
        let start = scanner.at;
        word.extend(scanner.word(k)?);
        match scanner.peek() {
            None => return Ok(word),
            Some(character) if scanner.at == start => return Err(scanner.fault_here(code::not_a_letter(k, character))),
            Some(_) => {}
        }
    }
}

/// Reads words with commas or spaces between them, and perhaps braces round them.
pub(crate) fn words(k: usize, text: &str) -> Result<Vec<Word>, InputError> {
    let (mut scanner, mut words) = (Scanner::new(text), Vec::new());
    loop {
        scanner.take_while(&|character| character.is_whitespace() || "{},;∅".contains(character));
        let (start, Some(character)) = (scanner.at, scanner.peek()) else { return Ok(words) };
        words.push(scanner.word(k)?);
        if scanner.at == start {
            return Err(scanner.fault_here(code::not_a_letter(k, character)));
        }
    }
}
