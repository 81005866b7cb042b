//! Generators with their values as maps or matrices: evaluating words, counting, and showing elements.

use num_bigint::BigUint;
use rustc_hash::FxHashMap;

use super::element::{Composition, Domain, Element, row_times};
use super::{giant, schreier_sims};
use crate::budget::Budget;
use crate::error::Limit;
use crate::words::{Letter, Node, Word, WordGraph};

#[derive(Debug, Clone, PartialEq, Eq)]
pub(crate) struct Representation {
    domain: Domain,
    identity: Element,
    /// The value of each letter, inverses included.
    letters: Vec<Element>,
}

impl Representation {
    pub(crate) fn new(domain: Domain, identity: Element, letters: Vec<Element>) -> Self {
        Self { domain, identity, letters }
    }

    pub(crate) fn domain(&self) -> Domain {
        self.domain
    }

    pub(crate) fn evaluate(&self, word: &[Letter], budget: &mut Budget) -> Result<Element, Limit> {
        word.iter().try_fold(self.identity.clone(), |product, letter| {
            budget.spend(self.domain.cost(&product))?;
            Ok(self.domain.product(&product, &self.letters[letter.index()]))
        })
    }

    /// Whether two words have one value, and a sentence that gives the values.
    pub(crate) fn compare(&self, u: &[Letter], v: &[Letter], budget: &mut Budget) -> Result<(bool, String), Limit> {
        let x = self.evaluate(u, budget)?;
        let y = self.evaluate(v, budget)?;
        let reason = if x == y {
            format!("Both are {}.", self.spell(&x))
        } else {
            format!("They are {} and {}.", self.spell(&x), self.spell(&y))
        };
        Ok((x == y, reason))
    }

    fn value(&self, word: &[Letter]) -> Element {
        word.iter()
            .fold(self.identity.clone(), |product, letter| self.domain.product(&product, &self.letters[letter.index()]))
    }

    /// Whether all generators are permutations or invertible matrices.
    pub(crate) fn is_group(&self) -> bool {
        let is_total =
            |x: &Element| matches!(self.domain, Domain::Matrices { .. }) || x.images().all(|image| image.is_some());
        self.letters.iter().all(|x| is_total(x) && self.domain.inverse(x).is_some())
    }

    /// The order of the subgroup that the words generate, if this is a group with a small enough action on points.
    pub(crate) fn order_of(&self, words: &[Word], budget: &mut Budget) -> Result<Option<BigUint>, Limit> {
        if !self.is_group() {
            return Ok(None);
        }
        let mut generators = words.iter().map(|word| self.evaluate(word, budget)).collect::<Result<Vec<_>, _>>()?;
        if let Domain::Matrices { dimension, modulus } = self.domain {
            let rows = self.identity.0.chunks(dimension);
            let Some(permutations) = action_on_rows(&generators, rows, modulus, budget)? else { return Ok(None) };
            generators = permutations;
        }
        match giant::order(&generators, budget)? {
            Some(order) => Ok(Some(order)),
            None => schreier_sims::order(&generators, budget).map(Some),
        }
    }

    /// The right Cayley graph, with its nodes in the shortlex order of their least words, unless it has more than
    /// `most`. In a semigroup's, no arc leads back to the root.
    pub(crate) fn cayley_graph(
        &self,
        is_semigroup: bool,
        most: usize,
        budget: &mut Budget,
    ) -> Result<Option<WordGraph>, Limit> {
        let mut nodes = FxHashMap::default();
        if !is_semigroup {
            nodes.insert(self.identity.clone(), Node::ROOT);
        }
        let mut queue = std::collections::VecDeque::from([self.identity.clone()]);
        let (mut count, mut targets) = (1, Vec::new());
        while let Some(element) = queue.pop_front() {
            budget.reserve(&mut targets, self.letters.len())?;
            for letter in &self.letters {
                budget.spend(2 * self.domain.cost(letter))?;
                let node = nodes.entry(self.domain.product(&element, letter)).or_insert_with_key(|product| {
                    queue.push_back(product.clone());
                    count += 1;
                    Node::new(count - 1)
                });
                targets.push(node.0);
            }
            if count - usize::from(is_semigroup) > most {
                return Ok(None);
            }
        }
        Ok(Some(WordGraph::from_table(count, self.letters.len(), targets)))
    }

