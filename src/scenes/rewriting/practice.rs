//! Practising Knuth–Bendix: the student adds a rule for any overlap that fails, then drops the rules that can go.

use std::rc::Rc;

use super::by_hand::{Gesture, Laying, TwoWays, misfit};
use super::diamond::{self, Bridge, TONES};
use super::greater::why_greater;
use super::{marked, numbered_rules, rule_line, toned};
use crate::budget::Budget;
use crate::error::Limit;
use crate::presentation::Presentation;
use crate::rewriting::Rule;
use crate::rewriting::printed::{
    ConfluenceTest, CriticalPair, Derivation, Occurrence, Overlap, PrintedKnuthBendix, first_occurrence,
    irreducible_descendants,
};
use crate::scenes::model::{Action, Panel, Prompt, Scene, Strip, Tone};
use crate::scenes::practice::{Clicks, Exercise, Marked};
use crate::scenes::text;
use crate::words::{Alphabet, Order, Word};

const MOST_RULES: usize = super::MOST_LISTED;
const MOST_LETTERS: usize = 2000;
/// The words searched below one overlap for other ways of rewriting than from the left.
const MOST_DESCENDANTS: usize = 400;

pub(super) struct Practice {
    presentation: Rc<Presentation>,
    order: Order,
    rules: Vec<Rule>,
    /// Every overlap of the rules.
    pairs: Vec<CriticalPair>,
    /// The overlaps whose two ways the student has brought together.
    joined: Vec<Overlap>,
    stage: Stage,
    /// The clicks so far towards a new overlap. The stage stays as it is until they make one.
    laying: Option<Laying>,
}

enum Stage {
    /// The student looks for an overlap. The one before is still in sight, with its two ways if they are known.
    Looking(Option<Overlap>, Option<CriticalPair>),
    Rewriting(TwoWays),
    /// The rules are confluent, and this is what has become of each.
    Reducing(Vec<Standing>),
}

enum Standing {
    /// With its right side rewritten.
    Needed(Word),
    /// Its left side contains this one, which is needed.
    Redundant(Occurrence),
    Dropped,
}

impl Practice {
    /// Starts where the printed algorithm has made rules of the relations.
    pub(super) fn new(presentation: Rc<Presentation>, order: Order, budget: &mut Budget) -> Result<Self, Limit> {
        let mut run = PrintedKnuthBendix::new(&presentation, order.clone());
        while run.relations_read < run.relations.len() && run.rules.len() <= MOST_RULES {
            run.step(budget)?;
        }
        let letters: usize = run.rules.iter().map(|(left, right)| left.len() + right.len()).sum();
        if run.rules.len() > MOST_RULES || letters > MOST_LETTERS {
            return Err(Limit::method(
                "These relations are too many or too long to complete by hand. Practise on fewer.",
            ));
        }
        let mut practice = Self {
            presentation,
            order,
            rules: run.rules,
            pairs: Vec::new(),
            joined: Vec::new(),
            stage: Stage::Looking(None, None),
            laying: None,
        };
        practice.survey(budget)?;
        Ok(practice)
    }

    fn alphabet(&self) -> &Alphabet {
        &self.presentation.alphabet
    }

    fn survey(&mut self, budget: &mut Budget) -> Result<(), Limit> {
        let rules = &self.rules;
        let mut test = ConfluenceTest::default();
        self.pairs.clear();
        while let Some(pair) = test.next(rules, budget)? {
            self.pairs.push(pair);
        }
        if self.failing().is_some() {
            return Ok(());
        }
        let mut is_redundant = Vec::new();
        for (rule, (left, _)) in rules.iter().enumerate() {
            is_redundant.push(first_occurrence(rules, left, &|other| other == rule, budget)?.is_some());
        }
        let mut standings = Vec::new();
        for (rule, (left, _)) in rules.iter().enumerate() {
            standings.push(
                match first_occurrence(rules, left, &|other| other == rule || is_redundant[other], budget)? {
                    Some(inner) => Standing::Redundant(inner),
                    None => Standing::Needed(Derivation::new(rules, left, budget)?.result),
                },
            );
        }
        self.stage = Stage::Reducing(standings);
        Ok(())
    }

