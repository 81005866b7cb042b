//! Why the size is what it is, and the check of a certificate.

use super::proofs::{explain, opened_lemma, save_button};
use super::{chain, not_for_inverse_monoids, size};
use crate::budget::Budget;
use crate::error::{Error, Limit};
use crate::evidence::{self, Certificate, Conclusion, Derivation, Proof, Refusal, collapse, prove_size, verify};
use crate::presentation::{Kind, Presentation};
use crate::scenes::catalogue::{Param, View};
use crate::scenes::model::{Action, Line, Panel, Scene, Tone};
use crate::scenes::{Context, text};
use crate::solver::{Finiteness, Infinity, Method, Solver, Verdict};

/// A certificate that is longer than this would make a link too long to be of use.
const MOST_SHOWN_BYTES: usize = 200_000;

/// The work spent unasked on a certificate when the verdict has a proof of another kind: some tenths of a second.
const PATIENCE: u64 = 1 << 26;

/// The proof, or as the inner error a verdict whose own proof a certificate cannot hold.
fn proof_of_size(
    presentation: &Presentation,
    patience: u64,
    budget: &mut Budget,
) -> Result<Result<Proof, Verdict>, Limit> {
    let mut solver = Solver::new(presentation, Method::Auto);
    let verdict = solver.size(budget)?;
    let patience = if argument(&verdict).is_some() { patience } else { u64::MAX };
    let proof = budget.at_most(patience, |budget| prove_size(presentation, &mut solver, &verdict, budget));
    Ok(proof.map_err(|limit| limit.with("The size is known, but writing out its proof takes more."))?.ok_or(verdict))
}

/// Short derivations of x = 1 for all the generators, if that is what the proof says and they are soon found.
fn generators_are_trivial(
    presentation: &Presentation,
    proof: &Proof,
    budget: &mut Budget,
) -> Result<Option<Vec<Derivation>>, Limit> {
    if presentation.kind == Kind::Semigroup || !matches!(proof, Proof::Finite { size, .. } if size.bits() == 1) {
        return Ok(None);
    }
    let found = budget.at_most(2 * PATIENCE, |budget| collapse(presentation, PATIENCE, budget))?;
    Ok(found.flatten().filter(|derivations| !derivations.is_empty()))
}

/// The idea of a proof that a certificate cannot always hold.
fn argument(verdict: &Verdict) -> Option<&'static [&'static str]> {
    Some(match verdict {
        Verdict::Finite(_, Finiteness::Automatic) | Verdict::Infinite(Infinity::Automatic { .. }) => &[
            "The rules of Knuth–Bendix follow a pattern, which a finite automaton describes. It rejects a word only if \
             a smaller word equals it.",
            "For each letter $x$, another automaton reads two accepted words $u$ and $v$ side by side, and accepts \
             them only if $ux = v$.",
            "Composing these automata has shown that they permute the accepted words and satisfy every relation.",
            "So the group acts on the accepted words. Each of them takes the empty word to itself, so no two are equal.",
        ],
        Verdict::Finite(_, Finiteness::Coxeter(_)) | Verdict::Infinite(Infinity::Coxeter(..)) => &[
            "Each generator has order 2, and the other relations give the orders of products of two. So this is a \
             Coxeter group.",
            "Its diagram joins two generators unless they commute, and notes the order of their product.",
            "Coxeter listed the connected diagrams whose groups are finite, and their orders are known. The group is \
             the direct product of those of its connected parts.",
        ],
        Verdict::Finite(_, Finiteness::Subgroup(_)) => &[
            "Some of the relations speak only of a subgroup, and bound its order from above.",
            "Todd–Coxeter enumeration lists the cosets of that subgroup.",
            "The subgroup permutes those cosets in as many ways as the bound allows, so the bound is its order.",
            "Each coset has that many elements, so the two numbers multiply to the size.",
        ],
        _ => return None,
    })
}

pub(super) fn explain_unchecked(presentation: &Presentation, verdict: &Verdict) -> Scene {
    let alphabet = &presentation.alphabet;
    let sentence = match verdict {
        Verdict::Finite(size, proof) => {
            format!("The {} has {}. {}", presentation.kind, text::count(size, "element"), proof.reason())
        }
        Verdict::Infinite(proof) => proof.reason(alphabet, false, &|word| text::word(alphabet, word)),
    };
    let proof = size::idea(argument(verdict).into_iter().flatten().map(|&line| Line::new(line)))
        .note("A certificate cannot hold this proof, so the separate checker has not seen it.");
    Scene::new(sentence).main(proof).button("Search for a certificate", Action::set(Param::Wait, "on"))
}

