use crate::scenes::Outcome;
use crate::scenes::model::{Body, Panel, Scene, Tone};
use crate::scenes::testing::{Viewer, plain, views_of};

const A4: &str = "monoid < a, b | a^2 = 1, b^3 = 1, (ab)^3 = 1 >";
const BRAID: &str = "monoid < a, b | aba = bab >";

fn viewer(view: &str, input: &str, params: &[(&str, &str)]) -> Viewer {
    Viewer::new("presentations", view, input, params)
}

#[track_caller]
fn says(scene: &Scene, words: &str) {
    assert!(plain(&scene.sentence).contains(words), "{}", plain(&scene.sentence));
}

/// Whether the last move was accepted, and what was said of it.
fn feedback(scene: Scene) -> (bool, String) {
    let line = scene.question.unwrap().feedback.unwrap();
    (line.tone == Tone::Good, plain(&line.text))
}

#[test]
fn knuth_bendix_shows_each_overlap_and_ends_with_the_complete_system() {
    let mut run = viewer("knuth-bendix", "monoid < a, b | aa = b >", &[]);
    says(&run.at(2), "Rule 1 overlaps itself in a3, which rewrites to both ba and ab: add rule 2, ba → ab.");
    let Body::Strips { strips } = &run.at(2).under[0].body else { panic!() };
    assert_eq!(
        strips.iter().map(|strip| (strip.offset, strip.cells.len())).collect::<Vec<_>>(),
        [(0, 2), (1, 2), (0, 3)]
    );
    assert_eq!(run.at(1).run.unwrap().next_milestone, Some(2));
    says(&viewer("knuth-bendix", A4, &[]).last(), "the complete system has 6 rules");
}

#[test]
fn a_completion_that_runs_away_offers_an_order_that_ends() {
    let offers = |scene: Scene| scene.buttons.iter().any(|button| button.label.starts_with("Find an order"));
    assert!(offers(viewer("rules", BRAID, &[]).at(0)));
    assert!(!offers(viewer("rules", A4, &[]).at(0)));
    says(&viewer("any-order", BRAID, &[]).at(0), "With the new generator");
    says(&viewer("any-order", A4, &[]).at(0), "the usual shortlex order, with 6 rules");
}

/// The numbers of the rules in a list.
fn numbers(panel: &Panel) -> Vec<usize> {
    let Body::Lines { lines } = &panel.body else { panic!() };
    lines.iter().map(|line| line.lead.as_ref().unwrap().parse().unwrap()).collect()
}

#[test]
fn new_work_steps_from_one_change_of_the_rules_to_the_next() {
    let input = "monoid < p, q | p^3 = p, q^2 = 1, pqp = q >";
    for drop in ["end", "early"] {
        let mut short = viewer("knuth-bendix", input, &[("edition", "2"), ("drop", drop)]);
        let mut long = viewer("knuth-bendix", input, &[("edition", "2"), ("drop", drop), ("steps", "overlaps")]);
        let sentences = |run: &mut Viewer| {
            Vec::from_iter((1..=run.last().run.unwrap().last).map(|step| plain(&run.at(step).sentence)))
        };
        let (few, all) = (sentences(&mut short), sentences(&mut long));
        let is_idle = |sentence: &&String| sentence.contains("both ways lead") || sentence.contains("stays, as");
        let changes = Vec::from_iter(all.iter().filter(|sentence| !is_idle(sentence)));
        assert_eq!(few.len(), changes.len());
        let mut summed = 0;
        for (step, (sentence, change)) in (1..).zip(few.iter().zip(changes)) {
            let sentence = sentence.replace(" in all", "");
            assert!(
                sentence
                    .ends_with(change.trim_start_matches("Every overlap resolves, so the final reduction begins. "))
            );
            if let Some(button) = short.at(step).buttons.iter().find(|button| button.label.starts_with("Show th")) {
                says(&long.at(button.action.step.unwrap()), "both ways lead");
                summed += sentence.split(' ').nth(2).unwrap().parse().unwrap_or(1);
            }
        }
        assert_eq!(summed, all.iter().filter(|sentence| sentence.contains("both ways lead")).count());
    }
}

#[test]
fn a_rule_keeps_its_number_to_the_end() {
    for drop in ["end", "early"] {
        let mut run = viewer("knuth-bendix", A4, &[("steps", "rules"), ("drop", drop)]);
        let end = run.last();
        let said = Vec::from_iter((1..end.run.as_ref().unwrap().last).map(|step| plain(&run.at(step).sentence)));
        let is_said = |words: String| said.iter().any(|sentence| sentence.contains(&words));
        let kept = (1..40).filter(|n| is_said(format!("rule {n}, ")) && !is_said(format!("Rule {n} goes")));
        assert_eq!(numbers(&end.main[0]), Vec::from_iter(kept));
        assert_eq!(numbers(&end.main[0]).len(), 6);
    }
}

