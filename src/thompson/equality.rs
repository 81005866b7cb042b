//! The word problem of M(k,1) (Birget, Theorems 4.11 and 4.12), without building any table.

use super::code::Word;
use super::multiply::{Direction, evaluate};
use super::product::Product;
use super::race::race;
use super::search;
use super::store::Store;
use crate::budget::Budget;
use crate::error::{Limit, Resource};

#[derive(Debug, Clone, Copy)]
pub(super) enum Method {
    Automata(Direction),
    Search,
}

pub(super) const METHODS: [Method; 3] =
    [Method::Search, Method::Automata(Direction::FromTheLeft), Method::Automata(Direction::AsTheyAct)];

/// An input on which the products differ however it is extended, or `None` when they are equal.
pub(crate) fn witness(u: &Product, v: &Product, budget: &mut Budget) -> Result<Option<Word>, Limit> {
    let found = if u.wide_factor().or(v.wide_factor()).is_some() {
        race(&METHODS, budget, &mut |method, work, budget| attempt(u, v, method, work, budget))?
    } else {
        attempt(u, v, Method::Automata(Direction::FromTheLeft), u64::MAX, budget)?
    };
    let Some(witness) = found else { return Ok(None) };
    match padded(witness.clone(), u, v, budget) {
        // The short witness is still one for the maximal extensions.
        Err(limit) if limit.resource == Resource::Memory => Ok(Some(witness)),
        padded => padded.map(Some),
    }
}

/// Adds zeros until the witness is long enough to be run through both products factor by factor.
pub(crate) fn padded(mut witness: Word, u: &Product, v: &Product, budget: &mut Budget) -> Result<Word, Limit> {
    u.run_padded(&mut witness, budget)?;
    v.run_padded(&mut witness, budget)?;
    Ok(witness)
}

pub(super) fn attempt(
    u: &Product,
    v: &Product,
    method: Method,
    seed: u64,
    budget: &mut Budget,
) -> Result<Option<Word>, Limit> {
    let Method::Automata(direction) = method else { return search::witness(u, v, seed, budget) };
    let mut store = Store::new(u.k);
    let (u, v) = (evaluate(&mut store, u, direction, budget)?, evaluate(&mut store, v, direction, budget)?);
    store.witness(u, v, budget)
}
