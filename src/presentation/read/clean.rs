//! Brings a text to one spelling: no comments, no LaTeX or HTML, ASCII where there is a choice.
//!
//! In the clean text a superscript is `^{…}` and a subscript is `_…`. A line ends in `\n`, and LaTeX's `\\` is `\r`.
//! No map back to the source is kept: the rare error finds its place by cleaning once more.

use std::ops::Range;

use super::symbols::{self, is_listed};

const SPACES: &str = "nbsp thinsp ensp emsp enspace thinspace space displaystyle textstyle scriptstyle nonumber notag \
    allowbreak rm it bf sf tt cal";
const SIZES: &str =
    "left middle right big Big bigg Bigg bigl Bigl biggl Biggl bigr Bigr biggr Biggr bigm Bigm biggm Biggm";
/// Commands that stand for their argument.
const FONTS: &str = "mathrm operatorname text textrm textit textbf textsf texttt textup mathit mathbf mathsf mathtt \
    mathcal mathbb mathfrak boldsymbol bm mbox mathop mathrel mathbin ensuremath";
/// Commands that go, with their argument.
const LAYOUT: &str = "begin end label tag hspace vspace phantom vphantom";
/// No subscript, tag or argument that is looked at whole is longer, in bytes.
const LOOKAHEAD: usize = 100;

pub(super) struct Clean {
    pub(super) text: String,
    /// Whether the presentation's brackets are LaTeX or stand in it.
    pub(super) is_latex: bool,
}

/// What a text is written for.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub(super) enum Medium {
    #[default]
    Paper,
    /// The signs `#`, `//`, `%` and `$` stay, since each program has its own use for them.
    Program,
}

pub(super) fn clean(source: &str, medium: Medium) -> Clean {
    let cleaner = Cleaner::run(source, medium, 0..0);
    Clean { text: cleaner.out, is_latex: cleaner.is_latex }
}

/// The bytes of `source` that a span of its clean text came from.
pub(super) fn locate(source: &str, medium: Medium, span: Range<usize>) -> Range<usize> {
    let Range { start, end } = Cleaner::run(source, medium, span.clone()).found;
    if span.is_empty() { end..end } else { start..end.max(start) }
}

#[derive(Default)]
struct Cleaner<'a> {
    source: &'a str,
    medium: Medium,
    at: usize,
    out: String,
    is_latex: bool,
    is_html: bool,
    in_math: bool,
    in_string: bool,
    /// For each open brace, whether it was kept.
    braces: Vec<bool>,
    /// The commands met so far, which are quicker to search than the tables.
    symbols: Vec<(&'a str, &'static str)>,
    wanted: Range<usize>,
    found: Range<usize>,
}

impl<'a> Cleaner<'a> {
    fn run(source: &'a str, medium: Medium, wanted: Range<usize>) -> Self {
        let out = String::with_capacity(source.len());
        let mut cleaner = Self { source, medium, out, wanted, is_html: source.contains("</"), ..Self::default() };
        while let Some(next) = cleaner.rest().chars().next() {
            match plain_length(cleaner.rest().as_bytes()) {
                0 => cleaner.special(next),
                plain => cleaner.put(plain, &cleaner.rest()[..plain]),
            }
        }
        cleaner
    }

