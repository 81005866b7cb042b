//! Textbooks and programs give `+` and `.` different meanings. The other signs of an expression show whose it is.

use super::notes::Notes;
use super::signs::Token;
use crate::error::InputError;
use crate::scanner::Scanner;

pub(super) type Tokens<'a> = Vec<(Token, Scanner<'a>)>;

/// What the spelling of an expression has shown.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Dialect {
    Unknown,
    Latex,
    /// It has a set of words in braces.
    Textbook,
    /// It has a class, a count in braces, an anchor or a dot that can only be a letter.
    Program,
}

/// The tokens on either side of one.
fn neighbours<'t>(tokens: &'t Tokens, place: usize) -> [Option<&'t Token>; 2] {
    [place.checked_sub(1), Some(place + 1)].map(|place| Some(&tokens.get(place?)?.0))
}

fn places<'t>(tokens: &'t Tokens, wanted: Token) -> impl Iterator<Item = usize> + 't {
    (0..tokens.len()).filter(move |&place| tokens[place].0 == wanted)
}

/// Gives each dot and each bare plus its meaning.
pub(super) fn settle(tokens: &mut Tokens, dialect: Dialect, notes: &mut Notes) -> Result<(), InputError> {
    refuse_ellipsis(tokens)?;
    let dialect = settle_dots(tokens, dialect, notes);
    let has_union = tokens.iter().any(|(token, place)| *token == Token::Union && place.rest() != ",");
    let is_between = |&place: &usize| neighbours(tokens, place)[1].is_some_and(Token::begins_operand);
    let doubtful: Vec<usize> = places(tokens, Token::Plus).filter(is_between).collect();
    // No program repeats a star, or sets its + apart by a space.
    let is_textbooks = |&place: &usize| {
        let Scanner { text, at, .. } = tokens[place].1;
        neighbours(tokens, place)[0] == Some(&Token::Star) || text[..at].ends_with(' ')
    };
    if doubtful.is_empty() {
        return Ok(());
    } else if has_union {
        notes.add("+ is read as “one or more times”, since | is used for union.");
    } else if dialect == Dialect::Program && !doubtful.iter().any(is_textbooks) {
        notes.add("+ is read as “one or more times”, as in the programs that have the other signs here.");
    } else {
        notes.add("+ between two expressions is read as union. For “one or more times” write ^+.");
        doubtful.into_iter().for_each(|place| tokens[place].0 = Token::Union);
    }
    Ok(())
}

/// `1+2+...+9`.
fn refuse_ellipsis(tokens: &Tokens) -> Result<(), InputError> {
    for run in tokens.windows(5) {
        let parts = |place: usize| matches!(run[place].0, Token::Union | Token::Plus);
        if parts(0) && parts(4) && run[1..4].iter().all(|(token, _)| *token == Token::Dot) {
            return Err(run[4].1.since(run[1].1).fault("Dots cannot be filled in. Write the list out, or as [1-9]."));
        }
    }
    Ok(())
}

/// Dots become letters or go. One that can only be a letter shows that the expression is a program's.
fn settle_dots(tokens: &mut Tokens, dialect: Dialect, notes: &mut Notes) -> Dialect {
    if places(tokens, Token::Dot).next().is_none() {
        return dialect;
    }
    let can_join = |place: usize| match neighbours(tokens, place) {
        [Some(before), Some(after)] => before.ends_operand() && after.begins_operand(),
        // A formula may end a sentence.
        [Some(before), None] => before.ends_operand() && dialect == Dialect::Latex,
        _ => false,
    };
    let can_be_products = places(tokens, Token::Dot).all(can_join);
    let has_bar = tokens.iter().any(|(_, place)| place.rest() == "|");
    let shows_textbook = |(place, (token, spelling)): (usize, &(Token, Scanner))| match token {
        Token::Epsilon | Token::Empty | Token::AnyLetter => true,
        Token::Union => spelling.rest() != "|",
        Token::Plus => !has_bar && neighbours(tokens, place)[1].is_some_and(Token::begins_operand),
        Token::Dot => neighbours(tokens, place)[0] == Some(&Token::Star),
        _ => false,
    };
    let is_textbooks = match dialect {
        Dialect::Latex | Dialect::Textbook => true,
        Dialect::Program => false,
        Dialect::Unknown => tokens.iter().enumerate().any(shows_textbook),
    };
    if can_be_products && is_textbooks {
        if tokens.iter().rev().skip(1).any(|(token, _)| *token == Token::Dot) {
            notes.add("A dot is read as the product, as in textbooks. For any letter write Σ.");
        }
        tokens.retain(|(token, _)| *token != Token::Dot);
        return dialect;
    }
    notes.add("A dot is read as any letter, as in programs. For a product leave it out, and as a letter put it in double quotes.");
    tokens.iter_mut().filter(|(token, _)| *token == Token::Dot).for_each(|(token, _)| *token = Token::AnyLetter);
    if can_be_products { dialect } else { Dialect::Program }
}
