//! What the views of this lab read, and what they say when the input does not suit them.

use std::rc::Rc;

use crate::error::Error;
use crate::inverse::{MunnTree, Relator, Unsuited, require_inverse_monoid};
use crate::presentation::Presentation;
use crate::scenes::catalogue::{Param, View};
use crate::scenes::model::{Action, Scene};
use crate::scenes::{Context, text};
use crate::words::{Alphabet, Letter, Node, Word, freely_reduce};

pub(super) const NAMES: [&str; 2] = ["$u$", "$v$"];

/// A typed word with its Munn tree.
pub(super) struct Typed {
    pub(super) word: Word,
    pub(super) tree: Rc<MunnTree>,
}

pub(super) fn monoid(cx: &mut Context) -> Result<Rc<Presentation>, Error> {
    let presentation = cx.presentation()?;
    require_inverse_monoid(&presentation)?;
    Ok(presentation)
}

/// The defaults for u and v. They are equal if a·b·b⁻¹·a⁻¹ = 1, or with one generator if a·a⁻¹ = 1.
pub(in crate::scenes) fn defaults(alphabet: &Alphabet) -> [String; 2] {
    let words: [&[u16]; 2] = match alphabet.generators().len() {
        0 => [&[], &[]],
        1 => [&[0, 0, 1, 1, 1, 0], &[1, 0]],
        _ => [&[0, 2, 3, 1, 3, 0], &[3, 0, 2, 3]],
    };
    words.map(|word| alphabet.spell(&word.iter().map(|&letter| Letter(letter)).collect::<Word>()))
}

/// Puts the control for u (side 0) or v (side 1) on the page, and returns its text.
pub(super) fn control(cx: &mut Context, monoid: &Presentation, side: usize) -> String {
    cx.text([Param::U, Param::V][side], ["Word u", "Word v"][side], &defaults(&monoid.alphabet)[side])
}

pub(super) fn read(cx: &mut Context, monoid: &Presentation, side: usize, text: &str) -> Result<Rc<Typed>, Error> {
    let word = cx.word(monoid, [Param::U, Param::V][side], text)?;
    cx.cached(text, |budget| Ok(Typed { tree: Rc::new(MunnTree::of(&word, budget)?), word }))
}

pub(super) fn one_word(cx: &mut Context, monoid: &Presentation) -> Result<Rc<Typed>, Error> {
    let text = control(cx, monoid, 0);
    read(cx, monoid, 0, &text)
}

pub(super) fn two_words(cx: &mut Context, monoid: &Presentation) -> Result<[Rc<Typed>; 2], Error> {
    let texts = [control(cx, monoid, 0), control(cx, monoid, 1)];
    Ok([read(cx, monoid, 0, &texts[0])?, read(cx, monoid, 1, &texts[1])?])
}

/// The relator, or a scene that explains why there is none and leads to Stephen's procedure.
pub(super) fn relator(cx: &mut Context, monoid: &Presentation) -> Result<Result<Rc<Relator>, Scene>, Error> {
    let found = cx.cached("", |budget| Ok(Relator::of(monoid, budget)?.map(Rc::new)))?;
    Ok((*found).clone().map_err(|unsuited| {
        let (Unsuited::NoEmptySide(number) | Unsuited::NotIdempotent(number)) = unsuited;
        let (alphabet, (left, right)) = (&monoid.alphabet, &monoid.relations[number]);
        let fault = match unsuited {
            Unsuited::NoEmptySide(_) => format!("neither side of {} is 1", text::relation(alphabet, left, right)),
            Unsuited::NotIdempotent(_) => {
                let relator = [&left[..], right].concat();
                let (shown, reduced) = (text::word(alphabet, &relator), text::word(alphabet, &freely_reduce(&relator)));
                format!("the walk of {shown} ends at {reduced}, not at 1")
            }
        };
        Scene::new(format!(
            "This method needs relations $e = 1$ in which $e$ is an idempotent, a word whose letters all cancel. Here \
             {fault}. Stephen's procedure takes any relations."
        ))
        .button("Run Stephen's procedure", Action::view(View::Stephen))
        .button("Compare two words with it", Action::view(View::CompareWords))
    }))
}

/// Says which vertex keeps the relator from being positively labelled, if one does.
pub(super) fn not_positive(alphabet: &Alphabet, relator: &Relator) -> Option<String> {
    let vertex = name(alphabet, &relator.tree, relator.negative_vertex()?);
    Some(format!("The relator is not positively labelled, as its vertex {vertex} has an inverse letter"))
}

/// For input that a view could not show legibly, even in part.
pub(super) fn too_large(what: &str, size: usize, most: usize) -> Scene {
    Scene::new(format!(
        "This view shows up to {} {what}, and here there would be {}. Shorten the input, or compare the words by their \
         trees, which works at any size.",
        text::number(most),
        text::number(size)
    ))
    .button("Compare the words", Action::view(View::CompareWords))
}

/// The reduced word of a vertex, typeset.
pub(super) fn name(alphabet: &Alphabet, tree: &MunnTree, vertex: Node) -> String {
    text::word(alphabet, &tree.word(vertex))
}
