//! The Schützenberger automaton of a word, inside the free group's tree where it lies there.

use std::rc::Rc;

use super::inputs::{self, Typed, name};
use super::picture::{MOST_VERTICES, TreePicture, positive_edge};
use crate::budget::{Budget, Progress};
use crate::error::{Error, Limit};
use crate::inverse::{MunnTree, Reach, Relator, Stephen, is_positive};
use crate::presentation::Presentation;
use crate::scenes::Context;
use crate::scenes::catalogue::{Param, View};
use crate::scenes::model::{Action, Graph, Layout, Panel, Scene, Tone, Vertex};
use crate::scenes::script::Script;
use crate::scenes::text::{self, mark};
use crate::words::{Alphabet, Node, WordGraph, freely_reduce};

const TITLE: &str = "The Schützenberger automaton of $u$";
/// After this much work an automaton is shown as far as it has come.
const MOST_WORK: u64 = 8_000_000;
const MOST_STATES_DRAWN: usize = 120;
/// An unfinished automaton is shown only near its start state.
const UNFINISHED_STATES_DRAWN: usize = 20;

pub(crate) fn view(cx: &mut Context) -> Result<Scene, Error> {
    let monoid = inputs::monoid(cx)?;
    let typed = inputs::control(cx, &monoid, 0);
    // When the group image is free, sewing and folding never close a cycle.
    let is_tree = monoid.relations.iter().all(|(left, right)| freely_reduce(left) == freely_reduce(right));
    let depth = if is_tree { cx.number(Param::Depth, "Depth", 0..=12, 2) } else { 0 };
    let u = inputs::read(cx, &monoid, 0, &typed)?;
    if let Ok(relator) = inputs::relator(cx, &monoid)? {
        return cx.play(|budget| {
            let run = Sewing::new(monoid, &relator, &u.tree, depth, budget)?;
            Ok(Script::new(run.sites.len() + 1, move |step| run.scene(step)))
        });
    }
    let automaton = cx.cached(&typed, |budget| Ok(Automaton::new(&monoid, &u, budget)?))?;
    let panel = if is_tree {
        automaton.in_tree(&monoid.alphabet, &Surroundings::new(&monoid.alphabet, &u.tree, depth, cx.budget)?)
    } else {
        automaton.as_graph(&monoid.alphabet)
    };
    let states = text::count(automaton.graph.node_count(), "state");
    let sentence = if automaton.is_finished {
        format!(
            "The Schützenberger automaton of $u$ has {states}, one for each element of the R-class of $u$, and accepts the words $w ≥ u$."
        )
    } else {
        format!(
            "Stephen's procedure has reached {states} without ending, and may never end. Every word that this stage accepts is a word $w ≥ u$."
        )
    };
    Ok(Scene::new(sentence).main(panel).button("Build it step by step", Action::view(View::Stephen)))
}

/// A Munn tree with the vertices of the free group that are near it. Its own vertices come first.
struct Surroundings {
    tree: MunnTree,
    note: String,
}

impl Surroundings {
    fn new(alphabet: &Alphabet, core: &MunnTree, wanted: usize, budget: &mut Budget) -> Result<Self, Limit> {
        let (mut tree, mut rim, mut depth) = (core.clone(), 0..core.len(), 0);
        while depth < wanted {
            let edges: usize = rim.clone().map(|vertex| tree.neighbours(Node::new(vertex)).count()).sum();
            if rim.len().saturating_mul(alphabet.len()) - edges > MOST_VERTICES.saturating_sub(tree.len()) {
                break;
            }
            for vertex in rim.clone() {
                for letter in alphabet.letters() {
                    tree.grow(Node::new(vertex), letter, budget)?;
                }
            }
            (rim, depth) = (rim.end..tree.len(), depth + 1);
        }
        let limit = if depth < wanted { ", which is all that fits" } else { "" };
        let note =
            format!("The free group is drawn faintly, to {} from the Munn tree{limit}.", text::count(depth, "edge"));
        Ok(Self { tree, note })
    }
}

/// The relator's tree is sewn on at one vertex after another.
struct Sewing {
    monoid: Rc<Presentation>,
    around: Surroundings,
    /// The vertices at which sewing adds something to the picture, each with the vertices of its copy of the tree.
    sites: Vec<Vec<Node>>,
    /// The step that adds each vertex, if it is a state at all.
    added: Vec<Option<usize>>,
}

