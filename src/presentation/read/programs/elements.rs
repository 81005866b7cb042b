//! Permutations, transformations and matrices as GAP and Sage write them.

use std::ops::Range;
use std::rc::Rc;

use super::super::cursor::Cursor;
use super::super::elements::cycles;
use super::super::error::ReadResult;
use super::super::limits::MOST_POINTS;
use super::super::literals::{Beyond, Conventions, Given, Literal, represent};
use super::super::names;
use super::state::Program;
use super::values::{Access, Definition, Item, Value};
use crate::concrete::{Representation, is_prime};
use crate::presentation::data::Kind;

impl Program<'_, '_> {
    /// The value of a call, if the function is one that makes such elements or what they generate.
    pub(super) fn element_call(
        &mut self,
        function: &str,
        arguments: &[Item],
        span: Range<usize>,
    ) -> ReadResult<Option<Value>> {
        let values: Vec<&Value> = arguments.iter().map(|argument| &argument.value).collect();
        let is_modulus = |number: i64| (1..=u16::MAX.into()).contains(&number);
        Ok(Some(match (function, &values[..]) {
            ("Group" | "GroupWithGenerators" | "GroupByGenerators", _) => {
                self.generated(Kind::Group, arguments, span)?
            }
            ("PermutationGroup" | "MatrixGroup", [_, Value::Boolean(_)]) => {
                self.generated(Kind::Group, &arguments[..1], span)?
            }
            ("AsTransformation", [map @ Value::Map(literal)]) if matches!(**literal, Literal::Cycles(_)) => {
                Value::clone(map)
            }
            ("PermutationGroup" | "MatrixGroup", _) => self.generated(Kind::Group, arguments, span)?,
            ("Subgroup", [Value::Unknown(_), _]) => self.generated(Kind::Group, &arguments[1..], span)?,
            ("Monoid", _) => self.generated(Kind::Monoid, arguments, span)?,
            ("Semigroup", _) => self.generated(Kind::Semigroup, arguments, span)?,
            ("InverseMonoid", _) => self.generated(Kind::InverseMonoid, arguments, span)?,
            ("Transformation" | "PermList", [_]) => Value::Map(Rc::new(self.images(&arguments[0], Beyond::Fixed)?)),
            ("PartialPerm", [_]) => Value::Map(Rc::new(self.images(&arguments[0], Beyond::Undefined)?)),
            ("Transformation", [_, _]) => self.pairs(arguments, Beyond::Fixed, span)?,
            ("PartialPerm", [_, _]) => self.pairs(arguments, Beyond::Undefined, span)?,
            ("Permutation" | "PermutationGroupElement", [_]) => {
                Value::Map(Rc::new(self.sage_permutation(&arguments[0])?))
            }
            ("GF" | "FiniteField" | "GaloisField" | "Z", [Value::Integer(order)])
                if !is_prime(*order) || !is_modulus(*order) =>
            {
                let problem = "is not a field of prime order below 65,536. Only whole numbers mod n are read.";
                return Err(self.cursor.error_at(span, problem));
            }
            ("Z", &[&Value::Integer(modulus)]) => {
                self.reader.budget.spend(16 * modulus as usize)?;
                Value::Residue { value: least_primitive_root(modulus), modulus }
            }
            (
                "GF" | "FiniteField" | "GaloisField" | "Zmod" | "ZmodnZ" | "Integers" | "IntegerModRing",
                &[&Value::Integer(modulus)],
            ) if is_modulus(modulus) => Value::Ring(modulus),
            ("MatrixSpace" | "GL" | "SL", _) if self.language.is_python() => {
                let ring = values.iter().find(|value| matches!(value, Value::Ring(_)));
                return Ok(ring.map(|&ring| ring.clone()));
            }
            ("One", &[&Value::Ring(modulus)]) if modulus > 0 => Value::Residue { value: 1, modulus },
            ("ZmodnZObj", &[&Value::Integer(value), &Value::Integer(modulus)]) if is_modulus(modulus) => {
                Value::Residue { value: value.rem_euclid(modulus), modulus }
            }
            ("matrix" | "Matrix" | "ImmutableMatrix", &[&Value::Ring(modulus), .., _]) if modulus > 0 => {
                self.matrix(modulus, &arguments[1..])?
            }
            _ => return Ok(None),
        }))
    }

