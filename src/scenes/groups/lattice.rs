//! The lattice of subgroups: each subgroup if there are few, else each conjugacy class, else a table of the classes.

use std::cell::OnceCell;

use super::hasse::Hasse;
use super::wording::{generated, typed, typeset, words};
use crate::budget::Budget;
use crate::error::{Error, Limit, Resource};
use crate::groups::{FiniteGroup, Lattice, Subgroup, identify_group};
use crate::input::names::Name;
use crate::scenes::catalogue::Param;
use crate::scenes::model::{Action, Cell, Edge, Graph, Layout, Panel, Table, Tone, Vertex};
use crate::scenes::{Context, text};
use crate::words::{Alphabet, Node};

/// More nodes than these make a tangle.
const MOST_SUBGROUPS: usize = 32;
const MOST_CLASSES: usize = 60;
/// A node with a longer name than this shows its order.
const LONGEST_LABEL: usize = 13;

pub(super) struct Catalogue {
    /// Or why there is none.
    lattice: Result<Lattice, String>,
    /// The name of each class, once it has been shown.
    names: Vec<OnceCell<Name>>,
}

/// A node of the diagram.
struct Item {
    class: usize,
    subgroup: Subgroup,
}

impl Catalogue {
    pub(super) fn new(group: &FiniteGroup, budget: &mut Budget) -> Result<Self, Error> {
        match Lattice::new(group, budget) {
            Ok(lattice) => Ok(Self { names: vec![OnceCell::new(); lattice.classes.len()], lattice: Ok(lattice) }),
            Err(limit) if limit.resource == Resource::Method => {
                Ok(Self { lattice: Err(limit.to_string()), names: Vec::new() })
            }
            Err(limit) => Err(limit.into()),
        }
    }

    pub(super) fn panel(
        &self,
        cx: &mut Context,
        alphabet: &Alphabet,
        group: &FiniteGroup,
        chosen: &Subgroup,
    ) -> Result<Panel, Error> {
        let lattice = match &self.lattice {
            Ok(lattice) => lattice,
            Err(reason) => return Ok(Panel::lines("No lattice", [text::literal(reason)])),
        };
        let shown = Shown { lattice, names: &self.names, alphabet, group, chosen };
        let title = format!(
            "{} in {}, {} normal",
            text::count(lattice.subgroups(), "subgroup"),
            text::count(lattice.classes.len(), "conjugacy class"),
            text::number(lattice.normal_subgroups())
        );
        if lattice.classes.len() > MOST_CLASSES {
            let note = format!("The lattice is drawn only up to {MOST_CLASSES} classes. Each row is one class.");
            return Ok(Panel::new(title, shown.table(cx)?).note(note));
        }
        let is_whole = lattice.subgroups() <= MOST_SUBGROUPS;
        let key = if is_whole {
            "A line goes up from a subgroup to a next larger one."
        } else {
            "Each node is a conjugacy class, with its number of subgroups beside it. A line goes up to a next larger class."
        };
        let graph = shown.diagram(is_whole, cx.budget)?;
        let has_dihedral = self.names.iter().filter_map(OnceCell::get).any(|name| !name.dihedral_degrees().is_empty());
        let convention = if has_dihedral { " $D_n$ has the order $2n$." } else { "" };
        Ok(Panel::new(title, graph).note(format!("{key} Normal subgroups have a double border.{convention}")))
    }
}

struct Shown<'a> {
    lattice: &'a Lattice,
    names: &'a [OnceCell<Name>],
    alphabet: &'a Alphabet,
    group: &'a FiniteGroup,
    chosen: &'a Subgroup,
}

