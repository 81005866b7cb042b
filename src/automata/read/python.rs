//! As much of Python as writes down an automaton: statements, and literal strings, numbers, sets and dictionaries.

use rustc_hash::FxHashMap;

use crate::budget::Budget;
use crate::error::{Error, InputError};
use crate::scanner::{Scanner, ends_line};

/// Sets of sets of pairs are as deep as automata go.
const DEEPEST: usize = 20;
const NOT_LITERAL: &str =
    "Only values that are written out can be read. In Python, print the automaton and paste that.";

#[derive(Clone)]
pub(super) struct Value<'a> {
    pub(super) place: Scanner<'a>,
    pub(super) kind: Kind<'a>,
}

#[derive(Clone)]
pub(super) enum Kind<'a> {
    Text(String),
    /// A number, `None`, `True` or `False`, as its place spells it.
    Constant,
    Set(Vec<Value<'a>>),
    /// A tuple or a list.
    Sequence(Vec<Value<'a>>),
    Dictionary(Vec<(Value<'a>, Value<'a>)>),
}

impl<'a> Value<'a> {
    /// As the name of a state or a letter. Equal sets have one name.
    pub(super) fn name(&self) -> String {
        let names = |items: &[Self]| items.iter().map(Self::name).collect::<Vec<_>>();
        match &self.kind {
            Kind::Text(text) => text.clone(),
            Kind::Constant | Kind::Dictionary(_) => self.place.rest().to_owned(),
            Kind::Sequence(items) => format!("({})", names(items).join(", ")),
            Kind::Set(items) => {
                let mut names = names(items);
                names.sort_unstable();
                format!("{{{}}}", names.join(", "))
            }
        }
    }

    /// What a loop over it meets.
    pub(super) fn items(&self) -> Result<Vec<Self>, InputError> {
        match &self.kind {
            Kind::Set(items) | Kind::Sequence(items) => Ok(items.clone()),
            Kind::Dictionary(entries) => Ok(entries.iter().map(|entry| entry.0.clone()).collect()),
            Kind::Text(text) => {
                Ok(text.chars().map(|c| Self { place: self.place, kind: Kind::Text(c.into()) }).collect())
            }
            Kind::Constant => Err(self.place.fault("A set belongs here, as in {'p', 'q'}.")),
        }
    }

    /// Of two entries with one key, the later counts.
    pub(super) fn entries(&self) -> Result<Vec<&(Self, Self)>, InputError> {
        let Kind::Dictionary(entries) = &self.kind else {
            return Err(self.place.fault("A dictionary belongs here, as in {'a': 'q'}."));
        };
        let keys = entries.iter().map(|entry| entry.0.name());
        let mut last: Vec<usize> = keys.zip(0..).collect::<FxHashMap<String, usize>>().into_values().collect();
        last.sort_unstable();
        Ok(last.into_iter().map(|place| &entries[place]).collect())
    }
}

/// Skips spaces, comments and the prompts of the interpreter.
pub(super) fn skip_gaps(scanner: &mut Scanner) {
    loop {
        scanner.skip_space();
        if scanner.sees("#") {
            scanner.skip_line();
        } else if !(scanner.text[..scanner.at].ends_with(ends_line) || scanner.at == 0) || !scanner.eat(&[">>>", "..."])
        {
            return;
        }
    }
}

/// Takes a token, after any gap.
pub(super) fn eat(scanner: &mut Scanner, token: &str) -> bool {
    skip_gaps(scanner);
    scanner.eat(&[token])
}

/// A name, with its dots. It is empty if none comes next.
pub(super) fn identifier<'a>(scanner: &mut Scanner<'a>) -> Scanner<'a> {
    skip_gaps(scanner);
    scanner.take_while(&|c| c.is_alphanumeric() || c == '_' || c == '.')
}

