//! The Munn tree grows as its word is read.

use super::inputs::{self, Typed, name};
use super::picture::{ROOTS_KEY, TreePicture, tape};
use crate::budget::Budget;
use crate::error::{Error, Limit};
use crate::scenes::Context;
use crate::scenes::catalogue::View;
use crate::scenes::model::{Action, Panel, Scene, Tone};
use crate::scenes::script::Script;
use crate::scenes::text::{self, mark};
use crate::words::{Alphabet, Node};

pub(crate) fn view(cx: &mut Context) -> Result<Scene, Error> {
    let monoid = inputs::monoid(cx)?;
    let u = inputs::one_word(cx, &monoid)?;
    let can_prune = inputs::relator(cx, &monoid)?.is_ok_and(|e| !e.is_trivial() && e.is_positively_labelled());
    cx.play(|budget| {
        let walk = Walk::new(&u, budget)?;
        Ok(Script::new(u.word.len() + 1, move |step| match step.checked_sub(u.word.len() + 1) {
            None => growing(&monoid.alphabet, &u, &walk, step),
            Some(_) if can_prune => grown(&monoid.alphabet, &u).button("Prune it", Action::view(View::Pruning)),
            Some(_) => grown(&monoid.alphabet, &u),
        }))
    })
}

/// After each number of letters, where the walk is and the newest vertex that it has seen.
pub(super) struct Walk(Vec<(Node, Node)>);

impl Walk {
    pub(super) fn new(typed: &Typed, budget: &mut Budget) -> Result<Self, Limit> {
        let (mut places, mut at, mut newest) = (Vec::new(), Node::ROOT, Node::ROOT);
        budget.reserve(&mut places, typed.word.len() + 1)?;
        places.push((at, newest));
        for &letter in &typed.word {
            budget.spend(typed.tree.step_work())?;
            at = typed.tree.neighbour(at, letter).expect("a word stays in its own tree");
            newest = newest.max(at);
            places.push((at, newest));
        }
        Ok(Self(places))
    }

    pub(super) fn at(&self, read: usize) -> Node {
        self.0[read].0
    }

    pub(super) fn newest(&self, read: usize) -> Node {
        self.0[read].1
    }

    /// Whether letter number `read`, counted from 1, added a vertex.
    pub(super) fn grows(&self, read: usize) -> bool {
        self.newest(read) != self.newest(read - 1)
    }
}

fn growing(alphabet: &Alphabet, u: &Typed, walk: &Walk, read: usize) -> Scene {
    let at = walk.at(read);
    let mut picture = TreePicture::new(alphabet, &u.tree, at);
    picture.final_root(at);
    picture.shade(Tone::Dim, &|vertex| vertex > walk.newest(read));
    let tone = if read > 0 && walk.grows(read) { Tone::Good } else { Tone::Active };
    picture.mark(at, tone);
    let sentence = if read == 0 {
        let word = text::word(alphabet, &u.word);
        format!(
            "Read $u$ = {word} as a walk from 1, with a direction for each letter. The edges that it uses are its Munn tree."
        )
    } else {
        picture.path(&[walk.at(read - 1), at], tone);
        let letter = text::letter(alphabet, u.word[read - 1]);
        let to = mark(tone, &name(alphabet, &u.tree, at));
        if walk.grows(read) {
            format!("The letter {letter} leads out of the tree, so the vertex {to} is added.")
        } else {
            format!("The letter {letter} follows an edge that is there already, to {to}.")
        }
    };
    Scene::new(sentence)
        .main(picture.panel("The Munn tree of $u$", ROOTS_KEY))
        .under(Panel::new("", vec![tape("$u$", alphabet, &u.word, read, tone)]))
}

fn grown(alphabet: &Alphabet, u: &Typed) -> Scene {
    let mut picture = TreePicture::birooted(alphabet, &u.tree, u.tree.end);
    picture.mark(Node::ROOT, Tone::Plain);
    picture.mark(u.tree.end, Tone::Active);
    let (size, end) = (text::count(u.tree.len(), "vertex"), mark(Tone::Active, &name(alphabet, &u.tree, u.tree.end)));
    let roots = if u.tree.is_idempotent() {
        format!("The walk is back at {end}, so the two roots are one and $u$ is an idempotent.")
    } else {
        format!("Its final root is {end}, which is $u$ with all cancelling done.")
    };
    Scene::new(format!("The Munn tree of $u$ has {size}. {roots}"))
        .main(picture.panel("The Munn tree of $u$", ROOTS_KEY))
        .under(Panel::new("", vec![tape("$u$", alphabet, &u.word, u.word.len(), Tone::Plain)]))
}
