//! Practising the subset construction: the student gives the start set, and then any arrow that is still open.

use super::sets::Sets;
use crate::automata::{Reached, State, quoted, read_names};
use crate::budget::Budget;
use crate::error::Limit;
use crate::scenes::model::{Action, Cell, Prompt, Scene, Tone};
use crate::scenes::practice::{Clicks, Exercise, Marked};
use crate::scenes::text;
use crate::words::Letter;

/// The answer that says that no state is reached.
const NO_STATES: &str = "∅";

pub(super) struct Practice {
    sets: Sets,
    /// The open cell that the student has clicked.
    chosen: Question,
}

/// A set and a letter, or nothing for the start set.
type Question = Option<(State, Letter)>;

impl Practice {
    pub(super) fn new(sets: Sets) -> Self {
        Self { sets, chosen: None }
    }

    fn asked(&self) -> Question {
        self.chosen.or_else(|| self.sets.run.next_open())
    }

    /// The cell of the table that gives this answer when it is clicked.
    fn cell_named(&self, answer: &str) -> Question {
        let [set, letter] = &read_names(answer).ok()?[..] else { return None };
        let (set, letter) = self.set_named(set).zip(self.letter_named(letter))?;
        self.sets.run.graph.target(set, letter).is_none().then_some((set, letter))
    }

    fn set_named(&self, name: &str) -> Option<State> {
        self.sets.run.graph.nodes().find(|&set| self.sets.typed_name(set) == name)
    }

    fn letter_named(&self, name: &str) -> Option<Letter> {
        let alphabet = &self.sets.shown.alphabet;
        let bare = name.trim_start_matches('-').trim_end_matches("->").trim_end_matches('→').trim_end_matches('-');
        [name, bare].iter().find_map(|name| alphabet.letters().find(|&letter| alphabet.name(letter) == *name))
    }

    /// The states that are named, one by one or as a known set.
    fn states_named(&self, names: &[String]) -> Result<Vec<bool>, String> {
        let shown = &self.sets.shown;
        let mut is_named = vec![false; shown.nfa().state_count()];
        for name in names {
            match (shown.nfa().states().find(|&state| (shown.names)(state) == *name), self.set_named(name)) {
                (Some(state), _) => is_named[state.index()] = true,
                (_, Some(set)) => {
                    self.sets.run.sets[set.index()].iter().for_each(|state| is_named[state.index()] = true)
                }
                _ if [NO_STATES, "->", "→", "="].contains(&name.as_str()) => {}
                _ => {
                    return Err(format!(
                        "No state is called {}. Write a move as {}.",
                        text::literal(name),
                        self.form()
                    ));
                }
            }
        }
        Ok(is_named)
    }

    /// How a move is written.
    fn form(&self) -> String {
        text::code(&format!("{}{{…}}", self.heading(self.asked())))
    }

    fn heading(&self, question: Question) -> String {
        question.map_or(String::new(), |(set, letter)| {
            format!("{}, {}, ", self.sets.typed_name(set), quoted(&self.sets.shown.alphabet.name(letter)))
        })
    }

    /// The arrow that a move is about, and the states that it gives. Without a set and a letter, it is the one asked for.
    fn read(&self, answer: &str) -> Result<(Question, Vec<bool>), String> {
        let names = read_names(answer).map_err(|fault| text::literal(&fault.message))?;
        if let [set, letter, states @ ..] = &names[..]
            && let Some((set, letter)) = self.set_named(set).zip(self.letter_named(letter))
        {
            return match self.sets.run.graph.target(set, letter) {
                Some(_) => Err(format!(
                    "{} already has its arrow with {}. Choose an open cell.",
                    self.sets.name(set),
                    self.sets.shown.letter(letter)
                )),
                None => Ok((Some((set, letter)), self.states_named(states)?)),
            };
        }
        Ok((self.asked(), self.states_named(&names)?))
    }

    /// The first thing that is wrong with a set of states, if anything is.
    fn fault(&self, question: Question, is_named: &[bool]) -> Option<String> {
        let (shown, Reached { states, direct, arrows }) = (&self.sets.shown, self.sets.run.reached(question));
        if let Some(extra) =
            shown.nfa().states().find(|state| is_named[state.index()] && states.binary_search(state).is_err())
        {
            let extra = shown.name(extra);
            return Some(match question {
                None => format!("{extra} does not belong: it is no start state, and no ε-arrows lead to it from one."),
                Some((set, letter)) => format!(
                    "{extra} does not belong: no arrow with {} leads to it from {}, even when ε-arrows follow.",
                    shown.letter(letter),
                    self.sets.definition(set)
                ),
            });
        }
        if let (None, Some(&start)) = (question, direct.iter().find(|state| !is_named[state.index()])) {
            return Some(format!("{} is missing: it is a start state.", shown.name(start)));
        }
        let missed = arrows.iter().find(|arrow| !is_named[arrow.to.index()])?;
        let (from, to) = (shown.name(missed.from), shown.name(missed.to));
        Some(match missed.letter {
            Some(letter) => format!("{to} is missing: an arrow with {} leads to it from {from}.", shown.letter(letter)),
            None => format!("{to} is missing: you have {from}, and an ε-arrow leads on from there to {to}."),
        })
    }
}

