//! An isomorphism of finite monoids, by a backtrack search for the images of the generators.
//!
//! Each choice is carried along the Cayley graph to all that the generators so far reach, and is dropped at the first
//! element that gets two images, a used image, or one of another colour.

use super::{FiniteGroup, colours};
use crate::budget::Budget;
use crate::error::Limit;
use crate::finite::{FiniteMonoid, Green};
use crate::tables::{NONE, filled};
use crate::words::{Letter, Node};

/// The search goes one call deeper for each generator.
const MOST_GENERATORS: usize = 1000;

type Product<'a> = &'a dyn Fn(Node, Node, &mut Budget) -> Result<Node, Limit>;

/// The image of each node of the source, or nothing if there is no isomorphism.
pub(super) type Found = Result<Option<Vec<u32>>, Limit>;

pub(super) fn of_groups(source: &FiniteGroup, target: &FiniteGroup, budget: &mut Budget) -> Found {
    let classes = target.classes(budget)?;
    if source.order() != target.order() || source.classes(budget)?.all.len() != classes.all.len() {
        return Ok(None);
    }
    let colours = [colours::of_group(source, budget)?, colours::of_group(target, budget)?];
    let product = |x, y, budget: &mut Budget| target.charge(1, budget).map(|()| target.product(x, y));
    // An inner automorphism takes the first image to the least element of its class.
    let firsts: Vec<Node> = classes.all.iter().map(|class| class.representative).collect();
    search([source.monoid(), target.monoid()], source.letters(), colours, &product, &firsts, budget)
}

pub(super) fn of_monoids(monoids: [&FiniteMonoid; 2], greens: [&Green; 2], budget: &mut Budget) -> Found {
    let [source, target] = monoids;
    if source.size() != target.size() {
        return Ok(None);
    }
    let colours = [colours::of_monoid(source, greens[0], budget)?, colours::of_monoid(target, greens[1], budget)?];
    let letters: Vec<Letter> = source.right().arcs(Node::ROOT).map(|(letter, _)| letter).collect();
    let firsts: Vec<Node> = target.elements().collect();
    search(monoids, &letters, colours, &|x, y, budget| target.product(x, y, budget), &firsts, budget)
}

fn search(
    [source, target]: [&FiniteMonoid; 2],
    letters: &[Letter],
    colours: [Vec<u32>; 2],
    product: Product,
    firsts: &[Node],
    budget: &mut Budget,
) -> Found {
    if colours::fingerprint(&colours[0]) != colours::fingerprint(&colours[1]) {
        return Ok(None);
    }
    if letters.len() > MOST_GENERATORS {
        return Err(Limit::method(format!("An isomorphism is sought only for up to {MOST_GENERATORS} generators.")));
    }
    let mut search = Search {
        source,
        target,
        product,
        firsts,
        images: filled(NONE, colours[0].len(), budget)?,
        is_used: vec![false; colours[1].len()],
        colours,
        reached: Vec::new(),
        chosen: Vec::new(),
    };
    let is_monoid = source.elements().next() == Some(Node::ROOT);
    if is_monoid && !target.identity().is_some_and(|identity| search.assign(Node::ROOT, identity)) {
        return Ok(None);
    }
    Ok(search.choose(letters, budget)?.then_some(search.images))
}

struct Search<'a> {
    source: &'a FiniteMonoid,
    target: &'a FiniteMonoid,
    product: Product<'a>,
    /// The elements that are tried for the first generator.
    firsts: &'a [Node],
    /// Of the source and of the target.
    colours: [Vec<u32>; 2],
    images: Vec<u32>,
    is_used: Vec<bool>,
    /// The elements that have images, in the order in which they got them.
    reached: Vec<Node>,
    /// The generators so far, with their images.
    chosen: Vec<(Letter, Node)>,
}

impl Search<'_> {
    fn choose(&mut self, letters: &[Letter], budget: &mut Budget) -> Result<bool, Limit> {
        let source = self.source;
        let is_new = |&letter: &Letter| self.images[source.evaluate(&[letter]).index()] == NONE;
        let Some(place) = letters.iter().position(is_new) else { return Ok(true) };
        let generator = source.evaluate(&letters[place..=place]);
        let known = self.reached.len();
        let is_first = self.chosen.is_empty();
        for number in 0..if is_first { self.firsts.len() } else { self.target.size() } {
            budget.spend(2)?;
            let image = if is_first { self.firsts[number] } else { self.target.element(number) };
            if !self.assign(generator, image) {
                continue;
            }
            self.chosen.push((letters[place], image));
            if self.spread(known, budget)? && self.choose(&letters[place + 1..], budget)? {
                return Ok(true);
            }
            self.chosen.pop();
            for x in self.reached.drain(known..) {
                self.is_used[std::mem::replace(&mut self.images[x.index()], NONE) as usize] = false;
            }
        }
        Ok(false)
    }

    /// Multiplies the first `known` elements by the last generator, and the later ones by every generator.
    fn spread(&mut self, known: usize, budget: &mut Budget) -> Result<bool, Limit> {
        let mut done = 0;
        while let Some(&x) = self.reached.get(done) {
            let first = if done < known { self.chosen.len() - 1 } else { 0 };
            for place in first..self.chosen.len() {
                budget.spend(4)?;
                let (letter, image) = self.chosen[place];
                let next = self.source.right().target(x, letter).expect("a Cayley graph has every arc");
                let product = (self.product)(Node(self.images[x.index()]), image, budget)?;
                if !self.assign(next, product) {
                    return Ok(false);
                }
            }
            done += 1;
        }
        Ok(true)
    }

    fn assign(&mut self, x: Node, image: Node) -> bool {
        if self.images[x.index()] != NONE {
            return self.images[x.index()] == image.0;
        }
        let fits = !self.is_used[image.index()] && self.colours[0][x.index()] == self.colours[1][image.index()];
        if fits {
            self.images[x.index()] = image.0;
            self.is_used[image.index()] = true;
            self.reached.push(x);
        }
        fits
    }
}
