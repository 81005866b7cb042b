//! Absurd input is refused, and the limits on time and memory hold for every task. Nothing here is timed: a request
//! that ignored its limit would not end.

// The wasm feature installs an allocator of its own.
#![cfg(not(feature = "wasm"))]

use std::alloc::{GlobalAlloc, Layout};
use std::cell::Cell;

use monoidlab::MeteredAllocator;
use serde_json::{Value, json};

const MEGABYTE: isize = 1 << 20;

thread_local! {
    /// The bytes that this thread holds, and the most it has held.
    static HELD: Cell<(isize, isize)> = const { Cell::new((0, 0)) };
}

/// Watches the engine's own allocator, to see the peak and not only what the engine's checks saw.
struct Watched;

fn hold(change: isize) {
    let (now, peak) = HELD.get();
    HELD.set((now + change, peak.max(now + change)));
}

// SAFETY: every call goes on unchanged, and counting never allocates.
unsafe impl GlobalAlloc for Watched {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        hold(layout.size() as isize);
        unsafe { MeteredAllocator.alloc(layout) }
    }

    unsafe fn realloc(&self, block: *mut u8, layout: Layout, size: usize) -> *mut u8 {
        hold(size as isize - layout.size() as isize);
        unsafe { MeteredAllocator.realloc(block, layout, size) }
    }

    unsafe fn dealloc(&self, block: *mut u8, layout: Layout) {
        hold(-(layout.size() as isize));
        unsafe { MeteredAllocator.dealloc(block, layout) }
    }
}

#[global_allocator]
static ALLOCATOR: Watched = Watched;

