//! Thompson–Higman monoids for users of the library.

use super::element::Element;
use super::read::Definitions;
use super::{code, equality, table};
use crate::budget::{Budget, Limits};
use crate::error::{Error, Limit};

/// A Thompson–Higman monoid M(k,1) with some named elements. In a product the last factor acts first.
///
/// ```
/// use monoidlab::{Limits, ThompsonHigman};
///
/// let limits = Limits::default();
/// let monoid = ThompsonHigman::read("k = 2; f = {0 -> 00, 1 -> 0}", limits)?;
/// assert_eq!(monoid.table("f push", limits)?, [(String::new(), "00".to_owned())]);
/// assert_eq!(monoid.witness("pop push", "1", limits)?, None);
/// assert_eq!(monoid.witness("push pop", "1", limits)?.as_deref(), Some("1"));
/// # Ok::<(), monoidlab::Error>(())
/// ```
#[derive(Debug, Clone)]
pub struct ThompsonHigman {
    definitions: Definitions,
}

impl ThompsonHigman {
    /// Reads `k` and definitions such as `f = {0 -> 00, 1 -> 0}` and `g = f^2 A^-1`, one on each line.
    pub fn read(text: &str, limits: Limits) -> Result<Self, Error> {
        Ok(Self { definitions: Definitions::read(text, &mut Budget::new(limits))? })
    }

    /// The maximal essential extension of a product, in shortlex order of the domain words.
    pub fn table(&self, product: &str, limits: Limits) -> Result<Vec<(String, String)>, Error> {
        let budget = &mut Budget::new(limits);
        let element = Element::of(&self.definitions.product(product, budget)?, usize::MAX, 0, budget)?;
        if !element.is_listed() {
            return Err(Limit::method("The table is too large to list within the memory limit.").into());
        }
        Ok(element.rows.iter().map(table::Row::digits).collect())
    }

    /// An input on which two products differ however it is extended, or `None` when they are equal.
    pub fn witness(&self, u: &str, v: &str, limits: Limits) -> Result<Option<String>, Error> {
        let budget = &mut Budget::new(limits);
        let (u, v) = (self.definitions.product(u, budget)?, self.definitions.product(v, budget)?);
        Ok(equality::witness(&u, &v, budget)?.map(|word| code::digits(&word)))
    }
}
