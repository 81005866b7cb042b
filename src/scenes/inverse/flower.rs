//! The flower automaton of P*, petal by petal, and its minimal automaton.

use std::cmp::Ordering;
use std::f32::consts::{PI, TAU};

use super::inputs;
use super::picture::{automaton_panel, relator_panel};
use crate::automata::Nfa;
use crate::error::Error;
use crate::inverse::flower::{flower_automaton, petals};
use crate::scenes::Context;
use crate::scenes::automata::picture;
use crate::scenes::catalogue::View;
use crate::scenes::model::{Action, Layout, Panel, Scene, Tone};
use crate::scenes::script::Script;
use crate::scenes::text::{self, mark};
use crate::words::{Alphabet, Word};

/// The letters of all the petals that are drawn.
const MOST_DRAWN: usize = 120;

pub(crate) fn view(cx: &mut Context) -> Result<Scene, Error> {
    let monoid = inputs::monoid(cx)?;
    let relator = match inputs::relator(cx, &monoid)? {
        Ok(relator) => relator,
        Err(explanation) => return Ok(explanation),
    };
    if let Some(fault) = inputs::not_positive(&monoid.alphabet, &relator) {
        return Ok(Scene::new(format!(
            "{fault}. So words of $P$ can cancel, which the flower automaton does not see."
        ))
        .main(relator_panel(&monoid.alphabet, &relator, relator.negative_vertex()))
        .button("Use Benois's construction", Action::view(View::Benois)));
    }
    cx.play(|budget| {
        let alphabet = &monoid.alphabet;
        let mut petals = petals(&relator, budget)?;
        let flower = flower_automaton(&petals, alphabet.len(), budget)?;
        let subsets = flower.determinised(budget)?.without_failure(budget)?;
        let minimal = subsets.minimised(budget)?;
        let (all, mut letters) = (petals.len(), 0);
        petals.retain(|petal| {
            letters += petal.len();
            letters <= MOST_DRAWN
        });
        let drawn = flower_automaton(&petals, alphabet.len(), budget)?;
        let with_flower = |sentence: String, newest: usize| {
            let panel = flower_panel(alphabet, &drawn, &petals, newest);
            let note = format!("Only {} of {} petals are drawn.", petals.len(), text::number(all));
            Scene::new(sentence).main(if petals.len() < all { panel.note(note) } else { panel })
        };

        let opening = "Let $P$ be the set of vertices of the relator's tree. The flower automaton accepts the products of \
                       words of $P$, with a loop for each word of $P$ other than 1.";
        let mut scenes = vec![with_flower(opening.into(), 0).main(relator_panel(alphabet, &relator, None))];
        for (number, (petal, &vertex)) in (1..).zip(petals.iter().zip(&relator.tree.in_shortlex_order()[1..])) {
            let word = mark(Tone::Active, &text::word(alphabet, petal));
            let sentence = format!("The word {word} of $P$ gets a petal: a loop at the centre that spells it.");
            scenes.push(with_flower(sentence, number).main(relator_panel(alphabet, &relator, Some(vertex))));
        }
        let [subset_states, least] = [&subsets, &minimal].map(|dfa| text::count(dfa.state_count(), "state"));
        let stages = [
            (
                &subsets,
                "After the subset construction",
                format!("Following all petals at once gives a deterministic automaton with {subset_states}."),
            ),
            (
                &minimal,
                "The minimal automaton of $P^*$",
                format!(
                    "Merging the states that accept the same words leaves the minimal automaton of $P^*$, with {least}."
                ),
            ),
        ];
        for (dfa, title, sentence) in stages {
            let mut scene =
                with_flower(sentence, usize::MAX).main(automaton_panel(title, &dfa.to_nfa(budget)?, alphabet));
            if petals.len() == all {
                scene = scene.button(
                    "Step through it in the automata lab",
                    Action::open(View::Automaton, flower.to_arrows(alphabet)),
                );
            }
            scenes.push(scene);
        }
        Ok(Script::slides(scenes))
    })
}

/// The petals up to number `newest`, counted from 1, each in a sector of its own.
fn flower_panel(alphabet: &Alphabet, flower: &Nfa, petals: &[Word], newest: usize) -> Panel {
    let mut graph = picture(flower, alphabet, &|state| state.0.to_string());
    graph.layout = Layout::Given;
    let long_petals = petals.iter().filter(|petal| petal.len() > 1).count();
    let sector = TAU / (long_petals as f32 + 1.0).max(3.0);
    let (mut nodes, mut edges, mut turn) = (graph.nodes.iter_mut().skip(1), graph.edges.iter_mut(), 0.0);
    for (number, petal) in (1..).zip(petals) {
        let tone = match newest.cmp(&number) {
            Ordering::Less => Tone::Hidden,
            Ordering::Equal => Tone::Active,
            Ordering::Greater => Tone::Plain,
        };
        edges.by_ref().take(petal.len()).for_each(|edge| edge.tone = tone);
        // The sector on the left stays free for the start arrow and the loops of single letters.
        turn += f32::from(petal.len() > 1);
        let axis = PI + TAU * turn / (long_petals as f32 + 1.0);
        let reach = (0.9 + 0.35 * petal.len() as f32).max(1.5 / sector);
        for (place, node) in (1..).zip(nodes.by_ref().take(petal.len() - 1)) {
            let share = place as f32 / petal.len() as f32;
            let (angle, radius) = (axis + sector * 0.9 * (share - 0.5), reach * (PI * share).sin().sqrt());
            (node.at, node.tone) = ([radius * angle.cos(), radius * angle.sin(), 0.0], tone);
        }
    }
    Panel::new("The flower automaton", graph)
}
