//! Words: products, brackets and commutators. Brackets nest on a stack of their own, not by recursion.

use super::error::{ReadError, ReadResult, quote};
use super::limits::MOST_NESTING;
use super::names::{self, Meaning};
use super::powers::Factor;
use super::reader::{Choice, Reader, Syntax};
use super::terms::{Product, Term};
use crate::presentation::data::Kind;
use crate::words::Alphabet;

/// What a factor starts with.
enum Atom {
    Word(Term),
    Open(Bracket),
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Bracket {
    Round,
    Square,
    Curly,
    /// `Comm(`.
    Commutator,
    /// `Inverse(`.
    Inverse,
}

/// The product inside one pair of brackets, or outside all of them.
#[derive(Default)]
struct Level {
    bracket: Option<Bracket>,
    start: usize,
    /// The factor in whose exponent the bracket stands.
    base: Option<Factor>,
    /// The commutator of the entries before the last comma.
    entries: Option<Term>,
    product: Product,
    factors: usize,
    /// Whether a `/` stands before the next factor.
    divides: bool,
}

impl Level {
    fn close(&self) -> Option<char> {
        self.bracket.map(|bracket| match bracket {
            Bracket::Square => ']',
            Bracket::Curly => '}',
            _ => ')',
        })
    }
}

pub(super) const FUNCTIONS: [&str; 5] = ["Comm", "Inverse", "One", "Identity", "Id"];

impl Reader<'_> {
    /// Reads as much as belongs to one word.
    pub(super) fn word(&mut self) -> ReadResult<Term> {
        let mut level = Level { start: self.cursor.skip(), ..Level::default() };
        let mut outer: Vec<Level> = Vec::new();
        // The factor whose conjugator comes next.
        let mut base = None;
        loop {
            self.budget.spend(16)?;
            if base.is_none() && !level.divides && matches!(self.syntax, Syntax::Lines | Syntax::Flowing) {
                self.plain_letters(&mut level)?;
            }
            let start = self.cursor.skip();
            let term = match self.atom()? {
                Atom::Word(term) => term,
                Atom::Open(_) if outer.len() == MOST_NESTING => {
                    return Err(ReadError::at(
                        start..self.cursor.at,
                        "Brackets are nested more than 10,000 deep, the limit.",
                    ));
                }
                Atom::Open(bracket) => {
                    let inner = Level { bracket: Some(bracket), start, base: base.take(), ..Level::default() };
                    outer.push(std::mem::replace(&mut level, inner));
                    continue;
                }
            };
            let mut factor = self.factor(base.take(), term, start)?;
            loop {
                if self.powers(&mut factor)? {
                    base = Some(factor);
                    break;
                }
                let divides = std::mem::take(&mut level.divides);
                self.terms.append(&mut level.product, if divides { factor.term.inverse() } else { factor.term });
                level.factors += 1;
                self.check_length(level.product.len(), factor.start)?;
                if self.goes_on(&mut level)? {
                    break;
                }
                let Some(enclosing) = outer.pop() else { return Ok(self.terms.close(level.product)) };
                factor = self.close(std::mem::replace(&mut level, enclosing))?;
            }
        }
    }

    /// A short cut through long words: takes each generator with a small letter, or its `^-1`, that another such
    /// letter follows, with at most a space or a `*` between them. It has no other power and starts no other name.
    #[inline(always)]
    fn plain_letters(&mut self, level: &mut Level) -> ReadResult<()> {
        let bytes = &self.cursor.text.as_bytes()[..self.cursor.end];
        let small = |at: usize| {
            bytes.get(at).filter(|byte| byte.is_ascii_lowercase()).and_then(|&byte| self.names.single(byte))
        };
        let has_inverses = self.kind.is_some_and(Kind::has_inverses);
        let (start, before) = (self.cursor.at, level.product.len());
        while let Some(generator) = small(self.cursor.at).map(Term::generator) {
            let (letter, end) = match bytes[self.cursor.at + 1..] {
                [b'^', b'-', b'1', ..] if has_inverses => (generator.inverse(), self.cursor.at + 4),
                _ => (generator, self.cursor.at + 1),
            };
            let next = end + usize::from(matches!(bytes.get(end), Some(b' ' | b'*')));
            if small(next).is_none() {
                break;
            }
            self.terms.append(&mut level.product, letter);
            self.cursor.at = next;
        }
        level.factors += level.product.len() - before;
        self.budget.spend(self.cursor.at - start)?;
        self.check_length(level.product.len(), start)
    }

