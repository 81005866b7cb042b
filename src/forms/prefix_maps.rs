//! Actions on infinite sequences of 0 and 1, in which each letter replaces a prefix. They are the maps into the
//! Thompson–Higman monoid M(2,1), which holds Thompson's groups F, T and V.
//!
//! Birget, "Monoid generalizations of the Richard Thompson groups" (2009).

use crate::budget::Budget;
use crate::error::Limit;
use crate::words::Letter;

pub(crate) type Bits = Vec<u8>;

/// What starts with the first word of a row gets the second in its place. No first word starts another.
pub(crate) type PrefixMap = Vec<(Bits, Bits)>;

/// A map for each letter. The first letter of a word acts first.
#[derive(Debug, Clone)]
pub(crate) struct PrefixAction {
    pub(crate) maps: Vec<PrefixMap>,
}

/// What a word does to the sequences with a given start.
#[derive(PartialEq)]
enum Effect {
    /// The new start, backwards.
    Replaces(Bits),
    Undefined,
    DependsOnMore,
}

impl PrefixAction {
    fn effect(&self, word: &[Letter], start: &[u8], budget: &mut Budget) -> Result<Effect, Limit> {
        let mut stack: Bits = start.iter().rev().copied().collect();
        budget.spend(10 + start.len())?;
        for letter in word {
            budget.spend(8)?;
            let fits = |(from, _): &&(Bits, Bits)| from.iter().zip(stack.iter().rev()).all(|(x, y)| x == y);
            let Some((from, to)) = self.maps[letter.index()].iter().find(fits) else { return Ok(Effect::Undefined) };
            let Some(kept) = stack.len().checked_sub(from.len()) else { return Ok(Effect::DependsOnMore) };
            stack.truncate(kept);
            stack.extend(to.iter().rev());
        }
        Ok(Effect::Replaces(stack))
    }

    /// What takes the place of a start that is long enough for the word, unless the word is undefined there.
    pub(crate) fn image(&self, word: &[Letter], start: &[u8], budget: &mut Budget) -> Result<Option<Bits>, Limit> {
        let Effect::Replaces(backwards) = self.effect(word, start, budget)? else { return Ok(None) };
        Ok(Some(backwards.into_iter().rev().collect()))
    }

    /// A start of sequences that the two words treat differently, if there is one.
    pub(crate) fn witness(&self, u: &[Letter], v: &[Letter], budget: &mut Budget) -> Result<Option<Bits>, Limit> {
        let mut start = Bits::new();
        loop {
            let effects = [self.effect(u, &start, budget)?, self.effect(v, &start, budget)?];
            if effects.contains(&Effect::DependsOnMore) {
                start.push(0);
            } else if effects[0] != effects[1] {
                return Ok(Some(start));
            } else if !pass(&mut start) {
                return Ok(None);
            }
        }
    }

    /// The map of a word with the fewest rows, which is the same for words that act alike.
    pub(crate) fn table(&self, word: &[Letter], budget: &mut Budget) -> Result<PrefixMap, Limit> {
        let mut rows = PrefixMap::new();
        let mut start = Bits::new();
        loop {
            match self.effect(word, &start, budget)? {
                Effect::DependsOnMore => {
                    start.push(0);
                    continue;
                }
                Effect::Undefined => {}
                Effect::Replaces(backwards) => {
                    push_row(&mut rows, start.clone(), backwards.into_iter().rev().collect())
                }
            }
            if !pass(&mut start) {
                return Ok(rows);
            }
        }
    }

    /// A row x → xy of the word's map. Its powers take x to xy, xyy, …, and so they all differ.
    pub(crate) fn growing_row(&self, word: &[Letter], budget: &mut Budget) -> Result<Option<(Bits, Bits)>, Limit> {
        Ok(self.table(word, budget)?.into_iter().find(|(from, to)| to.len() > from.len() && to.starts_with(from)))
    }
}

/// Goes on to the next start in dictionary order that does not begin with this one, unless there is none.
fn pass(start: &mut Bits) -> bool {
    while start.pop_if(|last| *last == 1).is_some() {}
    start.last_mut().map(|last| *last = 1).is_some()
}

/// Adds the next row in dictionary order, and joins x0 → y0 and x1 → y1 into x → y.
pub(super) fn push_row(rows: &mut PrefixMap, mut from: Bits, mut to: Bits) {
    let are_twins = |zero: &[u8], one: &[u8]| matches!((zero, one), ([x @ .., 0], [y @ .., 1]) if x == y);
    while rows.pop_if(|last| are_twins(&last.0, &from) && are_twins(&last.1, &to)).is_some() {
        from.pop();
        to.pop();
    }
    rows.push((from, to));
}
