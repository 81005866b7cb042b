use proptest::prelude::*;

use super::{check, read, solver};
use crate::groups::{Likeness, compare};
use crate::presentation::Presentation;
use crate::testing::{budget, seeded};

fn likeness(first: &Presentation, second: &Presentation) -> Likeness {
    let likeness = compare([first, second], [&mut solver(first), &mut solver(second)], &mut budget()).unwrap();
    if let Likeness::Isomorphic(isomorphism) = &likeness {
        check([first, second], isomorphism);
    }
    likeness
}

#[test]
fn isomorphic_presentations_get_maps_both_ways() {
    let pairs = [
        ("C2 x S3", "D6"),
        ("C4 x C6 x Z", "C2 x Z x C12"),
        ("semigroup < a | a^4 = a >", "C3"),
        (
            "monoid < a, b | a^2 = a, b^2 = b, aba = ab, bab = ab >",
            "monoid < a, b | a^2 = a, b^2 = b, aba = ba, bab = ba >",
        ),
        ("group < a, b | aba = bab >", "group < x, y, z | xy = yz = zx >"),
        ("group < a, b | a^2 = b^4 >", "group < x, y | x y x = y^3 >"),
    ];
    for (first, second) in pairs {
        assert!(matches!(likeness(&read(first), &read(second)), Likeness::Isomorphic(_)), "{first}");
    }
}

#[test]
fn other_presentations_get_an_invariant_that_differs() {
    let pairs = [
        ("C4", "Z", "The first has the size 4, and the second is infinite."),
        ("D4", "Q8", "elements of order 2 is 5 in the first, and 1 in the second"),
        ("C4 x C4", "C4 : C4", "Only the first is abelian."),
        ("LeftZeroSemigroup(3)", "RightZeroSemigroup(3)", "R-classes is 3 in the first, and 1"),
        ("F2", "Z^2", "Only the second is abelian."),
        ("BS(1,2)", "BS(1,3)", "abelianisation of the first is Z, and that of the second is C2 x Z"),
        ("B3", "T(2,5)", "subgroups of index 3"),
    ];
    for (first, second, phrase) in pairs {
        let Likeness::Different(reason) = likeness(&read(first), &read(second)) else { panic!("{first}") };
        assert!(reason.contains(phrase), "{reason}");
    }
}

/// A semigroup of order 3 by its table, if that is associative.
fn semigroup(table: &[usize]) -> Option<Presentation> {
    let triples = (0..27).map(|n| (n / 9, n / 3 % 3, n % 3));
    let times = |x: usize, y: usize| table[3 * x + y];
    let relations: Vec<String> = (0..9).map(|n| format!("x{} x{} = x{}", n / 3, n % 3, table[n])).collect();
    let is_associative = triples.into_iter().all(|(x, y, z)| times(times(x, y), z) == times(x, times(y, z)));
    is_associative.then(|| read(&format!("semigroup < x0, x1, x2 | {} >", relations.join(", "))))
}

#[test]
fn there_are_24_semigroups_of_order_3() {
    let tables = (0..3usize.pow(9)).map(|code| (0..9).map(|place| code / 3usize.pow(place) % 3).collect::<Vec<_>>());
    let mut distinct: Vec<Presentation> = Vec::new();
    for semigroup in tables.filter_map(|table| semigroup(&table)) {
        if distinct.iter().all(|other| matches!(likeness(&semigroup, other), Likeness::Different(_))) {
            distinct.push(semigroup);
        }
    }
    assert_eq!(distinct.len(), 24);
}

proptest! {
    #![proptest_config(seeded(20))]

    #[test]
    fn an_abelian_group_is_isomorphic_to_its_name(rows in prop::collection::vec([-6..7, -6..7, -6..7], 0..3)) {
        let relators: String = rows.iter().map(|[a, b, c]| format!(", a^{a} b^{b} c^{c}")).collect();
        let group = read(&format!("group < a, b, c | ab = ba, ac = ca, bc = cb{relators} >"));
        let factors = crate::groups::abelian::Decomposition::new(&group, &mut budget()).unwrap().unwrap();
        check([&group, &read(&factors.name().to_string())], &factors.isomorphism(&group).unwrap());
    }
}