    /// The shortest overlap that does not resolve when it is rewritten from the left. Other choices may have made it
    /// resolve for the student, and then it comes last.
    fn failing(&self) -> Option<&CriticalPair> {
        let failing = self.pairs.iter().filter(|pair| !pair.is_resolved());
        failing.min_by_key(|pair| (self.joined.contains(&pair.overlap), pair.overlap.word(&self.rules).len()))
    }

    fn read(&self, text: &str) -> Result<Word, String> {
        let word = self.presentation.read_word(text, &mut Vec::new());
        word.map_err(|fault| format!("{} cannot be read. {}", text::code(text.trim()), text::literal(&fault.message)))
    }

    /// Any move before the rules are confluent.
    fn complete(&mut self, answer: &str, budget: &mut Budget) -> Result<Marked, Limit> {
        if let Some((sign, (u, v))) =
            ["->", "→", "=>", "="].into_iter().find_map(|sign| Some((sign, answer.split_once(sign)?)))
        {
            return match self.read_rule(u, v, sign != "=") {
                Ok(rule) => self.add(rule, budget),
                Err(why) => Ok(Marked::Wrong(why)),
            };
        }
        let word = match (Gesture::read(answer, &self.rules), &self.stage) {
            (Some(Gesture::Lay(laying)), _) => return Ok(self.lay(laying)),
            (Some(Gesture::Replace { way, letter }), Stage::Rewriting(ways)) => {
                return match ways.at_letter(&self.rules, way, letter) {
                    Ok(found) => self.replace((way, found), budget),
                    Err(why) => Ok(Marked::Wrong(why)),
                };
            }
            (Some(Gesture::Replace { .. }), _) => return Ok(Marked::Wrong("Find an overlap first.".to_owned())),
            (None, _) => match self.read(answer) {
                Ok(word) => word,
                Err(why) => return Ok(Marked::Wrong(why)),
            },
        };
        if let Stage::Rewriting(ways) = &self.stage
            && let Some(replacement) = ways.giving(&self.rules, &word)
        {
            return self.replace(replacement, budget);
        }
        let overlaps = self.pairs.iter().filter(|pair| pair.overlap.word(&self.rules) == word);
        let word = text::word(self.alphabet(), &word);
        Ok(match (overlaps.min_by_key(|pair| pair.is_resolved()), &self.stage) {
            (Some(pair), _) => self.open(pair.overlap),
            (None, Stage::Rewriting(_)) => Marked::Wrong(format!("Neither way leads to {word} by one replacement.")),
            (None, _) => Marked::Wrong(format!(
                "{word} is no overlap. An overlap is made of two left sides that share at least one letter."
            )),
        })
    }

    fn lay(&mut self, laying: Laying) -> Marked {
        let Some(overlap) = laying.placed() else {
            return Marked::Wrong("Click two rules, and then the letter at which the second starts.".to_owned());
        };
        match misfit(self.alphabet(), &self.rules, overlap) {
            None => self.open(overlap),
            Some(why) if self.can_overlap(overlap) => Marked::Wrong(why),
            Some(_) => {
                let [first, second] = overlap.occurrences().map(|found| found.rule);
                let [upper, lower] = [first, second].map(|rule| text::word(self.alphabet(), &self.rules[rule].0));
                Marked::Wrong(format!("There is no place in {upper} where {lower} can start. Try another pair."))
            }
        }
    }

    /// Whether these two rules overlap in this order, at any place.
    fn can_overlap(&self, Overlap { first, second }: Overlap) -> bool {
        self.pairs.iter().any(|pair| pair.overlap.first == first && pair.overlap.second.rule == second.rule)
    }

    fn open(&mut self, overlap: Overlap) -> Marked {
        self.stage = Stage::Rewriting(TwoWays::new(overlap));
        Marked::Right(format!("{}.", diamond::describe(self.alphabet(), &self.rules, overlap)))
    }

