//! Products, inverses, idempotents and the natural order in the free inverse monoid.

use super::inputs::{self, NAMES, name};
use super::picture::{ROOTS_KEY, TreePicture};
use crate::budget::Budget;
use crate::error::{Error, Limit};
use crate::inverse::{MunnTree, Overlay};
use crate::scenes::Context;
use crate::scenes::catalogue::Param;
use crate::scenes::model::{Edge, Panel, Scene, Tone};
use crate::scenes::script::Script;
use crate::scenes::text::{self, mark};
use crate::words::{Alphabet, Node};

const OPERATIONS: [(&str, &str); 4] = [
    ("product", "Product uv"),
    ("inverse", "Inverse of u"),
    ("idempotents", "Idempotents of u"),
    ("order", "Natural order"),
];

pub(crate) fn view(cx: &mut Context) -> Result<Scene, Error> {
    let monoid = inputs::monoid(cx)?;
    let (alphabet, operation) = (&monoid.alphabet, cx.choice(Param::Operation, "Show", &OPERATIONS));
    let [u, v] = match operation {
        "product" | "order" => inputs::two_words(cx, &monoid)?,
        _ => inputs::one_word(cx, &monoid).map(|u| [u.clone(), u])?,
    };
    cx.play(|budget| {
        Ok(Script::slides(match operation {
            "product" => product(alphabet, &u.tree, &v.tree, budget)?,
            "inverse" => inverse(alphabet, &u.tree, budget)?,
            "idempotents" => idempotents(alphabet, &u.tree, budget)?,
            _ => order(alphabet, &Overlay::new(&u.tree, &v.tree, budget)?),
        }))
    })
}

fn plain(alphabet: &Alphabet, tree: &MunnTree, word: &str) -> Panel {
    TreePicture::birooted(alphabet, tree, tree.end).panel(format!("The tree of {word}"), "")
}

fn product(alphabet: &Alphabet, u: &MunnTree, v: &MunnTree, budget: &mut Budget) -> Result<Vec<Scene>, Limit> {
    let mut product = u.clone();
    let places = product.glue(v, u.end, budget)?;
    product.end = places[v.end.index()];
    let mut in_copy = vec![false; product.len()];
    places.iter().for_each(|place| in_copy[place.index()] = true);

    let [mut before, mut glued, mut after] = [(); 3].map(|()| TreePicture::birooted(alphabet, &product, u.end));
    before.final_root(u.end);
    before.shade(Tone::Hidden, &|vertex| vertex.index() >= u.len());
    before.mark(u.end, Tone::Active);
    glued.final_root(u.end);
    glued.tint(Tone::Second, &|vertex| in_copy[vertex.index()]);
    let both_in_copy = |edge: &&mut Edge| in_copy[edge.from as usize] && in_copy[edge.to as usize];
    glued.graph.edges.iter_mut().filter(both_in_copy).for_each(|edge| edge.tone = Tone::Second);
    glued.mark(u.end, Tone::Active);
    after.mark(product.end, Tone::Good);
    let second = |tone| {
        let mut picture = TreePicture::birooted(alphabet, v, Node::ROOT);
        picture.shade(tone, &|_| true);
        picture.mark(Node::ROOT, Tone::Active);
        picture.panel("The tree of $v$", "")
    };

    let joint = mark(Tone::Active, &name(alphabet, u, u.end));
    let shared = match u.len() + v.len() - product.len() - 1 {
        0 => "no edge in common".to_owned(),
        edges => format!("{} in common, which the product has only once", text::count(edges, "edge")),
    };
    let (end, word) =
        (mark(Tone::Good, &name(alphabet, &product, product.end)), text::word(alphabet, &product.spell()));
    Ok(vec![
        Scene::new(format!(
            "To multiply in the free inverse monoid, put the initial root of $v$ on {joint}, the final root of $u$."
        ))
        .main(before.panel("The tree of $u$", ROOTS_KEY))
        .main(second(Tone::Plain)),
        Scene::new(format!(
            "The {} now starts at {joint}. The two trees have {shared}.",
            mark(Tone::Second, "copy of $v$")
        ))
        .main(glued.panel("The tree of $u$, with a copy of that of $v$", ROOTS_KEY))
        .main(second(Tone::Second)),
        Scene::new(format!("The copy's final root {end} is that of the product. A shortest word for $uv$ is {word}."))
            .main(after.panel("The tree of $uv$", ROOTS_KEY))
            .main(plain(alphabet, v, "$v$")),
    ])
}