impl Exercise for Practice {
    fn prompt(&self) -> Option<Prompt> {
        let (sets, shown) = (&self.sets, &self.sets.shown);
        if sets.run.is_finished() {
            return None;
        }
        let question = self.asked();
        let Reached { states, direct, .. } = sets.run.reached(question);
        let names: Vec<String> = states.iter().map(|&state| quoted(&(shown.names)(state))).collect();
        let leaps = if states.len() > direct.len() { " Then follow ε-arrows as far as they go." } else { "" };
        let (ask, hint) = match question {
            None => (
                "Which states can the automaton be in before it reads a letter? Click them, or type them with commas."
                    .to_owned(),
                format!("Begin with every state that has a start arrow.{leaps}"),
            ),
            Some((set, letter)) => {
                let (from, x) = (sets.definition(set), shown.letter(letter));
                (
                    format!(
                        "Where does {x} lead from {from}? Click or type the states, or {} for none.",
                        text::code("{}")
                    ),
                    format!(
                        "Take each state of {from} in turn, and follow every arrow with {x} that leaves it, if there is any.{leaps}"
                    ),
                )
            }
        };
        Some(Prompt { ask, hint, solution: format!("{}{{{}}}", self.heading(question), names.join(", ")) })
    }

    fn attempt(&mut self, answer: &str, budget: &mut Budget) -> Result<Marked, Limit> {
        budget.spend(self.sets.shown.walker.work().saturating_mul(answer.len() + 1).min(1 << 30))?;
        let question = match self.read(answer) {
            Ok((question, is_named)) => self.fault(question, &is_named).map_or(Ok(question), Err),
            Err(fault) => Err(fault),
        };
        match question {
            Ok(question) => self.sets.fill(question, budget)?,
            Err(fault) => return Ok(Marked::Wrong(fault)),
        }
        self.chosen = None;
        // The marks of this move would be taken for hints to the next.
        let entry = self.sets.last.take();
        Ok(Marked::Right(entry.map_or(String::new(), |entry| self.sets.explanation(&entry))))
    }

    /// The move is made as soon as the states are the right ones. A cell alone is no claim that there are none.
    fn read_clicks(&mut self, clicked: &[&str]) -> Clicks {
        self.chosen = clicked.iter().rev().find_map(|answer| self.cell_named(answer));
        let states: Vec<&str> = clicked.iter().copied().filter(|answer| self.cell_named(answer).is_none()).collect();
        let heading = self.heading(self.asked());
        match states[..] {
            [] => Clicks::Unfinished,
            [.., NO_STATES] => Clicks::Move(format!("{heading}{{}}")),
            _ => Clicks::MoveIfRight(format!("{heading}{{{}}}", states.join(", "))),
        }
    }

    fn scene(&self) -> Scene {
        let (sets, shown) = (&self.sets, &self.sets.shown);
        let asked = self.asked();
        let source = asked.map_or(&[][..], |(set, _)| &sets.run.sets[set.index()]);
        let given = sets.given(&|state, mut vertex| {
            vertex.fill = source.contains(&state).then_some(0);
            vertex.action(Action::answer(quoted(&(shown.names)(state))))
        });
        let open = |set, letter| {
            let cell = Cell::new("?").tone(if asked == Some((set, letter)) { Tone::Active } else { Tone::Dim });
            cell.action(Action::answer(self.heading(Some((set, letter))).trim_end_matches([',', ' '])))
        };
        let scene = match sets.run.is_finished() {
            true => sets.offer(Scene::new(sets.conclusion())),
            false => Scene::new(
                "Build the deterministic automaton: find the start set, and then an arrow for each set and each letter.",
            )
            .button("No state: ∅", Action::answer(NO_STATES)),
        };
        let mut table = sets.table(&open);
        table.note = table.note.or(asked.map(|_| "Click another ? to do that first.".to_owned()));
        scene.main(shown.panel("Given automaton", given)).main(sets.built(None)).side(table)
    }
}
