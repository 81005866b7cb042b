//! What code that is not understood could do: every variable and list that it may change becomes unknown.

use std::ops::Range;
use std::rc::Rc;

use rustc_hash::FxHashSet;

use super::super::error::{ReadError, ReadResult};
use super::super::names;
use super::super::symbols::is_listed;
use super::language::{FREE, Language, MAGMA_CONSTRUCTORS};
use super::state::Program;
use super::tokens::Tokens;
use super::values::{Access, Value};

/// Functions that leave their arguments as they are.
const QUERIES: &str = "Length Size Print Display View ViewObj String PrintTo AppendTo Maximum Minimum Sum Set Reversed \
    Filtered List ForAll ForAny Number Position Index Order Group print println show display len length sum max min \
    str repr sorted enumerate zip format map all any type pprint sub order index count subgroup coset_enumeration";
/// What libsemigroups does without changing what is presented.
const PRESENTATION_QUERIES: &str = "validate throw_if_bad_alphabet_or_rules length longest_rule_length \
    shortest_rule_length sort_rules sort_each_rule are_rules_sorted remove_duplicate_rules remove_trivial_rules \
    to_gap_string print repr str len";
/// Functions that run code which is not in the text.
const RUNNERS: &str = "Read Reread ReadAsFunction EvalString BindGlobal exec eval globals locals load attach include";
/// Functions that make a presentation, or change one.
const MAKERS: &str = "free_group xfree_group vfree_group FpGroup Presentation InversePresentation quo \
    FactorGroupFpGroupByRels FactorFreeMonoidByRelations FactorFreeSemigroupByRelations AddRelation AddRelator \
    DeleteRelation ReplaceRelation AddGenerator DeleteGenerator";
/// Words after which a new simple statement starts.
const SEPARATORS: &str = "; do then else repeat begin";

/// How many tokens or items are looked at for each mention of a list.
const LOOKAHEAD: usize = 100;

pub(super) fn is_query(function: &str) -> bool {
    is_listed(QUERIES, function)
        || function.starts_with("Is")
        || function.contains("Subgroup")
        || function.contains("Homomorphism")
}

pub(super) fn is_presentation_query(function: &str) -> bool {
    let is_constructor = function.starts_with(char::is_uppercase) && function != "InversePresentation";
    is_constructor || is_listed(PRESENTATION_QUERIES, function)
}

/// Functions that cannot be skipped, or only by forgetting something.
pub(super) fn has_effects(function: &str) -> bool {
    is_listed(RUNNERS, function) || is_listed(MAKERS, function) || function == "Unbind"
}

fn is_name(token: &str) -> bool {
    names::identifier_length(token) > 0
}

/// What a pass over some code has found.
#[derive(Default)]
struct Effects<'a> {
    assigned: Vec<&'a str>,
    lost: Vec<Value>,
    /// Functions that it mentions.
    called: Vec<Range<usize>>,
    defines_function: bool,
    runs_anything: bool,
    changes_presentation: bool,
}

