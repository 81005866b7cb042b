//! Answers, each with the ground on which it rests.

use std::rc::Rc;

use num_bigint::BigUint;
use num_traits::Zero;

use super::cover::Cover;
use crate::abelian::Weights;
use crate::forms::{Artin, Coxeter, Factorisation, PrefixAction};
use crate::rewriting::{Complete, RewritingSystem};
use crate::wording::{abbreviated, count};
use crate::words::{Alphabet, Letter, Word, WordGraph};

/// Writes a word into a sentence, plainly or typeset.
pub(crate) type Spell<'a> = &'a dyn Fn(&[Letter]) -> String;

/// The number of elements, or of cosets.
#[derive(Clone)]
pub(crate) enum Verdict {
    Finite(BigUint, Finiteness),
    Infinite(Infinity),
}

#[derive(Clone)]
pub(crate) enum Finiteness {
    /// Todd–Coxeter enumeration closed.
    Enumeration,
    /// The irreducible words were counted.
    Completion(Complete),
    /// The generators of a group commute, and its abelian invariants were multiplied.
    Abelian,
    /// The words that an automatic structure accepts were counted.
    Automatic,
    /// A Coxeter group of the type that is named.
    Coxeter(String),
    Subgroup(Factorisation),
    /// The elements of an inverse monoid were listed.
    Inverse,
}

/// For an index, read "cosets" for "elements": the subgroup has the weight zero, and a complete system has one more
/// letter that stands for it.
#[derive(Clone)]
pub(crate) enum Infinity {
    /// The modulus is 0, and the powers of a generator whose weight is not zero all differ.
    Weights(Weights),
    /// The words `stem · cycleⁿ` are all irreducible.
    Cycle {
        complete: Complete,
        stem: Word,
        cycle: Word,
    },
    /// The word acceptor of an automatic structure accepts all the words `stem · cycleⁿ`.
    Automatic {
        states: usize,
        stem: Word,
        cycle: Word,
    },
    Cover(Cover),
    /// With a word of infinite order.
    Coxeter(Rc<Coxeter>, Word),
    /// The map of the word takes some sequences x… to xy….
    PrefixMaps(PrefixAction, Word),
    /// A sentence about an inverse monoid.
    Inverse(String),
}

/// Whether two words are one element.
#[derive(Clone)]
pub(crate) enum Comparison {
    Equal(Equality),
    Different(Difference),
}

#[derive(Clone)]
pub(crate) enum Equality {
    /// The same word, after cancelling in a group.
    Spelling,
    /// Both have this normal form.
    NormalForm(Word),
    /// The same, for a normal form that need not be the least word.
    Garside(Word),
    /// The rules of an unfinished completion join them.
    Rules,
    /// An unfinished enumeration has joined them.
    Enumeration,
    /// One was reached from the other by applying relations.
    Class,
    Inverse(String),
}

#[derive(Clone)]
pub(crate) enum Difference {
    /// Their normal forms under a complete system.
    NormalForms(Complete, Word, Word),
    /// Their least words in the finished Cayley graph.
    Elements(Word, Word),
    /// Their least words, from an automatic structure.
    Automatic(Word, Word),
    Coxeter(Rc<Coxeter>, Word, Word),
    Garside(Rc<Artin>, Word, Word),
    /// Their least words, under rules that are confluent on words as long as these.
    UpToLength(Rc<RewritingSystem>, Word, Word),
    /// The relations hold in this action, and the two words act differently.
    PrefixMaps(PrefixAction),
    Weights(Weights),
    /// The relations hold at every node of the graph, but the two words lead from the root to different nodes.
    Action(WordGraph),
    /// The relations reach exactly `size` words from `word`, and the other word is not among them.
    Class {
        word: Word,
        size: usize,
    },
    Inverse(String),
}

