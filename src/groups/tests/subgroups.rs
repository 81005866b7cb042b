use proptest::prelude::*;

use super::{finite_group, read};
use crate::groups::{
    CosetSystem, Facts, Folding, Lattice, LowIndexClasses, Side, Subgroup, conjugates, is_member, stabiliser,
};
use crate::solver::{CosetSearch, Verdict};
use crate::testing::{budget, seeded, word, words};
use crate::words::{Node, freely_reduce};

#[test]
fn the_lattice_has_the_perfect_subgroups_too() {
    for (name, counts) in [("S4", (30, 11, 4)), ("S5", (156, 19, 3)), ("C2^4", (67, 67, 67)), ("C1", (1, 1, 1))] {
        let lattice = Lattice::new(&finite_group(name), &mut budget()).unwrap();
        assert_eq!((lattice.subgroups(), lattice.classes.len(), lattice.normal_subgroups()), counts, "{name}");
    }
}

#[test]
fn low_index_finds_the_classes_of_the_lattice() {
    for name in ["S4", "Q8 x C3", "A5"] {
        let group = finite_group(name);
        let lattice = Lattice::new(&group, &mut budget()).unwrap();
        let found = LowIndexClasses::new(&read(name), 12, u64::MAX, &mut budget()).unwrap();
        for (index, actions) in (1..).zip(&found.actions) {
            let classes = lattice.classes.iter().filter(|class| class.representative.order() * index == group.order());
            let mut expected: Vec<usize> = classes.map(|class| class.conjugates.len()).collect();
            let mut sizes = Vec::new();
            for action in actions {
                let words = stabiliser(&read(name), action, &mut budget()).unwrap();
                assert_eq!(Subgroup::of_words(&group, &words, &mut budget()).unwrap().order() * index, group.order());
                sizes.push(conjugates(action, &words));
            }
            expected.sort_unstable();
            sizes.sort_unstable();
            assert_eq!(sizes, expected, "{name}, index {index}");
        }
    }
}

#[test]
fn a_group_too_large_for_a_table_multiplies_by_walking() {
    let group = finite_group("group < a, b | a^2, b^3, (ab)^7, [a,b]^8 >");
    let facts = Facts::new(&group, &mut budget()).unwrap();
    assert_eq!((group.order(), facts.centre.order(), facts.derived.order()), (10752, 1, 10752));
    assert!(!facts.is_simple && !facts.is_solvable);
}

#[test]
fn left_and_right_cosets_agree_just_for_normal_subgroups() {
    let group = finite_group("S4");
    for class in Lattice::new(&group, &mut budget()).unwrap().classes {
        let [left, right] =
            [Side::Left, Side::Right].map(|side| class.representative.cosets(&group, side, &mut budget()).unwrap());
        assert_eq!(left.of == right.of, class.is_normal());
        assert_eq!(class.representative.is_normal(&group), class.is_normal());
    }
}

#[test]
fn membership_is_decided_in_a_baumslag_solitar_group() {
    for text in ["group < a, t | t a t^-1 = a^2 >", "group < t, a | t a t^-1 = a^2 >"] {
        let group = read(text);
        let subgroup = [word(&group, "a")];
        let mut system = CosetSystem::new(&group, &subgroup, &mut budget()).unwrap();
        assert!(system.is_complete);
        for (element, expected) in
            [("t^3 a t^-3", true), ("t^-1 a t", false), ("t^-2 a^4 t^2", true), ("t^-2 a^6 t^2", false)]
        {
            assert_eq!(
                is_member(&group, &subgroup, &mut system, &word(&group, element), &mut budget()),
                Ok(expected),
                "{element}"
            );
        }
    }
}

proptest! {
    #![proptest_config(seeded(30))]

    #[test]
    fn folding_agrees_with_rewriting(subgroup in prop::collection::vec(words(4, 0..=4), 0..5), element in words(4, 0..=5)) {
        let group = read("F2");
        let mut folding = Folding::bouquet(&subgroup);
        while let Some(fold) = folding.next_fold() {
            folding.fold(&fold);
        }
        let reduced = freely_reduce(&element);
        let (arcs, end) = folding.read(&reduced);
        for generators in [&subgroup, &folding.basis()] {
            let mut system = CosetSystem::new(&group, generators, &mut budget()).unwrap();
            let expected = is_member(&group, generators, &mut system, &element, &mut budget()).unwrap();
            prop_assert_eq!(arcs.len() == reduced.len() && end == Node::ROOT, expected);
        }
        match CosetSearch::new(&group, &subgroup).index(&mut budget()).unwrap() {
            Verdict::Finite(index, _) => prop_assert_eq!((index, folding.gap(4)), (folding.nodes.len().into(), None)),
            Verdict::Infinite(_) => prop_assert!(folding.gap(4).is_some()),
        }
    }
}
