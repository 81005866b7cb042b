//! The verdict, the word problem, and the elements as a graph, a table, a list and an egg-box diagram.

mod arrows;
mod ball;
pub(super) mod cayley;
mod colouring;
mod cosets;
mod egg_box;
mod labels;
mod mosaic;
mod neighbourhood;
pub(super) mod normal_forms;
mod picture;
mod shared;
pub(super) mod structure;
pub(super) mod table;
#[cfg(test)]
mod tests;
pub(super) mod verdict;
mod whole;

pub(super) use cosets::{Chosen, finite_group};
pub(super) use labels::Labels;
pub(super) use shared::{all_elements, choose, chosen, green, solver};
use shared::{empty, two_letters};
