use proptest::prelude::*;

use super::compass;
use crate::inverse::{MunnTree, equal};
use crate::scenes::Outcome;
use crate::scenes::model::{Body, Graph, Scene, Tone};
use crate::scenes::testing::{Viewer, plain, views_of};
use crate::testing::{budget, presentation, seeded, words};
use crate::words::invert;

const POSITIVE: &str = "inverse monoid < a, b | a b b^-1 a^-1 = 1 >";
const NOT_POSITIVE: &str = "inverse monoid < a, b | a b b^-1 a^-1 a^-1 a = 1 >";
const COMMUTING: &str = "inverse monoid < a, b | ab = ba >";

fn viewer(view: &str, input: &str, params: &[(&str, &str)]) -> Viewer {
    Viewer::new("inverse", view, input, params)
}

fn says(scene: &Scene, part: &str) -> bool {
    plain(&scene.sentence).contains(part)
}

fn graph(scene: &Scene, panel: usize) -> &Graph {
    let Body::Graph(graph) = &scene.main[panel].body else { panic!("no graph in {scene:?}") };
    graph
}

fn visible(scene: &Scene, panel: usize) -> usize {
    graph(scene, panel).nodes.iter().filter(|node| !matches!(node.tone, Tone::Hidden | Tone::Dim)).count()
}

#[test]
fn every_view_draws_its_steps_for_every_kind_of_presentation() {
    let inputs = [
        POSITIVE,
        NOT_POSITIVE,
        COMMUTING,
        "inverse monoid < | >",
        "inverse monoid < a | a^3 = 1 >",
        "inverse monoid < a | a a^-1 = a^-1 a >",
        "inverse monoid < a, b, c, d, f, g, h | >",
    ];
    for (input, view) in inputs.into_iter().flat_map(|input| views_of("inverse").map(move |view| (input, view))) {
        let mut viewer = viewer(view, input, &[]);
        let last = viewer.at(0).run.map_or(0, |run| run.last);
        for step in 0..=last.min(25) {
            let scene = viewer.at(step);
            assert!(plain(&scene.sentence).ends_with('.'), "{view} of {input}: {}", scene.sentence);
            assert!(!scene.main.is_empty() || !scene.buttons.is_empty(), "{view} of {input} is a dead end");
        }
    }
}

#[test]
fn long_words_and_odd_parameters_give_small_scenes() {
    let params = [("u", "(a b b^-1)^2000"), ("v", "a^2000"), ("leaves", "7,x,99999999999,0,2,2"), ("depth", "-3")];
    for view in views_of("inverse") {
        let scene = viewer(view, POSITIVE, &params).at(3);
        assert!(serde_json::to_string(&scene).unwrap().len() < 400_000, "{view}");
    }
}

#[test]
fn a_group_is_refused_with_advice() {
    let outcome = viewer("munn", "group < a | a^2 >", &[]).outcome();
    assert!(matches!(outcome, Outcome::Error { error } if error.message.contains("Begin it with")));
}

#[test]
fn the_tree_grows_and_stays_still() {
    let mut viewer = viewer("munn", POSITIVE, &[("u", "a b b^-1 a^-1 a^-1")]);
    let scenes: Vec<Scene> = (0..=6).map(|step| viewer.at(step)).collect();
    assert_eq!(scenes.iter().map(|scene| visible(scene, 0)).collect::<Vec<_>>(), [1, 2, 3, 3, 3, 4, 4]);
    let places = |scene| graph(scene, 0).nodes.iter().map(|node| node.at).collect::<Vec<_>>();
    assert!(scenes.iter().all(|scene| places(scene) == places(&scenes[0])));
    assert!(says(&scenes[6], "final root is a−1"));
}

#[test]
fn clicks_grow_a_tree_move_its_final_root_and_remove_leaves() {
    let words = |click| {
        let scene = viewer("draw", "inverse monoid < a | >", &[("u", "a a^-1"), ("click", click)]).at(0);
        let actions = graph(&scene, 0).nodes.iter().filter_map(|node| node.action.clone()?.params?.remove("u"));
        actions.collect::<Vec<_>>()
    };
    assert_eq!(words("root"), ["a", "a a^-2 a", "a^2 a^-2"]);
    assert_eq!(words("remove"), ["1", "a a^-2 a", "a^2 a^-2"]);
}

