//! A graph that is a product of two cycles: a prism as two concentric polygons, and a torus as a grid or as rings.

use crate::layout::geometry::{Vector, polygon_radius};
use crate::layout::simple_graph::SimpleGraph;
use crate::words::{Letter, Node, WordGraph};

/// A grid that would be longer than this, for its width, is closed into rings.
const LONGEST_GRID: usize = 3;
/// The part of a prism's radius that lies between its polygons, at least.
const PRISM_DEPTH: f64 = 0.3;

/// Two letters that are taken in turn. They differ only for two involutions, which make one cycle together.
type Stride = [Letter; 2];

/// The nodes from `start` until it comes again.
pub(super) fn cycle(graph: &WordGraph, start: Node, stride: Stride) -> Vec<Node> {
    let mut letters = stride.into_iter().cycle();
    let next = |&node: &Node| graph.target(node, letters.next()?).filter(|&to| to != start);
    std::iter::successors(Some(start), next).take(graph.node_count() + 1).collect()
}

pub(super) fn product(graph: &WordGraph, simple: &SimpleGraph) -> Option<Vec<Vector>> {
    // Only the first letter to each neighbour counts, and a torus has four neighbours.
    let to_neighbour = |&next: &usize| graph.arcs(Node::ROOT).find(|arc| arc.1.index() == next).map(|arc| arc.0);
    let letters: Vec<Letter> = simple.neighbours(0).iter().take(4).filter_map(to_neighbour).collect();
    let mut strides: Vec<Stride> = letters.iter().map(|&letter| [letter; 2]).collect();
    let involutions: Vec<Letter> =
        letters.into_iter().filter(|&x| graph.walk(Node::ROOT, &[x, x]) == Some(Node::ROOT)).collect();
    for (place, &one) in involutions.iter().enumerate() {
        strides.extend(involutions[place + 1..].iter().map(|&other| [one, other]));
    }
    let mut pairs = strides.iter().flat_map(|&along| strides.iter().map(move |&across| (along, across)));
    pairs.find_map(|(along, across)| arrange(graph, simple, &cycle(graph, Node::ROOT, along), across))
}

fn arrange(graph: &WordGraph, simple: &SimpleGraph, first_row: &[Node], across: Stride) -> Option<Vec<Vector>> {
    let columns = first_row.len();
    let rows = cycle(graph, Node::ROOT, across).len();
    if rows < 2 || columns < rows.max(3) || rows * columns != graph.node_count() {
        return None;
    }
    let mut cells = vec![None; graph.node_count()];
    for (column, &top) in first_row.iter().enumerate() {
        for (row, node) in cycle(graph, top, across).into_iter().take(rows).enumerate() {
            cells[node.index()] = Some((row, column));
        }
    }
    let cells: Vec<(usize, usize)> = cells.into_iter().collect::<Option<_>>()?;
    let apart = |one: usize, other: usize, round: usize| one.abs_diff(other).min(round - one.abs_diff(other));
    let is_step =
        |&(a, b): &(usize, usize)| apart(cells[a].0, cells[b].0, rows) + apart(cells[a].1, cells[b].1, columns) == 1;
    if !simple.edges().iter().all(is_step) {
        return None;
    }
    let inner = polygon_radius(columns);
    let gap = if rows == 2 { (inner * PRISM_DEPTH / (1.0 - PRISM_DEPTH)).max(1.1) } else { 1.2 };
    // A square stands on a side, and any other polygon has the identity at its top.
    let start = if columns == 4 { -0.5 } else { 0.0 };
    let point = |&(row, column): &(usize, usize)| match rows == 2 || columns > LONGEST_GRID * rows {
        true => Vector::on_circle((start + column as f64) / columns as f64) * (inner + gap * (rows - 1 - row) as f64),
        false => Vector::flat(column as f64, row as f64) * gap,
    };
    Some(cells.iter().map(point).collect())
}