    /// The value of a word as it would be typed: `(1 2 3)`, `[2 1 -]` or `[1 1; 0 1]`.
    pub(crate) fn describe(&self, word: &[Letter]) -> String {
        self.spell(&self.value(word))
    }

    fn spell(&self, element: &Element) -> String {
        match self.domain {
            Domain::Matrices { dimension, .. } => {
                let rows = element.0.chunks(dimension).map(|row| joined(row.iter(), " "));
                format!("[{}]", joined(rows, "; "))
            }
            Domain::Maps { first_point, .. } if self.is_group() => {
                let cycle = |cycle: Vec<usize>| joined(cycle.iter().map(|point| point + first_point), " ");
                format!("({})", joined(element.cycles().into_iter().map(cycle), ")("))
            }
            Domain::Maps { first_point, .. } => {
                let image =
                    |image: Option<usize>| image.map_or("-".to_owned(), |image| (image + first_point).to_string());
                format!("[{}]", joined(element.images().map(image), " "))
            }
        }
    }

    /// What the maps of a word's R-class share: their kernel, or their image if they compose from right to left.
    pub(crate) fn row_label(&self, word: &[Letter]) -> Option<String> {
        self.kernel_or_image(word, Composition::LeftToRight)
    }

    /// The same for its L-class.
    pub(crate) fn column_label(&self, word: &[Letter]) -> Option<String> {
        self.kernel_or_image(word, Composition::RightToLeft)
    }

    fn kernel_or_image(&self, word: &[Letter], for_kernel: Composition) -> Option<String> {
        let Domain::Maps { first_point, composition } = self.domain else { return None };
        let mut fibres = std::collections::BTreeMap::<usize, Vec<usize>>::new();
        for (point, image) in self.value(word).images().enumerate() {
            image
                .into_iter()
                .for_each(|image| fibres.entry(image + first_point).or_default().push(point + first_point));
        }
        let mut sets: Vec<Vec<usize>> =
            if composition == for_kernel { fibres.into_values().collect() } else { vec![fibres.into_keys().collect()] };
        sets.sort();
        Some(format!("{{{}}}", joined(sets.iter().map(|set| joined(set.iter(), ",")), "} {")))
    }
}

fn joined(items: impl Iterator<Item = impl ToString>, separator: &str) -> String {
    items.map(|item| item.to_string()).collect::<Vec<_>>().join(separator)
}

/// The matrices as permutations of the orbits of the identity's rows, on which they act faithfully.
fn action_on_rows<'a>(
    matrices: &[Element],
    basis: impl Iterator<Item = &'a [u16]>,
    modulus: u16,
    budget: &mut Budget,
) -> Result<Option<Vec<Element>>, Limit> {
    /// A level of the chain takes two bytes times the square of this.
    const MOST_ROWS: usize = 20_000;
    let mut rows: Vec<Vec<u16>> = basis.map(<[u16]>::to_vec).collect();
    // Modulo 1 they are all the same.
    rows.dedup();
    let mut points: FxHashMap<Vec<u16>, usize> = rows.iter().cloned().zip(0..).collect();
    let mut images = vec![Vec::new(); matrices.len()];
    let mut next = 0;
    while let Some(row) = rows.get(next).cloned() {
        for (matrix, images) in matrices.iter().zip(&mut images) {
            budget.spend(32 + matrix.0.len())?;
            let point = points.entry(row_times(&row, matrix, modulus).collect()).or_insert_with_key(|image| {
                rows.push(image.clone());
                rows.len() - 1
            });
            images.push(Some(*point));
        }
        if rows.len() > MOST_ROWS {
            return Ok(None);
        }
        next += 1;
    }
    Ok(Some(images.into_iter().map(Element::map).collect()))
}
