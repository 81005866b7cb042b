//! Writes a proof as a certificate. `docs/certificates.md` fixes the format.

use std::fmt::Write;

use serde_json::{Map, Value};

use super::derivation::Derivation;
use super::ledger::{Citation, Fact, Ledger, Step};
use super::proof::{Action, Descent, Model, Proof, Separation, caption};
use crate::budget::Budget;
use crate::error::Limit;
use crate::presentation::Presentation;
use crate::words::{Alphabet, Letter, Node};

/// The format that is written. Every format that was ever written must still be read.
const VERSION: u64 = 2;

impl Proof {
    /// The certificate.
    pub(crate) fn to_json(&self, presentation: &Presentation, budget: &mut Budget) -> Result<Value, Limit> {
        let alphabet = &presentation.alphabet;
        let mut writer = Writer { alphabet, budget, bytes: 0 };
        let (claim, proof) = match self {
            Self::Equal(Derivation { ledger, goal }) => (
                writer.comparison("equal", &goal.left, &goal.right)?,
                object([("lemmas", writer.lemmas(ledger)?), ("steps", writer.steps(&goal.steps)?)]),
            ),
            Self::Different { u, v, witness } => {
                let proof = match witness {
                    Separation::Model(model) => ("model", writer.model(model)?),
                    Separation::Class(words) => ("class", list(words.len(), &mut |i| writer.word(&words[i]))?),
                };
                (writer.comparison("different", u, v)?, object([proof]))
            }
            Self::Finite { size, ledger, order, rules, model } => (
                object([("status", "finite".into()), ("size", size.to_string().into())]),
                object([
                    ("lemmas", writer.lemmas(ledger)?),
                    ("order", writer.order(order)?),
                    ("rules", rules.iter().map(|&rule| number(rule)).collect()),
                    ("model", writer.model(model)?),
                ]),
            ),
            Self::Infinite { model, stem, pump } => (
                object([("status", "infinite".into())]),
                object([("model", writer.model(model)?), ("stem", writer.word(stem)?), ("pump", writer.word(pump)?)]),
            ),
        };
        let relations = list(presentation.relations.len(), &mut |i| {
            let (u, v) = &presentation.relations[i];
            writer.pair([u, v])
        })?;
        let mut certificate = object([
            ("version", VERSION.into()),
            ("presentation", caption(presentation).into()),
            ("claim", claim),
            ("kind", presentation.kind.to_string().into()),
            ("generators", alphabet.generators().into()),
            ("relations", relations),
        ]);
        if let Some(words) = self.words() {
            certificate["words"] = writer.pair(words)?;
        }
        certificate["proof"] = proof;
        Ok(certificate)
    }
}

/// Facts are numbered from 1, and a minus sign reads one from right to left.
fn number(citation: Citation) -> i64 {
    (citation.fact() as i64 + 1) * if citation.is_backwards() { -1 } else { 1 }
}

fn object<const N: usize>(fields: [(&str, Value); N]) -> Value {
    let mut map = Map::new();
    for (name, value) in fields {
        map.insert(name.to_owned(), value);
    }
    Value::Object(map)
}

fn list(length: usize, item: &mut dyn FnMut(usize) -> Result<Value, Limit>) -> Result<Value, Limit> {
    (0..length).map(item).collect()
}

struct Writer<'a> {
    alphabet: &'a Alphabet,
    budget: &'a mut Budget,
    bytes: usize,
}

impl Writer<'_> {
    /// An answer is copied and printed after it is made, so each part is paid for several times over.
    fn pay(&mut self, bytes: usize) -> Result<(), Limit> {
        self.bytes = self.bytes.saturating_add(bytes).saturating_add(size_of::<Value>());
        self.budget.room_for(self.bytes.saturating_mul(3))?;
        self.budget.spend(20 + bytes)
    }

    fn word(&mut self, word: &[Letter]) -> Result<Value, Limit> {
        let names = self.alphabet.powers(word).map(|(generator, _)| self.alphabet.generators()[generator].len() + 4);
        self.pay(names.fold(0, usize::saturating_add))?;
        Ok(if word.is_empty() { String::new() } else { self.alphabet.spell(word) }.into())
    }

    /// Two words as data: each a list of generators with their exponents.
    fn pair(&mut self, words: [&[Letter]; 2]) -> Result<Value, Limit> {
        list(2, &mut |side| {
            let mut powers = Vec::new();
            for (generator, exponent) in self.alphabet.powers(words[side]) {
                let name = &self.alphabet.generators()[generator];
                // The caption spells it too.
                self.pay(2 * (name.len() + size_of::<Value>()))?;
                powers.push(Value::Array(vec![name.as_str().into(), exponent.into()]));
            }
            Ok(powers.into())
        })
    }

    fn comparison(&mut self, status: &str, u: &[Letter], v: &[Letter]) -> Result<Value, Limit> {
        let mut side =
            |word: &[Letter]| if word.is_empty() { Ok(self.alphabet.identity().into()) } else { self.word(word) };
        Ok(object([("status", status.into()), ("u", side(u)?), ("v", side(v)?)]))
    }

    fn steps(&mut self, steps: &[Step]) -> Result<Value, Limit> {
        self.pay(steps.len().saturating_mul(10))?;
        let mut text = String::new();
        for step in steps {
            let gap = if text.is_empty() { "" } else { " " };
            write!(text, "{gap}{}@{}", number(step.by), step.position()).expect("a string takes any text");
        }
        Ok(text.into())
    }

    fn lemmas(&mut self, ledger: &Ledger) -> Result<Value, Limit> {
        list(ledger.lemmas().len(), &mut |i| {
            let Fact { left, right, steps } = &ledger.lemmas()[i];
            Ok(vec![self.word(left)?, self.word(right)?, self.steps(steps)?].into())
        })
    }

    fn order(&mut self, order: &Descent) -> Result<Value, Limit> {
        Ok(match order {
            Descent::Shortlex => "shortlex".into(),
            Descent::Recursive(letters) => object([("recursive", self.word(letters)?)]),
        })
    }

    fn model(&mut self, model: &Model) -> Result<Value, Limit> {
        let Action { graph, weights, modulus } = match model {
            Model::Action(action) => action,
            Model::Rewriting(order, rules) => {
                let rules =
                    list(rules.len(), &mut |i| Ok(vec![self.word(&rules[i].0)?, self.word(&rules[i].1)?].into()))?;
                return Ok(object([("kind", "rewriting".into()), ("order", self.order(order)?), ("rules", rules)]));
            }
        };
        let letters = graph.letter_count();
        let mut table = |cell: &dyn Fn(usize, usize) -> Value| {
            list(graph.node_count(), &mut |point| {
                self.pay(letters * size_of::<Value>())?;
                Ok((0..letters).map(|letter| cell(point, letter)).collect())
            })
        };
        let targets =
            table(&|point, letter| graph.target(Node::new(point), Letter::new(letter)).map(|to| to.0).into())?;
        let mut action = object([("kind", "action".into()), ("targets", targets)]);
        if !weights.is_empty() {
            action["weights"] = table(&|point, letter| weights[point * letters + letter].to_string().into())?;
            action["modulus"] = modulus.to_string().into();
        }
        Ok(action)
    }
}
