//! Letters that move points and add weights. With one point that is a weight for each letter.

use num_traits::Zero;

use super::view::{Aim, ModelView, modulo, signed};
use crate::budget::Budget;
use crate::error::Limit;
use crate::evidence::Action;
use crate::scenes::model::{Panel, Table, Tone};
use crate::scenes::text;
use crate::words::{Alphabet, Letter, Node, Word};

const MOST_POINTS: usize = 120;
const MOST_COLUMNS: usize = 16;

pub(super) struct MovesView<'a> {
    alphabet: &'a Alphabet,
    moves: &'a Action,
    start: Node,
}

impl<'a> MovesView<'a> {
    pub(super) fn new(alphabet: &'a Alphabet, moves: &'a Action, aim: Aim, budget: &mut Budget) -> Result<Self, Limit> {
        let start = if let Aim::Separate(u, v) = aim { moves.parting_point(u, v, budget)? } else { None };
        Ok(Self { alphabet, moves, start: start.unwrap_or(Node::ROOT) })
    }

    fn is_weighing(&self) -> bool {
        self.moves.graph.node_count() == 1 && !self.moves.weights.is_empty()
    }

    fn points(&self) -> String {
        text::count(self.moves.graph.node_count(), "point")
    }

    /// The first rows and columns.
    fn table(&self, corner: &str, name: &dyn Fn(Node) -> String) -> Table {
        let Self { alphabet, moves, .. } = *self;
        let is_weighing = self.is_weighing();
        let more = (alphabet.len() > MOST_COLUMNS).then(|| "⋯".to_owned());
        let row = |head: String, cell: &dyn Fn(Letter) -> String| -> Vec<String> {
            std::iter::once(head).chain(alphabet.letters().take(MOST_COLUMNS).map(cell)).chain(more.clone()).collect()
        };
        let corner = if is_weighing { "letter" } else { corner };
        let mut table = Table::new(row(corner.to_owned(), &|letter| text::letter(alphabet, letter)));
        for point in moves.graph.nodes().take(MOST_POINTS) {
            let cell = |letter: Letter| {
                let weight = moves.weights.get(point.index() * alphabet.len() + letter.index());
                match (moves.graph.target(point, letter), weight) {
                    (None, _) => if is_weighing { "∞" } else { "–" }.to_owned(),
                    (_, Some(weight)) if is_weighing => signed(weight),
                    (Some(to), Some(weight)) if !weight.is_zero() => format!("{} ({})", name(to), signed(weight)),
                    (Some(to), _) => name(to),
                }
            };
            table.row(row(if is_weighing { "weight".to_owned() } else { name(point) }, &cell));
        }
        if moves.graph.node_count() > MOST_POINTS {
            table.row(row("⋮".to_owned(), &|_| "⋮".to_owned()));
        }
        table
    }
}

impl ModelView for MovesView<'_> {
    fn definition(&self) -> String {
        match self.is_weighing() {
            true => "Give each letter the weight in the table, and each word the sum of its letters' weights.".into(),
            false => format!(
                "Let each letter move {} and add a weight, as in the table. Follow a word from point {}.",
                self.points(),
                self.start.index() + 1
            ),
        }
    }

    fn invariant(&self) -> String {
        let (modulo, start) = (modulo(&self.moves.modulus), self.start.index() + 1);
        match (self.is_weighing(), self.moves.weights.is_empty()) {
            (true, _) => format!("have the same weight{modulo}"),
            (_, true) => format!("lead from point {start} to the same point"),
            _ => format!("lead from point {start} to the same point with the same weight{modulo}"),
        }
    }

    fn quantity(&self) -> String {
        if self.is_weighing() { "weight" } else { "leads to" }.into()
    }

    fn value(&self, word: &[Letter], budget: &mut Budget) -> Result<String, Limit> {
        Ok(match self.moves.walk(self.start, word, budget)? {
            None if self.is_weighing() => "∞".into(),
            None => "nowhere".into(),
            Some((_, weight)) if self.is_weighing() => signed(&weight),
            Some((end, _)) if self.moves.weights.is_empty() => format!("point {}", end.index() + 1),
            Some((end, weight)) => format!("point {}, weight {}", end.index() + 1, signed(&weight)),
        })
    }

    fn agreement(&self, side: &[Letter], budget: &mut Budget) -> Result<String, Limit> {
        Ok(format!("both {} {}", if self.is_weighing() { "weigh" } else { "lead to" }, self.value(side, budget)?))
    }

    fn panel(&self, words: &[&[Letter]]) -> Panel {
        let mut table = self.table("point", &|point| (point.index() + 1).to_string());
        if self.is_weighing() {
            return Panel::new("A weight for each letter", table)
                .note("The weight of a word is the sum of the weights of its letters. No relation changes it.");
        }
        for (word, tone) in words.iter().zip([Tone::Active, Tone::Second]) {
            word.iter().try_fold(self.start, |point, &letter| {
                let row = table.rows.get_mut(point.index()).filter(|_| point.index() < MOST_POINTS);
                if let Some(cell) = row.and_then(|row| row.get_mut(1 + letter.index())) {
                    cell.tone = tone;
                }
                self.moves.graph.target(point, letter)
            });
        }
        let how = if self.moves.weights.is_empty() { "as shown" } else { "and adds the weight in brackets" };
        Panel::new(format!("An action on {}", self.points()), table).note(format!(
            "Each letter moves each point {how}. From every point, the two sides of each relation end alike."
        ))
    }
}

/// The table, with each point named by the least word that leads to it.
pub(crate) fn cayley_table(alphabet: &Alphabet, moves: &Action) -> Table {
    let (mut least, mut done) = (vec![(Node::ROOT, Word::new())], 0);
    while done < least.len().min(MOST_POINTS) {
        for (letter, to) in moves.graph.arcs(least[done].0).take(MOST_COLUMNS) {
            if least.iter().all(|(point, _)| *point != to) {
                least.push((to, [&least[done].1[..], &[letter]].concat()));
            }
        }
        done += 1;
    }
    let name = |point: Node| match least.iter().find(|(known, _)| *known == point) {
        Some((_, word)) if alphabet.len() <= MOST_COLUMNS => text::word(alphabet, word),
        _ => format!("row {}", point.index() + 1),
    };
    MovesView { alphabet, moves, start: Node::ROOT }.table("times", &name)
}
