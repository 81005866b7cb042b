//! The `check` task, and the evidence that `size` and `equal` add to their answers.

use serde::{Deserialize, Serialize};
use serde_json::Value;

use super::{Call, Tasks};
use crate::error::{Error, Limit};
use crate::evidence::{Derivation, Proof, Refusal, spelling_size};
use crate::presentation::Presentation;

pub(super) fn register(tasks: &mut Tasks) {
    tasks.add("check", check);
}

#[derive(Deserialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
struct CheckRequest {
    #[cfg_attr(test, ts(type = "unknown"))]
    certificate: Value,
}

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(tag = "status", rename_all = "kebab-case")]
enum CheckAnswer {
    /// What has been proved, and of which presentation in the plain form.
    Valid {
        claim: String,
        presentation: String,
    },
    Invalid {
        reason: String,
    },
}

fn check(request: CheckRequest, call: &mut Call) -> Result<CheckAnswer, Error> {
    match crate::evidence::check(&request.certificate, &mut call.budget) {
        Ok((presentation, proof)) => {
            let sides = presentation.relations.iter().flat_map(|(u, v)| [&u[..], &v[..]]);
            let words = sides.chain(proof.words().into_iter().flatten());
            call.budget.room_for(spelling_size(&presentation.alphabet, words))?;
            Ok(CheckAnswer::Valid { claim: proof.claim(&presentation), presentation: presentation.to_string() })
        }
        Err(Refusal::Invalid(reason)) => Ok(CheckAnswer::Invalid { reason }),
        Err(Refusal::Limit(limit)) => Err(limit.into()),
    }
}

impl Call {
    /// The answer stands without its evidence, so a limit here only leaves a note.
    fn or_note<T>(&mut self, what: &str, evidence: Result<T, Limit>) -> Option<T> {
        let note = |limit: Limit| format!("The {what} is left out. {}", limit.sentence("None was made"));
        evidence.map_err(|limit| self.notes.push(note(limit))).ok()
    }

    pub(super) fn certificate(&mut self, presentation: &Presentation, proof: &Result<Proof, Limit>) -> Option<Value> {
        let json = proof.as_ref().map_err(Limit::clone).and_then(|proof| proof.to_json(presentation, &mut self.budget));
        self.or_note("certificate", json)
    }

    /// Every word of a derivation in the typed relations.
    pub(super) fn derivation(
        &mut self,
        presentation: &Presentation,
        proof: &Result<Proof, Limit>,
    ) -> Option<Vec<Vec<String>>> {
        let words = match proof {
            Ok(Proof::Equal(derivation)) => self.words(presentation, derivation),
            Ok(Proof::Shortcuts(_)) => {
                Err(Limit::method("Inverse monoids have none, but a certificate proves the claim."))
            }
            Ok(_) => return None,
            Err(limit) => Err(limit.clone()),
        };
        self.or_note("derivation", words)
    }

    fn words(&mut self, presentation: &Presentation, derivation: &Derivation) -> Result<Vec<Vec<String>>, Limit> {
        let too_long = || {
            Limit::method("The one that was found has more than a million letters. A certificate holds it in short.")
        };
        let derivation = derivation.shortened(presentation, &mut self.budget)?.ok_or_else(too_long)?;
        // Each letter is a string here, then a JSON value, and then printed.
        let longest = presentation.alphabet.generators().iter().map(String::len).max().unwrap_or(0);
        let letters: usize = derivation.words().map(|word| word.len() + 1).sum();
        self.budget.room_for(letters.saturating_mul(size_of::<String>() + size_of::<Value>() + 4 * (longest + 8)))?;
        Ok(derivation.words().map(|word| presentation.alphabet.names(&word)).collect())
    }
}
