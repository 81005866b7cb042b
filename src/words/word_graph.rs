//! Graphs whose arcs carry letters, and the types that number their nodes.

use std::marker::PhantomData;

use super::Letter;

/// What numbers the nodes of a [`LabelledGraph`]. Elements, states and rows have a type each, so that none can be
/// taken for another.
pub(crate) trait NodeType: Copy + Eq {
    fn numbered(index: usize) -> Self;
    fn number(self) -> usize;
}

/// Declares a [`NodeType`].
macro_rules! node_type {
    ($(#[$doc:meta])* $name:ident) => {
        $(#[$doc])*
        #[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
        #[repr(transparent)]
        pub(crate) struct $name(pub(crate) u32);

        impl $name {
            /// Where the empty word ends.
            pub(crate) const ROOT: Self = Self(0);

            #[inline(always)]
            pub(crate) fn new(index: usize) -> Self {
                Self(index as u32)
            }

            #[inline(always)]
            pub(crate) fn index(self) -> usize {
                self.0 as usize
            }
        }

        impl $crate::words::NodeType for $name {
            #[inline(always)]
            fn numbered(index: usize) -> Self {
                Self::new(index)
            }

            #[inline(always)]
            fn number(self) -> usize {
                self.index()
            }
        }
    };
}
pub(crate) use node_type;

node_type! {
    /// A node of a [`WordGraph`].
    Node
}

/// A graph with at most one arc from each node for each letter, as one flat table.
#[derive(Debug, Clone, PartialEq, Eq)]
pub(crate) struct LabelledGraph<N> {
    letters: usize,
    nodes: usize,
    targets: Vec<u32>,
    node: PhantomData<N>,
}

pub(crate) type WordGraph = LabelledGraph<Node>;

impl<N: NodeType> LabelledGraph<N> {
    /// The entry of a missing arc.
    pub(crate) const NO_ARC: u32 = u32::MAX;

    /// Nodes without arcs.
    pub(crate) fn new(nodes: usize, letters: usize) -> Self {
        Self::from_table(nodes, letters, vec![Self::NO_ARC; nodes * letters])
    }

    /// Takes over a table with a row of targets for each node.
    pub(crate) fn from_table(nodes: usize, letters: usize, targets: Vec<u32>) -> Self {
        assert_eq!(targets.len(), nodes * letters);
        Self { letters, nodes, targets, node: PhantomData }
    }

    /// The same graph, with its nodes taken as things of another kind.
    pub(crate) fn retyped<M: NodeType>(self) -> LabelledGraph<M> {
        LabelledGraph::from_table(self.nodes, self.letters, self.targets)
    }

    pub(crate) fn node_count(&self) -> usize {
        self.nodes
    }

    pub(crate) fn letter_count(&self) -> usize {
        self.letters
    }

    pub(crate) fn nodes(&self) -> impl DoubleEndedIterator<Item = N> + Clone + use<N> {
        (0..self.nodes).map(N::numbered)
    }

    pub(crate) fn add_node(&mut self) -> N {
        self.targets.resize(self.targets.len() + self.letters, Self::NO_ARC);
        self.nodes += 1;
        N::numbered(self.nodes - 1)
    }

    pub(crate) fn set_target(&mut self, from: N, letter: Letter, to: N) {
        self.targets[from.number() * self.letters + letter.index()] = to.number() as u32;
    }

    #[inline(always)]
    pub(crate) fn target(&self, from: N, letter: Letter) -> Option<N> {
        let to = self.targets[from.number() * self.letters + letter.index()];
        (to != Self::NO_ARC).then_some(N::numbered(to as usize))
    }

    /// The arcs that leave a node, in the order of their letters.
    pub(crate) fn arcs(&self, from: N) -> impl Iterator<Item = (Letter, N)> + '_ {
        (0..self.letters).map(Letter::new).filter_map(move |letter| Some((letter, self.target(from, letter)?)))
    }

    /// Where the walk that spells `word` ends, if all its arcs exist.
    pub(crate) fn walk(&self, from: N, word: &[Letter]) -> Option<N> {
        word.iter().try_fold(from, |node, &letter| self.target(node, letter))
    }
}
