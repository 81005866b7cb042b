//! Turns each kind of answer that the solver gives into a proof that the checker can read.

use num_bigint::{BigInt, BigUint};

use super::inverse::prove_by_shortcuts;
use super::ledger::Step;
use super::proof::{Action, Descent, Extension, Model, Proof, Separation, System, fresh_name};
use super::prover::{UNBOUNDED, derive, derive_all, finite_class};
use super::reflections::{burau, reflections};
use crate::abelian::Weights;
use crate::budget::Budget;
use crate::error::Limit;
use crate::presentation::{Kind, Presentation};
use crate::rewriting::Complete;
use crate::solver::{Comparison, Cover, Difference, Finiteness, Infinity, Solver, Verdict};
use crate::words::{Alphabet, Letter, Node, Order, Word, WordGraph};

/// A table this small is easier to read than an argument from confluence.
const SMALL_TABLE: usize = 1000;
/// Past this many rules, testing their overlaps is slower than testing a table that is not huge.
const MANY_RULES: usize = 500;
const HUGE_TABLE: usize = 1_500_000;

const AUTOMATIC: &str = "an automatic structure";
const CLASSIFICATION: &str = "the list of the finite Coxeter groups";

fn inverse_monoid() -> Limit {
    Limit::method(
        "For inverse monoids, a certificate holds only weights, or two words under idempotent relators. This answer \
         rests on Stephen's procedure or on an image.",
    )
}

/// For an answer whose proof a certificate cannot hold, once the search for another has ended at a limit.
fn rests_on(proof: &str) -> impl Fn(Limit) -> Limit {
    move |limit| limit.with(&format!("The answer is proved by {proof}, which a certificate cannot hold."))
}

/// The solver and the prover disagree, which only a fault in one of them can cause.
fn not_found() -> Limit {
    Limit::method("The search for a proof ended without one. Please report this presentation.")
}

/// Proves the verdict that `solver` has given.
pub(crate) fn prove_size(
    presentation: &Presentation,
    solver: &mut Solver,
    verdict: &Verdict,
    budget: &mut Budget,
) -> Result<Proof, Limit> {
    let unheld = match verdict {
        Verdict::Finite(size, Finiteness::Enumeration) => {
            return prove_finite(presentation, solver, size, None, budget);
        }
        Verdict::Finite(size, Finiteness::Completion(complete)) => {
            return with_definitions(presentation, complete, |extended| {
                prove_finite(extended, solver, size, Some(complete), budget)
            });
        }
        Verdict::Finite(_, Finiteness::Inverse) => return Err(inverse_monoid()),
        Verdict::Finite(_, Finiteness::Abelian) => "the abelian invariants",
        Verdict::Finite(_, Finiteness::Automatic) | Verdict::Infinite(Infinity::Automatic { .. }) => AUTOMATIC,
        Verdict::Finite(_, Finiteness::Coxeter(_)) => CLASSIFICATION,
        Verdict::Finite(_, Finiteness::Subgroup(_)) => "a table of the cosets of a subgroup",
        Verdict::Infinite(infinity) => match prove_infinite(presentation, infinity, budget)? {
            Some(proof) => return Ok(proof),
            None => CLASSIFICATION,
        },
    };
    let searched = solver.size_by_search(budget).map_err(rests_on(unheld))?;
    prove_size(presentation, solver, &searched, budget).map_err(rests_on(unheld))
}

/// From a complete system, or else from the solver's table.
fn prove_finite(
    presentation: &Presentation,
    solver: &mut Solver,
    size: &BigUint,
    complete: Option<&Complete>,
    budget: &mut Budget,
) -> Result<Proof, Limit> {
    let alphabet = &presentation.alphabet;
    let (order, equations) = match complete {
        Some(complete) => (complete.order.clone(), complete.system.rules().to_vec()),
        None => (Order::shortlex(), cayley_graph(solver, budget)?.rules(budget)?),
    };
    let descent = descent(alphabet, &order);
    let proved = derive_all(presentation, &equations, (order, UNBOUNDED), budget)?;
    let (mut ledger, goals) = proved.ok_or_else(not_found)?;
    let rules = goals.into_iter().map(|goal| Ok(ledger.record(goal, budget)?.at(0)));
    let mut rules: Vec<Step> = rules.collect::<Result<_, Limit>>()?;
    ledger.prune(&mut rules, budget)?;

    let cells = usize::try_from(size * alphabet.len()).unwrap_or(usize::MAX);
    let model = match complete.is_none_or(Complete::is_shortlex) && prefers_table(cells, equations.len()) {
        true => Model::Action(Action::unweighted(cayley_graph(solver, budget)?)),
        false => Model::Rewriting(System { order: descent.clone(), rules: equations, longest: None }),
    };
    let rules = rules.iter().map(|step| step.by).collect();
    Ok(Proof::Finite { size: size.clone(), ledger, order: descent, rules, model })
}

