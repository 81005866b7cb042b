//! A GAP session that was copied from after the line which makes its free group.

use std::collections::BTreeSet;

use super::super::cursor::Cursor;
use super::super::error::ReadResult;
use super::super::names;
use super::language::{FREE, Language, arguments, divides_free};
use super::state::Program;
use super::tokens::Tokens;
use super::values::Definition;
use crate::presentation::data::Kind;

impl Program<'_, '_> {
    /// Takes the generators from GAP's output, or else from the relators. `session` is the text with its output.
    pub(super) fn declare_unnamed_free(&mut self, session: &str) -> ReadResult<()> {
        let mut code = self.cursor;
        if self.language != Language::Gap || FREE.iter().any(|call| arguments(code.text, call).next().is_some()) {
            return Ok(());
        }
        self.reader.budget.spend(16 * code.text.len())?;
        let used = || divides_free(code.text).then(|| (Kind::Group, used_generators(code)));
        let Some((kind, names)) = printed_generators(session).or_else(used).filter(|(_, names)| !names.is_empty())
        else {
            return Ok(());
        };
        while code.eat(";") {}
        let span = code.at..code.end;
        self.begin_generators(kind, span.clone())?;
        names.iter().try_for_each(|name| self.reader.declare(name, span.clone()).map(drop))?;
        self.unnamed_free = Some(self.add_structure(Definition::Free, span.clone()));
        // The output may be that of a quotient, so the free structure itself is no answer.
        self.loose_relations = Some(span);
        Ok(())
    }
}

/// From `<fp group on the generators [ a, b ]>`.
fn printed_generators(session: &str) -> Option<(Kind, Vec<String>)> {
    let (before, after) = session.split_once(" on the generators")?;
    let (list, _) = after.trim_start().strip_prefix('[')?.split_once(']')?;
    let what = before.rsplit('<').next()?;
    let kinds = [("monoid", Kind::Monoid), ("semigroup", Kind::Semigroup), ("group", Kind::Group)];
    let (_, kind) = kinds.into_iter().find(|(word, _)| what.contains(word))?;
    Some((kind, list.split(',').map(|name| name.trim().to_owned()).collect()))
}

/// The names that are multiplied or raised to a power, and never assigned. With pairs, the kind could be any.
fn used_generators(code: Cursor) -> Vec<String> {
    let (mut used, mut assigned) = (BTreeSet::new(), BTreeSet::new());
    let mut window = [""; 3];
    for (token, _) in Tokens::new(code, Language::Gap).filter(|(token, _)| *token != "\n") {
        window = [window[1], window[2], token];
        match window {
            [_, "[", "["] => return Vec::new(),
            [_, name, ":="] => _ = assigned.insert(name),
            [before, name, "^" | "*" | "," | "]" | ")"] if names::identifier_length(name) > 0 => {
                let is_factor = before == "*" || (matches!(token, "^" | "*") && !matches!(before, "." | "^" | "-"));
                used.extend(is_factor.then_some(name));
            }
            _ => {}
        }
    }
    used.difference(&assigned).map(|&name| name.to_owned()).collect()
}
