//! A monoid from the top down. Its strong components, the R-classes, hang in levels, and each is drawn as a group is.
//! The order within a level is by barycentres (Sugiyama, Tagawa and Toda, 1981).

use super::clusters::{MOST_ANCHORS, settle};
use super::group::{EFFORT, draw};
use super::strain::{self, mean_strain};
use super::symmetry::symmetry;
use super::walks::{induced, reached, simple};
use crate::budget::Budget;
use crate::error::Limit;
use crate::layout::geometry::{Vector, bounds, jitter};
use crate::layout::simple_graph::SimpleGraph;
use crate::words::WordGraph;

/// The room between classes, which their loops need.
const GAP: f64 = 1.5;
/// Within a class too, nodes have loops.
const CLASS_SCALE: f64 = 1.25;
const SWEEPS: usize = 8;
const MOST_STARTS: usize = 12;
/// Levels are drawn apart until the picture is at most this many times as wide as it is high.
const WIDEST: f64 = 1.8;
/// A chain of more classes than this winds from side to side.
const LONGEST_STRAIGHT_CHAIN: usize = 9;

struct Class {
    /// Its nodes in the order of `shape`, once for each of some symmetries.
    orders: Vec<Vec<usize>>,
    /// About the middle of its box.
    shape: Vec<Vector>,
    size: Vector,
    /// The class at the other end of each edge that leaves or enters.
    links: Vec<usize>,
    level: usize,
}

/// `class_of` gives the strong components, numbered so that no arc leads to a higher one.
pub(crate) fn levels(graph: &WordGraph, class_of: &[u32], budget: &mut Budget) -> Result<Vec<Vector>, Limit> {
    let simple = simple(graph);
    let classes = classes(graph, &simple, class_of, budget)?;
    let mut rows = vec![Vec::new(); classes.iter().map(|class| class.level + 1).max().unwrap_or(0)];
    // Classes start in the order of their least words.
    for (node, &class) in class_of.iter().enumerate() {
        if classes[class as usize].orders[0][0] == node {
            rows[classes[class as usize].level].push(class as usize);
        }
    }
    let all: Vec<usize> = (0..graph.node_count()).collect();
    let judging = all.len().saturating_mul(strain::work(&simple));
    let starts = if rows.len() == classes.len() { 1 } else { (EFFORT / 2 / judging).clamp(1, MOST_STARTS) };
    let mut best = (f64::MAX, Vec::new());
    for start in 0..starts {
        budget.spend(SWEEPS * 40 * (simple.edges().len() + classes.len()))?;
        let centres = hang(&classes, &mut rows.clone(), start);
        let mut points: Vec<Vector> = class_of.iter().map(|&class| centres[class as usize]).collect();
        for (class, &centre) in classes.iter().zip(&centres).rev().cycle().take(2 * classes.len()) {
            budget.spend(40 * class.orders.len() * class.shape.len())?;
            settle(&simple, &mut points, &class.orders, &class.shape, centre);
        }
        let strain = if starts == 1 { 0.0 } else { mean_strain(&simple, &points, &all) };
        if strain < best.0 - 1e-6 {
            best = (strain, points);
        }
    }
    Ok(best.1)
}

fn classes(
    graph: &WordGraph,
    simple: &SimpleGraph,
    class_of: &[u32],
    budget: &mut Budget,
) -> Result<Vec<Class>, Limit> {
    let mut members = vec![Vec::new(); class_of.iter().max().map_or(0, |&last| last as usize + 1)];
    class_of.iter().enumerate().for_each(|(node, &class)| members[class as usize].push(node));
    let mut classes = Vec::new();
    for (number, nodes) in members.iter().enumerate() {
        budget.spend(graph.node_count() / 4 + nodes.len() * graph.letter_count() * MOST_ANCHORS)?;
        let own = induced(graph, nodes);
        let points = draw(&own, EFFORT / 2 / graph.node_count() * nodes.len(), budget)?;
        let (low, high) = bounds(&points);
        let breadth_first = reached(&own, 0);
        // The identity keeps its place in the drawing of the units.
        let symmetries = (0..if nodes[0] == 0 { 1 } else { nodes.len().min(MOST_ANCHORS) })
            .filter_map(|image| symmetry(&own, &breadth_first, image));
        let ends = nodes.iter().flat_map(|&node| simple.neighbours(node)).map(|&next| class_of[next] as usize);
        classes.push(Class {
            orders: symmetries.map(|images| images.iter().map(|&place| nodes[place]).collect()).collect(),
            shape: points.iter().map(|&point| (point - (low + high) * 0.5) * CLASS_SCALE).collect(),
            size: (high - low) * CLASS_SCALE,
            links: ends.filter(|&other| other != number).collect(),
            level: 0,
        });
    }
    for number in (0..classes.len()).rev() {
        let above = classes[number].links.iter().filter(|&&other| other > number);
        classes[number].level = above.map(|&other| classes[other].level + 1).max().unwrap_or(0);
    }
    // The classes that nothing leaves make the least ideal.
    let bottom = classes.iter().map(|class| class.level).max().unwrap_or(0);
    for (number, class) in classes.iter_mut().enumerate() {
        if class.links.iter().all(|&other| other > number) {
            class.level = bottom;
        }
    }
    Ok(classes)
}