    /// Sage's entries, row by row or in one list, perhaps after the numbers of rows and columns.
    pub(super) fn matrix(&mut self, modulus: i64, arguments: &[Item]) -> ReadResult<Value> {
        let (entries, sizes) = arguments.split_last().expect("a matrix has an argument");
        let one = Item { value: Value::Residue { value: 1, modulus }, span: entries.span.clone() };
        let mut matrix = Item { value: self.scale(entries, &one)?, span: entries.span.clone() };
        let mut rows = self.items(&matrix)?;
        if matches!(rows.first(), Some(Item { value: Value::Residue { .. }, .. })) {
            let row = |entries: &[Item]| {
                self.list(entries.to_vec(), Access::Mutable).map(|value| Item { value, ..one.clone() })
            };
            rows = rows.chunks(rows.len().isqrt()).map(row).collect::<ReadResult<_>>()?;
            matrix.value = self.list(rows.clone(), Access::Mutable)?;
        }
        match sizes.iter().find(|size| self.count(size).ok() != Some(rows.len())) {
            Some(size) => Err(self.mismatch(size, "the size of this square matrix")),
            None => Ok(matrix.value),
        }
    }

    /// The generators are the arguments, or the items of the only one.
    fn generated(&mut self, kind: Kind, arguments: &[Item], span: Range<usize>) -> ReadResult<Value> {
        let mut generators = arguments.to_vec();
        if let [list @ Item { value: Value::List(_), .. }] = arguments
            && !self.is_matrix(list)
        {
            generators = self.items(list)?;
        }
        if generators.iter().any(|generator| matches!(generator.value, Value::Word(_))) {
            return Ok(Value::Subgroup);
        }
        // Later changes to a matrix must not reach the group.
        let given = generators.iter().map(|generator| self.given(generator)).collect::<ReadResult<Vec<_>>>();
        let definition = Definition::Generated(kind, given.map_err(|error| *error));
        Ok(Value::Structure(self.add_structure(definition, span)))
    }

    fn is_matrix(&self, item: &Item) -> bool {
        let first = |value: &Value| match value {
            Value::List(id) => self.lists[id.0].items.first().map(|item| item.value.clone()),
            _ => None,
        };
        match first(&item.value).as_ref().and_then(first) {
            Some(Value::Integer(_)) => !self.language.is_python(),
            entry => matches!(entry, Some(Value::Residue { .. })),
        }
    }

    /// A generator, with its modulus if it is a matrix.
    fn given(&mut self, item: &Item) -> ReadResult<(Given, Option<i64>)> {
        let text = &self.cursor.text[item.span.clone()];
        let name = (names::length(text) == text.len()).then(|| text.to_owned());
        let mut modulus = None;
        let literal = match &item.value {
            Value::Map(literal) => Literal::clone(literal),
            Value::List(_) if self.is_matrix(item) => {
                let mut rows = Vec::new();
                for row in self.items(item)? {
                    let entry = |entry: &Item| match entry.value {
                        Value::Residue { value, modulus: own } if *modulus.get_or_insert(own) == own => Ok(Some(value)),
                        _ => Err(self
                            .cursor
                            .error_at(item.span.clone(), "is not a matrix over one ring of whole numbers mod n.")),
                    };
                    let Value::List(id) = row.value else { return Err(self.mismatch(&row, "a row of a matrix")) };
                    rows.push(self.known(id)?.iter().map(entry).collect::<ReadResult<_>>()?);
                }
                Literal::Table(rows)
            }
            _ if self.language.is_python() => self.sage_permutation(item)?,
            _ => return Err(self.mismatch(item, "a permutation, a transformation or a matrix mod n")),
        };
        Ok((Given { name, literal, span: item.span.clone() }, modulus))
    }

