//! Reading a transition table: a heading of letters, and a row for each state, with → at the start and * to accept.
//!
//! Every state that an entry names must have a row. That catches a slip, and a table of another shape.

use rustc_hash::{FxHashMap, FxHashSet};

use super::arrows;
use super::draft::{Draft, Source};
use super::grid::{self, Cell, Separator};
use super::parser::Parser;
use super::signs::{self, Token};
use crate::automata::{Expression, State, Term};
use crate::budget::Budget;
use crate::error::{Error, InputError, Limit};
use crate::scanner::Scanner;

/// Words of a heading that are not letters.
const CAPTIONS: &[&str] = &[
    "state",
    "states",
    "present",
    "current",
    "next",
    "input",
    "inputs",
    "symbol",
    "symbols",
    "on",
    "for",
    "of",
    "with",
    "reading",
    "transition",
    "transitions",
    "table",
    "function",
    "=",
    "/",
];
/// A longer line that ends in a colon leads in to the table. In a shorter one the colon may be a letter.
const LONGEST_HEADING_WITH_COLON: usize = 10;
/// The name under which the empty set is looked up, however it is written.
const NO_STATE: &str = "∅";

/// What a sign or a word says about a state.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
struct Marks {
    starts: bool,
    accepts: bool,
}

impl Marks {
    const START: Self = Self { starts: true, accepts: false };
    const ACCEPT: Self = Self { starts: false, accepts: true };
    const BOTH: Self = Self { starts: true, accepts: true };

    fn add(&mut self, other: Self) {
        self.starts |= other.starts;
        self.accepts |= other.accepts;
    }

    /// Of "start", "final states", "start, accept" and the like.
    fn of_words(text: &str) -> Option<Self> {
        let mut marks = Self::default();
        for word in text.to_lowercase().split([' ', ',', '/', '?']) {
            match word {
                "start" | "starting" | "initial" => marks.starts = true,
                "accept" | "accepts" | "accepting" | "final" => marks.accepts = true,
                "" | "state" | "states" | "and" => {}
                _ => return None,
            }
        }
        (marks != Self::default()).then_some(marks)
    }

    /// The marks on a name, and the name without them.
    fn strip(mut name: &str) -> (Self, &str) {
        const SIGNS: [(&[&str], Marks); 3] = [
            (&["<->", "↔", "⇄"], Marks::BOTH),
            (&["-->", "->", "–>", "—>", "=>", ">", "→", "⟶", "⇒", "➔", "➜", "►", "▶"], Marks::START),
            (&["<-", "←", "*", "∗", "⋆", "★"], Marks::ACCEPT),
        ];
        let mut marks = Self::default();
        loop {
            let before = SIGNS
                .iter()
                .find_map(|(signs, marks)| signs.iter().find_map(|sign| Some((*marks, name.strip_prefix(sign)?))));
            let star = || Some((Self::ACCEPT, name.strip_suffix(['*', '∗'])?));
            let words = || {
                let (rest, words) = name.strip_suffix(')')?.rsplit_once('(')?;
                Some((Self::of_words(words)?, rest))
            };
            let Some((more, rest)) = before.or_else(star).or_else(words) else { return (marks, name) };
            marks.add(more);
            name = rest.trim();
        }
    }
}

/// The states of an entry: `p`, `p, q`, `{p, q}`, or a dash for none.
fn members(entry: &str) -> Vec<&str> {
    let inside = entry.trim_start_matches(['{', '[']).trim_end_matches(['}', ']']);
    let is_none = |name: &str| {
        let meaning = name.parse().ok().and_then(|c| signs::sign(c).or_else(|| signs::lookalike(c)));
        meaning == Some(Token::Empty) || name.chars().all(|c| "-–—−".contains(c))
    };
    inside.split([',', ' ']).map(|name| Marks::strip(name).1).filter(|name| !is_none(name)).collect()
}

/// The same for all ways to write one name. In the table of a subset construction, a name is a set.
fn key(name: &str) -> String {
    let mut members = members(name);
    if name.starts_with(['{', '[']) {
        members.sort_unstable();
    }
    if members.is_empty() { NO_STATE.to_owned() } else { members.join(",") }
}

