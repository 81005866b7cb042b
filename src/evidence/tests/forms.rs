//! Certificates for the methods by form, for added generators and for inverse monoids.

use std::rc::Rc;

use proptest::prelude::*;

use super::*;
use crate::evidence::{Proof, prove_comparison, prove_size};
use crate::forms::{Artin, Coxeter, CoxeterSize, LengthCompletion, PrefixSearch};
use crate::presentation::Presentation;
use crate::rewriting::KnuthBendix;
use crate::schedule::Advance;
use crate::solver::{Comparison, Difference, Finiteness, Infinity, Method, Solver, Verdict};
use crate::testing::{budget, presentation, seeded, word, words};
use crate::words::{Order, OrderKind, Word, invert};

const BRAIDS: &str = "group < a, b, c | aba = bab, bcb = cbc, ac = ca >";
const THOMPSON: &str = "group < a, b | [a b^-1, a^-1 b a], [a b^-1, a^-2 b a^2] >";
const PLACTIC: &str = "monoid < a, b | aba = baa, bba = bab, a^9 b = b a^9 >";

fn written(presentation: &Presentation, proof: Proof) -> Value {
    let certificate = proof.to_json(presentation, &mut budget()).unwrap();
    assert!(is_valid(&certificate), "{}", checked(&certificate));
    certificate
}

fn of_verdict(presentation: &Presentation, verdict: Verdict) -> Value {
    let solver = &mut Solver::new(presentation, Method::Auto);
    written(presentation, prove_size(presentation, solver, &verdict, &mut budget()).unwrap())
}

/// The words that come with the difference play no part in its proof.
fn of_difference(text: &str, words: [&str; 2], difference: impl Fn(&Presentation, [&Word; 2]) -> Difference) -> Value {
    let monoid = presentation(text);
    let [u, v] = words.map(|text| word(&monoid, text));
    let comparison = Comparison::Different(difference(&monoid, [&u, &v]));
    let solver = &mut Solver::new(&monoid, Method::Auto);
    written(&monoid, prove_comparison(&monoid, solver, [&u, &v], &comparison, &mut budget()).unwrap())
}

fn triangle([p, q, r]: [usize; 3]) -> String {
    format!("group < a, b, c | a^2, b^2, c^2, (ab)^{p}, (bc)^{q}, (ac)^{r} >")
}

fn coxeter(group: &Presentation) -> Rc<Coxeter> {
    Rc::new(Coxeter::recognise(group, &mut budget()).unwrap().unwrap())
}

fn infinite_triangle(labels: [usize; 3]) -> Value {
    let group = presentation(&triangle(labels));
    let CoxeterSize::Infinite(element) = coxeter(&group).size() else { panic!("{labels:?} is finite") };
    of_verdict(&group, Verdict::Infinite(Infinity::Coxeter(coxeter(&group), element)))
}

#[test]
fn an_infinite_coxeter_group_has_a_matrix_whose_powers_all_differ() {
    for (labels, size) in [([3, 3, 3], 3), ([4, 4, 2], 3), ([4, 6, 0], 3), ([7, 3, 2], 18), ([5, 4, 5], 12)] {
        assert_eq!(infinite_triangle(labels)["proof"]["model"]["size"], size);
    }
    let certificate = infinite_triangle([3, 3, 3]);
    for pump in ["a", "a b", "a b a b a b", ""] {
        assert!(changed(&certificate, "/proof/pump", json!(pump)).contains("powers"));
    }
    assert!(changed(&certificate, "/proof/model/modulus", json!("1000003")).contains("powers"));
    assert!(changed(&certificate, "/proof/model/entries/0/1/2", json!("2")).contains("does not hold"));
    assert!(changed(&certificate, "/proof/model/entries/0/1/0", json!(3)).contains("below 3"));
}

#[test]
fn matrices_tell_coxeter_words_and_braids_apart() {
    of_difference(&triangle([5, 7, 2]), ["abc", "cba"], |group, _| Difference::Coxeter(coxeter(group), vec![], vec![]));
    let garside = |group: &Presentation, _: [&Word; 2]| {
        Difference::Garside(Rc::new(Artin::recognise(group, &mut budget()).unwrap().unwrap()), vec![], vec![])
    };
    for text in [BRAIDS, "group < a, b, c | (ab)^2 a = (ba)^2 b, bcb = cbc, ac = ca >", "monoid < a, b | abab = baba >"]
    {
        assert_eq!(of_difference(text, ["a^2 b^2", "b^2 a^2"], garside)["proof"]["model"]["kind"], "matrices");
    }
}

