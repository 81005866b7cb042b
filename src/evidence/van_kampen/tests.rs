use proptest::prelude::*;

use super::*;
use crate::evidence::prover::derive;
use crate::layout::Vector;
use crate::presentation::{Kind, Presentation};
use crate::testing::{budget, presentation, presentations, seeded, word, words};
use crate::words::cyclically_reduce;

/// Builds a diagram, and tests that it is a map on the sphere with the right words round its faces.
fn diagram(presentation: &Presentation, derivation: &Derivation) -> Diagram {
    let diagram = Diagram::new(&derivation.written_out(&mut budget()).unwrap().unwrap(), &mut budget()).unwrap();
    let Diagram { darts, faces, vertices, .. } = &diagram;
    for (number, dart) in darts.iter().enumerate() {
        assert_eq!((darts[dart.twin].twin, darts[dart.twin].letter), (number, dart.letter.inverse()));
        assert_eq!(darts[diagram.next(number)].from, darts[dart.twin].from);
    }
    assert_eq!(vertices + faces.len(), 2 + darts.len() / 2, "Euler's formula");
    assert_eq!(diagram.spelling(faces[Diagram::OUTSIDE].darts.clone()), derivation.goal.left);
    for face in &faces[1..] {
        let (u, v) = &presentation.relations[face.relation.unwrap()];
        let (relator, label) =
            (cyclically_reduce(&[&u[..], &invert(v)].concat()), diagram.spelling(face.darts.clone()));
        let rotations = [relator.repeat(2), invert(&relator).repeat(2)];
        assert!(
            label.len() == relator.len()
                && rotations.iter().any(|twice| twice.windows(label.len()).any(|w| w == label))
        );
    }
    let filling = diagram.filling();
    assert_eq!(filling.len(), faces.len() - 1);
    assert!(filling.last().is_none_or(|(_, front)| front.is_empty()));
    diagram
}

fn drawn(diagram: &Diagram) -> MapDrawing {
    let drawing = diagram.drawing(&mut budget()).unwrap();
    let edges = drawing.curves.iter().enumerate().filter(|&(dart, _)| dart < diagram.darts[dart].twin);
    let pieces: Vec<&[Vector]> = edges.flat_map(|(_, curve)| curve.windows(2)).collect();
    let parts =
        |a: &[Vector], b: &[Vector]| (a[1] - a[0]).cross(b[0] - a[0]) * (a[1] - a[0]).cross(b[1] - a[0]) < -1e-20;
    for (number, a) in pieces.iter().enumerate() {
        assert!(
            a[0].length().is_finite() && !pieces[..number].iter().any(|b| parts(a, b) && parts(b, a)),
            "edges cross"
        );
    }
    assert!(drawing.middles.iter().all(|middle| middle.1 > 0.02), "a face is crushed");
    drawing
}

fn example(text: &str, boundary: &str) -> (Diagram, MapDrawing) {
    let group = presentation(text);
    let diagram =
        diagram(&group, &derive(&group, &word(&group, boundary), &[], 100_000_000, &mut budget()).unwrap().unwrap());
    let drawing = drawn(&diagram);
    (diagram, drawing)
}

#[test]
fn a_commutator_of_powers_is_a_grid() {
    let (diagram, drawing) = example("group < a, b | ab = ba >", "a^-2 b^-3 a^2 b^3");
    assert_eq!((diagram.faces.len() - 1, diagram.vertices), (6, 12));
    for &vertex in &drawing.vertices {
        let Vector { x, y, .. } = vertex - drawing.vertices[0];
        assert!((x - x.round()).abs() < 0.03 && (y - y.round()).abs() < 0.03, "({x}, {y}) is off the grid");
    }
}

#[test]
fn the_classical_examples_are_planar() {
    assert!(example("group < x, y | x^2 y^-2, y^-1 xyx >", "x^4").0.faces.len() <= 1 + 4);
    example("group < a, b, c, d | ab = c, bc = d, cd = a, da = b >", "b^5");
    example("group < a, t | t a t^-1 = a^2 >", "t^3 a t^-3 a^-8");
}

#[test]
fn loops_spurs_and_pinches_are_drawn() {
    assert_eq!(example("group < a, b | a >", "b a b^-1 a").0.faces.len(), 3);
    assert_eq!(example("group < a, b | >", "a b b^-1 a^-1").0.vertices, 3);
    assert_eq!(example("group < a | a^2 >", "1").0.vertices, 1);
    example("group < a, b | b a^2 b^-1, b^3 >", "a b^3 a b^-3");
}

#[test]
fn a_face_and_its_mirror_image_fold_away() {
    let group = presentation("group < a, b | ab = ba >");
    let mut derivation =
        derive(&group, &word(&group, "a b a^-1 b^-1"), &[], 1_000_000, &mut budget()).unwrap().unwrap();
    let there = crate::evidence::Citation::new(0).at(0);
    derivation.goal.steps.splice(0..0, [there, there.by.reversed().at(0)]);
    let diagram = Diagram::new(&derivation, &mut budget()).unwrap();
    assert_eq!((diagram.faces.len() - 1, diagram.cancelled), (1, 2));
}

proptest! {
    #![proptest_config(seeded(60))]

    #[test]
    fn any_product_of_conjugates_has_a_planar_diagram(
        group in presentations(Kind::Group, 2, 2, 3), conjugators in prop::collection::vec(words(4, 0..=2), 1..4),
    ) {
        let conjugate = |(t, (u, v)): (&Word, &(Word, Word))| [&t[..], u, &invert(v), &invert(t)].concat();
        let boundary: Word = conjugators.iter().zip(group.relations.iter().cycle()).flat_map(conjugate).collect();
        let boundary = crate::words::freely_reduce(&boundary);
        // With little work the search gives way to completion, whose long derivations have much to fold.
        for work in [2_000, 200_000] {
            if let Some(derivation) = derive(&group, &boundary, &[], work, &mut budget()).unwrap() {
                let diagram = diagram(&group, &derivation);
                if diagram.darts.len() < 40 && work == 2_000 {
                    drawn(&diagram);
                }
            }
        }
    }
}