#[test]
fn operations_end_with_their_results() {
    let results =
        [("product", "uv is abb−1a−1"), ("inverse", "is bb−1a−1"), ("idempotents", "= a−1abb−1"), ("order", "neither")];
    for (operation, result) in results {
        let scene =
            viewer("operations", POSITIVE, &[("u", "a b b^-1"), ("v", "a^-1"), ("operation", operation)]).last();
        assert!(says(&scene, result), "{}", scene.sentence);
    }
    assert!(says(
        &viewer("operations", POSITIVE, &[("u", "a b b^-1"), ("v", "a"), ("operation", "order")]).last(),
        "u < v"
    ));
}

#[test]
fn the_order_of_the_cuts_matters_for_a_relator_with_an_inverse_letter() {
    let usual = viewer("pruning", NOT_POSITIVE, &[("u", "a^-1 a b b^-1")]).last();
    let leaves = &usual.buttons[0].action.params.as_ref().unwrap()["leaves"];
    let other = viewer("pruning", NOT_POSITIVE, &[("u", "a^-1 a b b^-1"), ("leaves", leaves)]).last();
    assert!(says(&usual, "no canonical form"));
    assert_eq!([visible(&usual, 0), visible(&other, 0)], [2, 1]);
}

#[test]
fn practice_takes_any_valid_cut_and_explains_the_others() {
    let mut viewer = viewer("pruning", POSITIVE, &[("u", "a b b^-1 a^-1 b a a^-1 b^-1 b^-1")]);
    let mut feedback = |moves: &[&str]| plain(&viewer.after(moves).question.unwrap().feedback.unwrap().text);
    let replies: [(&[&str], &str); 9] = [
        (&["ab"], "It goes"),
        (&["ba"], "It goes"),
        (&["a"], "not a leaf"),
        (&["b^-1"], "is a root"),
        (&["ba", "b"], "would start at a−1"),
        (&["ab", "ab"], "already"),
        (&["aa"], "no vertex"),
        (&["?"], "as a word"),
        (&["done"], "still ends at some leaf"),
    ];
    for (moves, reply) in replies {
        assert!(feedback(moves).contains(reply), "{moves:?}: {}", feedback(moves));
    }
    let mut moves: Vec<String> = Vec::new();
    while let Some(prompt) =
        viewer.after(&moves.iter().map(String::as_str).collect::<Vec<_>>()).question.unwrap().prompt
    {
        assert!(moves.len() < 4);
        moves.push(prompt.solution);
    }
    assert_eq!(moves, ["a b", "a", "b a", "done"]);
}

#[test]
fn the_flower_ends_in_the_minimal_automaton() {
    let scene = viewer("flower", POSITIVE, &[]).last();
    assert_eq!([graph(&scene, 0).edges.len(), visible(&scene, 1)], [3, 2]);
}

#[test]
fn stephens_procedure_ends_in_the_schutzenberger_automaton() {
    for view in ["stephen", "schutzenberger"] {
        assert_eq!(visible(&viewer(view, COMMUTING, &[("u", "a^2 b^2")]).last(), 0), 9);
    }
    assert!(says(&viewer("compare", COMMUTING, &[("u", "a b b^-1 a b"), ("v", "b a a^-1 a a")]).last(), "u = v"));
    assert!(says(&viewer("compare", COMMUTING, &[("u", "a b^-1"), ("v", "b^-1 a")]).last(), "u ≠ v"));
}

#[test]
fn the_automaton_in_the_tree_has_the_states_that_are_reached_from_beyond_the_picture() {
    let input = "inverse monoid < a, b, c | a a b b^-1 a^-1 a^-1 = 1, b^-1 a^-1 a^-1 c c^-1 a a b = 1 >";
    let scene = viewer("schutzenberger", input, &[("u", "1"), ("depth", "1")]).last();
    assert!(says(&scene, "beyond the picture"));
    assert!(graph(&scene, 0).nodes.iter().any(|node| plain(&node.label) == "c" && node.tone == Tone::Good));
}

