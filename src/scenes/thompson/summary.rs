//! The two views that are always beside the editor.

use super::input::{self, Chosen};
use super::{classify, wording};
use crate::error::Error;
use crate::scenes::catalogue::{Param, View};
use crate::scenes::model::{Action, Line, Panel, Scene};
use crate::scenes::{Context, text};
use crate::thompson::product::Map;

const MOST_STATEMENTS: usize = 8;

pub(crate) fn reading(cx: &mut Context) -> Result<Scene, Error> {
    let definitions = input::definitions(cx)?;
    let (k, statements) = (definitions.k, &definitions.statements);
    let read = statements.iter().take(MOST_STATEMENTS).map(|statement| {
        let name = statement.name.as_deref();
        match (name, statement.product.factors.as_slice()) {
            (Some(name), [factor]) if factor.name == name && matches!(factor.map, Map::Table(_)) => wording::name(name),
            (Some(name), _) => format!("{}\u{a0}=\u{a0}{}", wording::name(name), wording::product(&statement.product)),
            (None, _) => wording::product(&statement.product),
        }
    });
    let read = match (read.collect::<Vec<_>>().join(", "), statements.len().saturating_sub(MOST_STATEMENTS)) {
        (read, _) if read.is_empty() => "no elements yet".to_owned(),
        (read, 0) => read,
        (read, more) => format!("{read} and {more} more"),
    };
    Ok(Scene::new(format!("In {}: {read}. In a product the last factor acts first.", wording::monoid("M", k))))
}

pub(crate) fn verdict(cx: &mut Context) -> Result<Scene, Error> {
    let definitions = input::definitions(cx)?;
    let last = input::from_the_end(&definitions, 0);
    let text = cx.param(Param::Element).unwrap_or(last).to_owned();
    let chosen = match Chosen::read(cx, Param::Element, text) {
        Err(Error::Input(_)) => {
            return Ok(Scene::new("The chosen element cannot be read.")
                .button("Use the last line", Action::set(Param::Element, "")));
        }
        chosen => chosen?,
    };
    let (title, k) = (wording::title(&chosen), chosen.k());
    let Ok(element) = &*chosen.quick_element(cx)? else {
        return Ok(Scene::new(format!("{title} is too large for a quick answer."))
            .button("Classify it", Action::view(View::Classify)));
    };
    let is_identity = element.rows.first().is_some_and(|row| row.from.is_empty() && row.to.is_empty());
    let headline = match element.d_class {
        0 => format!("{title} is the zero"),
        _ if is_identity => format!("{title} is the identity"),
        _ => format!("{title} lies in {}", classify::smallest(element, k)),
    };
    let properties = [(element.injective, "injective"), (element.total, "total"), (element.surjective, "surjective")];
    let held = properties.iter().filter(|property| property.0).map(|property| property.1.to_owned());
    let lacked = properties.iter().filter(|property| !property.0).map(|property| format!("not {}", property.1));
    let facts: Vec<String> = held.chain(lacked).collect();
    let lines = [
        Line::new(wording::count(&element.size, "row")).lead("Table").action(Action::view(View::Element)),
        Line::new(facts.join(", ")).lead("Map").action(Action::view(View::Classify)),
        Line::new(text::number(element.d_class)).lead("D-class").action(Action::view(View::Classify)),
    ];
    Ok(Scene::new(headline).main(Panel::lines("", lines)))
}
