//! Tietze moves, kept as a script in the parameter `moves`.

use super::proofs::explain;
use super::{chain, not_for_inverse_monoids, present};
use crate::budget::Budget;
use crate::error::{Error, Limit};
use crate::evidence::{Ending, History, Move, Repertoire, Stage};
use crate::presentation::Presentation;
use crate::scenes::catalogue::Param;
use crate::scenes::model::{Action, Line, Panel, Scene, Tone};
use crate::scenes::script::Script;
use crate::scenes::{Context, text};
use crate::words::{Alphabet, Word};

/// Each link holds the whole script, or a whole presentation.
const MOST_LINKS: usize = 60;
const HELP: [(&str, &str); 6] = [
    ("add u = v", "a relation that follows from the others"),
    ("remove 2", "a relation that follows from the rest"),
    ("replace 2 with u = v", "add one and remove the other"),
    ("define y = w", "a new generator for a word"),
    ("eliminate y", "a generator that is a word in the others"),
    ("simplify", "let the program choose"),
];

pub(crate) fn view(cx: &mut Context) -> Result<Scene, Error> {
    let presentation = cx.presentation()?;
    if let Some(scene) = not_for_inverse_monoids(cx, &presentation) {
        return Ok(scene);
    }
    let script = cx.wide_text(Param::Moves, "Moves, one to a line", "");
    let repertoire = if cx.is_new_work() { Repertoire::NielsenMoves } else { Repertoire::SameGenerators };
    present(cx, &|budget| {
        let history = History::new(&presentation, &script, repertoire, budget)?;
        let refusal = refusal(&history, budget)?;
        let moves = history.moves.len();
        Ok(Script::new(moves + usize::from(refusal.is_some()), move |step| match &refusal {
            Some(refusal) if step > moves => refusal.clone(),
            _ => scene(&history, step),
        }))
    })
}

/// Goes on from a step with one more line, or none.
fn go_on(history: &History, step: usize, line: &str) -> Action {
    Action::set(Param::Moves, history.script(step) + line).at_step(u32::MAX)
}

fn scene(history: &History, step: usize) -> Scene {
    let Stage { presentation, old_in_new, new_in_old } = &history.stages[step];
    let (alphabet, first) = (&presentation.alphabet, &history.stages[0].presentation.alphabet);
    let made = step.checked_sub(1).map(|before| (&history.stages[before].presentation, &history.moves[before]));
    let mut sentence = match made {
        Some((before, (change, _))) => describe(before, change),
        None if has_script(history) => forecast(history),
        None => format!(
            "Change the presentation and keep the {}: type a move above, click a generator or a relation, or simplify.",
            presentation.kind
        ),
    };
    let is_simplest = step == history.moves.len() && matches!(history.ending, Ending::Simplified);
    if is_simplest {
        sentence = format!("{} No move was found that makes it simpler.", if step == 0 { "" } else { &sentence });
    }
    let mut scene = Scene::new(sentence.trim()).main(presentation_panel(history, step));
    scene = match made {
        Some((before, (_, derivations))) if !derivations.is_empty() => {
            let mut lines = Vec::new();
            for derivation in derivations {
                let equation = text::relation(&before.alphabet, &derivation.goal.left, &derivation.goal.right);
                lines.push(Line::new(text::strong(&format!("Why {equation}"))));
                lines.extend(chain::lines(&before.alphabet, derivation, false));
            }
            let note =
                "A new relation is derived from the list before the move, and an old one from the list after it.";
            scene.main(Panel::lines("The proof", lines).note(note))
        }
        None if has_script(history) => scene.main(outline(history)),
        _ => scene.main(help()),
    };
    if step > 0 {
        let script = history.script(step);
        let line = |(number, line): (usize, &str)| {
            let line = Line::new(text::code(&format!("{line:.80}"))).lead(number.to_string());
            line.action(Action::default().at_step(number as u32)).tone(if number == step {
                Tone::Active
            } else {
                Tone::Plain
            })
        };
        scene = scene
            .side(dictionary("Old generators in the new", first, alphabet, old_in_new))
            .side(dictionary("New generators in the old", alphabet, first, new_in_old))
            .side(Panel::lines("Moves so far", (1..).zip(script.lines()).map(line)))
            .button("Undo", go_on(history, step - 1, ""));
    }
    if !is_simplest {
        scene = scene.button("Simplify", go_on(history, step, "simplify").and(Param::Edition, "2"));
    }
    match step {
        0 if has_script(history) => scene.button("Go to the end", Action::default().at_step(u32::MAX)).side(help()),
        0 => scene,
        _ => scene.button("Open the result", Action::input(presentation.to_string()).and(Param::Moves, "")),
    }
}

fn help() -> Panel {
    Panel::lines("How to write moves", HELP.map(|(form, meaning)| Line::new(text::code(form)).aside(meaning)))
}

fn has_script(history: &History) -> bool {
    !history.moves.is_empty() || matches!(history.ending, Ending::Unreadable(..) | Ending::Refused(..))
}

/// Typing goes back to step 0, so that step already says what the script comes to.
fn forecast(history: &History) -> String {
    let (moves, last) = (history.moves.len(), &history.stages[history.moves.len()].presentation);
    let reached = format!("After {} the presentation is {}.", text::count(moves, "move"), text::presentation(last));
    let refused = text::mark(Tone::Bad, &format!("Move {} is not allowed.", moves + 1));
    let fault = match &history.ending {
        Ending::Whole | Ending::Simplified => return reached,
        Ending::Unreadable(_, reason) => format!("{refused} {}", text::literal(reason)),
        Ending::Refused(..) => format!("{refused} The last step shows why."),
    };
    if moves == 0 { fault } else { format!("{reached} {fault}") }
}

