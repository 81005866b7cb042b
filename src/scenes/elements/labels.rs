//! What an element is called in the graph, the table, the list and the egg-box diagram: by its least word, or by its
//! value if the generators were given as permutations, maps or matrices.

use std::rc::Rc;

use crate::concrete::Representation;
use crate::error::Error;
use crate::scenes::catalogue::Param;
use crate::scenes::{Context, text};
use crate::words::{Alphabet, Letter};

const LETTER_PIXELS: f32 = 9.0;
/// Values are not shown if a generator's takes more characters than this.
const LONGEST_VALUE: usize = 60;

#[derive(Clone)]
pub(in crate::scenes) struct Labels<'a> {
    pub(in crate::scenes) alphabet: &'a Alphabet,
    pub(super) values: Option<Rc<Representation>>,
    by_values: bool,
}

impl<'a> Labels<'a> {
    /// By words alone.
    pub(in crate::scenes) fn new(alphabet: &'a Alphabet) -> Self {
        Self { alphabet, values: None, by_values: false }
    }

    /// Reads the control `label`, which is there only if the elements have values.
    pub(in crate::scenes) fn read(cx: &mut Context, alphabet: &'a Alphabet) -> Result<Self, Error> {
        let mut labels = Self::words(cx, alphabet)?;
        labels.by_values = labels.values.is_some()
            && cx.choice(Param::Label, "Label by", &[("values", "values"), ("words", "words")]) == "values";
        Ok(labels)
    }

    /// For a view of the words themselves, which gives the values only beside them.
    pub(in crate::scenes) fn words(cx: &mut Context, alphabet: &'a Alphabet) -> Result<Self, Error> {
        let is_short =
            |values: &Rc<Representation>| alphabet.letters().all(|x| values.describe(&[x]).len() <= LONGEST_VALUE);
        Ok(Self { values: cx.representation()?.filter(is_short), ..Self::new(alphabet) })
    }

    fn value(&self, word: &[Letter]) -> Option<String> {
        Some(self.values.as_ref().filter(|_| self.by_values)?.describe(word))
    }

    /// The label of the element that has this least word.
    pub(in crate::scenes) fn of(&self, word: &[Letter]) -> String {
        self.value(word).map_or_else(|| text::word(self.alphabet, word), |value| unbroken(&value))
    }

    /// About how many letters wide that is. Brackets and spaces are narrow.
    pub(super) fn width(&self, word: &[Letter]) -> usize {
        match self.value(word) {
            Some(value) => (3 * value.len()).div_ceil(4),
            None => (text::width(self.alphabet, word) / LETTER_PIXELS).round() as usize,
        }
    }

    /// The word, and the value too if there is one: ab = (1 3).
    pub(super) fn in_full(&self, word: &[Letter]) -> String {
        let spelled = text::word(self.alphabet, word);
        match &self.values {
            Some(values) => format!("{spelled}\u{a0}=\u{a0}{}", unbroken(&values.describe(word))),
            None => spelled,
        }
    }
}

fn unbroken(value: &str) -> String {
    text::literal(&value.replace(' ', "\u{a0}"))
}
