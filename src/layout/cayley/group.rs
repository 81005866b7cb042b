//! Chooses the drawing of a finite group, or of anything else whose word graph is strongly connected.

use super::clusters::{Cosets, centred};
use super::orbits::Orbits;
use super::product::{cycle, product};
use super::rings::{self, plans, rings};
use super::strain::{self, mean_strain, space};
use super::symmetry::{Rotation, rotations, symmetry};
use super::walks::{induced, reached, restricted, simple};
use crate::budget::Budget;
use crate::error::Limit;
use crate::layout::embedding;
use crate::layout::geometry::{Vector, polygon_radius};
use crate::layout::placing::{MOST_INSPECTED_EDGES, Motion, place};
use crate::layout::simple_graph::SimpleGraph;
use crate::words::{Letter, Node, WordGraph};

/// The work for one search. It takes about 20 ms, which leaves time to draw within a keystroke.
pub(super) const EFFORT: usize = 3_000_000;
/// Past these, a search could try too little, and its result could not be read in any case.
const MOST_SEARCHED_NODES: usize = 400;
const MOST_SEARCHED_EDGES: usize = 1600;
/// Drawings without a known symmetry are judged at so many nodes.
const MOST_SAMPLES: usize = 24;
const MOST_POLISHED: usize = 4;
const MOST_SUBGROUPS: usize = 6;
/// The room between cosets that the search arranges, and between those that are shaded for the user.
const COSET_GAP: f64 = 1.3;
const SHADED_COSET_GAP: f64 = 1.5;
// The strains of these kinds of drawing are multiplied by factors that were chosen by viewing contact sheets.
const FAVOUR_FOR_POLYGONS: f64 = 0.72;
const FAVOUR_FOR_COSETS: f64 = 1.07;
/// Longer cycles would leave room for other nodes inside them.
const POLYGON_SIDES: std::ops::RangeInclusive<usize> = 3..=6;
/// Copies that are exactly in line have edges that lie on each other, so they are also tried turned by this much.
const OBLIQUE: f64 = -0.055;

fn stressed(graph: &SimpleGraph, budget: &mut Budget) -> Result<Vec<Vector>, Limit> {
    let points = place(graph.edges(), &vec![None; graph.len()], Motion::Free, 2, budget)?;
    Ok(points.into_iter().map(Vector::from).collect())
}

/// The drawing that any graph gets.
pub(crate) fn by_stress(graph: &WordGraph, budget: &mut Budget) -> Result<Vec<Vector>, Limit> {
    stressed(&simple(graph), budget)
}

pub(crate) fn group(graph: &WordGraph, budget: &mut Budget) -> Result<Vec<Vector>, Limit> {
    draw(graph, EFFORT, budget)
}

/// With the left cosets of a subgroup apart. `within` has the same nodes, and the arcs of the subgroup's generators.
pub(crate) fn by_cosets(graph: &WordGraph, within: &WordGraph, budget: &mut Budget) -> Result<Vec<Vector>, Limit> {
    let simple = simple(graph);
    let rotations = rotations(graph, budget)?;
    let mut search = Search { graph, simple: &simple, rotations: &rotations, best: None };
    match Cosets::new(within).members.len() {
        cosets if cosets == 1 || cosets == graph.node_count() => return group(graph, budget),
        _ => search.try_cosets(within, SHADED_COSET_GAP, EFFORT, budget)?,
    }
    search.finish(budget)
}

/// A drawing about the origin.
pub(super) fn draw(graph: &WordGraph, effort: usize, budget: &mut Budget) -> Result<Vec<Vector>, Limit> {
    let simple = simple(graph);
    if let Some(points) = polygon(&simple).or_else(|| product(graph, &simple)) {
        return Ok(centred(points));
    }
    let is_large = simple.len() > MOST_SEARCHED_NODES || simple.edges().len() > MOST_SEARCHED_EDGES;
    if is_large {
        return stressed(&simple, budget).map(centred);
    }
    let is_planar = simple.edges().len() <= MOST_INSPECTED_EDGES && embedding::faces(&simple, budget)?.is_some();
    let rotations = if is_planar { Vec::new() } else { rotations(graph, budget)? };
    let mut search = Search { graph, simple: &simple, rotations: &rotations, best: None };
    let is_group = !rotations.is_empty() && is_group(graph);
    search.try_rotations(is_group, effort * 3 / 4, budget)?;
    if is_group {
        for letters in subsets(graph) {
            search.try_cosets(&restricted(graph, &letters), COSET_GAP, effort / 4 / MOST_SUBGROUPS, budget)?;
        }
    }
    search.finish(budget)
}

