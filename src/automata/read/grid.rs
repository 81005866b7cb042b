//! A pasted table as lines of cells, without the markup of Markdown or LaTeX and without its rules.

use super::arrows::HEADS;
use super::signs::{self, Command};
use crate::budget::Budget;
use crate::error::Limit;
use crate::scanner::Scanner;

const BARS: &str = "|│┃║";
/// A line of nothing else is a rule.
const RULES: &str = "-–—=+:_|│┃║─━═┼┬┴├┤┌┐└┘╪╫╬╔╗╚╝╠╣╦╩╞╡ \t";

#[derive(Clone)]
pub(super) struct Cell<'a> {
    /// As it would print.
    pub(super) text: String,
    pub(super) place: Scanner<'a>,
}

impl<'a> Cell<'a> {
    pub(super) fn new(place: Scanner<'a>) -> Self {
        let place = place.trimmed("");
        Self { text: printed(place.rest()), place }
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Separator {
    Ampersand,
    Bar,
    Tab,
    Comma,
    /// Any run of spaces and bars. No cell can then be blank.
    Space,
}

pub(super) fn is_latex(text: &str) -> bool {
    text.contains('&') && text.contains("\\\\")
}

/// The lines that are not blank or rules. Nothing if there is one that is an arrow from a state.
pub(super) fn lines<'a>(text: &'a str, budget: &mut Budget) -> Result<Option<Vec<Scanner<'a>>>, Limit> {
    let is_latex = is_latex(text);
    let mut lines = Vec::new();
    let mut rest = Scanner::new(text);
    while !rest.is_empty() {
        let mut line = rest.take_while(&|c| c != '\n' && c != '\r');
        rest.take_character();
        budget.spend(20 * line.rest().len() + 1)?;
        let content = line.trimmed("");
        if content.sees("#") || content.sees("//") || content.sees("%") || content.sees("```") {
            continue;
        }
        let before_head = { content }.until(HEADS).map_or("", |before| before.rest());
        let has_source = before_head.contains(|c: char| c.is_alphanumeric() || c == '"');
        if has_source && !is_latex && !before_head.starts_with(|c| BARS.contains(c)) {
            return Ok(None);
        }
        while !line.is_empty() {
            let length = line.rest().find("\\\\").filter(|_| is_latex).unwrap_or(line.rest().len());
            let row = line.take(length);
            line.eat(&["\\\\"]);
            let is_rule = printed(row.rest()).chars().all(|c| RULES.contains(c) || c == '$');
            if !is_rule {
                budget.reserve(&mut lines, 1)?;
                lines.push(row);
            }
        }
    }
    Ok(Some(lines))
}

impl Separator {
    /// The one that the rows under the heading use.
    pub(super) fn of(rows: &[Scanner], is_latex: bool) -> Self {
        let count = |row: &Scanner, separator: Self| separator.places(*row).len();
        let all = |test: &dyn Fn(&Scanner) -> bool| rows.iter().all(test);
        if is_latex {
            Self::Ampersand
        } else if all(&|row| count(&row.trimmed(BARS), Self::Bar) > 2 || count(row, Self::Bar) > 3) {
            Self::Bar
        } else if all(&|row| count(row, Self::Tab) > 2 && count(row, Self::Tab) == count(&rows[0], Self::Tab))
            && all(&|row| !row.rest().contains("\t\t\t"))
            && !all(&|row| row.rest().contains("\t\t") && count(row, Self::Space) == count(&rows[0], Self::Space))
        {
            Self::Tab
        } else if all(&|row| count(row, Self::Space) == 1) {
            Self::Comma
        } else {
            Self::Space
        }
    }

