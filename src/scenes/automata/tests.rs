use crate::enumeration::node_merge::monoid_size;
use crate::presentation::Presentation;
use crate::scenes::Outcome;
use crate::scenes::model::{Action, Body, Graph, Scene, Tone};
use crate::scenes::testing::{Viewer, plain, views_of};
use crate::testing::{budget, presentation};

/// An automaton with an ε-arrow, in which six sets are reached.
const GUESSER: &str = "start 1; accept 1; 1 -b-> 2; 1 -> 3; 2 -a-> 2; 2 -a, b-> 3; 3 -a-> 1";
const WASTEFUL: &str = "start p; accept q, r; p -a-> q -a-> r -a-> q; p -b-> x -b-> y -b-> x; lost -a-> p";

fn viewer(view: &str, input: &str, params: &[(&str, &str)]) -> Viewer {
    Viewer::new("automata", view, input, params)
}

fn last(view: &str, input: &str, params: &[(&str, &str)]) -> Scene {
    viewer(view, input, params).last()
}

#[track_caller]
fn assert_says(scene: &Scene, part: &str) {
    assert!(plain(&scene.sentence).contains(part), "{}", plain(&scene.sentence));
}

fn graph(scene: &Scene) -> &Graph {
    let Body::Graph(graph) = &scene.main[0].body else { panic!("no graph") };
    graph
}

fn labels(scene: &Scene, tone: Tone) -> Vec<String> {
    graph(scene).nodes.iter().filter(|node| node.tone == tone).map(|node| plain(&node.label)).collect()
}

fn button<'a>(scene: &'a Scene, label: &str) -> &'a Action {
    &scene.buttons.iter().find(|button| button.label == label).unwrap_or_else(|| panic!("no button {label}")).action
}

fn offered(scene: &Scene, label: &str) -> String {
    button(scene, label).input.clone().unwrap()
}

#[track_caller]
fn assert_same_language(first: &str, second: &str) {
    assert_says(&last("compare", first, &[("other", second)]), "are equal");
}

#[test]
fn every_view_draws_odd_input_and_offers_only_the_same_language() {
    let generalised = "start p; accept q; p -ab*-> q -b-> p; q -(a|b)^2-> q";
    let named = "alphabet x1, \"$\", a^-1; start A, \"∅\"; accept \"_ {\"; A -x1, \"$\"-> \"_ {\" -a^-1-> \"∅\"";
    let dead = "start q; accept r; p -a-> q -a-> p";
    for input in [
        "(ab)*",
        "∅",
        "ε",
        "alphabet a; ∅",
        "a^70",
        "(a|b)*a(a|b)^6",
        "states",
        "start p",
        GUESSER,
        WASTEFUL,
        generalised,
        named,
        dead,
    ] {
        for view in views_of("automata") {
            let mut viewer = viewer(view, input, &[("order", "1,99,x,1"), ("from", "nobody"), ("element", "(")]);
            let is_long = view == "expression" && input.ends_with("^6");
            let steps: &[u32] = if viewer.at(0).run.is_some() { &[1, 2, 3, 5, 8, u32::MAX] } else { &[u32::MAX] };
            for &step in steps.iter().filter(|&&step| step < 9 || !is_long) {
                let scene = viewer.at(step);
                assert!(!scene.sentence.is_empty());
                for action in scene
                    .buttons
                    .iter()
                    .map(|button| &button.action)
                    .filter(|_| step == u32::MAX && view != "operations")
                {
                    match (action.lab.as_deref(), &action.input, &action.save) {
                        (Some("automata"), Some(text), _) => assert_same_language(input, text),
                        (Some(_), Some(text), _) => drop(Presentation::read(text, &mut Vec::new()).unwrap()),
                        (_, _, Some(file)) if input != named => assert_same_language(input, &file.text),
                        _ => {}
                    }
                }
            }
        }
    }
}

#[test]
fn the_verdict_gives_the_size_and_the_monoid() {
    assert_says(&last("verdict", "a∅", &[]), "Empty");
    assert_says(&last("verdict", "(a|b)^70", &[]), "Finite language: 1,180,591,620,717,411,303,424 words");
    let scene = last("verdict", "(ab)*", &[]);
    let Body::Lines { lines } = &scene.main[0].body else { panic!() };
    let facts: Vec<String> = lines.iter().map(|line| plain(&line.text)).collect();
    assert_eq!(facts[1..], ["3 states", "6 elements", "yes"]);
    assert!(facts[0].starts_with("ε, ab, abab"));
}

