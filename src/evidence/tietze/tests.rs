use proptest::prelude::*;

use super::stage::{generators, length};
use super::*;
use crate::evidence::Proof;
use crate::evidence::maps::{decide, substitute};
use crate::evidence::{direct_product, substitution_test, verify};
use crate::presentation::{Kind, Presentation};
use crate::solver::{Method, Solver, Verdict};
use crate::testing::{budget, presentation, presentations, seeded};

fn history(text: &str, script: &str) -> History {
    History::new(&presentation(text), script, Repertoire::SameGenerators, &mut budget()).unwrap()
}

fn result(history: &History) -> String {
    history.stages.last().unwrap().presentation.to_string()
}

fn size(presentation: &Presentation) -> Option<String> {
    match Solver::new(presentation, Method::Auto).size_within(100_000, &mut budget()).unwrap()? {
        Verdict::Finite(size, _) => Some(size.to_string()),
        Verdict::Infinite(_) => None,
    }
}

/// The two dictionaries are homomorphisms, and the one undoes the other.
fn assert_isomorphism(history: &History) {
    let (first, last) = (&history.stages[0].presentation, history.stages.last().unwrap());
    let ways = [
        (first, &last.presentation, &last.old_in_new, &last.new_in_old),
        (&last.presentation, first, &last.new_in_old, &last.old_in_new),
    ];
    for (source, target, there, back) in ways {
        let mut proofs = substitution_test(source, target, there, &mut budget()).unwrap();
        for (generator, image) in generators(&source.alphabet).iter().zip(there) {
            let returned = substitute(&target.alphabet, image, back, &mut budget()).unwrap();
            proofs.push(decide(source, generator, &returned, &mut budget()).unwrap());
        }
        assert!(proofs.iter().all(|proof| matches!(proof, Proof::Equal(_))));
    }
}

const TREFOIL: &str = "group < x, y, z | x = y z y^-1, y = z x z^-1, z = x y x^-1 >";

#[test]
fn the_trefoil_group_becomes_a_torus_knot_group() {
    let script = "eliminate z; remove 2; replace 1 with xyx = yxy; define a = xy; eliminate y; define b = ax; eliminate x; replace 1 with a^3 = b^2";
    let history = history(TREFOIL, script);
    assert_eq!(result(&history), "group ⟨a, b | a^3 = b^2⟩");
    assert_isomorphism(&history);
}

#[test]
fn substituting_new_generators_is_not_enough() {
    let history = history("group < x | x^3 >", "define y = x^2; add x = y^2; eliminate x; remove 2");
    assert_eq!(result(&history), "group ⟨y | y^6 = 1, y = y^4⟩");
    let Ending::Refused(Move::Remove(1), failure) = &history.ending else { panic!("the move was allowed") };
    assert_eq!(size(&failure.0).unwrap(), "6");
    assert!(verify(&failure.0, &failure.1, &mut budget()).is_ok());
}

#[test]
fn a_replacement_must_hold_in_both_directions() {
    for script in ["replace 1 with a^3", "replace 1 with a^12", "add a^4", "remove 1"] {
        assert!(matches!(history("group < a | a^6 >", script).ending, Ending::Refused(..)), "{script}");
    }
}

#[test]
fn a_line_that_is_no_move_stops_the_script() {
    for line in [
        "jump",
        "remove 0",
        "remove 3",
        "define a = b",
        "define c, d = a",
        "define = a",
        "add c = a",
        "eliminate a",
        "eliminate ab",
        "replace 1",
    ] {
        let history = history("monoid < a, b | ab = b >", &format!("add aab = b\n{line}\nremove 2"));
        assert!(
            matches!(&history.ending, Ending::Unreadable(text, _) if text == line) && history.moves.len() == 1,
            "{line}"
        );
    }
}

#[test]
fn simplifying_finds_the_small_presentations() {
    let fibonacci = history("group < a, b, c, d | ab = c, bc = d, cd = a, da = b >", "simplify");
    let last = &fibonacci.stages.last().unwrap().presentation;
    assert_eq!((last.alphabet.generators().len(), length(last)), (1, 5));
    let trefoil = history(TREFOIL, "simplify");
    assert_eq!(length(&trefoil.stages.last().unwrap().presentation), 6);
    assert_eq!(result(&history("monoid < a | a^1000 = 1, a^6 = 1, a = a >", "simplify")), "monoid ⟨a | a^2 = 1⟩");
}

#[test]
fn simplifying_changes_generators_unless_the_script_is_of_the_first_release() {
    let text = "group < a, b | ababa >";
    let new = History::new(&presentation(text), "simplify", Repertoire::NielsenMoves, &mut budget()).unwrap();
    let last = &new.stages.last().unwrap().presentation;
    assert_eq!((last.generators().len(), last.relations.len()), (1, 0));
    assert_isomorphism(&new);
    assert!(history(text, "simplify").moves.is_empty());
}

#[test]
fn the_substitution_test_stops_at_the_relation_that_fails() {
    let (source, target) = (presentation("group < a, b | a^2, b^3, (ab)^2 >"), presentation("group < t | t^2 >"));
    let test = |images: &str| {
        let proofs =
            substitution_test(&source, &target, &target.read_words(images, &mut vec![]).unwrap(), &mut budget());
        proofs.map(|proofs| Vec::from_iter(proofs.iter().map(|proof| matches!(proof, Proof::Equal(_))))).ok()
    };
    assert_eq!([test("t, 1"), test("1, t"), test("t")], [Some(vec![true; 3]), Some(vec![true, false]), None]);
    assert!(substitution_test(&target, &presentation("monoid < t | >"), &[vec![]], &mut budget()).is_err());
}

#[test]
fn the_size_of_a_product_is_the_product_of_the_sizes() {
    let product = |first, second| direct_product(&presentation(first), &presentation(second));
    let groups = product("group < a, b | a^2, b^3, (ab)^2 >", "group < a, c | a^2, c^2, (ac)^4 >").unwrap();
    assert_eq!((groups.alphabet.generators().join(""), size(&groups).unwrap()), ("abdc".into(), "48".into()));
    assert_eq!(size(&product("monoid < a | a^3 = a^2 >", "monoid < a | a^5 = a >").unwrap()).unwrap(), "15");
    assert!(product("semigroup < a | >", "semigroup < b | >").is_err());
}

proptest! {
    #![proptest_config(seeded(25))]

    #[test]
    fn simplifying_keeps_the_size_and_its_moves_read_back(
        start in prop_oneof![presentations(Kind::Group, 3, 5, 3), presentations(Kind::Monoid, 2, 4, 3), presentations(Kind::Semigroup, 2, 4, 3)],
    ) {
        let Some(before) = size(&start) else { return Ok(()) };
        let history = History::new(&start, "simplify", Repertoire::NielsenMoves, &mut budget()).unwrap();
        prop_assert_eq!(size(&history.stages.last().unwrap().presentation), Some(before));
        assert_isomorphism(&history);
        let again = History::new(&start, &history.script(usize::MAX), Repertoire::NielsenMoves, &mut budget()).unwrap();
        prop_assert_eq!(result(&again), result(&history));
    }
}
