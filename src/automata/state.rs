//! The states of automata.

use crate::words::{LabelledGraph, node_type};

node_type! {
    /// A state of an automaton. A deterministic one starts at [`State::ROOT`].
    State
}

/// The arrows of a deterministic automaton.
pub(crate) type StateGraph = LabelledGraph<State>;
