//! The tasks `identify`, `isomorphic`, `group`, `subgroups` and `low-index`.

use serde::{Deserialize, Serialize};

use super::{Call, Tasks};
use crate::error::{Error, InputError, Limit, Resource};
use crate::groups::{self, Commuting, Facts, FiniteGroup, Identity, Lattice, Likeness, LowIndexClasses, MOST_INDEX};
use crate::input::names::{self, Name};
use crate::presentation::{Kind, Presentation};
use crate::solver::{Method, Solver};
use crate::words::{Alphabet, Word};

/// The name is proved without its isomorphism, which for a very long cycle can take far longer to write down.
const WORK_FOR_IMAGES: u64 = 1 << 30;
/// What one letter of an answer takes while it is turned into JSON.
const BYTES_PER_LETTER: usize = 64;

pub(super) fn register(tasks: &mut Tasks) {
    tasks.add("identify", identify);
    tasks.add("isomorphic", isomorphic);
    tasks.add("group", group);
    tasks.add("subgroups", subgroups);
    tasks.add("low-index", low_index);
}

#[derive(Deserialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
struct GroupRequest {
    presentation: String,
}

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(tag = "status", rename_all = "kebab-case", rename_all_fields = "camelCase")]
enum IdentifyAnswer {
    Ok {
        /// As it can be typed, such as `C2 x S4`. `D4` has the order 8.
        name: String,
        /// The same as a part of a sentence.
        phrase: String,
        /// False for a description, which other groups may fit as well.
        proved: bool,
        /// The order and the number in the SmallGroups library.
        #[serde(skip_serializing_if = "Option::is_none")]
        #[cfg_attr(test, ts(optional))]
        small_group: Option<(usize, usize)>,
        /// The presentation that the name stands for, or for a description that of the small group.
        #[serde(skip_serializing_if = "Option::is_none")]
        #[cfg_attr(test, ts(optional))]
        standard: Option<String>,
        /// Where an isomorphism sends the generators of `standard`.
        #[serde(skip_serializing_if = "Option::is_none")]
        #[cfg_attr(test, ts(optional))]
        images: Option<Vec<Vec<String>>>,
    },
}

impl IdentifyAnswer {
    fn new(name: &Name, identity: &Identity, standard: Option<String>, images: Option<Vec<Vec<String>>>) -> Self {
        let small_group = identity.small_group;
        Self::Ok {
            name: name.to_string(),
            phrase: name.phrase(),
            proved: !name.is_description(),
            small_group,
            standard,
            images,
        }
    }
}

fn identify(request: GroupRequest, call: &mut Call) -> Result<IdentifyAnswer, Error> {
    let presentation = match call.presentation(&request.presentation) {
        Err(Error::Limit(limit)) if limit.resource == Resource::Method => {
            let identity = groups::identify_generators(&request.presentation, &mut call.budget)?;
            let Some(identity @ Identity { name: Some(name), .. }) = &identity else { return Err(limit.into()) };
            return Ok(IdentifyAnswer::new(name, identity, None, None));
        }
        presentation => presentation?,
    };
    let typed = names::parse(&request.presentation, &mut Vec::new())?;
    let mut solver = Solver::new(&presentation, Method::Auto);
    let identity = groups::identify(&presentation, typed, &mut solver, &mut call.budget)?;
    let Some(name) = &identity.name else {
        let kind = presentation.kind;
        let aside = match identity.commuting {
            Commuting::All => " It is commutative.",
            Commuting::Not(..) if kind == Kind::Group => " It is not abelian.",
            Commuting::Not(..) => " It is not commutative.",
            Commuting::Unknown => "",
        };
        return Err(Limit::method(format!("No name was found for this {kind}.{aside}")).into());
    };
    let proof =
        call.budget.at_most(WORK_FOR_IMAGES, |budget| identity.proof(&presentation, &mut solver, budget))?.flatten();
    let images =
        proof.as_ref().map(|(_, isomorphism)| spelled(&presentation.alphabet, &isomorphism.forward.images, call));
    Ok(IdentifyAnswer::new(
        name,
        &identity,
        proof.as_ref().map(|(standard, _)| standard.to_string()),
        images.transpose()?,
    ))
}

fn spelled(alphabet: &Alphabet, words: &[Word], call: &mut Call) -> Result<Vec<Vec<String>>, Limit> {
    let longest_name = alphabet.generators().iter().map(String::len).max().unwrap_or(0);
    call.budget.room_for(words.iter().map(Vec::len).sum::<usize>().saturating_mul(BYTES_PER_LETTER + longest_name))?;
    Ok(words.iter().map(|word| alphabet.names(word)).collect())
}

