//! Fuzz targets for everything that reads text, through the public API. `scripts/fuzz` runs them.
//!
//! They share one binary, so that the engine is built once. `FUZZ_TARGET` chooses.

#![no_main]

use std::sync::LazyLock;

use monoidlab::{MeteredAllocator, Presentation};
use serde_json::{Map, Value, json};

#[global_allocator]
static ALLOCATOR: MeteredAllocator = MeteredAllocator;

static TARGET: LazyLock<fn(&str)> = LazyLock::new(|| match std::env::var("FUZZ_TARGET").as_deref() {
    Ok("presentation") => presentation,
    Ok("regex") => regex,
    Ok("table") => table,
    Ok("request") => request,
    Ok("certificate") => certificate,
    _ => panic!("set FUZZ_TARGET to presentation, regex, table, request or certificate"),
});

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| TARGET(&String::from_utf8_lossy(bytes)));

/// Every answer is one line of JSON with a status, and a refusal says why.
fn checked(answer: &str) -> Value {
    assert!(!answer.contains('\n'));
    let answer: Value = serde_json::from_str(answer).unwrap();
    match answer["status"].as_str().unwrap() {
        "error" => assert!(!answer["message"].as_str().unwrap().is_empty()),
        "unknown" | "invalid" => assert!(!answer["reason"].as_str().unwrap().is_empty()),
        _ => {}
    }
    answer
}

/// Under limits so small that a run past the fuzzer's own is a finding.
fn ask(mut request: Value) -> Value {
    request["limits"] = json!({ "seconds": 0.02, "megabytes": 4 });
    checked(&monoidlab::run(&request.to_string()))
}

/// An error lies within the text, and what is read prints as a text that reads back.
fn presentation(text: &str) {
    let answer = ask(json!({ "task": "parse", "presentation": text }));
    if let (Some(line), Some(column)) = (answer["line"].as_u64(), answer["column"].as_u64()) {
        let text = text.replace("\r\n", "\n");
        let line = text.split(['\n', '\r']).nth(line as usize - 1).unwrap();
        assert!(column as usize <= line.chars().count() + 1);
    }
    if answer["status"] == "ok" {
        let read: Presentation = text.parse().unwrap();
        assert_eq!(read.to_string().parse(), Ok(read));
    }
}

/// The alphabet may stand on a first line. An expression and its union with itself have one language.
fn regex(text: &str) {
    let (alphabet, regex) = text.split_once('\n').map_or((None, text), |(alphabet, regex)| (Some(alphabet), regex));
    let states =
        |regex: &str| ask(json!({ "task": "regex", "regex": regex, "alphabet": alphabet }))["minimalStates"].take();
    if let Some(once) = states(regex).as_u64()
        // These signs depend on the rest of the text, or make it more than an expression.
        && !regex.contains(|c: char| c.is_whitespace() || "+.^$#/;:=<>→\\".contains(c))
        && let Some(twice) = states(&format!("({regex})|({regex})")).as_u64()
    {
        assert_eq!(once, twice);
    }
}

/// The first line is `k` and a word; each other line is a name and its rows. A product equals its own table.
fn table(text: &str) {
    let mut lines = text.lines().map(|line| line.split(' ').collect::<Vec<_>>());
    let Some(first) = lines.next() else { return };
    let (k, word) = (first[0].parse().unwrap_or(2_u32), &first[1..]);
    let rows = |line: &[&str]| json!(line.chunks_exact(2).collect::<Vec<_>>());
    let mut generators: Map<_, _> = lines.map(|line| (line[0].to_owned(), rows(&line[1..]))).collect();
    let mut answer = ask(json!({ "task": "thompson", "k": k, "generators": generators, "word": word }));
    if answer["table"].is_array() && generators.insert("product".to_owned(), answer["table"].take()).is_none() {
        let answer =
            ask(json!({ "task": "thompson-equal", "k": k, "generators": generators, "u": word, "v": ["product"] }));
        assert!(answer["status"] == "equal" || answer["status"] == "unknown", "{answer}");
    }
}

/// Any line at all. A certificate that comes back must check.
fn request(text: &str) {
    let mut answer =
        match serde_json::from_str::<Value>(text.replace('\u{a0}', " ").trim_start_matches('\u{feff}').trim()) {
            Ok(request) if request.is_object() => ask(request),
            _ => checked(&monoidlab::run(text)),
        };
    if answer["certificate"].is_object() {
        let verdict = ask(json!({ "task": "check", "certificate": answer["certificate"].take() }));
        assert!(verdict["status"] == "valid" || verdict["status"] == "unknown", "{verdict}");
    }
}

/// The solver must never contradict a certificate that checks.
fn certificate(text: &str) {
    let Ok(certificate) = serde_json::from_str::<Value>(text) else { return };
    if ask(json!({ "task": "check", "certificate": certificate }))["status"] != "valid" {
        return;
    }
    let certificate = certificate.get("certificate").unwrap_or(&certificate);
    let claim = &certificate["claim"];
    let task = if claim["status"] == "equal" || claim["status"] == "different" { "equal" } else { "size" };
    let answer =
        ask(json!({ "task": task, "presentation": certificate["presentation"], "u": claim["u"], "v": claim["v"] }));
    if answer["status"] != "unknown" && answer["status"] != "error" {
        assert_eq!(answer["status"], claim["status"]);
        let size = |of: &Value| of["size"].as_str().and_then(|size| size.parse::<u128>().ok());
        assert!(answer["status"] != "finite" || size(claim).is_none() || size(&answer) == size(claim));
    }
}
