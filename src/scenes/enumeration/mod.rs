//! Views of node merging, of Todd–Coxeter enumeration, and of the cosets of a subgroup.

mod coset_ball;
pub(super) mod cosets;
mod drawing;
pub(super) mod node_merge;
mod subgroup;
#[cfg(test)]
mod tests;
pub(super) mod todd_coxeter;

use super::Context;
use super::catalogue::View;
use super::model::{Action, Scene};

fn not_for_inverse_monoids(method: &str, cx: &Context) -> Scene {
    let sentence = format!(
        "{method} needs a finite list of relations between words, and the laws of an inverse monoid are infinitely \
         many. Stephen’s procedure takes its place."
    );
    Scene::new(sentence).button("Open Stephen’s procedure", Action::open(View::Stephen, cx.input()))
}
