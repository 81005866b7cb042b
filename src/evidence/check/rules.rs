//! Rules that go down in a well-order, with no left side inside another.

use num_bigint::BigUint;

use super::refusal::{Refusal, require};
use crate::budget::Budget;
use crate::error::Limit;
use crate::evidence::proof::Descent;
use crate::presentation::Presentation;
use crate::words::{Letter, Word};

/// A prefix of some left side. The empty one comes first.
#[derive(Default)]
struct Prefix {
    length: usize,
    /// The rules whose left sides start with it.
    starts: Vec<usize>,
    /// For each letter, the longest prefix that ends this one followed by the letter.
    next: Vec<usize>,
    /// The longest shorter prefix that ends this one.
    border: usize,
    is_left_side: bool,
}

/// In a wreath order the letters of the highest level decide, as words in shortlex. If those are the same, the pieces
/// between them decide, from the left. A word that is read from the right is turned round first.
fn descends(order: &Descent, u: &[Letter], v: &[Letter], budget: &mut Budget) -> Result<bool, Limit> {
    let Descent::Wreath { levels, from_right } = order else { return Ok((u.len(), u) > (v.len(), v)) };
    let [u, v] = [u, v].map(|word| if *from_right { word.iter().rev().copied().collect() } else { word.to_vec() });
    let (mut u, mut v) = (&u[..], &v[..]);
    for level in levels.iter().rev() {
        budget.spend(1 + (u.len() + v.len()).saturating_mul(level.len()))?;
        let rank = |letter: &Letter| level.iter().position(|listed| listed == letter);
        let [high_u, high_v] = [u, v].map(|word| word.iter().filter_map(rank).collect::<Vec<_>>());
        let is_high = |letter: &Letter| level.contains(letter);
        match u.split(is_high).zip(v.split(is_high)).find(|(p, q)| p != q) {
            Some(differing) if high_u == high_v => (u, v) = differing,
            _ => return Ok((high_u.len(), high_u) > (high_v.len(), high_v)),
        }
    }
    Ok(false)
}

pub(super) struct Rules<'a> {
    rules: Vec<(&'a [Letter], &'a [Letter])>,
    prefixes: Vec<Prefix>,
}

impl<'a> Rules<'a> {
    pub(super) fn new(
        rules: Vec<(&'a [Letter], &'a [Letter])>,
        order: &Descent,
        presentation: &Presentation,
        budget: &mut Budget,
    ) -> Result<Self, Refusal> {
        let letters = presentation.alphabet.len();
        let mut prefixes = vec![Prefix { next: vec![0; letters], ..Prefix::default() }];
        if let Descent::Wreath { levels, .. } = order {
            let listed = levels.concat();
            budget.spend(letters * letters / 8)?;
            let is_whole = listed.len() == letters && presentation.alphabet.letters().all(|x| listed.contains(&x));
            require!(is_whole, "An order must list every letter once.");
        }
        for (number, &(left, right)) in rules.iter().enumerate() {
            require!(descends(order, left, right, budget)?, "Rule {} does not go down in the order.", number + 1);
            let mut at = 0;
            for (length, letter) in (1..).zip(left) {
                budget.spend(10 + letters)?;
                if prefixes[at].next[letter.index()] == 0 {
                    budget.reserve(&mut prefixes, 1)?;
                    prefixes[at].next[letter.index()] = prefixes.len();
                    prefixes.push(Prefix { length, next: vec![0; letters], ..Prefix::default() });
                }
                at = prefixes[at].next[letter.index()];
                prefixes[at].starts.push(number);
            }
            prefixes[at].is_left_side = true;
        }
        let mut queue = std::collections::VecDeque::from([0]);
        while let Some(at) = queue.pop_front() {
            budget.spend(1 + letters)?;
            let Prefix { border, is_left_side, ref starts, .. } = prefixes[at];
            let is_nested = prefixes[border].is_left_side || (is_left_side && starts.len() > 1);
            require!(!is_nested, "The left side of one rule lies inside that of another.");
            for letter in 0..letters {
                let fallback = if at == 0 { 0 } else { prefixes[border].next[letter] };
                match prefixes[at].next[letter] {
                    0 => prefixes[at].next[letter] = fallback,
                    longer => {
                        prefixes[longer].border = fallback;
                        queue.push_back(longer);
                    }
                }
            }
        }
        Ok(Self { rules, prefixes })
    }

