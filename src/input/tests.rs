use proptest::prelude::*;

use super::{count, parse, read};
use crate::presentation::Unset;
use crate::solver::{Method, Solver, Verdict};
use crate::testing::{budget, seeded};

/// The relations must hold among the values, and leave no more elements than there are values.
fn check_presentation(text: &str) {
    let reading = parse(text, Unset::Refused, &mut Vec::new(), &mut budget()).unwrap();
    let representation = reading.representation.unwrap();
    let presentation = read(text, &mut Vec::new(), &mut budget()).unwrap();
    for (u, v) in &presentation.relations {
        assert_eq!(representation.describe(u), representation.describe(v), "{text}");
    }
    let Verdict::Finite(size, _) = Solver::new(&presentation, Method::Auto).size(&mut budget()).unwrap() else {
        panic!("{text} gave the infinite {presentation}");
    };
    assert_eq!(size, count(&reading.written, &representation, &mut budget()).unwrap().size, "{text}");
}

/// Maps by their images, with 0 for undefined.
fn text(kind: &str, maps: &[Vec<usize>], ending: &str) -> String {
    let maps: Vec<String> = maps.iter().map(|images| format!("{images:?}").replace('0', "-")).collect();
    format!("{kind} <{}> {ending}", maps.join(", "))
}

fn permutations(points: Vec<usize>, degree: usize) -> impl Strategy<Value = Vec<Vec<usize>>> {
    prop::collection::vec(Just(points).prop_shuffle().prop_map(move |images| images[..degree].to_vec()), 1..4)
}

proptest! {
    #![proptest_config(seeded(16))]

    #[test]
    fn the_relations_of_permutations_are_defining(maps in permutations(vec![1, 2, 3, 4, 5], 5)) {
        check_presentation(&text("group", &maps, ""));
    }

    #[test]
    fn the_relations_of_partial_permutations_are_defining(maps in permutations(vec![0, 0, 1, 2, 3], 3)) {
        check_presentation(&text("inverse monoid", &maps, ""));
    }

    #[test]
    fn the_relations_of_maps_are_defining(maps in prop::collection::vec(prop::collection::vec(0..5usize, 4), 1..4)) {
        check_presentation(&text("monoid", &maps, "right to left"));
        check_presentation(&text("semigroup", &maps, ""));
    }
}

#[test]
fn familiar_generators_get_their_familiar_relations() {
    for (text, relations) in [
        ("<(1 2 3 4), (1 2)>", "group ⟨a, b | b^2 = 1, a^4 = 1, (a b)^3 = 1⟩"),
        ("<(1 2), (2 3), (3 4)>", "group ⟨a, b, c | a^2 = 1, b^2 = 1, c^2 = 1, a c a c = 1, (a b)^3 = 1, (b c)^3 = 1⟩"),
        ("semigroup <[2 3 4 3]>", "semigroup ⟨a | a^4 = a^2⟩"),
    ] {
        assert_eq!(read(text, &mut Vec::new(), &mut budget()).unwrap().to_string(), relations);
    }
}
