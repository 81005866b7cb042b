//! The elements as their least words, length by length, and the least word of a typed one.

use super::labels::Labels;
use super::neighbourhood::{Knowledge, grow, survey};
use super::shared::{MOST_ELEMENTS, choose, chosen, solver, two_letters};
use crate::error::Error;
use crate::presentation::{Kind, Presentation};
use crate::scenes::catalogue::Param;
use crate::scenes::model::{Cell, Panel, Scene, Table, Tone};
use crate::scenes::{Context, text};
use crate::solver::Ball;
use crate::words::{Node, Word};

/// How much is listed of a monoid that cannot be listed whole.
const MOST_LISTED: usize = 600;
const LONGEST_LISTED: usize = 12;

/// Elements in the shortlex order of their least words.
struct List<'a> {
    /// How many have each length.
    levels: Vec<usize>,
    word: &'a dyn Fn(usize) -> Word,
    typed: Option<usize>,
    chosen: Option<usize>,
}

pub(crate) fn normal_forms(cx: &mut Context) -> Result<Scene, Error> {
    let presentation = cx.presentation()?;
    let (alphabet, kind) = (&presentation.alphabet, presentation.kind);
    let sample: Word = two_letters(alphabet).into_iter().rev().collect();
    let typed = cx.text(Param::Word, "Word", &alphabet.spell(&sample.repeat(3)));
    let knowledge = survey(cx, MOST_ELEMENTS, "list of normal forms")?;
    let read =
        |cx: &mut Context| Ok::<_, Error>((cx.word(&presentation, Param::Word, &typed)?, chosen(cx, &presentation)));
    let says = |word: &Word, least: &Word| {
        let [word, least] = [word, least].map(|word| text::word(alphabet, word));
        format!(
            "The normal form of {word} is {}: no equal word is shorter, or as short and earlier in the dictionary.",
            text::mark(Tone::Active, &least)
        )
    };
    match knowledge {
        Knowledge::Nothing(scene) => Ok(*scene),
        Knowledge::Whole(monoid) => {
            let (word, chosen) = read(cx)?;
            let element = monoid.evaluate(&word);
            let list = List {
                levels: monoid.level_sizes(),
                word: &|place| monoid.word(Node::new(place)),
                typed: Some(element.index()),
                chosen: chosen.map(|word| monoid.evaluate(&word).index()),
            };
            let title = format!("The {kind}'s {}, by length", text::count(monoid.size(), "element"));
            Ok(Scene::new(says(&word, &monoid.word(element))).main(Panel::new(title, list.table(cx, &presentation)?)))
        }
        Knowledge::Part(part) => {
            let ((word, chosen), solver) = (read(cx)?, solver(cx)?);
            let mut solver = solver.borrow_mut();
            let mut ball = Ball::new(Word::new(), alphabet.len(), false);
            let radius = grow(&mut ball, LONGEST_LISTED, MOST_LISTED.max(alphabet.len() + 1), &mut solver, cx.budget)?;
            let reduced = solver.reduce(&word, cx.budget)?;
            let chosen = chosen.map(|word| solver.reduce(&word, cx.budget)).transpose()?;
            let list = List {
                levels: [1]
                    .into_iter()
                    .chain(ball.within()[..=radius].windows(2).map(|pair| pair[1] - pair[0]))
                    .collect(),
                word: &|place| ball.walk_to(place),
                typed: ball.find(&reduced),
                chosen: chosen.and_then(|word| ball.find(&word)),
            };
            let sentence = match (part.is_exact, list.typed) {
                (true, Some(place)) => says(&word, &ball.walk_to(place)),
                (true, None) => says(&word, &solver.normal_form(&word, cx.budget)?),
                (false, _) => {
                    let shorter = text::mark(Tone::Active, &text::word(alphabet, &reduced));
                    format!("The rules so far take {} to {shorter}.", text::word(alphabet, &word))
                }
            };
            let title =
                if part.is_exact { "The first elements, by length" } else { "The first words that no rule shortens" };
            let note = format!("{} The list stops at the length {radius}.", part.size);
            Ok(part.qualify(Scene::new(sentence).main(Panel::new(title, list.table(cx, &presentation)?).note(note))))
        }
    }
}

impl List<'_> {
    /// A row for each length, and a column for each word of that length.
    fn table(&self, cx: &mut Context, presentation: &Presentation) -> Result<Table, Error> {
        let alphabet = &presentation.alphabet;
        let labels = Labels::words(cx, alphabet)?;
        let shortest = usize::from(presentation.kind == Kind::Semigroup);
        let window = cx.window(self.levels.len() - shortest, self.levels.iter().copied().max().unwrap_or(0));
        let mut table =
            Table::new(["Length".to_owned()].into_iter().chain(window.columns.clone().map(|i| text::number(i + 1))));
        let mut first: usize = self.levels[..window.rows.start + shortest].iter().sum();
        for length in window.rows.clone().map(|row| row + shortest) {
            cx.budget.spend(window.columns.len() * (100 + 2 * length))?;
            let count = self.levels[length];
            let cell = |column: usize| {
                if column >= count {
                    return Cell::default();
                }
                let word = (self.word)(first + column);
                let tone = match Some(first + column) {
                    place if place == self.typed => Tone::Active,
                    place if place == self.chosen => Tone::Second,
                    _ => Tone::Plain,
                };
                Cell::new(labels.in_full(&word)).tone(tone).action(choose(alphabet, &word))
            };
            let heading =
                format!("{length}\u{a0}{}", text::mark(Tone::Dim, &format!("({})", text::count(count, "word"))));
            table.row([Cell::new(heading)].into_iter().chain(window.columns.clone().map(cell)));
            first += count;
        }
        table.window = Some(window);
        Ok(table)
    }
}