#[test]
fn a_run_shows_the_current_states() {
    let mut run = viewer("run", GUESSER, &[("word", "baa")]);
    assert_eq!(
        (labels(&run.at(0), Tone::Active), labels(&run.at(0), Tone::Second)),
        (vec!["1".into()], vec!["3".into()])
    );
    assert_eq!(labels(&run.at(2), Tone::Active), ["2", "3"]);
    assert_says(&run.last(), "accepted");
    assert_says(&last("run", GUESSER, &[("word", "bbb")]), "No path spells bbb");
    let Outcome::Error { error } = viewer("run", GUESSER, &[("word", "abc")]).outcome() else { panic!() };
    assert_eq!((error.field.as_deref(), error.column), (Some("word"), Some(3)));
}

#[test]
fn the_constructions_end_with_their_results() {
    assert_says(&last("nfa", "(a|b)*abb", &[]), "14 states");
    assert_says(&last("subsets", GUESSER, &[]), "has 6 states");
    assert_says(
        &viewer("subsets", GUESSER, &[]).at(3),
        "From A = {1, 3}, the letter b leads to 2. That is a new set, B = {2}.",
    );
    assert_says(&last("trim", WASTEFUL, &[]), "merge into one failure state, x. The automaton keeps 4 of its 6 states");
    assert_says(&last("minimise", WASTEFUL, &[]), "6 states become 3");
    assert_says(&viewer("minimise", WASTEFUL, &[]).at(2), "the suffix a tells p from x");
    assert_says(&last("expression", "start p; accept p; p -a-> q -b-> p", &[]), "The language is (ab)*.");
    assert_says(
        &last("expression", "start p; accept p; p -a-> q -b-> p", &[("order", "0")]),
        "ε\u{2009}|\u{2009}a(ba)*b",
    );
    assert_says(
        &last("suffixes", "(a|b)*abb", &[("u", "a"), ("v", "ab")]),
        "The suffix b tells them apart: ab is rejected, but abb is accepted",
    );
    assert_says(&last("pump", "ab*c", &[("i", "3")]), "u = a leads to 1, v = b comes back to 1, and w = c is the rest");
    assert_says(&last("pump", "ab*c", &[("i", "3")]), "abbbc");
    assert_says(&last("compare", "(a|b)*a", &[("other", "b*a^+")]), "aba is in L but not in M");
}

#[test]
fn each_operation_gives_its_language() {
    for (operation, input, argument, expected) in [
        ("union", "a*", "b", "a*|b"),
        ("intersection", "(aa)*", "(aaa)*", "(a^6)*"),
        ("difference", "a*", "(aa)*", "a(aa)*"),
        ("complement", "alphabet a, b; a*", "", "a*b(a|b)*"),
        ("concatenation", "a*", "cb", "a*cb"),
        ("concatenation", "∅", "∅", "∅"),
        ("star", "ab*", "", "ε|a(a|b)*"),
        ("reversal", "ab*c", "", "cb*a"),
        ("prefix-closure", "abc", "", "ε|a|ab|abc"),
        ("prefix-closed-part", "ε|a|ab|abba", "", "ε|a|ab"),
        ("image", "(ab)*", "a -> 01", "(01b)*"),
        ("preimage", "(ab)*", "x -> aba, y -> b, z -> c", "(xy)*"),
        ("substitution", "ab", "a -> 0*, b -> 1|ε", "0*1?"),
        ("ideal", "aa, b", "", "Σ*(aa|b)Σ*"),
        ("ideal-generators", "aba, bab, aaba, ab*abb, bb", "", "aba, bab, bb"),
    ] {
        for minimise in ["on", "off"] {
            let scene = last(
                "operations",
                input,
                &[("operation", operation), ("other", argument), ("map", argument), ("minimise", minimise)],
            );
            assert_same_language(&offered(&scene, "Use the result"), expected);
        }
        for input in ["ε", "alphabet x1, \"+\"; x1 +", "∅"] {
            assert!(!graph(&last("operations", input, &[("operation", operation)])).nodes.is_empty());
        }
    }
}

