//! The functions that JavaScript calls. They convert values and hold no mathematics.

use std::cell::{Cell, RefCell};

use serde::Serialize;
use wasm_bindgen::prelude::*;

use crate::budget::{Budget, Limits};
use crate::scenes::catalogue;
use crate::scenes::declare::{self, Views};
use crate::{input, presentation, protocol, scenes, solver};

type Answerer = fn(&str, js_sys::Function) -> String;

// The exports reach views and tasks only through these, so the linker keeps just what `main` installs.
thread_local! {
    static PART: Cell<Option<Views>> = const { Cell::new(None) };
    static PROTOCOL: Cell<Option<Answerer>> = const { Cell::new(None) };
    static CATALOGUE: Cell<Option<fn() -> String>> = const { Cell::new(None) };
    static CACHE: RefCell<scenes::Cache> = RefCell::default();
}

/// Sets up the part of this name, or the whole engine with the protocol. Inlined, so that the choice is made in the build.
#[inline(always)]
pub fn install(part: Option<&str>) {
    console_error_panic_hook::set_once();
    if let Some(part) = part {
        PART.set(catalogue::part_named(part));
    } else {
        PART.set(Some(catalogue::whole));
        PROTOCOL.set(Some(answer));
        CATALOGUE.set(Some(declare::described));
        presentation::link_programs();
        solver::link_forms();
    }
    // Naming a group builds the groups that it might be.
    if matches!(part, None | Some("groups")) {
        presentation::link_elements();
        input::link_names();
        input::link_relations();
    }
}

fn budget(limits: Limits, progress: js_sys::Function) -> Budget {
    // A listener that throws must not end the computation.
    Budget::new(limits).listen(move |sentence| drop(progress.call1(&JsValue::NULL, &sentence.into())))
}

#[inline(never)]
fn answer(request: &str, progress: js_sys::Function) -> String {
    protocol::answer(request, |limits| budget(limits, progress))
}

/// Answers a request of the protocol, given as JSON text.
#[wasm_bindgen]
pub fn run(request: &str, progress: js_sys::Function) -> Result<JsValue, JsValue> {
    let answer = PROTOCOL.get().ok_or_else(|| JsError::new("Only the whole engine answers requests."))?;
    js_sys::JSON::parse(&answer(request, progress))
}

/// Draws a view for the page.
#[wasm_bindgen]
pub fn scene(request: JsValue, seconds: f64, megabytes: f64, progress: js_sys::Function) -> Result<JsValue, JsError> {
    let part = PART.get().ok_or_else(|| JsError::new("The engine has not started."))?;
    let request = serde_wasm_bindgen::from_value(request)?;
    let mut budget = budget(Limits::new(seconds, megabytes), progress);
    let answer = CACHE.with_borrow_mut(|cache| scenes::draw(part, &request, cache, &mut budget));
    Ok(answer.serialize(&serde_wasm_bindgen::Serializer::json_compatible())?)
}

/// The views and the parts, as JSON, from which the build writes their TypeScript.
#[wasm_bindgen]
pub fn describe() -> Option<String> {
    CATALOGUE.get().map(|described| described())
}

/// The text of a file, in whichever encoding it was saved.
#[wasm_bindgen]
pub fn decode(bytes: &[u8]) -> Result<String, JsError> {
    Ok(presentation::decode(bytes)?)
}
