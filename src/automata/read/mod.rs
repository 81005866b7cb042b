//! Reading the lab's input: a regular expression, or an automaton as arrows, a table, a JFLAP file or Python code.

mod arrows;
mod automata_lib;
mod class;
mod dialect;
mod draft;
mod grid;
mod jflap;
mod letters;
mod lexer;
mod notes;
mod parser;
mod python;
mod signs;
mod statements;
mod table;
mod xml;

use super::{Expression, Generalised, Substitution, Term};
use crate::budget::Budget;
use crate::error::{Error, InputError, Limit};
use crate::scanner::{Scanner, is_space};
use crate::words::{Alphabet, Word};
pub(super) use arrows::starts_with_keyword;
use draft::Draft;
pub(crate) use draft::{Input, Source};
use letters::Letters;
use notes::Notes;
use parser::Parser;
pub(crate) use statements::quoted;
use table::Table;

enum Form<'a> {
    /// All of the text, in which lines and comments have no meaning.
    Expression,
    /// Arrows, or an expression under an alphabet line.
    Statements,
    Table(Table<'a>),
    Jflap,
    AutomataLib,
}

impl<'a> Form<'a> {
    fn of(text: &'a str, budget: &mut Budget) -> Result<Self, Limit> {
        if text.trim_start_matches(is_space).starts_with('<') {
            return Ok(Self::Jflap);
        }
        if automata_lib::is_in(text) {
            return Ok(Self::AutomataLib);
        }
        Ok(Table::find(text, budget)?.map_or(Self::Statements, Self::Table))
    }

    fn draft(&self, text: &str, parser: &mut Parser, budget: &mut Budget) -> Result<Draft, Error> {
        match self {
            Self::Expression => Ok(Draft::of_expression(parser.expression(Scanner::new(text), budget)?)),
            Self::Statements => arrows::read(text, parser, budget),
            Self::Table(table) => table.read(parser, budget),
            Self::Jflap => jflap::read(text, parser, budget),
            Self::AutomataLib => automata_lib::read(text, parser, budget),
        }
    }

    fn read(&self, text: &str, letters: Letters, budget: &mut Budget) -> Result<Input, Error> {
        let given = letters.len();
        let mut parser = Parser::new(letters, budget)?;
        let mut draft = self.draft(text, &mut parser, budget)?;
        if let Some(letters) = parser.letters.for_second_reading(given) {
            parser = Parser::new(letters, budget)?;
            draft = self.draft(text, &mut parser, budget)?;
        }
        draft.finish(parser, budget)
    }
}

impl Input {
    /// The letters of `known` keep their places, so that two languages can be combined. Others follow.
    pub(crate) fn read(text: &str, known: Option<&Alphabet>, budget: &mut Budget) -> Result<Self, Error> {
        let mut letters = Letters::open(&known.map_or(Vec::new(), names));
        letters.is_shared = known.is_some();
        Form::of(text, budget)?.read(text, letters, budget)
    }

    /// Reads the text of a request, whose letters are the characters of `alphabet`, or else those that it uses.
    /// Even `<`, `#` or the end of a line can be such a letter, so it is first tried as one expression.
    pub(crate) fn read_request(text: &str, alphabet: Option<&str>, budget: &mut Budget) -> Result<Self, Error> {
        let letters = || alphabet.map_or(Ok(Letters::open(&[])), Letters::of_characters);
        let form = Form::of(text, budget)?;
        if matches!(form, Form::Table(_)) || (alphabet.is_none() && arrows::has_declarations(text)) {
            return form.read(text, letters()?, budget);
        }
        let fault = match Form::Expression.read(text, letters()?, budget) {
            Err(Error::Input(fault)) => fault,
            settled => return settled,
        };
        match form.read(text, letters()?, budget) {
            Err(Error::Input(_)) if matches!(form, Form::Statements) && arrows::has_only_expressions(text) => {
                Err(fault.into())
            }
            other => other,
        }
    }
}

fn names(alphabet: &Alphabet) -> Vec<String> {
    alphabet.letters().map(|letter| alphabet.name(letter)).collect()
}

impl Generalised {
    /// Reads the label for a new arrow. Its new letters join the alphabet.
    pub(crate) fn read_label(&mut self, text: &str, budget: &mut Budget) -> Result<Expression, Error> {
        let letters = Letters::open(&names(&self.alphabet));
        let mut parser = Parser { letters, terms: self.terms.clone(), notes: Notes::default() };
        let label = parser.expression(Scanner::new(text), budget)?;
        parser.letters.wildcard_note()?;
        (self.alphabet, self.terms) = (parser.letters.alphabet(), parser.terms);
        Ok(label)
    }
}

/// Reads a word. It may have brackets and powers.
pub(crate) fn read_word(text: &str, alphabet: &Alphabet, budget: &mut Budget) -> Result<Word, Error> {
    let mut parser = Parser::new(Letters::open(&names(alphabet)), budget)?;
    parser.letters.close();
    if text.trim().is_empty() {
        return Ok(Word::new());
    }
    let expression = parser.expression(Scanner::new(text), budget)?;
    let fault =
        || InputError::at(text, 0..text.len(), "Give one word, without | or *. A power such as (ab)^3 is fine.");
    Ok(parser.terms.word(expression, budget)?.ok_or_else(fault)?)
}

/// Reads names that are parted by spaces or commas.
pub(crate) fn read_names(text: &str) -> Result<Vec<String>, InputError> {
    Ok(Scanner::new(text).list()?.into_iter().map(|(name, _)| name).collect())
}

/// Reads `a -> bb, b -> ε`. With `source`, those are the letters on the left, and one that is left out stays as it
/// is. Without, the left sides are the source. The target starts with the letters of `target`.
pub(crate) fn read_substitution(
    text: &str,
    source: Option<&Alphabet>,
    target: Option<&Alphabet>,
    budget: &mut Budget,
) -> Result<Substitution, Error> {
    let mut sources = Letters::open(&source.map_or(Vec::new(), names));
    if source.is_some() {
        sources.close();
    }
    let mut parser = Parser::new(Letters::open(&target.map_or(Vec::new(), names)), budget)?;
    parser.letters.hint(&sources);
    let mut images = vec![None; sources.len()];
    for mut entry in Scanner::new(text).statements(&['\n', '\r', ';', ',']) {
        let whole = entry;
        let Some(mut left) = entry.until(&["->", "→", "↦", "="]) else {
            return Err(whole
                .fault("Write each letter with its image, as in a -> bb, b -> ε. For a choice use |.")
                .into());
        };
        let [(name, place)] = &left.list()?[..] else {
            return Err(whole.fault("Put one letter before the arrow.").into());
        };
        let letter = sources.letter(name).map_err(|message| place.fault(message))?;
        images.resize(sources.len(), None);
        if images[letter.index()].replace(parser.expression(entry, budget)?).is_some() {
            return Err(place.fault(format!("The letter {name} already has an image.")).into());
        }
    }
    parser.letters.wildcard_note()?;
    let source = sources.alphabet();
    let mut kept = |letter| {
        let same = parser.letters.letter(&source.name(letter)).map_err(InputError::new)?;
        Ok::<_, Error>(parser.terms.add(Term::Letter(same), budget)?)
    };
    let images = source.letters().map(|x| images[x.index()].map_or_else(|| kept(x), Ok)).collect::<Result<_, _>>()?;
    Ok(Substitution { source, target: parser.letters.alphabet(), terms: parser.terms, images })
}
