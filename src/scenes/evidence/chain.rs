//! A derivation as lines of words, with the replaced part marked in each and the lemmas folded.

use std::ops::Range;

use crate::evidence::{Citation, Derivation, Fact, Ground, Ledger, Step};
use crate::presentation::Presentation;
use crate::scenes::catalogue::Param;
use crate::scenes::model::{Action, Line, Panel, Scene, Tone};
use crate::scenes::text;
use crate::words::{Alphabet, Letter, Word};

const MOST_ROWS: usize = 300;
/// Letters that are kept on each side of a marked part.
const MOST_CONTEXT: usize = 120;
/// The letters that one list may typeset, and the lines that it may fold away.
const MOST_LETTERS: usize = 2_000_000;
const MOST_FOLDED: usize = 900;
const MOST_IN_A_RUN: usize = 24;

/// One line: a word and the steps from it to the next line. Only cancellations share a line.
pub(super) struct Row {
    pub(super) word: Word,
    pub(super) steps: Range<usize>,
}

pub(super) struct Chains<'a> {
    alphabet: &'a Alphabet,
    ledger: &'a Ledger,
    /// The relations from this number on were not typed, and are proved in the same scene.
    typed: usize,
    letters_left: usize,
    folded_left: usize,
}

impl<'a> Chains<'a> {
    pub(super) fn new(alphabet: &'a Alphabet, ledger: &'a Ledger) -> Self {
        Self { alphabet, ledger, typed: usize::MAX, letters_left: MOST_LETTERS, folded_left: MOST_FOLDED }
    }

    /// The first rows of a chain. The last has no steps.
    pub(super) fn rows(&mut self, start: &[Letter], steps: &[Step], groups: bool) -> Vec<Row> {
        let cancels = |step: &&Step| groups && self.ledger.ground(step.by.fact()) == Ground::Cancellation;
        let (mut rows, mut word, mut done) = (Vec::new(), start.to_vec(), 0);
        while done < steps.len() && rows.len() < MOST_ROWS && self.letters_left > 0 {
            let end = done + steps[done..].iter().take(MOST_IN_A_RUN).take_while(cancels).count().max(1);
            rows.push(Row { word: word.clone(), steps: done..end });
            steps[done..end].iter().for_each(|&step| self.ledger.apply(step, &mut word));
            self.letters_left = self.letters_left.saturating_sub(word.len() * (end - done));
            done = end;
        }
        rows.push(Row { word, steps: done..done });
        rows
    }

    /// "relation 2", "lemma 5" or "cancelling".
    pub(super) fn name(&self, citation: Citation) -> String {
        match self.ledger.ground(citation.fact()) {
            Ground::Relation(number) if number >= self.typed => "shown before".to_owned(),
            Ground::Relation(number) => format!("relation\u{a0}{}", number + 1),
            Ground::Lemma(number) => format!("lemma\u{a0}{}", number + 1),
            Ground::Cancellation if citation.is_backwards() => "insert".to_owned(),
            Ground::Cancellation => "cancel".to_owned(),
        }
    }

    fn reason(&self, citation: Citation) -> String {
        let (old, new) = self.ledger.sides(citation);
        match self.ledger.ground(citation.fact()) {
            Ground::Cancellation => {
                format!("{} {}", self.name(citation), text::word(self.alphabet, &[old, new].concat()))
            }
            _ => format!("{}: {}", self.name(citation), text::rule(self.alphabet, old, new)),
        }
    }

    /// A word with the part that a step replaces marked. A dot marks the place of an insertion.
    pub(super) fn marked(&self, word: &[Letter], step: Step) -> String {
        let (before, rest) = word.split_at(step.position());
        let (part, after) = rest.split_at(self.ledger.sides(step.by).0.len());
        let part = match part {
            [] if word.is_empty() => text::word(self.alphabet, part),
            [] => "·".to_owned(),
            _ => text::factor(self.alphabet, part),
        };
        let dots = |side: &[Letter]| if side.len() > MOST_CONTEXT { "⋯" } else { "" };
        let near_before = text::factor(self.alphabet, &before[before.len().saturating_sub(MOST_CONTEXT)..]);
        let near_after = text::factor(self.alphabet, &after[..after.len().min(MOST_CONTEXT)]);
        format!("{}{near_before}{}{near_after}{}", dots(before), text::mark(Tone::Active, &part), dots(after))
    }

    /// The rows as lines. Lemmas are folded `depth` deep, and past that they are links.
    pub(super) fn lines(&mut self, rows: &[Row], steps: &[Step], depth: usize) -> Vec<Line> {
        let mut lines = Vec::new();
        for Row { word, steps: range } in rows {
            let line = match steps[range.clone()] {
                [] => Line::new(text::word(self.alphabet, word)),
                [step] => {
                    let line = Line::new(self.marked(word, step)).aside(self.reason(step.by));
                    self.unfold(line, step.by, depth)
                }
                ref run => {
                    let verb = match run.iter().filter(|step| step.by.is_backwards()).count() {
                        0 => "cancel",
                        inserted if inserted == run.len() => "insert",
                        _ => "cancel and insert",
                    };
                    let aside = format!("{verb} {} of inverses", text::count(run.len(), "pair"));
                    let folded = self.folded(word, run, false, 0);
                    Line { folded, ..Line::new(text::factor(self.alphabet, word)).aside(aside) }
                }
            };
            let line = if word.is_empty() && line.text.is_empty() {
                Line { text: text::word(self.alphabet, word), ..line }
            } else {
                line
            };
            lines.push(line.lead(if lines.is_empty() { "\u{2002}" } else { "=" }));
        }
        let hidden = steps.len() - rows.last().map_or(0, |row| row.steps.end);
        if hidden > 0 {
            lines.push(Line::new(format!("and {} more", text::count(hidden, "step"))).tone(Tone::Dim));
        }
        lines
    }

