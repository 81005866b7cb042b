//! Turns each kind of answer that the solver gives into a proof that the checker can read.

use num_bigint::BigInt;

use super::ledger::Step;
use super::proof::{Action, Descent, Model, Proof, Separation};
use super::prover::{UNBOUNDED, derive, derive_all, finite_class};
use crate::abelian::Weights;
use crate::budget::Budget;
use crate::error::Limit;
use crate::presentation::{Kind, Presentation};
use crate::rewriting::Complete;
use crate::solver::{Comparison, Cover, Difference, Finiteness, Infinity, Solver, Verdict};
use crate::words::{Alphabet, Letter, Node, Order, WordGraph};

/// A table this small is easier to read than an argument from confluence.
const SMALL_TABLE: usize = 1000;
/// Past this many rules, testing their overlaps is slower than testing a table that is not huge.
const MANY_RULES: usize = 500;
const HUGE_TABLE: usize = 1_500_000;

fn inverse_monoid() -> Limit {
    Limit::method("Derivations and certificates are for monoids, semigroups and groups, not for inverse monoids.")
}

fn rests_on_automatic(limit: Limit) -> Limit {
    limit.with("The answer is proved by an automatic structure, which a certificate cannot hold.")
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
    let alphabet = &presentation.alphabet;
    let (size, complete) = match verdict {
        Verdict::Finite(_, Finiteness::Inverse) => return Err(inverse_monoid()),
        Verdict::Finite(_, Finiteness::Abelian) => {
            let searched = solver.size_by_search(budget)?;
            return prove_size(presentation, solver, &searched, budget);
        }
        Verdict::Finite(_, Finiteness::Automatic) | Verdict::Infinite(Infinity::Automatic { .. }) => {
            let searched = solver.size_by_search(budget).map_err(rests_on_automatic)?;
            return prove_size(presentation, solver, &searched, budget);
        }
        Verdict::Finite(size, Finiteness::Enumeration) => (size.clone(), None),
        Verdict::Finite(size, Finiteness::Completion(complete)) => (size.clone(), Some(complete)),
        Verdict::Infinite(_) if presentation.kind == Kind::InverseMonoid => return Err(inverse_monoid()),
        Verdict::Infinite(infinity) => return prove_infinite(alphabet, infinity),
    };
    let (order, equations) = match complete {
        Some(complete) => (descent(alphabet, complete), complete.system.rules().to_vec()),
        None => (Descent::Shortlex, cayley_graph(solver, budget)?.rules(budget)?),
    };
    let proved = derive_all(presentation, &equations, (order.order(alphabet), UNBOUNDED), budget)?;
    let (mut ledger, goals) = proved.ok_or_else(not_found)?;
    let rules = goals.into_iter().map(|goal| Ok(ledger.record(goal, budget)?.at(0)));
    let mut rules: Vec<Step> = rules.collect::<Result<_, Limit>>()?;
    ledger.prune(&mut rules, budget)?;

    let cells = usize::try_from(&size * alphabet.len()).unwrap_or(usize::MAX);
    let model = match order == Descent::Shortlex && prefers_table(cells, equations.len()) {
        true => Model::Action(Action::unweighted(cayley_graph(solver, budget)?)),
        false => Model::Rewriting(order.clone(), equations),
    };
    Ok(Proof::Finite { size, ledger, order, rules: rules.iter().map(|step| step.by).collect(), model })
}

fn prove_infinite(alphabet: &Alphabet, infinity: &Infinity) -> Result<Proof, Limit> {
    let (model, stem, pump) = match infinity {
        Infinity::Weights(weights) => {
            let heavy = weights.of.iter().position(|weight| weight.as_ref().is_some_and(|w| *w != BigInt::ZERO));
            (weighing(alphabet, weights), vec![], vec![alphabet.letter(heavy.ok_or_else(not_found)?)])
        }
        Infinity::Cycle { complete, stem, cycle } => (rewriting(alphabet, complete), stem.clone(), cycle.clone()),
        Infinity::Cover(Cover { action, weights, pump }) => {
            let action = Action { weights: weights.clone(), ..Action::unweighted(action.clone()) };
            (Model::Action(action), vec![], pump.clone())
        }
        Infinity::Automatic { .. } => return Err(not_found()),
        Infinity::Inverse(_) => return Err(inverse_monoid()),
    };
    Ok(Proof::Infinite { model, stem, pump })
}

/// Proves the comparison that `solver` has given.
pub(crate) fn prove_comparison(
    presentation: &Presentation,
    solver: &mut Solver,
    [u, v]: [&[Letter]; 2],
    comparison: &Comparison,
    budget: &mut Budget,
) -> Result<Proof, Limit> {
    let alphabet = &presentation.alphabet;
    let difference = match comparison {
        _ if presentation.kind == Kind::InverseMonoid => return Err(inverse_monoid()),
        Comparison::Equal(_) => {
            return derive(presentation, u, v, UNBOUNDED, budget)?.map(Proof::Equal).ok_or_else(not_found);
        }
        Comparison::Different(difference) => difference,
    };
    let witness = match difference {
        Difference::NormalForms(complete, ..) => Separation::Model(rewriting(alphabet, complete)),
        Difference::Elements(..) => {
            let graph = cayley_graph(solver, budget)?;
            let rules = graph.rules(budget)?;
            Separation::Model(match prefers_table(graph.node_count() * alphabet.len(), rules.len()) {
                true => Model::Action(Action::unweighted(graph)),
                false => Model::Rewriting(Descent::Shortlex, rules),
            })
        }
        Difference::Automatic(..) => {
            solver.forgo_automatic();
            let searched = solver.equal(u, v, budget).map_err(rests_on_automatic)?;
            return prove_comparison(presentation, solver, [u, v], &searched, budget);
        }
        Difference::Weights(weights) => Separation::Model(weighing(alphabet, weights)),
        Difference::Action(graph) => Separation::Model(Model::Action(Action::unweighted(graph.clone()))),
        Difference::Class { .. } => {
            Separation::Class(finite_class(presentation, [u, v], budget)?.ok_or_else(not_found)?)
        }
        Difference::Inverse(_) => return Err(inverse_monoid()),
    };
    Ok(Proof::Different { u: u.to_vec(), v: v.to_vec(), witness })
}

fn prefers_table(cells: usize, rules: usize) -> bool {
    cells <= SMALL_TABLE || (rules > MANY_RULES && cells <= HUGE_TABLE)
}

fn cayley_graph(solver: &mut Solver, budget: &mut Budget) -> Result<WordGraph, Limit> {
    let monoid = solver.monoid(budget)?.map_err(|_| not_found())?;
    budget.room_for(monoid.right().node_count().saturating_mul(8 * monoid.right().letter_count()))?;
    Ok(monoid.right().clone())
}

fn descent(alphabet: &Alphabet, complete: &Complete) -> Descent {
    match complete.is_shortlex() {
        true => Descent::Shortlex,
        false => Descent::recursive(alphabet, complete.order != Order::recursive(alphabet, false)),
    }
}

fn rewriting(alphabet: &Alphabet, complete: &Complete) -> Model {
    Model::Rewriting(descent(alphabet, complete), complete.system.rules().to_vec())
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
