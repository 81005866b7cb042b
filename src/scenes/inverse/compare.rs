//! Two words side by side: their trees grow, are pruned if that applies, and are compared.

use std::rc::Rc;

use super::cuts::{Cut, show_path, words_of_p};
use super::inputs::{self, NAMES, Typed, name};
use super::munn::Walk;
use super::picture::{TreePicture, tape};
use super::pruning::History;
use super::stephen;
use crate::budget::Budget;
use crate::error::{Error, Limit};
use crate::inverse::{Overlay, Pruning, Reach, Relator};
use crate::presentation::Presentation;
use crate::scenes::Context;
use crate::scenes::catalogue::View;
use crate::scenes::model::{Action, Panel, Scene, Tone};
use crate::scenes::script::{Script, Staged};
use crate::scenes::text::{self, mark, strong};
use crate::words::Node;

pub(crate) fn view(cx: &mut Context) -> Result<Scene, Error> {
    let monoid = inputs::monoid(cx)?;
    let words = inputs::two_words(cx, &monoid)?;
    let Ok(relator) = inputs::relator(cx, &monoid)? else { return stephen::play(cx, monoid, &words) };
    cx.play(|budget| {
        let run = Comparison::new(monoid, relator, words, budget)?;
        let last = run.letters + run.cuts.len() + 1;
        let stages = vec![run.letters, last];
        Ok(Staged { script: Script::new(last, move |step| run.scene(step)), stages })
    })
}

struct Comparison {
    monoid: Rc<Presentation>,
    relator: Rc<Relator>,
    words: [Rc<Typed>; 2],
    walks: [Walk; 2],
    overlay: Overlay,
    /// The length of the longer word.
    letters: usize,
    /// For each side and each vertex of the union, its number in that side's own tree.
    own: [Vec<Option<Node>>; 2],
    /// One for each side if the relator is positively labelled, and else none.
    histories: Vec<History>,
    /// The side and the look of each cut.
    cuts: Vec<(usize, usize)>,
    /// For each side, the vertices that count in the end: those of its pruned tree, or the states of its automaton.
    covered: [Vec<bool>; 2],
}

impl Comparison {
    fn new(
        monoid: Rc<Presentation>,
        relator: Rc<Relator>,
        words: [Rc<Typed>; 2],
        budget: &mut Budget,
    ) -> Result<Self, Limit> {
        let overlay = Overlay::new(&words[0].tree, &words[1].tree, budget)?;
        budget.room_for(overlay.tree.len().saturating_mul(40))?;
        let (mut own, mut covered) = ([0, 1].map(|_| vec![None; overlay.tree.len()]), overlay.has.clone());
        let (mut histories, mut cuts) = (Vec::new(), Vec::new());
        let is_positive = relator.is_positively_labelled();
        let reach = if is_positive { None } else { Some(Reach::new(&relator, monoid.alphabet.len(), budget)?) };
        for (side, typed) in words.iter().enumerate() {
            typed.tree.vertices().for_each(|vertex| own[side][overlay.place(side, vertex).index()] = Some(vertex));
            if let Some(reach) = &reach {
                covered[side] = reach.within(&overlay.tree, &overlay.has[side], budget)?;
                continue;
            }
            let history = History::new(Pruning::new(Rc::clone(&typed.tree), Rc::clone(&relator)), &[], budget)?;
            for (place, look) in history.looks.iter().enumerate().filter(|(_, look)| look.cut.is_some()) {
                covered[side][overlay.place(side, look.leaf).index()] = false;
                cuts.push((side, place));
            }
            histories.push(history);
        }
        let walks = [Walk::new(&words[0], budget)?, Walk::new(&words[1], budget)?];
        let letters = words[0].word.len().max(words[1].word.len());
        Ok(Self { monoid, relator, words, walks, overlay, letters, own, histories, cuts, covered })
    }

