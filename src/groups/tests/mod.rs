mod isomorphism;
mod names;
mod subgroups;

use super::{FiniteGroup, Isomorphism};
use crate::presentation::Presentation;
use crate::solver::{Comparison, Method, Solver};
use crate::testing::budget;

fn read(text: &str) -> Presentation {
    text.parse().unwrap_or_else(|fault| panic!("{text}: {fault}"))
}

fn solver(presentation: &Presentation) -> Solver {
    Solver::new(presentation, Method::Auto)
}

fn finite_group(text: &str) -> FiniteGroup {
    FiniteGroup::new(solver(&read(text)).monoid(&mut budget()).unwrap().ok().unwrap(), &mut budget()).unwrap()
}

/// Asks the solver whether both maps keep the relations and undo each other.
fn check(pair: [&Presentation; 2], isomorphism: &Isomorphism) {
    let Isomorphism { forward, backward } = isomorphism;
    for (source, target, there, back) in [(pair[0], pair[1], forward, backward), (pair[1], pair[0], backward, forward)]
    {
        // A group's relations cannot be written without inverses. Both are then finite, so one direction is enough.
        if source.alphabet.has_inverses() && !target.alphabet.has_inverses() {
            continue;
        }
        let mut solver = solver(target);
        let image = |word: &[_]| there.apply(word, &mut budget()).unwrap();
        let relations = source.relations.iter().map(|(u, v)| (image(u), image(v)));
        let round_trips =
            back.images.iter().enumerate().map(|(x, word)| (image(word), vec![target.alphabet.letter(x)]));
        assert_eq!(back.images.len(), target.generators().len());
        for (u, v) in relations.chain(round_trips) {
            let comparison = solver.equal(&u, &v, &mut budget()).unwrap();
            assert!(matches!(comparison, Comparison::Equal(_)), "{source} to {target}: {isomorphism:?}");
        }
    }
}
