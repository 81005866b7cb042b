use std::rc::Rc;

use super::*;
use crate::budget::{Budget, Limits};
use crate::testing::seeded;

fn eliminated(automaton: &Generalised) -> String {
    let budget = &mut budget();
    let mut run = Elimination::new(automaton, budget).unwrap();
    while let Some(state) = run.cheapest(budget).unwrap() {
        run.remove(state, budget).unwrap();
    }
    spell(&run.automaton.terms, run.result().unwrap(), &automaton.alphabet)
}

/// The maps on states, in shortlex order of their least words.
fn transformations(dfa: &Dfa) -> Vec<(Word, Vec<State>)> {
    let mut found = vec![(Word::new(), dfa.graph.nodes().collect::<Vec<_>>())];
    let (mut seen, mut done) = (BTreeSet::from([found[0].1.clone()]), 0);
    while let Some((word, map)) = found.get(done).cloned() {
        for letter in alphabet().letters() {
            let next: Vec<State> = map.iter().map(|&state| dfa.graph.target(state, letter).unwrap()).collect();
            if seen.insert(next.clone()) {
                found.push(([&word[..], &[letter]].concat(), next));
            }
        }
        done += 1;
    }
    found
}

proptest! {
    #![proptest_config(seeded(80))]

    #[test]
    fn both_automata_of_an_expression_accept_what_it_matches((text, words) in expressions()) {
        let Input { automaton, source: Source::Expression(expression), .. } = read(&format!("alphabet a, b\n{text}")) else { panic!() };
        let thompson = Thompson::of_expression(&automaton.terms, expression, 2, &mut budget()).unwrap().nfa;
        prop_assert_eq!(&dfa_language(&minimal(&thompson)), &words);
        prop_assert_eq!(&language(&nfa_of(&text)), &words);
        prop_assert_eq!(minimal(&nfa_of(&automaton.to_input(expression))), minimal(&thompson));
    }

    #[test]
    fn a_generalised_automaton_follows_its_labels(r in expressions(), s in expressions(), t in expressions()) {
        let text = format!("alphabet a, b; start p; accept q; p -{}-> p; p -{}-> q; q -{}-> p", r.0, s.0, t.0);
        let once = product(&star(&r.1), &s.1);
        let (automaton, expected) = (read(&text).automaton, minimal(&nfa_of(&text)));
        prop_assert_eq!(dfa_language(&expected), product(&once, &star(&product(&t.1, &once))));
        prop_assert_eq!(&minimal(&Thompson::of_automaton(&automaton, &mut budget()).unwrap().nfa), &expected);
        prop_assert_eq!(&minimal(&nfa_of(&eliminated(&automaton))), &expected);
        prop_assert_eq!(&minimal(&nfa_of(&automaton.to_arrows())), &expected);
    }

    #[test]
    fn subsets_keep_the_language_at_any_speed(nfa in automata()) {
        let budget = &mut budget();
        let mut run = SubsetRun::new(Rc::new(Walker::new(nfa.clone(), budget).unwrap()));
        while !run.is_finished() {
            run.fill(run.next_open(), budget).unwrap();
        }
        for word in all_words(3) {
            prop_assert_eq!(run.sets[run.graph.walk(State::ROOT, &word).unwrap().index()].to_vec(), ends(&nfa, &nfa.starts, &word));
        }
        let (whole, words) = (nfa.subsets(Kept::All, usize::MAX, budget).unwrap(), language(&nfa));
        prop_assert_eq!(whole.state_count(), run.sets.iter().filter(|set| !set.is_empty()).count().max(1));
        prop_assert_eq!(&language(&run.automaton()), &words);
        prop_assert_eq!(&dfa_language(&whole), &words);
        prop_assert_eq!(&dfa_language(&nfa.determinised(budget).unwrap()), &words);
        prop_assert_eq!(&dfa_language(&whole.minimised(budget).unwrap()), &words);
    }

    #[test]
    fn states_merge_just_when_no_suffix_tells_them_apart(dfa in deterministic_automata(7)) {
        let budget = &mut budget();
        let fast = hopcroft::classes(&dfa, budget).unwrap();
        let mut slow = Refinement::new(Rc::new(dfa.clone()), budget).unwrap();
        while let Some(Split { letter, witnesses: (p, q) }) = slow.step(budget).unwrap() {
            prop_assert_eq!(dfa.separating_word(p, q, budget).unwrap().unwrap().first().copied(), letter);
        }
        for (p, q) in dfa.graph.nodes().flat_map(|p| dfa.graph.nodes().take(p.index()).map(move |q| (p, q))) {
            let verdict = |state, word: &Word| dfa.accepting[dfa.graph.walk(state, word).unwrap().index()];
            let suffix = all_words(6).find(|word| verdict(p, word) != verdict(q, word));
            prop_assert_eq!(fast[p.index()] == fast[q.index()], suffix.is_none());
            prop_assert_eq!(slow.classes[p.index()] == slow.classes[q.index()], suffix.is_none());
            prop_assert_eq!(dfa.separating_word(p, q, budget).unwrap(), suffix);
        }
    }

    #[test]
    fn eliminating_states_keeps_the_language(nfa in automata()) {
        let automaton = Generalised::from_nfa(&nfa, &alphabet(), numbers(&nfa), &mut budget()).unwrap();
        let again = nfa_of(&eliminated(&automaton));
        prop_assert_eq!(dfa_language(&minimal(&again)), language(&nfa));
        prop_assert_eq!(minimal(&again), minimal(&nfa));
    }

    #[test]
    fn simplifying_keeps_the_language((text, _) in expressions()) {
        let nfa = nfa_of(&text);
        let automaton = Generalised::from_nfa(&nfa, &alphabet(), numbers(&nfa), &mut budget()).unwrap();
        prop_assert_eq!(minimal(&nfa_of(&eliminated(&automaton))), minimal(&nfa));
    }

    #[test]
    fn the_monoid_is_that_of_the_maps_on_states(dfa in deterministic_automata(4)) {
        let budget = &mut budget();
        let (monoid, maps) = (Monoid::new(&dfa, usize::MAX, budget).unwrap(), transformations(&dfa));
        let least: Vec<Word> = maps.iter().map(|(word, _)| word.clone()).collect();
        prop_assert_eq!(&monoid.graph.nodes().map(|element| monoid.words.word(element)).collect::<Vec<_>>(), &least);
        let map = |word: &[Letter]| dfa.graph.nodes().map(|state| dfa.graph.walk(state, word)).collect::<Vec<_>>();
        let cycle = monoid.cycle(budget).unwrap();
        prop_assert_eq!(cycle.as_ref().map(|c| &c.word), least.iter().find(|word| map(&word.repeat(4)) != map(&word.repeat(5))));
        if let Some(cycle) = cycle {
            prop_assert_eq!(map(&cycle.word.repeat(cycle.index)), map(&cycle.word.repeat(cycle.index + cycle.period)));
        }
        // The rules hold, and the words that none of them rewrites are the least words.
        let rules = monoid.rules(usize::MAX, budget).unwrap().unwrap();
        prop_assert!(rules.iter().all(|(left, right)| map(left) == map(right) && least.contains(right)));
        for word in least.iter().flat_map(|word| alphabet().letters().map(|x| [&word[..], &[x]].concat())) {
            prop_assert_eq!(rules.iter().filter(|(left, _)| word.ends_with(left)).count(), usize::from(!least.contains(&word)));
        }
    }

    #[test]
    fn counts_first_words_and_pumping_agree_with_membership(nfa in automata()) {
        let budget = &mut budget();
        let dfa = minimal(&nfa).minimised(budget).unwrap();
        // With five states, an infinite language has a word of 5 to 9 letters, and a finite one has none.
        let short: Vec<Word> = all_words(9).filter(|word| dfa.accepts(word)).collect();
        let is_finite = short.iter().all(|word| word.len() < 5);
        prop_assert_eq!(dfa.word_count(budget).unwrap(), is_finite.then(|| short.len().into()));
        let first = dfa.first_words(12, budget).unwrap();
        prop_assert_eq!(first.len(), if is_finite { short.len().min(12) } else { 12 });
        prop_assert!(first.iter().zip(&short).all(|(u, v)| u == v) && first.iter().all(|word| accepts(&nfa, word)));
        let looping = dfa.looping_word(budget).unwrap();
        prop_assert_eq!(looping.is_none(), is_finite);
        for word in looping.iter().chain(first.iter().filter(|word| word.len() >= dfa.state_count())) {
            let v = dfa.first_loop(word, budget).unwrap().unwrap();
            prop_assert!(!v.is_empty() && v.end <= dfa.state_count());
            prop_assert!((0..4).all(|i| accepts(&nfa, &[&word[..v.start], &word[v.clone()].repeat(i), &word[v.end..]].concat())));
        }
    }
}

