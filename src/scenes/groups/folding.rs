//! Stallings folding, one pair of arrows at a time.

use super::wording::{generated, typed};
use crate::error::{Error, InputError};
use crate::groups::{Fold, Folding};
use crate::presentation::{Kind, Presentation};
use crate::scenes::catalogue::{Param, View};
use crate::scenes::model::{Action, Edge, Graph, Layout, Line, Panel, Scene, Tone, Vertex};
use crate::scenes::script::Script;
use crate::scenes::{Context, text};
use crate::words::{Alphabet, Letter, Node, Word, freely_reduce};

/// A larger graph could not be followed by eye.
const MOST_LETTERS: usize = 120;
const ALGORITHM: &[&str] = &[
    "Draw a loop at node 1 for each generator",
    "While two arrows with one letter leave or enter one node:",
    "  Merge them, and their other ends",
    "Read off a basis, the index and membership",
];

pub(crate) fn view(cx: &mut Context) -> Result<Scene, Error> {
    let group = cx.presentation()?;
    if group.kind != Kind::Group || !group.relations.is_empty() {
        let sentence = "Stallings folding works in a free group, which has no relations.";
        let scene =
            Scene::new(sentence).button("Try a free group", Action::input("group ⟨a, b | ⟩").and(Param::Subgroup, ""));
        return Ok(if group.kind == Kind::Group {
            scene.button("Show cosets in this group", Action::view(View::Cosets))
        } else {
            scene
        });
    }
    let alphabet = &group.alphabet;
    let subgroup = cx.text(Param::Subgroup, "Subgroup", &typed(alphabet, &example(alphabet)));
    let element = cx.text(Param::Element, "Element", alphabet.identity());
    let generators = group.read_words(&subgroup, &mut cx.notes).map_err(|fault| fault.in_field(Param::Subgroup))?;
    let element = freely_reduce(&cx.word(&group, Param::Element, &element)?);
    let generators: Vec<Word> =
        generators.iter().map(|word| freely_reduce(word)).filter(|word| !word.is_empty()).collect();
    if generators.iter().map(Vec::len).sum::<usize>() > MOST_LETTERS {
        let message = format!("Folding is shown for up to {MOST_LETTERS} letters in all. The view Cosets takes more.");
        return Err(InputError::new(message).in_field(Param::Subgroup).into());
    }
    cx.play(|_| {
        let run = Run::new(&group, generators, element);
        Ok(Script::new(2 * run.folds.len() + 1, move |step| run.scene(step)))
    })
}

/// Something that folds a few times.
fn example(alphabet: &Alphabet) -> Vec<Word> {
    match alphabet.letters().step_by(2).take(2).collect::<Vec<Letter>>()[..] {
        [a, b] => vec![vec![a, a, b], vec![a, b, a.inverse()], vec![b, a, b.inverse()]],
        [a] => vec![vec![a; 4], vec![a; 6]],
        _ => Vec::new(),
    }
}

struct Run {
    alphabet: Alphabet,
    generators: Vec<Word>,
    element: Word,
    /// The graph before each fold, and after the last.
    graphs: Vec<Folding>,
    folds: Vec<Fold>,
}

fn number(node: Node) -> String {
    (node.index() + 1).to_string()
}

impl Run {
    fn new(group: &Presentation, generators: Vec<Word>, element: Word) -> Self {
        let mut graph = Folding::bouquet(&generators);
        let mut run = Self {
            alphabet: group.alphabet.clone(),
            generators,
            element,
            graphs: vec![graph.clone()],
            folds: Vec::new(),
        };
        while let Some(fold) = graph.next_fold() {
            graph.fold(&fold);
            run.folds.push(fold);
            run.graphs.push(graph.clone());
        }
        run
    }

    /// Odd steps find a fold, and even ones make it.
    fn scene(&self, step: usize) -> Scene {
        let mut graph = self.graph(&self.graphs[step / 2]);
        let subgroup = format!("$H$\u{a0}=\u{a0}{}", generated(&self.alphabet, &self.generators));
        let (sentence, line) = match self.folds.get(step.saturating_sub(1) / 2) {
            _ if step == 0 => (
                format!(
                    "Each generator of {subgroup} is a loop at node 1. An inverse letter is an arrow walked backwards."
                ),
                0,
            ),
            Some(fold) if step % 2 == 1 => (self.found(fold, &mut graph), 1),
            Some(fold) => (self.made(fold, &mut graph), 2),
            None => (self.result(&mut graph), 3),
        };
        let scene = Scene::new(sentence).main(Panel::new(format!("The graph of {subgroup}"), graph));
        let basis =
            || self.graphs[step / 2].basis().into_iter().map(|word| Line::new(text::word(&self.alphabet, &word)));
        let scene = if line == 3 && basis().next().is_some() {
            scene.side(Panel::lines("A basis of $H$", basis()))
        } else {
            scene
        };
        scene.side(Panel::algorithm("Stallings folding", ALGORITHM, Some(line)))
    }

