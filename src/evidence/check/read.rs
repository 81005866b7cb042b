//! Reads the proof in a certificate. What comes out is well formed, and not yet known to be true.

use num_bigint::BigInt;
use serde_json::Value;

use super::json::{list, malformed, text, whole};
use super::refusal::{Refusal, require};
use super::statement::{Letters, Statement};
use crate::budget::Budget;
use crate::evidence::derivation::Derivation;
use crate::evidence::ledger::{Citation, Fact, Ledger, Step};
use crate::evidence::proof::{Action, Descent, Model, Proof, Separation};
use crate::presentation::Presentation;
use crate::words::{Word, WordGraph};

/// Reading a number takes time that is quadratic in its length.
const MOST_DIGITS: usize = 50_000;

/// The proof of a certificate, as one of the claim in its statement.
pub(super) fn read_proof(statement: &Statement, json: &Value, budget: &mut Budget) -> Result<Proof, Refusal> {
    let presentation = &statement.presentation;
    let letters = Letters::new(&presentation.alphabet);
    Reader { presentation, letters, budget }.proof(statement.words.clone(), &json["claim"], &json["proof"])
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
        match json.get("recursive") {
            Some(letters) => self.word(letters).map(Descent::Recursive),
            None if json == "shortlex" => Ok(Descent::Shortlex),
            None => Err(malformed("order", "shortlex or recursive")),
        }
    }

    fn model(&mut self, json: &Value) -> Result<Model, Refusal> {
        match json["kind"].as_str() {
            Some("action") => self.action(json).map(Model::Action),
            Some("rewriting") => {
                let order = self.order(&json["order"])?;
                let rule = |rule: &Value| Ok((self.word(&rule[0])?, self.word(&rule[1])?));
                Ok(Model::Rewriting(
                    order,
                    list(&json["rules"], "rules")?.iter().map(rule).collect::<Result<_, Refusal>>()?,
                ))
            }
            _ => Err(malformed("model", "of the kind action or rewriting")),
        }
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
