//! What all views of the elements start from: the solver, the elements and the chosen one.

use std::cell::RefCell;
use std::rc::Rc;

use crate::error::Error;
use crate::finite::{FiniteMonoid, Green};
use crate::presentation::{Kind, Presentation};
use crate::scenes::catalogue::{Param, View};
use crate::scenes::model::{Action, Scene};
use crate::scenes::{Context, text};
use crate::solver::{Method, Solver, Verdict};
use crate::words::{Alphabet, Letter, Word};

/// The most elements that a view holds at once.
pub(super) const MOST_ELEMENTS: usize = 4_000_000;

/// One solver serves all views of an input, so that "Keep going" goes on from where it stopped.
pub(in crate::scenes) fn solver(cx: &mut Context) -> Result<Rc<RefCell<Solver>>, Error> {
    let presentation = cx.presentation()?;
    cx.cached("", |_| Ok(RefCell::new(Solver::new(&presentation, Method::Auto))))
}

/// All the elements, or a scene that says why they cannot be listed and so why there is no `subject`.
pub(in crate::scenes) fn all_elements(
    cx: &mut Context,
    subject: &str,
) -> Result<Result<Rc<FiniteMonoid>, Scene>, Error> {
    let (kind, solver) = (cx.presentation()?.kind, solver(cx)?);
    let mut solver = solver.borrow_mut();
    let sentence = match solver.size(cx.budget)? {
        Verdict::Finite(size, _) if size > MOST_ELEMENTS.into() => {
            format!("The {kind} has {}, which is too many for its {subject}.", text::count(size, "element"))
        }
        _ => match solver.monoid(cx.budget)? {
            Ok(monoid) if monoid.size() == 0 => return Ok(Err(empty())),
            Ok(monoid) => return Ok(Ok(monoid)),
            Err(_) if kind == Kind::InverseMonoid => return Ok(Err(infinite_inverse_monoid(cx, subject))),
            Err(_) => format!("The {kind} is infinite, so its {subject} cannot be drawn."),
        },
    };
    Ok(Err(Scene::new(sentence).button("Show a part of the Cayley graph", Action::view(View::Cayley))))
}

pub(super) fn empty() -> Scene {
    Scene::new("A semigroup without generators has no elements, so there is nothing to show.")
}

pub(super) fn infinite_inverse_monoid(cx: &Context, subject: &str) -> Scene {
    Scene::new(format!("The inverse monoid is infinite, so its {subject} cannot be drawn."))
        .button("Show Munn trees", Action::open(View::Munn, cx.input()))
}

pub(in crate::scenes) fn green(cx: &mut Context, monoid: &FiniteMonoid) -> Result<Rc<Green>, Error> {
    cx.cached("", |budget| Ok(Green::new(monoid, budget)?))
}

/// The element that the user has clicked in any view. No control shows it, so one that cannot be read is ignored.
pub(in crate::scenes) fn chosen(cx: &mut Context, presentation: &Presentation) -> Option<Word> {
    presentation.read_word(cx.param(Param::Element)?, &mut Vec::new()).ok()
}

pub(in crate::scenes) fn choose(alphabet: &Alphabet, word: &[Letter]) -> Action {
    Action::set(Param::Element, alphabet.spell(word))
}

/// The first two generators, or the only one twice: something to ask about in any presentation.
pub(super) fn two_letters(alphabet: &Alphabet) -> Word {
    let generators = alphabet.generators().len();
    (0..2).filter(|_| generators > 0).map(|generator| alphabet.letter(generator % generators)).collect()
}
