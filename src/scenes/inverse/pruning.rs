//! Pruning a Munn tree leaf by leaf, in an order that the user may choose.

use std::rc::Rc;

use super::inputs::{self, name};
use super::picture::{MOST_VERTICES, TreePicture, relator_panel};
use super::pruning_practice::Practice;
use crate::budget::Budget;
use crate::error::{Error, Limit};
use crate::inverse::{Leaf, MunnTree, Pruning, Relator};
use crate::presentation::Presentation;
use crate::scenes::Context;
use crate::scenes::catalogue::{Param, View};
use crate::scenes::model::{Action, Panel, Scene, Tone};
use crate::scenes::script::Script;
use crate::scenes::text::{self, mark};
use crate::words::{Alphabet, Node, Word};

const ALGORITHM: [&str; 6] = [
    "Build the Munn trees of $u$ and $e$",
    "for each leaf other than a root",
    "  if a path to it spells a word of $P$",
    "    remove the leaf",
    "  else keep it",
    "Read a word from the pruned tree",
];

pub(crate) fn view(cx: &mut Context) -> Result<Scene, Error> {
    let monoid = inputs::monoid(cx)?;
    let u = inputs::one_word(cx, &monoid)?;
    let relator = match inputs::relator(cx, &monoid)? {
        Ok(relator) => relator,
        Err(explanation) => return Ok(explanation),
    };
    let start = Pruning::new(Rc::clone(&u.tree), relator);
    if cx.is_practising() {
        if u.tree.len() > MOST_VERTICES {
            return Ok(inputs::too_large("vertices for practice", u.tree.len(), MOST_VERTICES));
        }
        let mut practice = Practice::new(monoid, start, cx.budget)?;
        return cx.practise(&mut practice);
    }
    let numbers = cx.param(Param::Leaves).unwrap_or("").split(',').filter_map(|number| number.parse().ok());
    let chosen: Vec<Node> = numbers.filter(|&number| number < u.tree.len()).map(Node::new).collect();
    cx.play(|budget| {
        let history = History::new(start.clone(), &chosen, budget)?;
        let run = Run { rival: rival(&start, &history, budget)?, monoid, history, is_chosen: !chosen.is_empty() };
        Ok(Script::new(run.history.looks.len() + 1, move |step| run.scene(step)))
    })
}

/// A look at one leaf.
pub(super) struct Look {
    pub(super) leaf: Node,
    /// The path that allows the cut and its word of P, unless the leaf stays.
    pub(super) cut: Option<(Vec<Node>, Node)>,
}

/// A whole run of pruning.
pub(super) struct History {
    pub(super) end: Pruning,
    pub(super) looks: Vec<Look>,
    /// The place in `looks` of each vertex that was looked at.
    looked: Vec<Option<u32>>,
    pub(super) pruned: MunnTree,
}

impl History {
    /// Looks first at those of the `chosen` vertices that are leaves when their turn comes.
    pub(super) fn new(mut pruning: Pruning, chosen: &[Node], budget: &mut Budget) -> Result<Self, Limit> {
        let (mut looks, mut looked, mut chosen) = (Vec::new(), vec![None; pruning.tree.len()], chosen.iter().copied());
        while let Some(leaf) = chosen.next().or_else(|| pruning.next_leaf()) {
            if looked[leaf.index()].is_some() || !pruning.is_leaf(leaf) {
                continue;
            }
            let cut = match pruning.examine(leaf, budget)? {
                Leaf::Prunable { path, label } => Some((path, label)),
                _ => None,
            };
            if cut.is_some() {
                pruning.cut(leaf);
            }
            looked[leaf.index()] = Some(looks.len() as u32);
            budget.reserve(&mut looks, 1)?;
            looks.push(Look { leaf, cut });
        }
        Ok(Self { pruned: pruning.tree.restrict(pruning.kept(), budget)?, end: pruning, looks, looked })
    }

    fn is_among_first(&self, looks: usize, vertex: Node) -> bool {
        self.looked[vertex.index()].is_some_and(|look| (look as usize) < looks)
    }

    /// Whether a vertex is gone after this many looks.
    pub(super) fn is_gone(&self, looks: usize, vertex: Node) -> bool {
        !self.end.kept()[vertex.index()] && self.is_among_first(looks, vertex)
    }
}

/// A first leaf that leads to another end than `history` has, with the word of that end.
fn rival(start: &Pruning, history: &History, budget: &mut Budget) -> Result<Option<(Node, Word)>, Limit> {
    if start.relator.is_positively_labelled() || start.tree.len() > MOST_VERTICES {
        return Ok(None);
    }
    for leaf in start.tree.vertices().filter(|&vertex| start.is_leaf(vertex)) {
        let other = History::new(start.clone(), &[leaf], budget)?;
        if other.end.kept() != history.end.kept() {
            return Ok(Some((leaf, other.pruned.spell())));
        }
    }
    Ok(None)
}

