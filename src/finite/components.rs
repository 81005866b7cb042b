//! Strongly connected components, by the path-based search of Gabow (2000), without recursion.

use crate::budget::Budget;
use crate::error::Limit;
use crate::tables::filled;
use crate::words::{Letter, Node, WordGraph};

const UNSEEN: u32 = u32::MAX;

/// The component of each node, and how many there are. An arc never leads to a component with a higher number.
pub(crate) fn strong_components(graph: &WordGraph, budget: &mut Budget) -> Result<(Vec<u32>, usize), Limit> {
    let (nodes, letters) = (graph.node_count(), graph.letter_count());
    budget.room_for(nodes.saturating_mul(20))?;
    // An open node holds its place in `open`. A closed one holds `nodes` plus its component, which is more.
    let mut marks = filled(UNSEEN, nodes, budget)?;
    let (mut open, mut boundaries, mut path) = (Vec::<Node>::new(), Vec::<u32>::new(), Vec::<(Node, u32)>::new());
    let mut count = 0;
    for start in graph.nodes() {
        if marks[start.index()] == UNSEEN {
            path.push((start, 0));
        }
        'search: while let Some((node, first)) = path.pop() {
            if first == 0 {
                budget.spend(letters + 4)?;
                marks[node.index()] = open.len() as u32;
                boundaries.push(open.len() as u32);
                open.push(node);
            }
            for letter in first as usize..letters {
                let Some(next) = graph.target(node, Letter::new(letter)) else { continue };
                let mark = marks[next.index()];
                if mark == UNSEEN {
                    path.push((node, letter as u32 + 1));
                    path.push((next, 0));
                    continue 'search;
                }
                while boundaries.pop_if(|boundary| mark < *boundary).is_some() {}
            }
            if let Some(boundary) = boundaries.pop_if(|boundary| *boundary == marks[node.index()]) {
                open.drain(boundary as usize..).for_each(|member| marks[member.index()] = (nodes + count) as u32);
                count += 1;
            }
        }
    }
    marks.iter_mut().for_each(|mark| *mark -= nodes as u32);
    Ok((marks, count))
}
