//! Runs a product on a word, factor by factor.

use std::collections::VecDeque;
use std::rc::Rc;

use super::input::Chosen;
use super::wording;
use crate::budget::Budget;
use crate::error::{Error, Limit};
use crate::scenes::catalogue::Param;
use crate::scenes::model::{Action, Cell, Panel, Scene, Strip, Tone};
use crate::scenes::timeline::Stepper;
use crate::scenes::{Context, text};
use crate::thompson::code::{self, Word};
use crate::thompson::product::{Effect, Map};
use crate::thompson::read;
use crate::thompson::table::Vertex;

const MOST_STRIPS: usize = 9;
const MOST_BOXES: usize = 40;
const LONGEST_DEFAULT: usize = 10_000;

pub(crate) fn view(cx: &mut Context) -> Result<Scene, Error> {
    let text = Chosen::control(cx)?;
    let chosen = Chosen::read(cx, Param::Element, text);
    let default = match &chosen {
        Ok(chosen) => default_word(chosen, cx)?,
        Err(_) => Word::new(),
    };
    let typed = cx.text(Param::Word, "Input word", &code::spelled(&default));
    let chosen = chosen?;
    let input = read::word(chosen.k(), &typed).map_err(|fault| fault.in_field(Param::Word))?;
    cx.play(|_| {
        let word = VecDeque::from(input.clone());
        let history = VecDeque::from([Stage::of(&word, None)]);
        Ok(Run { chosen, input: Rc::new(input), word, done: 0, history, row: 0, stuck: None })
    })
}

/// A word on which the product is defined, if there is one, with two letters to spare.
fn default_word(chosen: &Chosen, cx: &mut Context) -> Result<Word, Error> {
    let element = chosen.quick_element(cx)?;
    let row = element.as_ref().as_ref().ok().and_then(|element| element.rows.get(element.rows.len() / 2));
    let mut word = row.map_or_else(|| vec![1], |row| row.from.clone());
    let is_too_wide = |map: &Map| matches!(*map, Map::Transposition(_, j) if j > LONGEST_DEFAULT);
    if !chosen.product.factors.iter().any(|factor| is_too_wide(&factor.map)) {
        chosen.product.run_padded(&mut word, cx.budget)?;
    }
    word.truncate(LONGEST_DEFAULT);
    word.extend([0, 1]);
    Ok(word)
}

/// The beginning of the word after some factor.
#[derive(Clone)]
struct Stage {
    letters: Word,
    length: usize,
    /// How many letters that factor read, and how many it wrote.
    change: Option<(usize, usize)>,
}

impl Stage {
    fn of(word: &VecDeque<u8>, change: Option<(usize, usize)>) -> Self {
        Self { letters: word.iter().take(MOST_BOXES).copied().collect(), length: word.len(), change }
    }
}

#[derive(Clone)]
struct Run {
    chosen: Chosen,
    input: Rc<Word>,
    word: VecDeque<u8>,
    /// The factors that have acted.
    done: usize,
    history: VecDeque<Stage>,
    /// The row that was used by the last table to act.
    row: usize,
    /// Why the next factor cannot act.
    stuck: Option<Effect>,
}

impl Stepper for Run {
    fn step(&mut self, budget: &mut Budget) -> Result<bool, Limit> {
        let Some(factor) = self.chosen.product.acting(self.done).filter(|_| self.stuck.is_none()) else {
            return Ok(false);
        };
        if let Map::Table(table) = &factor.map
            && let Vertex::Leaf(number) = table.walk(&mut self.word.iter().copied())
        {
            self.row = number as usize;
        }
        match factor.map.act(&mut self.word, budget)? {
            Effect::Replaced { read, written } => {
                self.done += 1;
                self.history.push_back(Stage::of(&self.word, Some((read, written))));
                self.history.drain(..self.history.len().saturating_sub(MOST_STRIPS));
            }
            effect => self.stuck = Some(effect),
        }
        Ok(true)
    }

