use std::rc::Rc;

use super::strain::nearest;
use super::walks::{restricted, simple};
use super::*;
use crate::finite::{FiniteMonoid, Tree, strong_components};
use crate::layout::geometry::{Vector, centre, clashes};
use crate::solver::{Method, Solver};
use crate::testing::{budget, presentation};
use crate::words::{Letter, Node, Word, WordGraph, cyclically_reduce, invert};

fn monoid(text: &str) -> Rc<FiniteMonoid> {
    Solver::new(&presentation(text), Method::Auto).monoid(&mut budget()).unwrap().ok().unwrap()
}

/// With the arcs of the generators, but not of their inverses.
fn group_graph(text: &str) -> WordGraph {
    let group = monoid(text);
    restricted(group.right(), &(0..group.right().letter_count()).step_by(2).map(Letter::new).collect::<Vec<_>>())
}

fn distinct(values: impl Iterator<Item = f64>) -> usize {
    values.map(|value| (value * 1000.0).round() as i64).collect::<std::collections::BTreeSet<_>>().len()
}

fn lengths(graph: &WordGraph, points: &[Vector], letter: usize) -> usize {
    let end = |from| graph.target(from, Letter::new(letter)).unwrap().index();
    distinct(graph.nodes().map(|from| (points[from.index()] - points[end(from)]).length()))
}

#[test]
fn a_turn_takes_the_drawing_of_a_group_to_itself_arrow_for_arrow() {
    for (text, order) in [
        ("group < a, b | a^7, b^3, b^-1 a b = a^2 >", 7),
        ("group < a, b | a^8, b^2, b a b = a^5 >", 8),
        ("group < a, b | a^13, b^3, b^-1 a b = a^3 >", 13),
    ] {
        let graph = group_graph(text);
        let points = group(&graph, &mut budget()).unwrap();
        assert_eq!(points, group(&graph, &mut budget()).unwrap());
        assert!(nearest(&points, 0..points.len()) > 0.999, "{text}");
        let image = |node: Node| {
            let turned = points[node.index()].turned(Vector::turn(1.0 / f64::from(order)));
            Node::new(points.iter().position(|&point| (point - turned).length() < 1e-6).expect(text))
        };
        for from in graph.nodes() {
            assert!(
                graph.arcs(from).all(|(letter, to)| graph.target(image(from), letter) == Some(image(to))),
                "{text}"
            );
        }
    }
}

#[test]
fn a_dihedral_group_is_two_concentric_regular_polygons() {
    for sides in [3, 4, 5, 12, 250] {
        let graph = group_graph(&format!("group < s, r | r^{sides}, s^2, (rs)^2 >"));
        let points = group(&graph, &mut budget()).unwrap();
        assert_eq!(distinct(points.iter().map(|point| point.length())), 2);
        assert_eq!([0, 1].map(|letter| lengths(&graph, &points, letter)), [1, 2]);
        assert_eq!(clashes(&simple(&graph), &points, &mut budget()), Ok(0));
    }
}

#[test]
fn a_product_of_cycles_is_a_grid_whose_closing_edges_bend() {
    let graph = group_graph("group < a, b | a^4, b^6, ab = ba >");
    let points = group(&graph, &mut budget()).unwrap();
    assert_eq!([distinct(points.iter().map(|p| p.x)), distinct(points.iter().map(|p| p.y))], [6, 4]);
    let edges = simple(&graph).edges().to_vec();
    for (&(from, to), bend) in edges.iter().zip(bends(&points, &edges, &mut budget()).unwrap()) {
        assert_eq!(bend != 0.0, (points[from] - points[to]).length() > 1.5);
    }
}

#[test]
fn cosets_are_congruent_and_lie_apart() {
    let graph = group_graph("group < a, b | a^2, b^3, (ab)^4 >");
    for letter in [0, 1] {
        let within = restricted(&graph, &[Letter::new(letter)]);
        let points = by_cosets(&graph, &within, &mut budget()).unwrap();
        assert_eq!(lengths(&graph, &points, letter), 1);
        for node in 0..points.len() {
            let coset = reached(&within, node);
            let middle = centre(coset.iter().map(|&member| points[member]));
            let is_near = |other: usize| (points[other] - middle).length() < (points[node] - middle).length() + 1.0;
            assert!((0..points.len()).all(|other| is_near(other) == coset.contains(&other)));
        }
    }
}

