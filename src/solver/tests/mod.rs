mod agreement;

use std::rc::Rc;

use num_bigint::{BigInt, BigUint};
use num_traits::{ToPrimitive, Zero};

use super::ball::Goal;
use super::cover::{CoverSearch, arcs_of_walk};
use super::low_index::LowIndex;
use super::*;
use crate::budget::{Budget, Limits};
use crate::error::{Algorithm, Resource, Standing};
use crate::presentation::Presentation;
use crate::testing::{budget, presentation, word};
use crate::words::{Letter, Node};

fn compare(text: &str, u: &str, v: &str) -> Comparison {
    let given = presentation(text);
    Solver::new(&given, Method::Auto).equal(&word(&given, u), &word(&given, v), &mut budget()).unwrap()
}

fn index_of(text: &str, subgroup: &[&str]) -> Size {
    presentation(text).index(subgroup, Limits::new(600.0, 1024.0)).unwrap()
}

/// Checks a cover against its definition.
fn check_cover(given: &Presentation, Cover { action, weights, pump }: &Cover) {
    let walk = |node, word: &[Letter]| {
        Some((action.walk(node, word)?, arcs_of_walk(action, node, word).map(|arc| &weights[arc]).sum::<BigInt>()))
    };
    for (u, v) in given.monoid_relations() {
        assert!(action.nodes().all(|node| walk(node, &u) == walk(node, &v)), "{given}");
    }
    assert!(walk(Node::ROOT, pump).is_some_and(|(end, weight)| end == Node::ROOT && !weight.is_zero()), "{given}");
}

#[test]
fn low_index_search_counts_the_subgroups() {
    // Hall's formula gives 3, 13 and 71 subgroups of index 2, 3 and 4 in the free group of rank 2.
    let counts = |text, most: usize| {
        let (mut search, mut counts) = (LowIndex::new(&presentation(text)), vec![0; most + 1]);
        while let Some(action) =
            search.next(u64::MAX, &mut budget()).unwrap().filter(|found| found.node_count() <= most)
        {
            counts[action.node_count()] += 1;
        }
        counts.split_off(2)
    };
    assert_eq!(counts("group < a, b | >", 4), [3, 13, 71]);
    assert_eq!(counts("group < a, b | a^2, b^3, (ab)^5 >", 6), [0, 0, 0, 5, 6]);
    assert_eq!(counts("monoid < a, b | a^2 = 1, b^3 = 1, (ab)^5 = 1 >", 6), [0, 0, 0, 5, 6]);
}

#[test]
fn a_subgroup_of_finite_index_shows_infinity() {
    for text in
        ["group < a, b | a^2, b^3, (ab)^7 >", "group < a, b | a^3, b^3, (ab)^3 >", "monoid < a, b | aa = a, bb = b >"]
    {
        let given = presentation(text);
        let cover = CoverSearch::new(&Rc::new(given.clone()), &[]).search(1 << 26, &mut budget()).unwrap();
        check_cover(&given, &cover.expect(text));
    }
}

#[test]
fn words_are_compared_without_a_finite_shortlex_system() {
    let is_equal = |text, u, v| matches!(compare(text, u, v), Comparison::Equal(_));
    let (solitar, braids) = ("group < a, t | t a^2 t^-1 = a^3 >", "monoid < a, b | aba = bab >");
    assert!(!is_equal(solitar, "a t a t^-1", "t a t^-1 a"));
    assert!(is_equal(solitar, "t^3 a^8 t^-3", "a^27"));
    assert!(!is_equal(braids, "a^2 b^2 a", "b^2 a^2 b"));
    assert!(is_equal(braids, "(ab)^3 a^5", "a^5 (ab)^3"));
    assert!(!is_equal("group < a, b | aba = bab >", "ab", "ba"));
    assert!(!is_equal("group < a, b, c | ba = abc, ca = ac, cb = bc >", "c^720720", "1"));
    assert!(!is_equal("group < a, b, c, d | a b a^-1 b^-1 c d c^-1 d^-1 >", "ab", "ba"));
}

#[test]
fn least_words_and_growth_come_without_a_finite_shortlex_system() {
    let limits = Limits::new(600.0, 1024.0);
    let growth = |text, up_to| -> Vec<u32> {
        presentation(text).growth(up_to, limits).unwrap().iter().map(|count| count.to_u32().unwrap()).collect()
    };
    // The positive braids on three strands have the growth series 1 / (1 − 2t + t³).
    assert_eq!(growth("monoid < a, b | aba = bab >", 7), [1, 2, 4, 7, 12, 20, 33, 54]);
    assert_eq!(growth("group < a, t | t a t^-1 = a^2 >", 4), [1, 4, 12, 26, 50]);
    assert_eq!(presentation("monoid < a, b | aba = bab >").normal_form("b a^3 b a", limits).unwrap(), "a b a^2 b^2");
    assert_eq!(presentation("group < a, t | t a t^-1 = a^2 >").normal_form("t^-1 a^4 t", limits).unwrap(), "a^2");
}

