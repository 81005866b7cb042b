use serde_json::{Value, json};

use super::*;
use crate::budget::{Budget, Limits, Progress};
use crate::enumeration::{Strategy as Enumerate, ToddCoxeter};
use crate::error::Resource;
use crate::rewriting::printed::{ConfluenceTest, Derivation, PrintedKnuthBendix, irreducible_descendants};
use crate::schedule::Advance;
use crate::testing::{presentation, seeded};
use crate::words::shortlex;

const PSL_2_7: &str = "group < a, b | a^2, b^3, (ab)^7, (aba b^-1)^4 >";

fn ask(request: Value) -> Value {
    serde_json::from_str(&crate::protocol::answer(&request.to_string(), |_| budget())).unwrap()
}

#[test]
fn known_systems_have_their_rules_and_words() {
    for (text, rules, size) in [
        ("monoid < | >", 0, 1u32),
        (A4, 6, 12),
        ("group < a, b | a^2, b^3, (ab)^5 >", 18, 60),
        ("group < a, b, c | a^2 = b^2 = c^2 = abc >", 36, 8),
        (PSL_2_7, 41, 168),
        ("group < a, b, c | a^-1 ba = b^2, b^-1 cb = c^2, c^-1 ac = a^2 >", 6, 1),
        ("group < a | a^20001 >", 4, 20001),
    ] {
        let system = complete(text);
        let count = Gilman::new(&system, &mut budget()).unwrap().count(&mut budget()).unwrap();
        assert_eq!((system.rules().len(), count), (rules, Some(size.into())), "{text}");
    }
}

#[test]
fn the_cayley_graph_gives_the_same_rules() {
    for text in [A4, PSL_2_7, "monoid < a, b | a = 1, b^3 = ab >", "semigroup < a, b, c | c = a, b = c, a^4 = b >"] {
        let mut enumeration = ToddCoxeter::new(&presentation(text), &[], Enumerate::Auto);
        while enumeration.advance(1 << 20, &mut budget()).unwrap() == Progress::Paused {}
        let graph = enumeration.into_graph(&mut budget()).unwrap();
        assert_eq!(graph.rules(&mut budget()).unwrap(), complete(text).rules());
    }
}

#[test]
fn rotation_collapses_groups_with_long_relators() {
    // The sizes are kbprog's.
    for (text, size) in [
        ("group < x, y | x y^2 x^8 y^3, x^6 y^3 x^-7 y^7 >", 95u32),
        ("group < x, y, z | y^-1 x y = x^2, z^-1 y z = y^3, x^-1 z x = z^4 >", 234),
    ] {
        let mut engine = KnuthBendix::new(&presentation(text), Order::shortlex());
        assert_eq!(engine.advance(20_000_000, &mut budget()), Ok(Progress::Done), "{text}");
        let gilman = Gilman::new(&engine.into_system(&mut budget()).unwrap(), &mut budget()).unwrap();
        assert_eq!(gilman.count(&mut budget()).unwrap(), Some(size.into()), "{text}");
    }
}

#[test]
fn a_completion_goes_on_after_time_limits() {
    let text = "group < a, b | a^2, b^3, (ab)^7, (a^-1 b^-1 a b)^7 >";
    let (mut engine, mut stops) = (KnuthBendix::new(&presentation(text), Order::shortlex()), 0);
    // A budget without time ends at its first look at the clock. A pause then gets past what was interrupted.
    while let Err(limit) = engine.advance(u64::MAX, &mut Budget::new(Limits::new(-1.0, 100.0))) {
        assert_eq!(limit.resource, Resource::Time);
        engine.advance(1, &mut budget()).unwrap();
        stops += 1;
    }
    assert!(stops > 1);
    assert_eq!(engine.into_system(&mut budget()).unwrap().rules(), complete(text).rules());
}

#[test]
fn an_endless_completion_gives_its_rules_so_far_or_meets_its_limit() {
    let braid = presentation("monoid < a, b | aba = bab >");
    let so_far = Completion::new(&braid, Order::shortlex(), 1, &mut budget()).unwrap();
    assert!(!so_far.is_complete);
    let expected = ["b a b -> a b a", "b a^2 b a -> a b a^2 b", "b a^3 b a -> a b a^2 b^2"];
    assert_eq!(spell(&braid, &so_far.system.rules()[..3]), expected);
    let limit = Completion::new(&braid, Order::shortlex(), u64::MAX, &mut Budget::new(Limits::new(600.0, 0.05)));
    assert_eq!(limit.err().unwrap().resource, Resource::Memory);
}

