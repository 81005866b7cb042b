//! The two answers that always stand beside the editor: how many elements, and whether two words are equal.

use num_bigint::BigInt;
use num_traits::Zero;

use super::{empty, solver, two_letters};
use crate::abelian::abelian_invariants;
use crate::error::Error;
use crate::presentation::Kind;
use crate::scenes::catalogue::{Param, View};
use crate::scenes::model::{Action, Line, Panel, Scene};
use crate::scenes::{Context, text};
use crate::solver::{Comparison, Difference, Equality, Infinity, Verdict};

pub(crate) fn verdict(cx: &mut Context) -> Result<Scene, Error> {
    if let Some(scene) = crate::scenes::reading::concrete::verdict(cx)? {
        return Ok(scene);
    }
    let presentation = cx.presentation()?;
    let (alphabet, kind) = (&presentation.alphabet, presentation.kind);
    let invariants = cx.cached("abelian", |budget| match kind {
        Kind::Group => Ok(abelian_invariants(&presentation, budget)?),
        _ => Ok(None),
    })?;
    let verdict = solver(cx)?.borrow_mut().size(cx.budget).map_err(|limit| match invariants.as_deref() {
        Some([]) => limit.with("The abelianisation is trivial."),
        Some(orders) if orders.iter().any(Zero::is_zero) => limit,
        Some(orders) => limit.with(&format!("The abelianisation has {} elements.", orders.iter().product::<BigInt>())),
        None => limit,
    })?;
    let is_plain = matches!(verdict, Verdict::Infinite(Infinity::Inverse(_)));
    let (headline, reason) = match verdict {
        Verdict::Finite(size, proof) => (format!("Finite: {}", text::count(size, "element")), proof.reason()),
        Verdict::Infinite(proof) => {
            (format!("Infinite {kind}"), proof.reason(alphabet, false, &|word| text::word(alphabet, word)))
        }
    };
    let mut lines = vec![reason_line(reason, is_plain)];
    if let Some(orders) = invariants.as_deref() {
        lines.push(Line::new(product_of_cyclic_groups(orders)).lead("Abelianisation"));
    }
    let scene = Scene::new(headline).main(Panel::lines("Reason", lines));
    Ok(match kind {
        Kind::InverseMonoid => scene,
        _ => scene.button("Why?", Action::view(View::Why)),
    })
}

/// Reasons from the methods for inverse monoids are plain text, with the user's names in them. The others are typeset.
fn reason_line(reason: String, is_plain: bool) -> Line {
    Line::new(if is_plain { text::literal(&reason) } else { reason })
}

/// ℤ₂² × ℤ for the abelian invariants 2, 2, 0.
fn product_of_cyclic_groups(orders: &[BigInt]) -> String {
    let factor = |run: &[BigInt]| {
        let base = if run[0].is_zero() { "ℤ".to_owned() } else { format!("$ℤ_{{{}}}$", run[0]) };
        match run.len() {
            1 => base,
            2 | 3 if !run[0].is_zero() => vec![base; run.len()].join(" × "),
            times if run[0].is_zero() => base + &text::superscript(&times.to_string()),
            times => format!("({base}){}", text::superscript(&times.to_string())),
        }
    };
    let factors: Vec<String> = orders.chunk_by(|a, b| a == b).map(factor).collect();
    if factors.is_empty() { "trivial".into() } else { factors.join(" × ") }
}

pub(crate) fn question(cx: &mut Context) -> Result<Scene, Error> {
    let reading = cx.reading()?;
    let presentation = &reading.written;
    let (alphabet, kind) = (&presentation.alphabet, presentation.kind);
    let forwards = two_letters(alphabet);
    let mut backwards: Vec<_> = forwards.iter().rev().copied().collect();
    backwards.dedup();
    // The views of the inverse lab have the same two controls, and must start from the same words.
    let [u_default, v_default] = match kind {
        Kind::InverseMonoid => crate::scenes::inverse::default_words(alphabet),
        _ => [alphabet.spell(&forwards), alphabet.spell(&backwards)],
    };
    let (u_text, v_text) = (cx.text(Param::U, "Is", &u_default), cx.text(Param::V, "equal to", &v_default));
    if kind == Kind::Semigroup && forwards.is_empty() {
        return Ok(empty());
    }
    let (u, v) = (cx.word(presentation, Param::U, &u_text)?, cx.word(presentation, Param::V, &v_text)?);
    let (are_equal, reason, is_plain) = match &reading.representation {
        Some(representation) => {
            let (are_equal, reason) = representation.compare(&u, &v, cx.budget)?;
            (are_equal, reason, true)
        }
        None => {
            let comparison = solver(cx)?.borrow_mut().equal(&u, &v, cx.budget)?;
            let is_plain = matches!(
                comparison,
                Comparison::Equal(Equality::Inverse(_)) | Comparison::Different(Difference::Inverse(_))
            );
            let reason = comparison.reason(alphabet, &|word| text::word(alphabet, word));
            (matches!(comparison, Comparison::Equal(_)), reason, is_plain)
        }
    };
    let (answer, sign) = if are_equal { ("Equal", '=') } else { ("Different", '≠') };
    let scene = Scene::new(format!("{answer}: {} {sign} {}", text::word(alphabet, &u), text::word(alphabet, &v)))
        .main(Panel::lines("Reason", [reason_line(reason, is_plain)]));
    Ok(match kind {
        Kind::InverseMonoid => scene,
        _ => scene.button("Why?", Action::view(View::Derivation).and(Param::U, u_text).and(Param::V, v_text)),
    })
}