impl Shown<'_> {
    fn name(&self, class: usize, budget: &mut Budget) -> Result<&Name, Limit> {
        if let Some(name) = self.names[class].get() {
            return Ok(name);
        }
        let (subgroup, _) = self.lattice.classes[class].representative.as_group(self.group, budget)?;
        let name = identify_group(&subgroup, budget)?.name.expect("a finite group has a description");
        Ok(self.names[class].get_or_init(|| name))
    }

    fn holds_chosen(&self, class: usize) -> bool {
        let class = &self.lattice.classes[class];
        class.representative.order() == self.chosen.order() && class.meets_inside(self.chosen)
    }

    fn choose(&self, generators: &[Node]) -> Action {
        Action::set(Param::Subgroup, typed(self.alphabet, &words(self.group, generators)))
    }

    fn diagram(&self, is_whole: bool, budget: &mut Budget) -> Result<Graph, Limit> {
        let classes = &self.lattice.classes;
        let mut items = Vec::new();
        for (class, members) in classes.iter().enumerate() {
            for generators in members.conjugates.iter().take(if is_whole { usize::MAX } else { 1 }) {
                items.push(Item { class, subgroup: Subgroup::generated(self.group, generators, budget)? });
            }
        }
        budget.spend(items.len() * self.lattice.subgroups())?;
        let is_under = |lower: usize, upper: usize| {
            let [lower, upper] = [&items[lower], &items[upper]];
            lower.subgroup.order() < upper.subgroup.order()
                && if is_whole {
                    upper.subgroup.includes(&lower.subgroup)
                } else {
                    classes[lower.class].meets_inside(&upper.subgroup)
                }
        };
        let orders: Vec<usize> = items.iter().map(|item| item.subgroup.order()).collect();
        let hasse = Hasse::new(&orders, &is_under);
        let is_chosen =
            |item: &Item| self.holds_chosen(item.class) && (!is_whole || self.chosen.includes(&item.subgroup));
        let mut graph = Graph::new(Layout::Given);
        for (id, (item, &(x, y))) in items.iter().zip(&hasse.points).enumerate() {
            let name = self.name(item.class, budget)?;
            let label = match (item.subgroup.order(), name.to_string()) {
                (1, _) => "1".to_owned(),
                (order, typed) if name.is_description() || typed.len() > LONGEST_LABEL => format!("order {order}"),
                (_, typed) => typeset(&typed).replace(' ', ""),
            };
            let conjugates = classes[item.class].conjugates.len();
            let tone = match (is_chosen(item), self.holds_chosen(item.class)) {
                (true, _) => Tone::Active,
                (false, true) => Tone::Second,
                (false, false) => Tone::Plain,
            };
            let vertex = Vertex::new(id, label).at(x, y).ends(false, conjugates == 1).tone(tone);
            let caption = (!is_whole && conjugates > 1).then(|| text::number(conjugates));
            graph.nodes.push(Vertex { caption, ..vertex }.action(self.choose(item.subgroup.generators())));
        }
        for &(lower, upper) in &hasse.covers {
            let tone = if is_chosen(&items[lower]) || is_chosen(&items[upper]) { Tone::Active } else { Tone::Plain };
            graph.edges.push(Edge { undirected: true, ..Edge::new(lower, upper, "") }.tone(tone));
        }
        Ok(graph)
    }

    fn table(&self, cx: &mut Context) -> Result<Table, Limit> {
        let head = ["Generators", "Order", "Name or description", "Conjugates"];
        let window = cx.window(self.lattice.classes.len(), head.len() - 1);
        let mut table = Table::new(head);
        for number in window.rows.clone() {
            let class = &self.lattice.classes[number];
            let generators = class.representative.generators();
            let cells = [
                generated(self.alphabet, &words(self.group, generators)),
                text::number(class.representative.order()),
                typeset(&self.name(number, cx.budget)?.to_string()),
                if class.is_normal() { "1, normal".to_owned() } else { text::number(class.conjugates.len()) },
            ];
            let tone = if self.holds_chosen(number) { Tone::Active } else { Tone::Plain };
            table.row(cells.map(|text| Cell::new(text).tone(tone).action(self.choose(generators))));
        }
        Ok(Table { window: Some(window), ..table })
    }
}
