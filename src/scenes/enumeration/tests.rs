use crate::scenes::Outcome;
use crate::scenes::model::{Body, Graph, Panel, Scene, Tone};
use crate::scenes::testing::{Viewer, plain};

const A5: &str = "group < a, b | a^2, b^3, (ab)^5 >";
const COLLAPSING: &str = "group < a, b | a b a^-1 = b^2, b a b^-1 = a^2 >";
const MONOID: &str = "monoid < b, c | b^3 = b^2, cc = c, bc = c, cbb = bb >";

pub(super) fn viewer(view: &str, input: &str, params: &[(&str, &str)]) -> Viewer {
    Viewer::new("presentations", view, input, params)
}

pub(super) fn graph(scene: &Scene) -> &Graph {
    scene.main.iter().find_map(|panel| if let Body::Graph(graph) = &panel.body { Some(graph) } else { None }).unwrap()
}

/// The rows of a table, a list or strips, with bars between cells.
pub(super) fn rows(panel: &Panel) -> Vec<String> {
    let join =
        |cells: &[crate::scenes::model::Cell]| Vec::from_iter(cells.iter().map(|cell| plain(&cell.text))).join("|");
    match &panel.body {
        Body::Table(table) => [&table.head].into_iter().chain(&table.rows).map(|row| join(row)).collect(),
        Body::Strips { strips } => strips.iter().map(|strip| join(&strip.cells)).collect(),
        Body::Lines { lines } => lines.iter().map(|line| plain(&line.text)).collect(),
        other => panic!("{other:?}"),
    }
}

#[track_caller]
pub(super) fn says(text: &str, part: &str) {
    assert!(plain(text).contains(part), "{}", plain(text));
}

/// The tone and the words of the feedback on the last move.
pub(super) fn feedback(scene: Scene) -> (Tone, String) {
    let line = scene.question.unwrap().feedback.unwrap();
    (line.tone, line.text)
}

/// Plays the offered solutions to the end.
pub(super) fn solve(viewer: &mut Viewer) -> Scene {
    let mut moves: Vec<String> = Vec::new();
    loop {
        let scene = viewer.after(&Vec::from_iter(moves.iter().map(String::as_str)));
        let question = scene.question.as_ref().unwrap();
        assert_eq!(question.accepted, moves);
        let Some(prompt) = &question.prompt else { return scene };
        moves.push(prompt.solution.clone());
    }
}

#[test]
fn todd_coxeter_shows_each_trace() {
    let mut viewer = viewer("todd-coxeter", A5, &[]);
    assert_eq!(rows(&viewer.at(1).under[0]), ["1|a|2|a|1"]);
    says(&viewer.at(2).sentence, "deduce 2·a = 1");
    assert_eq!(rows(&viewer.at(3).under[0]), ["1|b|3|b|?|b|1"]);
    assert_eq!(rows(&viewer.at(3).main[0])[..2], ["|a|a−1|b|b−1|word", "1|2|2|3||1"]);
    let last = viewer.last();
    assert_eq!((graph(&last).nodes.len(), graph(&last).edges.len()), (60, 90));
}

#[test]
fn every_step_of_each_strategy_is_drawn() {
    for (input, subgroup, result) in [
        (A5, "b", "index 20"),
        (COLLAPSING, "", "has 1 element."),
        (MONOID, "b", "has 5 elements"),
        ("semigroup < a, b | a^3 = a, b^2 = b, (ab)^2 = a >", "", "has 3 elements"),
        ("monoid < a, b | 1 = ab, b = baa >", "", "has 2 elements"),
        ("group < | >", "", "has 1 element."),
    ] {
        for strategy in ["hlt", "felsch"] {
            let mut viewer = viewer("todd-coxeter", input, &[("strategy", strategy), ("subgroup", subgroup)]);
            let last = viewer.last();
            says(&last.sentence, result);
            let nodes = Vec::from_iter((0..=last.run.unwrap().last).map(|step| graph(&viewer.at(step)).nodes.len()));
            assert!(nodes.windows(2).all(|pair| pair[0].abs_diff(pair[1]) <= 1));
        }
    }
}

#[test]
fn a_large_table_shows_the_part_that_the_step_is_about() {
    let scene = viewer("todd-coxeter", "group < a, b | ab = ba >", &[]).at(3000);
    assert!(graph(&scene).edges.iter().any(|edge| edge.tone == Tone::Good));
    assert!(scene.main.iter().all(|panel| panel.note.as_ref().unwrap().starts_with("Only ")));
}

#[test]
fn enumeration_in_practice_takes_any_valid_move_and_explains_others() {
    let mut viewer = viewer("todd-coxeter", "group < a | a^2, a^3 >", &[]);
    for moves in [&["1 a^-1"][..], &["1·a = 2", "1, a^-1, 2"], &["1a", "2 a 3", "3 = 1"], &["1 a", "2 a = 1", "1, 2"]]
    {
        assert_eq!(viewer.after(moves).question.unwrap().accepted, moves);
    }
    for (answer, part) in [
        ("2 a = 2", "can be deduced, but not as 2"),
        ("1 = 2", "Nothing forces 1 = 2"),
        ("1 a = 1", "already 2"),
        ("2 a = 99999999999", "A new one would be 3"),
        ("a", "Begin with the number"),
        ("2 a a", "Begin with the number"),
    ] {
        let (tone, text) = feedback(viewer.after(&["1 a", answer]));
        assert_eq!(tone, Tone::Bad);
        says(&text, part);
    }
    for (input, subgroup, result) in
        [(A5, "ab", "index 12"), (COLLAPSING, "", "has 1 element."), (MONOID, "", "has 5 elements")]
    {
        says(&solve(&mut self::viewer("todd-coxeter", input, &[("subgroup", subgroup)])).sentence, result);
    }
}