/// A line such as `accept p, q`, `Start state: p` or `F = {q}`.
fn declaration<'a>(line: Scanner<'a>) -> Option<(Marks, Cell<'a>)> {
    let cell = Cell::new(line);
    let (head, names) = cell.text.split_once([':', '=']).or_else(|| cell.text.split_once(' '))?;
    let marks = if head.trim() == "F" && cell.text.contains('=') { Marks::ACCEPT } else { Marks::of_words(head)? };
    let text = names.trim().trim_end_matches('.').to_owned();
    (!text.contains(['|', '&', '\t'])).then_some((marks, Cell { text, place: cell.place }))
}

/// The words of a heading that can be letters: the 0 of `Input 0`, `x = 0` or `δ(q, 0)`.
fn letters_in(heading: &str) -> Vec<&str> {
    if heading.chars().nth(1).is_none() {
        return Vec::from_iter((!heading.is_empty()).then_some(heading));
    }
    let argument = heading.strip_suffix(')').and_then(|call| call.rsplit([',', '(']).next());
    let heading = argument.or_else(|| heading.rsplit(['=', ':']).next()).unwrap_or(heading);
    let words = heading.split([' ', ',']).map(|word| word.trim_matches('\''));
    words.filter(|word| !word.is_empty() && !is_caption(word)).collect()
}

fn is_caption(word: &str) -> bool {
    CAPTIONS.contains(&word.to_lowercase().as_str())
}

struct Row<'a> {
    marks: Marks,
    name: Cell<'a>,
    entries: Vec<Cell<'a>>,
}

impl<'a> Row<'a> {
    /// Marks may stand in cells of their own.
    fn new(line: Scanner<'a>, separator: Separator) -> Option<(usize, Self)> {
        let mut cells = separator.cells(line);
        let column = cells.iter().position(|cell| !Marks::strip(&cell.text).1.is_empty())?;
        let mut entries = cells.split_off(column + 1);
        let is_mark = |cell: &Cell| !cell.text.is_empty() && Marks::strip(&cell.text).1.is_empty();
        let mut loose = Vec::new();
        if separator == Separator::Space {
            if entries.first().is_some_and(|cell| is_mark(cell) && cell.text.starts_with('(')) {
                loose.push(entries.remove(0));
            }
            loose.extend(entries.pop_if(|cell| is_mark(cell)));
        }
        let mut marks = Marks::default();
        cells.iter().chain(&loose).for_each(|cell| marks.add(Marks::strip(&cell.text).0));
        let name = Cell { text: Marks::strip(&cells[column].text).1.to_owned(), place: cells[column].place };
        Some((column, Self { marks, name, entries }))
    }

    /// Some books mark an accept state with an F after its number: `2F` or `2 F`.
    fn read_final_f(&mut self) {
        let stem = self.name.text.strip_suffix('F').map(str::trim_end);
        if let Some(stem) = stem.filter(|stem| stem.ends_with(|c: char| c.is_ascii_digit())) {
            self.name.text = stem.to_owned();
        } else if self.entries.first().is_some_and(|entry| entry.text == "F") {
            self.entries.remove(0);
        } else {
            return;
        }
        self.marks.accepts = true;
    }
}

enum Column {
    /// The labels of its arrows.
    Letters(Vec<Expression>),
    /// It says yes or no to these marks.
    Flag(Marks),
    /// It has no heading, and holds only marks.
    Margin,
}

pub(super) struct Table<'a> {
    heading_line: Scanner<'a>,
    /// The cells that stand before the headings of the columns, and those headings.
    corner: Vec<Cell<'a>>,
    headings: Vec<Cell<'a>>,
    rows: Vec<Row<'a>>,
    separator: Separator,
    declarations: Vec<(Marks, Cell<'a>)>,
}

