//! What a certificate holds.

use num_bigint::{BigInt, BigUint};

use super::derivation::Derivation;
use super::ledger::{Citation, Ledger};
use crate::presentation::Presentation;
use crate::words::{Alphabet, Letter, Order, OrderKind, Word, WordGraph};

/// A claim about a presentation, with its proof.
#[derive(Debug, Clone)]
pub(crate) enum Proof {
    Equal(Derivation),
    Different {
        u: Word,
        v: Word,
        witness: Separation,
    },
    /// The rules leave at most `size` words, and the model has at least `size` elements.
    Finite {
        size: BigUint,
        ledger: Ledger,
        order: Descent,
        rules: Vec<Citation>,
        model: Model,
    },
    /// The model tells apart the words `stem`, `stem pump`, `stem pump²`, …
    Infinite {
        model: Model,
        stem: Word,
        pump: Word,
    },
}

#[derive(Debug, Clone)]
pub(crate) enum Separation {
    Model(Model),
    /// Words that the relations never lead out of, with just one of `u` and `v` among them.
    Class(Vec<Word>),
}

/// A monoid in which the relations hold, and so a homomorphic image.
#[derive(Debug, Clone)]
pub(crate) enum Model {
    Action(Action),
    /// The irreducible words of a reduced confluent system.
    Rewriting(Descent, Vec<(Word, Word)>),
}

/// The order in which rules go down, so that rewriting ends.
#[derive(Debug, Clone, PartialEq, Eq)]
pub(crate) enum Descent {
    Shortlex,
    /// With every letter once, from the least up.
    Recursive(Word),
}

impl Descent {
    /// The generators as declared or the other way round, each followed by its inverse.
    pub(super) fn recursive(alphabet: &Alphabet, is_reversed: bool) -> Self {
        let last = alphabet.len().saturating_sub(1);
        let mirror = |x: Letter| Letter::new((last - x.index()) ^ usize::from(alphabet.has_inverses()));
        Self::Recursive(alphabet.letters().map(|x| if is_reversed { mirror(x) } else { x }).collect())
    }

    pub(super) fn order(&self, alphabet: &Alphabet) -> Order {
        let Self::Recursive(letters) = self else { return Order::shortlex() };
        let letters: Vec<Word> = letters.iter().map(|&letter| vec![letter]).collect();
        Order::new(OrderKind::Recursive, alphabet, &letters, None).expect("every letter is listed once")
    }
}

/// Partial maps of a set of points, which may add an integer on the way.
#[derive(Debug, Clone)]
pub(crate) struct Action {
    pub(crate) graph: WordGraph,
    /// At `point * letters + letter`, or empty.
    pub(crate) weights: Vec<BigInt>,
    /// The weights count modulo this, unless it is zero.
    pub(crate) modulus: BigInt,
}

impl Action {
    pub(super) fn unweighted(graph: WordGraph) -> Self {
        Self { graph, weights: Vec::new(), modulus: BigInt::ZERO }
    }
}

impl Proof {
    /// The two words of a claim about words.
    pub(crate) fn words(&self) -> Option<[&[Letter]; 2]> {
        match self {
            Self::Equal(Derivation { goal, .. }) => Some([&goal.left, &goal.right]),
            Self::Different { u, v, .. } => Some([u, v]),
            Self::Finite { .. } | Self::Infinite { .. } => None,
        }
    }

    /// The claim as a sentence in plain text. Its words are whole, since what is left out might be where they differ.
    pub(crate) fn claim(&self, presentation: &Presentation) -> String {
        let (kind, spell) = (presentation.kind, |word: &[Letter]| presentation.alphabet.spell(word));
        match self {
            Self::Equal(Derivation { goal, .. }) => {
                format!("The words {} and {} are equal in the {kind}.", spell(&goal.left), spell(&goal.right))
            }
            Self::Different { u, v, .. } => {
                format!("The words {} and {} are different in the {kind}.", spell(u), spell(v))
            }
            Self::Finite { size, .. } if size.bits() == 1 => format!("The {kind} has exactly 1 element."),
            Self::Finite { size, .. } => format!("The {kind} has exactly {size} elements."),
            Self::Infinite { .. } => format!("The {kind} is infinite."),
        }
    }
}

/// The presentation as a certificate's `presentation` spells it. Unlike the plain form, this can never change.
pub(super) fn caption(Presentation { kind, alphabet, relations }: &Presentation) -> String {
    let relation = |(u, v): &(Word, Word)| format!("{} = {}", alphabet.spell(u), alphabet.spell(v));
    let relations: Vec<String> = relations.iter().map(relation).collect();
    format!("{kind} ⟨{} | {}⟩", alphabet.generators().join(", "), relations.join(", "))
}

/// More bytes than spelling the words takes, with the copies of an answer.
pub(crate) fn spelling_size<'a>(alphabet: &Alphabet, words: impl IntoIterator<Item = &'a [Letter]>) -> usize {
    let longest = alphabet.generators().iter().map(String::len).max().unwrap_or(0);
    let powers: usize = words.into_iter().map(|word| 1 + alphabet.powers(word).count()).sum();
    powers.saturating_mul(3 * (longest + 8))
}
