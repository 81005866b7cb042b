//! The `gilman` view: the graph whose paths spell the irreducible words.

use std::rc::Rc;

use num_bigint::BigUint;

use super::setup::{Language, Setup, Source};
use super::{rule_list, toned};
use crate::automata::Dfa;
use crate::budget::Budget;
use crate::error::{Error, Limit};
use crate::scenes::catalogue::{Param, View};
use crate::scenes::model::{Action, Edge, Graph, Layout, Panel, Scene, Tone, Vertex};
use crate::scenes::{Context, text};
use crate::words::{Letter, Node, Word, WordGraph};

const MOST_VERTICES: usize = 40;
/// The size of the part that is drawn of a larger graph, unless more of it is lit.
const PART: usize = 12;
/// With more vertices than this, their prefixes would be too small to read.
const MOST_NAMED: usize = 20;
const MOST_ARCS: usize = 200;
/// The size of an automaton that is still worth having as text.
const MOST_EXPORTED_ARCS: usize = 4000;

/// What the view needs to know about the whole graph.
struct Survey {
    /// For each vertex, the arc by which its prefix ends.
    last_arcs: Vec<Option<(Node, Letter)>>,
    /// In the shortlex order of their prefixes.
    vertices: Vec<Node>,
    paths: Option<Vec<BigUint>>,
    cycle: Option<(Word, Word)>,
}

pub(crate) fn view(cx: &mut Context) -> Result<Scene, Error> {
    let typed = cx.text(Param::Element, "Follow a word", "");
    let source = Source::choose(cx);
    let setup = Setup::read(cx, false)?;
    let followed = if typed.is_empty() { None } else { Some(cx.word(&setup.presentation, Param::Element, &typed)?) };
    let language = setup.language(cx, source)?;
    let survey: Rc<Survey> = cx.cached(&setup.key(source), |budget| Ok(Survey::new(&language, budget)?))?;
    let (alphabet, graph) = (language.alphabet(), language.gilman.graph());

    let mut lit = Vec::new();
    if let Some((stem, cycle)) = &survey.cycle {
        let entry = light(graph, Node::ROOT, stem, Tone::Second, &mut lit);
        light(graph, entry, cycle, Tone::Active, &mut lit);
    }
    let mut sentence = survey.verdict(&language) + &language.rules.caveat();
    if let Some(word) = &followed {
        let before = lit.len();
        let end = text::word(alphabet, &survey.prefix(light(graph, Node::ROOT, word, Tone::Good, &mut lit)));
        let walked = lit.len() - before;
        sentence += &match word.get(walked) {
            None => format!(" The path of {} ends at {end}, so it is irreducible.", toned(alphabet, word, Tone::Good)),
            Some(&letter) => format!(
                " The path of {} stops at {end}, which has no arc {}, so it is reducible.",
                super::marked(alphabet, word, 0..walked, Tone::Good),
                text::letter(alphabet, letter)
            ),
        };
    }
    let list = rule_list("Rules", alphabet, language.rules.system.rules(), &|_| Tone::Plain);
    let mut scene = Scene::new(sentence).main(survey.picture(&language, &lit)).side(list);
    if graph.node_count().saturating_mul(graph.letter_count()) <= MOST_EXPORTED_ARCS {
        let automaton =
            Dfa { graph: graph.clone().retyped(), accepting: vec![true; graph.node_count()] }.to_nfa(cx.budget)?;
        scene = scene.button("Open as an automaton", Action::open(View::Automaton, automaton.to_arrows(alphabet)));
    }
    Ok(setup.offer_more(scene, &language.rules))
}

/// With arcs between most vertices, layers from left to right would only tangle them.
fn arrange_in_circle(picture: &mut Graph) {
    let count = picture.nodes.len() as f32;
    let radius = (count / 3.0).max(1.0);
    for (place, node) in picture.nodes.iter_mut().enumerate() {
        let angle = std::f32::consts::TAU * place as f32 / count;
        node.at = [-radius * angle.cos(), -radius * angle.sin(), 0.0];
    }
    picture.layout = Layout::Given;
}

/// An arc in a tone.
type Lit = (Node, Letter, Node, Tone);

/// Lights the path of a word as far as it goes, and says where that is.
fn light(graph: &WordGraph, mut node: Node, word: &[Letter], tone: Tone, lit: &mut Vec<Lit>) -> Node {
    for &letter in word {
        let Some(next) = graph.target(node, letter) else { break };
        lit.push((node, letter, next, tone));
        node = next;
    }
    node
}