#[test]
fn least_words_and_growth_come_without_any_complete_system() {
    let limits = Limits::new(600.0, 1024.0);
    let braids = presentation("group < a, b, c | aba = bab, bcb = cbc, ac = ca >");
    assert_eq!(braids.normal_form("a b a b^-1", limits).unwrap(), "b a");
    assert_eq!(braids.normal_form("c b c b^-1 c^-1 b^-1", limits).unwrap(), "1");
    // The spherical growth of B₄ in Artin's generators.
    assert_eq!(braids.growth(3, limits).unwrap(), [1u32, 6, 26, 98].map(BigUint::from));
}

#[test]
fn comparing_in_pairs_agrees_with_a_finished_table() {
    for text in ["group < a, b | a^2, b^3, (ab)^4 >", "monoid < a, b | a^3 = a, b^2 = b, (ab)^2 = a >"] {
        let (given, budget) = (presentation(text), &mut budget());
        let run = |mut pairwise: pairwise::Pairwise, budget: &mut Budget| {
            let mut solver = Solver::new(&given, Method::Auto);
            while !pairwise.is_done() {
                pairwise.step(&mut solver, budget).unwrap();
            }
            pairwise
        };
        let long = word(&given, "b a b b a a a b a");
        let mut table = Solver::new(&given, Method::ToddCoxeter);
        assert_eq!(
            run(pairwise::Pairwise::new(Goal::LeastWord(long.clone()), &given.alphabet), budget).least,
            table.normal_form(&long, budget).ok()
        );
        let within = run(pairwise::Pairwise::new(Goal::Radius(4), &given.alphabet), budget).within().unwrap()[4];
        assert_eq!(BigUint::from(within), table.growth(4, budget).unwrap().into_iter().sum());
    }
}

#[test]
fn a_large_abelian_group_is_counted_by_its_invariants() {
    let order = |text| crate::abelian::order_if_abelian(&presentation(text), &mut budget()).unwrap();
    assert_eq!(order("group < a, b, c | a^2, b^4, c^6 = a, ab = ba, [c, a], c b^-1 c^-1 = b^-1 >"), Some(48u32.into()));
    for text in
        ["group < a, b | a^4, b^2, abab >", "group < a, b, c | a^2, b^2, c^2, [a,b], [b,a], [a,c] >", "group < a >"]
    {
        assert_eq!(order(text), None, "{text}");
    }
    let size = presentation("group < a, b | a^100000, b^100000, [a, b] >").size(Limits::new(600.0, 1024.0));
    assert_eq!(size, Ok(Size::Finite(10_000_000_000u64.into())));
}

#[test]
fn an_index_is_proved_infinite() {
    for (text, subgroup) in [
        ("group < a, b | >", &["a", "b^2"][..]),
        ("group < a, b | a^2, b^3 >", &["ab"]),
        ("group < a, b | aba = bab >", &["a"]),
        ("group < a, b | a^2, b^4, (ab)^5 >", &["a"]),
    ] {
        assert!(matches!(index_of(text, subgroup), Size::Infinite(_)), "{text}");
    }
}

#[test]
fn an_index_too_large_to_enumerate_is_counted() {
    let text =
        "group < a, b, c, d | a^200, b^200, c^200, d^200, ab = ba, ac = ca, ad = da, bc = cb, bd = db, cd = dc >";
    assert_eq!(index_of(text, &["a^50"]), Size::Finite(400_000_000u32.into()));
}

#[test]
fn a_run_goes_on_after_a_time_limit() {
    let given = presentation("group < a, b | a^2, b^3, (ab)^7, (abab^-1)^8 >");
    let (mut unbroken, mut resumed) = (budget(), budget());
    Solver::new(&given, Method::Auto).size(&mut unbroken).unwrap();
    let mut solver = Solver::new(&given, Method::Auto);
    while solver.race.work() < unbroken.work() / 2 {
        let limit = solver.size(&mut Budget::new(Limits::new(0.0, 1024.0))).err().unwrap();
        assert!(limit.resource == Resource::Time && limit.reached[0].algorithm == Algorithm::ToddCoxeter, "{limit}");
    }
    assert_eq!(solver.size(&mut resumed).unwrap().to_size(&given, false), Size::Finite(10752u32.into()));
    assert!(resumed.work() < unbroken.work() * 3 / 4, "the run started again");
}

