//! How a cut is shown and worded, wherever a tree is pruned.

use super::inputs::name;
use super::picture::{TreePicture, relator_picture, tape};
use crate::inverse::{MunnTree, Relator};
use crate::scenes::model::{Line, Panel, Scene, Tone};
use crate::scenes::text::{self, mark};
use crate::words::{Alphabet, Letter, Node};

/// The words of P that are written out, beside the one in use.
const MOST_WRITTEN: usize = 12;

/// A path that spells a word of P, and so allows its last vertex to be cut.
#[derive(Clone)]
pub(super) struct Cut {
    pub(super) path: Vec<Node>,
    /// The word, as a vertex of the relator's tree.
    pub(super) label: Node,
}

impl Cut {
    pub(super) fn leaf(&self) -> Node {
        self.path[self.path.len() - 1]
    }

    /// Says why the leaf may go, as a clause. The tones are those of [`show_path`].
    pub(super) fn reason(&self, alphabet: &Alphabet, tree: &MunnTree, relator: &Relator) -> String {
        let source = mark(Tone::Second, &name(alphabet, tree, self.path[0]));
        let leaf = mark(Tone::Bad, &name(alphabet, tree, self.leaf()));
        let label = mark(Tone::Active, &name(alphabet, &relator.tree, self.label));
        format!("the path from {source} to the leaf {leaf} spells {label}, a word of $P$")
    }
}

/// Lights a path, with one tone where it begins and another where it ends.
pub(super) fn show_path(picture: &mut TreePicture, path: &[Node]) {
    picture.path(path, Tone::Active);
    picture.mark(path[0], Tone::Second);
    picture.mark(path[path.len() - 1], Tone::Bad);
}

/// The relator's tree, with the path of a cut marked just as it is in the tree that is pruned.
pub(super) fn relator_tree(alphabet: &Alphabet, relator: &Relator, cut: Option<&Cut>) -> Panel {
    let (mut picture, path) = relator_picture(alphabet, relator, cut.map(|cut| cut.label));
    if cut.is_some() {
        show_path(&mut picture, &path);
    }
    picture.panel("The tree of the relator $e$", "")
}

/// `P = {1, a, ab}`, with the word of a cut marked.
pub(super) fn words_of_p(alphabet: &Alphabet, relator: &Relator, cut: Option<&Cut>) -> Line {
    let used = cut.map(|cut| cut.label);
    // Sorting a tree of which few words are written would only take time.
    let is_whole = relator.tree.len() <= MOST_WRITTEN;
    let first =
        if is_whole { relator.tree.in_shortlex_order() } else { relator.tree.vertices().take(MOST_WRITTEN).collect() };
    let written = |vertex: Node| {
        let tone = match vertex {
            Node::ROOT => Tone::Dim,
            _ if Some(vertex) == used => Tone::Active,
            _ => Tone::Plain,
        };
        mark(tone, &name(alphabet, &relator.tree, vertex))
    };
    let mut words: Vec<String> =
        first.iter().copied().chain(used.filter(|used| !first.contains(used))).map(written).collect();
    words.extend((!is_whole).then(|| "…".to_owned()));
    Line::new(format!("$P$\u{a0}=\u{a0}{{{}}}", words.join(", ")))
        .aside(format!("The empty word {} does not count.", alphabet.identity()))
}

/// The word that is pruned, and P.
pub(super) fn givens(alphabet: &Alphabet, u: &[Letter], relator: &Relator, cut: Option<&Cut>) -> Panel {
    let word = Line::new(format!("$u$\u{a0}=\u{a0}{}", text::word(alphabet, u)));
    Panel::lines("", [word, words_of_p(alphabet, relator, cut)])
}

/// Adds the pruned tree, which now has all the room, and its word as far as that has been read.
pub(super) fn with_word(
    scene: Scene,
    mut picture: TreePicture,
    alphabet: &Alphabet,
    read: &[Letter],
    tone: Tone,
) -> Scene {
    picture.drop_hidden();
    let word = Panel::new("The word read from it", vec![tape("", alphabet, read, read.len(), tone)]);
    scene.main(picture.panel("The Munn tree of $u$, pruned", "")).under(word)
}

/// What a tree that cannot be pruned further says about u.
pub(super) fn conclusion(alphabet: &Alphabet, pruned: &MunnTree, relator: &Relator) -> String {
    let word = mark(Tone::Good, &text::word(alphabet, &pruned.spell()));
    if relator.is_positively_labelled() {
        format!(
            "No leaf can go. The pruned tree, with the word {word}, is the canonical form of $u$: every equal word prunes \
             to it, so it is the maximum of the class in the natural order."
        )
    } else {
        format!("No leaf can go, and $u$ equals {word}. But with this relator that need not be a canonical form.")
    }
}
