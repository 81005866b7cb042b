//! Saving an automaton as a JFLAP file.

use super::{Direction, Nfa, State};
use crate::budget::Budget;
use crate::error::Limit;
use crate::words::Alphabet;

/// Pixels between states.
const SPACING: usize = 130;

/// XML has no way to write most of these.
fn is_barred(character: char) -> bool {
    character.is_control() || matches!(character, '\u{fffe}' | '\u{ffff}')
}

fn escaped(text: &str) -> String {
    let escape = |c: char| match c {
        '<' | '>' | '&' | '"' | '\t' | '\n' | '\r' => format!("&#{};", c as u32),
        _ if is_barred(c) => char::REPLACEMENT_CHARACTER.to_string(),
        _ => c.to_string(),
    };
    text.chars().map(escape).collect()
}

/// JFLAP reads a label one character at a time, so a longer name gets a character that no letter has.
/// So does a letter that would look like the empty word, and `[`, after which JFLAP expects a range.
fn characters(alphabet: &Alphabet) -> Vec<String> {
    let names: Vec<String> = alphabet.letters().map(|letter| alphabet.name(letter)).collect();
    let mut spare = ('A'..='Z').chain('\u{4e00}'..).map(String::from).filter(|spare| !names.contains(spare));
    names
        .iter()
        .map(|name| {
            if name.chars().count() == 1 && !name.contains(|c| "ελ[".contains(c) || is_barred(c)) {
                name.clone()
            } else {
                spare.next().unwrap_or_default()
            }
        })
        .collect()
}

impl Nfa {
    /// JFLAP allows one start state, so several are reached by ε-arrows from a new one.
    pub(crate) fn to_jflap(
        &self,
        alphabet: &Alphabet,
        name: &dyn Fn(State) -> String,
        budget: &mut Budget,
    ) -> Result<String, Limit> {
        budget.room_for((self.state_count() + self.arrows.len()).saturating_mul(300))?;
        let mut nfa = self.clone();
        if self.starts.len() != 1 {
            let start = nfa.add_state();
            self.starts.iter().for_each(|&old| nfa.add_arrow(start, None, old));
            nfa.starts = vec![start];
        }
        let mut text = String::from(
            "<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"no\"?>\n<structure>\n\t<type>fa</type>\n\t<automaton>\n",
        );
        let mut heights = vec![0; nfa.state_count()];
        for (state, distance) in nfa.states().zip(nfa.distances(&nfa.starts, Direction::Forwards, budget)?) {
            budget.spend(100)?;
            let column = distance.unwrap_or(0) as usize;
            heights[column] += 1;
            let (x, y) = ((column + 1) * SPACING, heights[column] * SPACING + column % 2 * SPACING / 3);
            let name = if state.index() < self.state_count() { escaped(&name(state)) } else { "start".to_owned() };
            let initial = if nfa.starts[0] == state { "<initial/>" } else { "" };
            let last = if nfa.accepting[state.index()] { "<final/>" } else { "" };
            text += &format!(
                "\t\t<state id=\"{}\" name=\"{name}\"><x>{x}.0</x><y>{y}.0</y>{initial}{last}</state>\n",
                state.0
            );
        }
        let characters = characters(alphabet);
        for arrow in &nfa.arrows {
            budget.spend(100)?;
            let read =
                arrow.letter.map_or("<read/>".into(), |x| format!("<read>{}</read>", escaped(&characters[x.index()])));
            text +=
                &format!("\t\t<transition><from>{}</from><to>{}</to>{read}</transition>\n", arrow.from.0, arrow.to.0);
        }
        let renamed = alphabet.letters().map(|letter| (&characters[letter.index()], alphabet.name(letter)));
        let key: Vec<String> =
            renamed.filter(|(new, old)| *new != old).map(|(new, old)| format!("{new} is {old}")).collect();
        if !key.is_empty() {
            text += &format!("\t\t<note><text>{}</text><x>20.0</x><y>20.0</y></note>\n", escaped(&key.join(", ")));
        }
        Ok(text + "\t</automaton>\n</structure>\n")
    }
}