/// Whether the graph is a group's: symmetries take the root to its neighbours, and so to every node.
fn is_group(graph: &WordGraph) -> bool {
    let breadth_first = reached(graph, 0);
    graph.arcs(Node::ROOT).count() == graph.letter_count()
        && graph.arcs(Node::ROOT).all(|(_, next)| symmetry(graph, &breadth_first, next.index()).is_some())
}

/// Puts the root outermost, if a symmetry allows it, and at the top.
fn raise_root(graph: &WordGraph, points: &mut Vec<Vector>) {
    let outermost = (0..points.len())
        .fold(0, |far, node| if points[node].length() > points[far].length() + 1e-6 { node } else { far });
    if let Some(images) = symmetry(graph, &reached(graph, 0), outermost) {
        *points = images.iter().map(|&image| points[image]).collect();
    }
    let upright = points[0].unit().mirrored().turned(Vector::on_circle(0.0));
    points.iter_mut().for_each(|point| *point = point.turned(upright));
}

/// A single node, an edge or a cycle.
fn polygon(graph: &SimpleGraph) -> Option<Vec<Vector>> {
    let count = graph.len();
    match count {
        1 => return Some(vec![Vector::ZERO]),
        2 => return Some(vec![Vector::ZERO, Vector::flat(1.0, 0.0)]),
        _ if (0..count).any(|node| graph.neighbours(node).len() != 2) => return None,
        _ => {}
    }
    let start = if count == 4 { -0.5 } else { 0.0 };
    let mut points = vec![Vector::ZERO; count];
    let (mut before, mut node) = (graph.neighbours(0)[1], 0);
    for place in 0..count {
        points[node] = Vector::on_circle((start + place as f64) / count as f64) * polygon_radius(count);
        (before, node) = (node, *graph.neighbours(node).iter().find(|&&next| next != before)?);
    }
    Some(points)
}

/// Sets of letters that generate proper subgroups of more than two elements: single ones, and then the first few.
fn subsets(graph: &WordGraph) -> Vec<Vec<Letter>> {
    let letters: Vec<Letter> = (0..graph.letter_count().min(MOST_SUBGROUPS)).map(Letter::new).collect();
    let singles = letters.chunks(1);
    let firsts = (2..letters.len()).map(|count| &letters[..count]);
    let is_proper =
        |letters: &&[Letter]| (3..graph.node_count()).contains(&reached(&restricted(graph, letters), 0).len());
    singles.chain(firsts).filter(is_proper).take(MOST_SUBGROUPS).map(<[Letter]>::to_vec).collect()
}

/// A drawing with the symmetry of one of the search's rotations.
struct Turning {
    strain: f64,
    rotation: usize,
    /// Half the angle between neighbouring seats, as a part of a turn.
    step: f64,
    points: Vec<Vector>,
}

struct Search<'a> {
    graph: &'a WordGraph,
    simple: &'a SimpleGraph,
    rotations: &'a [Rotation],
    best: Option<(f64, Vec<Vector>)>,
}

