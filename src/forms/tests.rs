//! Each method beside one that knows nothing of the form.

use num_bigint::BigUint;
use proptest::prelude::*;

use super::*;
use crate::budget::Progress;
use crate::presentation::{Kind, Presentation};
use crate::schedule::Advance;
use crate::solver::{Comparison, Method, Solver, Verdict};
use crate::testing::{budget, presentation, presentations, seeded, word, words};
use crate::words::{Letter, Word, freely_reduce, invert};

/// The labels of the pairs (0, 1), (0, 2), (1, 2), (0, 3), …, where 0 means no relation.
fn with_labels(kind: &str, labels: &[usize], relation: fn(&str, &str, usize) -> String) -> Presentation {
    let rank = (1..).find(|rank| rank * (rank - 1) / 2 >= labels.len()).unwrap();
    let names: Vec<String> = (0..rank).map(|s| format!("s{s}")).collect();
    let pairs = (0..rank).flat_map(|t| (0..t).map(move |s| (s, t))).zip(labels).filter(|(_, label)| **label > 0);
    let relations: Vec<String> = pairs.map(|((s, t), &label)| relation(&names[s], &names[t], label)).collect();
    presentation(&format!("{kind} < {} | {} >", names.join(", "), relations.join(", ")))
}

fn coxeter(labels: &[usize]) -> Presentation {
    let mut group = with_labels("group", labels, |s, t, label| format!("({s} {t})^{label}"));
    group.relations.extend(group.alphabet.letters().step_by(2).map(|s| (vec![s, s], vec![])));
    group
}

fn artin(kind: &str, labels: &[usize]) -> Presentation {
    with_labels(kind, labels, |s, t, label| {
        let side = |pair: [&str; 2]| pair.into_iter().cycle().take(label).collect::<Vec<_>>().join(" ");
        format!("{} = {}", side([s, t]), side([t, s]))
    })
}

/// The labels of a diagram with these edges, all of label 3.
fn graph(rank: usize, edges: &[(usize, usize)]) -> Vec<usize> {
    (0..rank).flat_map(|t| (0..t).map(move |s| 2 + usize::from(edges.contains(&(s, t))))).collect()
}

fn path(rank: usize) -> Vec<(usize, usize)> {
    (1..rank).map(|t| (t - 1, t)).collect()
}

/// The same group by relators that are rotated, inverted and reordered.
fn respelt(group: &Presentation, seed: usize) -> Presentation {
    let relator = |(number, (u, v)): (usize, &(Word, Word))| {
        let mut relator = [&u[..], &invert(v)].concat();
        let shift = (seed + 3 * number) % relator.len();
        relator.rotate_left(shift);
        if (seed >> number) & 1 == 1 { (vec![], invert(&relator)) } else { (relator, vec![]) }
    };
    Presentation { relations: group.relations.iter().enumerate().rev().map(relator).collect(), ..group.clone() }
}

fn recognised(group: &Presentation) -> Coxeter {
    Coxeter::recognise(group, &mut budget()).unwrap().unwrap()
}

fn order(group: &Presentation) -> Option<(String, String)> {
    match recognised(group).size() {
        CoxeterSize::Finite(order, name) => Some((order.to_string(), name)),
        CoxeterSize::Infinite(_) => None,
    }
}

#[test]
fn the_finite_coxeter_groups_have_their_orders() {
    let forked = |rank: usize, at| graph(rank, &[&path(rank - 1)[..], &[(at, rank - 1)]].concat());
    for (labels, size, name) in [
        (graph(9, &path(9)), "3628800", "A9"),
        (vec![3, 2, 3, 2, 2, 4], "384", "B4"),
        (forked(5, 1), "1920", "D5"),
        (forked(6, 2), "51840", "E6"),
        (forked(7, 2), "2903040", "E7"),
        (forked(8, 2), "696729600", "E8"),
        (vec![3, 2, 4, 2, 2, 3], "1152", "F4"),
        (vec![5, 2, 3, 2, 2, 3], "14400", "H4"),
        (vec![2, 2, 1000], "4000", "A1 × I2(1000)"),
    ] {
        assert_eq!(order(&coxeter(&labels)), Some((size.into(), name.into())));
    }
    for labels in [forked(9, 2), forked(8, 3), vec![3, 2, 5, 2, 2, 3], vec![3, 3, 3], vec![6, 2, 3], vec![4, 2, 4]] {
        assert_eq!(order(&coxeter(&labels)), None, "{labels:?}");
    }
}

