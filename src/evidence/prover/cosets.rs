//! Todd–Coxeter enumeration that keeps a derivation for every arc and every coincidence.
//!
//! Todd and Coxeter, "A practical method for enumerating cosets of a finite abstract group" (1936), in the HLT order;
//! the idea of reading proofs off it is from Leech, "Computer proof of relations in groups" (1977).
//!
//! Each node stands for the word along which it was defined. An arc n —x→ m is the lemma `word(n) x = word(m)`, and a
//! coincidence is the lemma `word(n) = word(m)`. The words are spelled only for the lemmas that turn out to be needed.

use crate::budget::{Budget, Progress};
use crate::error::Limit;
use crate::evidence::ledger::{Citation, Fact, Ledger, Step, undo};
use crate::presentation::{Kind, Presentation};
use crate::schedule::Advance;
use crate::words::{Letter, Node, Word, cyclically_reduce, freely_reduce, invert};

/// Where an arc or a coincidence leads. An arc that defines its target needs no lemma.
#[derive(Clone, Copy)]
struct Link {
    to: Node,
    by: Option<Citation>,
}

struct Coset {
    parent: Node,
    letter: Letter,
    depth: u32,
    merged: Option<Link>,
}

/// `word(from) letter = word(to)`. Its steps end at `end` and start where those of the one before end.
struct Deduction {
    from: Node,
    letter: Option<Letter>,
    to: Node,
    end: usize,
}

pub(super) struct Cosets {
    /// Deductions are cited as if they came after these facts.
    ledger: Ledger,
    deductions: Vec<Deduction>,
    steps: Vec<Step>,
    /// What is traced at every node. In a group, each has an empty right side.
    relations: Vec<Citation>,
    is_group: bool,
    letters: usize,
    cosets: Vec<Coset>,
    arcs: Vec<Option<Link>>,
    coincidences: Vec<(Node, Link)>,
    next: usize,
}

impl Cosets {
    pub(super) fn new(presentation: &Presentation, budget: &mut Budget) -> Result<Self, Limit> {
        let (mut ledger, is_group) = (Ledger::new(presentation, budget)?, presentation.kind == Kind::Group);
        let mut relations: Vec<Citation> = (0..presentation.relations.len()).map(Citation::new).collect();
        for relation in relations.iter_mut().filter(|_| is_group) {
            *relation = relator(&mut ledger, *relation, budget)?;
        }
        let letters = presentation.alphabet.len();
        Ok(Self {
            ledger,
            deductions: Vec::new(),
            steps: Vec::new(),
            relations,
            is_group,
            letters,
            cosets: vec![Coset { parent: Node::ROOT, letter: Letter(0), depth: 0, merged: None }],
            arcs: vec![None; letters],
            coincidences: Vec::new(),
            next: 0,
        })
    }

    fn depth(&self, node: Node) -> usize {
        self.cosets[node.index()].depth as usize
    }

    fn word(&self, mut node: Node) -> Word {
        let mut word = vec![Letter(0); self.depth(node)];
        for letter in word.iter_mut().rev() {
            (*letter, node) = (self.cosets[node.index()].letter, self.cosets[node.index()].parent);
        }
        word
    }

    #[inline(always)]
    fn arc(&mut self, from: Node, letter: Letter) -> &mut Option<Link> {
        &mut self.arcs[from.index() * self.letters + letter.index()]
    }

    /// Follows a link and the coincidences after it to a live node, and adds the steps.
    #[inline(always)]
    fn follow(&self, mut link: Link, steps: &mut Vec<Step>) -> Node {
        loop {
            steps.extend(link.by.map(|by| by.at(0)));
            match self.cosets[link.to.index()].merged {
                Some(next) => link = next,
                None => return link.to,
            }
        }
    }

    /// Walks as far as there are arcs. Returns the end and the number of letters read.
    fn walk(&self, mut node: Node, word: &[Letter], steps: &mut Vec<Step>) -> (Node, usize) {
        for (read, letter) in word.iter().enumerate() {
            match self.arcs[node.index() * self.letters + letter.index()] {
                Some(link) => node = self.follow(link, steps),
                None => return (node, read),
            }
        }
        (node, word.len())
    }

    /// Walks all the way, and defines the nodes that are missing.
    pub(super) fn force(&mut self, mut node: Node, word: &[Letter], budget: &mut Budget) -> Result<Node, Limit> {
        let (mut unread, mut steps) = (word, Vec::new());
        loop {
            let (end, read) = self.walk(node, unread, &mut steps);
            budget.spend(1 + read)?;
            let Some((&letter, rest)) = unread[read..].split_first() else { return Ok(end) };
            (node, unread) = (self.define(end, letter, budget)?, rest);
        }
    }

