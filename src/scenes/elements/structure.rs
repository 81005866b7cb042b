//! Green's relations, the special elements, and the powers of the chosen element.

use super::egg_box::egg_boxes;
use super::labels::Labels;
use super::shared::{all_elements, choose, chosen, green};
use crate::budget::Budget;
use crate::error::{Error, Limit};
use crate::finite::{DOrder, FiniteMonoid, Green};
use crate::presentation::{Kind, Presentation};
use crate::scenes::model::{Line, Panel, Scene, Tone};
use crate::scenes::{Context, text};
use crate::words::{Letter, Node};

const MOST_LISTED: usize = 24;

pub(crate) fn structure(cx: &mut Context) -> Result<Scene, Error> {
    let presentation = cx.presentation()?;
    let (alphabet, kind) = (&presentation.alphabet, presentation.kind);
    let monoid = match all_elements(cx, "egg-box diagram")? {
        Ok(monoid) => monoid,
        Err(scene) => return Ok(scene),
    };
    let labels = Labels::read(cx, alphabet)?;
    let green = green(cx, &monoid)?;
    let order = cx.cached("", |budget| Ok(DOrder::new(&monoid, &green, budget)?))?;
    let first_letter = || alphabet.letters().take(1).collect::<Vec<Letter>>();
    let x = monoid.evaluate(&chosen(cx, &presentation).unwrap_or_else(first_letter));

    let class = &green.d_classes[green.d_class(x)];
    let place = match (green.d_classes.len(), class.rows * class.columns) {
        (1, 1) => format!("The {kind} is one H-class, as every group is."),
        _ => format!(
            "Its D-class has {} and {}, with {} in each cell.",
            text::count(class.rows, "row"),
            text::count(class.columns, "column"),
            text::count(class.size / (class.rows * class.columns), "element")
        ),
    };
    let name = text::mark(Tone::Second, &labels.in_full(&monoid.word(x)));
    let sentence = format!("The element {name} {}. {place}", powers_sentence(&presentation, &monoid, x, cx.budget)?);
    let mut scene = Scene::new(sentence).main(egg_boxes(&labels, &monoid, &green, &order, x, cx.budget)?);
    scene.side = facts(&presentation, &labels, &monoid, &green, x, cx.budget)?;
    Ok(scene)
}

/// What follows "The element x": its order, or its index and period.
pub(super) fn powers_sentence(
    presentation: &Presentation,
    monoid: &FiniteMonoid,
    x: Node,
    budget: &mut Budget,
) -> Result<String, Limit> {
    let (index, period) = monoid.index_and_period(x, budget)?;
    let word = monoid.word(x);
    let base = text::factor(&presentation.alphabet, &word);
    let is_atom = word.len() == 1 && !presentation.alphabet.is_inverse(word[0]);
    let power = |exponent: usize| match (exponent, is_atom) {
        (1, _) => base.clone(),
        (_, true) => format!("{base}{}", text::superscript(&exponent.to_string())),
        (_, false) => format!("({base}){}", text::superscript(&exponent.to_string())),
    };
    Ok(match (presentation.kind, index, period) {
        _ if word.is_empty() => "is the identity".to_owned(),
        (Kind::Group, ..) => format!("has the order {}", text::number(period)),
        (_, 1, 1) => "is an idempotent: it equals its square".to_owned(),
        _ => format!(
            "has the index {} and the period {}, as its powers first repeat at {}\u{a0}=\u{a0}{}",
            text::number(index),
            text::number(period),
            power(index + period),
            power(index)
        ),
    })
}

fn facts(
    presentation: &Presentation,
    labels: &Labels,
    monoid: &FiniteMonoid,
    green: &Green,
    chosen: Node,
    budget: &mut Budget,
) -> Result<Vec<Panel>, Limit> {
    let alphabet = &presentation.alphabet;
    let line = |x: Node| {
        let word = monoid.word(x);
        let tone = if x == chosen { Tone::Second } else { Tone::Plain };
        Line::new(labels.of(&word)).tone(tone).action(choose(alphabet, &word))
    };
    let special = |x: Option<Node>| x.map_or_else(|| Line::new("none"), line);
    let number = |count: usize| Line::new(text::number(count));
    let identity = monoid.identity();
    let summary = [
        number(monoid.size()).lead("Elements"),
        special(identity).lead("Identity"),
        special(monoid.zero()).lead("Zero"),
        Line::new(if monoid.is_commutative() { "yes" } else { "no" }).lead("Commutative"),
        number(green.d_classes.len()).lead("D-classes"),
        number(green.total(|class| class.rows)).lead("R-classes"),
        number(green.total(|class| class.columns)).lead("L-classes"),
        number(green.total(|class| class.rows * class.columns)).lead("H-classes"),
    ];
    let chips = |noun: &str, all: usize, first: Vec<Node>| {
        let panel = Panel::chips(text::count(all, noun), first.iter().map(|&x| line(x)));
        if all > first.len() { panel.note(format!("The first {} are shown.", first.len())) } else { panel }
    };

    let (all, mut idempotents) = (green.total(|class| class.idempotents), Vec::new());
    for x in monoid.elements() {
        if idempotents.len() < all.min(MOST_LISTED)
            && green.cell(green.h_class(x)).1
            && monoid.is_idempotent(x, budget)?
        {
            idempotents.push(x);
        }
    }
    let mut panels =
        vec![Panel::lines(format!("The {}", presentation.kind), summary), chips("idempotent", all, idempotents)];
    if let Some(class) = identity.map(|one| green.d_class(one)) {
        let units = monoid.elements().filter(|&x| green.d_class(x) == class).take(MOST_LISTED).collect();
        panels.push(chips("unit", green.d_classes[class].size, units));
    }
    Ok(panels)
}
