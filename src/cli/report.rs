//! Notes, errors and exit codes.

use std::io::{self, IsTerminal, Write};
use std::process::ExitCode;

use ariadne::{Config, Label, Report, ReportKind, Source};

use super::input::Input;
use crate::error::{InputError, Limit, Resource};

const INVALID: u8 = 1;
/// As for the usage errors of clap.
const BAD_INPUT: u8 = 2;
const UNKNOWN: u8 = 3;
/// A longer line is not shown under an error.
const LONGEST_LINE: usize = 300;
/// Nor is a later one, since each line before it takes memory.
const MOST_LINES: usize = 1_000_000;

/// Every way to end without an answer.
pub(super) enum Failure {
    Input(Box<(Input, InputError)>),
    Unknown(String),
    /// A certificate does not prove its claim, for this reason.
    Invalid(String),
    Output(io::Error),
    Other(String),
}

impl From<Limit> for Failure {
    fn from(limit: Limit) -> Self {
        let advice = match limit.resource {
            Resource::Time => " Allow more with --seconds.",
            Resource::Memory => " Allow more with --megabytes.",
            Resource::Method => "",
        };
        Self::Unknown(limit.to_string() + advice)
    }
}

impl From<io::Error> for Failure {
    fn from(fault: io::Error) -> Self {
        Self::Output(fault)
    }
}

impl Failure {
    pub(super) fn report(self) -> ExitCode {
        let (label, message, code) = match self {
            // Whoever read the output, such as `head`, has had enough.
            Self::Output(fault) if fault.kind() == io::ErrorKind::BrokenPipe => return ExitCode::SUCCESS,
            Self::Output(fault) => ("Error", format!("Cannot write the answer: {fault}."), BAD_INPUT),
            Self::Unknown(reason) => ("Unknown", reason, UNKNOWN),
            Self::Invalid(reason) => ("Invalid", reason, INVALID),
            Self::Other(message) => ("Error", message, BAD_INPUT),
            Self::Input(located) => match (&*located, located.1.position()) {
                ((input, fault), Some(_)) if show(input, fault).is_some() => return BAD_INPUT.into(),
                ((input, fault), Some((line, column))) => {
                    ("Error", format!("{}:{line}:{column}: {fault}", input.name), BAD_INPUT)
                }
                ((_, fault), None) => ("Error", fault.to_string(), BAD_INPUT),
            },
        };
        say(&format!("{label}: {message}"));
        code.into()
    }
}

/// Text that cannot steer a terminal, with every character in its place.
pub(super) fn harmless(text: &str) -> String {
    let is_unsafe = |c: char| (c.is_control() && c != '\t') || matches!(c, '\u{2028}' | '\u{2029}');
    text.replace(is_unsafe, "\u{fffd}")
}

/// Writes a line to standard error. If that is closed there is nobody to tell.
pub(super) fn say(line: &str) {
    let _ = writeln!(io::stderr(), "{}", harmless(line));
}

pub(super) fn note(note: &str) {
    say(&format!("Note: {note}"));
}

/// Shows the line at fault with a mark under the place, if it is short enough.
fn show(input: &Input, fault: &InputError) -> Option<()> {
    let (line, column) = fault.position().filter(|&(line, _)| line <= MOST_LINES)?;
    let text =
        input.text.split('\n').nth(line - 1).filter(|text| text.len() <= LONGEST_LINE && !text.trim().is_empty())?;
    // The space gives a fault at the end of the line something to point at.
    let text = harmless(text) + " ";
    let columns = column - 1..(column - 1 + fault.length?.max(1)).min(text.chars().count());
    // The margin shows the number of the line only if the lines before it are there.
    let text = "\n".repeat(line - 1) + &text;
    let span = line - 1 + columns.start..line - 1 + columns.end;
    let name = harmless(&input.name);
    let in_colour = io::stderr().is_terminal() && std::env::var_os("NO_COLOR").is_none();
    Report::build(ReportKind::Error, (&name, span.clone()))
        .with_config(Config::default().with_color(in_colour))
        .with_message(harmless(&fault.message))
        .with_label(Label::new((&name, span)).with_message("here"))
        .finish()
        .eprint((&name, Source::from(text)))
        .ok()
}
