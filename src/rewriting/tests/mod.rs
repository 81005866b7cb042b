mod any_order;
mod completion;
mod irreducible;
mod orders;
mod printed;

use proptest::prelude::*;

use super::*;
use crate::testing::{budget, presentations};
use crate::words::{Alphabet, Letter, OrderKind};

const A4: &str = "monoid < a, b | a^2 = 1, b^3 = 1, (ab)^3 = 1 >";

fn complete(text: &str) -> RewritingSystem {
    Completion::new(&crate::testing::presentation(text), Order::shortlex(), u64::MAX, &mut budget()).unwrap().system
}

fn small_presentations() -> impl Strategy<Value = Presentation> {
    prop_oneof![
        presentations(Kind::Monoid, 2, 3, 4),
        presentations(Kind::Monoid, 3, 4, 3),
        presentations(Kind::Semigroup, 2, 3, 4),
        presentations(Kind::Group, 2, 3, 3),
    ]
}

/// One of each kind, and shortlex with the letters backwards. `which` is below 5.
fn order(alphabet: &Alphabet, which: usize) -> Order {
    let backwards: Vec<Word> = alphabet.letters().rev().map(|letter| vec![letter]).collect();
    let numbers: Vec<u32> = [2, 1, 2, 3].into_iter().cycle().take(alphabet.len()).collect();
    let (kind, first) = match which {
        0 => (OrderKind::Shortlex, &[][..]),
        1 => (OrderKind::Shortlex, &backwards[..]),
        2 => (OrderKind::Weighted, &[][..]),
        3 => (OrderKind::Recursive, &backwards[..]),
        _ => (OrderKind::Wreath, &[][..]),
    };
    Order::new(kind, alphabet, first, Some(&numbers)).unwrap()
}

/// All words of up to `longest` letters, in shortlex order.
fn all_words(letters: usize, longest: usize) -> Vec<Word> {
    let longer = |level: &Vec<Word>| {
        Some(level.iter().flat_map(|word| (0..letters).map(move |x| [word, &[Letter::new(x)][..]].concat())).collect())
    };
    std::iter::successors(Some(vec![Word::new()]), longer).take(longest + 1).flatten().collect()
}

fn spell(presentation: &Presentation, rules: &[Rule]) -> Vec<String> {
    let spell = |word: &Word| presentation.alphabet.spell(word);
    rules.iter().map(|(left, right)| format!("{} -> {}", spell(left), spell(right))).collect()
}
