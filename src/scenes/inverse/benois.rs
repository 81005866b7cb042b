//! The polynomial-time algorithm for an idempotent relator, as printed (Theorem 2.3).

use std::f32::consts::TAU;
use std::rc::Rc;

use super::inputs::{self, NAMES, Typed, name};
use super::picture::{MOST_STATES, TreePicture};
use crate::automata::{Arrow, Nfa, State};
use crate::budget::Budget;
use crate::error::{Error, Limit};
use crate::inverse::{Benois, MunnTree, Pair, Relator, Shortcut, prefix_automaton, states_at_vertices};
use crate::presentation::Presentation;
use crate::scenes::Context;
use crate::scenes::automata::picture;
use crate::scenes::model::{Graph, Layout, Panel, Scene, Tone};
use crate::scenes::script::{Script, Staged};
use crate::scenes::text::{self, mark, strong};
use crate::words::Node;

/// On a circle no straight arrow crosses a state, until the states are too many.
const MOST_ON_A_CIRCLE: usize = 16;
const MOST_LABELLED: usize = 12;
const ALGORITHM: [&str; 7] = [
    "Check that $u$ and $v$ reduce alike",
    "for $u$ against $v$, then $v$ against $u$",
    "  build an automaton",
    "  add an ε-arrow across each $zz^{-1}$",
    "  keep only the reduced words",
    "  test each prefix of the other",
    "Equal, if all were accepted",
];

pub(crate) fn view(cx: &mut Context) -> Result<Scene, Error> {
    let monoid = inputs::monoid(cx)?;
    let words = inputs::two_words(cx, &monoid)?;
    let relator = match inputs::relator(cx, &monoid)? {
        Ok(relator) => relator,
        Err(explanation) => return Ok(explanation),
    };
    let states = words[0].tree.len().max(words[1].tree.len()) + relator.tree.len();
    if states > MOST_STATES {
        return Ok(inputs::too_large("states", states, MOST_STATES));
    }
    cx.play(|budget| {
        let run = Run::new(monoid, relator, words, budget)?;
        let begins_stage = |&step: &usize| matches!(run.steps[step].1, Step::Build | Step::Product | Step::Equal);
        let stages = (0..run.steps.len()).filter(begins_stage).collect();
        Ok(Staged { script: Script::new(run.steps.len() - 1, move |step| run.scene(step)), stages })
    })
}

#[derive(Clone, Copy)]
enum Step {
    Start,
    Ends,
    Build,
    Arrow(usize),
    Product,
    /// Of a vertex of the other word's tree.
    Test(Node),
    Equal,
}

/// The test of one word's prefixes in the automaton of the other.
struct Half {
    saturated: Benois,
    shortcuts: Vec<Shortcut>,
    product: Nfa,
    pairs: Vec<Pair>,
    /// The states of the product at each vertex of the other tree. All states accept.
    reached: Vec<Vec<State>>,
}

struct Run {
    monoid: Rc<Presentation>,
    relator: Rc<Relator>,
    words: [Rc<Typed>; 2],
    halves: Vec<Half>,
    /// Each with the side whose automaton it concerns.
    steps: Vec<(usize, Step)>,
}

impl Run {
    fn new(
        monoid: Rc<Presentation>,
        relator: Rc<Relator>,
        words: [Rc<Typed>; 2],
        budget: &mut Budget,
    ) -> Result<Self, Limit> {
        let (mut halves, mut steps) = (Vec::new(), vec![(0, Step::Start), (0, Step::Ends)]);
        let mut is_equal = words[0].tree.word(words[0].tree.end) == words[1].tree.word(words[1].tree.end);
        while is_equal && halves.len() < 2 {
            let side = halves.len();
            let nfa = prefix_automaton(&words[side].tree, &relator, monoid.alphabet.len(), budget)?;
            let (mut saturated, mut shortcuts) = (Benois::new(nfa, budget)?, Vec::new());
            while let Some(shortcut) = saturated.step(budget)? {
                shortcuts.push(shortcut);
            }
            let (product, pairs) = saturated.on_reduced_words(budget)?;
            let reached = states_at_vertices(&product, &words[1 - side].tree, budget)?;
            let rejected = reached.iter().position(Vec::is_empty);
            let tests =
                (1..rejected.map_or(reached.len(), |vertex| vertex + 1)).map(|vertex| Step::Test(Node::new(vertex)));
            let stage = [Step::Build].into_iter().chain((0..shortcuts.len()).map(Step::Arrow)).chain([Step::Product]);
            steps.extend(stage.chain(tests).map(|step| (side, step)));
            is_equal = rejected.is_none();
            halves.push(Half { saturated, shortcuts, product, pairs, reached });
        }
        steps.extend(is_equal.then_some((1, Step::Equal)));
        Ok(Self { monoid, relator, words, halves, steps })
    }

