use crate::scenes::Outcome;
use crate::scenes::model::{Body, Line, Scene};
use crate::scenes::testing::{Viewer, plain, views_of};

fn viewer(view: &str, input: &str, params: &[(&str, &str)]) -> Viewer {
    Viewer::new("presentations", view, input, params)
}

fn sentence(view: &str, input: &str, params: &[(&str, &str)]) -> String {
    plain(&viewer(view, input, params).last().sentence)
}

fn lines(scene: &Scene) -> &[Line] {
    let Body::Lines { lines } = &scene.main[0].body else { panic!("no lines") };
    lines
}

const S3: &str = "group < a, b | a^2, b^3, (ab)^2 >";

#[test]
fn every_view_has_defaults_for_any_input() {
    let inputs = [
        S3,
        "monoid < | >",
        "group < | >",
        "semigroup < | >",
        "group < a | >",
        "semigroup < a, b | ab = a >",
        "inverse monoid < a | >",
    ];
    for (input, view) in inputs.iter().flat_map(|input| views_of("evidence").map(move |view| (input, view))) {
        let mut viewer = viewer(view, input, &[]);
        assert!([0, 1, u32::MAX].iter().all(|&step| !viewer.at(step).sentence.is_empty()), "{view} of {input}");
    }
}

#[test]
fn the_saved_certificate_is_valid_and_a_changed_one_is_not() {
    let scene = viewer("why", S3, &[]).last();
    assert!(plain(&scene.sentence).starts_with("The group has exactly 6 elements"));
    let saved = &scene.buttons[0].action.save.as_ref().unwrap().text;
    assert!(sentence("check", "monoid < | >", &[("certificate", saved)]).starts_with("Valid. The group has exactly 6"));
    assert!(
        sentence("check", S3, &[("certificate", &saved.replace("b^3 =", "b^5 =").replace(r#"["b",3]"#, r#"["b",5]"#))])
            .starts_with("Invalid.")
    );
    assert!(matches!(viewer("check", S3, &[("certificate", "{")]).outcome(), Outcome::Error { .. }));
}

#[test]
fn each_kind_of_proof_is_put_into_words() {
    assert!(sentence("why", "group < a, b | aba = bab >", &[]).contains("same weight"));
    assert!(sentence("why", "group < a, b | a^2, b^2 >", &[]).contains("is infinite"));
    assert!(sentence("why", "group < a, b | a^2, b^3, (ab)^23 >", &[]).contains("same normal form"));
    assert!(sentence("derivation", S3, &[("u", "ab"), ("v", "ba")]).starts_with("ab ≠ ba"));
}

#[test]
fn a_derivation_marks_what_is_replaced() {
    let mut viewer = viewer("derivation", "monoid < a, b | ab = ba >", &[("u", "aab"), ("v", "baa")]);
    let scene = viewer.at(1);
    assert_eq!(Vec::from_iter(lines(&scene).iter().map(|line| plain(&line.text))), ["aab", "aba", "ba2"]);
    assert_eq!(plain(&scene.sentence), "By relation 1, replace ab with ba, which gives aba.");
    assert!(plain(&viewer.last().sentence).ends_with("So a2b = ba2."));
}

fn first_link(lines: &[Line]) -> Option<String> {
    let link = |line: &Line| line.action.as_ref().and_then(|action| action.params.as_ref()?.get("lemma").cloned());
    lines.iter().find_map(|line| link(line).or_else(|| first_link(&line.folded)))
}

#[test]
fn a_deep_lemma_opens_on_its_own_until_the_proof_changes() {
    let input = "group < a, b | a^2, b^3, (ab)^4 >";
    let lemma = first_link(lines(&viewer("why", input, &[]).last())).unwrap();
    assert!(sentence("why", input, &[("lemma", &lemma)]).starts_with("Lemma "));
    assert!(sentence("why", S3, &[("lemma", &lemma)]).starts_with("The group has"));
}

#[test]
fn a_rule_shows_the_overlap_that_it_comes_from() {
    let origin = |rule| sentence("rule-origin", "monoid < a, b | aa = b >", &[("rule", rule)]);
    assert_eq!(origin("ba"), "ba → ab joins two ways to rewrite one word: as a2a by a2 → b, and as aa2 by a2 → b.");
    assert!(
        origin("aa").contains("is relation 1")
            && origin("aaa").contains("not a left side")
            && origin("ab").starts_with("None")
    );
}

#[test]
fn a_diagram_is_crossed_face_by_face() {
    let scene = viewer("van-kampen", "group < a, b | ab = ba >", &[("word", "[a^2, b^3]")]).last();
    assert!(plain(&scene.sentence).contains("across 6 faces") && scene.run.unwrap().last == 7);
    assert!(sentence("van-kampen", S3, &[("word", "ab")]).starts_with("There is no diagram"));
}

#[test]
fn undo_takes_back_one_move_of_a_simplification() {
    let input = "group < a, b, c | c = ab, a^2, b^2, c^3, a^4 >";
    let scene = viewer("tietze", input, &[("moves", "simplify")]).last();
    let undone =
        &scene.buttons.iter().find(|button| button.label == "Undo").unwrap().action.params.as_ref().unwrap()["moves"];
    assert_eq!(viewer("tietze", input, &[("moves", undone)]).last().run.unwrap().last, scene.run.unwrap().last - 1);
    assert!(
        plain(&viewer("tietze", S3, &[("moves", "add a^4; add a")]).at(0).sentence).contains("Move 2 is not allowed")
    );
    assert!(sentence("tietze", S3, &[("moves", "remove 3")]).starts_with("Not allowed. Relation 3 would be lost."));
}

#[test]
fn substitution_names_the_relation_that_fails() {
    let test = |images| sentence("substitution", S3, &[("target", "group < t | t^2 >"), ("images", images)]);
    assert!(test("t, 1").contains("gives a homomorphism") && test("1, t").contains("relation 2 fails"));
}

#[test]
fn sentences_fit_a_count_of_one() {
    let first = |view| plain(&viewer(view, "group < a | a >", &[]).at(0).sentence);
    assert_eq!(first("why"), "The group has exactly 1 element: the relations bring every word to the same word.");
    assert_eq!(first("derivation"), "a = 1, by one use of a relation.");
    assert!(first("van-kampen").ends_with("1 face, which spells a relation."));
}

#[test]
fn a_failed_substitution_names_the_relations_of_the_target() {
    let scene = viewer("substitution", S3, &[("images", "b, a")]).last();
    assert_eq!(scene.side[0].title, "Relations of the target");
}

#[test]
fn a_size_opens_on_three_lines_with_the_rules_folded() {
    let scene = viewer("why", S3, &[]).last();
    let idea = lines(&scene);
    assert_eq!(plain(&idea[0].text), "The relations give 8 rules, such as a−1 → a and a2 → 1.");
    assert_eq!(Vec::from_iter(idea.iter().map(|line| line.folded.len())), [8, 0, 0]);
    assert_eq!(lines(&viewer("why", "group < a, b | a^2, b^2 >", &[]).last()).len(), 3);
}

#[test]
fn a_trivial_group_opens_on_the_derivations_of_its_generators() {
    let scene = viewer("why", "group < x, y | xyx = yxy, x^3 = y^4 >", &[]).last();
    assert_eq!(Vec::from_iter(scene.main.iter().map(|panel| plain(&panel.title))), ["First x = 1", "Then y = 1"]);
    let reasons = lines(&scene).iter().filter_map(|line| line.aside.as_ref());
    assert_eq!((lines(&scene).len(), reasons.filter(|reason| reason.starts_with("relation")).count()), (15, 7));
    let Body::Lines { lines: then } = &scene.main[1].body else { panic!("no lines") };
    assert!(then.iter().filter_map(|line| line.aside.as_ref()).any(|aside| aside.starts_with("shown before")));
}

#[test]
fn long_words_that_differ_in_the_middle_look_different() {
    let words = [("u", "(ab)^40 c (ab)^41"), ("v", "(ab)^41 c (ab)^40")];
    let said = sentence("derivation", "monoid < a, b, c | >", &words);
    let (u, v) = said.split_once(':').unwrap().0.split_once(" ≠ ").unwrap();
    assert!(u != v && u.contains("from letter 73 of 163"), "{said}");
}

#[test]
fn every_kind_of_certificate_is_put_into_words() {
    let samples = include_str!("../../../tests/certificates/version-2.jsonl").lines();
    let said: Vec<String> = samples.map(|sample| sentence("check", S3, &[("certificate", sample)])).collect();
    assert!(said.iter().all(|sentence| sentence.starts_with("Valid.")), "{said:?}");
    for words in ["the same matrix", "the same to the sequence", "the same normal form", "end at one vertex"] {
        assert!(said.iter().any(|sentence| sentence.contains(words)), "{words}");
    }
}

#[test]
fn a_proof_by_an_automatic_structure_is_put_into_words() {
    use crate::solver::{Infinity, Verdict};
    let group = crate::testing::presentation("group < a, b | a^2, b^3, (ab)^7 >");
    let cycle = crate::testing::word(&group, "a b a b^-1");
    let verdict = Verdict::Infinite(Infinity::Automatic { states: 30, stem: vec![], cycle });
    let scene = super::verdict::explain_unchecked(&group, &verdict);
    assert!(plain(&scene.sentence).contains("automatic structure"));
    assert!(lines(&scene)[2].text.starts_with("Composing these automata"));
}