    fn folded(&mut self, start: &[Letter], steps: &[Step], groups: bool, depth: usize) -> Vec<Line> {
        if steps.len() >= self.folded_left || self.letters_left == 0 {
            return Vec::new();
        }
        self.folded_left -= steps.len();
        let rows = self.rows(start, steps, groups);
        self.lines(&rows, steps, depth)
    }

    /// Puts the proof of a lemma under a line, or a link to it.
    pub(super) fn unfold(&mut self, line: Line, citation: Citation, depth: usize) -> Line {
        let Ground::Lemma(_) = self.ledger.ground(citation.fact()) else { return line };
        let Fact { left, steps, .. } = &self.ledger.facts[citation.fact()];
        match depth.checked_sub(1).map(|depth| self.folded(left, steps, true, depth)) {
            Some(folded) if !folded.is_empty() => Line { folded, ..line },
            _ => line.action(Action::set(Param::Lemma, address(self.ledger, citation.fact()))),
        }
    }
}

/// The value of the parameter `lemma`. It names the ledger too, so that it lapses when the proof changes.
fn address(ledger: &Ledger, fact: usize) -> String {
    let last = ledger.facts.last().map_or(0, |last| last.steps.len());
    format!("{fact}-{}-{last}", ledger.facts.len())
}

/// The lemma that a link has opened, if it is one of this ledger's.
pub(super) fn opened_lemma(lemma: Option<&str>, presentation: &Presentation, ledger: &Ledger) -> Option<Scene> {
    let fact = lemma?.split('-').next()?.parse().ok().filter(|&fact| Some(&address(ledger, fact)[..]) == lemma)?;
    let (Fact { left, right, steps }, alphabet) = (ledger.facts.get(fact)?, &presentation.alphabet);
    let Ground::Lemma(number) = ledger.ground(fact) else { return None };
    let mut chains = Chains::new(alphabet, ledger);
    let rows = chains.rows(left, steps, true);
    let equation = text::relation(alphabet, left, right);
    let scene = Scene::new(format!("Lemma {}: {equation}, by the relations and earlier lemmas.", number + 1))
        .main(Panel::lines(format!("Proof of lemma {}", number + 1), chains.lines(&rows, steps, 1)))
        .side(Panel::lines("Relations", relations(alphabet, &presentation.relations)));
    Some(scene.button("Back to the whole proof", Action::set(Param::Lemma, "")))
}

pub(super) fn key(derivation: &Derivation) -> &'static str {
    match derivation.ledger.lemmas() {
        [] => "The marked part of each line is replaced to give the next. A dot marks where something is put in.",
        _ => "The marked part of each line is replaced to give the next. Click a line that uses a lemma for its proof.",
    }
}

/// The lines of a whole derivation. Only a view that calls [`opened_lemma`] can follow links.
pub(super) fn lines(alphabet: &Alphabet, derivation: &Derivation, has_links: bool) -> Vec<Line> {
    lines_of(Chains::new(alphabet, &derivation.ledger), derivation, has_links)
}

/// The same for a derivation that has earlier results as relations, after those of the presentation.
pub(super) fn lines_in_series(presentation: &Presentation, derivation: &Derivation) -> Vec<Line> {
    let chains = Chains::new(&presentation.alphabet, &derivation.ledger);
    lines_of(Chains { typed: presentation.relations.len(), ..chains }, derivation, false)
}

fn lines_of(mut chains: Chains, derivation: &Derivation, has_links: bool) -> Vec<Line> {
    let rows = chains.rows(&derivation.goal.left, &derivation.goal.steps, true);
    let mut lines = chains.lines(&rows, &derivation.goal.steps, if has_links { 2 } else { 4 });
    if !has_links {
        unlink(&mut lines);
    }
    lines
}

fn unlink(lines: &mut [Line]) {
    for line in lines {
        line.action = None;
        unlink(&mut line.folded);
    }
}

pub(super) fn panel(title: &str, alphabet: &Alphabet, derivation: &Derivation, has_links: bool) -> Panel {
    Panel::lines(title, lines(alphabet, derivation, has_links)).note(key(derivation))
}

/// Two words that look different if they are. Of long words that would not, the place where they part is shown.
pub(super) fn compared(alphabet: &Alphabet, u: &[Letter], v: &[Letter]) -> [String; 2] {
    const NEAR: usize = 8;
    let usual = [u, v].map(|word| text::word(alphabet, word));
    if u == v || usual[0] != usual[1] {
        return usual;
    }
    let common = u.iter().zip(v).take_while(|(x, y)| x == y).count();
    let first = common.saturating_sub(NEAR);
    [u, v].map(|word| {
        let near = text::factor(alphabet, &word[first..word.len().min(common + NEAR)]);
        format!("⋯{near}⋯ (from letter {} of {})", text::number(first + 1), text::number(word.len()))
    })
}

/// The numbered relations.
pub(super) fn relations(alphabet: &Alphabet, relations: &[(Word, Word)]) -> Vec<Line> {
    let line =
        |(number, (u, v)): (usize, &(Word, Word))| Line::new(text::relation(alphabet, u, v)).lead(number.to_string());
    shortened((1..).zip(relations).map(line), relations.len())
}

/// The first of `count` lines, and how many more there are.
pub(super) fn shortened(lines: impl Iterator<Item = Line>, count: usize) -> Vec<Line> {
    let mut lines: Vec<Line> = lines.take(MOST_ROWS).collect();
    if count > lines.len() {
        lines.push(Line::new(format!("and {} more", text::number(count - lines.len()))).tone(Tone::Dim));
    }
    lines
}
