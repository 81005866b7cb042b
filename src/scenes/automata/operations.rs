//! The operations under which regular languages are closed, each by its construction.

use std::rc::Rc;

use super::forms::{self, Complete, Names, Shown};
use super::{compare, picture, typeset};
use crate::automata::{Generalised, Nfa, State, quoted, read_substitution};
use crate::budget::Budget;
use crate::error::{Error, InputError};
use crate::scenes::catalogue::{Param, View};
use crate::scenes::model::{Panel, Scene};
use crate::scenes::{Context, text};
use crate::words::{Alphabet, Letter, Word};

const OPERATIONS: &[(&str, &str)] = &[
    ("union", "Union"),
    ("intersection", "Intersection"),
    ("difference", "Difference"),
    ("complement", "Complement"),
    ("concatenation", "Concatenation"),
    ("star", "Star"),
    ("reversal", "Reversal"),
    ("prefix-closure", "Prefix closure"),
    ("prefix-closed-part", "Largest prefix-closed part"),
    ("image", "Image under a homomorphism"),
    ("preimage", "Preimage under a homomorphism"),
    ("substitution", "Substitution"),
    ("ideal", "Ideal that it generates"),
    ("ideal-generators", "Minimal generating set of that ideal"),
];
const LISTED_WORDS: usize = 20;
const LEAST_LISTED_WORDS: usize = 4;
/// With more letters than this, the list would crowd out the picture.
const LISTED_LETTERS: usize = 100;

/// The result of an operation, as its construction leaves it.
struct Outcome {
    operands: Vec<Rc<Shown>>,
    result: Rc<Shown>,
    /// The result before its expressions are made into paths.
    generalised: Option<Generalised>,
    title: &'static str,
    explanation: String,
}

impl Outcome {
    fn new(operands: &[&Rc<Shown>], result: Rc<Shown>, title: &'static str, explanation: &str) -> Self {
        Self {
            operands: operands.iter().copied().cloned().collect(),
            result,
            generalised: None,
            title,
            explanation: explanation.to_owned(),
        }
    }
}

pub(crate) fn view(cx: &mut Context) -> Result<Scene, Error> {
    let operation = cx.choice(Param::Operation, "Operation", OPERATIONS);
    let alphabet = forms::input(cx)?.automaton.alphabet.clone();
    let (argument, make): (String, fn(&mut Context, &str, &str) -> _) = match operation {
        "union" | "intersection" | "difference" | "concatenation" => (compare::other_text(cx), of_two),
        "image" | "preimage" | "substitution" => {
            (cx.text(Param::Map, "Map $f$", &default_map(operation, &alphabet)), under_map)
        }
        _ => (String::new(), of_one),
    };
    let minimise = cx.toggle(Param::Minimise, "Minimise the result", false);
    let Outcome { operands, result, generalised, title, explanation } = make(cx, operation, &argument)?;

    let budget = &mut *cx.budget;
    let minimal = Complete::minimal(&result.alphabet, result.nfa(), forms::numbers(), budget)?;
    let mut words = minimal.dfa.first_words(LISTED_WORDS + 1, budget)?;
    let mut letters = 0;
    let fits = |word: &&Word| {
        letters += word.len();
        letters <= LISTED_LETTERS
    };
    let listed = words.iter().take_while(fits).count().clamp(LEAST_LISTED_WORDS, LISTED_WORDS);
    let extent = match words.len() {
        0 => "The result is the empty language.",
        count if count <= listed => "These are all its words.",
        _ => "More words follow.",
    };
    words.truncate(listed);
    let words = Panel::chips("First words of the result", words.iter().map(|word| result.word(word))).note(extent);
    let (shown, explanation) = match minimise {
        true => {
            let states = text::count(minimal.dfa.state_count(), "state");
            let failure = if minimal.failure.is_some_and(|state| state != State::ROOT) {
                ", of which the failure state is not drawn"
            } else {
                ""
            };
            (minimal.partial(budget)?, format!("The minimal automaton of the result has {states}{failure}."))
        }
        false => (result, explanation),
    };
    let panel = match generalised.filter(|_| !minimise) {
        Some(automaton) => picture::panel(title, picture::whole_generalised(&automaton), automaton.names.len()),
        None => shown.plain(title),
    };
    let mut scene = shown.offer(Scene::new(explanation), "Use the result", View::Automaton).main(panel);
    for (operand, title) in operands.iter().zip(["Your language $L$", "Second language $M$"]) {
        scene = scene.side(operand.plain(title));
    }
    Ok(scene.under(words))
}