#[test]
fn only_the_form_is_recognised() {
    let is_coxeter = |text| Coxeter::recognise(&presentation(text), &mut budget()).unwrap().is_some();
    assert!(is_coxeter("monoid < a, b | aa = 1, 1 = bb, aba = bab >"));
    assert!(is_coxeter("group < a, b, c | a^2, b^-2, c^2, (ab)^3, (bc)^3, [a, c], (abc)^4 >"));
    assert!(!is_coxeter("group < a, b, c | a^2, b^2, c^2, (ab)^3, (bc)^3, [a, c], (abc)^2 >"));
    assert!(!is_coxeter("group < a, b | a^2, b^4, (ab)^3 >"));
    assert!(!is_coxeter("group < a, b | a^2, b^2, (ab)^2, (ab)^3 >"));
    assert_eq!(order(&presentation("group < a, b | a^2, b^2, (ab)^6, (ba)^9 >")).unwrap().0, "6");
    let is_artin = |text| Artin::recognise(&presentation(text), &mut budget()).unwrap().is_some();
    assert!(is_artin("monoid < a, A, b, B | aA = 1, Aa = 1, bB = 1, Bb = 1, aba = bab >"));
    assert!(is_artin("group < a, b | aba = bab, (ab)^3 = (ba)^3 >"));
    assert!(!is_artin("group < a, b | aba = bab, (ab)^6 >"));
    assert!(!is_artin("group < a, b, c | aba = bab, bcb = cbc, aca = cac >"));
    assert!(!is_artin("monoid < a, b | aba = bab, a^2 b = b^2 a >"));
}

/// Artin's action on the free group, which is faithful.
fn images(strands: usize, braid: &[Letter]) -> Vec<Word> {
    let mut images: Vec<Word> = (0..strands).map(|strand| vec![Letter::new(2 * strand)]).collect();
    for letter in braid {
        let [x, y] = &mut images[letter.index() / 2..][..2] else { unreachable!() };
        (*x, *y) = match letter.index() % 2 {
            0 => (freely_reduce(&[&x[..], y, &invert(x)].concat()), x.clone()),
            _ => (y.clone(), freely_reduce(&[&invert(y)[..], x, y].concat())),
        };
    }
    images
}

fn labels(choices: &[usize], pairs: &[usize]) -> impl Strategy<Value = Vec<usize>> + use<> {
    let label = prop::sample::select(choices.to_vec());
    prop::sample::select(pairs.to_vec()).prop_flat_map(move |pairs| prop::collection::vec(label.clone(), pairs))
}

/// The word with a relator put in.
fn padded(group: &Presentation, word: &[Letter], seed: usize) -> Word {
    let (u, v) = &group.relations[seed % group.relations.len()];
    let (head, tail) = word.split_at(seed % (word.len() + 1));
    [head, u, &invert(v), tail].concat()
}

