use crate::scenes::Outcome;
use crate::scenes::model::{Body, Cell, Form, Graph, Layout, Scene, Table, Tone, Vertex};
use crate::scenes::testing::{Viewer, plain, views_of};

const A4: &str = "group < a, b | a^2, b^3, (ab)^3 >";
const FIVE: &str = "monoid < b, c | b^3 = b^2, cc = c, bc = c, cbb = bb >";

fn show(view: &str, input: &str, params: &[(&str, &str)]) -> Scene {
    Viewer::new("presentations", view, input, params).at(0)
}

fn graph(scene: &Scene) -> &Graph {
    let Body::Graph(graph) = &scene.main[0].body else { panic!("{scene:?}") };
    graph
}

fn table(scene: &Scene) -> &Table {
    let Body::Table(table) = &scene.main[0].body else { panic!("{scene:?}") };
    table
}

fn rows(scene: &Scene) -> Vec<String> {
    let row = |cells: &Vec<_>| cells.iter().map(|cell: &Cell| plain(&cell.text)).collect::<Vec<_>>().join(" ");
    table(scene).rows.iter().map(row).map(|row| row.trim_end().to_owned()).collect()
}

fn lines(scene: &Scene) -> Vec<String> {
    let Body::Lines { lines } = &scene.main[0].body else { panic!("{scene:?}") };
    lines.iter().map(|line| plain(&line.text)).collect()
}

#[test]
fn the_verdict_gives_the_size_or_the_reason_and_the_abelian_invariants() {
    let finite = show("verdict", A4, &[]);
    assert_eq!((finite.sentence.as_str(), lines(&finite)[1].as_str()), ("Finite: 12 elements", "ℤ_{3}"));
    let trefoil = show("verdict", "group < a, b | a^3 = b^2 >", &[]);
    assert_eq!(trefoil.sentence, "Infinite group");
    assert!(lines(&trefoil)[0].contains("a ↦ 2, b ↦ 3"), "{trefoil:?}");
}

#[test]
fn the_question_gives_normal_forms() {
    assert_eq!(plain(&show("question", A4, &[]).sentence), "Different: ab ≠ ba");
    assert_eq!(lines(&show("question", A4, &[("u", "abab"), ("v", "b^2 a")])), ["Both have the normal form b−1a."]);
}

#[test]
fn an_involution_is_one_line_and_a_path_is_lit_on_either_side() {
    for side in ["right", "left"] {
        let scene = show("cayley", A4, &[("word", "a b^-1"), ("side", side)]);
        let Graph { nodes, edges, .. } = graph(&scene);
        assert_eq!((nodes.len(), edges.len(), edges.iter().filter(|edge| edge.undirected).count()), (12, 18, 6));
        let end = nodes.iter().find(|node| node.tone == Tone::Active).unwrap();
        assert_eq!(plain(&end.label), "ab−1");
        let lit: Vec<_> = edges.iter().filter(|edge| edge.tone == Tone::Active).collect();
        assert_eq!(lit.len(), 2);
        assert!([0, end.id].iter().all(|id| lit.iter().any(|edge| edge.from == *id || edge.to == *id)));
    }
}

#[test]
fn an_infinite_or_huge_graph_is_shown_in_part() {
    let plane = show("cayley", "group < a, b | ab = ba >", &[("radius", "2"), ("element", "a^7")]);
    assert_eq!((graph(&plane).nodes.len(), graph(&plane).edges.len()), (13, 16));
    assert!(plain(&plane.sentence).ends_with("13 elements within 2 steps of a7."));
    let huge = show("cayley", "group < a, b | a^200, b^200, ab = ba >", &[]);
    assert!(huge.sentence.contains("40,000 elements. This is a part"));
    let unsolved =
        show("cayley", "group < a, b, c | a b^2 a^-1 = b^3, b c^2 b^-1 = c^3, c a^2 c^-1 = a^3 >", &[("radius", "1")]);
    assert!(unsolved.sentence.contains("may be equal") && graph(&unsolved).nodes.len() == 7, "{}", unsolved.sentence);
}

