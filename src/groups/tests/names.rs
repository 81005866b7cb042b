use super::{check, read, solver};
use crate::groups::{Commuting, Identity, identify};
use crate::input::names::parse;
use crate::testing::budget;

fn identity(text: &str) -> Identity {
    let presentation = read(text);
    identify(&presentation, None, &mut solver(&presentation), &mut budget()).unwrap()
}

/// Each name must be the expected one, read back in both its spellings, and come with a true isomorphism.
fn are_proved(cases: &[(&str, &str)]) {
    for &(text, expected) in cases {
        let identity = identity(text);
        let name = identity.name.clone().unwrap_or_else(|| panic!("{text} has no name"));
        assert_eq!(name.to_string(), expected, "{text}");
        for spelling in [name.to_string(), name.phrase()] {
            let read_back = parse(&spelling, &mut Vec::new()).unwrap().unwrap_or_else(|| panic!("{spelling}"));
            assert_eq!(read_back.presentation(&mut budget()), name.presentation(&mut budget()), "{spelling}");
        }
        let presentation = read(text);
        let (standard, isomorphism) =
            identity.proof(&presentation, &mut solver(&presentation), &mut budget()).unwrap().unwrap();
        check([&standard, &presentation], &isomorphism);
    }
}

#[test]
fn finite_groups_get_the_names_of_the_textbooks() {
    are_proved(&[
        ("group < a, b | a b^2, a b^3 >", "trivial group"),
        ("group < a, b | a^4, b^6, ab = ba >", "C2 x C12"),
        ("group < a, b | a^2, b^2, (ab)^2 >", "C2 x C2"),
        ("group < a, b | a^2, b^2, (ab)^3 >", "S3"),
        ("group < a, b | a^2, b^2, (ab)^6 >", "D6"),
        ("group < a, b | aba = b, bab = a >", "Q8"),
        ("group < a, b | a^3, b^4, b a b^-1 a >", "Dic3"),
        ("group < a, b | a^8, b^2, bab = a^3 >", "SD16"),
        ("group < a, b | a^7, b^3, b a b^-1 = a^4 >", "C7 : C3"),
        ("group < a, b | a^5, b^4, b a b^-1 = a^3 >", "C5 :_2 C4"),
        ("group < a, b | a^2, b^3, (ab)^3 >", "A4"),
        ("group < a, b | a^2, b^3, (ab)^4 >", "S4"),
        ("group < a, b | a^3 = b^3 = (ab)^2 >", "SL(2, 3)"),
        ("group < a, b | a^3 = b^5 = (ab)^2 >", "SL(2, 5)"),
        ("group < a, b | a^2, b^3, (ab)^7, [a,b]^4 >", "PSL(2, 7)"),
        ("group < a, b, c | a^2, b^2, c^2, (ab)^3, (bc)^5, (ac)^2 >", "C2 x A5"),
        ("D6 x S3", "C2 x S3 x S3"),
        ("monoid < a, b | a^2 = 1, b^2 = 1, abab = baba >", "D4"),
    ]);
}

#[test]
fn a_group_in_no_family_is_described_and_proved_by_its_number() {
    for (number, description) in [("16, 3", "(C2 x C4) : C2"), ("48, 28", "C2 . S4"), ("36, 9", "(C3 x C3) : C4")] {
        let identity = identity(&format!("SmallGroup({number})"));
        assert_eq!(identity.standard().unwrap().to_string(), format!("SmallGroup({number})"));
        assert_eq!(identity.name.filter(|name| name.is_description()).unwrap().to_string(), description);
    }
}

#[test]
fn each_group_of_the_table_has_the_fingerprint_that_gap_gave_it() {
    for (order, count) in [(1, 1), (16, 14), (24, 15), (27, 5)] {
        for number in 1..=count {
            assert_eq!(identity(&format!("SmallGroup({order}, {number})")).small_group, Some((order, number)));
        }
    }
}

#[test]
fn infinite_groups_are_named_by_their_form() {
    are_proved(&[
        ("group < a, b | ababa >", "Z"),
        ("group < a, b, c | ab = ba, ac = ca, bc = cb, a^4 b^6, c^9 >", "C18 x Z"),
        ("group < a, b, c | abc, ab = ba >", "Z^2"),
        ("group < a, b, c | a^2 c^-2 b^2 >", "non-orientable surface group of genus 3"),
        ("group < a, b, c | a b a b c >", "F2"),
        ("group < a, b | a^2, (ab)^2 >", "D∞"),
        ("group < a, b | b^3, a^2 >", "PSL(2, Z)"),
        ("group < a, b | aba = bab, (aba)^4 >", "SL(2, Z)"),
        ("group < a, b | a^2 b^2 >", "Klein bottle group"),
        ("group < a, b | a^2 = b^3 >", "B3"),
        ("group < a, b | a^5 = b^2 >", "T(2, 5)"),
        ("group < x, y | x^-1 y x = y^2 >", "BS(1, 2)"),
        ("group < a, b | a^3, b^2, (ab)^7 >", "D(2, 3, 7)"),
        ("group < a, b | [a,[a,b]], [b,[a,b]] >", "integer Heisenberg group"),
        ("group < a, b, c, d | [a,b][c,d] >", "surface group of genus 2"),
        ("group < a, b, c | a^2, b^2, (ab)^3, ac = ca, bc = cb >", "S3 x Z"),
        ("group < a, b, c, d | b^4, c^2, (bc)^2 >", "D4 * F2"),
    ]);
}

#[test]
fn a_group_without_a_name_is_still_shown_not_to_be_abelian() {
    let identity = identity("group < a, b | a^2 b^2 a^-1 b^-1 a^3 b^5 >");
    assert!(identity.name.is_none() && matches!(identity.commuting, Commuting::Not(..)));
}

#[test]
fn the_standard_monoids_are_named() {
    are_proved(&[
        ("monoid < a, b | a^2 = 1, b^2 = b, ab = b >", "T2"),
        ("monoid < a, b | a^2 = 1, b^2 = b, abab = bab, baba = bab >", "I2"),
        ("monoid < a, b | a^2 = a, b^2 = b, aba = a, bab = b >", "Jones monoid of degree 3"),
        ("semigroup < a, b | ab = a, ba = b >", "left zero semigroup of order 2"),
        ("semigroup < a, b | a^2 = a, b^2 = b, aba = a, bab = b >", "rectangular band with 2 rows and 2 columns"),
        ("monoid < a | a^7 = a^3 >", "monogenic monoid of index 3 and period 4"),
        ("monoid < p, q | qp = 1 >", "bicyclic monoid"),
        ("monoid < a, b, c | c = ab >", "free monoid of rank 2"),
        ("monoid < a, b | bab = aba >", "braid monoid on 3 strands"),
        ("monoid < a, b | baa = aba, bba = bab >", "plactic monoid of rank 2"),
    ]);
}
