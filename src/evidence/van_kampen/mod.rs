//! Van Kampen diagrams: planar proofs that a word is the identity of a group.
//!
//! Van Kampen, "On some lemmas in the theory of groups" (1933); Lyndon and Schupp, *Combinatorial Group Theory*,
//! Chapter V. The diagram is a map on the sphere, kept as darts: one for each side of each edge. Vertices are only the
//! cycles of darts round them, so folding two edges together needs no list of vertices to be merged.

#[cfg(test)]
mod tests;

use super::derivation::Derivation;
use super::ledger::{Ground, undo};
use crate::budget::Budget;
use crate::error::Limit;
#[cfg(any(test, feature = "cli", feature = "wasm"))]
use crate::layout::{MapDrawing, Side};
use crate::words::{Letter, Word, invert};

/// One side of an edge, which runs along its face.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Dart {
    pub(crate) letter: Letter,
    /// The other side, which runs the other way and has the inverse letter.
    pub(crate) twin: usize,
    /// The vertex that it leaves.
    pub(crate) from: usize,
    pub(crate) face: usize,
}

#[derive(Debug, Clone)]
pub(crate) struct Face {
    /// Its darts, in order.
    pub(crate) darts: std::ops::Range<usize>,
    /// The relation whose relator it spells, from some vertex and in some direction. The outside has none.
    pub(crate) relation: Option<usize>,
}

/// A reduced diagram: no face lies next to its mirror image.
#[derive(Debug, Clone)]
pub(crate) struct Diagram {
    pub(crate) darts: Vec<Dart>,
    /// The outside comes first. It spells the word, from vertex 0.
    pub(crate) faces: Vec<Face>,
    pub(crate) vertices: usize,
    /// How many faces were folded away.
    pub(crate) cancelled: usize,
}

impl Diagram {
    pub(crate) const OUTSIDE: usize = 0;

    /// Builds the diagram from a point outwards, by going back along a derivation of `w = 1` that has no lemmas.
    pub(crate) fn new(derivation: &Derivation, budget: &mut Budget) -> Result<Self, Limit> {
        let (mut map, mut boundary) = (Map::default(), Vec::new());
        for step in undo(&derivation.goal.steps) {
            let (old, new) = derivation.ledger.sides(step.by);
            budget.spend(10 * new.len() + boundary.len() / 8 + 10)?;
            let added = map.add_path(new, budget)?;
            let removed: Vec<usize> =
                boundary.splice(step.position()..step.position() + old.len(), added.clone()).collect();
            // A cancellation is a face too, which folds flat at once.
            let relation = match derivation.ledger.ground(step.by.fact()) {
                Ground::Relation(relation) => Some(relation),
                _ => None,
            };
            map.add_face(removed.into_iter().chain(added.rev().map(|dart| dart + 1)).collect(), relation);
        }
        map.cancel_mirror_images(budget)?;
        let mut diagram = map.number(boundary);
        diagram.cancelled = derivation.relations_used() + 1 - diagram.faces.len();
        Ok(diagram)
    }

    #[cfg(any(test, feature = "cli", feature = "wasm"))]
    pub(crate) fn drawing(&self, budget: &mut Budget) -> Result<MapDrawing, Limit> {
        let sides: Vec<Side> = self.darts.iter().map(|dart| Side { from: dart.from, twin: dart.twin }).collect();
        let faces: Vec<_> = self.faces.iter().map(|face| face.darts.clone()).collect();
        MapDrawing::new(self.vertices, &sides, &faces, budget)
    }

    pub(crate) fn spelling(&self, darts: impl IntoIterator<Item = usize>) -> Word {
        darts.into_iter().map(|dart| self.darts[dart].letter).collect()
    }

    /// The dart after this one in its face.
    fn next(&self, dart: usize) -> usize {
        let darts = &self.faces[self.darts[dart].face].darts;
        if dart + 1 == darts.end { darts.start } else { dart + 1 }
    }

    /// The faces in an order in which to fill the boundary from the outside in, each with the darts round what is then
    /// still empty. Those spell a word that equals the boundary word.
    pub(crate) fn filling(&self) -> Vec<(usize, Vec<usize>)> {
        let mut is_filled: Vec<bool> = (0..self.faces.len()).map(|face| face == Self::OUTSIDE).collect();
        let (mut front, mut filling) = (Vec::from_iter(self.faces[Self::OUTSIDE].darts.clone()), Vec::new());
        let across = |dart: usize| self.darts[self.darts[dart].twin].face;
        loop {
            let exposed = |face: usize| self.faces[face].darts.clone().filter(|&dart| is_filled[across(dart)]).count();
            let open = front.iter().enumerate().rev().filter(|&(_, &dart)| !is_filled[across(dart)]);
            let Some((place, &dart)) = open.max_by_key(|&(_, &dart)| exposed(across(dart))) else { return filling };
            let (face, entrance) = (across(dart), self.darts[dart].twin);
            let detour = std::iter::successors(Some(self.next(entrance)), |&dart| Some(self.next(dart)));
            front.splice(place..=place, detour.take_while(|&dart| dart != entrance));
            for dart in std::mem::take(&mut front) {
                if front.pop_if(|last| self.darts[*last].twin == dart).is_none() {
                    front.push(dart);
                }
            }
            is_filled[face] = true;
            filling.push((face, front.clone()));
        }
    }
}