    /// `term` as a factor, or the conjugate of `base` by it.
    #[inline(always)]
    fn factor(&mut self, base: Option<Factor>, term: Term, start: usize) -> ReadResult<Factor> {
        let Some(base) = base else { return Ok(Factor { term, start, has_power: false }) };
        self.need_inverses(self.cursor.since(base.start), "a conjugate")?;
        let term = self.terms.conjugate(base.term, term);
        self.check_length(term.len(), base.start)?;
        self.note_expansion(Choice::Conjugate, term, base.start, "u^v is v⁻¹uv. Some authors mean vuv⁻¹");
        Ok(Factor { term, start: base.start, has_power: true })
    }

    fn note_expansion(&mut self, choice: Choice, term: Term, start: usize, rule: &str) {
        if self.is_first(choice) {
            let alphabet = Alphabet::new([self.names.generators(), &["0".to_owned()]].concat(), true);
            let reading = match term.len() {
                ..=8 => format!("{}, as", quote(&alphabet.spell(&self.terms.write_out(term)))),
                _ => "it is".to_owned(),
            };
            self.note(format!(
                "{} is read as {reading} in GAP: {rule}.",
                quote(&self.cursor.text[self.cursor.since(start)])
            ));
        }
    }

    /// Takes what stands between two factors, and says whether another one follows on this level.
    #[inline(always)]
    fn goes_on(&mut self, level: &mut Level) -> ReadResult<bool> {
        let Some(next) = self.cursor.peek() else { return Ok(false) };
        match next {
            '*' | '·' if !self.cursor.rest().starts_with("··") && !self.cursor.rest().starts_with("· ·") => {}
            '.' if self.cursor.rest()[1..].starts_with(|c: char| c.is_alphabetic() || c == '(') => {}
            '/' => {
                self.need_inverses(self.cursor.at..self.cursor.at + 1, "an inverse")?;
                level.divides = true;
            }
            ',' if matches!(level.bracket, Some(Bracket::Round | Bracket::Square | Bracket::Commutator)) => {
                level.entries = Some(self.entries(level)?);
                level.product = Product::default();
            }
            '-' if self.syntax == Syntax::AceNumbers => return Ok(true),
            _ if !names::is_letter(next) && !matches!(next, '0'..='9' | '(' | '[' | '{' | '_') => return Ok(false),
            _ if level.bracket.is_some() || !self.cursor.text.as_bytes()[self.cursor.at - 1].is_ascii_whitespace() => {
                return Ok(true);
            }
            _ if self.is_after_break() => return Ok(false),
            _ => {
                if self.cursor.gap().contains('\n') && self.is_first(Choice::Break) {
                    let next = quote(self.cursor.rest().lines().next().unwrap_or(""));
                    self.note(format!(
                        "The word goes on over the line break before {next}. Put a comma there to end it."
                    ));
                }
                return Ok(true);
            }
        }
        self.cursor.at += next.len_utf8();
        Ok(true)
    }

    /// Whether a line break that can end a relation comes just before the cursor.
    #[inline(always)]
    pub(super) fn is_after_break(&self) -> bool {
        let gap =
            self.cursor.text.as_bytes()[..self.cursor.at].iter().rev().take_while(|byte| byte.is_ascii_whitespace());
        gap.copied().any(|byte| byte == b'\r' || (byte == b'\n' && self.syntax == Syntax::Lines))
    }

    /// The left-normed commutator of a level's entries, the current product included.
    fn entries(&mut self, level: &Level) -> ReadResult<Term> {
        let last = self.terms.close(level.product);
        let term = level.entries.map_or(last, |front| self.terms.commutator(front, last));
        self.check_length(term.len(), level.start)?;
        Ok(term)
    }