fn inverse(alphabet: &Alphabet, u: &MunnTree, budget: &mut Budget) -> Result<Vec<Scene>, Limit> {
    let inverse = u.inverse(budget)?;
    let marked = |tree, title, [start, end]: [Tone; 2]| {
        let mut picture = TreePicture::birooted(alphabet, tree, Node::ROOT);
        picture.mark(Node::ROOT, start);
        picture.mark(tree.end, end);
        picture.panel(title, ROOTS_KEY)
    };
    let original = marked(u, "The tree of $u$", [Tone::Second, Tone::Active]);
    let (end, word) = (mark(Tone::Active, &name(alphabet, u, u.end)), text::word(alphabet, &inverse.spell()));
    Ok(vec![
        Scene::new(format!("The inverse of $u$ is the same walk backwards, so it starts from the final root {end}."))
            .main(original.clone()),
        Scene::new(format!(
            "The roots have changed places, and each vertex is named by the way from the new 1. A shortest word for $u^{{-1}}$ is {word}."
        ))
        .main(original)
        .main(marked(&inverse, "The tree of $u^{-1}$", [Tone::Active, Tone::Second])),
    ])
}

fn idempotents(alphabet: &Alphabet, u: &MunnTree, budget: &mut Budget) -> Result<Vec<Scene>, Limit> {
    let (mut left, mut right) = (u.clone(), u.inverse(budget)?);
    (left.end, right.end) = (Node::ROOT, Node::ROOT);
    let answer = if u.is_idempotent() {
        "Here they do, so $u$ is an idempotent".to_owned()
    } else {
        format!("The final root of $u$ is {}, so $u$ is not an idempotent", name(alphabet, u, u.end))
    };
    let with_u = |sentence: String| Scene::new(sentence).main(plain(alphabet, u, "$u$"));
    let [left_word, right_word] = [&left, &right].map(|tree| text::word(alphabet, &tree.spell()));
    Ok(vec![
        with_u(format!(
            "In the free inverse monoid, a tree is its own square just when its two roots coincide. {answer}."
        )),
        with_u(format!(
            "Walking $u$ and back gives the idempotent $uu^{{-1}}$ = {left_word}, with both roots where $u$ starts."
        ))
        .main(plain(alphabet, &left, "$uu^{-1}$")),
        with_u(format!(
            "Walking back first gives the idempotent $u^{{-1}}u$ = {right_word}, with both roots where $u$ ends."
        ))
        .main(plain(alphabet, &right, "$u^{-1}u$")),
    ])
}

fn order(alphabet: &Alphabet, overlay: &Overlay) -> Vec<Scene> {
    let tones = [Tone::Active, Tone::Second];
    let both = |sentence: String, marks: &dyn Fn(&mut TreePicture, usize)| {
        (0..2).fold(Scene::new(sentence), |scene, side| {
            let mut picture = TreePicture::side(alphabet, overlay, side, overlay.ends[side]);
            marks(&mut picture, side);
            scene.main(picture.panel(format!("The tree of {}", NAMES[side]), ""))
        })
    };
    let named = |side: usize, vertex| mark(tones[side], &name(alphabet, &overlay.tree, vertex));
    let ends = |picture: &mut TreePicture, side: usize| picture.mark(overlay.ends[side], tones[side]);
    let rule = "In the free inverse monoid $u ≤ v$ when they have the same final root and the tree of $u$ contains that of $v$.";
    let mut scenes = vec![both(rule.to_owned(), &|_, _| ())];
    let [u_end, v_end] = [0, 1].map(|side| named(side, overlay.ends[side]));
    if overlay.ends[0] != overlay.ends[1] {
        scenes.push(both(
            format!("The final roots {u_end} and {v_end} differ, so neither word is below the other."),
            &ends,
        ));
        return scenes;
    }
    scenes.push(both(format!("Both have the final root {u_end}."), &ends));
    let verdict = match [0, 1].map(|side| overlay.only_in(side).map(|vertex| named(side, vertex))) {
        [None, None] => "Each tree contains the other, so $u = v$.".to_owned(),
        [Some(extra), None] => format!("The tree of $u$ has all of that of $v$, and {extra} as well, so $u < v$."),
        [None, Some(extra)] => format!("The tree of $v$ has all of that of $u$, and {extra} as well, so $v < u$."),
        [Some(x), Some(y)] => format!("Only $u$ has {x} and only $v$ has {y}, so neither word is below the other."),
    };
    scenes.push(both(verdict, &|picture, side| {
        picture.shade(tones[side], &|x| overlay.has[side][x.index()] && !overlay.has[1 - side][x.index()]);
        overlay.only_in(side).into_iter().for_each(|extra| picture.mark(extra, tones[side]));
    }));
    scenes
}