/// Nothing for a Coxeter group whose matrices would be too large.
fn prove_infinite(
    presentation: &Presentation,
    infinity: &Infinity,
    budget: &mut Budget,
) -> Result<Option<Proof>, Limit> {
    let alphabet = &presentation.alphabet;
    let (model, pump) = match infinity {
        Infinity::Weights(weights) => {
            let heavy = weights.of.iter().position(|weight| weight.as_ref().is_some_and(|w| *w != BigInt::ZERO));
            (weighing(alphabet, weights), vec![alphabet.letter(heavy.ok_or_else(not_found)?)])
        }
        Infinity::Cycle { complete, stem, cycle } => {
            let prove = |extended: &Presentation| {
                Ok(Proof::Infinite { model: rewriting(extended, complete), stem: stem.clone(), pump: cycle.clone() })
            };
            return with_definitions(presentation, complete, prove).map(Some);
        }
        Infinity::Cover(Cover { action, weights, pump }) => {
            let action = Action { weights: weights.clone(), ..Action::unweighted(action.clone()) };
            (Model::Action(action), pump.clone())
        }
        Infinity::Coxeter(coxeter, element) => {
            let Some(matrices) = reflections(&coxeter.diagram, &coxeter.translation) else { return Ok(None) };
            // Some power is a translation, or has an eigenvalue that outweighs all the others.
            let mut power = element.clone();
            while !matrices.has_endless_powers(&power, budget)? {
                power.extend(element);
            }
            (Model::Matrices(matrices), power)
        }
        Infinity::PrefixMaps(action, pump) => (Model::Prefixes(action.clone()), pump.clone()),
        Infinity::Automatic { .. } => return Err(not_found()),
        Infinity::Inverse(_) => return Err(inverse_monoid()),
    };
    Ok(Some(Proof::Infinite { model, stem: Word::new(), pump }))
}

/// Proves the comparison that `solver` has given.
pub(crate) fn prove_comparison(
    presentation: &Presentation,
    solver: &mut Solver,
    [u, v]: [&[Letter]; 2],
    comparison: &Comparison,
    budget: &mut Budget,
) -> Result<Proof, Limit> {
    let difference = match comparison {
        _ if presentation.kind == Kind::InverseMonoid => {
            let are_equal = matches!(comparison, Comparison::Equal(_));
            return prove_by_shortcuts(presentation, [u, v], are_equal, budget)?.ok_or_else(inverse_monoid);
        }
        Comparison::Equal(_) => {
            return derive(presentation, u, v, UNBOUNDED, budget)?.map(Proof::Equal).ok_or_else(not_found);
        }
        Comparison::Different(difference) => difference,
    };
    let by = |model| Ok(Proof::Different { u: u.to_vec(), v: v.to_vec(), witness: Separation::Model(model) });
    let (matrices, unheld) = match difference {
        Difference::NormalForms(complete, ..) => {
            return with_definitions(presentation, complete, |extended| by(rewriting(extended, complete)));
        }
        Difference::Elements(..) => return by(finite_model(solver, budget)?),
        Difference::UpToLength(system, ..) => {
            let rules = system.rules().to_vec();
            let order = dictionary(&presentation.alphabet, &rules, budget)?;
            return by(Model::Rewriting(System { order, rules, longest: Some(u.len().max(v.len())) }));
        }
        Difference::PrefixMaps(action) => return by(Model::Prefixes(action.clone())),
        Difference::Weights(weights) => return by(weighing(&presentation.alphabet, weights)),
        Difference::Action(graph) => return by(Model::Action(Action::unweighted(graph.clone()))),
        Difference::Class { .. } => {
            let witness = Separation::Class(finite_class(presentation, [u, v], budget)?.ok_or_else(not_found)?);
            return Ok(Proof::Different { u: u.to_vec(), v: v.to_vec(), witness });
        }
        Difference::Inverse(_) => return Err(inverse_monoid()),
        Difference::Automatic(..) => (None, AUTOMATIC),
        Difference::Coxeter(form, ..) => {
            (reflections(&form.diagram, &form.translation), "the roots of a Coxeter group")
        }
        Difference::Garside(form, ..) => (burau(&form.diagram, &form.translation), "Garside's normal form"),
    };
    if let Some(matrices) = matrices
        && matrices.parting_row(u, v, budget)?.is_some()
    {
        return by(Model::Matrices(matrices));
    }
    solver.keep_to_certificates();
    let searched = solver.equal(u, v, budget).map_err(rests_on(unheld))?;
    prove_comparison(presentation, solver, [u, v], &searched, budget)
}

