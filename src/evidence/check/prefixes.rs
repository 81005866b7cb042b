//! Words as maps of infinite sequences of 0 and 1, each letter of which replaces a prefix.

use crate::budget::Budget;
use crate::error::Limit;
use crate::forms::{Bits, PrefixAction, PrefixMap};
use crate::words::Letter;

/// Whether no sequence has two rows.
pub(super) fn is_map(rows: &PrefixMap, budget: &mut Budget) -> Result<bool, Limit> {
    for (place, (from, _)) in rows.iter().enumerate() {
        budget.spend(place * (1 + from.len() / 16))?;
        if rows[..place].iter().any(|(other, _)| other.starts_with(from) || from.starts_with(other)) {
            return Ok(false);
        }
    }
    Ok(true)
}

/// The map of a word, with its rows in dictionary order and no two that could be one.
pub(super) fn compose(action: &PrefixAction, word: &[Letter], budget: &mut Budget) -> Result<PrefixMap, Limit> {
    let mut rows = vec![(Bits::new(), Bits::new())];
    for letter in word {
        let mut next = PrefixMap::new();
        for (from, middle) in &rows {
            for (start, to) in &action.maps[letter.index()] {
                budget.spend(20 + (from.len() + middle.len() + start.len() + to.len()) / 8)?;
                if let Some(rest) = middle.strip_prefix(&start[..]) {
                    next.push((from.clone(), [to, rest].concat()));
                } else if let Some(rest) = start.strip_prefix(&middle[..]) {
                    next.push(([from, rest].concat(), to.clone()));
                }
            }
        }
        next.sort_unstable();
        rows.clear();
        for row in next {
            rows.push(row);
            while let [.., (x, y), (other_x, other_y)] = &mut rows[..]
                && [(&*x, &*other_x), (&*y, &*other_y)].iter().all(|(zero, one)| are_siblings(zero, one))
            {
                x.pop();
                y.pop();
                rows.pop();
            }
        }
    }
    Ok(rows)
}

fn are_siblings(zero: &[u8], one: &[u8]) -> bool {
    zero.strip_suffix(&[0]).is_some_and(|parent| one.strip_suffix(&[1]) == Some(parent))
}