    fn define(&mut self, parent: Node, letter: Letter, budget: &mut Budget) -> Result<Node, Limit> {
        budget.reserve(&mut self.cosets, 1)?;
        budget.reserve(&mut self.arcs, self.letters)?;
        budget.spend(self.letters)?;
        let node = Node::new(self.cosets.len());
        self.cosets.push(Coset { parent, letter, depth: self.depth(parent) as u32 + 1, merged: None });
        self.arcs.resize(self.arcs.len() + self.letters, None);
        self.join(parent, letter, Link { to: node, by: None }, budget)?;
        Ok(node)
    }

    /// Records `word(from) letter = word(to)`.
    fn deduce(
        &mut self,
        (from, letter, to): (Node, Option<Letter>, Node),
        steps: &[Step],
        budget: &mut Budget,
    ) -> Result<Link, Limit> {
        budget.reserve(&mut self.steps, steps.len())?;
        budget.reserve(&mut self.deductions, 1)?;
        budget.spend(10 + steps.len())?;
        self.steps.extend_from_slice(steps);
        self.deductions.push(Deduction { from, letter, to, end: self.steps.len() });
        Ok(Link { to, by: Some(Citation::new(self.ledger.facts.len() + self.deductions.len() - 1)) })
    }

    /// Adds an arc, and in a group the arc back. Neither may exist yet.
    fn join(&mut self, from: Node, letter: Letter, link: Link, budget: &mut Budget) -> Result<(), Limit> {
        *self.arc(from, letter) = Some(link);
        if self.is_group {
            let cancel = self.ledger.cancellation(letter).at(self.depth(from));
            let steps: Vec<Step> = link.by.map(|by| by.reversed().at(0)).into_iter().chain([cancel]).collect();
            let back = self.deduce((link.to, Some(letter.inverse()), from), &steps, budget)?;
            *self.arc(link.to, letter.inverse()) = Some(back);
        }
        Ok(())
    }

    /// Makes a relation hold at a node.
    fn trace(&mut self, node: Node, relation: Citation, budget: &mut Budget) -> Result<(), Limit> {
        let (u, v) = self.ledger.sides(relation);
        let (mut along_u, mut along_v) = (Vec::with_capacity(2 * u.len()), Vec::new());
        budget.spend(20 + u.len() + v.len())?;
        let (end_u, read_u) = self.walk(node, u, &mut along_u);
        let (mut end_v, read_v) = self.walk(node, v, &mut along_v);
        if read_u == u.len() && read_v == v.len() && end_u == end_v {
            return Ok(());
        }
        let (u, unread_v) = (u.to_vec(), v[read_v..].to_vec());
        // In a group the end of the relator is read backwards: word(node) u s⁻¹ = word(node) s⁻¹ for a suffix s of u.
        let mut known = 0;
        if self.is_group {
            (end_v, known) = self.walk(node, &invert(&u[read_u..]), &mut along_v);
        }
        end_v = self.force(end_v, &unread_v, budget)?;
        let (rest, suffix) = u[read_u..].split_at(u.len() - read_u - known);
        let (gap, last) = rest.split_last().map_or((rest, None), |(&last, gap)| (gap, Some(last)));
        // New nodes may shorten the gap from its other end too, so it is measured again after them.
        if !gap.is_empty() || !unread_v.is_empty() {
            self.force(end_u, gap, budget)?;
            return self.trace(node, relation, budget);
        }
        let mut steps: Vec<Step> = undo(&along_u).collect();
        steps.extend(self.ledger.insert(suffix, self.depth(node) + u.len() - known));
        steps.push(relation.at(self.depth(node)));
        steps.extend(along_v);
        let link = self.deduce((end_u, last, end_v), &steps, budget)?;
        match last {
            Some(letter) => self.join(end_u, letter, link, budget),
            None => self.merge(end_u, link, budget),
        }
    }

    /// Identifies two nodes, and all that this forces.
    fn merge(&mut self, node: Node, link: Link, budget: &mut Budget) -> Result<(), Limit> {
        self.coincidences.push((node, link));
        let (mut next, mut back) = (0, Vec::new());
        while let Some(&(node, link)) = self.coincidences.get(next) {
            next += 1;
            back.clear();
            let one = self.follow(Link { to: node, by: None }, &mut back);
            let mut steps: Vec<Step> = undo(&back).collect();
            let other = self.follow(link, &mut steps);
            budget.spend(10 + steps.len())?;
            if one == other {
                continue;
            }
            if one < other {
                steps = undo(&steps).collect();
            }
            let (dead, live) = (one.max(other), one.min(other));
            let merged = self.deduce((dead, None, live), &steps, budget)?;
            self.cosets[dead.index()].merged = Some(merged);
            for letter in (0..self.letters).map(Letter::new) {
                let Some(moved) = *self.arc(dead, letter) else { continue };
                let kept = *self.arc(live, letter);
                let path = [kept.and_then(|kept| kept.by), merged.by].into_iter().flatten().map(Citation::reversed);
                let steps: Vec<Step> = path.chain(moved.by).map(|by| by.at(0)).collect();
                match kept {
                    None => {
                        *self.arc(live, letter) = Some(self.deduce((live, Some(letter), moved.to), &steps, budget)?)
                    }
                    Some(kept) if kept.to == moved.to => {}
                    Some(kept) => {
                        let link = self.deduce((kept.to, None, moved.to), &steps, budget)?;
                        budget.reserve(&mut self.coincidences, 1)?;
                        self.coincidences.push((kept.to, link));
                    }
                }
            }
        }
        self.coincidences.clear();
        Ok(())
    }