impl<'a> Table<'a> {
    /// Nothing unless the text has a heading, and rows whose entries name rows.
    pub(super) fn find(text: &'a str, budget: &mut Budget) -> Result<Option<Self>, Limit> {
        let is_latex = grid::is_latex(text);
        if !is_latex && arrows::is_lone_expression(text) {
            return Ok(None);
        }
        let Some(mut lines) = grid::lines(text, budget)? else { return Ok(None) };
        // Each byte may be a cell of its own.
        budget.room_for(text.len().saturating_mul(64))?;
        let mut declarations = Vec::new();
        lines.retain(|&line| declaration(line).map(|found| declarations.push(found)).is_none());
        let is_title = |line: &&Scanner| {
            let words = Cell::new(**line).text;
            let is_captions =
                words.split(|c: char| !c.is_alphanumeric()).all(|word| word.is_empty() || is_caption(word));
            let is_lead_in = words.strip_suffix(':').is_some_and(|lead_in| lead_in.ends_with(char::is_alphabetic));
            (is_captions && words.contains(char::is_alphabetic))
                || (is_lead_in && words.len() > LONGEST_HEADING_WITH_COLON)
        };
        let titles = lines.iter().take_while(is_title).count();
        let [heading_line, ref body @ ..] = lines[titles..] else { return Ok(None) };
        let separator = Separator::of(body, is_latex);
        let mut rows = Vec::new();
        let mut name_column = 0;
        for &line in body {
            budget.spend(100 * line.rest().len())?;
            let Some((column, row)) = Row::new(line, separator) else { return Ok(None) };
            name_column = name_column.max(column);
            rows.push(row);
        }
        if rows.iter().all(|row| !row.marks.accepts && row.name.text != "F") && declarations.is_empty() {
            rows.iter_mut().for_each(Row::read_final_f);
        }
        let names: FxHashSet<String> = rows.iter().map(|row| key(&row.name.text)).collect();
        let names_a_row = |entry: &Cell| {
            names.contains(&key(&entry.text)) || members(&entry.text).iter().any(|&name| names.contains(name))
        };
        let has_marks = !declarations.is_empty() || rows.iter().any(|row| row.marks != Marks::default());
        let continues_expression = |line: &Scanner| {
            let line = line.trimmed("").rest();
            line.starts_with('+') || !(line.contains([' ', '\t', ',', '&']) || line.ends_with('|'))
        };
        let is_table = (has_marks || rows.len() > 1)
            && !body.iter().any(continues_expression)
            && rows.iter().any(|row| row.entries.iter().any(names_a_row));
        if !is_table {
            return Ok(None);
        }
        let mut corner = separator.cells(heading_line);
        if separator == Separator::Space {
            corner.retain(|cell| !is_caption(&cell.text));
        }
        let widest = rows.iter().map(|row| row.entries.len()).max().unwrap_or(0);
        let spare = corner.len().saturating_sub(widest);
        let headings = corner.split_off(if separator == Separator::Space { spare } else { spare.min(name_column + 1) });
        Ok(Some(Self { heading_line, corner, headings, rows, separator, declarations }))
    }

    fn columns(&self, parser: &mut Parser, budget: &mut Budget) -> Result<Vec<Column>, Error> {
        let is_letter =
            |cell: &&Cell| cell.text.parse().is_ok_and(|c: char| c.is_ascii_digit() || "abcxyz".contains(c));
        if let Some(cell) = self.corner.iter().find(is_letter).filter(|_| self.separator == Separator::Space) {
            let message = "The heading has more letters than the rows have entries. Write - where there is no arrow.";
            return Err(cell.place.fault(message).into());
        }
        let mut seen = FxHashSet::default();
        let mut columns = Vec::new();
        for Cell { text, place } in &self.headings {
            let names = letters_in(text);
            if let Some(marks) = Marks::of_words(text) {
                columns.push(Column::Flag(marks));
                continue;
            } else if names.is_empty() {
                columns.push(Column::Margin);
                continue;
            } else if names.len() > 1 && !text.contains(',') {
                return Err(place.fault("Head each column with one letter, or with several parted by commas.").into());
            }
            let mut labels = Vec::new();
            for name in names {
                let meaning = name.parse().ok().and_then(|c| signs::sign(c).or_else(|| signs::lookalike(c)));
                let is_empty_word = meaning == Some(Token::Epsilon) || ["eps", "epsilon", "lambda"].contains(&name);
                let term = match is_empty_word {
                    true => Term::Epsilon,
                    false => Term::Letter(parser.letters.letter(name).map_err(|message| place.fault(message))?),
                };
                if !seen.insert(name) {
                    return Err(place.fault("This letter heads another column too.").into());
                }
                labels.push(parser.terms.add(term, budget)?);
            }
            columns.push(Column::Letters(labels));
        }
        parser.letters.close();
        Ok(columns)
    }

