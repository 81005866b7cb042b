//! A search for homomorphisms both ways that undo each other, among those that send generators to short words.
//!
//! Words are compared with whatever rules the solver has. Rules that are not complete may hide an isomorphism, but
//! never show a false one.

use super::isomorphism::{Isomorphism, Map};
use crate::budget::Budget;
use crate::error::Limit;
use crate::presentation::{Kind, Presentation};
use crate::solver::{Ball, Method, Solver};
use crate::words::{Letter, Word};

/// The products that are looked at to find the generators of the target among the images.
const PRODUCTS_FOR_INVERSE: usize = 400;
/// The products that are looked at to list candidates for the images.
const PRODUCTS_FOR_IMAGES: usize = 3000;

/// Gives up after about `work`. The two must be of one kind, and not inverse monoids.
pub(super) fn search(
    source: &Presentation,
    target: &Presentation,
    work: u64,
    budget: &mut Budget,
) -> Result<Option<Isomorphism>, Limit> {
    let found = budget.at_most(work, |budget| {
        let mut search = Search {
            sides: [Side::new(source, work / 8, budget)?, Side::new(target, work / 8, budget)?],
            candidates: Vec::new(),
            forward: Map::new(source, Vec::new()),
        };
        let mut ball = Ball::new(Word::new(), target.alphabet.len(), false);
        let mut listed = usize::from(target.kind == Kind::Semigroup);
        for _ in 0..PRODUCTS_FOR_IMAGES {
            ball.grow(&mut |word, budget| search.sides[1].solver.reduce(word, budget), budget)?;
            while listed < ball.len() {
                search.candidates.push(ball.walk_to(listed));
                listed += 1;
                if let Some(backward) = search.choose(false, budget)? {
                    return Ok(Some(Isomorphism { forward: search.forward, backward }));
                }
            }
        }
        Ok(None)
    });
    Ok(found?.flatten())
}

struct Side<'a> {
    presentation: &'a Presentation,
    solver: Solver,
}

impl<'a> Side<'a> {
    fn new(presentation: &'a Presentation, work: u64, budget: &mut Budget) -> Result<Self, Limit> {
        let mut solver = Solver::new(presentation, Method::Auto);
        solver.prepare_to_reduce(work, budget)?;
        Ok(Self { presentation, solver })
    }

    fn proves_equal(&mut self, u: &[Letter], v: &[Letter], budget: &mut Budget) -> Result<bool, Limit> {
        Ok(self.solver.reduce(u, budget)? == self.solver.reduce(v, budget)?)
    }

    /// Whether the map takes each of the relations to one that holds here.
    fn satisfies<'r>(
        &mut self,
        map: &Map,
        relations: impl Iterator<Item = &'r (Word, Word)>,
        budget: &mut Budget,
    ) -> Result<bool, Limit> {
        for (u, v) in relations {
            budget.spend(60)?;
            if !self.proves_equal(&map.apply(u, budget)?, &map.apply(v, budget)?, budget)? {
                return Ok(false);
            }
        }
        Ok(true)
    }
}

struct Search<'a> {
    /// The source and the target.
    sides: [Side<'a>; 2],
    /// Elements of the target. Each map that uses only earlier ones than the last has been tried.
    candidates: Vec<Word>,
    /// The images of the first few generators.
    forward: Map,
}

impl Search<'_> {
    /// Chooses the remaining images, and gives the inverse of the first map that has one.
    fn choose(&mut self, uses_last: bool, budget: &mut Budget) -> Result<Option<Map>, Limit> {
        let source = self.sides[0].presentation;
        let generator = self.forward.images.len();
        if generator == source.generators().len() {
            return self.inverse(budget);
        }
        budget.spend(source.relations.iter().map(|(u, v)| u.len() + v.len()).sum())?;
        let last_generator = |(u, v): &(Word, Word)| u.iter().chain(v).map(|&x| source.alphabet.generator(x)).max();
        let due: Vec<_> =
            source.relations.iter().filter(|relation| last_generator(relation) == Some(generator)).collect();
        let last = self.candidates.len() - 1;
        let must_use_last = !uses_last && generator + 1 == source.generators().len();
        for candidate in if must_use_last { last } else { 0 }..=last {
            budget.spend(20)?;
            self.forward.images.push(self.candidates[candidate].clone());
            if self.sides[1].satisfies(&self.forward, due.iter().copied(), budget)?
                && let Some(backward) = self.choose(uses_last || candidate == last, budget)?
            {
                return Ok(Some(backward));
            }
            self.forward.images.pop();
        }
        Ok(None)
    }

    fn inverse(&mut self, budget: &mut Budget) -> Result<Option<Map>, Limit> {
        let [source, target] = &mut self.sides;
        let forward = &self.forward;
        // The ball walks by letters of the source, and keeps the elements of the target that they lead to.
        let mut ball = Ball::new(Word::new(), source.presentation.alphabet.len(), false);
        let mut step = |word: &[Letter], budget: &mut Budget| {
            let (element, letter) = word.split_at(word.len() - 1);
            target.solver.reduce(&[element, &forward.apply(letter, budget)?].concat(), budget)
        };
        for _ in 0..PRODUCTS_FOR_INVERSE {
            ball.grow(&mut step, budget)?;
        }
        let mut backward = Map::new(target.presentation, Vec::new());
        for generator in 0..target.presentation.generators().len() {
            let reduced = target.solver.reduce(&[backward.source.letter(generator)], budget)?;
            let Some(element) = ball.find(&reduced) else { return Ok(None) };
            backward.images.push(ball.walk_to(element));
        }
        for (generator, image) in forward.images.iter().enumerate() {
            if !source.proves_equal(&backward.apply(image, budget)?, &[forward.source.letter(generator)], budget)? {
                return Ok(None);
            }
        }
        Ok(source.satisfies(&backward, target.presentation.relations.iter(), budget)?.then_some(backward))
    }
}