#[test]
fn cosets_come_with_their_permutations() {
    let s3 = "group < a, b | a^2, b^3, (ab)^2 >";
    let scene = viewer("cosets", s3, &[("element", "ba")]).at(0);
    says(&scene.sentence, "index 3 and is not normal. The element ba lies in coset 3");
    assert_eq!(rows(&scene.under[0]), ["a ↦ (2 3)", "b ↦ (1 2 3)", "ba ↦ (1 3)"]);
    assert_eq!(rows(&scene.side[0]), ["H = {1, a}", "Hb = {b, ab}", "Hb−1 = {b−1, ab−1}"]);
    says(&viewer("cosets", s3, &[("subgroup", "b")]).at(0).sentence, "index 2 and is normal");
    says(&viewer("cosets", "group < a, b | ab = ba >", &[]).at(0).sentence, "infinite index");
    says(&viewer("cosets", MONOID, &[]).at(0).sentence, "Only a group");
    let Outcome::Error { error } = viewer("cosets", s3, &[("subgroup", "a, z")]).outcome() else { panic!() };
    assert_eq!((error.field.as_deref(), error.column), (Some("subgroup"), Some(4)));
}

const NEW: (&str, &str) = ("edition", "2");

#[test]
fn relator_and_subgroup_tables_fill_from_both_ends() {
    let mut run = viewer("todd-coxeter", "group < a, b | a^2, b^3, (ab)^2 >", &[NEW, ("subgroup", "a")]);
    assert_eq!(rows(&run.at(0).under[0]), ["1|a|1"]);
    let scene = run.at(2);
    says(&scene.sentence, "define 1·b = 2");
    assert_eq!(
        rows(&scene.main[1]),
        ["|a2|a|a|b3|b|b|b|abab|a|b|a|b", "1|1|1|1|1|2|?|1|1|1|2||1", "2|2||2|2||1|2|2||1|1|2"]
    );
}

#[test]
fn a_chain_of_equations_gives_short_relators_to_new_work() {
    let klein = "group < x, y | x^2 = y^2 = 1, xy = yx >";
    says(&viewer("todd-coxeter", klein, &[NEW]).at(1).sentence, "The relator x2 must");
    says(&viewer("todd-coxeter", klein, &[]).at(1).sentence, "The relator x2y−2 must");
    for (input, size) in [
        (klein, "4 elements"),
        ("group < a, b | a^2 = b^3 = (ab)^3 = 1 >", "12 elements"),
        ("group < a, b | a^2 = b^2 = (ab)^2 >", "8 elements"),
        ("monoid < a, b | 1 = a^2 = b^3, ab = ba >", "6 elements"),
    ] {
        says(&viewer("todd-coxeter", input, &[NEW]).last().sentence, size);
    }
}

#[test]
fn every_row_that_a_step_names_is_in_a_short_table() {
    for (input, subgroup) in [(COLLAPSING, ""), (A5, "b"), (MONOID, "")] {
        let mut run = viewer("todd-coxeter", input, &[NEW, ("subgroup", subgroup)]);
        for step in 1.. {
            let scene = run.at(step);
            let sentence = plain(&scene.sentence);
            if sentence.starts_with("The table is full") {
                break;
            }
            let shown =
                Vec::from_iter(rows(&scene.main[0]).iter().map(|row| row.split('|').next().unwrap().to_owned()));
            let named = sentence.split("Their rows").next().unwrap().split([' ', '·', '.', ',', ':']);
            assert!(shown.len() <= 11, "{sentence}");
            for number in named.filter(|word| word.parse::<u32>().is_ok()) {
                assert!(shown.iter().any(|row| row == number), "{sentence}: {shown:?}");
            }
        }
    }
}

#[test]
fn two_clicks_make_a_move_in_the_coset_table() {
    let question = |clicks| viewer("todd-coxeter", A5, &[NEW]).after(&["1 a", clicks]).question.unwrap();
    assert_eq!(question("2, a\n").clicked, ["2, a"]);
    assert_eq!(question("2, a\n1\n").accepted, ["1 a", "2 a = 1"]);
    assert_eq!(question("3\n1, b^-1\n").accepted, ["1 a", "1 b^-1 = 3"]);
    says(&question("1\n2\n").feedback.unwrap().text, "Nothing forces 1 = 2");
    assert_eq!(question("2, a\n2, b\n").clicked, ["2, a"]);
}

#[test]
fn cosets_have_one_number_and_one_name_in_every_view() {
    let s4 = "group < a, b | a^2, b^3, (ab)^4 >";
    for subgroup in ["b", "ab", "a, bab^-1"] {
        let listed = |view, more: (&str, &str)| {
            let scene = viewer(view, s4, &[NEW, ("subgroup", subgroup), more]).last();
            let mut panels = scene.main.iter().chain(&scene.side).chain(&scene.under);
            rows(panels.find(|panel| panel.title.contains("cosets of the subgroup")).unwrap())
        };
        let right = listed("cayley", ("colour", "right-cosets"));
        assert_eq!(listed("cosets", ("cosets", "right")), right);
        assert_eq!(listed("todd-coxeter", ("strategy", "hlt")), right);
        assert_eq!(listed("cosets", ("cosets", "left")), listed("cayley", ("colour", "cosets")));
    }
}