    fn places(self, line: Scanner<'_>) -> Vec<Scanner<'_>> {
        let mut rest = line;
        let mut start = line;
        let mut depth = 0usize;
        let mut is_quoted = false;
        let mut places = Vec::new();
        while let Some(character) = rest.peek() {
            let cell = rest.since(start);
            let is_free = depth == 0 && !is_quoted;
            let parts = match self {
                Self::Ampersand => character == '&',
                Self::Bar => BARS.contains(character),
                Self::Tab => character == '\t',
                Self::Comma => character == ',' && is_free,
                Self::Space => is_free && (character.is_whitespace() || BARS.contains(character)),
            };
            match character {
                '{' | '[' | '(' => depth += 1,
                '}' | ']' | ')' => depth = depth.saturating_sub(1),
                '"' => is_quoted = !is_quoted,
                _ => {}
            }
            rest.take_character();
            // The spaces of `p, q` are within one cell.
            if self == Self::Space && character == ',' && !cell.is_empty() {
                rest.skip_space();
            }
            if parts {
                places.push(cell);
                start = rest;
            }
        }
        places.push(rest.since(start));
        places.retain(|place| self != Self::Space || !place.is_empty());
        places
    }

    /// The cells of a line, without the blank ones at its end.
    pub(super) fn cells(self, line: Scanner<'_>) -> Vec<Cell<'_>> {
        let mut cells: Vec<Cell> = self.places(line).into_iter().map(Cell::new).collect();
        cells.retain(|cell| self != Self::Space || !cell.text.is_empty());
        while cells.pop_if(|cell| cell.text.is_empty()).is_some() {}
        cells
    }
}

/// What a cell looks like in print, with subscripts brought up to the line: `$\to q_{0}$` is `→ q0`.
fn printed(source: &str) -> String {
    const SPELLINGS: [(&str, &str); 12] = [
        ("<sub>", ""),
        ("</sub>", ""),
        ("&rarr;", "→"),
        ("&gt;", ">"),
        ("&ast;", "*"),
        ("&empty;", "∅"),
        ("&epsilon;", "ε"),
        ("&nbsp;", " "),
        ("$", ""),
        ("`", ""),
        ("\"", ""),
        ("~", " "),
    ];
    if source.chars().nth(1).is_none() {
        return source.chars().map(signs::plain).collect();
    }
    let source = without_emphasis(source);
    let mut scanner = Scanner::new(&source);
    let mut text = String::new();
    // For each open brace, whether it prints.
    let mut braces = Vec::new();
    while let Some(character) = scanner.peek() {
        if let Some((_, print)) = SPELLINGS.iter().find(|(spelling, _)| scanner.eat(&[spelling])) {
            text += print;
            continue;
        }
        scanner.take_character();
        let takes_argument = match character {
            '\\' => command(&mut scanner, &mut text),
            '_' | '^' if scanner.peek().is_some_and(|next| next.is_ascii_digit() || "{*\\".contains(next)) => true,
            '}' if braces.pop() == Some(false) => false,
            '₀'..='₉' => {
                text.extend(char::from_digit(u32::from(character) - u32::from('₀'), 10));
                false
            }
            _ => {
                braces.extend((character == '{').then_some(true));
                text.push(signs::plain(character));
                false
            }
        };
        if takes_argument && scanner.eat(&["{"]) {
            braces.push(false);
        }
    }
    text.trim().to_owned()
}

/// Markdown's stars come in pairs, and the one that marks an accept state does not.
fn without_emphasis(source: &str) -> String {
    if source.matches("**").count() >= 2 {
        return source.replacen("**", "", 2);
    }
    let italic = source.strip_prefix('*').and_then(|rest| rest.strip_suffix('*'));
    italic.filter(|inner| !inner.contains(' ')).unwrap_or(source).to_owned()
}

/// Prints what follows a backslash, and says whether braces after it only hold its argument.
fn command(scanner: &mut Scanner, text: &mut String) -> bool {
    let name = scanner.take_while(&|c| c.is_ascii_alphabetic()).rest();
    match (name, signs::command(name)) {
        ("", _) => match scanner.take_character().peek() {
            Some(',' | ';' | ':' | '!' | ' ') => text.push(' '),
            Some('(' | ')' | '[' | ']') | None => {}
            Some(character) => text.push(character),
        },
        ("begin", _) => {
            let has_columns = scanner.sees("{tabular") || scanner.sees("{array");
            skip_arguments(scanner, 1 + usize::from(has_columns));
        }
        ("end" | "cline" | "hhline" | "caption" | "label" | "phantom" | "hphantom", _) => skip_arguments(scanner, 1),
        ("multicolumn" | "multirow", _) => {
            skip_arguments(scanner, 2);
            return true;
        }
        ("hline" | "toprule" | "midrule" | "bottomrule" | "centering", _) | (_, Some(Command::Filler)) => {}
        ("to" | "rightarrow" | "Rightarrow" | "longrightarrow" | "mapsto" | "triangleright", _) => text.push('→'),
        ("gets" | "leftarrow", _) => text.push('←'),
        ("leftrightarrow", _) => text.push('↔'),
        ("checkmark", _) => text.push('✓'),
        ("delta", _) => text.push('δ'),
        (_, Some(Command::Prints(sign))) => text.push(sign),
        (_, Some(Command::Font)) => return true,
        (_, None) => *text += name,
    }
    false
}

/// Skips so many arguments in braces, and the options in square brackets among them.
fn skip_arguments(scanner: &mut Scanner, count: usize) {
    for _ in 0..count {
        let mut depth = usize::from(scanner.eat(&["{"]));
        while depth > 0 && !scanner.is_empty() {
            match scanner.take_character().rest() {
                "{" => depth += 1,
                "}" => depth -= 1,
                _ => {}
            }
        }
        if scanner.eat(&["["]) {
            scanner.take_while(&|c| c != ']');
            scanner.take_character();
        }
    }
}
