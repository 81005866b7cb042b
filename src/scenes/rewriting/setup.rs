//! The controls that these views share, and the rules that they lead to.

use std::rc::Rc;

use crate::budget::Budget;
use crate::error::{Error, InputError};
use crate::presentation::{Kind, Presentation};
use crate::rewriting::{Completion, Gilman, RewritingSystem, require_finite_relations, typed_rules};
use crate::scenes::catalogue::{Param, View};
use crate::scenes::model::{Action, Scene};
use crate::scenes::{Context, text};
use crate::words::{Alphabet, Letter, Order, OrderKind, Word};

/// The work of a completion for a view: enough for nearly all that end, and little enough to follow typing.
const FIRST_EFFORT: u64 = 6_000_000;
/// Each press of "Keep going" multiplies that by 4.
const MOST_EFFORT: u32 = 8;

pub(super) const FIND_AN_ORDER: &str = "Find an order that ends";

/// A presentation and an order, as the controls give them.
pub(super) struct Setup {
    pub(super) presentation: Rc<Presentation>,
    kind: &'static str,
    letters: String,
    numbers: String,
    effort: u32,
}

/// Which rules a view works with.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Source {
    Completed,
    Typed,
}

/// Rules, and what is known about them.
pub(super) struct Rules {
    pub(super) system: RewritingSystem,
    pub(super) source: Source,
    /// Then the irreducible words are the elements.
    pub(super) is_confluent: bool,
}

/// Rules with their graph.
pub(super) struct Language {
    pub(super) presentation: Rc<Presentation>,
    pub(super) rules: Rc<Rules>,
    pub(super) gilman: Gilman,
}

impl Source {
    pub(super) fn choose(cx: &mut Context) -> Self {
        match cx.choice(Param::Rules, "Rules", &[("completed", "Completed"), ("typed", "As typed")]) {
            "typed" => Self::Typed,
            _ => Self::Completed,
        }
    }
}

impl Setup {
    /// Reads the controls of the order. A view with controls of its own shows the letters only when they are set.
    pub(super) fn read(cx: &mut Context, shows_letters: bool) -> Result<Self, Error> {
        let presentation = cx.presentation()?;
        require_finite_relations(&presentation)?;
        let generators = presentation.alphabet.generators();
        let kinds =
            [("shortlex", "Shortlex"), ("weighted", "Weighted"), ("recursive", "Recursive"), ("wreath", "Wreath")];
        let kind = cx.choice(Param::Order, "Order", &kinds);
        let letters = if shows_letters || cx.param(Param::Letters).is_some() {
            cx.text(Param::Letters, "Letters, least first", &generators.join(", "))
        } else {
            String::new()
        };
        let rising = (1..=generators.len()).map(|number| number.to_string()).collect::<Vec<_>>().join(", ");
        let numbers = match kind {
            "weighted" => cx.text(Param::Weights, "Weights", &rising),
            "wreath" => cx.text(Param::Levels, "Levels", &rising),
            _ => String::new(),
        };
        let effort = cx.param(Param::Effort).and_then(|effort| effort.parse().ok()).unwrap_or(0).min(MOST_EFFORT);
        Ok(Self { presentation, kind, letters, numbers, effort })
    }

    pub(super) fn alphabet(&self) -> &Alphabet {
        &self.presentation.alphabet
    }

    pub(super) fn order(&self) -> Result<Order, InputError> {
        let kind = match self.kind {
            "weighted" => OrderKind::Weighted,
            "recursive" => OrderKind::Recursive,
            "wreath" => OrderKind::Wreath,
            _ => OrderKind::Shortlex,
        };
        let field = if self.kind == "wreath" { Param::Levels } else { Param::Weights };
        let first = self.presentation.read_words(&self.letters.replace('<', ","), &mut Vec::new());
        let first = first.map_err(|fault| fault.in_field(Param::Letters))?;
        let numbers: Result<Vec<u32>, _> =
            self.numbers.split([',', ' ']).filter(|n| !n.is_empty()).map(str::parse).collect();
        let advice = "Give whole numbers with commas between them, one for each generator.";
        let numbers = numbers.map_err(|_| InputError::new(advice).in_field(field))?;
        Order::new(kind, self.alphabet(), &first, Some(&numbers))
    }

