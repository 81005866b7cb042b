use super::*;
use crate::rewriting::printed::ConfluenceTest;
use crate::schedule::Advance;
use crate::solver::{Comparison, Method, Solver};
use crate::testing::{presentation, seeded};

/// Checks by the printed algorithms that the rules descend, are confluent, and join the relations and definitions.
fn check(given: &Presentation, complete: &Complete) {
    let (rules, budget) = (complete.system.rules(), &mut budget());
    assert!(rules.iter().all(|(left, right)| complete.order.compare(left, right).is_gt()), "{given}");
    let mut test = ConfluenceTest::default();
    assert!(std::iter::from_fn(|| test.next(rules, budget).unwrap()).all(|pair| pair.is_resolved()), "{given}");
    let definitions = complete.added(&given.alphabet).map(|(letter, word)| (vec![letter], word.clone()));
    for (u, v) in given.monoid_relations().into_iter().chain(definitions) {
        assert_eq!(complete.system.reduce(&u, budget), complete.system.reduce(&v, budget), "{given}");
    }
}

#[test]
fn completions_that_run_away_end_with_added_generators() {
    // Kapur and Narendran's monoid, two groups written as monoids, and others of each kind.
    for text in [
        "monoid < a, b | aba = bab >",
        "monoid < a, b | abba = 1 >",
        "monoid < a, b | aabbbbaab = 1 >",
        "monoid < a, b | aba = a, baa = aab >",
        "semigroup < a, b | abab = baba >",
        "group < a, b | aba = bab >",
    ] {
        let given = presentation(text);
        let complete = AnyOrder::new(&given).finish(&mut budget()).unwrap();
        check(&given, &complete);
        let mut solver = Solver::new(&given, Method::Auto);
        for (left, right) in complete.system.rules().iter().take(6) {
            let comparison = solver.equal(&complete.expand(left), &complete.expand(right), &mut budget());
            assert!(matches!(comparison.unwrap(), Comparison::Equal(_)), "{text}");
        }
    }
}

#[test]
fn a_request_names_its_generators_and_its_order() {
    let ask = |more: &str| -> serde_json::Value {
        let request = format!(r#"{{"presentation": "monoid < c, d | cdc = dcd >", "order": "any", {more}}}"#);
        serde_json::from_str(&crate::run(&request)).unwrap()
    };
    let answer = ask(r#""task": "complete", "limits": {"seconds": 600}"#);
    assert!(answer["definitions"]["f"].is_array(), "{answer}");
    assert_eq!(
        answer["order"]["letters"].as_array().unwrap().len(),
        2 + answer["definitions"].as_object().unwrap().len()
    );
    assert_eq!(ask(r#""task": "confluent""#)["status"], "error");
    assert_eq!(ask(r#""task": "complete", "letters": ["d"]"#)["status"], "error");
}

proptest! {
    #![proptest_config(seeded(60))]

    #[test]
    fn whatever_the_search_finds_is_a_complete_system(given in small_presentations()) {
        let mut search = OrderSearch::new(&std::rc::Rc::new(given.clone()));
        search.advance(100_000, &mut budget()).unwrap();
        let Some(complete) = search.found else { return Ok(()) };
        check(&given, &complete);
        let mut solver = Solver::new(&given, Method::Auto);
        for word in all_words(given.alphabet.len(), 2) {
            let normal = complete.normal_form(&word, &mut budget()).unwrap();
            prop_assert!(matches!(solver.equal(&word, &normal, &mut budget()).unwrap(), Comparison::Equal(_)));
        }
    }
}
