//! The `monoidlab` command, run as a user runs it.

#![cfg(feature = "cli")]

use std::io::{BufRead, BufReader, Write};
use std::path::PathBuf;
use std::process::{Child, Command, Stdio};

use serde_json::Value;

const S3: &str = "group < a, b | a^2, b^3, (ab)^2 >";
const BICYCLIC: &str = "monoid < b, c | bc = 1 >";

struct Ran {
    code: i32,
    out: String,
    err: String,
}

fn start(arguments: &[&str]) -> Child {
    let mut command = Command::new(env!("CARGO_BIN_EXE_monoidlab"));
    command.args(arguments).stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap()
}

fn fed(arguments: &[&str], input: &[u8]) -> Ran {
    let mut child = start(arguments);
    child.stdin.take().unwrap().write_all(input).unwrap();
    let output = child.wait_with_output().unwrap();
    let [out, err] = [output.stdout, output.stderr].map(|bytes| String::from_utf8(bytes).unwrap());
    Ran { code: output.status.code().unwrap(), out, err }
}

fn answer(arguments: &[&str]) -> String {
    let ran = fed(arguments, b"");
    assert_eq!(ran.code, 0, "{}", ran.err);
    ran.out
}

/// What the command says on standard error when it ends with `code` and no answer.
fn failure(code: i32, arguments: &[&str]) -> String {
    let ran = fed(arguments, b"");
    assert_eq!((ran.code, ran.out.as_str()), (code, ""), "{}", ran.err);
    ran.err
}

fn file(name: &str, bytes: &[u8]) -> String {
    let path = PathBuf::from(env!("CARGO_TARGET_TMPDIR")).join(name);
    std::fs::write(&path, bytes).unwrap();
    path.to_str().unwrap().to_owned()
}

fn utf16(text: &str) -> Vec<u8> {
    format!("\u{feff}{text}").encode_utf16().flat_map(u16::to_le_bytes).collect()
}

#[test]
fn a_presentation_comes_from_an_argument_a_file_or_standard_input() {
    assert_eq!(answer(&["size", S3]), "6\n");
    assert_eq!(answer(&["size", &file("windows.txt", &utf16("A title\r\n⟨a | a⁵⟩\r\n"))]), "5\n");
    assert_eq!(fed(&["size", "-"], b"group <a\xa0| a\xb3>").out, "3\n");
    let ran = fed(&["size"], b"<a | a^5 = a^2>");
    assert!(ran.out == "5\n" && ran.err.starts_with("Note: No kind is given"), "{}", ran.err);
    assert_eq!(answer(&["size", BICYCLIC]), "infinite\n");
}

#[test]
fn words_are_compared() {
    assert_eq!(answer(&["equal", S3, "aba", "b^-1"]), "equal\n");
    assert_eq!(fed(&["equal", "ab", "ba"], S3.as_bytes()).out, "different\n");
    assert!(failure(2, &["equal", S3, "a", "bx"]).contains("v:1:2"));
    assert!(failure(2, &["equal", S3, "a"]).contains("two words"));
}

#[test]
fn bad_input_is_shown_at_its_place() {
    let err = failure(2, &["table", &file("bad.txt", "group ⟨α |\n α², β³ ⟩ # \u{1b}[2J".as_bytes())]);
    assert!(err.contains("“β” is not a generator") && err.contains("bad.txt:2:6") && err.contains("α², β³"), "{err}");
    assert!(!err.contains('\u{1b}'));
    let long = format!("group <a | {}?>", "a".repeat(1000));
    assert!(failure(2, &["size", &long]).starts_with("Error: presentation:1:1012: "));
    assert!(failure(2, &["size", "missing.txt"]).contains("Cannot read missing.txt"));
    assert!(failure(2, &["size", &file("binary", b"PK\x03\x04\x14\0\x08\x08")]).contains("not a text file"));
    assert!(failure(2, &["size"]).contains("nothing to read"));
    assert!(failure(2, &["size", S3, "--seconds", "-1"]).contains("not negative"));
    assert!(failure(2, &["cayley", BICYCLIC]).contains("infinite"));
}

#[test]
fn the_margin_has_the_number_of_the_line() {
    let shown = failure(2, &["size", "group < a |\n a^2,\n\n a^3 b >"]);
    assert!(shown.contains(":4:6") && shown.contains("4 │  a^3 b >"), "{shown}");
}

#[test]
fn a_limit_gives_unknown() {
    let endless = "monoid < a, b | aba = bab >";
    assert!(failure(3, &["complete", endless, "--seconds", "0"]).contains("--seconds"));
    assert!(failure(3, &["size", "group < a | a^9000000 >", "--megabytes", "1"]).contains("memory limit of 1 MB"));
}

#[test]
fn rules_words_tables_and_graphs_are_written() {
    assert_eq!(answer(&["complete", "group < a | a^3 >"]), "a^2 -> a^-1\na a^-1 -> 1\na^-1 a -> 1\na^-2 -> a\n");
    assert_eq!(answer(&["words", BICYCLIC, "--up-to", "2"]), "1\nb\nb^2\nc\nc b\nc^2\n");
    assert_eq!(answer(&["words", "inverse monoid < a | a^2 = 1 >"]), "1\na\n");
    assert!(failure(2, &["words", BICYCLIC]).contains("--up-to"));
    let left_zeros = "semigroup < a, b | aa = ab = a, ba = bb = b >";
    assert_eq!(answer(&["words", left_zeros]), "a\nb\n");
    assert_eq!(answer(&["table", left_zeros]), "  | a  b\n--+-----\na | a  a\nb | b  b\n");
    assert_eq!(
        answer(&["table", "Mon<a | a^3 = a>", "--format", "csv"]),
        ",1,a,a^2\n1,1,a,a^2\na,a,a^2,a\na^2,a^2,a,a^2\n"
    );
    let dot = "digraph cayley {\n  0 [label=\"1\"];\n  1 [label=\"a\"];\n  0 -> 1 [label=\"a\"];\n  1 -> 0 [label=\"a\"];\n}\n";
    assert_eq!(answer(&["cayley", "group < a | a^2 >"]), dot);
    assert_eq!(
        answer(&["cayley", left_zeros, "--format", "csv"]),
        "source,letter,target\na,a,a\na,b,a\nb,a,b\nb,b,b\n"
    );
    assert_eq!(answer(&["cayley", S3, "--format", "graphml"]).matches("<edge ").count(), 12);
}

