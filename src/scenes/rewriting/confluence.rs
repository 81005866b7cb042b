//! The `confluence` view: the relations as typed, tested an overlap a step.

use std::rc::Rc;

use super::diamond::{self, Bridge};
use super::setup::Setup;
use super::{rule_list, toned};
use crate::budget::Budget;
use crate::error::{Error, Limit};
use crate::presentation::Presentation;
use crate::rewriting::printed::{ConfluenceTest, CriticalPair};
use crate::rewriting::{Rule, typed_rules};
use crate::scenes::catalogue::View;
use crate::scenes::model::{Action, Panel, Scene, Tone};
use crate::scenes::timeline::Stepper;
use crate::scenes::{Context, text};

const ALGORITHM: &[&str] = &[
    "for each two rules:",
    "  for each overlap of their left sides:",
    "    apply each rule, and rewrite on",
    "    if the results differ: not confluent",
    "confluent",
];

pub(crate) fn view(cx: &mut Context) -> Result<Scene, Error> {
    let setup = Setup::read(cx, true)?;
    let order = setup.order()?;
    cx.play(|_| {
        let rules = typed_rules(&setup.presentation, &order).into();
        let test = ConfluenceTest::default();
        Ok(Watched { presentation: setup.presentation, rules, test, stage: Stage::Start, overlaps: 0 })
    })
}

#[derive(Clone)]
enum Stage {
    Start,
    Resolved(CriticalPair),
    Failed(CriticalPair),
    Confluent,
}

#[derive(Clone)]
struct Watched {
    presentation: Rc<Presentation>,
    rules: Rc<[Rule]>,
    test: ConfluenceTest,
    stage: Stage,
    overlaps: usize,
}

impl Stepper for Watched {
    fn step(&mut self, budget: &mut Budget) -> Result<bool, Limit> {
        if matches!(self.stage, Stage::Failed(_) | Stage::Confluent) {
            return Ok(false);
        }
        let next = self.test.next(&self.rules, budget)?;
        self.overlaps += usize::from(next.is_some());
        self.stage = match next {
            Some(pair) if pair.is_resolved() => Stage::Resolved(pair),
            Some(pair) => Stage::Failed(pair),
            None => Stage::Confluent,
        };
        Ok(true)
    }

    fn scene(&self) -> Scene {
        let (alphabet, rules) = (&self.presentation.alphabet, &self.rules);
        let list = |tone: &dyn Fn(usize) -> Tone| rule_list("The relations as rules", alphabet, rules, tone);
        let picture = |pair: &CriticalPair, ending: String| {
            Scene::new(format!("{}, {ending}", diamond::describe(alphabet, rules, pair.overlap)))
                .main(diamond::of_overlap(alphabet, rules, pair, Bridge::Failure))
                .under(diamond::aligned(alphabet, rules, pair.overlap))
                .side(list(&|rule| diamond::tone_of(pair.overlap, rule)))
        };
        let (scene, line) = match &self.stage {
            Stage::Start => {
                let sentence = "Each relation is read as a rule from its greater side to its smaller. The rules are confluent \
                                if every overlap of two left sides rewrites to one word both ways.";
                (Scene::new(sentence).main(list(&|_| Tone::Plain)), None)
            }
            Stage::Resolved(pair) => (
                picture(pair, format!("and both ways lead to {}.", toned(alphabet, &pair.ways[0].result, Tone::Good))),
                Some(2),
            ),
            Stage::Failed(pair) => {
                let (results, verdict) = (diamond::results(alphabet, &pair.ways), text::strong("not confluent"));
                let scene = picture(
                    pair,
                    format!("which rewrites to the irreducible words {results}: the rules are {verdict}."),
                );
                (scene.button("Complete them", Action::view(View::KnuthBendix)), Some(3))
            }
            Stage::Confluent => {
                let reason = match self.overlaps {
                    0 => "No two left sides overlap".to_owned(),
                    1 => "The only overlap resolves".to_owned(),
                    many => format!("All {} overlaps resolve", text::number(many)),
                };
                let scene = Scene::new(format!("{reason}, so the rules are {}.", text::strong("confluent")));
                (scene.main(list(&|_| Tone::Plain)), Some(4))
            }
        };
        scene.side(Panel::algorithm("The confluence test", ALGORITHM, line))
    }
}
