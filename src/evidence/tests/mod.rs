//! Proofs are made through the protocol, and judged by the checker or by a replay that is written out here.

mod forgeries;
mod forms;
mod proofs;
mod statements;

use serde_json::{Value, json};

fn ask(mut request: Value) -> Value {
    if request["limits"].is_null() {
        request["limits"] = json!({ "seconds": 600 });
    }
    serde_json::from_str(&crate::run(&request.to_string())).unwrap()
}

fn certified(mut request: Value) -> Value {
    request["certificate"] = json!(true);
    let answer = ask(request);
    assert!(answer["certificate"].is_object(), "{answer}");
    answer["certificate"].clone()
}

fn of_size(presentation: &str) -> Value {
    certified(json!({ "task": "size", "presentation": presentation }))
}

fn of_words(presentation: &str, u: &str, v: &str) -> Value {
    certified(json!({ "task": "equal", "presentation": presentation, "u": u, "v": v }))
}

fn checked(certificate: &Value) -> Value {
    ask(json!({ "task": "check", "certificate": certificate }))
}

fn refusal(certificate: &Value) -> String {
    let answer = checked(certificate);
    assert_eq!(answer["status"], "invalid", "{certificate}");
    answer["reason"].as_str().unwrap().to_owned()
}

fn changed(certificate: &Value, place: &str, value: Value) -> String {
    let mut forgery = certificate.clone();
    *forgery.pointer_mut(place).unwrap() = value;
    refusal(&forgery)
}

fn is_valid(certificate: &Value) -> bool {
    checked(certificate)["status"] == "valid"
}

/// Certificates of one version, one for each kind of proof. They must stay valid for ever, so never edit them.
fn samples(version: u32) -> Vec<Value> {
    let path = format!("{}/tests/certificates/version-{version}.jsonl", env!("CARGO_MANIFEST_DIR"));
    std::fs::read_to_string(path).unwrap().lines().map(|line| serde_json::from_str(line).unwrap()).collect()
}

/// The same certificate in version 1, which is bound by its texts alone, so that a test can change those.
fn as_version_1(mut certificate: Value) -> Value {
    certificate["version"] = json!(1);
    certificate
}