proptest! {
    #![proptest_config(seeded(40))]

    #[test]
    fn every_view_of_two_words_ends_in_the_right_verdict(base in words(4, 0..=3), x in words(4, 0..=2), y in words(4, 0..=2)) {
        let [u, v] = [x, y].map(|out| [&base[..], &out, &invert(&out)].concat());
        for input in [POSITIVE, NOT_POSITIVE] {
            let monoid = presentation(input);
            let verdict = if equal(&monoid, &u, &v, &mut budget()).unwrap().0 { "u = v" } else { "u ≠ v" };
            let (u, v) = (monoid.alphabet.spell(&u), monoid.alphabet.spell(&v));
            for view in ["compare", "benois", "classes", "pushdown"] {
                let scene = viewer(view, input, &[("u", &u), ("v", &v)]).last();
                prop_assert!(says(&scene, verdict), "{view}: {}", scene.sentence);
            }
        }
    }

    #[test]
    fn edges_that_share_no_vertex_keep_apart((generators, word) in (2..=4_usize).prop_flat_map(|n| (Just(n), words(2 * n, 0..=120)))) {
        let tree = MunnTree::of(&word, &mut budget()).unwrap();
        let links: Vec<_> = tree.edges().map(|(parent, letter, _)| (parent.index(), letter)).collect();
        let places = compass::places(&links, generators).unwrap();
        let edges: Vec<[usize; 2]> = tree.edges().map(|(parent, _, child)| [parent.index(), child.index()]).collect();
        for (&[a, b], &[c, d]) in edges.iter().flat_map(|one| edges.iter().map(move |other| (one, other))) {
            let touch = a == c || a == d || b == c || b == d;
            prop_assert!(touch || !compass::are_close((places[a], places[b]), (places[c], places[d])));
        }
    }
}

#[test]
fn the_question_starts_from_the_words_of_the_views() {
    assert!(says(&viewer("compare", POSITIVE, &[]).last(), "u = v"));
    assert!(says(&viewer("question", POSITIVE, &[]).last(), "Equal"));
}

#[test]
fn reasons_set_exponents_as_superscripts() {
    let scene = viewer("question", POSITIVE, &[("u", "a^-1 b^12"), ("v", "1")]).last();
    let Body::Lines { lines } = &scene.main[0].body else { panic!("no reason in {scene:?}") };
    assert!(plain(&lines[0].text).ends_with("they reduce to a⁻¹ b¹² and 1."), "{}", lines[0].text);
}

#[test]
fn a_cut_is_marked_alike_in_both_trees_and_the_word_is_read_off() {
    let u = ("u", "a b b^-1 a^-1 b^-1 b b a");
    let mut run = viewer("pruning", POSITIVE, &[u, ("edition", "2")]);
    let end = run.last().run.unwrap().last;
    let scenes = Vec::from_iter((0..=end).map(|step| run.at(step)));
    let cut = scenes.iter().find(|scene| says(scene, "the path from 1 to the leaf ab")).unwrap();
    for panel in &cut.main {
        let Body::Graph(tree) = &panel.body else { panic!("no tree") };
        let marked = |tone| plain(&tree.nodes.iter().find(|node| node.tone == tone).unwrap().label);
        assert_eq!([marked(Tone::Second), marked(Tone::Bad)], ["1", "ab"]);
    }
    let Body::Lines { lines } = &cut.under[0].body else { panic!("no lines") };
    assert_eq!(plain(&lines[1].text), "P = {1, a, ab}");
    let written = scenes.iter().filter_map(|scene| Some(plain(&scene.sentence).strip_prefix("Write ")?.to_owned()));
    let letters = Vec::from_iter(written.map(|rest| rest.split(',').next().unwrap().to_owned()));
    assert_eq!(letters, ["b−1", "b", "b", "a"]);
    assert_eq!(viewer("pruning", POSITIVE, &[u]).last().run.unwrap().last, end - 5);
}