    /// How long a search for rules goes on.
    pub(super) fn work(&self) -> u64 {
        FIRST_EFFORT << (2 * self.effort)
    }

    /// Names the rules that these controls lead to.
    pub(super) fn key(&self, source: Source) -> String {
        // An order that lists all generators as declared is the one that lists none.
        let letters = if self.letters == self.alphabet().generators().join(", ") { "" } else { &self.letters };
        format!("{}\0{}\0{letters}\0{}\0{}", source as u8, self.kind, self.numbers, self.effort)
    }

    pub(super) fn rules(&self, cx: &mut Context, source: Source) -> Result<Rc<Rules>, Error> {
        cx.cached(&self.key(source), |budget| self.find_rules(source, budget))
    }

    fn find_rules(&self, source: Source, budget: &mut Budget) -> Result<Rules, Error> {
        let order = self.order()?;
        if source == Source::Typed {
            let system = RewritingSystem::new(self.alphabet().len(), typed_rules(&self.presentation, &order), budget)?;
            return Ok(Rules { is_confluent: system.witness(budget)?.is_none(), system, source });
        }
        let completion = Completion::new(&self.presentation, order, self.work(), budget)?;
        Ok(Rules { system: completion.system, source, is_confluent: completion.is_complete })
    }

    pub(super) fn language(&self, cx: &mut Context, source: Source) -> Result<Rc<Language>, Error> {
        let (presentation, rules) = (Rc::clone(&self.presentation), self.rules(cx, source)?);
        cx.cached(&self.key(source), |budget| {
            Ok(Language { gilman: Gilman::new(&rules.system, budget)?, presentation, rules })
        })
    }

    /// Offers the ways to confluent rules, when these are not known to be.
    pub(super) fn offer_more(&self, mut scene: Scene, rules: &Rules) -> Scene {
        if rules.is_confluent {
            return scene;
        }
        if rules.source == Source::Typed {
            return scene.button("Use the completed rules", Action::set(Param::Rules, ""));
        }
        if self.effort < MOST_EFFORT {
            scene = scene.button("Keep going", Action::set(Param::Effort, (self.effort + 1).to_string()));
        }
        scene = scene.button(FIND_AN_ORDER, Action::view(View::AnyOrder));
        match self.kind {
            "shortlex" => {
                scene.button("Try the recursive order", Action::set(Param::Order, "recursive").and(Param::Effort, ""))
            }
            _ => scene.button("Try shortlex", Action::set(Param::Order, "").and(Param::Effort, "")),
        }
    }
}

impl Rules {
    /// A sentence to add when irreducible words may be equal, with its leading space.
    pub(super) fn caveat(&self) -> String {
        match (self.is_confluent, self.source) {
            (true, _) => String::new(),
            (false, Source::Typed) => " These rules are not confluent, so some irreducible words are equal.".to_owned(),
            (false, Source::Completed) => format!(
                " The completion has not ended after {}, so some irreducible words may be equal.",
                text::count(self.system.rules().len(), "rule")
            ),
        }
    }
}

impl Language {
    pub(super) fn alphabet(&self) -> &Alphabet {
        &self.presentation.alphabet
    }

    /// Then the empty word is irreducible, but is no element.
    pub(super) fn is_semigroup(&self) -> bool {
        self.presentation.kind == Kind::Semigroup
    }
}

/// A short word with sides of relations nested in it, so that one replacement leads to the next.
pub(super) fn sample_word(presentation: &Presentation, relations: usize) -> String {
    let alphabet = &presentation.alphabet;
    let ends = [alphabet.generators().len().checked_sub(1), (alphabet.len() > 0).then_some(0)];
    let mut word: Word = ends.into_iter().flatten().map(|generator| alphabet.letter(generator)).collect();
    let sides = presentation.relations.iter().map(|(u, v)| if u.len() > v.len() { u } else { v });
    for side in sides.filter(|side| side.len() <= 10).take(relations) {
        let (before, after): (&[Letter], _) = word.split_at(word.len() / 2);
        word = [before, side, after].concat();
    }
    alphabet.spell(&word)
}
