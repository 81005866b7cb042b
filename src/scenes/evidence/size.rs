//! The proof of a size. It opens on its idea in a few lines, with the details folded under them.

use num_bigint::BigUint;

use super::chain::{self, Chains};
use super::models::{self, Aim};
use crate::budget::Budget;
use crate::error::Limit;
use crate::evidence::{Citation, Derivation, Ground, Ledger, Model};
use crate::presentation::{Kind, Presentation};
use crate::scenes::model::{Body, Line, Panel, Scene, Table};
use crate::scenes::text;
use crate::words::{Alphabet, Letter, Word};

const MOST_WORDS: usize = 120;
/// The rules that a line of the idea names, and the derivations that stand side by side.
const EXAMPLES: usize = 2;

/// Numbers the lines.
pub(super) fn idea(lines: impl IntoIterator<Item = Line>) -> Panel {
    Panel::lines("The idea", lines.into_iter().zip(1..).map(|(line, number)| line.lead(format!("{number}."))))
}

/// A line with a list and its note folded under it. A panel that is no list is handed back.
fn fold(sentence: String, details: Panel) -> (Line, Option<Panel>) {
    match details.body {
        Body::Lines { lines } => {
            let folded = details.note.map(Line::new).into_iter().chain(lines).collect();
            (Line { folded, ..Line::new(sentence) }, None)
        }
        _ => (Line::new(sentence), Some(details)),
    }
}

pub(super) fn infinite(
    presentation: &Presentation,
    model: &Model,
    [stem, pump]: [&[Letter]; 2],
    budget: &mut Budget,
) -> Result<Scene, Limit> {
    let alphabet = &presentation.alphabet;
    let view = models::view(alphabet, model, Aim::Pump(pump), budget)?;
    let mut powers = Table::new(["word".to_owned(), view.quantity()]);
    for power in (1..=4).map(|n| [stem, &pump.repeat(n)].concat()) {
        powers.row([text::word(alphabet, &power), view.value(&power, budget)?]);
    }
    powers.row(["⋮", "⋮"]);
    let base = match pump {
        &[letter] if !alphabet.is_inverse(letter) => text::letter(alphabet, letter),
        _ => format!("({})", text::word(alphabet, pump)),
    };
    let family = format!("{}{base}{}", text::factor(alphabet, stem), text::superscript("$n$"));
    let (kind, invariant) = (presentation.kind, view.invariant());
    let (definition, picture) = fold(view.definition(), view.panel(&[&[stem, pump].concat()]));
    let kept = format!("No relation changes that, so equal words {invariant}.");
    let (kept, _) = fold(kept, models::relations(&*view, presentation, budget)?);
    let endless = view.endless(pump, budget)?.map(Line::new);
    let conclusion =
        Line::new(format!("No two of the words {family} {invariant}, so there are infinitely many elements."));
    let sentence = format!("The {kind} is infinite: equal words {invariant}, but no two of the words {family} do.");
    let mut scene = Scene::new(sentence).main(idea([definition, kept].into_iter().chain(endless).chain([conclusion])));
    scene.main.extend(picture);
    Ok(scene.side(Panel::new("Infinitely many different elements", powers)))
}

