//! A certificate proves what it shows, and nothing else.

use super::*;

const S3: &str = "group < a, b | a^2, b^3, (ab)^2 >";

#[test]
fn the_statement_is_data_beside_the_texts_of_version_1() {
    let certificate = of_words("F := FreeGroup(\"a\", \"b\");; G := F / [F.1^2, F.2^-3];", "aa", "1");
    assert_eq!([&certificate["version"], &certificate["kind"]], [&json!(2), &json!("group")]);
    assert_eq!(certificate["generators"], json!(["a", "b"]));
    assert_eq!(certificate["relations"], json!([[[["a", 2]], []], [[["b", -3]], []]]));
    assert_eq!(certificate["words"], json!([[["a", 2]], []]));
    assert_eq!(certificate["presentation"], "group ⟨a, b | a^2 = 1, b^-3 = 1⟩");
    assert_eq!(certificate["claim"], json!({ "status": "equal", "u": "a^2", "v": "1" }));
    assert!(is_valid(&certificate) && is_valid(&as_version_1(certificate)));
}

#[test]
fn texts_and_data_must_agree() {
    let certificate = of_words(S3, "aba", "b^2");
    // A reader would take these for the same.
    assert!(changed(&certificate, "/presentation", json!(S3)).contains("does not spell"));
    assert!(changed(&certificate, "/claim/u", json!("aba")).contains("does not spell"));
    assert!(changed(&certificate, "/relations/1/0/0/1", json!(5)).contains("does not spell"));
    assert!(changed(&certificate, "/words/1/0/1", json!(1)).contains("does not spell"));
}

#[test]
fn malformed_data_is_refused() {
    let certificate = of_size("semigroup < a, b | a^2 = a, b = a >");
    for (place, value, reason) in [
        ("/generators/1", json!("a"), "twice"),
        ("/generators/1", json!("b, c"), "cannot be the name"),
        ("/generators/1", json!(""), "cannot be the name"),
        ("/kind", json!("ring"), "kind"),
        ("/relations/0/1", json!([]), "no empty word"),
        ("/relations/0", json!([[]]), "two words"),
        ("/relations/0/0/0/0", json!("A"), "no generator"),
        ("/relations/0/0/0/1", json!(-2), "exponent"),
        ("/relations/0/0/0/1", json!(1.5), "exponent"),
        ("/relations/0/0/0/1", json!(1e30), "exponent"),
    ] {
        assert!(changed(&certificate, place, value).contains(reason), "{place}: {reason}");
    }
}

#[test]
fn the_names_that_the_reader_gives_are_accepted() {
    for text in ["< x_1, x_{12}, σ, y' | >", "F := FreeGroup(2);; G := F / [F.1^2];", "< 0, 1, ε | 01 = () >"] {
        assert!(is_valid(&of_size(text)), "{text}");
    }
}

#[test]
fn the_derivation_of_an_answer_is_checked() {
    let request =
        |v| json!({ "task": "equal", "presentation": S3, "u": "aba", "v": v, "derivation": true, "certificate": true });
    let answer = ask(request("b^2"));
    assert!(is_valid(&answer));
    let chain = answer["derivation"].as_array().unwrap();
    let (first, last) = (&chain[0], &chain[chain.len() - 1]);
    assert!(changed(&answer, "/derivation", json!([first, last])).contains("Word 2"));
    assert!(changed(&answer, "/derivation", json!(chain[1..])).contains("start"));
    assert!(changed(&answer, "/derivation", json!(chain[..2])).contains("end"));
    assert!(changed(&answer, "/derivation", json!([])).contains("end"));
    assert!(changed(&answer, "/derivation/1/0", json!("z")).contains("no generator"));
    assert!(changed(&answer, "/derivation", json!("nonsense")).contains("malformed"));
    let mut different = ask(request("b"));
    different["derivation"] = json!(chain);
    assert!(refusal(&different).contains("no steps that prove"));
}

#[test]
fn long_words_that_differ_in_the_middle_are_printed_whole() {
    let certificate = of_words("monoid < a, b, c | >", "(ab)^40 c (ab)^40", "(ab)^40 c^2 (ab)^40");
    let side = "a b ".repeat(40);
    let claim = format!("The words {side}c {side}and {side}c^2 {side}are different in the monoid.");
    assert_eq!(checked(&certificate)["claim"], claim);
}
