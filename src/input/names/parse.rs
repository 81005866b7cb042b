//! Reads a name, or a product of names.

use std::ops::Range;

use super::groups::{self, MOST_EXPONENT, actions, power_mod};
use super::tokens::{Token, tokens};
use super::{Family, MOST_GENERATORS, Name, linear, monoids};
use crate::error::InputError;

/// No longer text is a name. This also bounds how deep its brackets go.
const LONGEST: usize = 1000;
/// What may stand before a product.
const PRODUCT_TITLES: &[&str] = &["direct product", "free product", "semidirect product", "Klein four-group"];

type Tokens = Vec<(Token, Range<usize>)>;

/// Why the text gives no name.
enum Stop {
    /// It may be a presentation.
    NotAName,
    Fault(Range<usize>, String),
}

/// Where a name would start in the text, and its tokens. It may be given to a variable, as in `G := S4;`.
fn candidate(text: &str) -> Option<(usize, Tokens)> {
    if text.len() > LONGEST {
        return None;
    }
    let is_variable = |name: &str| name.trim_end_matches(':').trim().chars().all(char::is_alphabetic);
    let start = text.split_once('=').filter(|(name, _)| is_variable(name)).map_or(0, |(name, _)| name.len() + 1);
    let body = text[start..].trim_end_matches(|c: char| c.is_whitespace() || ";.".contains(c));
    // The page ends a product with the orders of its dihedral factors.
    let body = body.split_once(" (with D").map_or(body, |(product, _)| product);
    Some((start, tokens(body)?))
}

/// False for nearly every presentation, by a test that needs none of the names.
pub(crate) fn may_be_name(text: &str) -> bool {
    candidate(text).is_some()
}

/// The name in the text, if it is one.
pub(crate) fn parse(text: &str, notes: &mut Vec<String>) -> Result<Option<Name>, InputError> {
    let Some((start, tokens)) = candidate(text) else { return Ok(None) };
    let mut parser = Parser { tokens, at: 0, notes: Vec::new() };
    parser.skip_phrase("the");
    let before_title = parser.at;
    let has_title = PRODUCT_TITLES.iter().any(|title| parser.skip_phrase(title));
    let mut outcome = parser.whole();
    if has_title && matches!(outcome, Err(Stop::NotAName)) {
        parser.at = before_title;
        outcome = parser.whole();
    }
    match outcome {
        Ok(name) => {
            notes.append(&mut parser.notes);
            Ok(Some(name))
        }
        Err(Stop::NotAName) => Ok(None),
        Err(Stop::Fault(bytes, message)) => Err(InputError::at(text, start + bytes.start..start + bytes.end, message)),
    }
}

struct Parser {
    tokens: Tokens,
    at: usize,
    notes: Vec<String>,
}

impl Parser {
    fn peek(&self) -> Option<&Token> {
        self.tokens.get(self.at).map(|(token, _)| token)
    }

    fn skip(&mut self, token: &Token) -> bool {
        let is_next = self.peek() == Some(token);
        self.at += usize::from(is_next);
        is_next
    }

    fn skip_phrase(&mut self, phrase: &str) -> bool {
        let words = pattern(phrase);
        let next = self.tokens[self.at..].iter().take(words.len()).map(|(token, _)| token);
        let is_next = numbers_in(&next.collect::<Vec<_>>(), &words).is_some();
        self.at += if is_next { words.len() } else { 0 };
        is_next
    }

    fn number(&mut self) -> Option<i64> {
        let &Token::Number(number) = self.peek()? else { return None };
        self.at += 1;
        Some(number)
    }

    /// A fault in the tokens from `first` to the last that was read.
    fn fault(&self, first: usize, message: impl Into<String>) -> Stop {
        Stop::Fault(self.tokens[first].1.start..self.tokens[self.at - 1].1.end, message.into())
    }

    fn whole(&mut self) -> Result<Name, Stop> {
        let name = self.free_product()?;
        if self.peek().is_some() { Err(Stop::NotAName) } else { Ok(name) }
    }

