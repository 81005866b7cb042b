//! The families of monoids and semigroups that have names (Howie, *Fundamentals of Semigroup Theory*, 1995).

use super::groups::{MOST_EXPONENT, braids, commuting};
use super::{Definition, Family, by_pairs, generators, spaced, within};
use crate::presentation::Kind;

/// The most generators of a family with a relation for every two of them.
pub(crate) const MOST_RANK: i64 = 100;
/// The same for every three.
pub(crate) const MOST_SIDE: i64 = 20;
const MOST_DEGREE: i64 = 12;

pub(super) static FAMILIES: &[&Family] = &[
    &FULL_TRANSFORMATION,
    &PARTIAL_TRANSFORMATION,
    &SYMMETRIC_INVERSE,
    &ORDER_PRESERVING,
    &CATALAN,
    &JONES,
    &MONOGENIC_MONOID,
    &MONOGENIC_SEMIGROUP,
    &LEFT_ZERO,
    &RIGHT_ZERO,
    &RECTANGULAR_BAND,
    &NULL,
    &FREE_SEMILATTICE,
    &FREE_SEMILATTICE_MONOID,
    &BRANDT_SEMIGROUP,
    &BRANDT_MONOID,
    &FREE_MONOID,
    &FREE_SEMIGROUP,
    &FREE_INVERSE,
    &FREE_COMMUTATIVE_MONOID,
    &FREE_COMMUTATIVE_SEMIGROUP,
    &BICYCLIC,
    &BICYCLIC_INVERSE,
    &POSITIVE_BRAID,
    &PLACTIC,
];

fn rank(number: i64) -> Result<i64, String> {
    within(number, 1..=MOST_RANK, "a number")
}

/// The monoid of the permutations of `degree` points, and of the maps that send 1 to each of `first_images` and fix
/// the other points.
fn with_permutations(degree: i64, first_images: &[&str]) -> Definition {
    let n = within(degree, 2..=MOST_DEGREE, "a degree")?;
    let mut maps = vec![format!("{} 1", spaced(2..=n))];
    maps.extend((n > 2).then(|| format!("2 1 {}", spaced(3..=n))));
    maps.extend(first_images.iter().map(|image| format!("{image} {}", spaced(2..=n))));
    Ok(of_maps(&maps))
}

fn of_maps(maps: &[String]) -> String {
    let named = generators(maps.len() as i64).into_iter().zip(maps).map(|(name, map)| format!("{name} = [{map}]"));
    format!("monoid < {} >", named.collect::<Vec<_>>().join(", "))
}

pub(crate) static FULL_TRANSFORMATION: Family = Family {
    title: "full transformation monoid",
    forms: &[
        "T#",
        "full transformation monoid of degree #",
        "full transformation semigroup of degree #",
        "full transformation monoid on # points",
        "FullTransformationMonoid(#)",
        "FullTransformationSemigroup(#)",
    ],
    define: |n| with_permutations(n[0], &["2"]),
};

pub(crate) static PARTIAL_TRANSFORMATION: Family = Family {
    title: "partial transformation monoid",
    forms: &["PT#", "partial transformation monoid of degree #", "PartialTransformationMonoid(#)"],
    define: |n| with_permutations(n[0], &["2", "-"]),
};

pub(crate) static SYMMETRIC_INVERSE: Family = Family {
    title: "symmetric inverse monoid",
    forms: &["I#", "symmetric inverse monoid of degree #", "rook monoid of degree #", "SymmetricInverseMonoid(#)"],
    define: |n| with_permutations(n[0], &["-"]),
};

pub(crate) static ORDER_PRESERVING: Family = Family {
    title: "monoid of order-preserving maps",
    forms: &["O#", "OrderEndomorphisms(#)"],
    define: |n| {
        let n = within(n[0], 2..=MOST_DEGREE, "a degree")?;
        let moving = |from, to| spaced((1..=n).map(|point| if point == from { to } else { point }));
        Ok(of_maps(&(1..n).flat_map(|i| [moving(i, i + 1), moving(i + 1, i)]).collect::<Vec<_>>()))
    },
};

