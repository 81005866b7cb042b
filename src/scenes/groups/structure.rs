//! The conjugacy classes and properties of a finite group. A monoid has its egg-box diagram, with its groups named.

use std::rc::Rc;

use super::wording::{generated, typed, typeset, words, yes_or_no};
use crate::error::Error;
use crate::finite::FiniteMonoid;
use crate::groups::{Facts, FiniteGroup, MOST_LISTED, Subgroup, identify_group};
use crate::presentation::{Kind, Presentation};
use crate::scenes::catalogue::{Param, View};
use crate::scenes::elements::{self, Labels, all_elements, choose, chosen, finite_group, green};
use crate::scenes::model::{Action, Line, Panel, Scene, Tone};
use crate::scenes::{Context, text};
use crate::words::Node;

const MOST_CLASSES: usize = 100;
const MOST_MEMBERS: usize = 12;
const MOST_D_CLASSES: usize = 24;

pub(crate) fn view(cx: &mut Context) -> Result<Scene, Error> {
    let presentation = cx.presentation()?;
    if presentation.kind == Kind::Group {
        return match all_elements(cx, "list of conjugacy classes")? {
            Ok(monoid) => of_group(cx, &presentation, &monoid),
            Err(scene) => Ok(scene.button("Show subgroups of low index", Action::view(View::Subgroups))),
        };
    }
    let mut scene = elements::structure::structure(cx)?;
    if let Ok(monoid) = all_elements(cx, "egg-box diagram")? {
        scene.side.insert(1, maximal_subgroups(cx, &presentation, &monoid)?);
    }
    Ok(scene)
}

/// The H-classes of one D-class that are groups are all isomorphic.
fn maximal_subgroups(cx: &mut Context, presentation: &Presentation, monoid: &FiniteMonoid) -> Result<Panel, Error> {
    let green = green(cx, monoid)?;
    let labels = Labels::new(&presentation.alphabet);
    let regular = || green.d_classes.iter().filter(|class| class.idempotents > 0);
    let groups = cx.cached("maximal subgroups", |budget| {
        let mut groups = Vec::new();
        for class in regular().take(MOST_D_CLASSES) {
            let (x, _) =
                (class.first_cell..).map(|cell| green.cell(cell)).find(|cell| cell.1).expect("it has an idempotent");
            let order = class.size / (class.rows * class.columns);
            let name = match order {
                1 => "trivial".to_owned(),
                _ if order > MOST_LISTED => text::count(order, "element"),
                _ => {
                    let identity = identify_group(&FiniteGroup::of_h_class(monoid, &green, x, budget)?, budget)?;
                    let name = identity.standard().or(identity.name).expect("a finite group has a description");
                    let caveat = if name.is_description() { "described as " } else { "" };
                    format!("{caveat}{}, of order {}", typeset(&name.to_string()), text::number(order))
                }
            };
            groups.push((x, name));
        }
        Ok(groups)
    })?;
    let line = |(x, name): &(Node, String)| {
        let word = monoid.word(*x);
        Line::new(name).aside(format!("at {}", labels.of(&word))).action(choose(&presentation.alphabet, &word))
    };
    let panel = Panel::lines("The group of each regular D-class", groups.iter().map(line));
    let all = regular().count();
    Ok(if all > groups.len() {
        panel.note(format!("The first {} of {} are shown.", groups.len(), text::number(all)))
    } else {
        panel
    })
}