#[test]
fn a_new_rule_says_why_its_left_side_is_the_greater() {
    for (relation, params, why) in [
        ("aa = b", &[][..], "a2 is greater than b: it has 2 letters against 1."),
        (
            "aab = aba",
            &[],
            "aba is greater than a2b: they are equally long, and where they first differ, b comes after a.",
        ),
        ("aa = b", &[("order", "weighted"), ("weights", "1, 3")], "b is greater than a2: it weighs 3 against 2."),
        ("aa = b", &[("order", "recursive")], "b is greater than a2: only it has b, of the highest level."),
        ("ab = baa", &[("order", "recursive")], "the first parts that differ are a and 1, and there only it has a"),
    ] {
        let scene = viewer("knuth-bendix", &format!("monoid < a, b | {relation} >"), params).at(1);
        let note = plain(scene.main[0].note.as_ref().unwrap());
        assert!(note.contains(why), "{note}");
    }
}

#[test]
fn an_overlap_is_laid_and_rewritten_by_clicks() {
    let mut practice = viewer("knuth-bendix", A4, &[]);
    let misplaced = practice.after(&["rule 1\nand 3\nat 1\n"]);
    assert_eq!(misplaced.question.as_ref().unwrap().clicked, ["rule 1", "and 3"]);
    assert_eq!(feedback(misplaced), (false, "That puts b under a. Letters that meet must be the same.".to_owned()));
    assert!(feedback(practice.after(&["rule 1\nand 2\nat 2\n"])).1.contains("no place in a2 where b3"));
    for overlap in ["rule 1\nand 3\nat 2\n", "aababab"] {
        assert_eq!(feedback(practice.after(&[overlap])), (true, "Rules 1 and 3 overlap in a2babab.".to_owned()));
        assert!(!feedback(practice.after(&[overlap, "way 1 at 5\n"])).0);
        says(&practice.after(&[overlap, "way 1 at 2\n", "a"]), "No rule applies to babab and a");
        assert!(feedback(practice.after(&[overlap, "babab", "way 2 at 7\n", "b a b a b -> a\n"])).1.contains("rule 4"));
    }
    assert!(feedback(practice.after(&["aaa", "way 1 at 1\n", "way 2 at 3\n"])).1.contains("needs no rule"));
}

#[test]
fn the_rules_so_far_show_their_pattern() {
    let scene = viewer("rules", BRAID, &[]).at(0);
    says(&scene, "has not ended");
    let Body::Table(table) = &scene.main[0].body else { panic!() };
    assert_eq!(table.rows[1..4].iter().map(|row| plain(&row[1].text)).collect::<Vec<_>>(), ["ba2ba", "ba3ba", "ba4ba"]);
    let doubling = "group < a, b | b^-1 a b = a^2 >";
    says(&viewer("rules", doubling, &[("order", "recursive")]).at(0), "The complete system has 8 rules");
}

#[test]
fn both_ways_of_rewriting_reach_the_normal_form() {
    for strategy in ["greatest", "left"] {
        says(&viewer("rewrite", A4, &[("word", "babbbaaabbabbbaba"), ("replace", strategy)]).last(), " is ba.");
    }
    says(&viewer("rewrite", A4, &[("word", "abab"), ("rules", "typed")]).last(), "not confluent");
}

#[test]
fn the_confluence_test_stops_at_its_failing_overlap() {
    says(
        &viewer("confluence", BRAID, &[]).last(),
        "overlaps itself in babab, which rewrites to the irreducible words aba2b and ba2ba",
    );
    says(&viewer("confluence", "monoid < x, y, z | x^2 = 1, yz = 1, zy = 1 >", &[]).last(), "All 3 overlaps resolve");
}

#[test]
fn a_list_of_congruent_words_confirms_or_refutes() {
    says(&viewer("congruent-words", BRAID, &[("u", "abaa"), ("v", "bbab")]).last(), "equals aba2: it takes 2 uses");
    says(
        &viewer("congruent-words", BRAID, &[("u", "abaa"), ("v", "abab")]).last(),
        "just 3 words, and abab is different",
    );
    assert!(viewer("congruent-words", A4, &[]).last().run.unwrap().stopped.is_some());
}

#[test]
fn gilmans_graph_counts_paths_or_lights_a_cycle() {
    says(&viewer("gilman", A4, &[]).at(0), "12 paths from its start: the monoid has 12 elements");
    says(&viewer("gilman", "semigroup < a | a^3 = a >", &[]).at(0), "has 2 elements");
    says(&viewer("gilman", A4, &[("element", "abba")]).at(0), "stops at ab2, which has no arc a");
    let scene = viewer("gilman", "group < a, b | a^2, b^2 >", &[]).at(0);
    says(&scene, "the group is infinite");
    let Body::Graph(graph) = &scene.main[0].body else { panic!() };
    assert_eq!(graph.edges.iter().filter(|edge| edge.tone == Tone::Active).count(), 2);
    // The quaternion group is finite, though its relations as typed leave infinitely many words irreducible.
    let typed = viewer("gilman", "group < a, b, c | a^2 = b^2 = c^2 = abc >", &[("rules", "typed")]).at(0);
    says(&typed, "is irreducible for every n. These rules are not confluent");
}

