//! What a product is: its table, or the first rows of it, and its place in M(k,1) (Birget, Sections 1.2 and 2.2).

use num_bigint::BigUint;
use num_traits::{ToPrimitive, Zero};

use super::code::{WORD_WORK, Word};
use super::multiply::{Direction, evaluate};
use super::product::{Map, Product, numeral};
use super::race::race;
use super::store::{Kind, Node, Store, place};
use super::table::Row;
use crate::budget::Budget;
use crate::error::Limit;

/// What a listed row and each of its letters may come to take, in an answer or on the page.
const ROW_BYTES: usize = 512;
const LETTER_BYTES: usize = 6;
/// The mean length of a row past which a long list of rows is cut short.
const LETTERS_PER_ROW: usize = 128;
const LEAST_LETTERS: usize = 1 << 22;
/// The furthest position for which a permutation of positions is described without its automaton.
const MOST_PERMUTED: usize = 100_000;

#[derive(Debug, Clone)]
pub(crate) struct Element {
    /// The number of rows of the maximal essential extension.
    pub(crate) size: BigUint,
    /// All of them or the first few, in shortlex order of their domain words.
    pub(crate) rows: Vec<Row>,
    pub(crate) injective: bool,
    pub(crate) total: bool,
    pub(crate) surjective: bool,
    /// The number of images that have no other image as a prefix.
    pub(crate) image_code_size: BigUint,
    /// 0 for the zero, and otherwise from 1 to k − 1.
    pub(crate) d_class: usize,
}

impl Element {
    /// Lists the whole table if it has at most `most_rows` rows and fits, and otherwise up to `first_rows` of it.
    pub(crate) fn of(
        product: &Product,
        most_rows: usize,
        first_rows: usize,
        budget: &mut Budget,
    ) -> Result<Self, Limit> {
        let attempt = &mut |direction, _, budget: &mut Budget| {
            let mut store = Store::new(product.k);
            let root = evaluate(&mut store, product, direction, budget)?;
            Ok((store, root))
        };
        let (store, root) = if product.wide_factor().is_none() {
            attempt(Direction::FromTheLeft, u64::MAX, budget)?
        } else if let Some(sources) = permutation(product) {
            return Self::of_permutation(product.k, &sources, most_rows, first_rows, budget);
        } else {
            race(&[Direction::FromTheLeft, Direction::AsTheyAct], budget, attempt)?
        };
        let nodes = store.reached(root, budget)?;
        let size = row_count(&store, &nodes, budget)?;
        let (image_code_size, surjective) = image_code(&store, &nodes, budget)?;
        let lister = Lister::new(&store, &nodes, budget)?;
        let mut rows = Vec::new();
        if let Some(count) = listable(&size, most_rows, budget) {
            rows = lister.all(letters_for(count, budget), budget)?;
        }
        if rows.is_empty() {
            rows = lister.first(first_rows, letters_for(first_rows, budget), budget)?;
        }
        Ok(Self {
            injective: size == image_code_size.into(),
            total: nodes[0] != Node::DEAD,
            surjective,
            // Theorem 2.5 counts all the images, which is no invariant when one is a prefix of another.
            d_class: image_code_size.checked_sub(1).map_or(0, |rest| rest % (product.k - 1) + 1),
            image_code_size: image_code_size.into(),
            size,
            rows,
        })
    }

    /// The unit whose output has at each position the letter of the input at `sources[position]`.
    fn of_permutation(
        k: usize,
        sources: &[usize],
        most_rows: usize,
        first_rows: usize,
        budget: &mut Budget,
    ) -> Result<Self, Limit> {
        let size = BigUint::from(k).pow(sources.len() as u32);
        let fitting = |count| letters_for(count, budget) / (2 * sources.len()).max(1);
        let count = match listable(&size, most_rows, budget) {
            Some(count) if count <= fitting(count) => count,
            _ => first_rows.min(fitting(first_rows)).min(size.to_usize().unwrap_or(usize::MAX)),
        };
        let mut rows = Vec::new();
        for number in 0..count {
            budget.spend(2 * WORD_WORK + 4 * sources.len())?;
            let from = numeral(k, number, sources.len());
            rows.push(Row { to: sources.iter().map(|&source| from[source]).collect(), from });
        }
        Ok(Self {
            image_code_size: size.clone(),
            size,
            rows,
            injective: true,
            total: true,
            surjective: true,
            d_class: 1,
        })
    }

