//! Todd–Coxeter enumeration, step by step.

mod board;
mod practice;
mod tables;
mod trace;
mod wording;

use std::rc::Rc;

use board::{Board, Look, Problem, node, number};

use super::subgroup::{Cosets, read_subgroup};
use crate::budget::Budget;
use crate::enumeration::printed::{Enumeration, Finding, Law, Step, Table, with_short_relators};
use crate::error::{Error, Limit};
use crate::groups::Side;
use crate::presentation::{Kind, Presentation};
use crate::scenes::catalogue::Param;
use crate::scenes::model::{Panel, Scene};
use crate::scenes::timeline::Stepper;
use crate::scenes::{Context, coset_list, text};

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

/// The most cosets that are listed at the end.
const MOST_LISTED: usize = 60;

pub(crate) fn view(cx: &mut Context) -> Result<Scene, Error> {
    let typed = cx.presentation()?;
    if typed.kind == Kind::InverseMonoid {
        return Ok(super::not_for_inverse_monoids("Todd–Coxeter enumeration", cx));
    }
    let is_felsch = !cx.is_practising()
        && cx.choice(Param::Strategy, "Strategy", &[("hlt", "HLT"), ("felsch", "Felsch")]) == "felsch";
    let default = cx.given_subgroup()?.unwrap_or_else(|| typed.alphabet.identity().to_owned());
    let subgroup = (typed.kind == Kind::Group).then(|| cx.text(Param::Subgroup, "Subgroup", &default));
    let presentation = relations(cx, typed)?;
    let look = look(cx);
    let subgroup = subgroup.map_or(Ok(Vec::new()), |words| read_subgroup(cx, &presentation, &words))?;
    let renumbers = cx.is_new_work() && !subgroup.is_empty();
    let problem = Rc::new(Problem { presentation, subgroup });
    if cx.is_practising() {
        let mut practice = practice::Practice::new(problem, look, cx.budget)?;
        return cx.practise(&mut practice);
    }
    cx.play(|_| {
        let state = Enumeration::new(&problem.presentation, &problem.subgroup, is_felsch);
        Ok(Run { state, problem, look, renumbers, standard: None })
    })
}

/// The relations to trace. There is a choice only where a chain of equations ends in 1.
fn relations(cx: &mut Context, typed: Rc<Presentation>) -> Result<Rc<Presentation>, Error> {
    let short = cx.cached("short relators", |budget| {
        budget.spend(typed.relations.iter().map(|(u, v)| 50 + 8 * (u.len() + v.len())).sum())?;
        let short = with_short_relators(&typed);
        let words = |presentation| Law::list(presentation, &[]).into_iter().map(|law| law.words).collect::<Vec<_>>();
        Ok((words(&short) != words(&typed)).then(|| Rc::new(short.clone())))
    })?;
    let Some(short) = &*short else { return Ok(typed) };
    let mut options = [("typed", "as typed"), ("short", "each word that equals 1")];
    if cx.is_new_work() {
        options.reverse();
    }
    Ok(if cx.choice(Param::Relators, "Trace", &options) == "short" { Rc::clone(short) } else { typed })
}

/// Changing a control starts an exercise again, so practice keeps the look that the run had.
fn look(cx: &mut Context) -> Look {
    let mut options = [("graph", "graph"), ("tables", "relator tables")];
    if cx.is_new_work() {
        options.reverse();
    }
    if cx.is_practising() {
        return Look { has_tables: cx.param(Param::Show).unwrap_or(options[0].0) == "tables", has_all_rows: true };
    }
    let has_tables = cx.choice(Param::Show, "Show", &options) == "tables";
    Look { has_tables, has_all_rows: cx.toggle(Param::Rows, "All rows", false) }
}

#[derive(Clone)]
struct Run {
    problem: Rc<Problem>,
    look: Look,
    state: Enumeration,
    /// Whether a last step gives the cosets the numbers that they have in the other views.
    renumbers: bool,
    standard: Option<Rc<Standard>>,
}

/// The finished table in standard order, and its cosets.
struct Standard {
    table: Table,
    list: Panel,
    is_unchanged: bool,
}

impl Standard {
    fn new(problem: &Problem, finished: &Table, budget: &mut Budget) -> Result<Self, Limit> {
        budget.spend(20 * finished.graph().node_count() * finished.graph().letter_count())?;
        let (table, old_rows) = finished.standardised(&problem.presentation);
        let cosets = Cosets::new(&problem.presentation, table.graph().clone().retyped(), Side::Right, budget)?;
        let line = |row| {
            let old = old_rows[node(row).index()];
            let line = cosets.line(node(row));
            if old == row { line } else { line.lead(format!("{}\u{a0}(was\u{a0}{})", number(row), number(old))) }
        };
        let list = Panel::lines(coset_list::title(Side::Right), table.live_rows().take(MOST_LISTED).map(line));
        let note = (old_rows.len() > MOST_LISTED).then(|| format!("The first {MOST_LISTED} cosets are listed."));
        let is_unchanged = table.live_rows().eq(old_rows);
        Ok(Self { table, list: Panel { note, ..list }, is_unchanged })
    }

    fn scene(&self, finished: Board) -> Scene {
        let sentence = match self.is_unchanged {
            true => "Each row is a right coset $Hx$, where $x$ is its word. Every view numbers them in this order.",
            false => {
                "Each row is a right coset $Hx$. They are numbered again in the order of their least words $x$, as in every other view."
            }
        };
        let mut scene = Board { table: &self.table, ..finished }.scene(sentence.to_owned());
        scene.main.truncate(1);
        scene.under.clear();
        scene.side.clear();
        scene.main(self.list.clone())
    }
}

impl Stepper for Run {
    const MILESTONE: Option<&'static str> = Some("coincidence");

    fn step(&mut self, budget: &mut Budget) -> Result<bool, Limit> {
        let graph = self.state.table.graph();
        if self.state.last == Step::Done {
            let goes_on = self.renumbers && self.standard.is_none();
            if goes_on {
                self.standard = Some(Rc::new(Standard::new(&self.problem, &self.state.table, budget)?));
            }
            return Ok(goes_on);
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
        let board =
            Board { problem: &self.problem, look: self.look, laws, table, last: *last, trace, is_clickable: false };
        if let Some(standard) = &self.standard {
            return standard.scene(board);
        }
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
