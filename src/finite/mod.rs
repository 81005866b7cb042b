//! A finite monoid or semigroup, held as its Cayley graphs (Froidure and Pin, *Algorithms for computing finite
//! semigroups*, 1997).

mod components;
mod from_rules;
mod green;
mod monoid;
mod order;
#[cfg(test)]
mod tests;
mod tree;

pub(crate) use components::strong_components;
pub(crate) use from_rules::cayley_graph;
pub(crate) use green::Green;
pub(crate) use monoid::FiniteMonoid;
pub(crate) use order::DOrder;
pub(crate) use tree::Tree;
