//! What was read, the main facts about its language, its automaton and its words.

use std::rc::Rc;

use super::forms::{self, Shown};
use super::{picture, typeset};
use crate::automata::{Dfa, Direction, Input, Kept, Monoid, Source, State};
use crate::error::{Error, Limit, Resource};
use crate::scenes::catalogue::{Param, View};
use crate::scenes::model::{Action, Line, Panel, Scene, Tone};
use crate::scenes::{Context, text};

/// The verdict follows every key that is typed, so it leaves larger work to the views.
const QUICK_SETS: usize = 100_000;
const QUICK_ELEMENTS: usize = 2_000;
const QUICK_WORDS: usize = 6;

/// "deterministic automaton with 3 states and 4 arrows".
fn description(cx: &mut Context, input: &Input) -> Result<String, Error> {
    let automaton = &input.automaton;
    let kind = match automaton.is_simple() {
        false => "generalised",
        true if forms::is_deterministic(cx)? => "deterministic",
        true => "nondeterministic",
    };
    let (states, arrows) = (text::count(automaton.names.len(), "state"), text::count(automaton.arrows.len(), "arrow"));
    Ok(format!("{kind} automaton with {states} and {arrows}"))
}

pub(crate) fn reading(cx: &mut Context) -> Result<Scene, Error> {
    let input = forms::input(cx)?;
    let automaton = &input.automaton;
    let what = match input.source {
        Source::Expression(whole) => {
            format!("the expression {}", typeset::expression(&automaton.alphabet, &automaton.terms, whole, 200))
        }
        Source::Arrows => format!("a {}", description(cx, &input)?),
        Source::Table => format!("a table: a {}", description(cx, &input)?),
        Source::Jflap => format!("a JFLAP file: a {}", description(cx, &input)?),
        Source::AutomataLib => format!("automata-lib’s code: a {}", description(cx, &input)?),
    };
    let mut scene = Scene::new(format!("Read as {what}, over {}", typeset::alphabet(&automaton.alphabet)));
    if !matches!(input.source, Source::Expression(_) | Source::Arrows) {
        scene = scene.button("Turn it into arrows", Action::input(automaton.to_arrows()));
    }
    if !input.notes.is_empty() {
        scene = scene.main(Panel::lines("Notes", input.notes.iter().map(|note| text::literal(note))));
    }
    Ok(scene)
}

/// Nothing if the method gave up.
pub(super) fn within_bound<T>(result: Result<T, Limit>) -> Result<Option<T>, Limit> {
    match result {
        Err(limit) if limit.resource == Resource::Method => Ok(None),
        other => other.map(Some),
    }
}

pub(crate) fn verdict(cx: &mut Context) -> Result<Scene, Error> {
    let given = forms::nondeterministic(cx)?;
    let (nfa, budget) = (given.nfa(), &mut *cx.budget);
    let Some(dfa) = within_bound(nfa.subsets(Kept::Useful, QUICK_SETS, budget))? else {
        let reached = nfa.distances(&nfa.starts, Direction::Forwards, budget)?;
        let is_empty = nfa.accept_states().iter().all(|state| reached[state.index()].is_none());
        let large = Line::new(format!("over {} sets of states", text::number(QUICK_SETS))).lead("Subset construction");
        return Ok(Scene::new(text::strong(if is_empty { "Empty" } else { "Not empty" }))
            .main(Panel::lines("", [large]))
            .button("Find its size", Action::view(View::Words)));
    };
    let minimal = dfa.minimal_complete(budget)?;
    let live = minimal.without_failure(budget)?;
    let mut words = live.first_words(QUICK_WORDS + 1, budget)?;
    let headline = match live.word_count(budget)? {
        _ if words.is_empty() => text::strong("Empty") + " language",
        Some(count) if count.bits() > 200 => {
            format!("{} language: more than $2^{{199}}$ words", text::strong("Finite"))
        }
        Some(count) => format!("{} language: {}", text::strong("Finite"), text::count(count, "word")),
        None if minimal.accepting == [true] => format!("{} language: all words", text::strong("Infinite")),
        None => text::strong("Infinite") + " language",
    };
    let mut lines = Vec::new();
    if !words.is_empty() {
        let more = if words.len() > QUICK_WORDS { ",\u{a0}…" } else { "" };
        words.truncate(QUICK_WORDS);
        let listed = text::list(words.iter().map(|word| given.word(word))) + more;
        lines.push(Line::new(listed).lead("Words").action(Action::view(View::Words)));
    }
    let states = Line::new(text::count(minimal.state_count(), "state")).lead("Minimal automaton");
    let states =
        if live.state_count() < minimal.state_count() { states.aside("one is a failure state") } else { states };
    lines.push(states.action(Action::view(View::Automaton).and(Param::Form, "minimal").and(Param::Failure, "on")));
    let is_small = minimal.state_count().saturating_mul(nfa.letters) <= 400 && nfa.letters <= 30;
    if let Some(monoid) =
        is_small.then(|| within_bound(Monoid::new(&minimal, QUICK_ELEMENTS, budget))).transpose()?.flatten()
    {
        let open = || Action::view(View::Monoid).and(Param::Monoid, "");
        lines.push(Line::new(text::count(monoid.size(), "element")).lead("Syntactic monoid").action(open()));
        lines.push(
            Line::new(if monoid.cycle(budget)?.is_none() { "yes" } else { "no" }).lead("Star-free").action(open()),
        );
    }
    Ok(Scene::new(headline).main(Panel::lines("", lines)))
}

