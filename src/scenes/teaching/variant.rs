//! The `variant` views. From the author's exercise, a random walk of small edits leads to another of like size.
//! The parameter `exercise` names the view, and `seed` the student. The scene's button opens the result.

use std::rc::Rc;

use super::edits::{self, Random};
use super::{Exercise, drawn, no_exercise};
use crate::automata::{Direction, Input, Nfa, State};
use crate::budget::Budget;
use crate::error::{Error, InputError, Limit, Resource};
use crate::presentation::Presentation;
use crate::scenes::catalogue::{Param, View};
use crate::scenes::declare::Draw;
use crate::scenes::model::{Action, Body, Scene};
use crate::scenes::{Context, SceneRequest, automata, enumeration, inverse, rewriting, text};
use crate::words::{Alphabet, Word};

/// Nobody does more by hand.
const MOST_MOVES: usize = 400;
/// For the author's exercise, and for all candidates together: some tenths of a second, and a few seconds.
const MODEL_WORK: u64 = 50_000_000;
const WALK_WORK: u64 = 500_000_000;
/// After this many steps of the walk, little is left of where it began.
const STEPS: usize = 24;
const MOST_CANDIDATES: usize = 1200;
/// One edit alone seldom keeps a group finite and large.
const MOST_EDITS: usize = 3;

/// How large an exercise is.
#[derive(Clone, Copy)]
struct Size {
    /// When the hints are followed.
    moves: usize,
    /// The nodes, rows or rules of the result. It keeps out the presentations that merely collapse.
    result: usize,
}

fn is_near(value: usize, model: usize, percent: usize) -> bool {
    value.abs_diff(model) <= (model * percent / 100).max(1)
}

impl Size {
    fn is_like(self, model: Self) -> bool {
        self.moves > 0 && is_near(self.moves, model.moves, 20) && is_near(self.result, model.result, 35)
    }
}

/// Nothing if it takes more than `most` moves.
fn size(draw: Draw, exercise: &Exercise, most: usize, budget: &mut Budget) -> Result<Option<Size>, Error> {
    let request = SceneRequest { rehearsal: Some(most), ..exercise.request(Vec::new()) };
    let scene = drawn(draw, &request, budget)?;
    let question = scene.question.as_ref().ok_or_else(no_exercise)?;
    let result = scene.main.iter().map(|panel| match &panel.body {
        Body::Graph(graph) => graph.nodes.len(),
        Body::Table(table) => table.rows.len(),
        Body::Lines { lines } => lines.len(),
        _ => 0,
    });
    Ok(question.prompt.is_none().then(|| Size { moves: question.accepted.len(), result: result.sum() }))
}

/// As [`size`], and nothing too if the exercise is unsuited or takes more than `work`.
fn size_within(
    draw: Draw,
    exercise: &Exercise,
    most: usize,
    work: u64,
    budget: &mut Budget,
) -> Result<Option<Size>, Limit> {
    let found = budget.at_most(work, |budget| match size(draw, exercise, most, budget) {
        Err(Error::Limit(limit)) if limit.resource != Resource::Method => Err(limit),
        outcome => Ok(outcome.ok().flatten()),
    })?;
    Ok(found.flatten())
}

/// The part of an exercise that varies.
trait Subject: Clone {
    fn edit(&mut self, random: &mut Random);

    /// The author's exercise with this in it, if that is fit to be set.
    fn exercise(&self, model: &Exercise, budget: &mut Budget) -> Result<Option<Exercise>, Limit>;
}

fn walk<S: Subject>(cx: &mut Context, view: View, draw: Draw, start: S) -> Result<Scene, Error> {
    let mut random = Random::seeded(cx.param(Param::Seed).unwrap_or(""));
    let SceneRequest { lab, input, mut params, .. } = cx.request.clone();
    params.retain(|name, _| name != Param::Seed.name() && name != Param::Exercise.name());
    let model = Exercise { lab, view: view.name().to_owned(), input, params };
    let budget = &mut *cx.budget;

    let began = budget.work();
    let Some(goal) = size_within(draw, &model, MOST_MOVES, MODEL_WORK, budget)?.filter(|size| size.moves > 0) else {
        let advice = format!("Only an exercise that takes from 1 to {MOST_MOVES} moves can be varied.");
        return Err(InputError::new(advice).into());
    };
    // A candidate that takes much more work is not of like size.
    let work = 4 * (budget.work() - began) + 20_000;
    let original = start.exercise(&model, budget)?;

    let mut current = start;
    let mut found = None;
    let mut steps = 0;
    for _ in 0..MOST_CANDIDATES {
        let mut candidate = current.clone();
        (0..=random.below(MOST_EDITS)).for_each(|_| candidate.edit(&mut random));
        let exercise = candidate.exercise(&model, budget)?;
        let Some(exercise) = exercise.filter(|exercise| Some(exercise) != original.as_ref()) else { continue };
        let size = size_within(draw, &exercise, goal.moves + goal.moves / 5 + 1, work, budget)?;
        if let Some(size) = size.filter(|size| size.is_like(goal)) {
            current = candidate;
            found = Some((exercise, size));
            steps += 1;
        }
        if steps == STEPS || budget.work() - began > WALK_WORK {
            break;
        }
    }
    let (exercise, size) = found
        .ok_or_else(|| InputError::new("No other exercise of like size was found. Start from a different one."))?;
    let sentence = format!("It takes {}, and the author’s {}.", text::count(size.moves, "move"), goal.moves);
    let open = Action { params: Some(exercise.params), ..Action::input(exercise.input) };
    Ok(Scene::new(sentence).button("Open it", open))
}

