//! Factors an element over the finite generating set, step by step, and multiplies the factors back.

use std::rc::Rc;

use super::input::{self, Chosen};
use super::trees::{self, Marks};
use super::wording::{self, word};
use crate::budget::Budget;
use crate::error::{Error, Limit};
use crate::scenes::catalogue::{Param, View};
use crate::scenes::model::{Action, Line, Panel, Scene, Tone};
use crate::scenes::timeline::Stepper;
use crate::scenes::{Context, text};
use crate::thompson::code;
use crate::thompson::element::Element;
use crate::thompson::factoring::{Factoring, Piece, Reason, Step};
use crate::thompson::read::Definitions;
use crate::thompson::table::{self, Row};

const MOST_ROWS: usize = 4096;
/// The pieces that are shown before the new ones, and in all.
const CHIPS_BEFORE: usize = 12;
const MOST_CHIPS: usize = 30;
const MOST_WRITTEN: usize = 200;
/// A longer product is offered as a file, and not as the text of a control.
const MOST_TYPED_FACTORS: usize = 400;

pub(crate) fn view(cx: &mut Context) -> Result<Scene, Error> {
    let chosen = Chosen::in_question(cx)?;
    let definitions = input::definitions(cx)?;
    let element = cx.cached(&format!("to factor\0{}", chosen.text), |budget| {
        Ok(Element::of(&chosen.product, MOST_ROWS, 0, budget)?)
    })?;
    if !element.is_listed() {
        let size = wording::count(&element.size, "row");
        let sentence = format!(
            "Factoring works on the table, and that of {} has {size}, too many to write out.",
            wording::title(&chosen)
        );
        return Ok(Scene::new(sentence).button("See its first rows", Action::view(View::Element)));
    }
    cx.play(|_| {
        let rows = Rc::new(element.sorted_rows());
        let state = Factoring::new(chosen.k(), rows.to_vec());
        Ok(Run { chosen, definitions, state, drawn: rows.clone(), rows, last: Last::Start })
    })
}

#[derive(Clone)]
enum Last {
    Start,
    Step(Step),
    /// The factors have been multiplied. Holds them as they are typed.
    Multiplied(Rc<String>),
}

#[derive(Clone)]
struct Run {
    chosen: Chosen,
    definitions: Rc<Definitions>,
    /// The table of the element.
    rows: Rc<Vec<Row>>,
    state: Factoring,
    /// The table that the last step was about.
    drawn: Rc<Vec<Row>>,
    last: Last,
}

impl Stepper for Run {
    const MILESTONE: Option<&'static str> = Some("use of a theorem");

    fn step(&mut self, budget: &mut Budget) -> Result<bool, Limit> {
        if matches!(self.last, Last::Multiplied(_)) {
            return Ok(false);
        }
        let k = self.chosen.k();
        (self.drawn, self.last) = match self.state.step(budget)? {
            Some(step) => match &step {
                Step::Replaced { old, .. } => (Rc::new(old.rows(k, budget)?), Last::Step(step)),
                Step::Cancelled(_) => (self.rows.clone(), Last::Step(step)),
            },
            None => self.multiply(budget)?,
        };
        Ok(true)
    }

    fn at_milestone(&self) -> bool {
        use Reason::{Collision, Standardised};
        matches!(
            self.last,
            Last::Multiplied(_) | Last::Step(Step::Replaced { reason: Collision(..) | Standardised { .. }, .. })
        )
    }

