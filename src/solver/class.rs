//! Lists the words that the relations reach from one word. A finite list settles every question about that word, and
//! it is always finite when the relations keep lengths.

use std::rc::Rc;

use crate::budget::{Budget, Progress};
use crate::error::Limit;
use crate::presentation::{Kind, Presentation};
use crate::schedule::Advance;
use crate::words::{Letter, Word, WordSet, shortlex};

pub(super) struct Class {
    presentation: Rc<Presentation>,
    pub(super) words: WordSet,
    done: usize,
}

impl Class {
    /// Nothing when a relation can be put in anywhere, which makes every class infinite.
    pub(super) fn new(presentation: &Rc<Presentation>, word: &[Letter]) -> Option<Self> {
        let inserts = |(u, v): &(Word, Word)| u.is_empty() != v.is_empty();
        if !matches!(presentation.kind, Kind::Monoid | Kind::Semigroup) || presentation.relations.iter().any(inserts) {
            return None;
        }
        Some(Self { presentation: Rc::clone(presentation), words: WordSet::starting_with(word.to_vec()), done: 0 })
    }

    /// The least word so far in the shortlex order.
    pub(super) fn least(&self) -> Word {
        self.words.iter().min_by(|u, v| shortlex(u, v)).unwrap_or_default().to_vec()
    }
}

impl Advance for Class {
    fn advance(&mut self, work: u64, budget: &mut Budget) -> Result<Progress, Limit> {
        let until = budget.work().saturating_add(work);
        while self.done < self.words.len() {
            if budget.work() >= until {
                return Ok(Progress::Paused);
            }
            let word = self.words[self.done].to_vec();
            for (old, new) in self.presentation.relations.iter().flat_map(|(u, v)| [(u, v), (v, u)]) {
                budget.spend(word.len() + 1)?;
                for start in (0..word.len()).filter(|&start| old.first() == Some(&word[start])) {
                    budget.spend(1 + old.len() / 16)?;
                    if let Some(rest) = word[start..].strip_prefix(&old[..]) {
                        budget.spend(40 + word.len() + new.len())?;
                        self.words.insert(&[&word[..start], new, rest].concat(), budget)?;
                    }
                }
            }
            self.done += 1;
        }
        Ok(Progress::Done)
    }
}

pub(super) fn least_of_its_length(
    presentation: &Rc<Presentation>,
    word: &[Letter],
    budget: &mut Budget,
) -> Result<Word, Limit> {
    let mut class = Class::new(presentation, word).expect("relations that keep lengths insert nothing");
    class.advance(u64::MAX, budget)?;
    Ok(class.least())
}
