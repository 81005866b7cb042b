//! From the text of an expression to its tokens. A known letter comes before any meaning that it has as a sign.

use super::class;
use super::dialect::{self, Dialect, Tokens};
use super::letters::{Letters, SIGNS};
use super::notes::Notes;
use super::signs::{self, Command, PRODUCTS, TYPED_COMMANDS, Token};
use crate::budget::Budget;
use crate::error::{Error, InputError};
use crate::scanner::{Scanner, is_space};

/// Words that are typed for want of a sign. They spell letters too, so only an alphabet without those settles it.
const STAND_INS: [(&str, Token, &str); 4] = [
    ("epsilon", Token::Epsilon, "the empty word write ε"),
    ("eps", Token::Epsilon, "the empty word write ε"),
    ("lambda", Token::Epsilon, "the empty word write ε"),
    ("U", Token::Union, "union write | or ∪"),
];
const EXPONENT_FORM: &str = "An exponent is a whole number from 0 to 4,000,000,000, as in (ab)^3.";

#[derive(Clone, Copy, PartialEq, Eq)]
enum Bracket {
    Round,
    Square,
    Curly,
    /// The braces of a font, which print nothing and so group nothing.
    Unseen,
}

pub(super) struct Lexer<'a, 'p> {
    scanner: Scanner<'a>,
    letters: &'p mut Letters,
    notes: &'p mut Notes,
    tokens: Tokens<'a>,
    open: Vec<Bracket>,
    dialect: Dialect,
}

/// Whether it has dollar signs round mathematics, or commands that only LaTeX's users type.
fn is_latex(text: &str, letters: &Letters) -> bool {
    let is_command = |after: &str| {
        let name = after.split(|c: char| !c.is_ascii_alphabetic()).next().unwrap_or_default();
        after.starts_with('{') || (signs::command(name).is_some() && !TYPED_COMMANDS.contains(&name))
    };
    // Every other part is in quotes.
    let bare = || text.split('"').step_by(2);
    let dollars: usize = bare().map(|part| part.matches('$').count()).sum();
    let has_dollars = dollars >= 2 && !letters.has('$') && (text.trim_start().starts_with('$') || text.contains("$^"));
    has_dollars || (!letters.has('\\') && bare().any(|part| part.split('\\').skip(1).any(is_command)))
}

impl<'a, 'p> Lexer<'a, 'p> {
    pub(super) fn new(scanner: Scanner<'a>, letters: &'p mut Letters, notes: &'p mut Notes) -> Self {
        let dialect = if is_latex(scanner.rest(), letters) { Dialect::Latex } else { Dialect::Unknown };
        Self { scanner, letters, notes, tokens: Vec::new(), open: Vec::new(), dialect }
    }

