use crate::scenes::enumeration::tests::{feedback, graph, rows, says, solve, viewer};
use crate::scenes::model::{Scene, Tone};
use crate::scenes::testing::plain;

const EXAMPLE_1: &str = "monoid < b, c | bb = b, cc = c, bcb = b, cbc = c, b^5 = c^5 >";
const NO_MERGE: &str = "monoid < b, c | b^3 = b^2, cc = c, bc = c, cbb = bb >";
const NEW_WORK: &[(&str, &str)] = &[("edition", "2")];

fn labels(scene: &Scene, tone: Tone) -> Vec<String> {
    graph(scene).nodes.iter().filter(|node| node.tone == tone).map(|node| plain(&node.label)).collect()
}

#[test]
fn node_merging_shows_the_classes_and_four_tables_of_mcnaughtons_first_example() {
    let mut viewer = viewer("node-merge", EXAMPLE_1, &[]);
    says(&viewer.at(2).sentence, "bc cannot be made shorter");
    assert_eq!(
        rows(&viewer.at(3).side[1]),
        ["{1}", "{b, b2, b3, bcb}", "{c, c2, cbc, c3}", "{bc, b2c, bc2}", "{cb, cb2, c2b}"]
    );
    assert_eq!(viewer.at(0).run.unwrap().next_milestone, Some(4));
    assert_eq!(rows(&viewer.at(4).under[0]), ["|1|b|c|bc|cb", "b|b|b|cb|b|cb", "c|c|bc|c|bc|c"]);
    says(&viewer.at(5).sentence, "From 1, the walk b5 ends at b and the walk c5 at c");
    assert_eq!(rows(&viewer.at(6).under[0]), ["|1|b|bc|cb", "b|b|b, cb|b|cb", "c|b|b, bc|bc|b"]);
    says(&viewer.at(6).sentence, "not deterministic");
    says(&viewer.at(7).sentence, "one arc b leads to b and another to cb");
    assert_eq!(rows(&viewer.at(8).under[0]), ["|1|b|bc", "b|b|b|b", "c|b|b, bc|bc"]);
    assert_eq!(rows(&viewer.last().under[0]), ["|1|b", "b|b|b", "c|b|b"]);
    says(&viewer.last().sentence, "has 2 elements");
}

#[test]
fn the_search_for_n0_stops_and_says_so() {
    let generators = Vec::from_iter((1..=200).map(|i| format!("x{i}"))).join(", ");
    let scene = viewer("node-merge", &format!("monoid < {generators} | >"), &[]).last();
    says(&scene.sentence, "too many words");
    says(&scene.run.unwrap().stopped.unwrap(), "stopped after n = 2");
}

#[test]
fn merging_in_practice_takes_any_eligible_pair_and_explains_others() {
    let mut viewer = viewer("node-merge", EXAMPLE_1, &[]);
    // The relation b⁵ = c⁵ from the node b, where the algorithm would start from 1.
    assert_eq!(graph(&viewer.after(&["bc = b"])).nodes.len(), 4);
    for (answer, part) in [
        ("bc, cb", "later"),
        ("1, b", "different elements"),
        ("b, b", "twice"),
        ("bb, c", "No node is called"),
        ("b", "two nodes"),
    ] {
        let (tone, text) = feedback(viewer.after(&[answer]));
        assert_eq!(tone, Tone::Bad);
        says(&text, part);
    }
    says(&solve(&mut viewer).sentence, "has 2 elements");
}

#[test]
fn node_merging_explains_its_symbols_and_calls_a_group_a_group() {
    let mut run = viewer("node-merge", "group < a | a^2 >", &[]);
    says(&run.at(0).sentence, "The test D(k, n) asks");
    let found = (1..6).map(|step| plain(&run.at(step).sentence)).find(|sentence| sentence.contains("is finite"));
    says(&found.unwrap(), "So the group is finite");
}

#[test]
fn the_search_draws_the_classes_and_the_word_that_fails() {
    let mut run = viewer("node-merge", EXAMPLE_1, &[]);
    assert_eq!(labels(&run.at(2), Tone::Bad), ["bc"]);
    let scene = run.at(3);
    let mut classes: Vec<Vec<String>> = vec![Vec::new(); 5];
    graph(&scene).nodes.iter().for_each(|node| classes[node.fill.unwrap() as usize].push(plain(&node.label)));
    assert_eq!(classes.iter().map(Vec::len).collect::<Vec<_>>(), [1, 4, 4, 3, 3]);
    assert_eq!(classes[3], ["bc", "b2c", "bc2"]);
    assert_eq!((graph(&scene).edges.len(), labels(&scene, Tone::Good).len()), (10, 8));
    assert_eq!(rows(&run.at(4).side[0])[..2], ["f(b2) = b", "f(c2) = c"]);
}

