use super::wording::typeset;
use crate::scenes::model::{Body, Graph, Scene, Tone};
use crate::scenes::testing::{Viewer, plain, views_of};

const S4: &str = "group < a, b | a^2, b^3, (ab)^4 >";
const FREE: &str = "group < a, b | >";

fn viewer(view: &str, input: &str, params: &[(&str, &str)]) -> Viewer {
    Viewer::new("presentations", view, input, params)
}

fn says(scene: &Scene, phrase: &str) {
    assert!(plain(&scene.sentence).contains(phrase), "{}", plain(&scene.sentence));
}

fn graph(scene: &Scene) -> &Graph {
    let Body::Graph(graph) = &scene.main[0].body else { panic!("{scene:?}") };
    graph
}

#[test]
fn names_are_set_as_in_print() {
    let names = [
        ("C2^3 x (C7 :_2 C9)", "$C_{2}$\u{2}^3\u{3} × ($C_{7}$ ⋊$_{2}$ $C_{9}$)"),
        ("Dic3 * Z", "Dic$_{3}$ ∗ ℤ"),
        ("the Klein four-group BS(1, -2)", "the Klein four-group BS(1,\u{a0}−2)"),
    ];
    for (typed, set) in names {
        assert_eq!(typeset(typed), set);
    }
}

#[test]
fn every_view_draws_every_kind_of_input() {
    let inputs = [
        "group < | >",
        "semigroup < | >",
        "group < a | >",
        "monoid < a | a^3 = a >",
        "inverse monoid < a | a^2 = a >",
        S4,
    ];
    for view in views_of("groups") {
        for input in inputs {
            viewer(view, input, &[]).last();
        }
    }
}

#[test]
fn the_name_says_what_is_proved() {
    says(&viewer("name", S4, &[]).at(0), "the symmetric group S_{4}");
    says(&viewer("name", "C3 x D4", &[]).at(0), "(with D_{4} of order 8)");
    says(&viewer("isomorphism", "SmallGroup(16, 3)", &[]).at(0), "is SmallGroup(16, 3), and can be described as");
    says(&viewer("isomorphism", "D4", &[("other", "Q8")]).at(0), "Not isomorphic.");
}

#[test]
fn the_lattice_marks_the_normal_subgroups_and_names_the_quotient() {
    let scene = viewer("subgroups", S4, &[("subgroup", "(ab)^2, (ba)^2")]).at(0);
    says(
        &scene,
        "Klein four-group C_{2} × C_{2}. It has the index 6 and is normal. The quotient is the symmetric group S_{3}.",
    );
    let lattice = graph(&scene);
    assert_eq!((lattice.nodes.len(), lattice.edges.len()), (30, 66));
    assert_eq!(lattice.nodes.iter().filter(|node| node.accepting).count(), 4);
    assert_eq!(lattice.nodes.iter().filter(|node| node.tone == Tone::Active).count(), 1);
}

#[test]
fn the_coset_graph_of_a_baumslag_solitar_group_is_a_tree() {
    let params = [("subgroup", "a"), ("element", "t^-1 a t"), ("radius", "3")];
    let scene = viewer("cosets", "group < a, t | t a t^-1 = a^2 >", &params).at(0);
    says(&scene, "does not lie in H");
    assert_eq!((graph(&scene).nodes.len(), graph(&scene).edges.len()), (1 + 3 + 6 + 12, 21));
}

#[test]
fn folding_ends_with_the_rank_the_index_and_membership() {
    let scene = viewer("folding", FREE, &[("subgroup", "a^2, ab, ab^-1"), ("element", "b^2")]).last();
    says(&scene, "free of rank 3. Every letter can be read at every node, so its index is 2.");
    says(&scene, "so it lies in H");
}