#[test]
fn eliminated_expressions_are_short() {
    for (text, expected) in [
        ("start p; accept p; p -a-> p", "a*"),
        ("start p; accept p; p -a-> q -b-> p", "(ab)*"),
        ("start p; accept p, q; p -a-> q -a-> q", "a*"),
        ("start p; accept r; p -a-> q -b-> r; p -a-> u -c-> r", "a(b|c)"),
        ("start p; accept q; p -a, b-> p -a-> q", "(a|b)*a"),
        ("start p; accept q; p -> p -a-> p -> q -a-> q", "a*"),
        ("start p; accept q; q -a-> p", "∅"),
    ] {
        assert_eq!(eliminated(&read(text).automaton), expected, "{text}");
    }
}

#[test]
fn the_nth_letter_from_the_end_takes_exponentially_many_states_and_elements() {
    let dfa = minimal(&nfa_of("(a|b)*a(a|b)^9"));
    assert_eq!((dfa.state_count(), Monoid::new(&dfa, usize::MAX, &mut budget()).unwrap().size()), (1024, 2047));
}

#[test]
fn the_monoid_of_one_long_word_is_its_factors_and_a_zero() {
    for length in [5, 62, 75] {
        let word: String =
            (0..length).map(|i: u32| if (i * i / 7).count_ones().is_multiple_of(2) { 'a' } else { 'b' }).collect();
        let factors: BTreeSet<&str> =
            (0..=word.len()).flat_map(|end| (0..=end).map(move |start| start..end)).map(|part| &word[part]).collect();
        assert_eq!(Monoid::new(&minimal(&nfa_of(&word)), usize::MAX, &mut budget()).unwrap().size(), factors.len() + 1);
    }
}

#[test]
fn a_blow_up_stops_at_the_limit() {
    let hurried = || Budget::new(Limits::new(0.0, 1024.0));
    let limit = nfa_of("(a|b)*a(a|b)^40").determinised(&mut hurried()).unwrap_err();
    assert!(limit.to_string().contains("time limit") && limit.to_string().contains("subset construction"));
    let cycle: String =
        (0..20).map(|i| format!("{i} -a-> {}; {i} -b-> {};", (i + 1) % 20, if i < 2 { 1 - i } else { i })).collect();
    let symmetric = minimal(&nfa_of(&format!("{cycle} accept 0")));
    assert!(
        Monoid::new(&symmetric, usize::MAX, &mut hurried()).is_err_and(|limit| limit.to_string().contains("at least"))
    );
    assert!(
        read("((a^1000)^1000)^4000")
            .automaton
            .to_nfa(&mut budget())
            .is_err_and(|limit| limit.to_string().contains("memory"))
    );
}