    fn replace(&mut self, replacement: (usize, Occurrence), budget: &mut Budget) -> Result<Marked, Limit> {
        let alphabet = &self.presentation.alphabet;
        let Stage::Rewriting(ways) = &mut self.stage else { unreachable!("only an open overlap has replacements") };
        let sentence = ways.replace(alphabet, &self.rules, replacement, budget)?;
        let Some(pair) = ways.finished().filter(CriticalPair::is_resolved) else { return Ok(Marked::Right(sentence)) };
        let result = toned(alphabet, &pair.ways[0].result, Tone::Good);
        self.joined.push(pair.overlap);
        self.stage = Stage::Looking(Some(pair.overlap), Some(pair));
        Ok(Marked::Right(format!("{sentence} Both ways lead to {result}, so this overlap needs no rule.")))
    }

    /// The rule between two texts, or why there is none.
    fn read_rule(&self, u: &str, v: &str, is_oriented: bool) -> Result<Rule, String> {
        let (u, v) = (self.read(u)?, self.read(v)?);
        match self.order.orient(u.clone(), v) {
            None => Err("The two sides are the same word. An overlap that resolves needs no rule.".to_owned()),
            Some((left, right)) if left != u && is_oriented => Err(format!(
                "A rule leads from the greater word to the smaller, and {}",
                why_greater(self.alphabet(), &self.order, &left, &right)
            )),
            Some(rule) => Ok(rule),
        }
    }

    fn add(&mut self, (left, right): Rule, budget: &mut Budget) -> Result<Marked, Limit> {
        for word in [&left, &right] {
            if let Some(found) = first_occurrence(&self.rules, word, &|_| false, budget)? {
                let word = marked(self.alphabet(), word, found.letters(&self.rules), Tone::Active);
                let why =
                    format!("Rule {} still applies to {word}. Rewrite both words as far as they go.", found.rule + 1);
                return Ok(Marked::Wrong(why));
            }
        }
        let by_hand = if let Stage::Rewriting(ways) = &self.stage { ways.finished() } else { None };
        let gives =
            |pair: &&CriticalPair| [&left, &right].iter().all(|&end| pair.ways.iter().any(|way| way.result == *end));
        let ways = by_hand.iter().chain(&self.pairs).find(gives).cloned();
        let used = match &ways {
            Some(pair) => Some(pair.overlap),
            None => self.overlap_above([&left, &right], budget)?,
        };
        let Some(overlap) = used else {
            return Ok(Marked::Wrong(format!(
                "No overlap of the rules rewrites to both {} and {}. Start from a word in which two left sides share letters.",
                text::word(self.alphabet(), &left),
                text::word(self.alphabet(), &right)
            )));
        };
        let opening = diamond::describe(self.alphabet(), &self.rules, overlap);
        let rule = text::rule(self.alphabet(), &left, &right);
        self.rules.push((left, right));
        self.stage = Stage::Looking(used, ways);
        self.survey(budget)?;
        Ok(Marked::Right(format!("{opening}, which gives rule {}, {rule}.", self.rules.len())))
    }

    /// An overlap that can be rewritten to both words, with the rules applied in any order.
    fn overlap_above(&self, words: [&Word; 2], budget: &mut Budget) -> Result<Option<Overlap>, Limit> {
        for pair in &self.pairs {
            let ends = irreducible_descendants(&self.rules, &pair.overlap.word(&self.rules), MOST_DESCENDANTS, budget)?;
            if words.iter().all(|&word| ends.contains(word) || pair.ways.iter().any(|way| way.result == *word)) {
                return Ok(Some(pair.overlap));
            }
        }
        Ok(None)
    }

    /// The rules as things to click.
    fn rule_chips(&self) -> Panel {
        let laid = match (self.laying, &self.stage) {
            (Some(laying), _) => [Some(laying.first), laying.second],
            (None, Stage::Rewriting(ways)) => ways.overlap().occurrences().map(|found| Some(found.rule)),
            _ => [None, None],
        };
        let is_newest = |rule| rule + 1 == self.rules.len() && self.has_just_added();
        let chips = self.rules.iter().enumerate().map(|(rule, (left, right))| {
            let chip = rule_line(self.alphabet(), rule, [left, right]);
            let chip = match laid.iter().position(|&laid| laid == Some(rule)) {
                Some(side) => chip.tone(TONES[side]),
                None if is_newest(rule) => chip.tone(Tone::Good),
                None => chip,
            };
            match self.laying {
                None => chip.action(Action::answer(format!("rule {}", rule + 1))),
                Some(Laying { second: None, .. }) => chip.action(Action::answer(format!("and {}", rule + 1))),
                Some(_) => chip,
            }
        });
        Panel::chips("The rules", chips)
    }

