//! Looks for an input on which two products differ, in polynomial space: the search behind Birget's Theorem 4.11.
//!
//! The letters of the input are unknowns. A transposition moves them without looking, and a letter gets a value only
//! when a table reads it. So the search branches on the letters that tables read, however wide the transpositions are.

use std::collections::VecDeque;

use super::code::{WORD_WORK, Word};
use super::product::{Map, Product, make_room};
use super::table::Vertex;
use crate::budget::Budget;
use crate::error::Limit;

/// Random inputs that are tried first. Most unequal products differ on one of them.
const RANDOM_INPUTS: usize = 64;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
enum Symbol {
    Letter(u8),
    /// The letter of the input at this place.
    Input(u32),
}

/// A word that is followed by the input from the place `taken` on.
#[derive(Default)]
struct Tape {
    symbols: VecDeque<Symbol>,
    taken: usize,
}

struct Search {
    k: u8,
    /// The letters of the input that have values.
    values: Vec<Option<u8>>,
    /// Their places in the order in which they were read, each with the number of values tried.
    choices: Vec<(usize, u8)>,
    random: u64,
}

/// A witness, or `None` when the products are equal. `seed` picks the random inputs.
pub(super) fn witness(u: &Product, v: &Product, seed: u64, budget: &mut Budget) -> Result<Option<Word>, Limit> {
    let mut search = Search { k: u.k as u8, values: Vec::new(), choices: Vec::new(), random: seed };
    let mut tried = 0usize;
    loop {
        if search.differ(u, v, budget)? {
            return Ok(Some(search.values.iter().map(|value| value.unwrap_or(0)).collect()));
        }
        tried = tried.saturating_add(1);
        if tried <= RANDOM_INPUTS && !search.choices.is_empty() {
            search.choices.clear();
            search.values.clear();
        } else if !search.backtrack() {
            return Ok(None);
        }
    }
}

impl Search {
    /// Runs both products. If they differ, they do so when every letter without a value is 0.
    fn differ(&mut self, u: &Product, v: &Product, budget: &mut Budget) -> Result<bool, Limit> {
        let (mut left, mut right) = match (self.run(u, budget)?, self.run(v, budget)?) {
            (Some(left), Some(right)) => (left, right),
            (left, right) => return Ok(left.is_some() != right.is_some()),
        };
        let taken = left.taken.max(right.taken);
        for tape in [&mut left, &mut right] {
            self.lengthen(tape, tape.symbols.len() + taken - tape.taken, budget)?;
        }
        if left.symbols.len() != right.symbols.len() {
            return Ok(true);
        }
        for (&first, &second) in left.symbols.iter().zip(&right.symbols) {
            match (self.resolved(first), self.resolved(second)) {
                (first, second) if first == second => continue,
                (Symbol::Letter(_), Symbol::Letter(_)) => {}
                (Symbol::Input(place), other) | (other, Symbol::Input(place)) => {
                    self.values[place as usize] = Some(if other == Symbol::Letter(1) { 0 } else { 1 });
                }
            }
            return Ok(true);
        }
        Ok(false)
    }

    fn run(&mut self, product: &Product, budget: &mut Budget) -> Result<Option<Tape>, Limit> {
        let mut tape = Tape::default();
        budget.spend(WORD_WORK + 4 * product.factors.len())?;
        for factor in product.factors.iter().rev() {
            match factor.map {
                Map::Transposition(i, j) => {
                    self.lengthen(&mut tape, j, budget)?;
                    tape.symbols.swap(i - 1, j - 1);
                }
                Map::Table(ref table) => {
                    let mut vertex = table.root();
                    while let Vertex::Inner(inner) = vertex {
                        vertex = table.children(inner as usize)[usize::from(self.read(&mut tape, budget)?)];
                    }
                    let Vertex::Leaf(number) = vertex else { return Ok(None) };
                    let image = &table.rows()[number as usize].to;
                    make_room(&tape.symbols, image.len(), budget)?;
                    image.iter().rev().for_each(|&letter| tape.symbols.push_front(Symbol::Letter(letter)));
                }
            }
        }
        Ok(Some(tape))
    }

    fn lengthen(&mut self, tape: &mut Tape, length: usize, budget: &mut Budget) -> Result<(), Limit> {
        let more = length.saturating_sub(tape.symbols.len());
        make_room(&tape.symbols, more, budget)?;
        let taken = u32::try_from(tape.taken + more).map_err(|_| budget.out_of_memory())?;
        let unseen = (taken as usize).saturating_sub(self.values.len());
        budget.reserve(&mut self.values, unseen)?;
        self.values.resize(self.values.len() + unseen, None);
        tape.symbols.extend((tape.taken as u32..taken).map(Symbol::Input));
        tape.taken = taken as usize;
        Ok(())
    }

    /// Takes the first letter off the tape, choosing its value if it has none.
    fn read(&mut self, tape: &mut Tape, budget: &mut Budget) -> Result<u8, Limit> {
        budget.spend(8)?;
        self.lengthen(tape, 1, budget)?;
        Ok(match self.resolved(tape.symbols.pop_front().expect("the tape was lengthened")) {
            Symbol::Letter(letter) => letter,
            Symbol::Input(place) => {
                self.random = self.random.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1);
                let letter = ((self.random >> 40) as u32 % u32::from(self.k)) as u8;
                self.values[place as usize] = Some(letter);
                self.choices.push((place as usize, 1));
                letter
            }
        })
    }

    #[inline(always)]
    fn resolved(&self, symbol: Symbol) -> Symbol {
        match symbol {
            Symbol::Input(place) => self.values[place as usize].map_or(symbol, Symbol::Letter),
            Symbol::Letter(_) => symbol,
        }
    }

    /// Moves on to the next values, or returns false when all have been tried.
    fn backtrack(&mut self) -> bool {
        while let Some((place, tried)) = self.choices.pop() {
            self.values[place] = self.values[place].filter(|_| tried < self.k).map(|letter| (letter + 1) % self.k);
            if tried < self.k {
                self.choices.push((place, tried + 1));
                return true;
            }
        }
        false
    }
}