#[test]
fn the_tree_and_both_enumerations_have_every_word() {
    let Body::Graph(tree) = &viewer("word-tree", A4, &[]).at(0).main[0].body else { panic!() };
    assert_eq!((tree.nodes.len(), tree.edges.len()), (12, 11));
    says(&viewer("enumerate", A4, &[]).last(), "all 12 irreducible words.");
    let free = viewer("enumerate", "monoid < a, b | >", &[("depth", "10")]).last();
    says(
        &free,
        "all 2047 irreducible words of length at most 10. DEGLEX held up to 14,848 letters at once, and LEX only 10.",
    );
}

#[test]
fn growth_claims_only_what_is_proved() {
    says(&viewer("growth", A4, &[]).at(0), "finite, with 12 elements");
    says(&viewer("growth", "group < a, b | ab = ba >", &[]).at(0), "The group has polynomial growth of degree 2");
    says(&viewer("growth", "group < a, b | >", &[]).at(0), "The group has exponential growth");
    says(&viewer("growth", BRAID, &[]).at(0), "is not known");
    says(&viewer("growth", "group < a, b | aba = bab >", &[]).at(0), "exponential growth. The completion has not");
    // This monoid grows exponentially, while its normal forms are the words bⁱaʲ.
    says(&viewer("growth", "monoid < a, b | ab = b a^2 >", &[("order", "recursive")]).at(0), "may grow faster");
}

#[test]
fn practice_takes_any_valid_rule_and_explains_a_wrong_one() {
    let mut practice = viewer("knuth-bendix", A4, &[]);
    for valid in ["babab -> a", "ababa → b^2", "bb = ababa"] {
        assert!(feedback(practice.after(&[valid])).0, "{valid}");
    }
    for (wrong, why) in [
        ("a -> babab", "greater word"),
        ("aababab -> a", "Rule 1 still applies"),
        ("ba -> ab", "No overlap"),
        ("ab -> ab", "same word"),
        ("abba", "is no overlap"),
        ("way 1 at 1", "Find an overlap first"),
        ("q -> a", "cannot be read"),
    ] {
        let (is_right, said) = feedback(practice.after(&[wrong]));
        assert!(!is_right && said.contains(why), "{wrong}: {said}");
    }
}

#[test]
fn following_the_solutions_completes_the_system() {
    let (mut practice, mut moves) = (viewer("knuth-bendix", A4, &[]), Vec::<String>::new());
    loop {
        let scene = practice.after(&moves.iter().map(String::as_str).collect::<Vec<_>>());
        let question = scene.question.clone().unwrap();
        assert_eq!(question.accepted, moves);
        match question.prompt {
            Some(prompt) => moves.push(prompt.solution),
            None => break says(&scene, "the complete system has 6 rules"),
        }
    }
    assert!(moves.last().unwrap().parse::<usize>().is_ok(), "the last move drops a rule");
}

#[test]
fn every_view_draws_odd_input_at_every_early_step() {
    let inputs = [
        "monoid < | >",
        "group < a | a >",
        "semigroup < a | >",
        "monoid < a, b | a = a, b^300 = a >",
        "group < a, b | a^2, b^3, (ab)^3 >",
    ];
    for (view, input) in views_of("rewriting").flat_map(|view| inputs.map(|input| (view, input))) {
        let mut run = viewer(view, input, &[("effort", "-1"), ("order", "?")]);
        for step in 0..30 {
            assert!(run.at(step).sentence.ends_with('.'), "{view} of {input}");
        }
    }
}

#[test]
fn a_fault_in_the_order_points_at_its_control() {
    for (order, field, value) in
        [("weighted", "weights", "1, x"), ("wreath", "levels", "1"), ("shortlex", "letters", "b, b")]
    {
        let Outcome::Error { error } = viewer("rules", A4, &[("order", order), (field, value)]).outcome() else {
            panic!()
        };
        assert_eq!(error.field.as_deref(), Some(field));
    }
}

#[test]
fn the_defaults_for_a_group_show_something() {
    let plane = "group < a, b | ab = ba >";
    says(&viewer("gilman", plane, &[]).at(0), "so a^n is irreducible");
    says(&viewer("congruent-words", "group < r, s | r^4, s^2 >", &[]).at(1), "Deleting r4");
    says(&viewer("enumerate", "group < a, b | >", &[]).last(), "all 17 irreducible words of length at most 2");
}

#[test]
fn the_part_of_a_large_gilman_graph_has_named_vertices() {
    let scene = viewer("gilman", "monoid < a | a^100 = 1 >", &[]).at(0);
    let Body::Graph(graph) = &scene.main[0].body else { panic!() };
    assert_eq!((graph.nodes.len(), plain(&graph.nodes[11].label).as_str()), (12, "a11"));
    assert!(scene.main[0].note.as_ref().unwrap().contains("which has 100 vertices"));
}

#[test]
fn sentences_fit_runs_in_which_nothing_happens() {
    says(&viewer("rewrite", "monoid < a | >", &[]).last(), "No rule applies to a2, so it is its own normal form.");
    says(&viewer("knuth-bendix", "monoid < a | >", &[]).last(), "With no overlap to check");
    says(&viewer("enumerate", "group < a | a >", &[]).last(), "The empty word is the only irreducible word.");
}
