//! What can be shown of a monoid that is infinite, too large, or not understood yet.

use std::rc::Rc;

use super::shared::{empty, infinite_inverse_monoid, solver};
use crate::budget::Budget;
use crate::error::{Error, Limit};
use crate::finite::FiniteMonoid;
use crate::presentation::Kind;
use crate::scenes::catalogue::Param;
use crate::scenes::model::{Action, Scene};
use crate::scenes::{Context, text};
use crate::solver::{Ball, Solver, Verdict};
use crate::words::{Letter, Word, shortlex};

/// The work after which a view shows what it has: a twentieth of a second or so.
const PATIENCE: u64 = 1 << 24;
/// The same once the monoid is known to be infinite, when a complete system comes at once or hardly ever.
const PATIENCE_WITH_THE_INFINITE: u64 = 1 << 22;

pub(super) enum Knowledge {
    Whole(Rc<FiniteMonoid>),
    Part(Part),
    /// A scene that says why there is nothing to show.
    Nothing(Box<Scene>),
}

pub(super) struct Part {
    /// "The group is infinite."
    pub(super) size: String,
    /// Whether different reduced words are known to be different elements.
    pub(super) is_exact: bool,
    is_decided: bool,
}

/// The whole monoid if it is soon found and has at most `most` elements.
pub(super) fn survey(cx: &mut Context, most: usize, subject: &str) -> Result<Knowledge, Error> {
    let (kind, solver) = (cx.presentation()?.kind, solver(cx)?);
    let mut solver = solver.borrow_mut();
    let patience = if cx.param(Param::Wait).is_some() { u64::MAX } else { PATIENCE };
    let verdict = solver.size_within(patience, cx.budget)?;
    let (size, patience) = match &verdict {
        Some(Verdict::Finite(size, _)) if *size <= most.into() => {
            return Ok(match solver.monoid(cx.budget)? {
                Ok(monoid) if monoid.size() > 0 => Knowledge::Whole(monoid),
                _ => Knowledge::Nothing(Box::new(empty())),
            });
        }
        Some(Verdict::Finite(size, _)) => (format!("The {kind} has {}.", text::count(size, "element")), PATIENCE),
        Some(Verdict::Infinite(_)) if kind == Kind::InverseMonoid => {
            return Ok(Knowledge::Nothing(Box::new(infinite_inverse_monoid(cx, subject))));
        }
        Some(Verdict::Infinite(_)) => (format!("The {kind} is infinite."), PATIENCE_WITH_THE_INFINITE),
        None => (format!("A quick search did not find the size of the {kind}."), PATIENCE),
    };
    let is_exact = solver.prepare_to_reduce(patience, cx.budget)?;
    Ok(Knowledge::Part(Part { size, is_exact, is_decided: verdict.is_some() }))
}

impl Part {
    /// Adds what the reader must know if the words may not all be different.
    pub(super) fn qualify(&self, mut scene: Scene) -> Scene {
        if !self.is_exact {
            scene.sentence += " No complete rewriting system is known, so some words shown apart may be equal.";
        }
        if self.is_decided { scene } else { scene.button("Wait for the verdict", Action::set(Param::Wait, "on")) }
    }
}

/// Grows a ball to `radius`, or until it is past `most` elements. Gives the radius of the largest ball within both.
pub(super) fn grow(
    ball: &mut Ball,
    radius: usize,
    most: usize,
    solver: &mut Solver,
    budget: &mut Budget,
) -> Result<usize, Limit> {
    while ball.within().len() <= radius && ball.len() <= most {
        ball.grow(&mut |word, budget| solver.reduce(word, budget), budget)?;
    }
    Ok(ball.within().iter().take(radius + 1).rposition(|&count| count <= most).unwrap_or(0))
}

/// The shorter of the two words that are at hand for an element: the reduced one, and its walk from the centre.
pub(super) fn name(centre: &[Letter], walk: Word, on_left: bool, reduced: &[Letter]) -> Word {
    let spelled = spell(centre, walk, on_left);
    if shortlex(reduced, &spelled).is_lt() { reduced.to_vec() } else { spelled }
}

/// The word of the element that a walk from the centre reaches.
pub(super) fn spell(centre: &[Letter], mut walk: Word, on_left: bool) -> Word {
    if on_left {
        walk.reverse();
        [&walk, centre].concat()
    } else {
        [centre, &walk].concat()
    }
}