#[derive(Clone)]
struct Relations {
    presentation: Presentation,
    authors: Rc<Presentation>,
}

fn letters_in(presentation: &Presentation) -> usize {
    presentation.relations.iter().map(|(left, right)| left.len() + right.len()).sum()
}

impl Subject for Relations {
    fn edit(&mut self, random: &mut Random) {
        edits::edit_presentation(&mut self.presentation, random);
    }

    fn exercise(&self, model: &Exercise, budget: &mut Budget) -> Result<Option<Exercise>, Limit> {
        let letters = letters_in(&self.presentation);
        budget.spend(letters.saturating_mul(self.presentation.relations.len()))?;
        let is_fit = is_near(letters, letters_in(&self.authors), 35)
            && edits::is_tidy(&self.presentation, &self.authors.relations);
        Ok(is_fit.then(|| Exercise { input: self.presentation.to_string(), ..model.clone() }))
    }
}

pub(in crate::scenes) fn of_presentation(cx: &mut Context) -> Result<Scene, Error> {
    let (view, draw): (View, Draw) = match View::named(&cx.request.lab, cx.param(Param::Exercise).unwrap_or("")) {
        Some(view @ View::NodeMerge) => (view, enumeration::node_merge::view),
        Some(view @ View::ToddCoxeter) => (view, enumeration::todd_coxeter::view),
        Some(view @ View::KnuthBendix) => (view, rewriting::knuth_bendix::view),
        _ => return Err(no_exercise()),
    };
    let authors = cx.presentation()?;
    walk(cx, view, draw, Relations { presentation: (*authors).clone(), authors })
}

/// The word whose Munn tree is pruned. The relator stays.
#[derive(Clone)]
struct Pruned {
    alphabet: Alphabet,
    word: Word,
    /// Of the author's word.
    length: usize,
}

impl Subject for Pruned {
    fn edit(&mut self, random: &mut Random) {
        edits::edit_word(&mut self.word, &self.alphabet, random);
    }

    fn exercise(&self, model: &Exercise, _: &mut Budget) -> Result<Option<Exercise>, Limit> {
        let mut exercise = model.clone();
        exercise.params.insert(Param::U.into(), self.alphabet.spell(&self.word));
        Ok(is_near(self.word.len(), self.length, 35).then_some(exercise))
    }
}

pub(in crate::scenes) fn of_word(cx: &mut Context) -> Result<Scene, Error> {
    let monoid = cx.presentation()?;
    let [default, _] = inverse::default_words(&monoid.alphabet);
    let typed = cx.param(Param::U).unwrap_or(&default);
    let word = cx.word(&monoid, Param::U, typed)?;
    walk(
        cx,
        View::Pruning,
        inverse::pruning::view,
        Pruned { alphabet: monoid.alphabet.clone(), length: word.len(), word },
    )
}

#[derive(Clone)]
struct Arrows {
    nfa: Nfa,
    alphabet: Alphabet,
    names: Vec<String>,
    /// The author's is, or is not.
    is_deterministic: bool,
}

impl Subject for Arrows {
    fn edit(&mut self, random: &mut Random) {
        edits::edit_automaton(&mut self.nfa, &self.alphabet, random);
    }

    fn exercise(&self, model: &Exercise, budget: &mut Budget) -> Result<Option<Exercise>, Limit> {
        let Self { nfa, alphabet, names, .. } = self;
        let is_connected = nfa.distances(&nfa.starts, Direction::Forwards, budget)?.iter().all(Option::is_some);
        let is_fit = is_connected && nfa.as_dfa(budget)?.is_some() == self.is_deterministic;
        let name = |state: State| names[state.index()].clone();
        Ok(is_fit.then(|| Exercise { input: nfa.to_named_arrows(alphabet, &name), ..model.clone() }))
    }
}

pub(in crate::scenes) fn of_automaton(cx: &mut Context) -> Result<Scene, Error> {
    let given = Input::read(cx.input(), None, cx.budget)?.automaton;
    let nfa = given.to_nfa(cx.budget)?;
    // An expression adds states that have no names.
    let is_named = given.names.len() == nfa.state_count();
    let names = if is_named { given.names } else { nfa.states().map(|state| state.index().to_string()).collect() };
    let is_deterministic = nfa.as_dfa(cx.budget)?.is_some();
    walk(cx, View::Subsets, automata::subsets::view, Arrows { nfa, alphabet: given.alphabet, names, is_deterministic })
}
