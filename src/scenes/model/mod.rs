//! The parts of a scene. Every `String` that is shown is typeset text (see `text`) unless its comment says otherwise.

mod action;
mod figure;
mod graph;
mod scene;
mod table;
mod tone;

pub(crate) use action::*;
pub(crate) use figure::*;
pub(crate) use graph::*;
pub(crate) use scene::*;
pub(crate) use table::*;
pub(crate) use tone::Tone;
