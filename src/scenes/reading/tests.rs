use crate::scenes::model::{Body, Panel, Scene, Slider};
use crate::scenes::testing::{Viewer, plain};
use crate::scenes::{Cache, SceneRequest, catalogue, draw};
use crate::testing::{budget, presentation};

fn reading(lab: &str, input: &str) -> Scene {
    Viewer::new(lab, "reading", input, &[]).at(0)
}

fn labels(scene: &Scene) -> Vec<&str> {
    scene.buttons.iter().map(|button| button.label.as_str()).collect()
}

#[test]
fn a_kind_that_was_not_given_can_be_switched() {
    let scene = reading("presentations", "<a | a^5 = a^2> # mine");
    assert_eq!(plain(&scene.sentence), "Read as the monoid ⟨a | a5 = a2⟩");
    assert_eq!(labels(&scene), ["Read as a group"]);
    assert_eq!(scene.buttons[0].action.input.as_deref(), Some("group <a | a^5 = a^2> # mine"));
    assert_eq!(labels(&reading("presentations", "<a | a^5>")), ["Read as a monoid"]);
    assert_eq!(labels(&reading("presentations", "<a | aA>")), ["Read as an inverse monoid"]);
    assert!(labels(&reading("presentations", "monoid <a | a^5>")).is_empty());
}

#[test]
fn each_lab_points_to_the_other() {
    let scene = reading("presentations", "Inv<a>");
    let action = &scene.buttons[0].action;
    Viewer::new(action.lab.as_ref().unwrap(), action.view.as_ref().unwrap(), "Inv<a>", &[]).at(0);
    assert_eq!(action.lab.as_deref(), Some("inverse"));
    assert_eq!(labels(&reading("inverse", "<a | aA>")), ["Read as an inverse monoid", "Open in the presentations lab"]);
    assert!(labels(&reading("inverse", "Inv<a>")).is_empty());
}

#[test]
fn every_format_reads_back() {
    let input = "group <a, b | a^2, (ab^-1)^3 = b>";
    for format in ["latex", "gap", "kbmag", "plain"] {
        let scene = Viewer::new("presentations", "formats", input, &[("format", format)]).at(0);
        let Body::Source { file } = &scene.main[0].body else { panic!("{format} has no source") };
        assert_eq!(presentation(&file.text), presentation(input));
    }
}

#[test]
fn what_a_program_changes_or_lacks_is_said() {
    let scene = Viewer::new("presentations", "formats", "Sg<σ | σ^2 = σ>", &[("format", "kbmag")]).at(0);
    let note = plain(scene.main[0].note.as_ref().unwrap());
    assert!(note.contains("σ is sigma") && note.contains("adds an identity"), "{note}");
    let scene = Viewer::new("inverse", "formats", "Inv<a>", &[("format", "gap")]).at(0);
    assert_eq!((scene.sentence.as_str(), scene.main.len()), ("GAP has no way to present an inverse monoid.", 0));
}

fn lines(panel: &Panel) -> Vec<String> {
    let Body::Lines { lines } = &panel.body else { panic!("{} is no list", panel.title) };
    lines.iter().map(|line| format!("{}: {}", line.lead.as_deref().unwrap_or(""), plain(&line.text))).collect()
}

#[test]
fn the_verdicts_of_all_kinds_are_shown_where_they_differ() {
    let scene = reading("presentations", "<a | a^5 = a^2>");
    assert_eq!(
        lines(&scene.under[0]),
        ["As a monoid: 5 elements", "As a group: 3 elements", "As a semigroup: 4 elements"]
    );
    for same in ["<a | a^5 = 1>", "<a, b | ab = ba>", "This group:\n<a | a^5 = a^2>"] {
        assert!(reading("presentations", same).under.is_empty(), "{same}");
    }
}

#[test]
fn a_slider_sets_its_parameter_in_the_text() {
    let slid = |input: &str| {
        let request = SceneRequest {
            lab: "presentations".into(),
            view: "reading".into(),
            input: String::from(input),
            ..Default::default()
        };
        let answer = draw(catalogue::whole, &request, &mut Cache::default(), &mut budget());
        let Slider { value, before, after, .. } = &answer.sliders[0];
        (*value, format!("{before}7{after}"))
    };
    assert_eq!(slid("n = 3 Gp<r | r^{n/2}>"), (3, "n = 7 Gp<r | r^{n/2}>".to_owned()));
    assert_eq!(slid("Gp⟨r | rⁿ⟩"), (4, "n = 7\nGp⟨r | rⁿ⟩".to_owned()));
    assert_eq!(slid("Gp⟨r | rᵐ⟩, where $k=12$ and m = 2k."), (12, "Gp⟨r | rᵐ⟩, where $k=7$ and m = 2k.".to_owned()));
}

#[test]
fn a_range_gives_sizes_and_names() {
    let scene =
        Viewer::new("presentations", "range", "Gp<r, f | r^{n/2}, f^2, (rf)^2>", &[("from", "9"), ("count", "2")])
            .at(0);
    let Body::Table(table) = &scene.main[0].body else { panic!("no table") };
    let rows: Vec<Vec<String>> =
        table.rows.iter().map(|row| row.iter().map(|cell| plain(&cell.text)).collect()).collect();
    assert!(rows[0][2].contains("not a whole number"), "{rows:?}");
    assert!(rows[1][1] == "10 elements" && rows[1][2].contains("dihedral"), "{rows:?}");
}

#[test]
fn the_side_that_acts_first_can_be_switched_and_back() {
    let switch = |input: &str| reading("presentations", input).buttons[0].action.input.clone().unwrap();
    let answer = |input: &str| {
        let scene = Viewer::new("presentations", "question", input, &[("u", "ab"), ("v", "1")]).at(0);
        lines(&scene.main[0]).concat()
    };
    for input in ["<(1 2 3), (1 2)>", "G := Group((1,2,3), (1,2));"] {
        assert_eq!(answer(input), ": They are (2 3) and ().");
        assert_eq!(answer(&switch(input)), ": They are (1 3) and ().");
        assert_eq!(answer(&switch(&switch(input))), answer(input));
    }
}

#[test]
fn a_large_group_has_a_verdict_without_relations() {
    let scene = Viewer::new("presentations", "verdict", "<(1 2), (1 2 3 4 5 6 7 8 9 10 11)>", &[]).at(0);
    assert_eq!(plain(&scene.sentence), "Finite: 39,916,800 elements");
}

#[test]
fn ace_s_subgroup_is_the_default_of_new_work() {
    let input = "Gr: a, b; Rel: a^2, b^3, (ab)^5; Gen: ab;";
    let scene = Viewer::new("presentations", "cosets", input, &[("edition", "2")]).at(0);
    assert!(plain(&scene.sentence).contains("12"), "{}", scene.sentence);
}