    pub(super) fn read(&self, parser: &mut Parser, budget: &mut Budget) -> Result<Draft, Error> {
        let columns = self.columns(parser, budget)?;
        let mut draft = Draft::new(Source::Table);
        let mut states = States::default();
        for Row { name, .. } in &self.rows {
            if states.0.insert(key(&name.text), draft.state(name.text.clone())).is_some() {
                return Err(name.place.fault("This state has a row already.").into());
            }
        }
        let mut marks: Vec<Marks> = self.rows.iter().map(|row| row.marks).collect();
        for (place, row) in self.rows.iter().enumerate() {
            let is_short = self.separator == Separator::Space && row.entries.len() < columns.len();
            if is_short || row.entries.len() > columns.len() {
                let message = "This row does not have one entry for each letter of the heading. Write - where there is no arrow, and {p, q} for several states.";
                return Err(row.name.place.fault(message).into());
            }
            for (column, entry) in columns.iter().zip(&row.entries) {
                budget.spend(50 * entry.text.len())?;
                match column {
                    Column::Letters(labels) => {
                        for to in states.named(entry)? {
                            budget.reserve(&mut draft.arrows, labels.len())?;
                            draft.arrows.extend(labels.iter().map(|&label| (State::new(place), label, to)));
                        }
                    }
                    Column::Flag(flag) if says_yes(entry)? => marks[place].add(*flag),
                    Column::Flag(_) => {}
                    Column::Margin => match Marks::strip(&entry.text) {
                        (more, "") => marks[place].add(more),
                        _ => return Err(entry.place.fault("No letter heads the column of this entry.").into()),
                    },
                }
            }
        }
        for (declared, names) in &self.declarations {
            states.named(names)?.into_iter().for_each(|state| marks[state.index()].add(*declared));
        }
        let marked =
            |test: fn(Marks) -> bool| (0..marks.len()).filter(|&row| test(marks[row])).map(State::new).collect();
        draft.starts = marked(|marks| marks.starts);
        draft.accepting = marked(|marks| marks.accepts);
        // Books circle accept states or set them in bold, which is lost in copying.
        if draft.accepting.is_empty() && !self.declarations.iter().any(|(marks, _)| marks.accepts) {
            let message =
                "No state of this table accepts. Put * before each one that does, or add the line “accept ∅”.";
            return Err(self.heading_line.trimmed("").fault(message).into());
        }
        if draft.starts.is_empty() {
            parser.notes.add(&format!("No row has →, so the first state, {}, is the start.", draft.names[0]));
            draft.starts.push(State::ROOT);
        }
        Ok(draft)
    }
}

fn says_yes(entry: &Cell) -> Result<bool, InputError> {
    match entry.text.to_lowercase().as_str() {
        "yes" | "y" | "true" | "1" | "*" | "→" | "->" | "✓" | "✔" | "✅" => Ok(true),
        "no" | "n" | "false" | "0" | "" | "-" | "–" | "—" | "✗" | "✘" | "❌" => Ok(false),
        _ => Err(entry.place.fault("Write yes or no in this column.")),
    }
}

/// The states by their [`key`].
#[derive(Default)]
struct States(FxHashMap<String, State>);

impl States {
    fn named(&self, entry: &Cell) -> Result<Vec<State>, InputError> {
        if let Some(&state) = self.0.get(&key(Marks::strip(&entry.text).1)) {
            return Ok(vec![state]);
        }
        let state = |name: &str| {
            let shown: String = name.chars().take(30).collect();
            let fault = || entry.place.fault(format!("The state {shown} has no row. Add one, or mend the name."));
            self.0.get(name).copied().ok_or_else(fault)
        };
        members(&entry.text).into_iter().map(state).collect()
    }
}
