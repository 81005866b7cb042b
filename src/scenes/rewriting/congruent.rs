//! The `congruent-words` view: the class of a word, a new word a step.

use std::rc::Rc;

use super::diamond::{strip, visible};
use super::setup::sample_word;
use super::toned;
use crate::budget::Budget;
use crate::error::{Error, Limit};
use crate::presentation::Presentation;
use crate::rewriting::{CongruentWords, Found, require_finite_relations};
use crate::scenes::catalogue::Param;
use crate::scenes::model::{Edge, Graph, Layout, Line, Panel, Scene, Tone, Vertex};
use crate::scenes::timeline::Stepper;
use crate::scenes::{Context, text};
use crate::words::Word;

/// The graph shows this many words from the start, and as many on the way to the newest.
const MOST_DRAWN: usize = 30;
const MOST_WORDS: usize = 5000;
const MOST_LETTERS: usize = 2_000_000;

pub(crate) fn view(cx: &mut Context) -> Result<Scene, Error> {
    let presentation = cx.presentation()?;
    require_finite_relations(&presentation)?;
    let (u, v) = (cx.text(Param::U, "Start from", &sample_word(&presentation, 1)), cx.text(Param::V, "Look for", ""));
    let start = cx.word(&presentation, Param::U, &u)?;
    let sought = if v.is_empty() { None } else { Some(cx.word(&presentation, Param::V, &v)?) };
    cx.play(|_| {
        // The typed relations go first, or a group would begin with dozens of insertions of inverses.
        let mut relations = presentation.monoid_relations();
        let cancellations = relations.len().saturating_sub(presentation.relations.len());
        relations.rotate_left(cancellations);
        let class = CongruentWords::new(relations, &start);
        Ok(Watched { presentation, class, sought, links: Vec::new(), letters: start.len(), is_whole: false })
    })
}

#[derive(Clone)]
struct Watched {
    presentation: Rc<Presentation>,
    class: CongruentWords,
    sought: Option<Word>,
    /// Further ways between the words that are drawn.
    links: Vec<(usize, usize)>,
    letters: usize,
    is_whole: bool,
}

impl Stepper for Watched {
    const MILESTONE: Option<&'static str> = Some("distance");

    fn step(&mut self, budget: &mut Budget) -> Result<bool, Limit> {
        if self.is_whole || self.has_found() {
            return Ok(false);
        }
        if self.class.list.len() >= MOST_WORDS || self.letters > MOST_LETTERS {
            return Err(Limit::method("The list stops here, as it is too long to watch. It may go on for ever."));
        }
        loop {
            match self.class.step(budget)? {
                Found::Again(from, to) => {
                    let is_drawn = from < to && to < MOST_DRAWN && self.parent(to) != Some(from);
                    if is_drawn && !self.links.contains(&(from, to)) {
                        self.links.push((from, to));
                    }
                    continue;
                }
                Found::New => self.letters += self.class.list[self.newest()].word.len(),
                Found::Nothing => self.is_whole = true,
            }
            return Ok(true);
        }
    }

    fn scene(&self) -> Scene {
        let mut scene = Scene::new(self.sentence()).main(self.graph()).side(self.by_distance());
        let (alphabet, newest) = (&self.presentation.alphabet, &self.class.list[self.newest()]);
        if let Some(origin) = newest.origin.filter(|_| !self.is_whole) {
            let ((old, new), source) =
                (&self.class.replacements[origin.replacement], &self.class.list[origin.from].word);
            let (at, shown) = (origin.position, visible(source.len().max(newest.word.len()), origin.position));
            let strips = vec![
                strip("from".to_owned(), alphabet, (0, source), &shown, (at..at + old.len(), Tone::Active)),
                strip("to".to_owned(), alphabet, (0, &newest.word), &shown, (at..at + new.len(), Tone::Good)),
            ];
            scene = scene.under(Panel::new(format!("One use of {}", text::relation(alphabet, old, new)), strips));
        }
        scene
    }

    fn at_milestone(&self) -> bool {
        matches!(&self.class.list[..], [.., before, last] if last.distance > before.distance) && !self.is_whole
    }
}

