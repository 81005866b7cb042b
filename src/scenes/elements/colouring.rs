//! Colours for the elements of a finite monoid, which the graph and the table share.

use super::green;
use crate::error::Error;
use crate::finite::FiniteMonoid;
use crate::presentation::{Kind, Presentation};
use crate::scenes::catalogue::Param;
use crate::scenes::{Context, text};
use crate::words::Node;

/// The page has this many colours for classes.
const COLOURS: u32 = 12;
const PLAIN: u32 = u32::MAX;

#[derive(Default)]
pub(super) struct Colouring {
    /// By node, and empty when nothing is coloured. Classes are numbered in the order of their least elements.
    classes: Vec<u32>,
    /// Whether the one class is the idempotents, and the other elements have no colour.
    pub(super) marks_idempotents: bool,
    /// A sentence that says what the colours mean.
    pub(super) key: String,
}

impl Colouring {
    /// Reads the controls `colour` and, for cosets, `subgroup`.
    pub(super) fn new(cx: &mut Context, presentation: &Presentation, monoid: &FiniteMonoid) -> Result<Self, Error> {
        let options: &[_] = match presentation.kind {
            Kind::Group => &[("none", "nothing"), ("cosets", "cosets")],
            _ => &[
                ("none", "nothing"),
                ("idempotents", "idempotents"),
                ("d", "D-classes"),
                ("r", "R-classes"),
                ("l", "L-classes"),
                ("h", "H-classes"),
            ],
        };
        match cx.choice(Param::Colour, "Colour by", options) {
            "none" => Ok(Self::default()),
            "cosets" => Self::cosets(cx, presentation, monoid),
            "idempotents" => Self::idempotents(cx, monoid),
            relation => Self::greens(cx, monoid, relation),
        }
    }

    fn cosets(cx: &mut Context, group: &Presentation, monoid: &FiniteMonoid) -> Result<Self, Error> {
        let alphabet = &group.alphabet;
        let typed =
            cx.text(Param::Subgroup, "Subgroup", &alphabet.spell(super::two_letters(alphabet).get(1..).unwrap_or(&[])));
        let subgroup = group.read_words(&typed, &mut cx.notes).map_err(|fault| fault.in_field(Param::Subgroup))?;
        let classes = monoid.cosets(&subgroup, cx.budget)?;
        let index = classes.iter().max().map_or(1, |last| last + 1);
        let generators = text::list(subgroup.iter().map(|word| text::word(alphabet, word)));
        let (cosets, order) =
            (text::count(index, "left coset"), text::count(monoid.size() / index as usize, "element"));
        let key = format!("The subgroup ⟨{generators}⟩ has {order} and {cosets}. {}", Self::one_each(index));
        Ok(Self { classes, marks_idempotents: false, key })
    }

    fn idempotents(cx: &mut Context, monoid: &FiniteMonoid) -> Result<Self, Error> {
        let green = green(cx, monoid)?;
        let mut classes = vec![PLAIN; monoid.right().node_count()];
        for x in monoid.elements() {
            if green.cell(green.h_class(x)).1 && monoid.is_idempotent(x, cx.budget)? {
                classes[x.index()] = 0;
            }
        }
        let key = format!("Colour marks {}.", text::count(green.total(|class| class.idempotents), "idempotent"));
        Ok(Self { classes, marks_idempotents: true, key })
    }

    fn greens(cx: &mut Context, monoid: &FiniteMonoid, relation: &str) -> Result<Self, Error> {
        let green = green(cx, monoid)?;
        let nodes = monoid.right().node_count();
        let (mut classes, mut numbers, mut count) = (vec![PLAIN; nodes], vec![PLAIN; nodes], 0);
        for x in monoid.elements() {
            let number = &mut numbers[match relation {
                "r" => green.r_class(x),
                "l" => green.l_class(x),
                "h" => green.h_class(x),
                _ => green.d_class(x),
            }];
            if *number == PLAIN {
                (*number, count) = (count, count + 1);
            }
            classes[x.index()] = *number;
        }
        let counted = text::count(count, &format!("{}-class", relation.to_uppercase()));
        let key = format!("The elements fall into {counted}. {}", Self::one_each(count));
        Ok(Self { classes, marks_idempotents: false, key })
    }

    fn one_each(classes: u32) -> &'static str {
        match classes {
            ..=1 => "",
            2..=COLOURS => "Each has its own colour.",
            _ => "There are fewer colours than that, so some repeat.",
        }
    }

    pub(super) fn has_classes(&self) -> bool {
        !self.classes.is_empty() && !self.marks_idempotents
    }

    pub(super) fn class(&self, x: Node) -> Option<u32> {
        self.classes.get(x.index()).copied().filter(|&class| class != PLAIN)
    }

    /// The elements class by class, and those without a colour last.
    pub(super) fn grouped(&self, monoid: &FiniteMonoid) -> Vec<Node> {
        let count = monoid.elements().filter_map(|x| self.class(x)).max().map_or(0, |last| last + 1);
        let mut groups = vec![Vec::new(); count as usize + 1];
        monoid.elements().for_each(|x| groups[self.class(x).unwrap_or(count) as usize].push(x));
        groups.concat()
    }
}