    pub(super) fn reduce(&self, word: &[Letter], budget: &mut Budget) -> Result<Word, Limit> {
        budget.room_for(word.len().saturating_mul(4))?;
        let mut unread: Word = word.iter().rev().copied().collect();
        let (mut read, mut trail) = (Word::new(), Vec::new());
        while let Some(letter) = unread.pop() {
            budget.spend(2)?;
            let at = self.prefixes[trail.last().copied().unwrap_or(0)].next[letter.index()];
            budget.reserve(&mut trail, 1)?;
            budget.reserve(&mut read, 1)?;
            read.push(letter);
            trail.push(at);
            if self.prefixes[at].is_left_side {
                let (left, right) = self.rules[self.prefixes[at].starts[0]];
                read.truncate(read.len() - left.len());
                trail.truncate(read.len());
                budget.reserve(&mut unread, right.len())?;
                unread.extend(right.iter().rev());
            }
        }
        Ok(read)
    }

    /// By Newman's lemma, it is enough that the two ways to rewrite each overlap of left sides meet. One with a third
    /// left side strictly inside follows from two shorter ones (Kapur, Musser and Narendran, 1988). Only words of up
    /// to `longest` letters are tested.
    pub(super) fn verify_confluent(&self, longest: usize, budget: &mut Budget) -> Result<(), Refusal> {
        for whole in self.prefixes.iter().filter(|prefix| prefix.is_left_side) {
            let (first, mut shared) = (whole.starts[0], &self.prefixes[whole.border]);
            while shared.length > 0 {
                for &second in &shared.starts {
                    let ((a, after_a), (b, after_b)) = (self.rules[first], self.rules[second]);
                    budget.spend(1)?;
                    if a.len() + b.len() - shared.length > longest
                        || self.meets_left_side(whole.border, &b[shared.length..b.len() - 1], budget)?
                    {
                        continue;
                    }
                    let one = self.reduce(&[after_a, &b[shared.length..]].concat(), budget)?;
                    let other = self.reduce(&[&a[..a.len() - shared.length], after_b].concat(), budget)?;
                    budget.spend(20)?;
                    require!(one == other, "Rules {} and {} of the model overlap and disagree.", first + 1, second + 1);
                }
                shared = &self.prefixes[shared.border];
            }
        }
        Ok(())
    }

    /// Whether reading on from a prefix completes a left side.
    fn meets_left_side(&self, mut at: usize, word: &[Letter], budget: &mut Budget) -> Result<bool, Limit> {
        for letter in word {
            budget.spend(2)?;
            at = self.prefixes[at].next[letter.index()];
            if self.prefixes[at].is_left_side {
                return Ok(true);
            }
        }
        Ok(false)
    }

    /// The number of words that no rule applies to, or nothing if there is no end to them.
    pub(super) fn count(&self, budget: &mut Budget) -> Result<Option<BigUint>, Limit> {
        // Each such word is a walk from the empty prefix. A prefix is counted after all those that lead to it.
        let arcs = |at: usize| self.prefixes[at].next.iter().copied().filter(|&to| !self.prefixes[to].is_left_side);
        budget.room_for(self.prefixes.len().saturating_mul(48))?;
        let (mut waiting, mut walks) = (vec![0; self.prefixes.len()], vec![BigUint::ZERO; self.prefixes.len()]);
        (0..self.prefixes.len())
            .filter(|&at| !self.prefixes[at].is_left_side)
            .flat_map(arcs)
            .for_each(|to| waiting[to] += 1);
        let (mut ready, mut total) = (Vec::from_iter((waiting[0] == 0).then_some(0)), BigUint::ZERO);
        walks[0] += 1u32;
        while let Some(at) = ready.pop() {
            let here = std::mem::take(&mut walks[at]);
            total += &here;
            for to in arcs(at) {
                budget.spend(10 + here.bits() as usize / 32)?;
                walks[to] += &here;
                waiting[to] -= 1;
                ready.extend((waiting[to] == 0).then_some(to));
            }
        }
        Ok(waiting.iter().all(|&arcs: &usize| arcs == 0).then_some(total))
    }

    /// Whether no rule applies to `stem pumpⁿ` for any n: so it is when one more `pump` comes back to a known prefix.
    pub(super) fn pumps(&self, stem: &[Letter], pump: &[Letter], budget: &mut Budget) -> Result<bool, Limit> {
        let step = |at: usize, letter: &Letter| {
            Some(self.prefixes[at].next[letter.index()]).filter(|&to| !self.prefixes[to].is_left_side)
        };
        let (mut seen, mut end) = (vec![false; self.prefixes.len()], stem.iter().try_fold(0, step));
        while let Some(at) = end.filter(|&at| !seen[at]) {
            budget.spend(pump.len())?;
            seen[at] = true;
            end = pump.iter().try_fold(at, step);
        }
        Ok(end.is_some() && !pump.is_empty())
    }
}