#[test]
fn arrows_that_leave_a_class_lead_down_to_the_least_ideal() {
    for text in [
        "monoid < a, b, t | a^2 = 1, b^3 = 1, aba = b^2, at = t, t^2 = t, btbt = tbt, tabt = tab, tbtb = tbta >",
        "monoid < a | a^19 = a^14 >",
        "monoid < a, b | a^3 = a^2, ab = a^2, b^2 = b, ba = b >",
    ] {
        let monoid = monoid(text);
        let graph = monoid.right();
        let (classes, _) = strong_components(graph, &mut budget()).unwrap();
        let points = levels(graph, &classes, &mut budget()).unwrap();
        assert!(nearest(&points, 0..points.len()) > 0.99, "{text}");
        let mut is_left = vec![false; points.len()];
        for from in graph.nodes() {
            for (_, to) in graph.arcs(from).filter(|(_, to)| classes[to.index()] != classes[from.index()]) {
                assert!(points[to.index()].y > points[from.index()].y, "{text}");
                is_left[classes[from.index()] as usize] = true;
            }
        }
        let heights = |wanted: bool| {
            let nodes = (0..points.len()).filter(|&node| is_left[classes[node] as usize] == wanted);
            nodes.map(|node| points[node].y).collect::<Vec<_>>()
        };
        assert!(heights(true).iter().all(|above| heights(false).iter().all(|ideal| above < ideal)), "{text}");
    }
}

fn relators(text: &str) -> Vec<Word> {
    presentation(text).relations.iter().map(|(u, v)| cyclically_reduce(&[&u[..], &invert(v)].concat())).collect()
}

fn tiling(text: &str) -> Option<Tiling> {
    Tiling::new(presentation(text).generators().len(), &relators(text))
}

#[test]
fn a_hyperbolic_tiling_closes_every_relator_and_has_the_known_growth() {
    // The numbers of elements of the lengths 0, 1, 2, … are those of the groups' growth series.
    for (text, growth) in [
        ("group < a, b | a^2, b^3, (ab)^7 >", &[1, 3, 4, 6, 8, 12, 16][..]),
        ("group < a, b, c | a^2, b^2, c^2, (ab)^2, (bc)^3, (ac)^7 >", &[1, 3, 5, 7, 9, 12, 16]),
        ("group < a, b, c | a^2, b^2, c^2, (ab)^2, (bc)^3 >", &[1, 3, 5, 7, 9, 12]),
        ("group < a, b, c, d | [a, b][c, d] >", &[1, 8, 56]),
        ("group < a, b, c | a^2 b^2 c^2 >", &[1, 6, 30]),
    ] {
        let patch = tiling(text).unwrap().patch(300, 400, &mut budget()).unwrap();
        assert!((200..=400).contains(&patch.points.len()), "{text}");
        assert_eq!(&Tree::new(&patch.graph, &mut budget()).unwrap().level_sizes()[..growth.len()], growth, "{text}");
        for relator in relators(text) {
            assert_eq!(patch.graph.walk(Node::ROOT, &relator), Some(Node::ROOT), "{text}");
            assert!(patch.graph.nodes().all(|from| patch.graph.walk(from, &relator).is_none_or(|to| to == from)));
        }
        let stretch = |(from, to): &(usize, usize)| {
            let [p, q] = [patch.points[*from], patch.points[*to]];
            (p - q).length() / ((1.0 - p.dot(p)) * (1.0 - q.dot(q))).sqrt()
        };
        assert_eq!(distinct(simple(&patch.graph).edges().iter().map(stretch)), 1, "{text}");
    }
}

#[test]
fn only_planes_are_tiled() {
    for text in ["group < a, b | ab = ba >", "group < a, b | a^2, b^3, (ab)^6 >", "group < a, b | abab^-1 >"] {
        assert!(!tiling(text).unwrap().is_hyperbolic(), "{text}");
    }
    for text in [
        "group < a, b | a^2, b^3, (ab)^5 >",
        "group < a, b | a^2, b^3, (ab)^7, [a, b]^4 >",
        "group < a, b | a^2, b^3, (ab)^7, (ab)^8 >",
        "group < a, b | a^3 = b^2 >",
        "group < a, t | t a t^-1 = a^2 >",
        "group < a, b | >",
        "group < a, b | a, b^7 >",
    ] {
        assert!(tiling(text).is_none(), "{text}");
    }
}
