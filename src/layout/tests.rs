use proptest::prelude::*;

use super::geometry::centre;
use super::simple_graph::SimpleGraph;
use super::*;
use crate::solver::{Ball, Method, Solver};
use crate::testing::{budget, presentation, seeded};
use crate::words::Word;

/// The ball of this radius in a Cayley graph.
fn cayley(text: &str, radius: usize) -> (usize, Vec<(usize, usize)>) {
    let (given, budget) = (presentation(text), &mut budget());
    let mut solver = Solver::new(&given, Method::Auto);
    assert!(solver.prepare_to_reduce(u64::MAX, budget).unwrap());
    let mut ball = Ball::new(Word::new(), given.alphabet.len(), false);
    while ball.within().len() <= radius {
        ball.grow(&mut |word, budget| solver.reduce(word, budget), budget).unwrap();
    }
    let products = (0..ball.len()).flat_map(|from| given.alphabet.letters().map(move |letter| (from, letter)));
    let arc = |(from, letter)| Some((from, ball.find(&solver.reduce(&ball.product(from, letter), budget).unwrap())?));
    (ball.len(), products.filter_map(arc).collect())
}

fn draw((nodes, edges): &(usize, Vec<(usize, usize)>), dimensions: usize) -> Vec<Vector> {
    let points = place(edges, &vec![None; *nodes], Motion::Free, dimensions, &mut budget()).unwrap();
    points.into_iter().map(Vector::from).collect()
}

fn nearest_pair(points: &[Vector]) -> f64 {
    let pairs = (0..points.len()).flat_map(|i| (0..i).map(move |j| (points[i] - points[j]).length()));
    pairs.fold(f64::MAX, f64::min)
}

const SOLIDS: [&str; 5] = [
    "group < r, s | r^6, s^2, (rs)^2 >",
    "group < a, b | a^2, b^3, (ab)^3 >",
    "group < a, b | a^2, b^3, (ab)^4 >",
    "group < a, b | a^2, b^3, (ab)^5 >",
    "group < a, b | a^2, b^5, (ab)^3 >",
];

#[test]
fn flat_solids_and_trees_have_no_crossings_and_leave_room() {
    for (text, radius) in
        SOLIDS.map(|text| (text, 20)).into_iter().chain([("group < a, b | >", 3), ("group < a, b | a^2, b^3 >", 6)])
    {
        let graph = cayley(text, radius);
        let points = draw(&graph, 2);
        assert_eq!(geometry::clashes(&SimpleGraph::new(graph.0, &graph.1), &points, &mut budget()), Ok(0), "{text}");
        let (low, high) = geometry::bounds(&points);
        assert!((high.x - low.x) / nearest_pair(&points) < 3.0 * (graph.0 as f64).sqrt(), "{text} is crowded");
    }
}

#[test]
fn solids_lie_on_a_sphere() {
    for text in SOLIDS {
        let points = draw(&cayley(text, 20), 3);
        let middle = centre(points.iter().copied());
        let radius = (points[0] - middle).length();
        assert!(points.iter().all(|&point| ((point - middle).length() / radius - 1.0).abs() < 0.03), "{text}");
        let (low, high) = geometry::bounds(&points);
        assert!(high.z - low.z > 0.5, "{text} is flat");
    }
}

#[test]
fn the_plane_is_an_upright_grid_with_or_without_pivots() {
    for radius in [4, 15] {
        let graph = cayley("group < a, b | ab = ba >", radius);
        let points = draw(&graph, 2);
        for edge in graph.1.iter().map(|&(from, to)| (points[from] - points[to]).unit()) {
            assert!(edge.x.abs().max(edge.y.abs()) > 0.9, "an edge runs along {edge:?} at the radius {radius}");
        }
    }
}

#[test]
fn planarity_is_decided() {
    let count = |nodes, edges: &[(usize, usize)]| {
        embedding::faces(&SimpleGraph::new(nodes, edges), &mut budget()).unwrap().map(|faces| faces.len())
    };
    let utilities: Vec<_> = (0..3).flat_map(|house| (3..6).map(move |works| (house, works))).collect();
    assert_eq!(count(6, &utilities), None);
    assert_eq!(count(6, &utilities[1..]), Some(4));
    let petersen: Vec<_> = (0..5).flat_map(|i| [(i, (i + 1) % 5), (i, i + 5), (i + 5, (i + 2) % 5 + 5)]).collect();
    assert_eq!(count(10, &petersen), None);
    let (nodes, edges) = cayley(SOLIDS[3], 20);
    assert_eq!(count(nodes, &edges), Some(32));
}

#[test]
fn a_new_node_moves_the_others_little() {
    let (nodes, mut edges) = cayley("group < a, b | ab = ba >", 3);
    let before = place(&edges, &vec![None; nodes], Motion::Least, 2, &mut budget()).unwrap();
    let mut previous: Vec<_> = before.iter().map(|&[x, y, z]| Some([y + 7.0, x, z])).collect();
    previous.push(None);
    edges.push((nodes - 1, nodes));
    let after = place(&edges, &previous, Motion::Least, 2, &mut budget()).unwrap();
    for (old, &new) in previous.iter().flatten().zip(&after) {
        assert!((Vector::from(*old) - new.into()).length() < 0.2);
    }
}

proptest! {
    #![proptest_config(seeded(60))]

    #[test]
    fn no_nodes_overlap_in_any_graph(
        nodes in 1..24usize,
        arcs in prop::collection::vec((0..24usize, 0..24usize), 0..40),
        anchored in 0..24usize,
        dimensions in 2..=3usize,
    ) {
        let edges: Vec<_> = arcs.iter().map(|&(from, to)| (from % nodes, to % nodes)).collect();
        let previous: Vec<_> = (0..nodes).map(|node| (node < anchored / 2).then_some([0.0; 3])).collect();
        let run = || place(&edges, &previous, Motion::Least, dimensions, &mut budget()).unwrap();
        let points = run();
        prop_assert!(points.iter().flatten().all(|coordinate| coordinate.abs() < 100.0));
        prop_assert!(dimensions == 3 || points.iter().all(|point| point[2] == 0.0));
        prop_assert!(nearest_pair(&points.iter().map(|&point| point.into()).collect::<Vec<_>>()) >= spacing::LEAST_DISTANCE);
        prop_assert_eq!(points, run());
    }
}
