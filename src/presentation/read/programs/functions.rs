//! The functions, methods and fields that are understood, and what becomes of a call of any other.

use std::ops::Range;

use super::super::error::ReadResult;
use super::super::limits::MOST_RELATIONS;
use super::super::reader::Syntax;
use super::super::symbols::is_listed;
use super::super::terms::Term;
use super::effects::{has_effects, is_query};
use super::language::Language;
use super::operators::Operator;
use super::state::{NOT_RUN, Program};
use super::values::{Access, Definition, Item, StructureId, Value};
use crate::presentation::data::Kind;

/// Functions whose value is a subgroup, beside those with that word in their names.
const SUBGROUPS: &str = "Centre Center Kernel Core Socle Centralizer Normalizer DerivedSeries LowerCentralSeries center \
    centre derived_subgroup DerivedGroup";
/// Functions whose value is their argument in another form.
const COPIES: &str = "SimplifiedFpGroup Simplify ReduceGenerators simplified simplified_fp_group as_permutation_group \
    IsomorphismPermGroup IsomorphismPcGroup IsomorphismSimplifiedFpGroup IsomorphismFpGroup";

impl Program<'_, '_> {
    /// A method is a function of its receiver and its arguments.
    pub(super) fn call(&mut self, function: &str, arguments: &[Item], span: Range<usize>) -> ReadResult<Value> {
        self.reader.budget.spend(200)?;
        let mut value = match self.language {
            Language::Libsemigroups => self.libsemigroups_call(function, arguments, span.clone())?,
            Language::Gap | Language::Sage => self.element_call(function, arguments, span.clone())?,
            _ => None,
        };
        if value.is_none() && self.language != Language::Libsemigroups {
            value = self.presentation_call(function, arguments, span.clone())?;
        }
        if value.is_none() {
            value = self.word_call(function, arguments, span.clone())?;
        }
        if value.is_none() {
            value = self.list_call(function, arguments, span.clone())?;
        }
        value.map_or_else(|| self.unknown_call(function, arguments, span), Ok)
    }

    pub(super) fn unknown_call(&mut self, function: &str, arguments: &[Item], span: Range<usize>) -> ReadResult<Value> {
        if has_effects(function) {
            return Err(self.cursor.error_at(span, NOT_RUN));
        }
        // Magma changes only arguments that are marked with ~.
        if !is_query(function) && self.language != Language::Magma {
            self.lose(arguments.iter().map(|argument| argument.value.clone()).collect())?;
        }
        for argument in arguments {
            if let Value::Function(code) = &argument.value {
                self.pass_over(code.clone(), self.cursor.error_at(span.clone(), NOT_RUN))?;
            }
        }
        if arguments.len() > 1 && arguments.iter().any(|argument| self.presented(&argument.value).is_some()) {
            self.loose_relations.get_or_insert(self.statement.clone());
        }
        Ok(match arguments {
            [Item { value: Value::Structure(id) | Value::Isomorphic(id), .. }] if is_listed(COPIES, function) => {
                Value::Isomorphic(*id)
            }
            [Item { value: Value::Isomorphic(id), .. }] if matches!(function, "Image" | "Range") => {
                Value::Isomorphic(*id)
            }
            _ if function.contains("Subgroup") || is_listed(SUBGROUPS, function) => Value::Subgroup,
            _ => self.unknown(span),
        })
    }

