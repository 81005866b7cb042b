//! The `monoidlab` command. Answers go to standard output; notes, progress and errors go to standard error.

mod arguments;
mod input;
mod link;
mod listings;
mod progress;
mod questions;
mod report;
mod requests;
mod teaching;

use std::io::{self, BufWriter, Write};
use std::process::ExitCode;

use clap::Parser;

use arguments::Command;
use report::Failure;

/// Runs the command with the arguments of this process.
pub fn main() -> ExitCode {
    let command = Command::parse();
    let mut out = BufWriter::new(io::stdout().lock());
    let outcome = execute(command, &mut out);
    let flushed = out.flush().map_err(Failure::from);
    outcome.and(flushed).map_or_else(Failure::report, |()| ExitCode::SUCCESS)
}

fn execute(command: Command, out: &mut dyn Write) -> Result<(), Failure> {
    match command {
        Command::Run { file } => requests::run(file.as_deref(), out),
        Command::Size { question, evidence } => questions::size(&question, &evidence, out),
        Command::Equal { arguments, limits, evidence } => questions::equal(&arguments, limits.into(), &evidence, out),
        Command::Identify { question } => questions::identify(&question, out),
        Command::Index { question, subgroup } => questions::index(&question, &subgroup, out),
        Command::Check { file, limits } => questions::check(file.as_deref(), limits.into(), out),
        Command::Complete { question, order } => listings::complete(&question, order.into(), out),
        Command::Words { question, up_to } => listings::words(&question, up_to, out),
        Command::Table { question, format } => listings::table(&question, format, out),
        Command::Link { input, flags } => teaching::link(input.as_ref(), flags, out),
        Command::Mark { hand_ins, seconds } => teaching::mark(&hand_ins, seconds, out),
        Command::Cayley { question, format } => listings::cayley(&question, format, out),
    }
}
