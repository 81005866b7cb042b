//! Knuth–Bendix completion that keeps a derivation for every rule.
//!
//! Knuth and Bendix, "Simple word problems in universal algebras" (1970). Overlaps are taken shortest first, and those
//! with a reducible inside are skipped: Kapur, Musser and Narendran, "Only prime superpositions need be considered in
//! the Knuth–Bendix completion procedure" (1988).

use super::trie::{ROOT, SuffixTrie};
use crate::budget::{Budget, Progress};
use crate::error::Limit;
use crate::evidence::ledger::{Citation, Fact, Ledger, Step, undo};
use crate::presentation::{Kind, Presentation};
use crate::words::{Letter, Order, Word, invert};

#[derive(Clone, Copy)]
struct Rule {
    by: Citation,
    /// Two rules have had all their overlaps resolved up to the lesser of these lengths.
    resolved: usize,
}

/// The end of the left side of `first` is the start of the left side of `second`.
#[derive(Clone, Copy)]
struct Overlap {
    first: Citation,
    second: Citation,
}

pub(super) struct Completion {
    pub(super) ledger: Ledger,
    rules: Vec<Rule>,
    trie: SuffixTrie,
    order: Order,
    /// Whether letters may be moved across a rule to even out its sides.
    balances: bool,
    /// The longest overlap of the next pass, and how much that grows when a pass finds nothing.
    bound: usize,
    stride: usize,
    /// Counts the rules ever made.
    pub(super) revision: usize,
}

impl Completion {
    pub(super) fn new(presentation: &Presentation, order: Order, budget: &mut Budget) -> Result<Self, Limit> {
        let mut completion = Self {
            ledger: Ledger::new(presentation, budget)?,
            rules: Vec::new(),
            trie: SuffixTrie::new(presentation.alphabet.len()),
            order,
            balances: false,
            bound: 3,
            stride: 1,
            revision: 0,
        };
        let (relations, axioms) = (presentation.relations.len(), completion.ledger.facts.len());
        for cancellation in relations..axioms {
            completion.add_fact(Citation::new(cancellation), budget)?;
        }
        completion.balances = presentation.kind == Kind::Group && completion.order.is_by_length();
        for relation in 0..relations {
            completion.add_fact(Citation::new(relation), budget)?;
        }
        completion.interreduce(budget)?;
        Ok(completion)
    }

    /// The rules, which between passes are reduced.
    pub(super) fn rules(&self) -> Vec<Citation> {
        self.rules.iter().map(|rule| rule.by).collect()
    }

    /// Rewrites until no rule applies, and adds the steps taken.
    pub(super) fn reduce(&self, word: &[Letter], steps: &mut Vec<Step>, budget: &mut Budget) -> Result<Word, Limit> {
        let (mut word, mut done, mut next) = (word.to_vec(), 0, 0);
        while next < word.len() {
            word[done] = word[next];
            (done, next) = (done + 1, next + 1);
            if let Some(rule) = self.trie.ending(&word[..done], budget)? {
                let by = self.rules[rule].by;
                let (left, right) = self.ledger.sides(by);
                done -= left.len();
                // The right side goes into the gap before the unread letters.
                if next - done < right.len() {
                    let wider = word.len() + right.len();
                    budget.reserve(&mut word, wider)?;
                    word.splice(done..done, std::iter::repeat_n(Letter(0), wider));
                    next += wider;
                }
                next -= right.len();
                word[next..next + right.len()].copy_from_slice(right);
                budget.reserve(steps, 1)?;
                steps.push(by.at(done));
            }
        }
        word.truncate(done);
        Ok(word)
    }

    /// The steps from one word to another, if the rules join them.
    pub(super) fn path(&self, u: &[Letter], v: &[Letter], budget: &mut Budget) -> Result<Option<Vec<Step>>, Limit> {
        let (mut steps, mut back) = (Vec::new(), Vec::new());
        if self.reduce(u, &mut steps, budget)? != self.reduce(v, &mut back, budget)? {
            return Ok(None);
        }
        while !steps.is_empty() && steps.last() == back.last() {
            (_, _) = (steps.pop(), back.pop());
        }
        budget.reserve(&mut steps, back.len())?;
        steps.extend(undo(&back));
        Ok(Some(steps))
    }

    fn add_fact(&mut self, fact: Citation, budget: &mut Budget) -> Result<(), Limit> {
        let (u, v) = self.ledger.sides(fact);
        let (u, v) = (u.to_vec(), v.to_vec());
        self.add(&u, &[fact.at(0)], &v, budget)
    }

    /// Makes the rules join two words between which `path` leads.
    fn add(&mut self, u: &[Letter], path: &[Step], v: &[Letter], budget: &mut Budget) -> Result<(), Limit> {
        let mut equation = self.reduced(u, path, v, budget)?;
        while equation.left != equation.right {
            if self.order.compare(&equation.left, &equation.right).is_lt() {
                equation = Fact { steps: undo(&equation.steps).collect(), left: equation.right, right: equation.left };
            }
            let surplus = equation.left.len().saturating_sub(equation.right.len() + 1) / 2;
            if !self.balances || surplus == 0 {
                let by = self.ledger.record(equation, budget)?;
                self.trie.set(self.ledger.sides(by).0, self.rules.len(), budget)?;
                self.rules.push(Rule { by, resolved: 0 });
                self.revision += 1;
                break;
            }
            // In a group, p s = r gives p = r s⁻¹, which would otherwise take a pass for each letter of s.
            let (kept, moved) = equation.left.split_at(equation.left.len() - surplus);
            let path: Vec<Step> = self.ledger.insert(moved, kept.len()).chain(equation.steps).collect();
            equation = self.reduced(kept, &path, &[equation.right, invert(moved)].concat(), budget)?;
        }
        Ok(())
    }