pub(crate) fn why(cx: &mut Context) -> Result<Scene, Error> {
    let presentation = cx.presentation()?;
    if let Some(scene) = not_for_inverse_monoids(cx, &presentation) {
        return Ok(scene);
    }
    let (lemma, patience) = (cx.param(Param::Lemma), cx.param(Param::Wait).map_or(PATIENCE, |_| u64::MAX));
    let made = cx.cached(&format!("why {patience}"), |budget| {
        let proof = match proof_of_size(&presentation, patience, budget)? {
            Ok(proof) => proof,
            Err(verdict) => return Ok((None, explain_unchecked(&presentation, &verdict))),
        };
        match verify(&presentation, &proof, budget) {
            Ok(()) => {}
            Err(Refusal::Limit(limit)) => return Err(limit.into()),
            Err(Refusal::Invalid(reason)) => {
                return Err(Limit::method(format!("The checker refused the proof. {reason}")).into());
            }
        }
        let mut scene = explain(&presentation, &proof, budget)?;
        if let Some(derivations) = generators_are_trivial(&presentation, &proof, budget)? {
            scene.main = size::trivial(&presentation, &derivations);
            scene.side.remove(0);
        }
        let save = save_button(&presentation, &proof, budget)?;
        let certificate =
            save.action.save.as_ref().map(|file| file.text.clone()).filter(|text| text.len() <= MOST_SHOWN_BYTES);
        scene.buttons.push(save);
        if let Some(certificate) = certificate {
            scene = scene.button("Check it", Action::view(View::Check).and(Param::Certificate, certificate));
        }
        Ok((Some(proof), scene))
    })?;
    let (proof, scene) = &*made;
    Ok(proof.as_ref().and_then(|proof| opened_lemma(lemma, &presentation, proof)).unwrap_or_else(|| scene.clone()))
}

pub(crate) fn check(cx: &mut Context) -> Result<Scene, Error> {
    let text = cx.wide_text(Param::Certificate, "Certificate", "");
    if text.is_empty() {
        let lines = [
            "A certificate holds a presentation, a claim about it, and a proof.",
            "The checker only replays the proof. It shares no algorithm with the solvers.",
            "Change the size, a word or a relation in a certificate, and see it refused.",
        ];
        let scene = Scene::new("Drop a certificate file on the page, or paste its text above.");
        return Ok(scene
            .main(Panel::lines("Checking a certificate", lines.map(Line::new)))
            .button("Make one", Action::view(View::Why)));
    }
    let Certificate(json) =
        text.parse().map_err(|fault: crate::error::InputError| fault.in_field(Param::Certificate))?;
    let (presentation, proof) = match evidence::read(&json, cx.budget) {
        Ok(read) => read,
        Err(Refusal::Limit(limit)) => return Err(limit.into()),
        Err(Refusal::Invalid(reason)) => return Ok(Scene::new(refused(&reason))),
    };
    let (tone, verdict, mut scene) = match verify(&presentation, &proof, cx.budget) {
        Ok(()) => {
            if let Some(scene) = opened_lemma(cx.param(Param::Lemma), &presentation, &proof) {
                return Ok(scene);
            }
            let scene = explain(&presentation, &proof, cx.budget)?;
            let sentence = format!("{} {}", text::mark(Tone::Good, &text::strong("Valid.")), scene.sentence);
            (Tone::Good, "proved", Scene { sentence, ..scene })
        }
        Err(Refusal::Limit(limit)) => return Err(limit.into()),
        Err(Refusal::Invalid(reason)) => (Tone::Bad, "not proved", Scene::new(refused(&reason))),
    };
    let alphabet = &presentation.alphabet;
    let claim = match proof.conclusion() {
        Conclusion::Equal([u, v]) => chain::compared(alphabet, u, v).join(" = "),
        Conclusion::Different([u, v]) => chain::compared(alphabet, u, v).join(" ≠ "),
        Conclusion::Finite(size) => format!("exactly {}", text::count(size, "element")),
        Conclusion::Infinite => "infinitely many elements".to_owned(),
    };
    let bound = Line::new(text::presentation(&presentation)).lead(presentation.kind.to_string());
    let panel = Panel::lines("The certificate", [bound, Line::new(claim).lead("claim").aside(verdict).tone(tone)])
        .note("It speaks of its own presentation, whatever is in the editor.");
    if scene.main.is_empty() { &mut scene.main } else { &mut scene.side }.insert(0, panel);
    Ok(scene.button("Open its presentation", Action::input(presentation.to_string())))
}

fn refused(reason: &str) -> String {
    format!("{} {}", text::mark(Tone::Bad, &text::strong("Invalid.")), text::literal(reason))
}
