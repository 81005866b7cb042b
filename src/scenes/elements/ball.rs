//! The part of a Cayley graph near one element: in the hyperbolic disc, on a lattice, as a tree, or as any graph.

use super::colouring::Colouring;
use super::neighbourhood::{Part, grow, name, spell};
use super::picture::{Asked, Picture, Places};
use super::shared::solver;
use crate::budget::Budget;
use crate::error::{Error, Limit};
use crate::finite::Tree;
use crate::layout::Vector;
use crate::layout::cayley::{self, Tiling};
use crate::presentation::Kind;
use crate::scenes::catalogue::Param;
use crate::scenes::model::{Action, Scene};
use crate::scenes::{Context, text};
use crate::solver::Ball;
use crate::words::{Letter, Node, Word, WordGraph, cyclically_reduce, invert};

/// The largest radius, and the largest in a graph that grows so fast that the first ball's is small.
const MOST_RADIUS: usize = 60;
const MOST_RADIUS_IF_FAST: usize = 12;
/// The first ball is the largest with so few nodes and so small a radius.
const USUAL_NODES: usize = 55;
const USUAL_RADIUS: usize = 6;
/// The page can move up to 400 nodes in the disc.
const USUAL_NODES_IN_THE_DISC: usize = 300;
const MOST_NODES_IN_THE_DISC: usize = 400;

pub(super) fn part(cx: &mut Context, asked: &Asked, part: &Part, most: usize) -> Result<Scene, Error> {
    let tiling = tiling(asked);
    // A link with a radius shows the ball that it always has.
    let is_usual = cx.param(Param::Radius).is_none();
    let scene = match &tiling {
        Some(tiling)
            if tiling.is_hyperbolic() && !asked.is_solid && cx.toggle(Param::Disc, "Hyperbolic disc", is_usual) =>
        {
            disc(cx, asked, tiling)?
        }
        _ => ball(cx, asked, part, tiling.as_ref().filter(|tiling| !tiling.is_hyperbolic()), most)?,
    };
    Ok(match asked.chosen.as_deref() {
        None | Some([]) => scene,
        Some(_) => scene.button("Back to the start", Action::set(Param::Element, "")),
    })
}

/// A left Cayley graph is the right one of the reversed relators.
fn tiling(asked: &Asked) -> Option<Tiling> {
    let group = Some(asked.presentation).filter(|presentation| presentation.kind == Kind::Group)?;
    let relator = |(u, v): &(Word, Word)| spell(&[], cyclically_reduce(&[&u[..], &invert(v)].concat()), asked.on_left);
    Tiling::new(group.alphabet.generators().len(), &group.relations.iter().map(relator).collect::<Vec<_>>())
}

fn disc(cx: &mut Context, asked: &Asked, tiling: &Tiling) -> Result<Scene, Error> {
    let centre = asked.chosen.clone().unwrap_or_default();
    let patch = tiling.patch(USUAL_NODES_IN_THE_DISC, MOST_NODES_IN_THE_DISC, cx.budget)?;
    let tree = Tree::new(&patch.graph, cx.budget)?;
    let solver = solver(cx)?;
    let mut names = vec![centre.clone()];
    for walk in patch.graph.nodes().skip(1).map(|node| tree.word(node)) {
        let reduced = solver.borrow_mut().reduce(&spell(&centre, walk.clone(), asked.on_left), cx.budget)?;
        names.push(name(&centre, walk, asked.on_left, &reduced));
    }
    let picture = Picture {
        graph: &patch.graph,
        arrows: &asked.arrows.within(&patch.graph, asked.on_left, cx.budget)?,
        places: Places::Disc(&patch.points),
        name: &|x| names[x.index()].clone(),
        hides_root: false,
        chosen: asked.chosen.as_ref().map(|_| Node::ROOT),
        colouring: &Colouring::default(),
        regions: Vec::new(),
        arrangement: "The rim of this Poincaré disc is infinitely far. Drag to travel.",
        is_part: true,
    };
    let sentence = format!(
        "The group is infinite: its relators are the polygons of a tiling of the hyperbolic plane. This is a part of its \
         graph: {} around {}.",
        text::count(names.len(), "element"),
        text::word(&asked.presentation.alphabet, &centre)
    );
    finish(sentence, &picture, asked, cx.budget)
}

