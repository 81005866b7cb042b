//! A sentence for each step of an enumeration.

use super::board::{Board, TONES, number};
use crate::enumeration::printed::{Finding, Law, Row, Step};
use crate::presentation::Kind;
use crate::scenes::enumeration::subgroup::name_subgroup;
use crate::scenes::model::Tone;
use crate::scenes::text;
use crate::words::Letter;

impl Board<'_> {
    pub(super) fn noun(&self) -> &'static str {
        if self.is_group() { "coset" } else { "node" }
    }

    /// A relator, or a relation.
    pub(super) fn law(&self, law: &Law) -> String {
        let (alphabet, [u, v]) = (&self.problem.presentation.alphabet, &law.words);
        if law.is_loop { text::word(alphabet, u) } else { text::relation(alphabet, u, v) }
    }

    /// `3·a`.
    pub(super) fn entry(&self, from: Row, letter: Letter) -> String {
        format!("{}·{}", number(from), text::letter(&self.problem.presentation.alphabet, letter))
    }

    fn new_arc(&self, from: Row, letter: Letter, to: Row) -> String {
        text::mark(Tone::Good, &format!("{}\u{a0}=\u{a0}{}", self.entry(from, letter), number(to)))
    }

    /// What the traced law demands.
    fn demand(&self) -> String {
        let (law, start) = (&self.laws[self.trace.law], number(self.trace.start()));
        match law {
            Law { at_root_only: true, .. } => format!("As {} is in $H$, it must lead from 1 back to 1", self.law(law)),
            Law { is_loop: true, .. } => {
                format!("The relator {} must lead from {start} back to {start}", self.law(law))
            }
            _ => format!("From {start}, both sides of {} must end at one node", self.law(law)),
        }
    }

    /// `plan` follows the opening words of the first step.
    pub(super) fn sentence(&self, plan: &str) -> String {
        let (noun, presentation, subgroup) = (self.noun(), &self.problem.presentation, &self.problem.subgroup);
        match self.last {
            Step::Start if self.is_group() => {
                format!("Coset 1 is the subgroup {}. {plan}", name_subgroup(&presentation.alphabet, subgroup))
            }
            Step::Start => format!("Node 1 stands for the empty word. {plan}"),
            Step::Definition { from, letter, to, is_traced: true } => {
                format!(
                    "{}. The walk stops at {}, so define {}.",
                    self.demand(),
                    number(from),
                    self.new_arc(from, letter, to)
                )
            }
            Step::Definition { from, letter, to, .. } => {
                format!(
                    "The entry {} is empty, so define a new {noun}: {}.",
                    self.entry(from, letter),
                    self.new_arc(from, letter, to)
                )
            }
            Step::Found { finding: Finding::Deduction(from, letter, to), .. } => {
                format!("{}. Only one arc is missing, so deduce {}.", self.demand(), self.new_arc(from, letter, to))
            }
            Step::Found { finding: Finding::Coincidence(pair), meeting } => {
                let [one, other] = [0, 1].map(|side| text::mark(TONES[side], &number(pair[side])));
                let ends = match meeting {
                    _ if !self.is_group() => format!("They end at {one} and at {other}"),
                    [_, 0] => format!("It leads to {one} and not to {other}"),
                    _ => format!("Read forwards it reaches {one} where, read backwards, it reaches {other}"),
                };
                format!("{}. {ends}: a coincidence, for these two {noun}s must be the same.", self.demand())
            }
            Step::Merge { kept, lost, cause, clashes } => {
                let why = cause
                    .map(|clash| format!("The entry {} has two values, so ", self.entry(clash.from, clash.letter)));
                let then = match clashes {
                    0 => String::new(),
                    _ => format!(" Their rows disagree, which gives {}.", text::count(clashes, "new coincidence")),
                };
                let subject = why.map_or(if self.is_group() { "Coset" } else { "Node" }.to_owned(), |why| why + noun);
                format!(
                    "{subject} {} merges into {}.{then}",
                    text::mark(Tone::Bad, &number(lost)),
                    text::mark(Tone::Good, &number(kept))
                )
            }
            Step::Done => {
                let (kind, rows) = (presentation.kind, self.table.live_count());
                let result = match kind {
                    _ if !subgroup.is_empty() => {
                        format!("$H$ has {}", text::strong(&format!("index {}", text::number(rows))))
                    }
                    Kind::Semigroup => format!(
                        "without the empty word, the {kind} has {}",
                        text::strong(&text::count(rows - 1, "element"))
                    ),
                    _ => format!("the {kind} has {}", text::strong(&text::count(rows, "element"))),
                };
                let defined = text::count(self.table.graph().node_count(), noun);
                format!("The table is full and every relation holds in every row: {result}. It took {defined} in all.")
            }
        }
    }
}