    /// Reduces both ends of a path. The steps are left out when the ends meet.
    fn reduced(&self, u: &[Letter], path: &[Step], v: &[Letter], budget: &mut Budget) -> Result<Fact, Limit> {
        let mut down = Vec::with_capacity(64);
        let left = self.reduce(u, &mut down, budget)?;
        let split = down.len();
        let right = self.reduce(v, &mut down, budget)?;
        let mut steps = Vec::new();
        if left != right {
            budget.reserve(&mut steps, down.len() + path.len())?;
            steps.extend(undo(&down[..split]));
            steps.extend_from_slice(path);
            steps.extend_from_slice(&down[split..]);
        }
        Ok(Fact { left, right, steps })
    }

    /// Leaves no side of a rule that another rule can rewrite.
    fn interreduce(&mut self, budget: &mut Budget) -> Result<(), Limit> {
        loop {
            let (mut kept, mut stale) = (Vec::new(), Vec::new());
            for &rule in &self.rules {
                let left = self.ledger.sides(rule.by).0;
                let is_stale = self.trie.ending(&left[1..], budget)?.is_some()
                    || self.trie.occurs_in(&left[..left.len() - 1], budget)?;
                if is_stale { &mut stale } else { &mut kept }.push(rule);
            }
            if stale.is_empty() {
                break;
            }
            self.trie.clear();
            for (number, rule) in kept.iter().enumerate() {
                self.trie.set(self.ledger.sides(rule.by).0, number, budget)?;
            }
            self.rules = kept;
            for rule in stale {
                self.add_fact(rule.by, budget)?;
            }
        }
        for number in 0..self.rules.len() {
            let by = self.rules[number].by;
            let (left, right) = self.ledger.sides(by);
            let mut steps = vec![by.at(0)];
            let right = self.reduce(right, &mut steps, budget)?;
            self.rules[number].by = self.ledger.record(Fact { left: left.to_vec(), right, steps }, budget)?;
        }
        Ok(())
    }

    /// The unresolved overlaps up to the bound, by length, and whether there may be longer ones.
    fn overlaps(&self, budget: &mut Budget) -> Result<(Vec<Vec<Overlap>>, bool), Limit> {
        budget.room_for(self.bound.saturating_mul(size_of::<Vec<Overlap>>()))?;
        let (mut by_length, mut has_longer, mut stack) = (vec![Vec::new(); self.bound + 1], false, Vec::new());
        for second in &self.rules {
            let left = self.ledger.sides(second.by).0;
            if left.len() >= self.bound {
                has_longer = true;
                continue;
            }
            for shared in 1..left.len() {
                let mut unread = shared;
                let start = left[..shared].iter().rev().try_fold(ROOT, |node, &letter| {
                    unread -= 1;
                    self.trie.child(node, letter)
                });
                budget.spend(shared - unread)?;
                stack.extend(start.map(|node| (node, left.len())));
                while let Some((node, length)) = stack.pop() {
                    if let Some(first) = self.trie.rule(node).map(|rule| self.rules[rule]) {
                        if length > first.resolved.min(second.resolved) {
                            budget.reserve(&mut by_length[length], 1)?;
                            by_length[length].push(Overlap { first: first.by, second: second.by });
                        }
                    } else if length == self.bound {
                        has_longer = true;
                    } else {
                        budget.spend(self.trie.children(node).len())?;
                        for &child in self.trie.children(node) {
                            if child as usize != ROOT {
                                stack.push((child as usize, length + 1));
                            }
                        }
                    }
                }
            }
        }
        Ok((by_length, has_longer))
    }

    fn resolve(&mut self, Overlap { first, second }: Overlap, length: usize, budget: &mut Budget) -> Result<(), Limit> {
        let ((a, after_a), (b, after_b)) = (self.ledger.sides(first), self.ledger.sides(second));
        let (head, tail) = (&a[..length - b.len()], &b[a.len() + b.len() - length..]);
        let whole = [a, tail].concat();
        budget.spend(20)?;
        // The first left side is known to have nothing inside it.
        for end in a.len() + 1..length {
            if self.trie.ending(&whole[1..end], budget)?.is_some() {
                return Ok(());
            }
        }
        let path = [first.reversed().at(0), second.at(head.len())];
        self.add(&[after_a, tail].concat(), &path, &[head, after_b].concat(), budget)
    }

    /// Resolves the next batch of overlaps. It is done when the rules are confluent.
    pub(super) fn pass(&mut self, budget: &mut Budget) -> Result<Progress, Limit> {
        let (by_length, has_longer) = self.overlaps(budget)?;
        let (old, mut reached) = (self.rules.len(), 0);
        for (length, overlaps) in by_length.into_iter().enumerate() {
            for overlap in overlaps {
                self.resolve(overlap, length, budget)?;
            }
            reached = length;
            // Many new rules make many old ones stale, so they are better used before going on.
            if self.rules.len() > old + old / 2 + 8 {
                break;
            }
        }
        self.rules[..old].iter_mut().for_each(|rule| rule.resolved = rule.resolved.max(reached));
        if self.rules.len() == old {
            (self.bound, self.stride) = (self.bound + self.stride, 2 * self.stride);
            return Ok(if has_longer { Progress::Paused } else { Progress::Done });
        }
        self.interreduce(budget)?;
        let new = self.rules.iter().filter(|rule| rule.resolved == 0);
        let shortest = new.map(|rule| self.ledger.sides(rule.by).0.len()).min().unwrap_or(reached);
        (self.bound, self.stride) = ((reached + 1).min(2 * shortest + 2), 1);
        Ok(Progress::Paused)
    }
}
