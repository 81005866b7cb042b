//! The growth series of a Coxeter group, from its finite parabolic subgroups.
//!
//! A finite group has the series ∏ [d] over its degrees, where [d] = 1 + t + … + t^(d−1). For any group, 1/W(t) is the
//! sum of ± t^N / W_J(t) over the sets J of generators of finite groups, where N is the degree of W_J and the sign
//! goes by the size of J: Steinberg, "Endomorphisms of linear algebraic groups" (1968).

use num_bigint::{BigInt, BigUint};

use super::diagram::Diagram;
use crate::budget::Budget;
use crate::error::Limit;

/// Coefficients from the constant up. Those past the length that was asked for are dropped.
type Series = Vec<BigInt>;

/// How many times each degree occurs.
type Degrees = Vec<usize>;

pub(super) fn growth(diagram: &Diagram, up_to: usize, budget: &mut Budget) -> Result<Vec<BigUint>, Limit> {
    let mut series = vec![BigInt::from(1)];
    for component in diagram.components() {
        if let Some(finite) = diagram.finite_type(&component) {
            for degree in finite.degrees {
                multiply(&mut series, degree, up_to, budget)?;
            }
            continue;
        }
        let parabolics = parabolics(diagram, &component, up_to, budget)?;
        let mut common = Degrees::new();
        for (degrees, _) in &parabolics {
            common.resize(common.len().max(degrees.len()), 0);
            common.iter_mut().zip(degrees).for_each(|(most, &times)| *most = times.max(*most));
        }
        let mut denominator = Series::new();
        for (degrees, count) in parabolics {
            let mut term = vec![BigInt::ZERO; reflections(&degrees)];
            term.push(count.into());
            multiply_by_rest(&mut term, [&common, &degrees], up_to, budget)?;
            denominator.resize(denominator.len().max(term.len()), BigInt::ZERO);
            denominator.iter_mut().zip(term).for_each(|(sum, term)| *sum += term);
        }
        multiply_by_rest(&mut series, [&common, &[]], up_to, budget)?;
        series.resize(up_to + 1, BigInt::ZERO);
        for length in 1..=up_to {
            let (known, rest) = series.split_at_mut(length);
            for (factor, earlier) in denominator[1..].iter().zip(known.iter().rev()) {
                budget.spend(work(earlier))?;
                rest[0] -= factor * earlier;
            }
        }
    }
    series.resize(up_to + 1, BigInt::ZERO);
    Ok(series.into_iter().map(|count| count.into_parts().1).collect())
}

/// The degrees of the finite parabolic subgroups that matter up to a length, each with the sum of their signs.
fn parabolics(
    diagram: &Diagram,
    component: &[usize],
    up_to: usize,
    budget: &mut Budget,
) -> Result<Vec<(Degrees, i64)>, Limit> {
    let mut found: Vec<(Degrees, i64)> = Vec::new();
    // Sets of generators, each with the generators that may still be added to it.
    let mut waiting = vec![(Vec::new(), component)];
    'sets: while let Some((set, later)) = waiting.pop() {
        budget.spend(100 + 10 * set.len() * set.len())?;
        let mut degrees = Degrees::new();
        for part in diagram.components_of(set.clone()) {
            let Some(finite) = diagram.finite_type(&part) else { continue 'sets };
            for degree in finite.degrees {
                degrees.resize(degrees.len().max(degree + 1), 0);
                degrees[degree] += 1;
            }
        }
        if reflections(&degrees) > up_to {
            continue;
        }
        let sign = if set.len() % 2 == 0 { 1 } else { -1 };
        match found.binary_search_by(|(known, _)| known.cmp(&degrees)) {
            Ok(place) => found[place].1 += sign,
            Err(place) => found.insert(place, (degrees, sign)),
        }
        waiting.extend((0..later.len()).map(|place| ([&set[..], &[later[place]]].concat(), &later[place + 1..])));
    }
    Ok(found)
}

fn reflections(degrees: &[usize]) -> usize {
    degrees.iter().enumerate().map(|(degree, times)| degree.saturating_sub(1) * times).sum()
}

/// Multiplies by [d] for each degree d of `all` that is not among `taken`.
fn multiply_by_rest(
    series: &mut Series,
    [all, taken]: [&[usize]; 2],
    up_to: usize,
    budget: &mut Budget,
) -> Result<(), Limit> {
    for (degree, &times) in all.iter().enumerate() {
        for _ in taken.get(degree).copied().unwrap_or(0)..times {
            multiply(series, degree, up_to, budget)?;
        }
    }
    Ok(())
}

/// Multiplies by [degree], as (1 − t^degree) / (1 − t).
fn multiply(series: &mut Series, degree: usize, up_to: usize, budget: &mut Budget) -> Result<(), Limit> {
    series.resize((series.len() + degree - 1).min(up_to + 1), BigInt::ZERO);
    for place in (degree..series.len()).rev() {
        series[place] = &series[place] - &series[place - degree];
    }
    for place in 1..series.len() {
        budget.spend(2 * work(&series[place]))?;
        series[place] = &series[place] + &series[place - 1];
    }
    Ok(())
}

fn work(number: &BigInt) -> usize {
    10 + number.bits() as usize / 32
}
