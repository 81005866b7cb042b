//! Every method against every other, on random presentations.

use proptest::prelude::*;
use proptest::test_runner::TestRunner;

use super::super::class::Class;
use super::super::state::count_irreducible;
use super::*;
use crate::abelian::{separating_weights, unbounded_weights};
use crate::budget::Progress;
use crate::enumeration::Strategy::{Felsch, Hlt};
use crate::enumeration::{self, ToddCoxeter, node_merge};
use crate::finite::cayley_graph;
use crate::presentation::Kind;
use crate::rewriting::{Complete, Gilman, KnuthBendix};
use crate::schedule::Advance;
use crate::testing::{presentations, seeded, words};
use crate::words::{Order, Word, WordGraph};

const WORK: u64 = 30_000;

fn any_presentation() -> impl Strategy<Value = Presentation> {
    prop_oneof![
        presentations(Kind::Monoid, 2, 4, 4),
        presentations(Kind::Semigroup, 2, 5, 4),
        presentations(Kind::Group, 2, 3, 4),
        presentations(Kind::Monoid, 3, 7, 3),
    ]
}

fn enumerate(given: &Presentation, subgroup: &[Word], strategy: enumeration::Strategy, work: u64) -> Option<WordGraph> {
    let mut enumeration = ToddCoxeter::new(given, subgroup, strategy);
    (enumeration.advance(work, &mut budget()).unwrap() == Progress::Done)
        .then(|| enumeration.into_graph(&mut budget()).unwrap())
}

fn complete(given: &Presentation, order: Order, work: u64) -> Option<Complete> {
    let mut completion = KnuthBendix::new(given, order);
    let has_ended = completion.advance(work, &mut budget()).unwrap() == Progress::Done;
    has_ended.then(|| completion.into_complete(&mut budget()).unwrap())
}

/// Runs a property, which says whether the case was one that it could test, and demands enough of those.
fn check<S: Strategy>(cases: u32, least: u32, inputs: S, property: impl Fn(S::Value) -> bool) {
    let tested = std::cell::Cell::new(0);
    let outcome = TestRunner::new(seeded(cases)).run(&inputs, |input| {
        tested.set(tested.get() + u32::from(property(input)));
        Ok(())
    });
    assert!(outcome.is_ok(), "{outcome:?}");
    assert!(tested.get() >= least, "only {} cases could be tested", tested.get());
}

#[test]
fn node_merging_both_enumerations_and_completion_agree() {
    let merged = std::cell::Cell::new(0);
    check(250, 80, any_presentation(), |given| {
        let Some(graph) = enumerate(&given, &[], Hlt, WORK) else { return false };
        assert_eq!(enumerate(&given, &[], Felsch, u64::MAX).as_ref(), Some(&graph), "{given}");
        let system = complete(&given, Order::shortlex(), u64::MAX).unwrap().system;
        let gilman = Gilman::new(&system, &mut budget()).unwrap();
        assert_eq!(gilman.count(&mut budget()).unwrap(), Some(graph.node_count().into()), "{given}");
        assert_eq!(cayley_graph(&system, gilman.graph(), graph.node_count(), &mut budget()).unwrap(), graph, "{given}");
        // Node merging lists every word up to some length, so a little memory bounds it.
        if let Ok(size) = node_merge::monoid_size(&given, &mut Budget::new(Limits::new(600.0, 0.05))) {
            assert_eq!(size, graph.node_count(), "{given}");
            merged.set(merged.get() + 1);
        }
        true
    });
    assert!(merged.get() >= 50, "node merging ended only {} times", merged.get());
}

#[test]
fn every_proof_of_size_agrees_with_the_shortlex_system() {
    check(200, 120, any_presentation(), |given| {
        let Some(truth) = complete(&given, Order::shortlex(), WORK) else { return false };
        let size = |complete| match count_irreducible(complete, 0, &mut budget()).unwrap() {
            Verdict::Finite(size, _) => Some(size),
            Verdict::Infinite(_) => None,
        };
        let truth = size(truth);
        if let Some(other) = complete(&given, Order::recursive(&given.alphabet, false), WORK) {
            assert_eq!(size(other), truth, "{given}");
        }
        assert!(truth.is_none() || unbounded_weights(&given, &[], &mut budget()).unwrap().is_none(), "{given}");
        if let Some(cover) = CoverSearch::new(&Rc::new(given.clone()), &[]).search(WORK, &mut budget()).unwrap() {
            check_cover(&given, &cover);
            assert_eq!(truth, None, "{given}");
        }
        true
    });
}

#[test]
fn every_comparison_agrees_with_the_shortlex_system() {
    check(200, 120, (any_presentation(), words(12, 1..=5), words(12, 1..=5)), |(given, u, v)| {
        let Some(Complete { system, .. }) = complete(&given, Order::shortlex(), WORK) else { return false };
        let budget = &mut budget();
        let [u, v] =
            [u, v].map(|word| word.iter().map(|x| Letter::new(x.index() % given.alphabet.len())).collect::<Word>());
        let least = system.reduce(&u, budget).unwrap();
        let are_equal = least == system.reduce(&v, budget).unwrap();
        let mut solver = Solver::new(&given, Method::Auto);
        assert_eq!(matches!(solver.equal(&u, &v, budget).unwrap(), Comparison::Equal(_)), are_equal, "{given}");
        assert_eq!(solver.normal_form(&u, budget).unwrap(), least, "{given}");
        assert_eq!(separating_weights(&given, &u, &least, budget).unwrap(), None, "{given}");
        if let Some(mut class) = Class::new(&Rc::new(given.clone()), &u)
            && class.advance(WORK, budget).unwrap() == Progress::Done
        {
            assert_eq!((class.least(), class.words.find(&v).is_some()), (least, are_equal), "{given}");
        }
        true
    });
}

#[test]
fn coset_rewriting_and_covers_agree_with_enumeration() {
    let subgroups = prop::collection::vec(words(4, 1..=4), 0..=3);
    check(150, 60, (presentations(Kind::Group, 2, 2, 4), subgroups), |(given, subgroup)| {
        let Some(graph) = enumerate(&given, &subgroup, Hlt, WORK) else { return false };
        assert_eq!(unbounded_weights(&given, &subgroup, &mut budget()).unwrap(), None, "{given}");
        assert_eq!(
            CoverSearch::new(&Rc::new(given.clone()), &subgroup).search(WORK, &mut budget()).unwrap(),
            None,
            "{given}"
        );
        let Some(rules) = complete(&index::coset_monoid(&given, &subgroup), Order::shortlex(), WORK) else {
            return false;
        };
        let counted = index::count_cosets(rules, &mut budget()).unwrap();
        assert_eq!(counted.to_size(&given, true), Size::Finite(graph.node_count().into()), "{given}");
        true
    });
}
