//! From an expression to an automaton, one part at a time.

use std::rc::Rc;

use super::forms::{self, Shown};
use super::typeset;
use crate::automata::{Input, Piece, Source, State, Term};
use crate::error::Error;
use crate::scenes::catalogue::{Param, View};
use crate::scenes::model::{Action, Line, Panel, Scene, Tone, Vertex};
use crate::scenes::script::Script;
use crate::scenes::{Context, text};

pub(crate) fn view(cx: &mut Context) -> Result<Scene, Error> {
    let input = forms::input(cx)?;
    if forms::is_ordinary(&input) {
        return Ok(Scene::new("This view builds an automaton from an expression. Your input is an automaton already.")
            .main(forms::nondeterministic(cx)?.plain("Automaton"))
            .button("Turn it into an expression", Action::view(View::Expression)));
    }
    cx.play(|budget| {
        let (shown, pieces) = forms::thompson(&input, budget)?;
        let typed = if matches!(input.source, Source::Expression(_)) { 0 } else { input.automaton.names.len() };
        let building = Building { shown, pieces, typed, input: Rc::clone(&input) };
        Ok(Script::new(building.pieces.len() + 1, move |step| building.scene(step)))
    })
}

struct Building {
    input: Rc<Input>,
    shown: Rc<Shown>,
    pieces: Vec<Piece>,
    /// How many states come from the input.
    typed: usize,
}

impl Building {
    fn expression(&self, piece: &Piece) -> String {
        typeset::expression(&self.shown.alphabet, &self.input.automaton.terms, piece.expression, 40)
    }

    fn explanation(&self, piece: &Piece) -> String {
        let name = |state| self.shown.name(state);
        let (whole, start, end) = (
            self.expression(piece),
            self.shown.marked_name(Tone::Active, piece.start),
            self.shown.marked_name(Tone::Active, piece.end),
        );
        let part = |place: usize| &self.pieces[piece.parts[place]];
        let back = || format!("one goes back from {} to {} to repeat it", name(part(0).end), name(part(0).start));
        let around = || format!("ε-arrows put {} between the new states {start} and {end}", self.expression(part(0)));
        let how = match self.input.automaton.terms.term(piece.expression) {
            Term::Empty => format!("no arrow leads from {start} to {end}"),
            Term::Epsilon | Term::Letter(_) => format!("one arrow leads from {start} to {end}"),
            Term::Union(..) => {
                let (first, second) = (self.expression(part(0)), self.expression(part(1)));
                format!(
                    "ε-arrows from the new state {start} choose {first} or {second}, and both lead on to the new state {end}"
                )
            }
            Term::Product(..) => {
                let (first, second) = (self.expression(part(0)), self.expression(part(1)));
                format!(
                    "an ε-arrow from {} to {} joins the end of {first} to the start of {second}",
                    name(part(0).end),
                    name(part(1).start)
                )
            }
            Term::Star(_) => format!("{}; {}, and one from {start} to {end} skips it", around(), back()),
            Term::Plus(_) => format!("{}, and {}", around(), back()),
            Term::Power(_, n) => {
                format!("ε-arrows join {n} copies of {} in a row, from {start} to {end}", self.expression(part(0)))
            }
        };
        let place = piece.between.map_or(String::new(), |(from, to)| {
            format!(" This takes the place of the arrow from {} to {}.", name(from), name(to))
        });
        format!("For {}, {how}.{place}", text::mark(Tone::Active, &whole))
    }

    fn scene(&self, step: usize) -> Scene {
        let shown = &self.shown;
        let (built, current) =
            (&self.pieces[..step.min(self.pieces.len())], step.checked_sub(1).and_then(|last| self.pieces.get(last)));
        let (mut exists, mut is_whole) = (vec![false; shown.nfa().state_count()], vec![true; built.len()]);
        exists[..self.typed].fill(true);
        for piece in built {
            (exists[piece.start.index()], exists[piece.end.index()]) = (true, true);
            piece.parts.iter().for_each(|&part| is_whole[part] = false);
        }
        let loose: Vec<&Piece> = built
            .iter()
            .zip(is_whole)
            .filter(|(piece, whole)| *whole && piece.between.is_none())
            .map(|pair| pair.0)
            .collect();
        let last_arrow = |piece: &Piece| piece.arrows.end + if piece.between.is_some() { 2 } else { 0 };
        let drawn = built.last().map_or(self.pieces[0].arrows.start, last_arrow);
        let focus: Vec<State> = current.iter().flat_map(|piece| [piece.start, piece.end]).collect();
        let mark = |state: State, vertex: Vertex| match state {
            _ if !exists[state.index()] => vertex.tone(Tone::Dim),
            _ if state.index() < self.typed => vertex,
            _ => Vertex { accepting: loose.iter().any(|piece| piece.end == state), ..vertex }
                .tone(forms::tone_in(state, &[(&focus, Tone::Active)])),
        };
        let graph = shown.graph(&focus, &mark, &|arrow, _| match current {
            _ if arrow >= drawn => Tone::Dim,
            Some(piece) if arrow >= piece.arrows.start => Tone::Active,
            _ => Tone::Plain,
        });
        let states = text::count(shown.nfa().state_count(), "state");
        let scene = match current {
            Some(piece) => Scene::new(self.explanation(piece)),
            None if step == 0 => Scene::new(
                "Each part of an expression gets an automaton with one start state and one accept state, from the letters outwards.",
            ),
            None => {
                let sentence =
                    format!("The automaton is finished, with {states}. It accepts just the words of the language.");
                let onward = Action::view(View::Subsets).and(Param::Start, "thompson");
                shown.offer(
                    Scene::new(sentence).button("Make it deterministic", onward),
                    "Edit as arrows",
                    View::Automaton,
                )
            }
        };
        let line = |(place, piece): (usize, &Piece)| {
            let tone = match (place + 1).cmp(&step) {
                std::cmp::Ordering::Less => Tone::Plain,
                std::cmp::Ordering::Equal => Tone::Active,
                std::cmp::Ordering::Greater => Tone::Dim,
            };
            let ends = format!("{} to {}", shown.name(piece.start), shown.name(piece.end));
            Line::new(self.expression(piece)).aside(ends).tone(tone).action(Action::default().at_step(place as u32 + 1))
        };
        let parts = self.pieces.iter().enumerate().skip(step.saturating_sub(30)).take(60).map(line);
        scene.main(shown.panel("Nondeterministic automaton", graph)).side(Panel::lines("Parts", parts).extra())
    }
}
