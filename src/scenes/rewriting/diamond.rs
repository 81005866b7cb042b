//! An overlap as two aligned words, and as the two ways down from it.

use std::ops::Range;

use super::{marked, toned};
use crate::rewriting::Rule;
use crate::rewriting::printed::{CriticalPair, Derivation, Occurrence, Overlap};
use crate::scenes::model::{Anchor, Figure, Form, Panel, Shape, Strip, Tone};
use crate::scenes::text;
use crate::words::{Alphabet, Letter};

/// The tones of the two rules of an overlap, and of the two ways.
pub(super) const TONES: [Tone; 2] = [Tone::Active, Tone::Second];

const ROW: f32 = 58.0;
/// The picture is never smaller than this many rows, so that its scale stays the same over most steps.
const LEAST_ROWS: f32 = 3.0;
/// The boxes of a strip that are sent.
const MOST_BOXES: usize = 120;

/// On the way down, a word longer than this is cut to the replaced factor and [`CONTEXT`] letters on each side.
const MOST_LETTERS: usize = 20;
const CONTEXT: usize = 4;

/// The letters that are drawn of a word in which `factor` is replaced. Whole long words would shrink the picture.
fn excerpt(word: &[Letter], factor: &Range<usize>) -> Range<usize> {
    match word.len() {
        ..=MOST_LETTERS => 0..word.len(),
        length => factor.start.saturating_sub(CONTEXT)..length.min(factor.end + CONTEXT),
    }
}

/// A part of a long word around `focus`, or the whole of a short one.
pub(super) fn visible(length: usize, focus: usize) -> Range<usize> {
    let start = focus.saturating_sub(MOST_BOXES / 2).min(length.saturating_sub(MOST_BOXES));
    start..length.min(start + MOST_BOXES)
}

/// The columns `shown` of a word that starts at the column `start`, with the columns `lit` in a tone.
pub(super) fn strip(
    label: String,
    alphabet: &Alphabet,
    (start, word): (usize, &[Letter]),
    shown: &Range<usize>,
    (lit, tone): (Range<usize>, Tone),
) -> Strip {
    let [from, to] = [shown.start, shown.end].map(|column| column.saturating_sub(start).min(word.len()));
    let lit = lit.start.saturating_sub(start + from)..lit.end.saturating_sub(start + from);
    let aside = if word.is_empty() {
        alphabet.identity()
    } else if to < word.len() {
        "⋯"
    } else {
        ""
    };
    let strip = Strip::word(label, alphabet, &word[from..to]).mark(lit, tone);
    Strip { offset: start.saturating_sub(shown.start), aside: aside.to_owned(), ..strip }
}

/// A left side where it occurs, with its rule's number and right side.
pub(super) fn left_side(
    alphabet: &Alphabet,
    rules: &[Rule],
    found: Occurrence,
    shown: &Range<usize>,
    tone: Tone,
) -> Strip {
    let (left, right) = &rules[found.rule];
    let label = format!("rule {}", found.rule + 1);
    let mut strip = strip(label, alphabet, (found.start, left), shown, (found.letters(rules), tone));
    strip.aside += &format!(" → {}", text::word(alphabet, right));
    strip
}

/// The two left sides, one over the other, and the word that they make.
pub(super) fn aligned(alphabet: &Alphabet, rules: &[Rule], overlap: Overlap) -> Panel {
    let word = overlap.word(rules);
    let shown = visible(word.len(), overlap.second.start);
    let sides = overlap.occurrences().into_iter().zip(TONES);
    let mut strips: Vec<Strip> = sides.map(|(found, tone)| left_side(alphabet, rules, found, &shown, tone)).collect();
    strips.push(strip("overlap".to_owned(), alphabet, (0, &word), &shown, (0..0, Tone::Plain)));
    Panel::new("The overlap", strips)
}

/// Which rules overlap, and in what word: the start of a sentence.
pub(super) fn describe(alphabet: &Alphabet, rules: &[Rule], overlap: Overlap) -> String {
    let word = text::word(alphabet, &overlap.word(rules));
    let [first, second] = overlap.occurrences().map(|found| found.rule + 1);
    if first == second {
        format!("Rule {first} overlaps itself in {word}")
    } else {
        format!(
            "Rules {} and {} overlap in {word}",
            text::mark(TONES[0], &first.to_string()),
            text::mark(TONES[1], &second.to_string())
        )
    }
}

