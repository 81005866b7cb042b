//! Automata, expressions and words as the text that the editor reads.

use rustc_hash::FxHashMap;

use super::read::{quoted, starts_with_keyword};
use super::{Expression, Generalised, Nfa, State, Style, Terms};
use crate::words::{Alphabet, Letter};

/// A state's name ends at a hyphen.
fn state_name(name: &str) -> String {
    let text = quoted(name);
    if text == name && name.contains('-') { format!("\"{name}\"") } else { text }
}

fn gap(alphabet: &Alphabet) -> &'static str {
    if alphabet.has_inverses() || alphabet.generators().iter().any(|name| name.chars().count() > 1) { " " } else { "" }
}

pub(crate) fn spell(terms: &Terms, expression: Expression, alphabet: &Alphabet) -> String {
    let letter = |letter| quoted(&alphabet.name(letter));
    let raised = |exponent: &str| match exponent {
        "*" => "*".to_owned(),
        "+" => "^+".to_owned(),
        _ => format!("^{{{exponent}}}"),
    };
    let gap = if terms.is_simple(expression) { "" } else { gap(alphabet) };
    terms.print(expression, usize::MAX, &Style { alphabet, letter: &letter, raised: &raised, gap, bar: "|" })
}

pub(crate) fn spell_word(alphabet: &Alphabet, word: &[Letter]) -> String {
    let letters: Vec<String> = word.iter().map(|&letter| quoted(&alphabet.name(letter))).collect();
    if word.is_empty() { "ε".to_owned() } else { letters.join(gap(alphabet)) }
}

fn line(keyword: &str, items: &mut dyn Iterator<Item = String>) -> String {
    format!("{keyword} {}", items.collect::<Vec<_>>().join(", ")).trim_end().to_owned() + "\n"
}

fn alphabet_line(alphabet: &Alphabet) -> String {
    if alphabet.len() == 0 {
        return String::new();
    }
    line("alphabet", &mut alphabet.letters().map(|letter| quoted(&alphabet.name(letter))))
}

/// `states` gives the start and accept states. Labels between the same two states share a line.
fn listing(
    alphabet: &Alphabet,
    states: &Nfa,
    name: &dyn Fn(State) -> String,
    arrows: &mut dyn Iterator<Item = (State, String, State)>,
) -> String {
    let (mut lines, mut places) = (Vec::<(State, String, State)>::new(), FxHashMap::default());
    for (from, label, to) in arrows {
        let place = *places.entry((from.0, to.0)).or_insert(lines.len());
        match lines.get_mut(place) {
            Some((_, labels, _)) => *labels += &format!(", {label}"),
            None => lines.push((from, label, to)),
        }
    }
    // The reader numbers states as it meets them, so a list is needed only if that would give another order.
    let mut mentions = states.starts.iter().copied().chain(lines.iter().flat_map(|line| [line.0, line.2]));
    let met = mentions.try_fold(0, |met: usize, state| (state.index() <= met).then(|| met.max(state.index() + 1)));
    let name = |state| state_name(&name(state));
    let mut text = alphabet_line(alphabet);
    if met != Some(states.state_count()) {
        text += &line("states", &mut states.states().map(name));
    }
    text += &line("start", &mut states.starts.iter().map(|&state| name(state)));
    text += &line("accept", &mut states.accept_states().into_iter().map(name));
    for (from, labels, to) in lines {
        text += &format!("{} -{labels}-> {}\n", name(from), name(to));
    }
    text
}

impl Nfa {
    /// The automaton typed as arrows, with numbers for its states.
    pub(crate) fn to_arrows(&self, alphabet: &Alphabet) -> String {
        self.to_named_arrows(alphabet, &|state| state.0.to_string())
    }

    pub(crate) fn to_named_arrows(&self, alphabet: &Alphabet, name: &dyn Fn(State) -> String) -> String {
        let label = |letter: Option<Letter>| letter.map_or("ε".to_owned(), |letter| quoted(&alphabet.name(letter)));
        listing(alphabet, self, name, &mut self.arrows.iter().map(|arrow| (arrow.from, label(arrow.letter), arrow.to)))
    }
}

impl Generalised {
    pub(crate) fn to_arrows(&self) -> String {
        let mut arrows =
            self.arrows.iter().map(|&(from, label, to)| (from, spell(&self.terms, label, &self.alphabet), to));
        listing(&self.alphabet, &self.bare_states(), &|state| self.names[state.index()].clone(), &mut arrows)
    }

    /// One of its expressions as an input of its own. The brackets keep it from being read as a keyword.
    pub(crate) fn to_input(&self, expression: Expression) -> String {
        let text = spell(&self.terms, expression, &self.alphabet);
        let text = if starts_with_keyword(&text) { format!("({text})") } else { text };
        alphabet_line(&self.alphabet) + &text
    }
}