fn default_map(operation: &str, alphabet: &Alphabet) -> String {
    let name = |letter| quoted(&alphabet.name(letter));
    let Some((a, b)) = alphabet.letters().next().map(name).zip(alphabet.letters().next_back().map(name)) else {
        return if operation == "preimage" { "x -> ε".to_owned() } else { String::new() };
    };
    match operation {
        "image" => format!("{a} -> {a} {b}"),
        "preimage" => format!("x -> {a} {b}, y -> {a}"),
        _ => format!("{a} -> {a}|{b}*"),
    }
}

fn of_two(cx: &mut Context, operation: &str, other: &str) -> Result<Outcome, Error> {
    let [first, second] = compare::operands(cx, other)?;
    let (alphabet, budget) = (&first.shown.alphabet, &mut *cx.budget);
    let (rule, title, when): (fn(bool, bool) -> bool, _, _) = match operation {
        "union" => (|p, q| p || q, "$L$ ∪ $M$", "either of its states does"),
        "intersection" => (|p, q| p && q, "$L$ ∩ $M$", "both of its states do"),
        "difference" => (|p, q| p && !q, "$L$ ∖ $M$", "its first state does and its second does not"),
        _ => return concatenation(&first.partial(budget)?, &second.partial(budget)?, budget),
    };
    let (dfa, pairs) = first.dfa.product(&second.dfa, rule, budget)?;
    let (left, right) = (Rc::clone(&first.shown.names), Rc::clone(&second.shown.names));
    let names = Rc::new(move |state: State| left(pairs[state.index()].0) + &right(pairs[state.index()].1));
    let result = Shown::new(alphabet, dfa.to_nfa(budget)?, names, budget)?;
    let explanation =
        format!("The automata of $L$ and $M$ run side by side, so a state is a pair. A pair accepts when {when}.");
    Ok(Outcome::new(&[&first.shown, &second.shown], result, title, &explanation))
}

fn concatenation(first: &Rc<Shown>, second: &Rc<Shown>, budget: &mut Budget) -> Result<Outcome, Error> {
    let (left, right, count) = (Rc::clone(&first.names), Rc::clone(&second.names), first.nfa().state_count() as u32);
    // Both may be the empty language, whose one state is called ∅.
    let names = Rc::new(move |state: State| match state.0.checked_sub(count) {
        Some(own) => right(State(own)).replace('∅', "A"),
        None => left(state),
    });
    let result = Shown::new(&first.alphabet, first.nfa().concatenation(second.nfa(), budget)?, names, budget)?;
    let explanation =
        "ε-arrows lead from the accept states of $L$ to the start of $M$, and only the states of $M$ still accept.";
    Ok(Outcome::new(&[first, second], result, "$LM$", explanation))
}

/// The names of an automaton's states, and then those of the states that a construction adds.
fn with_new_states(shown: &Shown, new: &'static [&str]) -> Names {
    let (old, count) = (Rc::clone(&shown.names), shown.nfa().state_count());
    Rc::new(move |state| state.index().checked_sub(count).map_or_else(|| old(state), |place| new[place].to_owned()))
}

