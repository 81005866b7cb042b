//! Stephen's procedure, one sewing or folding at a time, for one word or for two in turns.

use std::rc::Rc;

use super::inputs::{self, NAMES, Typed};
use super::picture::positive_edge;
use crate::budget::Budget;
use crate::error::{Error, Limit};
use crate::inverse::{Move, PrintedStephen, is_positive};
use crate::presentation::Presentation;
use crate::scenes::Context;
use crate::scenes::catalogue::View;
use crate::scenes::model::{Action, Graph, Layout, Panel, Scene, Tone, Vertex};
use crate::scenes::text::{self, mark, strong};
use crate::scenes::timeline::Stepper;
use crate::words::{Alphabet, Letter, Node};

const MOST_STATES: usize = 150;
const ALGORITHM: [&str; 6] = [
    "Start from the Munn tree",
    "repeat",
    "  sew: where one side of a relation labels a walk, add a path for the other",
    "  fold: while two edges at a state have one letter, join their other ends",
    "until nothing is left to sew",
    "Equal words accept each other",
];

pub(crate) fn view(cx: &mut Context) -> Result<Scene, Error> {
    let monoid = inputs::monoid(cx)?;
    let u = inputs::one_word(cx, &monoid)?;
    play(cx, monoid, &[u])
}

/// Builds the automaton of one word, or compares two.
pub(super) fn play(cx: &mut Context, monoid: Rc<Presentation>, words: &[Rc<Typed>]) -> Result<Scene, Error> {
    if let Some(large) = words.iter().find(|word| word.tree.len() > MOST_STATES) {
        let size = text::count(large.tree.len(), "vertex");
        let sentence = format!(
            "Single steps are shown for up to {MOST_STATES} states, and this Munn tree has {size}. The question under the presentation compares words of any length."
        );
        return Ok(with_shortcut(Scene::new(sentence)));
    }
    cx.play(|_| {
        let automata = words.iter().map(|word| PrintedStephen::new(Rc::clone(&monoid), &word.tree)).collect();
        Ok(Run { monoid, words: words.to_vec(), automata, accepted: [false; 2], turn: 0, last: Event::Start })
    })
}

fn with_shortcut(scene: Scene) -> Scene {
    scene.button("Show the automaton at once", Action::view(View::Schutzenberger))
}

#[derive(Clone)]
enum Event {
    Start,
    Moved(Move),
    /// The automaton accepts the other word.
    Accepted,
    /// Nothing is left to do, and if there is another word it is not accepted.
    Finished,
}

#[derive(Clone)]
struct Run {
    monoid: Rc<Presentation>,
    words: Vec<Rc<Typed>>,
    automata: Vec<PrintedStephen>,
    accepted: [bool; 2],
    /// The automaton of the last event.
    turn: usize,
    last: Event,
}

impl Stepper for Run {
    const MILESTONE: Option<&'static str> = Some("sewing");

    fn step(&mut self, budget: &mut Budget) -> Result<bool, Limit> {
        if matches!(self.last, Event::Finished) || self.accepted == [true; 2] {
            return Ok(false);
        }
        if self.automata.len() == 2 && self.automata[self.turn].is_folded() {
            for side in (0..2).filter(|&side| !self.accepted[side]) {
                budget.spend(self.words[1 - side].word.len())?;
                if self.automata[side].accepts(&self.words[1 - side].word) {
                    (self.accepted[side], self.turn, self.last) = (true, side, Event::Accepted);
                    return Ok(true);
                }
            }
            let other = if matches!(self.last, Event::Start) { 0 } else { 1 - self.turn };
            self.turn = if self.accepted[other] { 1 - other } else { other };
        }
        self.last = self.automata[self.turn].step(budget)?.map_or(Event::Finished, Event::Moved);
        if self.automata[self.turn].states().count() > MOST_STATES {
            return Err(Limit::method(format!(
                "The next step would pass {MOST_STATES} states, the most that are drawn. The automaton may be infinite."
            )));
        }
        Ok(true)
    }

    fn at_milestone(&self) -> bool {
        matches!(self.last, Event::Moved(Move::Sew { .. }))
    }

    fn scene(&self) -> Scene {
        let mut graphs: Vec<Graph> =
            self.automata.iter().map(|automaton| graph(&self.monoid.alphabet, automaton)).collect();
        let (sentence, line) = self.describe(&mut graphs[self.turn]);
        let mut scene = Scene::new(sentence);
        for (side, graph) in graphs.into_iter().enumerate() {
            let note = match self.automata[side].next_fold() {
                _ if self.accepted[side] => format!("It accepts {}.", NAMES[1 - side]),
                Some((state, letter, ..)) => format!(
                    "Next to fold: the two ways to read {} from state {}.",
                    text::letter(&self.monoid.alphabet, letter),
                    state.0
                ),
                None => "Backwards, an edge reads the inverse letter.".to_owned(),
            };
            scene = scene.main(Panel::new(format!("The automaton of {}", NAMES[side]), graph).note(note));
        }
        let lines = &ALGORITHM[..4 + self.words.len()];
        if self.words.len() == 1 {
            scene = with_shortcut(scene);
        }
        scene.side(Panel::algorithm("Stephen's procedure", lines, Some(line)))
    }
}