fn of_group(cx: &mut Context, presentation: &Presentation, monoid: &Rc<FiniteMonoid>) -> Result<Scene, Error> {
    let alphabet = &presentation.alphabet;
    let labels = Labels::read(cx, alphabet)?;
    let group = finite_group(cx, monoid)?;
    let x = monoid.evaluate(&chosen(cx, presentation).unwrap_or_else(|| alphabet.letters().take(1).collect()));
    let class = *group.classes(cx.budget)?.of(x);
    let conjugates = match class.size {
        1 => "It commutes with every element, so it lies in the centre and is alone in its conjugacy class.".to_owned(),
        size => format!(
            "Its conjugacy class has {}, so it commutes with {}\u{a0}/\u{a0}{}\u{a0}=\u{a0}{}.",
            text::count(size, "element"),
            text::number(group.order()),
            text::number(size),
            text::count(group.order() / size, "element"),
        ),
    };
    let element = text::mark(Tone::Second, &labels.of(&group.word(x)));
    let order_line = |(order, count): (usize, usize)| {
        let line = Line::new(text::count(count, "element")).lead(format!("Order {}", text::number(order)));
        line.tone(if order == class.order { Tone::Second } else { Tone::Plain })
    };
    let orders = group.classes(cx.budget)?.element_orders().into_iter().map(order_line);
    let colour = |view| Action::view(view).and(Param::Colour, "conjugacy");
    Ok(Scene::new(format!("The element {element} has the order {}. {conjugates}", text::number(class.order)))
        .main(classes(cx, &group, &labels, x)?)
        .side(properties(cx, presentation, &group)?)
        .side(Panel::lines("Orders of the elements", orders))
        .button("Subgroups", Action::view(View::Subgroups))
        .button("Classes in the graph", colour(View::Cayley))
        .button("Classes in the table", colour(View::Table)))
}

fn classes(cx: &mut Context, group: &FiniteGroup, labels: &Labels, chosen: Node) -> Result<Panel, Error> {
    let classes = group.classes(cx.budget)?;
    let chosen_class = classes.number(chosen);
    let mut shown: Vec<usize> = (0..classes.all.len().min(MOST_CLASSES)).collect();
    shown.extend(Some(chosen_class).filter(|&class| class >= MOST_CLASSES));
    let mut members = vec![Vec::new(); shown.len()];
    cx.budget.spend(4 * group.order())?;
    for x in group.elements() {
        if let Ok(place) = shown.binary_search(&classes.number(x))
            && (members[place].len() < MOST_MEMBERS || x == chosen)
        {
            members[place].push(x);
        }
    }
    members.sort_by_key(|members| (classes.of(members[0]).order, classes.of(members[0]).size));
    let line = |members: &Vec<Node>| {
        let class = classes.of(members[0]);
        let label =
            |&x: &Node| text::mark(if x == chosen { Tone::Second } else { Tone::Plain }, &labels.of(&group.word(x)));
        let more = if class.size > members.len() { ", …" } else { "" };
        Line::new(format!("{{{}{more}}}", members.iter().map(label).collect::<Vec<_>>().join(", ")))
            .lead(format!("Order {}", text::number(class.order)))
            .aside(text::count(class.size, "element"))
            .tone(if members.contains(&chosen) { Tone::Active } else { Tone::Plain })
            .action(choose(labels.alphabet, &group.word(class.representative)))
    };
    let panel = Panel::lines(text::count(classes.all.len(), "conjugacy class"), members.iter().map(line));
    Ok(if shown.len() < classes.all.len() { panel.note(format!("Only {} are shown.", shown.len())) } else { panel })
}

fn properties(cx: &mut Context, presentation: &Presentation, group: &FiniteGroup) -> Result<Panel, Error> {
    let alphabet = &presentation.alphabet;
    let facts = cx.cached("", |budget| Ok(Facts::new(group, budget)?))?;
    let subgroup = |lead: &str, subgroup: &Subgroup| {
        let generators = words(group, subgroup.generators());
        let line = match subgroup.order() == group.order() {
            true => Line::new("the whole group"),
            false => Line::new(generated(alphabet, &generators)).aside(text::count(subgroup.order(), "element")),
        };
        line.lead(lead).action(Action::view(View::Subgroups).and(Param::Subgroup, typed(alphabet, &generators)))
    };
    let lines = [
        Line::new(text::number(group.order())).lead("Elements"),
        subgroup("Centre", &facts.centre),
        subgroup("Derived subgroup", &facts.derived),
        Line::new(yes_or_no(group.is_abelian())).lead("Abelian"),
        Line::new(yes_or_no(facts.is_nilpotent)).lead("Nilpotent"),
        Line::new(yes_or_no(facts.is_solvable)).lead("Solvable"),
        Line::new(yes_or_no(facts.is_simple)).lead("Simple"),
    ];
    Ok(Panel::lines("The group", lines))
}
