//! Reading an expression, with a stack of open brackets in place of recursion.

use super::letters::Letters;
use super::lexer::Lexer;
use super::notes::Notes;
use super::signs::Token;
use crate::automata::{Expression, Term, Terms};
use crate::budget::Budget;
use crate::error::{Error, Limit};
use crate::scanner::Scanner;
use crate::words::Letter;

pub(super) struct Parser {
    pub(super) letters: Letters,
    pub(super) terms: Terms,
    pub(super) notes: Notes,
}

/// What has been read inside one pair of brackets.
struct Frame<'a> {
    /// The opening bracket, or the last sign for union.
    sign: Scanner<'a>,
    opening: Scanner<'a>,
    alternatives: Option<Expression>,
    factors: Option<Expression>,
    /// The factor that an exponent would apply to.
    last: Option<Expression>,
}

impl<'a> Frame<'a> {
    fn new(opening: Scanner<'a>) -> Self {
        Self { sign: opening, opening, alternatives: None, factors: None, last: None }
    }
}

const DEEPEST: usize = 10_000;
const MISSING_SIDE: &str = "A union needs an expression on each side. Write ε for the empty word.";

impl Parser {
    pub(super) fn new(letters: Letters, budget: &mut Budget) -> Result<Self, Limit> {
        Ok(Self { letters, terms: Terms::new(budget)?, notes: Notes::default() })
    }

    pub(super) fn expression(&mut self, text: Scanner, budget: &mut Budget) -> Result<Expression, Error> {
        let tokens = Lexer::new(text, &mut self.letters, &mut self.notes).tokens(budget)?;
        self.assemble(tokens, text, budget)
    }

    /// Reads an expression in another program's syntax, where each character is a letter unless `sign` knows it.
    pub(super) fn foreign_expression(
        &mut self,
        text: &str,
        place: Scanner,
        sign: fn(char) -> Option<Token>,
        budget: &mut Budget,
    ) -> Result<Expression, Error> {
        let mut tokens = Vec::new();
        for character in text.chars() {
            budget.spend(50)?;
            budget.reserve(&mut tokens, 1)?;
            let token = match sign(character) {
                Some(token) => token,
                None => Token::Letter(self.letters.letter(&character.to_string()).map_err(|why| place.fault(why))?),
            };
            tokens.push((token, place));
        }
        if tokens.is_empty() { Ok(Expression::EPSILON) } else { self.assemble(tokens, place, budget) }
    }

    /// The letters one after another, or a choice of them.
    pub(super) fn join(
        &mut self,
        letters: &[Letter],
        operation: fn(Expression, Expression) -> Term,
        of_none: Expression,
        budget: &mut Budget,
    ) -> Result<Expression, Limit> {
        let parts = letters.iter().map(|&letter| self.terms.add(Term::Letter(letter), budget));
        let parts: Vec<Expression> = parts.collect::<Result<_, _>>()?;
        self.terms.fold(&parts, operation, of_none, budget)
    }

