//! The student prunes the tree.

use std::rc::Rc;

use super::cuts::{self, Cut, conclusion, show_path};
use super::inputs::{Typed, name};
use super::picture::TreePicture;
use crate::budget::Budget;
use crate::error::Limit;
use crate::inverse::{Leaf, MunnTree, Pruning};
use crate::presentation::Presentation;
use crate::scenes::model::{Action, Prompt, Scene, Tone};
use crate::scenes::practice::{Clicks, Exercise, Marked};
use crate::scenes::text;
use crate::words::{Node, freely_reduce, invert};

/// The answer that claims that the tree is fully pruned.
const DONE: &str = "done";

pub(super) struct Practice {
    monoid: Rc<Presentation>,
    u: Rc<Typed>,
    pruning: Pruning,
    /// The cut of the last move, which stays on screen while the feedback names it.
    last: Option<Cut>,
    /// A leaf that can go now, and the word of P that allows it.
    possible: Option<(Node, Node)>,
    /// The pruned tree, once the student has rightly said that it is.
    finished: Option<MunnTree>,
}

impl Practice {
    pub(super) fn new(
        monoid: Rc<Presentation>,
        u: Rc<Typed>,
        pruning: Pruning,
        budget: &mut Budget,
    ) -> Result<Self, Limit> {
        Ok(Self { possible: possible(&pruning, budget)?, monoid, u, pruning, last: None, finished: None })
    }

    /// Why no word of P ends at this leaf: what happens to the first one that has the right last letter.
    fn mismatch(&self, leaf: Node) -> String {
        let (alphabet, tree, words) = (&self.monoid.alphabet, &self.pruning.tree, &self.pruning.relator.tree);
        let Some((_, last)) = tree.parent(leaf) else { return String::new() };
        let Some((.., label)) = words.edges().find(|edge| edge.1 == last) else {
            return format!("Every path to it ends in {}, and no word of $P$ does.", text::letter(alphabet, last));
        };
        let source = freely_reduce(&[tree.word(leaf), invert(&words.word(label))].concat());
        let (label, source) = (name(alphabet, words, label), text::word(alphabet, &source));
        format!(
            "No path to it spells a word of $P$. One that spells {label} would start at {source}, which is not in the tree."
        )
    }
}

fn possible(pruning: &Pruning, budget: &mut Budget) -> Result<Option<(Node, Node)>, Limit> {
    for vertex in pruning.tree.vertices() {
        if let Leaf::Prunable { label, .. } = pruning.examine(vertex, budget)? {
            return Ok(Some((vertex, label)));
        }
    }
    Ok(None)
}

impl Exercise for Practice {
    fn prompt(&self) -> Option<Prompt> {
        let alphabet = &self.monoid.alphabet;
        let ask =
            format!("Which leaf can be pruned? Click it or type its word. If none can, say {}.", text::code(DONE));
        let (hint, solution) = match self.possible {
            Some((leaf, label)) => (
                format!(
                    "Look for a path that spells {} and ends at a leaf.",
                    name(alphabet, &self.pruning.relator.tree, label)
                ),
                alphabet.spell(&self.pruning.tree.word(leaf)),
            ),
            None => (
                "From each leaf that is not a root, try to read a word of $P$ backwards. Does any fit?".into(),
                DONE.into(),
            ),
        };
        self.finished.is_none().then_some(Prompt { ask, hint, solution })
    }

    fn attempt(&mut self, answer: &str, budget: &mut Budget) -> Result<Marked, Limit> {
        let (alphabet, tree) = (&self.monoid.alphabet, Rc::clone(&self.pruning.tree));
        self.last = None;
        let word = self.monoid.read_word(answer, &mut Vec::new()).map(|word| freely_reduce(&word));
        let vertex = word.as_ref().ok().and_then(|word| tree.walk(Node::ROOT, word));
        // A generator may be called "done" too, and then it means the leaf for as long as there is work to do.
        if answer.trim().eq_ignore_ascii_case(DONE) && (vertex.is_none() || self.possible.is_none()) {
            if self.possible.is_some() {
                return Ok(Marked::Wrong("A path that spells a word of $P$ still ends at some leaf.".into()));
            }
            self.finished = Some(tree.restrict(self.pruning.kept(), budget)?);
            return Ok(Marked::Right("The tree is fully pruned.".into()));
        }
        let shown = match word {
            Ok(word) => text::word(alphabet, &word),
            Err(fault) => {
                return Ok(Marked::Wrong(format!("Give one leaf, as a word. {}", text::literal(&fault.message))));
            }
        };
        let Some(vertex) = vertex else { return Ok(Marked::Wrong(format!("The tree has no vertex {shown}."))) };
        Ok(Marked::Wrong(match self.pruning.examine(vertex, budget)? {
            Leaf::Prunable { path, label } => {
                let reason = self.last.insert(Cut { path, label }).reason(alphabet, &tree, &self.pruning.relator);
                self.pruning.cut(vertex);
                self.possible = possible(&self.pruning, budget)?;
                return Ok(Marked::Right(format!("It goes, because {reason}.")));
            }
            Leaf::Unmatched => format!("The leaf {shown} must stay. {}", self.mismatch(vertex)),
            Leaf::Root => format!("The vertex {shown} is a root, and the roots always stay."),
            Leaf::Inner => format!("The vertex {shown} is not a leaf: removing it would cut the tree in two."),
            Leaf::Gone => format!("The vertex {shown} has been pruned already."),
        }))
    }

    fn read_clicks(&mut self, clicked: &[&str]) -> Clicks {
        clicked.last().map_or(Clicks::Unfinished, |&answer| Clicks::Move(answer.to_owned()))
    }

    fn scene(&self) -> Scene {
        let (alphabet, tree, kept) = (&self.monoid.alphabet, &*self.pruning.tree, self.pruning.kept());
        let mut picture = TreePicture::birooted(alphabet, tree, Node::ROOT);
        picture.shade(Tone::Hidden, &|vertex| !kept[vertex.index()]);
        if let Some(cut) = &self.last {
            show_path(&mut picture, &cut.path);
            picture.dash(cut.leaf());
        }
        for vertex in tree.vertices().filter(|vertex| self.finished.is_none() && kept[vertex.index()]) {
            let action = Action::answer(alphabet.spell(&tree.word(vertex)));
            picture.node(vertex).into_iter().for_each(|node| node.action = Some(Box::new(action.clone())));
        }
        let relator = &self.pruning.relator;
        if let Some(pruned) = &self.finished {
            let scene = Scene::new(conclusion(alphabet, pruned, relator));
            return cuts::with_word(scene, picture, alphabet, &pruned.spell(), Tone::Plain);
        }
        let key = if self.last.is_some() { "The dashed edge and its leaf have just gone." } else { "" };
        Scene::new("A leaf other than a root may go when some path in the tree ends at it and spells a word of $P$.")
            .main(picture.panel("The Munn tree of $u$", key))
            .main(cuts::relator_tree(alphabet, relator, self.last.as_ref()))
            .under(cuts::givens(alphabet, &self.u.word, relator, self.last.as_ref()))
            .button("Done: no leaf can go", Action::answer(DONE))
    }
}