proptest! {
    #![proptest_config(seeded(60))]

    #[test]
    fn coxeter_groups_agree_with_completion(
        labels in labels(&[0, 2, 2, 2, 3, 3, 4, 5, 6, 7, 10], &[3, 6]), seed in 0..1000_usize, u in words(6, 0..=14),
    ) {
        let (group, budget) = (respelt(&coxeter(&labels), seed), &mut budget());
        let form = recognised(&group);
        let least = form.reduce(&u, budget).unwrap();
        prop_assert_eq!(&form.reduce(&padded(&group, &u, seed), budget).unwrap(), &least);
        let mut ball = crate::solver::Ball::new(Word::new(), group.alphabet.len(), false);
        while ball.within().len() <= 5 {
            ball.grow(&mut |word, budget| form.reduce(word, budget), budget).unwrap();
        }
        let within = form.growth(5, budget).unwrap().into_iter().sum::<BigUint>();
        prop_assert_eq!(within, ball.within()[5].into());

        let mut solver = Solver::new(&group, Method::KnuthBendix);
        let Some(verdict) = solver.size_within(150_000, budget).unwrap() else { return Ok(()) };
        let size = if let Verdict::Finite(size, _) = verdict { Some(size.to_string()) } else { None };
        prop_assert_eq!(order(&group).map(|order| order.0), size);
        prop_assert_eq!(least, solver.normal_form(&u, budget).unwrap());
        prop_assert_eq!(form.growth(30, budget).unwrap(), solver.growth(30, budget).unwrap());
    }

    #[test]
    fn braids_have_one_normal_form_each(u in words(8, 0..=12), seed in 0..1000_usize) {
        let (group, budget) = (respelt(&artin("group", &graph(4, &path(4))), seed), &mut budget());
        let form = Artin::recognise(&group, budget).unwrap().unwrap();
        let normal = form.reduce(&u, budget).unwrap();
        prop_assert_eq!(images(5, &normal), images(5, &u));
        prop_assert_eq!(form.reduce(&padded(&group, &padded(&group, &u, seed), seed / 7), budget).unwrap(), normal);
    }

    #[test]
    fn the_normal_form_is_one_word_in_every_finite_type(
        labels in prop::sample::select(vec![vec![5, 2, 3], vec![3, 2, 4], vec![7, 2, 2], vec![3, 2, 4, 2, 2, 3]]),
        u in words(6, 0..=10), seed in 0..1000_usize,
    ) {
        let (group, budget) = (artin("group", &labels), &mut budget());
        let form = Artin::recognise(&group, budget).unwrap().unwrap();
        let normal = form.reduce(&u, budget).unwrap();
        prop_assert_eq!(&form.reduce(&padded(&group, &u, seed), budget).unwrap(), &normal);
        let image = recognised(&coxeter(&labels));
        prop_assert_eq!(image.reduce(&normal, budget).unwrap(), image.reduce(&u, budget).unwrap());
    }

    #[test]
    fn artin_monoids_have_as_many_normal_forms_as_completion_leaves_words(labels in labels(&[0, 2, 3, 4, 5], &[3])) {
        let (monoid, budget) = (artin("monoid", &labels), &mut budget());
        let form = Artin::recognise(&monoid, budget).unwrap().unwrap();
        let mut completion = LengthCompletion::new(&monoid, budget).unwrap();
        let system = completion.system_for(5, u64::MAX, budget).unwrap().unwrap();
        let mut normal_forms = std::collections::BTreeMap::new();
        for number in 0..3_usize.pow(5) {
            let u: Word = (0..5).map(|place| Letter::new(number / 3_usize.pow(place) % 3)).collect();
            let least = system.reduce(&u, budget).unwrap();
            prop_assert_eq!(normal_forms.entry(form.reduce(&u, budget).unwrap()).or_insert(least.clone()), &least);
            prop_assert_eq!(form.reduce(&u, budget).unwrap(), form.reduce(&least, budget).unwrap());
        }
    }

    #[test]
    fn completion_up_to_a_length_finds_the_least_word_of_a_class(
        mut monoid in presentations(Kind::Monoid, 3, 4, 4), u in words(3, 0..=6),
    ) {
        for (left, right) in &mut monoid.relations {
            right.resize(left.len(), Letter(0));
        }
        let mut class = std::collections::BTreeSet::from([u.clone()]);
        let mut waiting = vec![u.clone()];
        while let Some(word) = waiting.pop() {
            for (old, new) in monoid.relations.iter().flat_map(|(l, r)| [(l, r), (r, l)]) {
                let starts = (0..word.len()).filter(|&start| word[start..].starts_with(old));
                let next = starts.map(|start| [&word[..start], new, &word[start + old.len()..]].concat());
                waiting.extend(next.filter(|next| class.insert(next.clone())));
            }
        }
        let budget = &mut budget();
        let mut completion = LengthCompletion::new(&monoid, budget).unwrap();
        let system = std::iter::repeat_with(|| completion.system_for(6, 100, budget).unwrap()).flatten().next().unwrap();
        prop_assert_eq!(&system.reduce(&u, budget).unwrap(), class.first().unwrap());
    }

    #[test]
    fn prefix_maps_separate_only_different_words(
        monoid in prop_oneof![presentations(Kind::Monoid, 2, 2, 3), presentations(Kind::Group, 2, 2, 3)],
        u in words(2, 0..=4), v in words(2, 0..=4),
    ) {
        let budget = &mut budget();
        let mut search = PrefixSearch::new(&monoid, budget).unwrap();
        let Some(action) = search.separate([&u, &v], 100_000, budget).unwrap() else { return Ok(()) };
        prop_assert_ne!(action.table(&u, budget).unwrap(), action.table(&v, budget).unwrap());
        for (left, right) in monoid.monoid_relations() {
            prop_assert_eq!(action.table(&left, budget).unwrap(), action.table(&right, budget).unwrap());
        }
        let mut solver = Solver::new(&monoid, Method::KnuthBendix);
        let comparison = budget.at_most(200_000, |budget| solver.equal(&u, &v, budget)).unwrap();
        prop_assert!(!matches!(comparison, Some(Comparison::Equal(_))));
    }

    #[test]
    fn an_index_times_an_order_is_the_size(mut group in presentations(Kind::Group, 3, 2, 6), labels in labels(&[2, 3, 4], &[3])) {
        group.relations.retain(|(u, v)| u.len() + v.len() > 7);
        group.relations.extend(coxeter(&labels).relations);
        let verdict = Solver::new(&group, Method::ToddCoxeter).size_within(50_000, &mut budget()).unwrap();
        let Some(Verdict::Finite(size, _)) = verdict else { return Ok(()) };
        prop_assert!(by_subgroup(&group).is_none_or(|found| found == size));
    }
}

