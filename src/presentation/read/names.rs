//! The names of generators, and how letters that are run together split into them.

use std::ops::Range;

use rustc_hash::FxHashMap;

use crate::budget::Budget;
use crate::error::Limit;

#[inline(always)]
pub(super) fn is_letter(character: char) -> bool {
    character.is_alphabetic() || is_accent(character)
}

pub(super) fn is_accent(character: char) -> bool {
    matches!(character, '\u{300}'..='\u{36f}')
}

/// The length of the name in a program that `text` starts with.
pub(super) fn identifier_length(text: &str) -> usize {
    let is_part = |c: char| is_letter(c) || c.is_ascii_digit() || c == '_';
    if text.starts_with(|c: char| c.is_ascii_digit()) { 0 } else { text.find(|c| !is_part(c)).unwrap_or(text.len()) }
}

/// The length of the possible name of a generator that `text` starts with: a number, or an identifier with primes.
pub(super) fn length(text: &str) -> usize {
    let mut length = 0;
    match text.trim_start_matches('_').chars().next() {
        Some('0'..='9') => return text.bytes().take_while(u8::is_ascii_digit).count(),
        Some(first) if first.is_alphabetic() => {}
        _ => return 0,
    }
    for character in text.chars().take_while(|&c| is_letter(c) || c.is_ascii_digit() || matches!(c, '_' | '\'')) {
        length += character.len_utf8();
    }
    text[..length].trim_end_matches('_').len()
}

/// A name with `mark` between each letter and the digits after it: `x1` or `x_1`.
pub(super) fn respell(name: &str, mark: &str) -> String {
    let (mut spelling, mut after_letter) = (String::new(), false);
    for (at, character) in name.char_indices() {
        if after_letter && character == '_' && name[at + 1..].starts_with(|c: char| c.is_ascii_digit()) {
            continue;
        }
        if after_letter && character.is_ascii_digit() {
            spelling.push_str(mark);
        }
        spelling.push(character);
        after_letter = is_letter(character) || character == '\'';
    }
    spelling
}

