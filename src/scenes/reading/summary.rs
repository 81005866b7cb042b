//! What stands under the editor: how the text was read, and the other ways in which it could be.

use super::{concrete, kinds, parameters};
use crate::error::Error;
use crate::input;
use crate::presentation::{Kind, Unset, parameters_set_in};
use crate::scenes::catalogue::{Param, View};
use crate::scenes::model::{Action, Panel, Scene};
use crate::scenes::{Context, text};

pub(crate) fn view(cx: &mut Context) -> Result<Scene, Error> {
    let (input, mut notes) = (cx.input(), Vec::new());
    let reading = input::parse(input, Unset::Assumed, &mut notes, cx.budget);
    // A slider that has led to an error must stay, to lead out of it.
    let set = reading.as_ref().map_or_else(|_| parameters_set_in(input), |reading| reading.parameters.clone());
    cx.sliders = set.iter().filter_map(|parameter| parameters::slider(parameter, input)).collect();
    // Setting one may change the order of the text, but must not move the slider from under the pointer.
    cx.sliders.sort_by(|x, y| x.name.cmp(&y.name));
    let reading = reading?;
    let kind = reading.written.kind;
    let mut scene = match &reading.representation {
        Some(representation) => concrete::summary(cx, &reading, representation)?,
        None => Scene::new(format!("Read as the {kind} {}", text::presentation(&reading.written))),
    };
    if !notes.is_empty() {
        scene = scene.main(Panel::lines("Notes", notes.iter().map(|note| text::literal(note))));
    }
    let is_inverse_lab = cx.request.lab == "inverse";
    let others: &[Kind] = match (is_inverse_lab, &reading.representation) {
        (true, _) => &[Kind::InverseMonoid],
        (false, None) => &[Kind::Group, Kind::Monoid, Kind::InverseMonoid],
        (false, Some(_)) => &[],
    };
    let mut switches =
        others.iter().filter(|&&other| other != kind).filter_map(|&other| Some((other, kinds::switched(cx, other)?.0)));
    if let Some((other, switched)) = switches.next() {
        let article = if other == Kind::InverseMonoid { "an" } else { "a" };
        scene = scene.button(format!("Read as {article} {other}"), Action::input(switched));
    }
    if !is_inverse_lab {
        if reading.is_kind_guessed {
            scene.under.extend(kinds::verdicts(cx, kind)?);
        }
        if let Some(parameter) = reading.parameters.first() {
            scene = scene
                .button(format!("Table for a range of {}", text::literal(&parameter.name)), Action::view(View::Range));
        }
        if let Some(subgroup) = reading.spelled_subgroup() {
            scene =
                scene.button("Show the subgroup's cosets", Action::view(View::Cosets).and(Param::Subgroup, subgroup));
        }
    }
    Ok(match (is_inverse_lab, kind == Kind::InverseMonoid) {
        (false, true) => scene.button("Open in the inverse monoids lab", Action::open(View::Munn, input)),
        (true, false) => scene.button("Open in the presentations lab", Action::open(View::Cayley, input)),
        _ => scene,
    })
}
