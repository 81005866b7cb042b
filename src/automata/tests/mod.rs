//! Every construction is checked against the words up to a length, found by brute force from the definitions.

mod constructions;
mod operations;
mod pasted;
mod reading;

use std::collections::BTreeSet;

use proptest::prelude::*;

use super::*;
use crate::testing::budget;
use crate::words::{Alphabet, Letter, Word};

const LENGTH: usize = 5;

type Words = BTreeSet<Word>;

fn alphabet() -> Alphabet {
    Alphabet::new(vec!["a".into(), "b".into()], false)
}

/// The words over a and b up to a length, in shortlex order.
fn all_words(length: usize) -> impl Iterator<Item = Word> {
    (0..=length).flat_map(|n| (0..1 << n).map(move |bits| (0..n).rev().map(|i| Letter::new(bits >> i & 1)).collect()))
}

fn words_where(test: impl Fn(&[Letter]) -> bool) -> Words {
    all_words(LENGTH).filter(|word| test(word)).collect()
}

fn product(left: &Words, right: &Words) -> Words {
    words_where(|word| (0..=word.len()).any(|cut| left.contains(&word[..cut]) && right.contains(&word[cut..])))
}

fn star(words: &Words) -> Words {
    let mut star = Words::from([vec![]]);
    for word in all_words(LENGTH) {
        if (1..=word.len()).any(|cut| words.contains(&word[..cut]) && star.contains(&word[cut..])) {
            star.insert(word);
        }
    }
    star
}

/// The ends of all paths that spell a word, by a search that shares nothing with the subset construction.
fn ends(nfa: &Nfa, starts: &[State], word: &[Letter]) -> Vec<State> {
    let (mut seen, mut stack) = (BTreeSet::new(), starts.iter().map(|&state| (state, 0)).collect::<Vec<_>>());
    while let Some((state, read)) = stack.pop() {
        if seen.insert((state, read)) {
            let usable =
                |arrow: &&Arrow| arrow.from == state && arrow.letter.is_none_or(|x| word.get(read) == Some(&x));
            stack.extend(
                nfa.arrows.iter().filter(usable).map(|arrow| (arrow.to, read + usize::from(arrow.letter.is_some()))),
            );
        }
    }
    seen.into_iter().filter(|&(_, read)| read == word.len()).map(|(state, _)| state).collect()
}

fn accepts(nfa: &Nfa, word: &[Letter]) -> bool {
    nfa.accepts_any(&ends(nfa, &nfa.starts, word))
}

fn language(nfa: &Nfa) -> Words {
    words_where(|word| accepts(nfa, word))
}

fn dfa_language(dfa: &Dfa) -> Words {
    words_where(|word| dfa.accepts(word))
}

fn read(text: &str) -> Input {
    Input::read(text, None, &mut budget()).unwrap_or_else(|error| panic!("{text}: {error}"))
}

fn nfa_of(text: &str) -> Nfa {
    let input = Input::read(text, Some(&alphabet()), &mut budget()).unwrap_or_else(|error| panic!("{text}: {error}"));
    input.automaton.to_nfa(&mut budget()).unwrap()
}

fn minimal(nfa: &Nfa) -> Dfa {
    nfa.minimal_complete(&mut budget()).unwrap()
}

fn numbers(nfa: &Nfa) -> Vec<String> {
    nfa.states().map(|state| state.0.to_string()).collect()
}

/// Expressions with the words that they match.
fn expressions() -> impl Strategy<Value = (String, Words)> + Clone {
    let word = |text: &str, letters: &[u16]| {
        Just((text.to_owned(), Words::from([letters.iter().map(|&x| Letter(x)).collect()])))
    };
    let leaf = prop_oneof![5 => word("a", &[0]), 5 => word("b", &[1]), 1 => word("ε", &[]), 1 => Just(("∅".to_owned(), Words::new()))];
    leaf.prop_recursive(4, 12, 2, |inner| {
        prop_oneof![
            3 => (inner.clone(), inner.clone()).prop_map(|(r, s)| (format!("({}|{})", r.0, s.0), &r.1 | &s.1)),
            4 => (inner.clone(), inner.clone()).prop_map(|(r, s)| (format!("({}{})", r.0, s.0), product(&r.1, &s.1))),
            3 => inner.clone().prop_map(|r| (format!("({}*)", r.0), star(&r.1))),
            1 => inner.clone().prop_map(|r| (format!("({}^+)", r.0), product(&r.1, &star(&r.1)))),
            1 => inner.prop_map(|r| (format!("({}^3)", r.0), product(&r.1, &product(&r.1, &r.1)))),
        ]
    })
}

fn automata() -> impl Strategy<Value = Nfa> {
    (1..=5usize).prop_flat_map(|states| {
        let state = (0..states).prop_map(State::new);
        let letter = prop::option::weighted(0.85, (0..2usize).prop_map(Letter::new));
        let arrow = (state.clone(), letter, state.clone()).prop_map(|(from, letter, to)| Arrow { from, letter, to });
        let (arrows, starts) =
            (prop::collection::vec(arrow, 0..=3 * states), prop::collection::btree_set(state, 0..=states.min(2)));
        (arrows, starts, prop::collection::vec(prop::bool::weighted(0.4), states)).prop_map(
            |(arrows, starts, accepting)| Nfa { letters: 2, arrows, starts: starts.into_iter().collect(), accepting },
        )
    })
}

/// Complete automata, in which some states may be inaccessible.
fn deterministic_automata(most: usize) -> impl Strategy<Value = Dfa> {
    (1..=most).prop_flat_map(|states| {
        (prop::collection::vec(0..states as u32, 2 * states), prop::collection::vec(any::<bool>(), states))
            .prop_map(move |(targets, accepting)| Dfa { graph: StateGraph::from_table(states, 2, targets), accepting })
    })
}
