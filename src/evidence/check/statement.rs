//! What a certificate speaks of: a presentation, and perhaps two words.
//!
//! Version 2 has them as data. Version 1 has only text, and is the one thing here that needs the program's reader.

use rustc_hash::{FxHashMap, FxHashSet};
use serde::Deserialize;
use serde_json::Value;

use super::json::{list, malformed, text, whole};
use super::refusal::{Refusal, require};
use crate::budget::Budget;
use crate::error::Error;
use crate::evidence::proof::{caption, spelling_size};
use crate::presentation::{Kind, Presentation};
use crate::words::{Alphabet, Letter, Word};

/// A name with one of these could make a presentation look like another when it is printed.
const PUNCTUATION: [char; 11] = ['^', ',', '|', '=', '⟨', '⟩', '<', '>', '(', ')', '*'];
const LONGEST_NAME: usize = 100;

pub(super) struct Statement {
    pub(super) presentation: Presentation,
    pub(super) words: Option<[Word; 2]>,
}

impl Statement {
    pub(super) fn read(json: &Value, budget: &mut Budget) -> Result<Self, Refusal> {
        let has_words = json["claim"].get("u").is_some();
        match whole(&json["version"]).ok_or_else(|| malformed("version", "a number"))? {
            1 => Self::from_text(json, has_words, budget),
            2 => Self::from_data(json, has_words, budget),
            other => Err(Refusal::Invalid(format!("This program reads certificates of version 1 or 2, not {other}."))),
        }
    }

    fn from_text(json: &Value, has_words: bool, budget: &mut Budget) -> Result<Self, Refusal> {
        let typed = text(&json["presentation"], "presentation")?;
        let presentation = Presentation::read_within(typed, &mut Vec::new(), budget)
            .map_err(|error| unreadable("presentation", error))?;
        require!(presentation.kind != Kind::InverseMonoid, "Version 1 has no certificates for inverse monoids.");
        let mut word = |field: &str| {
            let word = presentation.read_word_within(text(&json["claim"][field], field)?, &mut Vec::new(), budget);
            word.map_err(|error| unreadable(&format!("word {field} of the claim"), error))
        };
        let words = if has_words { Some([word("u")?, word("v")?]) } else { None };
        Ok(Self { presentation, words })
    }

    fn from_data(json: &Value, has_words: bool, budget: &mut Budget) -> Result<Self, Refusal> {
        let kind = Kind::deserialize(&json["kind"])
            .map_err(|_| malformed("kind", "monoid, semigroup, group or inverse monoid"))?;
        let alphabet = Alphabet::new(names(list(&json["generators"], "generators")?)?, kind.has_inverses());
        let letters = Letters::new(&alphabet);
        let mut pair = |json: &Value, field: &str| -> Result<[Word; 2], Refusal> {
            let [u, v] = list(json, field)? else { return Err(malformed(field, "two words")) };
            let pair = [letters.word(u, budget)?, letters.word(v, budget)?];
            require!(kind != Kind::Semigroup || !pair.iter().any(Word::is_empty), "A semigroup has no empty word.");
            Ok(pair)
        };
        let relations = list(&json["relations"], "relations")?.iter();
        let relations = relations.map(|json| pair(json, "each relation").map(Into::into)).collect::<Result<_, _>>()?;
        let words = has_words.then(|| pair(&json["words"], "words")).transpose()?;
        require!(has_words || json.get("words").is_none(), "The certificate has words, and its claim has none.");
        let statement = Self { presentation: Presentation { kind, alphabet, relations }, words };
        statement.verify_texts(json, budget)?;
        Ok(statement)
    }

    /// The texts are for people, and must not tell them anything but the data. They are compared, never read.
    fn verify_texts(&self, json: &Value, budget: &Budget) -> Result<(), Refusal> {
        let Presentation { alphabet, relations, .. } = &self.presentation;
        let words = relations.iter().flat_map(|(u, v)| [u, v]).chain(self.words.iter().flatten());
        budget.room_for(spelling_size(alphabet, words.map(Word::as_slice)))?;
        require!(
            json["presentation"] == caption(&self.presentation),
            "The text of the presentation does not spell the generators and relations that the certificate lists."
        );
        for (word, field) in self.words.iter().flatten().zip(["u", "v"]) {
            require!(json["claim"][field] == alphabet.spell(word), "The claim's {field} does not spell its word.");
        }
        Ok(())
    }
}

fn unreadable(what: &str, error: Error) -> Refusal {
    match error {
        Error::Input(fault) => Refusal::Invalid(format!("The {what} cannot be read. {fault}")),
        Error::Limit(limit) => Refusal::Limit(limit),
    }
}

pub(super) fn names(listed: &[Value]) -> Result<Vec<String>, Refusal> {
    let most = Alphabet::MOST_GENERATORS;
    require!(listed.len() <= most, "A certificate has at most {most} generators.");
    let is_barred = |sign: char| sign.is_whitespace() || sign.is_control() || PUNCTUATION.contains(&sign);
    let mut seen = FxHashSet::default();
    let mut names = Vec::new();
    for name in listed {
        let name = text(name, "each generator")?;
        let is_plain = (1..=LONGEST_NAME).contains(&name.chars().count()) && !name.contains(is_barred);
        require!(is_plain, "“{name:.40}” cannot be the name of a generator.");
        require!(seen.insert(name), "The generator {name} is listed twice.");
        names.push(name.to_owned());
    }
    Ok(names)
}

/// The generators by their exact names.
pub(super) struct Letters<'a> {
    by_name: FxHashMap<&'a str, Letter>,
    has_inverses: bool,
}

impl<'a> Letters<'a> {
    pub(super) fn new(alphabet: &'a Alphabet) -> Self {
        let names = alphabet.generators().iter().enumerate();
        let by_name = names.map(|(generator, name)| (name.as_str(), alphabet.letter(generator))).collect();
        Self { by_name, has_inverses: alphabet.has_inverses() }
    }

    /// Puts a power of a generator at the end of a word.
    pub(super) fn append(
        &self,
        word: &mut Word,
        name: &str,
        exponent: Option<i32>,
        budget: &mut Budget,
    ) -> Result<(), Refusal> {
        let Some(&letter) = self.by_name.get(name) else {
            return Err(Refusal::Invalid(format!("The certificate has “{name:.40}”, which is no generator.")));
        };
        let Some(exponent) = exponent.filter(|&exponent| exponent > 0 || self.has_inverses) else {
            return Err(Refusal::Invalid(format!("The certificate has a power of {name} with a wrong exponent.")));
        };
        let length = exponent.unsigned_abs() as usize;
        // The replay of a word takes a few copies of it.
        budget.room_for(word.len().saturating_add(length).saturating_mul(8))?;
        budget.spend(10 + length)?;
        word.resize(word.len() + length, if exponent < 0 { letter.inverse() } else { letter });
        Ok(())
    }

    fn word(&self, json: &Value, budget: &mut Budget) -> Result<Word, Refusal> {
        let mut word = Word::new();
        budget.spend(30)?;
        for power in list(json, "each word")? {
            let [name, exponent] = list(power, "each power")? else {
                return Err(malformed("each power", "a generator and an exponent"));
            };
            let exponent = whole(exponent).and_then(|exponent| exponent.try_into().ok());
            self.append(&mut word, text(name, "the generator of a power")?, exponent, budget)?;
        }
        Ok(word)
    }
}