impl Sewing {
    fn new(
        monoid: Rc<Presentation>,
        relator: &Relator,
        core: &MunnTree,
        depth: usize,
        budget: &mut Budget,
    ) -> Result<Self, Limit> {
        let around = Surroundings::new(&monoid.alphabet, core, depth, budget)?;
        let in_core: Vec<bool> = around.tree.vertices().map(|vertex| vertex.index() < core.len()).collect();
        let mut added: Vec<Option<usize>> = in_core.iter().map(|&is_in| is_in.then_some(0)).collect();
        let (mut queue, mut sites): (Vec<Node>, _) = (core.vertices().collect(), Vec::new());
        let mut next = 0;
        while let Some(&site) = queue.get(next).filter(|_| queue.len() < added.len()) {
            budget.spend(relator.tree.len() * around.tree.step_work())?;
            let mut copy = vec![Some(site)];
            for (parent, letter, _) in relator.tree.edges() {
                copy.push(copy[parent.index()].and_then(|vertex| around.tree.neighbour(vertex, letter)));
            }
            let (copy, before): (Vec<Node>, _) = (copy.into_iter().flatten().collect(), queue.len());
            queue.extend(copy.iter().filter(|vertex| added[vertex.index()].is_none()));
            queue[before..].iter().for_each(|vertex| added[vertex.index()] = Some(sites.len() + 1));
            if queue.len() > before {
                sites.push(copy);
            }
            next += 1;
        }
        let states = Reach::new(relator, monoid.alphabet.len(), budget)?.within(&around.tree, &in_core, budget)?;
        for (added, _) in added.iter_mut().zip(states).filter(|(_, is_state)| *is_state) {
            added.get_or_insert(sites.len() + 1);
        }
        Ok(Self { monoid, around, sites, added })
    }

    fn scene(&self, step: usize) -> Scene {
        let (alphabet, tree) = (&self.monoid.alphabet, &self.around.tree);
        let mut picture = TreePicture::birooted(alphabet, tree, tree.end);
        picture.ghosts(&|vertex| self.added[vertex.index()].is_none_or(|added| added > step));
        let new = text::count(self.added.iter().filter(|&&added| added == Some(step)).count(), "vertex");
        let sentence = if step == 0 {
            "The automaton of $u$ lies in the free group's tree. It is the Munn tree of $u$, with the relator's tree sewn on at every vertex, old or new.".to_owned()
        } else if let Some(copy) = self.sites.get(step - 1) {
            let edges = picture.graph.edges.iter_mut();
            edges
                .filter(|edge| copy.contains(&Node(edge.from)) && copy.contains(&Node(edge.to)))
                .for_each(|edge| edge.tone = Tone::Active);
            picture.mark(copy[0], Tone::Active);
            let site = mark(Tone::Active, &name(alphabet, tree, copy[0]));
            format!("Sewing the relator's tree on at {site} adds {} to the picture.", mark(Tone::Good, &new))
        } else if self.added.contains(&Some(step)) {
            format!(
                "Sewing beyond the picture reaches back into it and adds {}, which Benois's construction finds. That completes this part.",
                mark(Tone::Good, &new)
            )
        } else {
            let states = text::count(self.added.iter().flatten().count(), "state");
            format!("No sewing, here or further out, adds more to this part of the automaton, which has {states}.")
        };
        picture.shade(Tone::Good, &|vertex| step > 0 && self.added[vertex.index()] == Some(step));
        Scene::new(sentence).main(picture.panel(TITLE, &self.around.note))
    }
}

/// What the tuned procedure makes of a word in a moment.
struct Automaton {
    graph: WordGraph,
    end: Node,
    is_finished: bool,
}

impl Automaton {
    fn new(monoid: &Rc<Presentation>, u: &Typed, budget: &mut Budget) -> Result<Self, Limit> {
        let mut stephen = Stephen::new(monoid, &u.word, budget)?;
        let (enough, mut is_finished) = (budget.work() + MOST_WORK, false);
        while !is_finished && budget.work() < enough {
            is_finished = stephen.round(budget)? == Progress::Done;
        }
        Ok(Self { end: stephen.end(), graph: stephen.into_graph(), is_finished })
    }

    fn in_tree(&self, alphabet: &Alphabet, around: &Surroundings) -> Panel {
        let mut states = vec![Some(Node::ROOT)];
        for (parent, letter, _) in around.tree.edges() {
            states.push(states[parent.index()].and_then(|state| self.graph.target(state, letter)));
        }
        let mut picture = TreePicture::birooted(alphabet, &around.tree, around.tree.end);
        picture.ghosts(&|vertex| states[vertex.index()].is_none());
        picture.panel(TITLE, &around.note)
    }

    fn as_graph(&self, alphabet: &Alphabet) -> Panel {
        let drawn =
            self.graph.node_count().min(if self.is_finished { MOST_STATES_DRAWN } else { UNFINISHED_STATES_DRAWN });
        let mut graph = Graph::new(Layout::Stress);
        for state in self.graph.nodes().take(drawn) {
            graph
                .nodes
                .push(Vertex::new(state.index(), state.0.to_string()).ends(state == Node::ROOT, state == self.end));
            let arcs = self.graph.arcs(state).filter(|&(letter, to)| is_positive(letter) && to.index() < drawn);
            graph.edges.extend(arcs.map(|(letter, to)| positive_edge(alphabet, state, letter, to)));
        }
        Panel::new(TITLE, graph).note(if drawn < self.graph.node_count() {
            format!("Only the {drawn} states nearest to the start are shown.")
        } else {
            "Backwards, an edge reads the inverse letter.".to_owned()
        })
    }
}
