//! Groups whose Cayley graph is the edges of a tiling of the Euclidean or the hyperbolic plane.
//!
//! That is so when the corners of the relators join the edges at a node in one cycle. The relators can then be made
//! regular polygons with one length of side, and the group acts by isometries (Poincaré's polygon theorem). Where the
//! corners make a path, its ends get a polygon with infinitely many sides.

use std::f64::consts::{PI, TAU};

use super::walks::spread;
use crate::budget::Budget;
use crate::error::Limit;
use crate::layout::geometry::Vector;
use crate::words::{Letter, Node, Word, WordGraph};

/// With more letters or longer relators, all but one node would be lost at the rim of the disc.
const MOST_LETTERS: usize = 24;
const MOST_SIDES: usize = 100;
/// Far above the errors of rounding, and far below the distance between two nodes of a patch.
const SAME_POINT: f64 = 1e-8;

/// z ↦ (az + b) / (b̄z + ā) in the disc, and z ↦ (az + b) / ā in the Euclidean plane, after z ↦ z̄ if it reflects.
#[derive(Clone, Copy)]
struct Isometry {
    a: Vector,
    b: Vector,
    reflects: bool,
}

impl Isometry {
    fn rotation(angle: f64) -> Self {
        Self { a: Vector::heading(angle / 2.0), b: Vector::ZERO, reflects: false }
    }

    fn after(self, first: Self, is_hyperbolic: bool) -> Self {
        let [a, b] = [first.a, first.b].map(|entry| if self.reflects { entry.mirrored() } else { entry });
        let curving = if is_hyperbolic { self.b.turned(b.mirrored()) } else { Vector::ZERO };
        Self {
            a: self.a.turned(a) + curving,
            b: self.a.turned(b) + self.b.turned(a.mirrored()),
            reflects: self.reflects != first.reflects,
        }
    }

    fn of_origin(self) -> Vector {
        self.b.turned(self.a) * (1.0 / self.a.dot(self.a))
    }
}

/// The edges at a node. The two letters of an involution are one edge, which the first stands for.
struct Star {
    is_involution: Vec<bool>,
}

impl Star {
    fn edge(&self, letter: Letter) -> Letter {
        if self.is_involution[letter.index() / 2] { Letter::new(letter.index() & !1) } else { letter }
    }

    fn back(&self, letter: Letter) -> Letter {
        self.edge(letter.inverse())
    }

    fn backwards(&self, face: &[Letter]) -> Word {
        face.iter().rev().map(|&letter| self.back(letter)).collect()
    }

    /// Each face at the node, read in both directions. Nothing if a relator is no polygon.
    fn faces(&self, relators: &[Word]) -> Option<Vec<Word>> {
        let mut faces: Vec<Word> = Vec::new();
        for relator in relators.iter().filter(|relator| !relator.is_empty() && !is_square(relator)) {
            let mut face: Word = relator.iter().map(|&letter| self.edge(letter)).collect();
            for _ in 0..face.len() {
                face.rotate_left(1);
                if !(3..=MOST_SIDES).contains(&face.len())
                    || face[1] == self.back(face[0])
                    || faces.len() > 2 * MOST_LETTERS
                {
                    return None;
                }
                if !faces.contains(&face) {
                    faces.extend([face.clone(), self.backwards(&face)]);
                }
            }
        }
        Some(faces)
    }

    /// The edges in their order round the node, each with the face after it, read from that edge. An infinite face
    /// is an empty word.
    fn round(&self, faces: &[Word]) -> Option<Vec<(Letter, Word)>> {
        let edges: Word = (0..2 * self.is_involution.len()).map(Letter::new).filter(|&x| self.edge(x) == x).collect();
        let along = |edge: Letter| faces.iter().filter(move |face| face[0] == edge);
        if edges.len() < 3 || edges.iter().any(|&edge| along(edge).count() > 2) {
            return None;
        }
        let mut edge = edges.iter().copied().find(|&edge| along(edge).count() < 2).unwrap_or(edges[0]);
        let mut round: Vec<(Letter, Word)> = Vec::new();
        while round.iter().all(|(passed, _)| *passed != edge) {
            let behind = round.last().map(|(_, face)| self.backwards(face));
            let face = along(edge).find(|&face| Some(face) != behind.as_ref()).cloned().unwrap_or_default();
            let next = face.last().map_or(edge, |&last| self.back(last));
            round.push((edge, face));
            edge = next;
        }
        (round.len() == edges.len()).then_some(round)
    }
}

fn is_square(relator: &[Letter]) -> bool {
    matches!(relator, [one, other] if one == other)
}

/// The angle of a regular polygon, given the hyperbolic cosine of half of its side.
fn corner(face: &[Letter], stretch: f64) -> f64 {
    2.0 * (if face.is_empty() { 1.0 } else { (PI / face.len() as f64).cos() } / stretch).asin()
}

pub(crate) struct Tiling {
    /// For each letter, what takes the origin and its edges to the end of that letter's edge.
    steps: Vec<Isometry>,
    /// The hyperbolic area for each node. It is 0 in the Euclidean plane.
    area: f64,
    /// The most sides of a polygon.
    pub(crate) most_sides: usize,
}

