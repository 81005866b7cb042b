//! Practice mode: the student makes the moves of an algorithm.

use super::Context;
use super::model::{Line, Prompt, Question, Scene, Tone};
use crate::budget::Budget;
use crate::error::{Error, Limit};

/// What became of a move, with a sentence that says what it did or why it is wrong.
pub(super) enum Marked {
    Right(String),
    Wrong(String),
}

pub(super) trait Exercise {
    /// What to ask now, or nothing when the work is finished.
    fn prompt(&self) -> Option<Prompt>;

    /// Makes any valid move, not only the one that the algorithm would choose. A wrong move changes nothing.
    fn attempt(&mut self, answer: &str, budget: &mut Budget) -> Result<Marked, Limit>;

    /// The state, without giving the next move away. `Action::answer` lets the student answer by clicking.
    fn scene(&self) -> Scene;
}

impl Context<'_> {
    pub(super) fn is_practising(&self) -> bool {
        self.request.moves.is_some()
    }

    /// Replays the student's moves, and asks for the next.
    pub(super) fn practise(&mut self, exercise: &mut dyn Exercise) -> Result<Scene, Error> {
        let (mut accepted, mut feedback) = (Vec::new(), None);
        for answer in self.request.moves.iter().flatten() {
            if exercise.prompt().is_none() {
                break;
            }
            feedback = Some(match exercise.attempt(answer, self.budget)? {
                Marked::Right(sentence) => {
                    accepted.push(answer.clone());
                    Line::new(sentence).tone(Tone::Good)
                }
                Marked::Wrong(sentence) => Line::new(sentence).tone(Tone::Bad),
            });
        }
        Ok(Scene {
            question: Some(Question { prompt: exercise.prompt(), accepted, clicked: Vec::new(), feedback }),
            ..exercise.scene()
        })
    }
}
