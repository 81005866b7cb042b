//! Certificates for two words of an inverse monoid with idempotent relators, from Benois's construction.

use super::proof::{Proof, Shortcuts, idempotent_relator};
use crate::automata::{Nfa, State};
use crate::budget::Budget;
use crate::error::Limit;
use crate::inverse::Benois;
use crate::presentation::Presentation;
use crate::words::Letter;

/// Nothing if a relation is of another form.
pub(super) fn prove_by_shortcuts(
    presentation: &Presentation,
    [u, v]: [&[Letter]; 2],
    are_equal: bool,
    budget: &mut Budget,
) -> Result<Option<Proof>, Limit> {
    let Some(relator) = idempotent_relator(presentation) else { return Ok(None) };
    budget.room_for(relator.len().saturating_mul(100))?;
    let mut places = Nfa::new(relator.len() + 1, presentation.alphabet.len());
    for (place, &letter) in relator.iter().enumerate() {
        places.add_arrow(State::new(place), Some(letter), State::new(place + 1));
        places.add_arrow(State::new(place + 1), None, State::new(0));
    }
    let mut benois = Benois::new(places, budget)?;
    let mut shortcuts = Vec::new();
    while let Some(shortcut) = benois.step(budget)? {
        shortcuts.push((shortcut.from.index(), shortcut.to.index()));
    }
    Ok(Some(Proof::Shortcuts(Shortcuts { u: u.to_vec(), v: v.to_vec(), are_equal, shortcuts })))
}