impl Alphabet {
    /// A word for a plain sentence, without its middle if it is long.
    pub(crate) fn quote(&self, word: &[Letter]) -> String {
        const END: usize = 30;
        match self.powers(word).nth(2 * END) {
            Some(_) => abbreviated(word, END, |part| self.spell(part)),
            None => self.spell(word),
        }
    }
}

impl Complete {
    fn describe(&self) -> String {
        let order = match self.definitions.is_empty() {
            true if self.is_shortlex() => "",
            true => " in another order",
            false => " with added generators",
        };
        format!("a complete system of {}{order}", count(self.system.rules().len(), "rule"))
    }
}

impl Weights {
    /// `a ↦ 1, b ↦ 0`, cut short when there are many generators.
    fn describe(&self, alphabet: &Alphabet, spell: Spell) -> String {
        const MOST: usize = 12;
        let item = |generator: usize| {
            let weight = self.of[generator].as_ref().map_or("∞".to_owned(), |w| w.to_string().replace('-', "−"));
            format!("{}\u{a0}↦\u{a0}{weight}", spell(&[alphabet.letter(generator)]))
        };
        let items: Vec<String> = (0..self.of.len().min(MOST)).map(item).collect();
        let modulo = if self.modulus.is_zero() { String::new() } else { format!(" modulo {}", self.modulus) };
        let more = if self.of.len() > MOST { ", …" } else { "" };
        format!("With the weights {}{more}, the two sides of each relation weigh the same{modulo}", items.join(", "))
    }
}

impl Finiteness {
    pub(crate) fn reason(&self) -> String {
        match self {
            Self::Enumeration => "Todd–Coxeter enumeration listed them all.".into(),
            Self::Completion(complete) => format!("They are the irreducible words of {}.", complete.describe()),
            Self::Abelian => "The group is abelian, so its order is the product of its abelian invariants.".into(),
            Self::Automatic => "The group has an automatic structure, which accepts one word for each.".into(),
            Self::Coxeter(name) => format!("The relations are those of the finite Coxeter group of type {name}."),
            Self::Subgroup(Factorisation { index, subgroup_order }) => format!(
                "Todd–Coxeter enumeration listed {} of a subgroup of order {subgroup_order}.",
                count(*index, "coset")
            ),
            Self::Inverse => "Stephen's procedure listed them all.".into(),
        }
    }
}

impl Infinity {
    pub(crate) fn reason(&self, alphabet: &Alphabet, of_cosets: bool, spell: Spell) -> String {
        let (subgroup, differ) = match of_cosets {
            true => (", and the subgroup's words weigh nothing", "lie in different cosets"),
            false => ("", "are all different"),
        };
        let after =
            |stem: &Word| if stem.is_empty() { String::new() } else { format!(", written after {},", spell(stem)) };
        match self {
            Self::Weights(weights) => {
                let heavy = weights.of.iter().position(|weight| weight.as_ref().is_some_and(|w| !w.is_zero()));
                let generator = spell(&[alphabet.letter(heavy.unwrap_or(0))]);
                format!("{}{subgroup}. So the powers of {generator} {differ}.", weights.describe(alphabet, spell))
            }
            Self::Cycle { complete, stem, cycle } if !complete.definitions.is_empty() => format!(
                "The powers of {}{} {differ}: each has its own normal form under {}.",
                spell(&complete.expand(cycle)),
                after(&complete.expand(stem)),
                complete.describe()
            ),
            Self::Cycle { complete, stem, cycle } => format!(
                "The powers of {}{} {differ}: none can be rewritten by {}.",
                spell(cycle),
                after(stem),
                complete.describe()
            ),
            Self::Automatic { states, stem, cycle } => format!(
                "The powers of {}{} {differ}: the group has an automatic structure, whose automaton of {} accepts \
                 one word for each element, and accepts all of these.",
                spell(cycle),
                after(stem),
                count(*states, "state")
            ),
            Self::Cover(Cover { action, pump, .. }) => format!(
                "The powers of {} {differ}: there is an action on {} in which the stabiliser of a point maps onto the \
                 integers, and this element does not go to 0{}.",
                spell(pump),
                count(action.node_count(), "point"),
                if of_cosets { ", while those of the subgroup do" } else { "" }
            ),
            Self::Coxeter(_, element) => format!(
                "The powers of {} {differ}: the relations are those of a Coxeter group, and on these generators its \
                 diagram is not that of a finite one.",
                spell(element)
            ),
            Self::PrefixMaps(_, pump) => format!(
                "The powers of {} {differ}: the generators act on endless sequences of 0s and 1s by replacing their \
                 starts, as in Thompson's groups, and each power makes one start longer.",
                spell(pump)
            ),
            Self::Inverse(reason) => reason.clone(),
        }
    }
}