    /// Whether `rows` is the whole table.
    pub(crate) fn is_listed(&self) -> bool {
        self.size == self.rows.len().into()
    }

    /// Whether it lies in the group G(k,1).
    pub(crate) fn is_unit(&self) -> bool {
        self.injective && self.total && self.surjective
    }

    /// The listed rows in dictionary order, which is the order of the leaves of a tree.
    pub(crate) fn sorted_rows(&self) -> Vec<Row> {
        let mut rows = self.rows.clone();
        rows.sort_unstable();
        rows
    }

    /// Whether it lies in the group F, which keeps the order of the leaves, and in T, which keeps their cyclic order.
    /// For a unit this needs the whole table.
    pub(crate) fn in_f_and_t(&self) -> Option<(bool, bool)> {
        if !self.is_unit() {
            return Some((false, false));
        }
        let rows = self.is_listed().then(|| self.sorted_rows())?;
        let descents = rows.windows(2).filter(|pair| pair[0].to > pair[1].to).count();
        Some((descents == 0, descents == 0 || (descents == 1 && rows[rows.len() - 1].to < rows[0].to)))
    }
}

fn listable(size: &BigUint, most_rows: usize, budget: &Budget) -> Option<usize> {
    size.to_usize().filter(|&count| count <= most_rows.min(budget.room() / 2 / ROW_BYTES))
}

fn letters_for(rows: usize, budget: &Budget) -> usize {
    rows.saturating_mul(LETTERS_PER_ROW).max(LEAST_LETTERS).min(budget.room() / 2 / LETTER_BYTES)
}

/// For a product of transpositions alone, the position that each letter comes from, up to the last that moves.
fn permutation(product: &Product) -> Option<Vec<usize>> {
    let mut sources = Vec::new();
    for factor in product.factors.iter().rev() {
        let Map::Transposition(i, j @ ..=MOST_PERMUTED) = factor.map else { return None };
        sources.extend(sources.len()..j);
        sources.swap(i - 1, j - 1);
    }
    while sources.last().is_some_and(|&source| source + 1 == sources.len()) {
        sources.pop();
    }
    Some(sources)
}

/// The size of the automaton whose nodes [`Store::reached`] gave. The dead node is no state.
pub(crate) fn state_count(nodes: &[Node]) -> usize {
    nodes.len() - usize::from(nodes[0] == Node::DEAD)
}

/// The number of paths from the root to the leaves, for the nodes that [`Store::reached`] gave.
pub(crate) fn row_count(store: &Store, nodes: &[Node], budget: &mut Budget) -> Result<BigUint, Limit> {
    budget.room_for(nodes.len().saturating_mul(size_of::<BigUint>()))?;
    let (mut paths, mut count) = (vec![BigUint::zero(); nodes.len()], BigUint::zero());
    paths[nodes.len() - 1] = 1u32.into();
    for &node in nodes.iter().rev() {
        let here = paths.pop().expect("there is a count for each node");
        budget.spend(store.k() * (WORD_WORK + here.bits() as usize / 32))?;
        if store.is_leaf(node) {
            count += &here;
        }
        for &child in store.branches(node) {
            paths[place(nodes, child)] += &here;
        }
    }
    Ok(count)
}

