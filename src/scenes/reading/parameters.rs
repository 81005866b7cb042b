//! Parameters such as the `n` of `r^n`: a slider for each, and a table over a range of values.

use super::sizes::{NOT_FOUND, quickly, size};
use crate::budget::Budget;
use crate::error::{Error, Limit};
use crate::groups::identify;
use crate::input;
use crate::presentation::{Parameter, Reading, Unset};
use crate::scenes::catalogue::Param;
use crate::scenes::groups::wording::phrase;
use crate::scenes::model::{Action, Cell, Panel, Scene, Slider, Table, Tone};
use crate::scenes::{Context, text};
use crate::solver::{Method, Solver};

/// A slider goes this far, unless the value is already larger.
const USUAL_MOST: i32 = 24;
const MOST_ROWS: usize = 40;
/// For a row's size, and again for its name: some tens of milliseconds.
const WORK: u64 = 15_000_000;
const EXAMPLE: &str = "n = 5\ngroup ⟨r, f | r^n, f^2, (rf)^2⟩";

pub(super) fn slider(parameter: &Parameter, input: &str) -> Option<Slider> {
    let value = i32::try_from(parameter.value).ok()?;
    let most = std::iter::successors(Some(USUAL_MOST), |most| most.checked_mul(10)).find(|&most| most >= value)?;
    let (before, after) = parameter.template(input);
    Some(Slider { name: parameter.name.clone(), value, least: value.min(1), most, before, after })
}

pub(crate) fn range(cx: &mut Context) -> Result<Scene, Error> {
    let reading = cx.reading()?;
    let names: Vec<(&str, &str)> =
        reading.parameters.iter().map(|parameter| (&*parameter.name, &*parameter.name)).collect();
    let chosen = if names.len() > 1 { cx.choice(Param::Vary, "Parameter", &names) } else { "" };
    let Some(parameter) =
        reading.parameters.iter().find(|parameter| parameter.name == chosen).or(reading.parameters.first())
    else {
        let sentence = "Put a letter in an exponent, as in $r^n$, to see the size and the name for each of its values.";
        return Ok(Scene::new(sentence).button("Show an example", Action::input(EXAMPLE)));
    };
    let first = cx.number(Param::From, "From", 0..=1_000_000, 1);
    let last = first + cx.number(Param::Count, "Rows", 1..=MOST_ROWS, 12) - 1;
    let (before, after) = parameter.template(cx.input());
    let name = text::literal(&parameter.name);
    let mut table = Table::new([name.as_str(), "Size", "Name"]);
    for value in first..=last {
        let text = format!("{before}{value}{after}");
        let [size, name] = match input::parse(&text, Unset::Assumed, &mut Vec::new(), cx.budget) {
            Ok(member) => size_and_name(member, cx.budget)?,
            Err(Error::Input(fault)) => ["none".to_owned(), text::literal(&fault.message)],
            Err(limit) => return Err(limit),
        };
        let tone = if value as i64 == parameter.value { Tone::Active } else { Tone::Plain };
        table.row([value.to_string(), size, name].map(|cell| Cell::new(cell).tone(tone).action(Action::input(&text))));
    }
    let kind = reading.written.kind;
    let sentence = format!(
        "Each row is the {kind} for one value of {name}, from {first} to {last}. Click a row to put its value in the text."
    );
    Ok(Scene::new(sentence).main(Panel::new("Sizes and names", table)))
}

fn size_and_name(member: Reading, budget: &mut Budget) -> Result<[String; 2], Limit> {
    let Some(size) = size(&member, WORK, budget)? else { return Ok([NOT_FOUND.to_owned(), String::new()]) };
    let identity = quickly(2 * WORK, budget, |budget| {
        let presentation = input::presentation(member, budget)?;
        identify(&presentation, None, &mut Solver::new(&presentation, Method::Auto), budget)
    })?;
    Ok([size, identity.and_then(|identity| identity.name).map_or_else(String::new, |name| phrase(&name))])
}
