//! The `any-order` view: an order, and generators to add, under which completion ends, and why it does.

use std::cell::RefCell;

use super::greater::why_greater;
use crate::budget::Budget;
use crate::error::{Error, Limit};
use crate::presentation::Presentation;
use crate::rewriting::printed::ConfluenceTest;
use crate::rewriting::{AnyOrder, Complete, require_finite_relations};
use crate::scenes::catalogue::{Param, View};
use crate::scenes::model::{Action, Line, Panel, Scene};
use crate::scenes::{Context, text};
use crate::words::{Alphabet, Letter, Order, Word};

/// More rules than this are not explained one by one, and their overlaps are not listed.
const MOST_EXPLAINED: usize = 100;
const MOST_OVERLAPS: usize = 30;

pub(crate) fn view(cx: &mut Context) -> Result<Scene, Error> {
    let presentation = cx.presentation()?;
    require_finite_relations(&presentation)?;
    let search = cx.cached("", |_| Ok(RefCell::new(AnyOrder::new(&presentation))))?;
    let complete = search.borrow_mut().finish(cx.budget)?;
    let rules = text::strong(&text::count(complete.system.rules().len(), "rule"));
    if complete.is_shortlex() {
        let sentence = format!("No search is needed: completion ends in the usual shortlex order, with {rules}.");
        return Ok(Scene::new(sentence).button("See the rules", in_shortlex(Action::view(View::Rules))));
    }
    let alphabet = complete.alphabet(&presentation.alphabet);
    let definitions: Vec<String> = complete
        .added(&presentation.alphabet)
        .map(|(letter, word)| text::relation(&alphabet, &[letter], word))
        .collect();
    let opening = match definitions.len() {
        0 => "Completion".to_owned(),
        1 => format!("With the new generator {}, completion", definitions[0]),
        _ => format!("With the new generators {}, completion", definitions.join(", ")),
    };
    let end = if complete.order.is_mirrored() { ", read from the right" } else { "" };
    let sentence = format!("{opening} ends with {rules} in the order {}{end}.", chain(&alphabet, &complete.order));
    let mut scene = Scene::new(sentence).main(descents(&alphabet, &complete)).side(order_panel(&alphabet, &complete));
    if complete.system.rules().len() <= MOST_EXPLAINED {
        scene = scene.under(overlaps(&alphabet, &complete, cx.budget)?);
    }
    let label = if complete.order.is_mirrored() { "Watch it on the reversed words" } else { "Watch this completion" };
    Ok(scene.button(label, watch(&presentation, &alphabet, &complete)))
}

fn in_shortlex(action: Action) -> Action {
    action.and(Param::Order, "").and(Param::Letters, "")
}

/// The letters from the least up, with ≪ where the level rises.
fn chain(alphabet: &Alphabet, order: &Order) -> String {
    let letters = order.rising(alphabet);
    let level = |level: &[Letter]| level.iter().map(|&x| text::letter(alphabet, x)).collect::<Vec<_>>().join(" < ");
    letters.chunk_by(|&x, &y| order.level(x) == order.level(y)).map(level).collect::<Vec<_>>().join(" ≪ ")
}

fn order_panel(alphabet: &Alphabet, complete: &Complete) -> Panel {
    let order = &complete.order;
    let end = if order.is_mirrored() { "right" } else { "left" };
    let mut lines = vec![chain(alphabet, order)];
    lines.push(match order.is_by_length() {
        true => format!("The longer word is greater. Words of one length are compared from the {end}."),
        false => format!(
            "A letter after ≪ has a higher level, and outweighs any number of lower ones. Words are compared by their \
             letters of the highest level, and then by the parts between those, from the {end}."
        ),
    });
    if !complete.definitions.is_empty() {
        lines.push("A new generator only names a word, so the elements stay the same.".to_owned());
    }
    Panel::lines("The order", lines)
}

fn descents(alphabet: &Alphabet, complete: &Complete) -> Panel {
    let rules = complete.system.rules();
    let lines = rules.iter().take(MOST_EXPLAINED).enumerate().map(|(rule, (left, right))| {
        let reason = why_greater(alphabet, &complete.order, left, right);
        Line::new(text::rule(alphabet, left, right)).lead((rule + 1).to_string()).aside(reason)
    });
    let mut note = "Each rule makes a word smaller, and words cannot get smaller for ever.".to_owned();
    if rules.len() > MOST_EXPLAINED {
        note += &format!(" The first {MOST_EXPLAINED} rules are shown.");
    }
    Panel::lines("Why rewriting stops", lines).note(note)
}

fn overlaps(alphabet: &Alphabet, complete: &Complete, budget: &mut Budget) -> Result<Panel, Limit> {
    let rules = complete.system.rules();
    let mut test = ConfluenceTest::default();
    let mut lines = Vec::new();
    while lines.len() <= MOST_OVERLAPS
        && let Some(pair) = test.next(rules, budget)?
    {
        let (first, second) = (pair.overlap.first + 1, pair.overlap.second.rule + 1);
        let line = format!(
            "{} rewrites both ways to {}",
            text::word(alphabet, &pair.overlap.word(rules)),
            text::word(alphabet, &pair.ways[0].result)
        );
        let rules =
            if first == second { format!("rule {first} with itself") } else { format!("rules {first} and {second}") };
        lines.push(Line::new(line).aside(rules));
    }
    let note = match lines.len() {
        0 => "No two left sides overlap, so there is no rule to add.".to_owned(),
        count if count > MOST_OVERLAPS => {
            format!(
                "Every overlap of left sides resolves, so there is no rule to add. The first {MOST_OVERLAPS} are shown."
            )
        }
        _ => "These are all the overlaps of left sides. Each resolves, so there is no rule to add.".to_owned(),
    };
    lines.truncate(MOST_OVERLAPS);
    Ok(Panel::lines("Why completion ends", lines).note(note))
}

/// Opens the printed algorithm on the presentation with its new generators. That reads words from the left only.
fn watch(presentation: &Presentation, alphabet: &Alphabet, complete: &Complete) -> Action {
    let order = &complete.order;
    let mut relations = presentation.relations.clone();
    relations.extend(complete.added(&presentation.alphabet).map(|(letter, word)| (word.clone(), vec![letter])));
    if order.is_mirrored() {
        relations.iter_mut().flat_map(|(u, v)| [u, v]).for_each(|side: &mut Word| side.reverse());
    }
    let extended = Presentation { kind: presentation.kind, alphabet: alphabet.clone(), relations };
    let levels: Vec<String> = alphabet.letters().map(|letter| (order.level(letter) + 1).to_string()).collect();
    Action::open(View::KnuthBendix, extended.to_string())
        .and(Param::Order, "wreath")
        .and(Param::Letters, alphabet.names(&order.rising(alphabet)).join(", "))
        .and(Param::Levels, levels.join(", "))
        .and(Param::Drop, "early")
}
