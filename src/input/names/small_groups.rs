//! The groups of order up to 127, numbered as in the SmallGroups library of Besche, Eick and O'Brien.
//!
//! `scripts/small-groups` makes the table with GAP. A line has an order, a number, a fingerprint and relators, in which
//! a capital is an inverse and digits are an exponent.

use super::{Definition, generators, within};

pub(crate) const MOST_ORDER: usize = 127;

const TABLE: &str = include_str!("small_groups.txt");

/// The fingerprint and the relators of each group of an order, from the number 1 on.
fn of_order(order: usize) -> impl Iterator<Item = (&'static str, &'static str)> {
    let start = format!("{order} ");
    TABLE.lines().filter_map(move |line| line.strip_prefix(&start)?.split_once(' ')?.1.split_once(' '))
}

/// The number of the group with this order and fingerprint.
pub(crate) fn number(order: usize, fingerprint: u32) -> Option<usize> {
    of_order(order).position(|(listed, _)| listed.parse() == Ok(fingerprint)).map(|place| place + 1)
}

pub(super) fn definition(order: i64, number: i64) -> Definition {
    let groups: Vec<_> = of_order(within(order, 1..=MOST_ORDER as i64, "an order")? as usize).collect();
    let (_, relators) = groups[within(number, 1..=groups.len() as i64, "the group's number")? as usize - 1];
    let mut text = String::new();
    let mut letters = relators.chars().peekable();
    while let Some(letter) = letters.next() {
        let digits: String = std::iter::from_fn(|| letters.next_if(char::is_ascii_digit)).collect();
        let exponent = if digits.is_empty() { "1" } else { &digits };
        text += &match letter {
            'A'..='Z' => format!("{}^-{exponent} ", letter.to_ascii_lowercase()),
            'a'..='z' | ')' => format!("{letter}^{exponent} "),
            _ => letter.to_string(),
        };
    }
    let names = generators(25).into_iter().take_while(|name| text.contains(name));
    Ok(format!("group < {} | {text}>", names.collect::<Vec<_>>().join(", ")))
}
