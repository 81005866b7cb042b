//! The `knuth-bendix` view: completion as printed, an overlap a step.

use std::rc::Rc;

use super::diamond::{self, Bridge, TONES};
use super::practice::Practice;
use super::setup::Setup;
use super::{rule_list, toned};
use crate::budget::Budget;
use crate::error::{Error, Limit};
use crate::presentation::{Kind, Presentation};
use crate::rewriting::printed::{CriticalPair, Derivation, Fate, Overlap, PrintedKnuthBendix, Step};
use crate::scenes::catalogue::{Param, View};
use crate::scenes::model::{Action, Panel, Scene, Tone};
use crate::scenes::timeline::Stepper;
use crate::scenes::{Context, text};

const ALGORITHM: &[&str] = &[
    "for each relation $U = V$:",
    "  UPDATE($U$, $V$)",
    "for each rule $i$, and each $j ≤ i$:",
    "  for each overlap of $P_i$ and $P_j$:",
    "    apply each rule, to get $U$ and $V$",
    "    UPDATE($U$, $V$)",
    "drop each $P_i$ that contains another",
    "rewrite the right sides",
];
const UPDATE: &str = "UPDATE rewrites both words from the left. If they stay different, it adds the rule from the greater \
                      to the smaller. $P_i$ is the left side of rule $i$.";

/// The letters in all rules at which a run is too long to watch, and its checkpoints too large to keep.
const MOST_LETTERS: usize = 200_000;

pub(crate) fn view(cx: &mut Context) -> Result<Scene, Error> {
    let setup = Setup::read(cx, true)?;
    let run = PrintedKnuthBendix::new(&setup.presentation, setup.order()?);
    if cx.is_practising() {
        let mut practice = Practice::new(Rc::clone(&setup.presentation), setup.order()?, run, cx.budget)?;
        return cx.practise(&mut practice);
    }
    cx.play(|_| Ok(Watched { presentation: setup.presentation, run, has_new_rule: false, letters: 0, overlaps: 0 }))
}

#[derive(Clone)]
struct Watched {
    presentation: Rc<Presentation>,
    run: PrintedKnuthBendix,
    has_new_rule: bool,
    letters: usize,
    overlaps: usize,
}

impl Stepper for Watched {
    const MILESTONE: Option<&'static str> = Some("new rule");

    fn step(&mut self, budget: &mut Budget) -> Result<bool, Limit> {
        if self.letters > MOST_LETTERS {
            return Err(Limit::method(
                "The rules have grown too long to watch. The view of the complete rules goes further.",
            ));
        }
        let before = self.run.rules.len();
        let has_stepped = self.run.step(budget)?;
        self.has_new_rule = self.run.rules.len() > before;
        self.letters += self.run.rules[before..].iter().map(|(left, right)| left.len() + right.len()).sum::<usize>();
        self.overlaps += usize::from(matches!(self.run.last, Step::Overlap(_)));
        Ok(has_stepped)
    }

    fn scene(&self) -> Scene {
        let (scene, line) = match &self.run.last {
            Step::Start => (self.start(), None),
            Step::Relation(ways) => (self.relation(ways), Some(1)),
            Step::Overlap(pair) => (self.overlap(pair), Some(5)),
            Step::Reduction => self.reduction(),
            Step::End => (self.end(), None),
        };
        scene
            .side(rule_list("Rules found", &self.presentation.alphabet, &self.run.rules, &|rule| self.tone(rule)))
            .side(Panel::algorithm("Knuth–Bendix", ALGORITHM, line).note(UPDATE))
    }

    fn at_milestone(&self) -> bool {
        self.has_new_rule
    }
}

impl Watched {
    fn tone(&self, rule: usize) -> Tone {
        match (&self.run.last, self.run.fates.last(), self.run.fates.get(rule)) {
            _ if self.has_new_rule && rule + 1 == self.run.rules.len() => Tone::Good,
            (Step::Overlap(pair), ..) => diamond::tone_of(pair.overlap, rule),
            (Step::Reduction, Some(Fate::Dropped(_)), _) if rule + 1 == self.run.fates.len() => TONES[0],
            (Step::Reduction, ..) if rule + 1 == self.run.fates.len() => Tone::Good,
            (Step::Reduction, Some(Fate::Dropped(inner)), _) if inner.rule == rule => TONES[1],
            (.., Some(Fate::Dropped(_))) => Tone::Dim,
            _ => Tone::Plain,
        }
    }

    fn new_rule(&self) -> String {
        let (left, right) = &self.run.rules[self.run.rules.len() - 1];
        let rule = text::mark(Tone::Good, &text::rule(&self.presentation.alphabet, left, right));
        format!("rule {}, {rule}", self.run.rules.len())
    }

