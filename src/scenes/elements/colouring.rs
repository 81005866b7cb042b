//! Colours for the elements of a finite monoid, which the graph and the table share.

use std::rc::Rc;

use super::cosets::{Chosen, finite_group};
use super::shared::green;
use crate::error::Error;
use crate::finite::FiniteMonoid;
use crate::groups::Side;
use crate::presentation::{Kind, Presentation};
use crate::scenes::catalogue::Param;
use crate::scenes::{Context, text};
use crate::words::Node;

/// The page has this many colours for classes.
pub(super) const COLOURS: u32 = 12;
const PLAIN: u32 = u32::MAX;

#[derive(Default)]
pub(super) struct Colouring {
    /// By node, and empty when nothing is coloured. Classes are numbered in the order of their least elements.
    classes: Vec<u32>,
    /// Whether the one class is the idempotents, and the other elements have no colour.
    pub(super) marks_idempotents: bool,
    /// A sentence that says what the colours mean.
    pub(super) key: String,
    /// The subgroup, if the classes are its cosets.
    pub(super) subgroup: Option<Chosen>,
}

impl Colouring {
    /// Reads the controls `colour` and, for cosets, `subgroup`.
    pub(super) fn new(cx: &mut Context, presentation: &Presentation, monoid: &Rc<FiniteMonoid>) -> Result<Self, Error> {
        let options: &[_] = match presentation.kind {
            Kind::Group => &[
                ("none", "nothing"),
                ("cosets", "left cosets"),
                ("right-cosets", "right cosets"),
                ("conjugacy", "conjugacy classes"),
            ],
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
            "cosets" => Ok(Self::cosets(Chosen::read(cx, presentation, monoid, Side::Left)?)),
            "right-cosets" => Ok(Self::cosets(Chosen::read(cx, presentation, monoid, Side::Right)?)),
            "conjugacy" => Self::conjugacy(cx, monoid),
            "idempotents" => Self::idempotents(cx, monoid),
            relation => Self::greens(cx, monoid, relation),
        }
    }

    fn cosets(subgroup: Chosen) -> Self {
        let key = format!("{} {}", subgroup.sentence, Self::one_each(subgroup.cosets.representatives.len() as u32));
        Self { classes: subgroup.cosets.of.clone(), marks_idempotents: false, key, subgroup: Some(subgroup) }
    }

    fn conjugacy(cx: &mut Context, monoid: &Rc<FiniteMonoid>) -> Result<Self, Error> {
        let group = finite_group(cx, monoid)?;
        let classes = group.classes(cx.budget)?;
        let count = classes.all.len() as u32;
        let key =
            format!("The elements fall into {}. {}", text::count(count, "conjugacy class"), Self::one_each(count));
        let classes = group.elements().map(|x| classes.number(x) as u32).collect();
        Ok(Self { classes, marks_idempotents: false, key, subgroup: None })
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
        Ok(Self { classes, marks_idempotents: true, key, subgroup: None })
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
        Ok(Self { classes, marks_idempotents: false, key, subgroup: None })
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
    pub(super) fn grouped(&self, elements: &[Node]) -> Vec<Node> {
        let count = elements.iter().filter_map(|&x| self.class(x)).max().map_or(0, |last| last + 1);
        grouped(elements, &|x| self.class(x).unwrap_or(count) as usize)
    }
}

/// A stable sort by small keys.
pub(super) fn grouped(elements: &[Node], key: &dyn Fn(Node) -> usize) -> Vec<Node> {
    let mut groups = vec![Vec::new(); elements.iter().map(|&x| key(x) + 1).max().unwrap_or(0)];
    elements.iter().for_each(|&x| groups[key(x)].push(x));
    groups.concat()
}
