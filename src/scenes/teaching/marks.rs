//! Marking: each hand-in is replayed. The `marks` view and `monoidlab mark` both come here.

use std::collections::{BTreeMap, BTreeSet};

use serde::Deserialize;

use super::documents::{Document, HandIn, Homework, NamedText, Unpack, found_in};
use super::edits::usual_name;
use super::{Exercise, drawn, no_exercise};
use crate::budget::Budget;
use crate::error::{Error, InputError, Limit, Resource};
use crate::scenes::catalogue::{self, Param, View};
use crate::scenes::model::{Action, Cell, Panel, Scene, Table, Tone};
use crate::scenes::{Context, SceneRequest, text};

const COLUMNS: [&str; 10] =
    ["file", "student", "status", "moves", "wrong", "hints", "shown", "homework", "exercise", "note"];
/// For one hand-in, so that none can hold up the rest. Making its exercise again may take half of it.
const MOST_WORK: u64 = 1_200_000_000;
/// Of an exercise in its cell.
const MOST_CHARACTERS: usize = 300;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
enum Status {
    Finished,
    Unfinished,
    /// It is for another homework than the author's, or not for the exercise that this student gets.
    Mismatched,
    Unreadable,
}

impl Status {
    fn name(self) -> &'static str {
        match self {
            Self::Finished => "finished",
            Self::Unfinished => "unfinished",
            Self::Mismatched => "mismatched",
            Self::Unreadable => "unreadable",
        }
    }
}

struct Mark {
    place: String,
    hand_in: Option<Box<HandIn>>,
    status: Status,
    /// The moves that the replay accepted.
    moves: usize,
    notes: Vec<String>,
}

impl Mark {
    fn unreadable(place: String, why: String) -> Self {
        Self { place, hand_in: None, status: Status::Unreadable, moves: 0, notes: vec![why] }
    }

    fn cells(&self) -> [String; COLUMNS.len()] {
        let told = |tell: &dyn Fn(&HandIn) -> String| self.hand_in.as_deref().map(tell).unwrap_or_default();
        [
            self.place.clone(),
            told(&|hand_in| hand_in.student.clone()),
            self.status.name().to_owned(),
            told(&|_| self.moves.to_string()),
            told(&|hand_in| hand_in.wrong.to_string()),
            told(&|hand_in| hand_in.hints.to_string()),
            told(&|hand_in| hand_in.shown.to_string()),
            told(&|hand_in| hand_in.homework.label()),
            told(&|hand_in| hand_in.exercise.in_a_line()),
            self.notes.join(" "),
        ]
    }
}

impl Exercise {
    fn in_a_line(&self) -> String {
        let params = self.params.iter().filter(|(name, _)| *name != Param::Edition.name());
        let lines =
            self.input.lines().map(str::to_owned).chain(params.map(|(name, value)| format!("{name} = {value}")));
        lines.collect::<Vec<_>>().join("; ").chars().take(MOST_CHARACTERS).collect()
    }
}

fn draw(request: &SceneRequest, budget: &mut Budget) -> Result<Scene, Error> {
    // A hand-in may name any view, this one too.
    let view = View::named(&request.lab, &request.view).filter(|&view| view != View::Marks);
    drawn(view.and_then(catalogue::whole).ok_or_else(no_exercise)?, request, budget)
}

/// Whether the hand-in's exercise is the one that its homework gives its student.
fn is_own(hand_in: &HandIn, budget: &mut Budget) -> Result<bool, Error> {
    let mut expected = hand_in.homework.exercise.clone();
    if hand_in.homework.varies {
        let mut request = SceneRequest { view: View::Variant.name().to_owned(), ..expected.request(Vec::new()) };
        request.params.insert(Param::Exercise.into(), expected.view.clone());
        request.params.insert(Param::Seed.into(), hand_in.student.clone());
        let open = draw(&request, budget)?.buttons.pop().ok_or_else(no_exercise)?.action;
        expected.input = open.input.unwrap_or(expected.input);
        expected.params.extend(open.params.unwrap_or_default());
    }
    Ok(hand_in.exercise == expected)
}

fn replayed(place: &str, hand_in: &HandIn, set: &[Homework], budget: &mut Budget) -> Result<Mark, Error> {
    let scene = draw(&hand_in.exercise.request(hand_in.moves.clone()), budget)?;
    let question = scene.question.ok_or_else(no_exercise)?;
    let mut status = if question.prompt.is_none() { Status::Finished } else { Status::Unfinished };
    let mut notes = Vec::new();
    // The last may be a try that was never mended.
    if hand_in.moves.len() > question.accepted.len() + 1 {
        notes.push(format!("{} of its moves are not valid.", hand_in.moves.len() - question.accepted.len()));
    }
    if !set.is_empty() && !set.contains(&hand_in.homework) {
        status = Status::Mismatched;
        notes.push("It is for another homework than yours, or yours was changed.".to_owned());
    } else if !is_own(hand_in, budget)? {
        notes.push(format!("It is {}, but this version does not give this student this exercise.", status.name()));
        status = Status::Mismatched;
    }
    if !hand_in.homework.hints && (hand_in.hints > 0 || hand_in.shown > 0) {
        notes.push("Hints were not allowed.".to_owned());
    }
    Ok(Mark { place: place.to_owned(), hand_in: None, status, moves: question.accepted.len(), notes })
}

