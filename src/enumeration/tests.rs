//! The tuned enumeration against the printed one, node merging, and known orders.

use proptest::prelude::{prop, prop_oneof, proptest};
use proptest::strategy::Strategy as _;

use super::node_merge::{BoundedCongruence, FirstGraph, MergeGraph, NodeMerge, monoid_size};
use super::printed::{Enumeration, Step};
use super::{CosetTable, Strategy, ToddCoxeter};
use crate::budget::{Budget, Limits, Progress};
use crate::error::{Error, Resource};
use crate::finite::FiniteMonoid;
use crate::presentation::{Kind, Presentation};
use crate::schedule::Advance;
use crate::testing::{budget, presentation, presentations, seeded, word, words};
use crate::words::{Letter, Node, Word, WordGraph};

const STRATEGIES: [Strategy; 3] = [Strategy::Auto, Strategy::Hlt, Strategy::Felsch];

/// Presentation, subgroup, nodes.
const KNOWN: &[(&str, &str, usize)] = &[
    ("monoid < | >", "", 1),
    ("semigroup < | >", "", 1),
    ("group < a | a >", "", 1),
    ("group < a | a^2, 1 >", "", 2),
    ("group < a | >", "a^7", 7),
    ("group < a, b | >", "a^2, b, a b a^-1", 2),
    ("group < a, b | a^2, b^3, (ab)^5 >", "", 60),
    ("group < a, b | a^2, b^3, (ab)^5 >", "b a b^-1", 30),
    ("group < a, b | a^2, b^2, (ab)^9 >", "", 18),
    ("group < a, b | a^2, b^6, a b a b, a b^3 a b^-3 >", "", 12),
    ("group < x, y | x^4, x^2 = y^2, y^-1 x y = x^-1 >", "", 8),
    ("group < a, b, c, d, e | ab = c, bc = d, cd = e, de = a, ea = b >", "", 11),
    ("group < a, b, c | a^-1 b a = b^2, b^-1 c b = c^2, c^-1 a c = a^2 >", "", 1),
    ("group < a, b | a^8, b^7, (ab)^2, (a^-1 b)^3 >", "a^2, a^-1 b", 448),
    ("monoid < a, b | a^2 = 1, b^3 = 1, (ab)^3 = 1 >", "", 12),
    ("monoid < a, b | ab = 1, baa = b >", "", 2),
    ("monoid < a | a^7 = a^3 >", "", 7),
    ("monoid < b, c | b^3 = b^2, cc = c, bc = c, cbb = bb >", "", 5),
    ("semigroup < a, b | a^3 = a, b^2 = b, (ab)^2 = a >", "", 4),
];

fn read(text: &str, subgroup: &str) -> (Presentation, Vec<Word>) {
    let presentation = presentation(text);
    let subgroup = presentation.read_words(subgroup, &mut Vec::new()).unwrap();
    (presentation, subgroup)
}

/// The printed enumeration's graph in breadth-first order, if it ends within so many steps.
fn printed(presentation: &Presentation, subgroup: &[Word], is_felsch: bool, steps: usize) -> Option<WordGraph> {
    let (mut run, mut budget) = (Enumeration::new(presentation, subgroup, is_felsch), budget());
    (0..steps).find(|_| run.step(&mut budget).unwrap() == Step::Done)?;
    Some(run.table.standardised(presentation).0.graph().clone().retyped())
}

fn tuned(presentation: &Presentation, subgroup: &[Word], strategy: Strategy) -> WordGraph {
    ToddCoxeter::new(presentation, subgroup, strategy).into_graph(&mut budget()).unwrap()
}

fn assert_satisfies(graph: &WordGraph, presentation: &Presentation, subgroup: &[Word]) {
    for (u, v) in presentation.monoid_relations() {
        assert!(graph.nodes().all(|node| graph.walk(node, &u).unwrap() == graph.walk(node, &v).unwrap()));
    }
    assert!(subgroup.iter().all(|word| graph.walk(Node::ROOT, word) == Some(Node::ROOT)));
}

#[test]
fn every_method_gives_the_known_graph() {
    for &(text, subgroup, nodes) in KNOWN {
        let (presentation, subgroup) = read(text, subgroup);
        let expected = printed(&presentation, &subgroup, false, 100_000).unwrap();
        assert_eq!(expected.node_count(), nodes, "{text}");
        assert_satisfies(&expected, &presentation, &subgroup);
        assert_eq!(printed(&presentation, &subgroup, true, 100_000).unwrap(), expected, "{text}");
        for strategy in STRATEGIES {
            assert_eq!(tuned(&presentation, &subgroup, strategy), expected, "{text} by {strategy:?}");
        }
    }
}

