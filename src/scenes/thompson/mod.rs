//! The views of the Thompson–Higman lab.

mod acyclic;
pub(super) mod apply;
pub(super) mod classify;
pub(super) mod codes;
pub(super) mod compose;
pub(super) mod element;
pub(super) mod equal;
pub(super) mod factor;
pub(super) mod growth;
mod input;
mod interval;
pub(super) mod palette;
pub(super) mod preimages;
pub(super) mod summary;
#[cfg(test)]
mod tests;
mod trees;
mod witness;
mod wording;