/// Idempotents in a row, which commute unless they are neighbours.
fn idempotent_chain(degree: i64, neighbours: fn(&str, &str) -> Vec<String>) -> Definition {
    let relations = |x: &str, y: &str, distance| match distance {
        0 => vec![format!("{x}^2 = {x}")],
        1 => neighbours(x, y),
        _ => commuting(x, y, distance),
    };
    Ok(by_pairs(Kind::Monoid, rank(degree)? - 1, &relations))
}

pub(crate) static CATALAN: Family = Family {
    title: "",
    forms: &["Catalan monoid of degree #", "CatalanMonoid(#)"],
    define: |n| idempotent_chain(n[0], |x, y| vec![format!("{x} {y} {x} = {x} {y}"), format!("{y} {x} {y} = {x} {y}")]),
};

pub(crate) static JONES: Family = Family {
    title: "",
    forms: &["Jones monoid of degree #", "Temperley–Lieb monoid of degree #", "JonesMonoid(#)"],
    define: |n| idempotent_chain(n[0], |x, y| vec![format!("{x} {y} {x} = {x}"), format!("{y} {x} {y} = {y}")]),
};

fn monogenic(kind: Kind, numbers: &[i64]) -> Definition {
    let index = within(numbers[0], 1..=MOST_EXPONENT, "an index")?;
    let period = within(numbers[1], 1..=MOST_EXPONENT, "a period")?;
    Ok(format!("{kind} < a | a^{} = a^{index} >", index + period))
}

pub(crate) static MONOGENIC_MONOID: Family =
    Family { title: "", forms: &["monogenic monoid of index # and period #"], define: |n| monogenic(Kind::Monoid, n) };

pub(crate) static MONOGENIC_SEMIGROUP: Family = Family {
    title: "",
    forms: &["monogenic semigroup of index # and period #", "MonogenicSemigroup(#, #)"],
    define: |n| monogenic(Kind::Semigroup, n),
};

/// A semigroup of generators only, by its multiplication table.
fn by_table(order: i64, product: for<'a> fn(&'a str, &'a str, &'a str) -> &'a str) -> Definition {
    let names = generators(rank(order)?);
    let pairs = names.iter().flat_map(|x| names.iter().map(move |y| (x, y)));
    let relations: Vec<String> = pairs.map(|(x, y)| format!("{x} {y} = {}", product(x, y, &names[0]))).collect();
    Ok(format!("semigroup < {} | {} >", names.join(", "), relations.join(", ")))
}

pub(crate) static LEFT_ZERO: Family = Family {
    title: "",
    forms: &["left zero semigroup of order #", "LeftZeroSemigroup(#)"],
    define: |n| by_table(n[0], |left, _, _| left),
};

pub(crate) static RIGHT_ZERO: Family = Family {
    title: "",
    forms: &["right zero semigroup of order #", "RightZeroSemigroup(#)"],
    define: |n| by_table(n[0], |_, right, _| right),
};

pub(crate) static NULL: Family = Family {
    title: "",
    forms: &["null semigroup of order #", "zero semigroup of order #", "ZeroSemigroup(#)"],
    define: |n| by_table(n[0], |_, _, zero| zero),
};

/// The generators run down the diagonal, and then along the last row or column.
pub(crate) static RECTANGULAR_BAND: Family = Family {
    title: "",
    forms: &["rectangular band with # rows and # columns", "RectangularBand(#, #)"],
    define: |n| {
        let rows = within(n[0], 1..=MOST_SIDE, "a number of rows")? as usize;
        let columns = within(n[1], 1..=MOST_SIDE, "a number of columns")? as usize;
        let names = generators(n[0].max(n[1]));
        let mut relations: Vec<String> = names.iter().map(|x| format!("{x}^2 = {x}")).collect();
        for (x, y) in names.iter().flat_map(|x| names.iter().map(move |y| (x, y))).filter(|(x, y)| x != y) {
            relations.extend(names.iter().filter(|z| *z != y).map(|z| format!("{x} {y} {z} = {x} {z}")));
        }
        relations.extend(names[rows..].iter().map(|x| format!("{x} {0} = {0}", names[rows - 1])));
        relations.extend(names[columns..].iter().map(|x| format!("{x} {} = {x}", names[columns - 1])));
        Ok(format!("semigroup < {} | {} >", names.join(", "), relations.join(", ")))
    },
};

