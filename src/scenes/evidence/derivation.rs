//! Why two words are equal or different, and where a Knuth–Bendix rule comes from.

use std::rc::Rc;

use super::chain::{self, Chains};
use super::proofs::{explain, opened_lemma, save_button};
use super::{example, not_for_inverse_monoids, present};
use crate::budget::Budget;
use crate::error::{Error, Limit};
use crate::evidence::{Citation, Derivation, Ground, Proof, RuleOrigins, Step, decide};
use crate::presentation::{Kind, Presentation};
use crate::rewriting::RewritingSystem;
use crate::scenes::catalogue::{Param, View};
use crate::scenes::model::{Action, Button, Line, Panel, Scene, Strip, Tone};
use crate::scenes::script::Script;
use crate::scenes::{Context, text};
use crate::words::{Alphabet, Letter, invert, shortlex};

/// A derivation of up to this many steps is easier to read without lemmas.
const MOST_PLAIN_STEPS: usize = 40;
const MOST_BOXES: usize = 36;
/// About a tenth of a second of completion.
const ORIGIN_WORK: u64 = 20_000_000;

pub(crate) fn derivation(cx: &mut Context) -> Result<Scene, Error> {
    let presentation = cx.presentation()?;
    if let Some(scene) = not_for_inverse_monoids(cx, &presentation) {
        return Ok(scene);
    }
    if presentation.kind == Kind::Semigroup && presentation.alphabet.len() == 0 {
        return Ok(Scene::new("A semigroup without generators has no words to compare."));
    }
    let alphabet = &presentation.alphabet;
    let example = example(cx, &presentation)?;
    let (u, v) = (
        cx.text(Param::U, "First word", &alphabet.spell(&example.0)),
        cx.text(Param::V, "Second word", &alphabet.spell(&example.1)),
    );
    let (u, v) = (cx.word(&presentation, Param::U, &u)?, cx.word(&presentation, Param::V, &v)?);
    let lemma = cx.param(Param::Lemma);
    let shortens = cx.is_new_work();
    present(cx, &|budget| {
        let proof = decide(&presentation, &u, &v, budget)?;
        if let Some(scene) = opened_lemma(lemma, &presentation, &proof) {
            return Ok(Script::still(scene));
        }
        let save = save_button(&presentation, &proof, budget)?;
        Ok(match proof {
            Proof::Equal(derivation) if shortens => {
                slides(Rc::clone(&presentation), derivation.readable(&presentation, budget)?, save)
            }
            Proof::Equal(derivation) => slides(Rc::clone(&presentation), as_found(derivation, budget)?, save),
            _ => Script::still(Scene { buttons: vec![save], ..explain(&presentation, &proof, budget)? }),
        })
    })
}

/// The derivation that older links step through.
fn as_found(derivation: Derivation, budget: &mut Budget) -> Result<Derivation, Limit> {
    if derivation.ledger.lemmas().len() > MOST_PLAIN_STEPS {
        return Ok(derivation);
    }
    Ok(derivation.written_out(budget)?.filter(|plain| plain.goal.steps.len() <= MOST_PLAIN_STEPS).unwrap_or(derivation))
}

fn slides(presentation: Rc<Presentation>, derivation: Derivation, save: Button) -> Script {
    let mut chains = Chains::new(&presentation.alphabet, &derivation.ledger);
    let rows = chains.rows(&derivation.goal.left, &derivation.goal.steps, true);
    let lines = chains.lines(&rows, &derivation.goal.steps, 2);
    Script::new(rows.len() - 1, move |step| {
        let (alphabet, Derivation { ledger, goal }) = (&presentation.alphabet, &derivation);
        let (mut lines, mut relations) = (lines.clone(), chain::relations(alphabet, &presentation.relations));
        let equation = chain::compared(alphabet, &goal.left, &goal.right).join("\u{a0}=\u{a0}");
        let mut scene = Scene::new(summary(&equation, &derivation));
        if let Some(row) = step.checked_sub(1).map(|row| &rows[row]) {
            let (taken, next) = (&goal.steps[row.steps.clone()], &rows[step].word);
            lines[step - 1].tone = Tone::Second;
            if let Ground::Relation(number) = ledger.ground(taken[0].by.fact())
                && let Some(line) = relations.get_mut(number)
            {
                line.tone = Tone::Second;
            }
            scene.sentence =
                format!("{}, which gives {}.", action(alphabet, &derivation, taken), text::word(alphabet, next));
            if row.steps.end == goal.steps.len() {
                scene.sentence += &format!(" So {equation}.");
            }
            scene = scene.under(Panel::new("This step", strips(alphabet, &derivation, [&row.word, next], taken)));
        }
        scene.buttons.push(save.clone());
        if presentation.kind == Kind::Group && goal.left.len() + goal.right.len() < 1000 {
            let word = alphabet.spell(&[&goal.left[..], &invert(&goal.right)].concat());
            scene = scene.button("Draw it as a diagram", Action::view(View::VanKampen).and(Param::Word, word));
        }
        scene
            .main(Panel::lines("Derivation", lines).note(chain::key(&derivation)))
            .side(Panel::lines("Relations", relations))
    })
}

