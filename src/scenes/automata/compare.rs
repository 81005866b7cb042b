//! Whether two languages are equal, or else a shortest word on which they differ.

use super::forms::{self, Complete, tone_in};
use super::typeset;
use crate::automata::{Input, Nfa, State};
use crate::error::Error;
use crate::scenes::catalogue::Param;
use crate::scenes::model::{Line, Panel, Scene, Tone};
use crate::scenes::{Context, text};
use crate::words::{Word, shortlex};

/// The minimal automata of the input L and of the control's language M, over the letters of both.
pub(super) fn operands(cx: &mut Context, other: &str) -> Result<[Complete; 2], Error> {
    let given = forms::nondeterministic(cx)?;
    let Input { automaton, notes, .. } =
        Input::read(other, Some(&given.alphabet), cx.budget).map_err(|error| error.in_field(Param::Other))?;
    cx.notes.extend(notes);
    let (alphabet, budget) = (&automaton.alphabet, &mut *cx.budget);
    let first =
        Complete::minimal(alphabet, &Nfa { letters: alphabet.len(), ..given.nfa().clone() }, forms::numbers(), budget)?;
    Ok([first, Complete::minimal(alphabet, &automaton.to_nfa(budget)?, forms::capitals(), budget)?])
}

/// The text of the control for M. Its default, the words of even length, suits any alphabet.
pub(super) fn other_text(cx: &mut Context) -> String {
    cx.wide_text(Param::Other, "Second language $M$", "(ΣΣ)*")
}

pub(crate) fn view(cx: &mut Context) -> Result<Scene, Error> {
    let other = other_text(cx);
    let [first, second] = operands(cx, &other)?;
    let word = |word: &Word| text::mark(Tone::Active, &first.shown.word(word));
    let (only_first, only_second) =
        (first.dfa.word_outside(&second.dfa, cx.budget)?, second.dfa.word_outside(&first.dfa, cx.budget)?);
    let witness = only_first.iter().chain(&only_second).min_by(|u, v| shortlex(u, v));
    let mut scene = Scene::new(match witness {
        None => format!(
            "$L$ and $M$ are {}: their minimal automata differ only in the names of the states.",
            text::strong("equal")
        ),
        Some(witness) => {
            let (inside, outside) = if first.dfa.accepts(witness) { ("L", "M") } else { ("M", "L") };
            format!(
                "$L$ and $M$ {}: {} is in ${inside}$ but not in ${outside}$, and no shorter word is in just one.",
                text::strong("differ"),
                word(witness)
            )
        }
    });
    for (operand, title) in [(&first, "Your language $L$"), (&second, "Second language $M$")] {
        let path = witness.map_or(Vec::new(), |word| forms::path(&operand.dfa, State::ROOT, word));
        let end: Vec<State> = witness.and_then(|word| operand.dfa.graph.walk(State::ROOT, word)).into_iter().collect();
        let tone = if operand.shown.nfa().accepts_any(&end) { Tone::Good } else { Tone::Bad };
        let mut graph =
            operand.shown.graph(&end, &|state, vertex| vertex.tone(tone_in(state, &[(&end, tone)])), &|_, arrow| {
                tone_in(arrow, &[(&path, Tone::Active)])
            });
        if let Some(failure) = operand.failure.filter(|failure| *failure != State::ROOT && !end.contains(failure)) {
            graph.nodes.retain(|vertex| vertex.id != failure.0);
            graph.edges.retain(|edge| edge.to != failure.0);
        }
        scene = scene.main(operand.shown.panel(title, graph));
    }
    let inclusion = |question: &str, outside: &Option<Word>| match outside {
        Some(outside) => Line::new(format!("{question} fails for {}", typeset::word(&first.shown.alphabet, outside))),
        None => Line::new(format!("{question} holds")).tone(Tone::Good),
    };
    Ok(scene
        .under(Panel::chips("Inclusion", [inclusion("$L$ ⊆ $M$", &only_first), inclusion("$M$ ⊆ $L$", &only_second)])))
}