impl Survey {
    fn new(language: &Language, budget: &mut Budget) -> Result<Self, Limit> {
        let graph = language.gilman.graph();
        budget.room_for(graph.node_count().saturating_mul(16))?;
        let (mut last_arcs, mut vertices) = (vec![None; graph.node_count()], vec![Node::ROOT]);
        // The shortest path to a vertex spells its prefix.
        for place in 0..graph.node_count() {
            budget.spend(graph.letter_count())?;
            for (letter, to) in graph.arcs(vertices[place]) {
                if to != Node::ROOT && last_arcs[to.index()].is_none() {
                    last_arcs[to.index()] = Some((vertices[place], letter));
                    vertices.push(to);
                }
            }
        }
        Ok(Self { last_arcs, vertices, paths: language.gilman.paths(budget)?, cycle: language.gilman.cycle() })
    }

    fn prefix(&self, vertex: Node) -> Word {
        let arcs = std::iter::successors(self.last_arcs[vertex.index()], |(from, _)| self.last_arcs[from.index()]);
        let mut word: Word = arcs.map(|(_, letter)| letter).collect();
        word.reverse();
        word
    }

    fn verdict(&self, language: &Language) -> String {
        let (alphabet, kind, is_exact) = (language.alphabet(), language.presentation.kind, language.rules.is_confluent);
        if let Some(cycle) = &self.cycle {
            let words = super::endless(alphabet, cycle, Tone::Second);
            let ending = if is_exact { format!(": the {kind} is {}", text::strong("infinite")) } else { String::new() };
            return format!("The graph has a cycle, so {words} is irreducible for every $n${ending}.");
        }
        let paths = self.paths.as_ref().map_or(&BigUint::ZERO, |paths| &paths[0]).clone();
        let elements = text::strong(&text::count(&paths - u32::from(language.is_semigroup()), "element"));
        format!(
            "The graph has no cycle, and {} from its start{}: the {kind} has {}{elements}.",
            text::count(paths, "path"),
            if language.is_semigroup() { ", one of them empty" } else { "" },
            if is_exact { "" } else { "at most " },
        )
    }

    fn picture(&self, language: &Language, lit: &[Lit]) -> Panel {
        let (alphabet, graph) = (language.alphabet(), language.gilman.graph());
        let mut drawn = Vec::new();
        let room = if graph.node_count() <= MOST_VERTICES { MOST_VERTICES } else { PART };
        let marked = [Node::ROOT].into_iter().chain(lit.iter().map(|arc| arc.2)).map(|vertex| (vertex, MOST_VERTICES));
        for (vertex, most) in marked.chain(self.vertices.iter().map(|&vertex| (vertex, room))) {
            if drawn.len() < most && !drawn.contains(&vertex) {
                drawn.push(vertex);
            }
        }
        let tone =
            |is_it: &dyn Fn(&Lit) -> bool| lit.iter().rev().find(|arc| is_it(arc)).map_or(Tone::Plain, |arc| arc.3);
        let mut picture = Graph::new(Layout::Automaton);
        let is_named = drawn.len() <= MOST_NAMED;
        let mut is_whole = drawn.len() == graph.node_count();
        for &vertex in self.vertices.iter().filter(|vertex| drawn.contains(vertex)) {
            let prefix = self.prefix(vertex);
            let paths = self.paths.as_ref().map(|paths| text::number(&paths[vertex.index()]));
            let (label, caption) =
                if is_named { (text::word(alphabet, &prefix), paths) } else { (paths.unwrap_or_default(), None) };
            let node = Vertex { caption, ..Vertex::new(vertex.index(), label) }.ends(vertex == Node::ROOT, false);
            let chosen = if prefix.is_empty() { String::new() } else { alphabet.spell(&prefix) };
            picture.nodes.push(node.tone(tone(&|arc| arc.2 == vertex)).action(Action::set(Param::Element, chosen)));
            for (letter, to) in graph.arcs(vertex).filter(|(_, to)| drawn.contains(to)) {
                let tone = tone(&|arc| (arc.0, arc.1) == (vertex, letter));
                if picture.edges.len() < MOST_ARCS
                    || tone != Tone::Plain
                    || self.last_arcs[to.index()] == Some((vertex, letter))
                {
                    picture.edges.push(Edge::letter(vertex.index(), to.index(), alphabet, letter).tone(tone));
                } else {
                    is_whole = false;
                }
            }
        }
        if is_named && picture.edges.len() > 3 * picture.nodes.len() {
            arrange_in_circle(&mut picture);
        }
        let mut note = "The vertices are the proper prefixes of the left sides.".to_owned();
        if !is_named {
            note += " Choose one to see its prefix.";
        }
        if self.paths.is_some() {
            note +=
                " Each shows the number of paths from it, which is 1 more than the sum of those that its arcs lead to.";
        }
        if !is_whole {
            note += &format!(" This is a part of the graph, which has {}.", text::count(graph.node_count(), "vertex"));
        }
        Panel::new("Gilman’s graph", picture).note(note)
    }
}
