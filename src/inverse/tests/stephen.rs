use std::rc::Rc;

use proptest::prelude::*;

use super::*;
use crate::budget::{Budget, Limits, Progress};
use crate::error::{Limit, Resource};
use crate::inverse::separation::Separation;
use crate::inverse::{Enumeration, Enumerator, PrintedStephen, Stephen, WordProblem, equal};
use crate::presentation::{Kind, Presentation};
use crate::schedule::Advance;
use crate::testing::{presentation, presentations, seeded, word, words};
use crate::words::{Node, WordGraph, invert};

const SYMMETRIC_3: &str = "inverse monoid < s, t, e | s^2 = 1, t^2 = 1, (st)^3 = 1, e^2 = e, et = te, eses = ese >";

fn enumerate(presentation: &Presentation, budget: &mut Budget) -> Result<Enumeration, Limit> {
    Enumerator::new(&Rc::new(presentation.clone())).finish(budget)
}

/// Asks again and again with no time at all, and counts the stops.
fn in_moments<T>(mut ask: impl FnMut(&mut Budget) -> Result<T, Limit>) -> (T, usize) {
    let answers = (0..1000).map(|stops| (ask(&mut Budget::new(Limits::new(-1.0, 1024.0))), stops));
    answers.into_iter().find_map(|(answer, stops)| Some((answer.ok()?, stops))).expect("the run starts again each time")
}

#[test]
fn runs_go_on_after_time_limits() {
    let monoid = Rc::new(presentation(
        "inverse monoid < a, b, e | a^2 = 1, b^3 = 1, (ab)^7 = 1, (a b a b^-1)^4 = 1, e^2 = e, ea = ae, eb = be >",
    ));
    let mut words = WordProblem::new(&monoid);
    let (u, v) = (word(&monoid, "ab"), word(&monoid, "ba"));
    let ((are_equal, _), stops) = in_moments(|budget| words.equal(&u, &v, budget));
    assert!(!are_equal && stops > 0, "{stops}");
    let mut enumerator = Enumerator::new(&monoid);
    let (elements, stops) = in_moments(|budget| enumerator.finish(budget));
    assert!(matches!(elements, Enumeration::Finite(graph) if graph.node_count() == 2 * 168) && stops > 0, "{stops}");
}

fn cayley_graph(presentation: &Presentation) -> WordGraph {
    match enumerate(presentation, &mut budget()).unwrap() {
        Enumeration::Finite(graph) => graph,
        Enumeration::Infinite(reason) => panic!("{presentation}: {reason}"),
    }
}

/// Random relations on top of some that leave few elements.
fn finite_presentations() -> impl Strategy<Value = Presentation> {
    let bases = ["a^2 = 1, b^2 = b, abab = bab", "a^3 = a^2, b^2 = b, ab = ba", "a^3 = 1, b^2 = 1, (ab)^2 = 1"];
    (prop::sample::select(bases.to_vec()), presentations(Kind::InverseMonoid, 2, 1, 5)).prop_map(|(base, mut more)| {
        more.relations.extend(presentation(&format!("inverse monoid < a, b | {base} >")).relations);
        more
    })
}

#[test]
fn known_monoids_have_their_sizes() {
    let sizes = [
        ("inverse monoid < | >", 1),
        ("inverse monoid < a | a = 1 >", 1),
        ("inverse monoid < a | a^7 = a^4 >", 33),
        ("inverse monoid < a, b, c | a^2 = a, b^2 = b, c^2 = c >", 8),
        ("inverse monoid < a, b | a^2 = 1, b^3 = 1, (ab)^5 = 1 >", 60),
        (SYMMETRIC_3, 34),
    ];
    for (text, size) in sizes {
        assert_eq!(cayley_graph(&presentation(text)).node_count(), size, "{text}");
    }
}

#[test]
fn infinite_monoids_are_proved_so() {
    let reasons = [
        ("a | a a^-1 = 1", "integers"),
        ("a, b | a^3 = a^2, b^3 = b^2", "orbit"),
        ("a, b | a^3 = a^2, b^2 = 1", "orbit"),
        ("a, b | a^2 = 1, b^3 = 1", "group"),
    ];
    for (text, expected) in reasons {
        let outcome = enumerate(&presentation(&format!("inverse monoid < {text} >")), &mut budget()).unwrap();
        assert!(matches!(&outcome, Enumeration::Infinite(reason) if reason.contains(expected)), "{text}: {outcome:?}");
    }
}