impl Watched {
    fn newest(&self) -> usize {
        self.class.list.len() - 1
    }

    fn parent(&self, place: usize) -> Option<usize> {
        self.class.list[place].origin.map(|origin| origin.from)
    }

    fn has_found(&self) -> bool {
        self.sought.as_ref().is_some_and(|word| self.class.place(word).is_some())
    }

    fn sentence(&self) -> String {
        let (alphabet, list) = (&self.presentation.alphabet, &self.class.list);
        let (start, newest) = (text::word(alphabet, &list[0].word), &list[self.newest()]);
        let word = toned(alphabet, &newest.word, Tone::Good);
        if self.has_found() {
            let uses = text::count(newest.distance, "use");
            return format!(
                "{word} is in the list, so it {} {start}: it takes {uses} of the relations.",
                text::strong("equals")
            );
        }
        if self.is_whole {
            let whole = format!(
                "No relation gives a new word, so the class of {start} has just {}",
                text::count(list.len(), "word")
            );
            return match &self.sought {
                Some(sought) => {
                    format!("{whole}, and {} is {}.", text::word(alphabet, sought), text::strong("different"))
                }
                None => format!("{whole}."),
            };
        }
        let Some(origin) = newest.origin else {
            return format!(
                "The words equal to {start} are listed: those one use of a relation away, then two, and so on."
            );
        };
        let (old, new) = &self.class.replacements[origin.replacement];
        let change = match (old.is_empty(), new.is_empty()) {
            (true, _) => format!("Inserting {} into", text::word(alphabet, new)),
            (_, true) => format!("Deleting {} from", text::word(alphabet, old)),
            _ => format!("Replacing {} by {} in", text::word(alphabet, old), text::word(alphabet, new)),
        };
        let source = toned(alphabet, &list[origin.from].word, Tone::Active);
        format!("{change} {source} gives the new word {word}, at distance {}.", newest.distance)
    }

    fn graph(&self) -> Panel {
        let (list, newest) = (&self.class.list, self.newest());
        let way: Vec<usize> =
            std::iter::successors(Some(newest), |&place| self.parent(place)).take(MOST_DRAWN).collect();
        let later = way.iter().rev().copied().filter(|&place| place >= MOST_DRAWN);
        let drawn: Vec<usize> = (0..list.len().min(MOST_DRAWN)).chain(later).collect();
        let mut graph = Graph::new(Layout::Stress);
        let line = |from, to, tone| Edge { undirected: true, ..Edge::new(from, to, "") }.tone(tone);
        for &place in &drawn {
            let tone = match place {
                _ if self.is_whole => Tone::Plain,
                _ if place == newest => Tone::Good,
                _ if Some(place) == self.parent(newest) => Tone::Active,
                _ => Tone::Plain,
            };
            let label = text::word(&self.presentation.alphabet, &list[place].word);
            graph.nodes.push(Vertex::new(place, label).ends(place == 0, false).tone(tone));
            let tone = if way.contains(&place) && !self.is_whole { Tone::Good } else { Tone::Plain };
            graph
                .edges
                .extend(self.parent(place).filter(|from| drawn.contains(from)).map(|from| line(from, place, tone)));
        }
        graph.edges.extend(self.links.iter().map(|&(from, to)| line(from, to, Tone::Plain)));
        let part =
            if drawn.len() < list.len() { " Only the first words and the way to the newest are drawn." } else { "" };
        Panel::new("The class so far", graph).note(format!("A line is one use of a relation.{part}"))
    }

    fn by_distance(&self) -> Panel {
        let levels = self.class.list.chunk_by(|a, b| a.distance == b.distance);
        let first = self.class.list[self.newest()].distance.saturating_sub(super::MOST_LISTED);
        let lines = levels.skip(first).map(|level| {
            let words = level.iter().map(|listed| text::word(&self.presentation.alphabet, &listed.word));
            Line::new(text::list(words)).lead(level[0].distance.to_string())
        });
        Panel::lines(format!("{}, by distance", text::count(self.class.list.len(), "word")), lines)
    }
}