    fn rest(&self) -> &'a str {
        &self.source[self.at..]
    }

    /// Replaces the next `length` bytes with `piece`.
    fn put(&mut self, length: usize, piece: &str) {
        let (first, after) = (self.out.len(), self.out.len() + piece.len());
        let is_copy = || self.source[self.at..self.at + length] == *piece;
        if (first..after).contains(&self.wanted.start) {
            self.found.start = self.at + if is_copy() { self.wanted.start - first } else { 0 };
        }
        if first < self.wanted.end && self.wanted.end <= after {
            self.found.end = self.at + if is_copy() { self.wanted.end - first } else { length };
        }
        self.out.push_str(piece);
        self.at += length;
    }

    fn special(&mut self, next: char) {
        let rest = self.rest();
        let line = || rest.find(['\n', '\r']).unwrap_or(rest.len());
        let through = |close: &str| rest[close.len()..].find(close).map(|length| length + 2 * close.len());
        match next {
            '#' | '/' | '%' | '$' | '"' if self.medium == Medium::Program => self.put(1, &rest[..1]),
            '#' if !self.in_string => self.put(line(), ""),
            '/' if !self.in_string && rest.starts_with("//") => self.put(line(), ""),
            '%' if !self.in_string && (self.is_latex || self.in_math || self.at_line_start()) => self.put(line(), ""),
            '/' | '"' if !self.in_string && (rest.starts_with("/*") || rest.starts_with("\"\"\"")) => {
                match through(if next == '/' { "*/" } else { "\"\"\"" }) {
                    Some(length) => self.put(length, " "),
                    None => self.put(rest.len(), &rest[..1]),
                }
            }
            '\r' if rest.starts_with("\r\n") => self.put(1, ""),
            '-' if rest.starts_with("->") => self.put(2, "→"),
            '$' => {
                self.in_math = !self.in_math;
                self.put(if rest.starts_with("$$") { 2 } else { 1 }, "");
            }
            '~' if self.is_latex || self.in_math => self.put(1, " "),
            '&' => self.entity(),
            // The colours of a terminal come along when a session is copied.
            '\u{1b}' => match between(rest, "\u{1b}[", "m")
                .filter(|code| code.bytes().all(|b| b.is_ascii_digit() || b == b';'))
            {
                Some(code) => self.put(code.len() + 3, ""),
                None => self.character(1, next),
            },
            '\\' => self.command(),
            '<' if self.tag() => {}
            '{' if self.is_latex && rest.starts_with("{}") && !self.out.ends_with(['^', '_']) => self.put(2, " "),
            '{' => {
                self.braces.push(true);
                self.put(1, "{");
            }
            '}' => {
                let kept = self.braces.pop().unwrap_or(true);
                self.put(1, if kept { "}" } else { "" });
            }
            '^' if rest.starts_with("^\\prime") => self.put(7, "'"),
            '^' if rest.starts_with("^{\\prime}") => self.put(9, "'"),
            _ if self.script() => {}
            _ => self.character(next.len_utf8(), next),
        }
    }

    fn at_line_start(&self) -> bool {
        matches!(self.out.trim_end_matches(' ').as_bytes().last(), None | Some(b'\n'))
    }

    fn character(&mut self, length: usize, character: char) {
        let usual = symbols::usual(character);
        match usual {
            Some('"') => self.in_string = !self.in_string,
            Some('\n') => self.in_string = false,
            Some('<') => self.is_latex |= self.in_math,
            _ => {}
        }
        let mut bytes = [0; 4];
        self.put(length, usual.map_or("", |usual| usual.encode_utf8(&mut bytes)));
    }

    /// A subscript or a superscript. In `x^2_1` the subscript goes first, since it is part of the name.
    fn script(&mut self) -> bool {
        let rest = self.rest();
        let (raised, power) = superscript(rest).unwrap_or_default();
        let (lowered, index) = subscript(&rest[raised..]).unwrap_or_default();
        if raised + lowered == 0 || (lowered == 0 && rest.starts_with('^')) {
            return false;
        }
        let runs_on = power.is_empty() && rest[lowered..].starts_with(|c: char| c.is_ascii_digit());
        self.put(raised + lowered, &[index.as_str(), &power, if runs_on { " " } else { "" }].concat());
        true
    }

    fn command(&mut self) {
        let rest = self.rest();
        let name = &rest[1..1 + rest[1..].bytes().take_while(u8::is_ascii_alphabetic).count()];
        let length = 1 + name.len();
        let after = rest[length..].trim_start_matches(' ');
        let spaced = rest.len() - after.len();
        if name.is_empty() {
            return self.escape();
        }
        self.is_latex |= matches!(name, "langle" | "lang" | "mid" | "left");
        if let Some(symbol) = self.symbol(name) {
            self.put(if after.starts_with('_') { spaced } else { length }, symbol);
        } else if is_listed("quad qquad", name) {
            self.put(length, "\t");
        } else if is_listed(SPACES, name) {
            self.put(length, " ");
        } else if is_listed(SIZES, name) {
            self.put(length + usize::from(rest[length..].starts_with('.')), "");
        } else if is_listed(FONTS, name) {
            let has_brace = after.starts_with('{');
            self.braces.extend(has_brace.then_some(false));
            self.put(spaced + usize::from(has_brace), "");
        } else if let Some(argument) = between(after, "{", "}").filter(|_| is_listed(LAYOUT, name)) {
            let mut length = spaced + argument.len() + 2;
            if name == "begin" && argument == "array" {
                length += between(&rest[length..], "{", "}").map_or(0, |columns| columns.len() + 2);
            }
            self.in_math |= name == "begin";
            let is_matrix = is_listed("pmatrix bmatrix smallmatrix", argument);
            self.put(
                length,
                if !is_matrix {
                    " "
                } else if name == "begin" {
                    "["
                } else {
                    "]"
                },
            );
        } else if let Some((accent, (taken, letter))) = symbols::accent(name).zip(one_letter(after)) {
            self.put(spaced + taken, &[letter, accent].concat());
        } else {
            self.put(length, &rest[..length]);
        }
    }

    fn symbol(&mut self, name: &'a str) -> Option<&'static str> {
        if let Some(&(_, symbol)) = self.symbols.iter().find(|known| known.0 == name) {
            return Some(symbol);
        }
        symbols::named(name).inspect(|symbol| self.symbols.push((name, symbol)))
    }

    /// A backslash before something other than a letter.
    fn escape(&mut self) {
        let rest = self.rest();
        match rest.as_bytes().get(1) {
            Some(b',' | b';' | b':' | b'!' | b' ' | b'>') => self.put(2, " "),
            Some(bracket @ (b'[' | b'(' | b']' | b')')) => {
                self.in_math = matches!(bracket, b'[' | b'(');
                self.put(2, " ");
            }
            Some(b'{' | b'}' | b'|' | b'_') => self.put(2, &rest[1..2]),
            Some(b'\\') => {
                let skip = between(&rest[2..], "[", "]").filter(|skip| skip.starts_with(|c: char| c.is_ascii_digit()));
                self.put(2 + skip.map_or(0, |skip| skip.len() + 2), "\r");
            }
            // GAP and Python continue a line in this way.
            Some(b'\n' | b'\r') if !self.is_latex => self.put(if rest.starts_with("\\\r\n") { 3 } else { 2 }, ""),
            Some(b'\n' | b'\r') => self.put(1, ""),
            _ => self.put(1, "\\"),
        }
    }

    fn entity(&mut self) {
        let name = between(self.rest(), "&", ";").unwrap_or("");
        let code = name.strip_prefix('#').and_then(|code| match code.strip_prefix('x') {
            Some(hexadecimal) => u32::from_str_radix(hexadecimal, 16).ok(),
            None => code.parse().ok(),
        });
        let is_script = |c: char| symbols::superscript(c).or(symbols::subscript(c)).is_some();
        if let Some(character) = code.and_then(char::from_u32).filter(|&c| !is_script(c)) {
            self.character(name.len() + 2, character);
        } else if let Some(symbol) = symbols::named(name).or(is_listed(SPACES, name).then_some(" ")) {
            self.put(name.len() + 2, symbol);
        } else {
            // In LaTeX it only aligns.
            self.put(1, if self.is_latex || self.in_math { " " } else { "&" });
        }
    }

    /// An HTML tag. In a text with no closing tag, `<b>` is a presentation.
    fn tag(&mut self) -> bool {
        let Some(tag) = between(self.rest(), "<", ">").filter(|_| self.is_html) else { return false };
        let name = tag.strip_prefix('/').unwrap_or(tag);
        match tag {
            "sup" => self.put(5, "^{"),
            "/sup" => self.put(6, "}"),
            _ if name == "math" || name.starts_with("math display") => {
                self.in_math = name == tag;
                self.put(tag.len() + 2, " ");
            }
            _ if is_listed("i b em var p code", name) => self.put(tag.len() + 2, ""),
            _ => return false,
        }
        true
    }
}

