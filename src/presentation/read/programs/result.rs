//! Which of the structures that a program makes is the one that it is about.

use super::super::error::{ReadError, ReadResult, quote};
use super::language::Language;
use super::quotients::SECOND;
use super::state::{NOT_RUN, Program};
use super::values::{Definition, StructureId, Value};
use crate::concrete::Representation;
use crate::presentation::data::Kind;

impl Program<'_, '_> {
    /// Hands the last structure to the reader.
    pub(super) fn finish(&mut self, id: StructureId) -> ReadResult<Option<Representation>> {
        self.check_alone(id)?;
        if let Definition::Generated(kind, generators) = &mut self.structures[id.0].definition {
            let kind = *kind;
            let generators = std::mem::replace(generators, Ok(Vec::new()))?;
            return self.representation(kind, generators).map(Some);
        }
        if let Some(span) = self.loose_relations.clone().filter(|_| self.is_free(id)) {
            let problem = "may hold relations, but no quotient by them is found. Add one, as in G := F / rels.";
            return Err(self.cursor.error_at(span, problem));
        }
        for relation in self.all_relations(id)? {
            let has_empty_side = relation.left.len() == 0 || relation.right.is_some_and(|right| right.len() == 0);
            if has_empty_side && self.reader.kind == Some(Kind::Semigroup) {
                let fix = if self.language == Language::Libsemigroups {
                    "Add p.contains_empty_word(True) for"
                } else {
                    "Make it"
                };
                return Err(self.cursor.error_at(
                    relation.span,
                    &format!("has the empty word, which a semigroup lacks. {fix} a monoid."),
                ));
            }
            self.reader.relate(relation.left, relation.right, relation.span)?;
        }
        Ok(None)
    }

    /// The last presentation, or if there is none the last structure of permutations, maps or matrices.
    pub(super) fn last_structure(&self) -> Option<StructureId> {
        let all = || (0..self.structures.len()).map(StructureId);
        all().rfind(|&id| self.presented(&Value::Structure(id)).is_some()).or_else(|| all().next_back())
    }

    /// Refuses a text that is about several structures, or that has replaced its structure with an unknown one.
    fn check_alone(&mut self, id: StructureId) -> ReadResult<()> {
        let mut is_held = vec![false; self.structures.len()];
        for (_, value) in self.variables.iter().filter(|(name, _)| *name != "last") {
            if let Value::Structure(held) | Value::Isomorphic(held) = value {
                is_held[held.0] = true;
            }
        }
        let last = &self.structures[id.0];
        if let Some(statement) = last.named_at.clone().filter(|_| !is_held[id.0]) {
            let name = self.cursor.part(statement.clone()).identifier();
            return Err(match self.variables.get(name) {
                Some(Value::Unknown(error)) => Box::new(ReadError::clone(error)),
                Some(Value::Function(code)) => self.cursor.error_at(code.clone(), NOT_RUN),
                _ => self
                    .cursor
                    .error_at(statement, "is replaced later by something that is not understood. Remove one."),
            });
        }
        let mut is_ancestor = vec![false; self.structures.len()];
        self.ancestry(id).for_each(|ancestor| is_ancestor[ancestor.0] = true);
        let is_presented = |id| self.presented(&Value::Structure(id)).is_some();
        let mut others = (0..id.0)
            .map(StructureId)
            .filter(|&other| !self.is_free(other) && is_presented(other) == is_presented(id))
            .peekable();
        let has_others = others.peek().is_some();
        let is_rival = |other: StructureId| {
            let structure = &self.structures[other.0];
            let is_step = is_ancestor[other.0]
                && structure.last_used < last.span.end
                && (last.named_at.is_some() || !is_held[other.0]);
            !is_step && (is_held[other.0] || structure.named_at.is_none())
        };
        if others.any(is_rival) {
            return Err(self.cursor.error_at(last.span.clone(), SECOND));
        } else if has_others {
            let note = format!(
                "The text makes more than one structure. The last is read: {}.",
                quote(&self.cursor.text[last.span.clone()])
            );
            self.reader.note(note);
        }
        Ok(())
    }
}
