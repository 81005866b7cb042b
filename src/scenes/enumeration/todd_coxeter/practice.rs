//! The student makes the definitions, deductions and merges, in any order.

use std::rc::Rc;

use super::board::{Board, Look, Problem, number};
use crate::budget::Budget;
use crate::enumeration::printed::{Finding, Law, Row, Step, Table, Trace};
use crate::error::Limit;
use crate::scenes::model::{Prompt, Scene};
use crate::scenes::practice::{Clicks, Exercise, Marked};
use crate::scenes::text;
use crate::words::Letter;

pub(super) struct Practice {
    problem: Rc<Problem>,
    look: Look,
    laws: Vec<Law>,
    table: Table,
    last: Step,
    trace: Trace,
    prompt: Option<Prompt>,
}

enum Move {
    Define(Row, Letter),
    Claim(Finding),
}

impl Practice {
    pub(super) fn new(problem: Rc<Problem>, look: Look, budget: &mut Budget) -> Result<Self, Limit> {
        let (laws, table) = (Law::list(&problem.presentation, &problem.subgroup), Table::new(&problem.presentation));
        let mut practice =
            Self { problem, look, laws, table, last: Step::Start, trace: Trace::default(), prompt: None };
        practice.prompt = practice.next_prompt(budget)?;
        Ok(practice)
    }

    fn board(&self) -> Board<'_> {
        let Self { problem, look, laws, table, last, trace, prompt } = self;
        Board { problem, look: *look, laws, table, last: *last, trace, is_clickable: prompt.is_some() }
    }

    /// The first trace that forces something wanted, with that and where its walks meet.
    fn search(
        &self,
        is_wanted: &dyn Fn(Finding) -> bool,
        budget: &mut Budget,
    ) -> Result<Option<(Trace, Finding, [usize; 2])>, Limit> {
        let mut trace = Trace::default();
        for node in self.table.live_rows() {
            for (place, law) in self.laws.iter().enumerate().filter(|(_, law)| !law.at_root_only || node == Row::ROOT) {
                budget.spend(10 + 4 * trace.follow(&self.table, &self.laws, place, node))?;
                let found = trace.findings(law).find(|&(finding, _)| is_wanted(finding));
                if let Some((finding, meeting)) = found {
                    return Ok(Some((trace, finding, meeting)));
                }
            }
        }
        Ok(None)
    }

    fn next_prompt(&self, budget: &mut Budget) -> Result<Option<Prompt>, Limit> {
        let (board, alphabet) = (self.board(), &self.problem.presentation.alphabet);
        let arc = |from, letter, to| format!("{} {} = {}", number(from), alphabet.spell(&[letter]), number(to));
        let (hint, solution) = if let Some(clash) = self.table.clashes().next() {
            (
                format!("The entry {} has two values.", board.entry(clash.from, clash.letter)),
                clash.pair.map(number).join(" = "),
            )
        } else if let Some((trace, finding, _)) = self.search(&|_| true, budget)? {
            let hint = format!("Trace {} from {}.", board.law(&self.laws[trace.law]), number(trace.start()));
            match finding {
                Finding::Deduction(from, letter, to) => (hint, arc(from, letter, to)),
                Finding::Coincidence(pair) => (hint, pair.map(number).join(" = ")),
            }
        } else if let Some((from, letter)) =
            self.table.live_rows().find_map(|node| Some((node, self.table.first_missing(node)?)))
        {
            let hint =
                format!("Nothing is forced, so define a new {}. The first empty entry is a safe choice.", board.noun());
            (hint, arc(from, letter, self.table.next_row()))
        } else {
            return Ok(None);
        };
        let letter = alphabet.spell(&[Letter::new(0)]);
        let [definition, deduction, merge] =
            [format!("1 {letter}"), format!("2 {letter} = 1"), "3 = 2".to_owned()].map(|form| text::code(&form));
        let ask = format!(
            "Click a ? and then “new” or a row, or click two rows to merge. Or type {definition}, {deduction} or {merge}."
        );
        Ok(Some(Prompt { ask, hint, solution }))
    }

    fn read_row(&self, digits: &str) -> Result<Row, String> {
        let noun = self.board().noun();
        match digits.parse::<u32>().ok().and_then(|number| number.checked_sub(1)).map(Row) {
            Some(node) if node < self.table.next_row() && self.table.is_live(node) => Ok(node),
            Some(node) if node < self.table.next_row() => {
                Err(format!("The {noun} {} has merged into {}.", number(node), number(self.table.survivor(node))))
            }
            _ => Err(format!(
                "There is no {noun} {}. A new one would be {}.",
                text::literal(digits),
                number(self.table.next_row())
            )),
        }
    }

    /// Reads `3 a`, `3 a = 5` or `3 = 5`. Clicks put commas between the parts.
    fn read(&self, answer: &str) -> Result<Move, String> {
        let answer = answer.replace([',', '=', '·', '*', '.', '→'], " ");
        let answer = answer.trim();
        let (from, rest) = answer.split_at(answer.find(|c: char| !c.is_ascii_digit()).unwrap_or(answer.len()));
        let (middle, to) = match rest.rsplit_once(' ') {
            Some((middle, to)) if to.bytes().all(|byte| byte.is_ascii_digit()) => (middle.trim(), Some(to)),
            _ => (rest.trim(), None),
        };
        let form = || {
            format!(
                "Begin with the number of a {}. Then give one letter, a second number, or both.",
                self.board().noun()
            )
        };
        if from.is_empty() {
            return Err(form());
        }
        let from = self.read_row(from)?;
        if middle.is_empty() {
            return Ok(Move::Claim(Finding::Coincidence([from, self.read_row(to.ok_or_else(form)?)?])));
        }
        let word = self.problem.presentation.read_word(middle, &mut Vec::new());
        let [letter] = word.map_err(|fault| text::literal(&fault.message))?[..] else { return Err(form()) };
        if let Some(known) = self.table.graph().target(from, letter) {
            return Err(format!(
                "The entry {} is already {}. If that must equal another number, merge the two.",
                self.board().entry(from, letter),
                number(known)
            ));
        }
        match to.filter(|&to| to != number(self.table.next_row())) {
            Some(to) => Ok(Move::Claim(Finding::Deduction(from, letter, self.read_row(to)?))),
            None => Ok(Move::Define(from, letter)),
        }
    }

    /// Makes a move that something forces, or says why nothing does.
    fn claim(&mut self, claim: Finding, budget: &mut Budget) -> Result<Marked, Limit> {
        let is_group = self.board().is_group();
        let other_way = match claim {
            Finding::Coincidence([one, other]) if one == other => {
                return Ok(Marked::Wrong("A coincidence needs two different numbers.".to_owned()));
            }
            Finding::Coincidence([one, other]) => Finding::Coincidence([other, one]),
            Finding::Deduction(from, letter, to) if is_group => Finding::Deduction(to, letter.inverse(), from),
            Finding::Deduction(..) => claim,
        };
        let is_claimed = |finding| finding == claim || finding == other_way;
        let cause = self.table.clashes().find(|clash| is_claimed(Finding::Coincidence(clash.pair)));
        if let Some(clash) = cause {
            self.last = Step::merge(&mut self.table, clash.pair, cause);
            return Ok(Marked::Right("That coincidence was waiting.".to_owned()));
        }
        let Some((trace, finding, meeting)) = self.search(&is_claimed, budget)? else {
            return self.explain(claim, budget).map(Marked::Wrong);
        };
        (self.trace, self.last) = (trace, Step::Found { finding, meeting });
        Ok(Marked::Right(match finding {
            Finding::Deduction(from, letter, to) => {
                self.table.deduce(from, letter, to);
                "That deduction is forced.".to_owned()
            }
            Finding::Coincidence(pair) => {
                let reason = self.board().sentence("");
                self.last = Step::merge(&mut self.table, pair, None);
                reason
            }
        }))
    }

    fn explain(&self, claim: Finding, budget: &mut Budget) -> Result<String, Limit> {
        let board = self.board();
        let (from, letter, to) = match claim {
            Finding::Deduction(from, letter, to) => (from, letter, to),
            Finding::Coincidence(pair) => {
                let [one, other] = pair.map(number);
                return Ok(format!(
                    "Nothing forces {one} = {other} yet: no trace has one end at {one} and the other at {other}."
                ));
            }
        };
        let fills_entry = |finding| match finding {
            Finding::Deduction(start, x, end) => {
                (start, x) == (from, letter) || board.is_group() && (end, x.inverse()) == (from, letter)
            }
            Finding::Coincidence(_) => false,
        };
        let (entry, to) = (board.entry(from, letter), number(to));
        Ok(match self.search(&fills_entry, budget)? {
            Some((trace, ..)) => format!(
                "The entry {entry} can be deduced, but not as {to}. Trace {} from {}.",
                board.law(&self.laws[trace.law]),
                number(trace.start())
            ),
            None => format!(
                "Nothing forces {entry} = {to} yet: no trace lacks just that arc. The entry can get a new {}, {}.",
                board.noun(),
                number(self.table.next_row())
            ),
        })
    }
}

