//! Replays the steps of a proof, and tests the relations in its model.

use num_bigint::BigUint;
use rustc_hash::FxHashSet;

use super::model::Image;
use super::refusal::{Refusal, require};
use super::rules::Rules;
use super::shortcuts;
use crate::budget::Budget;
use crate::evidence::ledger::{Fact, Ledger};
use crate::evidence::proof::{Proof, Separation};
use crate::presentation::{Kind, Presentation};
use crate::words::{Letter, Word};

pub(crate) fn verify(presentation: &Presentation, proof: &Proof, budget: &mut Budget) -> Result<(), Refusal> {
    match proof {
        Proof::Equal(derivation) => {
            verify_lemmas(&derivation.ledger, budget)?;
            replay(&derivation.ledger, derivation.ledger.facts.len(), &derivation.goal, budget)
        }
        Proof::Different { u, v, witness: Separation::Model(model) } => {
            let is_apart = Image::new(presentation, model, budget)?.separates(u, v, budget)?;
            require!(is_apart, "The model does not tell the two words apart.");
            Ok(())
        }
        Proof::Different { u, v, witness: Separation::Class(words) } => {
            require!(presentation.kind != Kind::InverseMonoid, "A class proves nothing in an inverse monoid.");
            budget.room_for(words.len().saturating_mul(48))?;
            let class: FxHashSet<&[Letter]> = words.iter().map(Word::as_slice).collect();
            require!(
                class.contains(&u[..]) != class.contains(&v[..]),
                "The class must hold just one of the two words."
            );
            verify_closed(presentation, &class, budget)
        }
        Proof::Finite { size, ledger, order, rules, model } => {
            // A semigroup is checked as the monoid with the same relations, which has the empty word as well.
            let size = size + BigUint::from(presentation.kind == Kind::Semigroup);
            verify_lemmas(ledger, budget)?;
            let rules =
                Rules::new(rules.iter().map(|&rule| ledger.sides(rule)).collect(), order, presentation, budget)?;
            let most = rules.count(budget)?;
            require!(most.as_ref() == Some(&size), "The proved rules do not leave as many words as the claim says.");
            let least = Image::new(presentation, model, budget)?.count(budget)?;
            require!(least == most, "The model does not have as many elements as the claim says.");
            Ok(())
        }
        Proof::Infinite { model, stem, pump } => {
            let pumps = Image::new(presentation, model, budget)?.pumps(stem, pump, budget)?;
            require!(pumps, "The model does not tell the powers of the pumped word apart.");
            Ok(())
        }
        Proof::Shortcuts(proof) => shortcuts::verify(presentation, proof, budget),
        Proof::Extended(extension, proof) => verify(&extension.presentation, proof, budget),
    }
}

fn verify_lemmas(ledger: &Ledger, budget: &mut Budget) -> Result<(), Refusal> {
    (ledger.axioms().len()..ledger.facts.len())
        .try_for_each(|number| replay(ledger, number, &ledger.facts[number], budget))
}

/// Takes the steps of a fact from its left side. They may cite only the first `known` facts.
fn replay(ledger: &Ledger, known: usize, fact: &Fact, budget: &mut Budget) -> Result<(), Refusal> {
    let name = || if known == ledger.facts.len() { "the claim".to_owned() } else { format!("fact {}", known + 1) };
    // The word is `before` and then `after` backwards, so a step near the last one is cheap however long the word is.
    let (mut before, mut after) = (fact.left.clone(), Word::new());
    for (number, step) in (1..).zip(&fact.steps) {
        require!(step.by.fact() < known, "Step {number} of {} cites a fact that does not come before it.", name());
        let (old, new) = ledger.sides(step.by);
        let end = step.position().saturating_add(old.len());
        require!(end <= before.len() + after.len(), "Step {number} of {} reaches past the end of the word.", name());
        budget.spend(1 + end.abs_diff(before.len()) + old.len() + new.len())?;
        let growth = end.saturating_sub(before.len()) + new.len();
        budget.reserve(&mut before, growth)?;
        budget.reserve(&mut after, before.len().saturating_sub(end))?;
        match end.checked_sub(before.len()) {
            Some(more) => before.extend(after.drain(after.len() - more..).rev()),
            None => after.extend(before.drain(end..).rev()),
        }
        require!(before.ends_with(old), "Step {number} of {} replaces letters that are not there.", name());
        before.truncate(step.position());
        before.extend_from_slice(new);
    }
    require!(before.iter().chain(after.iter().rev()).eq(&fact.right), "The steps of {} end at another word.", name());
    Ok(())
}

fn verify_closed(
    presentation: &Presentation,
    class: &FxHashSet<&[Letter]>,
    budget: &mut Budget,
) -> Result<(), Refusal> {
    for (u, v) in &presentation.monoid_relations() {
        for (word, (old, new)) in class.iter().flat_map(|word| [(word, (u, v)), (word, (v, u))]) {
            for start in 0..=word.len() {
                budget.spend(1 + old.len() / 16)?;
                let Some(rest) = word[start..].strip_prefix(&old[..]) else { continue };
                budget.spend(word.len() + new.len())?;
                require!(
                    class.contains(&[&word[..start], new, rest].concat()[..]),
                    "A relation leads out of the class."
                );
            }
        }
    }
    Ok(())
}
