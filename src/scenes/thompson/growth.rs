//! Plots the size of the table against the size of the automaton, for the powers of an element.

use num_traits::ToPrimitive;

use super::input::Chosen;
use super::wording;
use crate::error::{Error, Resource};
use crate::scenes::catalogue::{Param, View};
use crate::scenes::model::{Action, Panel, Plot, Scene, Table};
use crate::scenes::{Context, text};
use crate::thompson::store::{Node, Store};
use crate::thompson::{element, multiply};

/// The plot ends where the automata have taken this much work.
const WORK: u64 = 100_000_000;

pub(crate) fn view(cx: &mut Context) -> Result<Scene, Error> {
    let text = cx.text(Param::Base, "Powers of", "c");
    let last = cx.number(Param::N, "Up to", 1..=200, 20);
    let chosen = Chosen::read(cx, Param::Base, text)?;
    let (mut store, mut root) = (Store::new(chosen.k()), Node::IDENTITY);
    let (mut rows, mut states, mut table) = (Vec::new(), Vec::new(), Table::new(["$n$", "Table", "Automaton"]));
    let (title, mut sentence) = (wording::title(&chosen), String::new());
    let is_bare = matches!(chosen.product.factors.as_slice(), [factor] if !factor.inverted);
    let base = if is_bare { title } else { format!("({title})") };
    let enough = cx.budget.work() + WORK;
    for n in 1..=last {
        let work = if n == 1 { u64::MAX } else { enough.saturating_sub(cx.budget.work()) };
        let power = cx.budget.at_most(work, |budget| multiply::before(&mut store, root, &chosen.product, budget));
        let nodes = match power.and_then(|power| power.map(|power| store.reached(power, cx.budget)).transpose()) {
            Ok(Some(nodes)) => nodes,
            Err(limit) if n == 1 || limit.resource == Resource::Time => return Err(limit.into()),
            _ => {
                sentence += " The next automaton is too large to build.";
                break;
            }
        };
        root = nodes[nodes.len() - 1];
        let (size, count) = (element::row_count(&store, &nodes, cx.budget)?, element::state_count(&nodes));
        // A logarithmic axis has no place for the zero, and a float none for the largest tables.
        for (series, value) in [(&mut rows, size.to_f64()), (&mut states, count.to_f64())] {
            series.extend(value.filter(|value| value.is_finite() && *value > 0.0).map(|value| (n as f64, value)));
        }
        let (size, count) = (wording::count(&size, "row"), text::count(count, "state"));
        sentence = format!(
            "The table of {base}{} has {size}, and its automaton has {count}.",
            text::superscript(&n.to_string())
        );
        table.row([n.to_string(), size, count]);
    }
    let series = vec![("Rows of the table".to_owned(), rows), ("States of the automaton".to_owned(), states)];
    let plot = Plot { x_label: "power $n$".to_owned(), y_label: "size".to_owned(), logarithmic: true, series };
    let power = format!("({})^{}", chosen.text, table.rows.len());
    Ok(Scene::new(sentence)
        .main(Panel::new("Table against automaton", plot).note("The vertical scale is logarithmic."))
        .side(Panel::new("Sizes", table))
        .button("Watch the automaton grow", Action::view(View::Equal).and(Param::U, power).and(Param::V, "1")))
}