impl Run {
    /// Marks the last event in the graph, and returns its sentence and its line of the algorithm.
    fn describe(&self, graph: &mut Graph) -> (String, usize) {
        let (alphabet, automaton) = (&self.monoid.alphabet, &self.automata[self.turn]);
        let (this, other, is_pair) = (NAMES[self.turn], NAMES[1 - self.turn], self.words.len() == 2);
        let states = text::count(automaton.states().count(), "state");
        match &self.last {
            Event::Start if is_pair => {
                ("Both Munn trees grow by Stephen's procedure. The words are equal just when each automaton comes to accept the other word.".into(), 0)
            }
            Event::Start => ("Stephen's procedure starts from the Munn tree of $u$, and adds the paths that the relations call for.".into(), 0),
            Event::Moved(step) => {
                let (sentence, line) = describe_move(alphabet, step, graph);
                (if is_pair { format!("The automaton of {this} moves. {sentence}") } else { sentence }, line)
            }
            Event::Accepted => {
                let word = &self.words[1 - self.turn].word;
                light(graph, &automaton.walk(Node::ROOT, word), word, Tone::Good);
                let so = if self.accepted == [true; 2] { format!(" as well, so {}", strong("$u = v$")) } else { format!(", so ${} ≤ {}$", &this[1..2], &other[1..2]) };
                (format!("The automaton of {this} {} {other}{so}.", mark(Tone::Good, "accepts")), 5)
            }
            Event::Finished if is_pair => {
                let word = &self.words[1 - self.turn].word;
                let walk = automaton.walk(Node::ROOT, word);
                light(graph, &walk, word, Tone::Bad);
                let end = mark(Tone::Bad, &format!("state {}", walk[walk.len() - 1].0));
                let fault = match word.get(walk.len() - 1) {
                    Some(&letter) => format!("finds no edge {} at {end}", text::letter(alphabet, letter)),
                    None => format!("ends at {end}, which does not accept"),
                };
                (format!("The automaton of {this} is finished, and {other} {fault}. So {}.", strong("$u ≠ v$")), 4)
            }
            Event::Finished => (
                format!("Nothing is left to sew or fold. This is the Schützenberger automaton of $u$, with {states}: it accepts the words $w ≥ u$."),
                4,
            ),
        }
    }
}

fn describe_move(alphabet: &Alphabet, step: &Move, graph: &mut Graph) -> (String, usize) {
    match *step {
        Move::Sew { ref read, ref along, ref sewn, ref path } => {
            light(graph, path, sewn, Tone::Good);
            light(graph, along, read, Tone::Active);
            let (from, to) = (along[0].0, along[along.len() - 1].0);
            let (side, new) =
                (mark(Tone::Active, &text::word(alphabet, read)), mark(Tone::Good, &text::word(alphabet, sewn)));
            let walk = if from == to {
                format!("a loop at state {from}")
            } else {
                format!("a walk from state {from} to {to}")
            };
            let sentence = if read.is_empty() {
                format!(
                    "As {new} equals 1, a loop that spells it is sewn on at {}.",
                    mark(Tone::Active, &format!("state {from}"))
                )
            } else if sewn.is_empty() {
                format!("The word {side} labels {walk}, and it equals 1, so those two states must be one.")
            } else {
                format!("The word {side} labels {walk}, so a path for the relation's other side {new} is sewn on.")
            };
            (sentence, 2)
        }
        Move::Join { kept, gone } => {
            graph.merged.push((gone.0, kept.0));
            light(graph, &[kept], &[], Tone::Active);
            (format!("State {} joins {}.", gone.0, mark(Tone::Active, &format!("state {}", kept.0))), 2)
        }
        Move::Fold { from, letter, kept, gone } => {
            graph.merged.push((gone.0, kept.0));
            light(graph, &[from, kept], &[letter], Tone::Active);
            let (letter, into) = (text::letter(alphabet, letter), mark(Tone::Active, &format!("state {}", kept.0)));
            (
                format!(
                    "From state {} the letter {letter} led to both {} and {}, so they fold into {into}.",
                    from.0, kept.0, gone.0
                ),
                3,
            )
        }
    }
}

fn graph(alphabet: &Alphabet, automaton: &PrintedStephen) -> Graph {
    let mut graph = Graph::new(Layout::Stress);
    for state in automaton.states() {
        graph
            .nodes
            .push(Vertex::new(state.index(), state.0.to_string()).ends(state == Node::ROOT, state == automaton.end()));
        let arcs = automaton.arcs(state).iter().filter(|arc| is_positive(arc.0));
        graph.edges.extend(arcs.map(|&(letter, to)| positive_edge(alphabet, state, letter, to)));
    }
    graph
}

/// Gives a tone to the states and the edges of a walk along the beginning of `word`.
fn light(graph: &mut Graph, walk: &[Node], word: &[Letter], tone: Tone) {
    graph.nodes.iter_mut().filter(|node| walk.contains(&Node(node.id))).for_each(|node| node.tone = tone);
    walk.windows(2).zip(word).for_each(|(ends, &letter)| light_edge(graph, ends[0], letter, ends[1], tone));
}

fn light_edge(graph: &mut Graph, from: Node, letter: Letter, to: Node, tone: Tone) {
    let (ends, colour) = (if is_positive(letter) { (from.0, to.0) } else { (to.0, from.0) }, u32::from(letter.0 / 2));
    let edge = graph.edges.iter_mut().find(|edge| (edge.from, edge.to) == ends && edge.colour == Some(colour));
    edge.into_iter().for_each(|edge| edge.tone = tone);
}
