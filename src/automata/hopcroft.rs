//! The states that no word tells apart (Hopcroft, "An n log n algorithm for minimizing states in a finite
//! automaton", 1971).

use super::{Dfa, State};
use crate::budget::Budget;
use crate::error::Limit;
use crate::tables::{Groups, filled};
use crate::words::Letter;

/// A stretch of `Partition::states`, with its marked states first.
#[derive(Clone, Copy)]
struct Block {
    start: u32,
    unmarked: u32,
    end: u32,
}

struct Partition {
    states: Vec<u32>,
    places: Vec<u32>,
    classes: Vec<u32>,
    blocks: Vec<Block>,
    touched: Vec<u32>,
}

impl Partition {
    fn new(size: usize, budget: &mut Budget) -> Result<Self, Limit> {
        budget.room_for(size.saturating_mul(size_of::<Block>() + 20))?;
        let mut blocks = Vec::with_capacity(size);
        blocks.push(Block { start: 0, unmarked: 0, end: size as u32 });
        let states: Vec<u32> = (0..size as u32).collect();
        Ok(Self { places: states.clone(), states, classes: filled(0, size, budget)?, blocks, touched: Vec::new() })
    }

    /// A state is marked at most once between two splits.
    #[inline(always)]
    fn mark(&mut self, state: u32) {
        let class = self.classes[state as usize];
        let block = &mut self.blocks[class as usize];
        if block.unmarked == block.start {
            self.touched.push(class);
        }
        let (place, other) = (self.places[state as usize], self.states[block.unmarked as usize]);
        (self.states[place as usize], self.places[other as usize]) = (other, place);
        (self.states[block.unmarked as usize], self.places[state as usize]) = (state, block.unmarked);
        block.unmarked += 1;
    }

    /// Parts the marked states from the rest of their blocks. The smaller part becomes the new block.
    fn split(&mut self) {
        while let Some(class) = self.touched.pop() {
            let Block { start, unmarked, end } = self.blocks[class as usize];
            let marked = Block { start, unmarked: start, end: unmarked };
            let rest = Block { start: unmarked, unmarked, end };
            let (small, large) = if unmarked - start <= end - unmarked { (marked, rest) } else { (rest, marked) };
            self.blocks[class as usize] = large;
            if small.start < small.end {
                for &state in &self.states[small.start as usize..small.end as usize] {
                    self.classes[state as usize] = self.blocks.len() as u32;
                }
                self.blocks.push(small);
            }
        }
    }
}

/// The class of each state of a complete automaton.
pub(super) fn classes(dfa: &Dfa, budget: &mut Budget) -> Result<Vec<u32>, Limit> {
    let size = dfa.state_count();
    let mut sources = Vec::new();
    for letter in (0..dfa.graph.letter_count()).map(Letter::new) {
        let target = |state| dfa.graph.target(State::new(state), letter).map_or(state, State::index);
        sources.push(Groups::new(size, size, &target, budget)?);
    }
    let mut partition = Partition::new(size, budget)?;
    (0..size).filter(|&state| dfa.accepting[state]).for_each(|state| partition.mark(state as u32));
    partition.split();
    // Every block but the first was the smaller half of a split, so the blocks themselves are the queue.
    let (mut next, mut splitter) = (1, Vec::new());
    while let Some(&Block { start, end, .. }) = partition.blocks.get(next) {
        splitter.clear();
        splitter.extend_from_slice(&partition.states[start as usize..end as usize]);
        for sources in &sources {
            for &target in &splitter {
                let sources = sources.get(target as usize);
                budget.spend(2 + 6 * sources.len())?;
                for &source in sources {
                    partition.mark(source);
                }
            }
            partition.split();
        }
        next += 1;
    }
    Ok(partition.classes)
}

impl Dfa {
    /// The complete automaton with the fewest states, numbered in shortlex order of the least words that reach them.
    /// Two automata have one language just when this gives equal results.
    pub(crate) fn minimal_complete(&self, budget: &mut Budget) -> Result<Self, Limit> {
        let complete = self.completed(budget)?;
        let classes = classes(&complete, budget)?;
        complete.quotient(&classes, budget)
    }

    /// The minimal automaton without its failure state. That of the empty language keeps its start state.
    pub(crate) fn minimised(&self, budget: &mut Budget) -> Result<Self, Limit> {
        self.minimal_complete(budget)?.without_failure(budget)
    }
}
