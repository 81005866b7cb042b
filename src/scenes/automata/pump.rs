//! The pumping lemma: a word that meets a state twice splits as uvw, and v can be repeated.

use super::forms::{self, tone_in};
use super::typeset;
use crate::automata::{Dfa, State, spell_word};
use crate::budget::Budget;
use crate::error::{Error, Limit};
use crate::scenes::catalogue::Param;
use crate::scenes::model::{Action, Panel, Scene, Strip, Tone};
use crate::scenes::{Context, text};
use crate::words::Word;

/// The tones of u, v and w.
const TONES: [Tone; 3] = [Tone::Second, Tone::Active, Tone::Good];

/// An accepted word with a loop, if possible one in which none of u, v and w is empty.
fn sample(live: &Dfa, budget: &mut Budget) -> Result<Word, Limit> {
    let (mut words, mut best) = (live.first_words(40, budget)?, (0, None));
    for (place, word) in words.iter().enumerate() {
        let parts = live
            .first_loop(word, budget)?
            .map_or(0, |v| 1 + usize::from(v.start > 0) + usize::from(v.end < word.len()));
        if parts > best.0 {
            best = (parts, Some(place));
        }
    }
    Ok(match best.1 {
        Some(place) => words.swap_remove(place),
        None => live.looping_word(budget)?.or(words.pop()).unwrap_or_default(),
    })
}

pub(crate) fn view(cx: &mut Context) -> Result<Scene, Error> {
    let minimal = forms::minimal(cx)?;
    let (alphabet, live) = (&minimal.shown.alphabet, minimal.dfa.without_failure(cx.budget)?);
    let default = spell_word(alphabet, &sample(&live, cx.budget)?);
    let (typed, times) = (cx.text(Param::Word, "Word", &default), cx.number(Param::I, "Repeats $i$", 0..=20, 2));
    let word = forms::word(cx, alphabet, Param::Word, &typed)?;
    let is_accepted = live.accepts(&word);
    let (dfa, shown) =
        if is_accepted { (&live, minimal.partial(cx.budget)?) } else { (&*minimal.dfa, minimal.shown.clone()) };

    let Some(v) = dfa.first_loop(&word, cx.budget)? else {
        let is_finite = live.looping_word(cx.budget)?.is_none();
        let reason = match is_finite {
            true => "The language is finite, so none of its words has one.".to_owned(),
            false => format!("Every accepted word of {} or more has one.", text::count(live.state_count(), "letter")),
        };
        let path = forms::path(dfa, State::ROOT, &word);
        let graph = shown.graph(&[], &|_, vertex| vertex, &|_, arrow| tone_in(arrow, &[(&path, TONES[0])]));
        let scene = Scene::new(format!(
            "The path of {} meets no state twice, so it has no loop to pump. {reason}",
            shown.word(&word)
        ));
        let scene = scene.main(shown.panel("Minimal automaton", graph));
        return Ok(if is_finite {
            scene
        } else {
            scene.button("Take a word with a loop", Action::set(Param::Word, ""))
        });
    };

    let parts = [&word[..v.start], &word[v.clone()], &word[v.end..]];
    let state = dfa.graph.walk(State::ROOT, parts[0]).unwrap_or(State::ROOT);
    let paths =
        [forms::path(dfa, State::ROOT, parts[0]), forms::path(dfa, state, parts[1]), forms::path(dfa, state, parts[2])];
    let tones = [(&paths[1][..], TONES[1]), (&paths[0], TONES[0]), (&paths[2], TONES[2])];
    let graph =
        shown.graph(&[state], &|other, vertex| vertex.tone(tone_in(other, &[(&[state], TONES[1])])), &|_, arrow| {
            tone_in(arrow, &tones)
        });

    cx.budget.room_for(word.len().saturating_mul(4 * times + 4))?;
    let pumped = [parts[0], &parts[1].repeat(times), parts[2]].concat();
    let strip = |label: &str, word: &Word| {
        let end = word.len() - parts[2].len();
        let marks = [(0..v.start, TONES[0]), (v.start..end, TONES[1]), (end..word.len(), TONES[2])];
        Strip { aside: typeset::verdict(dfa.accepts(word)), ..typeset::strip(label, alphabet, word, v.start, &marks) }
    };
    let [u, v, w] = [0, 1, 2].map(|part| {
        text::mark(TONES[part], &format!("${}$\u{a0}=\u{a0}{}", ["u", "v", "w"][part], shown.word(parts[part])))
    });
    let (state, label) = (shown.name(state), format!("$uv^{{{times}}}w$"));
    let sentence = format!(
        "{u} leads to {state}, {v} comes back to {state}, and {w} is the rest. So {label} = {} ends at the same state, and is {} too.",
        shown.word(&pumped),
        typeset::verdict(is_accepted)
    );
    let strips = vec![strip("$uvw$", &word), strip(&label, &pumped)];
    Ok(Scene::new(sentence).main(shown.panel("Minimal automaton", graph)).under(Panel::new("Pumping", strips)))
}
