//! Whether two presentations give isomorphic groups or monoids.

use std::rc::Rc;

use super::abelian::Decomposition;
use super::isomorphism::Isomorphism;
use super::naming::{Commuting, MOST_LISTED, commuting, recognise, small_number};
use super::relabel::relabelling;
use super::{FiniteGroup, LowIndexClasses, finite_search, map_search};
use crate::budget::Budget;
use crate::error::Limit;
use crate::evidence::Stage;
use crate::finite::{FiniteMonoid, Green};
use crate::presentation::{Kind, Presentation};
use crate::solver::{Solver, Verdict};

/// The work for counting the subgroups of low index in each group, and for the search for maps, in each round.
const ROUNDS: [(usize, u64); 2] = [(5, 4_000_000), (12, 200_000_000)];
const WORK_TO_SIMPLIFY: u64 = 30_000_000;

pub(crate) enum Likeness {
    Isomorphic(Isomorphism),
    /// A sentence on what differs, which calls the two "the first" and "the second".
    Different(String),
}

/// Each solver is that of its presentation.
pub(crate) fn compare(
    pair: [&Presentation; 2],
    solvers: [&mut Solver; 2],
    budget: &mut Budget,
) -> Result<Likeness, Limit> {
    if let Some(isomorphism) = relabelling(pair[0], pair[1], budget)? {
        return Ok(Likeness::Isomorphic(isomorphism));
    }
    let [first, second] = solvers;
    let size = |verdict| if let Verdict::Finite(size, _) = verdict { Some(size) } else { None };
    let sizes = [size(first.size(budget)?), size(second.size(budget)?)];
    if sizes[0] != sizes[1] {
        let [ours, theirs] =
            sizes.map(|size| size.map_or("is infinite".to_owned(), |size| format!("has the size {size}")));
        return Ok(Likeness::Different(format!("The first {ours}, and the second {theirs}.")));
    }
    if sizes[0].as_ref().is_some_and(|size| *size <= MOST_LISTED.into())
        && let (Ok(ours), Ok(theirs)) = (first.monoid(budget)?, second.monoid(budget)?)
    {
        return finite(pair, [ours, theirs], budget);
    }
    unlisted(pair, [first, second], budget)
}

/// The first of some counts that differs.
fn differing(counts: impl IntoIterator<Item = (String, [usize; 2])>) -> Option<Likeness> {
    let (what, [ours, theirs]) = counts.into_iter().find(|(_, [ours, theirs])| ours != theirs)?;
    Some(Likeness::Different(format!("The {what} is {ours} in the first, and {theirs} in the second.")))
}

/// The first of some properties that only one has.
fn one_sided<const N: usize>(properties: [(&str, [bool; 2]); N]) -> Option<Likeness> {
    let (property, [is_ours, _]) = properties.into_iter().find(|(_, [ours, theirs])| ours != theirs)?;
    Some(Likeness::Different(format!("Only the {} {property}.", if is_ours { "first" } else { "second" })))
}

fn finite(pair: [&Presentation; 2], monoids: [Rc<FiniteMonoid>; 2], budget: &mut Budget) -> Result<Likeness, Limit> {
    let both = [&*monoids[0], &*monoids[1]];
    let found = if pair.iter().all(|presentation| presentation.kind == Kind::Group) {
        let groups =
            [FiniteGroup::new(Rc::clone(&monoids[0]), budget)?, FiniteGroup::new(Rc::clone(&monoids[1]), budget)?];
        if let Some(difference) = groups_differ(&groups, budget)? {
            return Ok(difference);
        }
        finite_search::of_groups(&groups[0], &groups[1], budget)?
    } else {
        let greens = [&Green::new(both[0], budget)?, &Green::new(both[1], budget)?];
        if let Some(difference) = monoids_differ(both, greens) {
            return Ok(difference);
        }
        finite_search::of_monoids(both, greens, budget)?
    };
    Ok(match found {
        Some(images) => Likeness::Isomorphic(Isomorphism::of_elements(pair, both, &images)),
        None => {
            Likeness::Different("A full search finds no images for the generators that give an isomorphism.".into())
        }
    })
}

fn groups_differ(groups: &[FiniteGroup; 2], budget: &mut Budget) -> Result<Option<Likeness>, Limit> {
    let [first, second] = groups;
    let classes = [first.classes(budget)?, second.classes(budget)?];
    let orders = classes.map(|classes| classes.element_orders());
    let with_order =
        |order| orders.each_ref().map(|all| all.iter().find(|entry| entry.0 == order).map_or(0, |entry| entry.1));
    let by_order =
        orders.iter().flatten().map(|&(order, _)| (format!("number of elements of order {order}"), with_order(order)));
    let counts = [
        ("order of the centre", classes.map(|classes| classes.central().count())),
        ("order of the derived subgroup", [first.derived(budget)?.order(), second.derived(budget)?.order()]),
        ("number of conjugacy classes", classes.map(|classes| classes.all.len())),
        ("number of squares", [squares(first, budget)?, squares(second, budget)?]),
    ];
    let difference = one_sided([("is abelian", [first.is_abelian(), second.is_abelian()])])
        .or_else(|| differing(by_order.chain(counts.map(|(what, counts)| (what.to_owned(), counts)))));
    if difference.is_some() {
        return Ok(difference);
    }
    let numbers = small_number(first, budget)?.zip(small_number(second, budget)?);
    Ok(differing(numbers.map(|numbers| ("number in the SmallGroups library".to_owned(), numbers.into()))))
}

