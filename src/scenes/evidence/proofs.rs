//! Puts each kind of proof into words and pictures.

use super::chain;
use super::derivation::summary;
use super::models::ModelView;
use super::size;
use crate::budget::Budget;
use crate::error::Limit;
use crate::evidence::{Derivation, Proof, Separation};
use crate::presentation::Presentation;
use crate::scenes::model::{Action, Button, Line, Panel, Scene, Tone};
use crate::scenes::text;
use crate::words::Letter;

pub(super) fn save_button(presentation: &Presentation, proof: &Proof, budget: &mut Budget) -> Result<Button, Limit> {
    let certificate = proof.to_json(presentation, budget)?.to_string();
    Ok(Button { label: "Save the certificate".into(), action: Action::save("certificate.json", certificate + "\n") })
}

/// The lemma of a proof that a link has opened.
pub(super) fn opened_lemma(lemma: Option<&str>, presentation: &Presentation, proof: &Proof) -> Option<Scene> {
    let (Proof::Equal(Derivation { ledger, .. }) | Proof::Finite { ledger, .. }) = proof else { return None };
    chain::opened_lemma(lemma, presentation, ledger)
}

/// A scene for a valid proof.
pub(super) fn explain(presentation: &Presentation, proof: &Proof, budget: &mut Budget) -> Result<Scene, Limit> {
    let alphabet = &presentation.alphabet;
    let word = |word: &[Letter]| text::word(alphabet, word);
    let scene = match proof {
        Proof::Equal(derivation) => {
            let equation =
                chain::compared(alphabet, &derivation.goal.left, &derivation.goal.right).join("\u{a0}=\u{a0}");
            Scene::new(summary(&equation, derivation)).main(chain::panel("Derivation", alphabet, derivation, true))
        }
        Proof::Different { u, v, witness: Separation::Class(words) } => {
            let [first, second] = chain::compared(alphabet, u, v);
            let (inside, outside) = if words.contains(u) { (&first, &second) } else { (&second, &first) };
            let count = text::count(words.len(), "word");
            let lines = chain::shortened(words.iter().map(|w| Line::new(word(w))), words.len());
            Scene::new(format!(
                "{first} ≠ {second}: the relations reach only {count} from {inside}, and {outside} is not among them."
            ))
            .main(
                Panel::chips(format!("The words equal to {inside}"), lines)
                    .note("Any use of a relation on one of these gives another of them."),
            )
        }
        Proof::Different { u, v, witness: Separation::Model(model) } => {
            let view = ModelView::new(presentation, model, budget)?;
            let point = view.parting_point(u, v, budget)?;
            let [one, other] = view.values(point, [u, v], budget)?;
            let (one, other) = (text::mark(Tone::Active, &one), text::mark(Tone::Second, &other));
            let sentence = format!(
                "{}: equal words {}, but for these we get {one} and {other}.",
                chain::compared(alphabet, u, v).join(" ≠ "),
                view.invariant(point)
            );
            return Ok(Scene::new(sentence).main(view.panel(point, &[u, v])).side(view.relations(point, budget)?));
        }
        Proof::Infinite { model, stem, pump } => size::infinite(presentation, model, [stem, pump], budget)?,
        Proof::Finite { size, ledger, rules, model, .. } => {
            size::finite(presentation, size, (ledger, rules), model, budget)?
        }
    };
    Ok(scene.side(Panel::lines("Relations", chain::relations(alphabet, &presentation.relations))))
}
