//! Evaluates expressions, by recursive descent on the text.

use std::ops::Range;
use std::rc::Rc;

use super::super::elements::cycles;
use super::super::error::{ReadError, ReadResult};
use super::super::limits::MOST_RECURSION;
use super::super::literals::Literal;
use super::super::terms::{Product, Term};
use super::language::{Language, MAGMA_CONSTRUCTORS};
use super::operators::Operator;
use super::state::Program;
use super::tokens::{Tokens, expression_end, string_length};
use super::values::{Access, Definition, Item, StructureId, Value};
use crate::presentation::data::Kind;

const STACKED: &str = "A power of a power is read differently by different programs. Add brackets, as in (a^2)^3.";

impl<'a> Program<'_, 'a> {
    fn item(&self, value: Value, start: usize) -> Item {
        Item { value, span: self.cursor.since(start) }
    }

    /// Expressions with commas between them, which make a tuple in Python and Julia.
    pub(super) fn expression_list(&mut self) -> ReadResult<Item> {
        let start = self.cursor.skip();
        let mut items = vec![self.expression()?];
        if self.language.needs_semicolons() || !self.cursor.sees(",") {
            return Ok(items.remove(0));
        }
        while self.cursor.eat(",") && self.cursor.peek().is_some() {
            items.push(self.expression()?);
        }
        let tuple = self.list(items, Access::Constant)?;
        Ok(self.item(tuple, start))
    }

    fn nested(&mut self, read: fn(&mut Self) -> ReadResult<Item>) -> ReadResult<Item> {
        if self.depth == MOST_RECURSION {
            let at = self.cursor.skip();
            return Err(ReadError::at(at..at, "Brackets in a program are nested more than 50 deep, the limit."));
        }
        self.depth += 1;
        let item = read(self);
        self.depth -= 1;
        item
    }

    pub(super) fn expression(&mut self) -> ReadResult<Item> {
        self.nested(Self::equations)
    }

    fn equations(&mut self) -> ReadResult<Item> {
        let start = self.cursor.skip();
        let first = self.sum()?;
        if self.language == Language::Oscar && self.cursor.eat(":") {
            let last = self.sum()?;
            let range = self.range(self.integer(&first)?, self.integer(&last)?, self.cursor.since(start))?;
            return Ok(self.item(range, start));
        }
        let signs: &[&str] = if self.language.needs_semicolons() { &["==", "="] } else { &["=="] };
        if !signs.iter().any(|sign| self.cursor.sees(sign)) {
            return Ok(first);
        }
        let mut sides = vec![first];
        while self.cursor.eat_any(signs) {
            let side = self.sum()?;
            // A chain holds no chains, so that freeing it needs no recursion.
            sides.push(if matches!(side.value, Value::Equations(_)) {
                Item { value: Value::Nothing, ..side }
            } else {
                side
            });
        }
        if matches!(sides[0].value, Value::Equations(_)) {
            sides[0].value = Value::Nothing;
        }
        Ok(self.item(Value::Equations(sides.into()), start))
    }

    fn sum(&mut self) -> ReadResult<Item> {
        let mut sum = self.product()?;
        loop {
            let operator = match () {
                _ if self.cursor.eat("+") => Operator::Plus,
                _ if self.cursor.eat("-") => Operator::Minus,
                _ if self.language == Language::Magma
                    && (self.cursor.eat_word("cat") || self.cursor.eat_word("join")) =>
                {
                    Operator::Join
                }
                _ => return Ok(sum),
            };
            let term = self.product()?;
            sum = self.operate(&sum, operator, &term)?;
        }
    }

    fn product(&mut self) -> ReadResult<Item> {
        let start = self.cursor.skip();
        let mut product = self.signed()?;
        while let Some(operator) = self.multiplying_operator() {
            let mut factor = self.signed()?;
            // Letters one after another are stored in two bytes each.
            if let (&Value::Word(first), Operator::Times) = (&product.value, operator) {
                let mut letters = Product::default();
                self.reader.terms.append(&mut letters, first);
                while let Value::Word(next) = factor.value
                    && self.cursor.eat("*")
                {
                    self.reader.terms.append(&mut letters, next);
                    self.reader.check_length_at(letters.len(), start..factor.span.end)?;
                    factor = self.signed()?;
                }
                product.value = Value::Word(self.reader.terms.close(letters));
            }
            product = self.operate(&product, operator, &factor)?;
        }
        Ok(product)
    }

    fn multiplying_operator(&mut self) -> Option<Operator> {
        let cursor = &mut self.cursor;
        Some(match cursor.peek()? {
            '*' | '·' if cursor.eat_any(&["*", "·"]) => Operator::Times,
            '/' if cursor.eat("//") => {
                if self.language.is_python() {
                    Operator::Floor
                } else {
                    Operator::Over
                }
            }
            '/' if cursor.eat("/") => Operator::Over,
            '÷' | 'd' if cursor.eat("÷") || cursor.eat_word("div") => Operator::Floor,
            '%' | 'm' if cursor.eat("%") || cursor.eat_word("mod") => Operator::Remainder,
            _ => return None,
        })
    }

    fn signed(&mut self) -> ReadResult<Item> {
        let start = self.cursor.skip();
        if !self.cursor.eat("-") {
            self.cursor.eat("+");
            return self.power();
        }
        let operand = self.power()?;
        let negative = match operand.value {
            Value::Integer(number) => Value::Integer(number.saturating_neg()),
            _ => {
                self.operate(&Item { value: Value::Integer(-1), span: start..start }, Operator::Times, &operand)?.value
            }
        };
        Ok(self.item(negative, start))
    }

    fn power(&mut self) -> ReadResult<Item> {
        let base = self.postfix()?;
        let sign = self.cursor.skip();
        let is_caret = self.cursor.eat("^");
        if !is_caret && !self.cursor.eat("**") {
            return Ok(base);
        }
        if is_caret
            && matches!((self.language, &base.value), (Language::SymPy | Language::Libsemigroups, Value::Integer(_)))
        {
            return Err(ReadError::at(sign..sign + 1, "In Python this is an exclusive or. Write ** for a power."));
        }
        let start = self.cursor.skip();
        // A superscript has been given braces.
        let exponent = if self.cursor.eat("{") {
            let exponent = self.expression()?;
            self.cursor.expect("}").map(|()| self.item(exponent.value, start))?
        } else if self.language.needs_semicolons() {
            let is_negative = self.cursor.eat("-");
            let exponent = self.postfix()?;
            let value =
                if is_negative { Value::Integer(self.integer(&exponent)?.saturating_neg()) } else { exponent.value };
            if self.cursor.sees("^") {
                return Err(ReadError::at(self.cursor.at..self.cursor.at + 1, STACKED));
            }
            self.item(value, start)
        } else {
            self.nested(Self::signed)?
        };
        self.operate(&base, Operator::Power, &exponent)
    }

    fn postfix(&mut self) -> ReadResult<Item> {
        let start = self.cursor.skip();
        self.reader.budget.spend(16)?;
        let value = self.atom()?;
        let mut item = self.item(value, start);
        loop {
            let value = match self.cursor.peek() {
                Some('[') => {
                    self.cursor.at += 1;
                    let index = self.expression()?;
                    self.cursor.expect("]")?;
                    self.index(&item, &index, self.cursor.since(start))?
                }
                Some('(') if !matches!(item.value, Value::Word(_) | Value::Integer(_)) => {
                    let arguments = self.arguments()?;
                    self.convert(&item, &arguments, self.cursor.since(start))?
                }
                Some('!') if self.language == Language::Magma => {
                    self.cursor.at += 1;
                    let argument = self.nested(Self::postfix)?;
                    self.convert(&item, &[argument], self.cursor.since(start))?
                }
                Some('.') if !self.cursor.sees("..") => self.member(item, start)?,
                Some('\'') if matches!(item.value, Value::Word(_)) => {
                    self.cursor.at += 1;
                    self.call("inverse", &[item], self.cursor.since(start))?
                }
                _ => return Ok(item),
            };
            item = self.item(value, start);
        }
    }

    /// `F.1`, `F.(i)`, `F.a` or `rels.append(…)`.
    fn member(&mut self, owner: Item, start: usize) -> ReadResult<Value> {
        self.cursor.expect(".")?;
        let name = self.cursor.identifier();
        let is_index = name.is_empty()
            || (self.language == Language::Magma && matches!(self.variables.get(name), Some(Value::Integer(_))));
        if is_index {
            self.cursor.at -= name.len();
            let at = self.cursor.skip();
            let index = self.nested(|program| program.atom().map(|value| Item { value, span: 0..0 }))?;
            let index = self.item(index.value, at);
            return match owner.value {
                Value::Unknown(_) => Ok(owner.value),
                _ if self.presented(&owner.value).is_some() => self.generator(&index, self.cursor.since(start)),
                _ => Ok(self.unknown(self.cursor.since(start))),
            };
        }
        if !self.cursor.sees("(") {
            return self.field(&owner, name, self.cursor.since(start));
        }
        let mut arguments = self.arguments()?;
        let span = self.cursor.since(start);
        // What is not defined is a module, as in presentation.add_rule(…).
        let first_name = self.cursor.part(owner.span.clone()).identifier();
        if !matches!(owner.value, Value::Unknown(_)) || self.variables.contains_key(first_name) {
            arguments.insert(0, owner);
        }
        self.call(name, &arguments, span)
    }

    /// In round brackets. A keyword is dropped, since those that are understood come in their usual order.
    fn arguments(&mut self) -> ReadResult<Vec<Item>> {
        self.cursor.expect("(")?;
        self.sequence(")", true)
    }

    /// Items with commas between them, and then `close`.
    fn sequence(&mut self, close: &str, has_keywords: bool) -> ReadResult<Vec<Item>> {
        let mut items = Vec::new();
        while !self.cursor.eat(close) {
            let mut ahead = self.cursor;
            let is_keyword = has_keywords
                && !self.language.needs_semicolons()
                && !ahead.identifier().is_empty()
                && !ahead.sees("==")
                && ahead.eat("=");
            if is_keyword {
                self.cursor = ahead;
            }
            self.reader.budget.reserve(&mut items, 1)?;
            items.push(self.expression()?);
            if !self.cursor.eat(",") && !self.cursor.sees(close) {
                let fix = if matches!(items.last(), Some(Item { value: Value::Word(_), .. })) {
                    "“*” or “,”".to_owned()
                } else {
                    format!("“,” or “{close}”")
                };
                return Err(self.cursor.unexpected(&format!("Put {fix} before it.")));
            }
        }
        Ok(items)
    }

    fn atom(&mut self) -> ReadResult<Value> {
        let start = self.cursor.skip();
        if let Some(number) = self.cursor.number() {
            return Ok(Value::Integer(number.try_into().ok().filter(|_| number < usize::MAX).unwrap_or(i64::MAX)));
        }
        if let Some(length) = string_length(self.cursor.rest(), self.language) {
            let string = self.cursor.take(length);
            return Ok(Value::Text(string.trim_matches(|c| string.starts_with(c)).into()));
        }
        match (self.cursor.peek(), self.language) {
            (Some('('), _) => self.round_brackets(),
            (Some('['), _) => self.collection("]"),
            (Some('{'), Language::Magma) => self.collection("}"),
            (Some('$'), Language::Magma) if !self.structures.is_empty() => {
                self.cursor.at += 1;
                Ok(Value::Structure(StructureId(self.structures.len() - 1)))
            }
            (Some(':'), Language::Oscar) => {
                self.cursor.at += 1;
                Ok(Value::Text(self.cursor.identifier().into()))
            }
            _ => self.named(start),
        }
    }

    fn round_brackets(&mut self) -> ReadResult<Value> {
        let start = self.cursor.at;
        if self.language == Language::Gap {
            let mut ahead = self.cursor;
            let is_cycle = ahead.eat("(") && (ahead.sees(")") || (ahead.number().is_some() && ahead.sees(",")));
            if is_cycle {
                return Ok(Value::Map(Rc::new(Literal::Cycles(self.gap_cycles()?))));
            }
        }
        self.cursor.at += 1;
        let mut items = self.sequence(")", false)?;
        let has_comma = self.cursor.text[..self.cursor.at - 1].trim_end().ends_with(',');
        match self.language {
            _ if items.len() == 1 && !has_comma => Ok(items.remove(0).value),
            Language::Magma => self.commutator(&items, self.cursor.since(start)),
            Language::Gap => Err(self
                .cursor
                .error_at(self.cursor.since(start), "is not understood. Write a commutator as Comm(a, b).")),
            _ => self.list(items, Access::Constant),
        }
    }

    /// GAP breaks a long permutation over lines.
    fn gap_cycles(&mut self) -> ReadResult<Vec<Vec<usize>>> {
        let mut all = Vec::new();
        while self.cursor.sees("(") {
            let start = self.cursor.at;
            all.extend(cycles(&mut self.cursor)?);
            self.reader.budget.spend(4 * (self.cursor.at - start))?;
        }
        Ok(all)
    }

    /// A list, a range such as `[1..n]`, or a comprehension.
    fn collection(&mut self, close: &str) -> ReadResult<Value> {
        let start = self.cursor.at;
        self.cursor.at += 1;
        let first = self.cursor.at..expression_end(self.cursor, self.language);
        self.reader.budget.spend(4 * first.len())?;
        let top = |sign| Tokens::new(self.cursor.part(first.clone()), self.language).find(|&token| token == (sign, 0));
        let mut after = self.cursor.part(first.end..self.cursor.end);
        if after.eat_word("for") {
            self.cursor = after;
            return self.comprehension(first, close);
        } else if let (Language::Magma, Some((colon, _))) = (self.language, top(":")) {
            let colon = self.cursor.span_of(colon);
            self.cursor.at = colon.end;
            return self.comprehension(first.start..colon.start, close);
        }
        let mut dots = Tokens::new(self.cursor.part(first.clone()), self.language);
        if dots.any(|(token, depth)| {
            depth == 0 && token == "." && self.cursor.text[self.cursor.span_of(token).end..].starts_with('.')
        }) {
            let least = self.expression()?;
            self.cursor.expect("..")?;
            let most = self.expression()?;
            self.cursor.expect(close)?;
            return self.range(self.integer(&least)?, self.integer(&most)?, self.cursor.since(start));
        }
        let items = self.sequence(close, false)?;
        self.list(items, Access::Mutable)
    }

    /// After the `for` of `[x^2 for x in gens]`.
    fn comprehension(&mut self, body: Range<usize>, close: &str) -> ReadResult<Value> {
        let variable = self.cursor.identifier();
        if !self.cursor.eat_word("in") {
            return Err(self.cursor.unexpected("Only a list with one “for x in …” and no condition is understood."));
        }
        let list = self.expression()?;
        self.cursor.expect(close)?;
        self.map(variable, body, &list)
    }

    /// The values of `body` when `variable` is each item of a list in turn.
    fn map(&mut self, variable: &str, body: Range<usize>, list: &Item) -> ReadResult<Value> {
        let mut items = self.items(list)?;
        let outer_cursor = self.cursor;
        let outer_value = self.variables.remove(variable);
        let outcome = items.iter_mut().try_for_each(|item| {
            self.reader.budget.spend(64 + body.len())?;
            self.variables.insert(variable.to_owned(), item.value.clone());
            self.cursor = outer_cursor.part(body.clone());
            *item = self.expression()?;
            self.cursor.expect_end("The expression should end before it.")
        });
        self.cursor = outer_cursor;
        self.variables.remove(variable);
        self.variables.extend(outer_value.map(|value| (variable.to_owned(), value)));
        outcome.and_then(|()| self.list(items, Access::Mutable))
    }

    /// A variable, a call, or a function such as `x -> x^2`.
    fn named(&mut self, start: usize) -> ReadResult<Value> {
        let is_julia = self.language == Language::Oscar;
        self.cursor.at += usize::from(is_julia && self.cursor.sees("@"));
        if self.cursor.identifier().is_empty() {
            return Err(self.cursor.unexpected("Give a word, a number or a list."));
        }
        self.cursor.at += usize::from(is_julia && self.cursor.rest().starts_with("!("));
        // KBMAG has names such as G.1.
        let mut ahead = self.cursor;
        if self.language == Language::Kbmag && ahead.eat(".") && ahead.number().is_some() {
            self.cursor = ahead;
        }
        let span = self.cursor.since(start);
        let name = &self.cursor.text[span.clone()];
        if self.cursor.eat("→") {
            self.cursor.at = expression_end(self.cursor, self.language);
            self.reader.budget.spend(4 * (self.cursor.at - start))?;
            return Ok(Value::Function(self.cursor.since(start)));
        }
        if let Some(value) = self.variables.get(name).cloned() {
            if let Value::Structure(id) = value {
                self.structures[id.0].last_used = start;
            }
            return Ok(value);
        }
        if self.language == Language::Magma
            && (name == "quo" || MAGMA_CONSTRUCTORS.contains(&name))
            && self.cursor.eat("<")
        {
            let structure = self.magma_constructor(name, start);
            return self.refuse(structure);
        }
        if self.cursor.sees("(") {
            let arguments = self.arguments()?;
            return match (name, &arguments[..]) {
                ("List", [list, Item { value: Value::Function(code), .. }])
                | ("map", [Item { value: Value::Function(code), .. }, list]) => {
                    let mut function = self.cursor.part(code.clone());
                    let variable = function.identifier();
                    function.expect("→")?;
                    self.map(variable, function.at..code.end, list)
                }
                _ => self.call(name, &arguments, self.cursor.since(start)),
            };
        }
        Ok(self.undefined(name, span))
    }

    /// A name that no statement has set.
    fn undefined(&mut self, name: &str, span: Range<usize>) -> Value {
        if let Some(index) = self.reader.names.index(name) {
            return Value::Word(Term::generator(index));
        }
        match name {
            "True" | "False" => Value::Boolean(name == "True"),
            "IdWord" | "e" | "id" => Value::Word(Term::EMPTY),
            "Integers" => Value::Ring(0),
            _ => match self
                .unnamed_free
                .take_if(|_| name.starts_with(['f', 'F']) && matches!(self.cursor.peek(), Some('/' | '.')))
            {
                Some(id) => {
                    self.bind(name, Value::Structure(id));
                    self.reader.note(format!(
                        "“{name}” is not defined, so it is taken to be free on the generators that the text shows."
                    ));
                    Value::Structure(id)
                }
                None if self.reader.kind.is_some() && !matches!(self.cursor.peek(), Some('/' | '.')) => {
                    Value::Unknown(self.reader.undeclared(span).into())
                }
                None => {
                    Value::Unknown(self.cursor.error_at(span, "is not defined. Define it in a statement above.").into())
                }
            },
        }
    }

    /// After the `<` of `Group< a, b | … >` or `quo< F | … >`.
    fn magma_constructor(&mut self, name: &str, start: usize) -> ReadResult<Value> {
        let parent = if name == "quo" {
            self.expression()?
        } else {
            let kind =
                [("Monoid", Kind::Monoid), ("Semigroup", Kind::Semigroup)].into_iter().find(|pair| pair.0 == name);
            self.begin_generators(kind.map_or(Kind::Group, |pair| pair.1), self.cursor.since(start))?;
            self.reader.cursor = self.cursor;
            self.reader.generators()?;
            self.cursor = self.reader.cursor;
            self.bind_generator_names()?;
            let free = self.add_structure(Definition::Free, self.cursor.since(start));
            self.item(Value::Structure(free), start)
        };
        self.cursor.eat("|");
        let body = self.cursor.skip();
        let items = match self.sequence(">", false) {
            Ok(items) if !items.iter().any(has_unknown) => items,
            outcome => self.magma_on_paper(body).map_or(outcome, Ok)?,
        };
        for item in &items {
            if let Value::List(id) = item.value
                && self.cursor.text[item.span.clone()].starts_with('[')
                && let entries @ [_, _, ..] = self.known(id)?
                && entries.iter().all(|entry| matches!(entry.value, Value::Word(word) if word.len() == 1))
            {
                let problem = "is a list in Magma and a commutator on paper. Remove the brackets, or write (u, v).";
                return Err(self.cursor.error_at(item.span.clone(), problem));
            }
        }
        let is_subgroup = matches!(&items[..], [Item { value: Value::Subgroup, .. }]);
        let list = if is_subgroup { Value::Subgroup } else { self.list(items, Access::Constant)? };
        self.quotient(&parent, &self.item(list, body), self.cursor.since(start))
    }

    /// People also put relations such as `ab = ba` in Magma's brackets. They must use no variable.
    fn magma_on_paper(&mut self, start: usize) -> Option<Vec<Item>> {
        let body = start..start + self.cursor.text[start..self.cursor.end].find('>')?;
        let is_plain = |(name, _): (&str, isize)| match self.variables.get(name) {
            Some(Value::Word(word)) => {
                word.as_generator().is_some_and(|index| self.reader.names.index(name) == Some(index))
            }
            other => other.is_none(),
        };
        Tokens::new(self.cursor.part(body.clone()), self.language).all(is_plain).then_some(())?;
        let mut items = Vec::new();
        self.on_paper(body.clone(), &mut items).ok()?;
        self.cursor.at = body.end + 1;
        Some(items)
    }
}

fn has_unknown(item: &Item) -> bool {
    match &item.value {
        Value::Equations(sides) => sides.iter().any(has_unknown),
        value => matches!(value, Value::Unknown(_)),
    }
}