fn finite_model(solver: &mut Solver, budget: &mut Budget) -> Result<Model, Limit> {
    let graph = cayley_graph(solver, budget)?;
    let rules = graph.rules(budget)?;
    Ok(match prefers_table(graph.node_count() * graph.letter_count(), rules.len()) {
        true => Model::Action(Action::unweighted(graph)),
        false => Model::Rewriting(System { order: Descent::Shortlex, rules, longest: None }),
    })
}

/// Proves a claim over the generators that a completion has added too, if it has added any.
fn with_definitions(
    presentation: &Presentation,
    complete: &Complete,
    prove: impl FnOnce(&Presentation) -> Result<Proof, Limit>,
) -> Result<Proof, Limit> {
    if complete.definitions.is_empty() {
        return prove(presentation);
    }
    let has_inverses = presentation.kind.has_inverses();
    let words: Vec<Word> = complete.definitions.iter().step_by(1 + usize::from(has_inverses)).cloned().collect();
    let mut names = presentation.generators().to_vec();
    for _ in &words {
        names.push(fresh_name(&|name| !names.contains(name)));
    }
    let extension = Extension::new(presentation, Alphabet::new(names, has_inverses), words);
    let proof = prove(&extension.presentation)?;
    Ok(Proof::Extended(extension, Box::new(proof)))
}

fn prefers_table(cells: usize, rules: usize) -> bool {
    cells <= SMALL_TABLE || (rules > MANY_RULES && cells <= HUGE_TABLE)
}

fn cayley_graph(solver: &mut Solver, budget: &mut Budget) -> Result<WordGraph, Limit> {
    let monoid = solver.monoid(budget)?.map_err(|_| not_found())?;
    budget.room_for(monoid.right().node_count().saturating_mul(8 * monoid.right().letter_count()))?;
    Ok(monoid.right().clone())
}

/// Reads a wreath order off what it says of words of one and two letters.
fn descent(alphabet: &Alphabet, order: &Order) -> Descent {
    if order.is_declared_shortlex() {
        return Descent::Shortlex;
    }
    let mut letters: Word = alphabet.letters().collect();
    letters.sort_by(|&x, &y| order.compare(&[x], &[y]));
    let share_a_level = |&x: &Letter, &y: &Letter| order.compare(&[y], &[x, x]).is_lt();
    // From the left, xy is less than yx within a level, and greater if y is on a higher one.
    let from_right =
        matches!(letters[..], [x, y, ..] if order.compare(&[x, y], &[y, x]).is_lt() != share_a_level(&x, &y));
    Descent::Wreath { levels: letters.chunk_by(share_a_level).map(<[Letter]>::to_vec).collect(), from_right }
}

/// An order of the letters in which rules that keep lengths all go down, as they do in some order.
fn dictionary(alphabet: &Alphabet, rules: &[(Word, Word)], budget: &mut Budget) -> Result<Descent, Limit> {
    let mut above: Vec<_> = rules.iter().filter_map(|(u, v)| u.iter().zip(v).find(|(x, y)| x != y)).collect();
    above.sort_unstable();
    above.dedup();
    let mut rest: Word = alphabet.letters().collect();
    let mut rising = Word::new();
    while let Some(least) = rest.iter().position(|x| above.binary_search_by_key(&x, |pair| pair.0).is_err()) {
        budget.spend(rest.len() + above.len())?;
        above.retain(|pair| *pair.1 != rest[least]);
        rising.push(rest.remove(least));
    }
    Ok(if rising.is_sorted() { Descent::Shortlex } else { Descent::Wreath { levels: vec![rising], from_right: false } })
}

fn rewriting(extended: &Presentation, complete: &Complete) -> Model {
    let order = descent(&extended.alphabet, &complete.order);
    Model::Rewriting(System { order, rules: complete.system.rules().to_vec(), longest: None })
}

/// Weights as an action on one point. A letter of weight ∞ has no arc.
fn weighing(alphabet: &Alphabet, Weights { of, modulus }: &Weights) -> Model {
    let (mut graph, mut weights) = (WordGraph::new(1, alphabet.len()), Vec::new());
    for letter in alphabet.letters() {
        let weight = of[alphabet.generator(letter)].clone();
        if weight.is_some() {
            graph.set_target(Node::ROOT, letter, Node::ROOT);
        }
        weights.push(weight.unwrap_or_default() * if alphabet.is_inverse(letter) { -1 } else { 1 });
    }
    Model::Action(Action { graph, weights, modulus: modulus.clone() })
}