    fn scene(&self) -> Scene {
        let (k, title, count) = (self.chosen.k(), wording::title(&self.chosen), self.state.done.len());
        let picture = |title: &str| trees::pair(title, k, &self.drawn, &Marks::default());
        let (scene, lit) = match &self.last {
            Last::Start => {
                let monoid = wording::monoid("M", k);
                let sentence = format!(
                    "Write {title} as a product of generators of {monoid}. Each step replaces the first piece that is not a generator by simpler ones."
                );
                (Scene::new(sentence).main(picture(&title)).side(wording::plain_table("Table", &self.rows)), 0..0)
            }
            Last::Step(Step::Replaced { at, old, new, reason }) => {
                let lines = new.iter().take(MOST_CHIPS).map(|each| Line::new(piece(k, each)).aside(kind(each)));
                let pieces = Panel::lines("is the product of", lines).note(if new.is_empty() {
                    "No factors."
                } else {
                    "The lowest acts first."
                });
                (
                    Scene::new(sentence(k, old, new, reason)).main(picture("This piece")).main(pieces),
                    *at..at + new.len(),
                )
            }
            Last::Step(Step::Cancelled(pairs)) => {
                let sentence = format!(
                    "Only generators are left. A swap undoes itself, which cancels {} of equal neighbours.",
                    text::count(pairs, "pair")
                );
                (Scene::new(sentence).main(picture(&title)), 0..0)
            }
            Last::Multiplied(typed) => {
                let generators = text::count(count, "generator");
                let scene = if self.drawn == self.rows {
                    Scene::new(format!(
                        "{title} is a product of {generators}. Multiplied back, they give {}.",
                        text::mark(Tone::Good, "the same table")
                    ))
                } else {
                    Scene::new(format!(
                        "Multiplied back, the {generators} do not give {title}. This is a fault in monoidlab."
                    ))
                };
                let scene = scene
                    .main(picture("The product of the generators"))
                    .side(wording::plain_table("Its table", &self.drawn));
                let scene = match count {
                    ..=MOST_TYPED_FACTORS => scene.button(
                        "Multiply back step by step",
                        Action::view(View::Compose).and(Param::Element, typed.as_str()),
                    ),
                    _ => scene,
                };
                let scene =
                    scene.button("Save the product", Action::save("product.txt", format!("k = {k}\n{typed}\n")));
                return scene.under(self.written_out());
            }
        };
        scene.under(self.product(lit))
    }
}

impl Run {
    fn multiply(&self, budget: &mut Budget) -> Result<(Rc<Vec<Row>>, Last), Limit> {
        let product = self.state.product(budget)?;
        let mut typed = String::new();
        for factor in &product.factors {
            budget.spend(30)?;
            let table = factor.map.table(product.k, budget)?;
            // The editor may have given a generator's name to another element.
            typed += &if self.definitions.is_defined(&factor.name) {
                wording::source(table.rows())
            } else {
                factor.name.clone()
            };
            typed.push(' ');
        }
        let typed = if typed.is_empty() { "1" } else { typed.trim_end() }.to_owned();
        let rows = Element::of(&product, MOST_ROWS, 0, budget)?.sorted_rows();
        budget.spend(table::weight(&rows))?;
        Ok((Rc::new(rows), Last::Multiplied(Rc::new(typed))))
    }

    fn written_out(&self) -> Panel {
        let (k, done) = (self.chosen.k(), &self.state.done);
        let mut names: Vec<String> = done.iter().take(MOST_WRITTEN).map(|each| wording::name(&each.name(k))).collect();
        names.extend(match done.len() {
            0 => Some("$1$".to_owned()),
            1..=MOST_WRITTEN => None,
            count => Some(format!("⋯ and {} more", text::number(count - MOST_WRITTEN))),
        });
        Panel::lines(format!("{} as a product", wording::title(&self.chosen)), [names.join(" ")])
    }

