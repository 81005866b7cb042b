//! An overlap by hand: two left sides are laid against each other, and the word that they make is rewritten both ways.

use super::diamond::{self, TONES};
use super::{marked, toned};
use crate::budget::Budget;
use crate::error::Limit;
use crate::rewriting::Rule;
use crate::rewriting::printed::{CriticalPair, Derivation, Occurrence, Overlap, occurrences};
use crate::scenes::model::{Action, Panel, Strip, Tone};
use crate::scenes::text;
use crate::words::{Alphabet, Letter};

const WAYS: [&str; 2] = ["first way", "second way"];

/// A move or the beginning of one, as clicks spell it. Its numbers count from 0, and those in its text from 1.
#[derive(Clone, Copy)]
pub(super) enum Gesture {
    /// `rule 3, and 1, at 2`: the second left side starts under that letter of the first.
    Lay(Laying),
    /// `way 1 at 4`: a left side at that letter is replaced.
    Replace { way: usize, letter: usize },
}

impl Gesture {
    pub(super) fn read(text: &str, rules: &[Rule]) -> Option<Self> {
        let below = |bound: usize, digits: &str| digits.parse::<usize>().ok()?.checked_sub(1).filter(|&n| n < bound);
        let words: Vec<&str> = text.split([',', ' ']).filter(|word| !word.is_empty()).collect();
        if let ["way", way, "at", letter] = words[..] {
            return Some(Self::Replace { way: below(2, way)?, letter: below(usize::MAX, letter)? });
        }
        let ["rule", first, rest @ ..] = &words[..] else { return None };
        let mut laying = Laying { first: below(rules.len(), first)?, second: None, start: None };
        match rest {
            [] => {}
            ["and", second] => laying.second = Some(below(rules.len(), second)?),
            ["and", second, "at", start] => {
                laying.second = Some(below(rules.len(), second)?);
                laying.start = Some(below(rules[laying.first].0.len(), start)?);
            }
            _ => return None,
        }
        Some(Self::Lay(laying))
    }

    /// The text that lays this overlap.
    pub(super) fn laying(Overlap { first, second }: Overlap) -> String {
        format!("rule {}, and {}, at {}", first + 1, second.rule + 1, second.start + 1)
    }

    fn replacing(way: usize, letter: usize) -> String {
        format!("way {} at {}", way + 1, letter + 1)
    }
}

/// Two left sides, as far as they have been chosen and placed.
#[derive(Clone, Copy)]
pub(super) struct Laying {
    pub(super) first: usize,
    pub(super) second: Option<usize>,
    pub(super) start: Option<usize>,
}

impl Laying {
    /// What has been laid, whether or not the letters agree.
    pub(super) fn placed(self) -> Option<Overlap> {
        Some(Overlap { first: self.first, second: Occurrence { rule: self.second?, start: self.start? } })
    }

    /// Until it is placed, the second left side waits past the end of the first.
    pub(super) fn panel(self, alphabet: &Alphabet, rules: &[Rule]) -> Panel {
        let upper = &rules[self.first].0;
        let start = self.start.unwrap_or(upper.len());
        let shown = diamond::visible(upper.len() + self.second.map_or(0, |second| rules[second].0.len()), 0);
        let mut top = diamond::left_side(alphabet, rules, Occurrence { rule: self.first, start: 0 }, &shown, TONES[0]);
        let bottom = match self.second {
            None => Strip { label: "rule ?".to_owned(), ..Strip::default() },
            Some(rule) => {
                for (letter, cell) in top.cells.iter_mut().enumerate() {
                    cell.action = Some(Box::new(Action::answer(format!("at {}", letter + 1))));
                }
                let mut strip = diamond::left_side(alphabet, rules, Occurrence { rule, start }, &shown, TONES[1]);
                for ((cell, own), above) in strip.cells.iter_mut().zip(&rules[rule].0).zip(&upper[start..]) {
                    cell.tone = if own == above { Tone::Good } else { Tone::Bad };
                }
                strip
            }
        };
        Panel::new("One left side against another", vec![top, bottom])
    }
}

/// Why two left sides make no overlap as they are laid, if they do not.
pub(super) fn misfit(alphabet: &Alphabet, rules: &[Rule], Overlap { first, second }: Overlap) -> Option<String> {
    if second == (Occurrence { rule: first, start: 0 }) {
        return Some("A rule that lies exactly on itself gives no choice. Start it further along.".to_owned());
    }
    let (&above, &below) = rules[first].0[second.start..].iter().zip(&rules[second.rule].0).find(|(x, y)| x != y)?;
    let [above, below] = [above, below].map(|letter| text::letter(alphabet, letter));
    Some(format!("That puts {below} under {above}. Letters that meet must be the same."))
}

/// An overlap whose two ways the student is following.
pub(super) struct TwoWays {
    overlap: Overlap,
    /// From the overlap itself, so the first replacement of each is the one by its own rule.
    ways: [Option<Derivation>; 2],
    /// For each way, where a left side can be replaced now.
    choices: [Vec<Occurrence>; 2],
}

