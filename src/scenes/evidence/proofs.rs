//! Puts each kind of proof into words and pictures.

use super::chain;
use super::derivation::summary;
use super::models::{self, Aim};
use super::size;
use crate::budget::Budget;
use crate::error::Limit;
use crate::evidence::{Derivation, Proof, Separation, Shortcuts};
use crate::presentation::Presentation;
use crate::scenes::model::{Action, Button, Line, Panel, Scene, Tone};
use crate::scenes::text;
use crate::words::{Alphabet, Letter, freely_reduce};

pub(super) fn save_button(presentation: &Presentation, proof: &Proof, budget: &mut Budget) -> Result<Button, Limit> {
    let certificate = proof.to_json(presentation, budget)?.to_string();
    Ok(Button { label: "Save the certificate".into(), action: Action::save("certificate.json", certificate + "\n") })
}

/// The lemma of a proof that a link has opened.
pub(super) fn opened_lemma(lemma: Option<&str>, presentation: &Presentation, proof: &Proof) -> Option<Scene> {
    if let Proof::Extended(extension, proof) = proof {
        return opened_lemma(lemma, &extension.presentation, proof);
    }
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
            let view = models::view(alphabet, model, Aim::Separate(u, v), budget)?;
            let [one, other] = view.values([u, v], budget)?;
            let (one, other) = (text::mark(Tone::Active, &one), text::mark(Tone::Second, &other));
            let sentence = format!(
                "{}: equal words {}, but for these we get {one} and {other}.",
                chain::compared(alphabet, u, v).join(" ≠ "),
                view.invariant()
            );
            return Ok(Scene::new(sentence).main(view.panel(&[u, v])).side(models::relations(
                &*view,
                presentation,
                budget,
            )?));
        }
        Proof::Infinite { model, stem, pump } => size::infinite(presentation, model, [stem, pump], budget)?,
        Proof::Finite { size, ledger, rules, model, .. } => {
            size::finite(presentation, size, (ledger, rules), model, budget)?
        }
        Proof::Shortcuts(proof) => by_shortcuts(alphabet, proof),
        Proof::Extended(extension, proof) => {
            let mut scene = explain(&extension.presentation, proof, budget)?;
            let definitions = extension.definitions().iter();
            let lines = definitions.map(|(name, word)| text::relation(&extension.presentation.alphabet, name, word));
            let note = "The proof uses them as further generators, which changes no element.";
            scene.side.insert(0, Panel::lines("Names for words", lines).note(note));
            return Ok(scene);
        }
    };
    Ok(scene.side(Panel::lines("Relations", chain::relations(alphabet, &presentation.relations))))
}

fn by_shortcuts(alphabet: &Alphabet, Shortcuts { u, v, are_equal, shortcuts }: &Shortcuts) -> Scene {
    let [first, second] = chain::compared(alphabet, u, v);
    let sentence = match are_equal {
        true => {
            format!("{first} = {second}: they end at one vertex, and the path of each can be reached from the other's.")
        }
        false if freely_reduce(u) != freely_reduce(v) => format!("{first} ≠ {second}, even in the free group."),
        false => format!("{first} ≠ {second}: one passes a vertex that cannot be reached from the path of the other."),
    };
    let lines = [
        "Each word is a path in the tree of the free group.".to_owned(),
        "The relations allow a detour along the relator from any vertex that has been reached.".to_owned(),
        format!(
            "{} for the detours that cancel to nothing.",
            match shortcuts.len() {
                1 => "1 shortcut within the relator stands".to_owned(),
                many => format!("{} shortcuts within the relator stand", text::number(many)),
            }
        ),
    ];
    Scene::new(sentence).main(size::idea(lines.map(Line::new)))
}