    fn has_just_added(&self) -> bool {
        matches!(&self.stage, Stage::Looking(Some(_), ways) if !ways.as_ref().is_some_and(CriticalPair::is_resolved))
    }

    fn reducing_scene(&self, standings: &[Standing]) -> Scene {
        let alphabet = self.alphabet();
        let rules = self.rules.iter().zip(standings).enumerate();
        if standings.iter().any(|standing| matches!(standing, Standing::Redundant(_))) {
            let chips = rules.map(|(rule, ((left, right), standing))| match standing {
                Standing::Dropped => rule_line(alphabet, rule, [left, right]).tone(Tone::Dim),
                _ => rule_line(alphabet, rule, [left, right]).action(Action::answer(format!("rule {}", rule + 1))),
            });
            let sentence =
                "Every overlap resolves, so the rules are confluent. It remains to drop those that are not needed.";
            return Scene::new(sentence).main(Panel::chips("The rules", chips));
        }
        let reduced = Vec::from_iter(rules.filter_map(|(rule, ((left, _), standing))| match standing {
            Standing::Needed(right) => Some((rule, [left, right])),
            _ => None,
        }));
        let count = text::strong(&text::count(reduced.len(), "rule"));
        Scene::new(format!("Every overlap resolves. With its right sides rewritten, the complete system has {count}."))
            .main(numbered_rules("The complete system", alphabet, &reduced, &|_| Tone::Plain))
    }
}

/// Takes the numbers of one or more rules.
fn drop_rules(alphabet: &Alphabet, rules: &[Rule], standings: &mut [Standing], answer: &str) -> Marked {
    let mut dropped = Vec::new();
    let mut reasons = Vec::new();
    for part in answer.split([',', ' ']).filter(|part| !part.is_empty() && *part != "rule") {
        let Some(number) = part.parse::<usize>().ok().filter(|number| (1..=rules.len()).contains(number)) else {
            return Marked::Wrong(format!("Give the number of a rule, from 1 to {}.", rules.len()));
        };
        let left = &rules[number - 1].0;
        match &standings[number - 1] {
            Standing::Dropped => return Marked::Wrong(format!("Rule {number} has gone already.")),
            Standing::Needed(_) => {
                let left = text::word(alphabet, left);
                return Marked::Wrong(format!("Rule {number} has to stay: no other rule applies to {left}."));
            }
            Standing::Redundant(inner) => {
                let left = marked(alphabet, left, inner.letters(rules), Tone::Second);
                reasons.push(format!("Rule {number} goes, as rule {} applies to {left}.", inner.rule + 1));
                dropped.push(number - 1);
            }
        }
    }
    if dropped.is_empty() {
        return Marked::Wrong("Give the number of a rule.".to_owned());
    }
    dropped.into_iter().for_each(|rule| standings[rule] = Standing::Dropped);
    Marked::Right(reasons.join(" "))
}