fn marked(place: String, hand_in: Box<HandIn>, set: &[Homework], budget: &mut Budget) -> Result<Mark, Limit> {
    let outcome = budget.at_most(MOST_WORK, |budget| match replayed(&place, &hand_in, set, budget) {
        Err(Error::Limit(limit)) if limit.resource == Resource::Time => Err(limit),
        outcome => Ok(outcome),
    })?;
    let mark = match outcome {
        Some(Ok(mark)) => mark,
        Some(Err(error)) => Mark::unreadable(place, error.to_string()),
        None => Mark::unreadable(place, "It takes too long to replay.".to_owned()),
    };
    Ok(Mark { hand_in: Some(hand_in), ..mark })
}

pub(crate) struct Marks {
    marks: Vec<Mark>,
    /// Whether the author's own homework was among the files.
    is_checked: bool,
}

impl Marks {
    pub(crate) fn new(files: &[NamedText], unpack: Unpack, budget: &mut Budget) -> Result<Self, Limit> {
        let mut set = Vec::new();
        let mut handed_in = Vec::new();
        for file in files {
            for (place, document) in found_in(file, unpack, budget)? {
                match document {
                    Document::Homework(homework) => set.push(*homework),
                    Document::HandIn(hand_in) => handed_in.push((place, Ok(hand_in))),
                    Document::Unreadable(why) => handed_in.push((place, Err(why))),
                }
            }
        }
        let mut marks = Vec::new();
        let mut seen = BTreeSet::new();
        for (place, hand_in) in handed_in {
            let mut mark = match hand_in {
                Ok(hand_in) => marked(place, hand_in, &set, budget)?,
                Err(why) => Mark::unreadable(place, why.to_owned()),
            };
            if let Some(hand_in) = &mark.hand_in
                && !seen.insert((usual_name(&hand_in.student), hand_in.homework.label()))
            {
                mark.notes.push("This student has an earlier row.".to_owned());
            }
            marks.push(mark);
        }
        Ok(Self { marks, is_checked: !set.is_empty() })
    }

    pub(crate) fn summary(&self) -> String {
        let having = |status| self.marks.iter().filter(|mark| mark.status == status).count();
        let counts = [Status::Finished, Status::Unfinished, Status::Mismatched, Status::Unreadable]
            .into_iter()
            .filter(|&status| having(status) > 0)
            .map(|status| format!("{} {}", having(status), status.name()));
        let counts = counts.collect::<Vec<_>>().join(", ");
        match (self.marks.is_empty(), self.is_checked) {
            (true, _) => "There are no hand-ins here.".to_owned(),
            (false, true) => format!("{counts}."),
            (false, false) => format!("{counts}. Add the homework’s own file or link to check that they are for it."),
        }
    }

    pub(crate) fn csv(&self) -> String {
        let rows = self.marks.iter().map(|mark| mark.cells().map(|cell| field(&cell)).join(","));
        std::iter::once(COLUMNS.join(",")).chain(rows).map(|row| row + "\n").collect()
    }
}

/// A spreadsheet would run text that starts like a formula, and a terminal would obey control characters.
fn field(text: &str) -> String {
    let text = text.replace(char::is_control, " ");
    let text = if text.trim_start().starts_with(['=', '+', '-', '@']) { format!("'{text}") } else { text };
    if text.contains(['"', ',', ';']) { format!("\"{}\"", text.replace('"', "\"\"")) } else { text }
}

/// The input of the view, as JSON.
#[derive(Deserialize)]
struct Dropped {
    files: Vec<NamedText>,
    /// The JSON in each of their links, by fragment. The browser can inflate, so the page's engine need not.
    links: BTreeMap<String, String>,
}

pub(in crate::scenes) fn view(cx: &mut Context) -> Result<Scene, Error> {
    let Dropped { files, links } =
        serde_json::from_str(cx.input()).map_err(|_| InputError::new("This is not a list of files."))?;
    let marks = Marks::new(&files, &|fragment| links.get(fragment).cloned(), cx.budget)?;
    let mut table = Table::new(COLUMNS);
    for mark in &marks.marks {
        let tone = match mark.status {
            Status::Finished => Tone::Good,
            Status::Unfinished => Tone::Plain,
            Status::Mismatched | Status::Unreadable => Tone::Bad,
        };
        let cell = |(column, content): (&str, String)| {
            Cell::new(text::literal(&content)).tone(if column == "status" { tone } else { Tone::Plain })
        };
        table.row(COLUMNS.into_iter().zip(mark.cells()).map(cell));
    }
    // Without the byte-order mark, Excel misreads names.
    let save = Action::save("marks.csv", format!("\u{feff}{}", marks.csv()));
    Ok(Scene::new(marks.summary()).main(Panel::new("Marks", table)).button("Save as CSV", save))
}