#[test]
fn prefix_maps_tell_words_apart_and_pump() {
    let certificate = of_difference(THOMPSON, ["ab", "ba"], |group, [u, v]| {
        let mut search = PrefixSearch::new(group, &mut budget()).unwrap();
        Difference::PrefixMaps(search.separate([u, v], u64::MAX, &mut budget()).unwrap().unwrap())
    });
    assert!(changed(&certificate, "/proof/model/maps/0/0/0", json!("")).contains("Two rows"));
    assert!(changed(&certificate, "/proof/model/maps/2", json!([["0", "1"], ["1", "0"]])).contains("not"));
    assert!(changed(&certificate, "/proof/model/maps/0/0/1", json!("2")).contains("malformed"));

    let group = presentation(THOMPSON);
    let found = PrefixSearch::new(&group, &mut budget()).unwrap().pump(u64::MAX, &mut budget()).unwrap().unwrap();
    let certificate = of_verdict(&group, Verdict::Infinite(Infinity::PrefixMaps(found.0, found.1)));
    assert!(changed(&certificate, "/proof/pump", json!("b b^-1")).contains("powers"));
}

#[test]
fn rules_up_to_a_length_prove_nothing_beyond_it() {
    let certificate = of_difference(PLACTIC, ["abbaab", "aabbab"], |monoid, _| {
        let mut completion = LengthCompletion::new(monoid, &mut budget()).unwrap();
        Difference::UpToLength(completion.system_for(6, u64::MAX, &mut budget()).unwrap().unwrap(), vec![], vec![])
    });
    assert!(changed(&certificate, "/proof/model/longest", json!(5)).contains("apart"));
    assert!(changed(&certificate, "/proof/model/longest", json!(10)).contains("Relation 3"));
    let shrinking = json!("monoid < a, b | aba = baa, bba = bab, a^9 = b >");
    assert!(changed(&as_version_1(certificate), "/presentation", shrinking).contains("lengths"));
}

#[test]
fn the_solver_reaches_each_method_and_its_certificate() {
    let plactic = "monoid < c, a, d, b | aba = baa, aca = caa, ada = daa, bab = bba, acb = cab, bac = bca, adb = dab, \
        bad = bda, cac = cca, adc = dac, cad = cda, dad = dda, bcb = cbb, bdb = dbb, cbc = ccb, bdc = dbc, cbd = cdb, \
        dbd = ddb, cdc = dcc, dcd = ddc >";
    let five_strands = "group < a, b, c, d | aba = bab, bcb = cbc, cdc = dcd, [a, c], [a, d], [b, d] >";
    for (text, u, v, kind) in [
        (plactic, "bddcbaccccabababaabcacac", "bddcbaccccabababaacbacac", "rewriting"),
        (THOMPSON, "ab", "ba", "prefixes"),
        (five_strands, "[a^2, b^2]", "1", "matrices"),
    ] {
        let certificate = of_words(text, u, v);
        assert!(certificate["proof"]["model"]["kind"] == kind && is_valid(&certificate), "{text}");
    }
}

/// Completes with c = ab added, on a level of its own below a and b.
fn with_added_generator(text: &str) -> Value {
    let monoid = presentation(text);
    let extended = presentation(&text.replace("a, b |", "a, b, c | c = ab,"));
    let order = Order::new(OrderKind::Wreath, &extended.alphabet, &[], Some(&[1, 1, 0])).unwrap();
    let mut completion = KnuthBendix::new(&extended, order);
    assert_eq!(completion.advance(1_000_000, &mut budget()).unwrap(), crate::budget::Progress::Done);
    let mut complete = completion.into_complete(&mut budget()).unwrap();
    let product = word(&monoid, "ab");
    complete.definitions =
        [product.clone(), invert(&product)][..extended.alphabet.len() - monoid.alphabet.len()].to_vec();
    let words = crate::rewriting::Gilman::new(&complete.system, &mut budget()).unwrap();
    of_verdict(
        &monoid,
        match words.cycle() {
            Some((stem, cycle)) => Verdict::Infinite(Infinity::Cycle { complete, stem, cycle }),
            None => Verdict::Finite(words.count(&mut budget()).unwrap().unwrap(), Finiteness::Completion(complete)),
        },
    )
}

