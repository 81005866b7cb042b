//! The `knuth-bendix` view: completion as printed, a change to the rules or an overlap a step.

use std::rc::Rc;

use super::diamond::{self, Bridge, TONES};
use super::greater::why_greater;
use super::practice::Practice;
use super::setup::{FIND_AN_ORDER, Setup};
use super::{marked, numbered_rules, toned};
use crate::budget::Budget;
use crate::error::{Error, Limit};
use crate::presentation::{Kind, Presentation};
use crate::rewriting::Rule;
use crate::rewriting::printed::{CriticalPair, Derivation, Dropping, Fate, Overlap, PrintedKnuthBendix, Step};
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
const DROPS_AT_ONCE: &str = " Here a rule is dropped as soon as it can be, and UPDATE keeps what it said.";

/// The letters in all rules at which a run is too long to watch, and its checkpoints too large to keep.
const MOST_LETTERS: usize = 200_000;
/// The work after which a step stops summing up overlaps. The player looks ahead by whole steps, so none may take long.
const STEP_WORK: u64 = 1_000_000;
/// The rules that the side column shows without scrolling, on a phone or a laptop.
const MOST_IN_SIGHT: usize = 9;

pub(crate) fn view(cx: &mut Context) -> Result<Scene, Error> {
    let setup = Setup::read(cx, true)?;
    if cx.is_practising() {
        let mut practice = Practice::new(Rc::clone(&setup.presentation), setup.order()?, cx.budget)?;
        return cx.practise(&mut practice);
    }
    let usual = if cx.is_new_work() { "rules" } else { "overlaps" };
    let strides = [("rules", "New or dropped rule"), ("overlaps", "Overlap")];
    let stride = match cx.choice_or(Param::Steps, "Step by", &strides, usual) {
        "rules" => Stride::Rule,
        _ => Stride::Overlap,
    };
    let dropping = match cx.choice(Param::Drop, "Drop rules", &[("end", "At the end"), ("early", "As they arise")]) {
        "early" => Dropping::AtOnce,
        _ => Dropping::AtTheEnd,
    };
    let run = PrintedKnuthBendix::new(&setup.presentation, setup.order()?).dropping(dropping);
    cx.play(|_| Ok(Watched::new(setup.presentation, run, stride)))
}

/// How far one step of the player goes.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Stride {
    /// To the next change to the rules.
    Rule,
    /// One step of the printed algorithm.
    Overlap,
}

#[derive(Clone)]
struct Watched {
    presentation: Rc<Presentation>,
    run: PrintedKnuthBendix,
    stride: Stride,
    has_new_rule: bool,
    letters: usize,
    overlaps: usize,
    /// The steps of the printed algorithm so far.
    taken: u32,
    /// Their number before the player's last step.
    taken_before: u32,
    /// The overlaps that the player's last step went past, all of which resolved.
    resolved: usize,
    begins_reduction: bool,
}

impl Stepper for Watched {
    const MILESTONE: Option<&'static str> = Some("new rule");

    fn step(&mut self, budget: &mut Budget) -> Result<bool, Limit> {
        if matches!(self.run.last, Step::End) {
            return Ok(false);
        }
        if self.letters > MOST_LETTERS {
            return Err(Limit::method(
                "The rules have grown too long to watch. The view of the complete rules goes further.",
            ));
        }
        self.begins_reduction = !matches!(self.run.last, Step::Reduction(_));
        self.taken_before = self.taken;
        self.resolved = 0;
        let enough = budget.work() + STEP_WORK;
        self.advance(budget)?;
        while self.stride == Stride::Rule && self.changed_nothing() && budget.work() < enough {
            self.resolved += usize::from(matches!(self.run.last, Step::Overlap(_)));
            self.advance(budget)?;
        }
        Ok(true)
    }