#[test]
fn every_step_of_a_search_has_a_picture_of_what_its_sentence_names() {
    for input in [
        "monoid < a, b | a^2 = 1, b^3 = 1, (ab)^3 = 1 >",
        "group < a, b | a^2, b^2, (ab)^3 >",
        "monoid < a | a^12 = a^9 >",
        "semigroup < x, y | x^3 = x, y^2 = y, xy = yx >",
        "monoid < a, b | a = 1, ab = 1 >",
        "monoid < a, b, c | a = b, b = c, c = a, aa = 1 >",
    ] {
        let mut run = viewer("node-merge", input, &[]);
        for step in 1..run.at(0).run.unwrap().next_milestone.unwrap() {
            let scene = run.at(step);
            match &labels(&scene, Tone::Bad)[..] {
                [word] => says(&scene.sentence, &format!(" {word} cannot be made shorter")),
                _ => assert!(
                    plain(&scene.sentence).contains("is finite") && !labels(&scene, Tone::Good).is_empty(),
                    "{input}"
                ),
            }
        }
    }
}

#[test]
fn new_work_starts_from_words_when_the_paper_has_no_merge_to_show() {
    for (input, size) in [
        (NO_MERGE, 5),
        ("group < a, b | a^2, b^3, (ab)^4 >", 24),
        ("group < a, b | a^2, b^3, (ab)^5 >", 60),
        ("group < a | a^60 >", 60),
        ("semigroup < a | a^5 = a^2 >", 4),
    ] {
        let mut run = viewer("node-merge", input, NEW_WORK);
        let first = run.at(0);
        says(&first.sentence, "looked up in the table");
        let merges = run.last().run.unwrap().last as usize / 2;
        assert!((1..=5 * size).contains(&merges), "{input}");
        let found = run.at(1);
        assert_eq!([Tone::Active, Tone::Second].map(|tone| labels(&found, tone).len()), [1, 1]);
        says(&found.sentence, "eligible pair");
        says(&run.last().sentence, &format!("has {size} elements"));
    }
    says(&solve(&mut viewer("node-merge", "group < a, b | a^2, b^2, (ab)^3 >", NEW_WORK)).sentence, "has 6 elements");
    for (input, params) in [(EXAMPLE_1, NEW_WORK), ("monoid < b, c | bc = 1 >", NEW_WORK), (NO_MERGE, &[])] {
        says(&viewer("node-merge", input, params).at(0).sentence, "The test D(k, n) asks");
    }
    says(&viewer("node-merge", "monoid < b, c | bc = 1 >", &[("start", "words")]).at(0).sentence, "is infinite");
}

#[test]
fn practice_with_nothing_to_merge_offers_a_graph_that_has_merges() {
    let scene = viewer("node-merge", NO_MERGE, &[]).after(&[]);
    says(&scene.sentence, "nothing to merge here");
    let offered = &scene.buttons[0].action.params.as_ref().unwrap()["start"];
    assert!(viewer("node-merge", NO_MERGE, &[("start", offered)]).after(&[]).question.unwrap().prompt.is_some());
}

#[test]
fn a_click_marks_a_node_and_a_second_completes_the_move() {
    let mut practice = viewer("node-merge", EXAMPLE_1, &[]);
    let one = practice.after(&["b\n"]);
    assert_eq!(labels(&one, Tone::Active), ["b"]);
    assert_eq!(one.question.unwrap().clicked, ["b"]);
    assert_eq!(practice.after(&["b\nc\n"]).question.unwrap().accepted, ["b, c"]);
    let wrong = practice.after(&["b\n1\n"]);
    assert_eq!(labels(&wrong, Tone::Bad), ["1", "b"]);
    assert!(wrong.question.unwrap().clicked.is_empty());
}

#[test]
fn the_part_of_a_large_graph_has_the_pair_that_can_be_clicked() {
    for input in ["group < a | a^40 >", "monoid < t | t^60 = t^25 >", "group < a, b | a^7, b^3, b^-1 a b = a^2 >"] {
        let mut practice = viewer("node-merge", input, NEW_WORK);
        let mut moves: Vec<String> = Vec::new();
        loop {
            let scene = practice.after(&Vec::from_iter(moves.iter().map(String::as_str)));
            let Some(prompt) = &scene.question.as_ref().unwrap().prompt else { break };
            let answers =
                Vec::from_iter(graph(&scene).nodes.iter().map(|node| node.action.clone().unwrap().answer.unwrap()));
            assert!(
                answers.len() <= 18
                    && prompt.solution.split(", ").all(|node| answers.iter().any(|known| known == node))
            );
            moves.push(prompt.solution.clone());
        }
        assert!(!moves.is_empty());
    }
}
