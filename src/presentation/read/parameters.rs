//! Parameters such as the `n` of `r^n`: the lines that set them, and the arithmetic that uses them.

use std::ops::Range;

use super::cursor::Cursor;
use super::error::{ReadError, ReadResult};
use super::limits::{MOST_PARAMETERS, MOST_RECURSION};
use super::names::{Meaning, Names};

/// Even, and large enough for exponents such as `n/2` and `2^{n-2}`.
const ASSUMED: i64 = 4;

/// What becomes of a parameter that the text does not set.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub(crate) enum Unset {
    #[default]
    Refused,
    /// It gets a small value. This is for the page, which shows the value on a slider.
    Assumed,
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub(crate) struct Parameter {
    pub(crate) name: String,
    pub(crate) value: i64,
    pub(super) origin: Origin,
    pub(super) is_used: bool,
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub(super) enum Origin {
    /// The number at these bytes.
    Number(Range<usize>),
    /// Arithmetic, at these bytes.
    Formula(Range<usize>),
    Assumed,
}

impl Parameter {
    /// What stands before and after the value in the text that sets this parameter to any number.
    pub(crate) fn template(&self, text: &str) -> (String, String) {
        match &self.origin {
            Origin::Number(span) => (text[..span.start].to_owned(), text[span.end..].to_owned()),
            _ => (format!("{} = ", self.name), format!("\n{text}")),
        }
    }
}

#[derive(Default)]
pub(super) struct Parameters {
    pub(super) list: Vec<Parameter>,
    pub(super) unset: Unset,
}

impl Parameters {
    /// Takes the settings such as `n = 5` from a part of the text, and gives their places.
    pub(super) fn find_settings(
        &mut self,
        part: Cursor,
        is_parameter: &dyn Fn(&str) -> bool,
    ) -> ReadResult<Vec<Range<usize>>> {
        let (names, mut places) = (Names::new(), Vec::new());
        for (offset, _) in part.rest().match_indices('=') {
            let Some(name) = name_before(&part.rest()[..offset]).filter(|name| is_parameter(name)) else { continue };
            let mut cursor = part.part(part.at + offset + 1..part.end);
            let start = cursor.skip();
            let mut arithmetic = Arithmetic::new(cursor, &self.list, &names);
            let value = arithmetic.formula(0).filter(|_| arithmetic.unset.is_empty());
            let Arithmetic { cursor, used, fault, .. } = arithmetic;
            let span = cursor.since(start);
            let Some(value) = value.filter(|_| ends_setting(&part.text[span.end..part.end])) else { continue };
            let place = part.span_of(name).start..span.end;
            if let Some(fault) = fault {
                return Err(fault);
            } else if self.list.iter().any(|known| known.name == name) {
                return Err(part.error_at(place, "sets a parameter for the second time. Keep one value."));
            } else if self.list.len() == MOST_PARAMETERS {
                return Err(part.error_at(place, "is one parameter too many. The limit is 8."));
            }
            used.into_iter().for_each(|index| self.list[index].is_used = true);
            let origin = if part.text[span.clone()].parse::<i64>().is_ok() {
                Origin::Number(span)
            } else {
                Origin::Formula(span)
            };
            self.list.push(Parameter { name: name.to_owned(), value, origin, is_used: false });
            places.push(place);
        }
        Ok(places)
    }

    /// A number or a parameter with its sign, or arithmetic in brackets. If none stands here, the cursor stays.
    pub(super) fn value(&mut self, cursor: &mut Cursor, names: &Names) -> ReadResult<Option<i64>> {
        let mut arithmetic = Arithmetic::new(*cursor, &self.list, names);
        let Some(value) = arithmetic.signed(0) else { return Ok(None) };
        let after = arithmetic.cursor.at;
        let Arithmetic { used, unset, fault, .. } = arithmetic;
        for span in unset {
            let name = &cursor.text[span.clone()];
            if self.unset == Unset::Refused {
                let problem = format!("has no value. Give a number in its place, or add a line such as {name} = 5.");
                return Err(cursor.error_at(span, &problem));
            } else if self.list.iter().any(|known| known.name == name) {
                continue;
            } else if self.list.len() == MOST_PARAMETERS {
                return Err(cursor.error_at(span, "is one parameter too many. The limit is 8."));
            }
            self.list.push(Parameter { name: name.to_owned(), value: ASSUMED, origin: Origin::Assumed, is_used: true });
        }
        used.into_iter().for_each(|index| self.list[index].is_used = true);
        cursor.at = after;
        fault.map_or(Ok(Some(value)), Err)
    }
}

/// The length of the letter, perhaps with a numeric subscript, that `text` starts with.
fn name_length(text: &str) -> usize {
    let letter = text.chars().next().filter(|first| first.is_alphabetic()).map_or(0, char::len_utf8);
    let digits =
        text[letter..].strip_prefix('_').map_or(0, |index| index.bytes().take_while(u8::is_ascii_digit).count());
    if letter > 0 && digits > 0 { letter + 1 + digits } else { letter }
}

/// The name that ends the text before a `=`, unless it is a part of a longer formula.
fn name_before(text: &str) -> Option<&str> {
    let text = text.strip_suffix(':').unwrap_or(text).trim_end_matches([' ', '\t']);
    let before = text.trim_end_matches(|c: char| c.is_alphanumeric() || c == '_');
    let name = &text[before.len()..];
    let is_operand = before.trim_end_matches([' ', '\t']).ends_with(['^', '*', '·', '+', '-', '/', '=', '\'']);
    (!name.is_empty() && name_length(name) == name.len() && !is_operand).then_some(name)
}

/// Whether what follows a value shows that it is the whole value, and not the first of a list or a range.
fn ends_setting(after: &str) -> bool {
    let next = after.trim_start_matches([' ', '\t']);
    match next.chars().next() {
        Some(',') => !next[1..].trim_start().starts_with(|c: char| c.is_ascii_digit() || c == '…' || c == '.'),
        Some('.') => !next[1..].starts_with(|c: char| c.is_ascii_digit() || c == '.'),
        None | Some('\n' | '\r' | ';' | ':' | ')' | '}' | '?') => true,
        Some(first) => first.is_alphabetic() && next.len() < after.len() && !next.starts_with("or "),
    }
}

/// Reads whole-number arithmetic. A method gives nothing if the text is no arithmetic, which may be a conjugator.
struct Arithmetic<'a> {
    cursor: Cursor<'a>,
    parameters: &'a [Parameter],
    names: &'a Names,
    /// Places in `parameters`.
    used: Vec<usize>,
    unset: Vec<Range<usize>>,
    /// Why there is no whole number, although the text is arithmetic.
    fault: Option<Box<ReadError>>,
}

