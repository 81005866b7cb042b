//! A whole multiplication table for the page to paint, in an order that shows its blocks.

use std::rc::Rc;

use super::colouring::{Colouring, grouped};
use super::cosets::finite_group;
use super::labels::Labels;
use super::shared::{choose, green};
use crate::budget::Budget;
use crate::error::{Error, Limit};
use crate::finite::{FiniteMonoid, Tree};
use crate::groups::{FiniteGroup, Subgroup, derived_of_normal};
use crate::presentation::Kind;
use crate::scenes::Context;
use crate::scenes::model::{Mosaic, Tile};
use crate::words::Node;

/// A million entries are about as many as a screen has pixels.
pub(super) const MOST_TILES: usize = 1024;
const FIRST_CHARACTER: u32 = 32;
const MOST_TRIED: usize = 200;

/// The elements in order, and a sentence that says in which.
pub(super) fn in_blocks(
    cx: &mut Context,
    kind: Kind,
    monoid: &Rc<FiniteMonoid>,
) -> Result<(Vec<Node>, &'static str), Error> {
    if kind == Kind::Group {
        let group = finite_group(cx, monoid)?;
        return Ok((
            along_derived_series(&group, cx.budget)?,
            "They are sorted by the cosets of a chain of subgroups.",
        ));
    }
    let green = green(cx, monoid)?;
    let by_columns = grouped(&monoid.elements().collect::<Vec<_>>(), &|x| green.place(x).1);
    let by_rows = grouped(&by_columns, &|x| green.place(x).0);
    Ok((grouped(&by_rows, &|x| green.d_class(x)), "They are sorted by D-class, and then by R-class."))
}

/// Each subgroup of the derived series is normal, so its cosets make blocks within the blocks of the one above it.
fn along_derived_series(group: &FiniteGroup, budget: &mut Budget) -> Result<Vec<Node>, Limit> {
    let mut series = vec![Subgroup::generated(group, &group.generators(), budget)?];
    while let Some(last) = series.last() {
        let derived = derived_of_normal(group, last.generators(), budget)?;
        if derived.order() == last.order() {
            break;
        }
        series.push(derived);
    }
    let mut chain = Subgroup::trivial(group);
    // The last term is its own derived subgroup. It is reached by steps that are as small as can soon be found.
    while let Some(last) = series.last().filter(|last| last.order() > chain.order()) {
        let mut next = last.clone();
        let mut least = usize::MAX;
        for &x in last.elements().iter().filter(|&&x| !chain.contains(x)).take(MOST_TRIED) {
            let larger = chain.with(group, x, budget)?;
            if larger.order() < least {
                least = larger.order();
                next = larger;
            }
        }
        chain = next;
    }
    for &x in series.iter().rev().flat_map(Subgroup::generators) {
        chain.adjoin(group, x, budget)?;
    }
    Ok(chain.elements().to_vec())
}

pub(super) fn mosaic(
    monoid: &FiniteMonoid,
    elements: &[Node],
    labels: &Labels,
    colouring: &Colouring,
    chosen: Option<Node>,
    shown: bool,
    budget: &mut Budget,
) -> Result<Mosaic, Limit> {
    let right = monoid.right();
    let tree = Tree::new(right, budget)?;
    let mut places = vec![None; right.node_count()];
    elements.iter().zip(0..).for_each(|(x, place)| places[x.index()] = Some(place));
    let mut products = String::new();
    let mut tiles = Vec::new();
    for &x in elements {
        let word = monoid.word(x);
        budget.spend(4 * elements.len() + 2 * word.len())?;
        // With y = p·a, the product xy is (xp)·a.
        let mut row = vec![x];
        for (prefix, last) in right.nodes().filter_map(|y| tree.arc_into(y)) {
            row.extend(right.target(row[prefix.index()], last));
        }
        products
            .extend(elements.iter().filter_map(|y| char::from_u32(FIRST_CHARACTER + places[row[y.index()].index()]?)));
        tiles.push(Tile {
            text: labels.of(&word),
            class: colouring.class(x),
            action: choose(labels.alphabet, &word),
            node: x.0,
            prefix: tree.arc_into(x).and_then(|(prefix, _)| places[prefix.index()]),
            colour: word.last().map(|&last| labels.alphabet.generator(last) as u32),
        });
    }
    Ok(Mosaic { tiles, products, chosen: chosen.and_then(|x| places[x.index()]), shown })
}
