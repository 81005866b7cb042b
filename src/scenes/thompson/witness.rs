//! An input on which two products differ, ready to be shown and run.

use super::input::Chosen;
use super::wording;
use crate::budget::Budget;
use crate::error::Limit;
use crate::scenes::catalogue::{Param, View};
use crate::scenes::model::{Action, Line, Scene, Tone};
use crate::scenes::text;
use crate::thompson::code::{self, Word};
use crate::thompson::equality;

/// A longer witness is offered as a file.
const LONGEST_TYPED_WITNESS: usize = 20_000;

/// A word that is long enough to be run through two products, with what each makes of it.
pub(super) struct Witness {
    pub(super) word: Word,
    outputs: [Option<Word>; 2],
}

impl Witness {
    pub(super) fn new(mut word: Word, [u, v]: &[Chosen; 2], budget: &mut Budget) -> Result<Self, Limit> {
        word = equality::padded(word, &u.product, &v.product, budget)?;
        let outputs = [u.product.run_padded(&mut word, budget)?, v.product.run_padded(&mut word, budget)?];
        Ok(Self { word, outputs })
    }

    /// "f sends it to 01, and g is undefined on it".
    pub(super) fn told(&self, sides: &[Chosen; 2]) -> String {
        format!("{}, and {}", self.effect(sides, 0), self.effect(sides, 1))
    }

    fn effect(&self, sides: &[Chosen; 2], side: usize) -> String {
        let title = wording::title(&sides[side]);
        match &self.outputs[side] {
            Some(output) => format!("{title} sends it to {}", wording::word(output)),
            None => format!("{title} is undefined on it"),
        }
    }

    pub(super) fn lines(&self, sides: &[Chosen; 2]) -> Vec<Line> {
        let verdict = Line::new(text::mark(Tone::Bad, &text::strong("Different")));
        let witness = Line::new(wording::word(&self.word)).lead("Witness");
        vec![verdict, witness, self.effect(sides, 0).into(), self.effect(sides, 1).into()]
    }

    pub(super) fn buttons(&self, mut scene: Scene, sides: &[Chosen; 2]) -> Scene {
        if self.word.len() > LONGEST_TYPED_WITNESS {
            return scene.button("Save the witness", Action::save("witness.txt", code::digits(&self.word)));
        }
        for (side, which) in sides.iter().zip(["first", "second"]) {
            let run =
                Action::view(View::Apply).and(Param::Element, &side.text).and(Param::Word, code::spelled(&self.word));
            scene = scene.button(format!("Run the {which} on the witness"), run);
        }
        scene
    }
}