/// The capital that stands for the inverse of a name with one small letter, such as `a` or `x1`.
fn capital(name: &str) -> Option<String> {
    let mut characters = name.chars();
    let first = characters.next().filter(|first| matches!(first, 'a'..='z' | 'α'..='ρ' | 'σ'..='ω'))?;
    let capital = char::from_u32(first as u32 - 32)?;
    (!characters.as_str().contains(char::is_alphabetic)).then(|| format!("{capital}{}", characters.as_str()))
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Meaning {
    Generator(u16),
    /// An undeclared capital, for the inverse of this generator.
    Capital(u16),
    Identity,
}

/// The start of a word's text.
pub(super) struct Piece {
    pub(super) meaning: Meaning,
    pub(super) length: usize,
    /// How many bytes from here on split into declared names without remainder.
    pub(super) declared: usize,
    /// Whether those bytes split in more than one way.
    pub(super) is_ambiguous: bool,
}

/// A trie of the declared names, and of the undeclared names that have a meaning.
pub(super) struct Names {
    generators: Vec<String>,
    children: FxHashMap<u64, u32>,
    /// The root's children for ASCII once more, since most look-ups end there. 0 is none.
    first: [u32; 128],
    meanings: Vec<Option<Meaning>>,
    /// Whether every declared name is one ASCII letter.
    are_single: bool,
    /// The characters of declared names: bits for ASCII, and for the rest the children of [`USED`].
    used: u128,
    /// The last stretch of such characters that was looked at.
    run: Range<usize>,
    /// For each byte of the run and its end, the ways to split from there on: 0, 1, or 2 for several.
    splits: Vec<u8>,
}

const USED: u32 = u32::MAX;

#[inline(always)]
fn key(node: u32, character: char) -> u64 {
    u64::from(node) << 32 | character as u64
}

impl Names {
    pub(super) fn new() -> Self {
        let (generators, children, splits) = Default::default();
        let mut names = Self {
            generators,
            children,
            first: [0; 128],
            are_single: true,
            meanings: vec![None],
            used: 0,
            run: 0..0,
            splits,
        };
        for identity in ["e", "id", "ε", "λ", "IdWord"] {
            names.insert(identity, Meaning::Identity);
        }
        names
    }

    pub(super) fn generators(&self) -> &[String] {
        &self.generators
    }

    pub(super) fn have_digits(&self) -> bool {
        self.used >> b'0' & 0x3ff != 0
    }

    pub(super) fn declare(&mut self, name: &str) {
        let index = self.generators.len() as u16;
        self.generators.push(respell(name, ""));
        self.are_single &= matches!(name.as_bytes(), [letter] if letter.is_ascii_alphabetic());
        for spelling in [respell(name, ""), respell(name, "_")] {
            self.insert(&spelling, Meaning::Generator(index));
            if let Some(capital) = capital(&spelling) {
                self.insert(&capital, Meaning::Capital(index));
            }
            for character in spelling.chars() {
                if character.is_ascii() {
                    self.used |= 1 << character as u32;
                } else {
                    self.children.insert(key(USED, character), 0);
                }
            }
        }
    }

    /// Lets a name stand for the empty word, unless it has a meaning.
    pub(super) fn allow_identity(&mut self, name: &str) {
        if self.starting(name).is_none() {
            self.insert(name, Meaning::Identity);
        }
    }

    /// A declared name keeps its meaning.
    fn insert(&mut self, name: &str, meaning: Meaning) {
        let mut node = 0;
        for character in name.chars() {
            let is_first = node == 0 && character.is_ascii();
            node = *self.children.entry(key(node, character)).or_insert(self.meanings.len() as u32);
            if is_first {
                self.first[character as usize] = node;
            }
            self.meanings.resize(self.meanings.len().max(node as usize + 1), None);
        }
        if !matches!(self.meanings[node as usize], Some(Meaning::Generator(_))) {
            self.meanings[node as usize] = Some(meaning);
        }
    }

    /// The names that `text` starts with, the shortest first, each with its length.
    #[inline(always)]
    fn prefixes<'a>(&'a self, text: &'a str) -> impl Iterator<Item = (usize, Meaning)> + 'a {
        let mut node = 0;
        let path = text.char_indices().map_while(move |(at, character)| {
            node = match self.first.get(character as usize) {
                Some(&child) if node == 0 => Some(child).filter(|&child| child != 0)?,
                _ => *self.children.get(&key(node, character))?,
            };
            Some(self.meanings[node as usize].map(|meaning| (at + character.len_utf8(), meaning)))
        });
        path.flatten()
    }

    /// The generator that this byte names, if all names are single letters.
    #[inline(always)]
    pub(super) fn single(&self, byte: u8) -> Option<usize> {
        match self.meanings[*self.first.get(usize::from(byte))? as usize] {
            Some(Meaning::Generator(index)) if self.are_single => Some(index.into()),
            _ => None,
        }
    }

    /// What the longest name that `text` starts with means.
    pub(super) fn starting(&self, text: &str) -> Option<Meaning> {
        self.prefixes(text).last().map(|(_, meaning)| meaning)
    }

    /// The generator with just this name.
    pub(super) fn index(&self, name: &str) -> Option<usize> {
        match self.prefixes(name).last() {
            Some((length, Meaning::Generator(index))) if length == name.len() => Some(index.into()),
            _ => None,
        }
    }

    #[inline(always)]
    fn is_used(&self, character: char) -> bool {
        if character.is_ascii() {
            self.used >> character as u32 & 1 == 1
        } else {
            self.children.contains_key(&key(USED, character))
        }
    }

    /// Counts the splits of the run that starts at `at`, from its end backwards.
    fn count_splits(&mut self, text: &str, at: usize, budget: &mut Budget) -> Result<(), Limit> {
        let run = &text[at..];
        let run = &run[..run.find(|character| !self.is_used(character)).unwrap_or(run.len())];
        self.run = at..at + run.len();
        self.splits.clear();
        self.splits.resize(run.len(), 0);
        self.splits.push(1);
        for (start, _) in run.char_indices().rev() {
            let mut ways = 0;
            for (length, meaning) in self.prefixes(&run[start..]) {
                if let Meaning::Generator(_) = meaning {
                    ways = (ways + self.splits[start + length]).min(2);
                }
            }
            self.splits[start] = ways;
            budget.spend(8)?;
        }
        Ok(())
    }

    /// The longest declared name at `at` after which the rest still splits. Failing that, or where an undeclared name
    /// reaches further than all declared names together, the longest name of any sort.
    #[inline]
    pub(super) fn piece(&mut self, text: &str, at: usize, budget: &mut Budget) -> Result<Option<Piece>, Limit> {
        if !self.run.contains(&at) || self.run.end > text.len() {
            self.count_splits(text, at, budget)?;
        }
        let splits = &self.splits[at - self.run.start..];
        let declared = if splits[0] > 0 { self.run.end - at } else { 0 };
        let mut best = None;
        for (length, meaning) in self.prefixes(&text[at..]) {
            if length > declared || (matches!(meaning, Meaning::Generator(_)) && splits[length] > 0) {
                best = Some(Piece { meaning, length, declared, is_ambiguous: splits[0] > 1 });
            }
        }
        Ok(best)
    }
}
