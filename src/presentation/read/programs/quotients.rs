//! Free groups, monoids and semigroups, their generators, and their quotients.

use std::ops::Range;

use super::super::error::ReadResult;
use super::super::reader::Choice;
use super::super::terms::{Product, Term};
use super::language::Language;
use super::state::Program;
use super::values::{Access, Definition, Item, Relation, StructureId, Value};
use crate::presentation::data::Kind;

pub(super) const SECOND: &str = "starts a second presentation. Keep one, and remove the other.";

impl Program<'_, '_> {
    /// Claims the one set of generators that a text may have.
    pub(super) fn begin_generators(&mut self, kind: Kind, span: Range<usize>) -> ReadResult<()> {
        let is_second = self.reader.kind.replace(kind).is_some();
        let error = is_second.then(|| self.cursor.error_at(span, SECOND));
        self.refuse(error.map_or(Ok(()), Err))
    }

    /// `FreeGroup(…)` and its like.
    pub(super) fn free(&mut self, kind: Kind, arguments: &[Item], span: Range<usize>) -> ReadResult<Value> {
        self.begin_generators(kind, span.clone())?;
        let declared = self.declare_generators(kind, arguments, span.clone());
        self.refuse(declared)?;
        Ok(Value::Structure(self.add_structure(Definition::Free, span)))
    }

    /// From a number, names, both, or the names before the assignment.
    fn declare_generators(&mut self, kind: Kind, arguments: &[Item], span: Range<usize>) -> ReadResult<()> {
        let (mut count, mut names) = (None, Vec::new());
        for argument in arguments {
            match argument.value {
                Value::Integer(_) if count.is_none() => count = Some(self.count(argument)?),
                Value::List(_) => names.extend(self.items(argument)?),
                _ => names.push(argument.clone()),
            }
        }
        let mut listed = Vec::new();
        for item in &names {
            let Value::Text(text) = &item.value else { return Err(self.mismatch(item, "a name in quotation marks")) };
            listed.extend(text.split([',', ' ']).filter(|name| !name.is_empty()).map(|name| (name, item.span.clone())));
        }
        if listed.is_empty() {
            listed.extend(self.given_names.iter().map(|&name| (name, self.cursor.span_of(name))));
        }
        let is_python = self.language.is_python();
        let first = usize::from(!is_python);
        match (count, &listed[..]) {
            // Sage gives a lone generator no number.
            (Some(1), []) if is_python => self.reader.declare("x", span).map(drop),
            (Some(count), []) => {
                let prefix = match kind {
                    _ if is_python => "x",
                    Kind::Monoid => "m",
                    Kind::Semigroup => "s",
                    _ => "f",
                };
                self.reader.declare_numbered(prefix, first, count, span)
            }
            (Some(count), [(prefix, _)]) if !names.is_empty() && (count != 1 || !is_python) => {
                self.reader.declare_numbered(prefix, first, count, span)
            }
            (Some(count), _) if count != listed.len() => {
                Err(self.cursor.error_at(span, "does not fit the number of names."))
            }
            _ => listed.into_iter().try_for_each(|(name, span)| self.reader.declare(name, span).map(drop)),
        }
    }

    pub(super) fn generator_terms(&self) -> impl Iterator<Item = Term> + use<> {
        (0..self.reader.names.generators().len()).map(Term::generator)
    }

    pub(super) fn words(
        &mut self,
        terms: impl Iterator<Item = Term>,
        access: Access,
        span: &Range<usize>,
    ) -> ReadResult<Value> {
        self.list(terms.map(|term| Item { value: Value::Word(term), span: span.clone() }).collect(), access)
    }

    /// The generator at a place that is counted as the language counts.
    pub(super) fn generator(&self, index: &Item, span: Range<usize>) -> ReadResult<Value> {
        let place = usize::try_from(self.integer(index)?.saturating_sub(self.language.first_index())).ok();
        let term =
            place.and_then(|place| (place < self.reader.names.generators().len()).then(|| Term::generator(place)));
        term.map(Value::Word).ok_or_else(|| self.cursor.error_at(span, "is not a word in the generators."))
    }

    /// Gives each generator to the variable of its name.
    pub(super) fn bind_generator_names(&mut self) -> ReadResult<Value> {
        for (index, name) in self.reader.names.generators().iter().enumerate() {
            self.reader.budget.spend(64)?;
            self.variables.insert(name.clone(), Value::Word(Term::generator(index)));
        }
        Ok(Value::Nothing)
    }

