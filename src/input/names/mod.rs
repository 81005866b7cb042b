//! Names of groups and monoids, such as S4 and C2 x C6. One table serves for printing and for reading, so every name
//! that is printed can be typed back.

pub(crate) mod groups;
pub(crate) mod linear;
pub(crate) mod monoids;
mod parse;
pub(crate) mod small_groups;
#[cfg(test)]
mod tests;
mod tokens;

use std::fmt;

use crate::budget::Budget;
use crate::error::{Error, InputError};
use crate::evidence::direct_product;
use crate::presentation::{Kind, Presentation, Reading, Unset};
pub(crate) use parse::{may_be_name, parse};

/// The most generators that a name may stand for. A product has a relation for every two of them.
const MOST_GENERATORS: usize = 200;

/// The text of a presentation or of generators, or a sentence on why there is none.
type Definition = Result<String, String>;

/// Groups or monoids that share a name and differ in its numbers.
pub(crate) struct Family {
    /// What may stand before the first form, as "symmetric group" does before "S4". It may be empty.
    title: &'static str,
    /// The ways to write a member, with # for each number. The first is the one that is printed.
    forms: &'static [&'static str],
    define: fn(&[i64]) -> Definition,
}

impl Family {
    pub(crate) fn of(&'static self, numbers: &[usize]) -> Name {
        self.signed(numbers.iter().map(|&number| number as i64).collect())
    }

    pub(crate) fn signed(&'static self, numbers: Vec<i64>) -> Name {
        Name::Member(self, numbers)
    }
}

impl PartialEq for Family {
    fn eq(&self, other: &Self) -> bool {
        self.forms == other.forms
    }
}

/// A name says which group or monoid is meant, up to isomorphism. A description only says how it is built.
#[derive(Clone, PartialEq)]
pub(crate) enum Name {
    Member(&'static Family, Vec<i64>),
    /// Cₘ ⋊ Cₙ, in which the generator of Cₙ acts as the power k.
    Metacyclic {
        m: i64,
        n: i64,
        k: i64,
    },
    /// The order and the number in the SmallGroups library.
    Small(i64, i64),
    Direct(Vec<Name>),
    Free(Vec<Name>),
    /// A description: a normal subgroup and a complement.
    Semidirect(Box<[Name; 2]>),
    /// A description: a normal subgroup and the quotient.
    Extension(Box<[Name; 2]>),
    /// A description in words.
    Described(String),
}

impl Name {
    /// The direct product, with the factors of products among the factors taken one by one.
    pub(crate) fn direct(factors: impl IntoIterator<Item = Self>) -> Self {
        let mut all = Vec::new();
        for factor in factors {
            match factor {
                Self::Direct(inner) => all.extend(inner),
                factor => all.push(factor),
            }
        }
        match all.len() {
            0 => groups::TRIVIAL.of(&[]),
            1 => all.remove(0),
            _ => Self::Direct(all),
        }
    }

    fn parts(&self) -> &[Self] {
        match self {
            Self::Direct(parts) | Self::Free(parts) => parts,
            Self::Semidirect(parts) | Self::Extension(parts) => &parts[..],
            _ => &[],
        }
    }

    pub(crate) fn is_description(&self) -> bool {
        matches!(self, Self::Semidirect(_) | Self::Extension(_) | Self::Described(_))
            || self.parts().iter().any(Self::is_description)
    }

    /// The n of each Dₙ in the name. Books differ on its order, so whoever prints one must say that it is 2n.
    pub(crate) fn dihedral_degrees(&self) -> Vec<i64> {
        let mut degrees = match self {
            Self::Member(family, numbers) if **family == groups::DIHEDRAL => numbers.clone(),
            _ => self.parts().iter().flat_map(Self::dihedral_degrees).collect(),
        };
        degrees.dedup();
        degrees
    }

    /// The name as a part of a sentence: "the symmetric group S4". It reads back as well.
    pub(crate) fn phrase(&self) -> String {
        let cyclic_2 = groups::CYCLIC.of(&[2]);
        match self {
            Self::Member(family, numbers) if **family == groups::DIHEDRAL => {
                format!("the dihedral group {self} of order {}", 2 * numbers[0])
            }
            Self::Member(family, _) if family.title.is_empty() => format!("the {self}"),
            Self::Member(family, _) => format!("the {} {self}", family.title),
            Self::Direct(factors) if factors[..] == [cyclic_2.clone(), cyclic_2] => {
                format!("the Klein four-group {self}")
            }
            Self::Described(words) => words.clone(),
            Self::Direct(_) => format!("the direct product {self}"),
            Self::Free(_) => format!("the free product {self}"),
            Self::Metacyclic { .. } => format!("the semidirect product {self}"),
            Self::Semidirect(_) => format!("a semidirect product {self}"),
            Self::Extension(_) => format!("an extension {self}"),
            Self::Small(..) => self.to_string(),
        }
    }