#[test]
fn no_name_can_be_a_formula_or_markup() {
    for name in ["=A1", "+a", "-a", "@a", "a&b", "a\\b", "a<b"] {
        let gap = format!("F := FreeGroup(\"{name}\");; G := F / [F.1^2];");
        assert!(failure(2, &["table", &gap, "--format", "csv"]).contains("cannot be the name"), "{name}");
    }
}

#[test]
fn words_stream_and_a_closed_pipe_is_no_fault() {
    let mut child = start(&["words", "monoid < a, b >", "--up-to", "100"]);
    let first: Vec<String> = BufReader::new(child.stdout.take().unwrap()).lines().take(3).map(Result::unwrap).collect();
    assert_eq!(first, ["1", "a", "a^2"]);
    let output = child.wait_with_output().unwrap();
    assert_eq!((output.status.code(), output.stderr.len()), (Some(0), 0));
}

#[test]
fn run_answers_each_line_before_the_next_comes() {
    let mut child = start(&["run"]);
    let (mut requests, mut answers) =
        (child.stdin.take().unwrap(), BufReader::new(child.stdout.take().unwrap()).lines());
    let good = &br#"{"task": "parse", "presentation": "<a>"}"#[..];
    for (request, status) in [(&b"?"[..], "error"), (good, "ok"), (b"\xff\0{", "error"), (b"{", "error"), (good, "ok")]
    {
        requests.write_all(&[request, b"\n \r\n"].concat()).unwrap();
        assert_eq!(serde_json::from_str::<Value>(&answers.next().unwrap().unwrap()).unwrap()["status"], status);
    }
    drop(requests);
    assert!(answers.next().is_none() && child.wait().unwrap().success());
}

#[test]
fn run_reads_requests_as_windows_saves_them() {
    // In UTF-16 the letter Ċ holds the byte of a line feed.
    let request = r#"{"task": "size", "presentation": "group ⟨Ċ | Ċ²⟩"}"#;
    let lines = format!("{request}\r\n\r\n{request}\r{request}");
    for bytes in [utf16(&lines), format!("\u{feff}{lines}").into_bytes()] {
        assert_eq!(fed(&["run"], &bytes).out, "{\"status\":\"finite\",\"size\":\"2\"}\n".repeat(3));
    }
}

#[test]
fn a_certificate_is_saved_and_checked() {
    let path = file("proof.json", b"");
    assert_eq!(answer(&["size", S3, "--certificate", &path]), "6\n");
    assert!(answer(&["check", &path]).starts_with("valid\ngroup ⟨a, b | a^2 = 1, "));
    let forged = std::fs::read_to_string(&path).unwrap().replace("b^3", "b^4");
    let ran = fed(&["check"], &utf16(&forged));
    assert_eq!((ran.code, ran.out.as_str()), (1, "invalid\n"));
    assert!(failure(2, &["check", &file("prose.json", b"a proof")]).contains("JSON"));
}

#[test]
fn link_writes_a_tag_that_markdown_leaves_alone_and_refuses_what_the_page_would() {
    let flags = ["--site", "x/index.html", "--format", "tag", "--view", "normal-forms", "--param", "word=a"];
    assert_eq!(
        answer(&[&["link", r"$\langle a \mid [a,a](a^2) \rangle$"][..], &flags].concat()),
        "<script type=\"module\" src=\"x/monoid-lab.js\"></script>\n<monoid-lab lab=\"presentations\" view=\"normal-forms\" \
         input=\"&#36;&#92;langle a &#92;mid [a,a&#93;(a^2) &#92;rangle&#36;\" param-word=\"a\"></monoid-lab>\n"
    );
    for (flags, said) in [
        (&["--lab", "automaton"][..], "automata"),
        (&["--view", "table", "--practice"], "knuth-bendix"),
        (&["--param", "wrod=a"], "word"),
        (&["--param", "word=z"], "In the parameter word"),
        (&["--view", "todd-coxeter", "--param", "strategy=felsh"], "felsh"),
    ] {
        assert!(failure(2, &[&["link", S3], flags].concat()).contains(said), "{flags:?}");
    }
}

#[test]
fn mark_reads_the_links_that_link_writes() {
    let set = answer(&["link", "www/site/sample.homework.json"]);
    let ran = fed(&["mark"], format!("{set}{}\n", &set[..60]).as_bytes());
    assert_eq!((ran.code, ran.err.trim()), (0, "Note: 1 unreadable."));
    assert!(ran.out.lines().nth(1).unwrap().starts_with("standard input:2,,unreadable"), "{}", ran.out);
}

#[test]
fn identify_and_index_take_presentations_and_names() {
    assert_eq!(answer(&["identify", S3]), "S3\nSmallGroup(6, 1)\n");
    assert_eq!(answer(&["identify", BICYCLIC]), "bicyclic monoid\n");
    assert_eq!(answer(&["index", "D4", "r^2", "s"]), "2\n");
    assert_eq!(answer(&["index", "F2", "a"]), "infinite\n");
    assert!(failure(2, &["index", "D4", "r", "zz"]).contains("“z” is not a generator"));
}
