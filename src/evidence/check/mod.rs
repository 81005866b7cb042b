//! The checker. It searches for nothing and calls no solver: it takes the presentation from the certificate itself,
//! replays steps, and tests the relations in a model. Anything in the JSON may be forged.

mod answer;
mod json;
mod matrices;
mod model;
mod prefixes;
mod read;
mod refusal;
mod rules;
mod shortcuts;
mod statement;
mod verify;

pub(crate) use answer::{check, read};
pub(crate) use refusal::Refusal;
pub(crate) use verify::verify;
