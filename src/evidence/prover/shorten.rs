//! Shorter derivations in a group: first fewer uses of the relations, then fewer inverses inserted and cancelled.

use super::areas::{Areas, Conjugate, Origin, least_rotation};
use super::derive::{QUICK, derive};
use crate::budget::Budget;
use crate::error::Limit;
use crate::evidence::derivation::Derivation;
use crate::evidence::ledger::{Citation, Fact, Ledger, undo};
use crate::evidence::van_kampen::Diagram;
use crate::presentation::{Kind, Presentation};
use crate::words::{Letter, Word, invert};

/// The search for less area has this much work for each use of a relation that it might save, up to about a tenth of
/// a second. All the rest together has a few times that.
const WORK_PER_USE: u64 = 200_000;
const MOST_GLUING: u64 = 12_000_000;
const MOST_WORK: u64 = 60_000_000;
/// Past this area a derivation has too many letters to be written out.
const MOST_AREA: u64 = 20_000;
/// A longer derivation is easier to read with its lemmas.
const MOST_PLAIN_STEPS: usize = 40;
/// Lemmas are nested at most as deep as the area, and each takes a call.
const MOST_AREA_FOR_LEMMAS: u64 = 500;

impl Derivation {
    /// The proof without lemmas, in as few steps as can soon be found. Nothing if it is too long to write out.
    pub(crate) fn shortened(&self, presentation: &Presentation, budget: &mut Budget) -> Result<Option<Self>, Limit> {
        let areas = self.areas(presentation, budget)?;
        self.plain(presentation, areas.as_ref().map(|(areas, _)| areas), budget)
    }

    /// Without lemmas if that leaves few steps, and otherwise with short relators as lemmas, or else as it is.
    pub(crate) fn readable(self, presentation: &Presentation, budget: &mut Budget) -> Result<Self, Limit> {
        let areas = self.areas(presentation, budget)?;
        let plain = self.plain(presentation, areas.as_ref().map(|(areas, _)| areas), budget)?;
        if let Some(plain) = plain.filter(|plain| plain.goal.steps.len() <= MOST_PLAIN_STEPS) {
            return Ok(plain);
        }
        let Some((areas, ..=MOST_AREA_FOR_LEMMAS)) = areas else { return Ok(self) };
        let mut ledger = Ledger::new(presentation, budget)?;
        let goal = with_lemmas(&areas, [&self.goal.left, &self.goal.right], &mut ledger, budget)?;
        Self::new(ledger, goal, budget)
    }

    /// What a search has found in a group, and the area of the goal by then.
    fn areas(&self, group: &Presentation, budget: &mut Budget) -> Result<Option<(Areas, u64)>, Limit> {
        if group.kind != Kind::Group {
            return Ok(None);
        }
        let found = budget.at_most(MOST_WORK, |budget| {
            let mut areas = Areas::default();
            for (number, (u, v)) in group.relations.iter().enumerate() {
                areas.add_relation(quotient(u, v), Citation::new(number), budget)?;
            }
            let area = self.add_to(&mut areas, budget)?;
            areas.saturate(area, area.saturating_mul(WORK_PER_USE).min(MOST_GLUING), budget)?;
            self.add_to(&mut areas, budget).map(|area| (areas, area))
        })?;
        Ok(found.filter(|(_, area)| *area <= MOST_AREA))
    }

    fn plain(&self, group: &Presentation, areas: Option<&Areas>, budget: &mut Budget) -> Result<Option<Self>, Limit> {
        let plain = self.written_out(budget)?;
        let Some(areas) = areas else { return Ok(plain) };
        let other = budget.at_most(MOST_WORK, |budget| self.face_by_face(group, areas, budget))?.flatten();
        Ok([plain, other].into_iter().flatten().min_by_key(|derivation| derivation.goal.steps.len()))
    }

    /// A diagram folds away the faces that undo each other, and gives an order in which each lies on the boundary.
    fn face_by_face(&self, group: &Presentation, areas: &Areas, budget: &mut Budget) -> Result<Option<Self>, Limit> {
        let Fact { left, right, .. } = &self.goal;
        let ledger = Ledger::new(group, budget)?;
        let mut before = quotient(left, right);
        let goal = across(&ledger, [&before, &[]], &areas.conjugates(&before, budget)?, budget)?;
        let diagram = Diagram::new(&Self { ledger: ledger.clone(), goal }, budget)?;
        budget.spend(diagram.faces.len().saturating_mul(diagram.darts.len()))?;
        let mut faces = Vec::new();
        for (_, front) in diagram.filling() {
            let after = diagram.spelling(front);
            faces.extend(areas.conjugates(&quotient(&before, &after), budget)?);
            before = after;
        }
        let goal = across(&ledger, [left, right], &faces, budget)?;
        Self { ledger, goal }.written_out(budget)
    }