    fn graph(&self, folding: &Folding) -> Graph {
        let mut graph = Graph::new(Layout::Stress);
        let vertex =
            |&node: &Node| Vertex::new(node.index(), number(node)).ends(node == Node::ROOT, node == Node::ROOT);
        graph.nodes = folding.nodes.iter().map(vertex).collect();
        graph.edges = folding
            .arcs
            .iter()
            .map(|arc| Edge::letter(arc.from.index(), arc.to.index(), &self.alphabet, arc.letter))
            .collect();
        graph
    }

    fn generator(&self, letter: Letter) -> String {
        text::letter(&self.alphabet, letter.min(letter.inverse()))
    }

    fn found(&self, fold: &Fold, graph: &mut Graph) -> String {
        fold.arcs.iter().for_each(|&arc| graph.edges[arc].tone = Tone::Active);
        fold.ends.iter().for_each(|&end| mark(graph, end, Tone::Second));
        mark(graph, fold.node, Tone::Active);
        let (verb, way) = if self.alphabet.is_inverse(fold.letter) { ("enter", "from") } else { ("leave", "to") };
        let [first, second] = fold.ends.map(|end| text::mark(Tone::Second, &number(end)));
        let ends = if fold.ends[0] == fold.ends[1] {
            format!("both {way} node {first}")
        } else {
            format!("{way} the nodes {first} and {second}")
        };
        let node = text::mark(Tone::Active, &number(fold.node));
        format!("Two arrows with the letter {} {verb} node {node}, {ends}.", self.generator(fold.letter))
    }

    fn made(&self, fold: &Fold, graph: &mut Graph) -> String {
        let [kept, gone] = fold.ends;
        graph.edges[fold.arcs[0]].tone = Tone::Good;
        if kept == gone {
            return "They are folded into one arrow. No nodes merge, so the graph loses a cycle that spelled 1."
                .to_owned();
        }
        graph.merged.push((gone.0, kept.0));
        mark(graph, kept, Tone::Good);
        format!(
            "They are folded into one arrow, and node {} is merged into node {}.",
            number(gone),
            text::mark(Tone::Good, &number(kept))
        )
    }

    fn result(&self, graph: &mut Graph) -> String {
        let folding = &self.graphs[self.folds.len()];
        let index = match folding.gap(self.alphabet.len()) {
            None => format!(
                "Every letter can be read at every node, so its index is {}.",
                text::strong(&folding.nodes.len().to_string())
            ),
            Some((node, letter)) => {
                let verb = if self.alphabet.is_inverse(letter) { "enters" } else { "leaves" };
                format!(
                    "No {} {verb} node {}, so its index is {}.",
                    self.generator(letter),
                    number(node),
                    text::strong("infinite")
                )
            }
        };
        let rank = text::strong(&format!("rank {}", folding.basis().len()));
        let sentence = format!("No fold is left, and $H$ is free of {rank}. {index}");
        if self.element.is_empty() {
            return sentence;
        }
        let (arcs, end) = folding.read(&self.element);
        let is_member = arcs.len() == self.element.len() && end == Node::ROOT;
        let tone = if is_member { Tone::Good } else { Tone::Bad };
        arcs.iter().for_each(|&arc| graph.edges[arc].tone = tone);
        mark(graph, end, tone);
        let walk = match arcs.len() == self.element.len() {
            true if is_member => "leads back to node",
            true => "ends at node",
            false => "is stuck at node",
        };
        let verdict = text::strong(if is_member { "lies in $H$" } else { "does not lie in $H$" });
        format!(
            "{sentence} The word {} {walk} {}, so it {verdict}.",
            text::word(&self.alphabet, &self.element),
            text::mark(tone, &number(end))
        )
    }
}

fn mark(graph: &mut Graph, node: Node, tone: Tone) {
    graph.nodes.iter_mut().filter(|vertex| vertex.id == node.0).for_each(|vertex| vertex.tone = tone);
}
