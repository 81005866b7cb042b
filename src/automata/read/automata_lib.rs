//! Reading the automata of the Python library automata-lib, as they are typed or printed: `DFA(states=…)`, `NFA(…)`,
//! `GNFA(…)` and `NFA.from_regex('…')`. A statement that could change the automaton is understood or refused.

use super::draft::{Draft, Source};
use super::parser::Parser;
use super::python::{self, Kind, Value, Variables};
use super::signs::Token;
use crate::automata::{Expression, State, Term};
use crate::budget::Budget;
use crate::error::{Error, InputError};
use crate::scanner::Scanner;

const PARAMETERS: [&str; 5] = ["states", "input_symbols", "transitions", "initial_state", "final_states"];
/// Methods that give the same language again, or only show it.
const HARMLESS: [&str; 5] = [".minify(", ".copy(", ".to_complete(", ".eliminate_lambda(", ".show_diagram("];
const CHANGED: &str = "This may change the automaton. In Python, print the result and paste that.";

#[derive(Clone, Copy, PartialEq, Eq)]
enum Class {
    Dfa,
    Nfa,
    Gnfa,
    Regex,
}

/// What is made by the call whose name stands at this place.
fn class(name: Scanner) -> Option<Class> {
    if !name.text[name.end..].trim_start_matches(' ').starts_with('(') {
        return None;
    }
    match name.rest().rsplit('.').next()? {
        "DFA" | "VisualDFA" => Some(Class::Dfa),
        "NFA" | "VisualNFA" => Some(Class::Nfa),
        "GNFA" => Some(Class::Gnfa),
        "from_regex" => Some(Class::Regex),
        _ => None,
    }
}

pub(super) fn is_in(text: &str) -> bool {
    // `DFA(a|b)` is an expression, and a comment may say anything.
    let is_code = |line: Scanner| ["input_symbols", "from_regex", "FA({"].iter().any(|word| line.rest().contains(word));
    let mut lines = Scanner::new(text).statements(&['\n', '\r']);
    (text.contains("FA(") || text.contains("FA (") || text.contains("from_regex(")) && lines.any(is_code)
}

/// The column in which a statement begins.
fn indent(statement: Scanner) -> usize {
    statement.text[..statement.at].bytes().rev().take_while(|byte| b" \t".contains(byte)).count()
}

/// The name to which a statement assigns, and the rest after its `=`.
fn assignment<'a>(mut statement: Scanner<'a>) -> Option<(&'a str, Scanner<'a>)> {
    let name = python::identifier(&mut statement).rest();
    if python::eat(&mut statement, ":") {
        python::identifier(&mut statement);
    }
    (!name.is_empty() && python::eat(&mut statement, "=") && !statement.sees("=")).then_some((name, statement))
}

fn is_harmless(mut rest: Scanner) -> bool {
    python::skip_gaps(&mut rest);
    while rest.eat(&HARMLESS) {
        rest.take_while(&|c| c != ')');
        rest.take_character();
        python::skip_gaps(&mut rest);
    }
    rest.is_empty()
}