/// These are large enough for lookaheads, compactions and changes of strategy.
#[test]
fn a_run_that_meets_the_time_limit_again_and_again_gives_the_same_graph() {
    for (text, nodes) in [
        ("group < a, b | a^8, b^7, (ab)^2, (a^-1 b)^3 >", 10_752),
        ("group < a, b, c, d, e, f, g | ab = c, bc = d, cd = e, de = f, ef = g, fg = a, ga = b >", 29),
        ("semigroup < a, b | a^3 = a, b^11 = b, a b^5 a b^2 = b^2 a >", 1893),
    ] {
        let presentation = presentation(text);
        let expected = tuned(&presentation, &[], Strategy::Hlt);
        assert_eq!(expected.node_count(), nodes);
        assert_satisfies(&expected, &presentation, &[]);
        for strategy in STRATEGIES {
            let (mut run, mut stops) = (ToddCoxeter::new(&presentation, &[], strategy), 0);
            while let Err(limit) = run.advance(u64::MAX, &mut Budget::new(Limits::new(-1.0, 1024.0))) {
                assert_eq!(limit.resource, Resource::Time);
                stops += 1;
            }
            assert!(stops > 0);
            assert_eq!(run.into_graph(&mut budget()).unwrap(), expected, "{text} by {strategy:?}");
        }
    }
}

#[test]
fn an_endless_run_pauses_proves_equalities_and_keeps_to_the_memory_limit() {
    for text in ["group < a, b | ab = ba >", "monoid < a, b | ab = ba >"] {
        let presentation = presentation(text);
        for strategy in STRATEGIES {
            let mut run = ToddCoxeter::new(&presentation, &[], strategy);
            assert_eq!(run.advance(10_000, &mut budget()), Ok(Progress::Paused));
            assert!(run.identifies(&word(&presentation, "abab a^5000"), &word(&presentation, "bbaa a^5000")));
            assert!(!run.identifies(&word(&presentation, "ab"), &word(&presentation, "abb")));
            let limit = run.advance(u64::MAX, &mut Budget::new(Limits::new(600.0, 0.25))).unwrap_err();
            assert_eq!(limit.resource, Resource::Memory);
        }
    }
}

#[test]
fn a_run_that_fills_its_memory_looks_ahead_and_goes_on() {
    let mut run = ToddCoxeter::new(&presentation("group < a, b | a^8, b^7, (ab)^2, (a^-1 b)^3 >"), &[], Strategy::Hlt);
    assert_eq!(run.advance(u64::MAX, &mut Budget::new(Limits::new(600.0, 0.9))), Ok(Progress::Done));
    assert_eq!(run.live_nodes(), 10_752);
}

#[test]
fn relators_too_long_to_prepare_are_refused_at_once() {
    let (mut run, mut budget) = (
        ToddCoxeter::new(&presentation("group < a, b | a^100000 b >"), &[], Strategy::Auto),
        Budget::new(Limits::new(600.0, 2.0)),
    );
    assert_eq!(run.advance(u64::MAX, &mut budget).unwrap_err().resource, Resource::Memory);
    assert_eq!(budget.work(), 0);
}

#[test]
fn a_long_power_takes_work_in_proportion_to_its_length() {
    for text in ["group < a | a^20000 >", "monoid < a | a^20000 = a >"] {
        let mut run = ToddCoxeter::new(&presentation(text), &[], Strategy::Auto);
        assert_eq!(run.advance(2_000_000, &mut budget()), Ok(Progress::Done), "{text}");
        assert_eq!(run.live_nodes(), 20_000);
    }
}

#[test]
fn a_monoid_has_a_table_but_no_subgroup() {
    let table =
        |subgroup| CosetTable::enumerate("monoid < a | a^3 = a^2 >", subgroup, Strategy::Felsch, Limits::default());
    assert_eq!(table("").unwrap().images("a"), Some(vec![1, 2, 2]));
    assert!(matches!(table("a"), Err(Error::Input(_))));
}

#[test]
fn the_first_graph_has_only_the_nodes_that_are_reached() {
    let run = NodeMerge::run(&presentation("monoid < a | a^4 = a, a^4 = a^2 >"), &mut budget()).unwrap();
    let lengths = Vec::from_iter(run.graph.first().nodes().map(|node| run.graph.first().label(node).len()));
    assert_eq!((run.n0, run.k, lengths, run.graph.node_count()), (4, 2, vec![0, 1], 2));
}

