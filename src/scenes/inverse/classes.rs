//! The essential classes of a word, and the test of another word by them (Theorem 3.3).

use std::rc::Rc;

use super::inputs::{self, name};
use super::picture::TreePicture;
use crate::error::Error;
use crate::inverse::essential::{Class, Membership, classes, membership};
use crate::inverse::{Overlay, Reach};
use crate::presentation::Presentation;
use crate::scenes::Context;
use crate::scenes::model::{Action, Line, Panel, Scene, Tone};
use crate::scenes::script::Script;
use crate::scenes::text::{self, mark, strong};
use crate::words::Node;

const MOST_VERTICES: usize = 120;

pub(crate) fn view(cx: &mut Context) -> Result<Scene, Error> {
    let monoid = inputs::monoid(cx)?;
    let [u, v] = inputs::two_words(cx, &monoid)?;
    let relator = match inputs::relator(cx, &monoid)? {
        Ok(relator) => relator,
        Err(explanation) => return Ok(explanation),
    };
    let overlay = Overlay::new(&u.tree, &v.tree, cx.budget)?;
    if overlay.tree.len() > MOST_VERTICES {
        return Ok(inputs::too_large("vertices", overlay.tree.len(), MOST_VERTICES));
    }
    cx.play(|budget| {
        let classes = classes(&overlay, &Reach::new(&relator, monoid.alphabet.len(), budget)?, budget)?;
        let run = Run { monoid, overlay, classes };
        Ok(Script::new(run.classes.len() + 2, move |step| run.scene(step)))
    })
}

struct Run {
    monoid: Rc<Presentation>,
    overlay: Overlay,
    classes: Vec<Class>,
}

impl Run {
    fn name(&self, vertex: Node) -> String {
        name(&self.monoid.alphabet, &self.overlay.tree, vertex)
    }

    /// The members of a class that are in the tree of u.
    fn set(&self, class: &Class) -> String {
        let members = &class.members[..class.members.partition_point(|vertex| self.overlay.has[0][vertex.index()])];
        format!("{{{}}}", text::list(members.iter().map(|&vertex| self.name(vertex))))
    }

    /// One of the two trees, with the essential ones among the first `known` classes shaded.
    fn picture(&self, side: usize, known: usize) -> TreePicture<'_> {
        let mut picture = TreePicture::side(&self.monoid.alphabet, &self.overlay, side, Node::ROOT);
        for (colour, class) in (0..).zip(self.classes.iter().take(known).filter(|class| class.reached_from.is_none())) {
            let members = picture.graph.nodes.iter_mut().filter(|node| class.members.contains(&Node(node.id)));
            members.for_each(|node| node.fill = Some(colour));
        }
        picture
    }

    fn scene(&self, step: usize) -> Scene {
        let mut pictures = [self.picture(0, step), self.picture(1, step)];
        let sentence = match step.checked_sub(1) {
            None => {
                "A vertex $g$ reaches $h$ when $h$ is $g$ times words of $P$, the vertices of the relator's tree. \
                 Vertices that reach each other form a class, which is essential if no other vertex of the tree reaches it."
                    .to_owned()
            }
            Some(number) if number < self.classes.len() => self.examine(&self.classes[number], &mut pictures[0]),
            Some(number) if number == self.classes.len() => {
                let count = self.classes.iter().filter(|class| class.reached_from.is_none()).count();
                format!(
                    "So $u$ has {}. A word equals $u$ just when its walk visits every essential class, stays among the \
                     vertices that they reach, and ends where $u$ does.",
                    text::count(count, "essential class")
                )
            }
            Some(_) => self.test(&mut pictures),
        };
        let [first, second] = pictures;
        let lines = (1..).zip(&self.classes).take(step).map(|(number, class)| {
            let line = Line::new(self.set(class)).action(Action::default().at_step(number as u32));
            let line = line.tone(if number == step { Tone::Active } else { Tone::Plain });
            if class.reached_from.is_none() { line.aside("essential") } else { line }
        });
        Scene::new(sentence)
            .main(first.panel("The Munn tree of $u$", "Each essential class has a shade."))
            .main(second.panel("The Munn tree of $v$", "A class may go on outside the tree of $u$."))
            .side(Panel::lines("Classes in the tree of $u$", lines))
    }

    fn examine(&self, class: &Class, picture: &mut TreePicture) -> String {
        let in_u = |vertex: Node| self.overlay.has[0][vertex.index()];
        let set = mark(Tone::Active, &self.set(class));
        let sentence = if let Some(upper) = class.reached_from {
            let source = self.classes[upper].members[0];
            picture.mark(source, Tone::Second);
            format!(
                "The class {set} is not essential: {} reaches it, and is not reached back.",
                mark(Tone::Second, &self.name(source))
            )
        } else {
            let is_below =
                |vertex: Node| in_u(vertex) && class.reaches[vertex.index()] && !class.members.contains(&vertex);
            picture.tint(Tone::Second, &is_below);
            let below = match self.overlay.tree.vertices().filter(|&vertex| is_below(vertex)).count() {
                0 => String::new(),
                count => format!(" It reaches {} outside itself.", mark(Tone::Second, &text::count(count, "vertex"))),
            };
            format!("No other vertex of the tree reaches the class {set}, so it is essential.{below}")
        };
        picture.tint(Tone::Active, &|vertex| in_u(vertex) && class.members.contains(&vertex));
        picture.mark(class.members[0], Tone::Active);
        sentence
    }

    fn test(&self, [first, second]: &mut [TreePicture; 2]) -> String {
        let fault = match membership(&self.overlay, &self.classes) {
            Membership::Member => {
                return format!(
                    "The walk of $v$ stays within reach, visits every essential class and ends where $u$ does, so {}.",
                    strong("$u = v$")
                );
            }
            Membership::EndsElsewhere => {
                second.mark(self.overlay.ends[1], Tone::Bad);
                format!(
                    "ends at {} and not at {}",
                    mark(Tone::Bad, &self.name(self.overlay.ends[1])),
                    self.name(self.overlay.ends[0])
                )
            }
            Membership::Strays(vertex) => {
                second.mark(vertex, Tone::Bad);
                format!("passes through {}, which no class reaches", mark(Tone::Bad, &self.name(vertex)))
            }
            Membership::Misses(number) => {
                let class = &self.classes[number];
                first.tint(Tone::Bad, &|vertex| class.members.contains(&vertex));
                format!("never visits the essential class {}", mark(Tone::Bad, &self.set(class)))
            }
        };
        format!("The walk of $v$ {fault}, so {}.", strong("$u ≠ v$"))
    }
}
