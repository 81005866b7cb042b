//! `link` and `mark`.

use std::ffi::OsString;
use std::io::Write;
use std::path::{Path, PathBuf};

use super::arguments::{LinkFlags, LinkFormat};
use super::input::{self, Input};
use super::{Failure, link, report};
use crate::budget::{Budget, Limits};
use crate::presentation::MOST_TEXT;
use crate::scenes::teaching::documents::NamedText;
use crate::scenes::teaching::embed::{Choices, State, attribute_text};
use crate::scenes::teaching::marks::Marks;

/// `link` draws the view only to find faults in the input, and those show at once.
const LINK_SECONDS: f64 = 1.0;
/// As on the page.
const MOST_FILE_BYTES: usize = 32 << 20;
const FRAME_HEIGHT: u32 = 780;
/// Course systems put each student's files in a folder or two. Links among folders may go round for ever.
const MOST_DEPTH: usize = 4;

/// The kind of link for the text of a lecture or a homework file.
fn document_kind(text: &str) -> Result<Option<&'static str>, Failure> {
    let Some(kind) = ["homework", "lecture"].into_iter().find(|kind| text.contains(&format!("\"monoidlab-{kind}\"")))
    else {
        return Ok(None);
    };
    match serde_json::from_str::<serde_json::Value>(text) {
        Ok(value) if value["format"] == format!("monoidlab-{kind}") => Ok(Some(kind)),
        Ok(_) => Err(Failure::Other("This file is neither a lecture nor a homework.".to_owned())),
        Err(fault) => Err(Failure::Other(format!("This {kind} is damaged: {fault}."))),
    }
}

pub(super) fn link(argument: Option<&OsString>, flags: LinkFlags, out: &mut dyn Write) -> Result<(), Failure> {
    // Any short text can be an expression, so only a file that exists is taken for one.
    let source = match argument {
        Some(text) if text != "-" && !Path::new(text).exists() => Input::argument("input", text)?,
        path => Input::file(path.map(Path::new), MOST_TEXT)?,
    };
    let LinkFlags { lab, view, step, param, practice, editable, site, format } = flags;
    let (fragment, attributes) = if let Some(kind) = document_kind(&source.text)? {
        let fragment = link::pack(kind, &source.text);
        (fragment.clone(), fragment.map(|fragment| format!("src=\"#{fragment}\"")))
    } else {
        let choices = Choices { lab, view, params: param.into_iter().collect(), step, practice };
        let mut budget = Budget::new(Limits { seconds: LINK_SECONDS, ..Limits::default() });
        let state = State::new(source.text.trim_end().to_owned(), choices, &mut budget).map_err(|fault| match fault
            .field
            .clone()
        {
            Some(name) => Failure::Other(format!("In the parameter {name}: {fault}")),
            None => source.blame(fault),
        })?;
        (link::pack(link::STATE, &state.json()), Some(state.attributes()))
    };

    let too_large = || Failure::Other("This is too large for a link.".to_owned());
    let folder = site.trim_end_matches("index.html").trim_end_matches('/');
    let address = attribute_text(folder);
    match format {
        LinkFormat::Link => writeln!(out, "{folder}/#{}", fragment.ok_or_else(too_large)?)?,
        LinkFormat::Tag => {
            let attributes = attributes.ok_or_else(too_large)?;
            writeln!(out, "<script type=\"module\" src=\"{address}/monoid-lab.js\"></script>")?;
            writeln!(out, "<monoid-lab {attributes}{}></monoid-lab>", if editable { " editable" } else { "" })?;
        }
        LinkFormat::Iframe => writeln!(
            out,
            "<iframe src=\"{address}/embed.html{}#{}\" title=\"monoidlab\" width=\"100%\" height=\"{FRAME_HEIGHT}\" \
             style=\"border: 0\" allow=\"fullscreen; clipboard-write\"></iframe>",
            if editable { "?editable" } else { "" },
            fragment.ok_or_else(too_large)?
        )?,
    }
    Ok(())
}

/// The files in a folder and in its folders, by name. Hidden ones are left out.
fn files_in(folder: &Path, depth: usize) -> Result<Vec<PathBuf>, Failure> {
    let entries = std::fs::read_dir(folder).and_then(|entries| entries.map(|entry| Ok(entry?.path())).collect());
    let mut paths: Vec<PathBuf> = entries.map_err(|fault| input::unreadable(&folder.display().to_string(), &fault))?;
    paths.retain(|path| !path.file_name().is_some_and(|name| name.to_string_lossy().starts_with('.')));
    paths.sort();
    let mut files = Vec::new();
    for path in paths {
        if path.is_dir() && depth < MOST_DEPTH {
            files.extend(files_in(&path, depth + 1)?);
        } else {
            files.push(path);
        }
    }
    Ok(files)
}

fn texts(argument: Option<&OsString>) -> Result<Vec<NamedText>, Failure> {
    let named = |Input { name, text }| NamedText { name, text };
    let path = argument.map(Path::new);
    match path {
        Some(folder) if folder.is_dir() => {
            // One student's photograph must not stop the marking. It gets a row that says so.
            let read = |path: PathBuf| {
                let empty = || NamedText { name: path.display().to_string(), text: String::new() };
                let file = Some(&path).filter(|path| path.is_file());
                file.and_then(|path| Input::file(Some(path), MOST_FILE_BYTES).ok()).map_or_else(empty, named)
            };
            Ok(files_in(folder, 0)?.into_iter().map(read).collect())
        }
        Some(link) if link.to_string_lossy().contains('#') && !link.exists() => {
            Ok(vec![named(Input::argument("link", link.as_os_str())?)])
        }
        _ => Ok(vec![named(Input::file(path, MOST_FILE_BYTES)?)]),
    }
}

pub(super) fn mark(arguments: &[OsString], seconds: f64, out: &mut dyn Write) -> Result<(), Failure> {
    let mut files = if arguments.is_empty() { texts(None)? } else { Vec::new() };
    for argument in arguments {
        files.extend(texts(Some(argument))?);
    }
    let marks = Marks::new(&files, &link::unpack, &mut Budget::new(Limits { seconds, ..Limits::default() }))?;
    out.write_all(marks.csv().as_bytes())?;
    report::note(&marks.summary());
    Ok(())
}
