//! The `rewrite` view: one word, a replacement or a letter a step.

use std::collections::VecDeque;
use std::rc::Rc;

use super::diamond::{strip, visible};
use super::setup::{Rules, Setup, Source, sample_word};
use super::{marked, rule_list, toned};
use crate::budget::Budget;
use crate::error::{Error, Limit};
use crate::presentation::Presentation;
use crate::rewriting::printed::{Occurrence, RewriteLeft, greatest_occurrence};
use crate::scenes::catalogue::Param;
use crate::scenes::model::{Panel, Scene, Strip, Tone};
use crate::scenes::timeline::Stepper;
use crate::scenes::{Context, text};
use crate::words::{Letter, Order, Word};

const ANYWHERE: &[&str] = &[
    "while the word contains a left side:",
    "  take the greatest, at its first place",
    "  put the right side there",
    "the word is irreducible",
];
const FROM_LEFT: &[&str] = &[
    "$V$ is empty, and $W$ is the word",
    "while $W$ is not empty:",
    "  move its first letter to $V$",
    "  if $V$ ends in a left side:",
    "    take that off $V$",
    "    put the right side before $W$",
    "$V$ is irreducible",
];

/// The earlier words that stay in the picture.
const MOST_EARLIER: usize = 7;
/// The length at which a word is too long to watch, and its checkpoints too large to keep.
const MOST_LETTERS: usize = 20_000;

pub(crate) fn view(cx: &mut Context) -> Result<Scene, Error> {
    let presentation = cx.presentation()?;
    let typed = cx.text(Param::Word, "Word", &sample_word(&presentation, 3));
    let strategy =
        cx.choice(Param::Replace, "Replace", &[("greatest", "Greatest left side"), ("left", "From the left")]);
    let source = Source::choose(cx);
    let setup = Setup::read(cx, false)?;
    let (word, order) = (cx.word(&presentation, Param::Word, &typed)?, Rc::new(setup.order()?));
    let rules = setup.rules(cx, source)?;
    let scene = cx.play(|_| {
        let reader = (strategy == "left").then(|| RewriteLeft::new(&word));
        let (rules, start) = (Rc::clone(&rules), word.as_slice().into());
        let earlier = VecDeque::new();
        Ok(Watched { presentation, rules, order, start, word, reader, earlier, replacements: 0, stage: Stage::Start })
    })?;
    Ok(setup.offer_more(scene, &rules))
}

#[derive(Clone, Copy, PartialEq)]
enum Stage {
    Start,
    /// A letter has moved to V, which now ends in this left side or in none.
    Read(Option<Occurrence>),
    Replaced(Occurrence),
    End,
}

#[derive(Clone)]
struct Watched {
    presentation: Rc<Presentation>,
    rules: Rc<Rules>,
    order: Rc<Order>,
    start: Rc<[Letter]>,
    word: Word,
    /// When rewriting from the left.
    reader: Option<RewriteLeft>,
    /// The last few words, each with what was replaced in it.
    earlier: VecDeque<(Word, Occurrence)>,
    replacements: usize,
    stage: Stage,
}

impl Stepper for Watched {
    const MILESTONE: Option<&'static str> = Some("replacement");

    fn step(&mut self, budget: &mut Budget) -> Result<bool, Limit> {
        if self.word.len() > MOST_LETTERS {
            return Err(Limit::method(format!("The word has more than {MOST_LETTERS} letters, too many to watch.")));
        }
        let rules = self.rules.system.rules();
        self.stage = match (self.stage, &mut self.reader) {
            (Stage::End, _) => return Ok(false),
            (_, None) => {
                greatest_occurrence(rules, &self.order, &self.word, budget)?.map_or(Stage::End, Stage::Replaced)
            }
            (Stage::Read(Some(suffix)), Some(reader)) => {
                reader.replace(rules, suffix, budget)?;
                Stage::Replaced(suffix)
            }
            (_, Some(reader)) => match reader.shift() {
                true => Stage::Read(reader.suffix(rules, &|_| false, budget)?),
                false => Stage::End,
            },
        };
        if let Stage::Replaced(found) = self.stage {
            budget.spend(self.word.len() / 8)?;
            let next = found.apply(rules, &self.word);
            self.earlier.push_back((std::mem::replace(&mut self.word, next), found));
            self.earlier.drain(..self.earlier.len().saturating_sub(MOST_EARLIER));
            self.replacements += 1;
        }
        Ok(true)
    }

