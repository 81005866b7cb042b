//! Reads the proof in a certificate. What comes out is well formed, and not yet known to be true.

use num_bigint::BigInt;
use serde_json::Value;

use super::json::{list, malformed, text, whole};
use super::refusal::{Refusal, require};
use super::statement::{Letters, Statement, names};
use crate::budget::Budget;
use crate::evidence::derivation::Derivation;
use crate::evidence::ledger::{Citation, Fact, Ledger, Step};
use crate::evidence::proof::{
    Action, Descent, Entry, Extension, Matrices, Model, Proof, Separation, Shortcuts, System,
};
use crate::forms::PrefixAction;
use crate::presentation::Presentation;
use crate::words::{Alphabet, Word, WordGraph};

/// Reading a number takes time that is quadratic in its length.
const MOST_DIGITS: usize = 50_000;
/// More letters than any word has, and few enough to add in 32 bits.
const MOST_PLACES: usize = 1 << 30;
const MOST_ROWS: usize = 1_000_000;

/// The proof of a certificate, as one of the claim in its statement.
pub(super) fn read_proof(statement: &Statement, json: &Value, budget: &mut Budget) -> Result<Proof, Refusal> {
    let extension =
        json["proof"].get("definitions").map(|json| extension(&statement.presentation, json, budget)).transpose()?;
    let presentation = extension.as_ref().map_or(&statement.presentation, |extension| &extension.presentation);
    let letters = Letters::new(&presentation.alphabet);
    let proof =
        Reader { presentation, letters, budget }.proof(statement.words.clone(), &json["claim"], &json["proof"])?;
    Ok(match extension {
        Some(extension) => Proof::Extended(extension, Box::new(proof)),
        None => proof,
    })
}

fn extension(original: &Presentation, json: &Value, budget: &mut Budget) -> Result<Extension, Refusal> {
    let definitions = list(json, "definitions")?;
    let old = original.generators().iter().map(|name| name.as_str().into());
    let listed: Vec<Value> = old.chain(definitions.iter().map(|definition| definition[0].clone())).collect();
    let alphabet = Alphabet::new(names(&listed)?, original.kind.has_inverses());
    let mut reader = Reader { presentation: original, letters: Letters::new(&alphabet), budget };
    let mut words = Vec::new();
    for (generator, definition) in (original.generators().len()..).zip(definitions) {
        let word = reader.word(&definition[1])?;
        let is_earlier = !word.is_empty() && word.iter().all(|&letter| alphabet.generator(letter) < generator);
        require!(is_earlier, "A new generator must be a word in the generators before it, and not the empty one.");
        words.push(word);
    }
    Ok(Extension::new(original, alphabet.clone(), words))
}

/// A whole number below `end`.
fn place(json: &Value, end: usize, field: &str) -> Result<usize, Refusal> {
    let place = whole(json).and_then(|place| usize::try_from(place).ok()).filter(|&place| place < end);
    place.ok_or_else(|| malformed(field, &format!("a whole number below {end}")))
}

fn citation(number: i64) -> Option<Citation> {
    let fact = usize::try_from(number.unsigned_abs()).ok().filter(|&fact| fact < 1 << 30)?.checked_sub(1)?;
    Some(if number < 0 { Citation::new(fact).reversed() } else { Citation::new(fact) })
}

struct Reader<'a> {
    presentation: &'a Presentation,
    letters: Letters<'a>,
    budget: &'a mut Budget,
}

