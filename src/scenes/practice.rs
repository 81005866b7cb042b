//! Practice mode: the student makes the moves of an algorithm.

use super::context::Context;
use super::model::{Action, Body, Line, Prompt, Question, Scene, Tone};
use crate::budget::Budget;
use crate::error::{Error, Limit};

/// What became of a move, with a sentence that says what it did or why it is wrong.
pub(super) enum Marked {
    Right(String),
    Wrong(String),
}

/// What the clicks since the last move amount to. Moves are given as they would be typed.
pub(super) enum Clicks {
    Unfinished,
    /// The last click is taken back for this reason, and the others stand.
    Refused(String),
    /// A whole move, right or wrong.
    Move(String),
    /// A move that more clicks could change. It is made if it is right, and otherwise the clicks stand.
    MoveIfRight(String),
}

pub(super) trait Exercise {
    /// What to ask now, or nothing when the work is finished.
    fn prompt(&self) -> Option<Prompt>;

    /// Makes any valid move, not only the one that the algorithm would choose. A wrong move changes nothing.
    fn attempt(&mut self, answer: &str, budget: &mut Budget) -> Result<Marked, Limit>;

    /// The state, without giving the next move away. `Action::answer` lets the student answer by clicking.
    fn scene(&self) -> Scene;

    /// Reads the answers of the things that were clicked, in order. Those things are marked without more ado.
    fn read_clicks(&mut self, clicked: &[&str]) -> Clicks {
        Clicks::MoveIfRight(clicked.join(", "))
    }
}

impl Context<'_> {
    pub(super) fn is_practising(&self) -> bool {
        self.request.moves.is_some()
    }

    /// Replays the student's moves, and asks for the next.
    pub(super) fn practise(&mut self, exercise: &mut dyn Exercise) -> Result<Scene, Error> {
        let mut accepted = Vec::new();
        let mut last = Turn::default();
        for entry in self.request.moves.iter().flatten() {
            if exercise.prompt().is_none() {
                break;
            }
            last = Turn::take(exercise, entry, self.budget)?;
            accepted.extend(last.accepted.take());
        }
        while accepted.len() < self.request.rehearsal.unwrap_or(0)
            && let Some(Prompt { solution, .. }) = exercise.prompt()
        {
            exercise.attempt(&solution, self.budget)?;
            accepted.push(solution);
        }
        let mut scene = exercise.scene();
        mark(&mut scene, &last.standing, Tone::Active);
        mark(&mut scene, &last.faulted, Tone::Bad);
        let clicked = last.standing.into_iter().map(str::to_owned).collect();
        scene.question = Some(Question { prompt: exercise.prompt(), accepted, clicked, feedback: last.feedback });
        Ok(scene)
    }
}

/// What came of one entry in the list of moves.
#[derive(Default)]
struct Turn<'a> {
    accepted: Option<String>,
    feedback: Option<Line>,
    /// Clicks that wait for more.
    standing: Vec<&'a str>,
    /// Clicks that were wrong.
    faulted: Vec<&'a str>,
}

impl<'a> Turn<'a> {
    /// An entry is a typed move, or clicks with a line break after each.
    fn take(exercise: &mut dyn Exercise, entry: &'a str, budget: &mut Budget) -> Result<Self, Limit> {
        let mut clicked: Vec<&str> = if entry.ends_with('\n') { entry.lines().collect() } else { Vec::new() };
        let clicks = if clicked.is_empty() { Clicks::Move(entry.to_owned()) } else { exercise.read_clicks(&clicked) };
        let is_whole = matches!(clicks, Clicks::Move(_));
        let said = |sentence, tone| Self { feedback: Some(Line::new(sentence).tone(tone)), ..Self::default() };
        Ok(match clicks {
            Clicks::Unfinished => Self { standing: clicked, ..Self::default() },
            Clicks::Refused(why) => {
                let faulted = Vec::from_iter(clicked.pop());
                Self { standing: clicked, faulted, ..said(why, Tone::Bad) }
            }
            Clicks::Move(answer) | Clicks::MoveIfRight(answer) => match exercise.attempt(&answer, budget)? {
                Marked::Right(sentence) => Self { accepted: Some(answer), ..said(sentence, Tone::Good) },
                Marked::Wrong(why) if is_whole => Self { faulted: clicked, ..said(why, Tone::Bad) },
                Marked::Wrong(_) => Self { standing: clicked, ..Self::default() },
            },
        })
    }
}

/// Gives a tone to everything whose answer is among those `clicked`.
fn mark(scene: &mut Scene, clicked: &[&str], marked: Tone) {
    let visit = |action: &Option<Box<Action>>, tone: &mut Tone| {
        if action.as_ref().and_then(|action| action.answer.as_deref()).is_some_and(|answer| clicked.contains(&answer)) {
            *tone = marked;
        }
    };
    for panel in scene.main.iter_mut().chain(&mut scene.under).chain(&mut scene.side) {
        match &mut panel.body {
            Body::Graph(graph) => graph.nodes.iter_mut().for_each(|node| visit(&node.action, &mut node.tone)),
            Body::Table(table) => {
                let cells = table.head.iter_mut().chain(table.rows.iter_mut().flatten());
                cells.for_each(|cell| visit(&cell.action, &mut cell.tone));
            }
            Body::Strips { strips } => {
                let cells = strips.iter_mut().flat_map(|strip| &mut strip.cells);
                cells.for_each(|cell| visit(&cell.action, &mut cell.tone));
            }
            Body::Lines { lines } | Body::Chips { lines } => {
                lines.iter_mut().for_each(|line| visit(&line.action, &mut line.tone));
            }
            _ => {}
        }
    }
}
