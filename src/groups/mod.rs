//! Finite groups with their subgroups (Holt, Eick and O'Brien, *Handbook of Computational Group Theory*, 2005).

mod group;
mod subgroup;

pub(crate) use group::FiniteGroup;
pub(crate) use subgroup::{Cosets, Side, Subgroup};
