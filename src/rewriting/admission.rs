//! Which rules a round of completion admits to the search for overlaps.

use super::equations::Equations;
use crate::words::Letter;

/// A round admits this many rules, and a share of those admitted already. Short trials need small rounds.
const LEAST_ADMITTED: usize = 4;

pub(super) struct Admission {
    /// That share is one in this many.
    share: usize,
    /// Whether half of the round goes to the oldest rules. The rest always goes to the smallest.
    heeds_age: bool,
    /// What each power of a letter adds to the size of a rule, beside its letters.
    size_of_power: usize,
    /// Equations may be longer than the longest rule admitted by one part in this many. Longer ones are postponed.
    slack: usize,
}

impl Admission {
    /// Most long rules are gone before their turn.
    pub(super) const PLAIN: Self = Self { share: 4, heeds_age: false, size_of_power: 0, slack: 4 };

    /// Rotation multiplies the rules, so rounds are smaller. The short rules are then mostly chains of one relator,
    /// and a collapse needs the long relators too. Words of few powers recur far more often than their length suggests.
    pub(super) const WITH_INVERSES: Self = Self { share: 8, heeds_age: true, size_of_power: 4, slack: 2 };

    /// Keeps the rules to admit. `newcomers` are those of the `live` rules that have had no round, from the oldest.
    pub(super) fn choose(&self, newcomers: &mut Vec<usize>, live: usize, rules: &Equations) {
        let quota = LEAST_ADMITTED + (live - newcomers.len()) / self.share;
        if quota >= newcomers.len() {
            return;
        }
        let oldest = if self.heeds_age { quota / 2 } else { 0 };
        let key = |rule: usize| {
            let (left, right) = rules.get(rule);
            ((self.size(left) + self.size(right)) as u64) << 32 | rule as u64
        };
        let mut keys: Vec<u64> = newcomers.drain(oldest..).map(key).collect();
        keys.sort_unstable();
        newcomers.extend(keys[..quota - oldest].iter().map(|&key| key as u32 as usize));
    }

    fn size(&self, word: &[Letter]) -> usize {
        let powers = if self.size_of_power == 0 { 0 } else { word.chunk_by(|x, y| x == y).count() };
        word.len() + powers * self.size_of_power
    }

    /// The letters past which an equation is postponed, when the longest rule admitted has `frontier`.
    pub(super) fn longest(&self, frontier: usize) -> usize {
        frontier + frontier / self.slack
    }
}
