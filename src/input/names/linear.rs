//! The linear groups over finite fields, on two generators each (Taylor, *Pairs of generators for matrix groups*, 1987).

use num_integer::Integer;

use super::{Definition, Family, Name, spaced, within};

/// The most vectors that a group is made to act on.
const MOST_VECTORS: i64 = 70_000;
const MOST_DIMENSION: i64 = 16;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Determinant {
    One,
    Any,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Scalars {
    Kept,
    FactoredOut,
}

pub(super) static FAMILIES: &[&Family] = &[&PSL, &SL, &PGL, &GL];

static PSL: Family = Family {
    title: "projective special linear group",
    forms: &["PSL(#, #)", "L#(#)", "PSL(#, F#)", "PSL(#, GF(#))"],
    define: |n| define(n[0], n[1], Determinant::One, Scalars::FactoredOut),
};

static SL: Family = Family {
    title: "special linear group",
    forms: &["SL(#, #)", "SL(#, F#)", "SL(#, GF(#))", "SpecialLinearGroup(#, #)"],
    define: |n| define(n[0], n[1], Determinant::One, Scalars::Kept),
};

static PGL: Family = Family {
    title: "projective general linear group",
    forms: &["PGL(#, #)", "PGL(#, F#)", "PGL(#, GF(#))"],
    define: |n| define(n[0], n[1], Determinant::Any, Scalars::FactoredOut),
};

static GL: Family = Family {
    title: "general linear group",
    forms: &["GL(#, #)", "GL(#, F#)", "GL(#, GF(#))", "GeneralLinearGroup(#, #)"],
    define: |n| define(n[0], n[1], Determinant::Any, Scalars::Kept),
};

/// The linear groups of dimension 2 or more with this order, and a centre of this order.
pub(crate) fn with_order(order: usize, centre: usize) -> Vec<Name> {
    let mut names = Vec::new();
    // The order of PSL(n, q) is more than the number q^n of vectors.
    for n in (2..).take_while(|&n| 1usize.checked_shl(n).is_some_and(|vectors| vectors <= order)) {
        for q in (2usize..).take_while(|q| q.checked_pow(n).is_some_and(|vectors| vectors <= order)) {
            let bases = (0..n).try_fold(1u64, |count, i| count.checked_mul((q.pow(n) - q.pow(i)) as u64));
            let Some(general) = bases.filter(|_| characteristic(q as i64).is_some()) else { continue };
            let special = general / (q as u64 - 1);
            let roots = (q - 1).gcd(&(n as usize));
            let groups =
                [(&PSL, special / roots as u64, 1), (&SL, special, roots), (&PGL, special, 1), (&GL, general, q - 1)];
            // With one root of unity the first three are one group, and over two elements all four are.
            let distinct = |family: &Family| *family == PSL || if *family == GL { q > 2 } else { roots > 1 };
            let fitting =
                groups.into_iter().filter(|group| (group.1, group.2) == (order as u64, centre) && distinct(group.0));
            names.extend(fitting.map(|(family, ..)| family.of(&[n as usize, q])));
        }
    }
    names
}

/// The prime of which q is a power.
fn characteristic(q: i64) -> Option<i64> {
    let p = (2..=q).find(|p| q % p == 0)?;
    std::iter::successors(Some(p), |power| Some(power * p))
        .find(|&power| power >= q)
        .filter(|&power| power == q)
        .map(|_| p)
}

/// An element is a polynomial, whose coefficients are the digits of a number in the base p.
struct Field {
    p: i64,
    q: i64,
    /// The powers of a primitive element.
    powers: Vec<i64>,
    logarithms: Vec<usize>,
}

impl Field {
    /// Tries each value for the power of x just past the last digit, until x is primitive.
    fn new(p: i64, q: i64) -> Self {
        let mut field = Self { p, q, powers: Vec::new(), logarithms: vec![0; q as usize] };
        for overflow in (1..q).filter(|overflow| overflow % p != 0) {
            let times_x = |a: i64| (0..a * p / q).fold(a * p % q, |sum, _| field.add(sum, overflow));
            let powers: Vec<i64> = std::iter::successors(Some(1), |&a| Some(times_x(a)).filter(|&a| a != 1)).collect();
            if powers.len() as i64 == q - 1 {
                field.powers = powers;
                break;
            }
        }
        for (exponent, &power) in field.powers.iter().enumerate() {
            field.logarithms[power as usize] = exponent;
        }
        field
    }

    fn add(&self, a: i64, b: i64) -> i64 {
        let places = std::iter::successors(Some(1), |place| Some(place * self.p)).take_while(|&place| place < self.q);
        places.map(|place| (a / place + b / place) % self.p * place).sum()
    }

    fn times(&self, a: i64, b: i64) -> i64 {
        let exponent = self.logarithms[a as usize] + self.logarithms[b as usize];
        if a == 0 || b == 0 { 0 } else { self.powers[exponent % self.powers.len()] }
    }

    fn inverse(&self, a: i64) -> i64 {
        self.powers[(self.powers.len() - self.logarithms[a as usize]) % self.powers.len()]
    }
}

type Matrix = Vec<Vec<i64>>;

fn matrices(n: usize, field: &Field, determinant: Determinant) -> [Matrix; 2] {
    let minus_one = field.p - 1;
    let mut first: Matrix = (0..n).map(|i| (0..n).map(|j| i64::from(i == j)).collect()).collect();
    let mut second: Matrix = (0..n).map(|i| (0..n).map(|j| if i == j + 1 { minus_one } else { 0 }).collect()).collect();
    second[0][n - 1] = 1;
    if field.q == 2 || (field.q == field.p && determinant == Determinant::One) {
        first[0][1] = 1;
    } else {
        first[0][0] = field.powers[1];
        second[0][0] = minus_one;
        if determinant == Determinant::One {
            first[1][1] = field.inverse(field.powers[1]);
        }
    }
    [first, second]
}

fn define(n: i64, q: i64, determinant: Determinant, scalars: Scalars) -> Definition {
    let n = within(n, 2..=MOST_DIMENSION, "a dimension")? as usize;
    if q.checked_pow(n as u32).is_none_or(|vectors| vectors > MOST_VECTORS) {
        return Err(format!("A linear group may act on at most {MOST_VECTORS} vectors. Give smaller numbers."));
    }
    let p = characteristic(q).ok_or_else(|| format!("No field has {q} elements. Give a prime or a power of one."))?;
    let field = Field::new(p, q);
    let generators = matrices(n, &field, determinant);
    if q == p && scalars == Scalars::Kept {
        let [a, b] = generators;
        return Ok(format!("group < a = {a:?}, b = {b:?} > mod {p}"));
    }
    let [a, b] = generators.map(|matrix| cycles(&matrix, &field, scalars));
    Ok(format!("group < a = {a}, b = {b} >"))
}

/// The action on the rows that are not zero, or on the lines that they span.
fn cycles(matrix: &Matrix, field: &Field, scalars: Scalars) -> String {
    let n = matrix.len() as u32;
    let normalised = |row: Vec<i64>| match row.iter().find(|&&entry| entry != 0) {
        Some(&first) if scalars == Scalars::FactoredOut => {
            row.iter().map(|&entry| field.times(entry, field.inverse(first))).collect()
        }
        _ => row,
    };
    let rows = (1..field.q.pow(n)).map(|code| (0..n).rev().map(|place| code / field.q.pow(place) % field.q).collect());
    let points: Vec<Vec<i64>> = rows.filter(|row: &Vec<i64>| normalised(row.clone()) == *row).collect();
    let image = |point: usize| {
        let terms = |column: usize| points[point].iter().zip(matrix).map(move |(&x, row)| field.times(x, row[column]));
        let row = (0..matrix.len()).map(|column| terms(column).fold(0, |sum, term| field.add(sum, term))).collect();
        points.binary_search(&normalised(row)).expect("an invertible matrix permutes the points")
    };
    let mut is_written = vec![false; points.len()];
    let mut text = String::new();
    for start in 0..points.len() {
        let orbit = std::iter::successors(Some(start), |&point| Some(image(point)));
        let cycle: Vec<usize> = orbit.take_while(|&point| !std::mem::replace(&mut is_written[point], true)).collect();
        if cycle.len() > 1 {
            text += &format!("({})", spaced(cycle.into_iter().map(|point| point as i64 + 1)));
        }
    }
    text
}
