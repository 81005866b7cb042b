//! The cosets of a subgroup: the Schreier graph, and the permutations by which the generators act.

use std::cell::RefCell;
use std::rc::Rc;

use super::drawing::{self, Drawable, Marks};
use super::{name_subgroup, read_subgroup};
use crate::budget::Budget;
use crate::error::{Error, Limit};
use crate::presentation::{Kind, Presentation};
use crate::scenes::catalogue::{Param, View};
use crate::scenes::model::{Action, Line, Panel, Scene, Tone, Vertex};
use crate::scenes::{Context, text};
use crate::solver::CosetSearch;
use crate::words::{Letter, Node, Word, WordGraph};

/// The points that are printed of a permutation, and the cosets that are listed.
const MOST_LISTED: usize = 120;
/// The most points of all the permutations together that are offered as a file.
const MOST_SAVED: usize = 20_000;
const LONGEST_WORD: usize = 10_000;

struct Cosets {
    group: Rc<Presentation>,
    graph: WordGraph,
    /// The last arc of each coset's least word.
    tree: Vec<(Node, Letter)>,
    is_normal: bool,
}

pub(crate) fn view(cx: &mut Context) -> Result<Scene, Error> {
    let group = cx.presentation()?;
    if group.kind != Kind::Group {
        let sentence = "Only a group has cosets. For other presentations, Todd–Coxeter enumeration finds the elements.";
        return Ok(Scene::new(sentence).button("Watch Todd–Coxeter", Action::view(View::ToddCoxeter)));
    }
    let alphabet = &group.alphabet;
    let typed = cx.text(Param::Subgroup, "Subgroup", &alphabet.spell(&Word::from_iter(alphabet.letters().next())));
    let element = cx.text(Param::Element, "Element", alphabet.identity());
    let (subgroup, element) = (read_subgroup(cx, &group, &typed)?, cx.word(&group, Param::Element, &element)?);
    let name = name_subgroup(alphabet, &subgroup);
    let watch = Action::view(View::ToddCoxeter).and(Param::Subgroup, &typed);
    let search = cx.cached(&typed, |_| Ok(RefCell::new(CosetSearch::new(&group, &subgroup))))?;
    let cosets = cx.cached(&typed, |budget| Ok(Cosets::find(&group, &subgroup, &mut search.borrow_mut(), budget)?))?;
    let Some(cosets) = &*cosets else {
        let sentence = format!("{name} has {}, so its coset table never closes.", text::strong("infinite index"));
        return Ok(Scene::new(sentence).button("Watch the table grow", watch));
    };

    let mut walk = vec![Node::ROOT];
    element.iter().for_each(|&letter| walk.push(cosets.image(walk[walk.len() - 1], letter)));
    let end = walk[walk.len() - 1];
    let mut marks = Marks { nodes: vec![(end, Tone::Active)], arcs: Vec::new() };
    marks.walk(&walk, &element, Tone::Active);
    let remark = match &element[..] {
        [] => "Coset 1 is $H$, and each generator permutes the cosets by multiplying on the right".to_owned(),
        _ => format!(
            "The element {} lies in coset {}",
            text::word(alphabet, &element),
            text::mark(Tone::Active, &(end.0 + 1).to_string())
        ),
    };
    let index = text::strong(&format!("index {}", text::number(cosets.node_count())));
    let scene = Scene::new(format!(
        "{name} has {index} and is {}normal. {remark}.",
        if cosets.is_normal { "" } else { "not " }
    ))
    .main(drawing::picture("Schreier graph", cosets, &marks, None))
    .under(cosets.permutations(&element, cx.budget)?)
    .side(cosets.list(&marks))
    .button("Watch the enumeration", watch);
    if cosets.node_count().saturating_mul(alphabet.generators().len()) > MOST_SAVED {
        return Ok(scene);
    }
    Ok(scene.button("Save for GAP", Action::save("permutations.g", cosets.for_gap(cx.budget)?)))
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
        vec![self.image(from, letter)]
    }

    fn vertex(&self, node: Node) -> Vertex {
        let action =
            self.word(node).map(|word| Box::new(Action::set(Param::Element, self.group.alphabet.spell(&word))));
        Vertex { action, ..Vertex::new(node.index(), (node.0 + 1).to_string()).ends(node == Node::ROOT, false) }
    }
}

impl Cosets {
    /// Nothing if the index is infinite.
    fn find(
        group: &Rc<Presentation>,
        subgroup: &[Word],
        search: &mut CosetSearch,
        budget: &mut Budget,
    ) -> Result<Option<Self>, Limit> {
        let Some(graph) = search.table(budget)? else { return Ok(None) };
        let (mut tree, mut is_normal) = (vec![(Node::ROOT, Letter::new(0))], true);
        budget.reserve(&mut tree, graph.node_count())?;
        for from in graph.nodes() {
            budget.spend(graph.letter_count())?;
            for (letter, to) in graph.arcs(from) {
                if to.index() == tree.len() {
                    tree.push((from, letter));
                }
            }
            // A subgroup is normal exactly when it fixes every coset.
            for word in subgroup {
                budget.spend(if is_normal { word.len() } else { 1 })?;
                is_normal = is_normal && graph.walk(from, word) == Some(from);
            }
        }
        Ok(Some(Self { group: Rc::clone(group), graph, tree, is_normal }))
    }

    fn image(&self, coset: Node, letter: Letter) -> Node {
        self.graph.target(coset, letter).expect("the table is complete")
    }

    /// The least word of a coset, unless it is too long to use.
    fn word(&self, mut coset: Node) -> Option<Word> {
        let mut word = Word::new();
        while coset != Node::ROOT && word.len() < LONGEST_WORD {
            word.push(self.tree[coset.index()].1);
            coset = self.tree[coset.index()].0;
        }
        word.reverse();
        (coset == Node::ROOT).then_some(word)
    }

    fn list(&self, marks: &Marks) -> Panel {
        let cosets = drawing::listed(self, marks, MOST_LISTED);
        let lines = cosets.iter().map(|&coset| {
            let word = self.word(coset).map_or("⋯".to_owned(), |word| text::factor(&self.group.alphabet, &word));
            let Vertex { label, action, .. } = self.vertex(coset);
            Line { action, ..Line::new(format!("$H${word}")).lead(label).tone(marks.node(coset)) }
        });
        Panel { note: drawing::part_note(self, cosets.len()), ..Panel::lines("Cosets", lines) }
    }

    /// The permutation of a word in cycle notation, cut short after `most` points.
    fn cycles(&self, word: &[Letter], separator: &str, most: usize, budget: &mut Budget) -> Result<String, Limit> {
        let image = |coset| word.iter().fold(coset, |coset, &letter| self.image(coset, letter));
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