pub(super) fn read(text: &str, parser: &mut Parser, budget: &mut Budget) -> Result<Draft, Error> {
    let mut scanner = Scanner::new(text);
    let mut statements = Vec::new();
    let mut calls = Vec::new();
    loop {
        let place = statements.len();
        let mut visit = |name| calls.extend(class(name).map(|class| (place, name, class)));
        let Some(statement) = python::statement(&mut scanner, &mut visit) else { break };
        budget.spend(20 * statement.rest().len() + 1)?;
        budget.reserve(&mut statements, 1)?;
        statements.push(statement);
    }
    let (place, name, class) = match calls[..] {
        [call] => call,
        [] => return Err(InputError::new("No DFA(…) or NFA(…) is made here.").into()),
        [_, (_, second, _), ..] => return Err(second.fault("This is a second automaton. Keep just one.").into()),
    };
    let statement = statements[place];
    let mut variables = variables(&statements[..place], indent(statement), budget)?;
    let assigned = assignment(statement);
    let before = name.since(assigned.map_or(statement, |(_, value)| value)).trimmed("");
    let is_converted = ["DFA.from_nfa(", "NFA.from_dfa("].contains(&before.rest());
    if !is_converted && !["", "return"].contains(&before.rest()) {
        return Err(before.fault(CHANGED).into());
    }
    let mut rest = statement.part(name.end..statement.end);
    python::eat(&mut rest, "(");
    let arguments = variables.arguments(&mut rest, budget)?;
    if (is_converted && !python::eat(&mut rest, ")")) || !is_harmless(rest) {
        return Err(rest.trimmed("").fault(CHANGED).into());
    }
    for &later in &statements[place + 1..] {
        parser.notes.add("The statements after the automaton are skipped.");
        if let Some((own, _)) = assigned {
            refuse_change(own, later)?;
        }
    }
    let call = Call { name, class, arguments };
    if class == Class::Regex { call.expression(parser, budget) } else { call.automaton(parser, budget) }
}

/// Refuses a statement that gives the automaton's variable another value, or changes a part of it.
fn refuse_change(own: &str, statement: Scanner) -> Result<(), InputError> {
    let mut rest = statement;
    let subject = python::identifier(&mut rest).rest();
    let is_part = subject.strip_prefix(own).and_then(|rest| rest.strip_prefix('.')).is_some_and(|part| {
        PARAMETERS.iter().any(|parameter| part.starts_with(parameter)) && rest.rest().contains(['=', '('])
    });
    let is_changed = match assignment(statement) {
        Some((name, mut value)) if name == own => {
            python::skip_gaps(&mut value);
            !(value.eat(&[own]) && is_harmless(value))
        }
        _ => is_part || (subject == own && rest.rest().contains('=')),
    };
    if is_changed { Err(statement.fault(CHANGED)) } else { Ok(()) }
}

/// The values that the statements before the call are sure to have left.
fn variables<'a>(statements: &[Scanner<'a>], depth: usize, budget: &mut Budget) -> Result<Variables<'a>, Error> {
    let mut variables = Variables::default();
    for &statement in statements {
        // What is indented further may never run.
        if let Some((name, value)) = assignment(statement).filter(|_| indent(statement) <= depth) {
            match variables.assign(name, value, budget) {
                Err(Error::Input(_)) => {}
                understood => {
                    understood?;
                    continue;
                }
            }
            // The error had to find its line.
            budget.spend(statement.end)?;
        }
        // Variables can share their parts, so a change to one may reach any.
        let mut uses_one = false;
        python::statement(&mut { statement }, &mut |name| {
            uses_one |= variables.known.contains_key(name.rest().split('.').next().unwrap_or_default());
        });
        if uses_one && !statement.sees("print(") {
            variables.known.clear();
        }
    }
    Ok(variables)
}

struct Call<'a> {
    name: Scanner<'a>,
    class: Class,
    arguments: Vec<(Option<Scanner<'a>>, Value<'a>)>,
}

