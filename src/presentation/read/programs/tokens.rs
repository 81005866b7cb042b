//! Passes over code without evaluating it: tokens, and where statements and expressions end.

use std::ops::Range;

use super::super::cursor::Cursor;
use super::super::names;
use super::super::symbols::is_listed;
use super::language::Language;

/// The length of the string that `text` starts with. One that is not closed on its line is just a quotation mark.
pub(super) fn string_length(text: &str, language: Language) -> Option<usize> {
    let quotes: &[&str] = if language.is_python() { &["\"\"\"", "'''", "\"", "'"] } else { &["\"\"\"", "\""] };
    let quote = quotes.iter().find(|quote| text.starts_with(**quote))?;
    let mut at = quote.len();
    while at < text.len() {
        match &text.as_bytes()[at..] {
            rest if rest.starts_with(quote.as_bytes()) => return Some(at + quote.len()),
            [b'\n', ..] if quote.len() == 1 => break,
            [b'\\', ..] => at += 2,
            _ => at += 1,
        }
    }
    (quote.len() > 1).then_some(text.len())
}

/// Names, strings, signs and line breaks, each with the depth of the brackets round it.
#[derive(Clone)]
pub(super) struct Tokens<'a> {
    pub(super) cursor: Cursor<'a>,
    language: Language,
    depth: isize,
}

impl<'a> Tokens<'a> {
    pub(super) fn new(cursor: Cursor<'a>, language: Language) -> Self {
        Self { cursor, language, depth: 0 }
    }
}

impl<'a> Iterator for Tokens<'a> {
    type Item = (&'a str, isize);

    fn next(&mut self) -> Option<Self::Item> {
        let rest = self.cursor.rest().trim_start_matches([' ', '\t', '\r']);
        self.cursor.at = self.cursor.end - rest.len();
        let length = match rest.as_bytes() {
            [] => return None,
            [b'"' | b'\'', ..] => string_length(rest, self.language).unwrap_or(1),
            [b':' | b'=' | b'!' | b'<' | b'>', b'=', ..] | [b'=', b'>', ..] => 2,
            _ => names::identifier_length(rest).max(rest.chars().next()?.len_utf8()),
        };
        let token = self.cursor.take(length);
        self.depth -= isize::from(matches!(token, ")" | "]" | "}"));
        let depth = self.depth;
        self.depth += isize::from(matches!(token, "(" | "[" | "{"));
        Some((token, depth))
    }
}

/// How a token changes the depth of blocks, in a language that closes them with a word.
fn block_step(previous: &str, token: &str, depth: isize, language: Language) -> isize {
    let (openers, closers) = match language {
        _ if !token.starts_with(|c: char| c.is_ascii_lowercase()) || token.len() < 2 || previous == "." => return 0,
        Language::Gap | Language::Kbmag => ("do if repeat function", "od fi until end"),
        Language::Magma if previous != "end" => ("for while if function procedure case try repeat", "end until"),
        Language::Oscar if depth == 0 => ("for while if function begin let do try struct module macro", "end"),
        _ => return 0,
    };
    isize::from(is_listed(openers, token)) - isize::from(is_listed(closers, token))
}

pub(super) const PYTHON_BLOCKS: &str = "for while if elif else def class try except finally with async match";

/// The statement at the cursor, without its semicolon. A loop or a function is one statement.
pub(super) fn statement(mut cursor: Cursor, language: Language) -> Range<usize> {
    let start = cursor.skip();
    if language.is_python() && is_listed(PYTHON_BLOCKS, { cursor }.identifier()) {
        return start..python_block_end(cursor, language);
    }
    let (mut blocks, mut previous) = (0, "");
    for (token, depth) in Tokens::new(cursor, language) {
        blocks += block_step(previous, token, depth, language);
        let is_continued = language == Language::Oscar && matches!(previous, "=" | "*" | "+" | "," | "^");
        let is_end = match token {
            ";" => depth <= 0 || language.needs_semicolons(),
            "\n" => depth <= 0 && !language.needs_semicolons() && !is_continued,
            _ => false,
        };
        if is_end && blocks <= 0 {
            return start..cursor.span_of(token).start;
        }
        previous = token;
    }
    start..cursor.end
}

fn python_block_end(cursor: Cursor, language: Language) -> usize {
    let column = |at: usize| at - cursor.text[..at].rfind('\n').map_or(0, |line| line + 1);
    let mut least_indent = column(cursor.at) + 1;
    let (mut previous, mut last_sign) = ("", "");
    for (token, depth) in Tokens::new(cursor, language) {
        let at = cursor.span_of(token).start;
        if previous == "\n" && token != "\n" && (depth <= 0 && !matches!(token, ")" | "]" | "}")) {
            // A prompt may push the first line further in than the body.
            if last_sign == ":" {
                least_indent = least_indent.min(column(at));
            } else if column(at) < least_indent {
                return at;
            }
        }
        previous = token;
        last_sign = if token == "\n" { last_sign } else { token };
    }
    cursor.end
}

/// Where the expression at the cursor ends: at a comma, a closing bracket or the `for` of a comprehension.
pub(super) fn expression_end(cursor: Cursor, language: Language) -> usize {
    let mut tokens = Tokens::new(cursor, language);
    let end = tokens.find(|&(token, depth)| depth < 0 || (depth == 0 && matches!(token, "," | "for")));
    end.map_or(cursor.end, |(token, _)| cursor.span_of(token).start)
}