#[test]
fn the_quaternions_are_two_concentric_squares() {
    let scene = show("cayley", "group < i, j | i^4, i^2 = j^2, j^-1 i j = i^-1 >", &[]);
    let radius = |node: &Vertex| (node.at[0].hypot(node.at[1]) * 100.0).round();
    let is_outer = |node: &Vertex| radius(node) == radius(&graph(&scene).nodes[0]);
    assert!(graph(&scene).nodes.iter().all(|node| is_outer(node) != plain(&node.label).contains('j')));
}

/// The arrows with one label, as pairs of the labels of their ends.
fn arrows(scene: &Scene, label: &str) -> Vec<(String, String)> {
    let Graph { nodes, edges, .. } = graph(scene);
    let name = |id: u32| plain(&nodes.iter().find(|node| node.id == id).unwrap().label);
    edges.iter().filter(|edge| plain(&edge.label) == label).map(|edge| (name(edge.from), name(edge.to))).collect()
}

fn places(scene: &Scene) -> Vec<[f32; 3]> {
    graph(scene).nodes.iter().map(|node| node.at).collect()
}

#[test]
fn a_hidden_generator_moves_nothing_and_any_word_can_have_arrows() {
    let hidden = show("cayley", A4, &[("arrows", "b")]);
    assert_eq!((arrows(&hidden, "a").len(), arrows(&hidden, "b").len()), (0, 12));
    assert_eq!(places(&hidden), places(&show("cayley", A4, &[])));
    assert_eq!(arrows(&show("cayley", A4, &[("arrows", "b"), ("word", "ab")]), "a").len(), 1);
    for (side, product) in [("right", "ab−1a"), ("left", "ab−1")] {
        let added = arrows(&show("cayley", A4, &[("arrows", "a, b, ab"), ("side", side)]), "ab");
        assert!(added.len() == 12 && added.contains(&("b".into(), product.into())), "{added:?}");
    }
    let plane = show("cayley", "group < a, b | ab = ba >", &[("arrows", "a b^-1"), ("radius", "1")]);
    assert_eq!(arrows(&plane, "ab−1"), [("a−1".into(), "b−1".into()), ("b".into(), "a".into())]);
    for typed in ["z", "a^101"] {
        let Outcome::Error { error } = Viewer::new("presentations", "cayley", A4, &[("arrows", typed)]).outcome()
        else {
            panic!()
        };
        assert_eq!(error.field.as_deref(), Some("arrows"));
    }
}

#[test]
fn only_a_normal_subgroup_collapses_and_its_cosets_stay_where_they_were() {
    let with = |subgroup, quotient| {
        show("cayley", A4, &[("colour", "cosets"), ("subgroup", subgroup), ("quotient", quotient)])
    };
    let skew = with("b", "on");
    assert_eq!((graph(&skew).nodes.len(), graph(&skew).regions.len(), skew.buttons.len()), (12, 4, 0));
    let (open, collapsed) = (with("a, b a b^-1", ""), with("a, b a b^-1", "on"));
    assert_eq!(
        arrows(&collapsed, "b"),
        [("H".into(), "bH".into()), ("bH".into(), "b−1H".into()), ("b−1H".into(), "H".into())]
    );
    assert_eq!(graph(&collapsed).merged.len(), 9);
    for (region, node) in graph(&open).regions.iter().zip(&graph(&collapsed).nodes) {
        let middle = |axis: usize| region.nodes.iter().map(|&id| places(&open)[id as usize][axis]).sum::<f32>() / 4.0;
        assert!(region.nodes.contains(&node.id) && (0..2).all(|axis| (middle(axis) - node.at[axis]).abs() < 1e-4));
    }
}

#[test]
fn right_cosets_differ_from_left_ones_and_lie_apart_in_the_left_graph() {
    let with = |colour, side| show("cayley", A4, &[("colour", colour), ("side", side)]);
    let second = |scene: Scene| match &scene.side[0].body {
        Body::Lines { lines } => (plain(&lines[1].text), graph(&scene).regions.len()),
        other => panic!("{other:?}"),
    };
    assert_eq!(second(with("cosets", "right")), ("aH = {a, ab, ab−1}".into(), 4));
    assert_eq!(second(with("right-cosets", "right")), ("Ha = {a, ba, b−1a}".into(), 0));
    assert_eq!(second(with("right-cosets", "left")).1, 4);
}

