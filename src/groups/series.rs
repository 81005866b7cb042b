//! The centre, the derived series, and the properties of a finite group that follow from its normal subgroups.

use super::{FiniteGroup, Subgroup, prime_factors, prime_part};
use crate::budget::Budget;
use crate::error::Limit;
use crate::words::Node;

pub(crate) struct Facts {
    pub(crate) centre: Subgroup,
    pub(crate) derived: Subgroup,
    pub(crate) is_nilpotent: bool,
    pub(crate) is_solvable: bool,
    pub(crate) is_simple: bool,
}

impl Facts {
    pub(crate) fn new(group: &FiniteGroup, budget: &mut Budget) -> Result<Self, Limit> {
        let central: Vec<Node> = group.classes(budget)?.central().collect();
        let derived = group.derived(budget)?;
        Ok(Self {
            centre: Subgroup::generated(group, &central, budget)?,
            is_nilpotent: group.is_nilpotent(budget)?,
            is_solvable: is_solvable(group, derived.clone(), budget)?,
            is_simple: group.is_simple(&derived, budget)?,
            derived,
        })
    }
}

impl FiniteGroup {
    pub(super) fn derived(&self, budget: &mut Budget) -> Result<Subgroup, Limit> {
        derived_of_normal(self, &self.generators(), budget)
    }

    /// It is when each Sylow subgroup is the only one, and so holds all the elements whose order is a power of its prime.
    fn is_nilpotent(&self, budget: &mut Budget) -> Result<bool, Limit> {
        let orders = self.classes(budget)?.element_orders();
        let has_one_sylow_subgroup = |prime| {
            let part = prime_part(self.order(), prime);
            orders.iter().filter(|(order, _)| part.is_multiple_of(*order)).map(|(_, count)| count).sum::<usize>()
                == part
        };
        Ok(prime_factors(self.order()).into_iter().all(has_one_sylow_subgroup))
    }

    /// A normal subgroup other than 1 has an element of prime order.
    pub(super) fn is_simple(&self, derived: &Subgroup, budget: &mut Budget) -> Result<bool, Limit> {
        let primes = prime_factors(self.order());
        if derived.order() < self.order() || self.order() == 1 {
            return Ok(primes == [self.order()]);
        }
        let classes = self.classes(budget)?;
        let mut is_seen = vec![false; classes.all.len()];
        for x in classes.all.iter().filter(|class| primes.contains(&class.order)).map(|class| class.representative) {
            if classes.unseen_powers(self, x, &mut is_seen, budget)?.is_some()
                && Subgroup::generated(self, &[x], budget)?.normal_closure(self, budget)?.order() < self.order()
            {
                return Ok(false);
            }
        }
        Ok(true)
    }
}

/// The derived subgroup of the normal subgroup with these generators.
pub(crate) fn derived_of_normal(
    group: &FiniteGroup,
    generators: &[Node],
    budget: &mut Budget,
) -> Result<Subgroup, Limit> {
    let mut derived = Subgroup::trivial(group);
    for (place, &x) in generators.iter().enumerate() {
        for &y in &generators[..place] {
            group.charge(3, budget)?;
            derived.adjoin(group, group.commutator(x, y), budget)?;
        }
    }
    derived.normal_closure(group, budget)
}

fn is_solvable(group: &FiniteGroup, mut term: Subgroup, budget: &mut Budget) -> Result<bool, Limit> {
    let mut order_before = group.order();
    while term.order() < order_before {
        order_before = term.order();
        term = derived_of_normal(group, term.generators(), budget)?;
    }
    Ok(term.order() == 1)
}
