//! Coxeter diagrams, and which of them have finite groups.
//!
//! Coxeter, "The complete enumeration of finite groups of the form Rᵢ² = (RᵢRⱼ)^kᵢⱼ = 1" (1935).

use super::group::generator;
use crate::budget::Budget;
use crate::error::Limit;
use crate::words::Letter;

/// The label of two generators with no relation. It is a multiple of every other label.
pub(crate) const INFINITE: usize = 0;

/// For each two generators, the order of their product.
pub(crate) struct Diagram {
    rank: usize,
    labels: Vec<usize>,
}

/// A connected diagram whose group is finite.
pub(super) struct FiniteType {
    series: char,
    /// The degrees of its invariants, whose product is the order of the group.
    pub(super) degrees: Vec<usize>,
}

impl FiniteType {
    pub(super) fn name(&self) -> String {
        match self.series {
            'I' => format!("I2({})", self.degrees[1]),
            series => format!("{series}{}", self.degrees.len()),
        }
    }
}

impl Diagram {
    pub(super) fn without_relations(rank: usize, budget: &mut Budget) -> Result<Self, Limit> {
        budget.room_for((rank * rank).saturating_mul(size_of::<usize>()))?;
        budget.spend(rank * rank)?;
        Ok(Self { rank, labels: vec![INFINITE; rank * rank] })
    }

    pub(crate) fn rank(&self) -> usize {
        self.rank
    }

    /// For two different generators.
    #[inline(always)]
    pub(crate) fn label(&self, s: usize, t: usize) -> usize {
        self.labels[s * self.rank + t]
    }

    pub(super) fn set_label(&mut self, s: usize, t: usize, label: usize) {
        self.labels[s * self.rank + t] = label;
        self.labels[t * self.rank + s] = label;
    }

    /// Each label that occurs between two generators, from the least up.
    pub(crate) fn distinct_labels(&self) -> Vec<usize> {
        let mut distinct = Vec::new();
        for label in (0..self.rank).flat_map(|s| (0..s).map(move |t| self.label(s, t))) {
            if let Err(place) = distinct.binary_search(&label) {
                distinct.insert(place, label);
            }
        }
        distinct
    }

    fn are_joined(&self, s: usize, t: usize) -> bool {
        s != t && self.label(s, t) != 2
    }

    /// The connected parts of the whole diagram.
    pub(super) fn components(&self) -> Vec<Vec<usize>> {
        self.components_of((0..self.rank).collect())
    }

    pub(super) fn components_of(&self, mut rest: Vec<usize>) -> Vec<Vec<usize>> {
        let mut components = Vec::new();
        while !rest.is_empty() {
            let mut component = vec![rest.remove(0)];
            let mut done = 0;
            while let Some(&s) = component.get(done) {
                component.extend(rest.extract_if(.., |t| self.are_joined(s, *t)));
                done += 1;
            }
            components.push(component);
        }
        components
    }

    /// Nothing if the group of this connected part is infinite.
    pub(super) fn finite_type(&self, component: &[usize]) -> Option<FiniteType> {
        let rank = component.len();
        let valency = |s: usize| component.iter().filter(|&&t| self.are_joined(s, t)).count();
        if component.iter().map(|&s| valency(s)).sum::<usize>() != 2 * (rank - 1) {
            return None;
        }
        let fork = component.iter().copied().find(|&s| valency(s) > 2);
        let ends = component.iter().filter(|&&s| valency(s) == 1).count();
        let pairs = component.iter().flat_map(|&s| component.iter().filter(move |&&t| s < t).map(move |&t| (s, t)));
        let heavy: Vec<_> = pairs.filter(|&(s, t)| !matches!(self.label(s, t), 2 | 3)).take(2).collect();
        let even = |count: usize| (1..=count).map(|half| 2 * half);
        let (series, degrees) = match (fork, &heavy[..]) {
            (None, []) => ('A', (2..=rank + 1).collect()),
            (None, &[(s, t)]) => match (self.label(s, t), rank, valency(s).min(valency(t))) {
                (INFINITE, ..) => return None,
                (4, _, 1) => ('B', even(rank).collect()),
                (4, 4, _) => ('F', vec![2, 6, 8, 12]),
                (label, 2, _) => ('I', vec![2, label]),
                (5, 3, _) => ('H', vec![2, 6, 10]),
                (5, 4, 1) => ('H', vec![2, 12, 20, 30]),
                _ => return None,
            },
            (Some(fork), []) if ends == 3 => {
                let arms = self.components_of(component.iter().copied().filter(|&s| s != fork).collect());
                let arms_of = |length| arms.iter().filter(|arm| arm.len() == length).count();
                match (arms_of(1), arms_of(2), rank) {
                    (2.., ..) => ('D', even(rank - 1).chain([rank]).collect()),
                    (1, 1.., 6) => ('E', vec![2, 5, 6, 8, 9, 12]),
                    (1, 1.., 7) => ('E', vec![2, 6, 8, 10, 12, 14, 18]),
                    (1, 1.., 8) => ('E', vec![2, 8, 12, 14, 18, 20, 24, 30]),
                    _ => return None,
                }
            }
            _ => return None,
        };
        Some(FiniteType { series, degrees })
    }
}

/// The generators s ≠ t of signed letters that go s, t, s, …, whatever their signs.
pub(super) fn alternation(word: &[Letter]) -> Option<[usize; 2]> {
    let pair = [generator(*word.first()?), generator(*word.get(1)?)];
    let alternates = word.iter().enumerate().all(|(place, &letter)| generator(letter) == pair[place % 2]);
    (alternates && pair[0] != pair[1]).then_some(pair)
}