    fn close(&mut self, level: Level) -> ReadResult<Factor> {
        let (start, close) = (level.start, level.close().unwrap_or(')'));
        match self.cursor.peek() {
            Some(next) if next == close => self.cursor.at += 1,
            None | Some('>' | '=' | '→' | ';') => {
                return Err(ReadError::at(start..start + 1, &format!("This bracket is not closed. Add “{close}”.")));
            }
            _ => return Err(self.cursor.unexpected(&format!("Close the bracket with “{close}”."))),
        }
        let mut term = self.entries(&level)?;
        if level.entries.is_some() {
            self.need_inverses(start..self.cursor.at, "a commutator")?;
            let rule = "[u, v] is u⁻¹v⁻¹uv. Some authors mean uvu⁻¹v⁻¹";
            self.note_expansion(Choice::Commutator, term, start, rule);
        }
        match level.bracket {
            Some(Bracket::Commutator) if level.entries.is_none() => {
                return Err(self.cursor.error_at(start..self.cursor.at, "needs two words, as in Comm(a, b)."));
            }
            Some(Bracket::Inverse) => {
                self.need_inverses(start..self.cursor.at, "an inverse")?;
                term = term.inverse();
            }
            // LaTeX prints no braces, so the power seems to belong to the last letter alone.
            Some(Bracket::Curly) if level.factors > 1 && level.base.is_none() && self.cursor.sees("^") => {
                return Err(self
                    .cursor
                    .error_at(self.cursor.since(start), "with a power has two readings. Use round brackets."));
            }
            _ => {}
        }
        self.factor(level.base, term, start)
    }

    #[inline(always)]
    fn atom(&mut self) -> ReadResult<Atom> {
        let start = self.cursor.at;
        let bracket = match self.cursor.peek() {
            Some('(') if self.cursor.eat_all(&["(", ")"]) => return self.identity(start).map(Atom::Word),
            Some('(') => Bracket::Round,
            Some('[') => Bracket::Square,
            Some('{') => Bracket::Curly,
            Some('-' | '0'..='9') if self.syntax == Syntax::AceNumbers => return self.numbered().map(Atom::Word),
            Some(first) if names::is_letter(first) || first.is_ascii_digit() || first == '_' => return self.named(),
            None | Some(',' | ';' | '=' | '→' | '>' | ')' | ']' | '}') => {
                let at = if self.cursor.rest().is_empty() { self.cursor.since(0).end } else { start };
                let span = at..at + self.cursor.rest().chars().next().map_or(0, char::len_utf8);
                let one = if self.names.index("1").is_some() { "ε" } else { "1" };
                return Err(ReadError::at(
                    span,
                    &format!("A word is missing here. Write one, or {one} for the empty word."),
                ));
            }
            _ => return Err(self.cursor.unexpected("Write a generator or a bracket.")),
        };
        self.cursor.at += 1;
        Ok(Atom::Open(bracket))
    }

    /// A generator by its number from 1, or with a minus its inverse.
    fn numbered(&mut self) -> ReadResult<Term> {
        let start = self.cursor.at;
        let is_inverse = self.cursor.eat("-");
        let count = self.names.generators().len();
        let Some(number) = self.cursor.number().filter(|number| (1..=count).contains(number)) else {
            let problem = format!("is not a generator. Use the numbers from 1 to {count}, with spaces between them.");
            return Err(self.cursor.error_at(self.cursor.since(start), &problem));
        };
        let generator = Term::generator(number - 1);
        Ok(if is_inverse { generator.inverse() } else { generator })
    }

    fn named(&mut self) -> ReadResult<Atom> {
        let start = self.cursor.at;
        let piece = self.names.piece(&self.cursor.text[..self.cursor.end], start, self.budget)?;
        if matches!(self.cursor.text.as_bytes()[start], b'C' | b'I' | b'O')
            && let Some(atom) = self.function(piece.as_ref().map_or(0, |piece| piece.declared))?
        {
            return Ok(atom);
        }
        let Some(piece) = piece else { return self.numeral().map(Atom::Word) };
        if piece.is_ambiguous && self.is_first(Choice::Split) {
            let typed = quote(&self.cursor.rest()[..piece.declared]);
            let rule = "The longest name is taken first; put spaces between names for another split.";
            self.note(format!("{typed} splits into generators in more than one way. {rule}"));
        }
        self.cursor.at += piece.length;
        if piece.length >= piece.declared {
            self.check_name_ends(start, piece.meaning)?;
        }
        Ok(Atom::Word(match piece.meaning {
            Meaning::Generator(index) => Term::generator(index.into()),
            Meaning::Capital(index) => self.capital(index.into(), start)?,
            Meaning::Identity => {
                if !matches!(&self.cursor.text[start..self.cursor.at], "ε" | "IdWord") {
                    self.note_choice(Choice::Identity, start, "is not a generator, so it is read as the empty word.");
                }
                self.identity(start)?
            }
        }))
    }

