//! What follows a factor: exponents, primes, and superscripts that were lost in copying.

use super::error::{ReadError, ReadResult, quote};
use super::names::{self, Meaning};
use super::reader::{Choice, Reader, Syntax};
use super::terms::Term;

const STACKED: &str = "A power of a power is read differently by different programs. Add brackets, as in (a^2)^3.";

/// A factor that may still get a power.
#[derive(Clone, Copy)]
pub(super) struct Factor {
    pub(super) term: Term,
    pub(super) start: usize,
    pub(super) has_power: bool,
}

#[derive(Clone, Copy)]
struct Exponent {
    is_negative: bool,
    size: usize,
}

impl Reader<'_> {
    /// Applies the powers that follow `factor`. True means that it stopped after a `^` which a conjugator follows.
    #[inline(always)]
    pub(super) fn powers(&mut self, factor: &mut Factor) -> ReadResult<bool> {
        let may_follow = matches!(self.cursor.peek(), Some('^' | '*' | '\'' | '-' | '.' | '1'..='9'));
        if may_follow && (self.cursor.rest().starts_with("**") || !self.cursor.rest().starts_with('*')) {
            self.take_powers(factor)
        } else {
            Ok(false)
        }
    }

    fn take_powers(&mut self, factor: &mut Factor) -> ReadResult<bool> {
        loop {
            self.budget.spend(16)?;
            let sign = self.cursor.skip();
            let is_prime = self.cursor.eat_any(&["'", ".inverse()"]) || self.eat_short_inverse();
            let exponent = if is_prime {
                Exponent { is_negative: true, size: 1 }
            } else if self.cursor.eat_any(&["^", "**"]) {
                match self.exponent()? {
                    Some(exponent) => exponent,
                    None if factor.has_power => return Err(ReadError::at(self.cursor.since(sign), STACKED)),
                    None => return self.check_conjugator(sign).map(|()| true),
                }
            } else if let Some(exponent) = self.lost_exponent(factor) {
                exponent
            } else {
                return Ok(false);
            };
            if factor.has_power {
                return Err(ReadError::at(self.cursor.since(sign), STACKED));
            }
            factor.has_power = !is_prime;
            if exponent.is_negative {
                self.need_inverses(self.cursor.since(sign), "an inverse")?;
                factor.term = factor.term.inverse();
            }
            if exponent.size == 0 {
                self.identity(factor.start)?;
            }
            factor.term = self.terms.power(factor.term, exponent.size);
            self.check_length(factor.term.len(), factor.start)?;
        }
    }

    /// ACE's minus without a number.
    fn eat_short_inverse(&mut self) -> bool {
        let mut ahead = self.cursor;
        let is_short =
            self.syntax == Syntax::Ace && (ahead.eat("-") || ahead.eat("^-")) && { ahead }.number().is_none();
        if is_short {
            self.cursor = ahead;
        }
        is_short
    }

    /// A whole number, a parameter, or arithmetic in brackets. If none stands here, the cursor stays.
    fn exponent(&mut self) -> ReadResult<Option<Exponent>> {
        if self.syntax == Syntax::AceNumbers && self.cursor.sees("(") {
            return Ok(None);
        }
        let value = self.parameters.value(&mut self.cursor, &self.names)?;
        self.budget.spend(16)?;
        let size = |value: i64| usize::try_from(value.unsigned_abs()).unwrap_or(usize::MAX);
        Ok(value.map(|value| Exponent { is_negative: value < 0, size: size(value) }))
    }

    /// Refuses an exponent that is neither a number nor the start of a word. Its `^` is at `sign`.
    fn check_conjugator(&mut self, sign: usize) -> ReadResult<()> {
        let start = self.cursor.skip();
        let inside = self.cursor.rest().trim_start_matches(['(', '{', '[', ' ']);
        let unsigned = inside.trim_start_matches(['-', '(', '{', ' ']);
        let at = self.cursor.end - unsigned.len();
        let piece = self.names.piece(&self.cursor.text[..self.cursor.end], at, self.budget)?;
        let name = &unsigned[..names::identifier_length(&unsigned[..floor(unsigned, 400)])];
        let is_word = piece.is_some_and(|piece| piece.meaning != Meaning::Identity && !name.is_empty())
            || matches!(name, "Comm" | "Inverse");
        let problem = match (is_word, inside.len() == unsigned.len()) {
            (true, true) => return Ok(()),
            (true, false) => {
                let fix = "Add brackets, as in (a^-1)^b or a^(b^-1).";
                let minus = self.cursor.end - inside.len();
                let problem = format!("A minus before a word is read differently by different programs. {fix}");
                return Err(ReadError::at(minus..minus + 1, &problem));
            }
            _ if !name.is_empty() => {
                let problem = "is not a number or a generator. Give a number as the exponent.";
                return Err(self.cursor.error_at(at..at + name.len(), problem));
            }
            _ if unsigned.starts_with(|c: char| c.is_ascii_digit()) => "Give one whole number as the exponent.",
            _ => "The exponent is missing. Give a whole number, as in a^2 or a^-1.",
        };
        let first = self.cursor.rest().chars().next().map(|first| start..start + first.len_utf8());
        Err(ReadError::at(first.unwrap_or(self.cursor.since(sign)), problem))
    }

    /// The 4 of `a4` or the −1 of `b-1`, which can be told from a name only when no name has a digit.
    fn lost_exponent(&mut self, factor: &Factor) -> Option<Exponent> {
        let (start, rest) = (self.cursor.at, self.cursor.rest());
        let unsigned = rest.strip_prefix('-').unwrap_or(rest);
        let is_possible = !self.names.have_digits() && factor.term.len() > 0;
        if !is_possible || !unsigned.starts_with(|c| matches!(c, '1'..='9')) || self.cursor.gap().contains(['\n', '\r'])
        {
            return None;
        }
        // A 1 that stands apart is the empty word.
        if !self.cursor.gap().is_empty()
            && rest.starts_with('1')
            && !rest[1..].starts_with(|c: char| c.is_ascii_digit())
        {
            return None;
        }
        let base = self.cursor.since(factor.start);
        let exponent = Exponent { is_negative: self.cursor.eat("-"), size: self.cursor.number()? };
        if self.is_first(Choice::LostPower) {
            let typed = quote(&self.cursor.text[factor.start..self.cursor.at]);
            let power = quote(&[&self.cursor.text[base], "^", &self.cursor.text[start..self.cursor.at]].concat());
            self.note(format!("{typed} is read as {power}: a number after a letter or a bracket is taken as a power."));
        }
        Some(exponent)
    }
}

/// The last boundary between characters within `most` bytes.
fn floor(text: &str, most: usize) -> usize {
    (0..=most.min(text.len())).rev().find(|&at| text.is_char_boundary(at)).unwrap_or(0)
}