    fn picture(&self, side: usize, focus: Node) -> TreePicture<'_> {
        TreePicture::side(&self.monoid.alphabet, &self.overlay, side, focus)
    }

    fn name(&self, vertex: Node) -> String {
        name(&self.monoid.alphabet, &self.overlay.tree, vertex)
    }

    fn scene(&self, step: usize) -> Scene {
        let (mut scene, pictures) = match step.checked_sub(self.letters + 1) {
            None => self.growing(step),
            Some(cut) if cut < self.cuts.len() => self.pruning(self.cuts[cut]),
            Some(_) => self.verdict(),
        };
        let mut tapes = Vec::new();
        for (side, picture) in pictures.into_iter().enumerate() {
            let word = &self.words[side].word;
            let tone = if step <= word.len() { Tone::Active } else { Tone::Plain };
            tapes.push(tape(NAMES[side], &self.monoid.alphabet, word, step.min(word.len()), tone));
            scene = scene.main(picture.panel(format!("The tree of {}", NAMES[side]), ""));
        }
        scene.under(Panel::new("", tapes))
    }

    fn growing(&self, step: usize) -> (Scene, [TreePicture<'_>; 2]) {
        let mut clauses = Vec::new();
        let pictures = [0, 1].map(|side| {
            let (word, walk) = (&self.words[side].word, &self.walks[side]);
            let (read, place) = (step.min(word.len()), |read| self.overlay.place(side, walk.at(read)));
            let mut picture = self.picture(side, place(read));
            picture.final_root(place(read));
            picture.shade(Tone::Dim, &|vertex| self.own[side][vertex.index()] > Some(walk.newest(read)));
            if (1..=word.len()).contains(&step) {
                picture.path(&[place(read - 1), place(read)], Tone::Active);
                picture.mark(place(read), Tone::Active);
                let (letter, to) = (text::letter(&self.monoid.alphabet, word[read - 1]), self.name(place(read)));
                let verb = if walk.grows(read) { "adds" } else { "returns to" };
                clauses.push(format!("{} reads {letter} and {verb} {}", NAMES[side], mark(Tone::Active, &to)));
            }
            picture
        });
        let sentence = match step {
            0 if self.relator.is_trivial() => "Two words are equal in the free inverse monoid when they have the same Munn tree and final root.".into(),
            0 if self.histories.is_empty() => "Two words are equal when they have the same final root, and the relator can grow each tree to cover the other.".into(),
            0 => "Two words are equal when they have the same final root and their Munn trees prune to the same tree.".into(),
            _ => format!("The word {}.", clauses.join(", and ")),
        };
        (Scene::new(sentence), pictures)
    }

    fn pruning(&self, (side, look): (usize, usize)) -> (Scene, [TreePicture<'_>; 2]) {
        let Cut { path, label } = self.histories[side].looks[look].cut.as_ref().expect("only cuts are listed");
        let path: Vec<Node> = path.iter().map(|&vertex| self.overlay.place(side, vertex)).collect();
        let mut pictures = [0, 1].map(|side| self.picture(side, path[path.len() - 1]));
        for (shown, looks) in [(0, usize::MAX), (side, look)].into_iter().skip(1 - side) {
            let is_gone = |own: Node| self.histories[shown].is_gone(looks, own);
            pictures[shown].shade(Tone::Hidden, &|vertex| self.own[shown][vertex.index()].is_some_and(is_gone));
        }
        show_path(&mut pictures[side], &path);
        let cut = Cut { path, label: *label };
        let reason = cut.reason(&self.monoid.alphabet, &self.overlay.tree, &self.relator);
        let words = Panel::lines("", [words_of_p(&self.monoid.alphabet, &self.relator, Some(&cut))]);
        (
            Scene::new(format!("In the tree of {}, {reason}, so that leaf is pruned.", NAMES[side])).under(words),
            pictures,
        )
    }

    fn verdict(&self) -> (Scene, [TreePicture<'_>; 2]) {
        let (overlay, covered, is_pruned) = (&self.overlay, &self.covered, !self.histories.is_empty());
        let is_extra = |side: usize, x: usize| overlay.has[side][x] && covered[side][x] && !covered[1 - side][x];
        let extra = (0..2).find_map(|side| Some((side, overlay.tree.vertices().find(|x| is_extra(side, x.index()))?)));
        let same_end = overlay.ends[0] == overlay.ends[1];
        let mut pictures = [0, 1].map(|side| {
            let focus = extra.filter(|_| same_end).map_or(overlay.ends[side], |(_, vertex)| vertex);
            let mut picture = self.picture(side, focus);
            picture.shade(Tone::Hidden, &|x| !covered[side][x.index()]);
            picture.shade(Tone::Second, &|x| covered[side][x.index()] && !overlay.has[side][x.index()]);
            picture
        });
        let trees = if self.relator.is_trivial() { "Munn tree" } else { "pruned tree" };
        let (equal, different) = (strong("$u = v$"), strong("$u ≠ v$"));
        let sentence = match extra {
            _ if !same_end => {
                pictures.iter_mut().zip(overlay.ends).for_each(|(picture, end)| picture.mark(end, Tone::Bad));
                let [u, v] = overlay.ends.map(|end| mark(Tone::Bad, &self.name(end)));
                format!("The final roots {u} and {v} differ, so {different}.")
            }
            Some((side, vertex)) => {
                pictures[side].mark(vertex, Tone::Bad);
                let (has, lacks, vertex) = (NAMES[side], NAMES[1 - side], mark(Tone::Bad, &self.name(vertex)));
                if is_pruned {
                    format!(
                        "The {trees} of {has} has the vertex {vertex} and that of {lacks} does not, so {different}."
                    )
                } else {
                    format!(
                        "The tree of {has} has the vertex {vertex}, which the relator can never grow on that of {lacks}, so {different}."
                    )
                }
            }
            None if is_pruned => format!("The two words have the same {trees} and the same final root, so {equal}."),
            None => format!(
                "The final roots agree, and the relator can grow on each tree {}, so {equal}.",
                mark(Tone::Second, "all that it lacks")
            ),
        };
        let scene = Scene::new(sentence);
        (if is_pruned { scene } else { scene.button("See how that is decided", Action::view(View::Benois)) }, pictures)
    }
}
