//! What a certificate holds.

use num_bigint::{BigInt, BigUint};

use super::derivation::Derivation;
use super::ledger::{Citation, Ledger};
use crate::forms::PrefixAction;
use crate::presentation::{Kind, Presentation};
use crate::words::{Alphabet, Letter, Word, WordGraph, freely_reduce};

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
    Shortcuts(Shortcuts),
    /// The same claim, proved after adding generators.
    Extended(Extension, Box<Self>),
}

/// Two words of an inverse monoid with idempotent relators, and the pairs of places in [`idempotent_relator`] that
/// decide whether they are equal.
#[derive(Debug, Clone)]
pub(crate) struct Shortcuts {
    pub(crate) u: Word,
    pub(crate) v: Word,
    pub(crate) are_equal: bool,
    pub(crate) shortcuts: Vec<(usize, usize)>,
}

/// All the relators as one word, if it is an inverse monoid in which each of them cancels to nothing.
pub(super) fn idempotent_relator(presentation: &Presentation) -> Option<Word> {
    let is_idempotent = |(u, v): &(Word, Word)| match (&u[..], &v[..]) {
        (word, []) | ([], word) => freely_reduce(word).is_empty(),
        _ => false,
    };
    let suits = presentation.kind == Kind::InverseMonoid && presentation.relations.iter().all(is_idempotent);
    suits.then(|| presentation.relations.iter().flat_map(|(u, v)| u.iter().chain(v)).copied().collect())
}

/// A presentation with more generators, each with a last relation that makes it a word in those before it.
#[derive(Debug, Clone)]
pub(crate) struct Extension {
    pub(crate) presentation: Presentation,
    pub(super) added: usize,
}

impl Extension {
    /// Each word has only the letters before its own.
    pub(super) fn new(original: &Presentation, alphabet: Alphabet, words: Vec<Word>) -> Self {
        let added = words.len();
        let letters = (original.generators().len()..).map(|generator| vec![alphabet.letter(generator)]);
        let relations = original.relations.iter().cloned().chain(letters.zip(words)).collect();
        Self { presentation: Presentation { kind: original.kind, alphabet, relations }, added }
    }

    pub(crate) fn definitions(&self) -> &[(Word, Word)] {
        &self.presentation.relations[self.presentation.relations.len() - self.added..]
    }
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
    Rewriting(System),
    Matrices(Matrices),
    Prefixes(PrefixAction),
}

/// The irreducible words of a reduced confluent system.
#[derive(Debug, Clone)]
pub(crate) struct System {
    pub(crate) order: Descent,
    pub(crate) rules: Vec<(Word, Word)>,
    /// If all rules and relations keep lengths, it may be confluent only up to this one. Longer words are then alike.
    pub(crate) longest: Option<usize>,
}

/// The order in which rules go down, so that rewriting ends.
#[derive(Debug, Clone, PartialEq, Eq)]
pub(crate) enum Descent {
    Shortlex,
    /// With every letter once. Both the levels and the letters of each go from the least up.
    Wreath {
        levels: Vec<Word>,
        from_right: bool,
    },
}

/// A square matrix of integers for each letter.
#[derive(Debug, Clone)]
pub(crate) struct Matrices {
    pub(crate) size: usize,
    /// They count modulo this, unless it is zero.
    pub(crate) modulus: BigInt,
    /// For each letter, what is added to the identity matrix.
    pub(crate) entries: Vec<Vec<Entry>>,
}

#[derive(Debug, Clone)]
pub(crate) struct Entry {
    pub(crate) row: usize,
    pub(crate) column: usize,
    pub(crate) value: BigInt,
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

/// What a proof shows.
#[derive(Clone, Copy)]
pub(crate) enum Conclusion<'a> {
    Equal([&'a [Letter]; 2]),
    Different([&'a [Letter]; 2]),
    Finite(&'a BigUint),
    Infinite,
}

impl Proof {
    pub(crate) fn conclusion(&self) -> Conclusion<'_> {
        match self {
            Self::Equal(Derivation { goal, .. }) => Conclusion::Equal([&goal.left, &goal.right]),
            Self::Shortcuts(Shortcuts { u, v, are_equal: true, .. }) => Conclusion::Equal([u, v]),
            Self::Different { u, v, .. } | Self::Shortcuts(Shortcuts { u, v, .. }) => Conclusion::Different([u, v]),
            Self::Finite { size, .. } => Conclusion::Finite(size),
            Self::Infinite { .. } => Conclusion::Infinite,
            Self::Extended(_, proof) => proof.conclusion(),
        }
    }

    /// The two words of a claim about words.
    pub(crate) fn words(&self) -> Option<[&[Letter]; 2]> {
        match self.conclusion() {
            Conclusion::Equal(words) | Conclusion::Different(words) => Some(words),
            Conclusion::Finite(_) | Conclusion::Infinite => None,
        }
    }

    /// The claim as a sentence in plain text. Its words are whole, since what is left out might be where they differ.
    pub(crate) fn claim(&self, Presentation { kind, alphabet, .. }: &Presentation) -> String {
        let pair = |words: [&[Letter]; 2]| words.map(|word| alphabet.spell(word)).join(" and ");
        match self.conclusion() {
            Conclusion::Equal(words) => format!("The words {} are equal in the {kind}.", pair(words)),
            Conclusion::Different(words) => format!("The words {} are different in the {kind}.", pair(words)),
            Conclusion::Finite(size) if size.bits() == 1 => format!("The {kind} has exactly 1 element."),
            Conclusion::Finite(size) => format!("The {kind} has exactly {size} elements."),
            Conclusion::Infinite => format!("The {kind} is infinite."),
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

/// A short name for a new generator. It is never `e`, which often means the identity.
pub(crate) fn fresh_name(is_free: &dyn Fn(&String) -> bool) -> String {
    let letters = ('a'..='z').filter(|&letter| letter != 'e').map(String::from);
    letters.chain((1..).map(|number| format!("g{number}"))).find(is_free).expect("the names have no end")
}
