//! The word problem by image codes and preimage automata, step by step.

use std::rc::Rc;

use super::acyclic;
use super::input::Chosen;
use super::trees;
use super::witness::Witness;
use super::wording::{self, marked, word};
use crate::budget::Budget;
use crate::error::{Error, Limit};
use crate::scenes::catalogue::View;
use crate::scenes::model::{Action, Line, Panel, Scene, Tone, Vertex};
use crate::scenes::timeline::Stepper;
use crate::scenes::{Context, text};
use crate::thompson::code::{self, Word};
use crate::thompson::preimages::{Preimages, State, Step};
use crate::thompson::product::Product;

const MOST_CHIPS: usize = 60;

const ALGORITHM: [&str; 6] = [
    "find each product’s set $V$ of outputs",
    "$Π$ := the leaves of their saturated tree",
    "for each word $r$ of $Π$",
    "  pull $r$ back through each factor",
    "  compare the two preimages",
    "equal if all preimages agree",
];

pub(crate) fn view(cx: &mut Context) -> Result<Scene, Error> {
    let sides = Chosen::pair(cx)?;
    if let Some(wide) = sides.iter().find_map(|side| side.product.wide_factor()) {
        let sentence = format!(
            "This method needs the table of every factor, and that of {} is too large to write out.",
            wording::factor(wide)
        );
        return Ok(Scene::new(sentence).button("Decide it without tables", Action::view(View::Equal)));
    }
    cx.play(|budget| {
        let state = Preimages::new(Rc::new(sides.each_ref().map(|side| (*side.product).clone())), budget)?;
        Ok(Run { sides, state, witness: None })
    })
}

#[derive(Clone)]
struct Run {
    sides: [Chosen; 2],
    state: Preimages,
    witness: Option<Rc<Witness>>,
}

impl Stepper for Run {
    const MILESTONE: Option<&'static str> = Some("comparison");

    fn step(&mut self, budget: &mut Budget) -> Result<bool, Limit> {
        let stepped = self.state.step(budget)?;
        if let Step::Different(word) = &self.state.last {
            self.witness = Some(Rc::new(Witness::new(word.clone(), &self.sides, budget)?));
        }
        Ok(stepped)
    }

    fn at_milestone(&self) -> bool {
        matches!(self.state.last, Step::Leaves | Step::Agreed | Step::Different(_) | Step::Equal)
    }

    fn scene(&self) -> Scene {
        let Preimages { leaves, current, last, products, .. } = &self.state;
        let (sentence, line) = self.sentence();
        let mut scene = Scene::new(sentence).side(Panel::algorithm("Image codes and preimages", &ALGORITHM, line));
        scene.main = match last {
            Step::Start | Step::Values { .. } => vec![self.values(0), self.values(1)],
            Step::Leaves => vec![trees::single("The saturated tree", products[0].k, leaves, &|_| (Tone::Good, ""))],
            _ => vec![self.automaton(0), self.automaton(1)],
        };
        if !leaves.is_empty() {
            let tone = |place| match last {
                Step::Leaves => Tone::Plain,
                Step::Different(_) if place == *current => Tone::Bad,
                Step::Agreed | Step::Equal if place == *current => Tone::Good,
                _ if place == *current => Tone::Active,
                _ => wording::tone_if(place < *current, Tone::Dim),
            };
            scene = scene.side(chips(leaves, *current, &tone));
        }
        let title = |side: usize| ["Factors of the first", "Factors of the second"][side];
        match (last, &self.witness) {
            (&Step::Values { side, done }, _) => scene.under(wording::factors(
                title(side),
                &products[side],
                Some(products[side].factors.len() - done),
                true,
            )),
            (&Step::Pulled { side, done }, _) => {
                scene.under(wording::factors(title(side), &products[side], Some(done - 1), false))
            }
            (_, Some(witness)) => witness.buttons(scene, &self.sides),
            _ => scene,
        }
    }
}

