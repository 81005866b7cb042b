//! Automata as graphs.

use super::typeset;
use crate::automata::{Arrow, Generalised, Nfa, State, Term};
use crate::scenes::model::{Edge, Graph, Layout, Panel, Tone, Vertex};
use crate::scenes::text;
use crate::words::Alphabet;

/// The most states that are drawn whole.
pub(super) const MOST_STATES: usize = 60;
/// How many are drawn of more than that.
const PART: usize = 16;
const MOST_EDGES: usize = 600;
/// How many arrows the search for a part may look at.
const SEARCH_WORK: usize = 4_000_000;
const MOST_LABEL_SYMBOLS: usize = 28;

fn edge(alphabet: &Alphabet, Arrow { from, letter, to }: Arrow) -> Edge {
    let label = letter.map_or("ε".to_owned(), |letter| typeset::letter(alphabet, letter));
    Edge {
        colour: letter.map(|letter| alphabet.generator(letter) as u32),
        ..Edge::new(from.index(), to.index(), label)
    }
}

fn vertex(nfa: &Nfa, state: State, label: String) -> Vertex {
    Vertex::new(state.index(), label).ends(nfa.starts.contains(&state), nfa.accepting[state.index()])
}

/// The whole automaton as in a textbook, with a vertex for each state and an edge for each arrow, in their order.
pub(in crate::scenes) fn picture(nfa: &Nfa, alphabet: &Alphabet, name: &dyn Fn(State) -> String) -> Graph {
    let nodes = nfa.states().map(|state| vertex(nfa, state, name(state))).collect();
    Graph {
        nodes,
        edges: nfa.arrows.iter().map(|&arrow| edge(alphabet, arrow)).collect(),
        ..Graph::new(Layout::Automaton)
    }
}

/// All the states, or else a few that are near `focus` or follow the start, in ascending order.
fn visible(nfa: &Nfa, focus: &[State]) -> Vec<State> {
    if nfa.state_count() <= MOST_STATES {
        return nfa.states().collect();
    }
    let mut rounds = vec![0u8; nfa.state_count()];
    let mut room = PART;
    let mut show = |state: State, round: u8, rounds: &mut [u8]| {
        if rounds[state.index()] == 0 && room > 0 {
            (rounds[state.index()], room) = (round, room - 1);
        }
    };
    let seeds = [focus, &nfa.starts, &[State::ROOT]].into_iter().find(|seeds| !seeds.is_empty()).unwrap_or_default();
    seeds.iter().for_each(|&state| show(state, 1, &mut rounds));
    for round in 1..=(SEARCH_WORK / (nfa.arrows.len() + 1)).clamp(1, PART) as u8 {
        for arrow in &nfa.arrows {
            if rounds[arrow.from.index()] == round {
                show(arrow.to, round + 1, &mut rounds);
            } else if rounds[arrow.to.index()] == round && !focus.is_empty() {
                show(arrow.from, round + 1, &mut rounds);
            }
        }
    }
    nfa.states().filter(|state| rounds[state.index()] > 0).collect()
}

/// The automaton, or the part of it round `focus`, with marks on its states and arrows.
pub(super) fn marked(
    nfa: &Nfa,
    alphabet: &Alphabet,
    focus: &[State],
    name: &dyn Fn(State) -> String,
    mark: &dyn Fn(State, Vertex) -> Vertex,
    tone: &dyn Fn(usize, Arrow) -> Tone,
) -> Graph {
    let states = visible(nfa, focus);
    let is_drawn = |state| states.binary_search(&state).is_ok();
    let arrows = nfa.arrows.iter().enumerate().filter(|(_, arrow)| is_drawn(arrow.from) && is_drawn(arrow.to));
    Graph {
        edges: arrows.take(MOST_EDGES).map(|(place, &arrow)| edge(alphabet, arrow).tone(tone(place, arrow))).collect(),
        nodes: states.iter().map(|&state| mark(state, vertex(nfa, state, name(state)))).collect(),
        ..Graph::new(Layout::Automaton)
    }
}

/// `states`, or the first of them if there are too many in `all`, and the arrows between them with their expressions.
pub(super) fn generalised(automaton: &Generalised, states: &[State], all: usize) -> Graph {
    let Generalised { alphabet, terms, names, starts, accepting, arrows } = automaton;
    let (mut graph, mut is_drawn) = (Graph::new(Layout::Automaton), vec![false; names.len()]);
    for &state in states.iter().take(if all > MOST_STATES { PART } else { all }) {
        is_drawn[state.index()] = true;
        let vertex = Vertex::new(state.index(), typeset::state(&names[state.index()]));
        graph.nodes.push(vertex.ends(starts.contains(&state), accepting[state.index()]));
    }
    for &(from, label, to) in
        arrows.iter().filter(|arrow| is_drawn[arrow.0.index()] && is_drawn[arrow.2.index()]).take(MOST_EDGES)
    {
        graph.edges.push(match terms.term(label) {
            Term::Letter(letter) => edge(alphabet, Arrow { from, letter: Some(letter), to }),
            _ => Edge::new(from.index(), to.index(), typeset::expression(alphabet, terms, label, MOST_LABEL_SYMBOLS)),
        });
    }
    graph
}

pub(super) fn whole_generalised(automaton: &Generalised) -> Graph {
    let states: Vec<State> = (0..automaton.names.len().min(MOST_STATES)).map(State::new).collect();
    generalised(automaton, &states, automaton.names.len())
}

/// A panel that says so when the graph has only a part of an automaton's `states`.
pub(super) fn panel(title: &str, graph: Graph, states: usize) -> Panel {
    let (drawn, edges) = (graph.nodes.len(), graph.edges.len());
    match Panel::new(title, graph) {
        panel if states > MOST_STATES && drawn < states => panel.note(format!(
            "Only {drawn} of the {} are shown, with the arrows between them.",
            text::count(states, "state")
        )),
        panel if edges == MOST_EDGES => panel.note(format!("Only the first {MOST_EDGES} arrows are drawn.")),
        panel => panel,
    }
}

/// Slides each vertex into the one that `into` gives, which then has the edges of both, each once.
pub(super) fn merge(graph: &mut Graph, into: &dyn Fn(State) -> State) {
    let into = |id: u32| into(State(id)).0;
    graph.merged = graph.nodes.iter().map(|node| (node.id, into(node.id))).filter(|(id, kept)| id != kept).collect();
    graph.nodes.retain(|node| into(node.id) == node.id);
    let (own, brought): (Vec<Edge>, Vec<Edge>) = graph.edges.drain(..).partition(|edge| into(edge.from) == edge.from);
    for mut edge in own.into_iter().chain(brought) {
        (edge.from, edge.to) = (into(edge.from), into(edge.to));
        if !graph.edges.iter().any(|kept| (kept.from, kept.to, &kept.label) == (edge.from, edge.to, &edge.label)) {
            graph.edges.push(edge);
        }
    }
}
