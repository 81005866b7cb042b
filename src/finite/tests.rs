use std::collections::BTreeSet;
use std::rc::Rc;

use proptest::prelude::*;

use super::*;
use crate::presentation::{Kind, Presentation};
use crate::solver::{Method, Solver, Verdict};
use crate::testing::{budget, presentation, presentations, seeded, word};
use crate::words::Node;

fn monoid(given: &Presentation, method: Method) -> Rc<FiniteMonoid> {
    Solver::new(given, method).monoid(&mut budget()).unwrap().ok().unwrap()
}

#[test]
fn a_monogenic_semigroup_has_its_index_and_period() {
    let given = presentation("semigroup < a | a^8 = a^5 >");
    let cyclic = monoid(&given, Method::Auto);
    let powers = |text| cyclic.index_and_period(cyclic.evaluate(&word(&given, text)), &mut budget()).unwrap();
    assert_eq!([powers("a"), powers("a^2"), powers("a^3"), powers("a^6")], [(5, 3), (3, 3), (2, 1), (1, 1)]);
    assert_eq!((cyclic.identity(), cyclic.zero()), (None, None));
}

#[test]
fn a_semigroup_may_have_an_identity_and_a_zero() {
    let given = presentation("semigroup < a, z | a^4 = a, az = z, za = z, zz = z >");
    let found = monoid(&given, Method::Auto);
    let element = |text| Some(found.evaluate(&word(&given, text)));
    assert_eq!((found.identity(), found.zero()), (element("a^3"), element("z")));
}

proptest! {
    #![proptest_config(seeded(150))]

    #[test]
    fn greens_relations_match_their_definitions(
        given in prop_oneof![presentations(Kind::Monoid, 2, 5, 4), presentations(Kind::Semigroup, 2, 5, 4)],
    ) {
        let budget = &mut budget();
        let verdict = Solver::new(&given, Method::ToddCoxeter).size_within(20_000, budget).unwrap();
        let Some(Verdict::Finite(..)) = verdict else { return Ok(()) };
        let found = monoid(&given, Method::ToddCoxeter);
        let from_rules = monoid(&given, Method::KnuthBendix);
        prop_assert_eq!(found.right(), from_rules.right());

        let green = Green::new(&found, budget).unwrap();
        let times = |x: Node, y: Node| found.right().walk(x, &found.word(y)).unwrap();
        let all = || found.right().nodes();
        let right: Vec<BTreeSet<Node>> = all().map(|x| all().map(|s| times(x, s)).collect()).collect();
        let left: Vec<BTreeSet<Node>> = all().map(|x| all().map(|s| times(s, x)).collect()).collect();
        let both: Vec<BTreeSet<&Node>> = left.iter().map(|l| l.iter().flat_map(|y| &right[y.index()]).collect()).collect();
        for (x, y) in found.elements().flat_map(|x| found.elements().map(move |y| (x, y))) {
            let (r, l) = (right[x.index()] == right[y.index()], left[x.index()] == left[y.index()]);
            prop_assert_eq!(found.product(x, y, budget).unwrap(), times(x, y));
            prop_assert_eq!(green.r_class(x) == green.r_class(y), r);
            prop_assert_eq!(green.l_class(x) == green.l_class(y), l);
            prop_assert_eq!(green.h_class(x) == green.h_class(y), r && l);
            prop_assert_eq!(green.d_class(x) == green.d_class(y), both[x.index()] == both[y.index()]);
        }
        prop_assert_eq!(green.total(|class| class.idempotents), found.elements().filter(|&x| times(x, x) == x).count());
        prop_assert_eq!(found.is_commutative(), all().all(|x| all().all(|y| times(x, y) == times(y, x))));
    }
}
