//! Nielsen moves: a product xy takes the place of the generator y, where that makes the relators shorter.

use super::stage::{Move, Stage, relator};
use crate::budget::Budget;
use crate::error::Limit;
use crate::evidence::proof::fresh_name;
use crate::presentation::{Kind, Presentation};
use crate::words::Letter;

impl Stage {
    /// The two moves of the best such change in a group, each with the stage after it. Neither needs a proof.
    pub(super) fn nielsen_moves(&self, budget: &mut Budget) -> Result<Option<[(Move, Stage); 2]>, Limit> {
        let Some([x, y]) = best_pair(&self.presentation, budget)? else { return Ok(None) };
        let alphabet = &self.presentation.alphabet;
        let define = Move::Define(fresh_name(&|name| !alphabet.generators().contains(name)), vec![x, y]);
        let (defined, _) = self.after(&define, budget)?;
        let way = defined.solve(alphabet.generator(y), self.presentation.relations.len());
        let eliminate = Move::Eliminate(way.expect("the new relation has y once"));
        let (eliminated, _) = defined.after(&eliminate, budget)?;
        Ok(Some([(define, defined), (eliminate, eliminated)]))
    }
}

/// Putting x⁻¹c for y adds a letter for each y or y⁻¹, and takes two away for each xy or y⁻¹x⁻¹.
fn best_pair(group: &Presentation, budget: &mut Budget) -> Result<Option<[Letter; 2]>, Limit> {
    if group.kind != Kind::Group {
        return Ok(None);
    }
    let alphabet = &group.alphabet;
    let mut occurrences = vec![0; alphabet.generators().len()];
    let mut pairs = Vec::new();
    for (u, v) in &group.relations {
        budget.spend(40 * (u.len() + v.len()))?;
        let relator = relator(u, v);
        for (&x, &y) in relator.iter().zip(relator.iter().cycle().skip(1)) {
            occurrences[alphabet.generator(x)] += 1;
            if x != y {
                pairs.extend([[x, y], [y.inverse(), x.inverse()]]);
            }
        }
    }
    pairs.sort_unstable();
    let gain = |run: &[[Letter; 2]]| (2 * run.len()).saturating_sub(occurrences[alphabet.generator(run[0][1])]);
    let best = pairs.chunk_by(|a, b| a == b).rev().max_by_key(|run| gain(run));
    Ok(best.filter(|run| gain(run) > 0).map(|run| run[0]))
}
