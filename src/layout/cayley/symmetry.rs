//! The symmetries of a strongly connected word graph. In a group's right Cayley graph they are the multiplications on
//! the left, and in an R-class they make its Schützenberger group. None but the identity fixes a node.

use super::walks::reached;
use crate::budget::Budget;
use crate::error::Limit;
use crate::words::{Node, WordGraph};

/// Nodes come by length, so these are the symmetries that move the root least, and they meet most conjugacy classes.
const MOST_TRIED: usize = 128;
const MOST_CONJUGATORS: usize = 6;
const MOST_OF_ONE_ORDER: usize = 4;
const UNSET: usize = usize::MAX;

/// The image of each node under the symmetry that takes the root to `image`, if there is one.
pub(super) fn symmetry(graph: &WordGraph, breadth_first: &[usize], image: usize) -> Option<Vec<usize>> {
    let mut images = vec![UNSET; graph.node_count()];
    images[0] = image;
    for &node in breadth_first {
        for (letter, to) in graph.arcs(Node::new(node)) {
            let moved = graph.target(Node::new(images[node]), letter)?.index();
            if ![UNSET, moved].contains(&std::mem::replace(&mut images[to.index()], moved)) {
                return None;
            }
        }
    }
    let mut is_image = vec![false; images.len()];
    images.iter().all(|&image| !std::mem::replace(&mut is_image[image], true)).then_some(images)
}

/// A symmetry that a drawing can show as a turn about its middle.
pub(super) struct Rotation {
    pub(super) order: usize,
    pub(super) images: Vec<usize>,
}

impl Rotation {
    pub(super) fn orbit(&self, node: usize) -> impl Iterator<Item = usize> {
        std::iter::successors(Some(node), |&node| Some(self.images[node])).take(self.order)
    }
}

/// Symmetries of high order first. Inverse and conjugate ones would give the same drawings, and most are left out.
pub(super) fn rotations(graph: &WordGraph, budget: &mut Budget) -> Result<Vec<Rotation>, Limit> {
    let breadth_first = reached(graph, 0);
    let mut conjugators: Vec<Vec<usize>> = Vec::new();
    let mut found: Vec<Rotation> = Vec::new();
    for image in 1..graph.node_count().min(MOST_TRIED) {
        budget.spend(graph.node_count() * (2 * graph.letter_count() + MOST_CONJUGATORS))?;
        let Some(images) = symmetry(graph, &breadth_first, image) else { continue };
        if conjugators.len() < MOST_CONJUGATORS {
            conjugators.push(images.clone());
        }
        let order = 1 + std::iter::successors(Some(image), |&node| Some(images[node])).take_while(|&x| x != 0).count();
        let has_less_conjugate = conjugators.iter().any(|by| by[..image].contains(&images[by[0]]));
        let has_less_inverse = images[..image].contains(&0);
        let alike = found.iter().filter(|other| other.order == order).count();
        if !has_less_conjugate && !has_less_inverse && alike < MOST_OF_ONE_ORDER {
            found.insert(found.partition_point(|other| other.order >= order), Rotation { order, images });
        }
    }
    Ok(found)
}
