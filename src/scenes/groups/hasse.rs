//! The Hasse diagram of some subgroups, drawn in rows.

use crate::groups::prime_length;

/// Each sweep puts a node near the middle of its neighbours. A few are enough to undo most crossings.
const SWEEPS: usize = 12;
/// The least distance of two nodes in a row, in edge lengths.
const GAP: f32 = 1.15;
/// The drawing is about this much wider than high, as its panel is.
const ASPECT: f32 = 1.7;

pub(super) struct Hasse {
    /// Pairs of a subgroup and a next larger one.
    pub(super) covers: Vec<(usize, usize)>,
    pub(super) points: Vec<(f32, f32)>,
}

impl Hasse {
    /// A subgroup's row is the number of primes in its order, which every proper inclusion raises.
    pub(super) fn new(orders: &[usize], is_under: &dyn Fn(usize, usize) -> bool) -> Self {
        let all = 0..orders.len();
        let under: Vec<Vec<bool>> =
            all.clone().map(|lower| all.clone().map(|upper| is_under(lower, upper)).collect()).collect();
        let pairs = all.clone().flat_map(|lower| all.clone().map(move |upper| (lower, upper)));
        let is_cover = |&(lower, upper): &(usize, usize)| {
            under[lower][upper] && !all.clone().any(|i| under[lower][i] && under[i][upper])
        };
        let covers: Vec<(usize, usize)> = pairs.filter(is_cover).collect();

        let heights: Vec<usize> = orders.iter().map(|&order| prime_length(order)).collect();
        let mut rows = vec![Vec::new(); heights.iter().max().map_or(0, |top| top + 1)];
        all.clone().for_each(|node| rows[heights[node]].push(node));
        rows.retain(|row| !row.is_empty());
        let widest = rows.iter().map(Vec::len).max().unwrap_or(1);
        let mut x = vec![0.0; orders.len()];
        rows.iter().for_each(|row| spread(row, widest, &mut x));
        for sweep in 0..SWEEPS {
            for level in 0..rows.len() {
                let row = if sweep % 2 == 0 { level } else { rows.len() - 1 - level };
                rows[row].sort_by(|&a, &b| middle(a, &covers, &x).total_cmp(&middle(b, &covers, &x)));
                spread(&rows[row], widest, &mut x);
            }
        }
        let rise = (GAP * (widest - 1) as f32 / ASPECT / (rows.len() - 1).max(1) as f32).max(1.0);
        let mut points = vec![(0.0, 0.0); orders.len()];
        for (level, row) in rows.iter().enumerate() {
            row.iter().for_each(|&node| points[node] = (x[node], -rise * level as f32));
        }
        Self { covers, points }
    }
}

/// Centres a row. A short one is set more loosely, so that it stands over the nodes that it is joined to.
fn spread(row: &[usize], widest: usize, x: &mut [f32]) {
    let gap = GAP * (widest as f32 / row.len() as f32).min(2.5);
    for (place, &node) in row.iter().enumerate() {
        x[node] = gap * (place as f32 - (row.len() - 1) as f32 / 2.0);
    }
}

fn middle(node: usize, covers: &[(usize, usize)], x: &[f32]) -> f32 {
    let ends =
        covers.iter().filter(|cover| cover.0 == node || cover.1 == node).map(|cover| x[cover.0 + cover.1 - node]);
    ends.clone().sum::<f32>() / ends.count().max(1) as f32
}