    /// All tokens are read before any is used, since Σ stands for letters that may come later.
    fn assemble(
        &mut self,
        tokens: Vec<(Token, Scanner)>,
        whole: Scanner,
        budget: &mut Budget,
    ) -> Result<Expression, Error> {
        let (mut frame, mut outer) = (Frame::new(whole), Vec::new());
        for (token, place) in tokens {
            let factor = match token {
                Token::Letter(letter) => self.terms.add(Term::Letter(letter), budget)?,
                Token::OneOf(letters) => self.join(&letters, Term::Union, Expression::EMPTY, budget)?,
                Token::AnyLetter | Token::Dot => self.any_but(&[], place, budget)?,
                Token::NoneOf(letters) => self.any_but(&letters, place, budget)?,
                Token::Epsilon => Expression::EPSILON,
                Token::Empty => Expression::EMPTY,
                Token::Open if outer.len() == DEEPEST => {
                    return Err(place.fault("Brackets are nested more than 10,000 deep. Use fewer.").into());
                }
                Token::Open => {
                    outer.push(std::mem::replace(&mut frame, Frame::new(place)));
                    continue;
                }
                Token::Close => {
                    let around = outer
                        .pop()
                        .ok_or_else(|| place.fault("This bracket closes nothing. Remove it, or open one before."))?;
                    self.finish(std::mem::replace(&mut frame, around), budget)?.unwrap_or(Expression::EMPTY)
                }
                Token::Union => {
                    frame.sign = place;
                    self.end_alternative(&mut frame, budget)?;
                    continue;
                }
                _ => {
                    let fault =
                        || place.fault("A sign for repeating must follow the letter or bracket that it repeats.");
                    frame.last = Some(self.raised(frame.last.ok_or_else(fault)?, &token, budget)?);
                    continue;
                }
            };
            frame.factors = self.joined(frame.factors, frame.last.replace(factor), Term::Product, budget)?;
        }
        if !outer.is_empty() {
            return Err(frame.opening.fault("This bracket is never closed. Add its partner.").into());
        }
        let fault =
            || whole.fault("An expression is missing. Write ε for the empty word, or ∅ for the empty language.");
        Ok(self.finish(frame, budget)?.ok_or_else(fault)?)
    }

    /// `barred` is in ascending order.
    fn any_but(&mut self, barred: &[Letter], place: Scanner, budget: &mut Budget) -> Result<Expression, Limit> {
        self.letters.meet_wildcard(place);
        let all = (0..self.letters.len()).map(Letter::new);
        let letters: Vec<Letter> = all.filter(|letter| barred.binary_search(letter).is_err()).collect();
        budget.spend(self.letters.len())?;
        self.join(&letters, Term::Union, Expression::EMPTY, budget)
    }

    fn raised(&mut self, base: Expression, exponent: &Token, budget: &mut Budget) -> Result<Expression, Limit> {
        let term = match *exponent {
            Token::Power(0) => Term::Epsilon,
            Token::Power(1) => return Ok(base),
            Token::Power(n) => Term::Power(base, n),
            Token::Repeat(least, most) => {
                let more = match most {
                    Some(most) => {
                        let optional = self.raised(base, &Token::Optional, budget)?;
                        self.raised(optional, &Token::Power(most - least), budget)?
                    }
                    None => self.raised(base, &Token::Star, budget)?,
                };
                match self.raised(base, &Token::Power(least), budget)? {
                    Expression::EPSILON => return Ok(more),
                    first if more == Expression::EPSILON => return Ok(first),
                    first => Term::Product(first, more),
                }
            }
            Token::Star => Term::Star(base),
            Token::Optional => Term::Union(base, Expression::EPSILON),
            _ => Term::Plus(base),
        };
        self.terms.add(term, budget)
    }

    fn joined(
        &mut self,
        first: Option<Expression>,
        second: Option<Expression>,
        operation: fn(Expression, Expression) -> Term,
        budget: &mut Budget,
    ) -> Result<Option<Expression>, Limit> {
        let Some((r, s)) = first.zip(second) else { return Ok(first.or(second)) };
        self.terms.add(operation(r, s), budget).map(Some)
    }

    fn end_alternative(&mut self, frame: &mut Frame, budget: &mut Budget) -> Result<(), Error> {
        let product = self.joined(frame.factors.take(), frame.last.take(), Term::Product, budget)?;
        let product = product.ok_or_else(|| frame.sign.fault(MISSING_SIDE))?;
        frame.alternatives = self.joined(frame.alternatives, Some(product), Term::Union, budget)?;
        Ok(())
    }

    fn finish(&mut self, mut frame: Frame, budget: &mut Budget) -> Result<Option<Expression>, Error> {
        if frame.last.is_some() || frame.alternatives.is_some() {
            self.end_alternative(&mut frame, budget)?;
        }
        Ok(frame.alternatives)
    }
}
