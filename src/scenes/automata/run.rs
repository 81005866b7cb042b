//! Running a word, with the set of states that the automaton may be in.

use std::rc::Rc;

use super::forms::{self, Shown, tone_in};
use super::{overview, typeset};
use crate::automata::{Kept, Reached, State, spell_word};
use crate::budget::Budget;
use crate::error::{Error, Limit};
use crate::scenes::catalogue::Param;
use crate::scenes::model::{Panel, Scene, Strip, Tone};
use crate::scenes::timeline::Stepper;
use crate::scenes::{Context, text};
use crate::words::Word;

pub(crate) fn view(cx: &mut Context) -> Result<Scene, Error> {
    let given = forms::nondeterministic(cx)?;
    let default = cx.cached("word to run", |budget| Ok(spell_word(&given.alphabet, &sample(&given, budget)?)))?;
    let typed = cx.text(Param::Word, "Word", &default);
    let (shown, title) = overview::chosen_form(cx, "given", Some(false))?;
    let word = Rc::new(forms::word(cx, &shown.alphabet, Param::Word, &typed)?);
    cx.play(|_| {
        Ok(Run { reached: shown.walker.start(), before: Vec::new(), shown, title, word, read: 0, is_over: false })
    })
}

/// A short accepted word that is worth watching. Failing that, one that uses each letter.
fn sample(given: &Shown, budget: &mut Budget) -> Result<Word, Limit> {
    let dfa = overview::within_bound(given.nfa().subsets(Kept::Useful, 2000, budget))?;
    let words = dfa.map_or(Ok(Vec::new()), |dfa| dfa.first_words(30, budget))?;
    let is_varied = |word: &&Word| word.len() >= 4 && word.iter().any(|&letter| letter != word[0]);
    let best = words.iter().find(is_varied).or(words.iter().find(|word| word.len() >= 4)).or(words.last());
    Ok(best.cloned().unwrap_or_else(|| given.alphabet.letters().cycle().take(6).collect()))
}

#[derive(Clone)]
struct Run {
    shown: Rc<Shown>,
    title: &'static str,
    word: Rc<Word>,
    read: usize,
    before: Vec<State>,
    reached: Reached,
    is_over: bool,
}

/// The states that only ε-arrows reach.
pub(super) fn leapt_to(reached: &Reached) -> Vec<State> {
    reached.states.iter().copied().filter(|state| reached.direct.binary_search(state).is_err()).collect()
}

impl Run {
    fn sentence(&self, accepting: &[State]) -> String {
        let (shown, Reached { states, direct, .. }) = (&self.shown, &self.reached);
        let (word, leapt) = (shown.word(&self.word), leapt_to(&self.reached));
        let leaps = if leapt.is_empty() {
            String::new()
        } else {
            format!(", and ε-arrows lead on to {}", shown.and(Tone::Second, &leapt))
        };
        match self.read.checked_sub(1).map(|last| text::mark(Tone::Active, &shown.letter(self.word[last]))) {
            _ if self.is_over && states.is_empty() => {
                format!("No path spells {word}, so it is {}.", typeset::verdict(false))
            }
            _ if self.is_over && accepting.is_empty() => {
                format!(
                    "The word {word} leads only to {}. No accept state is reached, so it is {}.",
                    shown.called(Tone::Bad, states),
                    typeset::verdict(false)
                )
            }
            _ if self.is_over => {
                let end = shown.marked_name(Tone::Good, accepting[0]);
                format!(
                    "A path that spells {word} ends at the accept state {end}, so the word is {}.",
                    typeset::verdict(true)
                )
            }
            None if states.is_empty() => format!("There is no start state from which to read {word}."),
            None => {
                format!("Before it reads {word}, the automaton is at {}{leaps}.", shown.called(Tone::Active, direct))
            }
            Some(letter) if states.is_empty() => {
                format!(
                    "No arrow with {letter} leaves {}, so the run is stuck.",
                    shown.called(Tone::Plain, &self.before)
                )
            }
            Some(letter) => {
                format!(
                    "From {}, the letter {letter} leads to {}{leaps}.",
                    shown.called(Tone::Plain, &self.before),
                    shown.called(Tone::Active, direct)
                )
            }
        }
    }
}

impl Stepper for Run {
    fn step(&mut self, budget: &mut Budget) -> Result<bool, Limit> {
        budget.spend(self.shown.walker.work())?;
        match self.word.get(self.read).filter(|_| !self.reached.states.is_empty()) {
            Some(&letter) => {
                let next = self.shown.walker.read(&self.reached.states, letter);
                self.before = std::mem::replace(&mut self.reached, next).states;
                self.read += 1;
                Ok(true)
            }
            None => Ok(!std::mem::replace(&mut self.is_over, true)),
        }
    }

    fn scene(&self) -> Scene {
        let (shown, Reached { states, direct, arrows }) = (&self.shown, &self.reached);
        let accepting: Vec<State> =
            states.iter().copied().filter(|state| shown.nfa().accepting[state.index()]).collect();
        let stuck = if states.is_empty() { &self.before[..] } else { &[] };
        let tones = match self.is_over {
            true if accepting.is_empty() => [(&states[..], Tone::Bad), (stuck, Tone::Bad), (&[], Tone::Plain)],
            true => [(&accepting[..], Tone::Good), (states, Tone::Active), (&[], Tone::Plain)],
            false => [(&direct[..], Tone::Active), (states, Tone::Second), (stuck, Tone::Bad)],
        };
        let graph = shown.graph(
            &[states, stuck].concat(),
            &|state, vertex| vertex.tone(tone_in(state, &tones)),
            &|_, arrow| match arrow.letter {
                _ if self.is_over || !arrows.contains(&arrow) => Tone::Plain,
                Some(_) => Tone::Active,
                None => Tone::Second,
            },
        );
        let current = self.read.saturating_sub(usize::from(!self.is_over))..self.read;
        let tape = typeset::strip(
            "",
            &shown.alphabet,
            &self.word,
            self.read,
            &[(current, Tone::Active), (0..self.read, Tone::Dim)],
        );
        let tape = Strip { aside: format!("now at {}", shown.set(states)), ..tape };
        Scene::new(self.sentence(&accepting)).main(shown.panel(self.title, graph)).under(Panel::new("Word", vec![tape]))
    }
}
