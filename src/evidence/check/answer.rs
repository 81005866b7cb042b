//! A certificate, or an answer that holds one. All that an answer asserts beside its certificate is checked too.

use serde_json::Value;

use super::json::{list, text};
use super::read::read_proof;
use super::refusal::{Refusal, require};
use super::statement::{Letters, Statement};
use super::verify::verify;
use crate::budget::Budget;
use crate::error::Limit;
use crate::evidence::derivation::Derivation;
use crate::evidence::proof::Proof;
use crate::presentation::Presentation;
use crate::words::{Letter, Word};

/// Reads a certificate and verifies its proof.
pub(crate) fn check(given: &Value, budget: &mut Budget) -> Result<(Presentation, Proof), Refusal> {
    let (presentation, proof) = read(given, budget)?;
    verify(&presentation, &proof, budget)?;
    Ok((presentation, proof))
}

/// The proof that comes out is well formed, and not yet known to hold.
pub(crate) fn read(given: &Value, budget: &mut Budget) -> Result<(Presentation, Proof), Refusal> {
    let json = given.get("certificate").filter(|_| given.get("version").is_none()).unwrap_or(given);
    let agrees = |field: &&str| given.get(field).is_none_or(|said| *said == json["claim"][field]);
    require!(["status", "size"].iter().all(agrees), "The answer says one thing and its certificate claims another.");
    let statement = Statement::read(json, budget)?;
    let proof = read_proof(&statement, json, budget)?;
    if let Some(chain) = given.get("derivation").filter(|chain| !chain.is_null()) {
        let Proof::Equal(derivation) = &proof else {
            return Err(Refusal::Invalid("The answer has a derivation, but no steps that prove an equality.".into()));
        };
        verify_chain(&statement.presentation, derivation, list(chain, "derivation")?, budget)?;
    }
    Ok((statement.presentation, proof))
}

/// The words must lead from one side of the claim to the other, by one relation or cancellation at a time.
fn verify_chain(
    presentation: &Presentation,
    Derivation { ledger, goal }: &Derivation,
    chain: &[Value],
    budget: &mut Budget,
) -> Result<(), Refusal> {
    let letters = Letters::new(&presentation.alphabet);
    let mut last: Option<Word> = None;
    for (number, json) in (1..).zip(chain) {
        let mut word = Word::new();
        for letter in list(json, "each word of the derivation")? {
            let letter = text(letter, "each letter of the derivation")?;
            let (name, exponent) = letter.strip_suffix("^-1").map_or((letter, 1), |name| (name, -1));
            letters.append(&mut word, name, Some(exponent), budget)?;
        }
        match &last {
            None => require!(word == goal.left, "The derivation does not start at the first word of the claim."),
            Some(before) => {
                let sides = ledger.axioms().iter().map(|fact| [&fact.left[..], &fact.right[..]]);
                require!(
                    is_one_step([before, &word], sides, budget)?,
                    "Word {number} of the derivation does not come from the one before by a relation."
                );
            }
        }
        last = Some(word);
    }
    require!(last.as_ref() == Some(&goal.right), "The derivation does not end at the second word of the claim.");
    Ok(())
}

fn is_one_step<'a>(
    [u, v]: [&[Letter]; 2],
    relations: impl Iterator<Item = [&'a [Letter]; 2]>,
    budget: &mut Budget,
) -> Result<bool, Limit> {
    let prefix = u.iter().zip(v).take_while(|(x, y)| x == y).count();
    let suffix = u.iter().rev().zip(v.iter().rev()).take_while(|(x, y)| x == y).count();
    for [old, new] in relations.flat_map(|[left, right]| [[left, right], [right, left]]) {
        budget.spend(1)?;
        let Some(kept) = u.len().checked_sub(old.len()).filter(|kept| kept + new.len() == v.len()) else { continue };
        // The letters that are kept lie in the common prefix and the common suffix.
        for start in kept.saturating_sub(suffix)..=prefix.min(kept) {
            budget.spend(1 + (old.len() + new.len()) / 8)?;
            if u[start..].starts_with(old) && v[start..].starts_with(new) {
                return Ok(true);
            }
        }
    }
    Ok(false)
}