/// The automaton that the control `form` chooses, with its title. An expression starts on the form `of_expression`.
/// Without `with_failure`, a control says whether the failure state is drawn.
pub(super) fn chosen_form(
    cx: &mut Context,
    of_expression: &str,
    with_failure: Option<bool>,
) -> Result<(Rc<Shown>, &'static str), Error> {
    let is_expression = matches!(forms::input(cx)?.source, Source::Expression(_));
    let given = ("given", if is_expression { "Nondeterministic" } else { "As typed" });
    let mut options = [given, ("deterministic", "Deterministic"), ("minimal", "Minimal")];
    if is_expression && of_expression == "minimal" {
        options.reverse();
    }
    let (complete, title): (fn(&mut Context) -> _, _) = match cx.choice(Param::Form, "Automaton", &options) {
        "given" => return Ok((forms::nondeterministic(cx)?, "Automaton")),
        "deterministic" => (forms::deterministic, "Deterministic automaton"),
        _ => (forms::minimal, "Minimal automaton"),
    };
    let with_failure = with_failure.unwrap_or_else(|| cx.toggle(Param::Failure, "Failure state", false));
    let complete = complete(cx)?;
    Ok((if with_failure { Rc::clone(&complete.shown) } else { complete.partial(cx.budget)? }, title))
}

pub(crate) fn automaton(cx: &mut Context) -> Result<Scene, Error> {
    let input = forms::input(cx)?;
    let (shown, title) = chosen_form(cx, "minimal", None)?;
    let is_given = Rc::ptr_eq(&shown, &forms::nondeterministic(cx)?);
    let (nfa, automaton) = (shown.nfa(), &input.automaton);
    let states = text::count(nfa.state_count(), "state");
    let mut scene = if is_given && !matches!(input.source, Source::Expression(_)) {
        let panel = match automaton.is_simple() {
            true => shown.plain(title),
            false => picture::panel(title, picture::whole_generalised(automaton), automaton.names.len()),
        };
        let what = description(cx, &input)?;
        Scene::new(format!("A {what}. It accepts the words on paths from a start arrow to a double circle."))
            .main(panel)
            .button("Edit by clicking", Action::view(View::DrawAutomaton))
    } else {
        let sentence = if is_given {
            format!(
                "An automaton for the expression, with {states}. An arrow with ε is followed without reading a letter."
            )
        } else if nfa.arrows.len() < nfa.state_count() * nfa.letters {
            format!(
                "The {} has {states}, and a failure state that is not drawn: a word that meets a missing arrow is rejected.",
                title.to_lowercase()
            )
        } else {
            format!(
                "The {} has {states}. It accepts the words that lead from the start arrow to a double circle.",
                title.to_lowercase()
            )
        };
        shown.offer(Scene::new(sentence).main(shown.plain(title)), "Edit as arrows", View::Automaton)
    };
    if shown.is_offered() {
        scene = scene.button(
            "Save for JFLAP",
            Action::save("automaton.jff", nfa.to_jflap(&shown.alphabet, &*shown.names, cx.budget)?),
        );
    }
    Ok(scene)
}

pub(crate) fn words(cx: &mut Context) -> Result<Scene, Error> {
    let count = cx.number(Param::Count, "Words", 1..=1000, 40);
    let minimal = forms::minimal(cx)?;
    let (live, shown): (Dfa, _) = (minimal.dfa.without_failure(cx.budget)?, minimal.partial(cx.budget)?);
    let (words, mut round) = (live.first_words(count, cx.budget)?, Vec::new());
    let looping = live.looping_word(cx.budget)?.unwrap_or_default();
    let sentence = match live.first_loop(&looping, cx.budget)? {
        _ if words.is_empty() => "The language is empty: no path leads from the start to an accept state.".to_owned(),
        Some(v) => {
            let state = live.graph.walk(State::ROOT, &looping[..v.start]).unwrap_or(State::ROOT);
            round = forms::path(&live, state, &looping[v.clone()]);
            let (v, state) = (text::mark(Tone::Active, &shown.word(&looping[v])), shown.name(state));
            format!(
                "The language is infinite: on the way to an accept state, the loop {v} at {state} can be taken again and again."
            )
        }
        None => {
            let size = live.word_count(cx.budget)?.filter(|count| count.bits() <= 1000);
            let size = size.map_or("more than $2^{999}$ words".to_owned(), |count| text::count(count, "word"));
            format!("The language is finite, as no path to an accept state has a loop. It has {size}.")
        }
    };
    let focus: Vec<State> = round.iter().map(|arrow| arrow.from).collect();
    let graph = shown.graph(&focus, &|_, vertex| vertex, &|_, arrow| forms::tone_in(arrow, &[(&round, Tone::Active)]));
    let list = Panel::chips("First words", typeset::word_lines(&shown.alphabet, &words));
    Ok(Scene::new(sentence)
        .main(shown.panel("Minimal automaton", graph))
        .side(list.note("Shorter words first. Choose one to run it.")))
}
