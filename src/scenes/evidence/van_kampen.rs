//! A van Kampen diagram, filled in face by face.

use std::rc::Rc;

use super::proofs::explain;
use super::{chain, example, present};
use crate::budget::Budget;
use crate::error::{Error, Limit};
use crate::evidence::{Diagram, Proof, decide};
use crate::layout::{MapDrawing, Vector};
use crate::presentation::{Kind, Presentation};
use crate::scenes::catalogue::{Param, View};
use crate::scenes::model::{Action, Anchor, Figure, Form, Line, Panel, Scene, Shape, Tone};
use crate::scenes::script::Script;
use crate::scenes::{Context, text};
use crate::words::{Letter, freely_reduce, invert};

/// Twice the number of edges that are drawn, and of edges that have their letters beside them.
const MOST_DARTS: usize = 1000;
const MOST_LABELLED_DARTS: usize = 400;
/// Pixels for one edge: more when some face is narrow, and fewer when the page would shrink the letters to fit.
const USUAL_SCALE: f64 = 84.0;
const LEAST_SCALE: f64 = 60.0;
const FIGURE_SIZE: f64 = 480.0;
const MOST_SCALE: f64 = 190.0;
const FACE_ROOM: f64 = 30.0;

pub(crate) fn view(cx: &mut Context) -> Result<Scene, Error> {
    let presentation = cx.presentation()?;
    if presentation.kind != Kind::Group {
        let group = Action::input("group ⟨a, b | ab = ba⟩").and(Param::Word, "a^-2 b^-3 a^2 b^3");
        let scene = Scene::new("A van Kampen diagram needs a group, since its edges are read in both directions.");
        return Ok(scene.button("See a derivation", Action::view(View::Derivation)).button("Try a group", group));
    }
    let example = example(cx, &presentation)?;
    let default = presentation.alphabet.spell(&freely_reduce(&[&example.0[..], &invert(&example.1)].concat()));
    let word = cx.text(Param::Word, "A word equal to 1", &default);
    let word = cx.word(&presentation, Param::Word, &word)?;
    let shortens = cx.is_new_work();
    present(cx, &|budget| Ok(slides(&presentation, &word, shortens, budget)?))
}

fn slides(
    presentation: &Rc<Presentation>,
    word: &[Letter],
    shortens: bool,
    budget: &mut Budget,
) -> Result<Script, Limit> {
    let derivation = match decide(presentation, word, &[], budget)? {
        Proof::Equal(derivation) => derivation,
        proof => {
            let scene = explain(presentation, &proof, budget)?;
            let scene = Scene { sentence: format!("There is no diagram, since {}", scene.sentence), ..scene };
            return Ok(Script::still(scene.button("Try a word that equals 1", Action::set(Param::Word, ""))));
        }
    };
    let plain = if shortens { derivation.shortened(presentation, budget) } else { derivation.written_out(budget) };
    let diagram = plain?.map(|plain| Diagram::new(&plain, budget)).transpose()?;
    let too_large = match diagram {
        Some(diagram) if diagram.darts.len() <= MOST_DARTS => {
            let (drawing, filling) = (diagram.drawing(budget)?, diagram.filling());
            let picture = Picture { presentation: Rc::clone(presentation), diagram, drawing, filling };
            let last = if picture.filling.is_empty() { 0 } else { picture.filling.len() + 1 };
            return Ok(Script::new(last, move |step| picture.scene(step)));
        }
        Some(diagram) => {
            format!(
                "has {} and {}",
                text::count(diagram.faces.len() - 1, "face"),
                text::count(diagram.darts.len() / 2, "edge")
            )
        }
        None => "would take more than a million letters to build".to_owned(),
    };
    let sentence =
        format!("The diagram that was found {too_large}, too much to draw. This is the derivation behind it.");
    Ok(Script::still(Scene::new(sentence).main(chain::panel("Derivation", &presentation.alphabet, &derivation, false))))
}

struct Picture {
    presentation: Rc<Presentation>,
    diagram: Diagram,
    drawing: MapDrawing,
    filling: Vec<(usize, Vec<usize>)>,
}

impl Picture {
    /// Step 0 shows the whole diagram, and each later one but the last crosses one face.
    fn scene(&self, step: usize) -> Scene {
        let (alphabet, diagram) = (&self.presentation.alphabet, &self.diagram);
        let spell = |darts: &[usize]| text::word(alphabet, &diagram.spelling(darts.iter().copied()));
        let boundary = Vec::from_iter(diagram.faces[Diagram::OUTSIDE].darts.clone());
        let (word, faces) = (spell(&boundary), text::count(self.filling.len(), "face"));
        let current = step.checked_sub(1).and_then(|place| self.filling.get(place));
        let mut relations = chain::relations(alphabet, &self.presentation.relations);
        let sentence = match current {
            _ if self.filling.is_empty() => {
                format!("{word} cancels to 1 without any relation, so its diagram has no face.")
            }
            None if step == 0 => format!(
                "From the large dot, the boundary spells {word}. It is filled by {faces}, {} a relation.",
                if self.filling.len() == 1 { "which spells" } else { "each spelling" }
            ),
            None => {
                let folded = if diagram.cancelled == 0 {
                    String::new()
                } else {
                    format!(" Another {} folded away.", text::count(diagram.cancelled, "face"))
                };
                format!(
                    "The boundary shrinks to a point across {faces}, and no crossing changes the element. So {word} = 1.{folded}"
                )
            }
            Some((face, front)) => {
                let relation = diagram.faces[*face].relation.unwrap_or(0);
                relations.iter_mut().skip(relation).take(1).for_each(|line| line.tone = Tone::Second);
                let label = text::mark(Tone::Second, &spell(&Vec::from_iter(diagram.faces[*face].darts.clone())));
                let rest = if front.is_empty() {
                    "shrinks to a point".to_owned()
                } else {
                    format!("spells {}", text::mark(Tone::Active, &spell(front)))
                };
                format!(
                    "This face spells {label}, which is 1 by relation {}. Pulled across it, the path {rest}.",
                    relation + 1
                )
            }
        };
        let words = std::iter::once(Line::new(word).lead("\u{2002}"))
            .chain(self.filling.iter().take(step).map(|(_, front)| Line::new(spell(front)).lead("=")));
        let mut words: Vec<Line> = words.skip(step.saturating_sub(30)).collect();
        words.last_mut().filter(|_| current.is_some()).into_iter().for_each(|line| line.tone = Tone::Active);
        let figure = Figure { shapes: self.shapes(step), description: format!("A van Kampen diagram with {faces}.") };
        let note = "An edge that is read against its arrow gives the inverse letter. The number in a face is that of its relation.";
        Scene::new(sentence)
            .main(Panel::new("Van Kampen diagram", figure).note(note))
            .side(Panel::lines("Relations", relations))
            .side(Panel::lines("The path spells", words))
    }

