//! The `growth` view: how many irreducible words there are of each length.

use num_bigint::BigUint;
use num_traits::ToPrimitive;

use super::setup::{Language, Setup, Source};
use crate::error::Error;
use crate::presentation::Kind;
use crate::rewriting::{Gilman, GrowthRate};
use crate::scenes::catalogue::{Param, View};
use crate::scenes::elements::solver;
use crate::scenes::model::{Action, Panel, Plot, Scene, Table};
use crate::scenes::{Context, text};

const MOST_LENGTH: usize = 100;
const USUAL_LENGTH: usize = 16;

pub(crate) fn view(cx: &mut Context) -> Result<Scene, Error> {
    let setup = Setup::read(cx, false)?;
    let language = setup.language(cx, Source::Completed)?;
    let acceptor = word_acceptor(cx, &setup, &language)?;
    let words = acceptor.as_ref().unwrap_or(&language.gilman);
    let rate = words.rate(cx.budget)?;
    let usual = match rate {
        GrowthRate::Finite => words.growth(MOST_LENGTH, cx.budget)?.iter().take_while(|n| n.bits() > 0).count(),
        _ => USUAL_LENGTH,
    };
    let length = cx.number(Param::Length, "Up to length", 1..=MOST_LENGTH, usual);
    let mut counts = words.growth(length, cx.budget)?;
    counts[0] -= u32::from(language.is_semigroup());

    let mut table = Table::new(["$n$", "Length $n$", "At most $n$"]);
    let (mut total, mut series) = (BigUint::ZERO, [Vec::new(), Vec::new()]);
    let logarithmic = rate == GrowthRate::Exponential;
    for (length, count) in counts.iter().enumerate() {
        total += count;
        table.row([length.to_string(), text::number(count), text::number(&total)]);
        for (points, value) in series.iter_mut().zip([count, &total]) {
            let value = value.to_f64().filter(|&value| value.is_finite() && (value > 0.0 || !logarithmic));
            points.extend(value.map(|value| (length as f64, value)));
        }
    }
    let is_by_length = setup.order()?.is_by_length();
    let are_elements = acceptor.is_some() || language.rules.is_confluent && is_by_length;
    let y_label = if are_elements { "Elements" } else { "Irreducible words" }.to_owned();
    let series = ["of length $n$", "of length at most $n$"].map(str::to_owned).into_iter().zip(series).collect();
    let plot = Plot { x_label: "Length $n$".to_owned(), y_label: y_label.clone(), logarithmic, series };
    let sentence = match (acceptor.is_some(), words.count(cx.budget)?) {
        (true, _) => by_automatic_structure(rate),
        (false, Some(count)) => finite(&language, count) + &language.rules.caveat(),
        (false, None) => infinite(&language, rate, is_by_length) + &language.rules.caveat(),
    };
    let scene = Scene::new(sentence).main(Panel::new("Growth", plot)).side(Panel::new(y_label, table));
    Ok(match acceptor {
        Some(_) => scene,
        None => {
            let scene = scene.button("See Gilman’s graph", Action::view(View::Gilman).and(Param::Rules, ""));
            setup.offer_more(scene, &language.rules)
        }
    })
}

/// What counts a group's elements when its completion does not end.
fn word_acceptor(cx: &mut Context, setup: &Setup, language: &Language) -> Result<Option<Gilman>, Error> {
    if language.rules.is_confluent || setup.presentation.kind != Kind::Group || !setup.order()?.is_declared_shortlex() {
        return Ok(None);
    }
    Ok(solver(cx)?.borrow_mut().word_acceptor(4 * setup.work(), cx.budget)?)
}

fn describe(rate: GrowthRate) -> String {
    match rate {
        GrowthRate::Finite => "finitely many elements".to_owned(),
        GrowthRate::Polynomial(degree) => format!("polynomial growth of degree {degree}"),
        GrowthRate::Exponential => "exponential growth".to_owned(),
    }
}

fn by_automatic_structure(rate: GrowthRate) -> String {
    format!(
        "The group has {}. The completion has not ended, but an automatic structure gives the exact counts.",
        text::strong(&describe(rate))
    )
}

fn finite(language: &Language, words: BigUint) -> String {
    format!(
        "The {} is {}, with {}{}, as Gilman’s graph has no cycle.",
        language.presentation.kind,
        text::strong("finite"),
        if language.rules.is_confluent { "" } else { "at most " },
        text::count(words - u32::from(language.is_semigroup()), "element"),
    )
}

/// Irreducible words count the elements by length only when the rules are confluent and the order is by length.
fn infinite(language: &Language, rate: GrowthRate, is_by_length: bool) -> String {
    let kind = language.presentation.kind;
    let growth = describe(rate);
    let reason = match rate {
        GrowthRate::Polynomial(degree) => {
            format!("no two cycles of Gilman’s graph meet, and a path can visit at most {degree} of them")
        }
        _ => "two cycles of Gilman’s graph share a vertex".to_owned(),
    };
    match (language.rules.is_confluent, is_by_length || rate == GrowthRate::Exponential) {
        (true, true) => format!("The {kind} has {}: {reason}.", text::strong(&growth)),
        (true, false) => format!(
            "The normal forms have {growth}. In this order they need not be the shortest words, so the {kind} may grow faster."
        ),
        (false, _) => {
            format!("The growth of the {kind} is not known. The words that are irreducible so far have {growth}.")
        }
    }
}
