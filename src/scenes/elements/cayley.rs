//! The Cayley graph, its quotient by a normal subgroup, or a part of it.

use std::rc::Rc;

use super::arrows::Arrows;
use super::colouring::Colouring;
use super::cosets::Chosen;
use super::labels::Labels;
use super::neighbourhood::{Knowledge, survey};
use super::picture::{Asked, Picture, Places};
use super::shared::chosen;
use super::whole::Whole;
use super::{ball, structure};
use crate::error::Error;
use crate::finite::FiniteMonoid;
use crate::scenes::catalogue::Param;
use crate::scenes::model::{Action, Body, Scene, Tone};
use crate::scenes::{Context, text};
use crate::words::Letter;

const MOST_NODES: usize = 20_000;
const MOST_EDGES: usize = 120_000;

pub(crate) fn cayley(cx: &mut Context) -> Result<Scene, Error> {
    let presentation = cx.presentation()?;
    let on_left = cx.choice(Param::Side, "Multiply on the", &[("right", "right"), ("left", "left")]) == "left";
    let is_solid = cx.toggle(Param::Solid, "3D", false);
    let typed_arrows = Arrows::control(cx, &presentation);
    let typed = cx.text(Param::Word, "Path of a word", "");
    let word = if typed.is_empty() { None } else { Some(cx.word(&presentation, Param::Word, &typed)?) };
    let most = MOST_NODES.min(MOST_EDGES / presentation.alphabet.generators().len().max(1));
    let knowledge = survey(cx, most, "Cayley graph")?;
    let acts_as_inverse = |letter: Letter| match &knowledge {
        Knowledge::Whole(monoid) => monoid.evaluate(&[letter]) == monoid.evaluate(&[letter.inverse()]),
        _ => false,
    };
    let arrows = Arrows::of_generators(&presentation, &acts_as_inverse).only(
        typed_arrows.as_deref(),
        &presentation,
        &mut cx.notes,
    )?;
    let labels = Labels::read(cx, &presentation.alphabet)?;
    let asked = Asked {
        presentation: &presentation,
        labels,
        arrows,
        on_left,
        is_solid,
        word,
        chosen: chosen(cx, &presentation),
    };
    match knowledge {
        Knowledge::Whole(monoid) => whole(cx, &asked, &monoid),
        Knowledge::Part(part) => ball::part(cx, &asked, &part, most),
        Knowledge::Nothing(scene) => Ok(*scene),
    }
}

fn whole(cx: &mut Context, asked: &Asked, monoid: &Rc<FiniteMonoid>) -> Result<Scene, Error> {
    let colouring = Colouring::new(cx, asked.presentation, monoid)?;
    let whole = Whole::new(cx, asked, monoid, &colouring)?;
    let normal = colouring.subgroup.as_ref().filter(|chosen| chosen.is_normal && chosen.subgroup.order() > 1);
    let mut scene = match normal {
        Some(normal) if cx.param(Param::Quotient).is_some() => {
            quotient(cx, asked, &whole, normal)?.button("Open the cosets again", Action::set(Param::Quotient, ""))
        }
        Some(_) => elements(cx, asked, &whole.picture(), monoid)?
            .button("Collapse into the quotient", Action::set(Param::Quotient, "on")),
        None => elements(cx, asked, &whole.picture(), monoid)?,
    };
    scene.side.extend(colouring.subgroup.as_ref().map(|chosen| chosen.panel(&asked.labels)));
    Ok(scene)
}

fn elements(cx: &mut Context, asked: &Asked, picture: &Picture, monoid: &FiniteMonoid) -> Result<Scene, Error> {
    let sentence = match (picture.path_sentence(asked), picture.chosen) {
        (Some(sentence), _) => sentence,
        (None, Some(x)) => {
            let powers = structure::powers_sentence(asked.presentation, monoid, x, cx.budget)?;
            let name = asked.labels.in_full(&monoid.word(x));
            format!("The element {} {powers}.", text::mark(Tone::Second, &name))
        }
        (None, None) => format!(
            "The {} has {}, drawn as nodes. Following an arrow multiplies by its generator on the {}.",
            asked.presentation.kind,
            text::count(monoid.size(), "element"),
            if asked.on_left { "left" } else { "right" },
        ),
    };
    let panel = picture.panel(asked, cx.budget)?;
    Ok(Scene::new(format!("{sentence} {}", picture.colouring.key).trim_end()).main(panel))
}

/// Each coset is one node, at the middle of where its elements were. It has the id of the least of them, and the
/// others merge into it.
fn quotient(cx: &mut Context, asked: &Asked, whole: &Whole, normal: &Chosen) -> Result<Scene, Error> {
    let (group, _) = normal.subgroup.quotient(&normal.group, cx.budget)?;
    let graph = asked.side_of(group.monoid());
    let arrows = asked.arrows.within(graph, asked.on_left, cx.budget)?;
    let points = match whole.coset_middles() {
        None if asked.is_solid => Vec::new(),
        None => crate::layout::cayley::group(&arrows, cx.budget)?,
        Some(middles) => middles,
    };
    let picture = Picture {
        graph,
        arrows: &arrows,
        places: if asked.is_solid { Places::Solid } else { Places::Flat(&points) },
        name: &|x| group.word(x),
        hides_root: false,
        chosen: asked.chosen.as_ref().map(|word| group.monoid().evaluate(word)),
        colouring: &Colouring::default(),
        regions: Vec::new(),
        arrangement: "",
        is_part: false,
    };
    let mut panel = picture.panel(asked, cx.budget)?;
    panel.title += " of the quotient";
    if let Body::Graph(drawn) = &mut panel.body {
        let least = |coset: u32| normal.cosets.representatives[coset as usize];
        for node in &mut drawn.nodes {
            if !node.label.is_empty() {
                node.label = normal.name(&asked.labels, &normal.group.word(least(node.id)));
            }
            node.fill = Some(node.id);
            node.id = least(node.id).0;
        }
        drawn.edges.iter_mut().for_each(|edge| [edge.from, edge.to] = [edge.from, edge.to].map(|end| least(end).0));
        let merges = normal.cosets.of.iter().zip(0..).map(|(&coset, x)| (x, least(coset).0));
        drawn.merged = merges.filter(|(x, into)| x != into).collect();
        drawn.regions = whole.picture().regions;
        drawn.regions.iter_mut().for_each(|region| region.label.clear());
    }
    let sentence = format!(
        "{} It is normal, so the arrows of a generator from one coset all lead to one coset. With each coset as one \
         node, this is the graph of the quotient, a group of {}.",
        normal.sentence,
        text::count(group.order(), "element")
    );
    Ok(Scene::new(sentence).main(panel))
}