impl Comparison {
    pub(crate) fn reason(&self, alphabet: &Alphabet, spell: Spell) -> String {
        // Long words are spelt without their middles, which may be where they differ.
        let both = |u: &Word, v: &Word| match [spell(u), spell(v)] {
            [first, second] if first != second => format!("{first} and {second}"),
            [alike, _] => {
                let place = 1 + u.iter().zip(v).take_while(|(x, y)| x == y).count();
                format!("two words {alike} that differ at letter {place}")
            }
        };
        match self {
            Self::Equal(Equality::Spelling) if alphabet.has_inverses() => "They cancel to the same word.".into(),
            Self::Equal(Equality::Spelling) => "They are the same word.".into(),
            Self::Equal(Equality::NormalForm(word)) => format!("Both have the normal form {}.", spell(word)),
            Self::Equal(Equality::Garside(word)) => format!("Both have the Garside normal form {}.", spell(word)),
            Self::Equal(Equality::Rules) => "Rules that follow from the relations join them.".into(),
            Self::Equal(Equality::Enumeration) => "Todd–Coxeter enumeration leads both to one node.".into(),
            Self::Equal(Equality::Class) => "Applying the relations turns one into the other.".into(),
            Self::Different(Difference::NormalForms(complete, u, v)) if !complete.is_shortlex() => {
                format!("Under {}, their normal forms are {}.", complete.describe(), both(u, v))
            }
            Self::Different(Difference::NormalForms(_, u, v) | Difference::Elements(u, v)) => {
                format!("Their normal forms are {}.", both(u, v))
            }
            Self::Different(Difference::Automatic(u, v)) => {
                format!("In an automatic structure of the group, their normal forms are {}.", both(u, v))
            }
            Self::Different(Difference::Coxeter(_, u, v)) => {
                format!("In this Coxeter group, their normal forms are {}.", both(u, v))
            }
            Self::Different(Difference::Garside(_, u, v)) => {
                format!("The relations are braid relations, and their Garside normal forms are {}.", both(u, v))
            }
            Self::Different(Difference::UpToLength(_, u, v)) => format!(
                "The relations keep lengths, and by completion up to theirs, their normal forms are {}.",
                both(u, v)
            ),
            Self::Different(Difference::PrefixMaps(_)) => {
                "The generators act on endless sequences of 0s and 1s by replacing their starts, as in Thompson's \
                 groups. That satisfies the relations, and the two words act differently."
                    .into()
            }
            Self::Different(Difference::Weights(weights)) => {
                format!("{}, but these words do not.", weights.describe(alphabet, spell))
            }
            Self::Different(Difference::Action(action)) => format!(
                "There is an action on {} that satisfies the relations, and in it they move a point differently.",
                count(action.node_count(), "point")
            ),
            Self::Different(Difference::Class { word, size: 1 }) => {
                format!("No relation changes {}, so no other word equals it.", spell(word))
            }
            Self::Different(Difference::Class { word, size }) => {
                format!("Exactly {size} words equal {}, and the other word is not among them.", spell(word))
            }
            Self::Equal(Equality::Inverse(reason)) | Self::Different(Difference::Inverse(reason)) => reason.clone(),
        }
    }
}
