//! The `rules` view: the complete system from the tuned engine, or its rules so far.

use super::setup::{Setup, Source};
use crate::error::Error;
use crate::scenes::catalogue::{Param, View};
use crate::scenes::model::{Action, Panel, Scene, Table};
use crate::scenes::{Context, text};

pub(crate) fn view(cx: &mut Context) -> Result<Scene, Error> {
    let setup = Setup::read(cx, true)?;
    let found = setup.rules(cx, Source::Completed)?;
    let (alphabet, rules) = (setup.alphabet(), found.system.rules());
    let window = cx.window(rules.len(), 2);
    let mut table = Table::new(["Rule", "Left side", "Right side"]);
    for rule in window.rows.clone() {
        table.row([text::number(rule + 1), text::word(alphabet, &rules[rule].0), text::word(alphabet, &rules[rule].1)]);
    }
    table.window = (window.rows.len() < rules.len()).then_some(window);
    let count = text::strong(&text::count(rules.len(), "rule"));
    let scene = match rules.last() {
        None if found.is_confluent => {
            Scene::new("The complete system has no rules: different words are different elements.")
        }
        _ if found.is_confluent => Scene::new(format!(
            "The complete system has {count}. Two words are equal exactly when they rewrite to the same word."
        ))
        .main(Panel::new("The complete system", table))
        .button("Rewrite a word", Action::view(View::Rewrite).and(Param::Rules, ""))
        .button("Count the irreducible words", Action::view(View::Gilman).and(Param::Rules, "")),
        longest => {
            let longest = text::count(longest.map_or(0, |(left, _)| left.len()), "letter");
            Scene::new(format!(
                "The completion has not ended. It has {count} so far, with left sides of up to {longest}. If their pattern goes on for ever, it never ends in this order."
            ))
            .main(Panel::new("The rules so far", table).note("Each of them holds, but later rules may replace some."))
        }
    };
    Ok(setup.offer_more(scene, &found))
}