impl<'a> Program<'_, 'a> {
    /// Skips code. `reason` is the error if it cannot be skipped, or if something that it assigns is needed.
    pub(super) fn pass_over(&mut self, code: Range<usize>, reason: Box<ReadError>) -> ReadResult<()> {
        let unknown = Value::Unknown(Rc::new(ReadError::clone(&reason)));
        let (mut stack, mut seen) = (vec![code], FxHashSet::default());
        while let Some(code) = stack.pop() {
            if !seen.insert(code.clone()) {
                continue;
            }
            self.reader.budget.spend(64 + 32 * code.len())?;
            let effects = self.effects(code.clone());
            if effects.changes_presentation {
                return self.refuse(Err(reason));
            }
            self.lose(effects.lost)?;
            if effects.runs_anything {
                self.reader.budget.spend(self.variables.len())?;
                self.variables.values_mut().for_each(|value| *value = unknown.clone());
            }
            let may_be_function = effects.defines_function || !effects.called.is_empty();
            for name in effects.assigned {
                self.bind(name, if may_be_function { Value::Function(code.clone()) } else { unknown.clone() });
            }
            stack.extend(effects.called);
        }
        Ok(())
    }

    fn effects(&self, code: Range<usize>) -> Effects<'a> {
        let mut tokens = Tokens::new(self.cursor.part(code), self.language);
        let mut effects = Effects::default();
        // Each open bracket, after the token before it.
        let mut calls: Vec<(&str, &str)> = Vec::new();
        // The names that an assignment sign would assign.
        let mut targets = Vec::new();
        let (mut previous, mut is_binding) = ("", false);
        while let Some((token, depth)) = tokens.next() {
            let is_assignment = token == ":=" || (token == "=" && depth == 0 && !self.language.needs_semicolons());
            match token {
                "(" | "[" | "{" => calls.push((previous, token)),
                ")" | "]" | "}" => drop(calls.pop()),
                // Fields of a record are no variables.
                _ if is_assignment && calls.last() == Some(&("rec", "(")) => {}
                _ if is_assignment => effects.assigned.append(&mut targets),
                _ if is_listed(SEPARATORS, token)
                    || (depth == 0 && token == "\n" && !self.language.needs_semicolons()) =>
                {
                    targets.clear();
                    is_binding = false;
                }
                "for" | "del" | "delete" | "Unbind" | "as" | "global" => is_binding = token != "for" || depth == 0,
                "in" => is_binding = false,
                "function" | "procedure" | "func" | "def" | "class" | "lambda" | "→" => {
                    effects.defines_function = true;
                    targets.clear();
                }
                _ if is_name(token) => {
                    let is_member = previous == ".";
                    let is_defined = matches!(previous, "def" | "class" | "function" | "procedure" | "~");
                    if (is_binding || is_defined) && !is_member {
                        effects.assigned.push(token);
                        // As in `del rels[0]`.
                        effects.lost.extend(self.variables.get(token).filter(|_| is_binding).cloned());
                    }
                    let (function, bracket) = calls.last().copied().unwrap_or_default();
                    let is_index = bracket == "[" && is_name(function);
                    if !is_member && !is_index {
                        targets.push(token);
                    }
                    self.mention(token, previous, function, tokens.clone(), &mut effects);
                }
                _ => {}
            }
            previous = token;
        }
        // Julia defines a function as f(x) = ….
        effects.defines_function |=
            self.language == Language::Oscar && tokens.cursor.text[self.statement.clone()].contains(") =");
        effects
    }

    /// What a name may do in the call of `function`, with `previous` before it and `after` after it.
    fn mention(&self, name: &'a str, previous: &str, function: &str, after: Tokens, effects: &mut Effects<'a>) {
        let mut after = after.map(|(token, _)| token);
        let [next, second, third] = [(); 3].map(|()| after.next().unwrap_or(""));
        let is_called = matches!(next, "(" | "<");
        let is_libsemigroups = self.language == Language::Libsemigroups;
        effects.runs_anything |= is_called && previous != "." && is_listed(RUNNERS, name);
        effects.changes_presentation |= is_called && (is_listed(MAKERS, name) || FREE.contains(&name));
        effects.changes_presentation |= is_called && is_libsemigroups && name.starts_with("add_");
        effects.changes_presentation |=
            next == "<" && self.language == Language::Magma && MAGMA_CONSTRUCTORS.contains(&name);
        if matches!(name, "AssignGeneratorVariables" | "inject_variables") {
            effects.runs_anything = true;
        }
        let Some(value) = self.variables.get(name).filter(|_| previous != ".") else { return };
        match value {
            Value::Function(code) => effects.called.push(code.clone()),
            Value::List(id) => {
                let list = &self.lists[id.0];
                let is_assigned = next == "["
                    && after
                        .take_while(|token| !matches!(*token, ";" | "\n"))
                        .take(LOOKAHEAD)
                        .any(|token| matches!(token, "=" | ":="));
                let is_read = next != "."
                    && !is_assigned
                    && !matches!(third, "=" | ":=")
                    && (previous == "in" || next == "[" || is_query(function));
                if is_read || list.access == Access::Constant {
                    // What is read may be an inner list, and be changed.
                    let inner = list.items.iter().take(LOOKAHEAD).filter(|item| matches!(item.value, Value::List(_)));
                    effects.lost.extend(inner.filter(|_| !is_query(function)).map(|_| value.clone()));
                } else {
                    effects.lost.push(value.clone());
                }
            }
            Value::Structure(_) if is_libsemigroups => {
                let is_read = next == "." && (matches!(second, "rules" | "alphabet") || is_presentation_query(second));
                let is_safe = if is_read {
                    third != "." && (third != "(" || after.next() == Some(")"))
                } else {
                    next != "." && is_presentation_query(function)
                };
                effects.changes_presentation |= !is_safe;
            }
            Value::Structure(id) if self.presented(value).is_some() => {
                let divides = next == "/" || (next == "." && second == "quotient");
                let divisor = if next == "/" { second } else { after.next().unwrap_or("") };
                let is_list = !is_name(divisor) || matches!(self.variables.get(divisor), Some(Value::List(_)));
                effects.changes_presentation |= divides && (self.is_free(*id) || is_list);
                effects.changes_presentation |=
                    second == "relators" && self.language == Language::SymPy && !is_query(function) && previous != "in";
            }
            _ => {}
        }
    }
}
