//! libsemigroups for Python: `p = Presentation("ab")` and `presentation.add_rule(p, "aa", "b")`.

use std::ops::Range;

use super::super::error::ReadResult;
use super::super::terms::{Product, Term};
use super::effects::is_presentation_query;
use super::state::Program;
use super::values::{Access, Definition, Item, Relation, StructureId, Value};
use crate::presentation::data::Kind;

const UNKNOWN: &str = "may change the presentation, and is not understood. Add each rule with add_rule.";

impl Program<'_, '_> {
    /// The value of a call of a function, or of a method with the presentation as its first argument.
    pub(super) fn libsemigroups_call(
        &mut self,
        function: &str,
        arguments: &[Item],
        span: Range<usize>,
    ) -> ReadResult<Option<Value>> {
        let outcome = match (function, arguments) {
            ("Presentation", [alphabet]) => self.presentation(alphabet, span),
            (_, [first @ Item { value: Value::Structure(id), .. }, rest @ ..]) if !is_presentation_query(function) => {
                self.edit(function, *id, rest, span).map(|value| value.unwrap_or(first.value.clone()))
            }
            _ if function.starts_with("add_") => Err(self.cursor.error_at(span, UNKNOWN)),
            _ if arguments.iter().any(|it| matches!(it.value, Value::Structure(_)))
                && !is_presentation_query(function) =>
            {
                Err(self.cursor.error_at(span, UNKNOWN))
            }
            _ => return Ok(None),
        };
        self.refuse(outcome).map(Some)
    }

    fn presentation(&mut self, alphabet: &Item, span: Range<usize>) -> ReadResult<Value> {
        self.begin_generators(Kind::Semigroup, span.clone())?;
        self.alphabet(alphabet)?;
        Ok(Value::Structure(self.add_structure(Definition::Quotient(None, Vec::new()), span)))
    }

    /// A string of letters, a list of numbers, or their count.
    fn alphabet(&mut self, alphabet: &Item) -> ReadResult<()> {
        if let Value::Integer(_) = alphabet.value {
            return self.reader.declare_numbered("", 0, self.count(alphabet)?, alphabet.span.clone());
        }
        self.visit_letters(alphabet, &mut |program, name| program.reader.declare(name, alphabet.span.clone()).map(drop))
    }

    /// Gives a value only if the call is a query.
    fn edit(
        &mut self,
        function: &str,
        id: StructureId,
        arguments: &[Item],
        span: Range<usize>,
    ) -> ReadResult<Option<Value>> {
        let mut rules = Vec::new();
        match (function, arguments) {
            ("contains_empty_word" | "alphabet", []) => return Ok(Some(self.unknown(span))),
            ("contains_empty_word", [Item { value: Value::Boolean(has_identity), .. }]) => {
                self.reader.kind = Some(if *has_identity { Kind::Monoid } else { Kind::Semigroup });
            }
            ("alphabet", [alphabet]) if self.reader.names.generators().is_empty() => self.alphabet(alphabet)?,
            ("add_rule" | "add_rule_and_check" | "add_rule_no_checks", [u, v]) => {
                rules.push((self.letters(u)?, self.letters(v)?))
            }
            ("add_inverse_rules", [inverses, identity @ ..]) if identity.len() < 2 => {
                rules = self.inverse_rules(inverses, identity.first())?
            }
            ("add_zero_rules" | "add_identity_rules", [letter]) => {
                let z = self.letter(letter)?;
                let value = |x| if function == "add_zero_rules" { Term::generator(z) } else { x };
                rules.extend(self.reader.products_with(z).into_iter().map(|(x, product)| (product, value(x))));
            }
            _ => return Err(self.cursor.error_at(span, UNKNOWN)),
        }
        self.rules(id).extend(rules.into_iter().map(|(left, right)| Relation {
            left,
            right: Some(right),
            span: span.clone(),
        }));
        Ok(None)
    }

