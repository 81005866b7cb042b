use std::collections::BTreeSet;

use serde_json::{Value, json};

use super::documents::{NamedText, Unpack};
use super::marks::Marks;
use super::{Exercise, drawn};
use crate::scenes::SceneRequest;
use crate::scenes::catalogue::{self, View};
use crate::scenes::model::Question;
use crate::scenes::testing::Viewer;
use crate::testing::budget;

const S3: &str = "monoid ⟨a, b | a^2 = 1, b^3 = 1, abab = 1⟩";

fn exercise(lab: &str, view: &str, input: &str) -> Exercise {
    Exercise { lab: lab.into(), view: view.into(), input: input.into(), params: Default::default() }
}

fn question(exercise: &Exercise, moves: &[String]) -> Question {
    let view = catalogue::whole(View::named(&exercise.lab, &exercise.view).unwrap()).unwrap();
    drawn(view, &exercise.request(moves.to_vec()), &mut budget()).unwrap().question.unwrap()
}

/// As a student would, one request for each move.
fn solution(exercise: &Exercise) -> Vec<String> {
    let mut moves = Vec::new();
    while let Some(prompt) = question(exercise, &moves).prompt {
        moves.push(prompt.solution);
        assert!(moves.len() < 400, "{exercise:?}");
    }
    moves
}

fn variant(model: &Exercise, seed: &str) -> Exercise {
    let mut viewer = Viewer::new(&model.lab, "variant", &model.input, &[("exercise", &model.view), ("seed", seed)]);
    let open = viewer.at(0).buttons.remove(0).action;
    Exercise { input: open.input.unwrap(), params: open.params.unwrap(), ..model.clone() }
}

#[test]
fn each_seed_gets_another_exercise_of_like_size() {
    for model in [
        exercise("presentations", "knuth-bendix", S3),
        exercise("presentations", "todd-coxeter", "group ⟨r, s | r^3, s^2, (rs)^2⟩"),
        exercise("presentations", "node-merge", "monoid ⟨b, c | bb = b, cc = c, bcb = b, cbc = c, b^3 = c^3⟩"),
        exercise("inverse", "pruning", "inverse monoid ⟨a, b | a b b^-1 a^-1 = 1⟩"),
        exercise("automata", "subsets", "start p\naccept r\np -a, b-> p\np -a-> q\nq -b-> r"),
    ] {
        let goal = solution(&model).len();
        let variants = ["Ada Lovelace", "s1001", "s1002"].map(|seed| variant(&model, seed));
        for variant in &variants {
            let moves = solution(variant).len();
            assert!(moves > 0 && moves.abs_diff(goal) <= (goal / 5).max(1), "{variant:?} takes {moves}, not {goal}");
        }
        let distinct: BTreeSet<String> = variants.iter().chain([&model]).map(|one| format!("{one:?}")).collect();
        assert_eq!(distinct.len(), 4, "{variants:?}");
    }
}

#[test]
fn a_name_is_the_same_in_any_case_and_spacing() {
    let model = exercise("presentations", "knuth-bendix", S3);
    assert_eq!(variant(&model, " émile  BOREL"), variant(&model, "Émile Borel"));
}

#[test]
fn an_endless_exercise_is_not_varied() {
    let params = [("exercise", "todd-coxeter"), ("seed", "x")].map(|(name, value)| (name.into(), value.into())).into();
    let request = SceneRequest { params, ..exercise("presentations", "variant", "group ⟨a | ⟩").request(vec![]) };
    let refusal = drawn(super::variant::of_presentation, &request, &mut budget()).unwrap_err();
    assert!(refusal.to_string().contains("from 1 to 400 moves"), "{refusal}");
}

fn homework(exercise: &Exercise, varies: bool) -> Value {
    json!({ "format": "monoidlab-homework", "version": 1, "title": "W", "exercise": exercise, "hints": false, "varies": varies })
}

fn hand_in(homework: &Value, student: &str, exercise: &Exercise, moves: &[String]) -> String {
    json!({
        "format": "monoidlab-hand-in", "version": 1, "homework": homework, "student": student, "exercise": exercise,
        "moves": moves, "wrong": 1, "hints": 0, "shown": 0,
    })
    .to_string()
}

/// The student, the status and the moves of each row.
fn marks(texts: &[String], unpack: Unpack) -> Vec<String> {
    let files: Vec<_> = texts.iter().map(|text| NamedText { name: "f".into(), text: text.clone() }).collect();
    let csv = Marks::new(&files, unpack, &mut budget()).unwrap().csv();
    csv.lines().skip(1).map(|row| row.split(',').skip(1).take(3).collect::<Vec<_>>().join(" ")).collect()
}

#[test]
fn marking_replays_the_moves_and_believes_nothing_else() {
    let model = exercise("presentations", "knuth-bendix", S3);
    let set = homework(&model, true);
    let own = variant(&model, "ann");
    let moves = solution(&own);
    let easy = exercise("presentations", "knuth-bendix", "monoid ⟨a | a^2 = 1⟩");
    let good = hand_in(&set, "Ann", &own, &moves);
    let rows = marks(
        &[
            set.to_string(),
            good.clone(),
            hand_in(&set, "ann", &own, &moves[..1]),
            hand_in(&set, "ANN", &own, &vec!["a -> b".to_owned(); moves.len()]),
            hand_in(&set, "=copier", &own, &moves),
            hand_in(&homework(&easy, false), "editor", &easy, &[]),
            hand_in(&set, "nester", &exercise("presentations", "marks", "[]"), &[]),
            good[..good.len() - 5].to_owned(),
        ],
        &|_| None,
    );
    let count = moves.len();
    let expected = [
        format!("Ann finished {count}"),
        "ann unfinished 1".into(),
        "ANN unfinished 0".into(),
        format!("'=copier mismatched {count}"),
        "editor mismatched 0".into(),
        "nester unreadable 0".into(),
        " unreadable ".into(),
    ];
    assert_eq!(rows, expected);
}

#[test]
fn links_are_found_in_any_text() {
    let model = exercise("presentations", "knuth-bendix", S3);
    let unpack =
        |fragment: &str| (fragment == "hand-in.1.A-_b").then(|| hand_in(&homework(&model, false), "Bo", &model, &[]));
    let page = "<a href=\"x/#hand-in.1.A-_b\">x/#hand-in.1.A-_b</a>\nMy homework. See x/#hand-in.1.A-_b.\n#hand-in.1.A";
    assert_eq!(marks(&[page.to_owned()], &unpack), ["Bo unfinished 0", "Bo unfinished 0", " unreadable "]);
}
