//! Todd–Coxeter enumeration, step by step.

mod board;
mod practice;
mod wording;

use std::rc::Rc;

use board::Board;

use crate::budget::Budget;
use crate::enumeration::printed::{Enumeration, Finding, Step};
use crate::error::{Error, Limit};
use crate::presentation::{Kind, Presentation};
use crate::scenes::catalogue::Param;
use crate::scenes::model::{Panel, Scene};
use crate::scenes::timeline::Stepper;
use crate::scenes::{Context, text};
use crate::words::Word;

/// The player keeps many copies of the table, so a run stops at this many entries. A node's own record counts as two.
const MOST_ENTRIES: usize = 400_000;

const HLT: &[&str] = &[
    "for each row in turn",
    "  trace each relation from it",
    "    arcs missing: define a row",
    "    one arc missing: deduce it",
    "    ends differ: a coincidence",
    "      merge, with all that follows",
    "  define its empty entries",
    "the table is complete",
];

const FELSCH: &[&str] = &[
    "while the table has an empty entry",
    "  define a row for the first",
    "  trace relations along new arcs",
    "    one arc missing: deduce it",
    "    ends differ: a coincidence",
    "      merge, with all that follows",
    "the table is complete",
];

/// What is enumerated.
struct Problem {
    presentation: Rc<Presentation>,
    subgroup: Vec<Word>,
}

pub(crate) fn view(cx: &mut Context) -> Result<Scene, Error> {
    let presentation = cx.presentation()?;
    if presentation.kind == Kind::InverseMonoid {
        return Ok(super::not_for_inverse_monoids("Todd–Coxeter enumeration", cx));
    }
    let is_felsch = !cx.is_practising()
        && cx.choice(Param::Strategy, "Strategy", &[("hlt", "HLT"), ("felsch", "Felsch")]) == "felsch";
    let mut subgroup = Vec::new();
    if presentation.kind == Kind::Group {
        let typed = cx.text(Param::Subgroup, "Subgroup", presentation.alphabet.identity());
        subgroup = super::read_subgroup(cx, &presentation, &typed)?;
    }
    let problem = Rc::new(Problem { presentation, subgroup });
    if cx.is_practising() {
        let mut practice = practice::Practice::new(problem, cx.budget)?;
        return cx.practise(&mut practice);
    }
    cx.play(|_| Ok(Run { state: Enumeration::new(&problem.presentation, &problem.subgroup, is_felsch), problem }))
}

#[derive(Clone)]
struct Run {
    problem: Rc<Problem>,
    state: Enumeration,
}

impl Stepper for Run {
    const MILESTONE: Option<&'static str> = Some("coincidence");

    fn step(&mut self, budget: &mut Budget) -> Result<bool, Limit> {
        let graph = self.state.table.graph();
        if self.state.last == Step::Done {
            return Ok(false);
        }
        if graph.node_count() * (graph.letter_count() + 2) > MOST_ENTRIES {
            return Err(Limit::method(format!(
                "The player stops after {} definitions. The table may be infinite, or only large.",
                text::number(graph.node_count() - 1)
            )));
        }
        self.state.step(budget).map(|_| true)
    }

    fn scene(&self) -> Scene {
        let Enumeration { laws, table, last, trace, is_felsch, .. } = &self.state;
        let board = Board { problem: &self.problem, laws, table, last: *last, trace, is_clickable: false };
        let lines = if *is_felsch { FELSCH } else { HLT };
        let line = match last {
            Step::Start => 0,
            Step::Definition { .. } if *is_felsch => 1,
            Step::Definition { is_traced: true, .. } => 2,
            Step::Definition { .. } => 6,
            Step::Found { finding: Finding::Deduction(..), .. } => 3,
            Step::Found { .. } => 4,
            Step::Merge { .. } => 5,
            Step::Done => lines.len() - 1,
        };
        let plan = if *is_felsch {
            "Felsch’s strategy fills the first empty entry, and draws every consequence before it fills the next."
        } else {
            "HLT traces every relation from every row in turn, and defines whatever it lacks on the way."
        };
        let mut scene = board.scene(board.sentence(plan));
        scene.side.insert(0, Panel::algorithm(if *is_felsch { "Felsch" } else { "HLT" }, lines, Some(line)));
        scene
    }

    fn at_milestone(&self) -> bool {
        matches!(self.state.last, Step::Found { finding: Finding::Coincidence(_), .. })
    }
}
