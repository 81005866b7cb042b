use proptest::prelude::*;

use super::*;
use crate::presentation::Kind;
use crate::schedule::Advance;
use crate::solver::{Method, Solver, Verdict};
use crate::testing::{budget, presentation, presentations, seeded, word, words};
use crate::words::{Order, invert};

const SURFACE: &str = "group < a, b, c, d | [a,b][c,d] >";

/// Tries after more and more completion, whether or not that has ended.
fn structure(group: &Presentation, most_work: u64) -> Option<AutomaticStructure> {
    let (mut completion, budget) = (KnuthBendix::new(group, Order::shortlex()), &mut budget());
    (8..).map(|power| 1 << power).take_while(|&work| work <= most_work).find_map(|work| {
        completion.advance(work, budget).unwrap();
        let attempt = |budget: &mut Budget| match Candidate::new(&mut completion, budget)? {
            Some(candidate) => candidate.prove(group, budget),
            None => Ok(None),
        };
        budget.at_most(16 * most_work, attempt).unwrap().flatten()
    })
}

fn growth(structure: &AutomaticStructure, up_to: usize) -> Vec<i64> {
    let counts = structure.least_words(&mut budget()).unwrap().growth(up_to, &mut budget()).unwrap();
    counts.iter().map(|count| count.try_into().unwrap()).collect()
}

/// The first coefficients of a quotient of polynomials, whose denominator starts with 1.
fn series(numerator: &[i64], denominator: &[i64], up_to: usize) -> Vec<i64> {
    let mut terms = Vec::new();
    for n in 0..=up_to {
        let earlier: i64 = denominator[1..].iter().zip(terms.iter().rev()).map(|(a, b)| a * b).sum();
        terms.push(numerator.get(n).unwrap_or(&0) - earlier);
    }
    terms
}

#[test]
fn growth_follows_the_known_series() {
    let cases: [(&str, &[i64], &[i64]); 3] = [
        // Cannon's series for genus 2.
        (SURFACE, &[1, 2, 2, 2, 1], &[1, -6, -6, -6, 1]),
        // The denominator is Lehmer's polynomial.
        (
            "group < a, b, c | a^2, b^2, c^2, (ab)^2, (bc)^3, (ac)^7 >",
            &[1, 4, 8, 11, 12, 12, 12, 11, 8, 4, 1],
            &[1, 1, 0, -1, -1, -1, -1, -1, 0, 1, 1],
        ),
        // Z², in an order of the letters that has no finite complete system.
        ("group < a, b, c, d | ab = ba, ac, bd >", &[1, 2, 1], &[1, -2, 1]),
    ];
    for (text, numerator, denominator) in cases {
        let structure = structure(&presentation(text), 1 << 20).expect(text);
        assert_eq!(growth(&structure, 20), series(numerator, denominator, 20), "{text}");
    }
}

#[test]
fn the_axioms_refuse_the_structure_of_another_group() {
    let (plane, budget) = (presentation("group < a, b | ab = ba >"), &mut budget());
    let mut completion = KnuthBendix::new(&plane, Order::shortlex());
    completion.advance(u64::MAX, budget).unwrap();
    for (relators, holds) in [("[a,b]", true), ("[a^3,b^2]", true), ("[a,b], a^9", false), ("[a,b], b", false)] {
        let group = presentation(&format!("group < a, b | {relators} >"));
        let candidate = Candidate::new(&mut completion, budget).unwrap().unwrap();
        assert_eq!(candidate.prove(&group, budget).unwrap().is_some(), holds, "{relators}");
    }
}

#[test]
fn relators_put_into_a_word_leave_its_least_word_alone() {
    let group = presentation(SURFACE);
    let (structure, relator) = (structure(&group, 1 << 20).unwrap(), word(&group, "[a,b][c,d]"));
    proptest!(seeded(200), |(u in words(8, 0..=40), v in words(8, 0..=40), by in words(8, 0..=10))| {
        let least = structure.reduce(&[&u[..], &v].concat(), &mut budget()).unwrap();
        let longer = [u, invert(&by), relator.clone(), by, v].concat();
        prop_assert_eq!(structure.reduce(&longer, &mut budget()).unwrap(), least);
    });
}

#[test]
fn a_proved_structure_agrees_with_enumeration() {
    let compared = std::cell::Cell::new(0);
    proptest!(seeded(150), |(group in presentations(Kind::Group, 2, 3, 5), sample in words(4, 0..=30))| {
        let (mut solver, budget) = (Solver::new(&group, Method::ToddCoxeter), &mut budget());
        if let Some(Verdict::Finite(size, _)) = solver.size_within(50_000, budget).unwrap()
            && let Some(structure) = structure(&group, 1 << 14)
        {
            prop_assert_eq!(structure.least_words(budget).unwrap().count(budget).unwrap(), Some(size));
            prop_assert_eq!(structure.reduce(&sample, budget).unwrap(), solver.normal_form(&sample, budget).unwrap());
            compared.set(compared.get() + 1);
        }
    });
    assert!(compared.get() > 30, "only {} groups were compared", compared.get());
}