#[test]
fn a_completion_with_added_generators_has_a_certificate() {
    assert_eq!(with_added_generator("group < a, b | a^2, b^3, (ab)^3 >")["claim"]["size"], "12");
    let certificate = with_added_generator("monoid < a, b | a^2 = 1, b^2 = 1 >");
    assert_eq!(certificate["proof"]["definitions"], json!([["c", "a b"]]));
    assert_eq!(certificate["proof"]["model"]["order"], json!({ "wreath": ["c", "a b"], "from": "left" }));
    assert!(changed(&certificate, "/proof/definitions/0/1", json!("c")).contains("before it"));
    assert!(changed(&certificate, "/proof/definitions/0/1", json!("a")).contains("does not hold"));
    assert!(changed(&certificate, "/proof/definitions/0/0", json!("b")).contains("twice"));
    assert!(changed(&certificate, "/proof/model/order/wreath", json!(["a b", "c"])).contains("go down"));
}

#[test]
fn a_wreath_order_is_read_from_the_end_that_it_names() {
    let order = json!({ "wreath": ["a", "b"], "from": "right" });
    let model = json!({ "kind": "rewriting", "order": order, "rules": [["b a", "a^2 b"]] });
    let mut certificate = of_size("monoid < a, b | ba = aab >");
    certificate["proof"] = json!({ "model": model, "stem": "", "pump": "b" });
    assert!(is_valid(&certificate));
    assert!(changed(&certificate, "/proof/model/order/from", json!("left")).contains("go down"));
}

#[test]
fn inverse_monoids_with_idempotent_relators_have_certificates() {
    let text = "inverse monoid < a, b | a a^-1 = 1, a^-1 b b^-1 a = 1 >";
    assert!(is_valid(&of_size(text)));
    let equal = of_words(text, "b b^-1", "1");
    assert!(equal["claim"]["status"] == "equal" && is_valid(&equal));
    assert!(changed(&equal, "/proof/shortcuts", json!([])).contains("bear"));
    assert!(changed(&equal, "/proof/shortcuts", json!([[0, 4]])).contains("does not follow"));
    let mut forgery = equal.clone();
    forgery["claim"]["status"] = json!("different");
    assert!(refusal(&forgery).contains("bear"));
    assert!(changed(&forgery, "/proof/shortcuts", json!([])).contains("missing"));
    assert!(changed(&forgery, "/proof", json!({ "class": ["b b^-1"] })).contains("inverse monoid"));
}

proptest! {
    #![proptest_config(seeded(40))]

    #[test]
    fn shortcuts_bear_out_what_the_solver_says(
        [x, y, u] in [words(4, 1..=3), words(4, 0..=2), words(4, 1..=3)], start in words(4, 0..=2),
    ) {
        let mut monoid = presentation("inverse monoid < a, b | >");
        monoid.relations = [x, y].map(|word| ([&word[..], &invert(&word)].concat(), vec![])).to_vec();
        let spell = |word: &[_]| monoid.alphabet.spell(word);
        let detour = [&start[..], &u, &invert(&u)].concat();
        prop_assert!(is_valid(&of_words(&monoid.to_string(), &spell(&detour), &spell(&start))));
    }

    #[test]
    fn braid_moves_derive_each_normal_form(
        text in prop::sample::select(vec![BRAIDS.to_owned(), triangle([4, 5, 2])]), u in words(6, 0..=12),
    ) {
        let (group, budget) = (presentation(&text), &mut budget());
        let normal = match Artin::recognise(&group, budget).unwrap() {
            Some(artin) => artin.reduce(&u, budget).unwrap(),
            None => coxeter(&group).reduce(&u, budget).unwrap(),
        };
        let found = crate::evidence::prover::derive_by_braid_moves(&group, [&u, &normal], budget).unwrap();
        written(&group, Proof::Equal(found.unwrap()));
    }
}
