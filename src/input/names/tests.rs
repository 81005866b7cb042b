use super::parse;
use crate::presentation::Presentation;
use crate::solver::{Method, Solver, Verdict};
use crate::testing::budget;

fn size(text: &str) -> String {
    let presentation: Presentation = text.parse().unwrap_or_else(|fault| panic!("{text}: {fault}"));
    match Solver::new(&presentation, Method::Auto).size(&mut budget()).unwrap() {
        Verdict::Finite(size, _) => size.to_string(),
        Verdict::Infinite(_) => "infinite".to_owned(),
    }
}

#[test]
fn every_spelling_gives_the_same_name() {
    let spellings: &[(&str, &[&str])] = &[
        (
            "S4",
            &["S_4", "S₄", "$S_{4}$", "Sym(4)", "G := SymmetricGroup(4);", "the symmetric group S₄", "\\mathfrak{S}_4"],
        ),
        (
            "C2 x C6",
            &["C2xC6", "C₂ × C₆", "ℤ₂ ⊕ ℤ₆", "\\mathbb{Z}/2\\mathbb{Z} \\times \\mathbb{Z}_6", "DirectProduct(C2, C6)"],
        ),
        ("C2^3", &["C₂³", "(Z/2Z)^3", "C2 x (C2 x C2)"]),
        ("Z^2", &["ZxZ", "ℤ²", "ℤ × ℤ"]),
        ("SL(2, 3)", &["SL(2,3)", "SL_2(3)", "sl(2, 3)", "\\operatorname{SL}_2(\\mathbb{F}_3)", "SL(2,GF(3))"]),
        ("C7 : C3", &["C₇ ⋊ C₃", "C7:C3", "Z_7 \\rtimes Z_3", "the semidirect product C7 :_2 C3"]),
        ("C5 :_2 C4", &["C₅ ⋊₂ C₄", "C5 :_-3 C4"]),
        ("BS(1, -2)", &["BS(1,-2)", "the Baumslag-Solitar group BS(1, −2)"]),
        ("C2 * (C3 x S3)", &["C2 ∗ C3 × S3"]),
        ("C3 x D4", &["the direct product C₃ × D₄ (with D₄ of order 8)"]),
        ("C7 x C3", &["C7 :_1 C3"]),
        ("C2 x C2", &["the Klein four-group C₂ × C₂"]),
    ];
    for (name, texts) in spellings {
        for text in texts.iter().chain([name]) {
            assert_eq!(
                parse(text, &mut Vec::new()).unwrap().map(|name| name.to_string()).as_deref(),
                Some(*name),
                "{text}"
            );
        }
    }
}

#[test]
fn a_name_has_the_size_that_its_formula_gives() {
    let sizes = [
        ("C1", 1),
        ("V4", 4),
        ("D4", 8),
        ("D8 of order 8", 8),
        ("Dic3", 12),
        ("Q16", 16),
        ("SD16", 16),
        ("S2", 2),
        ("A4 x C3", 36),
        ("A6", 360),
        ("GL(2,2)", 6),
        ("GL(2,3)", 48),
        ("GL(2,4)", 180),
        ("SL(3,2)", 168),
        ("PGL(2,5)", 120),
        ("PSL(2,8)", 504),
        ("SL(2,9)", 720),
        ("SmallGroup(96, 131)", 96),
        ("SmallGroup(1, 1)", 1),
        ("PT2", 9),
        ("I3", 34),
        ("O4", 35),
        ("Jones monoid of degree 4", 14),
        ("Catalan monoid of degree 4", 14),
        ("RectangularBand(2, 3)", 6),
        ("RectangularBand(4, 2)", 8),
        ("null semigroup of order 3", 3),
        ("Brandt monoid", 6),
    ];
    for (name, expected) in sizes {
        assert_eq!(size(name), expected.to_string(), "{name}");
    }
}

#[test]
fn a_presentation_is_never_taken_for_a_name() {
    for text in
        ["a4", "Z^2, Y^3", "S4 = 1", "< S4 | S4^2 >", "A^2 = B^3 = 1", "", "()", "x", "C#", "(1 2 3)", "S4)", "\\"]
    {
        assert!(parse(text, &mut Vec::new()).unwrap().is_none(), "{text}");
    }
}

#[test]
fn a_name_that_fits_no_group_or_several_is_refused_at_its_place() {
    let faults = [
        ("C2 x SL(2,6)", 6, "No field has 6 elements"),
        ("C5 : C4", 1, "C5 :_2 C4 or C5 :_4 C4"),
        ("C5 : C3", 1, "only by fixing it"),
        ("C7 :_3 C3", 1, "cannot act"),
        ("(C2 x C2) : C4", 1, "does not say how"),
        ("S4 x Foo", 4, "Expected a name"),
        ("DihedralGroup(5)", 1, "write D5"),
        ("F20", 1, "Frobenius"),
        ("S99999999999999999999", 1, "from 1 to 100"),
        ("(C2^100)^100", 1, "at most 200"),
        ("C0", 1, "from 1"),
        ("SmallGroup(8, 6)", 1, "from 1 to 5"),
        ("S3 x T3", 1, "all be groups"),
    ];
    for (text, column, phrase) in faults {
        let fault = text.parse::<Presentation>().unwrap_err();
        assert!(fault.position() == Some((1, column)) && fault.message.contains(phrase), "{text}: {fault:?}");
    }
}

#[test]
fn a_dihedral_name_says_which_order_it_means() {
    let notes = |text| {
        let mut notes = Vec::new();
        parse(text, &mut notes).unwrap();
        notes.concat()
    };
    assert!(notes("C2 x D8").starts_with("D8 is read as the dihedral group of order 16."));
    assert_eq!(notes("the dihedral group D8 of order 16"), "");
}
