use crate::scenes::Outcome;
use crate::scenes::model::{Action, Body, Panel, Scene};
use crate::scenes::testing::{Viewer, plain, views_of};

const INPUT: &str = "k = 2\nf = {0 -> 00, 1 -> 0}\ng = f A^-1";

fn viewer(view: &str, input: &str, params: &[(&str, &str)]) -> Viewer {
    Viewer::new("thompson", view, input, params)
}

/// The view that an action leads to from `view` of `input`.
fn follow(action: &Action, view: &str, input: &str) -> Viewer {
    let params: Vec<(&str, &str)> =
        action.params.iter().flatten().map(|(name, value)| (name.as_str(), value.as_str())).collect();
    viewer(action.view.as_deref().unwrap_or(view), action.input.as_deref().unwrap_or(input), &params)
}

fn cells(panel: &Panel) -> &[Vec<crate::scenes::model::Cell>] {
    let Body::Table(table) = &panel.body else { panic!("{} is not a table", panel.title) };
    &table.rows
}

fn says(scene: &Scene, part: &str) {
    assert!(plain(&scene.sentence).contains(part), "“{part}” is not in “{}”", plain(&scene.sentence));
}

#[test]
fn every_view_draws_every_kind_of_element_and_its_buttons_lead_somewhere() {
    let inputs = [
        "",
        INPUT,
        "0",
        "push",
        "pop; pop m'",
        "k = 10\nm3 e2 (01 <-> 9)",
        "k = 3\n{0 -> 0, 1 -> 00}",
        "c^70",
        "tau(2,80)",
        "A^45",
        "T = c\nc pi0",
    ];
    for (input, view) in inputs.iter().flat_map(|input| views_of("thompson").map(move |view| (input, view))) {
        let mut viewer = viewer(view, input, &[]);
        for step in (0..12).chain([40]) {
            let scene = viewer.at(step);
            assert!(!scene.sentence.is_empty(), "{view} of {input}");
            if scene.run.as_ref().is_none_or(|run| run.step < step) {
                for button in scene.buttons.iter().filter(|button| button.action.save.is_none()) {
                    let outcome = follow(&button.action, view, input).outcome();
                    assert!(
                        !matches!(outcome, Outcome::Error { .. }),
                        "{} in {view} of {input}: {outcome:?}",
                        button.label
                    );
                }
                break;
            }
        }
    }
}

#[test]
fn the_left_column_says_what_was_read_and_what_it_is() {
    says(&viewer("reading", INPUT, &[]).at(0), "the last factor acts first");
    says(&viewer("verdict", INPUT, &[]).at(0), "g lies in the monoid totM");
    says(&viewer("verdict", INPUT, &[("element", "C A")]).at(0), "group T");
    says(&viewer("verdict", INPUT, &[("element", "pop N push")]).at(0), "is the zero");
    says(&viewer("verdict", "tau(1,90) N", &[]).at(0), "too large for a quick answer");
}

#[test]
fn a_row_is_split_and_joined_by_clicks() {
    let click = |scene: &Scene, row: usize, column: usize| {
        follow(cells(&scene.side[0])[row][column].action.as_ref().unwrap(), "element", "A").at(0)
    };
    let inputs =
        |scene: &Scene| cells(&scene.side[0]).iter().map(|row| plain(&row[1].text)).collect::<Vec<_>>().join(" ");
    let split = click(&viewer("element", "A", &[]).at(0), 0, 3);
    assert_eq!(inputs(&split), "00 01 10 11");
    let twice = click(&split, 3, 3);
    assert_eq!(inputs(&twice), "00 01 10 110 111");
    assert_eq!(inputs(&click(&twice, 1, 4)), "0 10 110 111");
    // Edits of another element, and nonsense from a link, change nothing.
    let stale = cells(&split.side[0])[0][3].action.as_ref().unwrap();
    assert_eq!(inputs(&follow(stale, "element", "N").at(0)), "0 1");
    assert_eq!(inputs(&viewer("element", "N", &[("edits", "é s99 j0 sé")]).at(0)), "0 1");
}