    fn scene(&self) -> Scene {
        let (mut scene, line) = match &self.run.last {
            Step::Start => (self.start(), None),
            Step::Relation(ways) => (self.relation(ways), Some(1)),
            Step::Overlap(pair) => (self.overlap(pair), Some(5)),
            Step::Inclusion(pair) => (self.inclusion(pair), Some(6)),
            &Step::Reduction(rule) => (self.reduction(rule), Some(if self.run.is_dropped(rule) { 6 } else { 7 })),
            Step::End => (self.end(), None),
        };
        scene.sentence.insert_str(0, &self.summary());
        if self.has_new_rule {
            let (left, right) = &self.run.rules[self.run.rules.len() - 1];
            scene.main[0].note = Some(why_greater(&self.presentation.alphabet, &self.run.order, left, right));
        }
        if self.is_running_away() {
            scene = scene.button(FIND_AN_ORDER, Action::view(View::AnyOrder));
        }
        if self.resolved > 0 {
            let label = if self.resolved == 1 { "Show that overlap" } else { "Show those overlaps" };
            scene = scene.button(label, Action::set(Param::Steps, "overlaps").at_step(self.taken_before + 1));
        }
        if let Step::Relation(ways)
        | Step::Overlap(CriticalPair { ways, .. })
        | Step::Inclusion(CriticalPair { ways, .. }) = &self.run.last
        {
            scene.side = self.rules_beside(ways);
        }
        let dropping = if self.run.dropping == Dropping::AtOnce { DROPS_AT_ONCE } else { "" };
        scene.side(Panel::algorithm("Knuth–Bendix", ALGORITHM, line).note(format!("{UPDATE}{dropping}")))
    }

    fn at_milestone(&self) -> bool {
        self.has_new_rule
    }
}

impl Watched {
    /// Whether there are more rules than one can see, and the newest is longer than any whole relation.
    fn is_running_away(&self) -> bool {
        let longest = self.presentation.relations.iter().map(|(u, v)| u.len() + v.len()).max().unwrap_or(0);
        let is_long = self.run.rules.last().is_some_and(|(left, _)| left.len() > longest);
        is_long && self.run.rules.len() > MOST_IN_SIGHT && !matches!(self.run.last, Step::Reduction(_) | Step::End)
    }

    fn new(presentation: Rc<Presentation>, run: PrintedKnuthBendix, stride: Stride) -> Self {
        Self {
            presentation,
            run,
            stride,
            has_new_rule: false,
            letters: 0,
            overlaps: 0,
            taken: 0,
            taken_before: 0,
            resolved: 0,
            begins_reduction: false,
        }
    }

    /// One step of the printed algorithm.
    fn advance(&mut self, budget: &mut Budget) -> Result<(), Limit> {
        let before = self.run.rules.len();
        self.run.step(budget)?;
        self.taken += 1;
        self.has_new_rule = self.run.rules.len() > before;
        self.letters += self.run.rules[before..].iter().map(|(left, right)| left.len() + right.len()).sum::<usize>();
        self.overlaps += usize::from(matches!(self.run.last, Step::Overlap(_)));
        Ok(())
    }

    fn changed_nothing(&self) -> bool {
        match self.run.last {
            Step::Overlap(_) => !self.has_new_rule,
            Step::Reduction(rule) => {
                matches!(&self.run.fates[rule], Some(Fate::Kept(right)) if *right == self.run.rules[rule].1)
            }
            _ => false,
        }
    }

    /// What happened on the way to this step, with a space after it.
    fn summary(&self) -> String {
        let which = if matches!(self.run.last, Step::Overlap(_)) { "next" } else { "last" };
        let resolved = match self.resolved {
            0 => "Every overlap resolves".to_owned(),
            1 => format!("The {which} overlap resolves"),
            many => format!("The {which} {} overlaps resolve", text::number(many)),
        };
        match self.run.last {
            Step::Reduction(_) if self.begins_reduction => format!("{resolved}, so the final reduction begins. "),
            _ if self.resolved > 0 => format!("{resolved}. "),
            _ => String::new(),
        }
    }

    fn tone(&self, rule: usize) -> Tone {
        match &self.run.last {
            _ if self.has_new_rule && rule + 1 == self.run.rules.len() => Tone::Good,
            Step::Overlap(pair) | Step::Inclusion(pair) => diamond::tone_of(pair.overlap, rule),
            &Step::Reduction(first) => match self.run.fates[first] {
                Some(Fate::Dropped(second)) => diamond::tone_of(Overlap { first, second }, rule),
                _ if rule == first => Tone::Good,
                _ => Tone::Plain,
            },
            _ => Tone::Plain,
        }
    }

    /// A list that is too long to be seen at once follows the rules that the picture of these ways cites.
    fn rules_beside(&self, ways: &[Derivation; 2]) -> Vec<Panel> {
        let all = self.rules("The rules");
        if (0..self.run.rules.len()).filter(|&rule| !self.run.is_dropped(rule)).count() <= MOST_IN_SIGHT {
            return vec![all];
        }
        let is_cited = |rule| ways.iter().flat_map(|way| &way.opening).any(|(_, found)| found.rule == rule);
        vec![self.marked_rules_and("In this step", &is_cited), all.extra()]
    }

