//! `size`, `equal`, `identify`, `index` and `check`, which put one request to the protocol and word its answer.

use std::ffi::OsString;
use std::io::Write;
use std::path::Path;

use serde::Deserialize;
use serde::de::IgnoredAny;
use serde_json::{Value, json};

use super::arguments::{Evidence, Question};
use super::input::Input;
use super::{Failure, progress, report};
use crate::budget::Limits;
use crate::error::InputError;
use crate::presentation::Presentation;
use crate::protocol::{self, MOST_REQUEST};

/// The fields of any of their answers.
#[derive(Default, Deserialize)]
#[serde(default, rename_all = "camelCase")]
struct Answer {
    status: String,
    size: String,
    reason: String,
    name: String,
    phrase: String,
    proved: bool,
    small_group: Option<(usize, usize)>,
    claim: String,
    presentation: String,
    certificate: Option<Value>,
    notes: Vec<String>,
    message: String,
    line: Option<usize>,
    column: Option<usize>,
    length: Option<usize>,
    field: Option<String>,
}

fn limits_field(limits: Limits) -> Value {
    json!({ "seconds": limits.seconds, "megabytes": limits.megabytes })
}

/// An error is put down to the input that has its field's name, or else to the first.
fn ask(request: &str, inputs: &[&Input]) -> Result<Answer, Failure> {
    let answer = protocol::answer(request, progress::budget);
    let answer: Answer = serde_json::from_str(&answer).expect("the protocol's answers have these fields");
    answer.notes.iter().for_each(|note| report::note(note));
    match answer.status.as_str() {
        "unknown" => Err(Failure::Unknown(answer.reason + " The limits are set with --seconds and --megabytes.")),
        "error" => {
            let Answer { message, line, column, length, field, .. } = answer;
            let input = inputs[1..].iter().find(|input| Some(&input.name) == field.as_ref()).unwrap_or(&inputs[0]);
            Err(input.blame(InputError { line, column, length, ..InputError::new(message) }))
        }
        _ => Ok(answer),
    }
}

fn print_verdict(answer: &Answer, out: &mut dyn Write) -> Result<(), Failure> {
    writeln!(out, "{}", if answer.status == "finite" { &answer.size } else { &answer.status })?;
    out.flush()?;
    if !answer.reason.is_empty() {
        report::say(&answer.reason);
    }
    Ok(())
}

/// Asks, prints the size or the verdict, and saves the certificate if one is wanted.
fn decide(mut request: Value, inputs: &[&Input], evidence: &Evidence, out: &mut dyn Write) -> Result<(), Failure> {
    request["presentation"] = json!(inputs[0].text);
    request["certificate"] = json!(evidence.certificate.is_some());
    let answer = ask(&request.to_string(), inputs)?;
    print_verdict(&answer, out)?;
    let Some(path) = &evidence.certificate else { return Ok(()) };
    let certificate = answer.certificate.ok_or_else(|| Failure::Unknown("No certificate was made.".to_owned()))?;
    std::fs::write(path, format!("{certificate}\n"))
        .map_err(|fault| Failure::Other(format!("Cannot write {}: {fault}.", path.display())))
}

pub(super) fn size(question: &Question, evidence: &Evidence, out: &mut dyn Write) -> Result<(), Failure> {
    let input = Input::presentation(question.presentation.as_deref())?;
    decide(json!({ "task": "size", "limits": limits_field(question.limits.into()) }), &[&input], evidence, out)
}

pub(super) fn equal(
    arguments: &[OsString],
    limits: Limits,
    evidence: &Evidence,
    out: &mut dyn Write,
) -> Result<(), Failure> {
    let (presentation, u, v) = match arguments {
        [u, v] if !Path::new(u).is_file() && !u.to_string_lossy().contains(['<', '⟨']) => (None, u, v),
        [presentation, u, v] => (Some(presentation.as_os_str()), u, v),
        _ => {
            return Err(Failure::Other(
                "Give a presentation and two words, as in: monoidlab equal braid.txt aba bab".to_owned(),
            ));
        }
    };
    let (input, u, v) = (Input::presentation(presentation)?, Input::argument("u", u)?, Input::argument("v", v)?);
    let request = json!({ "task": "equal", "u": u.text, "v": v.text, "limits": limits_field(limits) });
    decide(request, &[&input, &u, &v], evidence, out)
}

pub(super) fn identify(question: &Question, out: &mut dyn Write) -> Result<(), Failure> {
    let input = Input::presentation(question.presentation.as_deref())?;
    let limits = limits_field(question.limits.into());
    let answer =
        ask(&json!({ "task": "identify", "presentation": input.text, "limits": limits }).to_string(), &[&input])?;
    writeln!(out, "{}", answer.name)?;
    if let Some((order, number)) = answer.small_group {
        writeln!(out, "SmallGroup({order}, {number})")?;
    }
    out.flush()?;
    let caveat = if answer.proved { "" } else { " That is a description, which other groups may fit as well." };
    report::say(&format!("It is {}.{caveat}", answer.phrase));
    Ok(())
}

pub(super) fn index(question: &Question, subgroup: &[OsString], out: &mut dyn Write) -> Result<(), Failure> {
    let input = Input::presentation(question.presentation.as_deref())?;
    let mut request =
        json!({ "task": "index", "presentation": input.text, "limits": limits_field(question.limits.into()) });
    let words = subgroup.iter().map(|word| Input::argument("subgroup", word)).collect::<Result<Vec<_>, _>>()?;
    if !words.is_empty() {
        request["subgroup"] = words.iter().map(|word| json!(word.text)).collect();
    }
    // The answer does not say which word has a fault, so that is the first one that cannot be read.
    let group = input.text.parse::<Presentation>().ok();
    let is_faulty =
        |word: &&Input| group.as_ref().is_some_and(|group| group.read_word(&word.text, &mut Vec::new()).is_err());
    let inputs: Vec<&Input> = std::iter::once(&input).chain(words.iter().find(is_faulty)).collect();
    print_verdict(&ask(&request.to_string(), &inputs)?, out)
}

pub(super) fn check(file: Option<&Path>, limits: Limits, out: &mut dyn Write) -> Result<(), Failure> {
    let input = Input::file(file, MOST_REQUEST)?;
    let text = input.text.replace('\u{a0}', " ");
    // The file goes into the request as it is, so it must be one JSON value and no more.
    if let Err(fault) = serde_json::from_str::<IgnoredAny>(&text) {
        return Err(Failure::Other(format!("A certificate is JSON, and {} is not: {fault}.", input.name)));
    }
    let answer =
        ask(&format!(r#"{{"task":"check","limits":{},"certificate":{text}}}"#, limits_field(limits)), &[&input])?;
    writeln!(out, "{}", answer.status)?;
    if answer.status != "valid" {
        out.flush()?;
        return Err(Failure::Invalid(answer.reason));
    }
    Ok(writeln!(out, "{}\n{}", report::harmless(&answer.presentation), report::harmless(&answer.claim))?)
}