    /// The steps from one word to another, if their walks exist and meet.
    pub(super) fn path(&self, u: &[Letter], v: &[Letter]) -> Option<Vec<Step>> {
        let (mut steps, mut back) = (Vec::new(), Vec::new());
        let (end, read) = self.walk(Node::ROOT, u, &mut steps);
        (read == u.len() && self.walk(Node::ROOT, v, &mut back) == (end, v.len())).then(|| {
            steps.extend(undo(&back));
            steps
        })
    }

    /// Spells out the deductions that the goals rest on.
    pub(super) fn into_ledger(mut self, goals: &mut [Fact], budget: &mut Budget) -> Result<Ledger, Limit> {
        let base = self.ledger.facts.len();
        let range = |i: usize| i.checked_sub(1).map_or(0, |before| self.deductions[before].end)..self.deductions[i].end;
        let mut needed = vec![false; base + self.deductions.len()];
        goals.iter().flat_map(|goal| &goal.steps).for_each(|step| needed[step.by.fact()] = true);
        for i in (0..self.deductions.len()).rev() {
            if needed[base + i] {
                self.steps[range(i)].iter().for_each(|step| needed[step.by.fact()] = true);
            }
        }
        let mut numbers: Vec<usize> = (0..needed.len()).collect();
        let renumber = |step: &Step, numbers: &[usize]| step.by.moved_to(numbers[step.by.fact()]).at(step.position());
        for (i, deduction) in self.deductions.iter().enumerate().filter(|(i, _)| needed[base + i]) {
            let (mut left, right) = (self.word(deduction.from), self.word(deduction.to));
            left.extend(deduction.letter);
            let steps: Vec<Step> = self.steps[range(i)].iter().map(|step| renumber(step, &numbers)).collect();
            budget.spend(20 + left.len() + right.len() + steps.len())?;
            budget.reserve(&mut self.ledger.facts, 1)?;
            numbers[base + i] = self.ledger.facts.len();
            self.ledger.facts.push(Fact { left, right, steps });
        }
        goals.iter_mut().flat_map(|goal| &mut goal.steps).for_each(|step| *step = renumber(step, &numbers));
        Ok(self.ledger)
    }
}

/// It is done when the live nodes are the elements.
impl Advance for Cosets {
    fn advance(&mut self, work: u64, budget: &mut Budget) -> Result<Progress, Limit> {
        let enough = budget.work() + work;
        while self.next < self.cosets.len() {
            if budget.work() > enough {
                return Ok(Progress::Paused);
            }
            let node = Node::new(self.next);
            for number in 0..self.relations.len() + self.letters {
                if self.cosets[self.next].merged.is_some() {
                    break;
                }
                match number.checked_sub(self.relations.len()) {
                    None => self.trace(node, self.relations[number], budget)?,
                    Some(letter) => drop(self.force(node, &[Letter::new(letter)], budget)?),
                }
            }
            self.next += 1;
        }
        Ok(Progress::Done)
    }
}

/// From a relation of a group, the lemma `r = 1` for its cyclically reduced relator.
fn relator(ledger: &mut Ledger, relation: Citation, budget: &mut Budget) -> Result<Citation, Limit> {
    let (u, v) = ledger.sides(relation);
    budget.room_for((u.len() + v.len()).saturating_mul(8 * size_of::<Step>()))?;
    let whole = [u, &invert(v)].concat();
    let (reduced, core) = (freely_reduce(&whole), cyclically_reduce(&whole));
    let conjugator = &reduced[..(reduced.len() - core.len()) / 2];
    let (mut word, mut back) = ([&invert(conjugator), &whole, conjugator].concat(), Vec::new());
    ledger.cancel(&word, &mut back);
    let mut steps: Vec<Step> = undo(&back).chain([relation.at(conjugator.len())]).collect();
    ledger.apply(relation.at(conjugator.len()), &mut word);
    ledger.cancel(&word, &mut steps);
    ledger.record(Fact { left: core, right: Word::new(), steps }, budget)
}
