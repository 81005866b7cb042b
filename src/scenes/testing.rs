//! Draws views in tests, without a browser.

use std::collections::BTreeSet;

use super::model::{Body, Scene};
use super::{Cache, Outcome, SceneRequest, catalogue, draw};
use crate::testing::budget;

/// One view of one input, with a cache as the page's worker has.
pub(super) struct Viewer {
    request: SceneRequest,
    cache: Cache,
}

impl Viewer {
    pub(super) fn new(lab: &str, view: &str, input: &str, params: &[(&str, &str)]) -> Self {
        let params = params.iter().map(|&(name, value)| (name.to_owned(), value.to_owned())).collect();
        let request =
            SceneRequest { lab: lab.into(), view: view.into(), input: input.into(), params, ..Default::default() };
        Self { request, cache: Cache::default() }
    }

    pub(super) fn outcome(&mut self) -> Outcome {
        draw(catalogue::whole, &self.request, &mut self.cache, &mut budget()).outcome
    }

    /// The scene at a step, which must be drawn and must have no edge to a missing node.
    pub(super) fn at(&mut self, step: u32) -> Scene {
        self.request.step = step;
        let scene = match self.outcome() {
            Outcome::Drawn { scene } => *scene,
            other => panic!("{:?} gave {other:?}", self.request),
        };
        for panel in scene.main.iter().chain(&scene.under).chain(&scene.side) {
            if let Body::Graph(graph) = &panel.body {
                let ids: rustc_hash::FxHashSet<u32> = graph.nodes.iter().map(|node| node.id).collect();
                assert_eq!(ids.len(), graph.nodes.len(), "two nodes have one id");
                assert!(graph.edges.iter().all(|edge| ids.contains(&edge.from) && ids.contains(&edge.to)));
            }
        }
        scene
    }

    pub(super) fn last(&mut self) -> Scene {
        self.at(u32::MAX)
    }

    /// The scene in practice mode after these moves.
    pub(super) fn after(&mut self, moves: &[&str]) -> Scene {
        self.request.moves = Some(moves.iter().map(|&answer| answer.to_owned()).collect());
        self.at(0)
    }
}

/// The names of the views that one folder of `scenes` draws.
pub(super) fn views_of(folder: &str) -> impl Iterator<Item = &'static str> {
    let views = catalogue::VIEWS.iter().filter(|row| catalogue::entry(row.0).function.starts_with(folder));
    let names: BTreeSet<_> = views.map(|row| row.2).collect();
    assert!(!names.is_empty(), "{folder} has no views");
    names.into_iter()
}

/// Typeset text without its markup: `a2b` for a²b.
pub(super) fn plain(text: &str) -> String {
    let mut characters = text.chars();
    let mut plain = String::new();
    while let Some(character) = characters.next() {
        match character {
            '\u{2}' => drop(characters.next()),
            '\u{3}' | '$' => {}
            '\u{a0}' => plain.push(' '),
            _ => plain.push(character),
        }
    }
    plain
}