#[test]
fn the_monoid_opens_as_a_presentation_of_the_same_size() {
    for (input, kind, size, verdict) in [
        ("(ab)*", "syntactic", 6, "is star-free"),
        ("(0|1(01*0)*1)*", "syntactic", 6, "is not star-free"),
        ("alphabet a, a^-1, A, \"+\"; (a a^-1)*", "syntactic", 6, "is star-free"),
        ("start p; accept p, q; p -a-> q -a-> p", "transition", 2, "is star-free"),
    ] {
        let scene = last("monoid", input, &[("monoid", kind)]);
        assert_says(&scene, &format!("has {size} elements"));
        assert_says(&scene, verdict);
        let presented = presentation(&offered(&scene, "Cayley graph"));
        assert_eq!(monoid_size(&presented, &mut budget()), Ok(size));
    }
}

#[test]
fn clicks_rewrite_the_text() {
    let text = |action: &Option<Box<Action>>| action.as_ref().unwrap().input.clone().unwrap();
    let fresh = offered(&last("draw", "", &[]), "Begin with one state");
    let two = text(&graph(&last("draw", &fresh, &[])).background);
    let joined = text(&graph(&last("draw", &two, &[("from", "q0"), ("label", "b, c")])).nodes[1].action);
    let accepting = text(&graph(&last("draw", &joined, &[("tool", "accept")])).nodes[1].action);
    assert_eq!(accepting, "alphabet b, c\nstart q0\naccept q1\nq0 -b, c-> q1\n");
    assert_same_language(&text(&graph(&last("draw", &accepting, &[("tool", "start")])).nodes[1].action), "b|c|ε");
    let erasing = last("draw", &accepting, &[("tool", "erase")]);
    assert_same_language(&text(&graph(&erasing).edges[0].action), "c");
    assert_eq!(text(&graph(&erasing).nodes[0].action), "alphabet b, c\nstates q1\nstart\naccept q1\n");
}

#[test]
fn practice_takes_any_open_arrow_and_explains_a_wrong_set() {
    let feedback = |moves: &[&str]| {
        let line = viewer("subsets", GUESSER, &[]).after(moves).question.unwrap().feedback.unwrap();
        (line.tone == Tone::Good, plain(&line.text))
    };
    for (moves, is_right, part) in [
        (&["1"][..], false, "3 is missing: you have 1, and an ε-arrow"),
        (&["3"], false, "1 is missing: it is a start state"),
        (&["1, 2, 3"], false, "2 does not belong"),
        (&["1, 7"], false, "No state is called 7"),
        (&["{3, 1}", "A -b-> {2}"], true, "new set, B = {2}"),
        (&["1 3", "A, b, 2", "B, a, 2"], false, "3 is missing: an arrow with a leads to it from 2"),
        (&["1 3", "A, b, 2", "A, b, 2"], false, "already has"),
        (&["1 3", "A, b, 2", "B b 3", "C b {}"], true, "empty set"),
        (&["1 3", "A"], true, "A = {1, 3} again"),
    ] {
        let (right, text) = feedback(moves);
        assert!(right == is_right && text.contains(part), "{moves:?}: {text}");
    }
    for input in [GUESSER, "(a|b)*abb", "states p", "start \"a b\"; accept A; \"a b\" -\",\"-> A"] {
        let mut moves: Vec<String> = Vec::new();
        while let Some(prompt) = viewer("subsets", input, &[])
            .after(&moves.iter().map(String::as_str).collect::<Vec<_>>())
            .question
            .unwrap()
            .prompt
        {
            moves.push(prompt.solution);
            assert!(moves.len() < 30, "{moves:?}");
        }
        assert_eq!(moves.len() as u32 + 1, last("subsets", input, &[]).run.unwrap().last);
    }
}

#[test]
fn the_failure_state_has_the_loops_of_all_the_dead_states() {
    let scene = last("trim", "start p; accept p; p -b-> x -a-> y -b-> x; x -b-> y", &[]);
    let loops = |scene: &Scene| -> Vec<String> {
        graph(scene).edges.iter().filter(|edge| edge.from == edge.to).map(|edge| plain(&edge.label)).collect()
    };
    assert_eq!(loops(&scene), ["a", "b"]);
    assert_eq!(loops(&last("trim", "start p; accept p; p -b-> x -a-> y -b-> x", &[])), ["a", "b"]);
}