/// Faces and how their darts are paired. A fold can pinch off a sphere, which is then no longer reached.
#[derive(Default)]
struct Map {
    /// The letter, the twin, and the face unless it is the outside.
    darts: Vec<(Letter, usize, Option<usize>)>,
    faces: Vec<(Vec<usize>, Option<usize>)>,
}

impl Map {
    /// Adds an edge for each letter. The twin of each dart that is returned is the next dart.
    fn add_path(
        &mut self,
        word: &[Letter],
        budget: &mut Budget,
    ) -> Result<std::iter::StepBy<std::ops::Range<usize>>, Limit> {
        let first = self.darts.len();
        budget.reserve(&mut self.darts, 2 * word.len())?;
        for &letter in word {
            let dart = self.darts.len();
            self.darts.extend([(letter, dart + 1, None), (letter.inverse(), dart, None)]);
        }
        Ok((first..self.darts.len()).step_by(2))
    }

    /// If two darts in a row cancel, makes one edge of their edges.
    fn fold(&mut self, first: usize, second: usize) -> bool {
        let ((x, one, _), (y, other, _)) = (self.darts[first], self.darts[second]);
        if x == y.inverse() {
            (self.darts[one].1, self.darts[other].1) = (other, one);
        }
        x == y.inverse()
    }

    /// Closes darts into a face, and folds until it spells a cyclically reduced word.
    fn add_face(&mut self, darts: Vec<usize>, relation: Option<usize>) {
        let mut kept = Vec::new();
        for dart in darts {
            if kept.pop_if(|last| self.fold(*last, dart)).is_none() {
                kept.push(dart);
            }
        }
        let mut core = &kept[..];
        while let [first, middle @ .., last] = core
            && self.fold(*last, *first)
        {
            core = middle;
        }
        core.iter().for_each(|&dart| self.darts[dart].2 = Some(self.faces.len()));
        self.faces.push((core.to_vec(), relation));
    }

    /// The other darts of the face of a dart, from the one after it.
    fn rest_of_face(&self, face: usize, dart: usize) -> Vec<usize> {
        let darts = &self.faces[face].0;
        let place = darts.iter().position(|&other| other == dart).expect("a dart is in its face");
        [&darts[place + 1..], &darts[..place]].concat()
    }

    /// Rubs out each edge between a face and its mirror image, after which the two fold flat.
    fn cancel_mirror_images(&mut self, budget: &mut Budget) -> Result<(), Limit> {
        let mut is_reduced = false;
        while !std::mem::replace(&mut is_reduced, true) {
            for face in 0..self.faces.len() {
                for dart in self.faces[face].0.clone() {
                    budget.spend(20 + 4 * self.faces[face].0.len())?;
                    let twin = self.darts[dart].1;
                    let Some(other) = self.darts[twin].2.filter(|&other| other != face) else { continue };
                    let rests = [self.rest_of_face(face, dart), self.rest_of_face(other, twin)];
                    let spell = |darts: &[usize]| darts.iter().map(|&dart| self.darts[dart].0).collect::<Word>();
                    if spell(&rests[0]) == invert(&spell(&rests[1])) {
                        self.faces[face].0.clear();
                        self.faces[other].0.clear();
                        self.add_face(rests.concat(), None);
                        is_reduced = false;
                        break;
                    }
                }
            }
        }
        Ok(())
    }

    /// The part of the map that is joined to the boundary.
    fn number(mut self, boundary: Vec<usize>) -> Diagram {
        let mut faces = vec![Face { darts: 0..boundary.len(), relation: None }];
        let (mut order, mut numbers) = (boundary, vec![0; self.darts.len()]);
        let mut done = 0;
        while let Some(&dart) = order.get(done) {
            numbers[dart] = done;
            done += 1;
            if let Some(face) = self.darts[self.darts[dart].1].2
                && let (darts, relation) = std::mem::take(&mut self.faces[face])
                && !darts.is_empty()
            {
                faces.push(Face { darts: order.len()..order.len() + darts.len(), relation });
                order.extend(darts);
            }
        }
        let places =
            faces.iter().enumerate().flat_map(|(face, Face { darts, .. })| darts.clone().map(move |i| (face, i)));
        let dart = |(face, i): (usize, usize)| {
            let (letter, twin, _) = self.darts[order[i]];
            Dart { letter, twin: numbers[twin], from: usize::MAX, face }
        };
        let mut diagram = Diagram { darts: places.map(dart).collect(), faces, vertices: 0, cancelled: 0 };
        for first in 0..diagram.darts.len() {
            let (mut dart, vertex) = (first, diagram.vertices);
            while diagram.darts[dart].from == usize::MAX {
                (diagram.darts[dart].from, diagram.vertices) = (vertex, vertex + 1);
                dart = diagram.next(diagram.darts[dart].twin);
            }
        }
        diagram.vertices = diagram.vertices.max(1);
        diagram
    }
}
