//! Coordinates for any graph.
//!
//! Stress majorisation does most of the work. It would draw a polyhedron flat as two overlapping halves, so a flat
//! drawing with crossings is compared with drawings that have none.

use super::geometry::{self, Point, Vector, centre, jitter};
use super::simple_graph::SimpleGraph;
use super::stress::Stress;
use super::{embedding, orient, radial, scaling, schlegel, spacing};
use crate::budget::Budget;
use crate::error::Limit;

/// Crossings are counted pair by pair, so only in graphs up to this size.
pub(super) const MOST_INSPECTED_EDGES: usize = 800;
/// Up to this size a graph is laid out from several starts.
const MOST_RETRIED_NODES: usize = 40;
const STARTS: usize = 8;
/// Up to this size a graph in a run is also laid out afresh, in case its history has tangled it.
const MOST_UNTANGLED_NODES: usize = 120;
/// Up to this size a graph in a run is followed by its labels, for which a drawing without crossings has no room inside.
const MOST_FOLLOWED_NODES: usize = 20;
const GAP_BETWEEN_COMPONENTS: f64 = 1.3;

/// What becomes of the positions that nodes had before.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Motion {
    /// Nodes stay near them.
    Least,
    /// The best drawing is turned to lie as near them as it can.
    Free,
}

/// Places one node for each entry of `previous`, in 2 or 3 dimensions, so that no two overlap.
pub(crate) fn place(
    edges: &[(usize, usize)],
    previous: &[Option<Point>],
    motion: Motion,
    dimensions: usize,
    budget: &mut Budget,
) -> Result<Vec<Point>, Limit> {
    let mut points = vec![Vector::ZERO; previous.len()];
    let (mut homeless, mut right_edge) = (Vec::new(), None::<f64>);
    for (members, graph) in SimpleGraph::new(previous.len(), edges).components() {
        let before: Vec<Option<Vector>> = members.iter().map(|&node| previous[node].map(Vector::from)).collect();
        let placed = place_component(&graph, &before, motion, dimensions, budget)?;
        if before.iter().any(Option::is_some) {
            right_edge = placed.iter().map(|point| point.x).chain(right_edge).reduce(f64::max);
            members.iter().zip(placed).for_each(|(&node, point)| points[node] = point);
        } else {
            homeless.push((members, placed));
        }
    }
    shelve(homeless, right_edge.map_or(0.0, |x| x + GAP_BETWEEN_COMPONENTS), &mut points);
    spacing::separate(&mut points, dimensions, budget)?;
    Ok(points.into_iter().map(Point::from).collect())
}

/// Puts components in rows, like words on a page that starts at `left`.
fn shelve(components: Vec<(Vec<usize>, Vec<Vector>)>, left: f64, points: &mut [Vector]) {
    let extent = |placed: &[Vector]| {
        let (low, high) = geometry::bounds(placed);
        (low, high.x - low.x + GAP_BETWEEN_COMPONENTS, high.y - low.y + GAP_BETWEEN_COMPONENTS)
    };
    let area: f64 = components.iter().map(|(_, placed)| extent(placed)).map(|(_, width, height)| width * height).sum();
    let (mut x, mut top, mut bottom) = (0.0, 0.0, 0.0f64);
    for (members, placed) in components {
        let (low, width, height) = extent(&placed);
        if x > 0.0 && x + width / 2.0 > 1.2 * area.sqrt() {
            (x, top) = (0.0, bottom);
        }
        let shift = Vector::flat(left + x - low.x, top - low.y);
        members.into_iter().zip(placed).for_each(|(node, point)| points[node] = point + shift);
        (x, bottom) = (x + width, bottom.max(top + height));
    }
}

fn place_component(
    graph: &SimpleGraph,
    before: &[Option<Vector>],
    motion: Motion,
    dimensions: usize,
    budget: &mut Budget,
) -> Result<Vec<Vector>, Limit> {
    if let [only] = before {
        return Ok(vec![only.unwrap_or(Vector::ZERO)]);
    }
    let stress = Stress::new(graph, dimensions, budget)?;
    let known = before.iter().flatten().count();
    if motion == Motion::Free || 3 * known < graph.len() {
        let mut points = afresh(graph, &stress, motion, dimensions, budget)?;
        orient::superpose(&mut points, before);
        return Ok(points);
    }
    let mut points = grow(graph, before, dimensions);
    stress.relax(&mut points, before, budget)?;
    if graph.len() <= MOST_UNTANGLED_NODES {
        let mut fresh = scaling::start(&stress, dimensions, budget)?;
        stress.relax(&mut fresh, &[], budget)?;
        if stress.of(&points) > 1.5 * stress.of(&fresh) + 0.01 {
            orient::superpose(&mut fresh, before);
            points = fresh;
        }
    }
    if dimensions == 2 {
        spacing::clear_edges(graph, &mut points, budget)?;
    }
    Ok(points)
}

/// Puts each new node beside the neighbours that have a place, on the side away from the rest.
fn grow(graph: &SimpleGraph, before: &[Option<Vector>], dimensions: usize) -> Vec<Vector> {
    let mut points = before.to_vec();
    let middle = centre(before.iter().flatten().copied());
    let placed: Vec<usize> = (0..graph.len()).filter(|&node| before[node].is_some()).collect();
    for (node, _) in graph.breadth_first(&placed).into_iter().skip(placed.len()) {
        let near = centre(graph.neighbours(node).iter().filter_map(|&next| points[next]));
        points[node] = Some(near + ((near - middle).unit() + jitter(node, dimensions) * 0.5).unit() * 0.7);
    }
    points.into_iter().flatten().collect()
}

fn afresh(
    graph: &SimpleGraph,
    stress: &Stress,
    motion: Motion,
    dimensions: usize,
    budget: &mut Budget,
) -> Result<Vec<Vector>, Limit> {
    let mut best = scaling::start(stress, dimensions, budget)?;
    stress.relax(&mut best, &[], budget)?;
    if dimensions == 3 {
        return Ok(best);
    }
    orient::stand_upright(graph, &mut best);
    if graph.edges().len() > MOST_INSPECTED_EDGES {
        let is_thin_tree = stress.of(&best) < 0.01;
        return Ok(if graph.edges().len() < graph.len() && !is_thin_tree { radial::radial(graph) } else { best });
    }
    let mut least = geometry::clashes(graph, &best, budget)?;
    if least == 0 {
        return Ok(best);
    }
    if (motion == Motion::Free || graph.len() > MOST_FOLLOWED_NODES)
        && let Some(faces) = embedding::faces(graph, budget)?
        && let Some(points) = schlegel::schlegel(graph, &faces, budget)?
    {
        return Ok(points);
    }
    let mut least_stress = stress.of(&best);
    for start in (1..STARTS).filter(|_| graph.len() <= MOST_RETRIED_NODES) {
        let mut points: Vec<Vector> = (0..graph.len()).map(|node| jitter(node * STARTS + start, 2)).collect();
        stress.relax(&mut points, &[], budget)?;
        let (clashes, strain) = (geometry::clashes(graph, &points, budget)?, stress.of(&points));
        if (clashes + 2) as f64 * strain < 0.98 * (least + 2) as f64 * least_stress {
            (best, least, least_stress) = (points, clashes, strain);
        }
    }
    if least > 0 {
        let rings = radial::radial(graph);
        if geometry::clashes(graph, &rings, budget)? == 0 {
            return Ok(rings);
        }
    }
    spacing::clear_edges(graph, &mut best, budget)?;
    orient::stand_upright(graph, &mut best);
    Ok(best)
}
