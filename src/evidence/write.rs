//! Writes a proof as a certificate. `docs/certificates.md` fixes the format.

use std::fmt::Write;

use serde_json::{Map, Value};

use super::derivation::Derivation;
use super::ledger::{Citation, Fact, Ledger, Step};
use super::proof::{Action, Conclusion, Descent, Matrices, Model, Proof, Separation, System, caption};
use crate::budget::Budget;
use crate::error::Limit;
use crate::forms::PrefixAction;
use crate::presentation::Presentation;
use crate::words::{Alphabet, Letter, Node, Word};

/// The format that is written. Every format that was ever written must still be read.
const VERSION: u64 = 2;

impl Proof {
    /// The certificate.
    pub(crate) fn to_json(&self, presentation: &Presentation, budget: &mut Budget) -> Result<Value, Limit> {
        let alphabet = &presentation.alphabet;
        let mut writer = Writer { alphabet, budget, bytes: 0 };
        let claim = match self.conclusion() {
            Conclusion::Equal([u, v]) => writer.comparison("equal", u, v)?,
            Conclusion::Different([u, v]) => writer.comparison("different", u, v)?,
            Conclusion::Finite(size) => object([("status", "finite".into()), ("size", size.to_string().into())]),
            Conclusion::Infinite => object([("status", "infinite".into())]),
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
        certificate["proof"] = writer.proof(self)?;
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

impl<'a> Writer<'a> {
    fn proof(&mut self, proof: &'a Proof) -> Result<Value, Limit> {
        Ok(match proof {
            Proof::Equal(Derivation { ledger, goal }) => {
                object([("lemmas", self.lemmas(ledger)?), ("steps", self.steps(&goal.steps)?)])
            }
            Proof::Different { witness: Separation::Model(model), .. } => object([("model", self.model(model)?)]),
            Proof::Different { witness: Separation::Class(words), .. } => {
                object([("class", list(words.len(), &mut |i| self.word(&words[i]))?)])
            }
            Proof::Finite { ledger, order, rules, model, .. } => object([
                ("lemmas", self.lemmas(ledger)?),
                ("order", self.order(order)?),
                ("rules", rules.iter().map(|&rule| number(rule)).collect()),
                ("model", self.model(model)?),
            ]),
            Proof::Infinite { model, stem, pump } => {
                object([("model", self.model(model)?), ("stem", self.word(stem)?), ("pump", self.word(pump)?)])
            }
            Proof::Shortcuts(proof) => {
                self.pay(proof.shortcuts.len().saturating_mul(3 * size_of::<Value>()))?;
                object([("shortcuts", proof.shortcuts.iter().map(|&(from, to)| vec![from, to]).collect())])
            }
            Proof::Extended(extension, proof) => {
                self.alphabet = &extension.presentation.alphabet;
                let definitions = self.equations(extension.definitions())?;
                let mut json = self.proof(proof)?;
                json["definitions"] = definitions;
                json
            }
        })
    }

    fn equations(&mut self, equations: &[(Word, Word)]) -> Result<Value, Limit> {
        list(equations.len(), &mut |i| Ok(vec![self.word(&equations[i].0)?, self.word(&equations[i].1)?].into()))
    }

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
            Descent::Wreath { levels, from_right: false } if levels.iter().all(|level| level.len() == 1) => {
                object([("recursive", self.word(&levels.concat())?)])
            }
            Descent::Wreath { levels, from_right } => object([
                ("wreath", list(levels.len(), &mut |i| self.word(&levels[i]))?),
                ("from", if *from_right { "right" } else { "left" }.into()),
            ]),
        })
    }

    fn model(&mut self, model: &Model) -> Result<Value, Limit> {
        match model {
            Model::Action(action) => self.action(action),
            Model::Rewriting(system) => self.system(system),
            Model::Matrices(matrices) => self.matrices(matrices),
            Model::Prefixes(action) => self.prefixes(action),
        }
    }

    fn system(&mut self, System { order, rules, longest }: &System) -> Result<Value, Limit> {
        let mut system =
            object([("kind", "rewriting".into()), ("order", self.order(order)?), ("rules", self.equations(rules)?)]);
        if let Some(longest) = *longest {
            system["longest"] = longest.into();
        }
        Ok(system)
    }

    fn matrices(&mut self, Matrices { size, modulus, entries }: &Matrices) -> Result<Value, Limit> {
        let entries = list(entries.len(), &mut |letter| {
            self.pay(entries[letter].len().saturating_mul(5 * size_of::<Value>()))?;
            let entries = entries[letter].iter();
            Ok(entries
                .map(|at| Value::Array(vec![at.row.into(), at.column.into(), at.value.to_string().into()]))
                .collect())
        })?;
        let modulus = modulus.to_string().into();
        Ok(object([("kind", "matrices".into()), ("size", (*size).into()), ("modulus", modulus), ("entries", entries)]))
    }

    fn prefixes(&mut self, PrefixAction { maps }: &PrefixAction) -> Result<Value, Limit> {
        let digits = |bits: &[u8]| bits.iter().map(|bit| char::from(b'0' + bit)).collect::<String>();
        let maps = list(maps.len(), &mut |letter| {
            self.pay(maps[letter].len() * 4 * size_of::<Value>())?;
            Ok(maps[letter].iter().map(|(from, to)| vec![digits(from), digits(to)]).collect())
        })?;
        Ok(object([("kind", "prefixes".into()), ("maps", maps)]))
    }

    fn action(&mut self, Action { graph, weights, modulus }: &Action) -> Result<Value, Limit> {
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
