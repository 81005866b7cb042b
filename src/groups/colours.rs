//! Colours for elements that every isomorphism keeps. They start from orders or Green's classes, and are refined by the
//! colours of products, as in the Weisfeiler–Leman method.
//!
//! `scripts/small-groups.g` computes the same fingerprint in GAP, so a change here needs a new table.

use super::FiniteGroup;
use super::classes::Class;
use crate::budget::Budget;
use crate::error::Limit;
use crate::finite::{FiniteMonoid, Green};
use crate::tables::{filled, mix};
use crate::words::Node;

/// A prime under 2³⁰, so that GAP keeps to its small integers.
const MODULUS: u64 = 999_999_937;
const WEIGHTS: [u64; 12] = [1, 40503, 65599, 92821, 131071, 174763, 262147, 333667, 524287, 611953, 746773, 860969];
/// Enough to tell apart all groups of each order up to 127.
const ROUNDS: usize = 2;
/// Refining looks at every pair of a class and an element, and pays only up to so many.
const MOST_PAIRS: usize = 1 << 17;

fn scramble(value: u64) -> u64 {
    let value = (value + 12345) % MODULUS;
    (value * value % 1_000_000_007 + value) % MODULUS
}

/// The colour of each element of a group.
pub(super) fn of_group(group: &FiniteGroup, budget: &mut Budget) -> Result<Vec<u32>, Limit> {
    let classes = group.classes(budget)?;
    let spread =
        |by_class: Vec<u64>| group.elements().map(|x| by_class[classes.number(x)] as u32).collect::<Vec<u32>>();
    let plain = |class: &Class| scramble(class.order as u64 + WEIGHTS[1] * class.size as u64);
    budget.room_for(group.order().saturating_mul(16))?;
    let mut colours = spread(classes.all.iter().map(plain).collect());
    if classes.all.len().saturating_mul(group.order()) <= MOST_PAIRS {
        group.charge(group.order(), budget)?;
        let squares: Vec<Node> = group.elements().map(|x| group.product(x, x)).collect();
        for _ in 0..ROUNDS {
            let next = classes.all.iter().map(|class| refined(group, class.representative, &colours, &squares, budget));
            colours = spread(next.collect::<Result<_, _>>()?);
        }
    }
    Ok(colours)
}

/// A hash of how x stands to every y: the colours of short words in the two, and which of them are powers of x.
fn refined(group: &FiniteGroup, x: Node, colours: &[u32], squares: &[Node], budget: &mut Budget) -> Result<u64, Limit> {
    let mut logarithms = filled(0, group.order(), budget)?;
    for (exponent, power) in group.powers(x, budget)?.into_iter().enumerate() {
        logarithms[power.index()] = exponent as u32 + 1;
    }
    let xx = squares[x.index()];
    let mut sum = WEIGHTS[1] * u64::from(colours[x.index()]) + WEIGHTS[2] * u64::from(colours[xx.index()]);
    for y in group.elements() {
        group.charge(16, budget)?;
        let yy = squares[y.index()];
        let xy = group.product(x, y);
        let conjugate = group.product(group.inverse(y), xy);
        let commutator = group.product(group.inverse(x), conjugate);
        let terms = [
            colours[y.index()],
            colours[xy.index()],
            colours[commutator.index()],
            colours[group.product(xx, y).index()],
            colours[group.product(x, yy).index()],
            colours[group.product(xx, yy).index()],
            colours[group.product(xx, commutator).index()],
            colours[group.product(commutator, yy).index()],
            logarithms[conjugate.index()],
            logarithms[yy.index()],
            logarithms[group.product(y, yy).index()],
            logarithms[squares[xy.index()].index()],
        ];
        sum += scramble(terms.iter().zip(&WEIGHTS).map(|(&term, weight)| u64::from(term) * weight).sum());
    }
    Ok(scramble(sum))
}

/// One number for all the colours, whatever their order.
pub(super) fn fingerprint(colours: &[u32]) -> u32 {
    (colours.iter().map(|&colour| u64::from(colour)).sum::<u64>() % MODULUS) as u32
}

/// The colour of each node of a monoid or semigroup. The root of a semigroup has 0.
pub(super) fn of_monoid(monoid: &FiniteMonoid, green: &Green, budget: &mut Budget) -> Result<Vec<u32>, Limit> {
    let mut colours = filled(0, monoid.right().node_count(), budget)?;
    for x in monoid.elements() {
        let class = green.d_classes[green.d_class(x)];
        let is_in_group = green.cell(green.h_class(x)).1;
        let is_idempotent = is_in_group && monoid.is_idempotent(x, budget)?;
        let counts =
            [class.rows, class.columns, class.size, class.idempotents, is_in_group.into(), is_idempotent.into()];
        colours[x.index()] = counts.into_iter().fold(0, |colour, count| mix(colour, count as u32));
    }
    let partners = if monoid.size().saturating_mul(monoid.size()) <= MOST_PAIRS { monoid.size() } else { 0 };
    for _ in 0..ROUNDS {
        let mut next = colours.clone();
        for x in monoid.elements() {
            let mut sum = colours[monoid.product(x, x, budget)?.index()];
            for y in monoid.elements().take(partners) {
                let xy = monoid.product(x, y, budget)?;
                let yx = monoid.product(y, x, budget)?;
                let equalities = [xy == x, xy == y, yx == x, yx == y, xy == yx].into_iter();
                let pattern = equalities.fold(0, |bits, holds| 2 * bits + u32::from(holds));
                sum = sum.wrapping_add([y, xy, yx].into_iter().fold(pattern, |hash, z| mix(hash, colours[z.index()])));
            }
            next[x.index()] = mix(colours[x.index()], sum);
        }
        colours = next;
    }
    Ok(colours)
}
