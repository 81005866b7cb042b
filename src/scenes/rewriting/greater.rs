//! Why one word is greater than another.

use crate::scenes::text;
use crate::words::{Alphabet, Ground, Letter, Order};

/// A sentence on why `u` is greater than `v`, as it must be.
pub(super) fn why_greater(alphabet: &Alphabet, order: &Order, u: &[Letter], v: &[Letter]) -> String {
    let word = |word: &[Letter]| text::word(alphabet, word);
    let first = if order.is_mirrored() { "last" } else { "first" };
    let reason = match order.ground(u, v) {
        Ground::Length([more, fewer]) => format!("it has {} against {fewer}", text::count(more, "letter")),
        Ground::Weight([more, less]) => format!("it weighs {} against {}", text::number(more), text::number(less)),
        Ground::Dictionary([x, y]) => format!(
            "they are equally {}, and where they {first} differ, {} comes after {}",
            if order.is_by_length() { "long" } else { "heavy" },
            word(&[x]),
            word(&[y])
        ),
        Ground::Level { parts, highest: [own, other] } => {
            let place = if parts == [u, v] {
                String::new()
            } else {
                format!("the {first} parts that differ are {} and {}, and there ", word(&parts[0]), word(&parts[1]))
            };
            let comparison = if other.is_empty() {
                format!("only it has {}, of the highest level", word(&own))
            } else if own.len() > other.len() {
                format!("it has more letters of the highest level, {} against {}", word(&own), word(&other))
            } else {
                format!(
                    "its letters of the highest level spell {}, which comes after {}{}",
                    word(&own),
                    word(&other),
                    if order.is_mirrored() { " when read from the right" } else { "" }
                )
            };
            place + &comparison
        }
    };
    format!("{} is greater than {}: {reason}.", word(u), word(v))
}
