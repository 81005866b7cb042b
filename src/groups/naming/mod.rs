//! Says which group or monoid a presentation gives.

mod finite;
mod forms;
mod monoids;
mod permutations;
mod products;
mod splitting;

use std::rc::Rc;

use super::isomorphism::Isomorphism;
use super::{FiniteGroup, Likeness, colours, compare};
use crate::budget::Budget;
use crate::error::{Error, Limit, Resource};
use crate::finite::{FiniteMonoid, Green};
use crate::input::names::{Name, small_groups};
use crate::presentation::{Kind, Presentation};
use crate::solver::{Comparison, Method, Solver, Verdict};
use crate::words::{Letter, Node};
pub(super) use forms::recognise;
pub(crate) use permutations::identify_generators;

/// The most elements of a group or monoid that is named or compared element by element.
pub(crate) const MOST_LISTED: usize = 1_000_000;
/// For deciding whether the generators commute, which is only an aside.
const WORK_TO_COMMUTE: u64 = 20_000_000;

#[derive(Debug, Clone, PartialEq, Eq)]
pub(crate) enum Commuting {
    All,
    /// Two generators that do not.
    Not(Letter, Letter),
    Unknown,
}

pub(crate) struct Identity {
    /// A name or a description.
    pub(crate) name: Option<Name>,
    /// The order and the number in the SmallGroups library.
    pub(crate) small_group: Option<(usize, usize)>,
    /// Looked into only where the elements cannot be listed.
    pub(crate) commuting: Commuting,
}

impl Identity {
    /// What an isomorphism can be shown with: the name, or for a description the group's number.
    pub(crate) fn standard(&self) -> Option<Name> {
        let number = self.small_group.map(|(order, number)| Name::Small(order as i64, number as i64));
        self.name.clone().filter(|name| !name.is_description()).or(number)
    }

    /// The presentation that the standard name stands for, and an isomorphism from it to `presentation`.
    pub(crate) fn proof(
        &self,
        presentation: &Presentation,
        solver: &mut Solver,
        budget: &mut Budget,
    ) -> Result<Option<(Presentation, Isomorphism)>, Limit> {
        let Some(name) = self.standard() else { return Ok(None) };
        let Some(standard) = standard_presentation(&name, budget)? else { return Ok(None) };
        match compare([&standard, presentation], [&mut Solver::new(&standard, Method::Auto), solver], budget) {
            Ok(Likeness::Isomorphic(isomorphism)) => Ok(Some((standard, isomorphism))),
            Ok(Likeness::Different(_)) => {
                Err(Limit::method(format!("The name {name} failed its check. Please report this.")))
            }
            // Its words would be too long.
            Err(limit) if limit.resource == Resource::Method => Ok(None),
            Err(limit) => Err(limit),
        }
    }
}

/// `typed` is the name that the presentation was given by, if any. It serves where no better one is found.
pub(crate) fn identify(
    presentation: &Presentation,
    typed: Option<Name>,
    solver: &mut Solver,
    budget: &mut Budget,
) -> Result<Identity, Limit> {
    let mut identity = match listed(solver, budget)? {
        Some(monoid) if presentation.kind == Kind::Group => identify_group(&FiniteGroup::new(monoid, budget)?, budget)?,
        Some(monoid) => identify_monoid(&monoid, budget)?,
        None => {
            let commuting = commuting(presentation, solver, budget)?;
            let name = recognise(presentation, &commuting, budget)?.map(|found| found.name);
            Identity { name, small_group: None, commuting }
        }
    };
    if identity.standard().is_none() && typed.is_some() {
        identity.name = typed;
    }
    Ok(identity)
}

pub(crate) fn identify_group(group: &FiniteGroup, budget: &mut Budget) -> Result<Identity, Limit> {
    let small_group = small_number(group, budget)?.map(|number| (group.order(), number));
    Ok(Identity { name: Some(finite::name(group, budget)?), small_group, commuting: Commuting::Unknown })
}

