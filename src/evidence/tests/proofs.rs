use proptest::prelude::*;
use serde_json::json;

use super::*;
use crate::evidence::prover::{ByCosets, derive};
use crate::evidence::{Derivation, Proof, RuleOrigins, verify};
use crate::presentation::{Kind, Presentation};
use crate::rewriting::KnuthBendix;
use crate::schedule::Advance;
use crate::solver::{Comparison, Cover, Infinity, Method, Solver, Verdict};
use crate::testing::{budget, presentation, presentations, seeded, words};
use crate::words::{Order, Word};

/// Whether one use of a relation turns `u` into `v`.
fn is_one_step(presentation: &Presentation, u: &Word, v: &Word) -> bool {
    presentation
        .monoid_relations()
        .iter()
        .flat_map(|(l, r)| [(l, r), (r, l)])
        .any(|(l, r)| (0..=u.len()).any(|i| u[i..].starts_with(l) && [&u[..i], r, &u[i + l.len()..]].concat() == *v))
}

fn derivation(text: &str, u: &str, v: &str) -> Vec<Word> {
    let answer = ask(json!({ "task": "equal", "presentation": text, "u": u, "v": v, "derivation": true }));
    let presentation = presentation(text);
    let letter =
        |name: &Value| presentation.alphabet.letters().find(|&x| name == &presentation.alphabet.name(x)).unwrap();
    let word = |word: &Value| word.as_array().unwrap().iter().map(letter).collect();
    let words: Vec<Word> = answer["derivation"].as_array().unwrap().iter().map(word).collect();
    assert_eq!([&words[0], &words[words.len() - 1]], [u, v].map(|w| crate::testing::word(&presentation, w)).each_ref());
    assert!(words.windows(2).all(|pair| is_one_step(&presentation, &pair[0], &pair[1])));
    assert!(words.iter().enumerate().all(|(i, word)| !words[..i].contains(word)), "a loop is left");
    words
}

#[test]
fn a_derivation_goes_by_single_relations_and_has_no_loop() {
    derivation("group < x, y | x^2 y^-2, y^-1 xyx >", "x^4", "1");
    derivation("group < a, b, c, d | ab = c, bc = d, cd = a, da = b >", "a", "b^-3");
    derivation("group < a, b | >", "a b b^-1", "b^-1 b a");
    derivation("monoid < a, b | ab = ba >", "a^12 b^12", "b^12 a^12");
    derivation("monoid < a, b | a = 1, b = 1 >", "1", "ab");
    assert_eq!(derivation("semigroup < a | a^2 = a >", "a", "a").len(), 1);
}

#[test]
fn small_words_get_a_shortest_derivation() {
    // Each use of the relation puts one pair of letters in order.
    assert_eq!(derivation("monoid < a, b | ab = ba >", "a^2 b^3", "b^3 a^2").len(), 1 + 6);
    assert_eq!(derivation("monoid < a | a^7 = a, a^5 = a >", "a^7", "a^5").len(), 1 + 2);
}

#[test]
fn a_long_derivation_in_a_group_is_shortened() {
    let words = derivation("group < a, b | a^-1 b^2 a = b^3, b^-1 a^2 b = a^3 >", "a", "1");
    assert!(words.len() <= 120, "{}", words.len());
}

#[test]
fn the_generators_of_a_trivial_group_get_a_few_lemmas_that_hold() {
    let (mut group, budget) = (presentation("group < a, b | a^-1 b^2 a = b^3, b^-1 a^2 b = a^3 >"), &mut budget());
    for derivation in crate::evidence::collapse(&group, 1 << 26, budget).unwrap().unwrap() {
        assert!(derivation.ledger.lemmas().len() <= 10, "{}", derivation.ledger.lemmas().len());
        let proved = (derivation.goal.left.clone(), derivation.goal.right.clone());
        assert!(verify(&group, &Proof::Equal(derivation), budget).is_ok());
        group.relations.push(proved);
    }
    assert_eq!(group.to_string().rsplit_once("a^3, ").unwrap().1, "a = 1, b = 1⟩");
}

#[test]
fn a_derivation_past_a_million_letters_is_a_note_and_its_certificate_is_still_given() {
    let request = json!({ "task": "equal", "presentation": "monoid < a | a^2 = a >", "u": "a^3000", "v": "a" });
    let mut both = request.clone();
    both["derivation"] = json!(true);
    let answer = ask(both);
    assert!(answer["status"] == "equal" && answer["derivation"].is_null());
    assert!(answer["notes"][0].as_str().unwrap().contains("million letters"));
    assert!(is_valid(&certified(request)));
}

