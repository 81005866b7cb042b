//! Statements: assignments, and expressions that stand alone.

use super::super::cursor::Cursor;
use super::super::error::{ReadError, ReadResult};
use super::super::limits::MOST_RECURSION;
use super::super::symbols::is_listed;
use super::super::terms::Term;
use super::language::Language;
use super::operators::Operator;
use super::state::Program;
use super::tokens::Tokens;
use super::values::{Access, Item, Value};

const CONTROL: &str =
    "for while repeat if elif else function procedure def class try except finally with case begin let";
const IMPORTS: &str = "import from using LoadPackage RequirePackage";
const UPDATES: [(&str, Operator); 10] = [
    ("**", Operator::Power),
    ("//", Operator::Floor),
    ("+", Operator::Plus),
    ("-", Operator::Minus),
    ("*", Operator::Times),
    ("/", Operator::Over),
    ("%", Operator::Remainder),
    ("^", Operator::Power),
    ("cat", Operator::Join),
    ("join", Operator::Join),
];

/// What stands before an assignment's sign.
enum Target<'a> {
    Name(&'a str),
    /// Python's `*rest`.
    Rest(&'a str),
    Tuple(Vec<Target<'a>>),
}

impl<'a> Program<'_, 'a> {
    /// Carries out the statement that the cursor holds. Says whether its value was understood.
    pub(super) fn run_statement(&mut self) -> ReadResult<bool> {
        let start = self.cursor.skip();
        let first = { self.cursor }.identifier();
        if is_listed(IMPORTS, first) && !self.variables.contains_key(first) && !self.cursor.rest().contains('=') {
            return Ok(true);
        } else if is_listed(CONTROL, first) {
            let problem = "starts a loop, a condition or a function that the presentation depends on, and these are not run. Write the relations out.";
            return Err(self.cursor.error_at(self.cursor.span_of(first), problem));
        }
        let sign = if self.language.needs_semicolons() { ":=" } else { "=" };
        let found = Tokens::new(self.cursor, self.language)
            .find(|&(token, depth)| depth == 0 && (token == sign || token == ">="));
        let Some((token, _)) = found else {
            let value = self.value()?.value;
            // GAP calls the last value `last`.
            if self.language == Language::Gap && !matches!(value, Value::Nothing) {
                self.variables.insert("last".to_owned(), value.clone());
            }
            return Ok(is_understood(&value));
        };
        // In Sage's `F.<a>= …` the bracket and the sign make one token.
        let sign = self.cursor.span_of(token).end - sign.len()..self.cursor.span_of(token).end;
        let left = self.cursor.text[start..sign.start].trim_end();
        let is_update = |(update, _): &(&str, Operator)| {
            left.ends_with(update)
                && !left[..left.len() - update.len()].ends_with(|c: char| c.is_alphanumeric() && update.len() > 2)
        };
        let update = UPDATES.into_iter().find(is_update);
        let left = self.cursor.part(start..start + left.len() - update.map_or(0, |(update, _)| update.len()));
        let right = self.cursor.part(sign.end..self.cursor.end);
        self.assign(left, update.map(|(_, operator)| operator), right)
    }

    /// The value of all that the cursor holds.
    fn value(&mut self) -> ReadResult<Item> {
        let start = self.cursor.skip();
        let item = if self.language == Language::Kbmag && self.cursor.eat_all(&["rec", "("]) {
            let record = self.kbmag_record(start);
            Item { value: self.refuse(record)?, span: self.cursor.since(start) }
        } else if self.language == Language::Magma && self.cursor.rest().contains('~') {
            self.magma_procedure(start)?
        } else {
            self.expression_list()?
        };
        self.cursor.expect_end("The statement should end before it.").map(|()| item)
    }

    /// `Append(~R, w)`, which is `R := Append(R, w)`.
    fn magma_procedure(&mut self, start: usize) -> ReadResult<Item> {
        let function = self.cursor.identifier();
        self.cursor.expect("(")?;
        self.cursor.expect("~")?;
        let name = { self.cursor }.identifier();
        let list = self.expression()?;
        self.cursor.expect(",")?;
        let item = self.expression()?;
        self.cursor.expect(")")?;
        let span = self.cursor.since(start);
        let is_name = list.span.len() == name.len();
        let value = self.call(function, &[list, item], span.clone())?;
        let value = if is_name { value } else { self.unknown(span.clone()) };
        self.loose_relations.get_or_insert(span.clone());
        self.bind(name, value.clone());
        Ok(Item { value, span })
    }

    fn assign(&mut self, left: Cursor<'a>, update: Option<Operator>, right: Cursor<'a>) -> ReadResult<bool> {
        let mut pattern = left;
        let target = self.targets(&mut pattern, 0).filter(|_| pattern.peek().is_none());
        self.cursor = right;
        let mut value = self.value()?;
        if let Some(operator) = update {
            self.cursor = left;
            let old = self.value()?;
            value = match old.value {
                // Python extends the list itself, which other variables may hold.
                Value::List(id) if self.language.is_python() && self.lists[id.0].access == Access::Mutable => {
                    if operator != Operator::Plus {
                        return Err(self.mismatch(&old, "a number or a word"));
                    }
                    self.call("extend", &[old.clone(), value], self.statement.clone()).map(|_| old)?
                }
                Value::Integer(_)
                    if operator == Operator::Power
                        && self.cursor.text[left.end..].starts_with('^')
                        && self.language != Language::Oscar =>
                {
                    return Err(self.mismatch(&old, "a word"));
                }
                _ => self.operate(&old, operator, &value)?,
            };
        }
        let is_understood = is_understood(&value.value);
        match target {
            Some(target) => self.unpack(&target, value)?,
            None => self.assign_part(left, value)?,
        }
        Ok(is_understood)
    }

    /// Names with commas between them. The names in Magma's `F<a, b>` and Sage's `F.<a, b>` are set aside.
    fn targets(&mut self, cursor: &mut Cursor<'a>, depth: usize) -> Option<Target<'a>> {
        let (mut targets, mut has_comma) = (Vec::new(), false);
        while !matches!(cursor.peek(), None | Some(')' | ']')) && depth < MOST_RECURSION {
            if cursor.eat_any(&["(", "["]) {
                targets.push(self.targets(cursor, depth + 1).filter(|_| cursor.eat_any(&[")", "]"]))?);
            } else {
                let is_rest = cursor.eat("*");
                let name = Some(cursor.identifier()).filter(|name| !name.is_empty())?;
                targets.push(if is_rest { Target::Rest(name) } else { Target::Name(name) });
            }
            if cursor.eat_any(&[".<", "<"]) {
                while !cursor.eat(">") {
                    self.given_names.push(Some(cursor.identifier()).filter(|name| !name.is_empty())?);
                    cursor.eat(",");
                }
            }
            if !cursor.eat(",") {
                break;
            }
            has_comma = true;
        }
        if has_comma || cursor.sees("]") { Some(Target::Tuple(targets)) } else { targets.pop() }
    }

    fn unpack(&mut self, target: &Target<'a>, item: Item) -> ReadResult<()> {
        let targets = match target {
            Target::Name(name) | Target::Rest(name) => return self.assign_name(name, item),
            Target::Tuple(targets) => targets,
        };
        // A function of Magma may give several values, of which only the first is known.
        if self.language == Language::Magma || matches!(item.value, Value::Unknown(_)) {
            let unknown = Item { value: self.unknown(item.span.clone()), ..item.clone() };
            let values = std::iter::once(item).chain(std::iter::repeat(unknown));
            return targets.iter().zip(values).try_for_each(|(target, item)| self.unpack(target, item));
        }
        let mut items = self.items(&item)?;
        if let Some(place) = targets.iter().position(|target| matches!(target, Target::Rest(_)))
            && let Some(length) = (items.len() + 1).checked_sub(targets.len())
        {
            let rest = items.drain(place..place + length).collect();
            items.insert(place, Item { value: self.list(rest, Access::Mutable)?, span: item.span.clone() });
        }
        // Julia drops the values that are left over.
        if items.len() < targets.len() || (items.len() > targets.len() && self.language != Language::Oscar) {
            let problem = format!("gives {} values, but there are {} names for them.", items.len(), targets.len());
            return Err(self.cursor.error_at(item.span, &problem));
        }
        targets.iter().zip(items).try_for_each(|(target, item)| self.unpack(target, item))
    }

    fn assign_name(&mut self, name: &str, item: Item) -> ReadResult<()> {
        let names = std::mem::take(&mut self.given_names);
        let is_presented = self.presented(&item.value).is_some();
        if is_presented && !names.is_empty() && names.len() != self.reader.names.generators().len() {
            return Err(self.cursor.error_at(item.span, "does not fit the number of names."));
        }
        for (index, name) in names.into_iter().enumerate() {
            let value =
                if is_presented { Value::Word(Term::generator(index)) } else { self.unknown(item.span.clone()) };
            self.bind(name, value);
        }
        self.bind(name, item.value);
        Ok(())
    }

    /// `rels[2] := …`, or libsemigroups' `p.rules = …`.
    fn assign_part(&mut self, left: Cursor<'a>, item: Item) -> ReadResult<()> {
        self.cursor = left;
        let name = self.cursor.identifier();
        let owner =
            Item { value: self.variables.get(name).cloned().unwrap_or(Value::Nothing), span: left.span_of(name) };
        match owner.value {
            Value::Structure(id)
                if self.language == Language::Libsemigroups && self.cursor.rest().trim() == ".rules" =>
            {
                let outcome = self.set_rules(id, &item);
                self.refuse(outcome)
            }
            Value::List(_) if self.language != Language::Magma && self.cursor.eat("[") => {
                let index = self.expression()?;
                self.cursor.expect("]")?;
                self.cursor.expect_end("Only one index is understood.")?;
                let place = self.place(&owner, &index)?;
                self.change(&owner, 0)?[place] = item;
                Ok(())
            }
            _ => Err(ReadError::at(
                left.at..left.end,
                "The presentation depends on this assignment, which is not understood.",
            )),
        }
    }
}

fn is_understood(value: &Value) -> bool {
    !matches!(value, Value::Unknown(_) | Value::Subgroup | Value::Isomorphic(_))
}