pub(super) fn finite(
    presentation: &Presentation,
    size: &BigUint,
    (ledger, rules): (&Ledger, &[Citation]),
    model: &Model,
    budget: &mut Budget,
) -> Result<Scene, Limit> {
    let (alphabet, number) = (&presentation.alphabet, text::number(size));
    let is_one = size.bits() == 1;
    let derived = Line {
        folded: proved_rules(alphabet, ledger, rules),
        ..Line::new(format!(
            "The relations give {}{}.",
            text::count(rules.len(), "rule"),
            such_as(alphabet, ledger, rules)
        ))
    };
    let upper = Line::new(format!(
        "Rewriting with {} always ends, and just {} cannot be rewritten. So there {} at most {}.",
        if rules.len() == 1 { "it" } else { "them" },
        text::count(size, "word"),
        if is_one { "is" } else { "are" },
        text::count(size, "element"),
    ));
    let table = if let Model::Action(action) = model { Some(models::cayley_table(alphabet, action)) } else { None };
    let (lower, table) = match table {
        _ if size.bits() <= 1 => (None, None),
        None => {
            let sentence = format!(
                "Each word can end at only one of those, and no relation changes which. So all {number} are different."
            );
            let view = models::view(alphabet, model, Aim::Count, budget)?;
            let details = models::relations(&*view, presentation, budget)?.note(
                "Wherever two left sides overlap, both ways to rewrite meet again. The two sides of a relation meet too:",
            );
            (Some(fold(sentence, details).0), None)
        }
        Some(table) => {
            let sentence = format!(
                "The table multiplies those words by each letter, and every relation holds in it. So all {number} are different."
            );
            let panel = Panel::new(format!("At least {number}: the relations force nothing more"), table)
                .note("From every row, the two sides of each relation lead to the same row.");
            (Some(Line::new(sentence)), Some(panel))
        }
    };
    let reason = match size.bits() {
        0 => "there is no word to be one".to_owned(),
        1 => "the relations bring every word to the same word".to_owned(),
        _ => format!("the relations bring every word to one of {number} words, and no two of those are equal"),
    };
    let sentence = format!("The {} has exactly {}: {reason}.", presentation.kind, text::count(size, "element"));
    let idea = idea([derived, upper].into_iter().chain(lower));
    let mut scene =
        Scene::new(sentence).main(idea.note("Open the first line for the rules, and a rule for its proof."));
    // The first column of a table lists the words already.
    if let Some(table) = table {
        scene.main.push(table);
        return Ok(scene);
    }
    let lefts: Vec<&[Letter]> = rules.iter().map(|&rule| ledger.sides(rule).0).collect();
    let words = irreducible_words(presentation, &lefts, budget)?;
    let title = if words.len() < MOST_WORDS { "The words that are left" } else { "The first words that are left" };
    Ok(scene.side(Panel::chips(title, words.iter().map(|word| text::word(alphabet, word)))))
}

/// The derivation of x = 1 for each generator of a trivial monoid or group. The later ones of many are folded.
pub(super) fn trivial(presentation: &Presentation, derivations: &[Derivation]) -> Vec<Panel> {
    let claim = |derivation: &Derivation| text::relation(&presentation.alphabet, &derivation.goal.left, &[]);
    let (open, folded) = derivations.split_at(if derivations.len() > EXAMPLES { 1 } else { derivations.len() });
    let mut panels = Vec::new();
    for (derivation, order) in open.iter().zip(["First", "Then"]) {
        let title = if derivations.len() == 1 { claim(derivation) } else { format!("{order} {}", claim(derivation)) };
        panels.push(Panel::lines(title, chain::lines_in_series(presentation, derivation)).note(chain::key(derivation)));
    }
    let line = |derivation: &Derivation| Line {
        folded: chain::lines_in_series(presentation, derivation),
        ..Line::new(claim(derivation)).aside(text::count(derivation.goal.steps.len(), "step"))
    };
    panels.extend((!folded.is_empty()).then(|| Panel::lines("Then the other generators", folded.iter().map(line))));
    panels
}

/// Names the first rules that say more than that inverses cancel.
fn such_as(alphabet: &Alphabet, ledger: &Ledger, rules: &[Citation]) -> String {
    let telling = rules.iter().filter(|rule| ledger.ground(rule.fact()) != Ground::Cancellation).take(EXAMPLES);
    let named: Vec<String> =
        telling.map(|&rule| ledger.sides(rule)).map(|(left, right)| text::rule(alphabet, left, right)).collect();
    match named.len() {
        0 => String::new(),
        all if all == rules.len() => format!(": {}", named.join(" and ")),
        _ => format!(", such as {}", named.join(" and ")),
    }
}

fn proved_rules(alphabet: &Alphabet, ledger: &Ledger, rules: &[Citation]) -> Vec<Line> {
    let mut chains = Chains::new(alphabet, ledger);
    let line = |&rule: &Citation| {
        let (left, right) = ledger.sides(rule);
        let name = if ledger.ground(rule.fact()) == Ground::Cancellation {
            "in every group".into()
        } else {
            chains.name(rule)
        };
        chains.unfold(Line::new(text::rule(alphabet, left, right)).aside(name), rule, 1)
    };
    chain::shortened(rules.iter().map(line), rules.len())
}

fn irreducible_words(
    presentation: &Presentation,
    lefts: &[&[Letter]],
    budget: &mut Budget,
) -> Result<Vec<Word>, Limit> {
    let (mut words, mut done) = (vec![Word::new()], 0);
    while done < words.len() && words.len() <= MOST_WORDS {
        for letter in presentation.alphabet.letters() {
            let word = [&words[done][..], &[letter]].concat();
            if words.len() <= MOST_WORDS && !lefts.iter().any(|left| word.ends_with(left)) {
                words.push(word);
            }
            budget.spend(lefts.len())?;
        }
        done += 1;
    }
    Ok(words.split_off(usize::from(presentation.kind == Kind::Semigroup)))
}