    fn rules(&mut self, id: StructureId) -> &mut Vec<Relation> {
        match &mut self.structures[id.0].definition {
            Definition::Quotient(_, rules) => rules,
            _ => unreachable!("libsemigroups has no other structures"),
        }
    }

    /// `p.rules`, as a list that may be read but not changed.
    pub(super) fn rule_list(&mut self, id: StructureId) -> ReadResult<Value> {
        let side = |term, span: &Range<usize>| Item { value: Value::Word(term), span: span.clone() };
        let sides = |rule: &Relation| [side(rule.left, &rule.span), side(rule.right.unwrap_or_default(), &rule.span)];
        let items = self.rules(id).iter().flat_map(sides).collect();
        self.list(items, Access::Shared)
    }

    /// `p.rules = …`.
    pub(super) fn set_rules(&mut self, id: StructureId, list: &Item) -> ReadResult<()> {
        let mut rules = Vec::new();
        for sides in self.items(list)?.chunks(2) {
            let [u, v] = sides else { return Err(self.cursor.error_at(sides[0].span.clone(), "has no other side.")) };
            rules.push(Relation {
                left: self.letters(u)?,
                right: Some(self.letters(v)?),
                span: u.span.start..v.span.end.max(u.span.end),
            });
        }
        *self.rules(id) = rules;
        Ok(())
    }

    fn visit_letters(
        &mut self,
        word: &Item,
        visit: &mut dyn FnMut(&mut Self, &str) -> ReadResult<()>,
    ) -> ReadResult<()> {
        match &word.value {
            Value::Text(text) => text.matches(|_| true).try_for_each(|name| visit(self, name)),
            Value::Integer(number) => visit(self, &number.to_string()),
            Value::List(_) => {
                self.items(word)?.iter().try_for_each(|item| visit(self, &self.integer(item)?.to_string()))
            }
            _ => Err(self.mismatch(word, "a string or a list of numbers")),
        }
    }

    fn indices(&mut self, word: &Item) -> ReadResult<Vec<usize>> {
        let mut indices = Vec::new();
        self.visit_letters(word, &mut |program, name| {
            program.reader.budget.spend(8)?;
            let typed = &program.cursor.text[word.span.clone()];
            let place =
                || typed.matches(name).next().map_or(word.span.clone(), |letter| program.cursor.span_of(letter));
            indices.push(program.reader.names.index(name).ok_or_else(|| program.reader.undeclared(place()))?);
            Ok(())
        })?;
        Ok(indices)
    }

    fn letters(&mut self, word: &Item) -> ReadResult<Term> {
        if let Value::Word(term) = word.value {
            return Ok(term);
        }
        let mut product = Product::default();
        self.indices(word)?
            .into_iter()
            .for_each(|index| self.reader.terms.append(&mut product, Term::generator(index)));
        let term = self.reader.terms.close(product);
        self.checked(term, word.span.clone())
    }

    fn letter(&mut self, item: &Item) -> ReadResult<usize> {
        match self.indices(item)?[..] {
            [index] => Ok(index),
            _ => Err(self.mismatch(item, "one letter")),
        }
    }

    /// Each letter times its inverse is the empty word, or the letter that is given as the identity.
    fn inverse_rules(&mut self, list: &Item, identity: Option<&Item>) -> ReadResult<Vec<(Term, Term)>> {
        let inverses = self.indices(list)?;
        let is_involution = |(x, &y): (usize, &usize)| inverses.get(y) == Some(&x);
        if inverses.len() != self.reader.names.generators().len() || !inverses.iter().enumerate().all(is_involution) {
            return Err(self.mismatch(list, "the inverse of each letter of the alphabet, in the same order"));
        }
        let identity = identity.map(|letter| self.letter(letter)).transpose()?.map_or(Term::EMPTY, Term::generator);
        let rule = |(x, y)| (self.reader.terms.product(Term::generator(x), Term::generator(y)), identity);
        Ok(inverses.iter().copied().enumerate().map(rule).collect())
    }
}