/// How much at the start of `text` is clean as it is.
fn plain_length(text: &[u8]) -> usize {
    let mut at = 0;
    loop {
        at += match text[at..] {
            [b'0'..=b'9' | b'a'..=b'z' | b'A'..=b'Z', ..] => 1,
            [b' ' | b'\''..=b',' | b'.' | b':' | b';' | b'=' | b'>' | b'[' | b']' | b'|', ..] => 1,
            // The usual exponents, unless a subscript may follow.
            [b'^', b'-', b'1'..=b'9', next, ..] if next != b'_' && !next.is_ascii_digit() => 3,
            [b'^', b'1'..=b'9', next, ..] if next != b'_' && !next.is_ascii_digit() => 2,
            _ => return at,
        };
    }
}

/// What stands between `open`, at the start of `text`, and a `close` that is near.
fn between<'a>(text: &'a str, open: &str, close: &str) -> Option<&'a str> {
    let inside = text.strip_prefix(open)?;
    let near = &inside.as_bytes()[..inside.len().min(LOOKAHEAD)];
    Some(&inside[..near.windows(close.len()).position(|window| window == close.as_bytes())?])
}

/// The argument of an accent, with its length.
fn one_letter(text: &str) -> Option<(usize, &str)> {
    let (length, letter) = between(text, "{", "}").map_or(Some(1).zip(text.get(..1)), |it| Some((it.len() + 2, it)))?;
    let is_latin = letter.len() == 1 && letter.as_bytes()[0].is_ascii_alphabetic();
    Some((length, if is_latin { letter } else { symbols::named(letter.strip_prefix('\\')?)? }))
}