    fn presentation_call(
        &mut self,
        function: &str,
        arguments: &[Item],
        span: Range<usize>,
    ) -> ReadResult<Option<Value>> {
        let item = |value| Item { value, span: span.clone() };
        Ok(Some(match (function, arguments) {
            ("FreeGroup", _) => self.free(Kind::Group, arguments, span)?,
            ("FreeMonoid", _) => self.free(Kind::Monoid, arguments, span)?,
            ("FreeSemigroup", _) => self.free(Kind::Semigroup, arguments, span)?,
            ("free_group", _) if self.language == Language::Oscar => self.free(Kind::Group, arguments, span)?,
            ("@free_group" | "vfree_group", _) => {
                let free = self.free(Kind::Group, arguments, span)?;
                self.bind_generator_names().map(|_| free)?
            }
            ("free_group", _) => {
                let free = self.free(Kind::Group, arguments, span.clone())?;
                let items = std::iter::once(free).chain(self.generator_terms().map(Value::Word)).map(item).collect();
                self.list(items, Access::Constant)?
            }
            ("xfree_group", _) => {
                let free = self.free(Kind::Group, arguments, span.clone())?;
                let generators = self.words(self.generator_terms(), Access::Constant, &span)?;
                self.list(vec![item(free), item(generators)], Access::Constant)?
            }
            ("quo", [parent, list]) => {
                let pair = [self.quotient(parent, list, span.clone())?, self.unknown(span.clone())];
                self.list(pair.map(item).into(), Access::Constant)?
            }
            (
                "FpGroup"
                | "FactorGroupFpGroupByRels"
                | "FactorFreeMonoidByRelations"
                | "FactorFreeSemigroupByRelations",
                [parent, list],
            ) => self.quotient(parent, list, span)?,
            ("quotient" | "FactorGroup", [parent, list]) if self.presented(&parent.value).is_some() => {
                self.quotient(parent, list, span)?
            }
            ("AddRelation", [parent, relation]) => {
                let list = item(self.list(vec![relation.clone()], Access::Constant)?);
                self.quotient(parent, &list, span)?
            }
            ("ParseRelators" | "ParseRelations", [generators, text]) => self.parse_relations(generators, text)?,
            (_, [first, rest @ ..]) => match self.presented(&first.value) {
                Some(id) => return self.structure_call(function, id, rest, span),
                None => return Ok(None),
            },
            _ => return Ok(None),
        }))
    }

    fn structure_call(
        &mut self,
        function: &str,
        id: StructureId,
        arguments: &[Item],
        span: Range<usize>,
    ) -> ReadResult<Option<Value>> {
        let generators = self.generator_terms();
        let access = if self.language == Language::Oscar { Access::Mutable } else { Access::Constant };
        Ok(Some(match (function, self.reader.kind, arguments) {
            ("GeneratorsOfGroup" | "FreeGeneratorsOfFpGroup", Some(Kind::Group), [])
            | ("GeneratorsOfMonoid" | "FreeGeneratorsOfFpMonoid", Some(Kind::Monoid), [])
            | ("GeneratorsOfSemigroup" | "FreeGeneratorsOfFpSemigroup", Some(Kind::Semigroup), [])
            | ("Generators" | "gens" | "generators", _, []) => self.words(generators, access, &span)?,
            ("GeneratorsOfSemigroup", Some(Kind::Monoid), []) => {
                self.words(std::iter::once(Term::EMPTY).chain(generators), access, &span)?
            }
            ("GeneratorsOfMonoid", Some(Kind::Group), []) if self.is_free(id) => {
                self.words(generators.flat_map(|generator| [generator.inverse(), generator]), access, &span)?
            }
            ("gen", _, [index]) => self.generator(index, span)?,
            ("ngens" | "Ngens" | "NumberOfGenerators" | "number_of_generators", _, []) => {
                Value::Integer(generators.count() as i64)
            }
            ("AssignGeneratorVariables" | "inject_variables", ..) => self.bind_generator_names()?,
            (
                "RelatorsOfFpGroup"
                | "RelationsOfFpMonoid"
                | "RelationsOfFpSemigroup"
                | "Relations"
                | "relations"
                | "relators",
                _,
                [],
            ) => self.relation_list(id, access)?,
            ("FreeGroupOfFpGroup" | "FreeMonoidOfFpMonoid" | "FreeSemigroupOfFpSemigroup", _, []) => {
                Value::Structure(self.ancestry(id).last().unwrap_or(id))
            }
            _ => return Ok(None),
        }))
    }

    /// GAP's relations in a string, which are written as on paper in the generators' own names.
    fn parse_relations(&mut self, generators: &Item, text: &Item) -> ReadResult<Value> {
        if let Value::Unknown(_) = generators.value {
            return Err(self.mismatch(generators, "a list"));
        }
        let Value::Text(string) = &text.value else { return Err(self.mismatch(text, "a string")) };
        let Some(typed) = self.cursor.text[..text.span.end].rmatches(&**string).next() else {
            return Err(self.mismatch(text, "one string that is written out"));
        };
        let mut items = Vec::new();
        self.on_paper(self.cursor.span_of(typed), &mut items)?;
        self.list(items, Access::Mutable)
    }