fn squares(group: &FiniteGroup, budget: &mut Budget) -> Result<usize, Limit> {
    let classes = group.classes(budget)?;
    let mut sizes = vec![0; classes.all.len()];
    for class in &classes.all {
        let square = group.power(class.representative, 2, budget)?;
        sizes[classes.number(square)] = classes.of(square).size;
    }
    Ok(sizes.into_iter().sum())
}

fn monoids_differ(monoids: [&FiniteMonoid; 2], greens: [&Green; 2]) -> Option<Likeness> {
    let properties = [
        ("is commutative", monoids.map(FiniteMonoid::is_commutative)),
        ("has an identity", monoids.map(|monoid| monoid.identity().is_some())),
        ("has a zero", monoids.map(|monoid| monoid.zero().is_some())),
    ];
    let counts = [
        ("idempotents", greens.map(|green| green.total(|class| class.idempotents))),
        ("D-classes", greens.map(|green| green.d_classes.len())),
        ("R-classes", greens.map(|green| green.total(|class| class.rows))),
        ("L-classes", greens.map(|green| green.total(|class| class.columns))),
        ("H-classes", greens.map(|green| green.total(|class| class.rows * class.columns))),
    ];
    one_sided(properties).or_else(|| differing(counts.map(|(what, counts)| (format!("number of {what}"), counts))))
}

/// Both are infinite, or too large to list.
fn unlisted(pair: [&Presentation; 2], solvers: [&mut Solver; 2], budget: &mut Budget) -> Result<Likeness, Limit> {
    let [first, second] = solvers;
    let are_groups = pair.iter().all(|presentation| presentation.kind == Kind::Group);
    if are_groups
        && let (Some(ours), Some(theirs)) = (Decomposition::new(pair[0], budget)?, Decomposition::new(pair[1], budget)?)
        && ours.name() != theirs.name()
    {
        let [ours, theirs] =
            [ours, theirs].map(|factors| factors.name().to_string().replace("trivial group", "trivial"));
        return Ok(Likeness::Different(format!(
            "The abelianisation of the first is {ours}, and that of the second is {theirs}."
        )));
    }
    let commute = [commuting(pair[0], first, budget)?, commuting(pair[1], second, budget)?];
    if !commute.contains(&Commuting::Unknown) {
        let property = if are_groups { "is abelian" } else { "is commutative" };
        if let Some(difference) =
            one_sided([(property, commute.each_ref().map(|commuting| *commuting == Commuting::All))])
        {
            return Ok(difference);
        }
    }
    if let Some(ours) = recognise(pair[0], &commute[0], budget)?
        && let Some(theirs) = recognise(pair[1], &commute[1], budget)?
        && let (true, Some(there), Some(back)) = (ours.name == theirs.name, ours.isomorphism, theirs.isomorphism)
    {
        return Ok(Likeness::Isomorphic(there.then(&back.inverse(), budget)?));
    }
    if pair[0].kind != pair[1].kind || pair[0].kind == Kind::InverseMonoid {
        return Err(Limit::method("Maps both ways are sought only between two groups, two monoids or two semigroups."));
    }
    search(pair, budget)
}

/// Looks in turns for maps between the simplified presentations, and for subgroups that tell them apart.
fn search(pair: [&Presentation; 2], budget: &mut Budget) -> Result<Likeness, Limit> {
    let stages =
        [Stage::simplified(pair[0], WORK_TO_SIMPLIFY, budget)?, Stage::simplified(pair[1], WORK_TO_SIMPLIFY, budget)?];
    let [source, target] = stages.each_ref().map(|stage| &stage.presentation);
    let mut found = relabelling(source, target, budget)?;
    for (up_to, work) in ROUNDS {
        if found.is_none() && source.kind == Kind::Group {
            let ours = LowIndexClasses::new(source, up_to, work / 4, budget)?.counts;
            let theirs = LowIndexClasses::new(target, up_to, work / 4, budget)?.counts;
            let what = |index| format!("number of conjugacy classes of subgroups of index {index}");
            if let Some(difference) = differing((1..).map(what).zip(ours.into_iter().zip(theirs).map(Into::into))) {
                return Ok(difference);
            }
        }
        if found.is_none() {
            found = map_search::search(source, target, work, budget)?;
        }
        if found.is_none() {
            found = map_search::search(target, source, work, budget)?.map(Isomorphism::inverse);
        }
    }
    let found =
        found.ok_or_else(|| Limit::method("No invariant tells the two apart, and no maps both ways were found."))?;
    let back = Isomorphism::of_moves(pair[1], &stages[1]).inverse();
    Ok(Likeness::Isomorphic(Isomorphism::of_moves(pair[0], &stages[0]).then(&found, budget)?.then(&back, budget)?))
}