    fn free_product(&mut self) -> Result<Name, Stop> {
        let mut factors = vec![self.direct_product()?];
        while self.skip(&Token::Free) {
            factors.push(self.direct_product()?);
        }
        Ok(if factors.len() == 1 { factors.remove(0) } else { Name::Free(factors) })
    }

    fn direct_product(&mut self) -> Result<Name, Stop> {
        let mut factors = vec![self.semidirect_product()?];
        while self.skip(&Token::Direct) {
            let sign = self.at - 1;
            factors.push(self.semidirect_product().map_err(|stop| match stop {
                Stop::NotAName => {
                    self.fault(sign, "Expected a name such as C6, S4 or SL(2, 3) after the sign of a product.")
                }
                fault => fault,
            })?);
        }
        Ok(Name::direct(factors))
    }

    fn semidirect_product(&mut self) -> Result<Name, Stop> {
        const WAYS: &str = "Give generators and relations, or a number such as SmallGroup(16, 3).";
        let first = self.at;
        let normal = self.power()?;
        if self.skip(&Token::Extension) {
            self.power()?;
            return Err(self.fault(first, format!("An extension describes a group, but many may fit. {WAYS}")));
        }
        if !self.skip(&Token::Semidirect) {
            return Ok(normal);
        }
        let action = self.number();
        let (Some(m), Some(n)) = (cyclic_order(&normal), cyclic_order(&self.power()?)) else {
            let message =
                format!("A semidirect product describes a group, but does not say how the factor acts. {WAYS}");
            return Err(self.fault(first, message));
        };
        let k = choose_action(m, n, action).map_err(|message| self.fault(first, message))?;
        let cyclic = |order| groups::CYCLIC.signed(vec![order]);
        Ok(if k == 1 % m { Name::direct([m, n].map(cyclic)) } else { Name::Metacyclic { m, n, k } })
    }

    fn power(&mut self) -> Result<Name, Stop> {
        let first = self.at;
        let base = self.factor()?;
        if !self.skip(&Token::Power) {
            return Ok(base);
        }
        let times = usize::try_from(self.number().ok_or(Stop::NotAName)?).map_err(|_| Stop::NotAName)?;
        if times.saturating_mul(size(&base)) > MOST_GENERATORS {
            return Err(self.fault(first, format!("A product may have at most {MOST_GENERATORS} factors.")));
        }
        Ok(Name::direct(vec![base; times]))
    }

    fn factor(&mut self) -> Result<Name, Stop> {
        let is_call = self.skip_phrase("DirectProduct");
        if !self.skip(&Token::Open) {
            return if is_call { Err(Stop::NotAName) } else { self.symbol() };
        }
        let mut factors = vec![self.free_product()?];
        while is_call && self.skip(&Token::Comma) {
            factors.push(self.free_product()?);
        }
        if self.skip(&Token::Close) { Ok(Name::direct(factors)) } else { Err(Stop::NotAName) }
    }

    /// A member of a family: all up to the next sign that stands outside its own brackets.
    fn symbol(&mut self) -> Result<Name, Stop> {
        let first = self.at;
        let mut depth = 0;
        while let Some(token) = self.peek() {
            match token {
                Token::Open => depth += 1,
                Token::Close if depth > 0 => depth -= 1,
                Token::Comma if depth > 0 => {}
                Token::Word(_) | Token::Number(_) => {}
                _ => break,
            }
            self.at += 1;
        }
        let typed = self.tokens[first..self.at].iter().map(|(token, _)| token);
        let typed: Vec<&Token> = typed.filter(|token| !is_punctuation(token)).collect();
        if depth > 0 {
            return Err(Stop::NotAName);
        }
        if let Some(numbers) = numbers_in(&typed, &pattern("SmallGroup(#, #)")) {
            return Ok(Name::Small(numbers[0], numbers[1]));
        }
        let (family, numbers) = member(&typed).ok_or(Stop::NotAName)?;
        (family.define)(&numbers).map_err(|message| self.fault(first, message))?;
        let note = convention(family, &numbers, &typed).filter(|note| !self.notes.contains(note));
        self.notes.extend(note);
        Ok(family.signed(numbers))
    }
}