#[test]
fn evidence_comes_only_when_asked_for_and_a_note_says_when_there_is_none() {
    assert!(ask(json!({ "task": "size", "presentation": "group < a | a^2 >" }))["certificate"].is_null());
    let inverse = ask(json!({ "task": "size", "presentation": "inverse monoid < a | a^2 = a >", "certificate": true }));
    assert!(inverse["status"] == "finite" && inverse["certificate"].is_null());
    assert!(inverse["notes"][0].as_str().unwrap().contains("inverse monoids"));
}

#[test]
fn every_method_gives_a_certificate() {
    for method in ["auto", "node-merge", "todd-coxeter", "knuth-bendix"] {
        let text = "semigroup < a, b | a^3 = a, b^2 = b, (ab)^2 = a >";
        let certificate = certified(json!({ "task": "size", "presentation": text, "method": method }));
        assert_eq!(checked(&certificate)["claim"], "The semigroup has exactly 3 elements.");
    }
}

#[test]
fn edge_cases_have_certificates() {
    for text in [
        "monoid < | >",
        "semigroup < | >",
        "group < | >",
        "group < a | >",
        "group < a | a >",
        "< e, 1 | e^2 = 1, 1^2 = 1 >",
    ] {
        assert!(is_valid(&of_size(text)), "{text}");
    }
    assert!(is_valid(&of_size("F := FreeGroup(2);; G := F / [F.1^2, F.2^2, (F.1*F.2)^3];")));
    assert!(is_valid(&of_words("group < a, t | t a t^-1 = a^2 >", "t^7 a t^-7", "a^128")));
}

#[test]
fn a_subgroup_that_maps_onto_the_integers_certifies_infinity() {
    let group = presentation("group < a, b | a^2, b^2 >");
    let action = crate::words::WordGraph::from_table(2, 4, vec![1, 1, 1, 1, 0, 0, 0, 0]);
    let weights = [0, 0, 1, 1, 0, 0, -1, -1].map(Into::into).to_vec();
    let verdict =
        Verdict::Infinite(Infinity::Cover(Cover { action, weights, pump: crate::testing::word(&group, "ab") }));
    let proof = crate::evidence::prove_size(&group, &mut Solver::new(&group, Method::Auto), &verdict, &mut budget());
    assert!(is_valid(&proof.unwrap().to_json(&group, &mut budget()).unwrap()));
}

#[test]
fn the_certificates_of_version_1_stay_valid() {
    let samples = samples(1);
    assert!(samples.len() >= 10);
    samples.iter().for_each(|sample| assert!(is_valid(sample), "{sample}"));
    assert!(is_valid(&json!({ "status": "finite", "certificate": samples[0] })));
    assert!(!is_valid(&json!({ "status": "finite", "size": "1000", "certificate": samples[0] })));
}

#[test]
fn the_certificates_of_version_2_stay_valid() {
    let samples = samples(2);
    assert!(samples.len() >= 10);
    samples.iter().for_each(|sample| assert!(is_valid(sample), "{sample}"));
}

fn any_presentation() -> impl Strategy<Value = Presentation> {
    prop_oneof![
        presentations(Kind::Monoid, 2, 4, 4),
        presentations(Kind::Semigroup, 2, 4, 4),
        presentations(Kind::Group, 2, 3, 4)
    ]
}