#[test]
fn euclidean_groups_have_edges_of_one_length_and_hyperbolic_ones_lie_in_the_disc() {
    for input in [
        "group < a, b | a^2, b^3, (ab)^6 >",
        "group < a, b | abab^-1 >",
        "group < a, b, c | abc, ab = ba >",
        "monoid < a, b | ab = ba >",
    ] {
        let scene = show("cayley", input, &[]);
        let at = places(&scene);
        let length = |from: u32, to: u32| {
            (at[from as usize][0] - at[to as usize][0]).hypot(at[from as usize][1] - at[to as usize][1])
        };
        assert!(graph(&scene).edges.iter().all(|edge| (length(edge.from, edge.to) - 1.0).abs() < 1e-4), "{input}");
    }
    let triangles = "group < a, b | a^2, b^4, (ab)^5 >";
    let disc = show("cayley", triangles, &[("element", "ab"), ("side", "left")]);
    assert_eq!(graph(&disc).layout, Layout::Disc);
    assert!(graph(&disc).nodes.len() > 200 && places(&disc).iter().all(|at| at[0].hypot(at[1]) < 1.0));
    assert!(arrows(&disc, "b").contains(&("ab".into(), "bab".into())));
    assert_eq!(graph(&show("cayley", triangles, &[("radius", "2")])).nodes.len(), 9);
}

#[test]
fn the_mosaic_holds_the_same_products_as_the_table_and_shows_the_quotient_in_blocks() {
    let s4 = "group < a, b | a^2, b^3, (ab)^4 >";
    for (input, size) in [(s4, 24), ("semigroup < a, b | a^4 = a, b^4 = b^3, ba = ab >", 15)] {
        assert!(table(&show("table", input, &[])).rows.is_empty());
        let scene = show("table", input, &[("whole", "on")]);
        let Table { rows, mosaic: Some(mosaic), .. } = table(&scene) else { panic!() };
        let products: Vec<usize> = mosaic.products.chars().map(|code| code as usize - 32).collect();
        assert_eq!(products.len(), size * size);
        assert!(
            rows.iter().flat_map(|row| &row[1..]).zip(&products).all(|(cell, &x)| cell.text == mosaic.tiles[x].text)
        );
        // The quotients of S₄ have the orders 2 and 6.
        for block in [12, 4].into_iter().filter(|_| input == s4) {
            let corner = |i: usize| i / 24 / block * block * 24 + i % 24 / block * block;
            assert!((0..576).all(|i| products[i] / block == products[corner(i)] / block));
        }
    }
}

#[test]
fn a_full_cell_of_an_egg_box_says_what_it_holds() {
    let scene = show("structure", "monoid < a, z | a^24 = 1, az = z, za = z, zz = z >", &[]);
    let Body::Figure(figure) = &scene.main[0].body else { panic!() };
    let says = |shape: &Form| matches!(shape, Form::Rectangle { text, .. } if plain(text) == "1*\nin a group of 24");
    assert!(figure.shapes.iter().any(|shape| says(&shape.form)));
}

#[test]
fn permutations_and_maps_are_shown_as_such() {
    let s3 = "group < a = (1 2 3), b = (1 2) >";
    assert!(arrows(&show("cayley", s3, &[]), "a").contains(&("(1 2)".into(), "(1 3)".into())));
    assert!(arrows(&show("cayley", s3, &[("label", "words")]), "a").contains(&("1".into(), "a".into())));
    assert!(plain(&show("table", s3, &[("element", "ab")]).sentence).ends_with("ab = (2 3)."));
    let scene = show("structure", "monoid < [2 3 1], [2 1 3], [1 1 3] >", &[]);
    let Body::Figure(figure) = &scene.main[0].body else { panic!() };
    let label = |form: &Form| if let Form::Label { text, .. } = form { Some(plain(text)) } else { None };
    let headings: Vec<String> = figure.shapes.iter().filter_map(|shape| label(&shape.form)).collect();
    assert_eq!(headings.len(), 2 + 6 + 4);
    assert!(headings.contains(&"{1,2} {3}".into()) && headings.contains(&"{1,3}".into()), "{headings:?}");
}

#[test]
fn the_table_multiplies_row_by_column() {
    let expected = ["1 1 b c b2 cb", "b b b2 c b2 cb", "c c cb c b2 cb", "b2 b2 b2 c b2 cb", "cb cb b2 c b2 cb"];
    assert_eq!(rows(&show("table", FIVE, &[])), expected);
    assert_eq!(rows(&show("table", FIVE, &[("columns", "generators")]))[2], "c cb c");
}

