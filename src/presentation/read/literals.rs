//! Checks permutations, maps and matrices as they were given, and brings them to one degree.

use std::ops::Range;

use super::error::{ReadError, ReadResult};
use super::limits::{MOST_POINTS, MOST_ROWS};
use super::reader::Reader;
use crate::concrete::{Composition, Domain, Element, Representation};
use crate::presentation::data::Kind;

/// Points are numbered as they were typed.
#[derive(Clone)]
pub(super) enum Literal {
    /// A product of cycles, which need not be disjoint.
    Cycles(Vec<Vec<usize>>),
    /// The images of 1, 2 and so on.
    Map(Vec<Option<usize>>, Beyond),
    /// A matrix, or a map in two lines.
    Table(Vec<Vec<Option<i64>>>),
}

/// What a map does with the points after the last that it lists.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Beyond {
    Unknown,
    Fixed,
    Undefined,
}

pub(super) struct Given {
    pub(super) name: Option<String>,
    pub(super) literal: Literal,
    pub(super) span: Range<usize>,
}

#[derive(Default)]
pub(super) struct Conventions {
    pub(super) modulus: Option<(i64, Range<usize>)>,
    pub(super) composition: Option<Composition>,
}

/// Declares the generators, and settles the kind if none is given.
pub(super) fn represent(
    reader: &mut Reader,
    mut list: Vec<Given>,
    conventions: Conventions,
) -> ReadResult<Representation> {
    declare(reader, &list)?;
    let (domain, identity, generators) = match conventions.modulus {
        Some((_, span)) if conventions.composition.is_some() => {
            return Err(reader
                .cursor
                .error_at(span, "is for matrices, which multiply in one way only. Remove the direction."));
        }
        Some(modulus) => matrices(reader, &list, modulus)?,
        None => {
            list.iter_mut().try_for_each(read_two_lines)?;
            maps(reader, &list, conventions.composition.unwrap_or_default())?
        }
    };
    reader.budget.spend(generators.len() * domain.cost(&identity))?;
    let inverses: Vec<Option<Element>> = generators.iter().map(|generator| domain.inverse(generator)).collect();
    let is_unit = |index: usize| {
        inverses[index].as_ref().is_some_and(|inverse| domain.product(&generators[index], inverse) == identity)
    };
    let first_other = (0..list.len()).find(|&index| !is_unit(index));
    let kind = reader.kind.unwrap_or(if first_other.is_none() { Kind::Group } else { Kind::Monoid });
    if reader.kind.is_none() && kind == Kind::Monoid {
        reader.note("No kind is given, and a generator has no inverse, so this is read as a monoid.".to_owned());
        reader.is_kind_guessed = true;
    }
    reader.kind = Some(kind);
    let misfit = match kind {
        Kind::Group => first_other,
        Kind::InverseMonoid => inverses.iter().position(Option::is_none),
        _ => None,
    };
    if let Some(index) = misfit {
        return Err(reader
            .cursor
            .error_at(list[index].span.clone(), "has no inverse. Write “monoid” or “semigroup” as the kind."));
    }
    let with_inverse =
        |(generator, inverse): (Element, Option<Element>)| [Some(generator), inverse.filter(|_| kind.has_inverses())];
    let letters = generators.into_iter().zip(inverses).flat_map(with_inverse).flatten().collect();
    Ok(Representation::new(domain, identity, letters))
}

/// Generators without a name get the letters that are free, but not `e`.
fn declare(reader: &mut Reader, list: &[Given]) -> ReadResult<()> {
    let taken: rustc_hash::FxHashSet<&str> = list.iter().filter_map(|given| given.name.as_deref()).collect();
    let letters = ('a'..='z').filter(|&letter| letter != 'e' && list.len() < 26).map(String::from);
    let mut free = letters.chain((1..).map(|index| format!("g{index}"))).filter(|name| !taken.contains(name.as_str()));
    for given in list {
        let name = given.name.clone().or_else(|| free.next()).unwrap_or_default();
        reader.declare(&name, given.span.clone())?;
    }
    Ok(())
}

/// Without a modulus, a table is a map if its first line is 1, 2, 3 and so on. Two columns could be a matrix.
fn read_two_lines(given: &mut Given) -> ReadResult<()> {
    let Literal::Table(rows) = &given.literal else { return Ok(()) };
    match &rows[..] {
        [points, images]
            if points.len() > 2
                && points.len() == images.len()
                && points.iter().copied().eq((1..=points.len() as i64).map(Some)) =>
        {
            let point = |image: &Option<i64>| image.map(|image| usize::try_from(image).unwrap_or(0));
            given.literal = Literal::Map(images.iter().map(point).collect(), Beyond::Unknown);
            Ok(())
        }
        _ => Err(ReadError::at(given.span.clone(), "A matrix needs a modulus. Add one after the list, as in mod 5.")),
    }
}