fn member(typed: &[&Token]) -> Option<(&'static Family, Vec<i64>)> {
    let simple = groups::SIMPLE.iter().map(|simple| &simple.family);
    let mut families = [groups::FAMILIES, linear::FAMILIES, monoids::FAMILIES].concat().into_iter().chain(simple);
    families.find_map(|family| {
        let titled = family.forms.iter().flat_map(|form| [form.to_string(), format!("{} {form}", family.title)]);
        Some((family, titled.into_iter().find_map(|form| numbers_in(typed, &pattern(&form)))?))
    })
}

/// Says what a dihedral name was taken to mean, unless it says so itself.
fn convention(family: &Family, numbers: &[i64], typed: &[&Token]) -> Option<String> {
    let n = *numbers.first()?;
    if *family == groups::DIHEDRAL && typed.len() <= 4 {
        let other = if n % 2 == 0 {
            format!(" For the order {n}, write “dihedral group of order {n}”.")
        } else {
            String::new()
        };
        Some(format!("D{n} is read as the dihedral group of order {}.{other}", 2 * n))
    } else if *family == groups::DIHEDRAL_OF_ORDER && typed.len() == 2 {
        Some(format!(
            "DihedralGroup({n}) is read as in GAP, with the order {n}. For Sage's, of order {}, write D{n}.",
            2 * n
        ))
    } else {
        None
    }
}

fn is_punctuation(token: &Token) -> bool {
    matches!(token, Token::Open | Token::Close | Token::Comma)
}

fn pattern(form: &str) -> Vec<Token> {
    let tokens = tokens(form).expect("a form has only the characters of names");
    tokens.into_iter().map(|(token, _)| token).filter(|token| !is_punctuation(token)).collect()
}

/// The numbers in the blanks, if the tokens fit the pattern. The case of a single letter matters, since a4 is a word.
fn numbers_in(typed: &[&Token], pattern: &[Token]) -> Option<Vec<i64>> {
    let mut numbers = Vec::new();
    for pair in typed.iter().zip(pattern) {
        match pair {
            (Token::Number(number), Token::Blank) => numbers.push(*number),
            (Token::Word(ours), Token::Word(theirs)) if ours.len() > 1 && ours.eq_ignore_ascii_case(theirs) => {}
            (ours, theirs) if *ours == theirs && *theirs != Token::Blank => {}
            _ => return None,
        }
    }
    (typed.len() == pattern.len()).then_some(numbers)
}

/// The number of symbols in a name.
fn size(name: &Name) -> usize {
    name.parts().iter().map(size).sum::<usize>().max(1)
}

fn cyclic_order(name: &Name) -> Option<i64> {
    match name {
        Name::Member(family, numbers) if **family == groups::CYCLIC => Some(numbers[0].min(MOST_EXPONENT)),
        _ => None,
    }
}

/// The power that was given, or else the only one that makes a group other than the direct product.
fn choose_action(m: i64, n: i64, given: Option<i64>) -> Result<i64, String> {
    const MOST_OFFERED: usize = 6;
    match given {
        Some(k) if power_mod(k.rem_euclid(m), n, m) == 1 % m => Ok(k.rem_euclid(m)),
        Some(k) => Err(format!("C{n} cannot act on C{m} as the power {k}, since {k}^{n} is not 1 modulo {m}.")),
        None => match &actions(m, n)[..] {
            [k] => Ok(*k),
            [] => Err(format!("C{n} can act on C{m} only by fixing it. Write C{m} x C{n}.")),
            several => {
                let ways: Vec<String> = several.iter().take(MOST_OFFERED).map(|k| format!("C{m} :_{k} C{n}")).collect();
                Err(format!("C{n} can act on C{m} in several ways. Say as which power, as in {}.", ways.join(" or ")))
            }
        },
    }
}
