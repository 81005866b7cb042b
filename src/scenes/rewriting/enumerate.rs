//! The `enumerate` view: DEGLEX-ENUMERATE and LEX-ENUMERATE side by side, a word of each a step.

use std::collections::VecDeque;
use std::rc::Rc;

use super::setup::Language;
use super::toned;
use super::tree::{WordTree, read_controls};
use crate::budget::Budget;
use crate::error::{Error, Limit};
use crate::rewriting::{DeglexEnumerate, LexEnumerate};
use crate::scenes::model::{Line, Panel, Scene, Table, Tone};
use crate::scenes::timeline::Stepper;
use crate::scenes::{Context, text};
use crate::words::{Letter, Word, shortlex};

/// A larger tree is shown as a list of the latest words.
const MOST_NODES: usize = 64;
const MOST_LATEST: usize = 24;
/// The letters that DEGLEX may hold, since each checkpoint copies them.
const MOST_HELD: usize = 200_000;
const NAMES: [&str; 2] = ["DEGLEX", "LEX"];

pub(crate) fn view(cx: &mut Context) -> Result<Scene, Error> {
    // On words of one letter the two orders agree.
    let (setup, language, depth) = read_controls(cx, 30, 2)?;
    let scene = cx.play(|budget| {
        Ok(Watched {
            tree: Rc::new(WordTree::new(&language, depth, MOST_NODES, budget)?),
            has_longer_words: language.gilman.growth(depth + 1, budget)?[depth + 1].bits() > 0,
            language: Rc::clone(&language),
            depth,
            deglex: DeglexEnumerate::new(depth),
            lex: LexEnumerate::new(depth),
            latest: Default::default(),
            peaks: [0; 2],
            count: 0,
            has_ended: false,
        })
    })?;
    Ok(setup.offer_more(scene, &language.rules))
}

/// The arrays have DEGLEX first. `latest` is for the picture: neither algorithm reads it.
#[derive(Clone)]
struct Watched {
    language: Rc<Language>,
    tree: Rc<WordTree>,
    depth: usize,
    has_longer_words: bool,
    deglex: DeglexEnumerate,
    lex: LexEnumerate,
    latest: [VecDeque<Word>; 2],
    /// The most letters held at once.
    peaks: [usize; 2],
    count: usize,
    has_ended: bool,
}

impl Stepper for Watched {
    const MILESTONE: Option<&'static str> = Some("level");

    fn step(&mut self, budget: &mut Budget) -> Result<bool, Limit> {
        if self.has_ended {
            return Ok(false);
        }
        if self.peaks[0] > MOST_HELD {
            return Err(Limit::method("DEGLEX holds too many words to go on here. LEX alone could go on for ever."));
        }
        let graph = self.language.gilman.graph();
        budget.spend(graph.letter_count() + self.depth / 8)?;
        let (Some(by_level), Some(by_branch)) = (self.deglex.next(graph, budget)?, self.lex.next(graph)) else {
            self.has_ended = true;
            return Ok(true);
        };
        for (latest, word) in self.latest.iter_mut().zip([by_level, by_branch]) {
            latest.push_back(word.to_vec());
            latest.drain(..latest.len().saturating_sub(MOST_LATEST));
        }
        self.peaks = [0, 1].map(|side| self.peaks[side].max(self.memory(side).1));
        self.count += 1;
        Ok(true)
    }

    fn scene(&self) -> Scene {
        let mut table = Table::new(["", "Words", "Letters", "Most letters"]);
        for (side, name) in NAMES.into_iter().enumerate() {
            let (words, letters) = self.memory(side);
            table.row([name.to_owned(), text::number(words), text::number(letters), text::number(self.peaks[side])]);
        }
        Scene::new(self.sentence())
            .main(self.panel(0, "DEGLEX-ENUMERATE, level by level"))
            .main(self.panel(1, "LEX-ENUMERATE, branch by branch"))
            .under(Panel::new("Memory held", table))
    }

    fn at_milestone(&self) -> bool {
        let mut lengths = self.latest[0].iter().rev().map(Vec::len);
        !self.has_ended && lengths.next() > lengths.next()
    }
}

impl Watched {
    /// The words and the letters that one algorithm holds.
    fn memory(&self, side: usize) -> (usize, usize) {
        if side == 0 { self.deglex.memory() } else { (self.count.min(1), self.lex.word().len()) }
    }

    fn sentence(&self) -> String {
        let alphabet = self.language.alphabet();
        let (Some(by_level), Some(by_branch)) = (self.latest[0].back(), self.latest[1].back()) else {
            return "Both list the irreducible words. DEGLEX keeps a whole level of the tree to make the next, and LEX keeps \
                    only the word that it is at."
                .to_owned();
        };
        if self.has_ended && self.count == 1 {
            return format!("The empty word is the only irreducible word.{}", self.language.rules.caveat());
        }
        if self.has_ended {
            let bound =
                if self.has_longer_words { format!(" of length at most {}", self.depth) } else { String::new() };
            return format!(
                "Both have listed all {}{bound}. DEGLEX held up to {} at once, and LEX {}{}.{}",
                text::strong(&text::count(self.count, "irreducible word")),
                text::count(self.peaks[0], "letter"),
                if self.peaks[1] < self.peaks[0] { "only " } else { "" },
                self.peaks[1],
                self.language.rules.caveat(),
            );
        }
        let (Some(&last), Some(before)) = (by_branch.last(), self.latest[1].iter().nth_back(1)) else {
            return format!("Both start with the empty word {}.", toned(alphabet, &[], Tone::Active));
        };
        let back = match &before[by_branch.len() - 1..] {
            [] => String::new(),
            deleted => format!(" deletes {},", text::word(alphabet, deleted)),
        };
        let vertices = self.language.gilman.graph().node_count();
        let proof = match by_branch.len() == vertices {
            true => format!(
                " As Gilman’s graph has only {}, the irreducible words never end.",
                text::count(vertices, "vertex")
            ),
            false => String::new(),
        };
        format!(
            "DEGLEX extends {} to {}, while LEX{back} adds {} and has {}.{proof}",
            toned(alphabet, &by_level[..by_level.len() - 1], Tone::Second),
            toned(alphabet, by_level, Tone::Active),
            text::letter(alphabet, last),
            toned(alphabet, by_branch, Tone::Active),
        )
    }

    fn tone(&self, side: usize, word: &[Letter]) -> Tone {
        let Some(newest) = self.latest[side].back() else { return Tone::Dim };
        let place = if side == 0 { shortlex(word, newest) } else { word.cmp(newest) };
        match place {
            _ if self.has_ended => Tone::Plain,
            std::cmp::Ordering::Equal => Tone::Active,
            std::cmp::Ordering::Greater => Tone::Dim,
            _ if side == 0 && self.deglex.holds(word.len()) => Tone::Second,
            _ => Tone::Plain,
        }
    }

    fn panel(&self, side: usize, title: &str) -> Panel {
        let alphabet = self.language.alphabet();
        let key = match side {
            0 => format!(
                "It holds {} and {} of the last two levels.",
                text::mark(Tone::Active, "the new word"),
                text::mark(Tone::Second, "the others")
            ),
            _ => format!("It holds only {}.", text::mark(Tone::Active, "the new word")),
        };
        if self.tree.is_whole {
            return Panel::new(title, self.tree.graph(alphabet, &|word| self.tone(side, word))).note(key);
        }
        let lines =
            self.latest[side].iter().map(|word| Line::new(text::word(alphabet, word)).tone(self.tone(side, word)));
        Panel::chips(title, lines).note(format!("The tree is too large to draw, so the latest words are listed. {key}"))
    }
}
