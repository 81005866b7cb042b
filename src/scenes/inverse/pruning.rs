//! Pruning a Munn tree leaf by leaf, in an order that the user may choose.

use std::rc::Rc;

use super::cuts::{self, Cut, conclusion, show_path};
use super::inputs::{self, Typed, name};
use super::picture::{MOST_VERTICES, TreePicture};
use super::pruning_practice::Practice;
use crate::budget::Budget;
use crate::error::{Error, Limit};
use crate::inverse::{Leaf, MunnTree, Pruning};
use crate::presentation::Presentation;
use crate::scenes::Context;
use crate::scenes::catalogue::{Param, View};
use crate::scenes::model::{Action, Panel, Scene, Tone};
use crate::scenes::script::Script;
use crate::scenes::text::{self, mark};
use crate::words::{Node, Word};

/// A longer word is given all at once.
const LONGEST_READ: usize = 60;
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
        let mut practice = Practice::new(monoid, u, start, cx.budget)?;
        return cx.practise(&mut practice);
    }
    let numbers = cx.param(Param::Leaves).unwrap_or("").split(',').filter_map(|number| number.parse().ok());
    let chosen: Vec<Node> = numbers.filter(|&number| number < u.tree.len()).map(Node::new).collect();
    let reads_off = cx.is_new_work();
    cx.play(|budget| {
        let history = History::new(start.clone(), &chosen, budget)?;
        let rival = rival(&start, &history, budget)?;
        let word = history.pruned.spell();
        let reading_steps = if reads_off && (1..=LONGEST_READ).contains(&word.len()) { word.len() + 1 } else { 0 };
        let run = Run { monoid, u, history, word, reading_steps, rival, is_chosen: !chosen.is_empty() };
        Ok(Script::new(run.history.looks.len() + reading_steps + 1, move |step| run.scene(step)))
    })
}

/// A look at one leaf.
pub(super) struct Look {
    pub(super) leaf: Node,
    /// Nothing if the leaf stays.
    pub(super) cut: Option<Cut>,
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
                Leaf::Prunable { path, label } => Some(Cut { path, label }),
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

struct Run {
    monoid: Rc<Presentation>,
    u: Rc<Typed>,
    history: History,
    /// The word of the pruned tree.
    word: Word,
    /// The steps in which that word is read off: one to begin, and one for each letter.
    reading_steps: usize,
    rival: Option<(Node, Word)>,
    is_chosen: bool,
}

/// What a step does.
#[derive(Clone, Copy)]
enum Stage<'a> {
    Opening,
    Look(&'a Look),
    /// So many letters have been read off the pruned tree.
    Reading(usize),
    Closing,
}

impl Run {
    fn stage(&self, step: usize) -> Stage<'_> {
        let Some(place) = step.checked_sub(1) else { return Stage::Opening };
        match place.checked_sub(self.history.looks.len()) {
            None => Stage::Look(&self.history.looks[place]),
            Some(letters) if letters < self.reading_steps => Stage::Reading(letters),
            Some(_) => Stage::Closing,
        }
    }

    fn scene(&self, step: usize) -> Scene {
        let alphabet = &self.monoid.alphabet;
        let history = &self.history;
        let Pruning { tree, relator, .. } = &history.end;
        let stage = self.stage(step);
        let focus = if let Stage::Look(look) = stage { look.leaf } else { tree.end };
        let mut picture = TreePicture::birooted(alphabet, tree, focus);
        picture.shade(Tone::Hidden, &|vertex| history.is_gone(step.saturating_sub(1), vertex));
        if let Stage::Look(_) = stage {
            let stays = |vertex: Node| history.end.kept()[vertex.index()] && history.is_among_first(step, vertex);
            picture.tint(Tone::Good, &stays);
        }
        let can_choose = self.offer_leaves(&mut picture, step);
        let (mut scene, line) = match stage {
            Stage::Opening => (Scene::new(self.opening()), 0),
            Stage::Look(Look { cut: Some(cut), .. }) => {
                show_path(&mut picture, &cut.path);
                let reason = cut.reason(alphabet, tree, relator);
                (Scene::new(format!("As {reason}, the relator can grow that leaf back, so it goes.")), 3)
            }
            Stage::Look(&Look { leaf, cut: None }) => {
                picture.mark(leaf, Tone::Good);
                let leaf = mark(Tone::Good, &name(alphabet, tree, leaf));
                let sentence =
                    format!("No path in the tree ends at the leaf {leaf} and spells a word of $P$, so it stays.");
                (Scene::new(sentence), 4)
            }
            Stage::Reading(letters) => (Scene::new(self.read_off(&mut picture, letters)), 5),
            Stage::Closing => (self.closing(), 5),
        };
        if self.is_chosen {
            scene = scene.button("Use the usual order", Action::set(Param::Leaves, "").at_step(0));
        }
        scene = match stage {
            Stage::Opening | Stage::Look(_) => {
                let key = if can_choose {
                    "Click a leaf to take it next. The two roots stay."
                } else {
                    "The two roots stay."
                };
                let cut = if let Stage::Look(look) = stage { look.cut.as_ref() } else { None };
                scene
                    .main(picture.panel("The Munn tree of $u$", key))
                    .main(cuts::relator_tree(alphabet, relator, cut))
                    .under(cuts::givens(alphabet, &self.u.word, relator, cut))
            }
            Stage::Reading(letters) => cuts::with_word(scene, picture, alphabet, &self.word[..letters], Tone::Active),
            Stage::Closing => cuts::with_word(scene, picture, alphabet, &self.word, Tone::Plain),
        };
        scene.side(Panel::algorithm("Pruning", &ALGORITHM, Some(line)))
    }

    /// Marks the walk that spells the first letters of the word, and says what the last of them does.
    fn read_off(&self, picture: &mut TreePicture, letters: usize) -> String {
        let alphabet = &self.monoid.alphabet;
        let tree = &self.history.end.tree;
        let mut walk = vec![Node::ROOT];
        for &letter in &self.word[..letters] {
            walk.extend(tree.neighbour(walk[walk.len() - 1], letter));
        }
        let here = walk[walk.len() - 1];
        picture.path(&walk, Tone::Good);
        picture.mark(here, Tone::Active);
        let shown = mark(Tone::Active, &name(alphabet, tree, here));
        let [.., before, _] = walk[..] else {
            return format!(
                "No leaf can go. To read a word from the pruned tree, walk from {shown} to the final root, and go out \
                 and back along each side branch."
            );
        };
        picture.path(&[before, here], Tone::Active);
        let letter = mark(Tone::Active, &text::letter(alphabet, self.word[letters - 1]));
        let is_on_trunk = tree.word(tree.end).starts_with(&tree.word(here));
        match tree.parent(here) {
            Some((parent, _)) if parent == before && here == tree.end => {
                format!("Write {letter}, and reach the final root {shown}.")
            }
            Some((parent, _)) if parent == before && is_on_trunk => {
                format!("Write {letter}, and go on to {shown}, towards the final root.")
            }
            Some((parent, _)) if parent == before => {
                format!("Write {letter}, and go out along a side branch to {shown}.")
            }
            _ => format!("Write {letter}, and come back to {shown}."),
        }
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
                     vertices of the relator's tree. The path must have at least one edge."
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
