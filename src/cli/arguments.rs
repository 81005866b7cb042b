//! Subcommands and flags. Their comments are the help text.

use std::ffi::OsString;
use std::path::PathBuf;

use clap::{Args, Parser, ValueEnum};

use crate::budget::Limits;
use crate::scenes::teaching::embed::LAST_STEP;
use crate::words::OrderKind;

const AFTER_HELP: &str = "Examples:
  monoidlab size 'group < a, b | a^2, b^3, (ab)^5 >'
  monoidlab equal braid.txt aba bab
  monoidlab identify 'group < a, b | aba = b, bab = a >'
  monoidlab cayley a5.g | dot -Tsvg > a5.svg

Exit codes: 0 an answer, 1 an invalid certificate, 2 bad input, 3 unknown within the limits.";

/// Answers questions about monoids and groups given by generators and relations.
#[derive(Parser)]
#[command(name = "monoidlab", version, after_help = AFTER_HELP)]
pub(super) enum Command {
    /// Print the number of elements, or "infinite"
    Size {
        #[command(flatten)]
        question: Question,
        #[command(flatten)]
        evidence: Evidence,
    },
    /// Print whether two words are "equal" or "different"
    #[command(override_usage = "monoidlab equal [OPTIONS] [PRESENTATION] <U> <V>")]
    Equal {
        /// A file or the presentation itself, then two words. With only the words, standard input is read
        #[arg(required = true, num_args = 1..=3, value_name = "ARGUMENTS")]
        arguments: Vec<OsString>,
        #[command(flatten)]
        limits: LimitFlags,
        #[command(flatten)]
        evidence: Evidence,
    },
    /// Print the name of the group or monoid, and then its SmallGroups number if it has one
    Identify {
        #[command(flatten)]
        question: Question,
    },
    /// Print the index of a subgroup, or "infinite"
    Index {
        #[command(flatten)]
        question: Question,
        /// The generators of the subgroup, one word in each argument. Give - before them to read standard input
        #[arg(value_name = "WORD")]
        subgroup: Vec<OsString>,
    },
    /// Print the reduced confluent rewriting system, one rule a line
    Complete {
        #[command(flatten)]
        question: Question,
        /// The order on words
        #[arg(long, default_value = "shortlex")]
        order: OrderFlag,
    },
    /// Print the shortlex least word of each element, one a line, in dictionary order
    Words {
        #[command(flatten)]
        question: Question,
        /// Leave out words of more letters than this. Needed if there are infinitely many
        #[arg(long, value_name = "LENGTH", value_parser = clap::value_parser!(u32).range(..=10_000_000))]
        up_to: Option<u32>,
    },
    /// Print the multiplication table
    Table {
        #[command(flatten)]
        question: Question,
        /// Aligned columns, or comma-separated values
        #[arg(long, default_value = "text")]
        format: TableFormat,
    },
    /// Print the right Cayley graph
    Cayley {
        #[command(flatten)]
        question: Question,
        /// For Graphviz, for other graph programs, or one arrow a row
        #[arg(long, default_value = "dot")]
        format: GraphFormat,
    },
    /// Check a certificate, and print what it proves
    Check {
        /// The certificate, or an answer that holds one [default: standard input]
        file: Option<PathBuf>,
        #[command(flatten)]
        limits: LimitFlags,
    },
    /// Print the link, the tag or the iframe that opens an input in the page
    Link {
        /// A file or the text itself, or the file of a lecture or a homework [default: standard input]
        input: Option<OsString>,
        #[command(flatten)]
        flags: LinkFlags,
    },
    /// Replay students' homework, and print the marks as CSV
    Mark {
        /// Folders, files, links or lists of links. Add the homework's own file to check them against it
        /// [default: standard input]
        hand_ins: Vec<OsString>,
        /// Give up after this much time for the whole class
        #[arg(long, default_value_t = 600.0, value_parser = amount, allow_negative_numbers = true)]
        seconds: f64,
    },
    /// Answer JSON requests, one a line
    Run {
        /// The requests [default: standard input]
        file: Option<PathBuf>,
    },
}

#[derive(Args)]
pub(super) struct Question {
    /// A file, or the presentation itself in quotes [default: standard input]
    pub(super) presentation: Option<OsString>,
    #[command(flatten)]
    pub(super) limits: LimitFlags,
}

#[derive(Args, Clone, Copy)]
pub(super) struct LimitFlags {
    /// Give up after this much time
    #[arg(long, default_value_t = Limits::default().seconds, value_parser = amount, allow_negative_numbers = true)]
    seconds: f64,
    /// Give up before taking more memory than this
    #[arg(long, default_value_t = Limits::default().megabytes, value_parser = amount, allow_negative_numbers = true)]
    megabytes: f64,
}

impl From<LimitFlags> for Limits {
    fn from(flags: LimitFlags) -> Self {
        Self::new(flags.seconds, flags.megabytes)
    }
}

fn amount(text: &str) -> Result<f64, &'static str> {
    text.parse()
        .ok()
        .filter(|value: &f64| value.is_finite() && *value >= 0.0)
        .ok_or("give a number that is not negative")
}

#[derive(Args)]
pub(super) struct LinkFlags {
    /// presentations, inverse, automata or thompson [default: by the input, as for a tag]
    #[arg(long)]
    pub(super) lab: Option<String>,
    /// A view of that lab [default: its first]
    #[arg(long)]
    pub(super) view: Option<String>,
    /// A number from 0, or "last"
    #[arg(long, default_value = "0", value_parser = step)]
    pub(super) step: u32,
    /// The value of one of the view's controls. It may be given several times
    #[arg(long, value_name = "NAME=VALUE", value_parser = setting)]
    pub(super) param: Vec<(String, String)>,
    /// The student makes the moves
    #[arg(long)]
    pub(super) practice: bool,
    /// Readers of the tag or the iframe can change the input and the view
    #[arg(long)]
    pub(super) editable: bool,
    /// The address of your copy of the site
    #[arg(long, value_name = "ADDRESS", default_value = "http://127.0.0.1:8000/")]
    pub(super) site: String,
    /// What to print
    #[arg(long, default_value = "link")]
    pub(super) format: LinkFormat,
}

fn step(text: &str) -> Result<u32, &'static str> {
    if text == "last" { Ok(LAST_STEP) } else { text.parse().or(Err("give a number from 0, or \"last\"")) }
}

fn setting(text: &str) -> Result<(String, String), &'static str> {
    let (name, value) = text.split_once('=').ok_or("write it as NAME=VALUE")?;
    Ok((name.to_owned(), value.to_owned()))
}

#[derive(Clone, Copy, ValueEnum)]
pub(super) enum LinkFormat {
    Link,
    Tag,
    Iframe,
}

#[derive(Args)]
pub(super) struct Evidence {
    /// Write a proof of the answer to this file, for `monoidlab check`
    #[arg(long, value_name = "FILE")]
    pub(super) certificate: Option<PathBuf>,
}

#[derive(Clone, Copy, ValueEnum)]
pub(super) enum OrderFlag {
    Shortlex,
    Recursive,
}

impl From<OrderFlag> for OrderKind {
    fn from(flag: OrderFlag) -> Self {
        match flag {
            OrderFlag::Shortlex => Self::Shortlex,
            OrderFlag::Recursive => Self::Recursive,
        }
    }
}

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
pub(super) enum TableFormat {
    Text,
    Csv,
}

#[derive(Clone, Copy, ValueEnum)]
pub(super) enum GraphFormat {
    Dot,
    Graphml,
    Csv,
}
