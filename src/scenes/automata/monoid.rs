//! The syntactic monoid and the transition monoid, and the bridge to the presentations lab.

use std::rc::Rc;

use super::forms::{self, Complete, Shown};
use super::typeset;
use crate::automata::{Cycle, Monoid, State, spell_word};
use crate::budget::Budget;
use crate::error::{Error, Limit};
use crate::presentation::{Kind, Presentation};
use crate::scenes::catalogue::{Param, View};
use crate::scenes::model::{Action, Cell, Line, Panel, Scene, Table, Tone, Vertex, Window};
use crate::scenes::{Context, text};
use crate::words::{Alphabet, Node, Word};

/// The most letters in the relations of a presentation that is handed over.
const MOST_LETTERS: usize = 100_000;
const MOST_LISTED: usize = 60;

/// A monoid, with what takes long to find out about it.
struct Found {
    monoid: Monoid,
    rules: Option<Vec<(Word, Word)>>,
}

fn found(cx: &mut Context, key: &str, automaton: &Complete) -> Result<Rc<Found>, Error> {
    cx.cached(key, |budget| {
        let monoid = Monoid::new(&automaton.dfa, usize::MAX, budget)?;
        Ok(Found { rules: monoid.rules(MOST_LETTERS, budget)?, monoid })
    })
}

/// Names that a presentation reads as generators and nothing else: x0 for 0, A for a⁻¹, and so on.
fn generators(alphabet: &Alphabet) -> Alphabet {
    let old: Vec<String> = alphabet.letters().map(|letter| alphabet.name(letter)).collect();
    let is_fit = |name: &str| {
        let stem = name.trim_end_matches(|c: char| c.is_ascii_digit());
        !stem.is_empty() && stem.chars().all(|c| c.is_ascii_alphabetic() || ('α'..='ω').contains(&c))
    };
    let mut taken: rustc_hash::FxHashSet<String> = old.iter().cloned().collect();
    let mut spare = (1..).map(|number| format!("y{number}"));
    let mut rename = |name: &String| {
        let natural = name.strip_suffix("^-1").map_or_else(|| format!("x{name}"), str::to_ascii_uppercase);
        [natural].into_iter().chain(&mut spare).find(|new| is_fit(new) && taken.insert(new.clone())).unwrap_or_default()
    };
    Alphabet::new(old.iter().map(|name| if is_fit(name) { name.clone() } else { rename(name) }).collect(), false)
}

fn star_freeness(shown: &Shown, cycle: &Option<Cycle>, place: &str) -> String {
    let Some(Cycle { word, index, period }) = cycle else {
        return format!(
            "{place} the powers of every element settle down, so the language is {}.",
            text::strong("star-free")
        );
    };
    let base = if word.len() > 1 || shown.alphabet.name(word[0]).contains('^') {
        format!("({})", shown.word(word))
    } else {
        shown.word(word)
    };
    let power = |exponent: usize| {
        if exponent == 1 { shown.word(word) } else { base.clone() + &text::superscript(&exponent.to_string()) }
    };
    format!(
        "{place} the powers of {} go round a cycle of length {period}, with {}\u{a0}=\u{a0}{}, so the language is {}.",
        shown.word(word),
        power(index + period),
        power(*index),
        text::strong("not star-free")
    )
}

/// Where each element sends each state.
fn table(
    monoid: &Monoid,
    automaton: &Complete,
    chosen: Option<Node>,
    window: Window,
    budget: &mut Budget,
) -> Result<Table, Limit> {
    let (shown, states) = (&automaton.shown, window.columns.clone().map(State::new));
    let mut table = Table::new([String::new()].into_iter().chain(states.clone().map(|state| shown.name(state))));
    for element in window.rows.clone().map(Node::new) {
        let word = monoid.words.word(element);
        budget.spend(word.len().saturating_mul(window.columns.len() + 50))?;
        let tone = if chosen == Some(element) { Tone::Active } else { Tone::Plain };
        let heading = Cell { fill: automaton.dfa.accepts(&word).then_some(0), ..Cell::new(shown.word(&word)) };
        let heading = heading.tone(tone).action(Action::set(Param::Element, spell_word(&shown.alphabet, &word)));
        let image = |state| Cell::new(shown.name(automaton.dfa.graph.walk(state, &word).unwrap_or(state))).tone(tone);
        table.row([heading].into_iter().chain(states.clone().map(image)));
    }
    Ok(Table { window: Some(window), ..table })
}