impl<'a> Arithmetic<'a> {
    fn new(cursor: Cursor<'a>, parameters: &'a [Parameter], names: &'a Names) -> Self {
        Self { cursor, parameters, names, used: Vec::new(), unset: Vec::new(), fault: None }
    }

    fn checked(&mut self, value: Option<i64>, start: usize) -> i64 {
        let value = value.filter(|value| value.unsigned_abs() < i64::MAX as u64 / 2);
        if value.is_none() && self.fault.is_none() {
            self.fault =
                Some(self.cursor.error_at(self.cursor.since(start), "is not a whole number, or is too large."));
        }
        value.unwrap_or(1)
    }

    fn formula(&mut self, depth: usize) -> Option<i64> {
        let start = self.cursor.skip();
        let mut sum = self.product(depth)?;
        while matches!(self.cursor.peek(), Some('+' | '-')) {
            sum = self.checked(Some(sum), start);
            let term = self.product(depth)?;
            sum = self.checked(sum.checked_add(term), start);
        }
        Some(sum)
    }

    fn product(&mut self, depth: usize) -> Option<i64> {
        let start = self.cursor.skip();
        let sign = self.sign();
        let mut product = sign * self.power(depth)?;
        loop {
            let is_adjacent = self.cursor.peek().is_some_and(|next| next.is_alphabetic() || next == '(')
                && (depth > 0 || self.cursor.gap().is_empty());
            let divides = self.cursor.eat("/");
            if !divides && !is_adjacent && !self.cursor.eat_any(&["*", "·"]) {
                return Some(product);
            }
            product = self.checked(Some(product), start);
            let factor = self.power(depth)?;
            let quotient = || product.checked_div(factor).filter(|quotient| quotient * factor == product);
            product = self.checked(if divides { quotient() } else { product.checked_mul(factor) }, start);
        }
    }

    fn power(&mut self, depth: usize) -> Option<i64> {
        let start = self.cursor.skip();
        let base = self.atom(depth)?;
        if !self.cursor.eat_any(&["^", "**"]) {
            return Some(base);
        }
        let exponent = self.signed(depth)?;
        let power = match (base, u32::try_from(exponent)) {
            (-1, _) => Some(if exponent % 2 == 0 { 1 } else { -1 }),
            (_, exponent) => exponent.ok().and_then(|exponent| base.checked_pow(exponent)),
        };
        Some(self.checked(power, start))
    }

    fn sign(&mut self) -> i64 {
        if self.cursor.eat("-") {
            return -1;
        }
        self.cursor.eat("+");
        1
    }

    fn signed(&mut self, depth: usize) -> Option<i64> {
        let sign = self.sign();
        Some(sign * self.atom(depth)?)
    }

    fn atom(&mut self, depth: usize) -> Option<i64> {
        if let Some(number) = self.cursor.number() {
            return Some(number.try_into().ok().filter(|_| number < usize::MAX).unwrap_or(i64::MAX));
        }
        if let Some((_, close)) = [("(", ")"), ("{", "}")].into_iter().find(|(open, _)| self.cursor.eat(open)) {
            let value = if depth < MOST_RECURSION { self.formula(depth + 1) } else { None };
            return value.filter(|_| self.cursor.eat(close));
        }
        let meaning = self.names.starting(self.cursor.rest());
        let name = self.cursor.take(name_length(self.cursor.rest()));
        match (self.parameters.iter().position(|known| known.name == name), meaning) {
            (_, Some(Meaning::Generator(_))) => None,
            (Some(index), _) => {
                self.used.extend((!self.used.contains(&index)).then_some(index));
                Some(self.parameters[index].value)
            }
            (None, None) if !name.is_empty() && self.unset.len() < MOST_RECURSION => {
                self.unset.push(self.cursor.span_of(name));
                Some(ASSUMED)
            }
            _ => None,
        }
    }
}