fn identify_monoid(monoid: &FiniteMonoid, budget: &mut Budget) -> Result<Identity, Limit> {
    let green = Green::new(monoid, budget)?;
    if green.total(|class| class.rows * class.columns) == 1 {
        return identify_group(&FiniteGroup::of_h_class(monoid, &green, monoid.element(0), budget)?, budget);
    }
    Ok(Identity { name: monoids::name(monoid, &green, budget)?, small_group: None, commuting: Commuting::Unknown })
}

/// All the elements, unless there are too many.
fn listed(solver: &mut Solver, budget: &mut Budget) -> Result<Option<Rc<FiniteMonoid>>, Limit> {
    match solver.size(budget)? {
        Verdict::Finite(size, _) if size <= MOST_LISTED.into() => Ok(solver.monoid(budget)?.ok()),
        _ => Ok(None),
    }
}

/// Nothing if the name is past the limits of its family.
fn standard_presentation(name: &Name, budget: &mut Budget) -> Result<Option<Presentation>, Limit> {
    match name.presentation(budget) {
        Ok(presentation) => Ok(Some(presentation)),
        Err(Error::Limit(limit)) if limit.resource != Resource::Method => Err(limit),
        Err(_) => Ok(None),
    }
}

/// The elements of the finite group or monoid with this name.
fn standard_monoid(name: &Name, budget: &mut Budget) -> Result<Option<Rc<FiniteMonoid>>, Limit> {
    let Some(presentation) = standard_presentation(name, budget)? else { return Ok(None) };
    listed(&mut Solver::new(&presentation, Method::Auto), budget)
}

pub(super) fn small_number(group: &FiniteGroup, budget: &mut Budget) -> Result<Option<usize>, Limit> {
    if group.order() > small_groups::MOST_ORDER {
        return Ok(None);
    }
    Ok(small_groups::number(group.order(), colours::fingerprint(&colours::of_group(group, budget)?)))
}

pub(super) fn commuting(
    presentation: &Presentation,
    solver: &mut Solver,
    budget: &mut Budget,
) -> Result<Commuting, Limit> {
    if presentation.kind == Kind::Group && splitting::says_abelian(presentation) {
        return Ok(Commuting::All);
    }
    // In a group, generators that commute have inverses that do.
    let step = if presentation.kind == Kind::Group { 2 } else { 1 };
    let letters = presentation.alphabet.letters().step_by(step);
    let outcome = budget.at_most(WORK_TO_COMMUTE, |budget| {
        for y in letters.clone() {
            for x in letters.clone().take_while(|&x| x < y) {
                budget.spend(100)?;
                if let Comparison::Different(_) = solver.equal(&[x, y], &[y, x], budget)? {
                    return Ok(Commuting::Not(x, y));
                }
            }
        }
        Ok(Commuting::All)
    });
    match outcome {
        Err(limit) if limit.resource == Resource::Method => Ok(Commuting::Unknown),
        outcome => Ok(outcome?.unwrap_or(Commuting::Unknown)),
    }
}

impl FiniteGroup {
    /// The H-class of x, which must be a group.
    pub(crate) fn of_h_class(
        monoid: &FiniteMonoid,
        green: &Green,
        x: Node,
        budget: &mut Budget,
    ) -> Result<Self, Limit> {
        let mut identity = x;
        while !monoid.is_idempotent(identity, budget)? {
            identity = monoid.product(x, identity, budget)?;
        }
        budget.spend(4 * monoid.size())?;
        let members: Vec<Node> = monoid.elements().filter(|&y| green.h_class(y) == green.h_class(x)).collect();
        let place = |y: Node| Node::new(members.binary_search(&y).expect("the H-class is a group"));
        let mut generators: Vec<Node> = Vec::new();
        loop {
            let mut step = |y: Node, letter: Letter, budget: &mut Budget| {
                Ok(place(monoid.product(members[y.index()], generators[letter.index()], budget)?))
            };
            let (group, mut reached) =
                Self::orbit(place(identity), members.len(), generators.len(), &mut step, budget)?;
            reached.sort_unstable();
            match members.iter().find(|&&y| reached.binary_search(&place(y)).is_err()) {
                Some(&missing) => generators.push(missing),
                None => return Ok(group),
            }
        }
    }
}
