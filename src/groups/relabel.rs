//! Whether two presentations differ only in the names and order of generators and relations, and in a group by
//! inverting generators and by turning and inverting relators.

use super::isomorphism::{Isomorphism, Map};
use crate::budget::Budget;
use crate::error::Limit;
use crate::evidence::relator;
use crate::presentation::{Kind, Presentation};
use crate::words::{Letter, Word, invert};

/// The search goes one call deeper for each relation.
const MOST_RELATIONS: usize = 1000;
/// Presentations with much symmetry can make it long, and other methods follow it.
const MOST_WORK: u64 = 3_000_000;

/// The relations that say something. A group's are relators, with nothing on the right.
pub(super) fn essential_relations(presentation: &Presentation) -> Vec<(Word, Word)> {
    let tidy = |(u, v): &(Word, Word)| match presentation.kind {
        Kind::Group => (relator(u, v), Word::new()),
        _ => (u.clone(), v.clone()),
    };
    presentation.relations.iter().map(tidy).filter(|(u, v)| u != v).collect()
}

pub(super) fn relabelling(
    source: &Presentation,
    target: &Presentation,
    budget: &mut Budget,
) -> Result<Option<Isomorphism>, Limit> {
    if source.kind != target.kind || source.alphabet.len() != target.alphabet.len() {
        return Ok(None);
    }
    let ours = essential_relations(source);
    let theirs = essential_relations(target);
    if ours.len() != theirs.len() || ours.len() > MOST_RELATIONS {
        return Ok(None);
    }
    let mut search = Search {
        kind: source.kind,
        images: vec![None; source.alphabet.len()],
        preimages: vec![None; source.alphabet.len()],
        trail: Vec::new(),
        is_matched: vec![false; theirs.len()],
        theirs: &theirs,
    };
    if budget.at_most(MOST_WORK, |budget| search.matches(&ours, budget))? != Some(true) {
        return Ok(None);
    }
    // Generators that are in no relation are paired in their order.
    let mut unused = target.alphabet.letters();
    for letter in source.alphabet.letters() {
        while search.images[letter.index()].is_none() {
            search.pair(letter, unused.next().expect("the alphabets are of one size"));
        }
    }
    let map = |presentation: &Presentation, images: &[Option<Letter>]| {
        let image = |generator| Word::from_iter(images[presentation.alphabet.letter(generator).index()]);
        Map::new(presentation, (0..presentation.generators().len()).map(image).collect())
    };
    Ok(Some(Isomorphism { forward: map(source, &search.images), backward: map(target, &search.preimages) }))
}

struct Search<'a> {
    kind: Kind,
    theirs: &'a [(Word, Word)],
    is_matched: Vec<bool>,
    images: Vec<Option<Letter>>,
    preimages: Vec<Option<Letter>>,
    /// The letters that have images, in the order in which they got them.
    trail: Vec<Letter>,
}

impl Search<'_> {
    fn matches(&mut self, ours: &[(Word, Word)], budget: &mut Budget) -> Result<bool, Limit> {
        let Some(((u, v), rest)) = ours.split_first() else { return Ok(true) };
        for (place, (left, right)) in self.theirs.iter().enumerate() {
            budget.spend(2)?;
            if self.is_matched[place] || u.len() + v.len() != left.len() + right.len() {
                continue;
            }
            budget.spend(20 + u.len())?;
            let inverse = if self.kind == Kind::Group { invert(left) } else { Word::new() };
            let (turned, turns) =
                if self.kind == Kind::Group { ((&inverse, right), u.len()) } else { ((right, left), 1) };
            self.is_matched[place] = true;
            for (left, right) in [(left, right), turned].into_iter().filter(|(left, _)| left.len() == u.len()) {
                for turn in 0..turns {
                    budget.spend(u.len() + v.len())?;
                    let known = self.trail.len();
                    let mut pairs = u.iter().chain(v).zip(left[turn..].iter().chain(&left[..turn]).chain(right));
                    if pairs.all(|(&x, &y)| self.pair(x, y)) && self.matches(rest, budget)? {
                        return Ok(true);
                    }
                    self.forget(known);
                }
            }
            self.is_matched[place] = false;
        }
        Ok(false)
    }

    fn pair(&mut self, x: Letter, y: Letter) -> bool {
        if self.images[x.index()].is_some() || self.preimages[y.index()].is_some() {
            return self.images[x.index()] == Some(y);
        }
        for (x, y) in [(x, y), (x.inverse(), y.inverse())].into_iter().take(1 + usize::from(self.kind.has_inverses())) {
            self.images[x.index()] = Some(y);
            self.preimages[y.index()] = Some(x);
            self.trail.push(x);
        }
        true
    }

    fn forget(&mut self, known: usize) {
        for x in self.trail.drain(known..) {
            if let Some(y) = self.images[x.index()].take() {
                self.preimages[y.index()] = None;
            }
        }
    }
}