/// "u and v", each in the tone of its way.
pub(super) fn results(alphabet: &Alphabet, [u, v]: &[Derivation; 2]) -> String {
    format!("{} and {}", toned(alphabet, &u.result, TONES[0]), toned(alphabet, &v.result, TONES[1]))
}

/// The tone of a rule in a list, while this overlap is looked at.
pub(super) fn tone_of(overlap: Overlap, rule: usize) -> Tone {
    overlap
        .occurrences()
        .into_iter()
        .zip(TONES)
        .find(|(found, _)| found.rule == rule)
        .map_or(Tone::Plain, |(_, tone)| tone)
}

/// How the ends of two ways are joined when they differ.
pub(super) enum Bridge {
    /// By the last rule of the list.
    NewRule,
    Failure,
}

/// Both ways from an overlap, down to one word or to two.
pub(super) fn of_overlap(alphabet: &Alphabet, rules: &[Rule], pair: &CriticalPair, bridge: Bridge) -> Panel {
    let mut drawing = Drawing::new(alphabet, rules, &pair.ways);
    drawing.label((0.0, 0.0), text::word(alphabet, &pair.overlap.word(rules)), Anchor::Middle, false);
    for (side, found) in pair.overlap.occurrences().into_iter().enumerate() {
        let to = drawing.place(side, 0);
        drawing.arrow((0.0, 0.0), to, side, format!("rule {}", found.rule + 1));
    }
    drawing.finish("Two ways to rewrite the overlap", bridge)
}

/// The two sides of a relation, each rewritten.
pub(super) fn of_relation(alphabet: &Alphabet, rules: &[Rule], ways: &[Derivation; 2]) -> Panel {
    let mut drawing = Drawing::new(alphabet, rules, ways);
    let (u, v) = [0, 1].map(|side| ways[side].opening.first().map_or(&ways[side].result, |(word, _)| word)).into();
    drawing.label((0.0, 0.0), text::relation(alphabet, u, v), Anchor::Middle, false);
    for (side, name) in ["left side", "right side"].into_iter().enumerate() {
        let to = drawing.place(side, 0);
        drawing.arrow((0.0, 0.0), to, side, name.to_owned());
    }
    drawing.finish("Both sides of the relation", Bridge::NewRule)
}

type Point = (f32, f32);

struct Drawing<'a> {
    alphabet: &'a Alphabet,
    rules: &'a [Rule],
    ways: &'a [Derivation; 2],
    /// Half the distance between the two columns.
    spread: f32,
    /// Half the width of the widest word.
    margin: f32,
    bottom: f32,
    shapes: Vec<Shape>,
}

impl<'a> Drawing<'a> {
    fn new(alphabet: &'a Alphabet, rules: &'a [Rule], ways: &'a [Derivation; 2]) -> Self {
        let steps = ways.iter().flat_map(|way| &way.opening);
        let words = steps.map(|(word, found)| &word[excerpt(word, &found.letters(rules))]);
        let words = words.chain(ways.iter().map(|way| &way.result[..]));
        let margin = words.map(|word| text::width(alphabet, word) / 2.0).fold(60.0, f32::max);
        let longest = ways.iter().map(|way| way.opening.len()).max().unwrap_or(0) as f32;
        let is_joined = ways[0].result == ways[1].result;
        let bottom = ROW * (1.0 + longest).max(if is_joined { 1.5 } else { 1.0 });
        Self { alphabet, rules, ways, spread: margin + 60.0, margin, bottom, shapes: Vec::new() }
    }

    fn is_joined(&self) -> bool {
        self.ways[0].result == self.ways[1].result
    }

    /// Where a word of one way stands. Both results are on the last row, and are one word if they are the same.
    fn place(&self, side: usize, step: usize) -> Point {
        let (x, steps) = (self.spread * [-1.0, 1.0][side], self.ways[side].opening.len());
        if step == steps {
            (if self.is_joined() { 0.0 } else { x }, self.bottom)
        } else {
            (x, self.bottom * (step + 1) as f32 / (steps + 1) as f32)
        }
    }

