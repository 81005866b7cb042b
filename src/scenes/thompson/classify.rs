//! Where an element lies: its submonoids, its D-class, its J-class, and its sum in the Cuntz algebra.

use super::input::Chosen;
use super::wording::{self, monoid, word};
use crate::budget::Budget;
use crate::error::{Error, Limit};
use crate::scenes::catalogue::{Param, View};
use crate::scenes::model::{Action, Cell, Line, Panel, Scene, Table, Tone};
use crate::scenes::{Context, text};
use crate::thompson::code::{self, Word};
use crate::thompson::element::Element;
use crate::thompson::table::{self, Row};

const MOST_TERMS: usize = 32;
/// Words of a table with more letters than this are not looked through for examples.
const MOST_WEIGHT: usize = 30_000;

/// Each monoid with whether its members must be injective, total and surjective. The smaller come first.
const MONOIDS: [(&str, [bool; 3], &str); 8] = [
    ("G", [true, true, true], "injective, total and surjective: the units"),
    ("totInv", [true, true, false], "injective and total"),
    ("surInv", [true, false, true], "injective and surjective"),
    ("Inv", [true, false, false], "injective"),
    ("totsurM", [false, true, true], "total and surjective"),
    ("totM", [false, true, false], "total"),
    ("surM", [false, false, true], "surjective"),
    ("M", [false, false, false], "all elements"),
];

fn holds(element: &Element, needs: [bool; 3]) -> bool {
    needs.into_iter().zip([element.injective, element.total, element.surjective]).all(|(needed, has)| has || !needed)
}

/// The smallest of the named monoids and groups that is known to hold the element.
pub(super) fn smallest(element: &Element, k: usize) -> String {
    match element.in_f_and_t() {
        Some((true, _)) if k == 2 => "Thompson’s group $F$".to_owned(),
        Some((_, true)) if k == 2 => "Thompson’s group $T$".to_owned(),
        _ if k == 2 && element.is_unit() => "Thompson’s group $V$".to_owned(),
        _ if element.is_unit() => format!("the group {}", monoid("G", k)),
        _ => format!("the monoid {}", monoid(first_holding(element).0, k)),
    }
}

fn first_holding(element: &Element) -> (&'static str, [bool; 3], &'static str) {
    MONOIDS.into_iter().find(|entry| holds(element, entry.1)).unwrap_or(MONOIDS[MONOIDS.len() - 1])
}

fn sentence(title: &str, element: &Element, k: usize) -> String {
    let (home, class) = (smallest(element, k), element.d_class);
    match first_holding(element) {
        _ if class == 0 => format!("{title} is the zero. It lies in {home}, and is alone in its D-class."),
        ("G", ..) => format!("{title} is a unit, and lies in {home}. Its D-class is {class}."),
        ("M", ..) => format!("{title} lies in {home}, and in none of the smaller ones listed. Its D-class is {class}."),
        (.., members) => format!("{title} is {members}, so it lies in {home}. Its D-class is {class}."),
    }
}

pub(crate) fn view(cx: &mut Context) -> Result<Scene, Error> {
    let chosen = Chosen::in_question(cx)?;
    let (k, title, element) = (chosen.k(), wording::title(&chosen), chosen.element(cx)?);
    let mut lines = properties(&element, k, cx.budget)?;
    lines.push(d_class(&element, k));
    let mut scene = Scene::new(sentence(&title, &element, k));
    if let Some(Row { from, to }) = element.rows.first() {
        let (alpha, beta) = ([Row::new(&[], from)], [Row::new(to, &[])]);
        let equation = format!("$βφα = 1$ for $α$ = {} and $β$ = {}", wording::inline(&alpha), wording::inline(&beta));
        let why = format!("because $φ$ = {title} sends {} to {}", word(from), word(to));
        lines.push(Line::new(equation).lead("Back to 1").aside(why));
        let product = format!("{} ({}) {}", wording::source(&beta), chosen.text, wording::source(&alpha));
        scene = scene.button("Multiply out $βφα$", Action::view(View::Compose).and(Param::Element, product));
    } else if element.d_class == 0 {
        lines.push(
            Line::new("no $α$ and $β$ give $βφα = 1$")
                .lead("Back to 1")
                .aside("every multiple of the zero is the zero"),
        );
    }
    let cuntz = Panel::lines(format!("In the Cuntz algebra $O_{{{k}}}$"), [format!("{title} = {}", cuntz(&element))])
        .note("The row $x → y$ is the term $s_y s_x^*$, where $s_x^*$ takes the prefix $x$ away and $s_y$ puts $y$ in front.");
    Ok(scene
        .main(Panel::lines("Properties", lines))
        .main(Panel::new("Which monoids hold it", membership(&element, k)))
        .under(cuntz))
}