fn by_subgroup(group: &Presentation) -> Option<BigUint> {
    let budget = &mut budget();
    let mut search = SubgroupSearch::new(group, budget).unwrap();
    while search.advance(50_000, budget).unwrap() == Progress::Paused && budget.work() < 2_000_000 {}
    search.found.map(|found| found.subgroup_order * found.index)
}

#[test]
fn the_order_of_the_subgroup_is_proved_and_not_taken_from_its_relator() {
    let size = |text| by_subgroup(&presentation(text)).map(|order| order.to_string());
    assert_eq!(size("group < a, b | a^2, b^3, (ab)^7, [a, b]^4 >").unwrap(), "168");
    assert_eq!(size("monoid < a, b | a^2 = 1, b^4 = 1, (a b^9)^3 = 1 >").unwrap(), "24");
    // The power ab has the order 5 here, so the next power is tried.
    assert_eq!(size("group < a, b | a^2, b^3, (ab)^10, (ab)^15 >").unwrap(), "60");
    // Every subgroup is normal, and acts on its cosets as the identity.
    assert_eq!(size("group < a, b | a^4, a^2 = b^2, aba = b >"), None);
    let carmichael = "group < a, b, c, d | a^3, b^3, c^3, d^3, (ab)^2, (ac)^2, (ad)^2, (bc)^2, (bd)^2, (cd)^2 >";
    let (group, budget) = (presentation(carmichael), &mut budget());
    let mut search = SubgroupSearch::new(&group, budget).unwrap();
    assert_eq!(search.advance(1, budget).unwrap(), Progress::Done);
    assert_eq!(search.found.map(|found| (found.subgroup_order, found.index)), Some((60u32.into(), 6)));
}

#[test]
fn thompsons_group_is_not_abelian_however_it_is_spelt() {
    for text in [
        "group < a, b | [a b^-1, a^-1 b a], [a b^-1, a^-2 b a^2] >",
        "group < b, a | [a^-1 b, a b a^-1], [a^-1 b, a^2 b a^-2] >",
    ] {
        let (group, budget) = (respelt(&presentation(text), 5), &mut budget());
        let words = ["ab", "ba"].map(|text| word(&group, text));
        let mut search = PrefixSearch::new(&group, budget).unwrap();
        assert!(search.separate([&words[0], &words[1]], 1_000_000, budget).unwrap().is_some());
    }
}

#[test]
fn the_solver_counts_elements_by_their_normal_forms() {
    let growth = |group: &Presentation, up_to| {
        let counts = Solver::new(group, Method::Auto).growth(up_to, &mut budget()).unwrap();
        counts.iter().map(BigUint::to_string).collect::<Vec<_>>().join(" ")
    };
    // By Bott's formula, and by Artin's action on the free group.
    assert_eq!(growth(&coxeter(&graph(9, &[&path(8)[..], &[(2, 8)]].concat())), 6), "1 9 44 156 450 1122 2508");
    assert_eq!(growth(&artin("group", &graph(4, &path(4))), 3), "1 8 44 206");
}