#[test]
fn words_with_infinite_automata_are_compared_when_there_is_a_proof() {
    let cases = [
        ("a, b | ab = 1", "a a^-1", "1", true),
        ("a, b | ab = 1", "a", "b", false),
        ("a, b | ab = 1", "ba", "1", false),
        ("a, b | a b a^-1 b^-1 = 1", "a^-1 a", "1", false),
        ("a, b, c | ab = 1", "c c^-1", "1", false),
        ("a, b | a^2 = 1, b^3 = 1", "ab", "ba", false),
        ("a, b | a b a^-1 b^-1 = 1", "a b a^-1", "b b^-1 b", true),
    ];
    for (text, u, v, expected) in cases {
        let monoid = presentation(&format!("inverse monoid < {text} >"));
        let (answer, reason) = equal(&monoid, &word(&monoid, u), &word(&monoid, v), &mut budget()).unwrap();
        assert_eq!(answer, expected, "{text}: {u} and {v}: {reason}");
    }
}

#[test]
fn a_long_search_stops_at_the_time_limit() {
    let monoid = presentation("inverse monoid < a, b | a^2 = 1, b^3 = 1, (ab)^7 = 1, (a b a b^-1)^8 = 1 >");
    let limit = enumerate(&monoid, &mut Budget::new(Limits::new(0.0, 1024.0))).unwrap_err();
    assert_eq!(limit.resource, Resource::Time);
}

proptest! {
    #![proptest_config(seeded(60))]

    #[test]
    fn no_image_separates_words_that_a_relation_joins(
        monoid in presentations(Kind::InverseMonoid, 2, 2, 4),
        (before, after) in (words(4, 0..=3), words(4, 0..=3)),
    ) {
        let (left, right) = &monoid.relations[0];
        let [u, v] = [left, right].map(|side| [&before[..], side, &invert(side), side, &after].concat());
        let mut separation = Separation::new(&Rc::new(monoid), &Rc::new([u, v]));
        separation.advance(20_000, &mut budget()).unwrap();
        prop_assert_eq!(separation.reason, None);
    }

    #[test]
    fn the_cayley_graph_agrees_with_the_word_problem(
        monoid in finite_presentations(),
        u in words(4, 0..=6),
        v in words(4, 0..=6),
    ) {
        let graph = cayley_graph(&monoid);
        let same = graph.walk(Node::ROOT, &u) == graph.walk(Node::ROOT, &v);
        prop_assert_eq!(equal(&monoid, &u, &v, &mut budget()).unwrap().0, same);
        let (e, f) = ([&u[..], &invert(&u)].concat(), [&v[..], &invert(&v)].concat());
        let laws = [([&e[..], &u].concat(), u.clone()), ([&e[..], &f].concat(), [f, e].concat())];
        for (left, right) in monoid.relations.iter().chain(&laws) {
            prop_assert!(graph.nodes().all(|node| graph.walk(node, left) == graph.walk(node, right)));
        }
    }

    #[test]
    fn the_printed_and_the_tuned_procedure_build_one_automaton(monoid in finite_presentations(), u in words(4, 0..=6)) {
        let mut printed = PrintedStephen::new(Rc::new(monoid.clone()), &tree(&u));
        while printed.step(&mut budget()).unwrap().is_some() {}
        let mut tuned = Stephen::new(&Rc::new(monoid.clone()), &u, &mut budget()).unwrap();
        while tuned.round(&mut budget()).unwrap() == Progress::Paused {}
        let (end, graph) = (tuned.end(), tuned.into_graph());
        prop_assert_eq!(printed.states().count(), graph.node_count());
        let mut images = vec![Node::ROOT];
        for state in graph.nodes() {
            prop_assert_eq!(printed.arcs(images[state.index()]).len(), graph.arcs(state).count());
            for (letter, target) in graph.arcs(state) {
                let image = printed.walk(images[state.index()], &[letter])[1];
                images.resize(images.len().max(target.index() + 1), image);
                prop_assert_eq!(images[target.index()], image);
            }
        }
        prop_assert_eq!(images[end.index()], printed.end());
    }
}
