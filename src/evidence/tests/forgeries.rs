use proptest::prelude::*;
use serde_json::json;

use super::*;
use crate::presentation::{Kind, Presentation};
use crate::solver::{Method, Solver, Verdict};
use crate::testing::{budget, presentations, seeded, words};
use crate::words::Word;

fn forged(presentation: &str, claim: Value, proof: Value) -> String {
    refusal(&json!({ "version": 1, "presentation": presentation, "claim": claim, "proof": proof }))
}

fn rewriting(rules: Value) -> Value {
    json!({ "kind": "rewriting", "order": "shortlex", "rules": rules })
}

#[test]
fn a_table_alone_does_not_prove_a_size() {
    let table = json!({ "kind": "action", "targets": [[1], [0]] });
    let claim = json!({ "status": "finite", "size": "2" });
    let proof = |lemmas, rules| json!({ "lemmas": lemmas, "order": "shortlex", "rules": rules, "model": table });
    let text = "monoid < a | a^4 = 1 >";
    assert!(forged(text, claim.clone(), proof(json!([]), json!([1]))).contains("proved rules"));
    assert!(
        forged(text, claim.clone(), proof(json!([["a^2", "", "2@0"]]), json!([2]))).contains("does not come before")
    );
    assert!(forged(text, claim, proof(json!([["a^2", "", ""]]), json!([2]))).contains("another word"));
}

#[test]
fn rules_alone_do_not_prove_a_size() {
    let (text, claim) = ("monoid < a | a^4 = 1, a^6 = 1 >", json!({ "status": "finite", "size": "4" }));
    let proof = |targets| json!({ "lemmas": [], "order": "shortlex", "rules": [1], "model": { "kind": "action", "targets": targets } });
    assert!(forged(text, claim.clone(), proof(json!([[1], [2], [3], [0]]))).contains("Relation 2"));
    // Four points, of which only two are reached.
    assert!(forged(text, claim, proof(json!([[1], [0], [3], [2]]))).contains("The model does not have"));
}

#[test]
fn a_system_must_end_and_be_confluent() {
    let (text, claim) = ("monoid < a, b | ab = a, ba = b >", json!({ "status": "different", "u": "aa", "v": "a" }));
    let with = |rules| forged(text, claim.clone(), json!({ "model": rewriting(rules) }));
    assert!(with(json!([["a b", "a"], ["b a", "b"]])).contains("overlap"));
    assert!(with(json!([["a", "a b"], ["b", "b a"]])).contains("go down"));
    assert!(with(json!([["a b", "a"], ["a b", "b"]])).contains("inside"));
    assert!(with(json!([["a b a", "a"], ["b", "a"]])).contains("inside"));
    assert!(with(json!([["", ""]])).contains("go down"));
    let partial = json!({ "kind": "rewriting", "order": { "recursive": "a a" }, "rules": [] });
    assert!(forged(text, claim, json!({ "model": partial })).contains("every letter"));
}

#[test]
fn a_pump_must_pump_for_ever() {
    let infinite = |text, model, pump| {
        forged(text, json!({ "status": "infinite" }), json!({ "model": model, "stem": "", "pump": pump }))
    };
    let weights =
        |weights, modulus| json!({ "kind": "action", "targets": [[0, 0]], "weights": [weights], "modulus": modulus });
    assert!(infinite("monoid < a | a^50 = 1 >", rewriting(json!([["a^50", ""]])), "a").contains("powers"));
    assert!(infinite("monoid < a | a^50 = 1 >", rewriting(json!([["a^50", ""]])), "").contains("powers"));
    assert!(infinite("group < a | a^5 >", weights(["1", "-1"], "5"), "a").contains("powers"));
    assert!(infinite("group < a | a^5 >", weights(["0", "1"], "0"), "a^-1").contains("cancel"));
}