/// Injective, total and surjective, each with a counterexample where one can be read off the table.
fn properties(element: &Element, k: usize, budget: &mut Budget) -> Result<Vec<Line>, Limit> {
    let rows = &element.rows;
    let mut faults = [None, None, None];
    if element.is_listed() && table::weight(rows) <= MOST_WEIGHT {
        let mut outside = |words: Vec<Word>| {
            Ok::<_, Limit>(code::complement(k, &code::minimal(words), budget)?.into_iter().min_by_key(Vec::len))
        };
        faults = [
            collision(rows).map(|(x, y, image)| format!("{} and {} both go to {}", word(&x), word(y), word(image))),
            outside(table::domain(rows))?
                .map(|gap| format!("it is undefined on every word that begins with {}", word(&gap))),
            outside(table::images(rows))?.map(|gap| format!("no output begins with {}", word(&gap))),
        ];
    }
    let facts = [
        ("Injective", element.injective, "no two words have the same output"),
        ("Total", element.total, "it is defined on every word that is long enough"),
        ("Surjective", element.surjective, "every word that is long enough is an output"),
    ];
    let line = |((name, holds, meaning), fault): ((&str, bool, &str), Option<String>)| Line {
        aside: if holds { Some(meaning.to_owned()) } else { fault },
        ..Line::new(yes_or_no(holds)).lead(name)
    };
    Ok(facts.into_iter().zip(faults).map(line).collect())
}

/// Two inputs and their common output.
fn collision(rows: &[Row]) -> Option<(Word, &Word, &Word)> {
    let mut pairs = rows.iter().flat_map(|short| rows.iter().map(move |long| (short, long)));
    let (short, long) = pairs.find(|(short, long)| short.from != long.from && long.to.starts_with(&short.to))?;
    Some(([&short.from, &long.to[short.to.len()..]].concat(), &long.from, &long.to))
}

fn yes_or_no(holds: bool) -> String {
    if holds { text::mark(Tone::Good, "yes") } else { text::mark(Tone::Bad, "no") }
}

fn d_class(element: &Element, k: usize) -> Line {
    let why = match element.d_class {
        0 => "the zero is alone in its class".to_owned(),
        _ if k == 2 => "for $k = 2$, all elements but the zero are in one class".to_owned(),
        class => format!(
            "its image code has {}, which is {class} modulo $k − 1 = {}$",
            wording::count(&element.image_code_size, "word"),
            k - 1
        ),
    };
    Line::new(text::number(element.d_class)).lead("D-class").aside(why)
}

fn membership(element: &Element, k: usize) -> Table {
    let mut table = Table::new(["Monoid", "Holds it", "Its members"]);
    if let Some((in_f, in_t)) = element.in_f_and_t().filter(|_| k == 2) {
        table.row(["$F$".to_owned(), yes_or_no(in_f), "units that keep the order of the leaves".to_owned()]);
        table.row(["$T$".to_owned(), yes_or_no(in_t), "units that keep their cyclic order".to_owned()]);
    }
    for (name, needs, members) in MONOIDS {
        let name = if (name, k) == ("G", 2) { format!("$V$ = {}", monoid(name, k)) } else { monoid(name, k) };
        table.row([Cell::new(name), Cell::new(yes_or_no(holds(element, needs))), Cell::new(members)]);
    }
    table
}

fn cuntz(element: &Element) -> String {
    let isometry = |letters: &[u8], star| match letters {
        [] => String::new(),
        _ => format!("s_{{{}}}{star}", word(letters).trim_matches('$')),
    };
    let term = |row: &Row| match isometry(&row.to, "") + &isometry(&row.from, "^*") {
        term if term.is_empty() => "$1$".to_owned(),
        term => format!("${term}$"),
    };
    let mut terms: Vec<String> = element.rows.iter().take(MOST_TERMS).map(term).collect();
    if element.size > terms.len().into() {
        terms.push(format!("⋯ ({})", wording::count(&element.size, "term")));
    }
    if terms.is_empty() { "$0$".to_owned() } else { terms.join(" + ") }
}