    /// The text that a name without factors stands for.
    pub(crate) fn definition(&self) -> Definition {
        match self {
            Self::Member(family, numbers) => (family.define)(numbers),
            Self::Metacyclic { m, n, k } => Ok(format!("group < a, b | a^{m}, b^{n}, b a b^-1 = a^{k} >")),
            Self::Small(order, number) => small_groups::definition(*order, *number),
            _ => Err(format!("{self} does not say which group is meant. Give generators and relations.")),
        }
    }

    /// A product has the generators of its factors, in their order.
    pub(crate) fn presentation(&self, budget: &mut Budget) -> Result<Presentation, Error> {
        let (Self::Direct(factors) | Self::Free(factors)) = self else {
            let definition = self.definition().map_err(InputError::new)?;
            let reading = Reading::new(&definition, Unset::Refused, &mut Vec::new(), budget)?;
            return Ok(super::concrete::presentation(reading, budget)?);
        };
        let mut product = factors[0].presentation(budget)?;
        for factor in &factors[1..] {
            let factor = factor.presentation(budget)?;
            if factor.kind != product.kind || !matches!(factor.kind, Kind::Group | Kind::Monoid) {
                return Err(InputError::new("The factors of a product must all be groups, or all be monoids.").into());
            }
            if product.generators().len() + factor.generators().len() > MOST_GENERATORS {
                let message = format!("A product may have at most {MOST_GENERATORS} generators. Use fewer factors.");
                return Err(InputError::new(message).into());
            }
            let own_relations = product.relations.len() + factor.relations.len();
            budget
                .spend(40 * own_relations + product.relations.iter().map(|(u, v)| u.len() + v.len()).sum::<usize>())?;
            product = direct_product(&product, &factor)?;
            if matches!(self, Self::Free(_)) {
                product.relations.truncate(own_relations);
            }
        }
        Ok(product)
    }

    /// As a factor, with brackets unless it is one symbol.
    fn bracketed(&self) -> String {
        let text = self.to_string();
        let is_symbol = !text.replace(", ", "").contains(' ');
        if is_symbol { text } else { format!("({text})") }
    }
}

/// In ASCII, as it can be typed: `C2 x S4`, `C7 : C3`, `Z^2`.
impl fmt::Display for Name {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Member(family, numbers) => {
                let mut pieces = family.forms[0].split('#');
                out.write_str(pieces.next().unwrap_or_default())?;
                numbers.iter().zip(pieces).try_for_each(|(number, piece)| write!(out, "{number}{piece}"))
            }
            Self::Metacyclic { m, n, .. } if groups::actions(*m, *n).len() == 1 => write!(out, "C{m} : C{n}"),
            Self::Metacyclic { m, n, k } => write!(out, "C{m} :_{k} C{n}"),
            Self::Small(order, number) => write!(out, "SmallGroup({order}, {number})"),
            Self::Direct(factors) => {
                let power = |run: &[Self]| match run.len() {
                    2 if run[0] != groups::INTEGERS.of(&[]) => format!("{0} x {0}", run[0].bracketed()),
                    1 => run[0].bracketed(),
                    times => format!("{}^{times}", run[0].bracketed()),
                };
                out.write_str(&factors.chunk_by(|a, b| a == b).map(power).collect::<Vec<_>>().join(" x "))
            }
            Self::Free(factors) => out.write_str(&factors.iter().map(Self::bracketed).collect::<Vec<_>>().join(" * ")),
            Self::Semidirect(parts) => write!(out, "{} : {}", parts[0].bracketed(), parts[1].bracketed()),
            Self::Extension(parts) => write!(out, "{} . {}", parts[0].bracketed(), parts[1].bracketed()),
            Self::Described(words) => out.write_str(words),
        }
    }
}

/// The number, if it is in the range.
fn within(number: i64, range: std::ops::RangeInclusive<i64>, what: &str) -> Result<i64, String> {
    match range.contains(&number) {
        true => Ok(number),
        false => Err(format!("Give {what} from {} to {}, not {number}.", range.start(), range.end())),
    }
}

/// Names for so many generators. None is `e`, which often means the identity.
fn generators(count: i64) -> Vec<String> {
    match count {
        ..=25 => ('a'..='z').filter(|&letter| letter != 'e').take(count as usize).map(String::from).collect(),
        _ => (1..=count).map(|number| format!("x{number}")).collect(),
    }
}

/// A presentation on `count` generators. `relations` gets each pair of them, with the second's lead over the first.
fn by_pairs(kind: Kind, count: i64, relations: &dyn Fn(&str, &str, usize) -> Vec<String>) -> String {
    let names = generators(count);
    let mut all = Vec::new();
    for distance in 0..names.len() {
        all.extend(names.iter().zip(&names[distance..]).flat_map(|(x, y)| relations(x, y, distance)));
    }
    format!("{kind} < {} | {} >", names.join(", "), all.join(", "))
}

/// Numbers with spaces between them.
fn spaced(numbers: impl IntoIterator<Item = i64>) -> String {
    numbers.into_iter().map(|number| number.to_string()).collect::<Vec<_>>().join(" ")
}
