//! Growing a Munn tree by clicking. Each click sets u to a word for the new tree.

use std::hash::BuildHasher;

use rustc_hash::FxBuildHasher;

use super::inputs;
use super::picture::{MOST_VERTICES, TreePicture};
use crate::error::Error;
use crate::inverse::MunnTree;
use crate::scenes::catalogue::{Param, View};
use crate::scenes::model::{Action, Scene, Tone};
use crate::scenes::{Context, text};
use crate::words::Node;

/// Leaves room in the picture for the buds.
const MOST_DRAWN_BY_HAND: usize = MOST_VERTICES / 3;

pub(crate) fn view(cx: &mut Context) -> Result<Scene, Error> {
    let monoid = inputs::monoid(cx)?;
    let typed = inputs::control(cx, &monoid, 0);
    let clicks = [("root", "makes it the final root"), ("remove", "removes it, if it is a leaf")];
    let removes = cx.choice(Param::Click, "A click on a vertex", &clicks) == "remove";
    let u = inputs::read(cx, &monoid, 0, &typed)?;
    let (alphabet, tree, budget) = (&monoid.alphabet, &*u.tree, &mut *cx.budget);
    let becomes = |tree: &MunnTree| Action::set(Param::U, alphabet.spell(&tree.spell()));
    let afresh = becomes(&MunnTree::identity());
    if tree.len() > MOST_DRAWN_BY_HAND {
        let sentence = format!("Trees of up to {MOST_DRAWN_BY_HAND} vertices can be changed by clicking.");
        let panel = TreePicture::birooted(alphabet, tree, tree.end).panel("The Munn tree of $u$", "");
        return Ok(Scene::new(sentence).main(panel).button("Start again from 1", afresh));
    }

    let mut budding = tree.clone();
    for vertex in [tree.end].into_iter().chain(tree.vertices().rev()) {
        for letter in alphabet.letters() {
            if budding.len() < MOST_VERTICES {
                budding.grow(vertex, letter, budget)?;
            }
        }
    }
    let is_bud = |vertex: Node| vertex.index() >= tree.len();
    let mut picture = TreePicture::birooted(alphabet, &budding, Node::ROOT);
    picture.shade(Tone::Dim, &is_bud);
    picture.graph.edges.iter_mut().filter(|edge| edge.tone == Tone::Dim).for_each(|edge| edge.label.clear());
    for vertex in budding.vertices() {
        let mut kept: Vec<bool> = budding.vertices().map(|other| !is_bud(other)).collect();
        let mut changed = budding.clone();
        if is_bud(vertex) {
            kept[vertex.index()] = true;
        } else if vertex == tree.end {
            continue;
        } else if !removes {
            changed.end = vertex;
        } else if vertex != Node::ROOT && tree.children(vertex).next().is_none() {
            kept[vertex.index()] = false;
        } else {
            continue;
        }
        let action = Box::new(becomes(&changed.restrict(&kept, budget)?));
        if let Some(node) = picture.node(vertex) {
            node.action = Some(action);
            if is_bud(vertex) {
                node.caption = Some(std::mem::take(&mut node.label)).filter(|name| !name.is_empty());
            }
        }
    }

    // A new word numbers the vertices anew, so the ids come from their reduced words.
    let id = |vertex: u32| (FxBuildHasher.hash_one(alphabet.spell(&budding.word(Node(vertex)))) as u32) >> 1;
    picture.graph.nodes.iter_mut().for_each(|node| node.id = id(node.id));
    picture.graph.edges.iter_mut().for_each(|edge| (edge.from, edge.to) = (id(edge.from), id(edge.to)));

    let word = text::word(alphabet, &tree.spell());
    let kind = if tree.is_idempotent() { ", an idempotent" } else { "" };
    Ok(Scene::new(format!("Click a faint bud to grow the tree. A shortest word for this tree is {word}{kind}."))
        .main(picture.panel("The Munn tree of $u$", "The word visits each side branch on its way to the final root."))
        .button("Start again from 1", afresh)
        .button("Watch the word being read", Action::view(View::Munn)))
}