    fn scene(&self) -> Scene {
        let used = match self.stage {
            Stage::Read(Some(found)) | Stage::Replaced(found) => Some(found.rule),
            _ => None,
        };
        let tone = |rule| if Some(rule) == used { Tone::Active } else { Tone::Plain };
        let algorithm = match (&self.reader, self.stage) {
            (None, Stage::End) => Panel::algorithm("REWRITE", ANYWHERE, Some(3)),
            (None, _) => Panel::algorithm("REWRITE", ANYWHERE, used.map(|_| 2)),
            (Some(_), stage) => {
                let line = match stage {
                    Stage::Start => 0,
                    Stage::Read(found) => 2 + usize::from(found.is_some()),
                    Stage::Replaced(_) => 5,
                    Stage::End => 6,
                };
                Panel::algorithm("REWRITELEFT", FROM_LEFT, Some(line))
            }
        };
        let list = rule_list("Rules", &self.presentation.alphabet, self.rules.system.rules(), &tone);
        Scene::new(self.sentence()).main(self.derivation()).side(list).side(algorithm)
    }

    fn at_milestone(&self) -> bool {
        matches!(self.stage, Stage::Replaced(_))
    }
}

impl Watched {
    fn sentence(&self) -> String {
        let (alphabet, rules) = (&self.presentation.alphabet, self.rules.system.rules());
        let (start, read) =
            (text::word(alphabet, &self.start), self.reader.as_ref().map_or(&[][..], RewriteLeft::read));
        match self.stage {
            Stage::Start if self.reader.is_some() => {
                format!("{start} is read from the left, and each left side is replaced as soon as it ends.")
            }
            Stage::Start => format!("In {start}, left sides are replaced by right sides until no rule applies."),
            Stage::Read(None) => format!("$V$ = {} ends in no left side.", toned(alphabet, read, Tone::Second)),
            Stage::Read(Some(found)) => {
                let read = marked(alphabet, read, found.letters(rules), Tone::Active);
                format!("$V$ = {read} ends in the left side of rule {}.", found.rule + 1)
            }
            Stage::Replaced(found) => {
                let (left, right) = &rules[found.rule];
                let (left, right) = (toned(alphabet, left, Tone::Active), toned(alphabet, right, Tone::Good));
                format!(
                    "Rule {} replaces {left} by {right}, which gives {}.",
                    found.rule + 1,
                    text::word(alphabet, &self.word)
                )
            }
            Stage::End if self.replacements == 0 => match self.rules.is_confluent {
                true => format!("No rule applies to {start}, so it is its own normal form."),
                false => format!("No rule applies to {start}.{}", self.rules.caveat()),
            },
            Stage::End => {
                let (end, steps) =
                    (toned(alphabet, &self.word, Tone::Good), text::count(self.replacements, "replacement"));
                match self.rules.is_confluent {
                    true => format!("After {steps} no rule applies: the normal form of {start} is {end}."),
                    false => format!("After {steps} no rule applies to {end}.{}", self.rules.caveat()),
                }
            }
        }
    }

    /// The last few words, one under another.
    fn derivation(&self) -> Panel {
        let (alphabet, rules) = (&self.presentation.alphabet, self.rules.system.rules());
        let read = self.reader.as_ref().map(|reader| reader.read().len());
        let longest = self.earlier.iter().map(|(word, _)| word.len()).fold(self.word.len(), usize::max);
        let shown = visible(longest, read.or(self.earlier.back().map(|(_, found)| found.start)).unwrap_or(0));
        let label = |row: usize| if row == 0 && self.replacements == self.earlier.len() { "" } else { "→" }.to_owned();
        let mut strips: Vec<Strip> = Vec::new();
        for (word, found) in &self.earlier {
            let mut strip =
                strip(label(strips.len()), alphabet, (0, word), &shown, (found.letters(rules), Tone::Active));
            strip.aside += &text::mark(Tone::Dim, &format!(" rule {}", found.rule + 1));
            strips.push(strip);
        }
        let lit = match self.stage {
            Stage::Start => (0..0, Tone::Plain),
            Stage::Read(Some(found)) => (found.letters(rules), Tone::Active),
            Stage::Read(None) => (0..read.unwrap_or(0), Tone::Second),
            Stage::Replaced(found) => (found.start..found.start + rules[found.rule].1.len(), Tone::Good),
            Stage::End => (0..self.word.len(), Tone::Good),
        };
        let mut last = strip(label(strips.len()), alphabet, (0, &self.word), &shown, lit);
        let in_v = last.cells.iter_mut().take(read.unwrap_or(0).saturating_sub(shown.start));
        in_v.filter(|cell| cell.tone == Tone::Plain).for_each(|cell| cell.tone = Tone::Second);
        strips.push(last);
        let notes = [
            read.map(|_| {
                format!("In the last row {} has been read, and $W$ is the rest.", text::mark(Tone::Second, "$V$"))
            }),
            (self.replacements > self.earlier.len()).then(|| "The earliest words are left out.".to_owned()),
            (shown.len() < longest).then(|| format!("Letters {} to {} are shown.", shown.start + 1, shown.end)),
        ];
        let note = notes.into_iter().flatten().collect::<Vec<_>>().join(" ");
        Panel { note: (!note.is_empty()).then_some(note), ..Panel::new("The word as it is rewritten", strips) }
    }
}
