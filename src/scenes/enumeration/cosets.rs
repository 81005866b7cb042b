//! The cosets of a subgroup: the Schreier graph, and the permutations by which the generators act.

use std::cell::RefCell;
use std::rc::Rc;

use super::coset_ball;
use super::drawing::{self, Drawable, Marks};
use super::subgroup::{Cosets, name_subgroup, read_subgroup};
use crate::budget::Budget;
use crate::error::{Error, Limit};
use crate::groups::Side;
use crate::presentation::{Kind, Presentation};
use crate::scenes::catalogue::{Param, View};
use crate::scenes::model::{Action, Line, Panel, Scene, Tone, Vertex};
use crate::scenes::{Context, coset_list, text};
use crate::solver::CosetSearch;
use crate::words::{Letter, Node, Word, WordGraph};

/// The points that are printed of a permutation, and the cosets that are listed.
const MOST_LISTED: usize = 120;
/// The most points of all the permutations together that are offered as a file.
const MOST_SAVED: usize = 20_000;

struct Found {
    cosets: Cosets,
    is_normal: bool,
}

pub(crate) fn view(cx: &mut Context) -> Result<Scene, Error> {
    let group = cx.presentation()?;
    if group.kind != Kind::Group {
        let sentence = "Only a group has cosets. For other presentations, Todd–Coxeter enumeration finds the elements.";
        return Ok(Scene::new(sentence).button("Watch Todd–Coxeter", Action::view(View::ToddCoxeter)));
    }
    let alphabet = &group.alphabet;
    // New work opens on the subgroup whose cosets colour the Cayley graph and the table.
    let generators = (0..alphabet.generators().len()).take(if cx.is_new_work() { 2 } else { 1 });
    let default = Word::from_iter(generators.map(|generator| alphabet.letter(generator)).next_back());
    let default = cx.given_subgroup()?.unwrap_or_else(|| alphabet.spell(&default));
    let typed = cx.text(Param::Subgroup, "Subgroup", &default);
    let element = cx.text(Param::Element, "Element", alphabet.identity());
    let side_name = cx.choice(Param::Cosets, "Cosets", &[("right", "right, Hx"), ("left", "left, xH")]);
    let side = if side_name == "left" { Side::Left } else { Side::Right };
    let subgroup = read_subgroup(cx, &group, &typed)?;
    let element = cx.word(&group, Param::Element, &element)?;
    let name = name_subgroup(alphabet, &subgroup);
    let watch = Action::view(View::ToddCoxeter).and(Param::Subgroup, &typed);
    let key = format!("{side_name} {typed}");
    let search = cx.cached(&key, |_| Ok(RefCell::new(CosetSearch::new(&group, &subgroup))))?;
    let found = cx.cached(&key, |budget| {
        let table = search.borrow_mut().table(budget)?;
        Ok(table.map(|table| Found::new(&group, &subgroup, table, side, budget)).transpose()?)
    })?;
    let Some(Found { cosets, is_normal }) = &*found else {
        let sentence = format!("{name} has {}, so its coset table never closes.", text::strong("infinite index"));
        let scene = coset_ball::scene(cx, &group, &typed, &subgroup, &element, side, &sentence)?
            .button("Watch the table grow", watch);
        let folding = Action::view(View::Folding).and(Param::Subgroup, &typed);
        return Ok(if group.relations.is_empty() { scene.button("Watch Stallings folding", folding) } else { scene });
    };

    let acting = cosets.acting(&element);
    let mut walk = vec![Node::ROOT];
    acting.iter().for_each(|&letter| walk.push(cosets.target(walk[walk.len() - 1], letter)));
    let end = walk[walk.len() - 1];
    let mut marks = Marks { nodes: vec![(end, Tone::Active)], arcs: Vec::new() };
    marks.walk(&walk, &acting, Tone::Active);
    let remark = match &element[..] {
        [] => format!("Coset 1 is $H$, and each generator permutes the cosets by multiplying on the {side_name}"),
        _ => format!(
            "The element {} lies in coset {}, the {} {}",
            text::word(alphabet, &element),
            text::mark(Tone::Active, &(end.0 + 1).to_string()),
            coset_list::noun(side),
            cosets.name(end),
        ),
    };
    let index = text::strong(&format!("index {}", text::number(cosets.node_count())));
    let membership = match (element.is_empty(), end == Node::ROOT) {
        (true, _) => "",
        (false, true) => " So it lies in $H$.",
        (false, false) => " So it does not lie in $H$.",
    };
    let mut scene = Scene::new(format!(
        "{name} has {index} and is {}normal. {remark}.{membership}",
        if *is_normal { "" } else { "not " }
    ))
    .main(drawing::picture("Schreier graph", cosets, &marks, None))
    .under(cosets.permutations(&element, cx.budget)?)
    .side(cosets.list(&marks))
    .button("Watch the enumeration", watch);
    if cosets.size.is_some() {
        let colour = if side == Side::Left { "cosets" } else { "right-cosets" };
        let colouring = Action::view(View::Cayley).and(Param::Colour, colour).and(Param::Subgroup, &typed);
        scene = scene.button("Colour the Cayley graph", colouring);
    }
    // GAP's permutations act on the right.
    if side == Side::Left || cosets.node_count().saturating_mul(alphabet.generators().len()) > MOST_SAVED {
        return Ok(scene);
    }
    Ok(scene.button("Save for GAP", Action::save("permutations.g", cosets.for_gap(cx.budget)?)))
}