fn of_one(cx: &mut Context, operation: &str, _: &str) -> Result<Outcome, Error> {
    let minimal = forms::minimal(cx)?;
    let budget = &mut *cx.budget;
    let is_complete = matches!(operation, "complement" | "prefix-closed-part");
    let operand = if is_complete { Rc::clone(&minimal.shown) } else { minimal.partial(budget)? };
    let (nfa, mut names) = (operand.nfa(), with_new_states(&operand, &["s", "t"]));
    let (result, title, explanation): (Nfa, _, _) = match operation {
        "complement" => (
            minimal.dfa.complement(budget)?.to_nfa(budget)?,
            "The words outside $L$",
            "In an automaton with an arrow for every state and letter, the accept states and the others change places.",
        ),
        "star" => (
            nfa.star(),
            "$L$*",
            "A new state $s$ starts and accepts. Each word of $L$ is a round trip from $s$, by ε-arrows to the old start and back from the old accept states.",
        ),
        "reversal" => (
            nfa.reversal(),
            "The words of $L$, backwards",
            "Every arrow is turned round, and the start and accept states change places.",
        ),
        "prefix-closure" => (
            nfa.prefix_closure(budget)?,
            "The prefixes of the words of $L$",
            "Every state from which an accept state can be reached now accepts.",
        ),
        "prefix-closed-part" => (
            minimal.dfa.prefix_closed_part(budget)?,
            "The words whose prefixes are all in $L$",
            "Only the arrows between accept states stay, so a word is accepted just when all its prefixes are.",
        ),
        "ideal" => (
            nfa.ideal(),
            "The words with a factor in $L$",
            "The new state $s$ reads any letters before a word of $L$, and the new state $t$ any letters after it.",
        ),
        _ => {
            names = forms::numbers();
            let explanation = "These words have a factor in $L$, but lose it with their first or their last letter. They generate the same ideal as $L$, and every set that does contains them.";
            (nfa.ideal_basis(budget)?.to_nfa(budget)?, "The minimal generating set", explanation)
        }
    };
    Ok(Outcome::new(&[&operand], Shown::new(&operand.alphabet, result, names, budget)?, title, explanation))
}

fn under_map(cx: &mut Context, operation: &str, typed: &str) -> Result<Outcome, Error> {
    let minimal = forms::minimal(cx)?;
    let (alphabet, budget) = (Some(&minimal.shown.alphabet), &mut *cx.budget);
    let (source, target) = if operation == "preimage" { (None, alphabet) } else { (alphabet, None) };
    let map = read_substitution(typed, source, target, budget).map_err(|error| error.in_field(Param::Map))?;
    let words = if operation == "substitution" { Some(Vec::new()) } else { map.words(budget)? };
    let fault = "A homomorphism sends each letter to one word. For a choice or a star, choose Substitution.";
    let words = words.ok_or_else(|| InputError::at(typed, 0..typed.len(), fault).in_field(Param::Map))?;
    let entry = |(letter, &image)| {
        let (letter, image) = (
            typeset::letter(&map.source, Letter::new(letter)),
            typeset::expression(&map.target, &map.terms, image, 30),
        );
        format!("{letter}\u{a0}↦\u{a0}{image}")
    };
    let (entries, operand) = (text::list(map.images.iter().enumerate().map(entry)), minimal.partial(budget)?);
    if operation == "preimage" {
        let preimage = minimal.dfa.without_failure(budget)?.preimage(&words, budget)?.to_nfa(budget)?;
        let result = Shown::new(&map.source, preimage, Rc::clone(&operand.names), budget)?;
        let explanation = format!("The states stay, and each letter now leads where its image did: {entries}.");
        return Ok(Outcome::new(&[&operand], result, "The words whose images are in $L$", &explanation));
    }
    budget.room_for(operand.nfa().state_count().saturating_mul(128))?;
    let image = map.image(operand.nfa(), operand.nfa().states().map(&*operand.names).collect(), budget)?;
    let result = Shown::new(&map.target, image.to_nfa(budget)?, forms::typed_names(&image.names), budget)?;
    let explanation = format!("On every arrow, the letter gives way to its image: {entries}.");
    Ok(Outcome { generalised: Some(image), ..Outcome::new(&[&operand], result, "$f(L)$", &explanation) })
}