    fn scene(&self, step: usize) -> Scene {
        let (side, step) = self.steps[step];
        let (scene, line) = match step {
            Step::Start | Step::Ends | Step::Equal => self.trees(step),
            Step::Build => (self.saturating(side, None), 2),
            Step::Arrow(number) => (self.saturating(side, Some(number)), 3),
            Step::Product => (self.testing(side, None), 4),
            Step::Test(vertex) => (self.testing(side, Some(vertex)), 5),
        };
        scene.side(Panel::algorithm("The word problem for $e = 1$", &ALGORITHM, Some(line)))
    }

    /// The steps that show only the two Munn trees.
    fn trees(&self, step: Step) -> (Scene, usize) {
        let alphabet = &self.monoid.alphabet;
        let tone = if self.halves.is_empty() { Tone::Bad } else { Tone::Good };
        let [u, v] = [0, 1].map(|side| mark(tone, &name(alphabet, &self.words[side].tree, self.words[side].tree.end)));
        let (sentence, line) = match step {
            Step::Ends if self.halves.is_empty() => (format!("The words reduce to {u} and {v}, so {}.", strong("$u ≠ v$")), 0),
            Step::Ends => (format!("Both words reduce to {u}."), 0),
            Step::Equal => (format!("Each automaton accepts every vertex of the other word's tree, so {}.", strong("$u = v$")), 6),
            _ => ("Let $P$ be the set of vertices of the relator's tree. The words are equal when they reduce alike, and each vertex of one tree is a vertex of the other times words of $P$, after cancelling.".to_owned(), 0),
        };
        let mut scene = Scene::new(sentence);
        for (typed, word) in self.words.iter().zip(NAMES) {
            let mut picture = TreePicture::birooted(alphabet, &typed.tree, Node::ROOT);
            match step {
                Step::Ends => picture.mark(typed.tree.end, tone),
                Step::Equal => picture.tint(Tone::Good, &|_| true),
                _ => {}
            }
            scene = scene.main(picture.panel(format!("The Munn tree of {word}"), ""));
        }
        (scene, line)
    }

    /// The states of the word's tree are named after the word, and those of the relator's tree after P.
    fn state(&self, side: usize, state: State) -> String {
        match state.index().checked_sub(self.words[side].tree.len()) {
            None => format!("${}_{{{}}}$", ["u", "v"][side], state.0),
            Some(vertex) => format!("$p_{{{vertex}}}$"),
        }
    }

    fn saturating(&self, side: usize, newest: Option<usize>) -> Scene {
        let (alphabet, half, this) = (&self.monoid.alphabet, &self.halves[side], NAMES[side]);
        let nfa = half.saturated.nfa();
        let mut graph = self.automaton(side, nfa, &|state| state);
        let (given, shown) = (nfa.arrows.len() - half.shortcuts.len(), newest.map_or(0, |number| number + 1));
        graph.edges[given + shown..].iter_mut().for_each(|edge| edge.tone = Tone::Hidden);
        let hub = self.state(side, State::new(self.words[side].tree.len()));
        let mut sentence = format!(
            "This automaton reads a vertex of the tree of {this}, and then any number of words of $P$: every state has an ε-arrow to {hub}, the root of the relator's tree."
        );
        if let Some(number) = newest {
            let Shortcut { from, letter, middle, to } = half.shortcuts[number];
            graph.edges[..given].iter_mut().filter(|edge| edge.dashed).for_each(|edge| edge.tone = Tone::Dim);
            let before = &nfa.arrows[..given + number];
            let ends = [(from, letter, middle.0), (middle.1, letter.inverse(), to)];
            let lettered = (0..given)
                .filter(|&i| before[i].letter.is_some_and(|x| ends.contains(&(before[i].from, x, before[i].to))));
            lettered.chain(epsilon_path(before, middle)).for_each(|arrow| graph.edges[arrow].tone = Tone::Active);
            graph.edges[given + number].tone = Tone::Good;
            [from, to].into_iter().for_each(|state| graph.nodes[state.index()].tone = Tone::Active);
            let word = mark(Tone::Active, &text::factor(alphabet, &[letter, letter.inverse()]));
            let (from, to, arrow) = (self.state(side, from), self.state(side, to), mark(Tone::Good, "a new ε-arrow"));
            sentence =
                format!("A path from {from} to {to} reads {word}, which cancels, so {arrow} leads straight there.");
        }
        let unlit =
            graph.edges.iter_mut().filter(|edge| edge.dashed && !matches!(edge.tone, Tone::Active | Tone::Good));
        unlit.for_each(|edge| edge.label.clear());
        let title = format!("The automaton of pref({this})·$P^*$");
        Scene::new(sentence).main(
            Panel::new(title, graph)
                .note("Dashed arrows are ε-arrows. Every state accepts, and the shaded ones are the relator's."),
        )
    }