#[test]
fn a_large_table_is_worked_out_only_in_its_window() {
    let scene = show("table", "monoid < a | a^1500 = 1 >", &[("row", "900"), ("column", "700")]);
    assert!(table(&scene).rows.len() < 100 && rows(&scene)[0].starts_with("901: a900 101 102"));
}

#[test]
fn the_cosets_of_a_normal_subgroup_make_blocks() {
    let scene = show("table", A4, &[("colour", "cosets"), ("subgroup", "a, b a b^-1")]);
    let fill = |row: usize, column: usize| table(&scene).rows[row][column + 1].fill.unwrap();
    assert!((0..144).all(|i| fill(i / 12, i % 12) == fill(i / 48 * 4, i % 12 / 4 * 4)));
    assert_eq!([fill(0, 0), fill(4, 0), fill(8, 0), fill(4, 8)], [0, 1, 2, 0]);
}

#[test]
fn normal_forms_are_listed_by_length() {
    let scene = show("normal-forms", FIVE, &[("word", "cbcb")]);
    assert!(plain(&scene.sentence).starts_with("The normal form of cbcb is cb:"));
    assert_eq!(rows(&scene), ["0 (1 word) 1", "1 (2 words) b c", "2 (2 words) b2 cb"]);
    assert_eq!(
        rows(&show("normal-forms", "semigroup < a, b | aba = bab >", &[]))[2],
        "3 (7 words) a3 a2b aba ab2 ba2 b2a b3"
    );
}

#[test]
fn the_egg_box_of_the_brandt_semigroup_has_two_groups_over_a_zero() {
    let scene = show("structure", "semigroup < a, b | aba = a, bab = b, a^2 = b^2 = a^3 = a^2 b = b a^2 >", &[]);
    let Body::Figure(figure) = &scene.main[0].body else { panic!() };
    let mut cells: Vec<(i32, i32, String)> = Vec::new();
    for shape in &figure.shapes {
        if let Form::Rectangle { x, y, text, .. } = &shape.form {
            cells.push((*y as i32, *x as i32, plain(text)));
        }
    }
    cells.sort();
    assert_eq!(cells.into_iter().map(|cell| cell.2).collect::<Vec<_>>(), ["a", "ab*", "ba*", "b", "a2*"]);
    assert_eq!(figure.shapes.iter().filter(|shape| matches!(shape.form, Form::Path { .. })).count(), 1);
    assert!(plain(&scene.sentence).contains("the index 2 and the period 1"));
}

#[test]
fn every_view_draws_odd_input_with_odd_parameters() {
    let inputs = [
        "semigroup < | >",
        "group < | >",
        "monoid < a | a = 1 >",
        "semigroup < a, b | >",
        "semigroup < a, b | a = b, a^3 = a >",
        "inverse monoid < a | >",
        "inverse monoid < s, e | s^2 = 1, e^2 = e, eses = ese >",
        "monoid < a | a^61 = a^60 >",
    ];
    let odd =
        [("element", "(("), ("radius", "-3"), ("row", "99999"), ("colour", "h"), ("side", "left"), ("solid", "on")];
    for (input, view) in inputs.iter().flat_map(|input| views_of("elements").map(move |view| (input, view))) {
        for params in [&[][..], &odd, &[("colour", "cosets"), ("element", "a")], &[("colour", "idempotents")]] {
            assert!(!show(view, input, params).sentence.is_empty(), "{view} of {input}");
        }
    }
    let Outcome::Error { error } = Viewer::new("presentations", "cayley", A4, &[("word", "z")]).outcome() else {
        panic!()
    };
    assert_eq!(error.field.as_deref(), Some("word"));
}

#[test]
fn reasons_in_the_inverse_lab_are_typeset_once() {
    let reason = |view, params| lines(&Viewer::new("inverse", view, "inverse monoid < a | a a^-1 = 1 >", params).at(0));
    assert!(reason("verdict", &[])[0].starts_with("With the weights a ↦ 1,"));
    assert!(reason("question", &[("u", "a^-2"), ("v", "a")])[0].ends_with("reduce to a⁻² and a."));
}
