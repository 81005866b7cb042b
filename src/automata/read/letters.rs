//! The letters of a text, as they are declared or turn up.

use rustc_hash::{FxHashMap, FxHashSet};

use super::statements::quoted;
use crate::error::InputError;
use crate::scanner::Scanner;
use crate::words::{Alphabet, Letter};

/// These are signs whatever the alphabet is.
pub(super) const SIGNS: &str = "|∨*()ε∅";
const LONGEST_NAME: usize = 200;
const MOST_LISTED: usize = 12;

/// The letters known so far.
#[derive(Default)]
pub(super) struct Letters {
    names: Vec<String>,
    /// Nothing for a name that is to be recognised, but is not yet a letter.
    places: FxHashMap<String, Option<Letter>>,
    /// In bytes.
    longest: usize,
    pub(super) is_open: bool,
    /// Whether even a space, a comma or a quotation mark is a letter if the alphabet has it.
    pub(super) is_literal: bool,
    /// Whether another language has given them, so that it is no slip if there are none.
    pub(super) is_shared: bool,
    /// Letters that came from a class or after a backslash. Anywhere else, the + of `[+-]` is still a sign.
    escaped: FxHashSet<String>,
    /// The error for the first sign that stands for any letter, should there be none.
    wildcard: Option<InputError>,
    /// How many letters that sign stood for.
    seen_by_wildcard: usize,
    /// The characters that were taken for the signs that they look like.
    lookalikes: Vec<char>,
}

/// Latin letters with marks, Greek or Cyrillic.
fn script(character: char) -> Option<usize> {
    ['\u{c0}'..'\u{2b0}', '\u{370}'..'\u{400}', '\u{400}'..'\u{530}']
        .iter()
        .position(|range| range.contains(&character))
}

impl Letters {
    /// These letters, and any others that turn up.
    pub(super) fn open(names: &[String]) -> Self {
        let mut letters = Self { is_open: true, ..Self::default() };
        for name in names {
            letters.add(name);
        }
        letters
    }

    /// The characters of `text`, and no others.
    pub(super) fn of_characters(text: &str) -> Result<Self, InputError> {
        let (mut letters, mut scanner) = (Self::open(&[]), Scanner::new(text));
        while !scanner.is_empty() {
            let place = scanner.take_character();
            let added = match place.rest() {
                sign if SIGNS.contains(sign) => {
                    Err(format!("The sign {sign} has a meaning, so it cannot be a letter."))
                }
                name => letters.letter(name),
            };
            added.map_err(|message| place.fault(message).in_field("alphabet"))?;
        }
        Ok(Self { is_open: false, is_literal: true, ..letters })
    }

    pub(super) fn len(&self) -> usize {
        self.names.len()
    }

    pub(super) fn close(&mut self) {
        self.is_open = false;
    }

    /// Reads the long names of `other` as single letters too, should they turn up.
    pub(super) fn hint(&mut self, other: &Self) {
        self.longest = self.longest.max(other.longest);
        for name in &other.names {
            self.places.entry(name.clone()).or_insert(None);
        }
    }

    fn add(&mut self, name: &str) -> Letter {
        let letter = Letter::new(self.names.len());
        self.longest = self.longest.max(name.len());
        self.places.insert(name.to_owned(), Some(letter));
        self.names.push(name.to_owned());
        letter
    }

    /// The letter with this name, or else what is wrong.
    pub(super) fn letter(&mut self, name: &str) -> Result<Letter, String> {
        match self.places.get(name) {
            Some(&Some(letter)) => Ok(letter),
            _ if name.len() > LONGEST_NAME => Err("This name is too long for a letter.".to_owned()),
            _ if !self.is_open => {
                let (name, all) = (quoted(name), self.listed());
                Err(format!("{name} is not in the alphabet {all}. Use one of those letters, or add it."))
            }
            _ if self.len() >= 2 * Alphabet::MOST_GENERATORS => {
                Err("An alphabet has at most 20,000 letters.".to_owned())
            }
            _ => Ok(self.add(name)),
        }
    }

