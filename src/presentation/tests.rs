use proptest::prelude::*;

use super::{Kind, Presentation};
use crate::testing::{presentation, presentations, seeded};
use crate::words::Alphabet;

/// Names that could be taken for something else.
const NAMES: [&str; 26] = [
    "a", "b", "ab", "A", "e", "i", "d", "id", "0", "1", "10", "ε", "λ", "σ1", "x", "x1", "x12", "x1_2", "a'",
    "a\u{304}", "F", "end", "IdWord", "Comm", "push_it", "αb",
];

fn any_presentation() -> impl Strategy<Value = Presentation> {
    let kinds = prop::sample::select(&[Kind::Monoid, Kind::Semigroup, Kind::Group, Kind::InverseMonoid][..]);
    (kinds, prop::sample::subsequence(&NAMES[..], 1..9).prop_shuffle()).prop_flat_map(|(kind, names)| {
        let alphabet = Alphabet::new(names.iter().map(|&name| name.to_owned()).collect(), kind.has_inverses());
        (presentations(kind, names.len(), 3, 6), 1..4usize).prop_map(move |(mut presentation, power)| {
            presentation.relations[0].0 = presentation.relations[0].0.repeat(power);
            Presentation { alphabet: alphabet.clone(), ..presentation }
        })
    })
}

proptest! {
    #![proptest_config(seeded(500))]

    #[test]
    fn the_plain_form_and_latex_read_back(original in any_presentation()) {
        for text in [original.to_string(), original.to_latex()] {
            prop_assert_eq!(text.parse(), Ok(original.clone()), "{}", text);
        }
    }

    #[test]
    fn gap_and_kbmag_read_back_under_their_names(original in any_presentation()) {
        let alphabet = Alphabet::new(original.variables(), original.kind.has_inverses());
        let renamed = Presentation { alphabet, ..original.clone() };
        let is_presentable = original.kind != Kind::InverseMonoid;
        let read = |text: Option<String>| text.map(|text| presentation(&text));
        prop_assert_eq!(read(original.to_gap()), is_presentable.then(|| renamed.clone()));
        let kind = if original.kind == Kind::Semigroup { Kind::Monoid } else { original.kind };
        prop_assert_eq!(read(original.to_kbmag()), is_presentable.then_some(Presentation { kind, ..renamed }));
    }
}

#[test]
fn exports_look_as_their_programs_expect() {
    let group = presentation("group <σ1, b | σ1^2, (σ1 b^-1)^3 = b>");
    let latex = r"\mathrm{Gp}\langle \sigma_{1}, b \mid \sigma_{1}^{2} = 1,\; (\sigma_{1}\,b^{-1})^{3} = b \rangle";
    assert_eq!(group.to_latex(), latex);
    assert!(
        group
            .to_gap()
            .unwrap()
            .ends_with("b := F.2;;\nG := F / [\n  [sigma1^2, One(F)],\n  [(sigma1*b^-1)^3, b]\n];\n")
    );
    assert!(group.to_kbmag().unwrap().contains("inverses := [SIGMA1, sigma1, B, b]"));
}

#[test]
fn data_gives_the_typed_presentation_or_a_clear_error() {
    let typed = presentation("group <a, b | a^2, ba = a b^-1>");
    assert_eq!(typed.relations().collect::<Vec<_>>(), [(vec![1, 1], vec![]), (vec![2, 1], vec![1, -2])]);
    assert_eq!(Presentation::new(Kind::Group, ["a", "b"], typed.relations()), Ok(typed));
    for (kind, names, word, phrase) in [
        (Kind::Group, ["a", "a"], vec![1], "twice"),
        (Kind::Group, ["a", "b c"], vec![1], "cannot be the name"),
        (Kind::Group, ["a", "b"], vec![i32::MIN], "1 to 2"),
        (Kind::Monoid, ["a", "b"], vec![-1], "no inverses"),
        (Kind::Semigroup, ["a", "b"], vec![], "empty word"),
    ] {
        let error = Presentation::new(kind, names, [(word, vec![1])]).unwrap_err();
        assert!(error.message.contains(phrase), "{error}");
    }
}
