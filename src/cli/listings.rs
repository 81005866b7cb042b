//! `complete`, `words`, `table` and `cayley`. The limits hold for finding the answer; writing it takes what it takes.
//!
//! A word starts with a letter, a digit, `_` or a bracket, and holds no comma, double quote, backslash, `<` or `&`. So it
//! needs no escaping in DOT, XML or CSV, and no spreadsheet takes it for a formula.

use std::io::{self, Write};
use std::rc::Rc;

use super::arguments::{GraphFormat, Question, TableFormat};
use super::input::Input;
use super::{Failure, progress, report};
use crate::budget::Budget;
use crate::error::{Error, InputError};
use crate::finite::{FiniteMonoid, Tree};
use crate::presentation::{Kind, Presentation};
use crate::rewriting::{Completion, Gilman, LexEnumerate, RewritingSystem, require_finite_relations};
use crate::solver::{Method, Solver};
use crate::words::{Alphabet, Letter, Node, Order, OrderKind, WordGraph};

const MOST_TABLE_ROWS: usize = 10_000;
const GRAPHML: &str = r#"<?xml version="1.0" encoding="UTF-8"?>
<graphml xmlns="http://graphml.graphdrawing.org/xmlns">
  <key id="word" for="node" attr.name="word" attr.type="string"/>
  <key id="letter" for="edge" attr.name="letter" attr.type="string"/>
  <graph edgedefault="directed">"#;

/// Reads the presentation and does the long work. The progress bar is gone when this returns.
fn solve<T>(
    question: &Question,
    work: impl FnOnce(&Presentation, &mut Budget) -> Result<T, Error>,
) -> Result<(Presentation, T), Failure> {
    let input = Input::presentation(question.presentation.as_deref())?;
    let (mut notes, mut budget) = (Vec::new(), progress::budget(question.limits.into()));
    let presentation = crate::input::read(&input.text, &mut notes, &mut budget).map_err(|error| input.blame(error))?;
    notes.iter().for_each(|note| report::note(note));
    let result = work(&presentation, &mut budget).map_err(|error| input.blame(error))?;
    Ok((presentation, result))
}

fn completed(presentation: &Presentation, order: OrderKind, budget: &mut Budget) -> Result<RewritingSystem, Error> {
    require_finite_relations(presentation)?;
    let order = Order::new(order, &presentation.alphabet, &[], None)?;
    Ok(Completion::new(presentation, order, u64::MAX, budget)?.system)
}

fn finite(presentation: &Presentation, budget: &mut Budget) -> Result<Rc<FiniteMonoid>, Error> {
    Solver::new(presentation, Method::Auto).monoid(budget)?.map_err(|infinity| {
        let alphabet = &presentation.alphabet;
        let reason = infinity.reason(alphabet, false, &|word| alphabet.quote(word));
        InputError::new(format!("The {} is infinite, so it cannot be written out. {reason}", presentation.kind)).into()
    })
}

/// The least word of each node, as text.
fn labels(alphabet: &Alphabet, monoid: &FiniteMonoid, budget: &mut Budget) -> Result<Vec<String>, Error> {
    let mut labels = Vec::new();
    budget.reserve(&mut labels, monoid.right().node_count())?;
    for node in monoid.right().nodes() {
        let word = monoid.word(node);
        budget.spend(100 + word.len())?;
        labels.push(alphabet.spell(&word));
    }
    Ok(labels)
}

pub(super) fn complete(question: &Question, order: OrderKind, out: &mut dyn Write) -> Result<(), Failure> {
    let (Presentation { alphabet, .. }, system) =
        solve(question, |presentation, budget| completed(presentation, order, budget))?;
    for (left, right) in system.rules() {
        writeln!(out, "{} -> {}", alphabet.spell(left), alphabet.spell(right))?;
    }
    Ok(())
}

pub(super) fn words(question: &Question, up_to: Option<u32>, out: &mut dyn Write) -> Result<(), Failure> {
    let (presentation, graph) = solve(question, |presentation, budget| {
        if presentation.kind == Kind::InverseMonoid {
            return least_walks(finite(presentation, budget)?.right(), budget);
        }
        let gilman = Gilman::new(&completed(presentation, OrderKind::Shortlex, budget)?, budget)?;
        if up_to.is_none() && gilman.cycle().is_some() {
            return Err(InputError::new("There are infinitely many words. Give a greatest length with --up-to.").into());
        }
        Ok(gilman.graph().clone())
    })?;
    let mut words = LexEnumerate::new(up_to.map_or(usize::MAX, |length| length as usize));
    let mut line = Vec::new();
    while let Some(word) = words.next(&graph) {
        if !word.is_empty() || presentation.kind != Kind::Semigroup {
            spell_line(&presentation.alphabet, word, &mut line)?;
            out.write_all(&line)?;
        }
    }
    Ok(())
}