    fn label(&mut self, (x, y): Point, text: String, anchor: Anchor, small: bool) {
        self.shapes.push(Form::Label { x, y, text, anchor, small }.into());
    }

    /// An arrow between two words, with a caption on its outer side.
    fn arrow(&mut self, from: Point, to: Point, side: usize, caption: String) {
        let outwards = [-1.0, 1.0][side];
        let aside = |(x, y): Point, down: f32| (if x == 0.0 { 10.0 * outwards } else { x }, y + down);
        let (from, to) = (aside(from, 14.0), aside(to, -14.0));
        self.shapes
            .push(Shape::from(Form::Path { points: vec![from, to], arrow: true, dashed: false }).tone(TONES[side]));
        // The caption of a slanted arrow moves off it, upwards or downwards.
        let lift = (from.0.abs() - to.0.abs()).clamp(-7.0, 7.0);
        let middle = ((from.0 + to.0) / 2.0 + 10.0 * outwards, (from.1 + to.1) / 2.0 + lift);
        self.label(middle, caption, [Anchor::End, Anchor::Start][side], true);
    }

    fn way(&mut self, side: usize) {
        let way = &self.ways[side];
        for (step, (word, found)) in way.opening.iter().enumerate() {
            let (at, next) = (self.place(side, step), self.place(side, step + 1));
            let factor = found.letters(self.rules);
            let Range { start, end } = excerpt(word, &factor);
            let middle =
                marked(self.alphabet, &word[start..end], factor.start - start..factor.end - start, TONES[side]);
            let [before, after] = [start > 0, end < word.len()].map(|is_cut| if is_cut { "⋯" } else { "" });
            self.label(at, format!("{before}{middle}{after}"), Anchor::Middle, false);
            let caption = match way.length - way.opening.len() {
                more if more > 0 && step + 1 == way.opening.len() => text::count(more + 1, "step"),
                _ => format!("rule {}", found.rule + 1),
            };
            self.arrow(at, next, side, caption);
        }
    }

    fn finish(mut self, title: &str, bridge: Bridge) -> Panel {
        self.way(0);
        self.way(1);
        let (alphabet, [u, v], bottom) = (self.alphabet, self.ways, self.bottom);
        let description = format!("Two ways of rewriting, which end in {}.", results(alphabet, self.ways));
        if self.is_joined() {
            self.label((0.0, bottom), toned(alphabet, &u.result, Tone::Good), Anchor::Middle, false);
        } else {
            self.label((-self.spread, bottom), toned(alphabet, &u.result, TONES[0]), Anchor::Middle, false);
            self.label((self.spread, bottom), toned(alphabet, &v.result, TONES[1]), Anchor::Middle, false);
            let gap = |word: &[Letter]| self.spread - text::width(alphabet, word) / 2.0 - 12.0;
            let mut points = vec![(-gap(&u.result), bottom), (gap(&v.result), bottom)];
            let (caption, tone) = match bridge {
                Bridge::NewRule => (format!("new rule {}", self.rules.len()), Tone::Good),
                Bridge::Failure => ("different".to_owned(), Tone::Bad),
            };
            if self.rules.last().is_some_and(|(left, _)| *left == v.result) {
                points.reverse();
            }
            self.shapes.push(Shape::from(Form::Path { points, arrow: tone == Tone::Good, dashed: true }).tone(tone));
            self.label((0.0, bottom + 16.0), text::mark(tone, &caption), Anchor::Middle, true);
        }
        let (half, height) = (self.spread + self.margin, (bottom + 40.0).max(ROW * LEAST_ROWS));
        let y = (bottom + 10.0 - height) / 2.0;
        let frame = Form::Rectangle { x: -half, y, width: 2.0 * half, height, text: String::new() };
        self.shapes.push(Shape::from(frame).tone(Tone::Hidden));
        Panel::new(title, Figure { shapes: self.shapes, description })
    }
}