/// The middle of each class. Every `start` but the first begins from a shuffled order.
fn hang(classes: &[Class], rows: &mut [Vec<usize>], start: usize) -> Vec<Vector> {
    let mut across = vec![0.0; classes.len()];
    for row in rows.iter_mut() {
        let wishes =
            row.iter().map(|&class| if start == 0 { 0.0 } else { jitter(class * MOST_STARTS + start, 2).x }).collect();
        line_up(classes, row, wishes, &mut across);
    }
    for sweep in 0..SWEEPS {
        for turn in 0..rows.len() {
            let level = if sweep % 2 == 0 { turn } else { rows.len() - 1 - turn };
            // The first sweep heeds only the classes above, which are in order already.
            let wish = |&class: &usize| {
                let heeded = classes[class].links.iter().filter(|&&other| sweep > 0 || other > class);
                let (sum, count) = heeded.fold((0.0, 0), |(sum, count), &other| (sum + across[other], count + 1));
                if count == 0 { across[class] } else { sum / f64::from(count) }
            };
            let wishes = rows[level].iter().map(wish).collect();
            line_up(classes, &mut rows[level], wishes, &mut across);
        }
    }
    let heights: Vec<f64> =
        rows.iter().map(|row| row.iter().map(|&class| classes[class].size.y).fold(0.0, f64::max)).collect();
    let width = rows.iter().map(|row| row.iter().map(|&class| classes[class].size.x + GAP).sum()).fold(0.0, f64::max);
    let gap = ((width / WIDEST - heights.iter().sum::<f64>()) / (rows.len() - 1).max(1) as f64).max(GAP);
    let mut centres = vec![Vector::ZERO; classes.len()];
    let mut top = 0.0;
    for (row, height) in rows.iter().zip(&heights) {
        row.iter().for_each(|&class| centres[class] = Vector::flat(across[class], top + height / 2.0));
        top += height + gap;
    }
    if rows.len() == classes.len() && rows.len() > LONGEST_STRAIGHT_CHAIN {
        wind(classes, rows, &mut centres);
    }
    centres
}

/// Sorts a level by the wishes of its classes, and puts each as near to its wish as the others allow, by pooling
/// neighbours that are in each other's way.
fn line_up(classes: &[Class], row: &mut Vec<usize>, wishes: Vec<f64>, across: &mut [f64]) {
    let mut sorted: Vec<(f64, usize)> = Vec::new();
    for (&class, wish) in row.iter().zip(wishes) {
        sorted.insert(sorted.partition_point(|other| other.0 <= wish + 1e-9), (wish, class));
    }
    // Each pool has the sum of the shifts that its classes wish for, and their number.
    let mut pools: Vec<(f64, usize)> = Vec::new();
    let mut left = 0.0;
    for &(wish, class) in &sorted {
        across[class] = left + classes[class].size.x / 2.0;
        left += classes[class].size.x + GAP;
        let mut pool = (wish - across[class], 1);
        while let Some(before) = pools.pop_if(|before| before.0 / before.1 as f64 > pool.0 / pool.1 as f64) {
            pool = (pool.0 + before.0, pool.1 + before.1);
        }
        pools.push(pool);
    }
    *row = sorted.into_iter().map(|(_, class)| class).collect();
    let shifts = pools.into_iter().flat_map(|(sum, count)| std::iter::repeat_n(sum / count as f64, count));
    row.iter().zip(shifts).for_each(|(&class, shift)| across[class] += shift);
}

/// Lays a chain like a mountain road, so that it still goes down all the way.
fn wind(classes: &[Class], rows: &[Vec<usize>], centres: &mut [Vector]) {
    let run = (1.6 * rows.len() as f64).sqrt().round() as usize;
    let last = rows.len() - 1;
    let box_of = |level: usize| classes[rows[level][0]].size;
    let pitch = (0..last).map(|level| box_of(level).x).fold(0.0, f64::max) + GAP;
    let mut down = 0.0;
    for (level, row) in rows.iter().enumerate() {
        let (line, place) = (level / run, level % run);
        let is_turn = place == 0 || (level == last && box_of(last).x > 0.0);
        if level > 0 {
            down += (box_of(level - 1).y + box_of(level).y) / 2.0 + if is_turn { GAP } else { GAP / 10.0 };
        }
        centres[row[0]] = Vector::flat(pitch * if line % 2 == 0 { place } else { run - 1 - place } as f64, down);
    }
}
