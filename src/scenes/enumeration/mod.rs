//! Views of node merging, of Todd–Coxeter enumeration, and of the cosets of a subgroup.

pub(super) mod cosets;
mod drawing;
pub(super) mod node_merge;
#[cfg(test)]
mod tests;
pub(super) mod todd_coxeter;

use super::model::{Action, Scene};
use super::{Context, text};
use crate::error::InputError;
use crate::presentation::Presentation;
use crate::scenes::catalogue::{Param, View};
use crate::words::{Alphabet, Word};

fn not_for_inverse_monoids(method: &str, cx: &Context) -> Scene {
    let sentence = format!(
        "{method} needs a finite list of relations between words, and the laws of an inverse monoid are infinitely \
         many. Stephen’s procedure takes its place."
    );
    Scene::new(sentence).button("Open Stephen’s procedure", Action::open(View::Stephen, cx.input()))
}

/// Reads the control `subgroup`. Generators that are the empty word are left out.
fn read_subgroup(cx: &mut Context, group: &Presentation, typed: &str) -> Result<Vec<Word>, InputError> {
    let words = group.read_words(typed, &mut cx.notes).map_err(|fault| fault.in_field(Param::Subgroup))?;
    Ok(words.into_iter().filter(|word| !word.is_empty()).collect())
}

/// `H = ⟨a, b²⟩`.
fn name_subgroup(alphabet: &Alphabet, generators: &[Word]) -> String {
    match generators {
        [] => format!("$H$\u{a0}=\u{a0}{{{}}}", alphabet.identity()),
        _ => format!("$H$\u{a0}=\u{a0}⟨{}⟩", text::list(generators.iter().map(|word| text::word(alphabet, word)))),
    }
}
