//! What the statements so far have defined, and the checks that a value is of the sort that is needed.

use std::ops::Range;
use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::super::cursor::Cursor;
use super::super::error::{ReadError, ReadResult};
use super::super::reader::Reader;
use super::super::terms::Term;
use super::language::Language;
use super::values::{Access, Definition, Item, List, ListId, Structure, StructureId, Value};

pub(super) const NOT_RUN: &str = "is not understood here, and the presentation depends on it. Write its value out.";

pub(super) struct Program<'r, 'a> {
    pub(super) reader: &'r mut Reader<'a>,
    /// Within the current statement.
    pub(super) cursor: Cursor<'a>,
    pub(super) language: Language,
    pub(super) variables: FxHashMap<String, Value>,
    pub(super) lists: Vec<List>,
    pub(super) structures: Vec<Structure>,
    pub(super) statement: Range<usize>,
    /// The names in `F<a, b> :=` or `F.<a, b> =` of the current statement.
    pub(super) given_names: Vec<&'a str>,
    /// How deep the current expression is nested.
    pub(super) depth: usize,
    /// Whether the error that is on its way is one that no skipping of its statement can get round.
    pub(super) is_refused: bool,
    /// The first statement that looks as if it holds relations.
    pub(super) loose_relations: Option<Range<usize>>,
    /// The inverses of generators in a monoid of KBMAG.
    pub(super) inverses: FxHashMap<usize, Term>,
    /// The free group that a session uses but does not define.
    pub(super) unnamed_free: Option<StructureId>,
}

impl<'r, 'a> Program<'r, 'a> {
    pub(super) fn new(reader: &'r mut Reader<'a>, language: Language) -> Self {
        Self {
            cursor: reader.cursor,
            reader,
            language,
            variables: FxHashMap::default(),
            lists: Vec::new(),
            structures: Vec::new(),
            statement: 0..0,
            given_names: Vec::new(),
            depth: 0,
            is_refused: false,
            loose_relations: None,
            inverses: FxHashMap::default(),
            unnamed_free: None,
        }
    }

    pub(super) fn bind(&mut self, name: &str, value: Value) {
        if let Value::Structure(id) = value {
            self.structures[id.0].named_at.get_or_insert(self.statement.clone());
        }
        self.variables.insert(name.to_owned(), value);
    }

    pub(super) fn unknown(&self, span: Range<usize>) -> Value {
        Value::Unknown(self.cursor.error_at(span, NOT_RUN).into())
    }

    /// Marks an error as one that ends the reading.
    pub(super) fn refuse<T>(&mut self, result: ReadResult<T>) -> ReadResult<T> {
        self.is_refused |= result.is_err();
        result
    }

    /// The error for a value that is not `wanted`. An unknown value brings its own.
    pub(super) fn mismatch(&self, item: &Item, wanted: &str) -> Box<ReadError> {
        match &item.value {
            Value::Unknown(error) => Box::new(ReadError::clone(error)),
            Value::Function(code) => self.cursor.error_at(code.clone(), NOT_RUN),
            _ => self.cursor.error_at(item.span.clone(), &format!("is not {wanted}.")),
        }
    }

    pub(super) fn integer(&self, item: &Item) -> ReadResult<i64> {
        match item.value {
            Value::Integer(number) => Ok(number),
            _ => Err(self.mismatch(item, "a whole number")),
        }
    }

    pub(super) fn count(&self, item: &Item) -> ReadResult<usize> {
        let number = u64::try_from(self.integer(item)?).map_err(|_| self.mismatch(item, "a number from 0 on"))?;
        Ok(number.try_into().unwrap_or(usize::MAX))
    }

    /// The number 1 is the empty word too.
    pub(super) fn word(&self, item: &Item) -> ReadResult<Term> {
        match item.value {
            Value::Word(term) => Ok(term),
            Value::Integer(1) => Ok(Term::EMPTY),
            _ => Err(self.mismatch(item, "a word in the generators")),
        }
    }

    pub(super) fn items(&mut self, item: &Item) -> ReadResult<Vec<Item>> {
        let Value::List(id) = item.value else { return Err(self.mismatch(item, "a list")) };
        let count = self.known(id)?.len();
        self.reader.budget.room_for(count.saturating_mul(size_of::<Item>()))?;
        self.reader.budget.spend(4 * count)?;
        Ok(self.lists[id.0].items.clone())
    }

    pub(super) fn known(&self, id: ListId) -> ReadResult<&[Item]> {
        let list = &self.lists[id.0];
        list.lost.as_ref().map_or(Ok(&list.items), |error| Err(Box::new(ReadError::clone(error))))
    }

    pub(super) fn list(&mut self, items: Vec<Item>, access: Access) -> ReadResult<Value> {
        self.reader.budget.spend(32 + 4 * items.len())?;
        self.reader.budget.reserve(&mut self.lists, 1)?;
        self.lists.push(List { items, access, lost: None });
        Ok(Value::List(ListId(self.lists.len() - 1)))
    }

    /// The items of a list, to change them. There is room for `more`.
    pub(super) fn change(&mut self, list: &Item, more: usize) -> ReadResult<&mut Vec<Item>> {
        let Value::List(id) = list.value else { return Err(self.mismatch(list, "a list")) };
        self.known(id)?;
        if self.lists[id.0].access != Access::Mutable {
            return Err(self.mismatch(list, "a list that can be changed"));
        }
        self.loose_relations.get_or_insert(self.statement.clone());
        self.reader.budget.reserve(&mut self.lists[id.0].items, more)?;
        Ok(&mut self.lists[id.0].items)
    }

    /// Forgets the items of a list, and of the lists in it, since the current statement may change them.
    pub(super) fn lose(&mut self, values: Vec<Value>) -> ReadResult<()> {
        let mut stack = values;
        while let Some(value) = stack.pop() {
            let Value::List(id) = value else { continue };
            let problem = "may change a list that the presentation uses, and is not understood. Write the list out.";
            let error: Rc<ReadError> = self.cursor.error_at(self.statement.clone(), problem).into();
            let list = &mut self.lists[id.0];
            self.reader.budget.spend(200 + list.items.len())?;
            match list.access {
                Access::Shared => return self.refuse(Err(Box::new(ReadError::clone(&error)))),
                Access::Constant => stack.extend(list.items.iter().map(|item| item.value.clone())),
                Access::Mutable => {
                    stack.extend(std::mem::take(&mut list.items).into_iter().map(|item| item.value));
                    list.lost.get_or_insert(error);
                }
            }
        }
        Ok(())
    }

    pub(super) fn add_structure(&mut self, definition: Definition, span: Range<usize>) -> StructureId {
        self.structures.push(Structure { definition, span, named_at: None, last_used: 0 });
        StructureId(self.structures.len() - 1)
    }

    /// A free or finitely presented structure.
    pub(super) fn presented(&self, value: &Value) -> Option<StructureId> {
        let Value::Structure(id) = *value else { return None };
        (!matches!(self.structures[id.0].definition, Definition::Generated(..))).then_some(id)
    }

    pub(super) fn is_free(&self, id: StructureId) -> bool {
        matches!(self.structures[id.0].definition, Definition::Free)
    }

    /// A structure and those that it is a quotient of, the nearest first.
    pub(super) fn ancestry(&self, id: StructureId) -> impl Iterator<Item = StructureId> {
        std::iter::successors(Some(id), |id| match self.structures[id.0].definition {
            Definition::Quotient(parent, _) => parent,
            _ => None,
        })
    }
}