pub(super) fn summary(equation: &str, derivation: &Derivation) -> String {
    let steps = text::count(derivation.goal.steps.len(), "step");
    match (derivation.ledger.lemmas().len(), derivation.relations_used()) {
        _ if derivation.goal.steps.is_empty() => format!("{equation}, since they are the same word."),
        (0, 0) => format!("{equation}, by cancelling alone."),
        (0, 1) if derivation.goal.steps.len() == 1 => format!("{equation}, by one use of a relation."),
        (0, uses) if uses == derivation.goal.steps.len() => {
            format!("{equation}, in {steps}, each of which uses one relation.")
        }
        (0, uses) => format!(
            "{equation}, by {} of a relation, and by inserting and cancelling inverses.",
            text::count(uses, "use")
        ),
        (lemmas, _) => {
            format!("{equation}, in {steps}, with {} derived from the relations.", text::count(lemmas, "lemma"))
        }
    }
}

fn action(alphabet: &Alphabet, derivation: &Derivation, taken: &[Step]) -> String {
    let &[step] = taken else { return format!("Insert or cancel {} of inverses", text::count(taken.len(), "pair")) };
    let (old, new) = derivation.ledger.sides(step.by);
    let (from, to) =
        (text::mark(Tone::Active, &text::word(alphabet, old)), text::mark(Tone::Good, &text::word(alphabet, new)));
    let name = Chains::new(alphabet, &derivation.ledger).name(step.by);
    match derivation.ledger.ground(step.by.fact()) {
        Ground::Cancellation if old.is_empty() => format!("Insert {to}"),
        Ground::Cancellation => format!("Cancel {from}"),
        _ if old.is_empty() => format!("By {name}, insert {to}"),
        _ if new.is_empty() => format!("By {name}, delete {from}"),
        _ => format!("By {name}, replace {from} with {to}"),
    }
}

/// The words before and after a step, near where it is taken.
fn strips(alphabet: &Alphabet, derivation: &Derivation, [before, after]: [&[Letter]; 2], taken: &[Step]) -> Vec<Strip> {
    let position = taken[0].position();
    let (old, new) = if let [step] = taken { derivation.ledger.sides(step.by) } else { Default::default() };
    let first = if before.len().max(after.len()) > MOST_BOXES { position.saturating_sub(MOST_BOXES / 4) } else { 0 };
    let strip = |label: &str, word: &[Letter], marked: usize, tone| {
        let shown = &word[first.min(word.len())..word.len().min(first + MOST_BOXES)];
        let strip = Strip::word(format!("{label}{}", if first > 0 { " ⋯" } else { "" }), alphabet, shown);
        let aside = match word.len() {
            0 => "the empty word",
            length if length > first + MOST_BOXES => "⋯",
            _ => "",
        };
        Strip { aside: aside.to_owned(), ..strip.mark(position - first..position - first + marked, tone) }
    };
    vec![strip("before", before, old.len(), Tone::Active), strip("after", after, new.len(), Tone::Good)]
}

