//! Multiplies an automaton by one factor, on either side.
//!
//! A factor that acts first only puts its prefix tree on top of the automaton, as in Birget's Lemma 4.14, so a product
//! of tables takes time linear in their total size. A factor that acts last rebuilds the automaton from its leaves.

use std::collections::VecDeque;

use rustc_hash::FxHashMap;

use super::MOST_LETTERS;
use super::code::{WORD_WORK, Word};
use super::product::{Effect, Map, Product};
use super::store::{Node, Store, place};
use super::table::{Table, Vertex};
use crate::budget::Budget;
use crate::error::Limit;

/// The element `root`·`product`: the factors are taken from the left.
pub(crate) fn before(store: &mut Store, root: Node, product: &Product, budget: &mut Budget) -> Result<Node, Limit> {
    let mut made = Vec::new();
    product.factors.iter().try_fold(root, |root, factor| match factor.map {
        Map::Table(ref table) => table_before(store, root, table, &mut made, budget),
        Map::Transposition(i, j) => transposition_before(store, root, i, j, budget),
    })
}

fn table_before(
    store: &mut Store,
    root: Node,
    table: &Table,
    made: &mut Vec<Node>,
    budget: &mut Budget,
) -> Result<Node, Limit> {
    let node_at = |vertex, made: &[Node], store: &mut Store, budget: &mut Budget| match vertex {
        Vertex::Outside => Ok(Node::DEAD),
        Vertex::Inner(inner) => Ok(made[inner as usize]),
        Vertex::Leaf(number) => store.follow(root, &table.rows()[number as usize].to, budget),
    };
    made.resize(table.inner_count(), Node::DEAD);
    let mut children = [Node::DEAD; MOST_LETTERS];
    for inner in (0..table.inner_count()).rev() {
        for (child, &vertex) in children.iter_mut().zip(table.children(inner)) {
            *child = node_at(vertex, made, store, budget)?;
        }
        made[inner] = store.branch(&children[..store.k()], budget)?;
    }
    node_at(table.root(), made, store, budget)
}

/// Where an automaton stands while τ(i,j) reads its input. Between the positions i and j the letter that belongs at i
/// is not yet known, so there is a node for each letter that it may be.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct Waiting {
    nodes: [Node; MOST_LETTERS],
    /// The letter read at i, which belongs at j.
    held: u8,
}

#[derive(Clone, Copy)]
enum Target {
    Made(Node),
    /// The waiting state with this number.
    Waiting(u32),
}

/// Exchanges two levels of the automaton. Equal states of a level are kept once, so the kʲ rows are seldom all visited.
fn transposition_before(store: &mut Store, root: Node, i: usize, j: usize, budget: &mut Budget) -> Result<Node, Limit> {
    const DEAD: [Node; MOST_LETTERS] = [Node::DEAD; MOST_LETTERS];
    let k = store.k();
    let mut level = vec![Waiting { nodes: DEAD, held: 0 }];
    level[0].nodes[0] = root;
    let (mut targets, mut count) = (Vec::new(), 1);
    for position in 1..=j {
        let (mut numbers, mut next_level) = (FxHashMap::default(), Vec::new());
        for state in &level {
            if state.nodes[..k].iter().any(|&node| store.is_leaf(node)) {
                store.room_to_unfold(j - position + 1, budget)?;
            }
            budget.reserve(&mut targets, k)?;
            for letter in 0..k as u8 {
                budget.spend(2 * WORD_WORK)?;
                if position == j {
                    targets.push(Target::Made(store.child(state.nodes[usize::from(letter)], state.held, budget)?));
                    continue;
                }
                let mut next = Waiting { nodes: DEAD, held: if position == i { letter } else { state.held } };
                for guess in 0..k {
                    let (node, read) =
                        if position == i { (state.nodes[0], guess as u8) } else { (state.nodes[guess], letter) };
                    next.nodes[guess] = store.child(node, read, budget)?;
                }
                if next.nodes == DEAD {
                    targets.push(Target::Made(Node::DEAD));
                    continue;
                }
                if numbers.len() == numbers.capacity() {
                    budget.room_for(numbers.len().saturating_mul(3 * size_of::<Waiting>()))?;
                }
                budget.reserve(&mut next_level, 1)?;
                targets.push(Target::Waiting(*numbers.entry(next).or_insert_with(|| {
                    next_level.push(next);
                    count += 1;
                    count - 1
                })));
            }
        }
        level = next_level;
        if level.is_empty() {
            break;
        }
    }
    budget.room_for((count as usize).saturating_mul(size_of::<Node>()))?;
    let (mut made, mut children) = (vec![Node::DEAD; count as usize], DEAD);
    for (number, targets) in targets.chunks(k).enumerate().rev() {
        for (child, &target) in children.iter_mut().zip(targets) {
            *child = match target {
                Target::Made(node) => node,
                Target::Waiting(number) => made[number as usize],
            };
        }
        made[number] = store.branch(&children[..k], budget)?;
    }
    Ok(made[0])
}

/// The element `map`·`root`: each node is rebuilt once, from the leaves up.
pub(crate) fn after(store: &mut Store, root: Node, map: &Map, budget: &mut Budget) -> Result<Node, Limit> {
    let nodes = store.reached(root, budget)?;
    let mut made: Vec<Node> = Vec::new();
    budget.reserve(&mut made, nodes.len())?;
    for &node in &nodes {
        made.push(if node == Node::DEAD {
            node
        } else if store.is_leaf(node) {
            leaf_after(store, store.image(node), map, budget)?
        } else {
            let children: Vec<Node> = store.branches(node).iter().map(|&child| made[place(&nodes, child)]).collect();
            store.branch(&children, budget)?
        });
    }
    Ok(made[nodes.len() - 1])
}

/// What becomes of the leaf `word`: its image, or the dead node, or a branch if the map must read more letters.
fn leaf_after(store: &mut Store, mut word: Word, map: &Map, budget: &mut Budget) -> Result<Node, Limit> {
    if let Map::Transposition(_, j) = *map {
        store.room_to_unfold(j.saturating_sub(word.len()), budget)?;
    }
    // The children made so far of each branch that is still open.
    let mut open: Vec<Vec<Node>> = Vec::new();
    loop {
        budget.spend(WORD_WORK + word.len())?;
        let mut image = VecDeque::from(word.clone());
        let mut node = match map.act(&mut image, budget)? {
            Effect::Replaced { .. } => store.follow(Node::IDENTITY, image.make_contiguous(), budget)?,
            Effect::Undefined => Node::DEAD,
            Effect::TooShort => {
                open.push(Vec::new());
                word.push(0);
                continue;
            }
        };
        loop {
            let Some(children) = open.last_mut() else { return Ok(node) };
            children.push(node);
            word.pop();
            if children.len() < store.k() {
                word.push(children.len() as u8);
                break;
            }
            node = store.branch(children, budget)?;
            open.pop();
        }
    }
}

/// The order in which the factors of a product are taken. With wide transpositions either may be far the cheaper.
#[derive(Debug, Clone, Copy)]
pub(super) enum Direction {
    FromTheLeft,
    AsTheyAct,
}

pub(super) fn evaluate(
    store: &mut Store,
    product: &Product,
    direction: Direction,
    budget: &mut Budget,
) -> Result<Node, Limit> {
    match direction {
        Direction::FromTheLeft => before(store, Node::IDENTITY, product, budget),
        Direction::AsTheyAct => product
            .factors
            .iter()
            .rev()
            .try_fold(Node::IDENTITY, |root, factor| after(store, root, &factor.map, budget)),
    }
}
