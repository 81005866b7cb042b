//! Finds the code in a pasted session, among prompts, output, errors, comments and a title.

use super::super::symbols::is_listed;
use super::language::{GENERATED, Language, arguments};
use super::tokens::string_length;

const KEYWORDS: &str = "for while if elif else def class try except finally with async match import from using del \
    delete global local return repeat until function procedure end do od fi then begin let const print assert not \
    lambda and or in cat case when";
const ERRORS: [&str; 8] =
    ["Error", "ERROR", "Syntax error", "Syntax warning", "Traceback", "Runtime error", "User error", "-----"];

/// The length of the prompt that a line starts with, its indent included.
fn prompt(line: &str, language: Language, has_short_prompts: bool) -> Option<usize> {
    let code = line.trim_start_matches([' ', '\t']);
    let among = |prompts: &[&str]| prompts.iter().find(|prompt| code.starts_with(**prompt)).map(|prompt| prompt.len());
    let length = match language {
        Language::Oscar => among(&["julia>"])?,
        _ if language.is_python() && (code.starts_with("In [") || code.starts_with("In[")) => code.find("]:")? + 2,
        _ if language.is_python() => among(&["sage:", ">>>", "....:", "...:", "..."])?,
        _ if code.starts_with('>') => (has_short_prompts && !code.starts_with(">>")).then_some(1)?,
        _ if code.starts_with("brk_") => code.find('>')? + 1,
        _ => among(&["gap>", "brk>"])?,
    };
    Some(line.len() - code.len() + length)
}

fn first_word(line: &str) -> &str {
    line.trim_start().split(|c: char| !c.is_alphanumeric() && c != '_').next().unwrap_or("")
}

fn looks_like_code(line: &str, language: Language) -> bool {
    match () {
        _ if is_listed("for while if def import from using function", first_word(line)) => true,
        _ if language.needs_semicolons() => line.contains(';') || line.contains(":="),
        _ => !line.starts_with(['<', '[']) && !line.starts_with("Out") && (line.contains('=') || line.contains('(')),
    }
}

/// Two words side by side, and nothing that could assign or call.
fn is_prose(line: &str) -> bool {
    let mut words = line.split_whitespace().map(|word| word.trim_matches([',', ':', '\'', ';', '.']));
    let mut is_plain =
        || words.next().is_some_and(|word| word.chars().all(char::is_alphabetic) && !is_listed(KEYWORDS, word));
    let is_error = ERRORS.iter().any(|start| line.starts_with(start));
    (is_plain() && is_plain() && !line.contains(['=', '('])) || (is_error && !line.contains('='))
}

/// What is known at the start of a line.
struct Session {
    language: Language,
    has_short_prompts: bool,
    has_code: bool,
    has_prompts: bool,
    /// From an error to the next prompt, code is only quoted.
    is_in_error: bool,
    /// Whether the last statement goes on.
    is_open: bool,
    depth: isize,
}

impl Session {
    /// For a line without a prompt.
    fn is_code(&self, line: &str, next: &str) -> bool {
        let is_printout = line.strip_prefix('<').is_some_and(|rest| rest.contains(" on the generators"));
        let starts_call = line.trim_start().starts_with(char::is_alphabetic) && line.contains(['(', '/']);
        // Julia shows no prompt on the further lines of a statement, and indents them as far.
        let is_indented = self.language == Language::Oscar && line.starts_with("       ");
        match () {
            _ if self.is_in_error || is_printout => false,
            _ if self.is_open || is_indented || next.trim_start().starts_with(":=") => true,
            _ if is_prose(line) => false,
            _ if looks_like_code(line, self.language) => true,
            // GAP's output, which has no semicolon, is input too.
            _ if !self.has_prompts && GENERATED.iter().any(|call| arguments(line, call).next().is_some()) => true,
            _ if self.has_prompts || !self.has_code => false,
            _ => !self.language.needs_semicolons() || starts_call || is_listed(KEYWORDS, first_word(line)),
        }
    }

