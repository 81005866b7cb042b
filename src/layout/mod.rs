//! Coordinates for graphs. The same graph always gets the same ones.

mod bertault;
pub(crate) mod cayley;
mod embedding;
mod geometry;
mod orient;
mod placing;
mod polygons;
mod radial;
mod scaling;
mod schlegel;
mod simple_graph;
mod spacing;
mod stress;
#[cfg(test)]
mod tests;
mod tutte;

pub(crate) use geometry::{Point, Vector, centre};
pub(crate) use placing::{Motion, place};
pub(crate) use polygons::{MapDrawing, Side};
