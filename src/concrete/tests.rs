use num_bigint::BigUint;
use proptest::prelude::*;

use super::{Composition, Domain, Element, Representation, giant, schreier_sims};
use crate::testing::{budget, seeded};
use crate::words::Letter;

fn maps(composition: Composition, generators: Vec<Element>) -> Representation {
    let identity = Element::map((0..generators[0].images().len()).map(Some));
    Representation::new(Domain::Maps { first_point: 1, composition }, identity, generators)
}

fn permutation(degree: usize) -> impl Strategy<Value = Element> {
    Just((0..degree).collect::<Vec<_>>()).prop_shuffle().prop_map(|images| Element::map(images.into_iter().map(Some)))
}

fn check_order(representation: &Representation, generators: usize) {
    let words: Vec<_> = (0..generators).map(|index| vec![Letter::new(index)]).collect();
    let listed = representation.cayley_graph(false, usize::MAX, &mut budget()).unwrap().unwrap().node_count();
    assert_eq!(representation.order_of(&words, &mut budget()).unwrap(), Some(listed.into()));
}

proptest! {
    #![proptest_config(seeded(40))]

    #[test]
    fn the_order_is_the_number_of_permutations_listed(generators in prop::collection::vec(permutation(6), 1..4)) {
        check_order(&maps(Composition::LeftToRight, generators.clone()), generators.len());
    }

    #[test]
    fn jordan_agrees_with_schreier_sims(generators in prop::collection::vec(permutation(10), 1..3)) {
        if let Some(order) = giant::order(&generators, &mut budget()).unwrap() {
            prop_assert_eq!(order, schreier_sims::order(&generators, &mut budget()).unwrap());
        }
    }

    #[test]
    fn a_matrix_has_an_inverse_when_its_determinant_is_a_unit(entries in [0..60i64, 0..60, 0..60, 0..60], modulus in 2..13u16) {
        let domain = Domain::Matrices { dimension: 2, modulus };
        let matrix = Element::matrix(entries, modulus);
        let identity = Element::matrix([1, 0, 0, 1], modulus);
        let is_unit = num_integer::gcd(entries[0] * entries[3] - entries[1] * entries[2], modulus.into()) == 1;
        let product = domain.inverse(&matrix).map(|inverse| domain.product(&matrix, &inverse));
        prop_assert_eq!(product, is_unit.then(|| identity.clone()));
        if is_unit {
            check_order(&Representation::new(domain, identity, vec![matrix, Element::matrix([1, 1, 0, 1], modulus)]), 2);
        }
    }
}

#[test]
fn a_large_symmetric_group_is_recognised() {
    let cycle = Element::map((1..=500).map(|point| Some(point % 500)));
    let swap = Element::map([1, 0].into_iter().chain(2..500).map(Some));
    let factorial: BigUint = (1..=500u32).map(BigUint::from).product();
    assert_eq!(giant::order(&[cycle, swap], &mut budget()).unwrap(), Some(factorial));
}

#[test]
fn rows_are_kernels_when_the_left_factor_acts_first() {
    let generators = vec![Element::map([Some(1), Some(1), None, Some(0)]), Element::map([1, 2, 3, 0].map(Some))];
    let word = [Letter(0), Letter(1)];
    let shown = |composition| {
        let maps = maps(composition, generators.clone());
        [maps.describe(&word), maps.row_label(&word).unwrap(), maps.column_label(&word).unwrap()]
    };
    assert_eq!(shown(Composition::LeftToRight), ["[3 3 - 2]", "{1,2} {4}", "{2,3}"]);
    assert_eq!(shown(Composition::RightToLeft), ["[2 - 1 2]", "{1,2}", "{1,4} {3}"]);
}
