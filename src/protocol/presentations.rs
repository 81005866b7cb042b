//! The tasks `index`, `normal-form`, `growth` and `structure`.

use serde::{Deserialize, Serialize};

use super::{Call, Tasks};
use crate::error::{Error, InputError};
use crate::input;
use crate::presentation::Unset;
use crate::solver::{Method, Size, Solver, Structure};

/// What one string of an answer takes, apart from its characters, while it is turned into JSON.
const BYTES_PER_STRING: usize = 200;

pub(super) fn register(tasks: &mut Tasks) {
    tasks.add("index", index);
    tasks.add("normal-form", normal_form);
    tasks.add("growth", growth);
    tasks.add("structure", structure);
}

#[derive(Deserialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
struct IndexRequest {
    presentation: String,
    /// It may be left out when the presentation is ACE's input with a subgroup.
    #[cfg_attr(test, ts(optional))]
    subgroup: Option<Vec<String>>,
}

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(tag = "status", rename_all = "kebab-case")]
enum IndexAnswer {
    Finite { size: String },
    Infinite { reason: String },
}

fn index(request: IndexRequest, call: &mut Call) -> Result<IndexAnswer, Error> {
    let mut reading = input::parse(&request.presentation, Unset::Refused, &mut call.notes, &mut call.budget)?;
    let mut subgroup = match (&request.subgroup, reading.subgroup.take()) {
        (Some(_), _) => Vec::new(),
        (None, Some(words)) => words,
        (None, None) => {
            return Err(InputError::new("Give the words that generate the subgroup.").in_field("subgroup").into());
        }
    };
    for text in request.subgroup.iter().flatten() {
        let word = call.word(&reading.written, "subgroup", text)?;
        call.budget.spend(word.len() + 1)?;
        subgroup.push(word);
    }
    if let Some(index) = input::index(&reading, &subgroup, &mut call.budget)? {
        return Ok(IndexAnswer::Finite { size: index.to_string() });
    }
    let group = input::presentation(reading, &mut call.budget)?;
    Ok(match group.checked_index(&subgroup, &mut call.budget)? {
        Size::Finite(size) => IndexAnswer::Finite { size: size.to_string() },
        Size::Infinite(reason) => IndexAnswer::Infinite { reason },
    })
}

#[derive(Deserialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
struct NormalFormRequest {
    presentation: String,
    word: String,
}

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(tag = "status", rename_all = "kebab-case")]
enum NormalFormAnswer {
    Ok { word: Vec<String> },
}

fn normal_form(request: NormalFormRequest, call: &mut Call) -> Result<NormalFormAnswer, Error> {
    let presentation = call.presentation(&request.presentation)?;
    let word = call.word(&presentation, "word", &request.word)?;
    let least = Solver::new(&presentation, Method::Auto).normal_form(&word, &mut call.budget)?;
    let longest_name = presentation.alphabet.generators().iter().map(String::len).max().unwrap_or(0);
    call.budget.room_for(least.len().saturating_mul(BYTES_PER_STRING + 3 * longest_name))?;
    Ok(NormalFormAnswer::Ok { word: presentation.alphabet.names(&least) })
}

#[derive(Deserialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
struct GrowthRequest {
    presentation: String,
    up_to: u64,
}

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(tag = "status", rename_all = "kebab-case")]
enum GrowthAnswer {
    Ok { counts: Vec<String> },
}

fn growth(request: GrowthRequest, call: &mut Call) -> Result<GrowthAnswer, Error> {
    let presentation = call.presentation(&request.presentation)?;
    let (mut counts, mut bytes) = (Vec::new(), 0usize);
    for count in presentation.checked_growth(request.up_to, &mut call.budget)? {
        // Writing a number in decimal takes time quadratic in its length.
        let limbs = count.bits() as usize / 32 + 1;
        call.budget.spend(limbs.saturating_mul(limbs))?;
        bytes = bytes.saturating_add(BYTES_PER_STRING + 20 * limbs);
        call.budget.room_for(bytes)?;
        counts.push(count.to_string());
    }
    Ok(GrowthAnswer::Ok { counts })
}

#[derive(Deserialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
struct StructureRequest {
    presentation: String,
}

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(tag = "status", rename_all = "kebab-case", rename_all_fields = "camelCase")]
enum StructureAnswer {
    Finite {
        size: String,
        idempotents: usize,
        r_classes: usize,
        l_classes: usize,
        h_classes: usize,
        d_classes: usize,
        commutative: bool,
    },
}

fn structure(request: StructureRequest, call: &mut Call) -> Result<StructureAnswer, Error> {
    let Structure { size, idempotents, r_classes, l_classes, h_classes, d_classes, commutative } =
        call.presentation(&request.presentation)?.checked_structure(&mut call.budget)?;
    let size = size.to_string();
    Ok(StructureAnswer::Finite { size, idempotents, r_classes, l_classes, h_classes, d_classes, commutative })
}