#[test]
fn a_run_tells_states_from_letters() {
    let input = "start 0; accept 1; 0 -1-> 1";
    assert_says(&viewer("run", input, &[("word", "1")]).at(1), "From state 0, the letter 1 leads to state 1.");
    assert_says(&last("trim", input, &[]), "Every state is of use");
}

#[test]
fn long_words_of_a_result_leave_room_for_its_picture() {
    let scene = last("operations", "(abcde)*", &[("operation", "reversal")]);
    let Body::Chips { lines } = &scene.under[0].body else { panic!("no words") };
    assert_eq!((lines.len(), scene.under[0].note.as_deref()), (6, Some("More words follow.")));
}

#[test]
fn minimising_shows_the_states_that_no_word_reaches() {
    // Of the eight states, e repeats b, and f, g and h are like no state that is reached.
    const HALF_LOST: &str = "  0 1\n->a b a\nb a c\nc d b\n*d d a\ne a c\nf g f\n*g g g\nh h h";
    let mut run = viewer("minimise", HALF_LOST, &[("edition", "2")]);
    assert_says(&run.at(0), "to states e, f, g and h, so they are dropped");
    assert_eq!(labels(&run.at(0), Tone::Bad), ["e", "f", "g", "h"]);
    assert_eq!(graph(&run.at(1)).nodes.len(), 4);
    assert_says(&run.last(), "Dropping the states that no word reaches was enough: the minimal automaton has 4 states");
    let released = last("minimise", HALF_LOST, &[]).run.unwrap().last;
    assert_eq!(run.last().run.unwrap().last, released + 1);

    let mut all = viewer("minimise", HALF_LOST, &[("states", "all")]);
    let end = all.last();
    let merged = all.at(end.run.as_ref().unwrap().last - 1);
    assert_says(&merged, "8 states become 7. This is not yet minimal: no word reaches states f, g and h");
    assert_says(&end, "the minimal automaton, with 4 states");
    let Body::Table(table) = &end.side[1].body else { panic!("no table") };
    assert_eq!(table.rows.len(), 7);
    assert_same_language(&offered(&end, "Use this automaton"), HALF_LOST);
}

#[test]
fn each_construction_starts_from_what_the_one_before_built() {
    let arrows = |graph: &Graph| {
        let name = |id| plain(&graph.nodes.iter().find(|node| node.id == id).unwrap().label);
        let mut arrows =
            Vec::from_iter(graph.edges.iter().map(|edge| (name(edge.from), plain(&edge.label), name(edge.to))));
        arrows.sort();
        arrows
    };
    let new = [("edition", "2")];
    for input in ["(a|b)*abb", "a*b|ba", "accept q; p -ab*-> q -a-> p"] {
        let sets = last("subsets", input, &new);
        assert_eq!(arrows(graph(&sets)), arrows(graph(&last("nfa", input, &new))), "{input}");
        let Body::Graph(built) = &sets.main[1].body else { panic!("no graph") };
        assert_eq!(arrows(built), arrows(graph(&viewer("minimise", input, &new).at(0))), "{input}");
        assert!(graph(&last("subsets", input, &[])).nodes.len() < graph(&sets).nodes.len());
    }
}

#[test]
fn clicks_make_a_subset_once_they_name_it() {
    let after = |clicks: &str| viewer("subsets", GUESSER, &[]).after(&["1, 3", "A, b, 2", clicks]);
    let made = |clicks| after(clicks).question.unwrap().accepted.get(2).cloned();
    assert_eq!(made("B, a\n2\n"), None);
    assert_eq!(labels(&after("B, a\n2\n"), Tone::Active), ["2"]);
    assert!(plain(&after("B, a\n").question.unwrap().prompt.unwrap().ask).contains("a lead from B"));
    assert_eq!(made("2\nB, a\n3\n").unwrap(), "B, a, {2, 3}");
    assert_eq!(after("∅\n").question.unwrap().feedback.unwrap().tone, Tone::Bad);
}
