//! The pushdown automaton of the class of u, run on v.

use std::rc::Rc;

use super::inputs::{self, Typed, name};
use super::picture::{TreePicture, tape};
use crate::error::Error;
use crate::inverse::Overlay;
use crate::inverse::pushdown::{Configuration, Pushdown, Transition};
use crate::presentation::Presentation;
use crate::scenes::Context;
use crate::scenes::model::{Cell, Panel, Scene, Table, Tone};
use crate::scenes::script::Script;
use crate::scenes::text::{self, mark, strong};
use crate::words::Node;

/// The stack has a column for each vertex of u.
const MOST_GOALS: usize = 40;
const MOST_LETTERS: usize = 5000;
const MOST_ROWS: usize = 24;

pub(crate) fn view(cx: &mut Context) -> Result<Scene, Error> {
    let monoid = inputs::monoid(cx)?;
    let [u, v] = inputs::two_words(cx, &monoid)?;
    let relator = match inputs::relator(cx, &monoid)? {
        Ok(relator) => relator,
        Err(explanation) => return Ok(explanation),
    };
    if u.tree.len() > MOST_GOALS {
        return Ok(inputs::too_large("vertices of $u$", u.tree.len(), MOST_GOALS));
    }
    if v.word.len() > MOST_LETTERS {
        return Ok(inputs::too_large("letters of $v$", v.word.len(), MOST_LETTERS));
    }
    cx.play(|budget| {
        let machine = Pushdown::new(&u.tree, &relator, monoid.alphabet.len(), budget)?;
        let mut configuration = machine.start();
        let stuck = v.word.iter().position(|&letter| machine.read(&mut configuration, letter) == Transition::Stuck);
        let last = stuck.unwrap_or(v.word.len()) + 1;
        let run = Run { overlay: Overlay::new(&u.tree, &v.tree, budget)?, monoid, machine, v };
        Ok(Script::new(last, move |step| run.scene(step)))
    })
}

struct Run {
    monoid: Rc<Presentation>,
    machine: Pushdown,
    /// The vertices of u come first, so they are numbered as the goals are.
    overlay: Overlay,
    v: Rc<Typed>,
}

impl Run {
    fn name(&self, vertex: Node) -> String {
        name(&self.monoid.alphabet, &self.overlay.tree, vertex)
    }

    /// The vertices of u that are `chosen`, as a list.
    fn goals(&self, configuration: &Configuration, chosen: &dyn Fn(usize) -> bool) -> String {
        let goals: Vec<usize> = (0..configuration.met.len()).filter(|&goal| chosen(goal)).collect();
        text::list(goals.into_iter().map(|goal| self.name(Node::new(goal))))
    }