    /// The rules in force, and one that this step drops.
    fn rules(&self, title: &str) -> Panel {
        self.marked_rules_and(title, &|rule| !self.run.is_dropped(rule))
    }

    fn marked_rules_and(&self, title: &str, is_wanted: &dyn Fn(usize) -> bool) -> Panel {
        let is_shown = |&(rule, _): &(usize, &Rule)| is_wanted(rule) || self.tone(rule) != Tone::Plain;
        let rules = self.run.rules.iter().enumerate().filter(is_shown).map(|(rule, (left, right))| {
            match &self.run.fates[rule] {
                Some(Fate::Kept(reduced)) => (rule, [left, reduced]),
                _ => (rule, [left, right]),
            }
        });
        numbered_rules(title, &self.presentation.alphabet, &Vec::from_iter(rules), &|rule| self.tone(rule))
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
        let alphabet = &self.presentation.alphabet;
        let opening = diamond::describe(alphabet, &self.run.rules, pair.overlap);
        let sentence = if self.has_new_rule {
            let results = diamond::results(alphabet, &pair.ways);
            format!("{opening}, which rewrites to both {results}: add {}.", self.new_rule())
        } else {
            format!("{opening}, and both ways lead to {}.", toned(alphabet, &pair.ways[0].result, Tone::Good))
        };
        self.both_ways(sentence, pair)
    }

    fn inclusion(&self, pair: &CriticalPair) -> Scene {
        let alphabet = &self.presentation.alphabet;
        let ending = if self.has_new_rule {
            format!("Its sides now rewrite to {}: add {}.", diamond::results(alphabet, &pair.ways), self.new_rule())
        } else {
            let result = toned(alphabet, &pair.ways[0].result, Tone::Good);
            format!("Nothing is lost, as both its sides rewrite to {result}.")
        };
        self.both_ways(format!("{} {ending}", self.goes(pair.overlap)), pair)
    }

    fn both_ways(&self, sentence: String, pair: &CriticalPair) -> Scene {
        let (alphabet, rules) = (&self.presentation.alphabet, &self.run.rules);
        let diamond = diamond::of_overlap(alphabet, rules, pair, Bridge::NewRule);
        Scene::new(sentence).main(diamond).under(diamond::aligned(alphabet, rules, pair.overlap))
    }

    /// Why the first rule of an overlap is dropped.
    fn goes(&self, Overlap { first, second }: Overlap) -> String {
        let rules = &self.run.rules;
        format!(
            "Rule {} goes: its left side {} contains that of rule {}.",
            text::mark(TONES[0], &(first + 1).to_string()),
            marked(&self.presentation.alphabet, &rules[first].0, second.letters(rules), TONES[1]),
            text::mark(TONES[1], &(second.rule + 1).to_string())
        )
    }

    fn reduction(&self, rule: usize) -> Scene {
        let (alphabet, rules) = (&self.presentation.alphabet, &self.run.rules);
        let (left, right) = &rules[rule];
        let mut scene = Scene::default().main(self.rules("The final reduction"));
        scene.sentence = match &self.run.fates[rule] {
            &Some(Fate::Dropped(second)) => {
                let overlap = Overlap { first: rule, second };
                scene.under.push(diamond::aligned(alphabet, rules, overlap));
                self.goes(overlap)
            }
            Some(Fate::Kept(new)) if new != right => format!(
                "Rule {} stays, with its right side {} rewritten to {}.",
                rule + 1,
                text::word(alphabet, right),
                toned(alphabet, new, Tone::Good)
            ),
            _ => format!("Rule {} stays, as {} contains no other left side.", rule + 1, text::word(alphabet, left)),
        };
        scene
    }

    fn end(&self) -> Scene {
        let opening = match self.overlaps {
            0 => "With no overlap to check".to_owned(),
            overlaps if self.resolved > 0 => format!("After {} in all", text::count(overlaps, "overlap")),
            overlaps => format!("After {}", text::count(overlaps, "overlap")),
        };
        Scene::new(format!(
            "{opening}, the complete system has {}: every word now rewrites to just one irreducible word.",
            text::strong(&text::count(self.run.reduced_rules().len(), "rule")),
        ))
        .main(self.rules("The complete system"))
        .button("Count the irreducible words", Action::view(View::Gilman).and(Param::Rules, ""))
    }
}
