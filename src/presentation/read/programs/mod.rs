//! The input of GAP, KBMAG, Magma, Oscar, Sage, SymPy and libsemigroups.
//!
//! Assignments and expressions are evaluated. Loops, functions and unknown calls are not: whatever they could change
//! becomes unknown (`effects`), and the text is refused if the presentation depends on anything unknown.

mod effects;
mod elements;
mod expressions;
mod functions;
mod kbmag;
mod language;
mod libsemigroups;
mod operators;
mod quotients;
mod result;
mod state;
mod statements;
mod tokens;
mod transcript;
mod unnamed_free;
mod values;

use std::ops::Range;

use super::error::{ReadError, ReadResult};
use super::reader::Reader;
use crate::concrete::Representation;
pub(super) use language::Language;
use state::Program;

/// A program's text, parted from what stands round it.
pub(super) struct Code<'a> {
    language: Language,
    /// The whole clean text.
    session: &'a str,
    pub(super) text: String,
    title: Option<&'a str>,
}

impl<'a> Code<'a> {
    pub(super) fn new(session: &'a str, language: Language) -> Self {
        let (text, title) = transcript::code_of(session, language);
        Self { language, session, text, title }
    }

    /// The reader's text is this code. Gives the generators as permutations, maps or matrices if that is what they are.
    pub(super) fn read(&self, reader: &mut Reader) -> ReadResult<Option<Representation>> {
        self.title.into_iter().for_each(|title| reader.note_title(title));
        let mut cursor = reader.cursor;
        let mut program = Program::new(reader, self.language);
        program.declare_unnamed_free(self.session)?;
        let (mut skipped, mut first_error) = (Vec::new(), None);
        while cursor.peek().is_some() {
            // A script's main block always runs.
            if cursor.eat(";")
                || ["\"__main__\"", "'__main__'"]
                    .iter()
                    .any(|main| cursor.eat_all(&["if", "__name__", "==", main, ":"]))
            {
                continue;
            }
            let statement = tokens::statement(cursor, self.language);
            cursor.at = statement.end;
            let statement = cursor.since(statement.start);
            match run(&mut program, statement.clone())? {
                Ok(true) => continue,
                Ok(false) => {}
                Err(error) => drop(first_error.get_or_insert(error)),
            }
            program.reader.budget.reserve(&mut skipped, 1)?;
            skipped.push(statement);
        }
        let Some(last) = program.last_structure() else {
            let problem = format!(
                "This looks like {}, but no generators are found. Define them in a statement of their own.",
                self.language.name()
            );
            return Err(
                first_error.unwrap_or_else(|| ReadError::at(skipped.first().cloned().unwrap_or(0..0), &problem))
            );
        };
        let representation = program.finish(last)?;
        reader.note_skipped(&skipped);
        Ok(representation)
    }
}

/// Says whether a statement was understood, or why it had to be passed over.
fn run(program: &mut Program, statement: Range<usize>) -> ReadResult<ReadResult<bool>> {
    let text = &program.cursor.text[statement.clone()];
    program.reader.budget.spend(64 + 8 * text.len())?;
    if text.contains(['[', '{']) && text.contains(['^', '*']) {
        program.loose_relations.get_or_insert(statement.clone());
    }
    program.cursor = program.cursor.part(statement.clone());
    program.statement = statement.clone();
    program.given_names.clear();
    let structures = program.structures.len();
    match program.run_statement() {
        Err(error)
            if program.is_refused || program.structures.len() > structures || matches!(*error, ReadError::Limit(_)) =>
        {
            Err(error)
        }
        Err(error) => program.pass_over(statement, error.clone()).map(|()| Err(error)),
        understood => Ok(understood),
    }
}
