//! Text from a file, from standard input or from an argument.

use std::ffi::OsStr;
use std::fs::File;
use std::io::{self, BufRead, BufReader, IsTerminal, Read};
use std::path::Path;

use super::Failure;
use crate::error::Error;
use crate::input::names;
use crate::presentation::{MOST_TEXT, decode};

/// A text, with the name that errors give it.
#[derive(Clone)]
pub(super) struct Input {
    pub(super) name: String,
    pub(super) text: String,
}

/// A file, or standard input for none or `-`.
pub(super) fn open(path: Option<&Path>) -> Result<(String, Box<dyn BufRead>), Failure> {
    let Some(path) = path.filter(|path| path.as_os_str() != "-") else {
        return Ok(("standard input".to_owned(), Box::new(io::stdin().lock())));
    };
    let name = path.display().to_string();
    let file = File::open(path).map_err(|fault| unreadable(&name, &fault))?;
    Ok((name, Box::new(BufReader::new(file))))
}

pub(super) fn unreadable(name: &str, fault: &io::Error) -> Failure {
    Failure::Other(format!("Cannot read {name}: {fault}."))
}

impl Input {
    pub(super) fn argument(name: &str, text: &OsStr) -> Result<Self, Failure> {
        Self::decoded(name.to_owned(), text.as_encoded_bytes())
    }

    fn decoded(name: String, bytes: &[u8]) -> Result<Self, Failure> {
        let text = decode(bytes).map_err(|fault| Failure::Other(format!("Cannot read {name}. {fault}")))?;
        Ok(Self { name, text })
    }

    /// A whole file of at most `most` bytes.
    pub(super) fn file(path: Option<&Path>, most: usize) -> Result<Self, Failure> {
        if path.is_none() && io::stdin().is_terminal() {
            super::report::note("Reading from the terminal. End with Ctrl-D, or Ctrl-Z on Windows.");
        }
        let (name, reader) = open(path)?;
        let mut bytes = Vec::new();
        reader.take(most as u64 + 1).read_to_end(&mut bytes).map_err(|fault| unreadable(&name, &fault))?;
        if bytes.len() > most {
            return Err(Failure::Other(format!(
                "Cannot read {name}: it is longer than the limit of {} MB.",
                most >> 20
            )));
        }
        Self::decoded(name, &bytes)
    }

    /// An argument that names no file, and is the name of a group or has marks that names of files seldom have, is
    /// the presentation itself.
    pub(super) fn presentation(argument: Option<&OsStr>) -> Result<Self, Failure> {
        let has_marks = |text: &OsStr| text.to_string_lossy().contains(['<', '⟨', '|', '∣', '=', ';', '^', '\n']);
        let is_name = |text: &OsStr| !matches!(names::parse(&text.to_string_lossy(), &mut Vec::new()), Ok(None));
        let is_typed = |text: &OsStr| has_marks(text) || text.to_string_lossy().contains("\\langle") || is_name(text);
        match argument {
            Some(text) if is_typed(text) && !Path::new(text).exists() => Self::argument("presentation", text),
            path => Self::file(path.map(Path::new), MOST_TEXT),
        }
    }

    /// An error that comes from this text.
    pub(super) fn blame(&self, error: impl Into<Error>) -> Failure {
        match error.into() {
            Error::Input(fault) => Failure::Input(Box::new((self.clone(), fault))),
            Error::Limit(limit) => limit.into(),
        }
    }
}