    /// Enters each lemma and the goal as the product of its steps. Returns the area of the goal.
    fn add_to(&self, areas: &mut Areas, budget: &mut Budget) -> Result<u64, Limit> {
        let mut area = 0;
        for fact in self.ledger.lemmas().iter().chain([&self.goal]) {
            let (mut word, mut parts) = (fact.left.clone(), Vec::new());
            for &step in &fact.steps {
                let (prefix, (old, new)) = (&word[..step.position()], self.ledger.sides(step.by));
                budget.spend(20 + 4 * word.len())?;
                parts.push(quotient(&[prefix, old].concat(), &[prefix, new].concat()));
                self.ledger.apply(step, &mut word);
            }
            area = areas.add_product(parts, budget)?;
        }
        Ok(area)
    }
}

fn quotient(u: &[Letter], v: &[Letter]) -> Word {
    [u, &invert(v)].concat()
}

/// The steps from u to v, with each glued relator that they need as a lemma of the ledger.
fn with_lemmas(areas: &Areas, [u, v]: [&[Letter]; 2], ledger: &mut Ledger, budget: &mut Budget) -> Result<Fact, Limit> {
    let parts = match areas.origin(&quotient(u, v), budget)? {
        Origin::Relation(conjugate) => return across(ledger, [u, v], &[conjugate], budget),
        Origin::Parts(parts) => parts,
    };
    let mut conjugates = Vec::new();
    for part in parts {
        let relator = least_rotation(&part, budget)?;
        if let Origin::Relation(conjugate) = areas.origin(&part, budget)? {
            conjugates.push(conjugate);
        } else if !relator.is_empty() {
            let known = ledger.lemmas().iter().position(|lemma| lemma.left == relator);
            let lemma = match known {
                Some(place) => Citation::new(ledger.axioms().len() + place),
                None => {
                    with_lemmas(areas, [&relator, &[]], ledger, budget).and_then(|fact| ledger.record(fact, budget))?
                }
            };
            conjugates.push(Conjugate::new(&part, lemma, &relator));
        }
    }
    across(ledger, [u, v], &conjugates, budget)
}

/// The steps from u to v, where uv⁻¹ is the product of the conjugates.
fn across(
    ledger: &Ledger,
    [u, v]: [&[Letter]; 2],
    conjugates: &[Conjugate],
    budget: &mut Budget,
) -> Result<Fact, Limit> {
    let (mut steps, mut back) = (Vec::new(), Vec::new());
    let mut word = ledger.cancel(u, &mut steps);
    for Conjugate { conjugator, relation } in conjugates {
        budget.spend(50 + 8 * (word.len() + conjugator.len()))?;
        word = ledger.cross(&word, conjugator, *relation, &mut steps);
    }
    ledger.cancel(v, &mut back);
    steps.extend(undo(&back));
    Ok(Fact { left: u.to_vec(), right: v.to_vec(), steps })
}

/// For a trivial monoid or group, a derivation of x = 1 for each generator, the easy ones first. Each may cite those
/// before it, as relations after the typed ones. Nothing if one is not found within about `work`.
pub(crate) fn collapse(
    presentation: &Presentation,
    work: u64,
    budget: &mut Budget,
) -> Result<Option<Vec<Derivation>>, Limit> {
    let alphabet = &presentation.alphabet;
    let mut known = presentation.clone();
    let mut left: Word = (0..alphabet.generators().len()).map(|generator| alphabet.letter(generator)).collect();
    let mut derivations = Vec::new();
    'generators: while !left.is_empty() {
        for (place, work) in (0..left.len()).map(|place| (place, QUICK)).chain([(0, work)]) {
            let Some(found) = derive(&known, &[left[place]], &[], work, budget)? else { continue };
            derivations.push(found.readable(&known, budget)?);
            known.relations.push((vec![left.remove(place)], Word::new()));
            continue 'generators;
        }
        return Ok(None);
    }
    Ok(Some(derivations))
}