impl Search<'_> {
    fn offer(&mut self, strain: f64, points: Vec<Vector>) {
        if self.best.as_ref().is_none_or(|best| strain < best.0 - 1e-6) {
            self.best = Some((strain, points));
        }
    }

    fn finish(self, budget: &mut Budget) -> Result<Vec<Vector>, Limit> {
        let mut points = match self.best {
            Some((_, points)) => points,
            None => stressed(self.simple, budget)?,
        };
        budget.spend(points.len() * points.len())?;
        space(&mut points, 1.0);
        Ok(centred(points))
    }

    /// Half of the effort goes into finding drawings, and half into polishing the best of them.
    fn try_rotations(&mut self, is_group: bool, effort: usize, budget: &mut Budget) -> Result<(), Limit> {
        let rotations = self.rotations.iter().take_while(|rotation| rotation.order > 2);
        let all_orbits: Vec<Orbits> = rotations.map(|rotation| Orbits::new(self.simple, rotation)).collect();
        let is_polygon =
            |&letter: &Letter| is_group && POLYGON_SIDES.contains(&cycle(self.graph, Node::ROOT, [letter; 2]).len());
        let polygon_letters: Vec<Letter> = (0..self.graph.letter_count()).map(Letter::new).filter(is_polygon).collect();
        let mut shortlist: Vec<Turning> = Vec::new();
        let node_work = strain::work(self.simple);
        let enough = budget.work() + effort as u64 / 2;
        // Every rotation gets its first plan before any gets its second.
        'search: for round in 0..8 {
            for (rotation, orbits) in all_orbits.iter().enumerate() {
                let (count, order) = (orbits.leaders.len(), orbits.turns.len());
                let plans = plans(count, order);
                if round >= 2 * plans.len() {
                    continue;
                }
                let plan = &plans[plans.len() - 1 - round % plans.len()];
                let step = 0.5 / (order * plan[plan.len() / 2]) as f64;
                let mut points = rings(orbits, plan, round / plans.len());
                let mut keep = |points: &[Vector], step: f64| {
                    let strain = orbits.strain(points);
                    self.offer(strain, points.to_vec());
                    let place = shortlist.partition_point(|other| other.strain < strain - 1e-6);
                    if shortlist.get(place).is_none_or(|other| other.strain > strain + 1e-6) {
                        shortlist.insert(place, Turning { strain, rotation, step, points: points.to_vec() });
                    }
                };
                budget.spend(rings::work(orbits) + count * node_work)?;
                keep(&points, step);
                if count > 3 && round < plans.len() {
                    budget.spend(count * (80 * points.len() + node_work))?;
                    let mut relaxed = points.clone();
                    orbits.relax(&mut relaxed, &[]);
                    keep(&relaxed, step / 2.0);
                }
                if let Some(&letter) = polygon_letters.get(round % polygon_letters.len().max(1)) {
                    budget.spend(count * (80 * points.len() + node_work))?;
                    let cycle = |&leader: &usize| {
                        cycle(self.graph, Node::new(leader), [letter; 2]).into_iter().map(Node::index).collect()
                    };
                    orbits.relax(&mut points, &orbits.leaders.iter().map(cycle).collect::<Vec<_>>());
                    orbits.space(&mut points);
                    self.offer(orbits.strain(&points) * FAVOUR_FOR_POLYGONS, points);
                }
                if budget.work() > enough {
                    break 'search;
                }
            }
        }
        let round_of = |turning: &Turning| all_orbits[turning.rotation].leaders.len() * node_work;
        let polished = shortlist.first().map_or(1, |best| (effort / 2 / (30 * round_of(best))).clamp(1, MOST_POLISHED));
        for mut turning in shortlist.into_iter().take(polished) {
            let orbits = &all_orbits[turning.rotation];
            let tries = (effort / 2 / polished / round_of(&turning)).min(90);
            budget.spend(tries * round_of(&turning))?;
            orbits.polish(&mut turning.points, turning.step, tries);
            orbits.space(&mut turning.points);
            self.offer(orbits.strain(&turning.points), turning.points);
        }
        if let Some((_, points)) = &mut self.best {
            raise_root(self.graph, points);
        }
        Ok(())
    }

    fn try_cosets(&mut self, within: &WordGraph, gap: f64, effort: usize, budget: &mut Budget) -> Result<(), Limit> {
        let (graph, simple) = (self.graph, self.simple);
        budget.spend(graph.node_count().pow(2) / 8)?;
        let cosets = Cosets::new(within);
        let shape = draw(&induced(within, &cosets.members[0]), effort / 3, budget)?;
        let mut drawings: Vec<Vec<Vector>> = Vec::new();
        drawings.extend(
            self.rotations.iter().filter_map(|rotation| cosets.necklace(simple, &shape, rotation, gap)).take(3),
        );
        let centres = match cosets.quotient(graph) {
            Some(quotient) => Some(draw(&quotient, effort / 3, budget)?),
            None if self.best.is_some() || !drawings.is_empty() => None,
            None => {
                let links: Vec<_> = simple.edges().iter().map(|&(a, b)| (cosets.of[a], cosets.of[b])).collect();
                Some(stressed(&SimpleGraph::new(cosets.members.len(), &links), budget)?)
            }
        };
        if let Some(centres) = centres {
            let oblique: Vec<Vector> = shape.iter().map(|point| point.turned(Vector::turn(OBLIQUE))).collect();
            for shape in [&shape, &oblique] {
                drawings.push(cosets.tiled(simple, shape, centres.clone(), gap, budget)?);
            }
        }
        // Steps of about 0.618 of the way round meet all parts of the list.
        let stride = (graph.node_count() * 5 / 8) | 1;
        let samples: Vec<usize> = match graph.node_count() {
            count @ ..=MOST_SAMPLES => (0..count).collect(),
            count => (0..MOST_SAMPLES).map(|sample| sample * stride % count).collect(),
        };
        for points in drawings {
            budget.spend(samples.len() * strain::work(simple))?;
            self.offer(mean_strain(simple, &points, &samples) * FAVOUR_FOR_COSETS, points);
        }
        Ok(())
    }
}