    /// Reads a part of the text as relations on paper.
    pub(super) fn on_paper(&mut self, part: Range<usize>, items: &mut Vec<Item>) -> ReadResult<()> {
        self.reader.cursor = self.cursor.part(part);
        self.reader.syntax = Syntax::Flowing;
        self.reader.relations(&mut |reader, left, right, span| {
            reader.check_count(items.len(), span.clone())?;
            let word = |term| Item { value: Value::Word(term), span: span.clone() };
            let value = right.map_or(Value::Word(left), |right| Value::Equations([word(left), word(right)].into()));
            items.push(Item { value, span });
            Ok(())
        })?;
        self.reader.cursor.expect_end("Put a comma between relations.")
    }

    fn word_call(&mut self, function: &str, arguments: &[Item], span: Range<usize>) -> ReadResult<Option<Value>> {
        let starts_with_word = matches!(arguments.first(), Some(Item { value: Value::Word(_), .. }));
        Ok(Some(match (function, arguments) {
            ("One" | "Identity" | "Id" | "one" | "identity", [of])
                if !matches!(of.value, Value::Integer(_) | Value::List(_)) =>
            {
                Value::Word(Term::EMPTY)
            }
            ("Inverse" | "inverse" | "inv", [word]) if starts_with_word => {
                Value::Word(self.inverse(self.word(word)?, span)?)
            }
            ("Comm" | "comm" | "commutator", [_, _]) if starts_with_word => self.commutator(arguments, span)?,
            ("LeftNormedComm", [list]) => {
                let entries = self.items(list)?;
                self.commutator(&entries, span)?
            }
            ("UnderlyingElement", [word]) if starts_with_word => word.value.clone(),
            ("Product" | "prod", [list @ Item { value: Value::List(_), .. }]) => {
                let one = Item { value: Value::Integer(1), span };
                self.items(list)?
                    .iter()
                    .try_fold(one, |product, factor| self.operate(&product, Operator::Times, factor))?
                    .value
            }
            _ => return Ok(None),
        }))
    }

    fn list_call(&mut self, function: &str, arguments: &[Item], span: Range<usize>) -> ReadResult<Option<Value>> {
        let is_list = |item: &Item| matches!(item.value, Value::List(_));
        if function == "range" {
            let bounds = arguments.iter().map(|bound| self.integer(bound)).collect::<ReadResult<Vec<_>>>()?;
            return match bounds[..] {
                [end] if self.language.is_python() => self.range(0, end.saturating_sub(1), span).map(Some),
                [first, end] if self.language.is_python() => self.range(first, end.saturating_sub(1), span).map(Some),
                _ => Ok(None),
            };
        }
        let Some(list) = arguments.first().filter(|first| is_list(first)) else { return Ok(None) };
        let is_magma = self.language == Language::Magma;
        Ok(Some(match (function, &arguments[1..]) {
            ("Append" | "Include", [item]) if is_magma => {
                let items = [self.items(list)?, vec![item.clone()]].concat();
                self.list(items, Access::Mutable)?
            }
            ("Add" | "append", more @ [_]) | ("push!", more) => {
                self.change(list, more.len())?.extend_from_slice(more);
                if function == "push!" { list.value.clone() } else { Value::Nothing }
            }
            ("Append" | "extend" | "append!", [more]) => {
                let more = self.items(more)?;
                self.change(list, more.len())?.extend(more);
                if function == "append!" { list.value.clone() } else { Value::Nothing }
            }
            ("Remove" | "pop" | "pop!", []) if !is_magma => {
                self.change(list, 0)?.pop().map_or(Value::Nothing, |item| item.value)
            }
            ("Concatenation" | "vcat", rest) if rest.iter().all(is_list) => {
                let lists = if rest.is_empty() && function != "vcat" { self.items(list)? } else { arguments.to_vec() };
                let mut items = Vec::new();
                for list in &lists {
                    items.extend(self.items(list)?);
                }
                self.list(items, Access::Mutable)?
            }
            ("ShallowCopy" | "List" | "list" | "copy" | "collect" | "tuple" | "Immutable", []) => {
                let items = self.items(list)?;
                self.list(
                    items,
                    if matches!(function, "tuple" | "Immutable") { Access::Constant } else { Access::Mutable },
                )?
            }
            ("Length" | "len" | "length", []) => Value::Integer(self.items(list)?.len() as i64),
            _ => return Ok(None),
        }))
    }