#[test]
fn a_word_that_grows_without_bound_meets_the_memory_limit() {
    let doubling = presentation("monoid < a, b | ab = b a^8 >");
    let rules = typed_rules(&doubling, &Order::new(OrderKind::Recursive, &doubling.alphabet, &[], None).unwrap());
    let system = RewritingSystem::new(2, rules, &mut budget()).unwrap();
    let reduce =
        |text| system.reduce(&crate::testing::word(&doubling, text), &mut Budget::new(Limits::new(600.0, 1.0)));
    assert_eq!(reduce("a b^4").unwrap(), crate::testing::word(&doubling, "b^4 a^4096"));
    assert_eq!(reduce("a b^40").unwrap_err().resource, Resource::Memory);
}

#[test]
fn a_slice_ends_even_in_a_word_that_takes_exponential_time() {
    let doubling = presentation("monoid < a, b | ab = b a^2, a b^60 = b >");
    let order = Order::new(OrderKind::Recursive, &doubling.alphabet, &[], None).unwrap();
    let (mut engine, mut spent) = (KnuthBendix::new(&doubling, order), budget());
    assert_eq!(engine.advance(1000, &mut spent).unwrap(), Progress::Paused);
    assert!(spent.work() < 1_000_000);
}

#[test]
fn requests_choose_the_order() {
    let rules = |extra: Value| {
        let mut request = json!({ "task": "complete", "presentation": "monoid < a, b | ab = b a^2 >" });
        request.as_object_mut().unwrap().extend(extra.as_object().unwrap().clone());
        let answer = ask(request);
        answer.get("rules").unwrap_or(&answer["status"]).clone()
    };
    let (shortening, doubling) = (json!([[["b", "a", "a"], ["a", "b"]]]), json!([[["a", "b"], ["b", "a", "a"]]]));
    assert_eq!(rules(json!({ "order": "weighted", "weights": [1, 5] })), shortening);
    assert_eq!(rules(json!({ "order": "recursive" })), doubling);
    assert_eq!(rules(json!({ "order": "recursive", "letters": ["b"] })), shortening);
    assert_eq!(rules(json!({ "order": "wreath", "levels": [1, 2] })), doubling);
    assert_eq!(rules(json!({ "levels": [7, 7] })), shortening);
    for bad in [
        json!({ "weights": [0, 1] }),
        json!({ "weights": [1] }),
        json!({ "order": "shortlex", "weights": [1, 2] }),
        json!({ "letters": ["a", "a"] }),
        json!({ "letters": ["ab"] }),
        json!({ "order": "lex" }),
        json!({ "presentation": "inverse monoid < a | >" }),
    ] {
        assert_eq!(rules(bad), "error");
    }
}

#[test]
fn a_failed_confluence_test_names_its_overlap() {
    let answer = ask(json!({ "task": "confluent", "presentation": "monoid < a, b | aa = b >" }));
    assert_eq!(answer["witness"], json!({ "overlap": ["a", "a", "a"], "left": ["b", "a"], "right": ["a", "b"] }));
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn the_tuned_engine_agrees_with_the_printed_one(presentation in small_presentations(), which in 0..5usize) {
        let order = order(&presentation.alphabet, which);
        let (mut printed, mut spent) = (PrintedKnuthBendix::new(&presentation, order.clone()), budget());
        while printed.step(&mut spent).unwrap() {
            prop_assume!(spent.work() < 100_000);
        }
        let mut expected = printed.reduced_rules();
        expected.sort_by(|a, b| shortlex(&a.0, &b.0));
        let tuned = Completion::new(&presentation, order, 20_000_000, &mut budget()).unwrap();
        prop_assert!(tuned.is_complete);
        prop_assert_eq!(tuned.system.rules(), &expected);
        for word in all_words(presentation.alphabet.len(), 3) {
            let slowly = Derivation::new(&expected, &word, &mut spent).unwrap().result;
            prop_assert_eq!(tuned.system.reduce(&word, &mut spent).unwrap(), slowly);
        }
    }

    #[test]
    fn the_two_confluence_tests_agree(presentation in small_presentations(), which in 0..5usize) {
        let (rules, budget) = (typed_rules(&presentation, &order(&presentation.alphabet, which)), &mut budget());
        let mut test = ConfluenceTest::default();
        let is_confluent = std::iter::from_fn(|| test.next(&rules, budget).unwrap()).all(|pair| pair.is_resolved());
        let system = RewritingSystem::new(presentation.alphabet.len(), rules.clone(), budget).unwrap();
        let witness = system.witness(budget).unwrap();
        prop_assert_eq!(witness.is_none(), is_confluent);
        if let Some(witness) = witness {
            let ends = irreducible_descendants(&rules, &witness.overlap, usize::MAX, budget).unwrap();
            prop_assert!(witness.results[0] != witness.results[1] && witness.results.iter().all(|end| ends.contains(end)));
        }
    }
}