#[derive(Deserialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
struct IsomorphicRequest {
    presentation: String,
    other: String,
}

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(tag = "status", rename_all = "kebab-case")]
enum IsomorphicAnswer {
    Isomorphic {
        /// The generators of `presentation` as words of `other`.
        images: Vec<Vec<String>>,
        /// The generators of `other` as words of `presentation`, under the inverse map.
        inverse: Vec<Vec<String>>,
    },
    NotIsomorphic {
        reason: String,
    },
}

fn isomorphic(request: IsomorphicRequest, call: &mut Call) -> Result<IsomorphicAnswer, Error> {
    let first = call.presentation(&request.presentation)?;
    let second = call.presentation(&request.other).map_err(|error| error.in_field("other"))?;
    let mut solvers = [&first, &second].map(|presentation| Solver::new(presentation, Method::Auto));
    Ok(match groups::compare([&first, &second], solvers.each_mut(), &mut call.budget)? {
        Likeness::Isomorphic(isomorphism) => IsomorphicAnswer::Isomorphic {
            images: spelled(&second.alphabet, &isomorphism.forward.images, call)?,
            inverse: spelled(&first.alphabet, &isomorphism.backward.images, call)?,
        },
        Likeness::Different(reason) => IsomorphicAnswer::NotIsomorphic { reason },
    })
}

fn any_group(text: &str, call: &mut Call) -> Result<Presentation, Error> {
    let presentation = call.presentation(text)?;
    match presentation.kind {
        Kind::Group => Ok(presentation),
        kind => Err(InputError::new(format!("This task needs a group. Write “group” in place of “{kind}”.")).into()),
    }
}

fn finite_group(text: &str, call: &mut Call) -> Result<FiniteGroup, Error> {
    let group = any_group(text, call)?;
    let monoid = Solver::new(&group, Method::Auto).monoid(&mut call.budget)?.map_err(|infinity| {
        let reason = infinity.reason(&group.alphabet, false, &|word| group.alphabet.quote(word));
        InputError::new(format!("The group is infinite, and this task needs a finite one. {reason}"))
    })?;
    Ok(FiniteGroup::new(monoid, &mut call.budget)?)
}

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(tag = "status", rename_all = "kebab-case", rename_all_fields = "camelCase")]
enum GroupAnswer {
    Finite {
        size: String,
        centre: usize,
        derived_subgroup: usize,
        conjugacy_classes: usize,
        /// Each order that occurs, with its number of elements.
        element_orders: Vec<(usize, usize)>,
        abelian: bool,
        nilpotent: bool,
        solvable: bool,
        simple: bool,
    },
}

fn group(request: GroupRequest, call: &mut Call) -> Result<GroupAnswer, Error> {
    let group = finite_group(&request.presentation, call)?;
    let facts = Facts::new(&group, &mut call.budget)?;
    let classes = group.classes(&mut call.budget)?;
    Ok(GroupAnswer::Finite {
        size: group.order().to_string(),
        centre: facts.centre.order(),
        derived_subgroup: facts.derived.order(),
        conjugacy_classes: classes.all.len(),
        element_orders: classes.element_orders(),
        abelian: group.is_abelian(),
        nilpotent: facts.is_nilpotent,
        solvable: facts.is_solvable,
        simple: facts.is_simple,
    })
}

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(tag = "status", rename_all = "kebab-case")]
enum SubgroupsAnswer {
    Ok { subgroups: usize, classes: usize, normal: usize },
}

fn subgroups(request: GroupRequest, call: &mut Call) -> Result<SubgroupsAnswer, Error> {
    let lattice = Lattice::new(&finite_group(&request.presentation, call)?, &mut call.budget)?;
    Ok(SubgroupsAnswer::Ok {
        subgroups: lattice.subgroups(),
        classes: lattice.classes.len(),
        normal: lattice.normal_subgroups(),
    })
}

#[derive(Deserialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
struct LowIndexRequest {
    presentation: String,
    up_to: usize,
}

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(tag = "status", rename_all = "kebab-case")]
enum LowIndexAnswer {
    Ok {
        /// The number of conjugacy classes of subgroups of index 1, 2, … `upTo`.
        classes: Vec<usize>,
    },
}

fn low_index(request: LowIndexRequest, call: &mut Call) -> Result<LowIndexAnswer, Error> {
    let group = any_group(&request.presentation, call)?;
    if !(1..=MOST_INDEX).contains(&request.up_to) {
        return Err(InputError::new(format!("Give an index from 1 to {MOST_INDEX}.")).in_field("upTo").into());
    }
    Ok(LowIndexAnswer::Ok { classes: LowIndexClasses::new(&group, request.up_to, u64::MAX, &mut call.budget)?.counts })
}