/// Takes a string, if one comes next, and gives what is between its quotes. One that is never closed ends with its line.
fn string<'a>(scanner: &mut Scanner<'a>) -> Option<Scanner<'a>> {
    let quote = ["'''", "\"\"\"", "'", "\""].into_iter().find(|quote| scanner.eat(&[quote]))?;
    let start = *scanner;
    while !scanner.sees(quote) && scanner.peek().is_some_and(|next| quote.len() == 3 || !ends_line(next)) {
        scanner.eat(&["\\"]);
        scanner.take_character();
    }
    let inside = scanner.since(start);
    scanner.eat(&[quote]);
    Some(inside)
}

/// Takes the next statement, which goes on for as long as a bracket is open. `visit` sees each name in it.
pub(super) fn statement<'a>(scanner: &mut Scanner<'a>, visit: &mut dyn FnMut(Scanner<'a>)) -> Option<Scanner<'a>> {
    skip_gaps(scanner);
    scanner.peek()?;
    let start = *scanner;
    let mut depth = 0usize;
    while let Some(next) = scanner.peek().filter(|&next| depth > 0 || !(ends_line(next) || next == ';')) {
        match next {
            '#' => scanner.skip_line(),
            '\'' | '"' => drop(string(scanner)),
            _ if next.is_alphabetic() || next == '_' => visit(identifier(scanner)),
            _ => {
                depth = (depth + usize::from("([{".contains(next))).saturating_sub(usize::from(")]}".contains(next)));
                scanner.take_character();
            }
        }
    }
    let statement = scanner.since(start);
    scanner.take_character();
    Some(statement)
}

/// The variables whose values are known, each with the bytes of text that it stands for.
#[derive(Default)]
pub(super) struct Variables<'a> {
    pub(super) known: FxHashMap<&'a str, (Value<'a>, usize)>,
    /// The bytes that variables have stood for so far.
    copied: usize,
}

impl<'a> Variables<'a> {
    /// Reads a value that is all of `text`, and gives it a name.
    pub(super) fn assign(&mut self, name: &'a str, mut text: Scanner<'a>, budget: &mut Budget) -> Result<(), Error> {
        let size = text.rest().len();
        self.copied = 0;
        // Values that hold each other could otherwise nest without bound.
        let value = self.value(&mut text, DEEPEST / 2, budget)?;
        skip_gaps(&mut text);
        if !text.is_empty() || depth(&value) > DEEPEST {
            return Err(text.fault(NOT_LITERAL).into());
        }
        self.known.insert(name, (value, size.saturating_add(self.copied)));
        Ok(())
    }

    /// Reads the arguments of a call after its `(`, each with its keyword if it has one.
    pub(super) fn arguments(
        &mut self,
        scanner: &mut Scanner<'a>,
        budget: &mut Budget,
    ) -> Result<Vec<(Option<Scanner<'a>>, Value<'a>)>, Error> {
        let mut arguments = Vec::new();
        each_item(scanner, ")", &mut |scanner| {
            let mut ahead = *scanner;
            let keyword = Some(identifier(&mut ahead)).filter(|_| eat(&mut ahead, "="));
            if keyword.is_some() {
                *scanner = ahead;
            }
            arguments.push((keyword, self.value(scanner, DEEPEST, budget)?));
            Ok(())
        })?;
        Ok(arguments)
    }