    /// Refuses a name that only starts with a known one, as `x10` and `x1_2` do with `x1`.
    fn check_name_ends(&mut self, start: usize, meaning: Meaning) -> ReadResult<()> {
        let runs_on = match self.cursor.rest().chars().next() {
            Some('0'..='9') if self.names.have_digits() => {
                self.names.piece(&self.cursor.text[..self.cursor.end], self.cursor.at, self.budget)?.is_none()
            }
            Some('0'..='9') => meaning == Meaning::Identity,
            Some('_') => !self.cursor.rest().starts_with("_{"),
            next => next.is_some_and(names::is_accent),
        };
        if runs_on { Err(self.undeclared(start..self.end_of_index(self.cursor.at))) } else { Ok(()) }
    }

    /// Where the accents, digits and subscript that start at `at` end.
    fn end_of_index(&self, at: usize) -> usize {
        let rest = self.cursor.text[at..self.cursor.end].trim_start_matches(names::is_accent);
        let rest =
            rest.strip_prefix('_').map_or(rest, |index| index.strip_prefix(char::is_alphabetic).unwrap_or(index));
        self.cursor.end - rest.trim_start_matches(|c: char| c.is_ascii_digit()).len()
    }

    fn capital(&mut self, index: usize, start: usize) -> ReadResult<Term> {
        self.need_inverses(start..self.cursor.at, "an inverse, as an undeclared capital")?;
        if self.is_first(Choice::Capital) {
            let (typed, name) = (quote(&self.cursor.text[start..self.cursor.at]), &self.names.generators()[index]);
            self.note(format!("{typed} is read as {name}^-1: a capital that is not declared stands for an inverse."));
        }
        Ok(Term::generator(index).inverse())
    }

    /// `Comm(`, `One(F)` and the like, unless the name lies within the next `declared` bytes.
    fn function(&mut self, declared: usize) -> ReadResult<Option<Atom>> {
        let start = self.cursor.at;
        Ok(Some(match FUNCTIONS.into_iter().find(|name| name.len() > declared && self.cursor.eat_all(&[name, "("])) {
            None => return Ok(None),
            Some("Comm") => Atom::Open(Bracket::Commutator),
            Some("Inverse") => Atom::Open(Bracket::Inverse),
            Some(_) => {
                self.cursor.identifier();
                self.cursor.expect(")")?;
                Atom::Word(self.identity(start)?)
            }
        }))
    }

    /// An undeclared 1 or 0. Anything else that is not a name is an error.
    fn numeral(&mut self) -> ReadResult<Term> {
        let (start, rest) = (self.cursor.at, self.cursor.rest());
        let digits = rest.bytes().take_while(u8::is_ascii_digit).count();
        match self.cursor.take(digits) {
            "1" => {
                // As in 1_G.
                let owner = self
                    .cursor
                    .rest()
                    .strip_prefix('_')
                    .and_then(|rest| rest.strip_prefix(|c: char| c.is_ascii_uppercase()));
                self.cursor.at +=
                    if owner.is_some_and(|rest| !rest.starts_with(char::is_alphanumeric)) { 2 } else { 0 };
                self.identity(start)
            }
            "0" => self.zero(start),
            "" if names::length(rest) == 0 && rest.starts_with('_') => Err(self.cursor.unexpected("")),
            "" => {
                // Among names of one letter each, only this letter is at fault.
                let is_long = |name: &String| name.chars().filter(|c| c.is_alphabetic()).nth(1).is_some();
                let first = start + rest.chars().next().map_or(0, char::len_utf8);
                let whole = start + names::identifier_length(rest);
                let end = if self.names.generators().iter().any(is_long) { whole } else { self.end_of_index(first) };
                Err(self.undeclared(start..end))
            }
            _ => Err(self.cursor.error_at(
                start..self.cursor.at,
                "is not a generator. For a power, put ^ between a word and the number.",
            )),
        }
    }
}