pub(crate) fn view(cx: &mut Context) -> Result<Scene, Error> {
    let kind = cx.choice(Param::Monoid, "Monoid", &[("syntactic", "Syntactic"), ("transition", "Transition")]);
    let minimal = forms::minimal(cx)?;
    let syntactic = found(cx, "syntactic", &minimal)?;
    let cycle = cx.cached("cycle", |budget| Ok(syntactic.monoid.cycle(budget)?))?;
    let (automaton, title) = match kind {
        "syntactic" => (minimal, "Minimal automaton"),
        _ => (forms::deterministic(cx)?, "Deterministic automaton"),
    };
    let (found, shown) = (found(cx, kind, &automaton)?, &automaton.shown);
    let monoid = &found.monoid;
    // The chosen element may be left over from another input.
    let word = cx.param(Param::Element).and_then(|typed| forms::word(cx, &shown.alphabet, Param::Element, typed).ok());
    let chosen = word.and_then(|word| monoid.graph.walk(Node::ROOT, &word));
    let word = chosen.map(|element| monoid.words.word(element));

    let size = text::count(monoid.size(), "element");
    let mut scene = Scene::new(format!(
        "The {kind} monoid has {size}, one for each way in which a word can move the states. {}",
        star_freeness(shown, &cycle, if kind == "syntactic" { "In it," } else { "In the syntactic monoid," })
    ));
    let image =
        |state, word: &Word| format!("↦ {}", shown.name(automaton.dfa.graph.walk(state, word).unwrap_or(state)));
    let graph = shown.graph(
        &[],
        &|state, vertex| Vertex { caption: word.as_ref().map(|word| image(state, word)), ..vertex },
        &|_, _| Tone::Plain,
    );
    let window = cx.window(monoid.size(), automaton.dfa.state_count());
    let elements = table(monoid, &automaton, chosen, window, cx.budget)?;
    let key = "Each row says where a word leads from each state. Shaded words are in the language.";
    scene = scene.main(shown.panel(title, graph)).main(Panel::new("Elements", elements).note(key));

    let Some(rules) = &found.rules else {
        let note =
            format!("The relations have over {} letters, too many to list or to open.", text::number(MOST_LETTERS));
        return Ok(scene.side(Panel::lines("Relations", [note])));
    };
    let presentation =
        Presentation { kind: Kind::Monoid, alphabet: generators(&shown.alphabet), relations: rules.clone() };
    let text = presentation.to_string();
    for (label, view) in
        [("Cayley graph", View::Cayley), ("Multiplication table", View::Table), ("Egg-box", View::Structure)]
    {
        scene = scene.button(label, Action::open(view, text.clone()));
    }
    let relation = |(u, v): &(Word, Word)| Line::new(format!("{}\u{a0}=\u{a0}{}", shown.word(u), shown.word(v)));
    let mut notes = Vec::from_iter(
        (rules.len() > MOST_LISTED).then(|| format!("The first {MOST_LISTED} of {}.", text::number(rules.len()))),
    );
    let renamed = shown.alphabet.letters().filter(|&x| shown.alphabet.name(x) != presentation.alphabet.name(x));
    let renamed: Vec<String> =
        renamed.map(|x| format!("{} is {}", shown.letter(x), text::letter(&presentation.alphabet, x))).collect();
    notes.extend((!renamed.is_empty()).then(|| format!("In the presentations lab, {}.", typeset::and(renamed))));
    let relations = Panel::lines("Relations", rules.iter().take(MOST_LISTED).map(relation));
    Ok(scene.side(if notes.is_empty() { relations } else { relations.note(notes.join(" ")) }))
}
