//! Certificates for users of the library.

use std::fmt;

use num_bigint::BigUint;
use serde_json::Value;

use super::certify::{prove_comparison, prove_size};
use super::check::{Refusal, check, read};
use super::proof::{Conclusion, Proof};
use crate::budget::{Budget, Limits};
use crate::error::{Error, InputError};
use crate::presentation::Presentation;
use crate::solver::{Method, Solver};

/// A presentation, a claim about it and a proof, as JSON. It is printed with `Display` and read with `parse`.
///
/// ```
/// use monoidlab::{Certificate, Claim, Limits, Presentation, Validity};
///
/// let group: Presentation = "group < a, b | a^2, b^3, (ab)^5 >".parse()?;
/// let saved = Certificate::of_size(&group, Limits::default())?.to_string();
/// let validity = saved.parse::<Certificate>()?.check(Limits::default())?;
/// assert_eq!(validity, Validity::Valid("The group has exactly 60 elements.".into()));
///
/// let forged: Certificate = saved.replace(r#""size":"60""#, r#""size":"30""#).parse()?;
/// assert_eq!(forged.presentation(Limits::default())?, group);
/// assert_eq!(forged.claim(Limits::default())?, Claim::Finite(30u32.into()));
/// assert!(matches!(forged.check(Limits::default())?, Validity::Invalid(_)));
/// # Ok::<(), monoidlab::Error>(())
/// ```
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Certificate(pub(crate) Value);

/// What a certificate says of its presentation. Words are given as text that reads back.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub enum Claim {
    /// The two words are one element.
    Equal(String, String),
    /// The two words are different elements.
    Different(String, String),
    /// There are exactly this many elements.
    Finite(BigUint),
    /// There are infinitely many elements.
    Infinite,
}

/// What the checker found.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub enum Validity {
    /// The claim, given as a sentence, is proved for the presentation in the certificate.
    Valid(String),
    /// The proof fails for the reason given. The claim may still be true.
    Invalid(String),
}

impl Certificate {
    /// Finds the number of elements of a monoid, semigroup or group, and proves it.
    pub fn of_size(presentation: &Presentation, limits: Limits) -> Result<Self, Error> {
        let (mut solver, budget) = (Solver::new(presentation, Method::Auto), &mut Budget::new(limits));
        let verdict = solver.size(budget)?;
        Ok(Self(prove_size(presentation, &mut solver, &verdict, budget)?.to_json(presentation, budget)?))
    }

    /// Finds whether two words are equal or different, and proves it.
    pub fn of_words(presentation: &Presentation, u: &str, v: &str, limits: Limits) -> Result<Self, Error> {
        let (u, v) = (presentation.read_word(u, &mut Vec::new())?, presentation.read_word(v, &mut Vec::new())?);
        let (mut solver, budget) = (Solver::new(presentation, Method::Auto), &mut Budget::new(limits));
        let comparison = solver.equal(&u, &v, budget)?;
        let proof = prove_comparison(presentation, &mut solver, [&u, &v], &comparison, budget)?;
        Ok(Self(proof.to_json(presentation, budget)?))
    }

    /// The presentation that the certificate speaks of. It is an error if the JSON is no certificate.
    pub fn presentation(&self, limits: Limits) -> Result<Presentation, Error> {
        Ok(self.read(limits)?.0)
    }

    /// What the certificate claims. Whether it proves that is for [`Self::check`] to say.
    pub fn claim(&self, limits: Limits) -> Result<Claim, Error> {
        let (Presentation { alphabet, .. }, proof) = self.read(limits)?;
        Ok(match proof.conclusion() {
            Conclusion::Equal([u, v]) => Claim::Equal(alphabet.spell(u), alphabet.spell(v)),
            Conclusion::Different([u, v]) => Claim::Different(alphabet.spell(u), alphabet.spell(v)),
            Conclusion::Finite(size) => Claim::Finite(size.clone()),
            Conclusion::Infinite => Claim::Infinite,
        })
    }

    fn read(&self, limits: Limits) -> Result<(Presentation, Proof), Error> {
        read(&self.0, &mut Budget::new(limits)).map_err(|refusal| match refusal {
            Refusal::Invalid(reason) => InputError::new(reason).into(),
            Refusal::Limit(limit) => limit.into(),
        })
    }

    /// Verifies the proof, without any of the code that found it.
    pub fn check(&self, limits: Limits) -> Result<Validity, Error> {
        match check(&self.0, &mut Budget::new(limits)) {
            Ok((presentation, proof)) => Ok(Validity::Valid(proof.claim(&presentation))),
            Err(Refusal::Invalid(reason)) => Ok(Validity::Invalid(reason)),
            Err(Refusal::Limit(limit)) => Err(limit.into()),
        }
    }
}

impl fmt::Display for Certificate {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(out)
    }
}

/// Any JSON is read. Whether it is a certificate is for [`Certificate::check`] to say.
impl std::str::FromStr for Certificate {
    type Err = InputError;

    fn from_str(text: &str) -> Result<Self, InputError> {
        serde_json::from_str(text.trim_start_matches('\u{feff}'))
            .map(Self)
            .map_err(|fault| InputError::new(format!("A certificate is JSON, and this is not: {fault}.")))
    }
}