    fn shapes(&self, step: usize) -> Vec<Shape> {
        let (alphabet, Diagram { darts, faces, .. }, drawing) =
            (&self.presentation.alphabet, &self.diagram, &self.drawing);
        let narrowest = drawing.middles.iter().map(|middle| middle.1).fold(1.0, f64::min);
        let reach = drawing.vertices.iter().map(|&vertex| (vertex - drawing.vertices[0]).length()).fold(1.0, f64::max);
        let scale =
            (FACE_ROOM / narrowest.max(1e-3)).clamp(USUAL_SCALE, MOST_SCALE).min(FIGURE_SIZE / reach).max(LEAST_SCALE);
        let pixel = |Vector { x, y, .. }: Vector| ((x * scale) as f32, (y * scale) as f32);
        let path = |points: &[Vector], arrow| {
            Shape::from(Form::Path { points: points.iter().map(|&p| pixel(p)).collect(), arrow, dashed: false })
        };
        let label = |at: Vector, text, small| {
            Shape::from(Form::Label { x: pixel(at).0, y: pixel(at).1, text, anchor: Anchor::Middle, small })
        };
        let current = step.checked_sub(1).and_then(|place| self.filling.get(place));
        let mut shapes = Vec::new();

        for (place, &(face, _)) in self.filling.iter().enumerate() {
            let outline: Vec<Vector> =
                faces[face].darts.clone().flat_map(|dart| drawing.curves[dart].iter().copied()).collect();
            let relation = faces[face].relation.unwrap_or(0);
            let tone = match current {
                Some(_) if place + 1 == step => Tone::Second,
                Some(_) if place + 1 < step => Tone::Dim,
                _ => Tone::Plain,
            };
            shapes.push(Shape { fill: Some(relation as u32), ..path(&outline, false).tone(tone) });
            shapes.push(label(drawing.middles[face - 1].0, (relation + 1).to_string(), true).tone(tone));
        }
        // An edge fades once the path has left it behind.
        let (mut on_path, mut is_crossed) = (vec![false; darts.len()], vec![false; faces.len()]);
        if let Some((_, front)) = current {
            front.iter().for_each(|&dart| (on_path[dart], on_path[darts[dart].twin]) = (true, true));
            self.filling[..step]
                .iter()
                .map(|filled| filled.0)
                .chain([Diagram::OUTSIDE])
                .for_each(|face| is_crossed[face] = true);
        }
        for (number, dart) in darts.iter().enumerate().filter(|(_, dart)| !alphabet.is_inverse(dart.letter)) {
            let (curve, sides) = (&drawing.curves[number], [dart.face, darts[dart.twin].face]);
            let tone = match sides {
                _ if on_path[number] => Tone::Active,
                _ if current.is_some_and(|(face, _)| sides.contains(face)) => Tone::Second,
                [one, other] if is_crossed[one] && is_crossed[other] => Tone::Dim,
                _ => Tone::Plain,
            };
            // While the path is lit, a generator's colour could be taken for it.
            let colour = current.is_none().then(|| alphabet.generator(dart.letter) as u32);
            let (from, to) = (curve[curve.len() / 2 - 1], curve[curve.len() / 2]);
            let (middle, along) = ((from + to) * 0.5, (to - from).unit() * (1.0 / scale));
            shapes.push(Shape { colour, ..path(curve, false).tone(tone) });
            shapes.push(Shape { colour, ..path(&[middle, middle + along * 6.0], true).tone(tone) });
            if darts.len() <= MOST_LABELLED_DARTS {
                // The letter goes on the side with more room. A face lies to the left of its darts.
                let room = |face: usize| face.checked_sub(1).map_or(f64::MAX, |face| drawing.middles[face].1);
                let left =
                    Vector::flat(along.y, -along.x) * if room(sides[0]) > room(sides[1]) - 0.01 { 13.0 } else { -13.0 };
                let tone = if tone == Tone::Dim { tone } else { Tone::Plain };
                shapes.push(label(middle + left, text::letter(alphabet, dart.letter), false).tone(tone));
            }
        }
        for (vertex, &at) in drawing.vertices.iter().enumerate() {
            shapes
                .push(Form::Dot { x: pixel(at).0, y: pixel(at).1, radius: if vertex == 0 { 7.0 } else { 3.2 } }.into());
        }
        shapes
    }
}
