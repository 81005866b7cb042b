//! Reading a whole text: which form it has, and where in it an error lies.

use super::clean::{self, Clean, Medium};
use super::error::{ReadError, ReadResult};
use super::limits::MOST_TEXT;
use super::paper::{self, Layout, Paper};
use super::parameters::{Origin, Parameter, Parameters, Unset};
use super::programs::{Code, Language};
use super::reader::Reader;
use super::{ace, heading};
use crate::budget::{Budget, Limits};
use crate::concrete::Representation;
use crate::error::{Error, InputError};
use crate::optional::optional;
use crate::presentation::data::{Kind, Presentation};
use crate::words::{Alphabet, Word};

/// All that a text says.
#[derive(Debug, Clone)]
pub(crate) struct Reading {
    /// The kind, the generators and the relations that are written. Beside a representation there are none.
    pub(crate) written: Presentation,
    /// The generators' values, if they are given as permutations, maps or matrices.
    pub(crate) representation: Option<Representation>,
    /// Words that generate the subgroup which ACE's input names.
    pub(crate) subgroup: Option<Vec<Word>>,
    /// Those that are used, in the order in which they are met.
    pub(crate) parameters: Vec<Parameter>,
    /// Whether the text names no kind.
    pub(crate) is_kind_guessed: bool,
}

impl Reading {
    /// Adds to `notes` a sentence for each reading that had to be chosen.
    pub(crate) fn new(text: &str, unset: Unset, notes: &mut Vec<String>, budget: &mut Budget) -> Result<Self, Error> {
        check_size(text, budget)?;
        let mut clean = clean::clean(text, Medium::Paper);
        if let Some(language) = Language::of(&clean.text) {
            drop(clean);
            return read_program(text, language, notes, budget);
        }
        let mut read = || {
            if let Some(start) = ace::find(&clean.text) {
                let mut reader = Reader::new(&clean.text, notes, budget);
                ace::read(&mut reader, start)?;
                return Self::of(&mut reader, None);
            }
            let mut parameters = Parameters { unset, ..Parameters::default() };
            let layout = paper::lay_out(&mut clean.text, &mut parameters)?;
            let mut reader = Reader::new(&clean.text, notes, budget);
            reader.parameters = parameters;
            let representation = Paper { source: text, clean: &clean }.read(&mut reader, &layout)?;
            Self::of(&mut reader, representation)
        };
        let mut reading = read().map_err(|error| located(*error, text, Medium::Paper))?;
        reading.parameters.iter_mut().for_each(|parameter| locate_value(parameter, text));
        Ok(reading)
    }

    /// The subgroup's words with commas between them.
    pub(crate) fn spelled_subgroup(&self) -> Option<String> {
        let words = self.subgroup.as_ref()?.iter().map(|word| self.written.alphabet.spell(word));
        Some(words.collect::<Vec<_>>().join(", "))
    }

    fn of(reader: &mut Reader, representation: Option<Representation>) -> ReadResult<Self> {
        let is_free = |parameter: &Parameter| parameter.is_used && !matches!(parameter.origin, Origin::Formula(_));
        Ok(Self {
            written: reader.take_presentation()?,
            representation,
            subgroup: reader.write_out_subgroup()?,
            parameters: reader.parameters.list.iter().filter(|parameter| is_free(parameter)).cloned().collect(),
            is_kind_guessed: reader.is_kind_guessed,
        })
    }
}

optional!(link_programs:
    fn read_program(text: &str, language: Language, notes: &mut Vec<String>, budget: &mut Budget)
        -> Result<Reading, Error> = evaluate);

fn evaluate(text: &str, language: Language, notes: &mut Vec<String>, budget: &mut Budget) -> Result<Reading, Error> {
    let session = clean::clean(text, Medium::Program).text;
    let code = Code::new(&session, language);
    let mut reader = Reader::new(&code.text, notes, budget);
    let reading = code.read(&mut reader).and_then(|representation| Reading::of(&mut reader, representation));
    reading.map_err(|error| located(*error, text, Medium::Program))
}

impl From<Presentation> for Reading {
    fn from(written: Presentation) -> Self {
        Self { written, representation: None, subgroup: None, parameters: Vec::new(), is_kind_guessed: false }
    }
}

impl Presentation {
    /// Reads a presentation, and adds to `notes` a sentence for each reading that had to be chosen.
    pub(crate) fn read(text: &str, notes: &mut Vec<String>) -> Result<Self, InputError> {
        unlimited(|budget| Self::read_within(text, notes, budget))
    }

    /// As [`Self::read`], under limits on time and memory. A user's text goes through `input`, which takes more forms.
    pub(crate) fn read_within(text: &str, notes: &mut Vec<String>, budget: &mut Budget) -> Result<Self, Error> {
        match Reading::new(text, Unset::Refused, notes, budget)? {
            Reading { written, representation: None, .. } => Ok(written),
            _ => {
                Err(InputError::new("Generators and relations are needed here, not permutations, maps or matrices.")
                    .into())
            }
        }
    }