    pub(super) fn tokens(mut self, budget: &mut Budget) -> Result<Tokens<'a>, Error> {
        while let Some(first) = self.scanner.peek() {
            budget.spend(50)?;
            budget.reserve(&mut self.tokens, 1)?;
            let start = self.scanner;
            if let Some(token) = self.token(first, budget)? {
                self.tokens.push((token, self.scanner.since(start)));
            }
        }
        dialect::settle(&mut self.tokens, self.dialect, self.notes)?;
        Ok(self.tokens)
    }

    /// Takes at least one character. Nothing comes of a space, or of a sign that changes nothing.
    fn token(&mut self, first: char, budget: &mut Budget) -> Result<Option<Token>, Error> {
        let start = self.scanner;
        let is_literal = self.letters.is_literal && self.letters.has(first);
        let is_reserved = SIGNS.contains(first) || (!is_literal && (first.is_whitespace() || ",\"".contains(first)));
        self.note_stand_in();
        if let Some(bytes) = self.letters.longest_name(start.rest()).filter(|_| !is_reserved) {
            let name = self.scanner.take(bytes).rest();
            return Ok(Some(self.letter(name.to_owned(), start)?));
        }
        if let Some(power) = self.scanner.raised_number() {
            return Ok(Some(self.power(Some(power), start)?));
        }
        if self.scanner.eat(&["\"\""]) {
            return Ok(Some(Token::Epsilon));
        }
        if let Some(name) = self.scanner.quoted()? {
            return Ok(Some(self.letter(name, start)?));
        }
        if let Some((word, token, _)) = self.stand_in().filter(|_| !self.letters.is_open) {
            self.scanner.take(word.len());
            return Ok(Some(token));
        }
        self.scanner.take_character();
        Ok(match first {
            '\\' => self.after_backslash(start)?,
            '(' => {
                self.scanner.eat(&["?:"]);
                self.opening(Bracket::Round)
            }
            '[' => self.after_square_bracket(budget)?,
            '{' => self.count(start)?.or_else(|| self.opening(Bracket::Curly)),
            ')' | ']' | '}' => self.closing(first, start)?,
            '^' if self.tokens.is_empty() && self.dialect != Dialect::Latex => {
                self.dialect = Dialect::Program;
                None
            }
            '^' => Some(self.exponent(start)?),
            '$' | '~' if self.dialect == Dialect::Latex => None,
            '$' if self.dialect == Dialect::Program && self.scanner.trimmed("").is_empty() => None,
            '!' => Some(self.exclamation_mark(start)?),
            _ if is_space(first) || first == '\u{200b}' || PRODUCTS.contains(first) => None,
            _ => Some(self.character(first, start)?),
        })
    }

    /// The letter with this name, or its inverse if that follows.
    fn letter(&mut self, mut name: String, start: Scanner) -> Result<Token, InputError> {
        if !self.letters.is_literal && self.scanner.eat(&["^-1", "^{-1}", "⁻¹"]) {
            name += "^-1";
        }
        let place = self.scanner.since(start);
        self.letters.letter(&name).map(Token::Letter).map_err(|message| place.fault(message))
    }

    /// A sign of one character, or else a new letter.
    fn character(&mut self, typed: char, start: Scanner) -> Result<Token, InputError> {
        let plain = signs::plain(typed);
        if plain != typed && !SIGNS.contains(plain) && self.letters.has(plain) {
            return self.letter(plain.to_string(), start);
        }
        if let Some(token) = signs::sign(plain) {
            return Ok(token);
        }
        if let Some(token) = signs::lookalike(plain) {
            let meaning = if token == Token::Empty { "∅, the empty language" } else { "ε, the empty word" };
            self.notes.add(&format!("{typed} is read as {meaning}. To use it as a letter, add it to the alphabet."));
            self.letters.meet_lookalike(plain);
            return Ok(token);
        }
        if plain.is_alphanumeric() { self.letter(plain.to_string(), start) } else { Err(self.stray(start)) }
    }

    /// The one of [`STAND_INS`] that comes next, as a word by itself.
    fn stand_in(&self) -> Option<(&'static str, Token, &'static str)> {
        let Scanner { text, at, .. } = self.scanner;
        STAND_INS.into_iter().find(|(word, token, _)| {
            let Some(after) = self.scanner.rest().strip_prefix(word) else { return false };
            match token {
                Token::Union if self.letters.is_open => {
                    text[..at].ends_with([' ', ')']) && after.starts_with([' ', '('])
                }
                Token::Union => !self.tokens.is_empty() && !after.is_empty(),
                _ => !text[..at].ends_with(char::is_alphabetic) && !after.starts_with(char::is_alphabetic),
            }
        })
    }

    fn note_stand_in(&mut self) {
        if let Some((word, _, cure)) = self.stand_in().filter(|_| self.letters.is_open) {
            self.notes.add(&format!("“{word}” is read letter by letter. For {cure}."));
        }
    }

    fn stray(&self, start: Scanner) -> InputError {
        let cure = if self.letters.is_open { "put it in double quotes" } else { "add it to the alphabet" };
        let place = self.scanner.since(start);
        let sign = place.rest();
        place.fault(format!(
            "“{sign}” has no meaning here: the signs are | * ( ) ε and ∅. To use it as a letter, {cure}."
        ))
    }

    /// JFLAP's empty word. Before an expression it is another program's complement.
    fn exclamation_mark(&mut self, start: Scanner) -> Result<Token, InputError> {
        if self.scanner.peek().is_some_and(|next| next.is_alphanumeric() || "([".contains(next)) {
            let message = "If this ! is the empty word, leave it out. For a complement, use the view Operations.";
            return Err(self.scanner.since(start).fault(message));
        }
        self.notes.add("! is read as the empty word, as in JFLAP.");
        Ok(Token::Epsilon)
    }

    fn opening(&mut self, bracket: Bracket) -> Option<Token> {
        if bracket == Bracket::Curly && self.dialect == Dialect::Unknown {
            self.dialect = Dialect::Textbook;
        }
        self.open.push(bracket);
        (bracket != Bracket::Unseen).then_some(Token::Open)
    }

    fn closing(&mut self, sign: char, start: Scanner) -> Result<Option<Token>, InputError> {
        match (self.open.pop(), sign) {
            (Some(Bracket::Unseen), '}') => Ok(None),
            (None, _) | (Some(Bracket::Round), ')') | (Some(Bracket::Square), ']') | (Some(Bracket::Curly), '}') => {
                Ok(Some(Token::Close))
            }
            _ => Err(self.scanner.since(start).fault("This bracket is of another kind than the one that is open.")),
        }
    }

    fn after_square_bracket(&mut self, budget: &mut Budget) -> Result<Option<Token>, Error> {
        let Some(inside) = class::inside(self.scanner, self.letters) else {
            self.notes.add("Square brackets with signs inside are read as round ones, not as a choice of letters.");
            return Ok(self.opening(Bracket::Square));
        };
        self.scanner.take(inside.rest().len() + "]".len());
        if self.dialect == Dialect::Unknown {
            self.dialect = Dialect::Program;
        }
        class::read(inside, self.letters, budget).map(Some)
    }

    /// `{3}`, `{2,5}` or `{2,}` after an expression. Other braces hold a set of words, as in `1{0,1}*`.
    fn count(&mut self, start: Scanner) -> Result<Option<Token>, InputError> {
        let can_be_repeated =
            |(token, _): &(Token, Scanner)| *token == Token::Dot || (token.ends_operand() && !token.is_exponent());
        let mut ahead = self.scanner;
        let least = ahead.number();
        let most = if ahead.eat(&[","]) { ahead.number() } else { least };
        let inside = ahead.since(self.scanner).rest();
        let are_numbers = inside.split(',').all(|number| number == "0" || !number.starts_with('0'));
        let is_count = matches!(self.dialect, Dialect::Unknown | Dialect::Program)
            && self.tokens.last().is_some_and(can_be_repeated)
            && are_numbers
            && least.or(most).is_some()
            && most.is_none_or(|most| least <= Some(most))
            && ahead.eat(&["}"])
            && !ahead.rest().starts_with(['*', '∗', '^', '⁺']);
        if !is_count {
            return Ok(None);
        }
        self.scanner = ahead;
        let can_be_set = least.zip(most).is_some_and(|(least, most)| least < most)
            && inside.chars().all(|c| c == ',' || self.letters.has(c));
        if can_be_set && self.dialect != Dialect::Program {
            let message =
                "This could be a set of words or a number of times. Write (0|1) for a set, and ? or ^2 for times.";
            return Err(ahead.since(start).fault(message));
        }
        self.dialect = Dialect::Program;
        let bounded = |number: u64| u32::try_from(number).map_err(|_| ahead.since(start).fault(EXPONENT_FORM));
        Ok(Some(Token::Repeat(bounded(least.unwrap_or(0))?, most.map(bounded).transpose()?)))
    }

    fn power(&self, number: Option<u64>, start: Scanner) -> Result<Token, InputError> {
        let exponent = number.and_then(|number| u32::try_from(number).ok());
        exponent.map(Token::Power).ok_or_else(|| self.scanner.since(start).fault(EXPONENT_FORM))
    }

    /// What follows a `^`.
    fn exponent(&mut self, start: Scanner) -> Result<Token, InputError> {
        self.scanner.skip_space();
        let is_braced = self.scanner.eat(&["{"]);
        self.scanner.eat(&["\\,", "\\!"]);
        self.scanner.skip_space();
        let token = if self.scanner.eat(&["*", "∗", "⋆", "\\ast", "\\star", "\\*"]) {
            Token::Star
        } else if self.scanner.eat(&["+"]) {
            Token::OneOrMore
        } else {
            // LaTeX raises one character: 0^21 is 001.
            let is_single = self.dialect == Dialect::Latex && !is_braced;
            let number = if is_single { self.scanner.take_character().number() } else { self.scanner.number() };
            self.power(number, start)?
        };
        if is_braced {
            self.scanner.skip_space();
            if !self.scanner.eat(&["}"]) {
                return Err(self.scanner.since(start).fault(EXPONENT_FORM));
            }
        }
        Ok(token)
    }

    fn after_backslash(&mut self, start: Scanner) -> Result<Option<Token>, InputError> {
        let name = { self.scanner }.take_while(&|c| c.is_ascii_alphabetic()).rest();
        if name.is_empty() {
            return self.escape(start);
        }
        if self.dialect != Dialect::Latex && self.scanner.eat(&["d"]) {
            self.dialect = Dialect::Program;
            let mut digits = self.letters.range('0', '9').map_err(|why| self.scanner.since(start).fault(why))?;
            digits.sort_unstable();
            return Ok(Some(Token::OneOf(digits.into())));
        }
        let name = TYPED_COMMANDS.into_iter().find(|typed| name.starts_with(typed)).unwrap_or(name);
        self.scanner.take(name.len());
        match signs::command(name) {
            Some(Command::Prints('{')) => Ok(self.opening(Bracket::Curly)),
            Some(Command::Prints('}')) => self.closing('}', start),
            Some(Command::Prints(sign)) => Ok(signs::sign(sign)),
            Some(Command::Font) => {
                self.scanner.skip_space();
                Ok(if self.scanner.eat(&["{"]) { self.opening(Bracket::Unseen) } else { None })
            }
            Some(Command::Filler) => Ok(None),
            None => Err(self.scanner.since(start).fault(
                "This command has no meaning in a regular expression. For intersections and complements, use the view Operations.",
            )),
        }
    }

    /// A backslash before something other than a letter. `\(` and `\[` open a formula or a group, which comes to the same.
    fn escape(&mut self, start: Scanner) -> Result<Option<Token>, InputError> {
        let is_programs = self.dialect == Dialect::Program;
        match self.scanner.take_character().peek() {
            Some('(') if !is_programs => Ok(self.opening(Bracket::Round)),
            Some('[') if !is_programs => Ok(self.opening(Bracket::Square)),
            Some('{') if !is_programs => Ok(self.opening(Bracket::Curly)),
            Some(sign @ (')' | ']' | '}')) if !is_programs => self.closing(sign, start),
            Some('|') if !is_programs => Ok(Some(Token::Union)),
            Some(',' | ';' | ':' | '!' | ' ') if !is_programs => Ok(None),
            Some('*') if !is_programs => {
                Err(self.scanner.since(start).fault("Write * for the star, or \"*\" in quotes for a letter."))
            }
            Some(letter) if letter.is_ascii_punctuation() => {
                let letter = self.letters.escaped_letter(letter).map_err(|why| self.scanner.since(start).fault(why))?;
                Ok(Some(Token::Letter(letter)))
            }
            _ => Err(self.stray(start)),
        }
    }
}
