//! The kinds of arrow in a Cayley graph. The user may hide a generator's, or add those of any word.

use crate::budget::Budget;
use crate::error::{Error, InputError, Limit};
use crate::presentation::{Kind, Presentation};
use crate::scenes::Context;
use crate::scenes::catalogue::Param;
use crate::words::{Letter, Node, Word, WordGraph};

/// The page has ten colours for arrows.
const MOST_ADDED: usize = 8;
const LONGEST_ADDED: usize = 100;
/// The control shows the generators as its default if there are no more.
const MOST_LISTED: usize = 12;

pub(super) struct Arrow {
    pub(super) word: Word,
    pub(super) colour: u32,
    pub(super) is_inverse: bool,
    pub(super) is_hidden: bool,
}

/// A graph made by [`Self::graph`] has a letter for each of these.
pub(super) struct Arrows {
    pub(super) kinds: Vec<Arrow>,
    /// Tells one choice from another in the cache.
    pub(super) key: String,
}

/// Where an arrow for a word leads from a node, if that is in the picture.
pub(super) type Follow<'a> = &'a mut dyn FnMut(Node, &[Letter], &mut Budget) -> Result<Option<Node>, Limit>;

impl Arrows {
    /// An inverse needs no arrows of its own in a group, or where it acts as its generator does.
    pub(super) fn of_generators(presentation: &Presentation, acts_as_inverse: &dyn Fn(Letter) -> bool) -> Self {
        let alphabet = &presentation.alphabet;
        let is_implied = |x: Letter| alphabet.is_inverse(x) && (presentation.kind == Kind::Group || acts_as_inverse(x));
        let arrow = |letter: Letter| Arrow {
            word: vec![letter],
            colour: alphabet.generator(letter) as u32,
            is_inverse: alphabet.is_inverse(letter),
            is_hidden: false,
        };
        Self {
            kinds: alphabet.letters().filter(|&letter| !is_implied(letter)).map(arrow).collect(),
            key: String::new(),
        }
    }

    /// Shows the control, which lists the words that get arrows. Gives its text unless that is the default.
    pub(super) fn control(cx: &mut Context, presentation: &Presentation) -> Option<String> {
        let names = presentation.alphabet.generators();
        let default = if names.len() > MOST_LISTED { String::new() } else { names.join(", ") };
        Some(cx.text(Param::Arrows, "Arrows for", &default)).filter(|typed| *typed != default)
    }

    /// Hides the arrows of generators that are not among the words of `typed`, and adds arrows for the other words.
    pub(super) fn only(
        mut self,
        typed: Option<&str>,
        presentation: &Presentation,
        notes: &mut Vec<String>,
    ) -> Result<Self, Error> {
        let Some(typed) = typed else { return Ok(self) };
        let alphabet = &presentation.alphabet;
        let words = presentation.read_words(typed, notes).map_err(|fault| fault.in_field(Param::Arrows))?;
        let usual = self.kinds.len();
        for arrow in &mut self.kinds {
            let generator = alphabet.letter(arrow.colour as usize);
            arrow.is_hidden = !words.iter().any(|word| *word == arrow.word || *word == [generator]);
        }
        for word in words {
            if self.kinds.iter().any(|arrow| arrow.word == word) {
                continue;
            }
            let added = self.kinds.len() - usual;
            if added == MOST_ADDED || word.len() > LONGEST_ADDED {
                let message =
                    format!("Arrows can be added for {MOST_ADDED} words, of up to {LONGEST_ADDED} letters each.");
                return Err(InputError::new(message).in_field(Param::Arrows).into());
            }
            let colour = (alphabet.generators().len() + added) as u32;
            self.kinds.push(Arrow { word, colour, is_inverse: false, is_hidden: false });
        }
        typed.clone_into(&mut self.key);
        Ok(self)
    }

    /// The kind of arrow, if any, that each of so many letters follows.
    pub(super) fn by_letter(&self, letters: usize) -> Vec<Option<Letter>> {
        let mut kinds = vec![None; letters];
        for (kind, arrow) in self.kinds.iter().enumerate() {
            if let [letter] = arrow.word[..] {
                kinds[letter.index()] = Some(Letter::new(kind));
            }
        }
        kinds
    }

    /// The arcs of all the arrows, hidden or not.
    pub(super) fn graph(&self, nodes: usize, follow: Follow, budget: &mut Budget) -> Result<WordGraph, Limit> {
        arcs(&self.kinds.iter().map(|arrow| &arrow.word[..]).collect::<Vec<_>>(), nodes, follow, budget)
    }

    /// The same in a graph that has an arc for each letter.
    pub(super) fn within(&self, graph: &WordGraph, on_left: bool, budget: &mut Budget) -> Result<WordGraph, Limit> {
        self.graph(graph.node_count(), &mut |from, word, _| Ok(walk(graph, from, word, on_left)), budget)
    }

    pub(super) fn shown(&self) -> Vec<&[Letter]> {
        self.kinds.iter().filter(|arrow| !arrow.is_hidden).map(|arrow| &arrow.word[..]).collect()
    }
}

/// The graph with one letter for each of the words.
pub(super) fn arcs(words: &[&[Letter]], nodes: usize, follow: Follow, budget: &mut Budget) -> Result<WordGraph, Limit> {
    let mut graph = WordGraph::new(nodes, words.len());
    for from in graph.nodes() {
        for (kind, word) in words.iter().enumerate() {
            budget.spend(4 + word.len())?;
            if let Some(to) = follow(from, word, budget)? {
                graph.set_target(from, Letter::new(kind), to);
            }
        }
    }
    Ok(graph)
}

/// A left Cayley graph reads a word from its end.
pub(super) fn walk(graph: &WordGraph, from: Node, word: &[Letter], on_left: bool) -> Option<Node> {
    match on_left {
        true => word.iter().rev().try_fold(from, |node, &letter| graph.target(node, letter)),
        false => graph.walk(from, word),
    }
}
