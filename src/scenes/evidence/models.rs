//! The models that tell words apart.

use num_bigint::BigInt;
use num_traits::Zero;

use super::chain;
use crate::budget::Budget;
use crate::error::Limit;
use crate::evidence::{Action as Moves, Descent, Model};
use crate::presentation::Presentation;
use crate::rewriting::RewritingSystem;
use crate::scenes::model::{Line, Panel, Table, Tone};
use crate::scenes::text;
use crate::words::{Letter, Node, Word};

const MOST_POINTS: usize = 120;
const MOST_COLUMNS: usize = 16;

fn signed(weight: &BigInt) -> String {
    weight.to_string().replace('-', "−")
}

/// A model, as the reader meets it: normal forms, weights, or a table of moves.
pub(super) struct ModelView<'a> {
    presentation: &'a Presentation,
    model: &'a Model,
    system: Option<RewritingSystem>,
}

impl<'a> ModelView<'a> {
    pub(super) fn new(presentation: &'a Presentation, model: &'a Model, budget: &mut Budget) -> Result<Self, Limit> {
        let system = match model {
            Model::Rewriting(_, rules) => {
                Some(RewritingSystem::new(presentation.alphabet.len(), rules.clone(), budget)?)
            }
            Model::Action(_) => None,
        };
        Ok(Self { presentation, model, system })
    }