#[test]
fn a_large_table_shows_its_size() {
    says(&viewer("element", "c^20", &[]).at(0), "1,048,576 rows");
    says(&viewer("element", "c^100", &[]).at(0), "about 1.26 × 10^{30} rows");
    says(&viewer("growth", "", &[]).at(0), "1,048,576 rows, and its automaton has 21 states");
}

#[test]
fn a_word_is_run_to_its_image_or_to_the_reason_why_it_has_none() {
    says(&viewer("apply", INPUT, &[("word", "011")]).last(), "sends 011 to 001");
    says(&viewer("apply", INPUT, &[("word", "0")]).last(), "too short");
    says(&viewer("apply", "pop N", &[("word", "0")]).last(), "undefined on 0");
    assert!(
        matches!(viewer("apply", INPUT, &[("word", "012")]).outcome(), Outcome::Error { error } if error.column == Some(3))
    );
}

#[test]
fn both_methods_give_a_witness_that_runs_to_different_outputs() {
    let input = "f = {0 -> 0, 1 -> 10}\ng = {0 -> 0, 1 -> 11}\nc f\nc g";
    for view in ["equal", "preimages"] {
        let scene = viewer(view, input, &[]).last();
        says(&scene, "≠");
        let outputs = [0, 1].map(|side| follow(&scene.buttons[side].action, view, input).last().sentence);
        let [first, second] = outputs.map(|sentence| plain(sentence.rsplit(" to ").next().unwrap()));
        assert_ne!(first, second);
        says(&viewer(view, input, &[("u", "c^9 N"), ("v", "c^9")]).last(), "N = c9");
    }
}

#[test]
fn the_factors_multiply_back_even_when_a_generators_name_is_taken() {
    let input = "N = c\nf = {0 -> 1, 10 -> 1}";
    let scene = viewer("factor", input, &[]).last();
    says(&scene, "the same table");
    let product = follow(&scene.buttons[0].action, "factor", input).last();
    assert_eq!(
        cells(&product.side[1]).iter().flatten().map(|cell| plain(&cell.text)).collect::<Vec<_>>(),
        ["0", "1", "10", "1"]
    );
}

#[test]
fn alpha_and_beta_bring_an_element_back_to_the_identity() {
    let scene = viewer("classify", INPUT, &[]).at(0);
    let params = scene.buttons[0].action.params.as_ref().unwrap();
    says(&viewer("verdict", INPUT, &[("element", &params["element"])]).at(0), "is the identity");
}

#[test]
fn codes_are_tested_saturated_and_intersected() {
    says(&viewer("codes", "", &[("p", "0, 01")]).at(0), "0 is a prefix of 01");
    says(&viewer("codes", "", &[]).at(0), "adds 2 words");
    says(
        &viewer("codes", "", &[("question", "intersect"), ("p", "ε"), ("q", "0")]).at(0),
        "not essential in PA^*, and essential in QA^*",
    );
}

#[test]
fn every_click_in_the_palette_gives_input_that_can_be_read() {
    for (input, set) in [(INPUT, "monoid"), ("A = N", "groups"), ("k = 10", "transpositions"), ("k = 3", "monoid")] {
        let scene = viewer("palette", input, &[("set", set)]).at(0);
        for action in cells(&scene.main[0]).iter().take(12).flatten().filter_map(|cell| cell.action.as_ref()) {
            says(&follow(action, "verdict", input).at(0), "lies in");
        }
    }
}

#[test]
fn classifying_says_what_the_monoid_stands_for() {
    says(&viewer("classify", "c", &[]).at(0), "c is total and surjective, so it lies in the monoid totsurM");
    says(&viewer("classify", "k = 3\n(0 <-> 1)", &[]).at(0), "is a unit, and lies in the group G_{3,1}");
    says(&viewer("classify", "pop N push", &[]).at(0), "is alone in its D-class");
}

#[test]
fn a_row_that_changes_nothing_says_so() {
    says(&viewer("apply", "B", &[("word", "01")]).at(1), "B leaves the prefix 0 as it is.");
    says(&viewer("equal", "B A\nA", &[]).at(2), "00 stays");
}

#[test]
fn a_power_in_a_long_word_stands_apart_from_the_digit_before_it() {
    let word = [&[8][..], &[0; 30], &[1; 4]].concat();
    assert_eq!(super::wording::word(&word), "$8\u{202f}0^{30}\u{202f}1^{4}$");
}
