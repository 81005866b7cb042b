//! What was read from the text of a presentation, and the same in other programs' forms.

pub(super) mod concrete;
pub(super) mod formats;
mod kinds;
pub(super) mod parameters;
mod sizes;
pub(super) mod summary;
#[cfg(test)]
mod tests;