    fn moves(&self) -> Option<&'a Moves> {
        if let Model::Action(moves) = self.model { Some(moves) } else { None }
    }

    fn is_weighing(&self) -> bool {
        self.moves().is_some_and(|moves| moves.graph.node_count() == 1 && !moves.weights.is_empty())
    }

    pub(super) fn quantity(&self) -> &'static str {
        match self.moves() {
            None => "normal form",
            Some(_) if self.is_weighing() => "weight",
            Some(_) => "leads to",
        }
    }

    fn title(&self) -> String {
        match self.model {
            Model::Rewriting(_, rules) => format!("A complete system of {}", text::count(rules.len(), "rule")),
            Model::Action(_) if self.is_weighing() => "A weight for each letter".into(),
            Model::Action(moves) => format!("An action on {}", text::count(moves.graph.node_count(), "point")),
        }
    }

    /// What the model gives each word, as a sentence.
    pub(super) fn definition(&self) -> String {
        match self.model {
            Model::Rewriting(_, rules) => {
                format!(
                    "A complete system of {} rewrites each word to one normal form.",
                    text::count(rules.len(), "rule")
                )
            }
            Model::Action(_) if self.is_weighing() => {
                "Give each letter the weight in the table, and each word the sum of its letters' weights.".into()
            }
            Model::Action(moves) => format!(
                "Let each letter move {} and add a weight, as in the table. Follow a word from point 1.",
                text::count(moves.graph.node_count(), "point")
            ),
        }
    }

    /// What equal words have in common.
    pub(super) fn invariant(&self, point: Node) -> String {
        let Some(moves) = self.moves() else { return "have the same normal form".into() };
        let modulo = if moves.modulus.is_zero() { String::new() } else { format!(" modulo {}", moves.modulus) };
        match (self.is_weighing(), moves.weights.is_empty()) {
            (true, _) => format!("have the same weight{modulo}"),
            (_, true) => format!("lead from point {} to the same point", point.index() + 1),
            _ => format!("lead from point {} to the same point with the same weight{modulo}", point.index() + 1),
        }
    }

    pub(super) fn parting_point(&self, u: &[Letter], v: &[Letter], budget: &mut Budget) -> Result<Node, Limit> {
        let Some(moves) = self.moves() else { return Ok(Node::ROOT) };
        for point in moves.graph.nodes() {
            if moves.walk(point, u, budget)? != moves.walk(point, v, budget)? {
                return Ok(point);
            }
        }
        Ok(Node::ROOT)
    }

    pub(super) fn value(&self, point: Node, word: &[Letter], budget: &mut Budget) -> Result<String, Limit> {
        let moves = match (&self.system, self.moves()) {
            (Some(system), _) => return Ok(text::word(&self.presentation.alphabet, &system.reduce(word, budget)?)),
            (None, moves) => moves.expect("a model has rules or moves"),
        };

        Ok(match moves.walk(point, word, budget)? {
            None if self.is_weighing() => "∞".into(),
            None => "nowhere".into(),
            Some((_, weight)) if self.is_weighing() => signed(&weight),
            Some((end, _)) if moves.weights.is_empty() => format!("point {}", end.index() + 1),
            Some((end, weight)) => format!("point {}, weight {}", end.index() + 1, signed(&weight)),
        })
    }

    /// The values of two words, which look different if they are.
    pub(super) fn values(
        &self,
        point: Node,
        [u, v]: [&[Letter]; 2],
        budget: &mut Budget,
    ) -> Result<[String; 2], Limit> {
        let Some(system) = &self.system else {
            return Ok([self.value(point, u, budget)?, self.value(point, v, budget)?]);
        };
        Ok(chain::compared(&self.presentation.alphabet, &system.reduce(u, budget)?, &system.reduce(v, budget)?))
    }

    /// The rules or the table. In a table, the walks of `words` from the point `start` are marked.
    pub(super) fn panel(&self, start: Node, words: &[&[Letter]]) -> Panel {
        let alphabet = &self.presentation.alphabet;
        let moves = match self.model {
            Model::Action(moves) => moves,
            Model::Rewriting(order, rules) => {
                let lines = rules.iter().map(|(left, right)| Line::new(text::rule(alphabet, left, right)));
                let order = if *order == Descent::Shortlex { "the shortlex order" } else { "a recursive order" };
                return Panel::lines(self.title(), chain::shortened(lines, rules.len())).note(format!(
                    "Each rule goes down in {order}, so rewriting ends. Wherever two left sides overlap, both ways to \
                     rewrite meet again, so it ends at one word: the normal form."
                ));
            }
        };
        let mut table = self.table(moves, "point", &|point| (point.index() + 1).to_string());
        for (word, tone) in words.iter().zip([Tone::Active, Tone::Second]).filter(|_| !self.is_weighing()) {
            word.iter().try_fold(start, |point, &letter| {
                let row = table.rows.get_mut(point.index()).filter(|_| point.index() < MOST_POINTS);
                if let Some(cell) = row.and_then(|row| row.get_mut(1 + letter.index())) {
                    cell.tone = tone;
                }
                moves.graph.target(point, letter)
            });
        }
        const ALIKE: &str = "From every point, the two sides of each relation end alike.";
        let note = match (self.is_weighing(), moves.weights.is_empty()) {
            (true, _) => {
                "The weight of a word is the sum of the weights of its letters. No relation changes it.".into()
            }
            (_, true) => format!("Each letter moves each point as shown. {ALIKE}"),
            _ => format!("Each letter moves each point and adds the weight in brackets. {ALIKE}"),
        };
        Panel::new(self.title(), table).note(note)
    }

    /// The table, if the model is one, with each point named by the least word that leads to it.
    pub(super) fn cayley_table(&self) -> Option<Table> {
        let (alphabet, moves) = (&self.presentation.alphabet, self.moves()?);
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
        Some(self.table(moves, "times", &name))
    }

    /// The first rows and columns.
    fn table(&self, moves: &Moves, corner: &str, name: &dyn Fn(Node) -> String) -> Table {
        let (alphabet, is_weighing) = (&self.presentation.alphabet, self.is_weighing());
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

    /// The relations, each with what both of its sides give.
    pub(super) fn relations(&self, point: Node, budget: &mut Budget) -> Result<Panel, Limit> {
        let Presentation { alphabet, relations, .. } = self.presentation;
        let mut lines = chain::relations(alphabet, relations);
        for (line, (u, _)) in lines.iter_mut().zip(relations).filter(|(line, _)| line.lead.is_some()) {
            let verb = match self.moves() {
                None => "rewrite to",
                Some(_) if self.is_weighing() => "weigh",
                Some(_) => "lead to",
            };
            line.aside = Some(format!("both {verb} {}", self.value(point, u, budget)?));
        }
        Ok(Panel::lines("The relations hold", lines))
    }
}