    /// The word of a list such as `[1, -2]`, in which a number is a generator from 1, or its inverse.
    pub(super) fn tietze_word(&mut self, list: &Item) -> ReadResult<Term> {
        let mut product = Product::default();
        for item in self.items(list)? {
            let number = self.integer(&item)?;
            if !(1..=self.reader.names.generators().len() as u64).contains(&number.unsigned_abs()) {
                return Err(self.mismatch(&item, "the number of a generator, from 1"));
            }
            let letter = Term::generator(number.unsigned_abs() as usize - 1);
            if number < 0 {
                self.reader.need_inverses(item.span, "an inverse")?;
            }
            self.reader.terms.append(&mut product, if number < 0 { letter.inverse() } else { letter });
        }
        let word = self.reader.terms.close(product);
        self.checked(word, list.span.clone())
    }

    /// Refuses a word of more letters than the limit.
    pub(super) fn checked(&self, word: Term, span: Range<usize>) -> ReadResult<Term> {
        self.reader.check_length_at(word.len(), span).map(|()| word)
    }

    /// `F / relations`.
    pub(super) fn quotient(&mut self, parent: &Item, list: &Item, span: Range<usize>) -> ReadResult<Value> {
        let presented = self.presented(&parent.value);
        if matches!(list.value, Value::Subgroup) && presented.is_none_or(|id| !self.is_free(id)) {
            return Ok(self.unknown(span));
        }
        let relations = match presented {
            Some(_) => self.relations(list),
            None => Err(self.mismatch(parent, "a free or finitely presented group, monoid or semigroup")),
        };
        let relations = self.refuse(relations)?;
        if let (Language::SymPy, Value::List(id)) = (self.language, &list.value)
            && self.lists[id.0].access == Access::Mutable
        {
            self.lists[id.0].access = Access::Shared;
        }
        Ok(Value::Structure(self.add_structure(Definition::Quotient(presented, relations), span)))
    }

    pub(super) fn relations(&mut self, list: &Item) -> ReadResult<Vec<Relation>> {
        let mut relations = Vec::new();
        let mut stack = self.items(list)?;
        stack.reverse();
        while let Some(item) = stack.pop() {
            self.reader.budget.spend(32)?;
            self.reader.check_count(relations.len(), item.span.clone())?;
            let relator = |left| Relation { left, right: None, span: item.span.clone() };
            match &item.value {
                Value::Equations(sides) => {
                    for pair in sides.windows(2) {
                        relations.push(Relation { right: Some(self.word(&pair[1])?), ..relator(self.word(&pair[0])?) });
                    }
                }
                Value::List(_) => {
                    let inner = self.items(&item)?;
                    let are_numbers = inner.iter().all(|entry| matches!(entry.value, Value::Integer(_)));
                    match (self.language, &inner[..]) {
                        (Language::Magma, _) => stack.extend(inner.into_iter().rev()),
                        (Language::Sage, _) if are_numbers => relations.push(relator(self.tietze_word(&item)?)),
                        (_, [u, v]) => {
                            relations.push(Relation { right: Some(self.word(v)?), ..relator(self.word(u)?) });
                            if self.reader.kind == Some(Kind::Group) && self.language != Language::Kbmag {
                                self.reader.note_choice_at(
                                    Choice::Pair,
                                    item.span,
                                    "is read as an equation, not as a commutator.",
                                );
                            }
                        }
                        _ => return Err(self.mismatch(&item, "a word or a pair of words")),
                    }
                }
                _ => relations.push(relator(self.word(&item)?)),
            }
        }
        Ok(relations)
    }

    /// The relations of a structure and of those that it is a quotient of, the earliest first.
    pub(super) fn all_relations(&mut self, id: StructureId) -> ReadResult<Vec<Relation>> {
        let ancestry: Vec<StructureId> = self.ancestry(id).collect();
        let mut all = Vec::new();
        for id in ancestry.into_iter().rev() {
            self.reader.budget.spend(4)?;
            if let Definition::Quotient(_, relations) = &self.structures[id.0].definition {
                self.reader.budget.reserve(&mut all, relations.len())?;
                all.extend_from_slice(relations);
            }
        }
        Ok(all)
    }

    /// The relations as the program lists them: relators in a group, and else pairs. Magma has equations.
    pub(super) fn relation_list(&mut self, id: StructureId, access: Access) -> ReadResult<Value> {
        let mut items = Vec::new();
        for Relation { left, right, span } in self.all_relations(id)? {
            let sides = [left, right.unwrap_or(Term::EMPTY)];
            let value = match self.reader.kind {
                _ if self.language == Language::Magma => {
                    Value::Equations(sides.map(|side| Item { value: Value::Word(side), span: span.clone() }).into())
                }
                Some(Kind::Group) => Value::Word(self.reader.terms.product(left, sides[1].inverse())),
                _ => self.words(sides.into_iter(), access, &span)?,
            };
            items.push(Item { value, span });
        }
        self.list(items, access)
    }
}
