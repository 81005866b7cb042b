//! The name that the page adds to the verdict once the picture is drawn.

use std::cell::OnceCell;
use std::rc::Rc;

use super::wording::phrase;
use crate::error::{Error, Resource};
use crate::groups::{Commuting, Identity, identify, identify_generators};
use crate::input::names;
use crate::presentation::{Kind, Presentation};
use crate::scenes::catalogue::{Param, View};
use crate::scenes::elements::solver;
use crate::scenes::model::{Action, Line, Panel, Scene};
use crate::scenes::{Context, text};

/// Nobody has asked for this name, so it may hold the worker only for a few seconds.
const MOST_WORK: u64 = 1 << 30;

pub(super) fn identity(cx: &mut Context) -> Result<Rc<Identity>, Error> {
    Ok(identity_within(cx, u64::MAX)?.expect("no work reaches that"))
}

fn identity_within(cx: &mut Context, work: u64) -> Result<Option<Rc<Identity>>, Error> {
    let presentation = cx.presentation()?;
    let solver = solver(cx)?;
    let typed = names::parse(cx.input(), &mut Vec::new())?;
    let known = cx.cached("", |_| Ok(OnceCell::<Rc<Identity>>::new()))?;
    if known.get().is_none()
        && let Some(identity) =
            cx.budget.at_most(work, |budget| identify(&presentation, typed, &mut solver.borrow_mut(), budget))?
    {
        known.get_or_init(|| Rc::new(identity));
    }
    Ok(known.get().cloned())
}

/// Its sentence follows the verdict's after a comma, and is empty if there is nothing to add.
pub(crate) fn view(cx: &mut Context) -> Result<Scene, Error> {
    let presentation = match cx.presentation() {
        Err(Error::Limit(limit)) if limit.resource == Resource::Method => {
            let name = identify_generators(cx.input(), cx.budget)?.and_then(|identity| identity.name);
            return Ok(Scene::new(name.as_ref().map(phrase).unwrap_or_default()));
        }
        presentation => presentation?,
    };
    let show = (presentation.kind != Kind::InverseMonoid)
        .then(|| Box::new(Action::view(View::Isomorphism).and(Param::Other, "")));
    let Some(identity) = identity_within(cx, MOST_WORK)? else {
        let line = Line { action: show, ..Line::new("not found quickly").lead("Name") };
        return Ok(Scene::new("").main(Panel::lines("Name", [line])));
    };
    let mut lines = Vec::new();
    let number = identity.small_group.map(|(order, number)| format!("SmallGroup({order},\u{a0}{number})"));
    if let Some(name) = &identity.name {
        let line = match (name.is_description(), number) {
            (false, number) => Line { aside: number, action: show, ..Line::new("proved by an isomorphism") },
            (true, Some(number)) => {
                Line { action: show, ..Line::new(number).aside("the product is only a description") }
            }
            (true, None) => Line::new("only a description"),
        };
        lines.push(line.lead("Name"));
    }
    lines.extend(commuting_line(&presentation, &identity.commuting));
    let sentence = match (&identity.name, &identity.commuting) {
        (Some(name), _) => phrase(name),
        (None, Commuting::All) => adjective(presentation.kind).to_owned(),
        (None, Commuting::Not(..)) => format!("not {}", adjective(presentation.kind)),
        (None, Commuting::Unknown) => String::new(),
    };
    let scene = Scene::new(sentence);
    Ok(if lines.is_empty() { scene } else { scene.main(Panel::lines("Name", lines)) })
}

fn adjective(kind: Kind) -> &'static str {
    if kind == Kind::Group { "abelian" } else { "commutative" }
}

pub(super) fn commuting_line(presentation: &Presentation, commuting: &Commuting) -> Option<Line> {
    let alphabet = &presentation.alphabet;
    let line = match *commuting {
        Commuting::Unknown => return None,
        Commuting::All => Line::new("yes"),
        Commuting::Not(x, y) => {
            Line::new(format!("no, as {}\u{a0}≠\u{a0}{}", text::word(alphabet, &[x, y]), text::word(alphabet, &[y, x])))
        }
    };
    Some(line.lead(if presentation.kind == Kind::Group { "Abelian" } else { "Commutative" }))
}
