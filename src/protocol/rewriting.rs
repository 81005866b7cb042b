//! The `confluent` and `complete` tasks.

use serde::{Deserialize, Serialize};

use super::{Call, Tasks};
use crate::budget::Budget;
use crate::error::{Error, InputError, Limit};
use crate::presentation::Presentation;
use crate::rewriting::{AnyOrder, Complete, Completion, RewritingSystem, require_finite_relations, typed_rules};
use crate::words::{Alphabet, Order, OrderKind, Word};

pub(super) fn register(tasks: &mut Tasks) {
    tasks.add("confluent", confluent);
    tasks.add("complete", complete);
}

#[derive(Deserialize)]
#[cfg_attr(test, derive(ts_rs::TS), ts(optional_fields))]
struct RewritingRequest {
    presentation: String,
    /// The default is shortlex.
    order: Option<OrderKind>,
    /// Letters from the least up. The others follow as declared, and an inverse that is left out follows its generator.
    letters: Option<Vec<String>>,
    /// For the weighted order: one for each generator, or for each letter, as declared.
    weights: Option<Vec<u32>>,
    /// For the wreath order: one for each generator, or for each letter, as declared.
    levels: Option<Vec<u32>>,
    /// For `complete`: false leaves the list of rules out.
    rules: Option<bool>,
}

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(tag = "status", rename_all = "kebab-case")]
enum ConfluentAnswer {
    Ok {
        confluent: bool,
        #[serde(skip_serializing_if = "Option::is_none")]
        #[cfg_attr(test, ts(optional))]
        witness: Option<FailingOverlap>,
    },
}

/// A word made of two left sides, and two different irreducible words that it rewrites to.
#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
struct FailingOverlap {
    overlap: Vec<String>,
    left: Vec<String>,
    right: Vec<String>,
}

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(tag = "status", rename_all = "kebab-case", rename_all_fields = "camelCase")]
enum CompleteAnswer {
    Complete {
        rule_count: usize,
        #[serde(skip_serializing_if = "Option::is_none")]
        #[cfg_attr(test, ts(optional))]
        rules: Option<Vec<(Vec<String>, Vec<String>)>>,
        /// With `"order": "any"`: each added generator, and the word in earlier ones that it stands for.
        #[serde(skip_serializing_if = "Option::is_none")]
        #[cfg_attr(test, ts(as = "Option<std::collections::BTreeMap<String, Vec<String>>>", optional))]
        definitions: Option<serde_json::Map<String, serde_json::Value>>,
        /// With `"order": "any"`: the wreath order in which every rule descends.
        #[serde(skip_serializing_if = "Option::is_none")]
        #[cfg_attr(test, ts(optional))]
        order: Option<ChosenOrder>,
    },
}

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
struct ChosenOrder {
    /// From the least up.
    letters: Vec<String>,
    /// One for each letter: those declared, and then those added.
    levels: Vec<u32>,
    /// Whether words are compared from their last letters.
    from_right: bool,
}

fn read(request: &RewritingRequest, call: &mut Call) -> Result<(Presentation, Order), Error> {
    let presentation = call.presentation(&request.presentation)?;
    require_finite_relations(&presentation)?;
    let mut first = Vec::new();
    for letter in request.letters.iter().flatten() {
        first.push(call.word(&presentation, "letters", letter)?);
    }
    let (kind, numbers) = match (request.order, request.weights.as_deref(), request.levels.as_deref()) {
        (kind, None, None) => (kind.unwrap_or_default(), None),
        (None | Some(OrderKind::Weighted), weights, None) => (OrderKind::Weighted, weights),
        (None | Some(OrderKind::Wreath), None, levels) => (OrderKind::Wreath, levels),
        _ => {
            return Err(
                InputError::new("Give weights only with the weighted order, and levels only with wreath.").into()
            );
        }
    };
    let order = Order::new(kind, &presentation.alphabet, &first, numbers)?;
    Ok((presentation, order))
}