/// The nodes near the origin of a hyperbolic tiling, breadth first.
pub(crate) struct Patch {
    pub(crate) graph: WordGraph,
    /// In the unit disc.
    pub(crate) points: Vec<Vector>,
}

impl Tiling {
    /// The relators of a group, cyclically reduced.
    pub(crate) fn new(generators: usize, relators: &[Word]) -> Option<Self> {
        if 2 * generators > MOST_LETTERS {
            return None;
        }
        let mut star = Star { is_involution: vec![false; generators] };
        relators
            .iter()
            .filter(|relator| is_square(relator))
            .for_each(|square| star.is_involution[square[0].index() / 2] = true);
        let round = star.round(&star.faces(relators)?)?;
        let excess = |stretch: f64| round.iter().map(|(_, face)| corner(face, stretch)).sum::<f64>() - TAU;
        // The least excess of a hyperbolic tiling is π/21, for the triangle group (2, 3, 7).
        let area = match excess(1.0) {
            ..-1e-6 => return None,
            ..1e-6 => 0.0,
            area => area,
        };
        let (mut stretch, mut too_long) = (1.0, MOST_LETTERS as f64);
        for _ in (0..60).filter(|_| area > 0.0) {
            let middle = (stretch + too_long) / 2.0;
            *(if excess(middle) > 0.0 { &mut stretch } else { &mut too_long }) = middle;
        }
        let shift = if area > 0.0 { (stretch * stretch - 1.0).sqrt() } else { 1.0 };
        let along_edge = Isometry { a: Vector::flat(stretch, 0.0), b: Vector::flat(shift, 0.0), reflects: false };

        let place = |edge: Letter| round.iter().position(|(other, _)| *other == edge).unwrap_or(0);
        // The first generator points to the right, and the others follow anticlockwise on the page.
        let turned = |place: usize| -round[..place].iter().map(|(_, face)| corner(face, stretch)).sum::<f64>();
        let angle = |edge: Letter| turned(place(edge)) - turned(place(Letter::new(0)));
        let after = |edge: Letter| round[place(edge)].1.clone();
        let before = |edge: Letter| star.backwards(&round[(place(edge) + round.len() - 1) % round.len()].1);
        let step = |letter: Letter| {
            let (edge, back) = (star.edge(letter), star.back(letter));
            // Seen from the far end, a face that came after the edge comes before it, unless the step reflects.
            let from_far_end = |mut face: Word| {
                face.rotate_left(1);
                star.backwards(&face)
            };
            let reflects = match after(edge) {
                face if face.is_empty() => from_far_end(before(edge)) != after(back),
                face => from_far_end(face) != before(back),
            };
            let parts = [along_edge, Isometry { reflects, ..Isometry::rotation(PI) }, Isometry::rotation(-angle(back))];
            parts.into_iter().fold(Isometry::rotation(angle(edge)), |whole, part| whole.after(part, area > 0.0))
        };
        let steps = (0..2 * generators).map(Letter::new).map(step).collect();
        Some(Self { steps, area, most_sides: round.iter().map(|(_, face)| face.len()).max().unwrap_or(0) })
    }

    pub(crate) fn is_hyperbolic(&self) -> bool {
        self.area > 0.0
    }

    /// The positions of a part of the Cayley graph whose nodes are numbered breadth first.
    pub(crate) fn place(&self, ball: &WordGraph) -> Option<Vec<Vector>> {
        let next = |frame: Isometry, letter: Letter| frame.after(self.steps[letter.index()], self.is_hyperbolic());
        Some(spread(ball, Isometry::rotation(0.0), next)?.into_iter().map(Isometry::of_origin).collect())
    }

    /// The nodes in a hyperbolic circle that has the area for `usual` of them, but no more than `most`.
    pub(crate) fn patch(&self, usual: usize, most: usize, budget: &mut Budget) -> Result<Patch, Limit> {
        // A circle of radius r has the area 4π sinh²(r/2), and |b| is sinh(r/2) for an isometry that moves 0 by r.
        let reach = usual as f64 * self.area / (2.0 * TAU);
        let mut frames = vec![Isometry::rotation(0.0)];
        let mut patch = Patch { graph: WordGraph::new(1, self.steps.len()), points: vec![Vector::ZERO] };
        let mut from = 0;
        while from < frames.len() {
            for (letter, &step) in self.steps.iter().enumerate() {
                let frame = frames[from].after(step, true);
                if frame.b.dot(frame.b) > reach {
                    continue;
                }
                budget.spend(frames.len())?;
                let at = frame.of_origin();
                let to =
                    match patch.points.iter().position(|&other| (other - at).dot(other - at) < SAME_POINT * SAME_POINT)
                    {
                        Some(known) => Node::new(known),
                        None if frames.len() == most => continue,
                        None => {
                            frames.push(frame);
                            patch.points.push(at);
                            patch.graph.add_node()
                        }
                    };
                patch.graph.set_target(Node::new(from), Letter::new(letter), to);
            }
            from += 1;
        }
        Ok(patch)
    }
}