fn semilattice(x: &str, y: &str, distance: usize) -> Vec<String> {
    if distance == 0 { vec![format!("{x}^2 = {x}")] } else { commuting(x, y, distance) }
}

pub(crate) static FREE_SEMILATTICE: Family = Family {
    title: "",
    forms: &["free semilattice of rank #"],
    define: |n| Ok(by_pairs(Kind::Semigroup, rank(n[0])?, &semilattice)),
};

pub(crate) static FREE_SEMILATTICE_MONOID: Family = Family {
    title: "",
    forms: &["free semilattice monoid of rank #"],
    define: |n| Ok(by_pairs(Kind::Monoid, rank(n[0])?, &semilattice)),
};

fn brandt(kind: Kind) -> Definition {
    Ok(format!("{kind} < a, b | aba = a, bab = b, a^2 = b^2, a^3 = a^2, a^2 b = a^2 >"))
}

pub(crate) static BRANDT_SEMIGROUP: Family =
    Family { title: "", forms: &["five-element Brandt semigroup"], define: |_| brandt(Kind::Semigroup) };

pub(crate) static BRANDT_MONOID: Family =
    Family { title: "", forms: &["six-element Brandt monoid", "Brandt monoid"], define: |_| brandt(Kind::Monoid) };

fn free(kind: Kind, numbers: &[i64]) -> Definition {
    Ok(format!("{kind} < {} | >", generators(rank(numbers[0])?).join(", ")))
}

pub(crate) static FREE_MONOID: Family =
    Family { title: "", forms: &["free monoid of rank #"], define: |n| free(Kind::Monoid, n) };

pub(crate) static FREE_SEMIGROUP: Family =
    Family { title: "", forms: &["free semigroup of rank #"], define: |n| free(Kind::Semigroup, n) };

pub(crate) static FREE_INVERSE: Family =
    Family { title: "", forms: &["free inverse monoid of rank #"], define: |n| free(Kind::InverseMonoid, n) };

pub(crate) static FREE_COMMUTATIVE_MONOID: Family = Family {
    title: "",
    forms: &["free commutative monoid of rank #"],
    define: |n| Ok(by_pairs(Kind::Monoid, rank(n[0])?, &commuting)),
};

pub(crate) static FREE_COMMUTATIVE_SEMIGROUP: Family = Family {
    title: "",
    forms: &["free commutative semigroup of rank #"],
    define: |n| Ok(by_pairs(Kind::Semigroup, rank(n[0])?, &commuting)),
};

pub(crate) static BICYCLIC: Family =
    Family { title: "", forms: &["bicyclic monoid"], define: |_| Ok("monoid < b, c | bc = 1 >".into()) };

pub(crate) static BICYCLIC_INVERSE: Family = Family {
    title: "",
    forms: &["bicyclic inverse monoid"],
    define: |_| Ok("inverse monoid < a | a a^-1 = 1 >".into()),
};

pub(crate) static POSITIVE_BRAID: Family =
    Family { title: "", forms: &["braid monoid on # strands"], define: |n| braids(Kind::Monoid, n[0]) };

/// Knuth's relations.
pub(crate) static PLACTIC: Family = Family {
    title: "",
    forms: &["plactic monoid of rank #"],
    define: |n| {
        let names = generators(within(n[0], 1..=MOST_SIDE, "a rank")?);
        let mut relations = Vec::new();
        for (i, x) in names.iter().enumerate() {
            for (k, z) in names.iter().enumerate().skip(i + 1) {
                relations.extend(names[i..k].iter().map(|y| format!("{z} {x} {y} = {x} {z} {y}")));
                relations.extend(names[i + 1..=k].iter().map(|y| format!("{y} {z} {x} = {y} {x} {z}")));
            }
        }
        Ok(format!("monoid < {} | {} >", names.join(", "), relations.join(", ")))
    },
};
