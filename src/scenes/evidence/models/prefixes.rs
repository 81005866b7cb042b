//! Letters that replace the start of an endless sequence of 0 and 1, as in Thompson's groups.

use super::view::{Aim, ModelView};
use crate::budget::Budget;
use crate::error::Limit;
use crate::forms::{Bits, PrefixAction};
use crate::scenes::evidence::chain;
use crate::scenes::model::{Line, Panel};
use crate::scenes::text;
use crate::words::{Alphabet, Letter};

pub(super) struct PrefixesView<'a> {
    alphabet: &'a Alphabet,
    action: &'a PrefixAction,
    /// Of the sequences that are looked at.
    start: Bits,
}

impl<'a> PrefixesView<'a> {
    pub(super) fn new(
        alphabet: &'a Alphabet,
        action: &'a PrefixAction,
        aim: Aim,
        budget: &mut Budget,
    ) -> Result<Self, Limit> {
        let start = match aim {
            Aim::Separate(u, v) => action.witness(u, v, budget)?,
            Aim::Pump(pump) => action.growing_row(pump, budget)?.map(|(from, _)| from),
            Aim::Count => None,
        };
        Ok(Self { alphabet, action, start: start.unwrap_or_default() })
    }
}

fn sequence(start: &[u8]) -> String {
    start.iter().map(|bit| char::from(b'0' + bit)).chain(['…']).collect()
}

impl ModelView for PrefixesView<'_> {
    fn definition(&self) -> String {
        "Let each letter replace the start of an endless sequence of 0s and 1s, as in Thompson's groups.".into()
    }

    fn invariant(&self) -> String {
        format!("do the same to the sequence {}", sequence(&self.start))
    }

    fn quantity(&self) -> String {
        format!("{} becomes", sequence(&self.start))
    }

    fn value(&self, word: &[Letter], budget: &mut Budget) -> Result<String, Limit> {
        Ok(self.action.image(word, &self.start, budget)?.map_or("nothing".into(), |image| sequence(&image)))
    }

    fn agreement(&self, _: &[Letter], _: &mut Budget) -> Result<String, Limit> {
        Ok("one map".into())
    }

    fn panel(&self, _: &[&[Letter]]) -> Panel {
        let line = |letter: Letter| {
            let rows = self.action.maps[letter.index()].iter();
            let rows = rows.map(|(from, to)| format!("{}\u{a0}↦\u{a0}{}", sequence(from), sequence(to)));
            Line::new(text::list(rows)).lead(text::letter(self.alphabet, letter))
        };
        Panel::lines("A map for each letter", chain::shortened(self.alphabet.letters().map(line), self.alphabet.len()))
            .note("The dots stand for the rest of the sequence, which is kept. The first letter of a word acts first.")
    }
}
