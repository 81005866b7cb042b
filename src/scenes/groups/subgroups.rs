//! The subgroups of a group: their lattice if it is finite and not too large, and otherwise those of low index.

use super::lattice::Catalogue;
use super::low_index;
use super::wording::{finite_phrase, generated, words};
use crate::error::Error;
use crate::groups::{MOST_LATTICE_ORDER, Side, identify_group};
use crate::presentation::Kind;
use crate::scenes::catalogue::{Param, View};
use crate::scenes::elements::{Chosen, Labels, all_elements, solver};
use crate::scenes::model::{Action, Scene, Tone};
use crate::scenes::{Context, text};
use crate::solver::Verdict;

/// The subgroups of low index need no size, so they do not wait long for one.
const WORK_FOR_SIZE: u64 = 100_000_000;

pub(crate) fn view(cx: &mut Context) -> Result<Scene, Error> {
    let presentation = cx.presentation()?;
    if presentation.kind != Kind::Group {
        let sentence = format!(
            "This view is for groups. The groups inside a finite {} are named beside its egg-box diagram.",
            presentation.kind
        );
        return Ok(Scene::new(sentence).button("Show the structure", Action::view(View::Structure)));
    }
    let verdict = solver(cx)?.borrow_mut().size_within(WORK_FOR_SIZE, cx.budget)?;
    let why = match verdict {
        Some(Verdict::Finite(size, _)) if size <= MOST_LATTICE_ORDER.into() => return finite(cx),
        Some(Verdict::Finite(..)) => {
            format!("All subgroups are listed only up to {}.", text::count(MOST_LATTICE_ORDER, "element"))
        }
        Some(Verdict::Infinite(_)) => "The group is infinite.".to_owned(),
        None => "The size of the group is not known.".to_owned(),
    };
    low_index::scene(cx, &presentation, &why)
}

fn finite(cx: &mut Context) -> Result<Scene, Error> {
    let presentation = cx.presentation()?;
    let alphabet = &presentation.alphabet;
    let monoid = match all_elements(cx, "lattice")? {
        Ok(monoid) => monoid,
        Err(scene) => return Ok(scene),
    };
    let chosen = Chosen::read(cx, &presentation, &monoid, Side::Left)?;
    let Chosen { group, subgroup, .. } = &chosen;
    let identity = identify_group(&subgroup.as_group(group, cx.budget)?.0, cx.budget)?;
    let generators = words(group, subgroup.generators());
    let symbol = text::mark(Tone::Active, &format!("$H$\u{a0}=\u{a0}{}", generated(alphabet, &generators)));
    let index = text::number(group.order() / subgroup.order());
    let normality = match chosen.is_normal {
        true => {
            let quotient = identify_group(&subgroup.quotient(group, cx.budget)?.0, cx.budget)?;
            format!("is {}. The quotient is {}", text::strong("normal"), finite_phrase(&quotient))
        }
        false => format!("is {}", text::strong("not normal")),
    };
    let sentence =
        format!("The subgroup {symbol} is {}. It has the index {index} and {normality}.", finite_phrase(&identity));
    let catalogue = cx.cached("", |budget| Catalogue::new(group, budget))?;
    let show = |view| {
        Action::view(view).and(Param::Colour, "cosets").and(Param::Subgroup, &chosen.typed).and(Param::Quotient, "")
    };
    let scene = Scene::new(sentence)
        .main(catalogue.panel(cx, alphabet, group, subgroup)?)
        .side(chosen.panel(&Labels::new(alphabet)))
        .button("Cosets in the graph", show(View::Cayley))
        .button("Cosets in the table", show(View::Table));
    Ok(if chosen.is_normal {
        scene.button("Graph of the quotient", show(View::Cayley).and(Param::Quotient, "on"))
    } else {
        scene
    })
}