fn maps(reader: &mut Reader, list: &[Given], composition: Composition) -> ReadResult<(Domain, Element, Vec<Element>)> {
    let points = |given: &Given| match &given.literal {
        Literal::Cycles(cycles) => cycles.concat(),
        Literal::Map(images, Beyond::Undefined) => {
            images.iter().flatten().copied().chain([images.len().max(1)]).collect()
        }
        Literal::Map(images, _) => vec![images.len().max(1)],
        Literal::Table(_) => Vec::new(),
    };
    let are_cycles = list.iter().all(|given| matches!(given.literal, Literal::Cycles(_)));
    let first_point = usize::from(!are_cycles || !list.iter().any(|given| points(given).contains(&0)));
    let mut last = 1;
    for given in list {
        last = points(given).into_iter().fold(last, usize::max);
        if last > MOST_POINTS {
            return Err(reader.cursor.error_at(given.span.clone(), "has too many points. The limit is 10,000."));
        }
    }
    let degree = last + 1 - first_point;
    reader.budget.room_for(list.len().saturating_mul(4 * degree))?;
    let domain = Domain::Maps { first_point, composition };
    let mut generators = Vec::new();
    for given in list {
        let error = |problem: &str| reader.cursor.error_at(given.span.clone(), problem);
        reader.budget.spend(degree + 8 * points(given).len())?;
        generators.push(match &given.literal {
            Literal::Cycles(cycles) => permutation(cycles, first_point..last + 1, composition).map_err(error)?,
            Literal::Map(images, beyond) => map(images, *beyond, degree).map_err(|problem| error(&problem))?,
            Literal::Table(_) => unreachable!("tables have become maps"),
        });
    }
    // GAP's monoid of partial permutations has as its identity the one on the points that they use.
    let is_partial = list.iter().all(|given| matches!(given.literal, Literal::Map(_, Beyond::Undefined)));
    let mut is_used = vec![!is_partial; degree];
    for (point, image) in generators.iter().flat_map(|generator| generator.images().enumerate()) {
        image.into_iter().flat_map(|image| [point, image]).for_each(|point| is_used[point] = true);
    }
    Ok((domain, Element::map((0..degree).map(|point| is_used[point].then_some(point))), generators))
}

fn permutation(cycles: &[Vec<usize>], points: Range<usize>, composition: Composition) -> Result<Element, &'static str> {
    let mut images: Vec<usize> = (0..points.len()).collect();
    // Each cycle is put before the product of those that act after it.
    let mut in_order: Vec<&Vec<usize>> = cycles.iter().collect();
    if composition == Composition::LeftToRight {
        in_order.reverse();
    }
    for cycle in in_order {
        let mut sorted = cycle.clone();
        sorted.sort_unstable();
        if sorted.windows(2).any(|pair| pair[0] == pair[1]) {
            return Err("has a point twice in one cycle. Put spaces between the points, and each point once.");
        } else if sorted.first().is_some_and(|least| !points.contains(least)) {
            return Err("has the point 0, but the maps beside it count from 1.");
        }
        cycle.windows(2).for_each(|pair| images.swap(pair[0] - points.start, pair[1] - points.start));
    }
    Ok(Element::map(images.into_iter().map(Some)))
}

fn map(images: &[Option<usize>], beyond: Beyond, degree: usize) -> Result<Element, String> {
    let listed = if beyond == Beyond::Undefined { degree } else { images.len() };
    if beyond == Beyond::Unknown && images.len() < degree {
        return Err(format!(
            "gives {} images, but there are {degree} points. Give each an image, or “-”.",
            images.len()
        ));
    } else if images.iter().flatten().any(|image| !(1..=listed).contains(image)) {
        return Err(format!(
            "has an image that is no point. Use the numbers from 1 to {listed}, and “-” for undefined."
        ));
    }
    let more = (images.len()..degree).map(|point| (beyond == Beyond::Fixed).then_some(point));
    Ok(Element::map(images.iter().map(|image| image.map(|image| image - 1)).chain(more)))
}

fn matrices(
    reader: &Reader,
    list: &[Given],
    (modulus, span): (i64, Range<usize>),
) -> ReadResult<(Domain, Element, Vec<Element>)> {
    let Some(modulus) = u16::try_from(modulus).ok().filter(|&modulus| modulus > 0) else {
        return Err(reader.cursor.error_at(span, "cannot be used. Give a modulus from 1 to 65,535."));
    };
    let (mut dimension, mut generators) = (0, Vec::new());
    for given in list {
        let error = |problem: &str| Err(reader.cursor.error_at(given.span.clone(), problem));
        let Literal::Table(rows) = &given.literal else {
            return error("is not a matrix, but there is a modulus. Write a matrix as [[1, 1], [0, 1]].");
        };
        let entries: Option<Vec<i64>> = rows.iter().flatten().copied().collect();
        let Some(entries) = entries.filter(|_| rows.iter().all(|row| row.len() == rows.len())) else {
            return error("is not a square matrix of numbers.");
        };
        if rows.len() > MOST_ROWS {
            return error("has too many rows. The limit is 32.");
        } else if !generators.is_empty() && rows.len() != dimension {
            return error(&format!("does not have {dimension} rows, as the matrices before it do."));
        }
        dimension = rows.len();
        generators.push(Element::matrix(entries, modulus));
    }
    let diagonal = (0..dimension * dimension).map(|entry| i64::from(entry % (dimension + 1) == 0));
    Ok((Domain::Matrices { dimension, modulus }, Element::matrix(diagonal, modulus), generators))
}