    /// The pieces, whose product is always the element.
    fn product(&self, lit: std::ops::Range<usize>) -> Panel {
        let (k, Factoring { done, pending, .. }) = (self.chosen.k(), &self.state);
        let (first, count) = (lit.start.saturating_sub(CHIPS_BEFORE), done.len() + pending.len());
        let end = count.min(first + MOST_CHIPS);
        let chips = (first..end).map(|place| {
            let text = match done.get(place) {
                Some(generator) => wording::name(&generator.name(k)),
                None => piece(k, &pending[count - 1 - place]),
            };
            Line::new(text).tone(wording::tone_if(lit.contains(&place), Tone::Good))
        });
        let panel = Panel::chips(format!("{} as a product", wording::title(&self.chosen)), chips);
        if end - first == count {
            panel
        } else {
            panel.note(format!("Pieces {} to {end} of {}.", first + 1, text::number(count)))
        }
    }
}

fn piece(k: usize, piece: &Piece) -> String {
    let zeros = |depth| word(&vec![0; depth]);
    match *piece {
        Piece::Generator(ref generator) => wording::name(&generator.name(k)),
        Piece::Swap(ref u, ref v) => format!("({}↔{})", word(u), word(v)),
        Piece::Table(ref rows) | Piece::Normal(ref rows) => wording::inline(rows),
        Piece::PartialIdentity { depth, width } => {
            format!("id{}", wording::words(&code::children(width.into(), &vec![0; depth]).collect::<Vec<_>>()))
        }
        Piece::Push(depth) => format!("({}→{})", zeros(0), zeros(depth)),
        Piece::Pop(depth) => format!("({}→{})", zeros(depth), zeros(0)),
    }
}

fn kind(piece: &Piece) -> &'static str {
    match piece {
        Piece::Generator(_) => "a generator",
        Piece::Swap(..) => "a swap",
        Piece::Table(rows) if table::is_injective(rows) => "an injective table",
        Piece::Table(_) | Piece::Normal(_) => "a table with repeated outputs",
        Piece::PartialIdentity { .. } => "a partial identity",
        Piece::Push(_) => "puts zeros in front",
        Piece::Pop(_) => "takes zeros away",
    }
}

fn sentence(k: usize, old: &Piece, new: &[Piece], reason: &Reason) -> String {
    let old = piece(k, old);
    let nth = |place: usize| new.get(place).map_or_else(String::new, |each| text::mark(Tone::Good, &piece(k, each)));
    match reason {
        Reason::Recognised if new.is_empty() => "This is the identity, the product of no generators.".to_owned(),
        Reason::Recognised => format!("This table is {}, {}.", nth(0), kind(&new[0])),
        Reason::Zero => "The zero is made by putting 0 in front, changing it to 1, and then asking for a 0.".to_owned(),
        Reason::Normalised => {
            "One output is a prefix of another, so split rows until the outputs are a prefix code.".to_owned()
        }
        Reason::Collision(x, y) => format!(
            "{} and {} have the same output. Move them to the end of a standard code, merge them with a generator, and go on with one row fewer (Birget’s Theorem 3.5).",
            word(x),
            word(y)
        ),
        Reason::Standardised { total, surjective } => {
            let (what, middle) = match (total, surjective) {
                (true, _) => ("total but not surjective", "a map that puts zeros in front"),
                (_, true) => ("surjective but not total", "a map that takes zeros away"),
                _ => ("neither total nor surjective", "a partial identity"),
            };
            format!(
                "This injective table is {what}. So, apart from a unit on each side, it is {middle} (Birget’s Theorem 3.4)."
            )
        }
        Reason::Shifted => {
            format!("{old} is a product of generators that add and remove leading zeros (Birget’s Lemma 3.3).")
        }
        Reason::Sorted(row) => format!(
            "This table is a unit. Take out the swap {}: what is left sends {} to {}, which brings {k} rows nearer to joining.",
            nth(0),
            word(&row.from),
            word(&row.to)
        ),
        Reason::Conjugated => format!(
            "The words of {old} are too long for a generator. It is {} with the short swap {} on both sides.",
            nth(1),
            nth(0)
        ),
        Reason::Higman => format!(
            "The short swap {old} is a product of Higman’s generators: {}.",
            (0..new.len()).map(nth).collect::<String>()
        ),
    }
}
