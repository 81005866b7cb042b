//! The elements that have names already, to be added to the editor or multiplied on by a click.

use super::input::{self, Chosen};
use super::trees::{self, Marks};
use super::wording;
use crate::error::Error;
use crate::scenes::catalogue::Param;
use crate::scenes::model::{Action, Cell, Panel, Scene, Table};
use crate::scenes::{Context, text};
use crate::thompson::palette::{Generator, THOMPSON};
use crate::thompson::read::Definitions;

/// A palette of k = 10 has thousands of short swaps.
const MOST_SWAPS: usize = 60;

pub(crate) fn view(cx: &mut Context) -> Result<Scene, Error> {
    let text = Chosen::control(cx)?;
    let definitions = input::definitions(cx)?;
    let k = definitions.k;
    let sets = [
        ("monoid", "Generators of M(k,1)"),
        ("transpositions", "Transpositions and c"),
        ("groups", "Thompson’s F, T and V"),
    ];
    let set = cx.choice(Param::Set, "Palette", &sets);
    let chosen = Chosen::read(cx, Param::Element, text)?;
    if set == "groups" && k != 2 {
        let sentence = format!("Thompson’s groups $F$, $T$ and $V$ act on words of two letters, and here $k = {k}$.");
        return Ok(Scene::new(sentence).button("Start again with k = 2", input::add_line("k = 2", "f = A B")));
    }
    let (entries, about) = entries(k, set);
    let mut table = Table::new(["Name", "Table", "Generator of", "", ""]);
    for (name, role) in entries {
        // The editor may have given the name to another element.
        let product = Definitions::none(k).product(&name, cx.budget)?;
        let rows = product.factors[0].map.table(k, cx.budget).ok();
        let rows = rows.as_ref().map(|table| table.rows());
        let source = rows.map(wording::source).unwrap_or_default();
        let typed = if definitions.is_defined(&name) { &source } else { &name };
        let is_free = !name.contains('(') && !definitions.is_defined(&name);
        let line = if is_free { format!("{name} = {source}") } else { typed.clone() };
        let times = if chosen.product.factors.is_empty() { typed.clone() } else { format!("{typed} {}", chosen.text) };
        table.row([
            Cell::new(wording::product(&product)).action(Action::set(Param::Element, typed)),
            Cell::new(rows.map_or_else(|| "too many rows to list".to_owned(), wording::inline)),
            Cell::new(role),
            Cell::new("add").action(input::add_line(cx.input(), &line)),
            Cell::new("multiply").action(Action::set(Param::Element, times)),
        ]);
    }
    let (title, element) = (wording::title(&chosen), chosen.element(cx)?);
    let picture = trees::pair(title.clone(), k, &element.sorted_rows(), &Marks::default());
    let picture = if element.is_listed() {
        picture
    } else {
        picture.note(format!("The first of {}.", wording::count(&element.size, "row")))
    };
    let sentence = format!(
        "Use these names in any product. Click a name to see it, “add” to put it in the editor, or “multiply” to let it act after {title}."
    );
    Ok(Scene::new(sentence).main(Panel::new("Palette", table).note(about)).side(picture))
}

/// Names as they are typed, each with what it helps to generate, and a note on the set.
fn entries(k: usize, set: &str) -> (Vec<(String, String)>, String) {
    let monoid = |name| wording::monoid(name, k);
    match set {
        "groups" => {
            let roles = ["$F$, $T$, $V$", "$F$, $T$, $V$", "$T$, $V$", "$V$"];
            let entries = THOMPSON.iter().zip(roles).map(|(entry, role)| (entry.0.to_owned(), role.to_owned()));
            (entries.collect(), format!("As in Cannon, Floyd and Parry’s notes. Type $π_0$ as {}.", text::code("pi0")))
        }
        "transpositions" => {
            let names = ["tau(1,2)", "tau(2,3)", "tau(1,3)", "tau(3,4)", "c"];
            let note = format!(
                "{} exchanges the letters at any two positions $i < j$, and $c$ drops the first letter.",
                text::code("tau(i,j)")
            );
            (names.map(|name| (name.to_owned(), String::new())).into(), note)
        }
        _ => {
            let swaps = Generator::swaps(k);
            let mut note = format!(
                "The generators of {} are among those of {}, and those among the generators of {}.",
                monoid("G"),
                monoid("Inv"),
                monoid("M")
            );
            if k > 2 {
                note += &format!(
                    " Each of the {} swaps of words of at most two letters is one. Type them as {}.",
                    text::number(swaps.len()),
                    text::code("(01 <-> 2)")
                );
            }
            let (swaps, others) = (swaps.into_iter().take(MOST_SWAPS), Generator::others(k).into_iter());
            let all: Vec<Generator> =
                if k == 2 { swaps.chain(others).collect() } else { others.chain(swaps).collect() };
            let role = |generator: &Generator| match generator {
                Generator::Swap(..) => "G",
                Generator::Merge(_) | Generator::Fold => "M",
                _ => "Inv",
            };
            (all.iter().map(|generator| (generator.name(k), monoid(role(generator)))).collect(), note)
        }
    }
}
