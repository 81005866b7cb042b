//! The cosets near a subgroup of infinite index, and whether an element lies in it.

use std::cell::RefCell;

use crate::budget::Budget;
use crate::error::{Error, Limit};
use crate::groups::{CosetSystem, Side, is_member};
use crate::presentation::Presentation;
use crate::scenes::catalogue::Param;
use crate::scenes::model::{Action, Edge, Graph, Layout, Panel, Scene, Tone, Vertex};
use crate::scenes::{Context, coset_list, text};
use crate::solver::Ball;
use crate::words::{Letter, Word, invert};

const MOST_NODES: usize = 400;
const MOST_RADIUS: usize = 12;
/// The first ball is the largest with so few nodes and so small a radius.
const USUAL_NODES: usize = 30;
const USUAL_RADIUS: usize = 4;
/// In a larger ball only the marked cosets have their names written.
const MOST_NAMED: usize = 40;
/// The most neighbours of a coset in the coset graph. With more there may be infinitely many.
const MOST_NEIGHBOURS: usize = 24;
/// For deciding membership where the rules are not complete.
const WORK_FOR_MEMBERSHIP: u64 = 100_000_000;

/// A way from each coset Hg to a neighbour.
#[derive(Clone)]
struct Step {
    letter: Letter,
    /// In the coset graph a word sh, with s the letter and h in H, which leads to Hshg. In the Schreier graph there is
    /// none, and the step leads to Hgs.
    prefix: Option<Word>,
}

impl Step {
    fn take(&self, from: &[Letter]) -> Word {
        match &self.prefix {
            Some(prefix) => [prefix, from].concat(),
            None => [from, &[self.letter]].concat(),
        }
    }
}

/// The scene that follows `sentence`, which says that the index is infinite. `typed` is the text of the subgroup.
pub(super) fn scene(
    cx: &mut Context,
    group: &Presentation,
    typed: &str,
    subgroup: &[Word],
    element: &[Letter],
    side: Side,
    sentence: &str,
) -> Result<Scene, Error> {
    let alphabet = &group.alphabet;
    let system = cx.cached(typed, |budget| Ok(RefCell::new(CosetSystem::new(group, subgroup, budget)?)))?;
    let system = &mut *system.borrow_mut();
    let double_cosets = double_coset_steps(group, subgroup, system, cx.budget)?;
    let options = [("cosets", "coset graph"), ("schreier", "Schreier graph")];
    let (steps, title, key) = match double_cosets.filter(|_| cx.choice(Param::Show, "Draw the", &options) == "cosets") {
        Some(steps) => (
            steps,
            "coset graph",
            ["$Hg$ to each coset $Hshg$ with $h$ in $H$", "$gH$ to each coset $ghsH$ with $h$ in $H$"],
        ),
        None => {
            let steps = alphabet.letters().map(|letter| Step { letter, prefix: None }).collect();
            (steps, "Schreier graph", ["$Hg$ to $Hgs$", "$gH$ to $sgH$"])
        }
    };
    let mut near = Near { ball: Ball::new(Word::new(), steps.len(), false), steps, system };
    let usual = near.grow(USUAL_RADIUS, USUAL_NODES, cx.budget)?.max(1);
    let wanted = cx.number(Param::Radius, "Radius", 1..=MOST_RADIUS, usual);
    let radius = near.grow(wanted, MOST_NODES, cx.budget)?;
    let graph = near.graph(group, radius, element, side, cx.budget)?;

    let mut sentence = format!(
        "{sentence} These are the {} within {} of $H$.",
        text::count(graph.nodes.len(), "coset"),
        text::count(radius, "step")
    );
    if radius < wanted {
        sentence += " A larger ball has too many to draw.";
    }
    if !element.is_empty() {
        let verdict = match cx
            .budget
            .at_most(WORK_FOR_MEMBERSHIP, |budget| is_member(group, subgroup, near.system, element, budget))?
        {
            Some(true) => "lies in $H$",
            Some(false) => "does not lie in $H$",
            None => "could not be shown to lie in $H$, or outside it",
        };
        sentence += &format!(
            " The element {} {}.",
            text::mark(Tone::Active, &text::word(alphabet, element)),
            text::strong(verdict)
        );
    }
    let caveat =
        if near.system.is_complete { "" } else { " No complete rules were found, so two nodes may be one coset." };
    Ok(Scene::new(sentence).main(
        Panel::new(format!("A ball in the {title}"), graph)
            .note(format!("An arrow $s$ leads from {}.{caveat}", key[usize::from(side == Side::Left)])),
    ))
}