/// As `Alphabet::spell`, but into a buffer that is used again, since there may be billions of words.
fn spell_line(alphabet: &Alphabet, word: &[Letter], line: &mut Vec<u8>) -> io::Result<()> {
    line.clear();
    for (generator, exponent) in alphabet.powers(word) {
        line.extend_from_slice(alphabet.generators()[generator].as_bytes());
        match exponent {
            1 => line.push(b' '),
            -1 => line.extend_from_slice(b"^-1 "),
            _ => write!(line, "^{exponent} ")?,
        }
    }
    if line.pop().is_none() {
        line.extend_from_slice(alphabet.identity().as_bytes());
    }
    line.push(b'\n');
    Ok(())
}

/// The part of a Cayley graph whose walks spell the least words.
fn least_walks(right: &WordGraph, budget: &mut Budget) -> Result<WordGraph, Error> {
    let tree = Tree::new(right, budget)?;
    budget.room_for(4 * right.node_count() * right.letter_count())?;
    let mut walks = WordGraph::new(right.node_count(), right.letter_count());
    for node in right.nodes() {
        if let Some((parent, letter)) = tree.arc_into(node) {
            walks.set_target(parent, letter, node);
        }
    }
    Ok(walks)
}

pub(super) fn table(question: &Question, format: TableFormat, out: &mut dyn Write) -> Result<(), Failure> {
    let (_, (monoid, tree, labels)) = solve(question, |presentation, budget| {
        let monoid = finite(presentation, budget)?;
        if monoid.size() > MOST_TABLE_ROWS {
            let message =
                format!("A table has at most 10,000 rows, and this would have {}. Try `cayley`.", monoid.size());
            return Err(InputError::new(message).into());
        }
        let (tree, labels) = (Tree::new(monoid.right(), budget)?, labels(&presentation.alphabet, &monoid, budget)?);
        Ok((monoid, tree, labels))
    })?;
    let is_text = format == TableFormat::Text;
    let width = labels.iter().map(|label| label.chars().count()).max().filter(|_| is_text).unwrap_or(0);
    let (bar, gap) = if is_text { (" | ", "  ") } else { (",", ",") };
    let padded = |label: &str| label.to_owned() + &" ".repeat(width.saturating_sub(label.chars().count()));
    let padded_labels: Vec<String> = labels.iter().map(|label| padded(label)).collect();
    let write_row = |out: &mut dyn Write, heading: &str, row: &[Node]| {
        let cells: Vec<&str> = monoid.elements().map(|y| padded_labels[row[y.index()].index()].as_str()).collect();
        writeln!(out, "{}{bar}{}", padded(heading), cells.join(gap).trim_end())
    };
    let mut row: Vec<Node> = monoid.right().nodes().collect();
    write_row(out, "", &row)?;
    if is_text {
        writeln!(out, "{}-+{}", "-".repeat(width), "-".repeat(((width + 2) * monoid.size()).saturating_sub(1)))?;
    }
    for x in monoid.elements() {
        // If y = pa then xy = (xp)a, and p comes before y.
        for y in monoid.right().nodes() {
            let step = |(p, a): (Node, Letter)| monoid.right().target(row[p.index()], a);
            row[y.index()] = tree.arc_into(y).and_then(step).unwrap_or(x);
        }
        write_row(out, &labels[x.index()], &row)?;
    }
    Ok(())
}

pub(super) fn cayley(question: &Question, format: GraphFormat, out: &mut dyn Write) -> Result<(), Failure> {
    let (Presentation { kind, alphabet, .. }, (monoid, labels)) = solve(question, |presentation, budget| {
        let monoid = finite(presentation, budget)?;
        Ok((Rc::clone(&monoid), labels(&presentation.alphabet, &monoid, budget)?))
    })?;
    let nodes = monoid.elements().map(|node| (node.index(), &labels[node.index()]));
    // In a group the arrows of an inverse are those of its generator, backwards.
    let arrows = monoid.elements().flat_map(|from| monoid.right().arcs(from).map(move |arc| (from, arc)));
    let arrows = arrows
        .filter(|&(_, (letter, _))| kind != Kind::Group || !alphabet.is_inverse(letter))
        .map(|(from, (letter, to))| (from.index(), alphabet.name(letter), to.index()));
    match format {
        GraphFormat::Dot => {
            writeln!(out, "digraph cayley {{")?;
            for (node, label) in nodes {
                writeln!(out, "  {node} [label=\"{label}\"];")?;
            }
            for (from, letter, to) in arrows {
                writeln!(out, "  {from} -> {to} [label=\"{letter}\"];")?;
            }
            writeln!(out, "}}")?;
        }
        GraphFormat::Graphml => {
            writeln!(out, "{GRAPHML}")?;
            for (node, label) in nodes {
                writeln!(out, r#"    <node id="n{node}"><data key="word">{label}</data></node>"#)?;
            }
            for (from, letter, to) in arrows {
                writeln!(
                    out,
                    r#"    <edge source="n{from}" target="n{to}"><data key="letter">{letter}</data></edge>"#
                )?;
            }
            writeln!(out, "  </graph>\n</graphml>")?;
        }
        GraphFormat::Csv => {
            writeln!(out, "source,letter,target")?;
            for (from, letter, to) in arrows {
                writeln!(out, "{},{letter},{}", labels[from], labels[to])?;
            }
        }
    }
    Ok(())
}