impl Exercise for Practice {
    fn prompt(&self) -> Option<Prompt> {
        let (alphabet, rules) = (self.alphabet(), &self.rules);
        let ask = match (self.laying, &self.stage) {
            (_, Stage::Reducing(standings)) => {
                let (rule, inner) = standings.iter().enumerate().find_map(|(rule, standing)| match standing {
                    Standing::Redundant(inner) => Some((rule, inner)),
                    _ => None,
                })?;
                return Some(Prompt {
                    ask: "Click a rule whose left side contains another, or type its number.".to_owned(),
                    hint: format!("Look for {} inside a longer left side.", text::word(alphabet, &rules[inner.rule].0)),
                    solution: (rule + 1).to_string(),
                });
            }
            (None, Stage::Rewriting(ways)) => {
                if let Some((hint, solution)) = ways.next(alphabet, rules) {
                    let ask = "In either way, click a left side to replace it, or type the next word.".to_owned();
                    return Some(Prompt { ask, hint, solution });
                }
                let [u, v] = ways.finished()?.ways.map(|way| way.result);
                let (left, right) = self.order.orient(u, v)?;
                return Some(Prompt {
                    ask: "Click the greater word, which becomes the left side of a new rule.".to_owned(),
                    hint: why_greater(alphabet, &self.order, &left, &right),
                    solution: format!("{} -> {}", alphabet.spell(&left), alphabet.spell(&right)),
                });
            }
            (None, Stage::Looking(..)) => {
                format!(
                    "Click a rule to start an overlap. Or type an overlap, or a new rule as {}.",
                    text::code("u -> v")
                )
            }
            (Some(Laying { second: None, .. }), _) => {
                "Click a rule to lay against it. It may be the same one.".to_owned()
            }
            (Some(_), _) => {
                "Click the letter of the upper left side under which the lower one should start.".to_owned()
            }
        };
        let overlap = self.failing()?.overlap;
        let hint = format!("{}.", diamond::describe(alphabet, rules, overlap));
        Some(Prompt { ask, hint, solution: Gesture::laying(overlap) })
    }

    fn attempt(&mut self, answer: &str, budget: &mut Budget) -> Result<Marked, Limit> {
        self.laying = None;
        match &mut self.stage {
            Stage::Reducing(standings) => Ok(drop_rules(&self.presentation.alphabet, &self.rules, standings, answer)),
            _ => self.complete(answer, budget),
        }
    }

    fn read_clicks(&mut self, clicked: &[&str]) -> Clicks {
        let answer = clicked.join(", ");
        let laying = match (Gesture::read(&answer, &self.rules), &self.stage) {
            (Some(Gesture::Lay(laying)), Stage::Looking(..) | Stage::Rewriting(_)) => laying,
            _ => return Clicks::Move(answer),
        };
        self.laying = Some(laying);
        let Some(overlap) = laying.placed() else { return Clicks::Unfinished };
        match misfit(self.alphabet(), &self.rules, overlap) {
            Some(why) if self.can_overlap(overlap) => Clicks::Refused(why),
            _ => Clicks::Move(answer),
        }
    }

    fn scene(&self) -> Scene {
        let (alphabet, rules) = (self.alphabet(), &self.rules);
        let mut sentence = format!("With {}, the system is not confluent yet.", text::count(rules.len(), "rule"));
        let work = match (self.laying, &self.stage) {
            (_, Stage::Reducing(standings)) => return self.reducing_scene(standings),
            (Some(laying), _) => laying.panel(alphabet, rules),
            (None, Stage::Rewriting(ways)) => {
                sentence = match ways.finished() {
                    Some(pair) => {
                        format!("No rule applies to {}, and they differ.", diamond::results(alphabet, &pair.ways))
                    }
                    None => format!(
                        "Rewrite {} both ways, until they meet or no rule applies.",
                        text::word(alphabet, &ways.overlap().word(rules))
                    ),
                };
                ways.panel(alphabet, rules)
            }
            (None, Stage::Looking(_, Some(pair))) => {
                let (left, right) = &rules[rules.len() - 1];
                let note = self.has_just_added().then(|| why_greater(alphabet, &self.order, left, right));
                let diamond = diamond::of_overlap(alphabet, rules, pair, Bridge::NewRule);
                Panel { title: "Your last overlap".to_owned(), note, ..diamond }
            }
            (None, Stage::Looking(Some(overlap), None)) => diamond::aligned(alphabet, rules, *overlap),
            (None, Stage::Looking(None, _)) => {
                let left_side = |(rule, (left, _)): (usize, &Rule)| {
                    let strip =
                        Strip::word(format!("rule {}", rule + 1), alphabet, &left[diamond::visible(left.len(), 0)]);
                    let choose = Action::answer(format!("rule {}", rule + 1));
                    Strip { cells: strip.cells.into_iter().map(|cell| cell.action(choose.clone())).collect(), ..strip }
                };
                Panel::new("The left sides", Vec::from_iter(rules.iter().enumerate().map(left_side))).note(
                    "Two of them overlap if one can start inside the other, with the same letters where they meet.",
                )
            }
        };
        Scene::new(sentence).main(work).under(self.rule_chips())
    }
}
