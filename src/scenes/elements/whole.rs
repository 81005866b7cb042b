//! Arranges the whole Cayley graph of a finite monoid: by its symmetry, by the cosets of a subgroup, or by its classes.

use std::rc::Rc;

use super::arrows::{arcs, walk};
use super::colouring::Colouring;
use super::cosets::Chosen;
use super::picture::{Asked, Picture, Places};
use crate::budget::Budget;
use crate::error::{Error, Limit};
use crate::finite::{FiniteMonoid, strong_components};
use crate::groups::Side;
use crate::layout::{Vector, cayley};
use crate::presentation::Kind;
use crate::scenes::Context;
use crate::scenes::model::Region;
use crate::words::{Letter, Node, Word, WordGraph};

/// Larger graphs are laid out by stress alone.
const MOST_ARRANGED: usize = 2000;
/// The page shades regions in graphs up to this size.
const MOST_SHADED: usize = 400;
const MOST_NAMED_COSETS: usize = 24;

struct Coordinates {
    points: Vec<Vector>,
    /// The strong components, if there are several and they hang in levels.
    classes: Vec<u32>,
}

pub(super) struct Whole<'a> {
    asked: &'a Asked<'a>,
    monoid: &'a FiniteMonoid,
    colouring: &'a Colouring,
    arrows: WordGraph,
    /// Nothing for a solid.
    coordinates: Option<Rc<Coordinates>>,
    /// The subgroup, if its cosets lie apart.
    clustered: Option<&'a Chosen>,
    name: Box<dyn Fn(Node) -> Word + 'a>,
}

impl Asked<'_> {
    pub(super) fn side_of<'m>(&self, monoid: &'m FiniteMonoid) -> &'m WordGraph {
        if self.on_left { monoid.left() } else { monoid.right() }
    }

    fn arcs(&self, words: &[&[Letter]], monoid: &FiniteMonoid, budget: &mut Budget) -> Result<WordGraph, Limit> {
        let graph = self.side_of(monoid);
        arcs(words, graph.node_count(), &mut |from, word, _| Ok(walk(graph, from, word, self.on_left)), budget)
    }
}

impl<'a> Whole<'a> {
    pub(super) fn new(
        cx: &mut Context,
        asked: &'a Asked,
        monoid: &'a FiniteMonoid,
        colouring: &'a Colouring,
    ) -> Result<Self, Error> {
        let arrows = asked.arrows.within(asked.side_of(monoid), asked.on_left, cx.budget)?;
        // Only the cosets on the other side than the arrows multiply on are copies of the subgroup.
        let are_copies = |chosen: &&Chosen| chosen.is_normal || (chosen.side == Side::Right) == asked.on_left;
        let clustered = colouring.subgroup.as_ref().filter(are_copies).filter(|_| monoid.size() <= MOST_ARRANGED);
        let key = format!("{}\0{}\0{}", asked.on_left, asked.arrows.key, clustered.map_or("", |chosen| &chosen.typed));
        let coordinates = match asked.is_solid {
            true => None,
            false => Some(cx.cached(&key, |budget| Ok(coordinates(asked, monoid, &arrows, clustered, budget)?))?),
        };
        Ok(Self { asked, monoid, colouring, arrows, coordinates, clustered, name: Box::new(|x| monoid.word(x)) })
    }

    /// The middle of each coset, if they lie apart.
    pub(super) fn coset_middles(&self) -> Option<Vec<Vector>> {
        let points = &self.coordinates.as_ref()?.points;
        let middle = |members: &Vec<Node>| crate::layout::centre(members.iter().map(|x| points[x.index()]));
        Some(self.clustered?.members().iter().map(middle).collect())
    }

    pub(super) fn picture(&self) -> Picture<'_> {
        let Self { asked, monoid, .. } = *self;
        let hides_root = asked.presentation.kind == Kind::Semigroup;
        let classes = self.coordinates.as_ref().map_or(&[][..], |coordinates| &coordinates.classes);
        // The root of a semigroup's graph is a class by itself.
        let has_levels = classes.iter().any(|&class| class > u32::from(hides_root));
        let regions = self.regions(if has_levels { classes } else { &[] });
        let arrangement = match (self.clustered, asked.on_left, regions.is_empty()) {
            (Some(_), _, false) => "Each shaded coset is a copy of the subgroup.",
            _ if !has_levels => "",
            (_, false, false) => {
                "Each shaded region is an R-class. Arrows that leave one lead down, and the least ideal is at the bottom."
            }
            (_, true, false) => {
                "Each shaded region is an L-class. Arrows that leave one lead down, and the least ideal is at the bottom."
            }
            (_, _, true) => "Where there is no way back, arrows lead down. The least ideal is at the bottom.",
        };
        Picture {
            graph: asked.side_of(monoid),
            arrows: &self.arrows,
            places: self.coordinates.as_ref().map_or(Places::Solid, |coordinates| Places::Flat(&coordinates.points)),
            name: &self.name,
            hides_root,
            chosen: asked.chosen.as_ref().map(|word| monoid.evaluate(word)),
            colouring: self.colouring,
            regions,
            arrangement,
            is_part: false,
        }
    }

    fn regions(&self, classes: &[u32]) -> Vec<Region> {
        if self.coordinates.is_none() || self.monoid.size() > MOST_SHADED {
            return Vec::new();
        }
        let mut regions = Vec::new();
        if let Some(chosen) = self.clustered {
            let is_named = chosen.cosets.representatives.len() <= MOST_NAMED_COSETS;
            for (members, coset) in chosen.members().iter().zip(0..) {
                let label = if is_named {
                    chosen.name(&self.asked.labels, &self.monoid.word(members[0]))
                } else {
                    String::new()
                };
                regions.push(Region { nodes: members.iter().map(|x| x.0).collect(), label, fill: Some(coset) });
            }
        }
        for (&class, node) in classes.iter().zip(0..) {
            regions.resize(
                regions.len().max(class as usize + 1),
                Region { nodes: vec![], label: String::new(), fill: None },
            );
            regions[class as usize].nodes.push(node);
        }
        regions.retain(|region| region.nodes.len() > 1);
        regions
    }
}

fn coordinates(
    asked: &Asked,
    monoid: &FiniteMonoid,
    all_arrows: &WordGraph,
    clustered: Option<&Chosen>,
    budget: &mut Budget,
) -> Result<Coordinates, Limit> {
    // While the arrows that are shown do not reach every element, the hidden ones keep the nodes in their places.
    let shown = asked.arcs(&asked.arrows.shown(), monoid, budget)?;
    let graph = if cayley::reached(&shown, 0).len() == shown.node_count() { &shown } else { all_arrows };
    let (classes, count) = strong_components(graph, budget)?;
    let points = match clustered {
        Some(chosen) => {
            let words: Vec<Word> = chosen.subgroup.generators().iter().map(|&h| monoid.word(h)).collect();
            let within = asked.arcs(&words.iter().map(|word| &word[..]).collect::<Vec<_>>(), monoid, budget)?;
            cayley::by_cosets(graph, &within, budget)?
        }
        None if count == 1 => cayley::group(graph, budget)?,
        None if monoid.size() > MOST_ARRANGED => cayley::by_stress(graph, budget)?,
        None => return Ok(Coordinates { points: cayley::levels(graph, &classes, budget)?, classes }),
    };
    Ok(Coordinates { points, classes: Vec::new() })
}
