//! Evidence that a student can read: derivations, certificates, diagrams and Tietze moves.

mod chain;
pub(super) mod derivation;
pub(super) mod maps;
mod models;
mod proofs;
mod size;
#[cfg(test)]
mod tests;
pub(super) mod tietze;
pub(super) mod van_kampen;
pub(super) mod verdict;

use std::rc::Rc;

use super::Context;
use super::model::{Action, Scene};
use super::script::Script;
use crate::budget::Budget;
use crate::error::Error;
use crate::evidence::{Ground, RuleOrigins};
use crate::presentation::{Kind, Presentation};
use crate::words::Word;

/// Plays the slides. A single one has no player.
fn present(cx: &mut Context, make: &dyn Fn(&mut Budget) -> Result<Script, Error>) -> Result<Scene, Error> {
    let mut scene = cx.play(make)?;
    scene.run.take_if(|run| run.last == 0 && run.ended);
    Ok(scene)
}

fn not_for_inverse_monoids(cx: &Context, presentation: &Presentation) -> Option<Scene> {
    (presentation.kind == Kind::InverseMonoid).then(|| {
        Scene::new("This evidence is for monoids, semigroups and groups. An inverse monoid has a lab of its own.")
            .button("Open it there", Action { lab: Some("inverse".into()), ..Action::input(cx.input()) })
    })
}

/// Two equal words that are worth a look: a short consequence of the relations, if there is one.
fn example(cx: &mut Context, presentation: &Presentation) -> Result<Rc<(Word, Word)>, Error> {
    const WORK: u64 = 200_000;
    const MOST_LETTERS: usize = 2000;
    const MOST_RELATIONS_USED: usize = 8;
    cx.cached("example", |budget| {
        let first = presentation.alphabet.letters().take(1).collect::<Word>();
        let mut best = (1, presentation.relations.first().cloned().unwrap_or((first.clone(), first)));
        let letters: usize = presentation.relations.iter().map(|(u, v)| u.len() + v.len()).sum();
        if letters + 10 * presentation.alphabet.len() > MOST_LETTERS {
            return Ok(best.1);
        }
        let origins = RuleOrigins::new(presentation, WORK, budget)?;
        let mut uses: Vec<usize> = Vec::new();
        for (number, fact) in origins.ledger.facts.iter().enumerate() {
            let own = usize::from(matches!(origins.ledger.ground(number), Ground::Relation(_)));
            uses.push(fact.steps.iter().map(|step| uses[step.by.fact()]).fold(own, usize::saturating_add));
        }
        for &rule in origins.rules.iter().take(40) {
            if (best.0 + 1..=MOST_RELATIONS_USED).contains(&uses[rule.fact()]) {
                let (u, v) = origins.ledger.sides(rule);
                best = (uses[rule.fact()], (u.to_vec(), v.to_vec()));
            }
        }
        Ok(best.1)
    })
}
