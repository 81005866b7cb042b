//! Runs the case files through the protocol. The hard tier belongs to the benchmark, but for the Thompson–Higman cases.

use serde_json::{Value, json};

fn check(file: &str, with_hard_tier: bool) {
    let text = std::fs::read_to_string(format!("{}/tests/{file}.jsonl", env!("CARGO_MANIFEST_DIR"))).unwrap();
    let cases = text.lines().map(|line| serde_json::from_str::<Value>(line).unwrap());
    let (mut count, mut failures) = (0, Vec::new());
    for mut case in cases.filter(|case| with_hard_tier || case["tier"] != "hard") {
        // A busy machine and a debug build must not turn an answer into `unknown`.
        if case["request"]["limits"].is_null() {
            case["request"]["limits"] = json!({ "seconds": 120 });
        }
        let answer: Value = serde_json::from_str(&monoidlab::run(&case["request"].to_string())).unwrap();
        count += 1;
        let holds = case["expect"].as_object().unwrap().iter().all(|(field, value)| answer[field] == *value);
        // Some cases allow a refusal.
        if !holds && answer["status"] != case["or"] {
            failures.push(format!("{}: {:.300}", case["id"], answer.to_string()));
        }
    }
    assert!(count > 0 && failures.is_empty(), "{} of {count} cases failed:\n{}", failures.len(), failures.join("\n"));
}

macro_rules! case_files {
    ($($test:ident: $file:literal, $hard:literal;)*) => {$(
        #[test]
        fn $test() {
            check($file, $hard);
        }
    )*};
}

case_files! {
    node_merge: "cases/node-merge", false;
    node_merge_words: "cases/node-merge-words", false;
    presentations: "cases/presentations", false;
    field: "cases/field", false;
    input_forms: "cases/input-forms", false;
    groups: "cases/groups", false;
    generators: "cases/generators", false;
    inverse: "cases/inverse", false;
    pasted: "cases/pasted", false;
    pasted_variants: "cases/pasted-variants", false;
    regex: "cases/regex", false;
    thompson: "cases/thompson", true;
    released: "released/795058a/requests", false;
}