impl<'a> Call<'a> {
    fn optional(&self, keyword: &str, position: usize) -> Option<&Value<'a>> {
        let named = self.arguments.iter().find(|(name, _)| name.is_some_and(|name| name.rest() == keyword));
        named.or(self.arguments.get(position).filter(|(name, _)| name.is_none())).map(|(_, value)| value)
    }

    fn argument(&self, keyword: &str, position: usize) -> Result<&Value<'a>, InputError> {
        self.optional(keyword, position).ok_or_else(|| self.name.fault(format!("This call lacks its {keyword}.")))
    }

    fn expression(&self, parser: &mut Parser, budget: &mut Budget) -> Result<Draft, Error> {
        if let Some(symbols) = self.optional("input_symbols", 1).filter(|value| value.place.rest() != "None") {
            declare(symbols, parser)?;
        }
        Ok(Draft::of_expression(expression(self.argument("regex", 0)?, parser, budget)?))
    }

    fn automaton(&self, parser: &mut Parser, budget: &mut Budget) -> Result<Draft, Error> {
        let [states, symbols, transitions, start] = [0, 1, 2, 3].map(|place| self.argument(PARAMETERS[place], place));
        let mut draft = Draft::new(Source::AutomataLib);
        for state in states?.items()? {
            draft.state(state_name(&state));
        }
        declare(symbols?, parser)?;
        draft.starts.push(state(&draft, start?)?);
        let accepting = match self.class {
            Class::Gnfa => vec![self.argument("final_state", 4)?.clone()],
            _ => self.argument("final_states", 4)?.items()?,
        };
        draft.accepting = accepting.iter().map(|value| state(&draft, value)).collect::<Result<_, _>>()?;
        for (from, row) in transitions?.entries()? {
            let from = state(&draft, from)?;
            for (key, value) in row.entries()? {
                let (label, targets) = match self.class {
                    Class::Gnfa if value.place.rest() == "None" => continue,
                    Class::Gnfa => (expression(value, parser, budget)?, vec![key.clone()]),
                    Class::Nfa if key.name().is_empty() => (Expression::EPSILON, value.items()?),
                    Class::Nfa => (letter(key, parser, budget)?, value.items()?),
                    _ => (letter(key, parser, budget)?, vec![value.clone()]),
                };
                for target in targets {
                    budget.spend(50)?;
                    let to = state(&draft, &target)?;
                    draft.arrows.push((from, label, to));
                }
            }
        }
        Ok(draft)
    }
}

/// The empty string is a common name for a state, but cannot be typed as one.
fn state_name(value: &Value) -> String {
    Some(value.name()).filter(|name| !name.is_empty()).unwrap_or_else(|| "''".to_owned())
}

fn state(draft: &Draft, value: &Value) -> Result<State, InputError> {
    draft.find(&state_name(value)).ok_or_else(|| value.place.fault("This is not among the states."))
}

fn declare(symbols: &Value, parser: &mut Parser) -> Result<(), InputError> {
    for symbol in symbols.items()?.iter().filter(|symbol| !symbol.name().is_empty()) {
        parser.letters.letter(&symbol.name()).map_err(|message| symbol.place.fault(message))?;
    }
    parser.letters.close();
    Ok(())
}

fn letter(value: &Value, parser: &mut Parser, budget: &mut Budget) -> Result<Expression, Error> {
    let letter = parser.letters.letter(&value.name()).map_err(|message| value.place.fault(message))?;
    Ok(parser.terms.add(Term::Letter(letter), budget)?)
}

/// The library's expressions, in which `()` is the empty word and `+` repeats.
fn expression(value: &Value, parser: &mut Parser, budget: &mut Budget) -> Result<Expression, Error> {
    const EMPTY_WORD: char = '\0';
    let Kind::Text(text) = &value.kind else { return Err(value.place.fault("A string belongs here.").into()) };
    if let Some(sign) = text.chars().find(|&c| "&^{}[]\\".contains(c) || c == EMPTY_WORD) {
        let message = format!("Of automata-lib's signs only | * + ? . and brackets are read, and this has “{sign}”.");
        return Err(value.place.fault(message).into());
    }
    let sign = |character| match character {
        '|' => Some(Token::Union),
        '*' => Some(Token::Star),
        '+' => Some(Token::OneOrMore),
        '?' => Some(Token::Optional),
        '.' => Some(Token::AnyLetter),
        '(' => Some(Token::Open),
        ')' => Some(Token::Close),
        EMPTY_WORD => Some(Token::Epsilon),
        _ => None,
    };
    let text = text.replace([' ', '\t'], "").replace("()", &EMPTY_WORD.to_string());
    parser.foreign_expression(&text, value.place, sign, budget)
}