impl TwoWays {
    pub(super) fn new(overlap: Overlap) -> Self {
        Self { overlap, ways: [None, None], choices: overlap.occurrences().map(|found| vec![found]) }
    }

    pub(super) fn overlap(&self) -> Overlap {
        self.overlap
    }

    fn word(&self, rules: &[Rule], way: usize) -> Vec<Letter> {
        self.ways[way].as_ref().map_or_else(|| self.overlap.word(rules), |derivation| derivation.result.clone())
    }

    /// Both ways, once they have met or neither goes further.
    pub(super) fn finished(&self) -> Option<CriticalPair> {
        let pair = CriticalPair { overlap: self.overlap, ways: [self.ways[0].clone()?, self.ways[1].clone()?] };
        (pair.is_resolved() || self.choices.iter().all(Vec::is_empty)).then_some(pair)
    }

    /// The replacement that a click on a letter means: of a left side that starts there, or else of one that covers it.
    pub(super) fn at_letter(&self, rules: &[Rule], way: usize, letter: usize) -> Result<Occurrence, String> {
        let covering = self.choices[way].iter().filter(|found| found.letters(rules).contains(&letter));
        covering.min_by_key(|found| (found.start != letter, found.letters(rules).end)).copied().ok_or_else(
            || match self.ways[way] {
                None => {
                    format!("The {} begins with rule {}, which is marked.", WAYS[way], self.choices[way][0].rule + 1)
                }
                Some(_) if self.choices[way].is_empty() => format!("The {} has ended: no rule applies.", WAYS[way]),
                Some(_) => "That letter is in no left side. A rule applies elsewhere in the word.".to_owned(),
            },
        )
    }

    /// A way and a replacement in it that gives this word.
    pub(super) fn giving(&self, rules: &[Rule], wanted: &[Letter]) -> Option<(usize, Occurrence)> {
        (0..2).find_map(|way| {
            let word = self.word(rules, way);
            Some((way, *self.choices[way].iter().find(|found| found.apply(rules, &word) == wanted)?))
        })
    }

    /// The replacement that rewriting from the left makes next: a hint, and the move.
    pub(super) fn next(&self, alphabet: &Alphabet, rules: &[Rule]) -> Option<(String, String)> {
        (0..2).find_map(|way| {
            let found = self.choices[way].iter().min_by_key(|found| (found.letters(rules).end, found.rule))?;
            let left = text::word(alphabet, &rules[found.rule].0);
            let hint = format!("In the {}, look for {left}, the left side of rule {}.", WAYS[way], found.rule + 1);
            Some((hint, Gesture::replacing(way, found.start)))
        })
    }

    /// Makes a replacement, and says what it did.
    pub(super) fn replace(
        &mut self,
        alphabet: &Alphabet,
        rules: &[Rule],
        (way, found): (usize, Occurrence),
        budget: &mut Budget,
    ) -> Result<String, Limit> {
        let before = self.word(rules, way);
        let after = found.apply(rules, &before);
        self.choices[way] = occurrences(rules, &after, budget)?;
        let sentence = format!(
            "Rule {} turns {} into {}.",
            found.rule + 1,
            marked(alphabet, &before, found.letters(rules), TONES[way]),
            toned(alphabet, &after, Tone::Plain)
        );
        match &mut self.ways[way] {
            Some(derivation) => derivation.extend(rules, found),
            unbegun => *unbegun = Some(Derivation::begin(after)),
        }
        Ok(sentence)
    }

    /// The two left sides, and under them the word that each way has reached.
    pub(super) fn panel(&self, alphabet: &Alphabet, rules: &[Rule]) -> Panel {
        let words = [0, 1].map(|way| self.word(rules, way));
        let shown = diamond::visible(usize::MAX, 0);
        let sides = self.overlap.occurrences().into_iter().zip(TONES);
        let mut strips: Vec<Strip> =
            sides.map(|(found, tone)| diamond::left_side(alphabet, rules, found, &shown, tone)).collect();
        let is_finished = self.finished().is_some();
        for (way, word) in words.iter().enumerate() {
            let lit = if self.ways[way].is_none() { self.choices[way][0].letters(rules) } else { 0..0 };
            let mut strip = diamond::strip(WAYS[way].to_owned(), alphabet, (0, word), &shown, (lit, TONES[way]));
            let as_greater = format!("{} -> {}", alphabet.spell(word), alphabet.spell(&words[1 - way]));
            for (letter, cell) in strip.cells.iter_mut().enumerate() {
                let answer = if is_finished { as_greater.clone() } else { Gesture::replacing(way, letter) };
                cell.action = Some(Box::new(Action::answer(answer)));
            }
            strips.push(strip);
        }
        Panel::new("Two ways to rewrite the overlap", strips)
    }
}