pub(crate) fn rule_origin(cx: &mut Context) -> Result<Scene, Error> {
    let presentation = cx.presentation()?;
    if let Some(scene) = not_for_inverse_monoids(cx, &presentation) {
        return Ok(scene);
    }
    let origins = cx.cached("", |budget| Ok(RuleOrigins::new(&presentation, ORIGIN_WORK, budget)?))?;
    let (alphabet, RuleOrigins { ledger, rules, is_complete }) = (&presentation.alphabet, &*origins);
    let (left, right) = (|rule| ledger.sides(rule).0, |rule| ledger.sides(rule).1);
    let is_derived = |rule: &&Citation| matches!(ledger.ground(rule.fact()), Ground::Lemma(_));
    let Some(&default) = rules.iter().take(8).rfind(is_derived).or(rules.iter().find(is_derived)).or(rules.last())
    else {
        return Ok(Scene::new("There are no rules, since no relation changes any word."));
    };
    let chosen = cx.text(Param::Rule, "Left side of the rule", &alphabet.spell(left(default)));
    let chosen = cx.word(&presentation, Param::Rule, &chosen)?;
    let place = rules.iter().position(|&rule| left(rule) == chosen);

    let first = place.unwrap_or(0).saturating_sub(100);
    let line = |&rule| {
        let line = Line::new(text::rule(alphabet, left(rule), right(rule)))
            .action(Action::set(Param::Rule, alphabet.spell(left(rule))));
        line.tone(if left(rule) == chosen { Tone::Active } else { Tone::Plain })
    };
    let title = if *is_complete {
        text::count(rules.len(), "rule")
    } else {
        format!("{} so far", text::count(rules.len(), "rule"))
    };
    let list = Panel::lines(title, chain::shortened(rules[first..].iter().map(line), rules.len() - first));
    let list = list.note("In the shortlex order. Click a rule to see where it comes from.");

    let mut overlap = None;
    let (sentence, derivation) = match place {
        Some(place) => {
            let derivation = origins.derivation(rules[place], cx.budget)?;
            let sentence;
            (sentence, overlap) = origin(alphabet, &derivation);
            (sentence, derivation)
        }
        None => {
            let pairs = rules.iter().map(|&rule| (left(rule).to_vec(), right(rule).to_vec())).collect();
            let reduced = RewritingSystem::new(alphabet.len(), pairs, cx.budget)?.reduce(&chosen, cx.budget)?;
            let (word, result) = (text::word(alphabet, &chosen), text::word(alphabet, &reduced));
            match decide(&presentation, &chosen, &reduced, cx.budget)? {
                Proof::Equal(derivation) if reduced != chosen => (
                    format!(
                        "{word} is not a left side here, since shorter rules rewrite it. It equals {result}, as follows."
                    ),
                    derivation,
                ),
                _ => {
                    return Ok(Scene::new(format!("None of these rules rewrites {word}. Choose one from the list."))
                        .main(list));
                }
            }
        }
    };
    if let Some(scene) = chain::opened_lemma(cx.param(Param::Lemma), &presentation, &derivation.ledger) {
        return Ok(scene);
    }
    let scene = Scene::new(sentence).main(chain::panel("Derivation", alphabet, &derivation, true)).side(list);
    let scene = Scene { under: Vec::from_iter(overlap), ..scene };
    Ok(scene.side(Panel::lines("Relations", chain::relations(alphabet, &presentation.relations))))
}

/// A derived rule joins two words that come from one greater word.
fn origin(alphabet: &Alphabet, derivation: &Derivation) -> (String, Option<Panel>) {
    let (Derivation { ledger, goal }, mut chains) = (derivation, Chains::new(alphabet, &derivation.ledger));
    let rule = text::rule(alphabet, &goal.left, &goal.right);
    let rows = chains.rows(&goal.left, &goal.steps, false);
    let peak = (0..rows.len()).max_by(|&i, &j| shortlex(&rows[i].word, &rows[j].word)).unwrap_or(0);
    let mut overlap = None;
    let sentence = match goal.steps[..] {
        [only] if ledger.ground(only.by.fact()) == Ground::Cancellation => format!("{rule} holds in every group."),
        [only] => format!("{rule} is {}, with its greater side on the left.", chains.name(only.by)),
        _ if peak == 0 || peak == goal.steps.len() => {
            format!("{rule} is an earlier equation, shortened by other rules.")
        }
        _ => {
            let way = |step: Step| {
                let (old, new) = ledger.sides(step.by);
                format!("as {} by {}", chains.marked(&rows[peak].word, step), text::rule(alphabet, old, new))
            };
            let back = goal.steps[peak - 1];
            let ways = [back.by.reversed().at(back.position()), goal.steps[peak]];
            let strip = |step: Step| {
                let (old, new) = ledger.sides(step.by);
                let strip = Strip::word(chains.name(step.by), alphabet, old).mark(0..old.len(), Tone::Active);
                Strip { offset: step.position(), aside: format!("→ {}", text::word(alphabet, new)), ..strip }
            };
            if rows[peak].word.len() <= MOST_BOXES {
                let strips = vec![strip(ways[0]), Strip::word("the word", alphabet, &rows[peak].word), strip(ways[1])];
                overlap = Some(Panel::new("Two ways to rewrite", strips));
            }
            let [one, other] = ways.map(way);
            format!("{rule} joins two ways to rewrite one word: {one}, and {other}.")
        }
    };
    (sentence, overlap)
}