    /// A presentation without relations. Its generators' names are checked as typed ones are.
    pub(crate) fn free(kind: Kind, names: &[String]) -> Result<Self, InputError> {
        let (mut notes, mut budget) = (Vec::new(), Budget::new(Limits::new(f64::INFINITY, f64::INFINITY)));
        let mut reader = Reader::new("", &mut notes, &mut budget);
        names.iter().try_for_each(|name| reader.declare(name, 0..0).map(drop)).map_err(|error| match *error {
            ReadError::At(_, message) => InputError::new(message),
            ReadError::Limit(limit) => InputError::new(limit.to_string()),
        })?;
        let alphabet = Alphabet::new(reader.names.generators().to_vec(), kind.has_inverses());
        Ok(Self { kind, alphabet, relations: Vec::new() })
    }

    /// Reads one word over this presentation's letters.
    pub(crate) fn read_word(&self, text: &str, notes: &mut Vec<String>) -> Result<Word, InputError> {
        unlimited(|budget| self.read_word_within(text, notes, budget))
    }

    /// As [`Self::read_word`], under limits on time and memory.
    pub(crate) fn read_word_within(
        &self,
        text: &str,
        notes: &mut Vec<String>,
        budget: &mut Budget,
    ) -> Result<Word, Error> {
        Ok(self.read_over(text, notes, budget, |reader| reader.single_word())?.pop().unwrap_or_default())
    }

    /// Reads words separated by commas. The list may be empty.
    pub(crate) fn read_words(&self, text: &str, notes: &mut Vec<String>) -> Result<Vec<Word>, InputError> {
        unlimited(|budget| self.read_over(text, notes, budget, |reader| reader.word_list()))
    }

    fn read_over(
        &self,
        text: &str,
        notes: &mut Vec<String>,
        budget: &mut Budget,
        read: fn(&mut Reader) -> ReadResult<()>,
    ) -> Result<Vec<Word>, Error> {
        check_size(text, budget)?;
        let clean = clean::clean(text, Medium::Paper);
        let mut reader = Reader::new(&clean.text, notes, budget);
        reader.use_alphabet_of(self);
        read(&mut reader)
            .and_then(|()| reader.write_out(self.kind))
            .map_err(|error| located(*error, text, Medium::Paper))
    }
}

/// The parts of a text that is not for a program.
fn on_paper(text: &str) -> Option<(Clean, Layout, Parameters)> {
    let mut clean = clean::clean(text, Medium::Paper);
    if Language::of(&clean.text).is_some() || ace::find(&clean.text).is_some() {
        return None;
    }
    let mut parameters = Parameters::default();
    let layout = paper::lay_out(&mut clean.text, &mut parameters).ok()?;
    Some((clean, layout, parameters))
}

/// The parameters that a text sets to numbers, even if the rest of it cannot be read.
pub(crate) fn parameters_set_in(text: &str) -> Vec<Parameter> {
    let mut parameters = on_paper(text).map(|(.., parameters)| parameters.list).unwrap_or_default();
    parameters.retain(|parameter| matches!(parameter.origin, Origin::Number(_)));
    parameters.iter_mut().for_each(|parameter| locate_value(parameter, text));
    parameters
}

/// Moves the place of a parameter's value from the clean text to the text as it was typed.
fn locate_value(parameter: &mut Parameter, source: &str) {
    if let Origin::Number(span) = &mut parameter.origin {
        *span = clean::locate(source, Medium::Paper, span.clone());
    }
}

/// The same text with `kind` put in, if it is written as on paper and has no kind just before it.
pub(crate) fn with_kind(text: &str, kind: Kind) -> Option<String> {
    let (clean, layout, _) = on_paper(text)?;
    let Layout::Framed(frame) = layout else {
        return Some(format!("{kind}\n{text}"));
    };
    heading::read(&clean.text[..frame.open]).ok().filter(|heading| heading.kind.is_none())?;
    let mut at = clean::locate(text, Medium::Paper, frame.open..frame.open + 1).start;
    // A size such as \left belongs to the bracket.
    at = text[..at].trim_end_matches(|c: char| c.is_ascii_alphabetic()).strip_suffix('\\').map_or(at, str::len);
    let name = if clean.is_latex { format!("\\text{{{kind}}}") } else { kind.to_string() };
    Some(format!("{}{name} {}", &text[..at], &text[at..]))
}

/// The error at its place in the text as it was typed.
fn located(error: ReadError, source: &str, medium: Medium) -> Error {
    match error {
        ReadError::At(span, message) => InputError::at(source, clean::locate(source, medium, span), message).into(),
        ReadError::Limit(limit) => limit.into(),
    }
}

fn check_size(text: &str, budget: &Budget) -> Result<(), Error> {
    if text.len() > MOST_TEXT {
        return Err(
            InputError::new("The text is longer than the limit of 64 MB. Shorten its words with powers.").into()
        );
    }
    // The clean copy, and the letters before they are written out.
    Ok(budget.room_for(text.len() * 3)?)
}

/// The limits on input alone bound the time and memory of reading.
fn unlimited<T>(read: impl FnOnce(&mut Budget) -> Result<T, Error>) -> Result<T, InputError> {
    read(&mut Budget::new(Limits::new(f64::INFINITY, f64::INFINITY))).map_err(|error| match error {
        Error::Input(fault) => fault,
        Error::Limit(_) => InputError::new("There is not enough memory to read this text."),
    })
}
