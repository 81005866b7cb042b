//! The subgroups of low index, one from each conjugacy class.

use super::wording::{generated, typed};
use crate::budget::Budget;
use crate::error::{Error, Limit};
use crate::groups::{LowIndexClasses, conjugates, stabiliser};
use crate::presentation::Presentation;
use crate::scenes::catalogue::{Param, View};
use crate::scenes::model::{Action, Line, Panel, Scene};
use crate::scenes::{Context, text};
use crate::words::WordGraph;

const USUAL_INDEX: usize = 6;
const MOST_INDEX: usize = 40;
/// The search stops here, after a few seconds, and says how far it came. Unasked, it stops sooner.
const MOST_WORK: u64 = 1 << 29;
const USUAL_WORK: u64 = 1 << 25;
const MOST_LISTED: usize = 80;

/// `why` is a sentence on why there is no lattice.
pub(super) fn scene(cx: &mut Context, group: &Presentation, why: &str) -> Result<Scene, Error> {
    let work = if cx.param(Param::Index).is_some() { MOST_WORK } else { USUAL_WORK };
    let up_to = cx.number(Param::Index, "Index up to", 1..=MOST_INDEX, USUAL_INDEX);
    let classes =
        cx.cached(&format!("{up_to} {work}"), |budget| Ok(LowIndexClasses::new(group, up_to, work, budget)?))?;
    let reached = classes.counts.len();
    let total: usize = classes.counts.iter().sum();
    let mut sentence = format!(
        "{why} The subgroups of index up to {reached} fall into {}. Click one to see its cosets.",
        text::strong(&text::count(total, "conjugacy class"))
    );
    if reached < up_to {
        sentence += " The search for a higher index took too long.";
    }
    let actions = classes.actions.iter().flatten().take(MOST_LISTED);
    let lines = actions.map(|action| line(group, action, cx.budget)).collect::<Result<Vec<_>, _>>()?;
    let note = (lines.len() < total).then(|| format!("Only {} are listed.", lines.len()));
    let count = |(index, count): (usize, &usize)| Line::new(text::count(count, "class")).lead(format!("Index {index}"));
    let scene = Scene::new(sentence)
        .main(Panel { note, ..Panel::lines("One subgroup of each class", lines) })
        .side(Panel::lines("Classes of each index", (1..).zip(&classes.counts).map(count)))
        .button("Test a subgroup of your own", Action::view(View::Cosets));
    Ok(if group.relations.is_empty() {
        scene.button("Watch Stallings folding", Action::view(View::Folding))
    } else {
        scene
    })
}

fn line(group: &Presentation, action: &WordGraph, budget: &mut Budget) -> Result<Line, Limit> {
    let generators = stabiliser(group, action, budget)?;
    let aside = match conjugates(action, &generators) {
        1 => "normal".to_owned(),
        count => text::count(count, "conjugate"),
    };
    Ok(Line::new(generated(&group.alphabet, &generators))
        .lead(format!("Index {}", action.node_count()))
        .aside(aside)
        .action(Action::view(View::Cosets).and(Param::Subgroup, typed(&group.alphabet, &generators))))
}