    fn testing(&self, side: usize, tested: Option<Node>) -> Scene {
        let (alphabet, half, other) = (&self.monoid.alphabet, &self.halves[side], &*self.words[1 - side].tree);
        let mut graph = self.automaton(side, &half.product, &|state| half.pairs[state.index()].0);
        let mut picture = TreePicture::birooted(alphabet, other, Node::ROOT);
        picture.tint(Tone::Good, &|vertex| Some(vertex) < tested);
        let (this, that) = (NAMES[side], NAMES[1 - side]);
        let mut sentence = format!(
            "No ε-arrow is missing now. In the product with the reduced words, a state remembers its last letter and never reads the inverse next: it accepts just the states of the Schützenberger automaton of {this}."
        );
        if let Some(vertex) = tested
            && let Some((parent, letter)) = other.parent(vertex)
        {
            let (before, after) = (&half.reached[parent.index()], &half.reached[vertex.index()]);
            let (tone, lit) = if after.is_empty() { (Tone::Bad, before) } else { (Tone::Active, after) };
            lit.iter().for_each(|state| graph.nodes[state.index()].tone = tone);
            for (arrow, edge) in half.product.arrows.iter().zip(&mut graph.edges) {
                if arrow.letter == Some(letter) && before.contains(&arrow.from) {
                    edge.tone = Tone::Active;
                }
            }
            picture.path(&[parent, vertex], tone);
            picture.mark(vertex, tone);
            let states = mark(tone, &text::list(lit.iter().map(|state| self.state(side, half.pairs[state.index()].0))));
            let (vertex, letter) = (mark(tone, &name(alphabet, other, vertex)), text::letter(alphabet, letter));
            sentence = if after.is_empty() {
                format!(
                    "No arrow {letter} leaves {states}, so the automaton of {this} lacks the vertex {vertex} of {that}, and {}.",
                    strong("$u ≠ v$")
                )
            } else {
                format!("The vertex {vertex} of {that} leads to {states}, so it is accepted.")
            };
        }
        // All arrows into a state have one letter, so a dense picture needs it only once.
        let is_dense = graph.edges.len() > MOST_LABELLED;
        for edge in graph.edges.iter_mut().filter(|edge| is_dense && edge.tone == Tone::Plain) {
            edge.label.clear();
            edge.tone = if tested.is_some() { Tone::Dim } else { Tone::Plain };
        }
        for (node, &(_, last)) in graph.nodes.iter_mut().zip(&half.pairs) {
            node.caption = last.filter(|_| is_dense).map(|letter| text::letter(alphabet, letter));
        }
        let note = if is_dense {
            "Every state accepts. Beside it is the letter of all its incoming arrows."
        } else {
            "Every state accepts."
        };
        Scene::new(sentence)
            .main(Panel::new(format!("The reduced words of pref({this})·$P^*$"), graph).note(note))
            .main(picture.panel(format!("The Munn tree of {that}"), ""))
    }

    /// An automaton whose states stand for those of the first automaton of a side.
    fn automaton(&self, side: usize, nfa: &Nfa, origin: &dyn Fn(State) -> State) -> Graph {
        let mut graph = picture(nfa, &self.monoid.alphabet, &|state| self.state(side, origin(state)));
        let id = |state: u32| origin(State(state)).0;
        for node in &mut graph.nodes {
            node.id = id(node.id);
            node.fill = (node.id as usize >= self.words[side].tree.len()).then_some(0);
        }
        let (own, mut order) = (&self.words[side].tree, depth_first(&self.words[side].tree));
        order.extend(depth_first(&self.relator.tree).into_iter().map(|vertex| own.len() + vertex));
        if order.len() <= MOST_ON_A_CIRCLE {
            graph.layout = Layout::Given;
            let radius = (0.3 * order.len() as f32).max(1.0);
            // The relator's states have arrows both ways between them, which need twice the room.
            let arc = |place: usize| (place + place.saturating_sub(own.len())) as f32;
            for node in &mut graph.nodes {
                let place = order.iter().position(|&state| state == node.id as usize).unwrap_or(0);
                let angle = TAU * arc(place) / arc(order.len());
                node.at = [-1.2 * radius * angle.cos(), -radius * angle.sin(), 0.0];
            }
        }
        for (edge, arrow) in graph.edges.iter_mut().zip(&nfa.arrows) {
            (edge.from, edge.to, edge.dashed) = (id(edge.from), id(edge.to), arrow.letter.is_none());
        }
        graph
    }
}

/// The vertices in an order in which, set round a circle, the tree has no crossing.
fn depth_first(tree: &MunnTree) -> Vec<usize> {
    let (mut order, mut waiting) = (Vec::new(), vec![Node::ROOT]);
    while let Some(vertex) = waiting.pop() {
        order.push(vertex.index());
        waiting.extend(tree.children(vertex).map(|(_, child)| child));
    }
    order
}

/// The places of the arrows on a shortest path of ε-arrows.
fn epsilon_path(arrows: &[Arrow], (from, mut to): (State, State)) -> Vec<usize> {
    let mut found = vec![(from, None)];
    let mut next = 0;
    while let Some(&(state, _)) = found.get(next) {
        for (place, arrow) in
            arrows.iter().enumerate().filter(|(_, arrow)| arrow.from == state && arrow.letter.is_none())
        {
            if found.iter().all(|known| known.0 != arrow.to) {
                found.push((arrow.to, Some(place)));
            }
        }
        next += 1;
    }
    let mut path = Vec::new();
    while let Some(&(_, Some(place))) = found.iter().find(|known| known.0 == to) {
        path.push(place);
        to = arrows[place].from;
    }
    path
}
