//! The isomorphism that proves a name, or a comparison with a second presentation.

use std::cell::RefCell;

use super::name::{commuting_line, identity};
use super::wording::{phrase, typed, typeset};
use crate::error::Error;
use crate::evidence::length;
use crate::groups::{Identity, Isomorphism, Likeness, compare};
use crate::input::names::Name;
use crate::presentation::{Kind, Presentation};
use crate::scenes::catalogue::{Param, View};
use crate::scenes::elements::solver;
use crate::scenes::model::{Action, Line, Panel, Scene};
use crate::scenes::{Context, text};
use crate::solver::{Method, Solver};
use crate::words::{Alphabet, Word};

const MOST_LISTED: usize = 60;
/// The permutations or matrices of a name are shown up to this many characters.
const LONGEST_DEFINITION: usize = 300;
/// A link holds the images and the other presentation, up to this many letters.
const LONGEST_LINKED: usize = 5000;

pub(crate) fn view(cx: &mut Context) -> Result<Scene, Error> {
    let presentation = cx.presentation()?;
    let other = cx.wide_text(Param::Other, "Compare with a presentation or a name", "");
    if other.is_empty() { named(cx, &presentation) } else { compared(cx, &presentation, &other) }
}

fn named(cx: &mut Context, presentation: &Presentation) -> Result<Scene, Error> {
    let identity = identity(cx)?;
    let solver = solver(cx)?;
    let proof = cx.cached("", |budget| Ok(identity.proof(presentation, &mut solver.borrow_mut(), budget)?))?;
    let (Some(name), Some(standard_name), Some((standard, isomorphism))) =
        (&identity.name, identity.standard(), &*proof)
    else {
        return Ok(unproved(presentation, &identity));
    };
    let kind = presentation.kind;
    let symbol = typeset(&standard_name.to_string());
    let claim = match name.is_description() {
        true => format!("The {kind} is {}, and can be described as {}.", text::strong(&symbol), phrase(name)),
        false => format!("The {kind} is {}.", text::strong(&phrase(name))),
    };
    let mut facts = vec![Line::new(text::presentation(standard)).lead("Presentation")];
    facts.extend(concrete(&standard_name).map(|values| Line::new(text::literal(&values)).lead("Generators")));
    facts.push(Line::new(text::code(&standard_name.to_string())).lead("Typed as"));
    facts.extend(
        identity
            .small_group
            .map(|(order, number)| Line::new(format!("number {number} of order {order}")).lead("SmallGroups library")),
    );
    let scene = Scene::new(format!("{claim} Each of these maps keeps the relations, and they undo each other."));
    let titles = [format!("From {symbol} to your {kind}"), format!("From your {kind} to {symbol}")];
    let scene = maps(scene, titles, [standard, presentation], isomorphism)
        .main(Panel::lines("What the name stands for", facts));
    Ok(with_check(scene, presentation, standard, &isomorphism.backward.images)
        .button(format!("Open {symbol}"), Action::input(standard_name.to_string())))
}

/// The permutations, maps or matrices that a name stands for, if it stands for a few.
fn concrete(name: &Name) -> Option<String> {
    let definition = name.definition().ok().filter(|text| !text.contains('|') && text.len() <= LONGEST_DEFINITION)?;
    Some(definition.split_once("< ")?.1.replace(" >", ""))
}

fn unproved(presentation: &Presentation, identity: &Identity) -> Scene {
    let kind = presentation.kind;
    let finding = match &identity.name {
        Some(name) if name.is_description() => {
            format!("The {kind} can be described as {}. That is not a proved name.", text::strong(&phrase(name)))
        }
        Some(name) => {
            format!("The {kind} is {}, but the isomorphism is too large to show.", text::strong(&phrase(name)))
        }
        None => format!("No name was found for this {kind}."),
    };
    let scene = Scene::new(format!("{finding} Type a second presentation or a name above to compare the two."));
    let lines = std::iter::once(Line::new(text::presentation(presentation)))
        .chain(commuting_line(presentation, &identity.commuting));
    scene.main(Panel::lines(format!("Your {kind}"), lines))
}

fn compared(cx: &mut Context, first: &Presentation, other: &str) -> Result<Scene, Error> {
    let second = crate::input::read(other, &mut cx.notes, cx.budget).map_err(|error| error.in_field(Param::Other))?;
    let ours = solver(cx)?;
    let key = format!("other\0{other}");
    let theirs = cx.cached(&key, |_| Ok(RefCell::new(Solver::new(&second, Method::Auto))))?;
    let likeness = cx.cached(&key, |budget| {
        Ok(compare([first, &second], [&mut ours.borrow_mut(), &mut theirs.borrow_mut()], budget)?)
    })?;
    let both = [("First", first), ("Second", &second)]
        .map(|(lead, one)| Line::new(format!("{} {}", one.kind, text::presentation(one))).lead(lead));
    let both = Panel::lines("The two presentations", both);
    Ok(match &*likeness {
        Likeness::Different(reason) => {
            Scene::new(format!("{} {}", text::strong("Not isomorphic."), typeset(reason))).main(both)
        }
        Likeness::Isomorphic(isomorphism) => {
            let sentence = format!(
                "{} Each of these maps keeps the relations, and they undo each other.",
                text::strong("Isomorphic.")
            );
            let titles = ["From the first to the second", "From the second to the first"].map(String::from);
            let scene = maps(Scene::new(sentence), titles, [first, &second], isomorphism).main(both);
            with_check(scene, first, &second, &isomorphism.forward.images)
        }
    })
}

fn maps(
    scene: Scene,
    [there, back]: [String; 2],
    [source, target]: [&Presentation; 2],
    isomorphism: &Isomorphism,
) -> Scene {
    let arrows = |title: String, from: &Alphabet, to: &Alphabet, images: &[Word]| {
        let arrow = |(generator, image): (usize, &Word)| {
            Line::new(format!("{}\u{a0}↦\u{a0}{}", text::letter(from, from.letter(generator)), text::word(to, image)))
        };
        let lines = images.iter().enumerate().take(MOST_LISTED).map(arrow);
        let heading = std::iter::once(Line::new(text::strong(&title)));
        heading.chain(lines).chain((images.len() > MOST_LISTED).then(|| Line::new("⋮"))).collect::<Vec<Line>>()
    };
    let forward = arrows(there, &source.alphabet, &target.alphabet, &isomorphism.forward.images);
    let backward = arrows(back, &target.alphabet, &source.alphabet, &isomorphism.backward.images);
    scene.main(Panel::lines("The isomorphism", forward.into_iter().chain(backward)))
}

/// Links to the substitution test, which derives the image of each relation.
fn with_check(scene: Scene, source: &Presentation, target: &Presentation, images: &[Word]) -> Scene {
    let letters = length(target) + images.iter().map(Vec::len).sum::<usize>();
    if source.kind != target.kind || source.kind == Kind::InverseMonoid || images.is_empty() || letters > LONGEST_LINKED
    {
        return scene;
    }
    let test = Action::view(View::Substitution).and(Param::Target, target.to_string());
    scene.button("Check the relations", test.and(Param::Images, typed(&target.alphabet, images)))
}
