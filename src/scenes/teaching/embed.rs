//! A state of the page as a link or a tag, for `monoidlab link`. www/app/attributes.ts writes the page's tags.

use std::collections::BTreeMap;

use serde_json::json;

use crate::budget::Budget;
use crate::error::InputError;
use crate::scenes::catalogue::{self, Param, View};
use crate::scenes::declare::Flag;
use crate::scenes::{Cache, Outcome, SceneRequest, draw};

/// The step that means the end of a run.
pub(crate) const LAST_STEP: u32 = u32::MAX;

/// What is asked for. The lab and the view have the defaults of a tag.
pub(crate) struct Choices {
    pub(crate) lab: Option<String>,
    pub(crate) view: Option<String>,
    pub(crate) params: BTreeMap<String, String>,
    pub(crate) step: u32,
    pub(crate) practice: bool,
}

/// A state that the page can open.
pub(crate) struct State {
    view: View,
    request: SceneRequest,
}

fn has(view: View, flag: Flag) -> bool {
    catalogue::entry(view).listing.is_some_and(|listing| listing.flags.contains(&flag))
}

fn unknown<'a>(what: &str, name: &str, known: impl Iterator<Item = &'a str>) -> InputError {
    let mut known: Vec<&str> = known.collect();
    known.dedup();
    let known = if known.is_empty() { "none".to_owned() } else { known.join(", ") };
    InputError::new(format!("There is no {what} called “{name}” here. The choices are: {known}."))
}

fn chosen_view(input: &str, choices: &Choices) -> Result<View, InputError> {
    let is_inverse = input.split_whitespace().take(2).map(str::to_lowercase).eq(["inverse", "monoid"]);
    let lab = choices.lab.as_deref().unwrap_or(if is_inverse { View::Pruning } else { View::Cayley }.lab());
    let listed = catalogue::VIEWS.iter().map(|row| row.0).filter(|&view| catalogue::entry(view).listing.is_some());
    let views: Vec<View> = listed.clone().filter(|view| view.lab() == lab).collect();
    if views.is_empty() {
        return Err(unknown("lab", lab, listed.map(View::lab)));
    }
    let fitting = views.into_iter().filter(|&view| !choices.practice || has(view, Flag::Practice));
    let is_chosen = |view: &View| match &choices.view {
        Some(name) => view.name() == name,
        None => choices.practice || has(*view, Flag::Primary),
    };
    let what = if choices.practice { "view to practise in" } else { "view" };
    let name = choices.view.as_deref().unwrap_or("");
    fitting.clone().find(is_chosen).ok_or_else(|| unknown(what, name, fitting.map(View::name)))
}

impl State {
    /// Draws it, to find what the reader would be told. A view that takes long is no fault.
    pub(crate) fn new(input: String, choices: Choices, budget: &mut Budget) -> Result<Self, InputError> {
        let view = chosen_view(&input, &choices)?;
        let Choices { mut params, step, practice, .. } = choices;
        let names = view.params().iter().filter(|&&param| param != Param::Edition).map(|param| param.name());
        if let Some(name) = params.keys().find(|name| !names.clone().any(|known| known == *name)) {
            return Err(unknown("parameter", name, names));
        }
        params.insert(Param::Edition.into(), "2".to_owned());
        let (lab, name) = (view.lab().to_owned(), view.name().to_owned());
        let moves = practice.then(Vec::new);
        let request = SceneRequest { lab, view: name, input, params, step, moves, ..SceneRequest::default() };

        let answer =
            draw(catalogue::whole, &SceneRequest { step: 0, ..request.clone() }, &mut Cache::default(), budget);
        if let Outcome::Error { error } = answer.outcome {
            return Err(error);
        }
        // A choice or a number that a control does not have would fall back to the default in silence.
        for control in answer.controls {
            if let Some(value) = request.params.get(&control.name).filter(|value| **value != control.value) {
                return Err(InputError::new(format!("The parameter {} cannot be “{value}”.", control.name)));
            }
        }
        Ok(Self { view, request })
    }

    /// What a link holds.
    pub(crate) fn json(&self) -> String {
        let SceneRequest { lab, view, input, params, step, moves, .. } = &self.request;
        let state = json!({ "lab": lab, "view": view, "input": input, "params": params, "step": step, "moves": moves });
        state.to_string()
    }

    pub(crate) fn attributes(&self) -> String {
        let SceneRequest { lab, view, input, params, step, moves, .. } = &self.request;
        let mut attributes = vec![format!("lab=\"{lab}\" view=\"{view}\" input=\"{}\"", attribute_text(input))];
        match *step {
            0 => {}
            LAST_STEP => attributes.push("step=\"last\"".to_owned()),
            step => attributes.push(format!("step=\"{step}\"")),
        }
        for name in self.view.params().iter().map(|param| param.name()) {
            attributes.extend(params.get(name).map(|value| format!("param-{name}=\"{}\"", attribute_text(value))));
        }
        attributes.extend(moves.as_ref().map(|_| "practice".to_owned()));
        attributes.join(" ")
    }
}

/// Also hides what Markdown, its mathematics extensions and template engines would act on, even in an attribute.
pub(crate) fn attribute_text(text: &str) -> String {
    let mut escaped = String::new();
    for (place, sign) in text.char_indices() {
        let rest = &text[place + sign.len_utf8()..];
        let opens_markup = (sign == ']' && rest.trim_start().starts_with(['(', '[']))
            || (sign == '{' && rest.starts_with(['{', '%', '#']));
        match sign {
            '&' => escaped.push_str("&amp;"),
            '<' => escaped.push_str("&lt;"),
            '>' => escaped.push_str("&gt;"),
            '"' => escaped.push_str("&quot;"),
            _ if opens_markup || sign.is_ascii_control() || matches!(sign, '\\' | '$' | '`') => {
                escaped.push_str(&format!("&#{};", u32::from(sign)));
            }
            _ => escaped.push(sign),
        }
    }
    escaped
}
