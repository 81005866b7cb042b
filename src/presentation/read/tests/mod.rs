//! Tables of inputs. Each expected reading was worked out from the input, not taken from the reader.

mod elements;
mod limits;
mod paper;
mod programs;

use crate::presentation::Presentation;

/// Each text must read as its plain form.
fn check_readings(cases: &[(&str, &str)]) {
    let wrong = cases.iter().filter_map(|(text, plain)| {
        let read = text.parse::<Presentation>().map(|presentation| presentation.to_string());
        (read.as_deref() != Ok(*plain)).then(|| format!("{text}\n  gave {read:?}\n  not {plain}\n"))
    });
    assert_none(wrong);
}

/// Each text marks the characters at fault with « and », and must be refused there with that phrase.
fn check_errors(cases: &[(&str, &str)]) {
    let wrong = cases.iter().filter_map(|(marked, phrase)| {
        let (before, rest) = marked.split_once('«').unwrap();
        let line = before.replace("\r\n", "\n").split('\n').count();
        let column = before.rsplit('\n').next().unwrap().chars().count() + 1;
        let length = rest.split_once('»').unwrap().0.chars().count();
        let read = marked.replace(['«', '»'], "").parse::<Presentation>().map(|presentation| presentation.to_string());
        let fits = read.as_ref().is_err_and(|fault| {
            (fault.position(), fault.length) == (Some((line, column)), Some(length)) && fault.message.contains(phrase)
        });
        (!fits).then(|| format!("{marked}\n  gave {read:?}\n"))
    });
    assert_none(wrong);
}

/// Each text must have one note for each phrase, in that order, and no others.
fn check_notes(cases: &[(&str, &[&str])]) {
    let wrong = cases.iter().filter_map(|(text, phrases)| {
        let mut notes = Vec::new();
        let read = Presentation::read(text, &mut notes).map(drop);
        let fits = notes.len() == phrases.len() && notes.iter().zip(*phrases).all(|(note, it)| note.contains(it));
        (read.is_err() || !fits).then(|| format!("{text}\n  gave {read:?} {notes:?}\n"))
    });
    assert_none(wrong);
}

fn assert_none(wrong: impl Iterator<Item = String>) {
    let wrong: String = wrong.collect();
    assert!(wrong.is_empty(), "\n{wrong}");
}