#[test]
fn a_class_must_be_closed_in_both_directions() {
    let claim = json!({ "status": "different", "u": "a", "v": "b" });
    assert!(forged("monoid < a, b | b = a >", claim.clone(), json!({ "class": ["a"] })).contains("leads out"));
    assert!(forged("monoid < a, b | b = a >", claim.clone(), json!({ "class": ["a", "b"] })).contains("just one"));
    assert!(forged("monoid < a, b | b = a >", claim, json!({ "class": [] })).contains("just one"));
}

#[test]
fn a_monoid_has_no_cancellation() {
    let mut certificate = as_version_1(of_words("group < a, b | ab = b >", "a", "1"));
    certificate["presentation"] = json!("monoid < a, b | ab = b >");
    refusal(&certificate);
    certificate["presentation"] = json!("inverse monoid < a, b | ab = b >");
    assert!(refusal(&certificate).contains("inverse monoids"));
}

#[test]
fn what_is_no_certificate_is_refused_and_a_bomb_meets_the_limits() {
    for json in [json!(null), json!(3), json!([]), json!({}), json!({ "version": 1 }), json!("text")] {
        assert!(refusal(&json).contains("malformed"));
    }
    let mut certificate = samples(1).remove(0);
    certificate["proof"]["lemmas"] = json!([["a^2000000000", "", ""]]);
    let answer = ask(json!({ "task": "check", "certificate": certificate, "limits": { "megabytes": 64 } }));
    assert_eq!(answer["status"], "unknown");
    certificate["version"] = json!(3);
    assert!(refusal(&certificate).contains("version"));
}

/// The JSON pointers of everything in a value.
fn places(json: &Value, place: String, all: &mut Vec<String>) {
    match json {
        Value::Array(items) => items.iter().enumerate().for_each(|(i, item)| places(item, format!("{place}/{i}"), all)),
        Value::Object(fields) => fields.iter().for_each(|(name, item)| places(item, format!("{place}/{name}"), all)),
        _ => {}
    }
    all.push(place);
}

/// Whether the claim of a certificate is true, by a Cayley graph.
fn truth(certificate: &Value) -> Option<bool> {
    let presentation = crate::testing::presentation(certificate["presentation"].as_str()?);
    let (mut solver, claim) = (Solver::new(&presentation, Method::Auto), &certificate["claim"]);
    let Verdict::Finite(size, _) = solver.size_within(50_000, &mut budget()).unwrap()? else {
        return claim["u"].is_null().then(|| claim["status"] == "infinite");
    };
    let monoid = solver.monoid(&mut budget()).unwrap().ok()?;
    let element = |field: &str| monoid.evaluate(&crate::testing::word(&presentation, claim[field].as_str().unwrap()));
    Some(match claim["status"].as_str()? {
        "finite" => claim["size"] == size.to_string(),
        "infinite" => false,
        status => (element("u") == element("v")) == (status == "equal"),
    })
}

fn small() -> impl Strategy<Value = Presentation> {
    let finite = |mut presentation: Presentation| {
        let (a, b) = (presentation.alphabet.letter(0), presentation.alphabet.letter(1));
        presentation.relations.extend([(vec![a; 4], vec![a]), (vec![b; 3], vec![b]), (vec![b, a], vec![a, a, b])]);
        presentation
    };
    [Kind::Monoid, Kind::Semigroup, Kind::Group]
        .map(|kind| presentations(kind, 2, 1, 5))
        .prop_flat_map(|all| prop::sample::select(all.to_vec()))
        .prop_map(finite)
}

