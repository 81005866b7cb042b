//! A subgroup that the user has typed, and its cosets on either side.

use std::rc::Rc;

use crate::automata::LeastWords;
use crate::budget::{Budget, Progress};
use crate::enumeration::{Strategy, ToddCoxeter};
use crate::error::{InputError, Limit};
use crate::groups::Side;
use crate::presentation::Presentation;
use crate::scenes::catalogue::Param;
use crate::scenes::model::Line;
use crate::scenes::{Context, coset_list, text};
use crate::schedule::Advance;
use crate::tables::{NONE, filled};
use crate::words::{Alphabet, Letter, Node, Word, WordGraph};

const LONGEST_WORD: usize = 10_000;
/// Members are listed if the group has at most so many elements, and this much work finds them. It may be infinite.
const MOST_ELEMENTS: usize = 5_040;
const ELEMENTS_WORK: u64 = 2_000_000;

/// Reads the control `subgroup`. Generators that are the empty word are left out.
pub(super) fn read_subgroup(cx: &mut Context, group: &Presentation, typed: &str) -> Result<Vec<Word>, InputError> {
    let words = group.read_words(typed, &mut cx.notes).map_err(|fault| fault.in_field(Param::Subgroup))?;
    Ok(words.into_iter().filter(|word| !word.is_empty()).collect())
}

/// `H = ⟨a, b²⟩`.
pub(super) fn name_subgroup(alphabet: &Alphabet, generators: &[Word]) -> String {
    match generators {
        [] => format!("$H$\u{a0}=\u{a0}{{{}}}", alphabet.identity()),
        _ => format!("$H$\u{a0}=\u{a0}⟨{}⟩", text::list(generators.iter().map(|word| text::word(alphabet, word)))),
    }
}

/// The cosets on one side, in the order of their least words. A letter multiplies them on that side.
pub(super) struct Cosets {
    pub(super) group: Rc<Presentation>,
    pub(super) side: Side,
    pub(super) graph: WordGraph,
    /// The arc by which each coset's least word reaches it.
    tree: Vec<(Node, Letter)>,
    /// The least words of the first members of each coset. It is empty unless the group is small.
    members: Vec<Vec<Word>>,
    /// The order of the subgroup, if the members are known.
    pub(super) size: Option<usize>,
}

impl Cosets {
    /// `right` is the complete table of the right cosets, in standard order.
    pub(super) fn new(
        group: &Rc<Presentation>,
        right: WordGraph,
        side: Side,
        budget: &mut Budget,
    ) -> Result<Self, Limit> {
        let (graph, tree) = if side == Side::Left { mirrored(&right, budget)? } else { with_tree(right, budget)? };
        let mut cosets = Self { group: Rc::clone(group), side, graph, tree, members: Vec::new(), size: None };
        cosets.find_members(budget)?;
        Ok(cosets)
    }

    fn find_members(&mut self, budget: &mut Budget) -> Result<(), Limit> {
        let mut run = ToddCoxeter::new(&self.group, &[], Strategy::Auto);
        if run.advance(ELEMENTS_WORK, budget)? == Progress::Paused || run.live_nodes() > MOST_ELEMENTS {
            return Ok(());
        }
        let elements = run.into_graph(budget)?;
        let words = LeastWords::new(&elements, budget)?;
        self.members = vec![Vec::new(); self.graph.node_count()];
        for element in elements.nodes() {
            let word = words.word(element);
            budget.spend(4 * word.len())?;
            let coset = self.image(Node::ROOT, &word);
            let members = &mut self.members[coset.index()];
            members.extend((members.len() < coset_list::MOST_MEMBERS).then_some(word));
        }
        self.size = Some(elements.node_count() / self.graph.node_count());
        Ok(())
    }

    /// The letters of a word in the order in which they act: from the end that touches the coset.
    pub(super) fn acting(&self, word: &[Letter]) -> Word {
        if self.side == Side::Left { word.iter().rev().copied().collect() } else { word.to_vec() }
    }

    pub(super) fn target(&self, coset: Node, letter: Letter) -> Node {
        self.graph.target(coset, letter).expect("the table is complete")
    }

    pub(super) fn image(&self, coset: Node, word: &[Letter]) -> Node {
        match self.side {
            Side::Left => word.iter().rfold(coset, |coset, &letter| self.target(coset, letter)),
            Side::Right => word.iter().fold(coset, |coset, &letter| self.target(coset, letter)),
        }
    }

    /// The least word of a coset, unless it is too long to use.
    pub(super) fn word(&self, mut coset: Node) -> Option<Word> {
        let mut word = Word::new();
        while coset != Node::ROOT && word.len() < LONGEST_WORD {
            word.push(self.tree[coset.index()].1);
            coset = self.tree[coset.index()].0;
        }
        word.reverse();
        (coset == Node::ROOT).then(|| self.acting(&word))
    }

    pub(super) fn name(&self, coset: Node) -> String {
        self.word(coset).map_or("⋯".to_owned(), |word| coset_list::name(&self.group.alphabet, self.side, &word))
    }

    pub(super) fn line(&self, coset: Node) -> Line {
        let members = self.members.get(coset.index()).into_iter().flatten();
        let members = members.map(|word| text::word(&self.group.alphabet, word));
        coset_list::line(coset.index(), &self.name(coset), members, self.size.unwrap_or(0))
    }
}

type Tree = Vec<(Node, Letter)>;

fn with_tree(graph: WordGraph, budget: &mut Budget) -> Result<(WordGraph, Tree), Limit> {
    let words = LeastWords::new(&graph, budget)?;
    Ok((graph, words.parents))
}

/// The left cosets, each of which is the inverse of a right one. Least words grow at their front, so among those of
/// one length the new letter counts first.
fn mirrored(right: &WordGraph, budget: &mut Budget) -> Result<(WordGraph, Tree), Limit> {
    let letters = (0..right.letter_count()).map(Letter::new);
    let mut targets = filled(NONE, right.node_count() * right.letter_count(), budget)?;
    let mut numbers = filled(NONE, right.node_count(), budget)?;
    let mut inverses = vec![Node::ROOT];
    let mut tree = vec![(Node::ROOT, Letter::new(0))];
    numbers[0] = 0;
    let mut level = 0..1;
    while !level.is_empty() {
        for letter in letters.clone() {
            budget.spend(4 * level.len())?;
            for from in level.clone() {
                let inverse = right.target(inverses[from], letter.inverse()).expect("the table is complete");
                if numbers[inverse.index()] == NONE {
                    numbers[inverse.index()] = inverses.len() as u32;
                    inverses.push(inverse);
                    tree.push((Node::new(from), letter));
                }
                targets[from * right.letter_count() + letter.index()] = numbers[inverse.index()];
            }
        }
        level = level.end..inverses.len();
    }
    Ok((WordGraph::from_table(right.node_count(), right.letter_count(), targets), tree))
}