/// Each move with the presentation that it leads to.
fn outline(history: &History) -> Panel {
    let script = history.script(usize::MAX);
    let line = |(step, (line, stage)): (u32, (&str, &Stage))| {
        let line = Line::new(text::code(&format!("{line:.60}"))).aside(text::presentation(&stage.presentation));
        line.lead(step.to_string()).action(Action::default().at_step(step))
    };
    let lines = (1..).zip(script.lines().zip(&history.stages[1..])).map(line).take(MOST_LINKS);
    Panel::lines("Where the moves lead", chain::shortened(lines, history.moves.len()))
}

fn describe(before: &Presentation, change: &Move) -> String {
    let alphabet = &before.alphabet;
    let new = |u: &Word, v: &Word| text::mark(Tone::Good, &text::relation(alphabet, u, v));
    let old =
        |&relation: &usize| text::relation(alphabet, &before.relations[relation].0, &before.relations[relation].1);
    match change {
        Move::Add(u, v) => format!("Add {}, which follows from the other relations.", new(u, v)),
        Move::Remove(relation) => format!("Remove {}, which follows from the relations that are left.", old(relation)),
        Move::Replace(relation, u, v) => {
            format!(
                "Replace {} with {}: given the other relations, each follows from the other.",
                old(relation),
                new(u, v)
            )
        }
        Move::Define(name, word) => {
            format!(
                "Add the generator {} as a name for {}.",
                text::symbol(name, alphabet.generators().len()),
                text::word(alphabet, word)
            )
        }
        Move::Eliminate(way) => {
            let (name, value) =
                (text::letter(alphabet, alphabet.letter(way.generator)), text::word(alphabet, &way.value));
            format!(
                "By relation {}, {name} = {value}. So put that in place of {name} everywhere, and drop both {name} and that relation.",
                way.relation + 1
            )
        }
    }
}

/// The generators and the relations, which a click removes if that is allowed.
fn presentation_panel(history: &History, step: usize) -> Panel {
    let stage = &history.stages[step];
    let Presentation { alphabet, relations, .. } = &stage.presentation;
    let generator = |(number, name): (usize, &String)| {
        let line = Line::new(text::symbol(name, number)).lead("generator");
        match (number < MOST_LINKS).then(|| stage.elimination(number)).flatten() {
            Some(way) => line
                .aside(format!("equals {}, so it can be eliminated", text::word(alphabet, &way.value)))
                .action(go_on(history, step, &Move::Eliminate(way).spell(alphabet))),
            None => line,
        }
    };
    let changed = match step.checked_sub(1).map(|before| &history.moves[before].0) {
        Some(Move::Add(..) | Move::Define(..)) => Some(relations.len() - 1),
        Some(Move::Replace(relation, ..)) => Some(*relation),
        _ => None,
    };
    let mut lines =
        chain::shortened(alphabet.generators().iter().enumerate().map(generator), alphabet.generators().len());
    for (number, line) in chain::relations(alphabet, relations).into_iter().enumerate() {
        let line = if changed == Some(number) { line.tone(Tone::Good) } else { line };
        lines.push(if number < MOST_LINKS {
            line.action(go_on(history, step, &Move::Remove(number).spell(alphabet)))
        } else {
            line
        });
    }
    lines.insert(0, Line::new(text::strong(&text::presentation(&stage.presentation))));
    Panel::lines("The presentation", lines)
        .note("Click a relation to try to remove it, or a generator to eliminate it.")
}

fn dictionary(title: &str, from: &Alphabet, to: &Alphabet, words: &[Word]) -> Panel {
    let entry = |(generator, word): (usize, &Word)| {
        Line::new(format!("{} = {}", text::letter(from, from.letter(generator)), text::word(to, word)))
    };
    Panel::lines(title, chain::shortened(words.iter().enumerate().map(entry), words.len()))
}

/// The step after the last move that was allowed, if the script goes on.
fn refusal(history: &History, budget: &mut Budget) -> Result<Option<Scene>, Limit> {
    let (step, refused) = (history.moves.len(), text::mark(Tone::Bad, &text::strong("Not allowed.")));
    let scene = match &history.ending {
        Ending::Whole | Ending::Simplified => return Ok(None),
        Ending::Unreadable(line, reason) => {
            let sentence = format!("{refused} {}: {}", text::code(&format!("{line:.80}")), text::literal(reason));

            Scene::new(sentence).main(presentation_panel(history, step)).main(help())
        }
        Ending::Refused(change, failure) => {
            let (presentation, proof) = &**failure;
            let mut scene = explain(presentation, proof, budget)?;
            let is_new = *presentation == history.stages[step].presentation;
            let fault = match change {
                Move::Remove(relation) | Move::Replace(relation, ..) if !is_new => {
                    format!("Relation {} would be lost", relation + 1)
                }
                _ => "The new relation does not follow".to_owned(),
            };
            scene.sentence = format!("{refused} {fault}. In {}, {}", text::presentation(presentation), scene.sentence);
            scene.main.insert(0, presentation_panel(history, step));
            scene
        }
    };
    Ok(Some(scene.button("Undo", go_on(history, step, ""))))
}