    fn scene(&self) -> Scene {
        let (product, word) = (&self.chosen.product, Word::from(self.word.clone()));
        let (title, input, count) = (wording::title(&self.chosen), wording::word(&self.input), product.factors.len());
        let acted = (self.done + usize::from(self.stuck.is_some())).checked_sub(1);
        let mut scene = Scene::default()
            .main(Panel::new("The word, after each factor", self.strips()))
            .under(wording::factors("Factors", product, acted.map(|acted| count - 1 - acted), true));
        let Some(factor) = product.acting(acted.unwrap_or(0)) else {
            return Scene { sentence: format!("The identity leaves {input} as it is."), ..scene };
        };
        let (name, mut lit) = (wording::factor(factor), None);
        scene.sentence = match (self.stuck, self.row, &factor.map) {
            (Some(Effect::TooShort), ..) => {
                for letter in code::children(product.k, &self.input) {
                    let label = format!("Add {}", letter[letter.len() - 1]);
                    scene = scene.button(label, Action::set(Param::Word, code::digits(&letter)));
                }
                format!(
                    "{} is too short for {name}, which must read more letters. Lengthen the input to go on.",
                    wording::marked(Tone::Bad, &word)
                )
            }
            (Some(_), ..) => format!(
                "No row of {name} fits {}, so {title} is undefined on {input} and on every word that begins with it.",
                wording::marked(Tone::Bad, &word)
            ),
            _ if self.done == 0 => format!("Apply {title} to {input}. The last factor, {name}, acts first."),
            (_, _, &Map::Transposition(i, j)) => format!("{name} exchanges the letters at positions {i} and {j}."),
            (_, number, Map::Table(table)) => {
                lit = Some(number);
                let row = &table.rows()[number];
                let (from, to) = (wording::marked(Tone::Active, &row.from), wording::marked(Tone::Good, &row.to));
                if row.from == row.to {
                    format!("{name} leaves the prefix {from} as it is.")
                } else {
                    format!("{name} replaces the prefix {from} by {to}.")
                }
            }
        };
        if self.done == count {
            scene.sentence += &format!(" So {title} sends {input} to {}.", text::strong(&wording::word(&word)));
        }
        let Map::Table(table) = &factor.map else { return scene };
        let tones = |place| if Some(place) == lit { [Tone::Active, Tone::Good] } else { [Tone::Plain; 2] };
        scene.side(wording::table(name, table.rows(), lit.unwrap_or(0), &tones))
    }
}

impl Run {
    /// The words are aligned at their ends, so that the letters that no factor touches stand in columns.
    fn strips(&self) -> Vec<Strip> {
        let longest = self.history.iter().map(|stage| stage.length).max().unwrap_or(0);
        let mut strips = Vec::new();
        for (place, stage) in self.history.iter().enumerate() {
            let factor =
                (self.done + place).checked_sub(self.history.len()).and_then(|done| self.chosen.product.acting(done));
            strips.push(Strip {
                label: factor.map_or_else(|| "input".to_owned(), |factor| wording::factor(factor)),
                offset: if longest <= MOST_BOXES { longest - stage.length } else { 0 },
                cells: stage.letters.iter().map(|&letter| Cell::new(wording::word(&[letter]))).collect(),
                aside: match stage.length {
                    0 => wording::word(&[]),
                    1..=MOST_BOXES => String::new(),
                    length => format!("⋯ {}", text::count(length, "letter")),
                },
            });
        }
        let last = strips.len() - 1;
        let mut mark = |strip: usize, boxes, tone| strips[strip] = std::mem::take(&mut strips[strip]).mark(boxes, tone);
        let map = self.chosen.product.acting(self.done.saturating_sub(1)).map(|factor| &factor.map);
        match (self.stuck, self.history[last].change, map) {
            (Some(_), ..) => mark(last, 0..MOST_BOXES, Tone::Bad),
            (_, Some(_), Some(&Map::Transposition(i, j))) => {
                for (from, to, tone) in [(i, j, Tone::Active), (j, i, Tone::Second)] {
                    mark(last - 1, from - 1..from, tone);
                    mark(last, to - 1..to, tone);
                }
            }
            (_, Some((read, written)), _) => {
                mark(last - 1, 0..read, Tone::Active);
                mark(last, 0..written, Tone::Good);
            }
            _ => {}
        }
        strips
    }
}
