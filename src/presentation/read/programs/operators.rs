//! Arithmetic on numbers, words, lists, strings, permutations and residues.

use std::ops::Range;
use std::rc::Rc;

use super::super::error::ReadResult;
use super::super::limits::MOST_LETTERS;
use super::super::literals::Literal;
use super::super::terms::Term;
use super::language::Language;
use super::state::Program;
use super::values::{Access, Item, Value};
use crate::presentation::data::Kind;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Operator {
    Plus,
    Minus,
    Times,
    Over,
    /// Division that rounds down.
    Floor,
    Remainder,
    Power,
    /// Magma's `cat` and `join`.
    Join,
}

impl Program<'_, '_> {
    pub(super) fn operate(&mut self, left: &Item, operator: Operator, right: &Item) -> ReadResult<Item> {
        use Operator::{Join, Over, Plus, Power, Remainder, Times};
        let span = left.span.start.min(right.span.start)..left.span.end.max(right.span.end);
        let is_python = self.language.is_python();
        self.reader.budget.spend(16)?;
        let value = match (&left.value, operator, &right.value) {
            (Value::Structure(_), Over, _) if self.presented(&left.value).is_some() => {
                self.quotient(left, right, span.clone())?
            }
            (Value::Unknown(_) | Value::Isomorphic(_), Over, Value::List(_)) => {
                self.quotient(left, right, span.clone())?
            }
            (Value::Unknown(_), ..) | (.., Value::Unknown(_)) => {
                // The result may hold the lists of the other side.
                self.lose(vec![left.value.clone(), right.value.clone()])?;
                if matches!(left.value, Value::Unknown(_)) { left.value.clone() } else { right.value.clone() }
            }
            (&Value::Integer(x), _, &Value::Integer(y)) => {
                let problem = "is not a whole number, or is too large.";
                Value::Integer(arithmetic(x, operator, y).ok_or_else(|| self.cursor.error_at(span.clone(), problem))?)
            }
            (Value::Word(_) | Value::Integer(1), Times | Over, Value::Word(_) | Value::Integer(1)) => {
                let factor =
                    if operator == Over { self.inverse(self.word(right)?, span.clone())? } else { self.word(right)? };
                let left = self.word(left)?;
                let product = self.reader.terms.product(left, factor);
                Value::Word(self.checked(product, span.clone())?)
            }
            (&Value::Word(base), Power, &Value::Integer(exponent)) => {
                let base = if exponent < 0 { self.inverse(base, span.clone())? } else { base };
                let power = self.reader.terms.power(base, exponent.unsigned_abs().try_into().unwrap_or(usize::MAX));
                Value::Word(self.checked(power, span.clone())?)
            }
            (&Value::Word(u), Power, &Value::Word(v)) => {
                self.reader.need_inverses(span.clone(), "a conjugate")?;
                let conjugate = self.reader.terms.conjugate(u, v);
                Value::Word(self.checked(conjugate, span.clone())?)
            }
            (Value::List(id), Plus | Join, Value::List(_))
                if is_python || operator == Join || self.holds_words(left) =>
            {
                let access = if self.lists[id.0].access == Access::Constant && is_python {
                    Access::Constant
                } else {
                    Access::Mutable
                };
                let items = [self.items(left)?, self.items(right)?].concat();
                self.list(items, access)?
            }
            (Value::Text(u), Plus | Join, Value::Text(v)) => self.text(&[u, v], 1, span.clone())?,
            (Value::Text(text), Times, &Value::Integer(times)) | (&Value::Integer(times), Times, Value::Text(text)) => {
                self.text(&[text], times.max(0).try_into().unwrap_or(usize::MAX), span.clone())?
            }
            (Value::List(_), Times, Value::Integer(_)) if is_python => self.repeat(left, right)?,
            (Value::Integer(_), Times, Value::List(_)) if is_python => self.repeat(right, left)?,
            (Value::List(_), Times, Value::Residue { .. }) => self.scale(left, right)?,
            (Value::Residue { .. }, Times, Value::List(_)) => self.scale(right, left)?,
            (Value::Ring(0), Remainder, &Value::Integer(modulus)) if modulus > 0 => Value::Ring(modulus),
            _ => match residue(&left.value, operator, &right.value)
                .or_else(|| permutation(&left.value, operator, &right.value))
            {
                Some(value) => value,
                None => {
                    self.lose(vec![left.value.clone(), right.value.clone()])?;
                    self.unknown(span.clone())
                }
            },
        };
        Ok(Item { value, span })
    }

    pub(super) fn inverse(&mut self, word: Term, span: Range<usize>) -> ReadResult<Term> {
        let partner = word.as_generator().and_then(|generator| self.inverses.get(&generator));
        if let (Language::Kbmag, Some(Kind::Monoid), Some(&partner)) = (self.language, self.reader.kind, partner) {
            return Ok(partner);
        }
        self.reader.need_inverses(span, "an inverse").map(|()| word.inverse())
    }

    /// `[[u, v], w]` for three words.
    pub(super) fn commutator(&mut self, entries: &[Item], span: Range<usize>) -> ReadResult<Value> {
        self.reader.need_inverses(span.clone(), "a commutator")?;
        let [first, rest @ ..] = entries else { return Ok(self.unknown(span)) };
        let mut commutator = self.word(first)?;
        for entry in rest {
            let word = self.word(entry)?;
            commutator = self.reader.terms.commutator(commutator, word);
        }
        self.checked(commutator, span).map(Value::Word)
    }