#[test]
fn cosets_go_on_after_time_limits() {
    let given = presentation("group < a, b | a^2, b^3, (ab)^7, (abab^-1)^8 >");
    let mut search = CosetSearch::new(&given, &[word(&given, "ab")]);
    let mut hurried = || search.table(&mut Budget::new(Limits::new(-1.0, 1024.0))).ok();
    assert!(hurried().is_none());
    let table = (0..2000).find_map(|_| hurried()).expect("the run starts again each time");
    assert_eq!(table.unwrap().node_count(), 1536);
}

#[test]
fn the_race_costs_little_more_than_the_enumeration_that_wins_it() {
    // One rewriting in a recursive order once took many times as long as the whole enumeration of M₁₂.
    let given = presentation("group < a, b, c | a^11, b^2, c^2, (ab)^3, (ac)^3, (bc)^10, a^2 (bc)^2 a (bc)^-2 >");
    let [raced, alone] = [Method::Auto, Method::ToddCoxeter].map(|method| {
        let mut budget = budget();
        let verdict = Solver::new(&given, method).size(&mut budget).unwrap();
        assert_eq!(verdict.to_size(&given, false), Size::Finite(95040u32.into()));
        budget.work()
    });
    assert!(raced < alone * 3 / 2, "{raced} against {alone}");
}

#[test]
fn completion_goes_on_when_enumeration_has_no_memory() {
    let text = "monoid < a, b, c | a^300 = 1, b^300 = 1, c^300 = 1, ba = ab, ca = ac, cb = bc >";
    assert_eq!(presentation(text).size(Limits::new(600.0, 1.0)), Ok(Size::Finite(27_000_000u32.into())));
    let unknown = Solver::new(&presentation(text), Method::ToddCoxeter).size(&mut Budget::new(Limits::new(600.0, 1.0)));
    assert!(
        unknown.is_err_and(
            |limit| limit.resource == Resource::Memory && limit.reached[0].standing == Standing::OutOfMemory
        )
    );
}

#[test]
fn questions_that_do_not_apply_are_errors() {
    let (free, limits) = (presentation("monoid < a | >"), Limits::default());
    let is_bad_input = |error| matches!(error, crate::Error::Input(_));
    assert!(free.structure(limits).is_err_and(is_bad_input));
    assert!(free.index(&["a"], limits).is_err_and(is_bad_input));
    assert!(free.growth(usize::MAX, limits).is_err_and(is_bad_input));
}

#[test]
fn an_automatic_structure_answers_where_no_completion_ends() {
    let limits = Limits::new(600.0, 1024.0);
    let surface = presentation("group < a, b, c, d | [a,b][c,d] >");
    // From Cannon's series.
    assert_eq!(surface.growth(12, limits).unwrap()[12], BigUint::from(15_412_109_328_u64));
    assert_eq!(surface.normal_form("a^40 [a,b] c^-1 d^-1 c", limits).unwrap(), "a^40 d^-1");
    let triangle = presentation("group < a, b | a^2, b^3, (ab)^23 >");
    let mut solver = Solver::new(&triangle, Method::Auto);
    // With a generator added, its completion does end.
    solver.race.retire(|entrant| entrant == race::Entrant::OtherOrders);
    assert!(matches!(solver.size(&mut budget()).unwrap(), Verdict::Infinite(Infinity::Automatic { .. })));
    let mut equal = |u, v| solver.equal(&word(&triangle, u), &word(&triangle, v), &mut budget()).unwrap();
    assert!(matches!(equal("(ab)^12", "(b^2 a)^11"), Comparison::Equal(_)));
    assert!(matches!(equal("[a,b]^60", "1"), Comparison::Different(Difference::Automatic(..))));
}

#[test]
fn an_infinite_inverse_monoid_has_least_words() {
    let (free, limits) = (presentation("inverse monoid < a | >"), Limits::new(600.0, 1024.0));
    // An element is an interval around 0 with an end point. A shortest walk goes twice over all but the way there.
    let mut counts = [0u32; 9];
    for (left, right) in (0..9).flat_map(|left| (0..9).map(move |right| (left, right))) {
        let lengths = (-left..=right).map(|end: i32| (2 * (left + right) - end.abs()) as usize);
        lengths.filter(|&length| length < 9).for_each(|length| counts[length] += 1);
    }
    assert_eq!(free.growth(8, limits).unwrap(), counts.map(BigUint::from));
    assert_eq!(free.normal_form("a^-1 a a a^-1 a a^-1", limits).unwrap(), "a a^-2 a");
    let bicyclic = presentation("inverse monoid < a | a a^-1 = 1 >");
    assert_eq!(bicyclic.normal_form("a^-1 a^3 a^-1", limits).unwrap(), "a^-1 a^2");
}
