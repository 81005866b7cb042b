//! For a course: another exercise for each student, and the marking of what they hand in, and tags for a page.

pub(crate) mod documents;
mod edits;
#[cfg(feature = "cli")]
pub(crate) mod embed;
pub(crate) mod hash;
pub(crate) mod marks;
#[cfg(test)]
mod tests;
pub(super) mod variant;

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use super::catalogue::View;
use super::declare::Draw;
use super::model::Scene;
use super::{Cache, Context, SceneRequest};
use crate::budget::Budget;
use crate::error::{Error, InputError};

/// What makes an exercise the one that it is.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
struct Exercise {
    #[serde(default = "usual_lab")]
    lab: String,
    view: String,
    input: String,
    #[serde(default)]
    params: BTreeMap<String, String>,
}

fn usual_lab() -> String {
    View::Cayley.lab().to_owned()
}

impl Exercise {
    fn request(&self, moves: Vec<String>) -> SceneRequest {
        let Self { lab, view, input, params } = self.clone();
        SceneRequest { lab, view, input, params, moves: Some(moves), ..SceneRequest::default() }
    }
}

fn no_exercise() -> Error {
    InputError::new("There is nothing to practise in this view of this input.").into()
}

/// With a cache of its own, so that the work that it counts does not depend on what was drawn before.
fn drawn(draw: Draw, request: &SceneRequest, budget: &mut Budget) -> Result<Scene, Error> {
    let view = View::named(&request.lab, &request.view).ok_or_else(no_exercise)?;
    draw(&mut Context::new(view, request, &mut Cache::default(), budget))
}