#[test]
fn the_search_for_n0_says_where_it_stopped() {
    let bicyclic = presentation("monoid < b, c | bc = 1 >");
    let limit = monoid_size(&bicyclic, &mut Budget::new(Limits::new(600.0, 0.1))).unwrap_err();
    assert!(limit.to_string().contains("stopped after n = 1"), "{limit}");
}

/// The words that derivations within `n` letters reach from `start`.
fn class_by_search(start: Word, relations: &[(Word, Word)], n: usize) -> Vec<Word> {
    let (mut class, mut done) = (vec![start], 0);
    while let Some(word) = class.get(done).cloned() {
        for (from, to) in relations.iter().flat_map(|(u, v)| [(u, v), (v, u)]) {
            for at in (0..=word.len()).filter(|&at| word[at..].starts_with(from)) {
                let next = [&word[..at], to, &word[at + from.len()..]].concat();
                if next.len() <= n && !class.contains(&next) {
                    class.push(next);
                }
            }
        }
        done += 1;
    }
    class
}

/// Random relations, with powers among them so that many are finite and many relators have symmetries.
fn mixed() -> impl proptest::strategy::Strategy<Value = Presentation> {
    let plain = prop_oneof![
        presentations(Kind::Monoid, 2, 3, 5),
        presentations(Kind::Semigroup, 2, 3, 5),
        presentations(Kind::Group, 2, 2, 4),
    ];
    (plain, prop::collection::vec((words(2, 1..=3), 2..5usize, 0..3usize), 3)).prop_map(|(mut presentation, powers)| {
        for (place, (root, high, low)) in powers.into_iter().enumerate() {
            let root = if place < 2 { vec![Letter::new(place)] } else { root };
            let root: Word = root.iter().map(|x| presentation.alphabet.letter(x.index())).collect();
            let low = match presentation.kind {
                Kind::Group => 0,
                kind => low.max(usize::from(kind == Kind::Semigroup)),
            };
            presentation.relations.push((root.repeat(high + low), root.repeat(low)));
        }
        presentation
    })
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn all_strategies_agree_with_the_printed_enumeration(presentation in mixed(), generator in words(4, 0..=4)) {
        let subgroup = if presentation.kind == Kind::Group { vec![generator] } else { vec![] };
        if let Some(expected) = printed(&presentation, &subgroup, false, 1500) {
            assert_satisfies(&expected, &presentation, &subgroup);
            assert_eq!(printed(&presentation, &subgroup, true, 1_000_000).unwrap(), expected);
            for strategy in STRATEGIES {
                assert_eq!(tuned(&presentation, &subgroup, strategy), expected, "{strategy:?}");
            }
        }
    }

    #[test]
    fn node_merging_agrees_with_todd_coxeter(presentation in mixed()) {
        if let Ok(size) = monoid_size(&presentation, &mut Budget::new(Limits::new(600.0, 0.03))) {
            assert_eq!(tuned(&presentation, &[], Strategy::Auto).node_count(), size);
        }
    }

    #[test]
    fn words_and_their_extensions_merge_into_the_cayley_graph(presentation in mixed(), wanted in 1..200usize) {
        if let Some(cayley) = printed(&presentation, &[], false, 150) {
            let monoid = FiniteMonoid::new(cayley.into(), presentation.kind == Kind::Semigroup, &mut budget()).unwrap();
            let extensions = wanted.min(FirstGraph::most_extensions(&monoid));
            let first = FirstGraph::of_words(&monoid, &presentation.alphabet, extensions, &mut budget()).unwrap();
            let labels = Vec::from_iter(first.nodes().map(|node| first.label(node)));
            assert!(labels.is_sorted_by(|u, v| crate::words::shortlex(u, v).is_lt()));
            assert!(monoid.right().node_count() < labels.len() && labels.len() <= 6 * monoid.size());
            let mut graph = MergeGraph::new(&presentation, first);
            graph.merge_all(&mut budget()).unwrap();
            let survivors = graph.nodes().map(|node| labels[node.index()].clone());
            assert!(survivors.eq(monoid.right().nodes().map(|element| monoid.word(element))));
        }
    }

    #[test]
    fn bounded_classes_are_those_of_a_search(presentation in presentations(Kind::Monoid, 2, 3, 4), rank in 0..63u32) {
        let mut congruence = BoundedCongruence::new(&presentation);
        (0..5).for_each(|_| congruence.grow(&mut budget()).unwrap());
        let expected = class_by_search(congruence.spell(rank), &presentation.relations, 5);
        for other in 0..63 {
            assert_eq!(congruence.least(other) == congruence.least(rank), expected.contains(&congruence.spell(other)));
        }
    }
}
