//! The `word-tree` view, and the tree of irreducible words that `enumerate` draws too.

use super::setup::{Language, Setup, Source};
use super::{rule_list, toned};
use crate::budget::Budget;
use crate::error::{Error, Limit};
use crate::rewriting::DeglexEnumerate;
use crate::scenes::catalogue::{Param, View};
use crate::scenes::model::{Action, Edge, Graph, Layout, Panel, Scene, Tone, Vertex};
use crate::scenes::{Context, text};
use crate::words::{Alphabet, Letter, Word, shortlex};

const MOST_NODES: usize = 300;
const MOST_DEPTH: usize = 40;
/// The labels of a wider fan of edges would collide. Each word ends in the letter of its edge anyway.
const MOST_LABELLED_LETTERS: usize = 3;
/// The depth to which a thin tree is shown unasked.
const USUAL_DEPTH: usize = 8;

/// The first irreducible words in shortlex order.
pub(super) struct WordTree {
    pub(super) words: Vec<Word>,
    /// Whether these are all the words up to the depth that was asked for.
    pub(super) is_whole: bool,
}

impl WordTree {
    pub(super) fn new(language: &Language, depth: usize, most: usize, budget: &mut Budget) -> Result<Self, Limit> {
        let (mut deglex, mut words) = (DeglexEnumerate::new(depth), Vec::new());
        while let Some(word) = deglex.next(language.gilman.graph(), budget)? {
            if words.len() == most {
                return Ok(Self { words, is_whole: false });
            }
            words.push(word.to_vec());
        }
        Ok(Self { words, is_whole: true })
    }

    /// The greatest depth at which every level, with gaps between its words, is at most `width` letters wide.
    pub(super) fn fitting_depth(language: &Language, width: usize, budget: &mut Budget) -> Result<usize, Limit> {
        let counts = language.gilman.growth(USUAL_DEPTH, budget)?;
        let fits =
            counts.iter().zip(2..).take_while(|&(count, each)| count.bits() > 0 && *count <= (width / each).into());
        Ok(fits.count().max(2) - 1)
    }

    pub(super) fn graph(&self, alphabet: &Alphabet, tone: &dyn Fn(&[Letter]) -> Tone) -> Graph {
        let mut graph = Graph::new(Layout::Tree);
        for (place, word) in self.words.iter().enumerate() {
            let tone = tone(word);
            graph.nodes.push(Vertex::new(place, text::word(alphabet, word)).tone(tone));
            if let Some((&last, prefix)) = word.split_last() {
                let parent = self.words.partition_point(|other| shortlex(other, prefix).is_lt());
                let mut edge = Edge { undirected: true, ..Edge::letter(parent, place, alphabet, last) };
                if alphabet.len() > MOST_LABELLED_LETTERS {
                    edge.label.clear();
                }
                graph.edges.push(edge.tone(if tone == Tone::Dim { tone } else { Tone::Plain }));
            }
        }
        graph
    }
}

/// Reads the rules and the order, then the depth, whose default depends on them.
pub(super) fn read_controls(
    cx: &mut Context,
    width: usize,
    least_usual: usize,
) -> Result<(Setup, std::rc::Rc<Language>, usize), Error> {
    let source = Source::choose(cx);
    let setup = Setup::read(cx, false)?;
    let language = setup.language(cx, source)?;
    let usual = WordTree::fitting_depth(&language, width, cx.budget)?.max(least_usual);
    Ok((setup, language, cx.number(Param::Depth, "Longest word", 1..=MOST_DEPTH, usual)))
}

pub(crate) fn view(cx: &mut Context) -> Result<Scene, Error> {
    let (setup, language, depth) = read_controls(cx, 48, 1)?;
    let (alphabet, system) = (language.alphabet(), &language.rules.system);
    let chosen = cx.param(Param::Element).and_then(|typed| setup.presentation.read_word(typed, &mut Vec::new()).ok());
    let chosen = chosen.map(|word| system.reduce(&word, cx.budget)).transpose()?;
    let cycle = language.gilman.cycle();
    let endless: Word =
        cycle.iter().flat_map(|(stem, cycle)| stem.iter().chain(cycle.iter().cycle())).take(depth).copied().collect();
    let tree = WordTree::new(&language, depth, MOST_NODES, cx.budget)?;
    let mut graph = tree.graph(alphabet, &|word| match &chosen {
        Some(chosen) if chosen.starts_with(word) => Tone::Good,
        _ if cycle.is_some() && endless.starts_with(word) => Tone::Active,
        _ => Tone::Plain,
    });
    for (node, word) in graph.nodes.iter_mut().zip(&tree.words) {
        node.action = Some(Box::new(Action::set(
            Param::Element,
            if word.is_empty() { String::new() } else { alphabet.spell(word) },
        )));
    }
    let mut sentence = "Each irreducible word hangs under the word without its last letter. ".to_owned();
    sentence += &match (&cycle, language.gilman.count(cx.budget)?) {
        (Some(cycle), _) => {
            format!("The branch through the words {} never ends.", super::endless(alphabet, cycle, Tone::Active))
        }
        (None, count) => {
            let root = if language.is_semigroup() { ", of which the empty word is no element" } else { "" };
            format!("The whole tree has {}{root}.", text::strong(&text::count(count.unwrap_or_default(), "word")))
        }
    };
    sentence += &language.rules.caveat();
    let mut note = match tree.is_whole {
        true => format!("All {} of length at most {depth}.", text::count(tree.words.len(), "word")),
        false => format!("Only the first {MOST_NODES} words are drawn."),
    };
    if let Some(chosen) = &chosen {
        note += &format!(" The chosen word rewrites to {}.", toned(alphabet, chosen, Tone::Good));
    }
    let scene = Scene::new(sentence)
        .main(Panel::new("The tree of irreducible words", graph).note(note))
        .side(rule_list("Rules", alphabet, system.rules(), &|_| Tone::Plain))
        .button("Walk through it", Action::view(View::Enumerate));
    Ok(setup.offer_more(scene, &language.rules))
}