    fn value(&mut self, scanner: &mut Scanner<'a>, room: usize, budget: &mut Budget) -> Result<Value<'a>, Error> {
        budget.spend(100)?;
        skip_gaps(scanner);
        let start = *scanner;
        let Some(room) = room.checked_sub(1) else {
            return Err(scanner.take_character().fault("Brackets are nested too deep here.").into());
        };
        let is_raw = (scanner.sees("r'") || scanner.sees("r\"")) && scanner.eat(&["r"]);
        let kind = if let Some(inside) = string(scanner) {
            Kind::Text(if is_raw { inside.rest().to_owned() } else { unescaped(inside)? })
        } else if scanner.eat(&["{"]) {
            self.braces(scanner, room, budget)?
        } else if let Some((_, close)) = [("[", "]"), ("(", ")")].into_iter().find(|pair| scanner.eat(&[pair.0])) {
            let mut items = self.list(scanner, close, room, budget)?;
            let is_tuple = scanner.since(start).rest().trim_end_matches([')', ' ']).ends_with(',');
            if close == ")" && items.len() == 1 && !is_tuple { items.remove(0).kind } else { Kind::Sequence(items) }
        } else {
            scanner.eat(&["-"]);
            let name = identifier(scanner).rest();
            if let Some((value, size)) = self.known.get(name).filter(|_| !start.sees("-")) {
                budget.room_for(size.saturating_mul(size_of::<Value>()))?;
                budget.spend(*size)?;
                self.copied = self.copied.saturating_add(*size);
                return Ok(value.clone());
            }
            let fault = scanner.since(start);
            match name.rsplit('.').next().unwrap_or(name) {
                "None" | "True" | "False" => Kind::Constant,
                _ if name.starts_with(|c: char| c.is_ascii_digit()) => Kind::Constant,
                maker @ ("set" | "frozenset" | "dict" | "frozendict") if eat(scanner, "(") => {
                    match (maker.ends_with("set"), &self.list(scanner, ")", room, budget)?[..]) {
                        (true, []) => Kind::Set(Vec::new()),
                        (true, [items]) => Kind::Set(items.items()?),
                        (false, []) => Kind::Dictionary(Vec::new()),
                        (false, [entries]) => entries.kind.clone(),
                        _ => return Err(fault.fault(NOT_LITERAL).into()),
                    }
                }
                _ => return Err(fault.fault(NOT_LITERAL).into()),
            }
        };
        Ok(Value { place: scanner.since(start), kind })
    }

    fn list(
        &mut self,
        scanner: &mut Scanner<'a>,
        close: &str,
        room: usize,
        budget: &mut Budget,
    ) -> Result<Vec<Value<'a>>, Error> {
        let mut items = Vec::new();
        each_item(scanner, close, &mut |scanner| self.value(scanner, room, budget).map(|item| items.push(item)))?;
        Ok(items)
    }

    /// A set or a dictionary, after its `{`.
    fn braces(&mut self, scanner: &mut Scanner<'a>, room: usize, budget: &mut Budget) -> Result<Kind<'a>, Error> {
        let mut items = Vec::new();
        let mut entries = Vec::new();
        each_item(scanner, "}", &mut |scanner| {
            let first = self.value(scanner, room, budget)?;
            let place = first.place;
            match eat(scanner, ":") {
                true => entries.push((first, self.value(scanner, room, budget)?)),
                false => items.push(first),
            }
            if items.is_empty() || entries.is_empty() {
                return Ok(());
            }
            Err(place.fault("Either each item in braces has a colon, or none has.").into())
        })?;
        Ok(if items.is_empty() { Kind::Dictionary(entries) } else { Kind::Set(items) })
    }
}

fn depth(value: &Value) -> usize {
    let deepest = match &value.kind {
        Kind::Text(_) | Kind::Constant => None,
        Kind::Set(items) | Kind::Sequence(items) => items.iter().map(depth).max(),
        Kind::Dictionary(entries) => entries.iter().map(|(key, value)| depth(key).max(depth(value))).max(),
    };
    1 + deepest.unwrap_or(0)
}

/// Reads items with commas between them, and then `close`.
fn each_item<'a>(
    scanner: &mut Scanner<'a>,
    close: &str,
    item: &mut dyn FnMut(&mut Scanner<'a>) -> Result<(), Error>,
) -> Result<(), Error> {
    while !eat(scanner, close) {
        item(scanner)?;
        if !eat(scanner, ",") && !scanner.sees(close) {
            return Err(scanner.take_character().fault(format!("Put “,” or “{close}” here. {NOT_LITERAL}")).into());
        }
    }
    Ok(())
}

fn unescaped(mut inside: Scanner) -> Result<String, InputError> {
    let mut text = String::new();
    loop {
        text += inside.take_while(&|c| c != '\\').rest();
        let start = inside;
        if !inside.eat(&["\\"]) {
            return Ok(text);
        }
        text.push(match inside.take_character().peek() {
            Some('n') => '\n',
            Some('t') => '\t',
            Some(character @ ('\\' | '\'' | '"')) => character,
            _ => return Err(inside.since(start).fault("Type the character itself, in place of this escape.")),
        });
    }
}
