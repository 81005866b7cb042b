//! Reading an automaton typed as arrows, or an expression under an alphabet line.

use super::draft::{Draft, Source};
use super::parser::Parser;
use crate::automata::{Expression, State};
use crate::budget::Budget;
use crate::error::{Error, InputError};
use crate::scanner::Scanner;

pub(super) const HEADS: &[&str] = &["->", "→"];
const STATE_STOPS: &str = "-–—→:,{}";
const ARROW_FORM: &str =
    "Write an arrow as p -a-> q, or use a line that begins with alphabet, states, start or accept.";

#[derive(Clone, Copy, PartialEq, Eq)]
enum Kind {
    Alphabet,
    States,
    Start,
    Accept,
    Arrow,
    Expression,
}

/// The kind of a statement, and what follows its keyword.
fn classify(statement: Scanner) -> (Kind, Scanner) {
    if { statement }.until(HEADS).is_some() {
        return (Kind::Arrow, statement);
    }
    let mut rest = statement;
    if rest.eat(&["Σ", "∑", "\\Sigma"]) {
        rest.skip_space();
        return if rest.eat(&["=", ":"]) { (Kind::Alphabet, rest) } else { (Kind::Expression, statement) };
    }
    let kind =
        match rest.take_while(&|c| !c.is_whitespace() && c != ':' && c != '=').rest().to_ascii_lowercase().as_str() {
            "alphabet" => Kind::Alphabet,
            "states" => Kind::States,
            "start" | "initial" => Kind::Start,
            "accept" | "accepting" | "final" => Kind::Accept,
            _ => return (Kind::Expression, statement),
        };
    rest.skip_space();
    rest.eat(&[":", "="]);
    (kind, rest)
}

fn statements(text: &str) -> impl Iterator<Item = (Kind, Scanner<'_>)> {
    Scanner::new(text).statements(&['\n', '\r', ';']).map(classify)
}

/// Whether it has several statements, and not all are expressions.
pub(super) fn has_declarations(text: &str) -> bool {
    statements(text).nth(1).is_some() && statements(text).any(|(kind, _)| kind != Kind::Expression)
}

/// Whether it is at most one expression, among declarations.
pub(super) fn is_lone_expression(text: &str) -> bool {
    let mut others = statements(text).filter(|(kind, _)| matches!(kind, Kind::Expression | Kind::Arrow));
    others.next().is_none_or(|(kind, _)| kind == Kind::Expression) && others.next().is_none()
}

pub(super) fn has_only_expressions(text: &str) -> bool {
    statements(text).all(|(kind, _)| kind == Kind::Expression)
}

pub(in crate::automata) fn starts_with_keyword(text: &str) -> bool {
    classify(Scanner::new(text)).0 != Kind::Expression
}

impl Draft {
    fn named_state(&mut self, scanner: &mut Scanner) -> Result<State, InputError> {
        match scanner.name(STATE_STOPS)? {
            (name, place) if name.is_empty() => {
                Err(place.fault("A state is missing here. Write an arrow as p -a-> q."))
            }
            (name, _) => Ok(self.state(name)),
        }
    }

    /// Reads `p -a-> q -b-> r`, `p -> q` or `p -> q: a`.
    fn chain(&mut self, mut rest: Scanner, parser: &mut Parser, budget: &mut Budget) -> Result<(), Error> {
        let mut from = self.named_state(&mut rest)?;
        while !rest.is_empty() {
            rest.skip_space();
            let is_shaft = rest.rest().starts_with(['-', '–', '—', '→']);
            let fault = rest;
            let mut label =
                rest.until(HEADS).filter(|_| is_shaft).ok_or_else(|| fault.fault(ARROW_FORM))?.trimmed("-–—");
            let to = self.named_state(&mut rest)?;
            rest.skip_space();
            if label.is_empty() && rest.eat(&[":"]) {
                label = rest.take(rest.rest().len());
            }
            let label = if label.is_empty() { Expression::EPSILON } else { parser.expression(label, budget)? };
            budget.spend(50)?;
            self.arrows.push((from, label, to));
            from = to;
        }
        Ok(())
    }
}

pub(super) fn read(text: &str, parser: &mut Parser, budget: &mut Budget) -> Result<Draft, Error> {
    let mut all = Vec::new();
    for statement in statements(text) {
        budget.spend(10 * statement.1.rest().len())?;
        budget.reserve(&mut all, 1)?;
        all.push(statement);
    }
    // LaTeX and Markdown set a formula between two lines of their own.
    if let [.., (_, opening), _, (_, closing)] = all[..]
        && [("$$", "$$"), ("\\[", "\\]"), ("```", "```")].contains(&(opening.rest(), closing.rest()))
    {
        all.pop();
        all.remove(all.len() - 2);
    }
    let of_kind = |kind: Kind| all.iter().filter(move |statement| statement.0 == kind).map(|statement| statement.1);
    for mut line in of_kind(Kind::Alphabet) {
        for (name, place) in line.list()? {
            if place.rest() == "ε" || place.rest() == "∅" {
                return Err(place.fault(format!("{name} is not a letter. Leave it out of the alphabet.")).into());
            }
            parser.letters.letter(&name.replace("⁻¹", "^-1")).map_err(|message| place.fault(message))?;
        }
    }
    if of_kind(Kind::Alphabet).next().is_some() {
        parser.letters.close();
    }
    let mut expressions = of_kind(Kind::Expression);
    if all.iter().all(|(kind, _)| matches!(kind, Kind::Alphabet | Kind::Expression)) {
        let missing = || InputError::new("Type a regular expression such as (ab)*, or arrows such as p -a-> q.");
        let expression = parser.expression(expressions.next().ok_or_else(missing)?, budget)?;
        return match expressions.next() {
            Some(second) => {
                Err(second.fault("An expression takes one line. Join the lines, with | for a union.").into())
            }
            None => Ok(Draft::of_expression(expression)),
        };
    }
    if let Some(stray) = expressions.next() {
        return Err(stray.fault(ARROW_FORM).into());
    }
    let mut draft = Draft::new(Source::Arrows);
    for kind in [Kind::States, Kind::Start, Kind::Arrow, Kind::Accept] {
        for mut line in of_kind(kind) {
            if kind == Kind::Arrow {
                draft.chain(line, parser, budget)?;
                continue;
            }
            for (name, _) in line.list()? {
                budget.spend(50)?;
                let is_idle = kind == Kind::Accept && draft.find(&name).is_none();
                if is_idle {
                    parser.notes.add(&format!("The accept state {name} has no arrows. Is it spelt as meant?"));
                }
                let state = draft.state(name);
                draft.starts.extend(Some(state).filter(|_| kind == Kind::Start));
                draft.accepting.extend(Some(state).filter(|_| kind == Kind::Accept));
            }
        }
    }
    if let (None, Some(first)) = (of_kind(Kind::Start).next(), draft.names.first()) {
        parser.notes.add(&format!("There is no start line, so the first state, {first}, is the start."));
        draft.starts.push(State::ROOT);
    }
    Ok(draft)
}
