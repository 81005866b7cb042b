//! Classes of letters in square brackets, as programs write them: `[abc]`, `[a-z0-9]`, `[^a]`.

use super::letters::{Letters, SIGNS};
use super::signs::{self, PRODUCTS, Token};
use crate::budget::Budget;
use crate::error::Error;
use crate::scanner::Scanner;

/// What stands before the `]` of a class, where `after` follows a `[`. Nothing if the brackets only group, as in
/// `[(a+b)c]*`.
pub(super) fn inside<'a>(after: Scanner<'a>, letters: &Letters) -> Option<Scanner<'a>> {
    let mut ahead = after;
    while !ahead.sees("]") {
        if ahead.peek()? == '[' {
            return None;
        }
        ahead.eat(&["\\"]);
        ahead.take_character();
    }
    let inside = ahead.since(after);
    let characters: Vec<char> = inside.rest().chars().map(signs::plain).collect();
    let has_range = characters.windows(3).any(|three| three[1] == '-' && three[0].is_alphanumeric());
    let has_command =
        characters.windows(3).any(|three| three[0] == '\\' && three[1..].iter().all(char::is_ascii_alphabetic));
    let is_sign = |(place, &character): (usize, &char)| {
        let is_escaped = place > 0 && characters[place - 1] == '\\';
        let is_operation = "+∪∣∗^".contains(character) || PRODUCTS.contains(character);
        !is_escaped && (SIGNS.contains(character) || (is_operation && place > 0 && !letters.has(character)))
    };
    let is_class = inside.sees("^")
        || has_range
        || inside.rest().contains("()")
        || !characters.iter().any(|character| character.is_alphanumeric())
        || !(has_command || characters.iter().enumerate().any(is_sign));
    is_class.then_some(inside)
}

/// Takes one character, which a backslash may protect.
fn character(scanner: &mut Scanner) -> Option<char> {
    let is_escaped = scanner.eat(&["\\"]);
    scanner.take_character().peek().map(signs::plain).filter(|c| !(is_escaped && c.is_alphanumeric()))
}

/// Spaces and commas only part the letters, unless they are letters themselves.
pub(super) fn read(mut inside: Scanner, letters: &mut Letters, budget: &mut Budget) -> Result<Token, Error> {
    let is_negated = inside.eat(&["^"]);
    let mut members = Vec::new();
    while let Some(next) = inside.peek() {
        let start = inside;
        let long_name = letters.longest_name(inside.rest()).filter(|&bytes| bytes > next.len_utf8());
        let found = if let Some(bytes) = long_name {
            letters.letter(inside.take(bytes).rest()).map(|letter| vec![letter])
        } else if inside.eat(&["\\d"]) {
            letters.range('0', '9')
        } else if (next.is_whitespace() || next == ',') && !letters.has(next) {
            inside.take_character();
            continue;
        } else {
            let first = character(&mut inside);
            let is_range = inside.rest().len() > 1 && inside.eat(&["-"]);
            match (first, is_range.then(|| character(&mut inside))) {
                (Some(single), None) => letters.escaped_letter(single).map(|letter| vec![letter]),
                (Some(first), Some(Some(last))) if first <= last => letters.range(first, last),
                (Some(_), Some(Some(_))) => Err("This range runs backwards. Put its first letter first.".to_owned()),
                _ => Err("This has no meaning in a class. Write out the letters that it stands for.".to_owned()),
            }
        };
        let found = found.map_err(|message| inside.since(start).fault(message))?;
        budget.spend(20 + letters.len() + 20 * found.len())?;
        budget.reserve(&mut members, found.len())?;
        members.extend(found);
    }
    members.sort_unstable();
    members.dedup();
    Ok(if is_negated { Token::NoneOf(members.into()) } else { Token::OneOf(members.into()) })
}