/// Says why a leaf may go, as a clause. The tones are those of [`show_cut`].
pub(super) fn cut_reason(
    alphabet: &Alphabet,
    tree: &MunnTree,
    relator: &Relator,
    path: &[Node],
    label: Node,
) -> String {
    let (source, leaf) = (name(alphabet, tree, path[0]), mark(Tone::Bad, &name(alphabet, tree, path[path.len() - 1])));
    let label = mark(Tone::Active, &name(alphabet, &relator.tree, label));
    format!("the path from {source} to the leaf {leaf} spells {label}, a word of $P$")
}

pub(super) fn show_cut(picture: &mut TreePicture, path: &[Node]) {
    picture.path(path, Tone::Active);
    picture.mark(path[0], Tone::Active);
    picture.mark(path[path.len() - 1], Tone::Bad);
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

struct Run {
    monoid: Rc<Presentation>,
    history: History,
    rival: Option<(Node, Word)>,
    is_chosen: bool,
}

impl Run {
    fn scene(&self, step: usize) -> Scene {
        let (alphabet, history) = (&self.monoid.alphabet, &self.history);
        let (tree, relator) = (&*history.end.tree, &*history.end.relator);
        let look = step.checked_sub(1).and_then(|place| history.looks.get(place));
        let mut picture = TreePicture::birooted(alphabet, tree, look.map_or(tree.end, |look| look.leaf));
        picture.shade(Tone::Hidden, &|vertex| history.is_gone(step.saturating_sub(1), vertex));
        picture.tint(Tone::Good, &|vertex| history.end.kept()[vertex.index()] && history.is_among_first(step, vertex));
        let can_choose = self.offer_leaves(&mut picture, step);
        let (mut scene, line) = match look {
            None if step == 0 => (Scene::new(self.opening()), 0),
            None => (self.closing(), 5),
            Some(Look { cut: Some((path, label)), .. }) => {
                show_cut(&mut picture, path);
                let reason = cut_reason(alphabet, tree, relator, path, *label);
                (Scene::new(format!("As {reason}, the relator can grow that leaf back, so it goes.")), 3)
            }
            Some(&Look { leaf, cut: None }) => {
                picture.mark(leaf, Tone::Good);
                let leaf = mark(Tone::Good, &name(alphabet, tree, leaf));
                (
                    Scene::new(format!(
                        "No path in the tree ends at the leaf {leaf} and spells a word of $P$, so it stays."
                    )),
                    4,
                )
            }
        };
        if self.is_chosen {
            scene = scene.button("Use the usual order", Action::set(Param::Leaves, "").at_step(0));
        }
        let key = if can_choose {
            "Click a leaf to take it next. The two roots always stay."
        } else {
            "The two roots always stay."
        };
        scene
            .main(picture.panel("The Munn tree of $u$", key))
            .main(relator_panel(alphabet, relator, look.and_then(|look| Some(look.cut.as_ref()?.1))))
            .side(Panel::algorithm("Pruning", &ALGORITHM, Some(line)))
    }

    /// Lets a click choose the leaf of the next step, and says whether there is one to choose.
    fn offer_leaves(&self, picture: &mut TreePicture, step: usize) -> bool {
        let (history, tree) = (&self.history, &self.history.end.tree);
        if tree.len() > MOST_VERTICES || step >= history.looks.len() {
            return false;
        }
        let so_far: String = history.looks[..step].iter().map(|look| format!("{},", look.leaf.0)).collect();
        for vertex in tree.vertices().skip(1).filter(|&x| x != tree.end && !history.is_among_first(step, x)) {
            if tree.children(vertex).all(|(_, child)| history.is_gone(step, child)) {
                picture.on_click(
                    vertex,
                    Action::set(Param::Leaves, format!("{so_far}{}", vertex.0)).at_step(step as u32 + 1),
                );
            }
        }
        true
    }

    fn opening(&self) -> String {
        let relator = &self.history.end.relator;
        match inputs::not_positive(&self.monoid.alphabet, relator) {
            Some(fault) => {
                format!("{fault}. Each cut still keeps the element, but the result may depend on their order.")
            }
            None if relator.is_trivial() => {
                "Without a relator no leaf can go. Add one of the form $aa^{-1} = 1$.".to_owned()
            }
            None => "A leaf may be pruned when some path in the tree ends at it and spells a word of $P$, the set of \
                     vertices of the relator's tree."
                .to_owned(),
        }
    }

    fn closing(&self) -> Scene {
        let (alphabet, history) = (&self.monoid.alphabet, &self.history);
        let mut scene = Scene::new(conclusion(alphabet, &history.pruned, &history.end.relator));
        if let Some((leaf, word)) = &self.rival {
            let (first, here) =
                (name(alphabet, &history.end.tree, *leaf), text::word(alphabet, &history.pruned.spell()));
            scene = Scene::new(format!(
                "This order ends at {here}, but taking {first} first ends at {}. The two are equal and neither can be \
                 pruned, so for this relator pruning gives no canonical form.",
                text::word(alphabet, word)
            ))
            .button(format!("Take {first} first"), Action::set(Param::Leaves, leaf.0.to_string()).at_step(1));
        }
        if !history.end.relator.is_positively_labelled() {
            scene = scene.button("Use Benois's construction", Action::view(View::Benois));
        }
        scene
    }
}
