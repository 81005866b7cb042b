//! What the page shows. A view turns the user's input into a [`Scene`] of graphs, tables and sentences, and the page
//! draws any scene the same way. Scenes are not part of the public protocol.

mod automata;
mod cache;
pub(crate) mod catalogue;
mod context;
mod coset_list;
pub(crate) mod declare;
mod elements;
mod enumeration;
mod evidence;
mod groups;
mod inverse;
mod model;
mod placement;
mod practice;
mod reading;
mod rewriting;
mod script;
pub(crate) mod teaching;
#[cfg(test)]
mod testing;
mod text;
mod thompson;
mod timeline;

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use crate::budget::Budget;
use crate::error::{Error, InputError, Resource};
pub(crate) use cache::Cache;
use context::Context;
use declare::Views;
use model::{Control, Scene, Slider};

/// The state of the page, as far as one view depends on it.
#[derive(Debug, Clone, Default, Deserialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub(crate) struct SceneRequest {
    lab: String,
    view: String,
    input: String,
    /// The values of controls. The views of a lab share them by name.
    params: BTreeMap<String, String>,
    /// A number past the end means the last step.
    step: u32,
    /// In practice mode, the student's moves so far. The last may be wrong.
    moves: Option<Vec<String>>,
    /// To measure an exercise: it makes its own moves, up to this many.
    #[serde(skip)]
    rehearsal: Option<usize>,
}

/// A view's controls come even when it fails, so that the user can mend what is in them.
#[derive(Debug, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub(crate) struct SceneAnswer {
    controls: Vec<Control>,
    sliders: Vec<Slider>,
    /// How doubtful input in the controls was read.
    notes: Vec<String>,
    outcome: Outcome,
}

#[derive(Debug, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(tag = "status", rename_all = "kebab-case")]
enum Outcome {
    Drawn { scene: Box<Scene> },
    Unknown { reason: String, resource: Resource },
    Error { error: InputError },
}

pub(crate) fn draw(part: Views, request: &SceneRequest, cache: &mut Cache, budget: &mut Budget) -> SceneAnswer {
    let Some((view, draw)) =
        catalogue::View::named(&request.lab, &request.view).and_then(|view| Some((view, part(view)?)))
    else {
        let error = InputError::new(format!("This lab has no view called “{}”.", request.view));
        return SceneAnswer {
            controls: Vec::new(),
            sliders: Vec::new(),
            notes: Vec::new(),
            outcome: Outcome::Error { error },
        };
    };
    let mut cx = Context::new(view, request, cache, budget);
    let scene = draw(&mut cx).and_then(|scene| placement::place(scene, &mut cx));
    let outcome = match scene {
        Ok(scene) => Outcome::Drawn { scene: Box::new(scene) },
        Err(Error::Limit(limit)) => Outcome::Unknown { reason: limit.to_string(), resource: limit.resource },
        Err(Error::Input(error)) => Outcome::Error { error },
    };
    SceneAnswer { controls: cx.controls, sliders: cx.sliders, notes: cx.notes, outcome }
}