proptest! {
    #![proptest_config(seeded(120))]

    #[test]
    fn whatever_the_solver_finds_is_certified(presentation in any_presentation(), u in words(2, 1..=6), v in words(2, 1..=6)) {
        let (mut solver, budget) = (Solver::new(&presentation, Method::Auto), &mut budget());
        let Some(verdict) = solver.size_within(100_000, budget).unwrap() else { return Ok(()) };
        let proof = crate::evidence::prove_size(&presentation, &mut solver, &verdict, budget).unwrap();
        prop_assert!(is_valid(&proof.to_json(&presentation, budget).unwrap()));
        if let Verdict::Finite(..) = verdict {
            let comparison = solver.equal(&u, &v, budget).unwrap();
            let proof = crate::evidence::prove_comparison(&presentation, &mut solver, [&u, &v], &comparison, budget).unwrap();
            prop_assert_eq!(matches!(proof, Proof::Equal(_)), matches!(comparison, Comparison::Equal(_)));
            prop_assert!(is_valid(&proof.to_json(&presentation, budget).unwrap()));
        }
    }

    #[test]
    fn each_prover_derives_the_rules_that_the_tuned_completion_finds(presentation in any_presentation()) {
        let budget = &mut budget();
        let mut tuned = KnuthBendix::new(&presentation, Order::shortlex());
        if tuned.advance(30_000, budget).unwrap() != crate::budget::Progress::Done {
            return Ok(());
        }
        let expected = tuned.into_system(budget).unwrap().rules().to_vec();
        let origins = RuleOrigins::new(&presentation, 100_000_000, budget).unwrap();
        let found: Vec<_> = origins.rules.iter().map(|&rule| origins.ledger.sides(rule)).map(|(l, r)| (l.to_vec(), r.to_vec())).collect();
        prop_assert!(origins.is_complete);
        prop_assert_eq!(&found, &expected);

        let Some((u, v)) = expected.last() else { return Ok(()) };
        let mut derivations = vec![origins.derivation(origins.rules[found.len() - 1], budget).unwrap()];
        derivations.extend(derive(&presentation, u, v, 100_000, budget).unwrap());
        if let Some(Verdict::Finite(..)) = Solver::new(&presentation, Method::ToddCoxeter).size_within(10_000, budget).unwrap() {
            let mut cosets = ByCosets::new(&presentation, &expected, budget).unwrap();
            cosets.advance(3_000_000, budget).unwrap();
            let (ledger, mut goals) = cosets.into_proof(budget).unwrap().unwrap();
            derivations.push(Derivation::new(ledger, goals.pop().unwrap(), budget).unwrap());
        }
        for derivation in derivations {
            let words: Vec<Word> = derivation.written_out(budget).unwrap().iter().flat_map(Derivation::words).collect();
            prop_assert!(words.windows(2).all(|pair| is_one_step(&presentation, &pair[0], &pair[1])));
            if let Some(short) = derivation.shortened(&presentation, budget).unwrap() {
                prop_assert!(short.goal.steps.len() < words.len() || words.is_empty());
                prop_assert_eq!((&short.goal.left, &short.goal.right), (u, v));
                prop_assert!(verify(&presentation, &Proof::Equal(short), budget).is_ok());
            }
            prop_assert_eq!((&derivation.goal.left, &derivation.goal.right), (u, v));
            prop_assert!(verify(&presentation, &Proof::Equal(derivation), budget).is_ok());
        }
    }
}

#[test]
fn a_long_power_is_checked_in_linear_work() {
    let (certificate, budget) = (of_size("monoid < a | a^20000 = a >"), &mut budget());
    assert!(crate::evidence::check(&certificate, budget).is_ok());
    assert!(budget.work() < 100 * 20_000, "{}", budget.work());
}

#[test]
fn a_size_from_the_abelian_invariants_gets_a_certificate() {
    let certificate = of_size("group < a, b, c | a^50, b^50, c^50, ab = ba, ac = ca, bc = cb >");
    assert!(certificate["claim"]["size"] == "125000" && is_valid(&certificate));
}

#[test]
fn an_answer_from_an_automatic_structure_gets_a_certificate_of_another_kind() {
    use crate::evidence::{prove_comparison, prove_size};
    let (group, budget) = (presentation("group < a, b | a^2, b^3, (ab)^7 >"), &mut budget());
    let [u, v] = ["ab", "ba"].map(|text| crate::testing::word(&group, text));
    let [mut first, mut second] = [(); 2].map(|()| Solver::new(&group, Method::Auto));
    first.growth(100, budget).unwrap();
    let verdict = first.size(budget).unwrap();
    assert!(matches!(verdict, Verdict::Infinite(Infinity::Automatic { .. })));
    assert!(verify(&group, &prove_size(&group, &mut first, &verdict, budget).unwrap(), budget).is_ok());
    second.growth(100, budget).unwrap();
    let comparison = second.equal(&u, &v, budget).unwrap();
    assert!(matches!(comparison, Comparison::Different(crate::solver::Difference::Automatic(..))));
    let proof = prove_comparison(&group, &mut second, [&u, &v], &comparison, budget).unwrap();
    assert!(verify(&group, &proof, budget).is_ok());
}
