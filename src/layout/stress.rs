//! Stress majorisation, one node at a time (Gansner, Koren and North, *Graph drawing by stress majorization*, 2004).
//!
//! In a large graph a node heeds only the nodes near it, and a few pivots that stand for all the others (Ortmann,
//! Klimenta and Brandes, *A sparse stress model*, 2016).

use super::geometry::Vector;
use super::simple_graph::SimpleGraph;
use crate::budget::Budget;
use crate::error::Limit;

/// Up to this size every pair of nodes counts.
const MOST_EXACT_NODES: usize = 400;
const NEAR_NODES: usize = 24;
/// Each round costs one step for each term. Small graphs get many rounds, and large ones the fewest that will do.
const STEPS: usize = 2_000_000;
const ROUNDS: std::ops::RangeInclusive<usize> = 24..=300;
/// How hard a node is held to its previous place, beside the pull of all its terms.
const ANCHOR: f64 = 0.12;

/// A wish that a node be at some distance from another.
struct Term {
    other: u32,
    ideal: f32,
    weight: f32,
}

pub(super) struct Stress {
    terms: Vec<Vec<Term>>,
    /// For each pivot, the ideal distance to every node.
    pub(super) pivots: Vec<Vec<f64>>,
}

impl Stress {
    /// The graph must be connected.
    pub(super) fn new(graph: &SimpleGraph, dimensions: usize, budget: &mut Budget) -> Result<Self, Limit> {
        let nodes = graph.len();
        let is_exact = nodes <= MOST_EXACT_NODES;
        let count = if is_exact { nodes.min(64) } else { (200_000 / nodes).clamp(40, 160) };
        let near = if is_exact { nodes } else { NEAR_NODES };
        budget.room_for(nodes.saturating_mul((near + 2 * count) * size_of::<Term>()))?;
        let Pivots { centres, mut distances, regions } = Pivots::new(graph, count, budget)?;

        // A graph of small diameter needs long edges, or its nodes would have no room.
        let mean = distances.iter().map(|row| row.iter().sum::<f64>()).sum::<f64>() / (count * nodes) as f64;
        let needed = if dimensions == 2 { 0.5 * (nodes as f64).sqrt() } else { 0.7 * (nodes as f64).cbrt() };
        let unit = if nodes > 4 { (needed / mean).max(1.0) } else { 1.0 };
        let term = |other: usize, distance: f64, stands_for: f64| Term {
            other: other as u32,
            ideal: (distance * unit) as f32,
            weight: (stands_for / (distance * distance)) as f32,
        };
        let (mut terms, mut seen) = (Vec::new(), vec![false; nodes]);
        for node in 0..nodes {
            let found = graph.nearest(&[node], near.max(graph.neighbours(node).len() + 1), &mut seen);
            budget.spend(found.len() * (4 + 2 * graph.edges().len() / nodes) + count)?;
            let mut own: Vec<Term> =
                found[1..].iter().map(|&(other, distance)| term(other, distance as f64, 1.0)).collect();
            let pivots = centres.iter().zip(distances.iter().map(|from| from[node])).zip(&regions);
            for ((&centre, distance), within) in pivots.filter(|((centre, _), _)| !seen[**centre]) {
                own.push(term(centre, distance, within[(distance as usize / 2).min(within.len() - 1)]));
            }
            found.iter().for_each(|&(other, _)| seen[other] = false);
            terms.push(own);
        }
        distances.iter_mut().flatten().for_each(|distance| *distance *= unit);
        Ok(Self { terms, pivots: distances })
    }

    /// The mean square of the relative errors in the distances.
    pub(super) fn of(&self, points: &[Vector]) -> f64 {
        let (mut sum, mut count) = (0.0, 0);
        for (&point, terms) in points.iter().zip(&self.terms) {
            let error = |term: &Term| (point - points[term.other as usize]).length() / f64::from(term.ideal) - 1.0;
            sum += terms.iter().map(|term| error(term).powi(2)).sum::<f64>();
            count += terms.len();
        }
        sum / count as f64
    }

    /// Scales a drawing to the size at which its stress is least.
    pub(super) fn fit(&self, points: &mut [Vector]) {
        let (mut wanted, mut drawn) = (0.0, 1e-12);
        for (&point, terms) in points.iter().zip(&self.terms) {
            for term in terms {
                let length = (point - points[term.other as usize]).length();
                wanted += f64::from(term.weight * term.ideal) * length;
                drawn += f64::from(term.weight) * length * length;
            }
        }
        points.iter_mut().for_each(|point| *point = *point * (wanted / drawn));
    }

    /// Lowers the stress. A node with an entry in `anchors` is also drawn towards that place.
    pub(super) fn relax(
        &self,
        points: &mut [Vector],
        anchors: &[Option<Vector>],
        budget: &mut Budget,
    ) -> Result<(), Limit> {
        let size: usize = self.terms.iter().map(Vec::len).sum();
        for _ in 0..(STEPS / size).clamp(*ROUNDS.start(), *ROUNDS.end()) {
            let mut furthest = 0.0f64;
            for (node, terms) in self.terms.iter().enumerate() {
                budget.spend(2 * terms.len())?;
                let (point, mut pull, mut total) = (points[node], Vector::ZERO, 0.0);
                for term in terms {
                    let away = point - points[term.other as usize];
                    pull += away * (f64::from(term.weight) * (f64::from(term.ideal) / away.length() - 1.0));
                    total += f64::from(term.weight);
                }
                if let Some(&Some(anchor)) = anchors.get(node) {
                    pull += (anchor - point) * (ANCHOR * total);
                    total *= 1.0 + ANCHOR;
                }
                // Any step of less than twice the way to the majorant's minimum lowers it, and long ones end sooner.
                let step = pull * (1.7 / total);
                points[node] += step;
                furthest = furthest.max(step.dot(step));
            }
            if furthest < 1e-7 {
                break;
            }
        }
        Ok(())
    }
}

/// Nodes that are far apart: each is as far as can be from those before it.
struct Pivots {
    centres: Vec<usize>,
    distances: Vec<Vec<f64>>,
    /// For each pivot and distance, how many of the nodes that are nearest to that pivot lie within that distance.
    regions: Vec<Vec<f64>>,
}

impl Pivots {
    fn new(graph: &SimpleGraph, count: usize, budget: &mut Budget) -> Result<Self, Limit> {
        let mut pivots = Self { centres: Vec::new(), distances: Vec::new(), regions: vec![Vec::new(); count] };
        let (mut nearest, mut centre) = (vec![(u32::MAX, 0); graph.len()], 0);
        for pivot in 0..count {
            budget.spend(4 * graph.len() + 2 * graph.edges().len())?;
            let mut row = vec![0.0; graph.len()];
            for (node, distance) in graph.breadth_first(&[centre]) {
                row[node] = distance as f64;
                nearest[node] = nearest[node].min((distance, pivot));
            }
            pivots.centres.push(centre);
            pivots.distances.push(row);
            // Ties go to a scattered choice, so that the pivots do not gather in one branch of a tree.
            let rank = |node: usize| (nearest[node].0, (node as u32).wrapping_mul(0x9e37_79b9));
            centre = (0..graph.len()).max_by_key(|&node| rank(node)).unwrap_or(0);
        }
        for (distance, pivot) in nearest {
            let region = &mut pivots.regions[pivot];
            region.resize(region.len().max(distance as usize + 1), 0.0);
            region[distance as usize] += 1.0;
        }
        for region in &mut pivots.regions {
            (1..region.len()).for_each(|distance| region[distance] += region[distance - 1]);
        }
        Ok(pivots)
    }
}
