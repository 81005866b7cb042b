//! Derivations in Coxeter groups, Artin monoids and Artin groups of finite type, with no search.
//!
//! Both words are brought to a reduced word, or to a fraction in lowest terms. Braid relations alone then turn the one
//! into the other: Tits, "Le problème des mots dans les groupes de Coxeter" (1969); Garside (1969).

use rustc_hash::FxHashMap;

use crate::budget::Budget;
use crate::error::Limit;
use crate::evidence::derivation::Derivation;
use crate::evidence::ledger::{Citation, Fact, Ledger, Step, undo};
use crate::forms::{Artin, Coxeter, Diagram, Translation, generator, is_inverse};
use crate::presentation::Presentation;
use crate::words::{Letter, Word, invert};

/// Derives an equation of a few letters, without lemmas.
pub(super) type Derive<'a> = &'a dyn Fn(&[Letter], &[Letter], &mut Budget) -> Result<Derivation, Limit>;

/// Nothing if the presentation has another form, or the words differ.
pub(super) fn by_braid_moves(
    presentation: &Presentation,
    words: [&[Letter]; 2],
    derive: Derive,
    budget: &mut Budget,
) -> Result<Option<Derivation>, Limit> {
    let coxeter = Coxeter::recognise(presentation, budget)?;
    let artin = if coxeter.is_none() { Artin::recognise(presentation, budget)? } else { None };
    let (diagram, translation) = match (&coxeter, &artin) {
        (Some(form), _) if form.reduce(words[0], budget)? == form.reduce(words[1], budget)? => {
            (&form.diagram, &form.translation)
        }
        (_, Some(form)) if form.reduce(words[0], budget)? == form.reduce(words[1], budget)? => {
            (&form.diagram, &form.translation)
        }
        _ => return Ok(None),
    };
    let ledger = Ledger::new(presentation, budget)?;
    let lemmas = FxHashMap::default();
    let mut mover = Mover { diagram, translation, derive, ledger, lemmas, word: Word::new(), steps: Vec::new() };
    mover.simplify(words[1], coxeter.as_ref(), budget)?;
    let target = std::mem::take(&mut mover.word);
    let back = std::mem::take(&mut mover.steps);
    mover.simplify(words[0], coxeter.as_ref(), budget)?;
    for (place, letter) in target.into_iter().enumerate() {
        mover.pull(place, letter, budget)?;
    }
    budget.reserve(&mut mover.steps, back.len())?;
    mover.steps.extend(undo(&back));
    let goal = Fact { left: words[0].to_vec(), right: words[1].to_vec(), steps: mover.steps };
    Derivation::new(mover.ledger, goal, budget).map(Some)
}

/// A word in signed letters, with the steps that have led to it.
struct Mover<'a> {
    diagram: &'a Diagram,
    translation: &'a Translation,
    derive: Derive<'a>,
    ledger: Ledger,
    /// By their left sides, each of which has only one replacement.
    lemmas: FxHashMap<Word, Citation>,
    word: Word,
    steps: Vec<Step>,
}

enum Task {
    Pull(usize, Letter),
    /// The braid relation, once its one side stands at this place.
    Flip(usize),
}

impl Mover<'_> {
    fn simplify(&mut self, word: &[Letter], coxeter: Option<&Coxeter>, budget: &mut Budget) -> Result<(), Limit> {
        self.word = self.translation.forth(word);
        let Some(coxeter) = coxeter else {
            self.reverse(true, budget)?;
            return self.reverse(false, budget);
        };
        for place in (0..word.len()).rev() {
            if is_inverse(self.word[place]) {
                self.replace(place, 1, vec![self.word[place].inverse()], budget)?;
            }
            budget.spend(self.word.len() - place)?;
            if coxeter.can_start(self.word[place], &self.word[place + 1..]) {
                self.pull(place + 1, self.word[place], budget)?;
                self.replace(place, 2, Word::new(), budget)?;
            }
        }
        Ok(())
    }

    /// Moves all inverses to the right, or else to the left.
    fn reverse(&mut self, to_the_right: bool, budget: &mut Budget) -> Result<(), Limit> {
        let mut place = 0;
        while let Some(&[x, t]) = self.word.get(place..place + 2) {
            if is_inverse(x) != to_the_right || is_inverse(t) == to_the_right {
                place += 1;
                continue;
            }
            let s = x.inverse();
            let rest = if s == t { 0 } else { self.label(s, t) - 1 };
            self.replace(place, 2, [alternating(t, s, rest), invert(&alternating(s, t, rest))].concat(), budget)?;
            place = place.saturating_sub(1);
        }
        Ok(())
    }

    /// Brings a letter to a place, where the rest of the word can start with it. If that rest starts with t as well as
    /// s, it can start with t s t …, and then their relation applies.
    fn pull(&mut self, place: usize, letter: Letter, budget: &mut Budget) -> Result<(), Limit> {
        let mut tasks = vec![Task::Pull(place, letter)];
        while let Some(task) = tasks.pop() {
            match task {
                Task::Pull(place, s) if self.word[place] == s => {}
                Task::Pull(place, s) => {
                    let t = self.word[place];
                    budget.reserve(&mut tasks, self.label(s, t))?;
                    tasks.push(Task::Flip(place));
                    tasks.extend((1..self.label(s, t)).rev().map(|i| Task::Pull(place + i, [t, s][i % 2])));
                }
                Task::Flip(place) => {
                    let (t, s) = (self.word[place], self.word[place + 1]);
                    self.replace(place, self.label(s, t), alternating(s, t, self.label(s, t)), budget)?;
                }
            }
        }
        Ok(())
    }

    fn label(&self, s: Letter, t: Letter) -> usize {
        self.diagram.label(generator(s), generator(t))
    }

    fn replace(&mut self, place: usize, length: usize, new: Word, budget: &mut Budget) -> Result<(), Limit> {
        budget.spend(40 + length + (self.word.len() - place) / 32)?;
        budget.reserve(&mut self.steps, 1)?;
        let old = &self.word[place..place + length];
        let by = match self.lemmas.get(old) {
            Some(&by) => by,
            None => {
                let lemma = (self.derive)(&self.translation.back(old), &self.translation.back(&new), budget)?;
                let by = self.ledger.record(lemma.goal, budget)?;
                self.lemmas.insert(old.to_vec(), by);
                by
            }
        };
        self.steps.push(by.at(place));
        self.word.splice(place..place + length, new);
        Ok(())
    }
}

/// `s t s …`, with `length` letters.
fn alternating(s: Letter, t: Letter, length: usize) -> Word {
    [s, t].into_iter().cycle().take(length).collect()
}