    /// The length of the comment that `text` starts with.
    fn comment_length(&self, text: &str, starts_line: bool) -> Option<usize> {
        let line = || text.find('\n').unwrap_or(text.len());
        let through = |close: &str| text[2..].find(close).map_or(text.len(), |length| length + 4);
        match (text.as_bytes(), self.language) {
            ([b'#', b'=', ..], Language::Oscar) => Some(through("=#")),
            // In Magma it is the size of what follows.
            ([b'#', next, ..], Language::Magma) if next.is_ascii_alphabetic() || *next == b'(' => {
                (starts_line && !text[..line()].contains(';')).then(line)
            }
            ([b'#', ..], _) => Some(line()),
            ([b'%', ..], _) => (starts_line && self.depth <= 0).then(line),
            ([b'/', b'/', ..], language) => {
                (language.needs_semicolons() || (starts_line && self.depth <= 0)).then(line)
            }
            ([b'/', b'*', ..], _) => Some(through("*/")),
            _ => None,
        }
    }

    /// Copies a line of code, or more if a string or a comment goes on. Gives the rest of the text.
    fn copy_line<'a>(&mut self, mut text: &'a str, code: &mut String) -> &'a str {
        let mut last = None;
        while let Some(next) = text.chars().next() {
            if let Some(length) = self.comment_length(text, last.is_none()) {
                blank(&text[..length], code);
                text = &text[length..];
                continue;
            }
            let string = matches!(next, '"' | '\'').then(|| string_length(text, self.language)).flatten();
            let (piece, rest) = text.split_at(string.unwrap_or(next.len_utf8()));
            code.push_str(piece);
            text = rest;
            match next {
                '\n' => break,
                '(' | '[' | '{' => self.depth += 1,
                ')' | ']' | '}' => self.depth -= 1,
                _ => {}
            }
            last = if next.is_whitespace() { last } else { Some(next) };
        }
        if let Some(last) = last {
            self.is_open = if self.language.needs_semicolons() { last != ';' } else { self.depth > 0 };
            self.has_code = true;
        }
        text
    }
}

fn blank(text: &str, code: &mut String) {
    code.extend(text.bytes().map(|byte| if byte == b'\n' { '\n' } else { ' ' }));
}

/// The text with spaces in place of all but the code, so that positions stay, and its title if it has one.
pub(super) fn code_of(text: &str, language: Language) -> (String, Option<&str>) {
    // In Magma a line may also start with the bracket that closes a presentation.
    let is_prompted = |line: &str| line.trim_start().starts_with('>') && line.contains(":=");
    let has_short_prompts = text.contains("gap>") || text.lines().any(is_prompted);
    let mut session = Session {
        language,
        has_short_prompts,
        has_code: false,
        has_prompts: false,
        is_in_error: false,
        is_open: false,
        depth: 0,
    };
    let (mut code, mut title, mut rest) = (String::with_capacity(text.len()), None, text);
    while let Some(line) = rest.split_inclusive('\n').next() {
        if let Some(length) = prompt(line, language, session.has_short_prompts) {
            // GAP shows its long prompt only between statements.
            let ends_statement = language == Language::Gap && line[..length].trim() != ">";
            code.push(if ends_statement { ';' } else { ' ' });
            blank(&line[1..length], &mut code);
            session.has_prompts = true;
            session.is_in_error = false;
            rest = session.copy_line(&rest[length..], &mut code);
            continue;
        }
        session.is_in_error |= session.has_prompts && ERRORS.iter().any(|start| line.starts_with(start));
        let start = rest.trim_start_matches([' ', '\t']);
        let is_comment =
            session.comment_length(start, true).is_some() || start.starts_with("'''") || start.starts_with("\"\"\"");
        if is_comment || session.is_code(line, rest[line.len()..].lines().next().unwrap_or("")) {
            rest = session.copy_line(rest, &mut code);
            continue;
        }
        if !session.has_code && !line.trim().is_empty() {
            title.get_or_insert(line);
        }
        blank(line, &mut code);
        rest = &rest[line.len()..];
    }
    (code, title)
}