    fn scene(&self, step: usize) -> Scene {
        let (alphabet, tree, word) = (&self.monoid.alphabet, &self.overlay.tree, &self.v.word);
        let (mut now, read) = (self.machine.start(), step.min(word.len()));
        let (mut met_before, mut transition) = (vec![false; now.met.len()], None);
        for &letter in &word[..read] {
            met_before.clone_from(&now.met);
            transition = Some((letter, self.machine.read(&mut now, letter)));
        }
        let at = tree.walk(Node::ROOT, &now.word()).unwrap_or(Node::ROOT);
        let mut picture = TreePicture::birooted(alphabet, tree, at);
        picture.shade(Tone::Dim, &|vertex| !self.overlay.has[0][vertex.index()]);
        picture.tint(Tone::Good, &|vertex| now.met.get(vertex.index()) == Some(&true));
        picture.mark(at, Tone::Active);

        let stack = mark(Tone::Active, &self.name(at));
        let ticked = mark(Tone::Good, &self.goals(&now, &|goal| now.met[goal] && !met_before[goal]));
        let mut tone = Tone::Active;
        let sentence = match transition {
            _ if step > word.len() => {
                tone = Tone::Plain;
                self.verdict(&now, &stack, &mut picture)
            }
            None => format!(
                "The stack will hold the reduced part of $v$ read so far. It must stay in the automaton of $u$, and reach \
                 each vertex of $u$ at some time by words of $P$, the vertices of the relator's tree. The empty stack reaches {ticked}."
            ),
            Some((letter, Transition::Pop)) => {
                format!(
                    "The letter {} cancels the top of the stack, which is popped and leaves {stack}.",
                    text::letter(alphabet, letter)
                )
            }
            Some((letter, Transition::Push)) => {
                let news = if now.met == met_before { "nothing new".to_owned() } else { ticked };
                format!(
                    "The letter {} is pushed. The stack holds {stack}, which reaches {news}.",
                    text::letter(alphabet, letter)
                )
            }
            Some((letter, Transition::Stuck)) => {
                tone = Tone::Bad;
                let outside = tree.neighbour(at, letter).unwrap_or(at);
                picture.path(&[at, outside], tone);
                picture.mark(outside, tone);
                let (letter, outside) = (text::letter(alphabet, letter), mark(tone, &self.name(outside)));
                format!(
                    "Pushing {letter} would give {outside}, which is not in the automaton of $u$. The word is rejected: {}.",
                    strong("$u ≠ v$")
                )
            }
        };
        let key = format!(
            "The vertices of $u$ that have been reached are {}. Those that only $v$ has are faint.",
            mark(Tone::Good, "marked")
        );
        Scene::new(sentence)
            .main(picture.panel("The Munn tree of $u$", &key))
            .main(self.stack(&now))
            .under(Panel::new("", vec![tape("$v$", alphabet, word, read, tone)]))
    }

    fn verdict(&self, now: &Configuration, stack: &str, picture: &mut TreePicture) -> String {
        if self.machine.accepts(now) {
            return format!(
                "The stack holds {stack}, as it does for $u$, and every vertex of $u$ was reached. The word is accepted: {}.",
                strong("$u = v$")
            );
        }
        let fault = if now.word() == self.machine.last {
            picture.tint(Tone::Bad, &|vertex| now.met.get(vertex.index()) == Some(&false));
            format!("never reached {}", mark(Tone::Bad, &self.goals(now, &|goal| !now.met[goal])))
        } else {
            format!("ends as {stack} and not as {}", self.name(self.overlay.ends[0]))
        };
        format!("The stack {fault}. The word is rejected: {}.", strong("$u ≠ v$"))
    }

    fn stack(&self, now: &Configuration) -> Panel {
        let goals = 0..now.met.len();
        let head = goals.clone().map(|goal| Cell::new(self.name(Node::new(goal))));
        let mut table = Table::new([Cell::new("letter"), Cell::new("inside")].into_iter().chain(head));
        for (height, symbol) in now.stack.iter().enumerate().rev().take(MOST_ROWS) {
            let letter =
                symbol.letter.map_or("bottom".to_owned(), |letter| text::letter(&self.monoid.alphabet, letter));
            let letter = Cell::new(letter).tone(if height + 1 == now.stack.len() { Tone::Active } else { Tone::Plain });
            let states = goals.clone().map(|goal| match symbol.goals[goal] {
                None => Cell::new("–").tone(Tone::Dim),
                Some(state) if self.machine.meets(symbol, goal) => {
                    Cell::new(format!("{}\u{a0}✓", state.0)).tone(Tone::Good)
                }
                Some(state) => Cell::new(state.0.to_string()),
            });
            table.row([letter, Cell::new(symbol.inside.0.to_string())].into_iter().chain(states));
        }
        let part = if now.stack.len() > MOST_ROWS {
            format!("Only the top {MOST_ROWS} symbols are shown. ")
        } else {
            String::new()
        };
        Panel::new("The stack, top first", table).note(format!(
            "{part}Each symbol carries states of finite automata. One checks that the stack is inside the automaton of $u$, \
             and one for each vertex accepts (✓) when the stack reaches it."
        ))
    }
}
