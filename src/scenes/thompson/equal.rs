//! The word problem with one acyclic automaton for each product, drawn as it grows.

use std::cell::RefCell;
use std::collections::VecDeque;
use std::rc::Rc;

use num_bigint::BigUint;

use super::acyclic;
use super::input::Chosen;
use super::trees::Ids;
use super::witness::Witness;
use super::wording::{self, marked, word};
use crate::budget::Budget;
use crate::error::{Error, Limit, Resource};
use crate::scenes::model::{Line, Panel, Scene, Tone, Vertex};
use crate::scenes::timeline::Stepper;
use crate::scenes::{Context, text};
use crate::thompson::product::{Effect, Factor};
use crate::thompson::store::{Node, Store};
use crate::thompson::{element, equality, multiply};

/// The most work for one factor, which only a wide transposition or a very long product needs.
const STEP_WORK: u64 = 30_000_000;
const MOST_TOLD_LEAVES: usize = 3;
const LONGEST_MARKED_PATH: usize = 600;

const ALGORITHM: [&str; 7] = [
    "start with the leaf $ε$",
    "for each factor $φ$, from the right",
    "  each leaf $y$ becomes $φ(y)$,",
    "    or branches if $y$ is too short,",
    "    or dies if no row fits",
    "  merge states that behave alike",
    "compare the two start states",
];

pub(crate) fn view(cx: &mut Context) -> Result<Scene, Error> {
    let sides = Chosen::pair(cx)?;
    let [u, v] = &sides;
    let witness = cx.cached(&format!("{}\0{}", u.text, v.text), |budget| {
        let word = equality::witness(&u.product, &v.product, budget)?;
        Ok(word.map(|word| Witness::new(word, &sides, budget)).transpose()?)
    })?;
    cx.play(|_| {
        let store = Rc::new(RefCell::new(Store::new(sides[0].k())));
        let start = Automaton { root: Node::IDENTITY, done: 0, states: 1, rows: 1u32.into() };
        Ok(Run { sides, witness, store, automata: [start.clone(), start], last: Last::Start })
    })
}

#[derive(Clone)]
struct Automaton {
    root: Node,
    /// The factors that have acted.
    done: usize,
    states: usize,
    rows: BigUint,
}

#[derive(Clone)]
enum Last {
    Start,
    /// A factor has acted after the element `before`. `told` says what became of the first few leaves.
    Acted {
        side: usize,
        before: Node,
        told: String,
    },
    Compared,
}

#[derive(Clone)]
struct Run {
    sides: [Chosen; 2],
    /// Known from the start, by the faster order of multiplication.
    witness: Rc<Option<Witness>>,
    /// Nodes are only ever added, and each once, so all checkpoints can share them.
    store: Rc<RefCell<Store>>,
    automata: [Automaton; 2],
    last: Last,
}

impl Stepper for Run {
    const MILESTONE: Option<&'static str> = Some("finished automaton");

    fn step(&mut self, budget: &mut Budget) -> Result<bool, Limit> {
        let next = |side: usize| Some((side, self.sides[side].product.acting(self.automata[side].done)?));
        let Some((side, factor)) = next(0).or_else(|| next(1)) else {
            return Ok(!matches!(std::mem::replace(&mut self.last, Last::Compared), Last::Compared));
        };
        let (store, Automaton { root: before, done, .. }) = (&mut *self.store.borrow_mut(), &self.automata[side]);
        let root = match budget.at_most(STEP_WORK, |budget| multiply::after(store, *before, &factor.map, budget)) {
            Ok(Some(root)) => root,
            Err(limit) if limit.resource == Resource::Time => return Err(limit),
            _ => {
                return Err(Limit::method(
                    "The next automaton is too large to build, and the answer was found without it.",
                ));
            }
        };
        self.last = Last::Acted { side, before: *before, told: fates(store, *before, factor, budget)? };
        let nodes = store.reached(root, budget)?;
        let (states, rows) = (element::state_count(&nodes), element::row_count(store, &nodes, budget)?);
        self.automata[side] = Automaton { root, done: done + 1, states, rows };
        Ok(true)
    }

    fn at_milestone(&self) -> bool {
        matches!(self.last, Last::Acted { side, .. } if self.automata[side].done == self.sides[side].product.factors.len())
    }

