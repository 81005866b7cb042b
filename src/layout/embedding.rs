//! The faces of a planar graph, by the method of Demoucron, Malgrange and Pertuiset (1964), as in Bondy and Murty,
//! *Graph Theory with Applications*, Section 9.8: draw a cycle, then add one path at a time across a face.

use super::simple_graph::SimpleGraph;
use crate::budget::Budget;
use crate::error::Limit;

/// A part of the graph that is not drawn yet: an edge, or a component of the nodes that are not drawn.
struct Bridge {
    /// The drawn nodes that it touches.
    feet: Vec<usize>,
    /// A path through it between two of them.
    path: Vec<usize>,
}

/// Each face as a cycle of nodes. Nothing if the graph is not planar, or if removing one node would disconnect it.
pub(super) fn faces(graph: &SimpleGraph, budget: &mut Budget) -> Result<Option<Vec<Vec<usize>>>, Limit> {
    let nodes = graph.len();
    if nodes < 3 || graph.edges().len() > 3 * nodes - 6 {
        return Ok(None);
    }
    // The first edge alone has one face, and the first path closes a cycle with it.
    let (a, b) = graph.edges()[0];
    let mut faces = vec![vec![a, b]];
    let (mut faces_at, mut drawn) = (vec![Vec::new(); nodes], vec![Vec::new(); nodes]);
    (faces_at[a], faces_at[b], drawn[a], drawn[b]) = (vec![0], vec![0], vec![b], vec![a]);
    loop {
        budget.spend(8 * (nodes + graph.edges().len()))?;
        let mut chosen: Option<(Vec<usize>, usize, usize)> = None;
        for Bridge { feet, path } in bridges(graph, &drawn) {
            let holds_all = |face: &&usize| feet.iter().all(|&foot| faces_at[foot].contains(face));
            let mut homes = faces_at[feet[0]].iter().filter(holds_all);
            let Some(&face) = homes.next().filter(|_| feet.len() > 1) else { return Ok(None) };
            let choices = homes.count();
            if chosen.as_ref().is_none_or(|chosen| choices < chosen.2) {
                chosen = Some((path, face, choices));
            }
        }
        let Some((path, face, _)) = chosen else { return Ok(Some(faces)) };
        for pair in path.windows(2) {
            drawn[pair[0]].push(pair[1]);
            drawn[pair[1]].push(pair[0]);
        }
        faces[face].iter().for_each(|&node| faces_at[node].retain(|&other| other != face));
        let other_half = split(&mut faces[face], &path);
        faces.push(other_half);
        for half in [face, faces.len() - 1] {
            faces[half].iter().for_each(|&node| faces_at[node].push(half));
        }
    }
}

/// Cuts a face in two along a path between two of its nodes.
fn split(face: &mut Vec<usize>, path: &[usize]) -> Vec<usize> {
    let place = |face: &[usize], node: usize| face.iter().position(|&other| other == node).unwrap_or(0);
    let (first, inner, last) = (path[0], &path[1..path.len() - 1], path[path.len() - 1]);
    let start = place(face, first);
    face.rotate_left(start);
    let mut other = face.split_off(place(face, last));
    other.push(first);
    other.extend(inner);
    face.push(last);
    face.extend(inner.iter().rev());
    other
}

fn bridges(graph: &SimpleGraph, drawn: &[Vec<usize>]) -> Vec<Bridge> {
    let is_drawn = |node: usize| !drawn[node].is_empty();
    let (mut bridges, mut parents) = (Vec::new(), vec![None; graph.len()]);
    for foot in (0..graph.len()).filter(|&node| is_drawn(node) && drawn[node].len() < graph.neighbours(node).len()) {
        for &start in graph.neighbours(foot).iter().filter(|next| !drawn[foot].contains(next)) {
            if is_drawn(start) {
                bridges.push(Bridge { feet: vec![foot, start], path: vec![foot, start] });
            } else if parents[start].is_none() {
                parents[start] = Some(foot);
                let (mut bridge, mut queue) = (Bridge { feet: vec![foot], path: Vec::new() }, vec![start]);
                while let Some(node) = queue.pop() {
                    for &next in graph.neighbours(node) {
                        if !is_drawn(next) && parents[next].is_none() {
                            parents[next] = Some(node);
                            queue.push(next);
                        } else if is_drawn(next) && !bridge.feet.contains(&next) {
                            bridge.feet.push(next);
                            if bridge.path.is_empty() {
                                bridge.path.push(next);
                                bridge.path.extend(std::iter::successors(Some(node), |&inner| parents[inner]));
                            }
                        }
                    }
                }
                bridges.push(bridge);
            }
        }
    }
    bridges
}
