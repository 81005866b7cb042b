//! Drawings of Cayley graphs that show their algebra. A word graph here has one letter for each kind of arrow that is
//! drawn, and the nearest two nodes of a drawing are about 1 apart.

mod bends;
mod clusters;
mod group;
mod lattice;
mod levels;
mod orbits;
mod product;
mod rings;
mod strain;
mod symmetry;
#[cfg(test)]
mod tests;
mod tiling;
mod tree;
mod walks;

pub(crate) use bends::bends;
pub(crate) use group::{by_cosets, by_stress, group};
pub(crate) use lattice::lattice;
pub(crate) use levels::levels;
pub(crate) use tiling::Tiling;
pub(crate) use tree::tree;
pub(crate) use walks::reached;