    fn start(&self) -> Scene {
        let (alphabet, relations) = (&self.presentation.alphabet, &self.run.relations);
        let cancellations = if self.presentation.kind == Kind::Group {
            " In a group, each cancellation of inverses is a relation too."
        } else {
            ""
        };
        let lines = relations.iter().take(super::MOST_LISTED).map(|(u, v)| text::relation(alphabet, u, v));
        let mut panel = Panel::lines("The relations", lines);
        if relations.len() > super::MOST_LISTED {
            panel = panel.note(format!("The first {} are shown.", super::MOST_LISTED));
        }
        if relations.is_empty() {
            panel = panel.note("There are none.");
        }
        Scene::new(format!(
            "Knuth–Bendix turns each relation into a rule, then adds a rule for each overlap that rewrites to two different words.{cancellations}"
        ))
        .main(panel)
    }

    fn relation(&self, ways: &[Derivation; 2]) -> Scene {
        let alphabet = &self.presentation.alphabet;
        let (u, v) = &self.run.relations[self.run.relations_read - 1];
        let relation = text::relation(alphabet, u, v);
        Scene::new(match (self.has_new_rule, ways[0].length > 0 || ways[1].length > 0) {
            (true, false) => {
                format!("The relation {relation} becomes {}, from the greater word to the smaller.", self.new_rule())
            }
            (true, true) => {
                format!(
                    "The sides of {relation} rewrite to {}, which gives {}.",
                    diamond::results(alphabet, ways),
                    self.new_rule()
                )
            }
            (false, _) => {
                format!(
                    "Both sides of {relation} rewrite to {}, so it needs no rule.",
                    toned(alphabet, &ways[0].result, Tone::Good)
                )
            }
        })
        .main(diamond::of_relation(alphabet, &self.run.rules, ways))
    }

    fn overlap(&self, pair: &CriticalPair) -> Scene {
        let (alphabet, rules) = (&self.presentation.alphabet, &self.run.rules);
        let opening = diamond::describe(alphabet, rules, pair.overlap);
        Scene::new(if self.has_new_rule {
            format!(
                "{opening}, which rewrites to both {}: add {}.",
                diamond::results(alphabet, &pair.ways),
                self.new_rule()
            )
        } else {
            format!("{opening}, and both ways lead to {}.", toned(alphabet, &pair.ways[0].result, Tone::Good))
        })
        .main(diamond::of_overlap(alphabet, rules, pair, Bridge::NewRule))
        .under(diamond::aligned(alphabet, rules, pair.overlap))
    }

    /// The scene, and its line of the algorithm.
    fn reduction(&self) -> (Scene, Option<usize>) {
        let (alphabet, rules, rule) = (&self.presentation.alphabet, &self.run.rules, self.run.fates.len() - 1);
        let ((left, right), number) = (&rules[rule], rule + 1);
        let opening = if rule == 0 { "Every overlap resolves, so the final reduction begins. " } else { "" };
        let reduced = self.run.reduced_rules();
        let is_kept = matches!(self.run.fates[rule], Fate::Kept(_));
        let newest = |place: usize| if is_kept && place + 1 == reduced.len() { Tone::Good } else { Tone::Plain };
        let scene = Scene::default().main(rule_list("The reduced rules so far", alphabet, &reduced, &newest));
        let (sentence, scene, line) = match &self.run.fates[rule] {
            Fate::Dropped(inner) => {
                let word = super::marked(alphabet, left, inner.letters(rules), TONES[1]);
                let sentence =
                    format!("Rule {number} goes: its left side {word} contains that of rule {}.", inner.rule + 1);
                (sentence, scene.under(diamond::aligned(alphabet, rules, Overlap { first: rule, second: *inner })), 6)
            }
            Fate::Kept(new) if new == right => (
                format!("Rule {number} stays, as {} contains no other left side.", text::word(alphabet, left)),
                scene,
                6,
            ),
            Fate::Kept(new) => {
                let (right, new) = (text::word(alphabet, right), toned(alphabet, new, Tone::Good));
                (format!("Rule {number} stays, with its right side {right} rewritten to {new}."), scene, 7)
            }
        };
        (Scene { sentence: format!("{opening}{sentence}"), ..scene }, Some(line))
    }

    fn end(&self) -> Scene {
        let reduced = self.run.reduced_rules();
        let opening = match self.overlaps {
            0 => "With no overlap to check".to_owned(),
            overlaps => format!("After {}", text::count(overlaps, "overlap")),
        };
        Scene::new(format!(
            "{opening}, the complete system has {}: every word now rewrites to just one irreducible word.",
            text::strong(&text::count(reduced.len(), "rule")),
        ))
        .main(rule_list("The complete system", &self.presentation.alphabet, &reduced, &|_| Tone::Plain))
        .button("Count the irreducible words", Action::view(View::Gilman).and(Param::Rules, ""))
    }
}
