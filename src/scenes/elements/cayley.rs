//! The Cayley graph, or a ball in it.

use super::colouring::Colouring;
use super::neighbourhood::{Knowledge, Part, grow, name, survey};
use super::picture::{Asked, Picture};
use super::{chosen, solver};
use crate::error::Error;
use crate::finite::FiniteMonoid;
use crate::presentation::Kind;
use crate::scenes::catalogue::Param;
use crate::scenes::model::{Action, Layout, Scene, Tone};
use crate::scenes::{Context, text};
use crate::solver::Ball;
use crate::words::{Node, WordGraph};

const MOST_NODES: usize = 20_000;
const MOST_EDGES: usize = 120_000;
/// The largest radius, and the largest in a graph that grows so fast that the first ball's is small.
const MOST_RADIUS: usize = 60;
const MOST_RADIUS_IF_FAST: usize = 12;
/// The first ball is the largest with so few nodes and so small a radius.
const USUAL_NODES: usize = 55;
const USUAL_RADIUS: usize = 6;

pub(crate) fn cayley(cx: &mut Context) -> Result<Scene, Error> {
    let presentation = cx.presentation()?;
    let on_left = cx.choice(Param::Side, "Multiply on the", &[("right", "right"), ("left", "left")]) == "left";
    let layout = if cx.toggle(Param::Solid, "3D", false) { Layout::Solid } else { Layout::Stress };
    let typed = cx.text(Param::Word, "Path of a word", "");
    let word = if typed.is_empty() { None } else { Some(cx.word(&presentation, Param::Word, &typed)?) };
    let asked = Asked { presentation: &presentation, on_left, layout, word, chosen: chosen(cx, &presentation) };
    let most = MOST_NODES.min(MOST_EDGES / presentation.alphabet.generators().len().max(1));
    match survey(cx, most, "Cayley graph")? {
        Knowledge::Whole(monoid) => whole(cx, &asked, &monoid),
        Knowledge::Part(part) => ball(cx, &asked, &part, most),
        Knowledge::Nothing(scene) => Ok(*scene),
    }
}

fn whole(cx: &mut Context, asked: &Asked, monoid: &FiniteMonoid) -> Result<Scene, Error> {
    let (alphabet, kind) = (&asked.presentation.alphabet, asked.presentation.kind);
    let picture = Picture {
        graph: if asked.on_left { monoid.left() } else { monoid.right() },
        name: &|x| monoid.word(x),
        hides_root: kind == Kind::Semigroup,
        chosen: asked.chosen.as_ref().map(|word| monoid.evaluate(word)),
        colouring: Colouring::new(cx, asked.presentation, monoid)?,
        is_part: false,
    };
    let sentence = match (picture.path_sentence(asked), picture.chosen) {
        (Some(sentence), _) => sentence,
        (None, Some(x)) => {
            let powers = super::structure::powers_sentence(asked.presentation, monoid, x, cx.budget)?;
            format!("The element {} {powers}.", text::mark(Tone::Second, &text::word(alphabet, &monoid.word(x))))
        }
        (None, None) => {
            format!("The {kind} has {}, drawn as nodes. {}", text::count(monoid.size(), "element"), arrows(asked))
        }
    };
    let panel = picture.panel(asked, cx.budget)?;
    Ok(Scene::new(format!("{sentence} {}", picture.colouring.key).trim_end()).main(panel))
}

fn arrows(asked: &Asked) -> String {
    let side = if asked.on_left { "left" } else { "right" };
    format!("Following an arrow multiplies by its generator on the {side}.")
}

fn ball(cx: &mut Context, asked: &Asked, part: &Part, most: usize) -> Result<Scene, Error> {
    let (alphabet, solver) = (&asked.presentation.alphabet, solver(cx)?);
    let mut solver = solver.borrow_mut();
    let centre = asked.chosen.clone().unwrap_or_default();
    let mut ball = Ball::new(solver.reduce(&centre, cx.budget)?, alphabet.len(), asked.on_left);
    let usual = grow(&mut ball, USUAL_RADIUS, USUAL_NODES, &mut solver, cx.budget)?.max(1);
    let wanted =
        cx.number(Param::Radius, "Radius", 1..=if usual < 4 { MOST_RADIUS_IF_FAST } else { MOST_RADIUS }, usual);
    let radius = grow(&mut ball, wanted, most, &mut solver, cx.budget)?;
    let mut graph = WordGraph::new(ball.within()[radius], alphabet.len());
    for from in graph.nodes() {
        for letter in alphabet.letters() {
            let product = solver.reduce(&ball.product(from.index(), letter), cx.budget)?;
            if let Some(to) = ball.find(&product).filter(|&to| to < graph.node_count()) {
                graph.set_target(from, letter, Node::new(to));
            }
        }
    }
    let picture = Picture {
        graph: &graph,
        name: &|x| name(&ball, &centre, asked.on_left, x.index()),
        hides_root: asked.presentation.kind == Kind::Semigroup && centre.is_empty(),
        chosen: asked.chosen.as_ref().map(|_| Node::ROOT),
        colouring: Colouring::default(),
        is_part: true,
    };
    let nodes = text::count(
        graph.node_count() - usize::from(picture.hides_root),
        if part.is_exact { "element" } else { "word" },
    );
    let reach = match picture.hides_root {
        true => format!("of length at most {radius}"),
        false => {
            format!("within {} of {}", text::count(radius, "step"), text::word(alphabet, &(picture.name)(Node::ROOT)))
        }
    };
    let mut sentence = format!("{} This is a part of its graph: {nodes} {reach}.", part.size);
    if radius < wanted {
        sentence += " A larger ball has too many to draw.";
    }
    let sentence =
        picture.path_sentence(asked).into_iter().fold(sentence, |sentence, path| format!("{sentence} {path}"));
    let panel = picture.panel(asked, cx.budget)?;
    let scene = part.qualify(Scene::new(sentence).main(panel));
    Ok(if centre.is_empty() { scene } else { scene.button("Back to the start", Action::set(Param::Element, "")) })
}