fn confluent(request: RewritingRequest, call: &mut Call) -> Result<ConfluentAnswer, Error> {
    let (presentation, order) = read(&request, call)?;
    let (alphabet, budget) = (&presentation.alphabet, &mut call.budget);
    let system = RewritingSystem::new(alphabet.len(), typed_rules(&presentation, &order), budget)?;
    let Some(found) = system.witness(budget)? else {
        return Ok(ConfluentAnswer::Ok { confluent: true, witness: None });
    };
    let [overlap, left, right] =
        [&found.overlap, &found.results[0], &found.results[1]].map(|w| names(alphabet, w, budget));
    let witness = FailingOverlap { overlap: overlap?, left: left?, right: right? };
    Ok(ConfluentAnswer::Ok { confluent: false, witness: Some(witness) })
}

fn complete(request: RewritingRequest, call: &mut Call) -> Result<CompleteAnswer, Error> {
    let has_settings = request.letters.is_some() || request.weights.is_some() || request.levels.is_some();
    if request.order == Some(OrderKind::Any) && !has_settings {
        return complete_in_any_order(&request, call);
    }
    let (presentation, order) = read(&request, call)?;
    let system = Completion::new(&presentation, order, u64::MAX, &mut call.budget)?.system;
    let rules = list_rules(&request, &presentation.alphabet, &system, &mut call.budget)?;
    Ok(CompleteAnswer::Complete { rule_count: system.rules().len(), rules, definitions: None, order: None })
}

fn complete_in_any_order(request: &RewritingRequest, call: &mut Call) -> Result<CompleteAnswer, Error> {
    let presentation = call.presentation(&request.presentation)?;
    require_finite_relations(&presentation)?;
    let complete = AnyOrder::new(&presentation).finish(&mut call.budget)?;
    let Complete { system, order, .. } = &complete;
    let alphabet = complete.alphabet(&presentation.alphabet);
    let definitions = complete
        .added(&presentation.alphabet)
        .map(|(letter, word)| (alphabet.name(letter), alphabet.names(word).into()));
    Ok(CompleteAnswer::Complete {
        rule_count: system.rules().len(),
        rules: list_rules(request, &alphabet, system, &mut call.budget)?,
        definitions: Some(definitions.collect()),
        order: Some(ChosenOrder {
            letters: alphabet.names(&order.rising(&alphabet)),
            levels: alphabet.letters().map(|letter| order.level(letter)).collect(),
            from_right: order.is_mirrored(),
        }),
    })
}

type NamedRule = (Vec<String>, Vec<String>);

/// Nothing if the request leaves the list out.
fn list_rules(
    request: &RewritingRequest,
    alphabet: &Alphabet,
    system: &RewritingSystem,
    budget: &mut Budget,
) -> Result<Option<Vec<NamedRule>>, Limit> {
    if request.rules == Some(false) {
        return Ok(None);
    }
    let rule_count = system.rules().len();
    let advise =
        |limit: Limit| limit.with(&format!("The {rule_count} rules are too many to list: ask with \"rules\": false."));
    let letters = system.rules().iter().map(|(left, right)| left.len() + right.len()).sum::<usize>();
    budget.room_for(letters.saturating_mul(BYTES_PER_NAME)).map_err(advise)?;
    let mut rules = Vec::new();
    for (left, right) in system.rules() {
        rules.push((names(alphabet, left, budget)?, names(alphabet, right, budget)?));
    }
    Ok(Some(rules))
}

/// A letter of an answer is held as a string, as a JSON value and as text.
const BYTES_PER_NAME: usize = 180;

fn names(alphabet: &Alphabet, word: &Word, budget: &mut Budget) -> Result<Vec<String>, Limit> {
    budget.room_for(word.len().saturating_mul(BYTES_PER_NAME))?;
    budget.spend(word.len().saturating_mul(50))?;
    Ok(alphabet.names(word))
}