    pub(super) fn range(&mut self, first: i64, last: i64, span: Range<usize>) -> ReadResult<Value> {
        if last.saturating_sub(first) >= MOST_RELATIONS as i64 {
            return Err(self.cursor.error_at(span, "is too long a range. The limit is a million."));
        }
        let items = (first..=last).map(|number| Item { value: Value::Integer(number), span: span.clone() }).collect();
        self.list(items, Access::Mutable)
    }

    /// `x.name`, with no call.
    pub(super) fn field(&mut self, owner: &Item, name: &str, span: Range<usize>) -> ReadResult<Value> {
        let Some(id) = self.presented(&owner.value) else {
            // A method of a list that is kept for later could change it.
            self.lose(vec![owner.value.clone()])?;
            return Ok(self.unknown(span));
        };
        match (self.language, name) {
            (Language::Libsemigroups, "rules") => self.rule_list(id),
            (Language::Kbmag, _) => self.refuse(Err(self.cursor.error_at(span, NOT_RUN))),
            (Language::Libsemigroups, _) => Err(self.cursor.error_at(span, NOT_RUN)),
            (Language::SymPy, "generators") => self.words(self.generator_terms(), Access::Constant, &span),
            (Language::SymPy, "identity") => Ok(Value::Word(Term::EMPTY)),
            (Language::SymPy, "relators") => self.relation_list(id, Access::Shared),
            (Language::SymPy, "free_group") => Ok(Value::Structure(self.ancestry(id).last().unwrap_or(id))),
            _ => Ok(self
                .reader
                .names
                .index(name)
                .map_or_else(|| self.unknown(span), |index| Value::Word(Term::generator(index)))),
        }
    }

    /// `x[index]`.
    pub(super) fn index(&mut self, owner: &Item, index: &Item, span: Range<usize>) -> ReadResult<Value> {
        match owner.value {
            Value::List(id) => Ok(self.lists[id.0].items[self.place(owner, index)?].value.clone()),
            Value::Structure(_) if self.language == Language::Oscar => self.generator(index, span),
            Value::Unknown(_) | Value::Subgroup => Ok(owner.value.clone()),
            _ => Ok(self.unknown(span)),
        }
    }

    /// Python counts negative places from the end.
    pub(super) fn place(&self, list: &Item, index: &Item) -> ReadResult<usize> {
        let Value::List(id) = list.value else { return Err(self.mismatch(list, "a list")) };
        let length = self.known(id)?.len() as i64;
        let number = self.integer(index)?;
        let place = if number < 0 && self.language.is_python() {
            number + length
        } else {
            number.saturating_sub(self.language.first_index())
        };
        if (0..length).contains(&place) { Ok(place as usize) } else { Err(self.mismatch(index, "a place in the list")) }
    }

    /// `x(…)` where `x` is a value, as in Sage's `F([1, -2])` and Magma's `F!1`.
    pub(super) fn convert(&mut self, target: &Item, arguments: &[Item], span: Range<usize>) -> ReadResult<Value> {
        match (&target.value, arguments) {
            (Value::Structure(id), [argument])
                if !matches!(self.structures[id.0].definition, Definition::Generated(..)) =>
            {
                match argument.value {
                    Value::List(_) => self.tietze_word(argument).map(Value::Word),
                    _ => self.word(argument).map(Value::Word),
                }
            }
            (&Value::Ring(modulus), [Item { value: Value::List(_), .. }]) if modulus > 0 => {
                self.matrix(modulus, arguments)
            }
            _ => self.unknown_call("", &[arguments, std::slice::from_ref(target)].concat(), span),
        }
    }
}
