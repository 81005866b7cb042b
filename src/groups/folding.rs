//! Stallings's folding of a subgroup of a free group ("Topology of finite graphs", 1983), one pair of edges at a time.

use crate::words::{Letter, Node, Word, freely_reduce, invert};

/// Its letter is a generator, never an inverse.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) struct Arc {
    pub(crate) from: Node,
    pub(crate) letter: Letter,
    pub(crate) to: Node,
}

impl Arc {
    fn new(from: Node, letter: Letter, to: Node) -> Self {
        if letter < letter.inverse() {
            Self { from, letter, to }
        } else {
            Self { from: to, letter: letter.inverse(), to: from }
        }
    }

    /// The two ways to walk it.
    fn walks(self) -> [(Node, Letter, Node); 2] {
        [(self.from, self.letter, self.to), (self.to, self.letter.inverse(), self.from)]
    }
}

/// Two arcs by which one letter can be read from one node.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Fold {
    pub(crate) node: Node,
    pub(crate) letter: Letter,
    /// Their places in the list.
    pub(crate) arcs: [usize; 2],
    /// Where they lead, the lesser first. It is the one that stays.
    pub(crate) ends: [Node; 2],
}

/// The walks from the root to itself spell the elements of the subgroup.
#[derive(Debug, Clone)]
pub(crate) struct Folding {
    pub(crate) nodes: Vec<Node>,
    pub(crate) arcs: Vec<Arc>,
}

impl Folding {
    /// A loop at the root for each word.
    pub(crate) fn bouquet(words: &[Word]) -> Self {
        let mut folding = Self { nodes: vec![Node::ROOT], arcs: Vec::new() };
        for word in words.iter().map(|word| freely_reduce(word)) {
            let mut from = Node::ROOT;
            for (place, &letter) in word.iter().enumerate() {
                let to = if place + 1 == word.len() { Node::ROOT } else { Node::new(folding.nodes.len()) };
                folding.nodes.extend(Some(to).filter(|&to| to != Node::ROOT));
                folding.arcs.push(Arc::new(from, letter, to));
                from = to;
            }
        }
        folding
    }

    /// Each arc at a node: its place, the letter that it reads from there, and its other end.
    fn leaving(&self, node: Node) -> impl Iterator<Item = (usize, Letter, Node)> {
        let walks = self.arcs.iter().enumerate().flat_map(|(place, arc)| arc.walks().map(|walk| (place, walk)));
        walks.filter(move |(_, (from, ..))| *from == node).map(|(place, (_, letter, to))| (place, letter, to))
    }

    /// The fold at the least node that has one.
    pub(crate) fn next_fold(&self) -> Option<Fold> {
        self.nodes.iter().find_map(|&node| {
            self.leaving(node).find_map(|(first, letter, end)| {
                let (second, _, other_end) = self.leaving(node).find(|other| other.0 > first && other.1 == letter)?;
                Some(Fold { node, letter, arcs: [first, second], ends: [end.min(other_end), end.max(other_end)] })
            })
        })
    }

    pub(crate) fn fold(&mut self, fold: &Fold) {
        let [kept, gone] = fold.ends;
        self.arcs.remove(fold.arcs[1]);
        self.nodes.retain(|&node| node != gone || gone == kept);
        for end in self.arcs.iter_mut().flat_map(|arc| [&mut arc.from, &mut arc.to]).filter(|end| **end == gone) {
            *end = kept;
        }
    }

    /// The arcs by which a folded graph reads as much of a reduced word as it can, and the node that they lead to.
    pub(crate) fn read(&self, word: &[Letter]) -> (Vec<usize>, Node) {
        let mut arcs = Vec::new();
        let mut node = Node::ROOT;
        for &letter in word {
            let Some((place, _, to)) = self.leaving(node).find(|arc| arc.1 == letter) else { break };
            arcs.push(place);
            node = to;
        }
        (arcs, node)
    }

    /// Free generators of the subgroup, once the graph is folded: one for each arc outside a spanning tree.
    pub(crate) fn basis(&self) -> Vec<Word> {
        let mut tree = vec![(Node::ROOT, Word::new())];
        let mut done = 0;
        while let Some((node, word)) = tree.get(done).cloned() {
            for (_, letter, to) in self.leaving(node) {
                if tree.iter().all(|(reached, _)| *reached != to) {
                    tree.push((to, [&word[..], &[letter]].concat()));
                }
            }
            done += 1;
        }
        let walk_to = |node| &tree.iter().find(|(reached, _)| *reached == node).expect("the graph is connected").1[..];
        let circuit = |arc: &Arc| freely_reduce(&[walk_to(arc.from), &[arc.letter], &invert(walk_to(arc.to))].concat());
        self.arcs.iter().map(circuit).filter(|word| !word.is_empty()).collect()
    }

    /// In a folded graph, a node and a letter that cannot be read from it. There is one just when the index is infinite.
    pub(crate) fn gap(&self, letters: usize) -> Option<(Node, Letter)> {
        let mut pairs = self.nodes.iter().flat_map(|&node| (0..letters).map(move |letter| (node, Letter::new(letter))));
        pairs.find(|&(node, letter)| self.leaving(node).all(|arc| arc.1 != letter))
    }
}
