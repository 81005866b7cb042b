//! Why a certificate was not accepted.

use crate::error::Limit;

#[derive(Debug)]
pub(crate) enum Refusal {
    /// A full sentence in plain text.
    Invalid(String),
    Limit(Limit),
}

impl From<Limit> for Refusal {
    fn from(limit: Limit) -> Self {
        Self::Limit(limit)
    }
}

macro_rules! require {
    ($condition:expr, $($reason:tt)*) => {
        if !$condition {
            return Err($crate::evidence::check::refusal::Refusal::Invalid(format!($($reason)*)));
        }
    };
}
pub(super) use require;
