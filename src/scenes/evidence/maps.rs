//! The substitution test, and direct products.

use super::proofs::explain;
use super::{chain, not_for_inverse_monoids};
use crate::budget::Budget;
use crate::error::{Error, Limit};
use crate::evidence::{Proof, direct_product, fresh_name, substitution_test};
use crate::presentation::{Kind, Presentation};
use crate::scenes::catalogue::Param;
use crate::scenes::model::{Action, Line, Panel, Scene, Tone};
use crate::scenes::{Context, text};
use crate::solver::{Method, Solver, Verdict};
use crate::words::Word;

/// The work for each of the sizes that are shown beside a product.
const SIZE_WORK: u64 = 10_000_000;
const MOST_FOLDED_PROOFS: usize = 20;

fn second_presentation(cx: &mut Context, name: Param, text: &str) -> Result<Presentation, Error> {
    crate::input::read(text, &mut cx.notes, cx.budget).map_err(|error| error.in_field(name))
}

pub(crate) fn substitution(cx: &mut Context) -> Result<Scene, Error> {
    let source = cx.presentation()?;
    if let Some(scene) = not_for_inverse_monoids(cx, &source) {
        return Ok(scene);
    }
    let target = cx.wide_text(Param::Target, "Target", cx.input());
    // The default takes the generators of the target backwards, which asks whether it has that symmetry.
    let known = crate::input::read(&target, &mut Vec::new(), cx.budget).ok();
    let names = known.as_ref().map_or(&[][..], |target| target.alphabet.generators());
    let image = |generator: usize| names.iter().rev().nth(generator % names.len().max(1)).map_or("1", String::as_str);
    let default: Vec<&str> = (0..source.alphabet.generators().len()).map(image).collect();
    let images = cx.text(Param::Images, "Images of the generators", &default.join(", "));
    let target = second_presentation(cx, Param::Target, &target)?;
    let images = target.read_words(&images, &mut cx.notes).map_err(|fault| fault.in_field(Param::Images))?;
    let proofs = substitution_test(&source, &target, &images, cx.budget)?;

    let (from, to) = (&source.alphabet, &target.alphabet);
    let line = |(number, (u, v)): (usize, &(Word, Word))| {
        let (line, own) = (Line::default().lead((number + 1).to_string()), text::relation(from, u, v));
        match proofs.get(number) {
            Some(Proof::Equal(derivation)) => Line {
                text: format!("{own}  becomes  {}", text::relation(to, &derivation.goal.left, &derivation.goal.right)),
                folded: if number < MOST_FOLDED_PROOFS { chain::lines(to, derivation, false) } else { Vec::new() },
                ..line.aside("holds").tone(Tone::Good)
            },
            Some(Proof::Different { u, v, .. }) => Line {
                text: format!("{own}  becomes  {}", text::relation(to, u, v)),
                ..line.aside("fails").tone(Tone::Bad)
            },
            _ => Line { text: own, ..line.aside("not tested").tone(Tone::Dim) },
        }
    };
    let tests = chain::shortened(source.relations.iter().enumerate().map(line), source.relations.len());
    let tests = Panel::lines("The relations after substituting", tests)
        .note("Click one that holds for its derivation in the target.");
    let arrow = |generator: usize| {
        format!("{}\u{a0}↦\u{a0}{}", text::letter(from, from.letter(generator)), text::word(to, &images[generator]))
    };
    let map = text::list((0..images.len()).map(arrow));
    Ok(match proofs.last() {
        Some(proof @ Proof::Different { .. }) => {
            let mut scene = explain(&target, proof, cx.budget)?;
            let failure = text::mark(Tone::Bad, &format!("relation {} fails", proofs.len()));
            scene.sentence =
                format!("The map {map} gives no homomorphism, since {failure}. In the target, {}", scene.sentence);
            scene.main.insert(0, tests);
            // Beside a relation that fails, it must be plain whose relations these are.
            scene.side.iter_mut().for_each(|panel| panel.title = "Relations of the target".to_owned());
            scene
        }
        _ => Scene::new(format!(
            "The map {map} gives a homomorphism, since it turns every relation into one that holds in the target."
        ))
        .main(tests)
        .side(Panel::lines("Relations of the target", chain::relations(to, &target.relations))),
    })
}

pub(crate) fn product(cx: &mut Context) -> Result<Scene, Error> {
    let first = cx.presentation()?;
    if !matches!(first.kind, Kind::Group | Kind::Monoid) {
        let sentence = match first.kind {
            Kind::Semigroup => {
                "This view needs a group or a monoid. It writes the pair $(g, h)$ as $(g, 1)(1, h)$, and a semigroup need not have a $1$."
            }
            _ => "This view needs a group or a monoid. It does not present products of inverse monoids.",
        };
        return Ok(Scene::new(sentence).button("Try a group", Action::input("group ⟨a, b | a^2, b^3, (ab)^2⟩")));
    }
    let name = fresh_name(&|name| !first.alphabet.generators().contains(name));
    let second = cx.wide_text(Param::Factor, "Second factor", &format!("{} ⟨{name} | {name}^2 = 1⟩", first.kind));
    let second = second_presentation(cx, Param::Factor, &second)?;
    let product = direct_product(&first, &second).map_err(|fault| fault.in_field(Param::Factor))?;

    let (ours, theirs) = (first.relations.len(), second.relations.len());
    let mut lines = chain::relations(&product.alphabet, &product.relations);
    for (number, line) in lines.iter_mut().enumerate().filter(|(_, line)| line.lead.is_some()) {
        let (origin, tone) = match number {
            _ if number < ours => ("from the first factor", Tone::Plain),
            _ if number < ours + theirs => ("from the second factor", Tone::Plain),
            _ => ("the factors commute", Tone::Good),
        };
        (line.aside, line.tone) = (Some(origin.to_owned()), tone);
    }
    lines.insert(0, Line::new(text::strong(&text::presentation(&product))));
    let mut panel = Panel::lines("The direct product", lines);
    let names =
        second.alphabet.generators().iter().zip(&product.alphabet.generators()[first.alphabet.generators().len()..]);
    let renamed: Vec<String> =
        names.filter(|(old, new)| old != new).map(|(old, new)| text::literal(&format!("{old} is now {new}"))).collect();
    if !renamed.is_empty() {
        panel = panel.note(format!("In the second factor, {}.", text::list(renamed.into_iter())));
    }
    let mut sizes = Vec::new();
    for (label, presentation) in [("first factor", &*first), ("second factor", &second), ("product", &product)] {
        sizes.push(Line::new(size(presentation, cx.budget)?).aside(label));
    }
    let sentence = "The direct product has the generators and relations of both factors, and each generator of the first \
                    commutes with each of the second.";
    Ok(Scene::new(sentence)
        .main(panel)
        .side(Panel::lines("Sizes", sizes).note("Each is worked out from its own presentation."))
        .button("Open the product", Action::input(product.to_string())))
}

fn size(presentation: &Presentation, budget: &mut Budget) -> Result<String, Limit> {
    Ok(match Solver::new(presentation, Method::Auto).size_within(SIZE_WORK, budget)? {
        Some(Verdict::Finite(size, _)) => text::count(size, "element"),
        Some(Verdict::Infinite(_)) => "infinite".to_owned(),
        None => "not found quickly".to_owned(),
    })
}