impl Run {
    fn sentence(&self) -> (String, Option<usize>) {
        let Preimages { leaves, current, last, products, values, acceptors } = &self.state;
        let titles = self.sides.each_ref().map(wording::title);
        let [u, v] = &titles;
        let r = |tone| leaves.get(*current).map_or_else(String::new, |leaf| marked(tone, leaf));
        match *last {
            Step::Start => (
                format!(
                    "Is {u} = {v}? A product has few outputs even when its table is huge. List them, then compare the inputs that lead to each."
                ),
                None,
            ),
            Step::Values { side, done } => {
                let factor = wording::factor(&products[side].factors[products[side].factors.len() - done]);
                let count = text::count(values[side].len(), "word");
                (
                    format!(
                        "{factor} acts on each output so far. One that is too short gives way to the outputs of all the rows that extend it. Now $V$ has {count}."
                    ),
                    Some(0),
                )
            }
            Step::Leaves => {
                let count = text::count(leaves.len(), "word");
                (
                    format!(
                        "Put both sets in one prefix tree and saturate it. Its leaves are a maximal prefix code $Π$ of {count}, and no output goes past them."
                    ),
                    Some(1),
                )
            }
            Step::Begun => (
                format!("Take the word {} of $Π$. Both automata begin by accepting only that word.", r(Tone::Active)),
                Some(2),
            ),
            Step::Pulled { side, done } => {
                let (factor, acceptor) = (wording::factor(&products[side].factors[done - 1]), &acceptors[side]);
                let sentence = match acceptor.start {
                    State::FAIL => {
                        format!("After pulling back through {factor}, no input leads to {}.", r(Tone::Active))
                    }
                    start if start.index() < acceptor.fresh => format!(
                        "Pull back through {factor}: it reads nothing, so only the start moves, past the letters that it writes."
                    ),
                    _ => format!(
                        "Pull back through {factor}: put {} in front, with each leaf glued to the state that its output leads to.",
                        text::mark(Tone::Good, "the tree of its inputs")
                    ),
                };
                (sentence, Some(3))
            }
            Step::Agreed => (
                format!(
                    "The two automata accept the same words: the products send the same inputs to {}.",
                    r(Tone::Good)
                ),
                Some(4),
            ),
            Step::Different(ref input) => {
                let shown = self.witness.as_ref().map_or_else(String::new, |witness| {
                    format!(" Take {}: {}.", word(&witness.word), witness.told(&self.sides))
                });
                (format!("Only one automaton accepts {}, so {u} ≠ {v}.{shown}", marked(Tone::Bad, input)), Some(4))
            }
            Step::Equal => (format!("The preimages agree for every word of $Π$, so {u} = {v}."), Some(5)),
        }
    }

    fn values(&self, side: usize) -> Panel {
        let values = &self.state.values[side];
        let image_code = code::minimal(values.to_vec());
        let look = |word: &Word| (wording::tone_if(image_code.binary_search(word).is_ok(), Tone::Second), "");
        let title = format!("Outputs $V$ of {}", wording::title(&self.sides[side]));
        let panel = trees::single(&title, self.sides[side].k(), values, &look);
        let note = format!("{} {}.", text::mark(Tone::Second, "Image code:"), wording::words(&image_code));
        acyclic::noted(panel, &note)
    }

    fn automaton(&self, side: usize) -> Panel {
        let Preimages { acceptors, leaves, current, last, .. } = &self.state;
        let acceptor = &acceptors[side];
        let is_changed = matches!(*last, Step::Pulled { side: changed, .. } if changed == side);
        let arrows =
            |state| (0..).zip(acceptor.arrows(state).iter().copied()).filter(|arrow| arrow.1 != State::FAIL).collect();
        let mut vertex = |state: State, _: &[u8]| {
            let label = match state {
                State::FAIL => "no input".to_owned(),
                State::ACCEPT => word(&leaves[*current]),
                _ => String::new(),
            };
            let tone = wording::tone_if(is_changed && state.index() >= acceptor.fresh, Tone::Good);
            Vertex::new(state.index(), label).ends(false, state == State::ACCEPT).tone(tone)
        };
        let Product { k, factors } = &*self.sides[side].product;
        let pulled = match *last {
            Step::Pulled { side: changed, done } if changed == side => done,
            Step::Pulled { side: 1, .. } => factors.len(),
            Step::Begun | Step::Pulled { .. } => 0,
            _ => factors.len(),
        };
        let map = wording::product(&Product { k: *k, factors: factors[..pulled].to_vec() });
        let title = format!("Preimage of {} under {map}", word(&leaves[*current]));
        acyclic::picture(title, acceptor.start, &arrows, &mut vertex)
    }
}

/// The words of Π, or those round the place `focus`.
fn chips(words: &[Word], focus: usize, tone: &dyn Fn(usize) -> Tone) -> Panel {
    let first = focus.saturating_sub(MOST_CHIPS / 2).min(words.len().saturating_sub(MOST_CHIPS));
    let shown = words.iter().enumerate().skip(first).take(MOST_CHIPS);
    let panel = Panel::chips("The code $Π$", shown.map(|(place, each)| Line::new(word(each)).tone(tone(place))));
    match words.len() {
        ..=MOST_CHIPS => panel,
        count => panel.note(format!("Words {} to {} of {}.", first + 1, first + MOST_CHIPS, text::number(count))),
    }
}