    pub(super) fn representation(
        &mut self,
        kind: Kind,
        generators: Vec<(Given, Option<i64>)>,
    ) -> ReadResult<Representation> {
        let modulus = generators.first().and_then(|(given, modulus)| modulus.zip(Some(given.span.clone())));
        if let Some((other, _)) = generators.iter().find(|(_, own)| *own != generators[0].1) {
            return Err(self.cursor.error_at(other.span.clone(), "is not of the same sort as the first generator."));
        }
        let mut list: Vec<Given> = generators.into_iter().map(|(given, _)| given).collect();
        let mut names = rustc_hash::FxHashSet::default();
        list.iter_mut().for_each(|given| drop(given.name.take_if(|name| !names.insert(name.clone()))));
        self.reader.kind = Some(kind);
        represent(self.reader, list, Conventions { modulus, composition: None })
    }

    fn points(&mut self, list: &Item) -> ReadResult<Vec<usize>> {
        self.items(list)?.iter().map(|point| self.count(point)).collect()
    }

    /// In a partial permutation 0 is undefined.
    fn images(&mut self, list: &Item, beyond: Beyond) -> ReadResult<Literal> {
        let image = |point: usize| Some(point).filter(|&point| point > 0 || beyond != Beyond::Undefined);
        Ok(Literal::Map(self.points(list)?.into_iter().map(image).collect(), beyond))
    }

    /// A map from its domain and the images.
    fn pairs(&mut self, arguments: &[Item], beyond: Beyond, span: Range<usize>) -> ReadResult<Value> {
        let points = self.points(&arguments[0])?;
        let values = self.points(&arguments[1])?;
        if points.len() != values.len() || points.iter().chain(&values).any(|point| !(1..=MOST_POINTS).contains(point))
        {
            return Err(self.cursor.error_at(span, "needs two lists of one length, with points from 1 to 10,000."));
        }
        let degree = points.iter().chain(&values).copied().max().unwrap_or(0);
        self.reader.budget.spend(degree)?;
        let mut images: Vec<Option<usize>> =
            (1..=degree).map(|point| (beyond == Beyond::Fixed).then_some(point)).collect();
        points.into_iter().zip(values).for_each(|(point, image)| images[point - 1] = Some(image));
        Ok(Value::Map(Rc::new(Literal::Map(images, beyond))))
    }

    /// Cycles in a string, a tuple that is one cycle, a list of such tuples, or a list of images.
    fn sage_permutation(&mut self, item: &Item) -> ReadResult<Literal> {
        match &item.value {
            Value::Text(text) => {
                let mut cursor = Cursor::new(text);
                let cycles = cycles(&mut cursor)
                    .ok()
                    .filter(|_| cursor.peek().is_none() && (text.contains(',') || text.len() < 4));
                cycles.map(Literal::Cycles).ok_or_else(|| self.mismatch(item, "a permutation such as \"(1,2)(3,4)\""))
            }
            Value::List(id) => {
                let items = self.items(item)?;
                if !items.iter().all(|entry| matches!(entry.value, Value::Integer(_))) {
                    items.iter().map(|cycle| self.points(cycle)).collect::<ReadResult<_>>().map(Literal::Cycles)
                } else if self.lists[id.0].access == Access::Constant {
                    Ok(Literal::Cycles(vec![self.points(item)?]))
                } else {
                    self.images(item, Beyond::Fixed)
                }
            }
            _ => Err(self.mismatch(item, "a permutation or a matrix mod n")),
        }
    }
}

/// GAP's `Z(p)`.
fn least_primitive_root(prime: i64) -> i64 {
    let order =
        |root: i64| std::iter::successors(Some(root), |&power| (power != 1).then(|| power * root % prime)).count();
    (1..prime).find(|&root| order(root) as i64 == prime - 1).unwrap_or(1)
}