    /// With inverses if each letter is followed by its inverse, so that the two share a colour.
    pub(super) fn alphabet(&self) -> Alphabet {
        let is_pair = |pair: &[String]| pair.get(1).and_then(|name| name.strip_suffix("^-1")) == Some(&pair[0]);
        let inverses = !self.names.is_empty() && self.names.chunks(2).all(is_pair);
        Alphabet::new(self.names.iter().step_by(1 + usize::from(inverses)).cloned().collect(), inverses)
    }

    /// The length in bytes of the longest known name that `text` starts with.
    pub(super) fn longest_name(&self, text: &str) -> Option<usize> {
        let is_known = |name: &str| self.places.contains_key(name) && !self.escaped.contains(name);
        (1..=self.longest).rev().find(|&bytes| text.get(..bytes).is_some_and(is_known))
    }

    /// Whether the character stands for a letter wherever it is written.
    pub(super) fn has(&self, character: char) -> bool {
        let name = character.to_string();
        self.places.contains_key(&name) && !self.escaped.contains(&name)
    }

    /// The letter of a character in a class or after a backslash.
    pub(super) fn escaped_letter(&mut self, character: char) -> Result<Letter, String> {
        let name = character.to_string();
        if self.is_open && !character.is_alphanumeric() && !self.places.contains_key(&name) {
            self.escaped.insert(name.clone());
        }
        self.letter(&name)
    }

    /// The letters from one character to another. A closed alphabet gives those of them that it has.
    pub(super) fn range(&mut self, first: char, last: char) -> Result<Vec<Letter>, String> {
        if self.is_open {
            return (first..=last).map(|character| self.escaped_letter(character)).collect();
        }
        let is_within = |name: &str| name.parse().is_ok_and(|character: char| (first..=last).contains(&character));
        Ok((0..self.len()).filter(|&place| is_within(&self.names[place])).map(Letter::new).collect())
    }

    /// `{a, b}`, cut short.
    fn listed(&self) -> String {
        let shown: Vec<String> = self.names.iter().take(MOST_LISTED).map(|name| quoted(name)).collect();
        let more = if self.len() > shown.len() { ", …" } else { "" };
        format!("{{{}{more}}}", shown.join(", "))
    }

    pub(super) fn meet_wildcard(&mut self, place: Scanner) {
        const CURE: &str = "Give the alphabet, as in the line “alphabet 0, 1”.";
        if self.wildcard.is_none() {
            self.wildcard = Some(place.fault(format!("This stands for any letter, but no letter is known. {CURE}")));
            self.seen_by_wildcard = self.len();
        }
    }

    pub(super) fn meet_lookalike(&mut self, character: char) {
        if !self.lookalikes.contains(&character) {
            self.lookalikes.push(character);
        }
    }

    /// A note on what “any letter” has meant, if no alphabet settles that.
    pub(super) fn wildcard_note(&self) -> Result<Option<String>, InputError> {
        match self.wildcard.as_ref().filter(|_| self.is_open && !self.is_shared) {
            Some(fault) if self.names.is_empty() => Err(fault.clone()),
            Some(_) => Ok(Some(format!(
                "“Any letter” means those that are used, {}. An alphabet line can add others.",
                self.listed()
            ))),
            None => Ok(None),
        }
    }

    /// The letters for a second reading, if that would differ. All but the first `given` come in the order of a
    /// dictionary, Σ stands for those that follow it too, and among other Greek letters φ is one more.
    pub(super) fn for_second_reading(&self, given: usize) -> Option<Self> {
        let has_kin = |&character: &char| {
            let is_kin = |other: char| script(other) == script(character);
            script(character).is_some() && self.names.iter().any(|name| name.starts_with(is_kin))
        };
        let mut names = self.names.clone();
        let kept = self.lookalikes.iter().copied().filter(has_kin).map(String::from);
        names.extend(kept.filter(|name| !self.places.contains_key(name)));
        names[given..].sort_unstable();
        let differs = names != self.names || (self.wildcard.is_some() && self.seen_by_wildcard < self.len());
        (self.is_open && differs).then(|| Self {
            is_shared: self.is_shared,
            escaped: self.escaped.clone(),
            ..Self::open(&names)
        })
    }
}