fn ball(cx: &mut Context, asked: &Asked, part: &Part, tiling: Option<&Tiling>, most: usize) -> Result<Scene, Error> {
    let (alphabet, solver) = (&asked.presentation.alphabet, solver(cx)?);
    let mut solver = solver.borrow_mut();
    let centre = asked.chosen.clone().unwrap_or_default();
    let mut ball = Ball::new(solver.reduce(&centre, cx.budget)?, alphabet.len(), asked.on_left);
    let usual = grow(&mut ball, USUAL_RADIUS, USUAL_NODES, &mut solver, cx.budget)?.max(1);
    // The polygons at the centre must close.
    let usual = usual.max(tiling.map_or(0, |tiling| tiling.most_sides / 2 + 1));
    let wanted =
        cx.number(Param::Radius, "Radius", 1..=if usual < 4 { MOST_RADIUS_IF_FAST } else { MOST_RADIUS }, usual);
    let radius = grow(&mut ball, wanted, most, &mut solver, cx.budget)?;
    let nodes = ball.within()[radius];
    let mut times = |from: Node, word: &[Letter], budget: &mut Budget| -> Result<Option<Node>, Limit> {
        let own = ball.reduced_word(from.index());
        let product = solver.reduce(&if asked.on_left { [word, own] } else { [own, word] }.concat(), budget)?;
        Ok(ball.find(&product).filter(|&to| to < nodes).map(Node::new))
    };
    let letters: Word = alphabet.letters().collect();
    let graph = super::arrows::arcs(&letters.chunks(1).collect::<Vec<_>>(), nodes, &mut times, cx.budget)?;
    let mut follow = |from: Node, word: &[Letter], budget: &mut Budget| match word {
        &[letter] => Ok(graph.target(from, letter)),
        _ => times(from, word, budget),
    };
    let arrows = asked.arrows.graph(nodes, &mut follow, cx.budget)?;
    let key = format!("{}\0{}\0{radius} {nodes}\0{}", asked.on_left, asked.arrows.key, alphabet.spell(&centre));
    let points = match asked.is_solid {
        true => None,
        false => Some(
            cx.cached(&key, |budget| Ok(points(asked, &graph, &arrows, tiling.filter(|_| part.is_exact), budget)?))?,
        ),
    };
    let picture = Picture {
        graph: &graph,
        arrows: &arrows,
        places: points.as_ref().map_or(Places::Solid, |points| Places::Flat(points)),
        name: &|x| name(&centre, ball.walk_to(x.index()), asked.on_left, ball.reduced_word(x.index())),
        hides_root: asked.presentation.kind == Kind::Semigroup && centre.is_empty(),
        chosen: asked.chosen.as_ref().map(|_| Node::ROOT),
        colouring: &Colouring::default(),
        regions: Vec::new(),
        arrangement: "",
        is_part: true,
    };
    let count = text::count(nodes - usize::from(picture.hides_root), if part.is_exact { "element" } else { "word" });
    let reach = match picture.hides_root {
        true => format!("of length at most {radius}"),
        false => {
            format!("within {} of {}", text::count(radius, "step"), text::word(alphabet, &(picture.name)(Node::ROOT)))
        }
    };
    let mut sentence = format!("{} This is a part of its graph: {count} {reach}.", part.size);
    if radius < wanted {
        sentence += " A larger ball has too many to draw.";
    }
    Ok(part.qualify(finish(sentence, &picture, asked, cx.budget)?))
}

fn points(
    asked: &Asked,
    ball: &WordGraph,
    arrows: &WordGraph,
    tiling: Option<&Tiling>,
    budget: &mut Budget,
) -> Result<Vec<Vector>, Limit> {
    let alphabet = &asked.presentation.alphabet;
    let regular = tiling.and_then(|tiling| tiling.place(ball));
    match regular.or_else(|| cayley::lattice(ball, alphabet, &asked.presentation.relations)) {
        Some(points) => Ok(points),
        None => cayley::tree(ball, alphabet, budget)?.map_or_else(|| cayley::by_stress(arrows, budget), Ok),
    }
}

fn finish(sentence: String, picture: &Picture, asked: &Asked, budget: &mut Budget) -> Result<Scene, Error> {
    let sentence =
        picture.path_sentence(asked).into_iter().fold(sentence, |sentence, path| format!("{sentence} {path}"));
    Ok(Scene::new(sentence).main(picture.panel(asked, budget)?))
}
