//! The Myhill–Nerode classes: two words lead to one state of the minimal automaton, or a suffix tells them apart.

use super::forms::{self, Shown, tone_in};
use super::typeset;
use crate::automata::{Dfa, LeastWords, State, spell_word};
use crate::budget::Budget;
use crate::error::{Error, Limit};
use crate::scenes::catalogue::Param;
use crate::scenes::model::{Action, Cell, Panel, Scene, Strip, Table, Tone, Vertex};
use crate::scenes::{Context, text};
use crate::words::Word;

const MOST_TABULATED: usize = 16;

/// The least suffix that tells each state from each earlier one.
pub(super) struct Suffixes(Vec<Vec<Option<Word>>>);

impl Suffixes {
    /// Nothing if the table would be empty or too large.
    pub(super) fn new(dfa: &Dfa, budget: &mut Budget) -> Result<Option<Self>, Limit> {
        if !(2..=MOST_TABULATED).contains(&dfa.state_count()) {
            return Ok(None);
        }
        let mut rows = vec![Vec::new(); dfa.state_count()];
        for q in dfa.graph.nodes() {
            for p in dfa.graph.nodes().take(q.index()) {
                rows[q.index()].push(dfa.separating_word(p, q, budget)?);
            }
        }
        Ok(Some(Self(rows)))
    }

    pub(super) fn table(&self, shown: &Shown, mark: &dyn Fn(State, State, Cell) -> Cell) -> Panel {
        let columns = shown.nfa().states().take(self.0.len() - 1);
        let mut table = Table::new([String::new()].into_iter().chain(columns.clone().map(|state| shown.name(state))));
        for q in shown.nfa().states().skip(1) {
            let cell = |p: State| match self.0[q.index()].get(p.index()) {
                Some(suffix) => {
                    mark(p, q, Cell::new(suffix.as_ref().map_or(String::new(), |suffix| shown.word(suffix))))
                }
                None => Cell::new(""),
            };
            table.row([Cell::new(shown.name(q))].into_iter().chain(columns.clone().map(cell)));
        }
        Panel::new("Suffixes that tell states apart", table)
    }
}

pub(crate) fn view(cx: &mut Context) -> Result<Scene, Error> {
    let minimal = forms::minimal(cx)?;
    let (dfa, shown) = (&*minimal.dfa, &minimal.shown);
    let least = LeastWords::new(&dfa.graph, cx.budget)?;
    let spelt = |state| spell_word(&shown.alphabet, &least.word(state));
    // Two states that agree on the empty word need a suffix that is worth seeing.
    let firsts = || dfa.graph.nodes().take(4);
    let alike = firsts().find_map(|q| {
        Some((firsts().take(q.index()).find(|p| dfa.accepting[p.index()] == dfa.accepting[q.index()])?, q))
    });
    let (p, q) = alike.unwrap_or((State::ROOT, State::new(dfa.state_count().min(2) - 1)));
    let (u, v) = (cx.text(Param::U, "First word", &spelt(p)), cx.text(Param::V, "Second word", &spelt(q)));
    let (u, v) = (forms::word(cx, &shown.alphabet, Param::U, &u)?, forms::word(cx, &shown.alphabet, Param::V, &v)?);
    let [p, q] = [&u, &v].map(|word| dfa.graph.walk(State::ROOT, word).unwrap_or(State::ROOT));
    let suffix = dfa.separating_word(p, q, cx.budget)?;

    let (first, second) = (text::mark(Tone::Active, &shown.word(&u)), text::mark(Tone::Second, &shown.word(&v)));
    let sentence = match &suffix {
        None => format!(
            "{first} and {second} both lead to the state {}, so no suffix tells them apart.",
            shown.marked_name(Tone::Active, p)
        ),
        Some(suffix) => {
            let [with_u, with_v] = [&u, &v].map(|word| {
                let whole = [&word[..], suffix].concat();
                format!("{} is {}", shown.word(&whole), typeset::verdict(dfa.accepts(&whole)))
            });
            let (p, q) = (shown.marked_name(Tone::Active, p), shown.marked_name(Tone::Second, q));
            format!(
                "{first} leads to {p} and {second} to {q}. The suffix {} tells them apart: {with_u}, but {with_v}.",
                shown.word(suffix)
            )
        }
    };
    let suffix = suffix.unwrap_or_default();
    let (from_p, from_q) = (forms::path(dfa, p, &suffix), forms::path(dfa, q, &suffix));
    let mark = |state, vertex| {
        let vertex = Vertex { caption: Some(shown.word(&least.word(state))), ..vertex };
        let vertex = vertex.tone(tone_in(state, &[(&[p], Tone::Active), (&[q], Tone::Second)]));
        vertex.action(Action::set(Param::U, spelt(q)).and(Param::V, spelt(state)))
    };
    let graph =
        shown.graph(&[p, q], &mark, &|_, arrow| tone_in(arrow, &[(&from_p, Tone::Active), (&from_q, Tone::Second)]));
    let strip = |word: &Word, tone| {
        let whole = [&word[..], &suffix].concat();
        let strip = typeset::strip("", &shown.alphabet, &whole, word.len(), &[(0..word.len(), tone)]);
        let offset = u.len().max(v.len()).min(20).saturating_sub(word.len());
        Strip { offset, aside: typeset::verdict(dfa.accepts(&whole)), ..strip }
    };
    let mut panel = shown.panel("Minimal automaton", graph);
    panel
        .note
        .get_or_insert("Beside each state is the first word that reaches it. Choose two states in turn.".to_owned());
    let mut scene = Scene::new(sentence)
        .main(panel)
        .under(Panel::new("With the suffix", vec![strip(&u, Tone::Active), strip(&v, Tone::Second)]));
    if let Some(suffixes) = Suffixes::new(dfa, cx.budget)? {
        scene = scene.side(
            suffixes
                .table(shown, &|x, y, cell| {
                    let tone = if (x, y) == (p.min(q), p.max(q)) { Tone::Active } else { Tone::Plain };
                    cell.tone(tone).action(Action::set(Param::U, spelt(x)).and(Param::V, spelt(y)))
                })
                .extra(),
        );
    }
    Ok(scene)
}