    fn scene(&self) -> Scene {
        let [u, v] = self.sides.each_ref().map(wording::title);
        let (sentence, line) = match (&self.last, &*self.witness) {
            (Last::Start, witness) => {
                let verdict = if witness.is_some() { "different" } else { "equal" };
                let how = "To see why, build an automaton for each: it reads an input and ends at a leaf that holds the output.";
                (format!("{u} and {v} are {}. {how}", text::strong(verdict)), 0)
            }
            (Last::Acted { told, .. }, _) => (told.clone(), 2),
            (Last::Compared, None) => (format!("The two automata are the same, so {u} = {v}. No table was built."), 6),
            (Last::Compared, Some(witness)) => {
                let word = marked(Tone::Bad, &witness.word);
                (
                    format!(
                        "The automata differ, so {u} ≠ {v}. The input {word} shows it: {}.",
                        witness.told(&self.sides)
                    ),
                    6,
                )
            }
        };
        let mut scene = Scene::new(sentence).main(self.picture(0)).main(self.picture(1));
        let mut answer = vec![Line::new(text::mark(Tone::Good, &text::strong("Equal")))];
        if let Some(witness) = &*self.witness {
            (answer, scene) = (witness.lines(&self.sides), witness.buttons(scene, &self.sides));
        }
        if let Last::Acted { side, .. } = self.last {
            let product = &self.sides[side].product;
            let current = Some(product.factors.len() - self.automata[side].done);
            scene = scene.under(wording::factors(
                ["Factors of the first", "Factors of the second"][side],
                product,
                current,
                true,
            ));
        }
        scene.side(Panel::lines("Answer", answer)).side(Panel::algorithm(
            "One automaton for each product",
            &ALGORITHM,
            Some(line),
        ))
    }
}

impl Run {
    fn picture(&self, side: usize) -> Panel {
        let (store, Automaton { root, done, states, rows }) = (&*self.store.borrow(), &self.automata[side]);
        let arrows =
            |node| (0..).zip(store.branches(node).iter().copied()).filter(|arrow| arrow.1 != Node::DEAD).collect();
        let mut ids = Ids::default();
        let mut vertex = |node, path: &[u8]| {
            let tone = match (&self.last, &*self.witness) {
                (&Last::Acted { side: changed, before, .. }, _) if changed == side => match walk(store, before, path) {
                    (old, _) if !store.is_leaf(old) && !store.is_leaf(node) => Tone::Plain,
                    (_, 0) if store.is_leaf(node) => Tone::Active,
                    _ => Tone::Good,
                },
                (Last::Compared, Some(witness)) => {
                    let on_path = (0..=witness.word.len().min(LONGEST_MARKED_PATH))
                        .any(|end| walk(store, *root, &witness.word[..end]).0 == node);
                    wording::tone_if(on_path, Tone::Bad)
                }
                _ => Tone::Plain,
            };
            let label = match node {
                Node::DEAD => "undefined".to_owned(),
                _ if store.is_leaf(node) => word(&store.image(node)),
                _ => String::new(),
            };
            Vertex::new(ids.of(0, path), label).ends(false, store.is_leaf(node)).tone(tone)
        };
        let (title, count) = (wording::title(&self.sides[side]), self.sides[side].product.factors.len());
        let title =
            if *done == count { title } else { format!("{title}, after {done} of {}", text::count(count, "factor")) };
        let note = format!("{}, for a table of {}.", text::count(states, "state"), wording::count(rows, "row"));
        acyclic::noted(acyclic::picture(title, *root, &arrows, &mut vertex), &note)
    }
}

/// Follows branches along the word. Returns the node reached, and how many letters are left over.
fn walk(store: &Store, mut node: Node, word: &[u8]) -> (Node, usize) {
    for (place, &letter) in word.iter().enumerate() {
        match store.branches(node).get(usize::from(letter)) {
            Some(&child) => node = child,
            None => return (node, word.len() - place),
        }
    }
    (node, 0)
}

/// What a factor does to the first few leaves of an automaton.
fn fates(store: &Store, root: Node, factor: &Factor, budget: &mut Budget) -> Result<String, Limit> {
    let (name, mut leaves) = (wording::factor(factor), store.reached(root, budget)?);
    leaves.retain(|&node| store.is_leaf(node));
    let mut fates = Vec::new();
    for &leaf in leaves.iter().take(MOST_TOLD_LEAVES) {
        let (old, mut new) = (word(&store.image(leaf)), VecDeque::from(store.image(leaf)));
        fates.push(match factor.map.act(&mut new, budget)? {
            Effect::Replaced { .. } if new == store.image(leaf) => format!("{old} stays"),
            Effect::Replaced { .. } => format!("{old} becomes {}", marked(Tone::Active, new.make_contiguous())),
            Effect::TooShort => format!("{old} is too short and {}", text::mark(Tone::Good, "branches")),
            Effect::Undefined => format!("{old} fits no row and dies"),
        });
    }
    Ok(match leaves.len() {
        0 => format!("{name} has no leaves to act on: the product is the zero already."),
        1..=MOST_TOLD_LEAVES => format!("{name} acts on each leaf: {}.", fates.join("; ")),
        count => format!("{name} acts on each of {}: {}; and so on.", text::count(count, "leaf"), fates.join("; ")),
    })
}