impl Reader<'_> {
    fn proof(&mut self, words: Option<[Word; 2]>, claim: &Value, proof: &Value) -> Result<Proof, Refusal> {
        let fields = claim.as_object().map_or(0, |fields| fields.len());
        Ok(match (text(&claim["status"], "claim.status")?, fields, words) {
            (status @ ("equal" | "different"), 3, Some([u, v])) if proof.get("shortcuts").is_some() => {
                let pair = |json: &Value| {
                    Ok((place(&json[0], MOST_PLACES, "a place")?, place(&json[1], MOST_PLACES, "a place")?))
                };
                let shortcuts =
                    list(&proof["shortcuts"], "shortcuts")?.iter().map(pair).collect::<Result<_, Refusal>>()?;
                Proof::Shortcuts(Shortcuts { u, v, are_equal: status == "equal", shortcuts })
            }
            ("equal", 3, Some([left, right])) => {
                let goal = Fact { left, right, steps: self.steps(&proof["steps"])? };
                Proof::Equal(Derivation { ledger: self.ledger(proof)?, goal })
            }
            ("different", 3, Some([u, v])) => {
                let witness = match proof.get("class") {
                    None => Separation::Model(self.model(&proof["model"])?),
                    Some(words) => {
                        Separation::Class(list(words, "class")?.iter().map(|w| self.word(w)).collect::<Result<_, _>>()?)
                    }
                };
                Proof::Different { u, v, witness }
            }
            ("finite", 2, None) => {
                let size = self.integer(&claim["size"], "size")?.to_biguint();
                let ledger = self.ledger(proof)?;
                let rule = |json| whole(json).and_then(citation).filter(|rule| rule.fact() < ledger.facts.len());
                let rules: Option<Vec<_>> = list(&proof["rules"], "rules")?.iter().map(rule).collect();
                Proof::Finite {
                    size: size.ok_or_else(|| malformed("size", "zero or more"))?,
                    order: self.order(&proof["order"])?,
                    rules: rules.ok_or_else(|| malformed("rules", "a list of the numbers of facts"))?,
                    model: self.model(&proof["model"])?,
                    ledger,
                }
            }
            ("infinite", 1, None) => Proof::Infinite {
                model: self.model(&proof["model"])?,
                stem: self.word(&proof["stem"])?,
                pump: self.word(&proof["pump"])?,
            },
            _ => return Err(malformed("claim", "equal or different with u and v, finite with a size, or infinite")),
        })
    }

    /// A word of the proof: powers of generators, with spaces between them.
    fn word(&mut self, json: &Value) -> Result<Word, Refusal> {
        let mut word = Word::new();
        self.budget.spend(30)?;
        for power in text(json, "each word of the proof")?.split_ascii_whitespace() {
            let (name, exponent) = power.rsplit_once('^').unwrap_or((power, "1"));
            self.letters.append(&mut word, name, exponent.parse().ok(), self.budget)?;
        }
        Ok(word)
    }

    fn steps(&mut self, json: &Value) -> Result<Vec<Step>, Refusal> {
        let steps = text(json, "steps")?;
        self.budget.room_for(steps.len().saturating_mul(4))?;
        self.budget.spend(steps.len())?;
        let step = |step: &str| {
            let (fact, position) = step.split_once('@')?;
            Some(citation(fact.parse().ok()?)?.at(position.parse::<u32>().ok()? as usize))
        };
        steps
            .split_ascii_whitespace()
            .map(step)
            .collect::<Option<_>>()
            .ok_or_else(|| malformed("steps", "like “1@0 -3@2”"))
    }

    fn ledger(&mut self, proof: &Value) -> Result<Ledger, Refusal> {
        let (mut ledger, lemmas) = (Ledger::new(self.presentation, self.budget)?, list(&proof["lemmas"], "lemmas")?);
        self.budget.reserve(&mut ledger.facts, lemmas.len())?;
        for lemma in lemmas {
            let (left, right, steps) = (self.word(&lemma[0])?, self.word(&lemma[1])?, self.steps(&lemma[2])?);
            ledger.facts.push(Fact { left, right, steps });
        }
        Ok(ledger)
    }

    fn integer(&mut self, json: &Value, field: &str) -> Result<BigInt, Refusal> {
        let digits = json.as_str().filter(|digits| digits.len() <= MOST_DIGITS).unwrap_or_default();
        self.budget.spend(30 + digits.len() * (1 + digits.len() / 100))?;
        let is_decimal = digits.strip_prefix('-').unwrap_or(digits).bytes().all(|byte| byte.is_ascii_digit());
        digits.parse().ok().filter(|_| is_decimal).ok_or_else(|| malformed(field, "written in decimal digits, as text"))
    }

    fn order(&mut self, json: &Value) -> Result<Descent, Refusal> {
        if let Some(letters) = json.get("recursive") {
            let levels = self.word(letters)?.into_iter().map(|letter| vec![letter]).collect();
            return Ok(Descent::Wreath { levels, from_right: false });
        }
        match (json.get("wreath"), json["from"].as_str()) {
            (Some(levels), Some(end @ ("left" | "right"))) => {
                let levels = list(levels, "wreath")?.iter().map(|level| self.word(level)).collect::<Result<_, _>>()?;
                Ok(Descent::Wreath { levels, from_right: end == "right" })
            }
            _ if json == "shortlex" => Ok(Descent::Shortlex),
            _ => Err(malformed("order", "shortlex, recursive, or wreath from the left or the right")),
        }
    }

    fn model(&mut self, json: &Value) -> Result<Model, Refusal> {
        match json["kind"].as_str() {
            Some("action") => self.action(json).map(Model::Action),
            Some("rewriting") => self.system(json).map(Model::Rewriting),
            Some("matrices") => self.matrices(json).map(Model::Matrices),
            Some("prefixes") => self.prefixes(json).map(Model::Prefixes),
            _ => Err(malformed("model", "of the kind action, rewriting, matrices or prefixes")),
        }
    }

    fn system(&mut self, json: &Value) -> Result<System, Refusal> {
        let order = self.order(&json["order"])?;
        let rule = |rule: &Value| Ok((self.word(&rule[0])?, self.word(&rule[1])?));
        let rules = list(&json["rules"], "rules")?.iter().map(rule).collect::<Result<_, Refusal>>()?;
        let longest = json.get("longest").map(|json| place(json, MOST_PLACES, "longest")).transpose()?;
        Ok(System { order, rules, longest })
    }

    /// A list for each letter, with each of its items read.
    fn by_letter<T>(
        &mut self,
        json: &Value,
        field: &str,
        item: impl Fn(&mut Self, &Value) -> Result<T, Refusal>,
    ) -> Result<Vec<Vec<T>>, Refusal> {
        let lists = list(&json[field], field)?;
        require!(
            lists.len() == self.presentation.alphabet.len(),
            "The {field} of the model need a list for each letter."
        );
        lists.iter().map(|items| list(items, field)?.iter().map(|json| item(self, json)).collect()).collect()
    }

    fn matrices(&mut self, json: &Value) -> Result<Matrices, Refusal> {
        let size = place(&json["size"], MOST_ROWS, "size")?;
        let modulus = self.integer(&json["modulus"], "modulus")?;
        require!(
            size > 0 && (modulus == BigInt::ZERO || modulus > 1.into()),
            "Matrices need a row, and a modulus of 0 or above 1."
        );
        let entries = self.by_letter(json, "entries", |reader, json| {
            let (row, column) = (place(&json[0], size, "a row")?, place(&json[1], size, "a column")?);
            Ok(Entry { row, column, value: reader.integer(&json[2], "an entry")? })
        })?;
        Ok(Matrices { size, modulus, entries })
    }

    fn prefixes(&mut self, json: &Value) -> Result<PrefixAction, Refusal> {
        let bits = |json: &Value| {
            let digits = json.as_str().filter(|digits| digits.bytes().all(|digit| matches!(digit, b'0' | b'1')));
            let digits = digits.ok_or_else(|| malformed("a prefix", "written in the digits 0 and 1, as text"))?;
            Ok::<_, Refusal>(digits.bytes().map(|digit| digit - b'0').collect())
        };
        Ok(PrefixAction { maps: self.by_letter(json, "maps", |_, row| Ok((bits(&row[0])?, bits(&row[1])?)))? })
    }

    fn action(&mut self, json: &Value) -> Result<Action, Refusal> {
        let (points, letters) = (list(&json["targets"], "targets")?.len(), self.presentation.alphabet.len());
        let cells = |field: &'static str| {
            let rows = list(&json[field], field)?;
            let fits = points > 0
                && rows.len() == points
                && rows.iter().all(|row| row.as_array().is_some_and(|row| row.len() == letters));
            require!(fits, "The {field} of the action need a row for each point, with an entry for each letter.");
            Ok(rows.iter().filter_map(Value::as_array).flatten())
        };
        let target = |cell: &Value| match cell {
            Value::Null => Some(WordGraph::NO_ARC),
            _ => whole(cell).filter(|&to| (0..points as i64).contains(&to)).map(|to| to as u32),
        };
        let targets: Option<Vec<u32>> = cells("targets")?.map(target).collect();
        let targets = targets.ok_or_else(|| malformed("targets", "numbers of points, or null"))?;
        let mut action = Action::unweighted(WordGraph::from_table(points, letters, targets));
        if json.get("weights").is_some() {
            action.weights = cells("weights")?.map(|cell| self.integer(cell, "weights")).collect::<Result<_, _>>()?;
            action.modulus = self.integer(&json["modulus"], "modulus")?;
        }
        Ok(action)
    }
}