/// The number of images with no other as a prefix, and whether they are a maximal prefix code.
fn image_code(store: &Store, nodes: &[Node], budget: &mut Budget) -> Result<(usize, bool), Limit> {
    budget.room_for(store.len())?;
    let mut covered = vec![false; store.len()];
    nodes.iter().for_each(|&node| covered[node.index()] = store.is_leaf(node));
    let mut count = 0;
    for node in store.nodes() {
        budget.spend(2)?;
        if let Kind::Leaf { parent, .. } = store.kind(node) {
            count += usize::from(covered[node.index()] && !covered[parent.index()]);
            covered[node.index()] |= covered[parent.index()];
        }
    }
    for node in store.nodes().rev().filter(|&node| store.is_leaf(node)) {
        budget.spend(2)?;
        covered[node.index()] |= store.slots(node).iter().all(|child| covered[child.index()]);
    }
    Ok((count, covered[Node::IDENTITY.index()]))
}

/// Reads rows off an automaton.
struct Lister<'a> {
    store: &'a Store,
    nodes: &'a [Node],
    /// The length of the shortest path from each node to a leaf.
    distances: Vec<usize>,
}

impl<'a> Lister<'a> {
    fn new(store: &'a Store, nodes: &'a [Node], budget: &mut Budget) -> Result<Self, Limit> {
        let mut distances: Vec<usize> = Vec::new();
        budget.reserve(&mut distances, nodes.len())?;
        for &node in nodes {
            budget.spend(WORD_WORK)?;
            let live = store.branches(node).iter().filter(|&&child| child != Node::DEAD);
            distances.push(live.map(|&child| distances[place(nodes, child)] + 1).min().unwrap_or(0));
        }
        Ok(Self { store, nodes, distances })
    }

    /// Every row, or none if they have more than `letters` letters.
    fn all(&self, mut letters: usize, budget: &mut Budget) -> Result<Vec<Row>, Limit> {
        let mut by_length: Vec<Vec<Row>> = Vec::new();
        let mut fits = true;
        self.visit(0, usize::MAX, budget, &mut |row| {
            fits = row.letters() <= letters;
            if fits {
                letters -= row.letters();
                by_length.resize(by_length.len().max(row.from.len() + 1), Vec::new());
                by_length[row.from.len()].push(row);
            }
            fits
        })?;
        Ok(if fits { by_length.into_iter().flatten().collect() } else { Vec::new() })
    }

    /// The first rows in shortlex order, one length at a time.
    fn first(&self, count: usize, mut letters: usize, budget: &mut Budget) -> Result<Vec<Row>, Limit> {
        let (mut rows, mut next) = (Vec::new(), Some(0));
        while let Some(length) = next {
            next = self.visit(length, length, budget, &mut |row| {
                let fits = rows.len() < count && row.letters() <= letters;
                if fits {
                    letters -= row.letters();
                    rows.push(row);
                }
                fits
            })?;
        }
        Ok(rows)
    }

    /// Offers the rows whose domain words have from `least` to `most` letters, in dictionary order. Unless one is
    /// refused, returns the next length that a domain word has.
    fn visit(
        &self,
        least: usize,
        most: usize,
        budget: &mut Budget,
        take: &mut dyn FnMut(Row) -> bool,
    ) -> Result<Option<usize>, Limit> {
        let (mut word, mut next) = (Word::new(), None);
        // A node, the length of the word that leads to it, and that word's last letter.
        let mut pending = vec![(self.nodes[self.nodes.len() - 1], 0, 0)];
        while let Some((node, length, letter)) = pending.pop() {
            budget.spend(WORD_WORK)?;
            if node == Node::DEAD {
                continue;
            }
            let shortest = length + self.distances[place(self.nodes, node)];
            if shortest > most {
                next = Some(shortest.min(next.unwrap_or(usize::MAX)));
                continue;
            }
            if length > 0 {
                word.truncate(length - 1);
                word.push(letter);
            }
            if self.store.is_leaf(node) && length >= least {
                let row = Row { from: word.clone(), to: self.store.image(node) };
                budget.spend(2 * WORD_WORK + row.letters())?;
                if !take(row) {
                    return Ok(None);
                }
            }
            let children = self.store.branches(node).iter().enumerate().rev();
            pending.extend(children.map(|(letter, &child)| (child, length + 1, letter as u8)));
        }
        Ok(next)
    }
}