/// A run of Unicode superscripts or subscripts, with its length in `text`.
fn unicode_script(text: &str, plain: fn(char) -> Option<char>) -> Option<(usize, String)> {
    let (mut length, mut content) = (0, String::new());
    for character in text.chars().take_while(|c| !c.is_ascii()) {
        let Some(plain) = plain(character) else { break };
        content.push(plain);
        length += character.len_utf8();
    }
    (length > 0).then_some((length, content))
}

/// A numeric or Unicode superscript at the start of `text`: its length, and its clean form.
fn superscript(text: &str) -> Option<(usize, String)> {
    let Some(exponent) = text.strip_prefix('^') else {
        return unicode_script(text, symbols::superscript).map(|(length, content)| (length, format!("^{{{content}}}")));
    };
    let number = |text: &str| text.bytes().take_while(|byte| byte.is_ascii_digit() || *byte == b'-').count();
    let braced = between(exponent, "{", "}").filter(|inside| number(inside) == inside.len());
    let length = 1 + braced.map_or_else(|| number(exponent), |inside| inside.len() + 2);
    text[length..].starts_with('_').then(|| (length, text[..length].to_owned()))
}

/// A subscript at the start of `text`: its length, and its clean form. `_{1,2}` becomes `_1_2`.
fn subscript(text: &str) -> Option<(usize, String)> {
    let enclosed = |open: &str, close: &str| {
        between(text, open, close).map(|inside| (open.len() + inside.len() + close.len(), inside.trim().to_owned()))
    };
    let (length, content) = match text.as_bytes() {
        [b'_', b'0'..=b'9', ..] => {
            let length = 1 + text[1..].bytes().take_while(u8::is_ascii_digit).count();
            (length, text[1..length].to_owned())
        }
        [b'_', ..] => enclosed("_{", "}")?,
        [b'<', ..] => enclosed("<sub>", "</sub>")?,
        _ => unicode_script(text, symbols::subscript)?,
    };
    let content = content.replace(", ", "_").replace(",", "_");
    let is_simple = !content.is_empty() && content.bytes().all(|byte| byte.is_ascii_alphanumeric() || byte == b'_');
    // Braces that stay make the reader stop at an index such as i+1.
    Some((length, if is_simple { format!("_{content}") } else { "_{…}".to_owned() }))
}
