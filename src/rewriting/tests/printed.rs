use super::*;
use crate::rewriting::printed::{Dropping, PrintedKnuthBendix, RewriteLeft};
use crate::testing::{presentation, seeded, word};

#[test]
fn the_final_reduction_rewrites_with_the_rules_found() {
    let square = presentation("monoid < a, b | aa = b >");
    let mut run = PrintedKnuthBendix::new(&square, Order::shortlex());
    while run.step(&mut budget()).unwrap() {}
    assert_eq!(spell(&square, &run.reduced_rules()), ["a^2 -> b", "b a -> a b"]);
}

#[test]
fn rewriting_from_the_left_follows_the_sample_path() {
    let a4 = presentation("monoid < a, b | aa = 1, abba = bab, bbb = 1, baba = abb, abab = bba, bbabb = aba >");
    let rules = typed_rules(&a4, &Order::shortlex());
    let (mut state, mut path) = (RewriteLeft::new(&word(&a4, "babbbaaabbabbbaba")), Vec::new());
    while state.shift() {
        if let Some(suffix) = state.suffix(&rules, &|_| false, &mut budget()).unwrap() {
            state.replace(&rules, suffix, &budget()).unwrap();
            path.push(a4.alphabet.names(&state.word()).concat());
        }
    }
    assert_eq!(path, ["baaaabbabbbaba", "baabbabbbaba", "bbbabbbaba", "abbbaba", "aaba", "ba"]);
}

#[test]
fn the_words_congruent_to_a_commutative_word_are_its_rearrangements() {
    let abelian = presentation("monoid < a, b | ab = ba >");
    let mut class = CongruentWords::new(abelian.monoid_relations(), &word(&abelian, "aabbb"));
    while !matches!(class.step(&mut budget()).unwrap(), Found::Nothing) {}
    assert_eq!(class.list.len(), 10);
    assert_eq!(class.list[class.place(&word(&abelian, "bbbaa")).unwrap()].distance, 6);
}

proptest! {
    #![proptest_config(seeded(150))]

    #[test]
    fn dropping_rules_at_once_ends_in_the_same_system(presentation in small_presentations(), which in 0..5usize) {
        let mut systems = Vec::new();
        for dropping in [Dropping::AtTheEnd, Dropping::AtOnce] {
            let mut run = PrintedKnuthBendix::new(&presentation, order(&presentation.alphabet, which)).dropping(dropping);
            let mut spent = budget();
            while run.step(&mut spent).unwrap() {
                prop_assume!(spent.work() < 50_000);
            }
            let mut rules = run.reduced_rules();
            rules.sort();
            systems.push(rules);
        }
        prop_assert_eq!(&systems[0], &systems[1]);
    }
}