    /// In GAP `+` adds lists of numbers entry by entry. On words it is an error, and can only mean joining.
    fn holds_words(&self, list: &Item) -> bool {
        let Value::List(id) = list.value else { return false };
        matches!(self.lists[id.0].items.first(), Some(Item { value: Value::Word(_), .. }))
    }

    fn text(&mut self, parts: &[&str], times: usize, span: Range<usize>) -> ReadResult<Value> {
        let length = parts.iter().map(|part| part.len()).sum::<usize>().saturating_mul(times);
        self.reader.check_length_at(length, span)?;
        self.reader.budget.room_for(2 * length)?;
        self.reader.budget.spend(length)?;
        Ok(Value::Text(parts.concat().repeat(times.min(length)).into()))
    }

    fn repeat(&mut self, list: &Item, times: &Item) -> ReadResult<Value> {
        let items = self.items(list)?;
        let length = items.len().saturating_mul(self.integer(times)?.max(0).try_into().unwrap_or(usize::MAX));
        self.reader.check_length_at(length, times.span.clone())?;
        self.reader.budget.room_for(length.min(MOST_LETTERS) * size_of::<Item>())?;
        self.list(items.iter().cycle().take(length).cloned().collect(), Access::Mutable)
    }

    /// A vector or a matrix times a residue.
    pub(super) fn scale(&mut self, list: &Item, scalar: &Item) -> ReadResult<Value> {
        let mut rows = self.items(list)?;
        let times = |program: &Self, entry: &Item| {
            residue(&entry.value, Operator::Times, &scalar.value)
                .ok_or_else(|| program.mismatch(entry, "a whole number"))
        };
        for row in &mut rows {
            row.value = if matches!(row.value, Value::List(_)) {
                let mut entries = self.items(row)?;
                for entry in &mut entries {
                    entry.value = times(self, entry)?;
                }
                self.list(entries, Access::Mutable)?
            } else {
                times(self, row)?
            };
        }
        self.list(rows, Access::Mutable)
    }
}

/// The languages differ on division of negative numbers, so that is left out.
fn arithmetic(x: i64, operator: Operator, y: i64) -> Option<i64> {
    // A number that was too large to read is the largest.
    if x.unsigned_abs().max(y.unsigned_abs()) >= i64::MAX as u64 {
        return None;
    }
    match operator {
        Operator::Plus => x.checked_add(y),
        Operator::Minus => x.checked_sub(y),
        Operator::Times => x.checked_mul(y),
        Operator::Over => x.checked_div(y).filter(|quotient| quotient * y == x),
        Operator::Floor => (x >= 0 && y > 0).then(|| x / y),
        Operator::Remainder => (x >= 0 && y > 0).then(|| x % y),
        Operator::Power => x.checked_pow(y.try_into().ok()?),
        Operator::Join => None,
    }
}

fn residue(left: &Value, operator: Operator, right: &Value) -> Option<Value> {
    let (x, y, modulus) = match (left, right) {
        (&Value::Residue { value, modulus }, &Value::Integer(y)) => (value, y, modulus),
        (&Value::Integer(x), &Value::Residue { value, modulus }) if operator != Operator::Power => (x, value, modulus),
        (&Value::Residue { value: x, modulus }, &Value::Residue { value: y, modulus: other })
            if modulus == other && operator != Operator::Power =>
        {
            (x, y, modulus)
        }
        _ => return None,
    };
    let value = match operator {
        Operator::Plus | Operator::Minus | Operator::Times => arithmetic(x, operator, y)?,
        Operator::Power => {
            let bezout = num_integer::Integer::extended_gcd(&x, &modulus);
            let base = if y < 0 { Some(bezout.x).filter(|_| bezout.gcd == 1)? } else { x };
            let square_and_multiply = |power: i64, bit: u32| {
                power * power % modulus * if y.unsigned_abs() >> bit & 1 == 1 { base } else { 1 } % modulus
            };
            (0..u64::BITS).rev().fold(1, square_and_multiply)
        }
        _ => return None,
    };
    Some(Value::Residue { value: value.rem_euclid(modulus), modulus })
}

/// Products of permutations, which stay lists of cycles.
fn permutation(left: &Value, operator: Operator, right: &Value) -> Option<Value> {
    /// Longer products are not worth writing out.
    const MOST_POINTS: usize = 100_000;
    let cycles = |value: &Value| match value {
        Value::Map(literal) => match &**literal {
            Literal::Cycles(cycles) => Some(cycles.clone()),
            _ => None,
        },
        _ => None,
    };
    let inverse = |cycles: &[Vec<usize>]| -> Vec<Vec<usize>> {
        cycles.iter().rev().map(|cycle| cycle.iter().rev().copied().collect()).collect()
    };
    let size = |cycles: &[Vec<usize>]| cycles.iter().map(|cycle| cycle.len() + 1).sum::<usize>();
    let x = cycles(left)?;
    let product = match (operator, right) {
        (Operator::Power, &Value::Integer(exponent)) => {
            let times = usize::try_from(exponent.unsigned_abs())
                .ok()
                .filter(|times| times.saturating_mul(size(&x).max(1)) <= MOST_POINTS)?;
            vec![if exponent < 0 { inverse(&x) } else { x }; times].concat()
        }
        (Operator::Power, _) => [inverse(&cycles(right)?), x, cycles(right)?].concat(),
        (Operator::Times, _) => [x, cycles(right)?].concat(),
        _ => return None,
    };
    (size(&product) <= MOST_POINTS).then(|| Value::Map(Rc::new(Literal::Cycles(product))))
}
