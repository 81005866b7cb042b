//! The words, numbers and signs of a name, whether it is in ASCII, Unicode or LaTeX.

use std::ops::Range;

#[derive(Debug, Clone, PartialEq, Eq)]
pub(super) enum Token {
    Word(String),
    /// One that is too large for any name is cut down to one that still is.
    Number(i64),
    /// In a form, the place of any number.
    Blank,
    Open,
    Close,
    Comma,
    Direct,
    Free,
    Semidirect,
    Extension,
    Power,
}

const SUBSCRIPTS: &str = "₀₁₂₃₄₅₆₇₈₉";
const SUPERSCRIPTS: &str = "⁰¹²³⁴⁵⁶⁷⁸⁹";
/// The commands of LaTeX that only choose a face or a size.
const FACES: &[&str] =
    &["mathbb", "Bbb", "mathbf", "mathrm", "mathfrak", "mathcal", "operatorname", "text", "left", "right"];
/// Products of two such numbers fit in 64 bits.
const LARGEST: i64 = 999_999_999;

/// Each token with its bytes, or nothing if the text has a character that no name has.
pub(super) fn tokens(text: &str) -> Option<Vec<(Token, Range<usize>)>> {
    let mut tokens: Vec<(Token, Range<usize>)> = Vec::new();
    let mut at = 0;
    while let Some(first) = text[at..].chars().next() {
        let rest = &text[at..];
        let mut length = first.len_utf8();
        let follows_sign =
            matches!(tokens.last(), Some((Token::Open | Token::Comma | Token::Semidirect | Token::Power, _)));
        let token = match first {
            '-' | '−' if follows_sign => {
                let (value, digits) = number(&rest[length..], "0123456789")?;
                length += digits;
                Some(Token::Number(-value))
            }
            '_' | '{' | '}' | '$' | '/' | '-' | '–' | '\u{feff}' | '\u{200b}' => None,
            _ if first.is_whitespace() => None,
            '\\' => {
                let command = letters(&rest[1..]);
                length +=
                    if command.is_empty() && rest[1..].starts_with([',', ' ', '(', ')']) { 1 } else { command.len() };
                latex(command)?
            }
            _ if first.is_ascii_alphabetic() => {
                let word = word(rest);
                length = word.len();
                Some(if word == "x" { Token::Direct } else { Token::Word(word.to_owned()) })
            }
            _ if first.is_numeric() => {
                if SUPERSCRIPTS.contains(first) {
                    tokens.push((Token::Power, at..at));
                }
                let (value, digits) =
                    ["0123456789", SUBSCRIPTS, SUPERSCRIPTS].iter().find_map(|digits| number(rest, digits))?;
                length = digits;
                Some(Token::Number(value))
            }
            _ => Some(sign(first)?),
        };
        tokens.extend(token.map(|token| (token, at..at + length)));
        at += length;
    }
    Some(tokens)
}

fn sign(character: char) -> Option<Token> {
    Some(match character {
        '#' => Token::Blank,
        '(' => Token::Open,
        ')' => Token::Close,
        ',' => Token::Comma,
        '×' | '⨯' | '⊕' => Token::Direct,
        '*' | '∗' => Token::Free,
        ':' | '⋊' => Token::Semidirect,
        '.' | '·' => Token::Extension,
        '^' => Token::Power,
        'ℤ' => Token::Word("Z".into()),
        '𝔽' => Token::Word("F".into()),
        '∞' => Token::Word("∞".into()),
        _ => return None,
    })
}

/// Nothing for an unknown command, and no token for one that only sets the type.
fn latex(command: &str) -> Option<Option<Token>> {
    match command {
        "times" | "oplus" => Some(sign('×')),
        "ast" => Some(sign('∗')),
        "rtimes" => Some(sign('⋊')),
        "infty" => Some(sign('∞')),
        "Z" => Some(sign('ℤ')),
        _ => (command.is_empty() || FACES.contains(&command)).then_some(None),
    }
}

fn letters(text: &str) -> &str {
    &text[..text.bytes().take_while(u8::is_ascii_alphabetic).count()]
}

/// The x of a product needs no spaces: C2xC6 and ZxZ.
fn word(text: &str) -> &str {
    match letters(text).as_bytes() {
        [b'x', b'A'..=b'Z', ..] | [b'Z', b'x', ..] => &text[..1],
        _ => letters(text),
    }
}

/// The number at the start of the text, written with these ten digits, and its length in bytes.
fn number(text: &str, digits: &str) -> Option<(i64, usize)> {
    let (mut value, mut length) = (0, 0);
    for character in text.chars() {
        let Some(digit) = digits.chars().position(|digit| digit == character) else { break };
        value = LARGEST.min(10 * value + digit as i64);
        length += character.len_utf8();
    }
    (length > 0).then_some((value, length))
}