/// The answer, and the most memory that it took in bytes. Checks that nothing is kept, and that the next request works.
fn ask(request: &Value, seconds: f64, megabytes: isize) -> (Value, isize) {
    let mut request = request.clone();
    request["limits"] = json!({ "seconds": seconds, "megabytes": megabytes });
    let request = request.to_string();
    let before = HELD.get().0;
    HELD.set((before, before));
    let answer = monoidlab::run(&request);
    let (after, peak) = HELD.get();
    assert!(after - before - (answer.capacity() as isize) < 4096, "memory is kept after {request:.200}");
    let next = monoidlab::run(r#"{"task": "size", "presentation": "group <a | a^3>", "limits": {"seconds": 600}}"#);
    assert_eq!(next, r#"{"status":"finite","size":"3"}"#);
    (serde_json::from_str(&answer).unwrap(), peak - before)
}

/// Requests that need far more than a few megabytes and a moment, with every task among them.
fn hard_requests() -> Vec<Value> {
    // Not plainly abelian, or its order would be found at once.
    let finite = "group < a, b, c | a^10007, b^10007, c^10007, a b a^-1 = b^10008, [a,c], [b,c], (abc)^10007 >";
    let open = "group < a, b | a^2, b^3, (ab)^7, [a,b]^8, ([a,b]^2 b)^300 = ([a,b]^2 b)^300 >";
    let wide = format!(
        "monoid < {} | x1 x2 = x2 x1, x1^2 = x3 >",
        (1..=3000).map(|i| format!("x{i}")).collect::<Vec<_>>().join(",")
    );
    let long = "monoid < a, b | (ab)^400000 = b, a^700000 = a, b^2 = b >";
    let powers = "group < a, b | a^150000, b^2, (ab)^50000 >";
    let doubling = json!({ "f": [["00", "1"], ["01", "0"], ["1", "01"]], "g": [["0", "1"], ["1", "0"]] });
    let shuffles: Vec<String> =
        (1..4000).flat_map(|i| [format!("tau({},{})", 1 + i % 7, 30 + i * i % 97), "f".into()]).collect();
    let mut requests = vec![
        json!({ "task": "parse", "presentation": "group < a, b | (ab)^4000000 >" }),
        json!({ "task": "index", "presentation": finite, "subgroup": ["a"] }),
        json!({ "task": "node-merge", "presentation": open }),
        json!({ "task": "node-merge", "presentation": wide }),
        json!({ "task": "confluent", "presentation": long }),
        json!({ "task": "complete", "presentation": "group < a, b, c | abaBAB, bcbCBC, acAC >" }),
        json!({ "task": "complete", "presentation": long, "order": "recursive" }),
        json!({ "task": "normal-form", "presentation": finite, "word": "(abc)^1500" }),
        json!({ "task": "equal", "presentation": long, "u": "a^699999 b", "v": "b a^699999" }),
        json!({ "task": "equal", "presentation": "inverse monoid < a, b | abAB = 1 >", "u": "(ab)^900000", "v": "(ba)^900000" }),
        json!({ "task": "growth", "presentation": "group < a, b, c >", "upTo": 100_000 }),
        json!({ "task": "structure", "presentation": "monoid < a, b, c | a^200 = a, b^200 = b, c^200 = c, ba = ab, ca = ac, cb = bc >" }),
        json!({ "task": "identify", "presentation": finite }),
        json!({ "task": "group", "presentation": "group < (1 2 3 4 5 6 7 8 9), (1 2) >" }),
        json!({ "task": "subgroups", "presentation": "C2 x C2 x C2 x C2 x C2 x C2 x C2 x C2" }),
        json!({ "task": "low-index", "presentation": powers, "upTo": 20 }),
        json!({ "task": "isomorphic", "presentation": finite, "other": powers }),
        json!({ "task": "munn", "presentation": "inverse monoid < a, b >", "word": "(ab)^20000" }),
        json!({ "task": "thompson", "k": 2, "generators": doubling, "word": shuffles }),
        json!({ "task": "thompson-equal", "k": 2, "generators": doubling, "u": shuffles, "v": shuffles[2..] }),
        json!({ "task": "regex", "alphabet": "ab", "regex": format!("(a|b)*a{}", "(a|b)".repeat(40)) }),
        json!({ "task": "check", "certificate": {
            "version": 1, "presentation": long, "claim": { "status": "equal", "u": "a^9000000", "v": "b^9000000" },
            "proof": { "lemmas": [], "steps": "" },
        } }),
    ];
    for method in [None, Some("node-merge"), Some("todd-coxeter"), Some("knuth-bendix")] {
        requests.extend(
            [finite, long, powers].map(|text| json!({ "task": "size", "presentation": text, "method": method })),
        );
    }
    requests.push(json!({ "task": "size", "presentation": finite, "certificate": true }));
    requests
}

fn check_all(requests: &[Value], fault: impl Fn(&Value) -> Option<String>) {
    let faults: String = requests
        .iter()
        .filter_map(|request| Some(format!("{:.200}\n  {}\n", request.to_string(), fault(request)?)))
        .collect();
    assert!(faults.is_empty(), "\n{faults}");
}

fn is_unknown(answer: &Value, limit: &str) -> bool {
    answer["status"] == "unknown" && answer["reason"].as_str().unwrap().contains(limit)
}

#[test]
fn every_task_has_a_hard_request() {
    let (answer, _) = ask(&json!({}), 1.0, 1);
    let tasks = answer["message"].as_str().unwrap().split_once(": ").unwrap().1.trim_end_matches('.');
    for task in tasks.split(", ") {
        assert!(hard_requests().iter().any(|request| request["task"] == task), "{task}");
    }
}

#[test]
fn a_time_limit_gives_unknown() {
    check_all(&hard_requests(), |request| {
        let (answer, _) = ask(request, 0.001, 1024);
        (!is_unknown(&answer, "limit")).then(|| format!("{:.200}", answer.to_string()))
    });
}

#[test]
fn a_memory_limit_gives_unknown_and_is_kept() {
    const LIMIT: isize = 2;
    check_all(&hard_requests(), |request| {
        // In the solver's race, searches that need little memory go on until the time is up.
        let is_search = ["index", "identify", "isomorphic", "low-index"].iter().any(|task| request["task"] == *task);
        let is_race = is_search || (request["task"] == "size" && request["method"].is_null());
        let (answer, peak) = ask(request, if is_race { 1.0 } else { 600.0 }, LIMIT);
        let is_kept =
            is_unknown(&answer, if is_race { "limit" } else { "memory limit" }) && peak <= 2 * LIMIT * MEGABYTE;
        (!is_kept).then(|| format!("{peak} bytes for {:.200}", answer.to_string()))
    });
}

#[test]
fn absurd_input_is_refused_before_memory_is_taken() {
    let nested = |inside: &str| format!("{}{inside}{}", "(".repeat(100_000), ")".repeat(100_000));
    let size = |relator: &str| json!({ "task": "size", "presentation": format!("group < a | {relator} >") });
    let requests = [
        size("((a^1000)^1000)^1000"),
        size("a^99999999999999999999"),
        size(&nested("a")),
        size(&"a^9999999, ".repeat(1000)),
        json!({ "task": "size", "presentation": "F := FreeGroup(1000000000000);" }),
        json!({ "task": "equal", "presentation": "group < a >", "u": "a", "v": "(a^100000)^100000" }),
        json!({ "task": "index", "presentation": "group < a >", "subgroup": [nested("a")] }),
        json!({ "task": "growth", "presentation": "group < a >", "upTo": 1_000_000_000_000_u64 }),
        json!({ "task": "growth", "presentation": "group < a >", "upTo": 1e300 }),
        json!({ "task": "thompson", "k": 1_000_000, "word": [] }),
        json!({ "task": "thompson", "k": 2, "word": ["tau(1,99999999999999999999)"] }),
    ];
    check_all(&requests, |request| {
        let (answer, peak) = ask(request, 600.0, 1024);
        (answer["status"] != "error" || peak > 8 * MEGABYTE)
            .then(|| format!("{peak} bytes for {:.200}", answer.to_string()))
    });
}

/// An expression is split into tokens before its brackets are counted, and those count against the memory limit.
#[test]
fn a_deeply_nested_expression_is_refused() {
    let request = json!({ "task": "regex", "regex": format!("{}a{}", "(".repeat(100_000), ")".repeat(100_000)) });
    assert_eq!(ask(&request, 600.0, 1024).0["status"], "error");
    let (answer, peak) = ask(&request, 600.0, 2);
    assert!(answer["status"] != "ok" && peak <= 4 * MEGABYTE, "{peak} bytes for {answer}");
}

#[test]
fn deeply_nested_json_is_refused() {
    let request = format!(r#"{{"task": "check", "certificate": {}{}}}"#, "[".repeat(100_000), "]".repeat(100_000));
    assert!(monoidlab::run(&request).starts_with(r#"{"status":"error""#));
}
