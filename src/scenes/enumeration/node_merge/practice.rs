//! The student chooses the pairs to merge.

use std::rc::Rc;

use super::graphs::Graphs;
use crate::budget::Budget;
use crate::enumeration::node_merge::{Eligible, MergeGraph, Reason};
use crate::error::Limit;
use crate::scenes::enumeration::drawing::Marks;
use crate::scenes::model::{Action, Body, Prompt, Scene};
use crate::scenes::practice::{Clicks, Exercise, Marked};
use crate::scenes::text;
use crate::words::{Node, Word};

#[derive(Clone)]
pub(super) struct Practice {
    graphs: Graphs,
    /// The graph that every order of merges ends in.
    last_graph: Rc<MergeGraph>,
    next: Option<Eligible>,
    previous: Option<Eligible>,
}

impl Practice {
    pub(super) fn new(graphs: Graphs, budget: &mut Budget) -> Result<Self, Limit> {
        let mut last_graph = graphs.graph.clone();
        last_graph.merge_all(budget)?;
        let mut practice = Self { graphs, last_graph: Rc::new(last_graph), next: None, previous: None };
        practice.look_ahead(budget)?;
        Ok(practice)
    }

    /// Finds an eligible pair, and sees to it that the part of a large graph that is drawn has it.
    fn look_ahead(&mut self, budget: &mut Budget) -> Result<(), Limit> {
        self.next = self.graphs.graph.next_eligible(budget)?;
        self.graphs.in_sight = self.next.map_or_else(Vec::new, |next| self.graphs.marks(next).touched().collect());
        Ok(())
    }

    fn spell(&self, node: Node) -> String {
        self.graphs.presentation.alphabet.spell(&self.graphs.label(node))
    }

    /// The two nodes that an answer names, or what is wrong with it.
    fn read(&self, answer: &str) -> Result<[Node; 2], String> {
        let Graphs { presentation, graph, .. } = &self.graphs;
        let words = presentation.read_words(&answer.replace('=', ","), &mut Vec::new());
        let words = words.map_err(|fault| text::literal(&fault.message))?;
        let [u, v] = &words[..] else { return Err("Name two nodes, with a comma between them.".to_owned()) };
        let node = |word: &Word| {
            let end = graph.walk(Node::ROOT, word).last().unwrap_or(Node::ROOT);
            graph.nodes().find(|&node| self.graphs.label(node) == *word).ok_or_else(|| {
                let word = text::word(&presentation.alphabet, word);
                format!("No node is called {word}. The walk {word} leads to the node {}.", self.graphs.name(end))
            })
        };
        match [node(u)?, node(v)?] {
            [one, other] if one == other => Err("That is one node twice. Name two different nodes.".to_owned()),
            pair => Ok(pair),
        }
    }
}

impl Exercise for Practice {
    fn prompt(&self) -> Option<Prompt> {
        let Eligible { pair, from, reason } = self.next?;
        let (alphabet, from) = (&self.graphs.presentation.alphabet, self.graphs.name(from));
        let hint = match reason {
            Reason::Arcs(letter) => {
                format!("Look at the arcs {} that leave the node {from}.", text::letter(alphabet, letter))
            }
            Reason::Relation(place) => {
                let (u, v) = &self.graphs.graph.relations()[place];
                format!("From the node {from}, follow each side of {}.", text::relation(alphabet, u, v))
            }
        };
        let ask = "Which two nodes are an eligible pair? Click them, or type them with a comma between.".to_owned();
        Some(Prompt { ask, hint, solution: pair.map(|node| self.spell(node)).join(", ") })
    }

    fn attempt(&mut self, answer: &str, budget: &mut Budget) -> Result<Marked, Limit> {
        let pair = match self.read(answer) {
            Ok(pair) => pair,
            Err(fault) => return Ok(Marked::Wrong(fault)),
        };
        let Some(eligible) = self.graphs.graph.eligibility(pair, budget)? else {
            let [one, other] = pair.map(|node| self.graphs.name(node));
            let will_merge = self.last_graph.survivor(pair[0]) == self.last_graph.survivor(pair[1]);
            return Ok(Marked::Wrong(format!(
                "No node reaches both {one} and {other} by one letter, or by the two sides of one relation. {}",
                if will_merge {
                    "They will merge later, but another pair has to go first."
                } else {
                    "They are different elements."
                }
            )));
        };
        let reason = self.graphs.reason(eligible);
        self.graphs.graph.merge(pair);
        self.previous = Some(eligible);
        self.look_ahead(budget)?;
        Ok(Marked::Right(format!("{reason}.")))
    }

    fn scene(&self) -> Scene {
        if self.next.is_none() {
            let mut done = self.graphs.done();
            if self.previous.is_none() {
                done.sentence += " So there is nothing to merge here.";
            }
            return done;
        }
        let mut scene = match self.previous {
            Some(eligible) => self.graphs.merged(eligible),
            None => self.graphs.scene(
                "This is $G_1$. Merge eligible pairs until none is left.".to_owned(),
                &Marks::default(),
                None,
            ),
        };
        if let Body::Graph(graph) = &mut scene.main[0].body {
            for vertex in &mut graph.nodes {
                vertex.action = Some(Box::new(Action::answer(self.spell(Node(vertex.id)))));
            }
        }
        scene
    }

    fn read_clicks(&mut self, clicked: &[&str]) -> Clicks {
        if clicked.len() < 2 { Clicks::Unfinished } else { Clicks::Move(clicked.join(", ")) }
    }
}