/// One step for each coset in HsH, for each letter s outside H. Nothing if there are many, or if H is trivial and the
/// graph would only repeat the Schreier graph.
fn double_coset_steps(
    group: &Presentation,
    subgroup: &[Word],
    system: &mut CosetSystem,
    budget: &mut Budget,
) -> Result<Option<Vec<Step>>, Limit> {
    let movers: Vec<Word> = subgroup.iter().flat_map(|word| [word.clone(), invert(word)]).collect();
    let mut steps: Vec<Step> = Vec::new();
    for letter in group.alphabet.letters() {
        let mut orbit = vec![system.reduce(&[letter], budget)?];
        let mut done = 0;
        while let Some(coset) = orbit.get(done).cloned().filter(|coset| !coset.is_empty()) {
            for mover in &movers {
                let next = system.reduce(&[&coset[..], mover].concat(), budget)?;
                orbit.extend((!orbit.contains(&next)).then_some(next));
                if steps.len() + orbit.len() - done > MOST_NEIGHBOURS {
                    return Ok(None);
                }
            }
            steps.push(Step { letter, prefix: Some(coset) });
            done += 1;
        }
    }
    Ok(Some(steps).filter(|_| !subgroup.is_empty()))
}

struct Near<'a> {
    system: &'a mut CosetSystem,
    steps: Vec<Step>,
    /// Its letters are the places of the steps.
    ball: Ball,
}

impl Near<'_> {
    /// The greatest radius up to the wanted one whose ball has at most so many cosets.
    fn grow(&mut self, wanted: usize, most: usize, budget: &mut Budget) -> Result<usize, Limit> {
        let mut step = |word: &[Letter], budget: &mut Budget| {
            let (last, from) = word.split_last().expect("the ball has added a step");
            self.system.reduce(&self.steps[last.index()].take(from), budget)
        };
        while self.ball.within().len() <= wanted && self.ball.len() <= most {
            self.ball.grow(&mut step, budget)?;
        }
        Ok(wanted.min(self.ball.within().len() - 1))
    }

    fn graph(
        &mut self,
        group: &Presentation,
        radius: usize,
        element: &[Letter],
        side: Side,
        budget: &mut Budget,
    ) -> Result<Graph, Limit> {
        let alphabet = &group.alphabet;
        let count = self.ball.within()[radius];
        // The ball holds right cosets. Inverting turns them into the left ones, and turns the arrows round.
        let on_side = |word: &[Letter]| if side == Side::Left { invert(word) } else { word.to_vec() };
        let marked = self.ball.find(&self.system.reduce(&on_side(element), budget)?);
        let mut graph = Graph::new(Layout::Stress);
        let mut arcs = Vec::new();
        for from in 0..count {
            let word = self.ball.reduced_word(from);
            let name = coset_list::name(alphabet, side, &on_side(word));
            let is_named = count <= MOST_NAMED || from == 0 || marked == Some(from);
            let vertex = Vertex::new(from, if is_named { name } else { String::new() });
            let tone = if marked == Some(from) { Tone::Active } else { Tone::Plain };
            graph.nodes.push(vertex.tone(tone).action(Action::set(Param::Element, alphabet.spell(&on_side(word)))));
            for step in self.steps.iter().filter(|step| !alphabet.is_inverse(step.letter)) {
                let to = self.ball.find(&self.system.reduce(&step.take(word), budget)?);
                let arc = |to| if side == Side::Left { (to, step.letter, from) } else { (from, step.letter, to) };
                arcs.extend(to.filter(|&to| to < count).map(arc));
            }
        }
        arcs.sort_unstable();
        for &(from, letter, to) in &arcs {
            let undirected = from != to && arcs.binary_search(&(to, letter, from)).is_ok();
            if !undirected || from < to {
                graph.edges.push(Edge { undirected, ..Edge::letter(from, to, alphabet, letter) });
            }
        }
        Ok(graph)
    }
}