impl Exercise for Practice {
    fn prompt(&self) -> Option<Prompt> {
        self.prompt.clone()
    }

    fn attempt(&mut self, answer: &str, budget: &mut Budget) -> Result<Marked, Limit> {
        let marked = match self.read(answer) {
            Err(fault) => Marked::Wrong(fault),
            Ok(Move::Claim(claim)) => self.claim(claim, budget)?,
            Ok(Move::Define(from, letter)) => {
                self.last = Step::Definition { from, letter, to: self.table.define(from, letter), is_traced: false };
                Marked::Right("An empty entry may always be defined.".to_owned())
            }
        };
        self.prompt = self.next_prompt(budget)?;
        Ok(marked)
    }

    /// An entry answers with its row and its letter, and a row with its number alone.
    fn read_clicks(&mut self, clicked: &[&str]) -> Clicks {
        let (entries, rows): (Vec<&str>, Vec<&str>) = clicked.iter().partition(|answer| answer.contains(','));
        match (&entries[..], &rows[..]) {
            ([entry], [row]) => Clicks::Move(format!("{} = {row}", entry.replace(',', ""))),
            ([], [_, _]) if rows.contains(&number(self.table.next_row()).as_str()) => {
                Clicks::Refused("A new row needs an empty entry. Click a ? for it.".to_owned())
            }
            ([], [one, other]) => Clicks::Move(format!("{one} = {other}")),
            ([_, _, ..], _) => Clicks::Refused("Fill one entry at a time: click “new” or a row for it.".to_owned()),
            _ => Clicks::Unfinished,
        }
    }

    fn scene(&self) -> Scene {
        let board = Board { last: if self.prompt.is_some() { self.last } else { Step::Done }, ..self.board() };
        board.scene(board.sentence("Fill in the table until every relation holds in every row."))
    }
}