impl Found {
    fn new(
        group: &Rc<Presentation>,
        subgroup: &[Word],
        table: WordGraph,
        side: Side,
        budget: &mut Budget,
    ) -> Result<Self, Limit> {
        // A subgroup is normal exactly when it fixes every coset.
        let mut is_normal = true;
        for coset in table.nodes() {
            for word in subgroup {
                budget.spend(if is_normal { word.len() } else { 1 })?;
                is_normal = is_normal && table.walk(coset, word) == Some(coset);
            }
        }
        Ok(Self { cosets: Cosets::new(group, table, side, budget)?, is_normal })
    }
}

impl Drawable for Cosets {
    fn presentation(&self) -> &Presentation {
        &self.group
    }

    fn node_count(&self) -> usize {
        self.graph.node_count()
    }

    fn first_nodes(&self, most: usize) -> Vec<Node> {
        self.graph.nodes().take(most).collect()
    }

    fn targets(&self, from: Node, letter: Letter) -> Vec<Node> {
        vec![self.target(from, letter)]
    }

    fn vertex(&self, node: Node) -> Vertex {
        let action =
            self.word(node).map(|word| Box::new(Action::set(Param::Element, self.group.alphabet.spell(&word))));
        Vertex { action, ..Vertex::new(node.index(), (node.0 + 1).to_string()).ends(node == Node::ROOT, false) }
    }
}

impl Cosets {
    fn list(&self, marks: &Marks) -> Panel {
        let cosets = drawing::listed(self, marks, MOST_LISTED);
        let line = |&coset| Line { action: self.vertex(coset).action, ..self.line(coset).tone(marks.node(coset)) };
        let unlisted = "The group is infinite or large, so members are not listed.";
        let note = drawing::part_note(self, cosets.len()).or_else(|| self.size.is_none().then(|| unlisted.to_owned()));
        Panel { note, ..Panel::lines(coset_list::title(self.side), cosets.iter().map(line)) }
    }

    /// The permutation of a word in cycle notation, cut short after `most` points.
    fn cycles(&self, word: &[Letter], separator: &str, most: usize, budget: &mut Budget) -> Result<String, Limit> {
        let image = |coset| self.image(coset, word);
        let (mut seen, mut cycles, mut points) = (vec![false; self.node_count()], String::new(), 0);
        for start in self.graph.nodes() {
            budget.spend(1 + word.len())?;
            if seen[start.index()] || image(start) == start {
                continue;
            }
            let mut coset = start;
            while !std::mem::replace(&mut seen[coset.index()], true) {
                cycles += if coset == start { "(" } else { separator };
                if points == most {
                    return Ok(cycles + "…");
                }
                budget.spend(word.len())?;
                cycles += &(coset.0 + 1).to_string();
                (coset, points) = (image(coset), points + 1);
            }
            cycles += ")";
        }
        Ok(if cycles.is_empty() { "()".to_owned() } else { cycles })
    }

    fn permutations(&self, element: &[Letter], budget: &mut Budget) -> Result<Panel, Limit> {
        let alphabet = &self.group.alphabet;
        let generators = drawing::shown_letters(&self.group).filter(|&letter| !alphabet.is_inverse(letter));
        let mut words: Vec<Word> = generators.map(|letter| vec![letter]).collect();
        if !element.is_empty() && !words.iter().any(|word| word == element) {
            words.push(element.to_vec());
        }
        let mut lines = Vec::new();
        for word in words {
            let line = format!("{} ↦ {}", text::word(alphabet, &word), self.cycles(&word, " ", MOST_LISTED, budget)?);
            lines.push(Line::new(line).tone(if word == element { Tone::Active } else { Tone::Plain }));
        }
        Ok(Panel::lines("Permutations", lines))
    }

    fn for_gap(&self, budget: &mut Budget) -> Result<String, Limit> {
        let mut permutations = Vec::new();
        for letter in self.group.alphabet.letters().step_by(2) {
            permutations.push(self.cycles(&[letter], ",", MOST_SAVED, budget)?);
        }
        Ok(format!("G := Group([\n  {}\n], ());\n", permutations.join(",\n  ")))
    }
}