proptest! {
    #![proptest_config(seeded(60))]

    #[test]
    fn another_size_is_refused(presentation in small(), change in 1..4_i64) {
        let mut certificate = of_size(&presentation.to_string());
        let size: i64 = certificate["claim"]["size"].as_str().unwrap().parse().unwrap();
        for other in [size + change, size - change, 2 * size] {
            certificate["claim"]["size"] = json!(other.to_string());
            prop_assert!(!is_valid(&certificate));
        }
    }

    #[test]
    fn another_word_or_relation_is_refused_when_it_makes_the_claim_false(
        presentation in small(), [u, v, w] in [words(2, 1..=5), words(2, 1..=5), words(2, 1..=5)],
    ) {
        let spell = |word: &Word| presentation.alphabet.spell(word);
        let (text, mut forgeries) = (presentation.to_string(), Vec::new());
        for certificate in [of_size(&text), of_words(&text, &spell(&u), &spell(&v))].map(as_version_1) {
            let mut with = |place: &str, value: String| {
                let mut forgery = certificate.clone();
                forgery.pointer_mut(place).into_iter().for_each(|old| *old = json!(value));
                forgeries.push(forgery);
            };
            with("/claim/u", spell(&w));
            with("/claim/v", spell(&u));
            for relation in 0..presentation.relations.len() {
                let mut changed = presentation.clone();
                changed.relations[relation].0 = w.clone();
                with("/presentation", changed.to_string());
            }
        }
        for forgery in forgeries.iter().filter(|forgery| is_valid(forgery)) {
            prop_assert_ne!(truth(forgery), Some(false), "{}", forgery);
        }
    }

    #[test]
    fn a_forged_step_is_refused(presentation in small(), choice in any::<prop::sample::Index>()) {
        let mut certificate = of_size(&presentation.to_string());
        let lemmas = certificate["proof"]["lemmas"].as_array_mut().unwrap();
        prop_assume!(!lemmas.is_empty());
        let lemma = choice.get_mut(lemmas);
        let mut steps: Vec<&str> = lemma[2].as_str().unwrap().split(' ').collect();
        steps.pop();
        lemma[2] = json!(steps.join(" "));
        prop_assert!(refusal(&certificate).contains("end at another word"));
    }
}

#[test]
fn no_damage_to_version_2_makes_the_checker_panic_or_change_the_claim() {
    let junk = [json!(null), json!(0), json!(9999), json!("1"), json!([]), json!([[0]])];
    for sample in samples(2) {
        let (claim, mut all) = (checked(&sample)["claim"].take(), Vec::new());
        places(&sample, String::new(), &mut all);
        for (place, value) in
            all.iter().step_by(1 + all.len() / 10).flat_map(|place| junk.iter().map(move |value| (place, value)))
        {
            let mut damaged = sample.clone();
            *damaged.pointer_mut(place).unwrap() = value.clone();
            let answer = checked(&damaged);
            assert!(answer["status"] != "valid" || answer["claim"] == claim, "{damaged}");
        }
    }
}

#[test]
fn no_damage_makes_the_checker_panic_or_accept_a_false_claim() {
    let junk = [
        json!(null),
        json!(-1),
        json!(1),
        json!(1e30),
        json!(""),
        json!("a"),
        json!("1@4294967295"),
        json!([]),
        json!([[0]]),
    ];
    for mut sample in samples(1) {
        // With every generator equal to every other and idempotent, only a claim of equality can still be true.
        if sample["claim"]["status"] == "equal" {
            sample["claim"]["v"] = json!(format!("{} a", sample["claim"]["v"].as_str().unwrap()));
        } else {
            let mut presentation = crate::testing::presentation(sample["presentation"].as_str().unwrap());
            let first = presentation.alphabet.letter(0);
            presentation.relations.extend(presentation.alphabet.letters().map(|x| (vec![x], vec![first; 2])));
            sample["presentation"] = json!(presentation.to_string());
        }
        let mut all = Vec::new();
        places(&sample["proof"], "/proof".into(), &mut all);
        for (place, value) in all.iter().rev().take(40).flat_map(|place| junk.iter().map(move |value| (place, value))) {
            let mut damaged = sample.clone();
            *damaged.pointer_mut(place).unwrap() = value.clone();
            refusal(&damaged);
        }
    }
}
